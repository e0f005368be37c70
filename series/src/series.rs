//! The type of a series: its terms, its size, and its linear operations.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use dashu_int::ops::BitTest;
use dashu_ratio::RBig;

use crate::error::{Error, MEMORY_STEP, Result, ensure, ensure_memory};
use crate::limits::{MAX_BYTES, MAX_COEFFICIENT_BITS, MAX_TERMS};
use crate::monomial::{Angle, Monomial, Trig, Variable};

/// A Poisson series. It is always in canonical form, so `==` tells whether two are the same function.
///
/// The operators `+`, `-` and `*` keep every term, and panic where a limit is passed, as an integer's
/// do when it overflows. The methods give an [`Error`] instead.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Series {
    /// No coefficient is 0.
    terms: BTreeMap<Monomial, RBig>,
    /// The length of all numerators and denominators.
    bits: usize,
}

/// What a term takes in a tree whose nodes are half full.
const TERM_BYTES: usize = 2 * size_of::<(Monomial, RBig)>();

/// The lengths of the numerator and the denominator.
pub(crate) fn lengths(value: &RBig) -> [usize; 2] {
    let (_, words) = value.numerator().as_sign_words();
    let unused = words.last().map_or(0, |top| top.leading_zeros() as usize);
    [
        8 * size_of_val(words) - unused,
        value.denominator().bit_len(),
    ]
}

fn bits(value: &RBig) -> usize {
    lengths(value).iter().sum()
}

pub(crate) fn negated_if(negative: bool, value: RBig) -> RBig {
    if negative { -value } else { value }
}

/// A power, unless it is sure to be too long.
pub(crate) fn checked_power(base: &RBig, exponent: i64) -> Result<RBig> {
    ensure(exponent >= 0 || !base.is_zero(), Error::ZeroDenominator)?;
    let [numerator, denominator] = lengths(base);
    let least_bits = (numerator.max(denominator) as u128 - 1) * u128::from(exponent.unsigned_abs());
    ensure(
        least_bits < MAX_COEFFICIENT_BITS as u128,
        Error::CoefficientTooLong,
    )?;
    Ok(base.pow(exponent as isize))
}

impl Series {
    /// The series with no terms.
    pub const fn zero() -> Self {
        Self {
            terms: BTreeMap::new(),
            bits: 0,
        }
    }

    /// The sine of an angle.
    pub fn sin(angle: Angle) -> Self {
        Self::unit([0; 8], Trig::Sin, Angle::ALL.map(|a| (a == angle).into()))
    }

    /// The cosine of an angle.
    pub fn cos(angle: Angle) -> Self {
        Self::unit([0; 8], Trig::Cos, Angle::ALL.map(|a| (a == angle).into()))
    }

    fn unit(powers: [i32; 8], trig: Trig, multiples: [i32; 8]) -> Self {
        Self::term(RBig::ONE, powers, trig, multiples).expect("the exponents are 0 or 1")
    }

    /// One term: the coefficient, times the variables' powers, times a function of the angles' multiples.
    pub fn term(
        coefficient: RBig,
        powers: [i32; 8],
        trig: Trig,
        multiples: [i32; 8],
    ) -> Result<Self> {
        let mut series = Self::zero();
        series.add_term(coefficient, powers, trig, multiples)?;
        Ok(series)
    }

    /// Adds such a term, in a time that grows as the logarithm of the length. An error changes nothing.
    pub fn add_term(
        &mut self,
        coefficient: RBig,
        powers: [i32; 8],
        trig: Trig,
        multiples: [i32; 8],
    ) -> Result<()> {
        match Monomial::canonical(powers, trig, multiples)? {
            Some((monomial, negative)) => self.insert(monomial, negated_if(negative, coefficient)),
            None => Ok(()),
        }
    }

    /// The one way in for a term, and so the place where the limits on size are kept.
    pub(crate) fn insert(&mut self, monomial: Monomial, coefficient: RBig) -> Result<()> {
        if coefficient.is_zero() {
            return Ok(());
        }
        let (count, footprint) = (self.len(), self.footprint());
        let admit = |other_bits: usize, value: &RBig| {
            let fits = |length: &usize| *length <= MAX_COEFFICIENT_BITS;
            ensure(lengths(value).iter().all(fits), Error::CoefficientTooLong)?;
            let total = other_bits + bits(value);
            ensure(total / 8 <= MAX_BYTES, Error::TooManyBytes)?;
            if ((count + 1) * TERM_BYTES + total / 8) / MEMORY_STEP > footprint / MEMORY_STEP {
                ensure_memory(MEMORY_STEP)?;
            }
            Ok(total)
        };
        match self.terms.entry(monomial) {
            Entry::Vacant(place) => {
                ensure(count < MAX_TERMS, Error::TooManyTerms)?;
                self.bits = admit(self.bits, &coefficient)?;
                place.insert(coefficient);
            }
            Entry::Occupied(mut place) => {
                let other_bits = self.bits - bits(place.get());
                let sum = place.get() + coefficient;
                if sum.is_zero() {
                    self.bits = other_bits;
                    place.remove();
                } else {
                    self.bits = admit(other_bits, &sum)?;
                    place.insert(sum);
                }
            }
        }
        Ok(())
    }

