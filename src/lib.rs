//! The incomplete beta function I_x(p,q) and its inverse, correctly rounded at any precision.

mod arith;
mod error;
mod gamma;
mod options;
#[cfg(test)]
mod testing;

pub use error::Error;
pub use options::{Options, Rounding};
