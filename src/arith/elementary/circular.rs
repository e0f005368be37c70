//! The sine, the cosine and the arctangent of balls (docs/proofs/special.md, "Elementary functions").

use std::f64::consts::FRAC_2_PI;

use crate::arith::bound::claim;
use crate::arith::constants::pi;
use crate::arith::hypergeometric::Series;
use crate::arith::{Ball, Mag, extra_bits};

/// Up to this precision the plain series of the sine is quicker than a square root.
const SHORT_BITS: u32 = 640;
/// An angle beyond 2 to this power is not reduced: its sine is anything from -1 to 1.
const MAX_ANGLE_BITS: i64 = 1 << 20;

/// `1 - cos r` for an exact `|r| <= 1`, from the series at `r / 2^h` and `h` doublings.
fn versine(r: &Ball, prec: u32) -> Ball {
    let reduced_bits = i64::from(prec.saturating_sub(SHORT_BITS / 4).isqrt() / 5);
    let halvings = (reduced_bits + r.exponent()).max(0);
    let work = prec + 4;
    let z = r.mul_2exp(-halvings).square(work).neg();
    let ratio = |k| (1, (2 * k + 1) * (2 * k + 2));
    let small = Series { z: &z, ratio }.convergent(work).mul(&z, work);
    let doubled = |v: Ball, _| v.mul_2exp(1).sub(&v.square(work), work).mul_2exp(1);
    (0..halvings).fold(small.neg().mul_2exp(-1), doubled)
}

fn sine_from_versine(r: &Ball, versine: &Ball, prec: u32) -> Ball {
    let square = versine.mul_2exp(1).sub(&versine.square(prec), prec);
    square.sqrt(prec).negated_if(r.mid_is_negative())
}

fn is_quick_by_series(r: &Ball, prec: u32) -> bool {
    prec <= SHORT_BITS || r.exponent() < -i64::from(prec.isqrt())
}

/// `sin r` for an exact `|r| <= 1`.
fn sine(r: &Ball, prec: u32) -> Ball {
    if !is_quick_by_series(r, prec) {
        return sine_from_versine(r, &versine(r, prec), prec);
    }
    let (z, ratio) = (&r.square(prec).neg(), |k| (1, 2 * k * (2 * k + 1)));
    Series { z, ratio }.convergent(prec).mul(r, prec)
}

/// An angle as `quarters * pi / 2 + rest`, give or take `error`, modulo a full turn.
struct Reduced {
    quarters: u64,
    /// Exact, and at most 1 in size.
    rest: Ball,
    error: Mag,
}

impl Reduced {
    fn new(x: &Ball, prec: u32) -> Option<Self> {
        if x.exponent() > MAX_ANGLE_BITS || x.rad() > Mag::pow2(-3) {
            return None;
        }
        let work = prec + 4 + extra_bits(x.exponent());
        let right_angle = || pi(work).mul_2exp(-1);
        let (turns, quarters) = if x.exponent() < 40 {
            let turns = libm::round(x.to_f64() * FRAC_2_PI) as i64;
            (Ball::from_i64(turns), turns as u64 % 4)
        } else {
            let quotient = x.mid().div(&right_angle(), work + 64);
            let (digits, twos) = quotient.add(&Ball::from_f64(0.5), work + 64).mid_parts();
            let turns = (digits << twos.max(0) as usize) >> (-twos).max(0) as usize;
            let quarters = u64::from(&turns & 3u8);
            (Ball::from_parts(turns, 0), quarters)
        };
        let rest = match turns.is_zero() {
            true => x.round(work),
            false => x.sub(&right_angle().mul(&turns, work), work),
        };
        (rest.abs_upper() <= Mag::ONE).then(|| Self {
            quarters,
            error: rest.rad(),
            rest: rest.mid(),
        })
    }

