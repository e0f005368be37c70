//! Exponentials, logarithms and powers of balls.

use super::ball::MAX_EXP;
use super::constants::ln2;
use super::{Ball, Mag};

/// `e^x - 1` for `|x| <= 1`.
fn exp_m1_small(x: &Ball, prec: u32) -> Ball {
    let work = prec + 32;
    let halvings = (i64::from(prec.isqrt()) + x.exponent()).max(0);
    let t = x.mul_2exp(-halvings);
    let (mut sum, mut term) = (t.round(work), t.clone());
    for k in 2.. {
        term = term.mul(&t, work).div_i64(k, work);
        if term.abs_upper() <= t.abs_upper().mul_2exp(-i64::from(work)) {
            break;
        }
        sum = sum.add(&term, work);
    }
    sum = sum.widened(term.abs_upper().mul_2exp(1));
    (0..halvings).fold(sum, |y, _| y.mul(&y.add_i64(2, work), work))
}

/// `ln(1 + u)` for `|u| <= 1/2`.
fn ln_1p_small(u: &Ball, prec: u32) -> Ball {
    let work = prec + 32;
    let guess = if prec <= 100 {
        Ball::from_f64(libm::log1p(u.to_f64()))
    } else {
        ln_1p_small(u, prec / 3).mid()
    };
    let e = exp_m1_small(&guess, work);
    let d = u.sub(&e, work).div(&e.add_i64(1, work), work);
    let (mut sum, mut power) = (guess.add(&d, work), d.clone());
    for k in 2.. {
        power = power.mul(&d, work).neg();
        if power.abs_upper() <= u.abs_upper().mul_2exp(-i64::from(work)) {
            break;
        }
        sum = sum.add(&power.div_i64(k, work), work);
    }
    sum.widened(power.abs_upper())
}

impl Ball {
    pub(crate) fn exp(&self, prec: u32) -> Self {
        if self.abs_upper() > Mag::pow2(59) {
            let vanishes = self.is_negative() && self.abs_lower() >= Mag::pow2(58);
            return if vanishes {
                Self::around_zero(Mag::pow2(-MAX_EXP / 4))
            } else {
                Self::indeterminate()
            };
        }
        let work = prec + 96;
        let mut twos = (self.to_f64() / std::f64::consts::LN_2) as i64;
        let reduce = |twos| self.mid().sub(&ln2(work).mul_i64(twos, work), work);
        twos += (reduce(twos).to_f64() / std::f64::consts::LN_2) as i64;
        let value = exp_m1_small(&reduce(twos), prec)
            .add_i64(1, prec)
            .mul_2exp(twos);
        value.widen(value.abs_upper().mul(self.rad().exp_m1()))
    }

    pub(crate) fn exp_m1(&self, prec: u32) -> Self {
        if self.abs_upper() > Mag::ONE {
            return self.exp(prec + 2).add_i64(-1, prec);
        }
        exp_m1_small(&self.mid(), prec)
            .round(prec)
            .widened(self.rad().mul_u64(3))
    }

    pub(crate) fn ln(&self, prec: u32) -> Self {
        if !self.is_positive() {
            return Self::indeterminate();
        }
        let mut twos = self.exponent();
        twos -= i64::from(self.mul_2exp(-twos).to_f64() < 0.7);
        let u = self.mid().mul_2exp(-twos).add_i64(-1, prec + 32);
        let value = ln_1p_small(&u, prec).add(&ln2(prec + 32).mul_i64(twos, prec + 32), prec);
        value.widened(self.rad().div(self.abs_lower()))
    }

    pub(crate) fn ln_1p(&self, prec: u32) -> Self {
        if self.abs_upper() > Mag::pow2(-1) {
            return self.add_i64(1, prec + 4).ln(prec);
        }
        ln_1p_small(&self.mid(), prec)
            .round(prec)
            .widened(self.rad().mul_2exp(1))
    }

    /// `self^power` for a positive base.
    pub(crate) fn pow(&self, power: &Self, prec: u32) -> Self {
        // The product's absolute error becomes the relative error of the result.
        let size = power.exponent() + i64::from((self.exponent().unsigned_abs() + 1).ilog2());
        let work = prec + size.clamp(0, 64) as u32 + 4;
        self.ln(work).mul(power, work).exp(prec)
    }
}
