//! Pi and ln 2, from arctangent series by binary splitting.

use dashu_int::IBig;

use super::bound::claim;
use super::cache::Cache;
use super::tables::{Entry, LN_2, LN_SQRT_2PI, QUARTER_PI};
use super::{Ball, Mag, limb_count};

/// `(t, b, q)` with `t / (b q) = sum of 1 / ((2k + 1) step^(k - from + 1))` over `from..to`.
fn split(step: &IBig, from: u64, to: u64) -> (IBig, IBig, IBig) {
    if to - from == 1 {
        return (IBig::ONE, IBig::from(2 * from + 1), step.clone());
    }
    let middle = from.midpoint(to);
    let (t1, b1, q1) = split(step, from, middle);
    let (t2, b2, q2) = split(step, middle, to);
    (t1 * &b2 * &q2 + t2 * &b1, b1 * b2, q1 * q2)
}

/// `atanh(1/n)` or `atan(1/n)` from that many terms, for `n >= 2`.
pub(super) fn arc_of_reciprocal(n: i64, hyperbolic: bool, terms: u64, prec: u32) -> Ball {
    let signed = if hyperbolic { n } else { -n };
    let (t, b, q) = split(&(IBig::from(n) * signed), 0, terms);
    // The rest is below n^-(2 terms + 1) / (1 - n^-2) < n^-(2 terms).
    let rest = Mag::ONE
        .div(Mag::from_parts_lower(n as u64, 0))
        .pow_u64(2 * terms);
    Ball::from_parts(t * signed, 0)
        .div(&Ball::from_parts(b * q, 0), prec)
        .widened(claim("arctangent series", rest))
}

fn machin(formula: &[(i64, i64)], hyperbolic: bool, prec: u32) -> Ball {
    let work = prec + 64;
    formula.iter().fold(Ball::zero(), |sum, &(weight, n)| {
        let terms = (f64::from(work) / (2.0 * libm::log2(n as f64))) as u64 + 2;
        let arc = arc_of_reciprocal(n, hyperbolic, terms, work);
        sum.add(&arc.mul_i64(weight, work), work)
    })
}

/// A constant kept in `cache`.
pub(crate) fn cached(cache: &Cache<Ball>, prec: u32, make: impl FnOnce(u32) -> Ball) -> Ball {
    cache.with(prec, make, |value| value.round(prec))
}

/// A constant: `entry * 2^twos` while that is long enough, and beyond that kept in `cache`.
pub(crate) fn tabled(
    (entry, twos): (&Entry, i64),
    cache: &Cache<Ball>,
    prec: u32,
    make: impl FnOnce(u32) -> Ball,
) -> Ball {
    if limb_count(prec) >= entry.len() {
        return cached(cache, prec, make);
    }
    let unit = twos - 64 * entry.len() as i64;
    Ball::from_limbs(entry, unit, false, Mag::pow2(unit), prec)
}

pub(crate) fn pi(prec: u32) -> Ball {
    static CACHE: Cache<Ball> = Cache::new();
    tabled((&QUARTER_PI, 2), &CACHE, prec, |prec| {
        machin(&[(48, 18), (32, 57), (-20, 239)], false, prec)
    })
}

pub(crate) fn ln2(prec: u32) -> Ball {
    static CACHE: Cache<Ball> = Cache::new();
    tabled((&LN_2, 0), &CACHE, prec, |prec| {
        machin(&[(18, 26), (-2, 4801), (8, 8749)], true, prec)
    })
}

/// `ln sqrt(2 pi)`.
pub(crate) fn ln_sqrt_2pi(prec: u32) -> Ball {
    static CACHE: Cache<Ball> = Cache::new();
    tabled((&LN_SQRT_2PI, 0), &CACHE, prec, |prec| {
        pi(prec + 64).mul_2exp(1).ln(prec + 64).mul_2exp(-1)
    })
}
