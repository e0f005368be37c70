//! The unregularized incomplete beta function, as a quantity to round.

use std::cmp::Ordering;

use super::cdf::{closeness_bits, underflow};
use super::front::Fronts;
use super::rational;
use super::side::{Point, Side};
use super::tail::{self, Need};
use crate::arith::{Enclosure, Exact, Quantity};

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

    fn side(&self) -> Side<'_> {
        self.point.side(&self.p, &self.q)
    }
}

impl Quantity for Incomplete {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let (bits, tails) = (prec + 2, [true, false]);
        let (side, mut fronts) = (self.side(), Fronts::default());
        let tail = tail::evaluate(side, &mut fronts, Need { bits, tails }).lower();
        let value = tail.over(&fronts.reciprocal_beta(side, bits), bits);
        if value.vanishes() {
            return underflow(Ordering::Greater);
        }
        Enclosure::Ball(value.value(bits))
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        let budget = (32 * boundary.stored_bits() + (1 << 16)).min(1 << 20);
        let whole = rational::beta(&self.p, &self.q, budget)?;
        rational::compare(self.side(), &boundary.div(&whole))
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.side().bit_size())
    }
}
