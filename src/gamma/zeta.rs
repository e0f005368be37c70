//! The Hurwitz zeta function at integers, of which psi and its derivatives are multiples.

use std::f64::consts::{LN_2, LOG2_E};

use super::asymptotic;
use super::ratio::Ratio;
use crate::arith::bound::claim;
use crate::arith::{Ball, Exact, Mag};

/// The sum of `1 / term(k)` over `from..to`, as a numerator and a denominator.
fn sum_of_reciprocals(from: u64, to: u64, prec: u32, term: &impl Fn(u64) -> Ball) -> (Ball, Ball) {
    if to - from == 1 {
        return (Ball::one(), term(from));
    }
    if to - from == 2 {
        let (first, second) = (term(from), term(from + 1));
        return (first.add(&second, prec), first.mul(&second, prec));
    }
    let middle = from + (to - from).div_ceil(4) * 2;
    let (p1, q1) = sum_of_reciprocals(from, middle, prec, term);
    let (p2, q2) = sum_of_reciprocals(middle, to, prec, term);
    (
        p1.mul(&q2, prec).add(&p2.mul(&q1, prec), prec),
        q1.mul(&q2, prec),
    )
}

/// The sum of `1 / (x + k)` for an even count of `k`. Paired from the ends, the terms share a numerator.
fn harmonic(x: &Ratio, count: u64, prec: u32) -> Ball {
    let (p, q) = sum_of_reciprocals(0, count / 2, prec, &x.paired(count, prec));
    let shared = x
        .num
        .add(&x.numerator_at(count - 1, prec), prec)
        .mul(&x.den, prec);
    p.mul(&shared, prec).div(&q, prec)
}

/// `head` for an `s` so large that no power is short. Each term gets only the bits that it adds.
fn falling_terms(s: u64, x: &Ratio, count: u64, prec: u32) -> Ball {
    let start = x.to_f64().max(1e-300);
    (0..count).rev().fold(Ball::zero(), |sum, k| {
        let fall = s as f64 * libm::log1p(k as f64 / start) * LOG2_E;
        let work = (f64::from(prec + 4) - fall).max(64.0) as u32;
        let base = x.plus(k, work + s.ilog2());
        sum.add(&base.pow_u64(s, work).recip(work), work)
    })
}

/// The sum of `(x + k)^-s` for `k < count`.
fn head(s: u64, x: &Ratio, count: u64, prec: u32) -> Ball {
    if count == 0 {
        return Ball::zero();
    }
    if s == 1 {
        return harmonic(x, count, prec);
    }
    if s > u64::from(prec / 8) {
        return falling_terms(s, x, count, prec);
    }
    let (p, q) = sum_of_reciprocals(0, count, prec, &|k| {
        x.numerator_at(k, prec).pow_u64(s, prec)
    });
    p.mul(&x.den.pow_u64(s, prec), prec).div(&q, prec)
}

/// The sum of `(z + k)^-s` over `k >= 0` by the Euler-Maclaurin formula, or `-psi(z)` for `s = 1`.
fn tail(s: u64, z: &Ball, prec: u32) -> Ball {
    let reciprocal = z.recip(prec);
    let series = asymptotic::series(s, z, prec)
        .mul_i64(s as i64, prec)
        .mul(&reciprocal, prec);
    let corrections = series
        .add(&Ball::from_f64(0.5), prec)
        .mul(&reciprocal, prec);
    if s == 1 {
        return corrections.sub(&z.ln(prec), prec);
    }
    let integral = Ball::one().div_i64(s as i64 - 1, prec);
    integral
        .add(&corrections, prec)
        .mul(&reciprocal.pow_u64(s - 1, prec), prec)
}

/// The sum of `(x + k)^-s` over `k >= 0`, or `-psi(x)` for `s = 1`; for `x > 0` and `s <= 2^30`.
pub(super) fn hurwitz(s: u64, x: &Exact, prec: u32) -> Ball {
    let work = prec + s.ilog2() + prec.ilog2();
    let x = Ratio::new(x, work);
    let start = x.to_f64();
    let shift = 2.0 * libm::ceil((asymptotic::threshold(s, work) - start).max(0.0) / 2.0);
    // For a large s the terms themselves soon fall below 2^-work of the first.
    let enough = start.max(1e-300) * libm::expm1(f64::from(work + 2) * LN_2 / s as f64) + 1.0;
    if s > 1 && enough < shift {
        let z = x.plus(enough as u64, work);
        // The rest is at most its first term and the integral from there.
        let rest = z
            .pow_u64(s, 64)
            .recip(64)
            .abs_upper()
            .mul(z.div_i64(s as i64 - 1, 64).abs_upper().add(Mag::ONE));
        return head(s, &x, enough as u64, work).widened(claim("zeta terms", rest));
    }
    head(s, &x, shift as u64, work).add(&tail(s, &x.plus(shift as u64, work), work), work)
}
