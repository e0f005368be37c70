//! Double-double arithmetic and the special functions that the first rung is made of.

mod dd;
pub(super) mod exp;
pub(super) mod log;
pub(super) mod mills;
pub(super) mod rough;
pub(super) mod stirling;

pub(super) use dd::Dd;

use super::lanes::two_to;

/// The relative error of one rounding.
pub(super) const UNIT: f64 = two_to(-53);

/// Covers the double-double operations of one formula, relative to the sizes of its terms.
pub(super) const ROUNDOFF: f64 = two_to(-90);
