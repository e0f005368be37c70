//! Poisson series with exact rational coefficients, as perturbation theory uses them.
//!
//! A [`Series`] is a sum of terms. Each is a rational number, times whole powers of eight
//! [variables](Variable), times the sine or cosine of a whole combination of eight [angles](Angle).
//!
//! ```
//! use ibeta_series::{Angle::A1, Series, Truncation, Variable::X1};
//!
//! let e_sin_m = Series::from(X1) * Series::sin(A1);
//! assert_eq!((&e_sin_m * &e_sin_m).to_string(), "1/2*X1^2 - 1/2*X1^2*cos(2*A1)");
//!
//! let first_order = Truncation::above(X1, 1);
//! let power = (Series::from(1) + e_sin_m).pow(1000, &first_order)?;
//! assert_eq!(power.to_string(), "1 + 1000*X1*sin(A1)");
//! # Ok::<(), ibeta_series::Error>(())
//! ```
//!
//! The libraries `libibeta_series.so` and `.a` offer the same to Fortran and C, under the names of
//! R. R. Dasenbrock's report *Algebraic Manipulation by Computer* (1973).

#![warn(missing_docs)]
#![deny(unsafe_code)]

mod calculus;
mod error;
mod expansion;
#[allow(unsafe_code)]
mod ffi;
mod limits;
mod monomial;
mod operators;
mod power;
mod product;
mod series;
mod substitution;
mod support;
mod text;
mod truncation;

pub use dashu_ratio::RBig;

pub use error::Error;
pub use limits::{MAX_BYTES, MAX_COEFFICIENT_BITS, MAX_EXPONENT, MAX_TERMS, MAX_WORK};
pub use monomial::{Angle, Coordinate, Monomial, Trig, Variable};
pub use series::Series;
pub use truncation::Truncation;

#[cfg(doctest)]
#[doc = include_str!("../../docs/series.md")]
struct ManualExamples;
