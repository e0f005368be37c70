//! Putting a number, or an identity, for a variable.

use dashu_int::IBig;
use dashu_ratio::RBig;

use crate::error::{Error, Result, ensure};
use crate::monomial::Variable;
use crate::series::{Series, checked_power};

impl Series {
    /// The series with a number put for a variable.
    pub fn substitute(&self, variable: Variable, value: &RBig) -> Result<Self> {
        self.map_terms(|monomial, coefficient| {
            let factor = checked_power(value, monomial.power(variable).into())?;
            Ok((monomial.without(variable), coefficient * factor))
        })
    }

    /// Puts 1 - sine^2 for cosine^2, at most `times` times in each term. Powers below 2 stay as they are.
    pub fn eliminate_squares(&self, cosine: Variable, sine: Variable, times: u32) -> Result<Self> {
        ensure(cosine != sine, Error::SameVariable)?;
        let mut sum = Self::zero();
        for (monomial, coefficient) in self.terms() {
            let n = i64::from(monomial.power(cosine) / 2).clamp(0, times.into());
            let lowered = monomial.shifted(cosine, -2 * n)?;
            // The coefficients of (1 - sine^2)^n.
            let mut binomial = IBig::ONE;
            for k in 0..=n {
                sum.insert(lowered.shifted(sine, 2 * k)?, coefficient * &binomial)?;
                binomial = binomial * (k - n) / (k + 1);
            }
        }
        Ok(sum)
    }
}
