//! MP numbers from and to binary integers.

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, Sign, UBig};

use super::digits::{Digits, RADIX};
use super::limbs::BASE;
use super::rounding::{Fit, goes_up, round_limbs};
use crate::Rounding;

pub(crate) fn from_integer(n: i64, rounding: Rounding, out: &mut [i32]) -> Fit {
    let limbs = [n.unsigned_abs() / BASE, n.unsigned_abs() % BASE];
    round_limbs((n < 0, 8), &limbs, false, rounding, out)
}

/// x rounded to an integer, if |x| is below 10^16.
pub(crate) fn to_integer(x: Digits, rounding: Rounding) -> Option<i64> {
    if x.is_zero() || x.exponent > 4 {
        return x.is_zero().then_some(0);
    }
    let word = |index: i64| x.words.get(index as usize).copied().unwrap_or(0);
    let whole = (0..x.exponent).fold(0, |n, i| n * i64::from(RADIX) + i64::from(word(i)));
    let more = || x.trimmed().unit() < -1;
    let dropped = (word(x.exponent), RADIX / 2);
    let magnitude = whole + i64::from(goes_up(rounding, x.negative, whole & 1 == 1, dropped, more));
    Some(if x.negative { -magnitude } else { magnitude })
}

/// Up to this many words, converting limb by limb beats the general path.
const LONGEST: usize = 128;

/// As `from_integer`, unless n is very long.
pub(crate) fn from_long_integer(n: &IBig, rounding: Rounding, out: &mut [i32]) -> Option<Fit> {
    let (sign, words) = n.as_sign_words();
    (words.len() <= LONGEST).then(|| {
        let limbs = n.unsigned_abs().to_digits(BASE);
        let head = (sign == Sign::Negative, 4 * limbs.len() as i64);
        round_limbs(head, &limbs, false, rounding, out)
    })
}

/// x rounded to an integer, unless that is very long.
pub(crate) fn to_long_integer(x: Digits, rounding: Rounding) -> Option<IBig> {
    if x.exponent > 4 * LONGEST as i64 || x.exponent <= 4 {
        return to_integer(x, rounding).map(IBig::from);
    }
    let word = |index: i64| x.words.get(index as usize).copied().unwrap_or(0);
    // The words before the first count as zeros, so that the last limb ends at the point.
    let limb = |end: i64| (end - 4..end).fold(0, |n, i| n * RADIX as u64 + word(i) as u64);
    let count = (x.exponent + 3) / 4;
    let limbs: Vec<_> = (1..=count)
        .map(|i| limb(x.exponent - 4 * (count - i)))
        .collect();
    let whole = UBig::from_digits(BASE, &limbs).ok()?;
    let more = || x.trimmed().unit() < -1;
    let (odd, dropped) = (word(x.exponent - 1) & 1 == 1, (word(x.exponent), RADIX / 2));
    let up = goes_up(rounding, x.negative, odd, dropped, more);
    Some(IBig::from_parts(x.negative.into(), whole + u8::from(up)))
}
