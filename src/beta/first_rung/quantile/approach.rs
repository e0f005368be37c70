//! Steps toward a quantile in plain doubles, so that one close look at the tail is enough.
//! Only speed depends on them.

use super::position::Position;
use super::probe::Site;
use super::target::Target;
use crate::beta::first_rung::point::Point;
use crate::beta::first_rung::tail::{self, Plan, Shape};
use crate::pairs::lanes::{Lanes, Machine, Mask, stage, two_to};
use crate::pairs::rough;
use crate::pairs::stirling::SHIFT;

const MAX_STEPS: u32 = 8;

/// From this spread on the start is as good as a short continued fraction.
const MAX_SPREAD: f64 = 300.0;

/// A step of at most so many standard deviations ends near enough.
const LAST_STEP: f64 = 0.15;

#[inline(always)]
pub(super) fn approach<V: Machine>(
    [p, q]: [V; 2],
    shape: &Shape<V>,
    target: &Target<V>,
    mut at: Position<V>,
    mut moving: V::Mask,
) -> Position<V> {
    stage!(V, {
        let upper = target.lesser_is_upper();
        for _ in 0..MAX_STEPS {
            let point = Point::rough_from_end(p, q, at.distance, at.high);
            let site = at.site(&point);
            let plan = Plan::new(&point, !upper, upper);
            // Near an end the start is better than these steps.
            let short = plan.fraction | (plan.uniform & point.spread().below(MAX_SPREAD));
            moving = moving & short & site.size.above(two_to(-8));
            if !moving.any() {
                break;
            }
            let slope = tail::rough_fraction(&point.mirrored(plan.mirror));
            let residual =
                target.log_of(plan.mirror).0.hi - log_of_front_over(slope, &point, shape);
            let slope = slope.negated_where(plan.mirror ^ at.high);
            let (mut step, is_short) = short_step(&site, residual, slope);
            let mut next = at.moved_a_little(step);
            if (moving & !is_short).any() {
                step = site.step(residual, slope);
                next = at.moved(step);
            }
            moving = moving & step.abs().below(f64::INFINITY);
            at = Position::select(moving, next, at);
            moving = moving & (step * step * (site.kappa + 0.5)).above(LAST_STEP * LAST_STEP);
            if !moving.any() {
                break;
            }
        }
        at
    })
}

/// [`Site::step`] with a Padé approximant for its logarithm, and whether it is short enough for that.
#[inline(always)]
fn short_step<V: Lanes>(site: &Site<V>, residual: V, slope: V) -> (V, V::Mask) {
    let (newton, bend) = (residual / slope, site.lambda - slope);
    let excess = bend * newton;
    let step = newton * excess.horner(&[30.0, 21.0, 1.0]) / excess.horner(&[30.0, 36.0, 9.0]);
    let twist = slope.mul_add(bend, site.kappa) * (1.0 / 6.0) * (step * step);
    let step = step.mul_add(twist.at_least(-0.25).at_most(0.25), step);
    (step, excess.abs().below(0.6) & step.abs().below(2.0))
}

/// Roughly the logarithm of the front factor over `divisor`, which is NaN unless that is positive.
#[inline(always)]
fn log_of_front_over<V: Machine>(divisor: V, point: &Point<V>, shape: &Shape<V>) -> V {
    let (x, y, lambda) = (point.x.hi, point.y.hi, point.lambda.hi);
    let [inverse_a, inverse_b] = [shape.inverses[0].hi, shape.inverses[1].hi];
    let rest = shape.rest.factor.hi / divisor;
    let values = V::join([
        x * (shape.sum.hi * inverse_a),
        y * (shape.sum.hi * inverse_b),
        rest,
    ]);
    let excess = V::join([
        y.mul_add(V::splat(-SHIFT), -lambda) * inverse_a,
        x.mul_add(V::splat(-SHIFT), lambda) * inverse_b,
        rest - 1.0,
    ]);
    let [of_a, of_b, of_rest] = V::split(rough::ln_near_one(values, excess));
    let log = point
        .a
        .mul_add(of_a, point.b.mul_add(of_b, shape.rest.log_scale.nearest()))
        + of_rest;
    V::select(rest.above(0.0), log, V::splat(f64::NAN))
}
