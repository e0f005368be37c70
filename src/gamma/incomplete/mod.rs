//! The incomplete gamma functions: the choice of method (docs/proofs/gamma.md).

mod expansion;
mod quadrature;
mod sums;
mod whole;

use std::f64::consts::{LN_2, LOG2_E};

use super::exponential_integral::e1;
use super::function::{gamma_of, split_at_integer};
use crate::arith::bound::claim;
use crate::arith::{Ball, Exact};
use crate::arith::{Scaled, add_absolutely};

pub(crate) use expansion::lower_series;
pub(crate) use sums::{ein_of_ball, is_long};
pub(super) use whole::MAX_WHOLE;

/// Which integral of `t^(a-1) e^-t`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tail {
    /// From 0 to `x`.
    Lower,
    /// From `x` to infinity.
    Upper,
}

/// `a`, and an `x` that is positive unless `a` is whole and positive.
pub(crate) struct Arguments<'a> {
    a: &'a Exact,
    x: &'a Exact,
    /// `x - a`.
    gap: Exact,
}

/// A series of more terms than this for each bit costs more than the quadrature.
const TERMS_PER_BIT: u64 = 6;

/// `left - right`, whichever is the larger.
fn difference(left: Scaled, right: Scaled, prec: u32) -> Scaled {
    if left.ln_abs(64).sub(&right.ln_abs(64), 64).mid_is_negative() {
        right.sub(&left, prec).negated_if(true)
    } else {
        left.sub(&right, prec)
    }
}

impl<'a> Arguments<'a> {
    pub(crate) fn new(a: &'a Exact, x: &'a Exact) -> Self {
        Self {
            a,
            x,
            gap: x.sub(a),
        }
    }

    /// `factor x^a e^-x`.
    fn front_times(&self, factor: Ball, prec: u32) -> Scaled {
        let size = self.a.log2() + libm::log2(self.x.log2().abs() + 1.0);
        let work = prec + 4 + size.max(0.0) as u32;
        let log = self
            .x
            .to_ball(work)
            .ln(work)
            .mul(&self.a.to_ball(work), work);
        let x = self.x.to_ball(prec + self.x.log2_bounds().1.max(0) as u32);
        Scaled::new(add_absolutely(&log, &x.neg(), prec), factor)
    }

    /// Whether the integrand falls by `2^-prec` within a fraction of `x`, as the quadrature needs.
    fn is_steep(&self, prec: u32) -> bool {
        let log2_fall = libm::log2(f64::from(prec + 16) * LN_2);
        if self.a.is_positive() {
            self.a.log2() > log2_fall + 4.0
        } else {
            self.gap.log2() > log2_fall + 1.0
        }
    }

    /// The power series over `x^a e^-x`, whatever its length, which is moderate unless `is_steep`.
    fn power_series(&self, prec: u32) -> Ball {
        let terms = sums::power_terms(self, prec, 64 * u64::from(prec));
        terms.map_or_else(Ball::indeterminate, |n| sums::power_series(self, n, prec))
    }

    /// The lower tail over `x^a e^-x`, for `0 < x <= a`.
    pub(crate) fn lower_factor(&self, prec: u32) -> Ball {
        if !self.is_steep(prec) {
            return self.power_series(prec);
        }
        match sums::power_terms(self, prec, TERMS_PER_BIT * u64::from(prec)) {
            Some(n) => sums::power_series(self, n, prec),
            None => quadrature::integrate(self, Tail::Lower, prec),
        }
    }

    /// The upper tail over `x^a e^-x`, if a method gives it directly.
    pub(crate) fn upper_factor(&self, prec: u32) -> Option<Ball> {
        if !self.gap.is_positive() {
            return None;
        }
        let limit = TERMS_PER_BIT * u64::from(prec);
        if let Some(n) = sums::asymptotic_terms(self, prec, limit) {
            return Some(sums::asymptotic_series(self, n, prec));
        }
        if self.a.is_negative()
            && let Some(n) = sums::recurrence_terms(self, prec, limit)
        {
            return Some(sums::recurrence(self, n, prec));
        }
        self.is_steep(prec)
            .then(|| quadrature::integrate(self, Tail::Upper, prec))
    }