    /// The sine of the angle plus `ahead` right angles, from the one function of `rest` it needs.
    fn turned(
        &self,
        ahead: u64,
        sine: impl FnOnce() -> Ball,
        cosine: impl FnOnce() -> Ball,
    ) -> Ball {
        let quarters = self.quarters + ahead;
        let value = if quarters % 2 == 1 { cosine() } else { sine() };
        value
            .negated_if(quarters % 4 >= 2)
            .widened(claim("slope of sin", self.error))
    }
}

fn turned_sine(x: &Ball, ahead: u64, prec: u32) -> Ball {
    let Some(angle) = Reduced::new(x, prec) else {
        return any_sine(x);
    };
    let cosine = || Ball::one().sub(&versine(&angle.rest, prec), prec);
    angle.turned(ahead, || sine(&angle.rest, prec), cosine)
}

fn any_sine(x: &Ball) -> Ball {
    Ball::around_zero(if x.is_finite() {
        Mag::ONE
    } else {
        Mag::INFINITY
    })
}

/// `atan t` by its series; indeterminate unless `|t| <= 1/2`.
fn small_arctangent(t: &Ball, prec: u32) -> Ball {
    if t.abs_upper() > Mag::pow2(-1) {
        return Ball::indeterminate();
    }
    let (z, ratio) = (&t.square(prec).neg(), |k| (2 * k - 1, 2 * k + 1));
    Series { z, ratio }.convergent(prec).mul(t, prec)
}

impl Ball {
    /// The sine. The error is absolute beyond the first octant, as it is for the cosine.
    pub(crate) fn sin(&self, prec: u32) -> Self {
        turned_sine(self, 0, prec)
    }

    pub(crate) fn cos(&self, prec: u32) -> Self {
        turned_sine(self, 1, prec)
    }

    pub(crate) fn sin_cos(&self, prec: u32) -> (Self, Self) {
        let Some(angle) = Reduced::new(self, prec) else {
            return (any_sine(self), any_sine(self));
        };
        let versine = versine(&angle.rest, prec);
        let sine = match angle.rest.exponent() < -i64::from(prec) {
            true => sine(&angle.rest, prec),
            false => sine_from_versine(&angle.rest, &versine, prec),
        };
        let cosine = Self::one().sub(&versine, prec);
        let turned = |ahead| angle.turned(ahead, || sine.clone(), || cosine.clone());
        (turned(0), turned(1))
    }

    /// The angle of the point `(x, self)`, above -pi and at most pi. Indeterminate if the balls
    /// hold the origin, cross the negative axis, or are wide.
    pub(crate) fn atan2(&self, x: &Self, prec: u32) -> Self {
        if !x.is_positive() && self.contains_zero() {
            let on_axis = self.is_zero() && x.is_negative();
            return if on_axis {
                pi(prec)
            } else {
                Self::indeterminate()
            };
        }
        if x.is_positive() && self.exponent() < x.exponent() - 24 {
            return small_arctangent(&self.div(x, prec), prec);
        }
        // Turning the point back by a double's angle leaves a short series.
        let scale = -self.exponent().max(x.exponent());
        let [rough_y, rough_x] = [self, x].map(|part| {
            let size = part.mul_2exp(scale).to_f64();
            libm::copysign(size, if part.mid_is_negative() { -1.0 } else { 1.0 })
        });
        let (guess, work) = (Self::from_f64(libm::atan2(rough_y, rough_x)), prec + 4);
        let (sine, cosine) = guess.sin_cos(work);
        let along = x.mul(&cosine, work).add(&self.mul(&sine, work), work);
        let across = self.mul(&cosine, work).sub(&x.mul(&sine, work), work);
        if !along.is_positive() {
            return Self::indeterminate();
        }
        let fewer = work.saturating_sub(44).max(64);
        guess.add(&small_arctangent(&across.div(&along, fewer), fewer), prec)
    }

    pub(crate) fn atan(&self, prec: u32) -> Self {
        self.atan2(&Self::one(), prec)
    }
}
