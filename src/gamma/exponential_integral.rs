//! The series of `Ein(x) = E1(x) + ln x + gamma`, which gives both `E1` and Euler's constant.

use std::f64::consts::{LN_2, LOG2_E};

use super::incomplete::{ein_of_ball, is_long};
use super::ratio::Ratio;
use super::series::partial_sum;
use crate::arith::bound::claim;
use crate::arith::cache::Cache;
use crate::arith::constants::tabled;
use crate::arith::tables::EULER;
use crate::arith::{Ball, Exact, Mag};

/// `-sum (-x)^k / (k k!)` over `k >= 1`, within about `2^-bits`, for a positive `x` of the order of `bits`.
fn ein(x: &Exact, bits: u32) -> Ball {
    let log2_x = x.log2();
    let size = libm::exp2(log2_x);
    // The terms rise to about e^x before they fall.
    let work = bits + (size * LOG2_E) as u32 + 16;
    if is_long(x) {
        return ein_of_ball(&x.to_ball(work), work);
    }
    let (mut count, mut log2_term) = (1, log2_x);
    while log2_term > -f64::from(bits) || count as f64 <= size + 1.0 {
        count += 1;
        log2_term += log2_x - libm::log2(count as f64);
    }
    let x = Ratio::new(x, work);
    let ratio = |k: u64| {
        (
            x.num.mul_i64(-(k as i64), work),
            x.den.mul_i64(((k + 1) * (k + 1)) as i64, work),
        )
    };
    let (sum, last) = partial_sum(count, work, ratio);
    // From k > x on, the terms alternate and fall.
    let x = x.plus(0, work);
    let rest = if x.add_i64(-(count as i64) - 2, 64).is_negative() {
        last.abs_upper()
    } else {
        Mag::INFINITY
    };
    sum.widened(claim("Ein series", rest)).mul(&x, work)
}

/// Euler's constant as `Ein(x) - ln x`, for `x >= 1`.
pub(super) fn euler_from(x: i64, work: u32) -> Ball {
    // 0 < E1(x) < e^-x.
    let neglected = Ball::from_i64(-x).exp(64).abs_upper();
    ein(&Exact::from_i64(x), work)
        .sub(&Ball::from_i64(x).ln(work + 16), work)
        .widened(claim("Euler's constant", neglected))
}

pub(crate) fn euler(prec: u32) -> Ball {
    static CACHE: Cache<Ball> = Cache::new();
    tabled((&EULER, 0), &CACHE, prec, |prec| {
        let work = prec + 16;
        euler_from((f64::from(work) * LN_2) as i64 + 1, work)
    })
}

/// `E1(x) = Gamma(0, x)`, for a positive `x` of the order of `prec` at most.
pub(super) fn e1(x: &Exact, prec: u32) -> Ball {
    let bits = prec + (libm::exp2(x.log2()) * LOG2_E) as u32 + prec.ilog2() + 8;
    ein(x, bits).sub(&x.to_ball(bits).ln(bits).add(&euler(bits), bits), prec)
}
