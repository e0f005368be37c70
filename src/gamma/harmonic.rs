//! The harmonic numbers.

use super::euler;
use super::zeta::hurwitz;
use crate::arith::{Ball, Exact};

/// Up to this many terms, the plain sum is quicker than psi.
const MOST_TERMS: u64 = 200;

/// `1 + 1/2 + ... + 1/n`.
pub(crate) fn harmonic(n: u64, prec: u32) -> Ball {
    if n > MOST_TERMS {
        let minus_psi = hurwitz(1, &Exact::from_i64(n as i64 + 1), prec);
        return euler(prec).sub(&minus_psi, prec);
    }
    (1..=n).fold(Ball::zero(), |sum, k| {
        sum.add(&Ball::from_u64(k).recip(prec), prec)
    })
}
