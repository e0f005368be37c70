//! The probability that a quantile is to reach.

use super::extra_bits;
use crate::arith::constants::ln2;
use crate::arith::{Ball, Exact, Mag};

/// A number strictly between 0 and 1.
#[derive(Clone, Debug)]
pub(super) enum Level {
    Exact(Exact),
    /// The number with this logarithm.
    Ln(Exact),
    /// One minus a number.
    Complement(Box<Level>),
    /// Twice a number.
    Twice(Box<Level>),
}

impl Level {
    pub(super) fn new(prob: Exact, log: bool) -> Self {
        if log {
            Self::Ln(prob)
        } else {
            Self::Exact(prob)
        }
    }

    /// Twice this number, which is below a half.
    pub(super) fn twice(self) -> Self {
        match self {
            Self::Exact(prob) => Self::Exact(prob.mul_2exp(1)),
            other => Self::Twice(Box::new(other)),
        }
    }

    /// The lesser of this number and its complement, and whether that is the complement.
    pub(super) fn lesser(self) -> (Self, bool) {
        match self {
            Self::Exact(prob) if prob > Exact::HALF => (Self::Exact(Exact::ONE.sub(&prob)), true),
            Self::Exact(_) => (self, false),
            // The sign is right for a double, which is never within 2^-60 of ln(1/2).
            _ if self.ln(128).add(&ln2(128), 128).is_positive() => {
                (Self::Complement(Box::new(self)), true)
            }
            _ => (self, false),
        }
    }

    /// The logarithm to about `prec` relative bits, if it is not near zero or is given.
    pub(super) fn ln(&self, prec: u32) -> Ball {
        match self {
            Self::Exact(prob) => prob.to_ball(prec).ln(prec),
            Self::Ln(ln) => ln.to_ball(prec),
            Self::Twice(half) => half.ln(prec + 64).add(&ln2(prec + 64), prec),
            Self::Complement(rest) => rest.ln(prec).exp_m1(prec).negated_if(true).ln(prec),
        }
    }

    /// The logarithm within about `2^-bits`.
    pub(super) fn ln_within(&self, bits: u32) -> Ball {
        let ln = self.ln(bits + 20);
        if ln.rad() <= Mag::pow2(-i64::from(bits)) {
            return ln;
        }
        self.ln(bits + 8 + extra_bits(ln.exponent()))
    }

    /// The bits that the number given takes when multiplied out.
    pub(super) fn bit_size(&self) -> u64 {
        match self {
            Self::Exact(given) | Self::Ln(given) => given.bit_size(),
            Self::Complement(inner) | Self::Twice(inner) => inner.bit_size(),
        }
    }
}
