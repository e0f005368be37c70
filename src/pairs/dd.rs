//! Double-double numbers. Their errors are stated in `docs/proofs/first-rung.md`, section 1.
//!
//! Results are not normalized: the low part only gathers rounding errors, which keeps it off the
//! critical path. A sum that may cancel is normalized before it is multiplied.

use std::ops::{Add, Mul, Neg, Sub};

use crate::pairs::lanes::{Lanes, Machine};

/// The unevaluated sum `hi + lo`.
#[derive(Clone, Copy)]
pub(crate) struct Dd<V> {
    pub hi: V,
    pub lo: V,
}

impl<V: Lanes> Dd<V> {
    #[inline(always)]
    pub fn new(hi: V, lo: V) -> Self {
        Self { hi, lo }
    }

    #[inline(always)]
    pub fn of(value: V) -> Self {
        Self::new(value, V::splat(0.0))
    }

    #[inline(always)]
    pub fn constant([hi, lo]: [f64; 2]) -> Self {
        Self::new(V::splat(hi), V::splat(lo))
    }

    /// `a + b` exactly.
    #[inline(always)]
    pub fn sum(a: V, b: V) -> Self {
        let hi = a + b;
        let b_part = hi - a;
        Self::new(hi, (a - (hi - b_part)) + (b - b_part))
    }

    /// `a + b` exactly, provided that `a` is a multiple of the last place of `b`, as when |a| >= |b|.
    #[inline(always)]
    pub fn ordered_sum(a: V, b: V) -> Self {
        let hi = a + b;
        Self::new(hi, b - (hi - a))
    }

    /// `a * b` exactly, unless the low part underflows.
    #[inline(always)]
    pub fn product(a: V, b: V) -> Self {
        let hi = a * b;
        Self::new(hi, a.mul_add(b, -hi))
    }

    /// The same value with `hi` its nearest double, given that `hi` dominates.
    #[inline(always)]
    pub fn tidy(self) -> Self {
        Self::ordered_sum(self.hi, self.lo)
    }

    /// The same value with `hi` its nearest double, after any cancellation.
    #[inline(always)]
    pub fn normalized(self) -> Self {
        Self::sum(self.hi, self.lo)
    }

    #[inline(always)]
    pub fn nearest(self) -> V {
        self.hi + self.lo
    }

    /// The sum with a number that is no larger, or with any number if `self` is zero.
    #[inline(always)]
    pub fn plus_smaller(self, other: Self) -> Self {
        let sum = Self::ordered_sum(self.hi, other.hi);
        Self::new(sum.hi, sum.lo + (self.lo + other.lo))
    }

    /// The same for a double.
    #[inline(always)]
    pub fn plus_smaller_double(self, other: V) -> Self {
        let sum = Self::ordered_sum(self.hi, other);
        Self::new(sum.hi, sum.lo + self.lo)
    }

    /// `self * factor + addend`.
    #[inline(always)]
    pub fn mul_add(self, factor: V, addend: Self) -> Self {
        let sum = Self::product_plus(self.hi, factor, addend.hi);
        Self::new(sum.hi, self.lo.mul_add(factor, sum.lo + addend.lo))
    }

    /// The same for a double-double factor.
    #[inline(always)]
    pub fn mul_add_long(self, factor: Self, addend: Self) -> Self {
        let sum = Self::product_plus(self.hi, factor.hi, addend.hi);
        let lo = self.hi.mul_add(factor.lo, sum.lo) + addend.lo;
        Self::new(sum.hi, self.lo.mul_add(factor.hi, lo))
    }

    /// `a * b + c`: the steps of [`Dd::sum`], one of which also takes in the product's error.
    #[inline(always)]
    fn product_plus(a: V, b: V, c: V) -> Self {
        let product = a * b;
        let hi = product + c;
        let c_part = hi - product;
        Self::new(hi, a.mul_add(b, c_part - hi) + (c - c_part))
    }

    /// The product with a power of two, which is exact.
    #[inline(always)]
    pub fn scaled(self, power: V) -> Self {
        Self::new(self.hi * power, self.lo * power)
    }

    #[inline(always)]
    pub fn square(self) -> Self {
        let square = Self::product(self.hi, self.hi);
        Self::new(square.hi, (self.hi + self.hi).mul_add(self.lo, square.lo))
    }

    #[inline(always)]
    pub fn reciprocal(self) -> Self {
        let hi = V::splat(1.0) / self.hi;
        let residual = (-hi).mul_add(self.hi, V::splat(1.0));
        Self::new(hi, (-hi).mul_add(self.lo, residual) * hi)
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        let hi = self.hi.sqrt();
        let residual = (-hi).mul_add(hi, self.hi) + self.lo;
        Self::new(hi, residual / (hi + hi))
    }

    #[inline(always)]
    pub fn select(mask: V::Mask, yes: Self, no: Self) -> Self {
        Self::new(
            V::select(mask, yes.hi, no.hi),
            V::select(mask, yes.lo, no.lo),
        )
    }

    #[inline(always)]
    pub fn negated_where(self, mask: V::Mask) -> Self {
        Self::select(mask, -self, self)
    }
}

impl<V: Machine> Dd<V> {
    #[inline(always)]
    pub fn join<const N: usize>(members: [Self; N]) -> Dd<V::Group<N>> {
        let (mut hi, mut lo) = ([members[0].hi; N], [members[0].lo; N]);
        for index in 1..N {
            (hi[index], lo[index]) = (members[index].hi, members[index].lo);
        }
        Dd::new(V::join(hi), V::join(lo))
    }

    #[inline(always)]
    pub fn split<const N: usize>(group: Dd<V::Group<N>>) -> [Self; N] {
        let (hi, lo) = (V::split::<N>(group.hi), V::split::<N>(group.lo));
        let mut members = [Self::new(hi[0], lo[0]); N];
        for index in 1..N {
            members[index] = Self::new(hi[index], lo[index]);
        }
        members
    }
}

impl<V: Lanes> Neg for Dd<V> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(-self.hi, -self.lo)
    }
}

impl<V: Lanes> Add for Dd<V> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let sum = Self::sum(self.hi, other.hi);
        Self::new(sum.hi, sum.lo + (self.lo + other.lo))
    }
}

impl<V: Lanes> Add<V> for Dd<V> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: V) -> Self {
        let sum = Self::sum(self.hi, other);
        Self::new(sum.hi, sum.lo + self.lo)
    }
}

impl<V: Lanes> Add<f64> for Dd<V> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: f64) -> Self {
        self + V::splat(other)
    }
}

impl<V: Lanes> Sub for Dd<V> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<V: Lanes> Mul for Dd<V> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let product = Self::product(self.hi, other.hi);
        let lo = self.hi.mul_add(other.lo, product.lo);
        Self::new(product.hi, self.lo.mul_add(other.hi, lo))
    }
}

impl<V: Lanes> Mul<V> for Dd<V> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: V) -> Self {
        let product = Self::product(self.hi, other);
        Self::new(product.hi, self.lo.mul_add(other, product.lo))
    }
}
