//! A rational multiple of the front factor, or its logarithm: the densities of the distributions
//! that rest on the beta function (docs/proofs/beta.md, "Densities").

use std::cmp::Ordering;

use super::arguments::Point;
use super::front_factor::Fronts;
use super::rational;
use crate::arith::{Ball, Enclosure, Exact, Quantity, Scaled, Search, closeness_bits};
use crate::gamma::expansion::Beta;

/// The most bits of an exact value. One that is longer is no rounding boundary.
const MOST_BITS: u64 = 1 << 20;

/// `multiplier * x^p y^q / B(p,q)`, or its logarithm.
#[derive(Clone, Debug)]
pub(crate) struct FrontFactor {
    p: Exact,
    q: Exact,
    /// Without one, the powers are left out.
    point: Option<Point>,
    multiplier: Exact,
    /// The square of a further multiplier.
    radicand: Exact,
    log: bool,
    negated: bool,
}

impl FrontFactor {
    pub(crate) fn new(p: Exact, q: Exact, point: Point, multiplier: Exact, log: bool) -> Self {
        Self {
            point: Some(point),
            log,
            ..Self::ln_over_beta(p, q, multiplier)
        }
    }

    /// `ln(multiplier / B(p,q))`.
    pub(crate) fn ln_over_beta(p: Exact, q: Exact, multiplier: Exact) -> Self {
        Self {
            p,
            q,
            point: None,
            multiplier,
            radicand: Exact::ONE,
            log: true,
            negated: false,
        }
    }

    /// With the square root of `radicand` as a further multiplier.
    pub(crate) fn times_root_of(self, radicand: Exact) -> Self {
        Self { radicand, ..self }
    }

    /// Minus this logarithm.
    pub(crate) fn negated(self) -> Self {
        let negated = true;
        Self { negated, ..self }
    }

    fn scaled(&self, bits: u32) -> Scaled {
        let (centre, mut fronts) = (Point::new(Exact::HALF), Fronts::default());
        let front = match &self.point {
            Some(point) => fronts.at(point.args(&self.p, &self.q), bits),
            None => fronts.reciprocal_beta(centre.args(&self.p, &self.q), bits),
        };
        let root = self.radicand.to_ball(bits).sqrt(bits);
        front.times(&self.multiplier.to_ball(bits).mul(&root, bits), bits)
    }

    /// The value itself, where a whole shape and rational powers make it rational.
    fn rational(&self, budget: u64) -> Option<Exact> {
        let beta = rational::beta(&self.p, &self.q, budget)?;
        let mut value = self.multiplier.mul(&self.radicand.root(2)?).div(&beta);
        if let Some(point) = &self.point {
            let args = point.args(&self.p, &self.q);
            for args in [args, args.mirrored_if(true)] {
                value = value.mul(&args.x().checked_pow(args.p, budget)?);
            }
        }
        Some(value)
    }

    fn bit_size(&self) -> u64 {
        let point = self.point.as_ref().map_or(0, |at| at.lesser.bit_size());
        self.p.bit_size() + self.q.bit_size() + self.multiplier.bit_size() + point
    }

    /// A product far longer than the numbers given does not reduce to one as short as they are.
    fn budget(&self, boundary: &Exact) -> u64 {
        (16 * (boundary.stored_bits() + self.bit_size()) + (1 << 14)).min(MOST_BITS)
    }
}

impl Quantity for FrontFactor {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let work = prec + 4;
        let value = self.scaled(work);
        if !self.log {
            return value.enclosure(work);
        }
        let ln = value.ln(work).negated_if(self.negated);
        if ln.contains_zero() && self.rational(self.budget(&Exact::ONE)) == Some(Exact::ONE) {
            return Enclosure::Exact(Exact::ZERO);
        }
        Enclosure::Ball(ln)
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        if self.log {
            return None;
        }
        if !boundary.is_positive() {
            return Some(Ordering::Greater);
        }
        Some(self.rational(self.budget(boundary))?.cmp(boundary))
    }

    fn expand(&mut self, search: &Search) -> Option<Ball> {
        let beta = Beta::new(&self.p, &self.q)?;
        search.run(|e| {
            let root = self.radicand.to_ball(e.long).sqrt(e.long);
            let above = Scaled::from(self.multiplier.to_ball(e.long).mul(&root, e.long));
            let mut value = e.quotient(&above, &beta.expand(e));
            if let Some(point) = &self.point {
                let [x, y] = point.args(&self.p, &self.q).coordinates(e.long);
                value = e.product(
                    &value,
                    &e.product(&e.power(&x, &self.p), &e.power(&y, &self.q)),
                );
            }
            e.of_tail(&value, false, self.log).negated_if(self.negated)
        })
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.bit_size())
    }
}
