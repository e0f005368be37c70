//! The far tail and the density of t where the point and ncp have opposite signs, so that the two
//! mixtures cancel. Each is the integral of a positive function, taken by the trapezoidal rule.
//!
//! With ncp = -μ and S^2 a gamma variable of mean 1 and shape b, the upper tail is the mean of the
//! normal tail at μ + t S. The density times t/2 is the mean of t S/2 times the normal density there.

use std::f64::consts::{LN_2, LOG2_E};

use super::mixture::{beyond, relative};
use crate::Options;
use crate::arith::constants::{ln_sqrt_2pi, ln2};
use crate::arith::{Ball, Exact, Mag, Scaled, add_absolutely, extra_bits};
use crate::gamma::ln_gamma_of;
use crate::incomplete_gamma::ball_rungs::NormalTail;
use crate::ladder::absolute::within;

/// The logarithm of the normal tail beyond w, which is not zero.
pub(super) fn ln_normal_tail(w: &Exact, bits: u32) -> Ball {
    let options = Options::new().upper(w.is_negative()).log(true);
    within(&mut NormalTail::new(w.mul(w).mul_2exp(-1), options), bits)
}

pub(super) struct Integral {
    b: Exact,
    mu: Exact,
    t: Exact,
    is_tail: bool,
}

impl Integral {
    pub(super) fn new(b: &Exact, mu: &Exact, t: &Exact, is_tail: bool) -> Self {
        Self {
            b: b.clone(),
            mu: mu.clone(),
            t: t.clone(),
            is_tail,
        }
    }

    /// The power of S in the integrand over ln S.
    fn power(&self) -> Exact {
        self.b
            .mul_2exp(1)
            .add(&Exact::from_i64((!self.is_tail).into()))
    }

    /// About the S at which the density's integrand is greatest, for -μ or else for +μ.
    fn peak(&self, opposite: bool, prec: u32) -> Ball {
        let [b, mu, t] = [&self.b, &self.mu, &self.t].map(|exact| exact.to_ball(prec));
        let (power, quadratic) = (
            b.mul_2exp(1).add_i64(1, prec),
            b.mul_2exp(1).add(&t.square(prec), prec),
        );
        let half = mu.mul(&t, prec).mul_2exp(-1);
        let far = half
            .square(prec)
            .add(&power.mul(&quadratic, prec), prec)
            .sqrt(prec)
            .add(&half, prec);
        if opposite {
            power.div(&far, prec)
        } else {
            far.div(&quadratic, prec)
        }
    }

    /// About how many bits the difference of the mixtures would lose, and seldom less.
    pub(super) fn cancellation(&self) -> f64 {
        let (mu, w) = (
            self.mu.to_ball(64).to_f64(),
            self.peak(false, 64).mul(&self.t.to_ball(64), 64).to_f64(),
        );
        let nats = if self.is_tail && w < mu {
            (mu + w) * (mu + w) / 2.0
        } else {
            2.0 * mu * w
        };
        nats * LOG2_E + libm::log2(mu + 2.0)
    }

    /// The logarithm of the integrand at ln S = v, but for a constant; and how much the logarithm of
    /// all but its power of S can still rise as v falls.
    fn ln_integrand(&self, v: &Ball, bits: u32, work: u32) -> (Ball, Mag) {
        let s = v.exp(work);
        let (reach, fall) = (
            s.mul(&self.t.to_ball(work), work),
            s.square(work).mul(&self.b.to_ball(work), work),
        );
        let w = reach.add(&self.mu.to_ball(work), work);
        let steepness = w.abs_upper().add(Mag::ONE);
        let normal = if self.is_tail {
            ln_normal_tail(&Exact::from_midpoint(&w), bits).widened(w.rad().mul(steepness))
        } else {
            w.square(work)
                .mul_2exp(-1)
                .add(&ln_sqrt_2pi(work), work)
                .neg()
        };
        let ln = v
            .mul(&self.power().to_ball(work), work)
            .sub(&fall, work)
            .add(&normal, work);
        (ln, reach.abs_upper().mul(steepness).add(fall.abs_upper()))
    }

    /// A spacing in ln S at which the rule errs by less than 4 exp(-`nats`) of the integral.
    fn spacing(&self, nats: f64) -> Ball {
        let (power, nats) = (self.power().to_ball(64), Ball::from_f64(nats));
        let height = nats.div(&power, 64).sqrt(64).mid();
        let height = if height.to_f64() < 0.6 {
            height
        } else {
            Ball::from_f64(0.6)
        };
        let growth = height
            .square(64)
            .mul_2exp(1)
            .neg()
            .ln_1p(64)
            .mul(&power, 64)
            .mul_2exp(-1);
        height
            .mul(&Ball::from_f64(6.28125), 64)
            .div(&nats.sub(&growth, 64), 64)
            .round(32)
            .mid()
    }

    /// The logarithm of the integral, within about `2^-bits`.
    pub(super) fn ln(&self, bits: u32) -> Ball {
        let size = self.b.add(&self.mu.mul(&self.mu)).log2_bounds().1;
        let (bits, work) = (bits + 4, bits + 48 + extra_bits(size));
        let (h, centre) = (
            self.spacing(f64::from(bits) * LN_2),
            self.peak(true, work).ln(work).mid(),
        );
        let (ln_centre, _) = self.ln_integrand(&centre, bits, work);
        let unit = ln_centre.mid();
        let middle = relative(&ln_centre, &unit, work);
        // Far to the left the integrand is a power of S, whose terms sum to this times the last.
        let geometric = h
            .mul(&self.power().to_ball(work), work)
            .exp_m1(work)
            .recip(work);
        let mut sum = middle.clone();
        for direction in [1, -1] {
            let mut term = middle.clone();
            for count in 1.. {
                let (ln, rise) = self.ln_integrand(
                    &centre.add(&h.mul_i64(direction * count, work), work),
                    bits,
                    work,
                );
                let next = relative(&ln, &unit, work);
                sum = sum.add(&next, work);
                let (mut rest, mut error) = (Ball::zero(), beyond(&next, &term));
                if direction < 0 && rise < Mag::ONE {
                    rest = next.mul(&geometric, work);
                    error = rest.abs_upper().mul(rise).mul_2exp(1);
                }
                let whole = sum.add(&rest, work);
                if error <= whole.abs_lower().mul_2exp(-i64::from(bits))
                    || whole.rel_accuracy_bits() <= 0
                {
                    sum = whole.widened(error);
                    break;
                }
                term = next;
            }
        }
        let error = sum.abs_upper().mul_2exp(3 - i64::from(bits));
        let mut factor = sum.widened(error).mul(&h, work);
        if !self.is_tail {
            factor = factor.mul(&self.t.to_ball(work), work).mul_2exp(-1);
        }
        let b = self.b.to_ball(work);
        let constant = b
            .ln(work)
            .mul(&b, work)
            .sub(&ln_gamma_of(&self.b, work), work)
            .add(&ln2(work), work);
        Scaled::new(add_absolutely(&unit, &constant, bits), factor).ln(bits)
    }
}
