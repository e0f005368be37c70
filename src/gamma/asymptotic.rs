//! The Euler-Maclaurin series that `ln Gamma`, psi and the Hurwitz zeta function share.

use smallvec::SmallVec;

use super::bernoulli;
use crate::arith::bound::claim;
use crate::arith::cache::Cache;
use crate::arith::{Ball, Mag};

/// From `threshold` on, the terms fall by this many bits each, on average.
const BITS_PER_TERM: u32 = 8;
/// The coefficients take `prec^2 / 16` bits. Past this precision they are made as they are used.
pub(super) const MAX_CACHED: u32 = 49_152;
/// Past this precision a series of few terms does not wait for the whole table.
const ALWAYS_CACHED: u32 = 6144;

/// Whether a series of about `terms` terms should use a table of coefficients.
pub(super) fn is_cached(prec: u32, terms: usize) -> bool {
    prec <= ALWAYS_CACHED || (prec <= MAX_CACHED && terms > 64)
}

/// A `z` from which `series(s, z, prec)` reaches its precision.
pub(super) fn threshold(s: u64, prec: u32) -> f64 {
    0.32 * f64::from(prec) + 2.6 * s as f64 + 8.0
}

fn coefficients(prec: u32) -> Vec<Ball> {
    let count = prec / BITS_PER_TERM + 1;
    let mut table: Vec<_> =
        bernoulli::descending(count.into(), |k| prec + 48 - BITS_PER_TERM * k as u32).collect();
    table.reverse();
    table
}

/// The sum over `k >= 1` of `B_2k / (2k)! (s + 1)_(2k-2) / z^(2k-2)`, which is near 1/12, with the
/// remainder of the Euler-Maclaurin formula: at most the first term left out.
pub(super) fn series(s: u64, z: &Ball, prec: u32) -> Ball {
    static COEFFICIENTS: Cache<Vec<Ball>> = Cache::new();
    let growth = |k: usize| (s + 2 * k as u64 - 1) * (s + 2 * k as u64);
    let u = z.square(prec).recip(prec);
    // zeta falls, so |B_2k / (2k)!| falls by more than 4 pi^2 > 39 a step.
    let step = u.abs_upper().div(Mag::from_parts_lower(39, 0));
    let mut omitted = Mag::from_parts(11, -7);
    let mut precisions = SmallVec::<[u32; 64]>::new();
    while omitted > Mag::pow2(-i64::from(prec) - 2)
        && precisions.len() <= (prec / BITS_PER_TERM) as usize
    {
        precisions.push((i64::from(prec) + 3 + omitted.exponent()).min(prec.into()) as u32);
        omitted = omitted.mul(step).mul_u64(growth(precisions.len()));
    }
    let count = precisions.len();
    let horner = |sum: Ball, k: usize, coefficient: &Ball| {
        let work = precisions[k - 1];
        sum.mul(&u, work)
            .mul(&Ball::from_u64(growth(k)), work)
            .add(coefficient, work)
    };
    let sum = if is_cached(prec, count) {
        COEFFICIENTS.with(prec, coefficients, |table| {
            (1..=count)
                .rev()
                .fold(Ball::zero(), |sum, k| horner(sum, k, &table[k - 1]))
        })
    } else {
        let made = bernoulli::descending(count as u64, |k| precisions[k as usize - 1] + 8);
        (1..=count)
            .rev()
            .zip(made)
            .fold(Ball::zero(), |sum, (k, coefficient)| {
                horner(sum, k, &coefficient)
            })
    };
    sum.widened(claim("Euler-Maclaurin", omitted))
}
