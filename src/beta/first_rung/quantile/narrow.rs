//! The quantile where p and q are so large that few doubles lie within a standard deviation
//! (`docs/proofs/first-rung.md`, section 8). It is that of a wider distribution, scaled.

use super::{Root, Target, root};
use crate::beta::first_rung::tail::Shape;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Lanes, Machine, two_to};
use crate::pairs::{Dd, ROUNDOFF};

/// Past this p and q, no double is near enough to the root for the search to end.
pub(crate) const MIN_SHAPE: f64 = two_to(72);

/// The wider distribution's p and q. Its ln(x/y) has the standard deviation `WIDE_DEVIATION`.
const WIDE_SHAPE: f64 = two_to(69);
const WIDE_DEVIATION: f64 = two_to(-34);

const MAX_DEVIATIONS: f64 = 1024.0;

#[inline(always)]
pub(super) fn applies<V: Lanes>(p: V, q: V) -> V::Mask {
    p.above(MIN_SHAPE) & q.above(MIN_SHAPE)
}

/// The root's place in any narrow distribution, counted in standard deviations of ln(x/y).
pub(crate) struct Deviate<V> {
    z: V,
    error: V,
}

impl<V: Machine> Deviate<V> {
    #[inline(always)]
    pub fn new(target: &Target<V>) -> Self {
        let wide_shape = V::splat(WIDE_SHAPE);
        let shape = Shape::new(wide_shape, wide_shape);
        let wide = root(wide_shape, wide_shape, target, &shape, V::splat(1.0));
        let (distance, error) = wide.distance.scaled().multiplied_out();
        Self {
            z: (distance + -0.5).nearest().negated_where(wide.high) * (4.0 / WIDE_DEVIATION),
            error: error * (4.0 / WIDE_DEVIATION),
        }
    }

    /// The root, where the logarithm of its distance from an end changes by `rate` for each unit
    /// of ln(x/y), and the mean lies at the distance `mean`.
    #[inline(always)]
    pub fn root(&self, mean: Dd<V>, deviation: V, rate: V) -> Enclosure<V> {
        let skew = self.z.mul_add(self.z, V::splat(8.0)) * (deviation + WIDE_DEVIATION);
        let usable = self.z.abs().below(MAX_DEVIATIONS) & self.error.below(two_to(-10));
        Enclosure {
            log_scale: Dd::of(self.z * deviation * rate),
            factor: mean,
            error: claimed(Bound::Narrow, (self.error + skew) * deviation + ROUNDOFF),
        }
        .unless(!usable)
    }
}

/// The x at which the tails are those of the target.
#[inline(always)]
pub(super) fn scaled_root<V: Machine>(p: V, q: V, target: &Target<V>) -> Root<V> {
    // Halved, so that their sum cannot overflow.
    let (near, far) = (p.min(q) * 0.5, p.max(q) * 0.5);
    let high = q.lt(p);
    let deviation = (V::splat(0.5) / near + V::splat(0.5) / far).sqrt();
    let sum = Dd::ordered_sum(far, near).scaled(V::splat(two_to(-72)));
    let mean = sum.reciprocal() * (near * two_to(-72));
    let rate = (V::splat(1.0) - mean.hi).negated_where(high);
    let distance = Deviate::new(target).root(mean, deviation, rate);
    Root {
        distance: distance.unless(!far.below(f64::INFINITY)),
        high,
    }
}
