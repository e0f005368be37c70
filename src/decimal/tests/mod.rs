//! Every operation against the general path, on seeded numbers that are rich in ties and carries.

mod conversions;

use super::*;
use crate::arith::Exact;
use crate::format::read_words;
use crate::options::MODES;
use crate::precise::{self, Number, Status, Value};
use crate::testing::{Rng, audit_count};
use crate::{Error, Rounding};

/// A size of an MP array: mostly short, and now and then past each tier of scratch space.
fn size(rng: &mut Rng) -> usize {
    let most = match rng.int(0, 99) {
        0 => 320,
        1..=14 => 70,
        15..=59 => 20,
        _ => 6,
    };
    rng.int(3, most) as usize
}

fn array_of_size(rng: &mut Rng, size: usize) -> Vec<i32> {
    let exponent = match rng.int(0, 9) {
        0 => rng.int(-400, 400),
        1..=3 => rng.int(-20, 20),
        _ => rng.int(-2, 2),
    };
    let sign = if rng.int(0, 49) == 0 {
        0
    } else {
        rng.choose(&[1, -1])
    };
    let mut array = vec![sign, exponent as i32];
    let plain = rng.coin();
    while array.len() < size {
        let (word, run) = match plain || rng.int(0, 3) == 0 {
            true => (rng.int(0, 9999) as i32, 1),
            false => {
                let word = rng.choose(&[0, 0, 9999, 9999, 1, 5000, 4999, 2500, 2]);
                let longest = rng.choose(&[1, 4, size as i64]);
                (word, rng.int(1, longest) as usize)
            }
        };
        array.resize((array.len() + run).min(size), word);
    }
    array
}

fn array(rng: &mut Rng) -> Vec<i32> {
    let size = size(rng);
    array_of_size(rng, size)
}

fn digits(array: &[i32]) -> Digits<'_> {
    Digits::read(array).unwrap()
}

fn number(array: &[i32]) -> Number {
    Number::from_words(array).unwrap()
}

fn exact(array: &[i32]) -> Exact {
    read_words(array).unwrap()
}

/// `value` with all its digits, or cut or pushed out a little, so that it is a hair from exact.
fn about(rng: &mut Rng, value: &Exact, size: usize) -> Vec<i32> {
    let size = size - rng.choose(&[0, 0, 1, 2, size / 2]).min(size - 3);
    let mut value = Value::exact(value.clone()).rounding(rng.choose(&MODES));
    value.to_words(size).unwrap().value
}

/// A number of this size, or one halfway between two.
fn boundary(rng: &mut Rng, size: usize) -> Vec<i32> {
    let mut array = array_of_size(rng, size);
    array.push(rng.choose(&[0, 5000]));
    array
}

/// Returns in how many of the four modes the operation gave a result.
#[track_caller]
fn check(
    case: &dyn std::fmt::Debug,
    size: usize,
    general: impl Fn() -> Result<Value, Error>,
    operation: impl Fn(Rounding, &mut [i32]) -> Option<Fit>,
) -> usize {
    let mut decided = 0;
    for rounding in MODES {
        let mut out = vec![-7; size];
        let Some(fit) = operation(rounding, &mut out) else {
            continue;
        };
        let expected = match general().unwrap().rounding(rounding).to_words(size) {
            Err(Error::Overflow) => (Fit::Overflow, out.clone()),
            Ok(words) if words.status == Status::Underflow => (Fit::Underflow, words.value),
            words => (Fit::Within, words.unwrap().value),
        };
        assert_eq!((fit, out), expected, "{case:?}, {rounding:?}");
        decided += 1;
    }
    decided
}

fn check_arithmetic(x: &[i32], y: &[i32], size: usize) {
    let (case, a, b, p, q) = ((x, y), digits(x), digits(y), number(x), number(y));
    check(
        &case,
        size,
        || precise::add(&p, &q),
        |r, out| Some(add(a, b, r, out)),
    );
    check(
        &case,
        size,
        || precise::sub(&p, &q),
        |r, out| Some(add(a, b.negated(), r, out)),
    );
    check(
        &case,
        size,
        || precise::mul(&p, &q),
        |r, out| Some(mul(a, b, r, out)),
    );
    check(
        &case,
        size,
        || precise::sqrt(&p.abs()),
        |r, out| Some(sqrt(a, r, out)),
    );
    check(
        &case,
        size,
        || Ok(p.clone().into()),
        |r, out| Some(round(a, r, out)),
    );
    if !b.is_zero() {
        check(
            &case,
            size,
            || precise::div(&p, &q),
            |r, out| Some(div(a, b, r, out)),
        );
    }
    assert_eq!(Some(a.compare(b)), p.partial_cmp(&q), "{case:?}");
}

#[test]
fn arithmetic_agrees_with_the_general_path() {
    let rng = &mut Rng::new(1);
    for _ in 0..audit_count(3000) {
        let (x, y, size) = (array(rng), array(rng), size(rng));
        check_arithmetic(&x, &y, size);
        check_arithmetic(&x, &about(rng, &exact(&x), x.len()), size);
        check_arithmetic(&array_of_size(rng, size), &array_of_size(rng, size), size);
    }
}

