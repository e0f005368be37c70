//! Complex numbers, exact or with each part enclosed by itself.

use std::ops::{Add, Div, Mul, Sub};

use super::sparse::{Precision, Sparse};
use crate::arith::{Ball, Exact, Mag, extra_bits};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ExactComplex {
    pub(crate) re: Exact,
    pub(crate) im: Exact,
}

impl ExactComplex {
    pub(crate) fn at(&self, precision: Precision) -> ComplexBall {
        let [re, im] = [&self.re, &self.im].map(|part| Sparse::new(part, precision));
        ComplexBall { re, im }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    /// At least the bits of either part before the point.
    pub(crate) fn integer_bits(&self) -> u32 {
        extra_bits(self.re.log2_bounds().1.max(self.im.log2_bounds().1))
    }

    pub(crate) fn stored_bits(&self) -> u64 {
        self.re.stored_bits() + self.im.stored_bits()
    }
}

/// A rectangle. A part far smaller than the other keeps its own digits, and a zero part stays zero.
#[derive(Clone, Debug)]
pub(crate) struct ComplexBall {
    pub(crate) re: Sparse,
    pub(crate) im: Sparse,
}

impl From<Sparse> for ComplexBall {
    fn from(re: Sparse) -> Self {
        let im = re.like(Ball::zero());
        Self { re, im }
    }
}

impl ComplexBall {
    pub(super) fn new(re: Sparse, im: Sparse) -> Self {
        Self { re, im }
    }

    pub(super) fn map(&self, change: impl Fn(&Sparse) -> Sparse) -> Self {
        Self::new(change(&self.re), change(&self.im))
    }

    pub(super) fn whole(&self, n: i64) -> Self {
        self.re.whole(n).into()
    }

    pub(super) fn plain(&self, bits: u32) -> Self {
        self.map(|part| part.plain(bits))
    }

    /// The same number, for operations with this many bits.
    pub(super) fn with_bits(mut self, bits: u32) -> Self {
        self.re.precision.bits = bits;
        self.im.precision.bits = bits;
        self
    }

    pub(super) fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    /// At least |re| + |im|, the factor by which a product widens a rectangle.
    pub(super) fn taxicab(&self) -> Mag {
        (self.re.ball().abs_upper()).add(self.im.ball().abs_upper())
    }

    /// The modulus, to a few digits.
    pub(super) fn rough_abs(&self) -> Ball {
        self.plain(64).norm().ball().sqrt(64)
    }

    pub(super) fn widened(self, re: Mag, im: Mag) -> Self {
        Self::new(self.re.widened(re), self.im.widened(im))
    }

    pub(super) fn negated_if(self, negate: bool) -> Self {
        Self::new(self.re.negated_if(negate), self.im.negated_if(negate))
    }

    pub(super) fn conjugated_if(self, conjugate: bool) -> Self {
        Self::new(self.re, self.im.negated_if(conjugate))
    }

    pub(super) fn times_i(self) -> Self {
        Self::new(-self.im, self.re)
    }

    pub(super) fn over_i(self) -> Self {
        Self::new(self.im, -self.re)
    }

    pub(super) fn plus(self, real: &Sparse) -> Self {
        Self::new(self.re + real, self.im)
    }

    pub(super) fn times(&self, real: &Sparse) -> Self {
        self.map(|part| part * real)
    }

    /// The square of the modulus.
    pub(super) fn norm(&self) -> Sparse {
        self.re.square() + &self.im.square()
    }

    pub(super) fn square(&self) -> Self {
        let im = (&self.re * &self.im).mul_2exp(1);
        Self::new(self.re.square() - &self.im.square(), im)
    }

    pub(super) fn recip(&self) -> Self {
        let norm = self.norm();
        self.map(|part| part / &norm).conjugated_if(true)
    }
}

impl Add for &ComplexBall {
    type Output = ComplexBall;

    fn add(self, other: Self) -> ComplexBall {
        ComplexBall::new(&self.re + &other.re, &self.im + &other.im)
    }
}

impl Sub for &ComplexBall {
    type Output = ComplexBall;

    fn sub(self, other: Self) -> ComplexBall {
        ComplexBall::new(&self.re - &other.re, &self.im - &other.im)
    }
}

impl Mul for &ComplexBall {
    type Output = ComplexBall;

    fn mul(self, other: Self) -> ComplexBall {
        ComplexBall::new(
            &self.re * &other.re - &(&self.im * &other.im),
            &self.re * &other.im + &(&self.im * &other.re),
        )
    }
}

impl Div for &ComplexBall {
    type Output = ComplexBall;

    fn div(self, other: Self) -> ComplexBall {
        let norm = other.norm();
        let product = self.mul(&other.clone().conjugated_if(true));
        product.map(|part| part / &norm)
    }
}
