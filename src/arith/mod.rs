//! Number types with a stated error per operation, and elementary functions on them.

mod ball;
pub(crate) mod cache;
pub(crate) mod constants;
mod elementary;
pub(crate) mod limbs;
mod mag;

pub(crate) use ball::{Ball, limb_count};
pub(crate) use mag::Mag;
