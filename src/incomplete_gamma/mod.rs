//! The regularized incomplete gamma functions P(a,z) and Q(a,z) and their inverses, once for each
//! kind of rung of the ladder.

pub(crate) mod ball_rungs;
pub(crate) mod first_rung;
