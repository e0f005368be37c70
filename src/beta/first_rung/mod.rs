//! The incomplete beta function and its inverse in pairs of doubles, with derived bounds.
//! The proofs are in `docs/proofs/first-rung.md`.

#[cfg(test)]
mod audit;
pub(crate) mod cdf;
mod kernels;
mod piecewise_taylor;
mod point;
pub(crate) mod quantile;
pub(crate) mod student_series;
pub(crate) mod tail;

pub(crate) use kernels::{Cdf, Quantile};
pub(crate) use point::Point;
pub(crate) use tail::{density, front_factor};
