//! A tail of the beta distribution, or its logarithm, as a quantity to round.

use std::cmp::Ordering;

use super::arguments::{Arguments, Point};
use super::choice::Need;
use super::front_factor::Fronts;
use super::{expansion, rational, tail};
use crate::Options;
use crate::arith::{Ball, Enclosure, Exact, Quantity, Search, closeness_bits};

/// `I_x(p,q)` or `1 - I_x(p,q)`, or the logarithm of either.
#[derive(Clone, Debug)]
pub(crate) struct Cdf {
    p: Exact,
    q: Exact,
    point: Point,
    options: Options,
    /// Whether `I_x(p,q) / 2` stands for `I_x(p,q)`, as in Student's distribution.
    halved: bool,
}

impl Cdf {
    pub(crate) fn new(p: Exact, q: Exact, x: Exact, options: Options) -> Self {
        Self::at(p, q, Point::new(x), options)
    }

    pub(crate) fn at(p: Exact, q: Exact, point: Point, options: Options) -> Self {
        let halved = false;
        Self {
            p,
            q,
            point,
            options,
            halved,
        }
    }

    pub(crate) fn halved(self) -> Self {
        let halved = true;
        Self { halved, ..self }
    }

    fn args(&self) -> Arguments<'_> {
        self.point.args(&self.p, &self.q)
    }
}

impl Quantity for Cdf {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let Options { upper, log, .. } = self.options;
        // A logarithm near zero is as small as the other tail.
        let tails = if self.halved {
            [true, false]
        } else {
            [log || !upper, log || upper]
        };
        let need = Need { bits: prec, tails };
        let tail = tail::evaluate(self.args(), &mut Fronts::default(), need);
        if self.halved {
            let half = tail.lower().times(&Ball::from_f64(0.5), tail.prec);
            return Enclosure::of_tail(&half, upper, log, tail.prec);
        }
        Enclosure::of_tail(&tail.value(), tail.upper != upper, log, tail.prec)
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        let Options { upper, log, .. } = self.options;
        let against = |value: &Exact| rational::compare(self.args(), &value.mul_2exp(1));
        match (self.halved, upper, log) {
            (false, _, false) => rational::compare(self.args().mirrored_if(upper), boundary),
            (false, _, true) => rational::compare_ln(self.args().mirrored_if(upper), boundary),
            (true, false, false) => against(boundary),
            (true, true, false) => against(&Exact::ONE.sub(boundary)).map(Ordering::reverse),
            (true, true, true) => against(&boundary.neg())?.is_ge().then_some(Ordering::Less),
            (true, false, true) => None,
        }
    }

    fn expand(&mut self, search: &Search) -> Option<Ball> {
        let Options { upper, log, .. } = self.options;
        expansion::tail(
            self.args(),
            search,
            &|e, tail, is_upper| match self.halved {
                true => e.of_tail(&e.half_of_tail(tail, is_upper), upper, log),
                false => e.of_tail(tail, is_upper != upper, log),
            },
        )
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.args().bit_size())
    }
}
