//! The arithmetic of the first rung: pairs of doubles on one lane or on vectors, their elementary
//! functions, and the rounding of a pair with a bound. Nothing here allocates.

#[cfg(all(target_arch = "x86", not(target_feature = "sse2")))]
compile_error!("ibeta needs IEEE 754 doubles, which x87 arithmetic does not give");

#[cfg(test)]
mod audit;
pub(crate) mod block;
pub(crate) mod bound;
pub(crate) mod cotangent;
mod dd;
pub(crate) mod digamma;
pub(crate) mod enclosure;
#[cfg(test)]
pub(crate) mod gappa;
pub(crate) mod half_integers;
#[cfg(test)]
pub(crate) mod intervals;
pub(crate) mod kernel;
pub(crate) mod lanes;
#[rustfmt::skip]
pub(crate) mod tables;
pub(crate) mod exp;
pub(crate) mod log;
pub(crate) mod mills;
pub(crate) mod rough;
pub(crate) mod scaled;
pub(crate) mod stirling;

pub(crate) use dd::Dd;

use lanes::two_to;

/// The relative error of one rounding.
pub(crate) const UNIT: f64 = two_to(-53);

/// Covers the double-double operations of one formula, relative to the sizes of its terms.
pub(crate) const ROUNDOFF: f64 = two_to(-90);
