//! The unregularized incomplete beta function, as a quantity to round.

use std::cmp::Ordering;

use super::arguments::{Arguments, Point};
use super::choice::Need;
use super::front_factor::Fronts;
use super::{expansion, rational, tail};
use crate::arith::{Ball, Enclosure, Exact, Quantity, Search, closeness_bits};
use crate::gamma::expansion::Beta;

/// `B_x(p,q) = B(p,q) I_x(p,q)`.
#[derive(Clone, Debug)]
pub(crate) struct Incomplete {
    p: Exact,
    q: Exact,
    point: Point,
}

impl Incomplete {
    pub(crate) fn new(p: Exact, q: Exact, x: Exact) -> Self {
        let point = Point::new(x);
        Self { p, q, point }
    }

    fn args(&self) -> Arguments<'_> {
        self.point.args(&self.p, &self.q)
    }

    /// A tiny `p` puts the value a hair from `1 / p`, and a tiny `x` a hair from `x^p / p`.
    fn compare_by_first_term(&self, boundary: &Exact, budget: u64) -> Option<Ordering> {
        let (scaled, order) = (boundary.mul(&self.p), Exact::ONE.cmp(&self.q));
        if scaled >= Exact::ONE && (order.is_le() || !self.point.high) {
            return Some(Ordering::Less);
        }
        let power = self.args().x().checked_pow(&self.p, budget)?;
        (order.is_ne() && power.cmp(&scaled) != order.reverse()).then_some(order)
    }
}

impl Quantity for Incomplete {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let (bits, tails) = (prec + 2, [true, false]);
        let (args, mut fronts) = (self.args(), Fronts::default());
        let tail = tail::evaluate(args, &mut fronts, Need { bits, tails }).lower();
        let value = tail.div(&fronts.reciprocal_beta(args, bits), bits + 2);
        if value.vanishes() {
            return Enclosure::underflow(Ordering::Greater);
        }
        Enclosure::Ball(value.value(bits))
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        let budget = (32 * boundary.stored_bits() + (1 << 16)).min(1 << 20);
        let exactly = || {
            rational::compare(
                self.args(),
                &boundary.div(&rational::beta(&self.p, &self.q, budget)?),
            )
        };
        self.compare_by_first_term(boundary, budget)
            .or_else(exactly)
    }

    fn expand(&mut self, search: &Search) -> Option<Ball> {
        let beta = Beta::new(&self.p, &self.q);
        expansion::integral(self.args(), search, &|e, integral, upper| match &beta {
            _ if !upper => e.value(integral),
            Some(beta) => e.difference(&beta.expand(e), integral),
            None => Ball::indeterminate(),
        })
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.args().bit_size())
    }
}