    /// The lower tail, continued to a negative `a` that is no integer.
    fn continued_lower(&self, prec: u32) -> Scaled {
        let upper = match self.upper_factor(prec) {
            Some(factor) => self.front_times(factor, prec),
            // Near a pole, a + n in the series would cancel.
            None if split_at_integer(self.a).1.log2() < -12.0 => self.upper(prec),
            None => return self.front_times(self.power_series(prec + 32), prec),
        };
        difference(gamma_of(self.a, prec), upper, prec)
    }

    /// The lower tail, for any `a` but a pole.
    pub(crate) fn lower(&self, prec: u32) -> Scaled {
        if let Some(a) = self.whole(Tail::Lower, prec) {
            return self.of_whole(a, Tail::Lower, prec);
        }
        if self.a.is_negative() {
            return self.continued_lower(prec);
        }
        if !self.gap.is_positive() {
            return self.front_times(self.lower_factor(prec), prec);
        }
        // Here the upper tail is below half the whole, so the difference loses at most a bit.
        match self.upper_factor(prec) {
            Some(factor) => gamma_of(self.a, prec).sub(&self.front_times(factor, prec), prec),
            None => self.front_times(self.power_series(prec), prec),
        }
    }

    /// The upper tail.
    pub(crate) fn upper(&self, prec: u32) -> Scaled {
        if let Some(a) = self.whole(Tail::Upper, prec) {
            return self.of_whole(a, Tail::Upper, prec);
        }
        if let Some(factor) = self.upper_factor(prec) {
            return self.front_times(factor, prec);
        }
        if *self.a >= Exact::HALF {
            let work = if self.gap.is_positive() {
                prec + self.bits_lost(libm::exp2(self.a.log2()))
            } else {
                prec + 2
            };
            let lower = if self.gap.is_positive() {
                self.power_series(work)
            } else {
                self.lower_factor(work)
            };
            return gamma_of(self.a, work).sub(&self.front_times(lower, work), work);
        }
        // Neither steep nor far out, so a and x are both of the order of prec at most.
        let (pole, offset) = split_at_integer(self.a);
        let Some(n) = pole.to_i64().map(i64::unsigned_abs) else {
            return Ball::indeterminate().into();
        };
        let work = prec + self.bits_lost(0.5 - n as f64);
        if offset.log2() < -f64::from(prec + 24) {
            return Arguments::new(&pole, self.x).upper_beside_pole(n, &offset, work);
        }
        // Both terms have the pole, and a + n loses as many bits again.
        let work = work + (-2.0 * offset.log2()) as u32;
        gamma_of(self.a, work).sub(&self.front_times(self.power_series(work), work), work)
    }

    /// About `log2 (Gamma(a) / Gamma(a, x))`, from `Gamma(a, x) > x^a e^-x / (x + 1 + |a|)`.
    fn bits_lost(&self, a: f64) -> u32 {
        let x = libm::exp2(self.x.log2());
        let a_log2_x = if a > 0.0 && a <= 0.5 {
            0.0
        } else {
            (a - 0.5) * self.x.log2() + 0.5 * self.x.log2().max(0.0)
        };
        ((libm::lgamma(a) + x) * LOG2_E - a_log2_x + libm::log2(x + 1.0 + a.abs())).max(0.0) as u32
            + 8
    }

    /// The upper tail over `x^a e^-x`, where `a = -n`.
    fn factor_at_pole(&self, n: u64, prec: u32) -> Ball {
        let factor = e1(self.x, prec).mul(&self.x.to_ball(prec + 32).exp(prec), prec);
        if n == 0 {
            return factor;
        }
        let (sum, weight) = sums::recurrence_to_zero(self, n, prec + 16);
        weight.mul(&factor, prec).sub(&sum, prec)
    }

    /// `Gamma(a + offset, x)`, where `a = -n` and the offset is tiny or zero.
    pub(super) fn upper_beside_pole(&self, n: u64, offset: &Exact, prec: u32) -> Scaled {
        let (x, factor) = (self.x.to_ball(96), self.factor_at_pole(n, prec));
        // For a <= 1 the derivative of ln Gamma(a, x) in a is between ln x and ln(1 + x).
        let slope = x.ln(64).abs_upper().max(x.ln_1p(64).abs_upper());
        let change = factor
            .abs_upper()
            .mul(offset.to_ball(64).abs_upper().mul(slope).exp_m1());
        self.front_times(factor.widened(claim("beside a pole", change)), prec)
    }
}
