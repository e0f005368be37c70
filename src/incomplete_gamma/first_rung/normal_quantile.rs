//! The normal quantile from a table and its Taylor series (`docs/proofs/distributions.md`, section 8).

use crate::pairs::bound::{Bound, claimed};
use crate::pairs::lanes::{INTEGER_SHIFT, Lanes, Machine, two_to};
use crate::pairs::scaled::Scaled;
use crate::pairs::tables::{DEVIATE_SERIES, DEVIATE_SLOPES, DEVIATES};
use crate::pairs::{Dd, ROUNDOFF, UNIT};

const LEAST_EXPONENT: i32 = -16;

/// Whether the table serves this tail.
#[inline(always)]
pub(crate) fn applies<V: Lanes>(tail: V) -> V::Mask {
    tail.above(two_to(LEAST_EXPONENT)) & tail.below(0.5)
}

/// The deviate beyond which the normal distribution has this tail.
#[inline(always)]
pub(crate) fn deviate<V: Machine>(tail: V) -> Scaled<V> {
    // The node is the tail rounded to seven bits.
    let shift = tail.binade() * two_to(46);
    let node = (tail + shift) - shift;
    let binade_start = (node.exponent() - f64::from(LEAST_EXPONENT + 1)) * 64.0;
    let row = node.mul_add(node.inverse_binade() * 32.0, binade_start + INTEGER_SHIFT);
    let [[x, x_lo], [slope, slope_lo]] = [row.look_up(&DEVIATES), row.look_up(&DEVIATE_SLOPES)];
    let step = Dd::new(slope, slope_lo) * (node - tail);

    let (square, eta) = (x * x, step.nearest());
    let mut series = V::splat(0.0);
    let mut coefficients = &DEVIATE_SERIES[..];
    for k in (2..=9_usize).rev() {
        let (earlier, own) = coefficients.split_at(coefficients.len() - k.div_ceil(2));
        coefficients = earlier;
        let coefficient = square.horner(own);
        series = series.mul_add(
            eta,
            if k % 2 == 0 {
                coefficient * x
            } else {
                coefficient
            },
        );
    }
    let rest = eta * eta * series;
    let value = (Dd::new(x, x_lo)
        .plus_smaller(step)
        .plus_smaller_double(rest))
    .tidy();
    let error = rest
        .abs()
        .mul_add(V::splat(16.0 * UNIT), eta.abs() * two_to(-64));
    let error = value.hi.mul_add(
        V::splat(two_to(10) * ROUNDOFF),
        claimed(Bound::NormalQuantile, error),
    );
    Scaled::plain(value, error)
}
