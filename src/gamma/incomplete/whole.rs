//! The incomplete gamma functions of a whole `a`, which are real for a negative `x` too
//! (docs/proofs/special.md, "Wider domains").

use super::{Arguments, Tail, difference};
use crate::arith::hypergeometric::Series;
use crate::arith::{Ball, Exact, Scaled};
use crate::gamma::function::gamma_of;

/// The largest `a` that is taken with a negative `x`. The series can have `sqrt(a prec)` terms.
pub(crate) const MAX_WHOLE: i64 = 1_000_000;

impl Arguments<'_> {
    /// `a`, if this file has the method for these arguments.
    pub(super) fn whole(&self, tail: Tail, prec: u32) -> Option<i64> {
        let is_short = |a| tail == Tail::Upper && a <= i64::from(prec / 8);
        let a = self.a.to_i64()?;
        (a > 0 && (self.x.is_negative() || is_short(a))).then_some(a)
    }

    /// `factor e^-x`.
    pub(super) fn decayed(&self, factor: Ball, prec: u32) -> Scaled {
        let x = self.x.to_ball(prec + self.x.log2_bounds().1.max(0) as u32);
        Scaled::new(x.neg(), factor)
    }

    pub(super) fn of_whole(&self, a: i64, tail: Tail, prec: u32) -> Scaled {
        let work = prec + a.ilog2() + 2;
        let (x, order) = (self.x.to_ball(work), i128::from(a));
        let (direct, sum) = if self.x.is_negative() && self.x.abs() <= Exact::from_i64(a) {
            let (z, ratio) = (&x, |k| (1, order + k));
            let sum = Series { z, ratio }.enveloping(u64::MAX, work);
            (
                Tail::Lower,
                sum.map(|sum| sum.mul(&x, work).div_i64(a, work)),
            )
        } else {
            let (z, ratio) = (&x.recip(work), |k| (order - k, 1));
            let series = Series { z, ratio };
            let sum = match self.x.is_negative() {
                true => series.enveloping(a as u64, work),
                false => Some(series.finite(a as u64, work).sum),
            };
            (Tail::Upper, sum)
        };
        let sum = sum.unwrap_or_else(Ball::indeterminate);
        let value = self.decayed(sum.mul(&x.pow_u64(a as u64 - 1, work), work), work);
        if tail == direct {
            value
        } else {
            difference(gamma_of(self.a, work), value, work)
        }
    }

    /// `Gamma(a, x) / x^a` for a whole `a`, which is the exponential integral of order `1 - a`.
    pub(crate) fn exponential_integral(&self, prec: u32) -> Scaled {
        if let Some(a) = self.whole(Tail::Upper, prec) {
            let power = self.x.to_ball(prec + a.ilog2()).pow_u64(a as u64, prec);
            return self.of_whole(a, Tail::Upper, prec).div(&power.into(), prec);
        }
        if let Some(factor) = self.upper_factor(prec) {
            return self.decayed(factor, prec);
        }
        if let Some(a @ ..=0) = self.a.to_i64() {
            let work = prec + self.bits_lost(0.5 + a as f64);
            return self.decayed(self.factor_at_pole(a.unsigned_abs(), work), prec);
        }
        let front = self.front_times(Ball::one(), prec);
        self.upper(prec)
            .div(&front, prec)
            .mul(&self.decayed(Ball::one(), prec), prec)
    }
}
