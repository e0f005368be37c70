//! The quantile of Student's t from a start so close that one tail is enough
//! (`docs/proofs/first-rung.md`, section 9).

use super::correction::{Correction, EXPM1};
use crate::beta::first_rung::point::Point;
use crate::beta::first_rung::tail::{self, SLOPE_ERROR};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::kernel::{is_moderate, provided};
use crate::pairs::lanes::{Lanes, Machine, Mask, two_to};
use crate::pairs::{Dd, ROUNDOFF, rough};

const MAX_EVALUATIONS: u32 = 3;

/// Where the start is good: far in the tail of few degrees of freedom it is not.
const MIN_DF: f64 = 2.25;
const MAX_FALL: f64 = 6.0;

/// A greater step in ln(x/y) is past the reach of the series.
const MAX_STEP: f64 = 0.25;

/// The t whose upper tail is `p` < 1/2, and the lanes in which it has been found.
#[inline(always)]
pub(crate) fn root<V: Machine>(df: V, p: V, care: V) -> (Enclosure<V>, V::Mask) {
    let (mut t, fall) = guess(df, p);
    let mut root = Enclosure::plain(Dd::of(t), V::splat(f64::INFINITY));
    let mut found = V::Mask::splat(false);
    let mut pending = df.above(MIN_DF) & is_moderate(df) & fall.below(MAX_FALL);
    pending = pending & p.above(two_to(-100)) & p.below(0.5);
    let outer = p + p;
    let outer_is_lesser = outer.below(0.5);
    for _ in 0..MAX_EVALUATIONS {
        if !pending.any() {
            break;
        }
        let point = Point::of_student(df, provided(pending, t));
        let tail = tail::reduced(&point, outer_is_lesser, !outer_is_lesser, care);
        let (value, error) = tail.enclosure.value(V::Mask::splat(false)).multiplied_out();
        let inner = Dd::ordered_sum(V::splat(1.0), -outer);
        let wanted = Dd::select(tail.upper, inner, Dd::of(outer));
        let inverse = V::splat(1.0) / value.nearest();
        let correction = Correction::new(
            [point.lambda.hi, (point.a + 0.5) * point.x.hi * point.y.hi],
            [
                (wanted - value).nearest() * inverse,
                error.mul_add(inverse, V::splat(ROUNDOFF)),
            ],
            [tail.slope.negated_where(tail.upper), V::splat(SLOPE_ERROR)],
        );
        // The odds are df / t^2.
        let step = correction.step * -0.5;
        let moved = Dd::ordered_sum(t, t * (step * step.polynomial(&EXPM1)));
        let done = pending & correction.is_final;
        root = Enclosure::select(done, Enclosure::plain(moved, correction.error), root);
        (t, found) = (moved.hi, found | done);
        pending = pending & !done & correction.step.abs().below(MAX_STEP);
    }
    (root, found)
}

/// Roughly the root, and ln(1 + t^2/df) there. Only speed depends on them.
///
/// This is the expansion about the normal deviate of Hill (1970, Algorithm 396). The denominator of
/// its last term is fitted to 3 to 12 degrees of freedom and tails above 0.001.
#[inline(always)]
fn guess<V: Lanes>(df: V, p: V) -> (V, V) {
    let z = rough::close_normal_deviate(rough::ln(p)).at_least(1e-9);
    let (square, shifted) = (z * z, df - 0.5);
    let (inverse, b) = (V::splat(1.0) / shifted, shifted * shifted * 48.0);
    let fitted = inverse.mul_add(
        square.horner(&[-44.244, -4.0345]),
        square.horner(&[95.662, 2.2893, 0.98085]),
    );
    let last = square.polynomial(&[94.5, 36.0, 6.3, 0.4]) / (b + fitted);
    let w = (z / b).mul_add(last - (square + 3.0), z);
    let fall = w * w * inverse;
    let growth = V::select(
        fall.below(two_to(-10)),
        fall * fall.polynomial(&EXPM1),
        rough::exp(fall) - 1.0,
    );
    ((df * growth).sqrt(), fall)
}
