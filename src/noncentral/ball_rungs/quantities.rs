//! A noncentral tail or density, or its logarithm, as a quantity to round.

use std::cmp::Ordering;

use crate::Options;
use crate::arith::{Ball, Enclosure, Exact, Quantity, Scaled, add_absolutely, closeness_bits};

/// A distribution at a point. Logarithms are within about `2^-bits`.
pub(crate) trait Distribution {
    fn ln_tail(&self, upper: bool, bits: u32) -> Ball;

    /// The density is a rational multiple of this number.
    fn ln_front(&self, bits: u32) -> Ball;

    /// A guess at whether the upper tail is the lesser.
    fn is_above_mean(&self) -> bool;

    /// The logarithm of the lower tail, or of the density that has this multiplier, if it is rational.
    fn rational_ln(&self, _multiplier: Option<&Exact>) -> Option<Exact> {
        None
    }

    /// The bits that the arguments take when multiplied out.
    fn bit_size(&self) -> u64;
}

/// ln(e^`larger` - e^`smaller`), or the same with a plus.
pub(super) fn ln_combined(larger: &Ball, smaller: &Ball, subtract: bool, bits: u32) -> Ball {
    let ratio = Scaled::new(
        add_absolutely(smaller, &larger.neg(), bits + 4),
        Ball::one(),
    )
    .value(bits + 4);
    add_absolutely(
        larger,
        &ratio.negated_if(subtract).ln_1p(bits + 24),
        bits + 4,
    )
}

/// ln(e^`one` + e^`other`).
pub(super) fn ln_of_sum(one: &Ball, other: &Ball, bits: u32) -> Ball {
    let (larger, smaller) = if one.sub(other, 32).mid_is_negative() {
        (other, one)
    } else {
        (one, other)
    };
    ln_combined(larger, smaller, false, bits)
}

pub(crate) struct Cdf<D>(pub(crate) D, pub(crate) Options);

impl<D: Distribution> Quantity for Cdf<D> {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let (Self(distribution, Options { upper, log, .. }), work) = (self, prec + 8);
        let mut side = distribution.is_above_mean();
        let mut ln = distribution.ln_tail(side, work);
        if ln.to_f64() > -0.1 {
            side = !side;
            ln = distribution.ln_tail(side, work);
        }
        Enclosure::of_tail(&Scaled::new(ln, Ball::one()), side != *upper, *log, work)
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        (self.1.log && !self.1.upper).then(|| Some(self.0.rational_ln(None)?.cmp(boundary)))?
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.0.bit_size())
    }
}

pub(crate) struct Pdf<D> {
    pub(crate) distribution: D,
    pub(crate) multiplier: Exact,
    pub(crate) log: bool,
}

impl<D: Distribution> Quantity for Pdf<D> {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let work = prec + 4;
        let value = Scaled::new(
            self.distribution.ln_front(work),
            self.multiplier.to_ball(work),
        );
        if self.log {
            Enclosure::Ball(value.ln(work))
        } else {
            value.enclosure(work)
        }
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        self.log.then(|| {
            Some(
                self.distribution
                    .rational_ln(Some(&self.multiplier))?
                    .cmp(boundary),
            )
        })?
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.distribution.bit_size())
    }
}
