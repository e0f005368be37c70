//! Derivatives, integrals and Poisson brackets.

use std::ops::Range;

use dashu_int::IBig;
use dashu_ratio::RBig;

use crate::error::{Error, Result, ensure};
use crate::monomial::{Coordinate, Monomial};
use crate::series::{Series, checked_power, negated_if};
use crate::truncation::Truncation;

/// By halves, so that long numbers meet long ones.
fn product_of(range: Range<i64>) -> IBig {
    if range.end - range.start <= 8 {
        return range.map(IBig::from).product();
    }
    let middle = range.start.midpoint(range.end);
    product_of(range.start..middle) * product_of(middle..range.end)
}

impl Series {
    /// The partial derivative in a variable or an angle.
    pub fn derivative(&self, coordinate: impl Into<Coordinate>) -> Result<Self> {
        self.nth_derivative(coordinate, 1)
    }

    /// The same taken `n` times.
    pub fn nth_derivative(&self, coordinate: impl Into<Coordinate>, n: u32) -> Result<Self> {
        const VANISHES: Result<(Monomial, RBig)> = Ok((Monomial::ONE, RBig::ZERO));
        match coordinate.into() {
            _ if n == 0 => self.try_clone(),
            Coordinate::Variable(x) => self.map_terms(|monomial, coefficient| {
                let (power, n) = (i64::from(monomial.power(x)), i64::from(n));
                if (0..n).contains(&power) {
                    return VANISHES;
                }
                let monomial = monomial.shifted(x, -n)?;
                Ok((monomial, coefficient * product_of(power - n + 1..power + 1)))
            }),
            Coordinate::Angle(angle) => self.map_terms(|monomial, coefficient| {
                if monomial.multiple(angle) == 0 {
                    return VANISHES;
                }
                let factor = checked_power(&monomial.multiple(angle).into(), n.into())?;
                let (monomial, negative) = monomial.advanced(n);
                Ok((monomial, negated_if(negative, coefficient * factor)))
            }),
        }
    }

    /// The integral in a variable or an angle, term by term and with no constant added.
    pub fn integral(&self, coordinate: impl Into<Coordinate>) -> Result<Self> {
        match coordinate.into() {
            Coordinate::Variable(x) => self.map_terms(|monomial, coefficient| {
                let power = monomial.power(x) + 1;
                ensure(power != 0, Error::LogarithmicIntegral)?;
                Ok((monomial.shifted(x, 1)?, coefficient / RBig::from(power)))
            }),
            Coordinate::Angle(angle) => self.map_terms(|monomial, coefficient| {
                let multiple = monomial.multiple(angle);
                ensure(multiple != 0, Error::SecularIntegral)?;
                let (monomial, negative) = monomial.advanced(3);
                Ok((
                    monomial,
                    negated_if(negative, coefficient / RBig::from(multiple)),
                ))
            }),
        }
    }

    /// The Poisson bracket ∂self/∂q ∂other/∂p - ∂self/∂p ∂other/∂q.
    pub fn bracket(
        &self,
        other: &Self,
        q: impl Into<Coordinate>,
        p: impl Into<Coordinate>,
        truncation: &Truncation,
    ) -> Result<Self> {
        let (q, p) = (q.into(), p.into());
        let half = |x, y| {
            self.derivative(x)?
                .try_mul(&other.derivative(y)?, truncation)
        };
        let mut bracket = half(q, p)?;
        bracket.accumulate(&half(p, q)?, true)?;
        Ok(bracket)
    }
}
