//! The incomplete beta function and its inverse, once for each kind of rung of the ladder.

pub(crate) mod ball_rungs;
pub(crate) mod first_rung;
