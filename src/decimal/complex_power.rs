//! Complex square roots and low powers, from estimates that are clear of every boundary
//! (docs/proofs/complex.md). `None` leaves the case to the general path.

use super::complex::{Out, Pair, div, mul, square, with_dot};
use super::digits::{Digits, RADIX, with_zeros};
use super::rounding::{Fit, round};
use crate::Rounding;
use crate::format::MAX_WORDS;

/// The words that an estimate has beyond the result's own.
const GUARD: usize = 4;

/// The whole powers from -1 to 16, but for 0.
pub(crate) fn pow([z, [c, d]]: [Pair; 2], rounding: Rounding, [re, im]: Out) -> Option<[Fit; 2]> {
    if !d.is_zero() || c.exponent != 1 {
        return None;
    }
    match (c.negative, c.trimmed().words) {
        (true, [1]) => div([[Digits::ONE, Digits::ZERO], z], rounding, [re, im]),
        (false, [1]) => Some([round(z[0], rounding, re), round(z[1], rounding, im)]),
        (false, [2]) => square(z, rounding, [re, im]),
        (false, &[n @ 3..=16]) => estimated_power(z, n, rounding, [re, im]),
        _ => None,
    }
}

fn estimated_power(z: Pair, n: i32, rounding: Rounding, [re, im]: Out) -> Option<[Fit; 2]> {
    fn read(room: &[i32]) -> Option<Pair<'_>> {
        let (re, im) = room.split_at(room.len() / 2);
        Some([Digits::read(re)?, Digits::read(im)?])
    }
    let words = Some(re.len() + GUARD).filter(|&words| words <= MAX_WORDS)?;
    // At each bit a square, and then a product if the bit is set.
    let steps = (0..n.ilog2())
        .rev()
        .flat_map(|bit| (0..=n >> bit & 1).map(|step| step == 0));
    with_zeros(4 * words, |room| {
        let (mut power, mut next) = room.split_at_mut(2 * words);
        for (index, squares) in steps.enumerate() {
            let last = if index == 0 { z } else { read(power)? };
            let out = next.split_at_mut(words).into();
            let fits = match squares {
                true => square(last, Rounding::Nearest, out),
                false => mul([last, z], Rounding::Nearest, out),
            };
            if fits? != [Fit::Within; 2] {
                return None;
            }
            (power, next) = (next, power);
        }
        // The error is relative to the modulus, so neither part may be far below it.
        let [a, b] = read(power).filter(|[a, b]| a.exponent.abs_diff(b.exponent) <= 1)?;
        Some([
            round_if_clear(a, false, rounding, re)?,
            round_if_clear(b, false, rounding, im)?,
        ])
    })
}

/// The principal root.
pub(crate) fn sqrt([[x, y]]: [Pair; 1], rounding: Rounding, [re, im]: Out) -> Option<[Fit; 2]> {
    let (larger, smaller) = if x.is_negative() { (im, re) } else { (re, im) };
    let size = Digits {
        negative: false,
        ..x
    };
    if y.is_zero() {
        smaller.fill(0);
        return Some([super::sqrt(size, rounding, larger); 2]);
    }
    let (words, flip) = (larger.len() + GUARD, x.is_negative() && y.is_negative());
    if words > MAX_WORDS {
        return None;
    }
    with_zeros(2 * words, |room| {
        let (a, b) = room.split_at_mut(words);
        let (near, half) = (Rounding::Nearest, Digits::new(false, 0, &[RADIX / 2]));
        let modulus = interim(a, |out| {
            with_dot([(x, x), (y, y)], |norm| Some(super::sqrt(norm, near, out)))
        })?;
        let sum = interim(b, |out| Some(super::add(modulus, size, near, out)))?;
        let square = interim(a, |out| Some(super::mul(sum, half, near, out)))?;
        let root = interim(b, |out| Some(super::sqrt(square, near, out)))?;
        let first = round_if_clear(root, flip, rounding, larger)?;
        let twice = interim(a, |out| Some(super::add(root, root, near, out)))?;
        let other = interim(b, |out| Some(super::div(y, twice, near, out)))?;
        Some([first, round_if_clear(other, flip, rounding, smaller)?])
    })
}

/// The result of an operation, unless it is out of range.
fn interim(
    out: &mut [i32],
    operation: impl FnOnce(&mut [i32]) -> Option<Fit>,
) -> Option<Digits<'_>> {
    (operation(out)? == Fit::Within).then(|| Digits::read(out))?
}

/// Rounds an estimate whose error is below 15 units of its second guard word.
fn round_if_clear(x: Digits, negate: bool, rounding: Rounding, out: &mut [i32]) -> Option<Fit> {
    let &[first, second, _, _] = x.words.last_chunk::<GUARD>()?;
    let half = RADIX * RADIX / 2;
    let is_clear = (16..half - 16).contains(&((first * RADIX + second) % half));
    is_clear.then(|| round(if negate { x.negated() } else { x }, rounding, out))
}
