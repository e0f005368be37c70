//! The gamma distribution in pairs of doubles, with derived bounds
//! (`docs/proofs/distributions.md`). Its *front factor* is z^a e^-z / Γ(a).

mod finite_sum;
mod front_factor;
pub(crate) mod normal_quantile;
mod point;
pub(crate) mod quantile;
mod series;
pub(crate) mod tail;
mod uniform_expansion;

pub(crate) use front_factor::{density, front_factor};
pub(crate) use point::Point;
