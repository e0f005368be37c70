//! Whole powers.

use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::error::{Error, Result, ensure};
use crate::limits::MAX_TERMS;
use crate::monomial::{Trig, in_range};
use crate::product::{ensure_work, work};
use crate::series::{Series, checked_power};
use crate::truncation::Truncation;

/// The terms' exponents as points, when sines and cosines are written as exponentials.
fn support(series: &Series) -> impl Iterator<Item = [i64; 16]> {
    series.terms().flat_map(|(monomial, _)| {
        let (powers, multiples) = (monomial.powers(), monomial.multiples());
        [1, -1].map(|sign| {
            std::array::from_fn(|i| {
                if i < 8 {
                    powers[i]
                } else {
                    sign * multiples[i - 8]
                }
                .into()
            })
        })
    })
}

/// At most the dimension of the space that the points span: their differences' rank modulo a prime.
fn dimension(mut points: impl Iterator<Item = [i64; 16]>) -> usize {
    const PRIME: i64 = (1 << 31) - 1;
    let Some(origin) = points.next() else {
        return 0;
    };
    let mut basis: Vec<(usize, [i64; 16])> = Vec::new();
    for point in points {
        let mut rest: [i64; 16] = std::array::from_fn(|i| point[i] - origin[i]);
        for (pivot, row) in &basis {
            rest = std::array::from_fn(|i| (rest[i] * row[*pivot] - row[i] * rest[*pivot]) % PRIME);
        }
        basis.extend(rest.iter().position(|&x| x != 0).map(|pivot| (pivot, rest)));
    }
    basis.len()
}

/// The fewest different sums of n points from a set of this dimension d: the C(n + d, d) of a simplex.
fn fewest_sums(n: u32, dimension: usize) -> u128 {
    (1..=dimension as u128).fold(1, |count, k| count.saturating_mul(u128::from(n) + k) / k)
}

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
        // The terms with an extreme exponent have a power that is not 0, and no other term cancels it.
        for extreme in support(self).flatten() {
            in_range(extreme * i64::from(exponent))?;
        }
        let dimension = dimension(support(self));
        let periodic = self.terms().any(|(monomial, _)| monomial.is_periodic());
        // A periodic term stands for two points.
        let terms = fewest_sums(exponent, dimension) >> u8::from(periodic);
        ensure(terms <= MAX_TERMS as u128, Error::TooManyTerms)?;
        if !periodic && dimension + 1 == self.len() {
            return self.pow_by_binomial_theorem(exponent);
        }
        self.pow_by_doubling(exponent, truncation, dimension)
    }

    /// (first term + rest)^n, for a polynomial whose power has no like terms to collect. Every term formed is one of the result's.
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
