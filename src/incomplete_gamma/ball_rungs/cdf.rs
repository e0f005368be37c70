//! A tail of the gamma or the normal distribution, or its logarithm, as a quantity to round.

use std::cmp::Ordering;

use super::expansion;
use super::tail::{self, GUARD_BITS};
use crate::Options;
use crate::arith::expansion::Expansion;
use crate::arith::{Ball, Enclosure, Exact, Quantity, Search, closeness_bits};

/// `P(a,z)` or `Q(a,z)`, or the logarithm of either.
#[derive(Clone, Debug)]
pub(crate) struct Cdf {
    a: Exact,
    z: Exact,
    options: Options,
}

impl Cdf {
    pub(crate) fn new(a: Exact, z: Exact, options: Options) -> Self {
        Self { a, z, options }
    }
}

/// The order of `P(a,z)` against `value`, where its first term `z^a / a!`, which is greater, gives it.
pub(super) fn compare_lower(a: &Exact, z: &Exact, value: &Exact) -> Option<Ordering> {
    (tail::rational_power(a, z)?.div(a) <= *value).then_some(Ordering::Less)
}

impl Quantity for Cdf {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let (Options { upper, log, .. }, work) = (self.options, prec + GUARD_BITS);
        if upper && log && self.a == Exact::ONE {
            return Enclosure::Exact(self.z.neg());
        }
        let tail = tail::evaluate(&self.a, &self.z, work);
        Enclosure::of_tail(&tail.value, tail.upper != upper, log, work)
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        let Options { upper, log, .. } = self.options;
        (!upper && !log).then(|| compare_lower(&self.a, &self.z, boundary))?
    }

    fn expand(&mut self, search: &Search) -> Option<Ball> {
        let Options { upper, log, .. } = self.options;
        let finish = |e: Expansion, tail: &_, is_upper| e.of_tail(tail, is_upper != upper, log);
        expansion::tail(&self.a, &self.z, search, &finish)
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.a.bit_size() + self.z.bit_size())
    }
}

/// `Q(1/2,z) / 2`, the normal tail beyond `sqrt(2z)`, in the place of a lower tail.
#[derive(Clone, Debug)]
pub(crate) struct NormalTail {
    z: Exact,
    options: Options,
}

impl NormalTail {
    pub(crate) fn new(z: Exact, options: Options) -> Self {
        Self { z, options }
    }
}

impl Quantity for NormalTail {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let work = prec + GUARD_BITS;
        let both = tail::evaluate(&Exact::HALF, &self.z, work).on_side(true, work);
        let one = both.times(&Ball::from_f64(0.5), work);
        Enclosure::of_tail(&one, self.options.upper, self.options.log, work)
    }

    /// The tail is below a half, and can be a hair from it.
    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        let order = match self.options.upper {
            true => Ordering::Greater,
            false => Ordering::Less,
        };
        (!self.options.log && *boundary == Exact::HALF).then_some(order)
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.z.bit_size())
    }
}
