//! Where the search for a quantile starts. Only speed depends on it.

use super::position::Position;
use super::target::Target;
use crate::beta::first_rung::tail::Shape;
use crate::pairs::lanes::{Lanes, Machine, Mask, stage};
use crate::pairs::rough;

#[inline(always)]
pub(super) fn guess<V: Machine>(p: V, q: V, shape: &Shape<V>, target: &Target<V>) -> Position<V> {
    stage!(V, {
        let one = V::splat(1.0);
        let smaller = p.min(q);
        let log_smaller_tail = target.lower.hi.min(target.upper.hi);
        let central =
            smaller.above(0.9) & (-log_smaller_tail).lt(smaller.mul_add(V::splat(0.5), one + 1.0));
        let mut position = Position::from_odds(one, one);
        if central.any() {
            position = from_normal(p, q, log_smaller_tail, target.lesser_is_upper());
        }
        if (!central).any() {
            position = Position::select(central, position, from_power_laws(p, q, shape, target));
        }
        position
    })
}

/// Abramowitz and Stegun, 26.5.22.
#[inline(always)]
fn from_normal<V: Lanes>(p: V, q: V, log_tail: V, upper: V::Mask) -> Position<V> {
    let z = rough::close_normal_deviate(log_tail).negated_where(upper);
    let (of_p, of_q) = (V::splat(0.5) / (p - 0.5), V::splat(0.5) / (q - 0.5));
    let variance = (of_p + of_q) * 0.5;
    let lambda = z.mul_add(z, V::splat(-3.0)) * (1.0 / 6.0);
    let spread = (variance * variance.mul_add(lambda, V::splat(1.0))).sqrt();
    let w = z * spread - (of_q - of_p) * (lambda + 5.0 / 6.0 - variance * (2.0 / 3.0));
    Position::from_odds(p, q * rough::exp(w + w))
}

/// From the first terms of the series at whichever end they converge better.
#[inline(always)]
fn from_power_laws<V: Machine>(p: V, q: V, shape: &Shape<V>, target: &Target<V>) -> Position<V> {
    let [inverse_p, inverse_q] = [shape.inverses[0].hi, shape.inverses[1].hi];
    let scale = V::splat(1.0) / shape.rest.factor.hi;
    let excess = V::join([
        q * inverse_p,
        p * inverse_q,
        p * scale - 1.0,
        q * scale - 1.0,
    ]);
    let values = V::join([
        shape.sum.hi * inverse_p,
        shape.sum.hi * inverse_q,
        p * scale,
        q * scale,
    ]);
    let [ratio_p, ratio_q, log_p, log_q] = V::split(rough::ln_near_one(values, excess));
    let log_rest = -(p.mul_add(ratio_p, q * ratio_q) + shape.rest.log_scale.nearest());

    // To first order x^p = P p B(p,q), and the like at the other end.
    let (own, other) = (V::join([p, q]), V::join([q, p]));
    let logs = V::join([
        target.lower.hi + log_p + log_rest,
        target.upper.hi + log_q + log_rest,
    ]);
    let first = rough::exp(logs / own);
    let correction = first * (other - 1.0) / (own + 1.0);
    // A tail near 1 leaves the root to the terms that are left out.
    let nearness = -V::join([target.upper.hi, target.lower.hi]) * 0.25;
    let [doubt_low, doubt_high] = V::split((correction.abs() + first) * nearness.at_least(1.0));
    let second = first / (-correction + 1.0).at_least(0.3);
    let [low, high] = V::split(second);

    let from_high = doubt_high.lt(doubt_low);
    let distance = V::select(from_high, high, low);
    let rest = (V::splat(1.0) - distance).at_least(1e-3);
    let position = Position::from_odds(distance, rest);
    Position {
        high: position.high ^ from_high,
        ..position
    }
}
