//! The coefficients of the gamma function's series, for its complex form.

use super::exponential_integral::euler;
use super::{asymptotic, bernoulli, zeta};
use crate::arith::cache::Cache;
use crate::arith::constants::pi;
use crate::arith::{Ball, Exact};

/// From this size of the argument on, Stirling's series reaches `prec` bits in [`most_terms`].
pub(crate) fn series_threshold(prec: u32) -> f64 {
    asymptotic::threshold(0, prec)
}

/// The terms fall by eight bits each, on average.
pub(crate) fn most_terms(prec: u32) -> usize {
    prec as usize / 8 + 1
}

/// Hands `step` each `k` and `B_2k / (2k)!`, from the number of `precisions` down to 1.
pub(crate) fn with_bernoulli_descending(
    precisions: &[u32],
    prec: u32,
    mut step: impl FnMut(usize, &Ball),
) {
    static TABLE: Cache<Vec<Ball>> = Cache::new();
    let count = precisions.len();
    if !asymptotic::is_cached(prec, count) {
        let made = bernoulli::descending(count as u64, |k| precisions[k as usize - 1] + 8);
        return made.zip((1..=count).rev()).for_each(|(b, k)| step(k, &b));
    }
    // Of a term's eight bits, one is left for the widening of complex products.
    let make = |prec| {
        bernoulli::descending(most_terms(prec) as u64, |k| prec + 48 - 7 * k as u32).collect()
    };
    TABLE.with(prec, make, |table| {
        (1..=count)
            .rev()
            .for_each(|k| step(k, &table[table.len() - k]));
    });
}

/// `zeta(k)`, with Euler's constant for `k = 1`, as in the series of `ln Gamma(1 + x)`.
pub(crate) fn zeta_or_euler(k: u64, prec: u32) -> Ball {
    match k {
        1 => euler(prec),
        2 => pi(prec).square(prec).div_i64(6, prec),
        _ => zeta::hurwitz(k, &Exact::ONE, prec),
    }
}
