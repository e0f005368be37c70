//! The remainder of Stirling's formula (`docs/proofs/first-rung.md`, section 3).

use super::Dd;
use crate::pairs::lanes::{Lanes, two_to};
use crate::pairs::tables::{STIRLING, STIRLING_LEADING};

/// How many terms reach the stated error from z = 8 on.
pub(crate) const TERMS_FROM_8: usize = STIRLING.len();
/// How many terms reach it from z = 32 on.
pub(crate) const TERMS_FROM_32: usize = 8;
/// How many terms reach it from z = 100 on.
pub(crate) const TERMS_FROM_100: usize = 7;

/// ln Γ(z) - (z - 1/2) ln z + z - ln sqrt(2π), from r = 1/z, and its absolute error.
#[inline(always)]
pub(crate) fn remainder<V: Lanes, const TERMS: usize>(r: Dd<V>) -> (Dd<V>, V) {
    let square = r.square();
    let fifth = square.hi * square.hi * r.hi;
    let [first, second] = STIRLING_LEADING;
    let leading = Dd::constant(first).plus_smaller(square * Dd::constant(second)) * r;
    let rest = fifth.mul_add(square.hi.polynomial(&STIRLING[2..TERMS]), leading.lo);
    (Dd::ordered_sum(leading.hi, rest), fifth * two_to(-57))
}

/// How many terms reach the error of [`coarse_remainder`].
pub(crate) const COARSE_TERMS: usize = 15;

/// The absolute error of [`coarse_remainder`].
pub(crate) const COARSE_REMAINDER_ERROR: f64 = two_to(-66);

/// [`remainder`] from z = 8 on, with all terms but the first in the low part.
#[inline(always)]
pub(crate) fn coarse_remainder<V: Lanes>(r: Dd<V>) -> Dd<V> {
    let leading = r * Dd::constant(STIRLING_LEADING[0]);
    let nearest = r.nearest();
    let square = nearest * nearest;
    let series = square.polynomial(&STIRLING[1..COARSE_TERMS]);
    Dd::ordered_sum(leading.hi, (square * nearest).mul_add(series, leading.lo))
}

/// The remainder's divided difference between z = 1/`r` and 1/`s`, both at least 8, and its
/// absolute error.
#[inline(always)]
pub(crate) fn slope<V: Lanes>(r: Dd<V>, s: Dd<V>) -> (Dd<V>, V) {
    let (r1, s1) = (r.nearest(), s.nearest());
    let (r2, s2) = (r1 * r1, s1 * s1);
    // The series past its first term is r^3 P(r^2): these are P(s^2) and P[r^2, s^2].
    let mut value = V::splat(STIRLING[TERMS_FROM_8 - 1]);
    let mut difference = V::splat(0.0);
    for &coefficient in STIRLING[1..TERMS_FROM_8 - 1].iter().rev() {
        difference = difference.mul_add(r2, value);
        value = value.mul_add(s2, V::splat(coefficient));
    }
    let cubes = r1.mul_add(s1, r2 + s2);
    let rest = cubes.mul_add(value, r2 * r1 * (r1 + s1) * difference);
    let slope = -(r * s * Dd::constant(STIRLING_LEADING[0]).plus_smaller(Dd::of(rest)));
    (slope, r2 * r2 * two_to(-56))
}

/// Stirling's formula is applied this far above each argument.
pub(crate) const SHIFT: f64 = 8.0;

/// Past this z, (z)_8 / (z + 8)^8 is 1 to within 2^-94.
pub(crate) const SHIFT_IS_IDLE: f64 = two_to(100);

/// z (z + 1) ... (z + 7) is the product of these two, t (t + 12) and (t + 6)(t + 10).
#[inline(always)]
pub(crate) fn rising_halves<V: Lanes>(t: Dd<V>) -> [Dd<V>; 2] {
    let square = t.square();
    let first = square + t * V::splat(12.0);
    [first, (square + 60.0) + t.scaled(V::splat(16.0))]
}

/// With z' = z + 8, Γ(z) = sqrt(2π) z'^z exp(`remainder` - z') / `weight`.
pub(crate) struct Shifted<V> {
    /// z', and its reciprocal.
    pub shifted: Dd<V>,
    pub inverse: Dd<V>,
    pub remainder: Dd<V>,
    /// The absolute error of the remainder.
    pub error: V,
    pub weight: Dd<V>,
}

impl<V: Lanes> Shifted<V> {
    #[inline(always)]
    pub fn new(z: Dd<V>) -> Self {
        let shifted = z + SHIFT;
        let inverse = shifted.reciprocal();
        let (remainder, error) = remainder::<_, TERMS_FROM_8>(inverse);
        let [first, second] = rising_halves(z * (z + 7.0));
        let ratio = (first * second) * inverse.square().square().square();
        let ratio = Dd::select(z.hi.below(SHIFT_IS_IDLE), ratio, Dd::constant([1.0, 0.0]));
        Self {
            shifted,
            inverse,
            remainder,
            error,
            weight: ratio * shifted.sqrt(),
        }
    }
}
