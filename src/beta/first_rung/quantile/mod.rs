//! The inverse: a start, steps of fourth order, and a proof from the last evaluation
//! (`docs/proofs/first-rung.md`, section 8).

pub(crate) mod narrow;
mod probe;
mod start;
mod target;

use super::point::Point;
use super::tail::{self, Plan, SLOPE_ERROR, Shape};
use crate::options::Options;
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Lanes, Machine, Mask, apart, two_to};
use crate::pairs::{Dd, rough};
pub(crate) use probe::{Probe, Site};
pub(crate) use target::Target;

pub(crate) const MAX_EVALUATIONS: u32 = 16;

/// How much looser the continued fraction's tolerances are at the start.
pub(crate) const GLANCE: f64 = two_to(36);

/// A point of (0,1), by its distance from the nearer end.
#[derive(Clone, Copy)]
struct Position<V: Lanes> {
    distance: V,
    /// The nearer end is 1.
    high: V::Mask,
}

impl<V: Lanes> Position<V> {
    /// The point at which x : 1 - x is `left` : `right`.
    #[inline(always)]
    fn from_odds(left: V, right: V) -> Self {
        let distance = (left.min(right) / (left + right)).at_least(two_to(-950));
        Self {
            distance,
            high: right.lt(left),
        }
    }

    #[inline(always)]
    fn select(mask: V::Mask, yes: Self, no: Self) -> Self {
        Self {
            distance: V::select(mask, yes.distance, no.distance),
            high: (mask & yes.high) | (!mask & no.high),
        }
    }

    /// The point `step` further from this end in ln(x/y).
    #[inline(always)]
    fn moved(self, step: V) -> Self {
        let moved = Self::from_odds(
            self.distance * rough::exp(step),
            V::splat(1.0) - self.distance,
        );
        Self {
            high: moved.high ^ self.high,
            ..moved
        }
    }
}

/// The quantile, by its distance from one end. The error is infinite if none was found.
pub(crate) struct Root<V: Lanes> {
    pub distance: Enclosure<V>,
    /// That end is 1.
    pub high: V::Mask,
}

impl<V: Machine> Root<V> {
    /// The rounded quantile, or NaN.
    #[inline(always)]
    pub fn round(&self, options: Options) -> V {
        let distance = self.distance.scaled_factor();
        distance.complement_where(self.high).round(options.rounding)
    }

    /// x / y at the root, or y / x where the mask holds.
    #[inline(always)]
    pub fn odds(&self, inverted: V::Mask) -> Enclosure<V> {
        let (near, error) = self.distance.scaled_factor().multiplied_out();
        let far = (-near + 1.0).normalized();
        let mut odds = self.distance.over(far);
        odds.error = odds.error + error / far.hi;
        odds.inverted_where(self.high ^ inverted)
    }
}

/// The kind of work for a quantile: the smaller shape decides the method, and much of its length.
#[inline(always)]
pub(crate) fn class<V: Lanes>(smaller_shape: V) -> V {
    smaller_shape.exponent() + 6.0
}

/// [`root`], or its counterpart for narrow distributions if all lanes hold one.
#[inline(always)]
pub(crate) fn root_of_any_width<V: Machine>(p: V, q: V, target: &Target<V>, care: V) -> Root<V> {
    if (!narrow::applies(p, q)).any() {
        root(p, q, target, &Shape::new(p, q), care)
    } else {
        narrow::scaled_root(p, q, target)
    }
}

/// The x at which the tails are those of the target.
#[inline(always)]
pub(crate) fn root<V: Machine>(
    p: V,
    q: V,
    target: &Target<V>,
    shape: &Shape<V>,
    care: V,
) -> Root<V> {
    apart!(V, {
        let mut at = start::guess(p, q, shape, target);
        let nowhere = Dd::of(V::splat(0.25));
        let mut root = Root {
            distance: Enclosure {
                log_scale: -nowhere,
                factor: nowhere,
                error: V::splat(f64::INFINITY),
            },
            high: at.high,
        };
        let smaller_is_upper = target.lesser_is_upper();
        let mut pending = target.valid & !narrow::applies(p, q);
        for evaluation in 0..MAX_EVALUATIONS {
            let point = Point::from_end(p, q, at.distance, at.high);
            let plan = Plan::new(&point, !smaller_is_upper, smaller_is_upper).only(pending);
            // A flat tail must be known the more closely.
            let care = care
                * V::select(
                    plan.complement,
                    V::splat(1.0),
                    V::select(at.high, q, p).at_most(1.0),
                );
            // Away from the ends the start is seldom near enough to the root to repay a close look.
            let inside = ((p + q + 1.0) * at.distance).above(two_to(-8));
            let glance = V::Mask::splat(evaluation == 0) & plan.fraction & inside;
            let care = V::select(glance, care * GLANCE, care);
            let tail = tail::evaluate(&point, &plan, Some(shape), care);
            pending = pending & tail.enclosure.error.below(f64::INFINITY);
            let site = Site {
                distance: at.distance,
                share: at.distance,
                high: at.high,
                shape: V::select(at.high, q, p),
                lambda: point.lambda.hi.negated_where(at.high),
                kappa: (p + q) * at.distance * (V::splat(1.0) - at.distance),
                size: (p + q + 1.0) * at.distance,
            };
            let probe = Probe::new(site, &tail, target);
            let (distance, mut found) = probe.root(SLOPE_ERROR);
            found = found & pending & !glance;
            root.distance = Enclosure::select(found, distance, root.distance);
            root.high = (found & at.high) | (!found & root.high);
            pending = pending & !found;
            if !pending.any() {
                break;
            }
            at = Position::select(pending, at.moved(probe.step()), at);
        }
        root
    })
}
