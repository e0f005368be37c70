//! The error function and its complement, plain, scaled and as a logarithm.

use std::f64::consts::LOG2_E;

use super::nearness::{as_exponent, exactly, negated_if, negligible_power, offset, side};
use crate::arith::cache::Cache;
use crate::arith::constants::cached;
use crate::arith::constants::pi;
use crate::arith::hypergeometric::{Series, bits_of_cancellation, reaches};
use crate::arith::{Ball, Enclosure, Exact, Scaled};

fn over_root_of_pi(value: &Ball, prec: u32) -> Ball {
    static CACHE: Cache<Ball> = Cache::new();
    let reciprocal = cached(&CACHE, prec, |prec| {
        pi(prec + 64).recip(prec + 64).sqrt(prec + 64)
    });
    value.mul(&reciprocal, prec)
}

/// `x^2`, nearly.
fn rough_square(x: &Exact) -> f64 {
    libm::exp2(2.0 * x.log2())
}

/// `|x|` and its square, the latter as the argument of an exponential.
fn with_square(x: &Exact, prec: u32) -> (Ball, Ball) {
    let work = prec + 2 + x.log2_bounds().1.clamp(0, 32) as u32;
    let size = as_exponent(x, work).abs();
    let square = size.square(work + x.log2_bounds().1.clamp(0, 32) as u32);
    (size, square)
}

/// `e^(x^2) erf |x|`, whose series is positive, and `x^2`.
fn scaled_erf(x: &Exact, prec: u32) -> (Ball, Ball) {
    let (size, square) = with_square(x, prec);
    let (z, ratio) = (&square.mul_2exp(1), |k| (1, 2 * k + 1));
    let sum = Series { z, ratio }.convergent(prec).mul(&size, prec);
    (over_root_of_pi(&sum, prec).mul_2exp(1), square)
}

/// `erf |x|` from its series.
fn erf_by_series(x: &Exact, prec: u32) -> Ball {
    let (scaled, square) = scaled_erf(x, prec);
    scaled.mul(&square.neg().exp(prec), prec)
}

/// `erfc |x|` as a multiple of `e^(-x^2)`, if the asymptotic series gives `prec` bits.
fn asymptotic_erfc(x: &Exact, prec: u32) -> Option<Scaled> {
    let most = reaches(rough_square(x), prec)?;
    let (size, square) = with_square(x, prec);
    let (z, ratio) = (&square.recip(prec).mul_2exp(-1).neg(), |k| (2 * k - 1, 1));
    let sum = Series { z, ratio }.enveloping(most, prec)?.div(&size, prec);
    Some(Scaled::new(square.neg(), over_root_of_pi(&sum, prec)))
}

/// The precision at which `1 - erf |x|` keeps `prec` bits.
fn for_complement(x: &Exact, prec: u32) -> u32 {
    prec + bits_of_cancellation(rough_square(x))
}

/// `erfc |x|` within `2^-prec`, if the asymptotic series gives the few bits that this takes.
fn small_erfc(x: &Exact, prec: u32) -> Option<Ball> {
    let bits = (f64::from(prec) - rough_square(x) * LOG2_E).max(32.0) as u32;
    Some(asymptotic_erfc(x, bits)?.to_ball(bits))
}

pub(crate) fn erf(x: &Exact, prec: u32) -> Enclosure {
    let size = match small_erfc(x, prec) {
        Some(gap) => offset(Exact::ONE, true, &gap, prec),
        None => Enclosure::Ball(erf_by_series(x, prec)),
    };
    negated_if(size, x.is_negative())
}

/// Both `erfc x` and `e^(x^2) erfc x` lie within `2 |x|` of 1, on the side opposite to `x`.
fn near_zero(x: &Exact, prec: u32) -> Option<Enclosure> {
    let distance = negligible_power(x, 1, prec)?.mul_2exp(1);
    Some(match x.is_zero() {
        true => exactly(1),
        false => Enclosure::Beside {
            anchor: Exact::ONE,
            side: side(x.is_positive()),
            distance,
        },
    })
}

/// `erfc x` for a negative `x`.
fn erfc_of_negative(x: &Exact, prec: u32) -> Ball {
    match small_erfc(x, prec) {
        Some(gap) => gap.neg().add_i64(2, prec),
        None => erf_by_series(x, prec).add_i64(1, prec),
    }
}

/// `erfc x` for a positive `x`.
fn erfc_of_positive(x: &Exact, prec: u32) -> Scaled {
    asymptotic_erfc(x, prec).unwrap_or_else(|| {
        let erf = erf_by_series(x, for_complement(x, prec));
        Ball::one().sub(&erf, prec).into()
    })
}

pub(crate) fn erfc(x: &Exact, prec: u32) -> Enclosure {
    near_zero(x, prec).unwrap_or_else(|| {
        if x.is_positive() {
            return erfc_of_positive(x, prec).enclosure(prec);
        }
        match small_erfc(x, prec) {
            Some(gap) => offset(Exact::TWO, true, &gap, prec),
            None => Enclosure::Ball(erfc_of_negative(x, prec)),
        }
    })
}

pub(crate) fn erfc_scaled(x: &Exact, prec: u32) -> Enclosure {
    near_zero(x, prec).unwrap_or_else(|| {
        if x.is_negative() {
            let square = with_square(x, prec).1;
            return match small_erfc(x, prec) {
                Some(gap) => Scaled::new(square, gap.neg().add_i64(2, prec)).enclosure(prec),
                None => Enclosure::Ball(square.exp(prec).add(&scaled_erf(x, prec).0, prec)),
            };
        }
        Enclosure::Ball(asymptotic_erfc(x, prec).map_or_else(
            || {
                let work = for_complement(x, prec);
                let (scaled, square) = scaled_erf(x, work);
                square.exp(work).sub(&scaled, prec)
            },
            |erfc| erfc.factor,
        ))
    })
}

pub(crate) fn log_erfc(x: &Exact, prec: u32) -> Enclosure {
    if x.is_zero() {
        return exactly(0);
    }
    if rough_square(x) < 0.25 {
        let excess = erf_by_series(x, prec).negated_if(x.is_positive());
        return Enclosure::Ball(excess.ln_1p(prec));
    }
    if x.is_negative() {
        return Enclosure::Ball(erfc_of_negative(x, prec).ln(prec));
    }
    let Scaled { log, factor } = erfc_of_positive(x, prec);
    let ln_factor = factor.ln(prec);
    if log.exponent() > i64::from(prec) {
        return offset(x.mul(x).neg(), true, &ln_factor.neg(), prec);
    }
    Enclosure::Ball(log.add(&ln_factor, prec))
}
