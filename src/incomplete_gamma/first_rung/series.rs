//! The lower tail by its power series (`docs/proofs/distributions.md`, section 3).
//!
//! P is the front factor over a, times the sum over k >= 0 of z^k / ((a + 1) ... (a + k)).
//! The large terms are summed in pairs over their common denominator, and the rest in doubles.

use super::{Point, front_factor};
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Machine, Mask, apart, two_to};
use crate::pairs::{Dd, ROUNDOFF, UNIT};

const MAX_HEAD_STEPS: u32 = 96;
const MAX_LATER_PAIRS: f64 = 64.0;

/// The terms, relative to the sum, that end the head and the whole.
const HEAD_TOLERANCE: f64 = two_to(-13);
const TOLERANCE: f64 = two_to(-62);

/// The lower tail and its slope, for z < 64 or z <= a/2.
#[inline(always)]
pub(super) fn lower_tail<V: Machine>(point: &Point<V>, care: V) -> (Enclosure<V>, V) {
    apart!(V, {
        let front = front_factor(point);
        let decay = Enclosure::exponential(front.log_scale, true);
        // This power of two keeps the products in range.
        let unit = (point.a + 8.0).inverse_binade() * 0.5;
        let (a, z) = (point.a * unit, point.z.scaled(unit));

        let one = Dd::of(V::splat(1.0));
        let (mut power, mut numerator, mut denominator) = (one, one, one);
        let mut k = V::splat(0.0);
        let head_tolerance = care * HEAD_TOLERANCE;
        for _ in 0..MAX_HEAD_STEPS {
            if !(numerator.hi * head_tolerance).lt(power.hi).any() {
                break;
            }
            k = k + unit;
            let factor = Dd::sum(a, k);
            (power, denominator) = (power * z, denominator * factor);
            numerator = numerator.mul_add_long(factor, power);
        }
        let inverse = denominator.reciprocal();
        let head = numerator * inverse;

        let tolerance = head.hi * (care * TOLERANCE);
        let (z, mut term) = (z.hi, power.nearest() * inverse.nearest());
        let [mut rest, mut weighted, mut count] = [V::splat(0.0); 3];
        while (tolerance.lt(term) & count.below(MAX_LATER_PAIRS)).any() {
            let first = a + (k + unit);
            k = k + (unit + unit);
            let second = a + k;
            let shared = term * (z / (first * second));
            let both = shared * (second + z);
            count = count + 1.0;
            (term, rest, weighted) = (shared * z, rest + both, both.mul_add(count, weighted));
        }
        let truncation = term * z / (a + k - z).at_least(0.0);
        let rounding = rest.mul_add(count + 6.0, weighted * 8.0) * UNIT;
        let sum = (head + rest).tidy();
        let error = claimed(Bound::GammaSeries, (truncation + rounding) / sum.hi);
        let tail = Enclosure {
            log_scale: decay.log_scale,
            factor: front.factor * decay.factor * Dd::of(point.a).reciprocal() * sum,
            error: error + (front.error + decay.error + 16.0 * ROUNDOFF),
        };
        (tail.unless(!error.below(two_to(-11))), point.a / sum.hi)
    })
}
