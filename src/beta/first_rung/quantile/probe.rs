//! What one evaluation of a tail says of the root (`docs/proofs/first-rung.md`, section 8).
//! It serves the gamma distribution too, as the limit in which y is 1.

use std::f64::consts::LOG2_E;

use super::Target;
use super::correction::{Correction, EXPM1};
use crate::beta::first_rung::tail::Tail;
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Lanes, Machine, Mask, two_to};
use crate::pairs::{Dd, ROUNDOFF, rough};

/// Where (a + b + 1) x is below two to this, the tail is a power of x.
const POWER_LAW_EXPONENT: f64 = -70.0;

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

impl<V: Lanes> Site<V> {
    /// The step that changes the logarithm of a tail with this slope by `residual`: exact if the
    /// slope changes exponentially, and of fourth order otherwise.
    #[inline(always)]
    pub fn step(&self, residual: V, slope: V) -> V {
        let newton = residual / slope;
        // Both tails are log-concave, which gives this its sign.
        let falling = slope.below(0.0);
        let bend = (self.lambda - slope)
            .negated_where(falling)
            .at_most(-two_to(-300));
        let bend = bend.negated_where(falling);
        let excess = (bend * newton).at_least(-0.95);
        let step = rough::ln_near_one(excess + 1.0, excess) / bend;
        let twist = slope.mul_add(bend, self.kappa) * (step * step * (1.0 / 6.0));
        let step = step.mul_add(twist.at_least(-0.25).at_most(0.25), step);
        // Toward the mean Newton's step never overshoots.
        V::select(excess.below(-0.9), newton, step)
    }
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
        let residual = self.residual.hi;
        let change = residual * residual.polynomial(&EXPM1);
        let curvature = [self.at.lambda, self.at.kappa];
        let correction = Correction::new(
            curvature,
            [change, self.error],
            [self.slope, V::splat(slope_error)],
        );
        let growth = correction.step * correction.step.polynomial(&EXPM1);
        let (x, share) = (self.at.distance, self.at.share);
        let change = x * (V::splat(1.0) - share) * growth / share.mul_add(growth, V::splat(1.0));
        let root = Enclosure::plain(Dd::ordered_sum(x, change), correction.error);
        (
            root,
            correction.is_final & residual.abs().below(two_to(-14)),
        )
    }

    /// The step in ln(x/y) toward the root.
    #[inline(always)]
    pub fn step(&self) -> V {
        self.at.step(self.residual.hi, self.slope)
    }
}
