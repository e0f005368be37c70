//! A tail or its logarithm, from a point to a double.

use super::point::Point;
use super::tail::{self, Plan, Shape};
use crate::options::{Options, Rounding};
use crate::pairs::lanes::{Lanes, Machine, Mask, apart};

/// Which method each lane takes, and the lanes that need none.
pub(super) struct Route<V: Lanes> {
    pub plan: Plan<V>,
    /// The wanted tail is below 2^-1080.
    pub vanishing: V::Mask,
    /// The other tail is below 2^-57.
    pub certain: V::Mask,
}

impl<V: Lanes> Route<V> {
    #[inline(always)]
    pub fn new(point: &Point<V>, options: Options) -> Self {
        // The logarithm of a tail near 1 is as good as the other tail.
        let lower = V::Mask::splat(!options.upper || options.log);
        let upper = V::Mask::splat(options.upper || options.log);
        let plan = Plan::new(point, lower, upper);

        // Chernoff: the tail away from the mean is below exp(-lambda^2 / 2a), or 2b above the mean.
        let above_mean = point.lambda.hi.below(0.0);
        let distance = (point.lambda.hi.abs() - point.lambda_error).at_least(0.0);
        let (square, room) = (distance * distance, V::select(above_mean, point.b, point.a));
        let eligible = point.in_range() & V::Mask::splat(!options.log);
        let vanishing = eligible & !(above_mean ^ upper) & (room * 1500.0).lt(square);
        let certain = eligible & (above_mean ^ upper) & (room * 80.0).lt(square);
        Self {
            plan: plan.only(!(vanishing | certain)),
            vanishing,
            certain,
        }
    }
}

/// The rounded result, or NaN.
#[inline(always)]
pub(super) fn rounded<V: Machine>(
    point: &Point<V>,
    shape: Option<&Shape<V>>,
    options: Options,
    care: V,
) -> V {
    let route = Route::new(point, options);
    unless_at_an_end(
        [route.vanishing, route.certain],
        options.rounding,
        #[inline(always)]
        || tail::evaluate(point, &route.plan, shape, care).round(options),
    )
}

/// The rounding of a number below 2^-1078 where the first mask holds, and of one within 2^-54 below 1
/// where the second does. Elsewhere it is what `compute` gives.
#[inline(always)]
pub(super) fn unless_at_an_end<V: Lanes>(
    [low, high]: [V::Mask; 2],
    rounding: Rounding,
    compute: impl FnOnce() -> V,
) -> V {
    let settled = low | high;
    let mut result = V::splat(f64::NAN);
    if (!settled).any() {
        result = compute();
    }
    if settled.any() {
        let [at_low, at_high] = match rounding {
            Rounding::Nearest => [0.0, 1.0],
            Rounding::Up => [0.0_f64.next_up(), 1.0],
            Rounding::Down | Rounding::Zero => [0.0, 1.0_f64.next_down()],
        };
        result = V::select(low, V::splat(at_low), result);
        result = V::select(high, V::splat(at_high), result);
    }
    result
}

/// [`rounded`], compiled once for all the distributions that reduce to it.
#[inline(always)]
pub(crate) fn reduced<V: Machine>(point: &Point<V>, options: Options, care: V) -> V {
    apart!(V, rounded(point, None, options, care))
}

/// The kind of work at a point: none, the two series, or the continued fraction by its expected length.
#[inline(always)]
pub(crate) fn class<V: Lanes>(point: &Point<V>, options: Options) -> V {
    let plan = Route::new(point, options).plan;
    let point = point.mirrored(plan.mirror);
    let length = tail::length_of_fraction(&point).at_least(3.0);
    let series = V::select(
        plan.uniform,
        V::splat(2.0),
        V::splat(1.0).only(plan.small_shape),
    );
    V::select(plan.fraction, length, series)
}
