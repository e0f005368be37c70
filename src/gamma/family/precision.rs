//! How many bits the functions of the family take, in balls and in exact arithmetic.

use dashu_int::IBig;

use crate::arith::Exact;

/// What the steps between an argument and its enclosure may lose.
pub(super) const GUARD_BITS: u32 = 6;
/// Past this, `n!` has over 30,000 digits before its last zeros, and is no rounding boundary.
const MAX_SHORT_FACTORIAL: i64 = 10_000;

/// How much nearer than chance an argument can put a value to a boundary or to zero: as near as
/// the square of its last place, where the first-order term vanishes.
pub(super) fn near_tie_bits(x: &Exact) -> u32 {
    2 * x.bit_size().min(1 << 19) as u32
}

pub(super) fn short_factorial(n: i64) -> Option<Exact> {
    (0..=MAX_SHORT_FACTORIAL)
        .contains(&n)
        .then(|| Exact::from_parts((1..=n).map(IBig::from).product(), 0))
}
