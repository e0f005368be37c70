//! The incomplete beta function I_x(p,q) and its inverse, correctly rounded at any precision.

mod arith;
mod beta;
mod domain;
mod double;
mod error;
mod ffi;
mod format;
mod gamma;
mod ladder;
mod options;
pub mod precise;
#[cfg(test)]
mod testing;

pub use double::{
    Input, binomial_cdf, cdf, cdf_array, f_cdf, f_quantile, negative_binomial_cdf, quantile,
    quantile_array, student_cdf, student_quantile,
};
pub use error::Error;
pub use options::{Options, Rounding};
