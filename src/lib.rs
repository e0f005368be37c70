//! The incomplete beta function I_x(p,q) and its inverse, correctly rounded at any precision.

mod arith;
mod gamma;
mod options;

pub use options::{Options, Rounding};
