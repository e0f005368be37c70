//! The incomplete beta function and its inverse at any precision (docs/proofs/beta.md).
//!
//! Throughout, `s = p + q`, `y = 1 - x` and `lambda = p y - q x`. A tail is the product of the
//! *front factor* `x^p y^q / B(p,q)` and a *ratio*. Every argument is strictly inside its domain.

#[cfg(test)]
mod audit;
mod bridge;
mod cdf;
mod choice;
mod compact;
pub(crate) mod distributions;
mod front;
mod incomplete;
mod level;
mod limit;
mod long;
mod quantile;
mod ratio;
mod rational;
mod root;
mod side;
mod tail;

pub(crate) use cdf::Cdf;
pub(crate) use incomplete::Incomplete;
pub(crate) use quantile::Quantile;

/// A count of extra bits: `count` if that is positive, and far below any overflow.
fn extra_bits(count: i64) -> u32 {
    count.clamp(0, 1 << 24) as u32
}
