//! The C and Fortran entry points. They convert their arguments and call the Rust API.
//!
//! `include/ibeta.h` is generated from this module, in the order below, so the documentation of
//! the exports speaks to C programmers. Their safety contract is the header's: a pointer is null
//! or good for as many elements as its call states, and a text ends with a zero byte.
//! The exports are written out one by one because the generator does not expand macros.

mod constants;

mod status;

mod handler;

mod legacy;

mod catalogue;

mod mp_conversions;

mod mp_arithmetic;

mod mp_sums;

mod mp_complex;

mod integers;

/// cbindgen:ignore
mod fortran_names;

mod arguments;
mod boundary;
mod complex_results;
mod direct;
mod fault;
mod results;
mod strided;

#[cfg(test)]
mod panic_tests;
