//! Numbers held as `factor * e^log`, so that a long product takes one `exp` and cannot overflow.

use std::cmp::Ordering;

use crate::arith::{Ball, Enclosure, Exact, Mag};

/// `factor * e^log`. The precision of `log` is absolute, that of `factor` relative.
#[derive(Clone, Debug)]
pub(super) struct Scaled {
    log: Ball,
    factor: Ball,
}

impl From<Ball> for Scaled {
    fn from(factor: Ball) -> Self {
        Self::new(Ball::zero(), factor)
    }
}

/// `a + b` within `2^-prec`.
pub(super) fn add_absolutely(a: &Ball, b: &Ball, prec: u32) -> Ball {
    a.add(
        b,
        prec + a.exponent().max(b.exponent()).clamp(0, 1 << 24) as u32,
    )
}

impl Scaled {
    pub(super) fn new(log: Ball, factor: Ball) -> Self {
        Self { log, factor }
    }

    pub(super) fn times(self, factor: &Ball, prec: u32) -> Self {
        Self::new(self.log, self.factor.mul(factor, prec))
    }

    pub(super) fn negated_if(self, negate: bool) -> Self {
        Self::new(self.log, self.factor.negated_if(negate))
    }

    pub(super) fn mul(&self, other: &Self, prec: u32) -> Self {
        Self::new(
            add_absolutely(&self.log, &other.log, prec),
            self.factor.mul(&other.factor, prec),
        )
    }

    pub(super) fn div(&self, other: &Self, prec: u32) -> Self {
        Self::new(
            add_absolutely(&self.log, &other.log.neg(), prec),
            self.factor.div(&other.factor, prec),
        )
    }

    /// The difference from a number that is not far larger.
    pub(super) fn sub(self, other: &Self, prec: u32) -> Self {
        let shift = add_absolutely(&other.log, &self.log.neg(), prec).exp(prec);
        Self::new(
            self.log,
            self.factor.sub(&other.factor.mul(&shift, prec), prec),
        )
    }

    /// The value, if a ball can hold it.
    pub(super) fn to_ball(&self, prec: u32) -> Ball {
        self.log.exp(prec).mul(&self.factor, prec)
    }

    /// The logarithm of the absolute value; `work` is the precision of that of the factor.
    pub(super) fn ln_abs(&self, work: u32) -> Ball {
        add_absolutely(&self.log, &self.factor.abs().ln(work), work)
    }

    pub(super) fn enclosure(&self, prec: u32) -> Enclosure {
        let in_range = self.factor.abs_lower() > Mag::pow2(-1 << 55)
            && self.factor.abs_upper() < Mag::pow2(1 << 55);
        if self.log.exponent() <= 57 || self.log.abs_lower() < Mag::pow2(57) || !in_range {
            return Enclosure::Ball(self.to_ball(prec));
        }
        let negative = self.factor.is_negative();
        if self.log.is_positive() {
            return Enclosure::Huge { negative };
        }
        let side = if negative {
            Ordering::Less
        } else {
            Ordering::Greater
        };
        Enclosure::Beside {
            anchor: Exact::ZERO,
            side,
            distance: Mag::pow2(-1 << 56),
        }
    }
}