#[test]
fn results_on_and_beside_a_boundary_agree() {
    let rng = &mut Rng::new(2);
    for _ in 0..audit_count(1500) {
        let (y, size) = (array(rng), size(rng));
        let (target, other) = (exact(&boundary(rng, size)), exact(&y));
        let long = size + size.max(y.len()) + 2;
        for x in [target.mul(&other), target.mul(&target), target.sub(&other)] {
            check_arithmetic(&about(rng, &x, long), &y, size);
        }
        if !other.is_zero() {
            check_arithmetic(&about(rng, &target.div(&other), long + 20), &y, size);
        }
    }
}

#[test]
fn the_longest_arrays_and_the_ends_of_the_range_agree() {
    let rng = &mut Rng::new(3);
    let most = precise::MAX_WORDS;
    let nines = [&[1, 0][..], &vec![9999; most - 2]].concat();
    let least_head = [&[1, 0, 1, 0, 0, 0, 0, 0, 0, 0][..], &nines[10..]].concat();
    check_arithmetic(&nines, &nines, most);
    check_arithmetic(&nines, &least_head, most);
    for _ in 0..audit_count(100) {
        let (mut x, y) = (array_of_size(rng, 5), array_of_size(rng, 4));
        x[1] = rng.choose(&[i32::MAX, i32::MAX - 1, -i32::MAX, 1 - i32::MAX, i32::MIN]);
        check_arithmetic(&x, &y, 4);
    }
}

#[test]
fn whole_powers_agree_and_are_nearly_always_decided() {
    let rng = &mut Rng::new(4);
    let (mut asked, mut decided) = (0, 0);
    for _ in 0..audit_count(2000) {
        let (x, size, most) = (
            array(rng),
            size(rng),
            rng.choose(&[4, 40, 1000, 99_999_999]),
        );
        let (power, mut y) = (rng.int(-most, most), [0; 7]);
        assert_eq!(from_integer(power, Rounding::Zero, &mut y), Fit::Within);
        let general = || precise::pow(&number(&x), &power.into());
        let operation = |r, out: &mut [i32]| pow(digits(&x), digits(&y), r, out);
        decided += check(&(&x, power), size, general, operation);
        asked += if digits(&x).is_zero() { 0 } else { 4 };
    }
    assert!(decided > asked * 9 / 10, "{decided} of {asked}");
}

#[test]
fn sums_of_many_terms_are_rounded_once() {
    let rng = &mut Rng::new(5);
    for _ in 0..audit_count(1500) {
        let size = size(rng);
        let mut arrays = vec![boundary(rng, size)];
        for _ in 0..rng.int(0, 3) {
            let mut term = array(rng);
            term[1] += rng.choose(&[0, 0, -1, 1]) * rng.int(0, 500) as i32;
            arrays.push(term.clone());
            term[0] = -term[0];
            arrays.extend(rng.coin().then_some(term));
        }
        let terms: Vec<_> = arrays.iter().map(|array| digits(array)).collect();
        let total = |term: &dyn Fn(usize) -> Exact| {
            (0..terms.len()).fold(Exact::ZERO, |total, i| total.add(&term(i)))
        };
        let plain = total(&|i| exact(&arrays[i]));
        let general = || Ok(Value::exact(plain.clone()));
        check(&arrays, size, general, |r, out| Some(sum(&terms, r, out)));

        let factor = array(rng);
        let pairs: Vec<_> = terms.iter().map(|&x| (x, digits(&factor))).collect();
        let general = || Ok(Value::exact(plain.mul(&exact(&factor))));
        check(&(&arrays, &factor), size, general, |r, out| {
            Some(dot(&pairs, r, out))
        });

        let squares = total(&|i| exact(&arrays[i]).mul(&exact(&arrays[i])));
        let all_digits = Value::exact(squares).to_words(precise::MAX_WORDS);
        let squares = number(&all_digits.unwrap().value);
        let general = || precise::sqrt(&squares);
        check(&arrays, size, general, |r, out| Some(norm(&terms, r, out)));
    }
}

#[test]
fn remainders_are_those_of_exact_arithmetic() {
    let rng = &mut Rng::new(6);
    for _ in 0..audit_count(1500) {
        let (mut x, y, size) = (array(rng), array(rng), size(rng));
        if rng.int(0, 3) == 0 {
            let multiple = exact(&x).floor().mul(&exact(&y));
            x = about(rng, &multiple, x.len() + y.len());
        }
        let (a, b, p, q) = (digits(&x), digits(&y), exact(&x), exact(&y));
        if b.is_zero() {
            continue;
        }
        let floored = |p: &Exact, q: &Exact| p.sub(&p.div(q).floor().mul(q));
        let with_sign_of_y = floored(&p, &q);
        let with_sign_of_x = floored(
            &p,
            &if p.is_negative() {
                q.abs().neg()
            } else {
                q.abs()
            },
        );
        let general = || Ok(Value::exact(with_sign_of_y.clone()));
        check(&(&x, &y), size, general, |r, out| {
            Some(modulo(a, b, r, out))
        });
        let general = || Ok(Value::exact(with_sign_of_x.clone()));
        check(&(&x, &y), size, general, |r, out| {
            Some(remainder(a, b, r, out))
        });
    }
}
