//! The length and the size of a natural number.

use super::funnel;
use crate::arith::Mag;

/// `limbs` without the zeros at its top.
#[inline]
pub(crate) fn trimmed(limbs: &[u64]) -> &[u64] {
    &limbs[..limbs
        .iter()
        .rposition(|&limb| limb != 0)
        .map_or(0, |top| top + 1)]
}

/// `(n, e)` with `n 2^e <= limbs < (n + 1) 2^e` and `n < 2^63`, for trimmed limbs.
#[inline]
pub(crate) fn leading(limbs: &[u64]) -> (u64, i64) {
    let (high, low) = match *limbs {
        [] => return (0, 0),
        [high] => (high, 0),
        [.., low, high] => (high, low),
    };
    let zeros = high.leading_zeros();
    (
        funnel(high, low, zeros) >> 1,
        64 * (limbs.len() as i64 - 1) - i64::from(zeros) + 1,
    )
}

/// At least the trimmed `limbs`.
#[inline]
pub(crate) fn above(limbs: &[u64]) -> Mag {
    let (top, exp) = leading(limbs);
    Mag::from_parts(top + u64::from(top != 0), exp)
}

/// At most the trimmed `limbs`.
#[inline]
pub(crate) fn below(limbs: &[u64]) -> Mag {
    let (top, exp) = leading(limbs);
    Mag::from_parts_lower(top, exp)
}
