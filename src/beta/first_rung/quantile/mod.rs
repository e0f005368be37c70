//! The inverse: a start, steps of fourth order, and a proof from the last evaluation
//! (`docs/proofs/first-rung.md`, section 8).

mod approach;
mod correction;
mod ends;
pub(crate) mod narrow;
mod position;
mod probe;
mod start;
pub(crate) mod student;
mod target;

use super::point::Point;
use super::tail::{self, Plan, SLOPE_ERROR, Shape};
use crate::options::Options;
use crate::pairs::Dd;
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Lanes, Machine, Mask, stage};
pub(super) use ends::near_an_end;
use position::Position;
pub(crate) use probe::{Probe, Site};
pub(crate) use target::Target;

pub(crate) const MAX_EVALUATIONS: u32 = 16;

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
    stage!(V, {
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
        at = approach::approach([p, q], shape, target, at, pending);
        for _ in 0..MAX_EVALUATIONS {
            let point = Point::from_end(p, q, at.distance, at.high);
            let plan = Plan::new(&point, !smaller_is_upper, smaller_is_upper).only(pending);
            // A flat tail must be known the more closely.
            let care = care
                * V::select(
                    plan.complement,
                    V::splat(1.0),
                    V::select(at.high, q, p).at_most(1.0),
                );
            let tail = tail::evaluate(&point, &plan, Some(shape), care);
            pending = pending & tail.enclosure.error.below(f64::INFINITY);
            let probe = Probe::new(at.site(&point), &tail, target);
            let (distance, mut found) = probe.root(SLOPE_ERROR);
            found = found & pending;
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
