//! The gamma function and its logarithm.

use super::exponential_integral::euler;
use super::ratio::Ratio;
use super::stirling::{self, integer_bits, stirling_threshold};
use super::zeta;
use crate::arith::Scaled;
use crate::arith::bound::claim;
use crate::arith::constants::pi;
use crate::arith::{Ball, Exact};

/// `Gamma(x)` for a positive `x`, within about `2^-prec` of `Gamma(x)^size`, where the size is 1
/// unless `absolute` is false and `x` is large.
fn shifted_stirling(x: &Ratio, absolute: bool, prec: u32) -> (Ball, Ball) {
    let guard = prec.ilog2() + 1;
    let prec = prec + guard;
    let shift = (stirling_threshold(prec) + 1.0 - x.to_f64()).max(0.0) as u64;
    let extra = if shift > 0 {
        integer_bits(&Ball::from_u64(shift + x.to_f64() as u64))
    } else if absolute {
        integer_bits(&x.num)
    } else {
        0
    };
    let z = x.plus(shift, prec + extra);
    let log = stirling::leading(&z, prec + extra).add(&stirling::remainder(&z, prec), prec + extra);
    (log, x.rising(shift, prec - guard))
}

/// `Gamma(x)` for a positive `x` that is known to `argument_bits`.
fn gamma_scaled(x: &Ratio, prec: u32) -> Scaled {
    let (log, divisor) = shifted_stirling(x, true, prec);
    Scaled::new(log, divisor.recip(prec))
}

/// `ln Gamma(x)` for a positive ball, within about `2^-prec max(1, |ln Gamma(x)|)`.
pub(crate) fn ln_gamma(x: &Ball, prec: u32) -> Ball {
    if x.is_positive() {
        ln_gamma_of_ratio(&Ratio::from_ball(x.clone()), prec)
    } else {
        Ball::indeterminate()
    }
}

fn ln_gamma_of_ratio(x: &Ratio, prec: u32) -> Ball {
    let (log, divisor) = shifted_stirling(x, false, prec);
    if divisor.exponent() == 1 && divisor.add_i64(-1, 64).is_zero() {
        return log;
    }
    log.sub(&divisor.ln(prec + 4 + integer_bits(&log)), prec)
}

/// `ln Gamma(z) - [(z - 1/2) ln z - z + ln sqrt(2 pi)]` for a positive ball, within about `2^(8 - prec)`.
pub(crate) fn stirling_remainder(z: &Ball, prec: u32) -> Ball {
    if z.is_positive() && z.to_f64() >= stirling_threshold(prec) {
        return stirling::remainder(z, prec);
    }
    let work =
        prec + 8 + (z.exponent().unsigned_abs() + 1).ilog2() + z.exponent().clamp(0, 64) as u32;
    ln_gamma(z, work).sub(&stirling::leading(z, work), prec)
}

/// `x (x + 1) ... (x + n - 1)` for a positive ball and `n < 2^31`.
pub(crate) fn rising(x: &Ball, n: u64, prec: u32) -> Ball {
    Ratio::from_ball(x.clone()).rising(n, prec)
}

/// The argument, long enough that its error leaves `prec` bits of `Gamma(x)`.
pub(super) fn argument(x: &Exact, prec: u32) -> Ratio {
    Ratio::new(x, prec + 48 + x.log2_bounds().1.max(0) as u32)
}

/// The integer nearest to `x`, and `x` less that integer.
pub(super) fn split_at_integer(x: &Exact) -> (Exact, Exact) {
    if x.is_zero() || x.log2_bounds().1 < 0 {
        return (Exact::ZERO, x.clone());
    }
    let nearest = x.add(&Exact::HALF).floor();
    let offset = x.sub(&nearest);
    (nearest, offset)
}

