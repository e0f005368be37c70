//! Elementary functions of sparse sums. A hair from the point where a function is rational, its
//! series keeps the exact terms. Anywhere else the value is a ball.

use std::cmp::Ordering;

use super::sparse::Sparse;
use crate::arith::bound::claim;
use crate::arith::constants::pi;
use crate::arith::{Ball, Exact, Mag};

/// The last power in the series of a hair.
const DEGREE: i64 = 8;
/// The exponential of a number beyond two to this power is past every format, whatever multiplies it.
const FAR: i64 = 56;

fn factorial(k: i64) -> i64 {
    (1..=k).product()
}

/// 1, 0, -1, 0, ...: the cosine of `k` right angles.
fn quarter_cosine(k: i64) -> i64 {
    [1, 0, -1, 0][k.rem_euclid(4) as usize]
}

impl Sparse {
    fn has_series(&self) -> bool {
        self.precision.sparse && self.is_hair()
    }

    /// The power series whose coefficient `k` is a numerator over a denominator, at most 1 in size.
    fn series(&self, coefficient: impl Fn(i64) -> (i64, i64)) -> Self {
        let sum = (0..=DEGREE).rev().fold(self.whole(0), |sum, k| {
            let (above, below) = coefficient(k);
            sum * self + &(&self.whole(above) / below.max(1))
        });
        let omitted = self.ball().abs_upper().pow_u64(DEGREE as u64 + 1);
        sum.widened(claim("series of a hair", omitted.mul_2exp(1)))
    }

    fn by_ball(&self, function: impl Fn(&Ball, u32) -> Ball) -> Self {
        self.like(function(&self.ball(), self.precision.bits))
    }

    pub(super) fn pi(&self) -> Self {
        self.like(pi(self.precision.bits))
    }

    pub(super) fn indeterminate(&self) -> Self {
        self.like(Ball::indeterminate())
    }

    /// An integer within a little over a half of the number.
    pub(super) fn nearest_integer(&self) -> Exact {
        let ball = self.ball();
        if ball.exponent() < 0 {
            return Exact::ZERO;
        }
        Exact::from_midpoint(&ball).add(&Exact::HALF).floor()
    }

    /// Past every format, a power of two that is past them too stands for the value.
    pub(super) fn exp(&self) -> Self {
        if self.has_series() {
            return self.series(|k| (1, factorial(k)));
        }
        self.by_ball(|x, bits| match x.abs_lower() >= Mag::pow2(FAR) {
            true if x.is_negative() => Ball::one().mul_2exp(-2 << FAR),
            true => Ball::one().mul_2exp(2 << FAR),
            false => x.exp(bits),
        })
    }

    pub(super) fn exp_m1(&self) -> Self {
        if self.is_zero() {
            self.clone()
        } else if self.ball().abs_upper() > Mag::ONE {
            &self.exp() - 1
        } else {
            self.by_ball(Ball::exp_m1)
        }
    }

    pub(super) fn ln_1p(&self) -> Self {
        if self.is_zero() {
            self.clone()
        } else if self.has_series() {
            self.series(|k| (k.min(1) * quarter_cosine(2 * k - 2), k))
        } else {
            self.by_ball(Ball::ln_1p)
        }
    }

    pub(super) fn ln(&self) -> Self {
        match self.ball().exponent() {
            0 | 1 => (self - 1).ln_1p(),
            _ => self.by_ball(Ball::ln),
        }
    }

    pub(super) fn sin_cos(&self) -> (Self, Self) {
        if self.is_zero() {
            return (self.clone(), self.whole(1));
        }
        if self.has_series() {
            let shifted = |shift| self.series(|k| (quarter_cosine(k - shift), factorial(k)));
            return (shifted(1), shifted(0));
        }
        let (sine, cosine) = self.ball().sin_cos(self.precision.bits);
        (self.like(sine), self.like(cosine))
    }

    pub(super) fn sinh_cosh(&self) -> (Self, Self) {
        if self.has_series() {
            let of_parity = |parity| self.series(|k| ((k % 2 == parity).into(), factorial(k)));
            return (of_parity(1), of_parity(0));
        }
        let negative = self.seems_negative();
        let excess = self
            .plain(self.precision.bits)
            .negated_if(negative)
            .exp_m1();
        let reciprocal = excess.whole(1) / &(&excess + 1);
        let sinh = (&excess * &(&reciprocal + 1)).mul_2exp(-1);
        let cosh = &sinh + &reciprocal;
        (sinh.negated_if(negative), cosh)
    }

    pub(super) fn atan(&self) -> Self {
        if self.is_zero() {
            self.clone()
        } else if self.has_series() {
            self.series(|k| (quarter_cosine(k - 1), k))
        } else {
            self.by_ball(Ball::atan)
        }
    }

    /// The angle of the point (x, self), above -pi and up to pi.
    pub(super) fn atan2(&self, x: &Self) -> Self {
        let half_turn = |sign: Ordering| self.pi().negated_if(sign.is_lt());
        let is_steep = self.ball().exponent() > x.ball().exponent();
        match self.sign() {
            Some(sign) if is_steep => half_turn(sign).mul_2exp(-1) - &(x / self).atan(),
            Some(sign) if x.seems_negative() => half_turn(sign) + &(self / x).atan(),
            _ if x.seems_negative() => self.indeterminate(),
            _ => (self / x).atan(),
        }
    }
}
