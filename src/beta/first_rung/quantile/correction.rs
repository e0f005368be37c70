//! The last, proven step to a root, by the inverse's Taylor series (`docs/proofs/first-rung.md`, section 8).

use crate::pairs::ROUNDOFF;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::lanes::{Lanes, two_to};
use crate::pairs::scaled::USABLE_ERROR;

/// The series of (exp t - 1)/t, for |t| < 2^-14.
pub(super) const EXPM1: [f64; 4] = [1.0, 1.0 / 2.0, 1.0 / 6.0, 1.0 / 24.0];

/// The error of the last correction at which another evaluation is not worth its time.
const TOLERANCE: f64 = two_to(-65);

pub(super) struct Correction<V: Lanes> {
    /// From the point to the root, in ln(x/y).
    pub step: V,
    /// Its absolute error where it is final, with room for the roundings that apply it.
    pub error: V,
    pub is_final: V::Mask,
}

impl<V: Lanes> Correction<V> {
    /// At a point with this lambda and kappa, the tail is to grow by `change` times itself. The
    /// logarithms of the tail and the target err by `error` together. The derivative of the tail's
    /// logarithm is `slope`, to a relative `slope_error` plus twice `error`.
    #[inline(always)]
    pub fn new(
        [lambda, kappa]: [V; 2],
        [change, error]: [V; 2],
        [slope, slope_error]: [V; 2],
    ) -> Self {
        let inverse = V::splat(1.0) / slope;
        let eta = change * inverse;
        let cubic = (lambda + lambda).mul_add(lambda, kappa) * (eta * (1.0 / 6.0));
        let step = (eta * eta).mul_add(cubic - lambda * 0.5, eta);

        let scale = lambda.abs() + kappa.sqrt() + 1.0;
        let reach = scale * eta.abs();
        let truncation = reach * reach * reach * eta.abs() * 0.26;
        let of_slope = eta.abs() * slope_error;
        let of_step = of_slope.mul_add(V::splat(2.0), truncation);
        let of_tail = error * inverse.abs() * 1.01;
        let usable = (of_tail * scale).below(two_to(-14)) & error.below(USABLE_ERROR);
        let near = reach.below(two_to(-14)) & change.abs().below(two_to(-14));
        Self {
            step,
            error: V::select(
                usable,
                claimed(Bound::Root, of_step + of_tail + ROUNDOFF),
                V::splat(f64::INFINITY),
            ),
            is_final: near & truncation.below(TOLERANCE) & of_slope.below(TOLERANCE),
        }
    }
}
