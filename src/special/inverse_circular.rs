//! The inverse sine, cosine and tangent, each as the angle of a point, in radians or degrees.

use super::nearness::Size::{Larger, Smaller};
use super::nearness::{exactly, excess_over_one, negated_if, odd_near_zero, offset};
use crate::arith::constants::pi;
use crate::arith::{Ball, Enclosure, Exact};

fn to_degrees(radians: &Ball, prec: u32) -> Ball {
    radians.mul_i64(180, prec).div(&pi(prec), prec)
}

/// The angle of `(x, y)` in degrees, where each ball is exactly zero or has a sign.
fn angle_in_degrees(y: &Ball, x: &Ball, prec: u32) -> Enclosure {
    let is_slight = |part: &Ball, other: &Ball| part.exponent() < other.exponent() - 32;
    let from_axis = |axis, less, slight: &Ball, other: &Ball| match slight.is_zero() {
        true => exactly(axis),
        false => {
            let gap = to_degrees(&slight.div(other, prec).abs().atan(prec), prec);
            offset(Exact::from_i64(axis), less, &gap, prec)
        }
    };
    let size = if is_slight(x, y) {
        from_axis(90, x.is_positive(), x, y)
    } else if is_slight(y, x) && x.is_negative() {
        from_axis(180, true, y, x)
    } else {
        Enclosure::Ball(to_degrees(&y.abs().atan2(x, prec), prec))
    };
    negated_if(size, y.is_negative())
}

/// `x` and `sqrt(1 - x^2)`.
fn legs(x: &Exact, prec: u32) -> (Ball, Ball) {
    let leg = x.to_ball(prec);
    let shortfall = excess_over_one(x, &leg, prec).neg();
    let other = shortfall.mul(&leg.abs().add_i64(1, prec), prec).sqrt(prec);
    (leg, other)
}

pub(crate) fn asin(x: &Exact, prec: u32) -> Enclosure {
    odd_near_zero(x, Larger, prec).unwrap_or_else(|| {
        let (sine, cosine) = legs(x, prec);
        Enclosure::Ball(sine.atan2(&cosine, prec))
    })
}

pub(crate) fn acos(x: &Exact, prec: u32) -> Enclosure {
    let (cosine, sine) = legs(x, prec);
    Enclosure::Ball(sine.atan2(&cosine, prec))
}

pub(crate) fn atan(x: &Exact, prec: u32) -> Enclosure {
    odd_near_zero(x, Smaller, prec).unwrap_or_else(|| Enclosure::Ball(x.to_ball(prec).atan(prec)))
}

/// For any point but the origin.
pub(crate) fn atan2(y: &Exact, x: &Exact, prec: u32) -> Enclosure {
    let slope_bits = y.log2_bounds().1 - x.log2_bounds().0;
    if x.is_positive() && 2 * slope_bits < -i64::from(prec) {
        return atan(&y.div(x), prec);
    }
    Enclosure::Ball(y.to_ball(prec).atan2(&x.to_ball(prec), prec))
}

/// The inverse sine in degrees, where that is rational.
fn whole_arcsine(x: &Exact) -> Option<i64> {
    let halves = x.mul_2exp(1).to_i64()?;
    Some(halves * if halves.abs() == 2 { 45 } else { 30 })
}

pub(crate) fn asind(x: &Exact, prec: u32) -> Enclosure {
    whole_arcsine(x).map(exactly).unwrap_or_else(|| {
        let (sine, cosine) = legs(x, prec);
        angle_in_degrees(&sine, &cosine, prec)
    })
}

pub(crate) fn acosd(x: &Exact, prec: u32) -> Enclosure {
    if let Some(complement) = whole_arcsine(x) {
        return exactly(90 - complement);
    }
    let (cosine, sine) = legs(x, prec);
    angle_in_degrees(&sine, &cosine, prec)
}

pub(crate) fn atand(x: &Exact, prec: u32) -> Enclosure {
    atan2d(x, &Exact::ONE, prec)
}

/// For any point but the origin.
pub(crate) fn atan2d(y: &Exact, x: &Exact, prec: u32) -> Enclosure {
    if y.factors() == x.factors() {
        let size = if x.is_negative() { 135 } else { 45 };
        return negated_if(exactly(size), y.is_negative());
    }
    angle_in_degrees(&y.to_ball(prec), &x.to_ball(prec), prec)
}
