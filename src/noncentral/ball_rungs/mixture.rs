//! A Poisson mixture's sum: term by term where it is narrow, and by the trapezoidal rule where it
//! is wide, so that the time does not grow with its width.

use std::f64::consts::{LN_2, PI};

use super::central::{Central, Terms};
use super::quantities::{Distribution, ln_of_sum};
use crate::arith::bound::claim;
use crate::arith::{Ball, Exact, Mag, Scaled, add_absolutely, extra_bits};
use crate::gamma::ln_gamma_of;

/// The weights are exp(-mean) mean^j / j! for j = `first`, `first` + 1 and so on.
#[derive(Clone)]
pub(crate) struct Mixture {
    central: Central,
    mean: Exact,
    first: Exact,
}

/// A bound on the sum of log-concave terms beyond the last, given the one before it.
pub(super) fn beyond(last: &Ball, before: &Ball) -> Mag {
    let last = last.abs_upper();
    last.mul(last).div(before.abs_lower().sub_lower(last))
}

/// exp(`ln` - `unit`).
pub(super) fn relative(ln: &Ball, unit: &Ball, prec: u32) -> Ball {
    Scaled::new(add_absolutely(ln, &unit.neg(), prec), Ball::one()).value(prec)
}

impl Mixture {
    /// With the shape 0 the first term is a mass at 0, which is kept apart.
    pub(crate) fn new(central: Central, mean: Exact) -> Self {
        let first = if central.a.is_zero() {
            Exact::ONE
        } else {
            Exact::ZERO
        };
        Self {
            central,
            mean,
            first,
        }
    }

    /// The same, over j = 1/2, 3/2 and so on.
    pub(super) fn of_halves(&self) -> Self {
        Self {
            first: Exact::HALF,
            ..self.clone()
        }
    }

    /// The logarithm of the weight at j times `ln`'s number.
    fn weighted(&self, ln: &Ball, j: &Exact, bits: u32) -> Ball {
        let size = j.add(&self.mean).log2_bounds().1;
        let work = bits + 24 + extra_bits(size);
        let mean = self.mean.to_ball(work);
        let power = mean.ln(work).mul(&j.to_ball(work), work);
        let weight = power
            .sub(&mean, work)
            .sub(&ln_gamma_of(&j.add(&Exact::ONE), work), work);
        add_absolutely(&weight, ln, bits + 4)
    }

    /// About the index of the greatest term: well within the width of the sum, however far out.
    pub(super) fn peak(&self, terms: Terms) -> Ball {
        let prec = 64
            + extra_bits(self.mean.log2_bounds().1)
            + extra_bits(self.central.growth(32)[0].exponent()) / 2;
        let ([c, x], mean) = (self.central.growth(prec), self.mean.to_ball(prec));
        let half = self
            .central
            .a
            .to_ball(prec)
            .sub(&mean.mul(&x, prec), prec)
            .mid()
            .mul_2exp(-1);
        let product = mean.mul(&c, prec);
        let far = half
            .square(prec)
            .add(&product, prec)
            .sqrt(prec)
            .add(&half.abs(), prec);
        let peak = if half.mid_is_negative() {
            far
        } else {
            product.div(&far, prec)
        };
        let is_past_mean = peak.sub(&mean, prec).is_positive();
        match (terms, is_past_mean) {
            (Terms::LowerTails, true) | (Terms::UpperTails, false) => mean.mid(),
            _ => peak.mid(),
        }
    }

    /// What the bound on the terms toward 0 is multiplied by: a lower tail with b < 1 is
    /// log-concave only up to this factor.
    fn slack(&self, terms: Terms) -> Mag {
        match &self.central.b {
            Some(b) if terms == Terms::LowerTails && *b < Exact::ONE => b
                .add(&self.central.a)
                .recip()
                .to_ball(32)
                .abs_upper()
                .add(Mag::ONE),
            _ => Mag::ONE,
        }
    }

