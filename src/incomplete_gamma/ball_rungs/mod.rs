//! The gamma distribution at any precision (docs/proofs/distributions.md, "The gamma distribution
//! in balls"). Its *front factor* is `z^a e^-z / Gamma(a)`, and `a` and `z` are positive.

mod cdf;
mod density;
mod quantile;
mod tail;

pub(crate) use cdf::{Cdf, NormalTail};
pub(crate) use density::FrontFactor;
pub(crate) use quantile::{quantile, root};
