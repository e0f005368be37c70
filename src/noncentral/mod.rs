//! The noncentral distributions, which are Poisson mixtures of beta or gamma distributions
//! (`docs/proofs/noncentral.md`): what each must say of itself, and the four functions that follow.

pub(crate) mod ball_rungs;
pub(crate) mod first_rung;
mod functions;
mod law;

pub(crate) use functions::{Cdf, Pdf, Quantile, SolveNcp};
pub(crate) use law::{Law, Unknown};
