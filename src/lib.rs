//! The incomplete beta function I_x(p,q) and its inverse, correctly rounded at any precision.
//!
//! Every result is the true value for the arguments exactly as given, rounded once, so it has the
//! same bits on every machine. The functions here take doubles; those of [`precise`] take exact
//! numbers and give any number of digits.
//!
//! ```
//! use ibeta::Options;
//!
//! let tail = ibeta::cdf(2.0, 3.0, 0.5, Options::new().upper(true))?;
//! assert_eq!(tail, 0.3125);
//! # Ok::<(), ibeta::Error>(())
//! ```

mod api;
mod arith;
mod beta;
mod complex;
mod counts;
mod decimal;
mod distributions;
mod error;
mod ffi;
mod format;
mod function;
mod gamma;
mod incomplete_gamma;
mod integers;
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
mod ladder;
mod noncentral;
mod numbers;
mod options;
mod pairs;
mod shape_derivative;
mod solving;
mod special;
#[cfg(test)]
mod testing;

pub use api::array::Input;
pub use api::double::*;
pub use api::precise;
pub use error::Error;
pub use options::{Options, Rounding};

#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct ManualExamples;
