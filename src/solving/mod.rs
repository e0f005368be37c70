//! The argument at which a monotonic tail reaches a probability, found from values of the tail
//! alone, once for each kind of rung (`docs/proofs/parameters.md`).

pub(crate) mod ball_rungs;
mod bracket;
pub(crate) mod first_rung;