    /// The number of terms.
    pub fn len(&self) -> usize {
        self.terms.len()
    }

    /// Whether there are no terms, so that the series is 0.
    pub fn is_empty(&self) -> bool {
        self.terms.is_empty()
    }

    pub(crate) fn bits(&self) -> usize {
        self.bits
    }

    /// About how many bytes of memory the series takes.
    pub(crate) fn footprint(&self) -> usize {
        self.len() * TERM_BYTES + self.bits / 8
    }

    /// The terms, in the order of their monomials.
    pub fn terms(
        &self,
    ) -> impl ExactSizeIterator<Item = (&Monomial, &RBig)> + DoubleEndedIterator + Clone {
        self.terms.iter()
    }

    /// The coefficient of a term, which need not be in canonical form. It is 0 if the series has no such term.
    pub fn coefficient(&self, powers: [i32; 8], trig: Trig, multiples: [i32; 8]) -> RBig {
        if let Ok(Some((monomial, negative))) = Monomial::canonical(powers, trig, multiples)
            && let Some(coefficient) = self.terms.get(&monomial)
        {
            return negated_if(negative, coefficient.clone());
        }
        RBig::ZERO
    }

    /// Keeps the terms that pass a test, such as [`Monomial::is_periodic`].
    pub fn retain(&mut self, mut keep: impl FnMut(&Monomial) -> bool) {
        self.terms.retain(|monomial, coefficient| {
            let kept = keep(monomial);
            if !kept {
                self.bits -= bits(coefficient);
            }
            kept
        });
    }

    pub(crate) fn filtered(&self, keep: impl Fn(&Monomial) -> bool) -> Result<Self> {
        let mut part = Self::zero();
        for (monomial, coefficient) in self.terms().filter(|(monomial, _)| keep(monomial)) {
            part.insert(*monomial, coefficient.clone())?;
        }
        Ok(part)
    }

    /// The sum of the terms' images.
    pub(crate) fn map_terms(
        &self,
        mut image: impl FnMut(Monomial, &RBig) -> Result<(Monomial, RBig)>,
    ) -> Result<Self> {
        let mut sum = Self::zero();
        for (monomial, coefficient) in self.terms() {
            let (monomial, coefficient) = image(*monomial, coefficient)?;
            sum.insert(monomial, coefficient)?;
        }
        Ok(sum)
    }

    pub(crate) fn try_clone(&self) -> Result<Self> {
        ensure_memory(self.footprint())?;
        Ok(self.clone())
    }

    /// Adds or subtracts a series. An error leaves that half done.
    pub(crate) fn accumulate(&mut self, other: &Self, subtract: bool) -> Result<()> {
        for (monomial, coefficient) in other.terms() {
            self.insert(*monomial, negated_if(subtract, coefficient.clone()))?;
        }
        Ok(())
    }

    pub(crate) fn negate(&mut self) {
        for coefficient in self.terms.values_mut() {
            *coefficient = -std::mem::take(coefficient);
        }
    }

    /// The sum.
    pub fn try_add(&self, other: &Self) -> Result<Self> {
        let mut sum = self.try_clone()?;
        sum.accumulate(other, false)?;
        Ok(sum)
    }

    /// The difference.
    pub fn try_sub(&self, other: &Self) -> Result<Self> {
        let mut difference = self.try_clone()?;
        difference.accumulate(other, true)?;
        Ok(difference)
    }

    /// The product with a number.
    pub fn scale(&self, factor: &RBig) -> Result<Self> {
        self.map_terms(|monomial, coefficient| Ok((monomial, coefficient * factor)))
    }

    /// The product with a power of a variable, which may be negative.
    pub fn mul_variable(&self, variable: Variable, power: i32) -> Result<Self> {
        self.map_terms(|monomial, coefficient| {
            Ok((
                monomial.shifted(variable, power.into())?,
                coefficient.clone(),
            ))
        })
    }
}

impl From<i64> for Series {
    fn from(constant: i64) -> Self {
        let mut series = Self::zero();
        series
            .insert(Monomial::ONE, constant.into())
            .expect("one word is within the limits");
        series
    }
}

impl From<Variable> for Series {
    fn from(variable: Variable) -> Self {
        Self::unit(
            Variable::ALL.map(|x| (x == variable).into()),
            Trig::Cos,
            [0; 8],
        )
    }
}
