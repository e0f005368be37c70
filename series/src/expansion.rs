//! The binomial series and Taylor's.

use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::error::Result;
use crate::monomial::Coordinate;
use crate::product::{ensure_work, work};
use crate::series::Series;
use crate::support::{check_power, support};
use crate::truncation::{Orders, Truncation};

impl Series {
    /// The binomial series of (1 + self)^exponent, to the power `degree` of `self`.
    pub fn binomial_series(
        &self,
        exponent: &RBig,
        degree: u32,
        truncation: &Truncation,
    ) -> Result<Self> {
        let step = truncation.orders_of(self);
        let mut degree = truncation.useful_factors(Orders { least: 0, most: 0 }, step, degree);
        if exponent.is_int()
            && let Ok(last) = u32::try_from(exponent.numerator())
        {
            degree = degree.min(last);
        }
        if truncation.keeps_all(step.times_up_to(degree)) {
            // The terms formed are those of (1 + self)^degree.
            check_power(support(self).chain([[0; 16]]), degree)?;
        }
        let mut term = Self::from(1);
        let mut sum = truncation.apply(&term)?;
        for k in 1..=degree {
            let needed = truncation.before(step.times_up_to(degree - k));
            let factor = self.scale(&((exponent - RBig::from(k - 1)) / UBig::from(k)))?;
            if factor.is_empty() || term.is_empty() {
                break;
            }
            ensure_work(work(&term, &factor, &needed), degree - k + 1)?;
            term = term.try_mul(&factor, &needed)?;
            sum.accumulate(&truncation.apply(&term)?, false)?;
        }
        Ok(sum)
    }

    /// The series with a variable or an angle advanced by `increment`, by Taylor's formula to the power `degree` of that.
    pub fn taylor(
        &self,
        coordinate: impl Into<Coordinate>,
        increment: &Self,
        degree: u32,
        truncation: &Truncation,
    ) -> Result<Self> {
        let coordinate = coordinate.into();
        let (weight, degree) = match coordinate {
            Coordinate::Variable(x) => {
                // Only a negative power has derivatives without end.
                let powers = self.terms().map(|(monomial, _)| monomial.power(x));
                let last = powers
                    .map(|power| u32::try_from(power).unwrap_or(u32::MAX))
                    .max();
                (truncation.weight(x).into(), degree.min(last.unwrap_or(0)))
            }
            Coordinate::Angle(_) => (0, degree),
        };
        // Each step gains the increment's order, and the derivative loses the variable's.
        let start = truncation.orders_of(self);
        let step = truncation.orders_of(increment).shifted(-weight);
        let degree = truncation.useful_factors(start, step, degree);

        let mut sum = truncation.apply(self)?;
        let (mut derivative, mut power) = (self.try_clone()?, Self::from(1));
        for k in 1..=degree {
            let reciprocal = RBig::from_parts(1.into(), k.into());
            derivative = derivative.derivative(coordinate)?.scale(&reciprocal)?;
            if derivative.is_empty() || power.is_empty() || increment.is_empty() {
                break;
            }
            let needed = truncation
                .before(start.shifted(-weight * i128::from(k)))
                .before(step.times_up_to(degree - k));
            if k == 1 && truncation.before(start).keeps_all(step.times_up_to(degree)) {
                check_power(support(increment), degree)?;
            }
            let work = work(&power, increment, &needed) + work(&derivative, &power, truncation);
            ensure_work(work, degree - k + 1)?;
            power = power.try_mul(increment, &needed)?;
            sum.accumulate(&derivative.try_mul(&power, truncation)?, false)?;
        }
        Ok(sum)
    }
}
