//! The digamma function (`docs/proofs/parameters.md`, section 3).

use super::lanes::{Lanes, two_to};
use super::log::Log;
use super::tables::{STIRLING, STIRLING_LEADING};
use super::{Dd, ROUNDOFF};

/// Past this, the product of sixteen factors could overflow.
pub(crate) const MAX_ARGUMENT: f64 = two_to(60);

/// B_2k / 2k, from k = 3.
const SERIES: [f64; 11] = {
    let mut coefficients = [0.0; 11];
    let mut index = 0;
    while index < coefficients.len() {
        coefficients[index] = STIRLING[index + 2] * (2 * index + 5) as f64;
        index += 1;
    }
    coefficients
};

/// ψ(z) and its absolute error, for z from 2^-200 to `MAX_ARGUMENT`.
#[inline(always)]
pub(crate) fn digamma<V: Lanes>(z: Dd<V>) -> (Dd<V>, V) {
    // 1/(z + i) + 1/(z + 15 - i) is (2z + 15) / (z (z + 15) + i (15 - i)).
    let product = (z * (z + 15.0)).tidy();
    let (mut numerator, mut denominator) = (Dd::of(V::splat(1.0)), product);
    for i in 1..8 {
        let factor = product + f64::from(i * (15 - i));
        (numerator, denominator) = (
            numerator.mul_add_long(factor, denominator),
            denominator * factor,
        );
    }
    let reciprocals = (z.scaled(V::splat(2.0)) + 15.0) * (numerator * denominator.reciprocal());

    let shifted = (z + 16.0).tidy();
    let (log, r) = (Log::of(shifted), shifted.reciprocal().tidy());
    let square = r.square().tidy();
    let sixth = square.hi * square.hi * square.hi;
    let [first, second] = STIRLING_LEADING;
    let leading =
        Dd::constant(first).plus_smaller(square * (Dd::constant(second) * V::splat(3.0))) * square;
    let series =
        r.scaled(V::splat(0.5)).plus_smaller(leading) + sixth * square.hi.polynomial(&SERIES);
    let value = log.value() - (series + reciprocals);
    let size = value.hi.abs() + reciprocals.hi * 2.0 + 1.0;
    (
        value,
        size.mul_add(
            V::splat(ROUNDOFF),
            sixth.mul_add(V::splat(two_to(-56)), log.error),
        ),
    )
}
