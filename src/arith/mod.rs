//! Number types with a stated error per operation, and elementary functions on them.

#[cfg(test)]
pub(crate) mod audit;
mod ball;
pub(crate) mod bound;
pub(crate) mod cache;
pub(crate) mod constants;
mod elementary;
mod enclosure;
mod exact;
mod exact_ops;
#[cfg(test)]
mod exact_tests;
pub(crate) mod expansion;
#[cfg(test)]
pub(crate) mod hairs;
pub(crate) mod hypergeometric;
pub(crate) mod limbs;
mod mag;
mod quantity;
mod scaled;
mod search;
#[cfg(test)]
mod table_tests;
#[rustfmt::skip]
pub(crate) mod tables;

pub(crate) use ball::{Ball, limb_count};
pub(crate) use elementary::{by_limb_count, ln10};
pub(crate) use enclosure::{Enclosure, VANISHING, extra_bits};
pub(crate) use exact::{Exact, multiply_out};
pub(crate) use mag::{Mag, split_f64};
pub(crate) use quantity::{Quantity, closeness_bits};
pub(crate) use scaled::{Scaled, add_absolutely};
pub(crate) use search::{FromTail, Search};
