//! The sine and cosine integrals, and Fresnel's.
//!
//! All four are integrals of `u^(h/2 - 1)` times `sin u` or `cos u`, with `h = 0` for the first
//! two and `h = 1` for Fresnel's.

use std::f64::consts::FRAC_PI_2;

use super::degrees::Angle;
use super::nearness::Size::Smaller;
use super::nearness::{
    absolutely, beside, exactly, negated_if, negligible_power, odd_near_zero, offset, rough,
};
use crate::arith::constants::pi;
use crate::arith::hypergeometric::{Series, bits_of_cancellation, reaches};
use crate::arith::{Ball, Enclosure, Exact};
use crate::gamma::euler;

/// The sum of `z^k / ((m + 2k)! (m + 2k + h/2))` over its first term, for `m + h >= 1`.
fn integrated_series(z: &Ball, m: i128, h: i128, prec: u32) -> Ball {
    let ratio = |k| {
        let j = m + 2 * k;
        match h {
            0 => (j - 2, j * j * (j - 1)),
            _ => (2 * j - 4 + h, (2 * j + h) * j * (j - 1)),
        }
    };
    Series { z, ratio }.convergent(prec)
}

/// `Si(x)`, or `Shi(x)`, within about `2^-prec` of its largest term.
pub(super) fn sine_series(x: &Ball, hyperbolic: bool, prec: u32) -> Ball {
    let z = x.square(prec + 16).negated_if(!hyperbolic);
    integrated_series(&z, 1, 0, prec).mul(x, prec)
}

/// The same for `Ci(x)` or `Chi(x)`.
pub(super) fn cosine_series(x: &Ball, hyperbolic: bool, prec: u32) -> Ball {
    let z = x.square(prec + 16).negated_if(!hyperbolic);
    let sum = integrated_series(&z, 2, 0, prec).mul(&z, prec).mul_2exp(-2);
    sum.add(&x.ln(prec).add(&euler(prec), prec), prec)
}

/// The integrals from `t` to infinity of the sine and the cosine, over `t^(h/2 - 1)`.
/// `None` unless the asymptotic series give `prec` bits.
fn tails(t: &Ball, (sine, cosine): (Ball, Ball), h: i128, prec: u32) -> Option<[Ball; 2]> {
    let most = reaches(t.to_f64(), prec)?;
    let reciprocal = t.recip(prec).mul_2exp(-1);
    let z = &reciprocal.square(prec).neg();
    let sum = |start: i128| {
        let ratio = |k| ((4 * k + start - 2) * (4 * k + start), 1);
        Series { z, ratio }.enveloping(most / 2, prec)
    };
    let f = sum(-h)?;
    let g = sum(2 - h)?
        .mul(&reciprocal, prec)
        .mul_i64(2 - h as i64, prec);
    Some([
        f.mul(&cosine, prec).add(&g.mul(&sine, prec), prec),
        g.mul(&cosine, prec).sub(&f.mul(&sine, prec), prec),
    ])
}

/// The integrals from `|x|` to infinity of `sin u / u` and `cos u / u`, where `x` is large.
fn tails_over_u(x: &Exact, prec: u32) -> Option<[Ball; 2]> {
    reaches(rough(x), prec)?;
    let t = absolutely(x, prec).abs();
    Some(tails(&t, t.sin_cos(prec), 0, prec)?.map(|tail| tail.div(&t, prec)))
}

pub(crate) fn si(x: &Exact, prec: u32) -> Enclosure {
    odd_near_zero(x, Smaller, prec).unwrap_or_else(|| {
        Enclosure::Ball(match tails_over_u(x, prec) {
            Some([tail, _]) => pi(prec)
                .mul_2exp(-1)
                .sub(&tail, prec)
                .negated_if(x.is_negative()),
            None => {
                let work = prec + bits_of_cancellation(rough(x));
                sine_series(&x.to_ball(work), false, work)
            }
        })
    })
}

/// For a positive `x`.
pub(crate) fn ci(x: &Exact, prec: u32) -> Enclosure {
    Enclosure::Ball(match tails_over_u(x, prec) {
        Some([_, tail]) => tail.neg(),
        None => {
            let work = prec + bits_of_cancellation(rough(x));
            cosine_series(&x.to_ball(work), false, work)
        }
    })
}

/// `|x|` and `pi x^2 / 2`.
fn with_phase(x: &Exact, prec: u32) -> (Ball, Ball) {
    let size = x.to_ball(prec).abs();
    let phase = size.square(prec).mul(&pi(prec), prec).mul_2exp(-1);
    (size, phase)
}

/// Fresnel's `S(|x|)` or `C(|x|)` as 1/2 less a tail, where `x` is large.
fn fresnel_by_tail(x: &Exact, is_sine: bool, prec: u32) -> Option<Enclosure> {
    let (size, phase) = with_phase(x, prec);
    let angle = Angle::new(&x.mul(x).mul(&Exact::from_i64(90)));
    let [of_sine, of_cosine] = tails(&phase, angle.sin_cos(prec), 1, prec)?;
    let tail = if is_sine { of_sine } else { of_cosine };
    let tail = tail.div(&size.mul(&pi(prec), prec), prec);
    Some(match tail.sign() {
        Some(sign) => offset(Exact::HALF, sign.is_gt(), &tail.abs(), prec),
        None => Enclosure::Ball(Exact::HALF.to_ball(64).sub(&tail, prec)),
    })
}

fn fresnel(x: &Exact, is_sine: bool, prec: u32) -> Enclosure {
    let rough_phase = FRAC_PI_2 * rough(x) * rough(x);
    let by_tail = reaches(rough_phase, prec).and_then(|_| fresnel_by_tail(x, is_sine, prec));
    let size = by_tail.unwrap_or_else(|| {
        let work = prec + bits_of_cancellation(rough_phase);
        let (size, phase) = with_phase(x, work);
        let sum = integrated_series(&phase.square(work).neg(), is_sine.into(), 1, work);
        let first = match is_sine {
            true => size.mul(&phase, prec).div_i64(3, prec),
            false => size,
        };
        Enclosure::Ball(sum.mul(&first, prec))
    });
    negated_if(size, x.is_negative())
}

pub(crate) fn fresnel_s(x: &Exact, prec: u32) -> Enclosure {
    if x.is_zero() {
        exactly(0)
    } else {
        fresnel(x, true, prec)
    }
}

pub(crate) fn fresnel_c(x: &Exact, prec: u32) -> Enclosure {
    // The series alternates, and its second term is below x^4 of the first.
    let Some(share) = negligible_power(x, 4, prec) else {
        return fresnel(x, false, prec);
    };
    if x.is_zero() {
        exactly(0)
    } else {
        beside(x.clone(), Smaller, share)
    }
}
