//! Temme's uniform expansion, near the mean of a large shape
//! (`docs/proofs/distributions.md`, section 5).
//!
//! It is that of the beta distribution with an infinite b, where the coefficients are constants.

use super::Point;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Lanes, Machine, Mask, apart, two_to};
use crate::pairs::log::Log;
use crate::pairs::mills::{self, MILLS_ERROR, MILLS_LIMIT};
use crate::pairs::stirling::{self, TERMS_FROM_32};
use crate::pairs::tables::{GAMMA_UNIFORM, GAMMA_UNIFORM_LEADING, LN_SQRT_2PI};
use crate::pairs::{Dd, ROUNDOFF, UNIT};

pub(super) const MIN_SHAPE: f64 = 32.0;
const MAX_DEVIATIONS: f64 = 6.3;
const TOLERANCE: f64 = two_to(-61);

/// What is left after the terms before the Kth is at most `REST` (|t| h / `RADIUS`)^K.
const REST: f64 = 11.0;
const RADIUS: f64 = 2.4;

#[inline(always)]
pub(super) fn applies<V: Lanes>(point: &Point<V>) -> V::Mask {
    let (a, lambda) = (point.a, point.lambda.hi);
    let central = (lambda * lambda).lt(a * (MAX_DEVIATIONS * MAX_DEVIATIONS));
    !a.below(MIN_SHAPE) & central & lambda.lt(a * 0.5) & (a * -0.75).lt(lambda)
}

/// The upper tail where the mask holds, which is where lambda < 0, and the lower elsewhere; and its slope.
#[inline(always)]
pub(super) fn tail<V: Machine>(point: &Point<V>, upper: V::Mask, care: V) -> (Enclosure<V>, V) {
    apart!(V, {
        let a = point.a;
        let inverse = Dd::of(a).reciprocal();
        let excess = -point.lambda * inverse;
        let log = Log::of_one_plus(excess);
        let fall = (log.shortfall(excess) * a).tidy();
        let twice_fall = Dd::new((fall.hi * 2.0).at_least(two_to(-900)), fall.lo * 2.0);
        let w = twice_fall.sqrt().tidy();

        let (remainder, remainder_error) = stirling::remainder::<_, TERMS_FROM_32>(inverse);
        let constant = Dd::constant(LN_SQRT_2PI).plus_smaller(remainder);
        let decay = Enclosure::exponential(-(fall + constant).tidy(), true);
        let h_squared = inverse.tidy();
        let h = h_squared.sqrt().tidy();
        let (sum, sum_error) = series(w, h.negated_where(upper), h_squared, care);

        let slope = V::splat(1.0) / (h.hi * sum.hi);
        // The fall enters only through where the integral ends.
        let moved = log.error * a * 2.0 / point.lambda.hi.abs().at_least(two_to(-1000));
        let error = (fall.hi + 2.0).mul_add(V::splat(ROUNDOFF), remainder_error + decay.error);
        let tail = Enclosure {
            log_scale: decay.log_scale,
            factor: sum * decay.factor,
            error: claimed(
                Bound::GammaUniform,
                slope.mul_add(moved, error + sum_error / sum.hi),
            ),
        };
        (tail.unless(!w.hi.below(MILLS_LIMIT)), slope)
    })
}

/// The sum of the kth coefficient times h^k times the kth moment of exp((w^2 - t^2)/2) over t > w,
/// and its absolute error. For the upper tail h is negative.
#[inline(always)]
fn series<V: Lanes>(w: Dd<V>, h: Dd<V>, h_squared: Dd<V>, care: V) -> (Dd<V>, V) {
    let mills = mills::ratio(w);
    let hw_squared = (h * w).square();
    let second = h_squared * (w + mills);
    let third = h * (hw_squared + h_squared.scaled(V::splat(2.0)));
    let [_, c1, c2, c3] = GAMMA_UNIFORM_LEADING;
    let odd_part = (h * Dd::constant(c1)).plus_smaller(third * Dd::constant(c3));
    let leading = (mills + odd_part).plus_smaller(second * Dd::constant(c2));

    let hw_squared = hw_squared.nearest();
    let (mut even, mut odd) = (second.nearest(), third.nearest());
    let mut powers = [h_squared.hi * w.hi, h.hi * hw_squared];
    let tolerance = mills.hi * (care * TOLERANCE);
    let [mut even_sum, mut odd_sum] = [V::splat(0.0); 2];
    let (mut k, mut order, mut weight) = (4, V::splat(4.0), V::splat(REST / (RADIUS * RADIUS)));
    let mut size = V::splat(0.0);
    let truncation = loop {
        powers = [powers[0] * hw_squared, powers[1] * hw_squared];
        even = (h_squared.hi * (order - 1.0)).mul_add(even, powers[0]);
        odd = (h_squared.hi * order).mul_add(odd, powers[1]);
        weight = weight * (1.0 / (RADIUS * RADIUS));
        if k == GAMMA_UNIFORM.len() || !tolerance.lt(even * weight).any() {
            break even * weight;
        }
        let terms = [even * GAMMA_UNIFORM[k], odd * GAMMA_UNIFORM[k + 1]];
        (even_sum, odd_sum) = (even_sum + terms[0], odd_sum + terms[1]);
        size = (terms[0].abs() + terms[1].abs()).mul_add(order, size);
        (k, order) = (k + 2, order + 2.0);
    };
    // Each term errs by less than 3k roundings, and is added to a sum K/2 times at most.
    let rounding = size * order.mul_add(V::splat(UNIT / 8.0), V::splat(3.0 * UNIT));
    let sum = Dd::ordered_sum(leading.hi, leading.lo + (even_sum + odd_sum));
    (
        sum,
        mills
            .hi
            .mul_add(V::splat(1.25 * MILLS_ERROR), rounding + truncation),
    )
}
