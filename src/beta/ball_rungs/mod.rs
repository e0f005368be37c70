//! The incomplete beta function and its inverse at any precision (docs/proofs/beta.md).
//!
//! Throughout, `s = p + q`, `y = 1 - x` and `lambda = p y - q x`. A tail is the product of the
//! *front factor* `x^p y^q / B(p,q)` and a *ratio*. Every argument is strictly inside its domain.

mod arguments;
#[cfg(test)]
mod audit;
mod cdf;
mod choice;
mod density;
mod expansion;
mod fixed_point_fraction;
mod floating_point_fraction;
mod front_factor;
mod incomplete;
mod incomplete_at_zero;
mod quantile;
mod ratio;
mod rational;
mod root;
mod tail;
mod taylor_continuation;
mod word_fraction;

pub(crate) use arguments::Point;
pub(crate) use cdf::Cdf;
pub(crate) use density::FrontFactor;
pub(crate) use incomplete::Incomplete;
pub(crate) use incomplete_at_zero::IncompleteAtZero;
pub(crate) use quantile::Quantile;
pub(crate) use root::odds_root;
