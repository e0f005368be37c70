//! A rational multiple of the front factor, or its logarithm: the densities of the distributions
//! that rest on the gamma function.

use std::cmp::Ordering;

use super::tail::{self, Distribution, GUARD_BITS};
use crate::arith::constants::ln_sqrt_2pi;
use crate::arith::expansion::{MOST_FACTORS, NearWhole};
use crate::arith::{Ball, Enclosure, Exact, Quantity, Scaled, Search, closeness_bits, extra_bits};
use crate::gamma::expansion;

/// `multiplier * z^a e^-z / Gamma(a)`, or its logarithm.
#[derive(Clone, Debug)]
pub(crate) struct FrontFactor {
    /// The shape and the multiplier. Without them, the number is `e^-z / sqrt(2 pi)`.
    terms: Option<[Exact; 2]>,
    z: Exact,
    log: bool,
}

impl FrontFactor {
    pub(crate) fn new(a: Exact, z: Exact, multiplier: Exact, log: bool) -> Self {
        let terms = Some([a, multiplier]);
        Self { terms, z, log }
    }

    /// The normal density at `sqrt(2z)`, where `z` may be zero.
    pub(crate) fn normal(z: Exact, log: bool) -> Self {
        let terms = None;
        Self { terms, z, log }
    }

    /// The number times `e^z`, where that is rational.
    fn rational_part(&self) -> Option<Exact> {
        let [a, multiplier] = self.terms.as_ref()?;
        Some(tail::rational_power(a, &self.z)?.mul(multiplier))
    }
}

impl Quantity for FrontFactor {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let work = prec + GUARD_BITS;
        let value = match &self.terms {
            Some([a, multiplier]) => Distribution::new(a.clone())
                .front(&self.z, work, 0)
                .times(&multiplier.to_ball(work), work),
            None => {
                let wide = work + extra_bits(self.z.log2_bounds().1);
                let fall = self.z.to_ball(wide).add(&ln_sqrt_2pi(work), wide);
                Scaled::new(fall.neg(), Ball::one())
            }
        };
        if !self.log {
            return value.enclosure(work);
        }
        let ln = value.ln(work);
        let rest = ln.add(&self.z.to_ball(work + extra_bits(ln.exponent())), work);
        if rest.contains_zero() && self.rational_part() == Some(Exact::ONE) {
            return Enclosure::Exact(self.z.neg());
        }
        Enclosure::Ball(ln)
    }

    /// A tiny `z` puts the number a hair below its rational part.
    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        (!self.log && self.rational_part()? <= *boundary).then_some(Ordering::Less)
    }

    fn expand(&mut self, search: &Search) -> Option<Ball> {
        let [a, multiplier] = self.terms.as_ref()?;
        let near = NearWhole::new(a, MOST_FACTORS)?;
        search.run(|e| {
            let z = self.z.to_ball(e.long);
            let rest = Scaled::new(z.neg(), multiplier.to_ball(e.long));
            let above = e.product(&e.power(&z, a), &rest);
            e.of_tail(
                &e.quotient(&above, &expansion::gamma(e, &near)),
                false,
                self.log,
            )
        })
    }

    fn max_extra_bits(&self) -> u32 {
        let terms: u64 = self.terms.iter().flatten().map(Exact::bit_size).sum();
        closeness_bits(terms + self.z.bit_size())
    }
}
