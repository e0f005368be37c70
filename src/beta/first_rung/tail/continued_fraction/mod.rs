//! The continued fraction, as a product of positive matrices (`docs/proofs/first-rung.md`, section 4).
//!
//! The tail is the front factor over g = lambda + W_0/U_0. Step k is
//!
//! ```text
//! t = (lambda + k + k y) U_k + W_k      U_(k-1) = (a + k - 1) t + k v
//! v = (a + 2k) y U_k + W_k              W_(k-1) = (a + b + k - 1) x k v
//! ```
//!
//! The first steps, the head, are multiplied in pairs, and the later ones in doubles.

mod one_by_one;
mod side_by_side;
mod steps;

use crate::beta::first_rung::point::Point;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{INTEGER_SHIFT, Lanes, Machine, Mask, stage, two_to};
use steps::Coefficients;

/// The widths of the bracket on g, relative to what matters of it, that end the head and the whole.
const HEAD_TOLERANCE: f64 = two_to(-12);
const TOLERANCE: f64 = two_to(-59);

/// Up to here a relative error of g is, within the margin, an error of its logarithm.
const MAX_ERROR: f64 = two_to(-11);

/// The relative error of a head of so many steps, for lambda >= 0.
#[inline(always)]
fn head_roundoff(steps: u32) -> f64 {
    f64::from((steps + 3).pow(4)) * two_to(-100)
}

/// How far lambda may fall below zero, for x <= 1/2.
///
/// The first two limits keep the matrices positive with little cancellation. The third keeps the
/// other tail, which shrinks with a, from losing more than about seven bits.
#[inline(always)]
pub(super) fn reach<V: Lanes>(point: &Point<V>) -> V {
    let a = point.a;
    let positive = (V::splat(1.0) / a + 1.49).mul_add(point.y.hi, V::splat(1.0));
    positive
        .at_most(2.99)
        .min(a.mul_add(V::splat(2.5), V::splat(1.25)))
}

/// A guess at the change in g that would change the wanted tail by its own size.
#[inline(always)]
fn significance<V: Lanes>(point: &Point<V>, complement: V::Mask) -> V {
    let (lambda, smaller) = (point.lambda.hi, point.a.min(point.b));
    let g = smaller
        .min(smaller.sqrt())
        .mul_add(V::splat(0.5), lambda.at_least(0.0));
    let other_tail = (point.a / point.b.at_most(1.0)).at_most(1.0) * 0.5;
    let halvings = lambda.at_most(0.0) * V::select(complement, V::splat(3.0), V::splat(1.4));
    g * (V::select(complement, other_tail, V::splat(1.0)) * halvings.exp2_integer())
}

/// The lower tail and its slope, for lambda >= 0, or x <= 1/2 and lambda >= -[`reach`].
#[inline(always)]
pub(super) fn tail<V: Machine>(
    point: &Point<V>,
    front: Enclosure<V>,
    complement: V::Mask,
    care: V,
) -> (Enclosure<V>, V) {
    stage!(V, {
        let coefficients = Coefficients::new(point);

        let scale = significance(point, complement) * (care * coefficients.lambda_unit);

        let tolerances = [scale * HEAD_TOLERANCE, scale * TOLERANCE];
        let outcome = if const { V::GROUP_IS_A_REGISTER } {
            side_by_side::multiply(&coefficients, tolerances)
        } else {
            one_by_one::multiply(&coefficients, tolerances)
        };
        let [numerator, denominator] = coefficients.quotient(point.a, outcome.t_and_v);
        let inverse = numerator.reciprocal();
        let inverse_g = denominator.nearest() * inverse.nearest();

        let unscale = coefficients.lambda_unit.inverse_binade() * 0.5;
        let roundoff = head_roundoff(outcome.head_steps);
        let cancelled = (point.a * (512.0 * roundoff)).only(point.lambda.hi.below(0.0));
        let of_g = outcome.error.mul_add(unscale, cancelled) * inverse_g;
        let first_order = of_g.below(MAX_ERROR);
        let error = V::select(
            first_order,
            of_g + (front.error + roundoff),
            V::splat(f64::INFINITY),
        );
        let tail = Enclosure {
            log_scale: front.log_scale,
            factor: inverse * (front.factor * denominator),
            error: claimed(Bound::Fraction, error),
        };
        (tail, numerator.nearest() / denominator.nearest())
    })
}

/// Roughly g, where [`tail`] applies. It steers a search, and no bound rests on it.
#[inline(always)]
pub(crate) fn estimate<V: Machine>(point: &Point<V>) -> V {
    let coefficients = Coefficients::new(point);
    let steps = if point.a.min(point.b).above(30.0).any() {
        16
    } else {
        8
    };
    let ratio = if const { V::GROUP_IS_A_REGISTER } {
        side_by_side::estimate(&coefficients, steps)
    } else {
        one_by_one::estimate(&coefficients, steps)
    };
    ratio.mul_add(
        coefficients.lambda_unit.inverse_binade() * 0.5,
        point.lambda.hi,
    )
}

/// A number up to about 31 that grows with the steps that [`tail`] will take. Only speed depends on it.
#[inline(always)]
pub(crate) fn length<V: Lanes>(point: &Point<V>) -> V {
    // A step narrows the bracket by about its determinant over the square of its trace. This is the third.
    let (a, b, x, y) = (point.a, point.b, point.x.hi, point.y.hi);
    let (in_u, kw) = (a + 2.0, (a + b + 2.0) * (x * 3.0));
    let in_t = y.mul_add(V::splat(3.0), point.lambda.hi + 3.0);
    let trace = in_u.mul_add(in_t, (a + 6.0).mul_add(y * 3.0, kw));
    let inverse = V::splat(1.0) / trace;
    let narrowing = (kw * inverse) * (in_u * inverse) * (((b - 3.0).abs() + 3.0) * x);
    let length = (narrowing * narrowing).exponent() + 33.0;
    // For a whole b the fraction ends with step b.
    let ends_soon = ((b + INTEGER_SHIFT) - INTEGER_SHIFT).eq(b) & b.below(7.0);
    V::select(
        ends_soon,
        length.min(b.mul_add(V::splat(2.0), V::splat(1.0))),
        length,
    )
}
