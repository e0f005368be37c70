//! Distributions on the whole numbers: what each must say of itself, and the three functions that
//! follow from it.

mod count;
mod functions;
mod search;
mod walk;

pub(crate) use count::{Count, Recurrence, Support, whole};
pub(crate) use functions::{Cdf, Pdf, Quantile};
