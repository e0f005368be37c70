//! The decimal complex arithmetic against the general path, word for word.

use super::complex::{Out, add, div, mul, sub};
use super::complex_power::{pow, sqrt};
use super::{Digits, Fit};
use crate::Rounding;
use crate::precise::Number;
use crate::precise::complex::{self, Complex};
use crate::testing::{Rng, audit_count};

/// An MP array whose digits are random, or those that make carries and ties.
fn array(rng: &mut Rng) -> Vec<i32> {
    let far = rng.choose(&[1, 1, 1, 6, 200]);
    let mut words = vec![
        rng.choose(&[1, -1, 1, -1, 1, -1, 0]),
        rng.int(-far, far) as i32,
    ];
    let is_random = rng.coin();
    words.extend((0..rng.int(1, 12)).map(|_| match is_random {
        true => rng.int(0, 9999) as i32,
        false => rng.choose(&[0, 0, 1, 5000, 9999]),
    }));
    words
}

#[test]
fn decimal_complex_arithmetic_gives_the_words_of_the_general_path() {
    let modes = [
        Rounding::Nearest,
        Rounding::Down,
        Rounding::Up,
        Rounding::Zero,
    ];
    let (count, mut answered) = (audit_count(3000), [0; 6]);
    for seed in 0..count {
        let (mut rng, operation) = (Rng::new(seed as u64), seed % 6);
        let mut arrays = [0; 4].map(|_| array(&mut rng));
        if operation == 4 {
            arrays[2] = vec![rng.choose(&[1, 1, 1, -1]), 1, rng.int(1, 17) as i32];
            arrays[3] = vec![0; 3];
        }
        let (rounding, size) = (rng.choose(&modes), rng.int(3, 14) as usize);
        let [a, b, c, d] = arrays.each_ref().map(|words| Digits::read(words).unwrap());
        let mut ours = [vec![0; size], vec![0; size]];
        let out: Out = ours.each_mut().map(Vec::as_mut_slice);
        let fits = match operation {
            5 => sqrt([[a, b]], rounding, out),
            _ => [add, sub, mul, div, pow][operation]([[a, b], [c, d]], rounding, out),
        };
        if fits != Some([Fit::Within; 2]) {
            continue;
        }
        answered[operation] += 1;
        let [a, b, c, d] = arrays
            .each_ref()
            .map(|words| Number::from_words(words).unwrap());
        let (z, w) = (Complex::new(a, b), Complex::new(c, d));
        let general = [
            complex::add,
            complex::sub,
            complex::mul,
            complex::div,
            complex::pow,
        ];
        let value = general
            .get(operation)
            .map_or_else(|| complex::sqrt(&z), |function| function(&z, &w));
        let Complex { re, im } = value.unwrap().rounding(rounding);
        assert_eq!(
            ours,
            [re, im].map(|mut part| part.to_words(size).unwrap().value),
            "seed {seed}"
        );
    }
    assert!(answered.iter().all(|&n| n > count / 40), "{answered:?}");
}
