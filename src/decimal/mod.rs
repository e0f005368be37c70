//! Arithmetic on MP numbers that never leaves the decimal radix (docs/proofs/decimal.md).
//!
//! It gives the same words as the general path through exact numbers, many times sooner. It uses
//! integers only, so it may run in any floating-point state.

mod addition;
pub(crate) mod complex;
pub(crate) mod complex_power;
#[cfg(test)]
mod complex_tests;
mod digits;
mod doubles;
mod integers;
mod limbs;
mod power;
mod product;
mod quotient;
mod remainder;
mod rounding;
mod sum;
#[cfg(test)]
mod tests;
mod text;

pub(crate) use addition::add;
pub(crate) use digits::{Digits, with_zeros};
pub(crate) use doubles::{from_double, to_double};
pub(crate) use integers::{from_integer, from_long_integer, to_integer, to_long_integer};
pub(crate) use power::pow;
pub(crate) use product::mul;
pub(crate) use quotient::{div, sqrt};
pub(crate) use remainder::{modulo, remainder};
pub(crate) use rounding::{Fit, round};
pub(crate) use sum::{dot, norm, sum};
pub(crate) use text::{from_text, to_text};
