//! Hyperbolic functions of balls, in forms that do not cancel.

use crate::arith::Ball;
use crate::arith::cache::Cache;
use crate::arith::constants::cached;

pub(crate) fn ln10(prec: u32) -> Ball {
    static CACHE: Cache<Ball> = Cache::new();
    cached(&CACHE, prec, |prec| Ball::from_i64(10).ln(prec + 64))
}

impl Ball {
    /// Indeterminate beyond an argument of 2^59.
    pub(crate) fn sinh_cosh(&self, prec: u32) -> (Self, Self) {
        // With u = e^|x| - 1 and v = 1 - e^-|x|, they are (u + v) / 2 and 1 + (u - v) / 2.
        let u = self.abs().exp_m1(prec);
        let v = u.div(&u.add_i64(1, prec), prec);
        let sinh = u.add(&v, prec).mul_2exp(-1);
        let cosh = u.sub(&v, prec).mul_2exp(-1).add_i64(1, prec);
        (sinh.negated_if(self.mid_is_negative()), cosh)
    }

    pub(crate) fn asinh(&self, prec: u32) -> Self {
        let square = self.square(prec);
        let below = square.add_i64(1, prec).sqrt(prec).add_i64(1, prec);
        let excess = self.abs().add(&square.div(&below, prec), prec);
        excess.ln_1p(prec).negated_if(self.mid_is_negative())
    }
}