/// `ln Gamma(1 + e)` to a relative `2^-prec`, for `|e| <= 1/2`, by `-gamma e + sum zeta(k) (-e)^k / k`.
fn ln_gamma_near_one(e: &Ball, prec: u32) -> Ball {
    let mut power = e.neg();
    let mut sum = euler(prec).mul(&power, prec);
    for k in 2.. {
        let bits = i64::from(prec) + power.exponent();
        if bits <= 0 {
            break;
        }
        let work = bits as u32;
        let zeta = if k == 2 {
            pi(work).square(work).div_i64(6, work)
        } else {
            zeta::hurwitz(k, &Exact::ONE, work)
        };
        power = power.mul(e, work).neg();
        sum = sum.add(&zeta.mul(&power, work).div_i64(k as i64, work), prec);
    }
    // From k = 2 on zeta(k) / k < 1, and the powers at least halve.
    sum.widened(claim(
        "gamma near one",
        power.abs_upper().mul(e.abs_upper()).mul_2exp(1),
    ))
}

/// `(n, e)` with `x = n + e`, if `e` is so small that a few terms in it replace Stirling's series.
fn beside_small_integer(x: &Exact, prec: u32) -> Option<(u64, Exact)> {
    // Only a long argument can be that close, and this test is much the quicker.
    if x.bit_size() < u64::from(prec / 4).max(128) || x.log2() > libm::log2(f64::from(prec)) {
        return None;
    }
    let (n, offset) = split_at_integer(x);
    (offset.log2() < -f64::from(prec / 4).max(64.0)).then_some((n.to_i64()? as u64, offset))
}

/// `Gamma(x)` for a positive `x`.
fn gamma_of_positive(x: &Exact, prec: u32) -> Scaled {
    if let Some(n) = x.to_i64().filter(|&n| n < 4 * i64::from(prec)) {
        return rising(&Ball::one(), n as u64 - 1, prec).into();
    }
    let Some((n, offset)) = beside_small_integer(x, prec) else {
        return gamma_scaled(&argument(x, prec), prec);
    };
    let work = prec + 32;
    let e = offset.to_ball(work);
    let log = ln_gamma_near_one(&e, (i64::from(work) + e.exponent()).max(64) as u32);
    Scaled::new(
        log,
        if n == 0 {
            e.recip(prec)
        } else {
            rising(&e.add_i64(1, work), n - 1, prec)
        },
    )
}

/// `Gamma(x) Gamma(1 - x) = pi / sin(pi x)`.
fn reflection(x: &Exact, prec: u32) -> Ball {
    let (n, offset) = split_at_integer(x);
    pi(prec)
        .div(&offset.to_ball(prec).sin_pi(prec), prec)
        .negated_if(n.is_odd_integer())
}

/// `Gamma(x)` for any `x` but a pole.
pub(crate) fn gamma_of(x: &Exact, prec: u32) -> Scaled {
    if x.is_positive() {
        return gamma_of_positive(x, prec);
    }
    Scaled::from(reflection(x, prec)).div(&gamma_of_positive(&Exact::ONE.sub(x), prec), prec)
}

/// `ln |Gamma(x)|` for any `x` but a pole. It loses relative precision near its negative zeros.
pub(crate) fn ln_gamma_of(x: &Exact, prec: u32) -> Ball {
    if x.is_negative() {
        let work = prec + 16;
        return reflection(x, work)
            .abs()
            .ln(work)
            .sub(&ln_gamma_of(&Exact::ONE.sub(x), work), prec);
    }
    if let Some((n, offset)) = beside_small_integer(x, prec) {
        if !(1..=2).contains(&n) {
            return gamma_of_positive(x, prec).ln_abs(prec);
        }
        let e = offset.to_ball(prec);
        let near_one = ln_gamma_near_one(&e, prec);
        return if n == 1 {
            near_one
        } else {
            near_one.add(&e.ln_1p(prec), prec)
        };
    }
    let ratio = Ratio::new(x, prec + 48);
    let distance = (ratio.to_f64() - 1.0)
        .abs()
        .min((ratio.to_f64() - 2.0).abs());
    if distance > 1e-3 {
        return ln_gamma_of_ratio(&ratio, prec + 10 * u32::from(distance < 1.0));
    }
    let work = prec + (2.0 - split_at_integer(x).1.log2()).min(f64::from(prec) + 128.0) as u32;
    ln_gamma_of_ratio(&Ratio::new(x, work + 48), work)
}
