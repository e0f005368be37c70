//! The exponential and logarithmic integrals, and those of the hyperbolic sine and cosine.

use std::f64::consts::LN_2;

use super::logarithm::ln;
use super::nearness::Size::Larger;
use super::nearness::{as_exponent, exactly, negated_if, odd_near_zero, rough};
use super::trigonometric_integrals::{cosine_series, sine_series};
use crate::arith::bound::claim;
use crate::arith::hypergeometric::{Series, bits_of_cancellation, reaches};
use crate::arith::{Ball, Enclosure, Exact, Scaled};
use crate::gamma::{ein_of_ball, euler};

/// `Ei(x)` for a ball, if the asymptotic series gives `prec` bits.
fn asymptotic_ei(x: &Ball, prec: u32) -> Option<Scaled> {
    let most = reaches(x.to_f64().abs(), prec)?;
    let (z, ratio) = (&x.recip(prec + 8), |k| (k, 1));
    let series = Series { z, ratio }.asymptotic(most, prec + prec.ilog2())?;
    let rest = claim("asymptotic Ei", series.omitted.mul_u64(series.terms + 3));
    Some(Scaled::new(
        x.clone(),
        series.sum.widened(rest).mul(z, prec),
    ))
}

/// `Ei` of a number near `rough`, which `x` gives to any relative precision.
fn ei_of(rough: f64, x: impl Fn(u32) -> Ball, prec: u32) -> Enclosure {
    if reaches(rough.abs(), prec).is_some()
        && let Some(value) = asymptotic_ei(&x(prec + 64), prec)
    {
        return value.enclosure(prec);
    }
    // Below zero, the terms rise to e^|x| and the sum falls to e^-|x|.
    let work = prec + bits_of_cancellation(2.0 * (-rough).max(0.0));
    let x = x(work + prec.ilog2());
    let logarithm = x.abs().ln(work).add(&euler(work), work);
    Enclosure::Ball(logarithm.sub(&ein_of_ball(&x.neg(), work), prec))
}

/// For `x` other than 0.
pub(crate) fn ei(x: &Exact, prec: u32) -> Enclosure {
    let size = if x.is_negative() { -rough(x) } else { rough(x) };
    ei_of(size, |work| x.to_ball(work), prec)
}

/// For `x` other than 1, and not negative.
pub(crate) fn li(x: &Exact, prec: u32) -> Enclosure {
    if x.is_zero() {
        return exactly(0);
    }
    ei_of(x.log2() * LN_2, |work| ln(x, work), prec)
}

/// `Ei(|x|) / 2`, give or take `Ei(-|x|)`: both hyperbolic integrals, where `x` is large.
fn half_of_ei(x: &Exact, prec: u32) -> Option<Enclosure> {
    reaches(rough(x), prec)?;
    let Scaled { log, factor } = asymptotic_ei(&as_exponent(x, prec).abs(), prec)?;
    let other = log
        .mul_2exp(1)
        .neg()
        .exp(64)
        .abs_upper()
        .div(log.abs_lower());
    Some(Scaled::new(log, factor.widened(other).mul_2exp(-1)).enclosure(prec))
}

pub(crate) fn shi(x: &Exact, prec: u32) -> Enclosure {
    odd_near_zero(x, Larger, prec)
        .or_else(|| Some(negated_if(half_of_ei(x, prec)?, x.is_negative())))
        .unwrap_or_else(|| Enclosure::Ball(sine_series(&as_exponent(x, prec), true, prec)))
}

/// For a positive `x`.
pub(crate) fn chi(x: &Exact, prec: u32) -> Enclosure {
    half_of_ei(x, prec)
        .unwrap_or_else(|| Enclosure::Ball(cosine_series(&as_exponent(x, prec), true, prec)))
}
