//! The remainder of Stirling's formula (`docs/proofs/first-rung.md`, section 3).

use super::Dd;
use crate::pairs::lanes::{Lanes, two_to};
use crate::pairs::tables::{STIRLING, STIRLING_LEADING};

/// How many terms reach the stated error from z = 8 on.
pub(crate) const TERMS_FROM_8: usize = STIRLING.len();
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
