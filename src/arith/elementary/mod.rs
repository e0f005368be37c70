//! Exponentials, logarithms and the sine of balls. Each may lose up to 12 bits of its precision.

mod circular;
mod halving;
mod hyperbolic;
mod tabled;
mod taylor;

use std::f64::consts::LOG2_E;

pub(crate) use hyperbolic::ln10;

use super::ball::MAX_EXP;
use super::bound::claim;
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
    limb_count(prec + (-exponent - 3).clamp(0, i64::from(prec) + 1024) as u32)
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
    // x = twos ln 2 + r, with 0 < r < 3/4. A double's quotient is rough for a large x.
    let work = prec + 72;
    let reduce = |twos| x.mid().sub(&ln2(work).mul_i64(twos, work), work);
    let mut twos = libm::floor(x.to_f64() * LOG2_E - 1e-6) as i64;
    if x.exponent() > tabled::MAX_EXPONENT {
        twos += libm::floor(reduce(twos).to_f64() * LOG2_E - 1e-6) as i64;
    }
    let r = reduce(twos);
    let value = tabled_exp(&r, limb_count(prec)).unwrap_or_else(|| halving::exp(&r, prec));
    exp_about(value, r.rad()).mul_2exp(twos)
}

/// The exponential of a ball of radius `rad`, from that of its midpoint.
fn exp_about(value: Ball, rad: Mag) -> Ball {
    let spread = value.abs_upper().mul(rad.exp_m1());
    value.widened(claim("slope of exp", spread))
}

/// Whether `x` is so small that a plain series in it is the quickest way to `prec` bits.
fn is_tiny(x: &Ball, prec: u32) -> bool {
    x.exponent() < -i64::from(prec / 16).max(16)
}

/// `ln midpoint` within a few units of limb `count` after the point, or of its own if it is large.
fn absolute_ln(x: &Ball, count: usize) -> Ball {
    if count <= tabled::MAX_LIMBS {
        return tabled_ln(x, count).unwrap_or_else(Ball::indeterminate);
    }
    // A shorter logarithm, corrected through exp. Taking out the twos keeps both in range.
    let (prec, twos) = (64 * count as u32, x.exponent());
    let fraction = x.mid().mul_2exp(-twos);
    let guess = absolute_ln(&fraction, (count / 6).max(tabled::MAX_LIMBS)).mid();
    let d = fraction.mul(&guess.neg().exp(prec), prec).add_i64(-1, prec);
    let correction = taylor::ln_1p_series(&d, Mag::pow2(-i64::from(prec)), prec);
    guess
        .add(&correction, prec)
        .add(&ln2(prec).mul_i64(twos, prec), prec)
}

/// `ln(1 + u)` for an exact `|u| <= 1/8`.
fn ln_1p_of_exact(u: &Ball, prec: u32) -> Ball {
    let count = limbs_for(prec, u.exponent());
    if count > tabled::MAX_LIMBS && is_tiny(u, prec) {
        return taylor::ln_1p_series(u, u.abs_upper().mul_2exp(-i64::from(prec)), prec + 8);
    }
    let x = u.add_i64(1, 64 * count as u32);
    absolute_ln(&x, count).widened(x.rad().mul_2exp(1))
}

/// `ln midpoint`, for a positive midpoint.
fn ln_of_mid(x: &Ball, prec: u32) -> Ball {
    let [top] = x.leading_limbs();
    if matches!((x.exponent(), top >> 60), (0, 15) | (1, 8)) {
        let whole = 64 * x.mid_limbs().0.len() as u32;
        return ln_1p_of_exact(&x.mid().add_i64(-1, whole), prec).round(prec);
    }
    absolute_ln(x, limb_count(prec))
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
        exp_about(exp_of_mid(self, prec), self.rad())
    }

    pub(crate) fn exp_m1(&self, prec: u32) -> Self {
        if self.abs_upper() > Mag::ONE {
            return self.exp(prec).add_i64(-1, prec);
        }
        let count = limbs_for(prec, self.exponent());
        let value = if count > tabled::MAX_LIMBS && is_tiny(self, prec) {
            let x = self.mid();
            taylor::factorial_series(&x, |k| k + 1, prec + 4).mul(&x, prec)
        } else {
            exp_of_mid(self, 64 * count as u32).add_i64(-1, prec)
        };
        // The slope is at most e.
        value.widened(claim("slope of exp_m1", self.rad().mul_u64(3)))
    }

    pub(crate) fn ln(&self, prec: u32) -> Self {
        if !self.is_positive() {
            return Self::indeterminate();
        }
        let value = ln_of_mid(self, prec);
        if self.is_exact() {
            value
        } else {
            value.widened(claim("slope of ln", self.rad().div(self.abs_lower())))
        }
    }

    pub(crate) fn ln_1p(&self, prec: u32) -> Self {
        if self.abs_upper() > Mag::pow2(-3) {
            return self.add_i64(1, prec).ln(prec);
        }
        // The slope is at most 8/7.
        ln_1p_of_exact(&self.mid(), prec)
            .round(prec)
            .widened(claim("slope of ln_1p", self.rad().mul_2exp(1)))
    }

    /// `sin(pi x)` for `|x| <= 1/2`.
    pub(crate) fn sin_pi(&self, prec: u32) -> Self {
        if self.abs_upper() > Mag::from_parts(35, -6) {
            return Self::indeterminate();
        }
        // A long series is cut short by dividing the angle by a power of three, which fits a word.
        let triplings =
            (i64::from(prec.saturating_sub(512).isqrt() / 6) + self.exponent()).clamp(0, 39);
        let work = prec + 4 + 4 * u32::from(triplings > 0);
        let mut t = self.mul(&pi(work), work);
        if triplings > 0 {
            t = t.div_i64(3i64.pow(triplings as u32), work);
        }
        let sine = taylor::factorial_series(&t.square(work).neg(), |k| 2 * k * (2 * k + 1), work)
            .mul(&t, work);
        let tripled = |s: Self, _| s.mul(&s.square(work).mul_2exp(2).neg().add_i64(3, work), work);
        (0..triplings).fold(sine, tripled).round(prec)
    }
}
