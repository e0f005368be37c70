//! One tail of the gamma distribution: the choice of a method.

use super::{Point, finite_sum, series, uniform_expansion};
use crate::Options;
use crate::beta::first_rung::tail::{self as beta, Tail};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Lanes, Machine, Mask, apart, two_to};
use crate::pairs::{Dd, ROUNDOFF};

/// The relative error of a tail's slope, beyond twice that of the tail.
pub(crate) const SLOPE_ERROR: f64 = two_to(-46);

/// The lanes of each method. They are disjoint.
struct Plan<V: Lanes> {
    finite_sum: V::Mask,
    uniform: V::Mask,
    series: V::Mask,
    /// Far tails and tiny shapes go to the beta distribution's methods.
    limit: V::Mask,
    /// About log2 of the upper tail, where the series gives the lower.
    log2_upper: V,
}

impl<V: Lanes> Plan<V> {
    /// `upper` says where the upper tail is needed to a small relative error.
    #[inline(always)]
    fn new(point: &Point<V>, upper: V::Mask) -> Self {
        let (a, z, in_range) = (point.a, point.z.hi, point.in_range());
        let finite_sum = in_range & finite_sum::applies(point);
        let uniform = in_range & uniform_expansion::applies(point);

        let deviations = (-point.lambda.hi / (a.sqrt() + 1.0)).at_least(0.0);
        let near_one = a.below(1.0 / 16.0) & (a * z.exponent()).above(-0.25);
        let small = a.below(uniform_expansion::MIN_SHAPE) & deviations.below(3.0);
        let converges = (small & !(near_one & upper)) | !(a * 0.5).lt(z);
        let series = in_range & converges & !(near_one & upper) & !finite_sum & !uniform;
        Self {
            finite_sum,
            uniform,
            series,
            limit: in_range & !(finite_sum | uniform | series),
            log2_upper: deviations.mul_add(
                V::splat(-3.0),
                a.at_least(1.0 / 16.0).at_most(0.5).exponent(),
            ),
        }
    }
}

/// The kind of work at a point: each method, by its expected length.
#[inline(always)]
pub(crate) fn class<V: Lanes>(point: &Point<V>) -> V {
    let plan = Plan::new(point, V::Mask::splat(true));
    let of_sum = point.a * 0.125 + V::splat(5.0).only(!finite_sum::is_whole(point.a));
    let of_series = (point.z.hi.sqrt() * 2.0).at_most(11.0) + 10.0;
    let of_uniform = (point.a.exponent() + 17.0).at_most(29.0);
    let others = V::select(plan.uniform, of_uniform, V::splat(31.0));
    V::select(
        plan.finite_sum,
        of_sum,
        V::select(plan.series, of_series, others),
    )
}

/// Whichever tail comes easily. `lower` and `upper` say which are needed to a small relative
/// error, and `care` scales the tolerances. Lanes without a method get an infinite error.
#[inline(always)]
pub(crate) fn evaluate<V: Machine>(
    point: &Point<V>,
    lower: V::Mask,
    upper: V::Mask,
    care: V,
) -> Tail<V> {
    apart!(V, {
        let plan = Plan::new(point, upper);
        let mut tail = Tail {
            enclosure: Enclosure::plain(Dd::of(V::splat(0.5)), V::splat(f64::INFINITY)),
            upper,
            slope: V::splat(f64::NAN),
        };
        // No loop waits for a lane whose tolerance is NaN.
        let nan = V::splat(f64::NAN);
        if plan.finite_sum.any() {
            let found = finite_sum::upper_tail(point, plan.finite_sum);
            merge(&mut tail, plan.finite_sum, found, V::Mask::splat(true));
        }
        if plan.uniform.any() {
            let above_mean = point.lambda.hi.below(0.0);
            let found =
                uniform_expansion::tail(point, above_mean, V::select(plan.uniform, care, nan));
            merge(&mut tail, plan.uniform, found, above_mean);
        }
        if plan.series.any() {
            let care = care * plan.log2_upper.only(upper).exp2_integer();
            let found = series::lower_tail(point, V::select(plan.series, care, nan));
            merge(&mut tail, plan.series, found, V::Mask::splat(false));
        }
        if plan.limit.any() {
            let found = as_limit(point, plan.limit, [lower, upper], care);
            tail = Tail::select(plan.limit, found, tail);
        }
        tail.enclosure = tail.enclosure.checked();
        tail
    })
}

#[inline(always)]
fn merge<V: Machine>(
    tail: &mut Tail<V>,
    lanes: V::Mask,
    (enclosure, slope): (Enclosure<V>, V),
    upper: V::Mask,
) {
    let found = Tail {
        enclosure,
        upper,
        slope,
    };
    *tail = if V::LANES == 1 {
        found
    } else {
        Tail::select(lanes, found, *tail)
    };
}

/// The tail of a beta distribution whose b is so large that no bit of a pair differs
/// (`docs/proofs/distributions.md`, section 6).
#[inline(always)]
fn as_limit<V: Machine>(
    point: &Point<V>,
    lanes: V::Mask,
    [lower, upper]: [V::Mask; 2],
    care: V,
) -> Tail<V> {
    let size = point.a + point.z.hi + 1.0;
    let root = size.binade() * two_to(107);
    let b = root * root;
    let x = point.z.scaled(b.inverse_binade() * 0.5);
    let usable = lanes & size.below(two_to(330)) & x.hi.above(two_to(-900));
    let point = crate::beta::first_rung::Point {
        a: V::select(usable, point.a, V::splat(f64::NAN)),
        b,
        x,
        y: Dd::new(V::splat(1.0), -x.hi),
        lambda: point.lambda,
        lambda_error: V::splat(0.0),
    };
    let mut tail = beta::reduced(&point, lower, upper, care);
    tail.enclosure.error = tail.enclosure.error + ROUNDOFF;
    tail
}

/// What the options ask for, rounded, or NaN. Where `exchanged` holds, the caller's lower tail is Q.
#[inline(always)]
pub(crate) fn rounded<V: Machine>(
    point: &Point<V>,
    exchanged: V::Mask,
    options: Options,
    care: V,
) -> V {
    apart!(V, {
        // The logarithm of a tail near 1 is as good as the other tail.
        let (upper, both) = (
            V::Mask::splat(options.upper) ^ exchanged,
            V::Mask::splat(options.log),
        );
        let tail = evaluate(point, !upper | both, upper | both, care);
        tail.exchanged_where(exchanged).round(options)
    })
}
