//! Exponentials, logarithms and powers of balls. Each may lose up to 10 bits of its precision.

mod tabled;
mod taylor;

use std::f64::consts::LOG2_E;

use super::ball::MAX_EXP;
use super::constants::{ln2, pi};
use super::{Ball, Mag, limb_count};

/// Calls the instance of a kernel for a number of limbs from 1 to 8, or else evaluates `$long`.
macro_rules! by_limb_count {
    ($count:expr, $($kernel:ident)::+($($argument:expr),*), $long:expr) => {
        match $count {
            1 => $($kernel)::+::<1>($($argument),*),
            2 => $($kernel)::+::<2>($($argument),*),
            3 => $($kernel)::+::<3>($($argument),*),
            4 => $($kernel)::+::<4>($($argument),*),
            5 => $($kernel)::+::<5>($($argument),*),
            6 => $($kernel)::+::<6>($($argument),*),
            7 => $($kernel)::+::<7>($($argument),*),
            8 => $($kernel)::+::<8>($($argument),*),
            _ => $long,
        }
    };
}
pub(crate) use by_limb_count;

/// The limbs in which a fixed-point kernel gives `prec` bits of a result near `2^exponent`.
fn limbs_for(prec: u32, exponent: i64) -> usize {
    limb_count(prec + (-exponent - 3).clamp(0, 1024) as u32)
}

fn tabled_exp(x: &Ball, count: usize) -> Option<Ball> {
    by_limb_count!(count, tabled::exp(x), None)
}

fn tabled_ln(x: &Ball, count: usize) -> Option<Ball> {
    by_limb_count!(count, tabled::ln(x), None)
}

/// `e^midpoint`, for a midpoint of at most 2^59 in size.
fn exp_of_mid(x: &Ball, prec: u32) -> Ball {
    if x.exponent() <= tabled::MAX_EXPONENT
        && let Some(value) = tabled_exp(x, limb_count(prec))
    {
        return value;
    }
    let twos = libm::round(x.to_f64() * LOG2_E) as i64;
    if twos == 0 {
        return taylor::exp_m1(&x.mid(), prec).add_i64(1, prec);
    }
    let work = prec + 64;
    x.mid()
        .sub(&ln2(work).mul_i64(twos, work), work)
        .exp(prec)
        .mul_2exp(twos)
}

/// `ln(1 + u)` for an exact `|u| <= 1/2`.
fn ln_1p_of_exact(u: &Ball, prec: u32) -> Ball {
    let count = limbs_for(prec, u.exponent());
    if count <= tabled::MAX_LIMBS {
        let x = u.add_i64(1, 64 * count as u32);
        if let Some(value) = tabled_ln(&x, count) {
            return value.widened(x.rad().mul_u64(3));
        }
    }
    taylor::ln_1p(u, prec)
}

/// `ln midpoint`, for a positive midpoint.
fn ln_of_mid(x: &Ball, prec: u32) -> Ball {
    let (words, _) = x.mid_limbs();
    let leading = words[words.len() - 1] >> 60;
    if matches!((x.exponent(), leading), (0, 15) | (1, 8)) {
        return ln_1p_of_exact(&x.mid().add_i64(-1, 64 * words.len() as u32), prec).round(prec);
    }
    tabled_ln(x, limb_count(prec)).unwrap_or_else(|| {
        let twos = x.exponent() - i64::from(leading < 11);
        let u = x.mid().mul_2exp(-twos).add_i64(-1, 64 * words.len() as u32);
        taylor::ln_1p(&u, prec).add(&ln2(prec + 8).mul_i64(twos, prec + 8), prec)
    })
}

impl Ball {
    /// Indeterminate beyond an argument of 2^59; a tiny ball about zero below -2^59.
    pub(crate) fn exp(&self, prec: u32) -> Self {
        if self.is_zero() {
            return Self::one();
        }
        if self.abs_upper() > Mag::pow2(59) {
            let vanishes = self.is_negative() && self.abs_lower() >= Mag::pow2(58);
            return if vanishes {
                Self::around_zero(Mag::pow2(-MAX_EXP / 4))
            } else {
                Self::indeterminate()
            };
        }
        if self.rad() > Mag::ONE {
            let highest = self.mid().add(&Self::from_mag(self.rad()), 128);
            return Self::around_zero(highest.exp(64).abs_upper());
        }
        let value = exp_of_mid(self, prec);
        let spread = value.abs_upper().mul(self.rad().exp_m1());
        value.widened(spread)
    }

    pub(crate) fn exp_m1(&self, prec: u32) -> Self {
        if self.abs_upper() > Mag::ONE {
            return self.exp(prec).add_i64(-1, prec);
        }
        let value = match tabled_exp(self, limbs_for(prec, self.exponent())) {
            Some(value) => value.add_i64(-1, prec),
            None => taylor::exp_m1(&self.mid(), prec).round(prec),
        };
        // The slope is at most e.
        value.widened(self.rad().mul_u64(3))
    }

    pub(crate) fn ln(&self, prec: u32) -> Self {
        if !self.is_positive() {
            return Self::indeterminate();
        }
        let value = ln_of_mid(self, prec);
        if self.is_exact() {
            value
        } else {
            value.widened(self.rad().div(self.abs_lower()))
        }
    }

    pub(crate) fn ln_1p(&self, prec: u32) -> Self {
        if self.abs_upper() > Mag::pow2(-3) {
            return self.add_i64(1, prec).ln(prec);
        }
        // The slope is at most 8/7.
        ln_1p_of_exact(&self.mid(), prec)
            .round(prec)
            .widened(self.rad().mul_2exp(1))
    }

    /// `sin(pi x)` for `|x| <= 1/2`.
    pub(crate) fn sin_pi(&self, prec: u32) -> Self {
        if self.abs_upper() > Mag::from_parts(35, -6) {
            return Self::indeterminate();
        }
        let work = prec + 4;
        let t = self.mul(&pi(work), work);
        taylor::factorial_series(&t.square(work).neg(), |k| 2 * k * (2 * k + 1), work).mul(&t, prec)
    }

    /// `self^power` for a positive base.
    pub(crate) fn pow(&self, power: &Self, prec: u32) -> Self {
        // The product's absolute error becomes the relative error of the result.
        let size = power.exponent() + i64::from((self.exponent().unsigned_abs() + 1).ilog2());
        let work = prec + size.clamp(0, 64) as u32;
        self.ln(work).mul(power, work).exp(prec)
    }
}
