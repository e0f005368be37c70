//! What one evaluation of a tail says of the root (`docs/proofs/first-rung.md`, section 8).
//! It serves the gamma distribution too, as the limit in which y is 1.

use std::f64::consts::LOG2_E;

use super::Target;
use crate::beta::first_rung::tail::Tail;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Lanes, Machine, Mask, two_to};
use crate::pairs::scaled::USABLE_ERROR;
use crate::pairs::{Dd, ROUNDOFF, rough};

/// Where (a + b + 1) x is below two to this, the tail is a power of x.
const POWER_LAW_EXPONENT: f64 = -70.0;

/// The error of the last correction at which another evaluation is not worth its time.
const TOLERANCE: f64 = two_to(-65);

/// A point at which a tail was evaluated, with ln(x/y) counted away from the nearer end.
#[derive(Clone, Copy)]
pub(crate) struct Site<V: Lanes> {
    /// From that end, and the same as a share of the range: zero for the gamma distribution.
    pub distance: V,
    pub share: V,
    /// That end is the upper one.
    pub high: V::Mask,
    /// The shape at that end.
    pub shape: V,
    /// The derivative of the log-density, and minus its second derivative.
    pub lambda: V,
    pub kappa: V,
    /// (a + b + 1) times the distance, or z.
    pub size: V,
}

pub(crate) struct Probe<V: Lanes> {
    at: Site<V>,
    /// The logarithm of one of the tails, as wanted less as found.
    residual: Dd<V>,
    error: V,
    /// That logarithm's derivative.
    slope: V,
    /// log2 of the site's size, rounded up.
    log2_size: V,
}

impl<V: Machine> Probe<V> {
    #[inline(always)]
    pub fn new(at: Site<V>, tail: &Tail<V>, target: &Target<V>) -> Self {
        let log2_size = at.size.exponent() + 1.0;
        // The power law holds for the tail at the nearer end. Elsewhere either tail will do.
        let power_law = log2_size.below(POWER_LAW_EXPONENT);
        let upper = (power_law & at.high) | (!power_law & tail.upper);
        let (log, error) = tail.enclosure.log_of(upper ^ tail.upper);
        let (wanted, wanted_error) = target.log_of(upper);
        Self {
            at,
            residual: (wanted - log).normalized(),
            error: wanted
                .hi
                .abs()
                .mul_add(V::splat(ROUNDOFF), error + wanted_error),
            slope: V::select(
                power_law,
                at.shape,
                tail.slope.negated_where(upper ^ at.high),
            ),
            log2_size,
        }
    }

    /// The root's distance from the site's end, and the lanes in which it has been found.
    /// The tail's slope is right to `slope_error` plus twice the tail's own error.
    #[inline(always)]
    pub fn root(&self, slope_error: f64) -> (Enclosure<V>, V::Mask) {
        let (mut distance, mut found) = self.root_by_series(slope_error);
        if self.log2_size.below(POWER_LAW_EXPONENT).any() {
            let (by_power_law, holds) = self.root_by_power_law();
            distance = Enclosure::select(holds, by_power_law, distance);
            found = found | holds;
        }
        (distance, found)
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
                factor: Dd::of(self.at.distance),
                error,
            },
            holds,
        )
    }

    /// The root, and the lanes in which it is so near that the inverse's Taylor series gives it.
    #[inline(always)]
    fn root_by_series(&self, slope_error: f64) -> (Enclosure<V>, V::Mask) {
        let (residual, lambda) = (self.residual.hi, self.at.lambda);
        let expm1 = [1.0, 1.0 / 2.0, 1.0 / 6.0, 1.0 / 24.0];
        let inverse = V::splat(1.0) / self.slope;
        let eta = residual * residual.polynomial(&expm1) * inverse;
        let cubic = (lambda + lambda).mul_add(lambda, self.at.kappa) * (eta * (1.0 / 6.0));
        let step = (eta * eta).mul_add(cubic - lambda * 0.5, eta);
        let growth = step * step.polynomial(&expm1);
        let (x, share) = (self.at.distance, self.at.share);
        let change = x * (V::splat(1.0) - share) * growth / share.mul_add(growth, V::splat(1.0));

        let scale = lambda.abs() + self.at.kappa.sqrt() + 1.0;
        let reach = scale * eta.abs();
        let truncation = reach * reach * reach * eta.abs() * 0.26;
        let of_step = eta.abs().mul_add(V::splat(2.0 * slope_error), truncation);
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
            near & truncation.below(TOLERANCE) & eta.abs().below(TOLERANCE / slope_error),
        )
    }

    /// The next step: exact if the slope changes exponentially, and of fourth order otherwise.
    #[inline(always)]
    pub fn step(&self) -> V {
        let newton = self.residual.hi / self.slope;
        // Both tails are log-concave, which gives this its sign.
        let falling = self.slope.below(0.0);
        let bend = (self.at.lambda - self.slope)
            .negated_where(falling)
            .at_most(-two_to(-300));
        let bend = bend.negated_where(falling);
        let excess = (bend * newton).at_least(-0.95);
        let step = rough::ln_near_one(excess + 1.0, excess) / bend;
        let twist = self.slope.mul_add(bend, self.at.kappa) * (step * step * (1.0 / 6.0));
        let step = step.mul_add(twist.at_least(-0.25).at_most(0.25), step);
        // Toward the mean Newton's step never overshoots.
        V::select(excess.below(-0.9), newton, step)
    }
}
