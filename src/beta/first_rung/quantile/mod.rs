//! The inverse: a start, steps of fourth order, and a proof from the last evaluation
//! (`docs/proofs/first-rung.md`, section 8).

mod narrow;
mod start;
mod target;

use std::f64::consts::LOG2_E;

use super::point::Point;
use super::tail::{self, Plan, SLOPE_ERROR, Shape, Tail};
use crate::options::Options;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::{Enclosure, USABLE_ERROR};
use crate::pairs::lanes::{Lanes, Machine, Mask, apart, two_to};
use crate::pairs::{Dd, ROUNDOFF, rough};
use target::Target;

const MAX_EVALUATIONS: u32 = 16;

/// How much looser the continued fraction's tolerances are at the start.
const GLANCE: f64 = two_to(36);

/// Where (a + b + 1) x is below two to this, the tail is a power of x.
const POWER_LAW_EXPONENT: f64 = -70.0;

/// The error of the last correction at which another evaluation is not worth its time.
const TOLERANCE: f64 = two_to(-65);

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
pub(super) struct Root<V: Lanes> {
    pub distance: Enclosure<V>,
    /// That end is 1.
    pub high: V::Mask,
}

impl<V: Machine> Root<V> {
    /// The rounded quantile, or NaN.
    #[inline(always)]
    pub fn round(&self, options: Options) -> V {
        self.distance.value(self.high).round(options.rounding)
    }
}

/// What one evaluation says, with ln(x/y) counted away from the nearer end.
struct Probe<V: Lanes> {
    distance: V,
    /// The logarithm of one of the tails, as wanted less as found.
    residual: Dd<V>,
    error: V,
    /// That logarithm's derivative.
    slope: V,
    /// The derivative of the log-density, and minus its second derivative.
    lambda: V,
    kappa: V,
    /// log2 of (a + b + 1) x, rounded up.
    log2_size: V,
}

impl<V: Machine> Probe<V> {
    #[inline(always)]
    fn new(at: Position<V>, point: &Point<V>, tail: &Tail<V>, target: &Target<V>) -> Self {
        let (distance, sum) = (at.distance, point.a + point.b);
        let log2_size = ((sum + 1.0) * distance).exponent() + 1.0;
        // The power law holds for the tail at the nearer end. Elsewhere either tail will do.
        let power_law = log2_size.below(POWER_LAW_EXPONENT);
        let upper = (power_law & at.high) | (!power_law & tail.upper);
        let (log, error) = tail.enclosure.log_of(upper ^ tail.upper);
        let (wanted, wanted_error) = target.log_of(upper);
        let power = V::select(at.high, point.b, point.a);
        Self {
            distance,
            residual: (wanted - log).normalized(),
            error: wanted
                .hi
                .abs()
                .mul_add(V::splat(ROUNDOFF), error + wanted_error),
            slope: V::select(power_law, power, tail.slope.negated_where(upper ^ at.high)),
            lambda: point.lambda.hi.negated_where(at.high),
            kappa: sum * distance * (V::splat(1.0) - distance),
            log2_size,
        }
    }

    /// The root, and the lanes in which the power law reaches from the point to it.
    #[inline(always)]
    fn root_by_power_law(&self) -> (Enclosure<V>, V::Mask) {
        let inverse = Dd::of(self.slope).reciprocal();
        let log_scale = (self.residual * inverse).tidy();
        let model = log_scale
            .hi
            .abs()
            .mul_add(V::splat(ROUNDOFF), V::splat(two_to(-69)));
        let error = self.error.mul_add(inverse.hi, model);
        let growth = (log_scale.hi + error).at_least(0.0) * LOG2_E;
        let holds = (self.log2_size + growth).below(POWER_LAW_EXPONENT);
        (
            Enclosure {
                log_scale,
                factor: Dd::of(self.distance),
                error,
            },
            holds,
        )
    }

