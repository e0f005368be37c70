//! The probability that a quantile is to reach.

use crate::arith::constants::ln2;
use crate::arith::expansion::Expansion;
use crate::arith::{Ball, Exact, Mag, Scaled, extra_bits};

/// A number strictly between 0 and 1.
#[derive(Clone, Debug)]
pub(crate) enum Probability {
    Exact(Exact),
    /// The number with this logarithm.
    Ln(Exact),
    /// One minus a number.
    Complement(Box<Probability>),
    /// Twice a number.
    Twice(Box<Probability>),
}

impl Probability {
    pub(crate) fn new(prob: Exact, log: bool) -> Self {
        if log {
            Self::Ln(prob)
        } else {
            Self::Exact(prob)
        }
    }

    /// Twice this number, which is below a half.
    pub(crate) fn twice(self) -> Self {
        match self {
            Self::Exact(prob) => Self::Exact(prob.mul_2exp(1)),
            other => Self::Twice(Box::new(other)),
        }
    }

    /// The lesser of this number and its complement, and whether that is the complement.
    pub(crate) fn lesser(self) -> (Self, bool) {
        match self {
            Self::Exact(prob) if prob > Exact::HALF => (Self::Exact(Exact::ONE.sub(&prob)), true),
            Self::Exact(_) => (self, false),
            _ if self.ln_of_twice(32).is_positive() => (Self::Complement(Box::new(self)), true),
            _ => (self, false),
        }
    }

    /// The logarithm to about `prec` relative bits, if it is not near zero or is given.
    pub(crate) fn ln(&self, prec: u32) -> Ball {
        match self {
            Self::Exact(prob) => prob.to_ball(prec).ln(prec),
            Self::Ln(ln) => ln.to_ball(prec),
            Self::Twice(half) => half.ln_of_twice(prec),
            Self::Complement(rest) => rest.ln(prec).exp_m1(prec).negated_if(true).ln(prec),
        }
    }

    /// The logarithm of twice a number that is not a half, to `prec` relative bits however near
    /// a half it is.
    fn ln_of_twice(&self, prec: u32) -> Ball {
        let mut work = prec + 96;
        loop {
            let ln = self.ln(work).add(&ln2(work), work);
            // A rational of n bits is no nearer to ln 2 than about 2^(-3.6 n).
            if ln.rel_accuracy_bits() >= prec.into()
                || u64::from(work) > 8 * self.bit_size() + 4 * u64::from(prec)
            {
                return ln;
            }
            work *= 2;
        }
    }

    /// The logarithm within about `2^-bits`.
    pub(crate) fn ln_within(&self, bits: u32) -> Ball {
        let ln = self.ln(bits + 20);
        if ln.rad() <= Mag::pow2(-i64::from(bits)) {
            return ln;
        }
        self.ln(bits + 8 + extra_bits(ln.exponent()))
    }

    /// A ball with the sign of `tail`, or of its complement, less this number.
    pub(crate) fn gap(&self, e: Expansion, tail: &Scaled, complement: bool) -> Ball {
        let less = |given: &Exact, log| {
            e.of_tail(tail, complement, log)
                .sub(&given.to_ball(e.long), e.long)
        };
        match self {
            Self::Exact(prob) => less(prob, false),
            Self::Ln(ln) => less(ln, true),
            Self::Complement(rest) => rest.gap(e, tail, !complement).neg(),
            Self::Twice(half) => half.gap(e, &e.half_of_tail(tail, complement), false),
        }
    }

    /// The bits that the number given takes when multiplied out.
    pub(crate) fn bit_size(&self) -> u64 {
        match self {
            Self::Exact(given) | Self::Ln(given) => given.bit_size(),
            Self::Complement(inner) | Self::Twice(inner) => inner.bit_size(),
        }
    }
}
