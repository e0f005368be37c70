//! The noncentral t distribution from two mixtures, one over the whole and one over the half numbers.

use super::central::{Central, Terms};
use super::mixture::Mixture;
use super::opposite_signs::{Integral, ln_normal_tail};
use super::quantities::{Distribution, ln_combined, ln_of_sum};
use crate::arith::constants::ln2;
use crate::arith::{Ball, Exact, add_absolutely};
use crate::beta::ball_rungs::{FrontFactor, Point};
use crate::ladder::absolute::within;

/// With a finite df and an ncp that is not zero.
pub(crate) struct Student {
    /// Half of df.
    b: Exact,
    /// Both are negated if t was negative, and then the tails are exchanged.
    ncp: Exact,
    t: Exact,
    exchanged: bool,
}

impl Student {
    pub(crate) fn new(df: &Exact, ncp: Exact, t: &Exact) -> Self {
        let exchanged = t.is_negative();
        let ncp = if exchanged { ncp.neg() } else { ncp };
        Self {
            b: df.mul_2exp(-1),
            ncp,
            t: t.abs(),
            exchanged,
        }
    }

    /// What the front is multiplied by to give the density.
    pub(crate) fn multiplier(&self) -> Exact {
        if self.t.is_zero() {
            Exact::ONE
        } else {
            self.t.recip().mul_2exp(1)
        }
    }

    fn mean(&self) -> Exact {
        self.ncp.mul(&self.ncp).mul_2exp(-1)
    }

    /// Half the sum of the two mixtures, or half their difference for a negative ncp.
    fn ln_mixtures(&self, terms: Terms, mut bits: u32) -> Ball {
        let opposite = self.ncp.is_negative();
        if opposite {
            let integral = Integral::new(
                &self.b,
                &self.ncp.neg(),
                &self.t,
                terms == Terms::UpperTails,
            );
            let lost = integral.cancellation();
            if lost > f64::from(6 * bits + 400) {
                return integral.ln(bits);
            }
            bits += lost as u32 + 8;
        }
        let z = self.t.mul(&self.t).mul_2exp(-1);
        let even = Mixture::new(
            Central {
                a: Exact::HALF,
                b: Some(self.b.clone()),
                z,
            },
            self.mean(),
        );
        let [even, odd] = [&even, &even.of_halves()].map(|mixture| mixture.ln_sum(terms, bits + 2));
        let ln = if opposite {
            ln_combined(&even, &odd, true, bits)
        } else {
            ln_of_sum(&even, &odd, bits)
        };
        add_absolutely(&ln, &ln2(bits + 4).neg(), bits + 4)
    }
}

impl Distribution for Student {
    fn ln_tail(&self, upper: bool, bits: u32) -> Ball {
        let upper = upper != self.exchanged;
        if self.t.is_zero() {
            ln_normal_tail(
                &if upper {
                    self.ncp.neg()
                } else {
                    self.ncp.clone()
                },
                bits,
            )
        } else if upper {
            self.ln_mixtures(Terms::UpperTails, bits)
        } else if self.ncp.is_negative() {
            ln_combined(
                &Ball::zero(),
                &self.ln_mixtures(Terms::UpperTails, bits),
                true,
                bits,
            )
        } else {
            ln_of_sum(
                &ln_normal_tail(&self.ncp, bits + 2),
                &self.ln_mixtures(Terms::LowerTails, bits),
                bits,
            )
        }
    }

    fn ln_front(&self, bits: u32) -> Ball {
        if !self.t.is_zero() {
            return self.ln_mixtures(Terms::FrontFactors, bits);
        }
        // The central density at 0, times the first weight.
        let central = FrontFactor::new(
            self.b.clone(),
            self.b.clone(),
            Point::new(Exact::HALF),
            Exact::TWO,
            true,
        );
        let ln = within(
            &mut central.times_root_of(self.b.mul_2exp(1).recip()),
            bits + 2,
        );
        add_absolutely(&ln, &self.mean().to_ball(bits + 48).neg(), bits + 2)
    }

    fn is_above_mean(&self) -> bool {
        (self.t > self.ncp) != self.exchanged
    }

    fn bit_size(&self) -> u64 {
        self.b.bit_size() + 2 * (self.ncp.bit_size() + self.t.bit_size())
    }
}
