//! Whole powers.

use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::error::Result;
use crate::monomial::Trig;
use crate::product::{ensure_work, work};
use crate::series::{Series, checked_power};
use crate::support::{check_power, fewest_sums, support};
use crate::truncation::Truncation;

impl Series {
    /// A power, without the terms that the truncation drops. The power 0 of any series is 1.
    pub fn pow(&self, exponent: u32, truncation: &Truncation) -> Result<Self> {
        match exponent {
            0 => return truncation.apply(&Self::from(1)),
            1 => return truncation.apply(self),
            _ if self.is_empty() => return Ok(Self::zero()),
            _ => {}
        }
        if !truncation.keeps_all(truncation.orders_of(self).times(exponent)) {
            return self.pow_by_doubling(exponent, truncation, 0);
        }
        let dimension = check_power(support(self), exponent)?;
        let periodic = self.terms().any(|(monomial, _)| monomial.is_periodic());
        if !periodic && dimension + 1 == self.len() {
            return self.pow_by_binomial_theorem(exponent);
        }
        self.pow_by_doubling(exponent, truncation, dimension)
    }

    /// (first term + rest)^n, for a polynomial whose power has no like terms to collect.
    /// Every term formed is one of the result's.
    fn pow_by_binomial_theorem(&self, n: u32) -> Result<Self> {
        let (first, coefficient) = self.terms().next().expect("the series is not 0");
        let rest = self.filtered(|monomial| monomial != first)?;
        let mut sum = Self::zero();
        let mut rest_power = Self::from(1);
        let mut scale = checked_power(coefficient, n.into())?;
        for k in 0..=n {
            let shift = first
                .powers()
                .map(|power| i64::from(power) * i64::from(n - k));
            for (monomial, coefficient) in rest_power.terms() {
                let powers = monomial.powers();
                let powers = std::array::from_fn(|i| powers[i] + shift[i] as i32);
                sum.add_term(coefficient * &scale, powers, Trig::Cos, [0; 8])?;
            }
            if k == n || rest.is_empty() {
                break;
            }
            rest_power = rest_power.try_mul(&rest, &Truncation::NONE)?;
            scale *= RBig::from_parts((n - k).into(), UBig::from(k + 1)) / coefficient;
        }
        Ok(sum)
    }

    /// Follows the exponent's binary digits. A power k is doubled by one square or by k products
    /// with the base, whichever is less work: the first where truncation keeps it short.
    /// The powers are known to grow as they do in so many dimensions.
    fn pow_by_doubling(
        &self,
        exponent: u32,
        truncation: &Truncation,
        dimension: usize,
    ) -> Result<Self> {
        let orders = truncation.orders_of(self);
        let for_power = |k: u32| truncation.before(orders.times(exponent - k));
        let base = for_power(1).apply(self)?;
        let (mut power, mut k) = (base.try_clone()?, 1);
        for shift in (0..exponent.ilog2()).rev() {
            let goal = exponent >> shift;
            // The steps grow as they go: by a factor of four on average, say.
            let by_steps = 4 * u128::from(k) * work(&power, &base, &for_power(k + 1));
            let by_square = work(&power, &power, &for_power(2 * k));
            // Refuse now what the last doubling would.
            let growth = fewest_sums(exponent / 2, dimension) / fewest_sums(k, dimension);
            let more_steps = if dimension > 0 { exponent / 2 / k } else { 1 };
            ensure_work(
                (by_steps * u128::from(more_steps)).min(by_square * growth) * growth,
                1,
            )?;
            if by_square <= by_steps {
                k *= 2;
                power = power.try_mul(&power, &for_power(k))?;
            }
            while k < goal {
                k += 1;
                power = power.try_mul(&base, &for_power(k))?;
            }
        }
        Ok(power)
    }
}
