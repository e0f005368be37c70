//! Numbers held as `factor * e^log`, so that a long product takes one `exp` and cannot overflow.

use std::cmp::Ordering;

use super::{Ball, Enclosure, Mag, VANISHING, extra_bits};

/// `factor * e^log`. The precision of `log` is absolute, that of `factor` relative.
#[derive(Clone, Debug)]
pub(crate) struct Scaled {
    pub(crate) log: Ball,
    pub(crate) factor: Ball,
}

impl From<Ball> for Scaled {
    fn from(factor: Ball) -> Self {
        Self::new(Ball::zero(), factor)
    }
}

/// `a + b` within `2^-prec`.
pub(crate) fn add_absolutely(a: &Ball, b: &Ball, prec: u32) -> Ball {
    a.add(b, prec + extra_bits(a.exponent().max(b.exponent())))
}

impl Scaled {
    pub(crate) fn new(log: Ball, factor: Ball) -> Self {
        Self { log, factor }
    }

    pub(crate) fn times(&self, factor: &Ball, prec: u32) -> Self {
        Self::new(self.log.clone(), self.factor.mul(factor, prec))
    }

    pub(crate) fn negated_if(self, negate: bool) -> Self {
        Self::new(self.log, self.factor.negated_if(negate))
    }

    pub(crate) fn mul(&self, other: &Self, prec: u32) -> Self {
        Self::new(
            add_absolutely(&self.log, &other.log, prec),
            self.factor.mul(&other.factor, prec),
        )
    }

    pub(crate) fn div(&self, other: &Self, prec: u32) -> Self {
        Self::new(
            add_absolutely(&self.log, &other.log.neg(), prec),
            self.factor.div(&other.factor, prec),
        )
    }

    /// The difference from a number that is not far larger.
    pub(crate) fn sub(self, other: &Self, prec: u32) -> Self {
        let shift = add_absolutely(&other.log, &self.log.neg(), prec).exp(prec);
        Self::new(
            self.log,
            self.factor.sub(&other.factor.mul(&shift, prec), prec),
        )
    }

    /// Whether the number is certainly below `2^-VANISHING`.
    pub(crate) fn vanishes(&self) -> bool {
        // e^-VANISHING is below 2^(-1.25 VANISHING).
        self.log.is_negative()
            && self.log.abs_lower() >= Mag::pow2(VANISHING.ilog2().into())
            && self.factor.abs_upper() <= Mag::pow2(VANISHING / 4)
    }

    /// The value, or a ball around zero if it vanishes.
    pub(crate) fn value(&self, prec: u32) -> Ball {
        if self.log.is_zero() {
            self.factor.clone()
        } else if self.vanishes() {
            Ball::around_zero(Mag::pow2(-VANISHING))
        } else {
            self.to_ball(prec)
        }
    }

    /// The logarithm of a positive number, within about `2^-bits`.
    pub(crate) fn ln(&self, bits: u32) -> Ball {
        let prec = bits + 12 + (self.factor.exponent().unsigned_abs() + 1).ilog2();
        let wide = prec + extra_bits(self.log.exponent());
        self.factor.ln(prec).add(&self.log, wide)
    }

    /// The value, if a ball can hold it.
    pub(crate) fn to_ball(&self, prec: u32) -> Ball {
        self.log.exp(prec).mul(&self.factor, prec)
    }

    /// The logarithm of the absolute value; `work` is the precision of that of the factor.
    pub(crate) fn ln_abs(&self, work: u32) -> Ball {
        add_absolutely(&self.log, &self.factor.abs().ln(work), work)
    }

    pub(crate) fn enclosure(&self, prec: u32) -> Enclosure {
        let in_range = self.factor.abs_lower() > Mag::pow2(-1 << 55)
            && self.factor.abs_upper() < Mag::pow2(1 << 55);
        if self.log.exponent() <= 57 || self.log.abs_lower() < Mag::pow2(57) || !in_range {
            return Enclosure::Ball(self.to_ball(prec));
        }
        let negative = self.factor.is_negative();
        if self.log.is_positive() {
            return Enclosure::Huge { negative };
        }
        Enclosure::underflow(if negative {
            Ordering::Less
        } else {
            Ordering::Greater
        })
    }
}

impl Enclosure {
    /// A probability, its complement, or the logarithm of either.
    pub(crate) fn of_tail(tail: &Scaled, complement: bool, log: bool, prec: u32) -> Self {
        match (complement, log) {
            (false, false) if tail.vanishes() => Self::underflow(Ordering::Greater),
            (false, false) => Self::Ball(tail.value(prec)),
            (false, true) => Self::Ball(tail.ln(prec)),
            (true, false) => Self::one_minus(&tail.value(prec), prec),
            (true, true) => {
                let small = tail.value(prec);
                if tail.times(&Ball::from_i64(2), 64).vanishes() {
                    return Self::underflow(Ordering::Less);
                }
                Self::Ball(small.negated_if(true).ln_1p(prec))
            }
        }
    }
}