    pub(super) fn ln_sum(&self, terms: Terms, bits: u32) -> Ball {
        let (peak, nats) = (self.peak(terms), f64::from(bits) * LN_2 + 4.0);
        if peak.to_f64() > nats * nats * nats / 8.0 + 100.0 * nats {
            self.by_trapezoids(terms, &peak, nats, bits + 4)
        } else {
            self.by_recurrence(terms, peak.to_f64(), nats, bits + 4)
        }
    }

    /// As on the first rung: downward for the lower tail, and upward otherwise.
    pub(super) fn by_recurrence(&self, terms: Terms, peak: f64, nats: f64, bits: u32) -> Ball {
        let (down, reach) = (terms == Terms::LowerTails, (2.0 * nats * peak).sqrt() + 2.0);
        let mut index = if down {
            peak + reach + nats * 0.7
        } else {
            (peak - reach).max(0.0)
        } as i64;
        let start = self.first.add(&Exact::from_i64(index));
        let work = bits + 12 + libm::log2(2.0 * reach + nats) as u32;
        let ln_start = self.central.ln(terms, &start, bits);
        let mut f = match terms {
            Terms::FrontFactors => Ball::one(),
            _ => relative(
                &self.central.ln(Terms::FrontFactors, &start, bits),
                &ln_start,
                work,
            ),
        };
        let [c, x] = self.central.growth(work);
        let [a, mean, first] =
            [&self.central.a, &self.mean, &self.first].map(|exact| exact.to_ball(work));
        let (mut term, mut sum, slack) = (Ball::one(), Ball::one(), self.slack(terms));
        let (mut behind, mut ahead) = ((!down && index == 0).then_some(Mag::ZERO), Mag::INFINITY);
        while ahead > sum.abs_lower().mul_2exp(-i64::from(bits)) && sum.rel_accuracy_bits() > 0 {
            let lesser = first.add_i64(index - i64::from(down), work);
            let (alpha, beta) = (a.add(&lesser, work), x.mul(&lesser, work).add(&c, work));
            let greater = lesser.add_i64(1, work);
            let (ratio, alpha, beta) = match down {
                true => (greater.div(&mean, work), beta, alpha),
                false => (mean.div(&greater, work), alpha, beta),
            };
            let g = f.mul(&ratio, work).div(&alpha, work);
            f = g.mul(&beta, work);
            let next = match terms {
                Terms::FrontFactors => f.clone(),
                _ => term.mul(&ratio, work).add(&g, work),
            };
            index += if down { -1 } else { 1 };
            behind.get_or_insert_with(|| beyond(&term, &next).mul_u64(2));
            ahead = if index == 0 {
                Mag::ZERO
            } else {
                beyond(&next, &term).mul(slack)
            };
            sum = sum.add(&next, work);
            term = next;
        }
        let sum = sum.widened(claim("mixture", ahead.add(behind.unwrap_or(Mag::INFINITY))));
        self.weighted(&Scaled::new(ln_start, sum).ln(bits), &start, bits)
    }