    /// The root, and the lanes in which it is so near that the inverse's Taylor series gives it.
    #[inline(always)]
    fn root_by_series(&self) -> (Enclosure<V>, V::Mask) {
        let (residual, lambda) = (self.residual.hi, self.lambda);
        let expm1 = [1.0, 1.0 / 2.0, 1.0 / 6.0, 1.0 / 24.0];
        let inverse = V::splat(1.0) / self.slope;
        let eta = residual * residual.polynomial(&expm1) * inverse;
        let cubic = (lambda + lambda).mul_add(lambda, self.kappa) * (eta * (1.0 / 6.0));
        let step = (eta * eta).mul_add(cubic - lambda * 0.5, eta);
        let growth = step * step.polynomial(&expm1);
        let x = self.distance;
        let change = x * (V::splat(1.0) - x) * growth / x.mul_add(growth, V::splat(1.0));

        let scale = lambda.abs() + self.kappa.sqrt() + 1.0;
        let reach = scale * eta.abs();
        let truncation = reach * reach * reach * eta.abs() * 0.26;
        let of_step = eta.abs().mul_add(V::splat(2.0 * SLOPE_ERROR), truncation);
        let of_tail = self.error * inverse.abs() * 1.01;
        let usable = (of_tail * scale).below(two_to(-14)) & self.error.below(USABLE_ERROR);
        let root = Enclosure {
            log_scale: Dd::of(V::splat(0.0)),
            factor: Dd::ordered_sum(x, change),
            error: V::select(
                usable,
                claimed(Bound::Root, of_step + of_tail + ROUNDOFF),
                V::splat(f64::INFINITY),
            ),
        };
        let near = reach.below(two_to(-14)) & residual.abs().below(two_to(-14));
        (
            root,
            near & truncation.below(TOLERANCE) & eta.abs().below(TOLERANCE / SLOPE_ERROR),
        )
    }

    /// The next step: exact if the slope changes exponentially, and of fourth order otherwise.
    #[inline(always)]
    fn step(&self) -> V {
        let newton = self.residual.hi / self.slope;
        // Both tails are log-concave, which gives this its sign.
        let falling = self.slope.below(0.0);
        let bend = (self.lambda - self.slope)
            .negated_where(falling)
            .at_most(-two_to(-300));
        let bend = bend.negated_where(falling);
        let excess = (bend * newton).at_least(-0.95);
        let step = rough::ln_near_one(excess + 1.0, excess) / bend;
        let twist = self.slope.mul_add(bend, self.kappa) * (step * step * (1.0 / 6.0));
        let step = step.mul_add(twist.at_least(-0.25).at_most(0.25), step);
        // Toward the mean Newton's step never overshoots.
        V::select(excess.below(-0.9), newton, step)
    }
}

/// [`root`], or its counterpart for narrow distributions if all lanes hold one.
#[inline(always)]
pub(super) fn root_of_any_width<V: Machine>(
    p: V,
    q: V,
    prob: V,
    options: Options,
    care: V,
) -> Root<V> {
    if (!narrow::applies(p, q)).any() {
        root(p, q, prob, &Shape::new(p, q), options, care)
    } else {
        narrow::scaled_root(p, q, prob, options)
    }
}

/// The x at which the tail that the options name is `prob`.
#[inline(always)]
pub(super) fn root<V: Machine>(
    p: V,
    q: V,
    prob: V,
    shape: &Shape<V>,
    options: Options,
    care: V,
) -> Root<V> {
    apart!(V, {
        let target = Target::new(prob, options);
        let mut at = start::guess(p, q, shape, &target);
        let nowhere = Dd::of(V::splat(0.25));
        let mut root = Root {
            distance: Enclosure {
                log_scale: -nowhere,
                factor: nowhere,
                error: V::splat(f64::INFINITY),
            },
            high: at.high,
        };
        let smaller_is_upper = target.upper.hi.lt(target.lower.hi);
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
            let probe = Probe::new(at, &point, &tail, &target);

            let (mut distance, mut found) = probe.root_by_series();
            if probe.log2_size.below(POWER_LAW_EXPONENT).any() {
                let (by_power_law, holds) = probe.root_by_power_law();
                distance = Enclosure::select(holds, by_power_law, distance);
                found = found | holds;
            }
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
