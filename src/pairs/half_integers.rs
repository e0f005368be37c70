//! The gamma function at whole and half numbers, which most real shapes are.

use super::Dd;
use super::lanes::{INTEGER_SHIFT, Lanes};
use super::tables::LN_GAMMA_OF_HALVES;

/// The table stops short of this.
pub(crate) const END: f64 = LN_GAMMA_OF_HALVES.len() as f64 / 2.0;

/// Leaves the nearest whole number to 2z in the low bits of a sum with z.
const GRID: f64 = INTEGER_SHIFT / 2.0;

/// Whether the table holds z.
#[inline(always)]
pub(crate) fn holds<V: Lanes>(z: V) -> V::Mask {
    ((z + GRID) - GRID).eq(z) & z.above(0.0) & z.below(END)
}

/// ln Γ(z) to a relative 2^-106, if the table holds z.
#[inline(always)]
pub(crate) fn ln_gamma<V: Lanes>(z: V) -> Dd<V> {
    let [hi, lo] = (z + GRID).look_up(&LN_GAMMA_OF_HALVES);
    Dd::new(hi, lo)
}
