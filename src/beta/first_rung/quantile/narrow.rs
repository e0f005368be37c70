//! The quantile where p and q are so large that few doubles lie within a standard deviation
//! (`docs/proofs/first-rung.md`, section 8). It is that of a wider distribution, scaled.

use super::{Root, root};
use crate::beta::first_rung::tail::Shape;
use crate::options::Options;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Lanes, Machine, two_to};
use crate::pairs::{Dd, ROUNDOFF};

/// Past this p and q, no double is near enough to the root for the search to end.
const MIN_SHAPE: f64 = two_to(72);

/// The wider distribution's p and q. Its ln(x/y) has the standard deviation `WIDE_DEVIATION`.
const WIDE_SHAPE: f64 = two_to(69);
const WIDE_DEVIATION: f64 = two_to(-34);

const MAX_DEVIATIONS: f64 = 1024.0;

#[inline(always)]
pub(super) fn applies<V: Lanes>(p: V, q: V) -> V::Mask {
    p.above(MIN_SHAPE) & q.above(MIN_SHAPE)
}

/// The x at which the tail that the options name is `prob`.
#[inline(always)]
pub(super) fn scaled_root<V: Machine>(p: V, q: V, prob: V, options: Options) -> Root<V> {
    let wide_shape = V::splat(WIDE_SHAPE);
    let shape = Shape::new(wide_shape, wide_shape);
    let wide = root(wide_shape, wide_shape, prob, &shape, options, V::splat(1.0));
    let (distance, error) = wide.distance.scaled().multiplied_out();
    let z = (distance + -0.5).nearest().negated_where(wide.high) * (4.0 / WIDE_DEVIATION);
    let z_error = error * (4.0 / WIDE_DEVIATION);

    // Halved, so that their sum cannot overflow.
    let (near, far) = (p.min(q) * 0.5, p.max(q) * 0.5);
    let high = q.lt(p);
    let deviation = (V::splat(0.5) / near + V::splat(0.5) / far).sqrt();
    let skew = z.mul_add(z, V::splat(8.0)) * (deviation + WIDE_DEVIATION);
    let error = (z_error + skew) * deviation;
    let sum = Dd::ordered_sum(far, near).scaled(V::splat(two_to(-72)));
    let mean = sum.reciprocal() * (near * two_to(-72));
    let shift = z.negated_where(high) * deviation * (V::splat(1.0) - mean.hi);
    let usable =
        z.abs().below(MAX_DEVIATIONS) & z_error.below(two_to(-10)) & far.below(f64::INFINITY);
    Root {
        distance: Enclosure {
            log_scale: Dd::of(shift),
            factor: mean,
            error: V::select(
                usable,
                claimed(Bound::Narrow, error + ROUNDOFF),
                V::splat(f64::INFINITY),
            ),
        },
        high,
    }
}
