//! Poisson mixtures in pairs of doubles (`docs/proofs/noncentral.md`, section 2).

mod central;
mod mixture;
mod recurrence;
pub(crate) mod roots;
mod steps;

pub(crate) use central::Central;
pub(crate) use mixture::Mixture;
