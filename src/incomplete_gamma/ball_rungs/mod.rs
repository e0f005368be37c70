//! The gamma distribution at any precision (docs/proofs/incomplete-gamma.md).
//! Its *front factor* is `z^a e^-z / Gamma(a)`, and `a` and `z` are positive.

#[cfg(test)]
mod audit;
mod cdf;
mod density;
mod expansion;
mod quantile;
mod tail;

pub(crate) use cdf::{Cdf, NormalTail};
pub(crate) use density::FrontFactor;
pub(crate) use quantile::{quantile, root};
