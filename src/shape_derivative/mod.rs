//! The derivative of a beta or a gamma tail in a shape, once for each kind of rung
//! (`docs/proofs/parameters.md`).

pub(crate) mod ball_rungs;
pub(crate) mod first_rung;
