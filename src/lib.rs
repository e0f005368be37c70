//! The incomplete beta function I_x(p,q) and its inverse, correctly rounded at any precision.

mod arith;
mod beta;
mod domain;
mod error;
mod format;
mod gamma;
mod ladder;
mod options;
pub mod precise;
#[cfg(test)]
mod testing;

pub use error::Error;
pub use options::{Options, Rounding};
