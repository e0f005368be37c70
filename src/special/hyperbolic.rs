//! The hyperbolic functions and their inverses.

use super::nearness::Size::{Larger, Smaller};
use super::nearness::{
    as_exponent, even_near_zero, excess_over_one, negated_if, odd_near_zero, offset,
};
use crate::arith::{Ball, Enclosure, Exact, Mag};

/// `x` as a ball, unless `e^|x| / 2` is beyond every format.
fn in_range(x: &Exact, prec: u32) -> Option<Ball> {
    Some(as_exponent(x, prec)).filter(|x| x.abs_lower() < Mag::pow2(57))
}

pub(crate) fn sinh(x: &Exact, prec: u32) -> Enclosure {
    odd_near_zero(x, Larger, prec).unwrap_or_else(|| match in_range(x, prec) {
        Some(x) => Enclosure::Ball(x.sinh_cosh(prec).0),
        None => Enclosure::Huge {
            negative: x.is_negative(),
        },
    })
}

pub(crate) fn cosh(x: &Exact, prec: u32) -> Enclosure {
    even_near_zero(x, Larger, prec).unwrap_or_else(|| match in_range(x, prec) {
        Some(x) => Enclosure::Ball(x.sinh_cosh(prec).1),
        None => Enclosure::Huge { negative: false },
    })
}

pub(crate) fn tanh(x: &Exact, prec: u32) -> Enclosure {
    odd_near_zero(x, Smaller, prec).unwrap_or_else(|| {
        let exponent = x.to_ball(prec).abs().mul_2exp(1).neg();
        let size = if exponent.exponent() <= 1 {
            let fall = exponent.exp_m1(prec);
            Enclosure::Ball(fall.neg().div(&fall.add_i64(2, prec), prec))
        } else {
            // The gap to 1 needs only the bits that reach the result.
            let bits = (f64::from(prec) + exponent.to_f64()).max(64.0) as u32;
            let small = exponent.exp(bits);
            let gap = small.mul_2exp(1).div(&small.add_i64(1, bits), bits);
            offset(Exact::ONE, true, &gap, prec)
        };
        negated_if(size, x.is_negative())
    })
}

pub(crate) fn asinh(x: &Exact, prec: u32) -> Enclosure {
    odd_near_zero(x, Smaller, prec).unwrap_or_else(|| Enclosure::Ball(x.to_ball(prec).asinh(prec)))
}

pub(crate) fn acosh(x: &Exact, prec: u32) -> Enclosure {
    let excess = excess_over_one(x, &x.to_ball(prec), prec);
    if excess.is_zero() {
        return Enclosure::Exact(Exact::ZERO);
    }
    let sinh = excess.mul(&excess.add_i64(2, prec), prec).sqrt(prec);
    Enclosure::Ball(excess.add(&sinh, prec).ln_1p(prec))
}

pub(crate) fn atanh(x: &Exact, prec: u32) -> Enclosure {
    odd_near_zero(x, Larger, prec).unwrap_or_else(|| {
        let ball = x.to_ball(prec);
        let shortfall = excess_over_one(x, &ball, prec).neg();
        let twice = ball.abs().mul_2exp(1).div(&shortfall, prec).ln_1p(prec);
        Enclosure::Ball(twice.mul_2exp(-1).negated_if(x.is_negative()))
    })
}
