//! A tail or its logarithm, from a point to a double.

use super::point::Point;
use super::tail::{self, Plan, Shape, Tail};
use crate::options::{Options, Rounding};
use crate::pairs::enclosure::Scaled;
use crate::pairs::lanes::{Lanes, Machine, Mask};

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

/// The magnitude of what the options ask for.
#[inline(always)]
pub(super) fn magnitude<V: Machine>(tail: &Tail<V>, options: Options) -> Scaled<V> {
    let complement = tail.upper ^ V::Mask::splat(options.upper);
    if options.log {
        tail.enclosure.minus_log(complement)
    } else {
        tail.enclosure.value(complement)
    }
}

/// What the options ask for, rounded, or NaN.
#[inline(always)]
fn round<V: Machine>(tail: &Tail<V>, options: Options) -> V {
    let magnitude = magnitude(tail, options);
    if options.log {
        -magnitude.round(of_negated(options.rounding))
    } else {
        magnitude.round(options.rounding)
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
    let settled = route.vanishing | route.certain;
    let mut result = V::splat(f64::NAN);
    if (!settled).any() {
        let tail = tail::evaluate(point, &route.plan, shape, care);
        result = round(&tail, options);
    }
    if settled.any() {
        let [vanishing, certain] = match options.rounding {
            Rounding::Nearest => [0.0, 1.0],
            Rounding::Up => [0.0_f64.next_up(), 1.0],
            Rounding::Down | Rounding::Zero => [0.0, 1.0_f64.next_down()],
        };
        result = V::select(route.vanishing, V::splat(vanishing), result);
        result = V::select(route.certain, V::splat(certain), result);
    }
    result
}

/// How to round the magnitude of a negative number.
#[inline(always)]
pub(super) fn of_negated(rounding: Rounding) -> Rounding {
    match rounding {
        Rounding::Up => Rounding::Down,
        Rounding::Down => Rounding::Up,
        symmetric => symmetric,
    }
}