    /// Every hth term, times h. The terms are analytic in j, and vary on the scale of its root.
    pub(super) fn by_trapezoids(&self, terms: Terms, peak: &Ball, nats: f64, bits: u32) -> Ball {
        let least_share = 1.0 - 2.4 * (nats / peak.to_f64()).sqrt();
        let spacing = peak
            .sqrt(64)
            .mul(&Ball::from_f64(PI * (least_share / nats).sqrt()), 64);
        let h = Exact::from_midpoint(&spacing)
            .mul_2exp(-1)
            .floor()
            .mul_2exp(1)
            .sub(&Exact::ONE);
        let centre = Exact::from_midpoint(peak).floor().add(&self.first);
        let ln_term = |j: &Exact| self.weighted(&self.central.ln(terms, j, bits), j, bits);
        let (work, ln_centre) = (bits + 16, ln_term(&centre));
        let unit = ln_centre.mid();
        let middle = relative(&ln_centre, &unit, work);
        let (mut sum, mut ends, mut least) = (middle.clone(), Mag::ZERO, centre.clone());
        for (step, slack) in [(h.clone(), Mag::ONE), (h.neg(), self.slack(terms))] {
            let (mut j, mut term, mut end) = (centre.clone(), middle.clone(), Mag::INFINITY);
            while end > sum.abs_lower().mul_2exp(-i64::from(bits)) {
                j = j.add(&step);
                if j < h.mul_2exp(1) || sum.rel_accuracy_bits() <= 0 {
                    return Ball::indeterminate();
                }
                let next = relative(&ln_term(&j), &unit, work);
                end = beyond(&next, &term)
                    .add(next.abs_upper())
                    .mul(slack)
                    .mul_u64(3);
                sum = sum.add(&next, work);
                term = next;
            }
            (ends, least) = (ends.add(end), j);
        }
        // The rule errs by less than 8 exp(-π^2 j / h^2), for a j to the left of the sum.
        let exponent = least
            .sub(&h)
            .div(&h.mul(&h))
            .to_ball(32)
            .mul(&Ball::from_f64(-9.86), 32);
        let share = exponent.exp(32).abs_upper().mul_2exp(3);
        if share > Mag::ONE {
            return Ball::indeterminate();
        }
        let error = sum.abs_upper().add(ends).mul(share).add(ends);
        let sum = sum.widened(claim("trapezoids", error));
        Scaled::new(unit, sum.mul(&h.to_ball(work), work)).ln(bits)
    }

    /// For a whole b, the lower tail and the front factor are exp(-mean y) x^a times polynomials.
    /// Gives y and that factor, where it is rational.
    fn closed_form(&self, terms: Terms) -> Option<[Exact; 2]> {
        let Central { a, b, z } = &self.central;
        let (count, b) = b
            .as_ref()
            .and_then(|b| Some((b.to_i64().filter(|&count| count <= 64)?, b)))?;
        let (x, y) = (z.div(&z.add(b)), b.div(&z.add(b)));
        let power = x.checked_pow(a, 1 << 14)?;
        // Laguerre's polynomials at -mean x, times y^k, by their recurrence.
        let (shift, mut sum) = (a.add(&self.mean.mul(&x)), Exact::ZERO);
        let (mut before, mut term) = (Exact::ZERO, Exact::ONE);
        for k in (0..count).map(Exact::from_i64) {
            sum = sum.add(&term);
            let fall = before.mul(&y).mul(&k.add(a).sub(&Exact::ONE));
            let next = term
                .mul(&k.mul_2exp(1).add(&shift))
                .sub(&fall)
                .mul(&y)
                .div(&k.add(&Exact::ONE));
            (before, term) = (term, next);
        }
        let polynomial = if terms == Terms::FrontFactors {
            term.mul(b)
        } else {
            sum
        };
        Some([y, polynomial.mul(&power)])
    }
}

impl Distribution for Mixture {
    fn ln_tail(&self, upper: bool, bits: u32) -> Ball {
        let ln = self.ln_sum(
            if upper {
                Terms::UpperTails
            } else {
                Terms::LowerTails
            },
            bits + 2,
        );
        if upper || !self.central.a.is_zero() {
            return ln;
        }
        ln_of_sum(
            &ln,
            &self.weighted(&Ball::zero(), &Exact::ZERO, bits + 2),
            bits + 2,
        )
    }

    fn ln_front(&self, bits: u32) -> Ball {
        self.ln_sum(Terms::FrontFactors, bits)
    }

    fn is_above_mean(&self) -> bool {
        self.central.z > self.central.a.add(&self.mean)
    }

    fn rational_ln(&self, multiplier: Option<&Exact>) -> Option<Exact> {
        let [y, factor] =
            self.closed_form(multiplier.map_or(Terms::LowerTails, |_| Terms::FrontFactors))?;
        (factor.mul(multiplier.unwrap_or(&Exact::ONE)) == Exact::ONE)
            .then(|| self.mean.mul(&y).neg())
    }

    fn bit_size(&self) -> u64 {
        self.central.bit_size() + self.mean.bit_size()
    }
}
