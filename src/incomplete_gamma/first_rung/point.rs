//! The arguments as the methods want them: z as a pair, and its distance from the mean.

use crate::pairs::Dd;
use crate::pairs::lanes::{Lanes, two_to};

/// The arguments of P(a,z).
#[derive(Clone, Copy)]
pub(crate) struct Point<V> {
    pub a: V,
    /// Normalized, like `lambda`, and right to a relative 2^-100.
    pub z: Dd<V>,
    /// a - z.
    pub lambda: Dd<V>,
}

impl<V: Lanes> Point<V> {
    /// For an exact, normalized z.
    #[inline(always)]
    pub fn new(a: V, z: Dd<V>) -> Self {
        let lambda = (-z + a).normalized();
        Self { a, z, lambda }
    }

    /// For z = `x / scale`.
    #[inline(always)]
    pub fn quotient(a: V, x: V, scale: V) -> Self {
        let inverse = Dd::of(scale).reciprocal();
        let moderate = scale.above(two_to(-400)) & scale.below(two_to(400));
        Self {
            a: V::select(moderate, a, V::splat(f64::NAN)),
            z: (inverse * x).tidy(),
            lambda: ((Dd::product(a, scale) + -x).normalized() * inverse).tidy(),
        }
    }

    #[inline(always)]
    pub fn select(mask: V::Mask, yes: Self, no: Self) -> Self {
        Self {
            a: V::select(mask, yes.a, no.a),
            z: Dd::select(mask, yes.z, no.z),
            lambda: Dd::select(mask, yes.lambda, no.lambda),
        }
    }

    /// Whether these are arguments for the first rung at all. NaN is not.
    #[inline(always)]
    pub fn in_range(&self) -> V::Mask {
        let size = self.a + self.lambda.hi.abs();
        self.a.above(two_to(-200)) & self.z.hi.above(two_to(-900)) & size.below(two_to(900))
    }
}
