//! The logarithm to base ten.

use super::nearness::{exactly, excess_over_one};
use crate::arith::{Ball, Enclosure, Exact, ln10};

/// The natural logarithm of a positive number, to nearly `prec` relative bits.
pub(super) fn ln(x: &Exact, prec: u32) -> Ball {
    let ball = x.to_ball(prec);
    match ball.exponent() {
        0 | 1 => excess_over_one(x, &ball, prec).ln_1p(prec),
        _ => ball.ln(prec),
    }
}

pub(crate) fn log10(x: &Exact, prec: u32) -> Enclosure {
    let (num, den, twos, fives) = x.factors();
    if num.is_one() && den.is_one() && twos == fives {
        return exactly(twos);
    }
    Enclosure::Ball(ln(x, prec).div(&ln10(prec), prec))
}
