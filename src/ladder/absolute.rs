//! A quantity as one step of a longer computation: a ball of a given width, or a mere order.

use std::cmp::Ordering;

use crate::arith::{Ball, Enclosure, Exact, Mag, Quantity, extra_bits};

fn ball_of(enclosure: Enclosure, prec: u32) -> Ball {
    match enclosure {
        Enclosure::Exact(value) => value.to_ball(prec),
        Enclosure::Ball(ball) => ball,
        Enclosure::Beside {
            anchor, distance, ..
        } => anchor.to_ball(prec).widened(distance),
        Enclosure::Huge { .. } => Ball::indeterminate(),
    }
}

/// The quantity within about `2^-bits`, as a logarithm is wanted.
pub(crate) fn within(quantity: &mut dyn Quantity, bits: u32) -> Ball {
    let ball = ball_of(quantity.enclose(bits + 6), bits + 6);
    if ball.rad() <= Mag::pow2(-i64::from(bits)) {
        return ball;
    }
    let prec = bits + 12 + extra_bits(ball.exponent());
    ball_of(quantity.enclose(prec), prec)
}

/// The order of the quantity against a number, unless the two agree to more bits than they have.
pub(crate) fn order(quantity: &mut dyn Quantity, number: &Exact) -> Option<Ordering> {
    let most = 4096 + u64::from(quantity.max_extra_bits()) + 2 * number.stored_bits();
    let mut prec = 64;
    while u64::from(prec) <= 2 * most {
        let order = match quantity.enclose(prec) {
            Enclosure::Exact(value) => Some(value.cmp(number)),
            other => ball_of(other, prec).sub(&number.to_ball(prec), prec).sign(),
        };
        if let Some(order) = order.or_else(|| quantity.compare(number)) {
            return Some(order);
        }
        prec *= 2;
    }
    None
}
