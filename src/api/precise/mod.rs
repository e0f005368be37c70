//! Exact arguments, and results to any number of digits.
//!
//! A [`Number`] holds an argument exactly. A function checks its arguments and gives a [`Value`],
//! the true result, which is computed only when it is rounded to a format.
//!
//! ```
//! use ibeta::{Options, precise};
//!
//! let (p, q, x) = ("2".parse()?, "1".parse()?, "1/3".parse()?);
//! let mut value = precise::cdf(&p, &q, &x, Options::new())?;
//! assert_eq!(value.to_text(20)?.value, "1.1111111111111111111e-01");
//! assert_eq!(value.to_words(4)?.value, [1, 0, 1111, 1111]);
//! # Ok::<(), ibeta::Error>(())
//! ```

mod arithmetic;
pub mod complex;
mod distributions;
mod elementary;
mod enclosed;
mod gamma;
mod special;
mod trigonometric;

pub use arithmetic::{add, div, exp, ln, mul, pow, sqrt, sub};
pub use distributions::*;
pub use gamma::{
    bernoulli, beta, choose, euler, factorial, gamma, gamma_lower, gamma_upper, incomplete,
    ln_gamma, pochhammer, polygamma, psi,
};
pub use special::*;
pub use trigonometric::*;

pub use crate::format::{MAX_BITS, MAX_DIGITS, MAX_TEXT, MAX_WORDS, Rounded, Status};
pub use crate::numbers::{MAX_MAGNITUDE, Number, Value};
