//! MP numbers from and to machine integers.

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
