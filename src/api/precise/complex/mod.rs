//! Complex numbers. Each part of a result is its true value, rounded once.
//!
//! ```
//! use ibeta::precise::complex;
//!
//! let mut root = complex::sqrt(&"-5 + 12i".parse()?)?;
//! assert_eq!((root.re.to_f64().value, root.im.to_f64().value), (2.0, 3.0));
//! let mut value = complex::gamma(&"(3, 1e-500)".parse()?)?;
//! assert_eq!(value.im.to_text(10)?.value, "1.845568670e-500");
//! # Ok::<(), ibeta::Error>(())
//! ```
//!
//! # Errors
//!
//! Every function gives [`Error::Domain`] for a part that is not finite, and [`Error::Pole`] at a
//! pole or where a logarithm is infinite. It gives [`Error::Limit`] unless each part is 0 or from
//! 1e-10000000000 to 1e10000000000 in size, as every MP number is. The parts of an exponent, and of
//! the argument of `exp` and the circular, hyperbolic, gamma and error functions, end at 1e20000.

mod arithmetic;
mod functions;

use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

pub use arithmetic::{abs, add, arg, div, mul, pow, sqrt, sub};
pub use functions::*;

use super::{MAX_MAGNITUDE, Number, Value};
use crate::arith::Exact;
use crate::complex::{ComplexBall, ExactComplex, Precision, parts};
use crate::format::split_complex;
use crate::{Error, Rounding};

/// The power of ten that bounds every part.
const WIDEST: i64 = 10_000_000_000;

/// A complex argument, whose parts are [`Number`]s, or a result, whose parts are [`Value`]s.
///
/// Text may be `(1.5, -2)`, `1.5 - 2i`, `-2i` or `1.5`, with each part written as for a [`Number`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Complex<T> {
    /// The real part.
    pub re: T,
    /// The imaginary part.
    pub im: T,
}

impl<T> Complex<T> {
    /// The number with these parts.
    pub fn new(re: impl Into<T>, im: impl Into<T>) -> Self {
        let (re, im) = (re.into(), im.into());
        Self { re, im }
    }
}

impl Complex<Value> {
    /// The same value, with both parts to be rounded in this direction.
    #[must_use]
    pub fn rounding(self, rounding: Rounding) -> Self {
        Self::new(self.re.rounding(rounding), self.im.rounding(rounding))
    }

    /// The value of a formula in arguments of so many stored bits.
    fn of(length: u64, formula: impl Fn(Precision) -> ComplexBall + 'static) -> Self {
        let [re, im] = parts(length, formula).map(Value::new);
        Self { re, im }
    }
}

impl Complex<Number> {
    fn checked(&self, name: &'static str) -> Result<ExactComplex, Error> {
        let check = |part: &Number| {
            let exact = part.finite(name)?;
            let (low, high) = exact.log2_bounds();
            let size = low.unsigned_abs().max(high.unsigned_abs());
            let range = || power_of_ten(-WIDEST)..=power_of_ten(WIDEST);
            let reason = if size > 3 * WIDEST as u64 && !range().contains(&exact.abs()) {
                "a part's magnitude must be from 1e-10000000000 to 1e10000000000"
            } else if exact.bit_size() > (1 << 20) + 2 * size {
                "a part must not be a quotient of huge powers of two and ten"
            } else {
                return Ok(exact.clone());
            };
            Err(Error::limit(name, self, reason))
        };
        let (re, im) = (check(&self.re)?, check(&self.im)?);
        Ok(ExactComplex { re, im })
    }

    /// An argument that becomes an angle, so that every digit before its point counts.
    fn moderate(&self, name: &'static str) -> Result<ExactComplex, Error> {
        let z = self.checked(name)?;
        if i64::from(z.integer_bits()) > 3 * MAX_MAGNITUDE
            && z.re.abs().max(z.im.abs()) > power_of_ten(MAX_MAGNITUDE)
        {
            let reason = "for this function, a part's magnitude must be at most 1e20000";
            return Err(Error::limit(name, self, reason));
        }
        Ok(z)
    }

    fn refuse_pole(&self, name: &'static str, is_pole: bool) -> Result<(), Error> {
        match is_pole {
            true => Err(Error::pole(name, self)),
            false => Ok(()),
        }
    }
}

fn power_of_ten(power: i64) -> Exact {
    Exact::ONE.scale(power, power)
}

impl FromStr for Complex<Number> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        // A text that is too long is refused whole.
        let [re, im] = match text.len() > super::MAX_TEXT {
            true => [text.into(), String::new()],
            false => split_complex(text),
        };
        let (re, im) = (re.parse()?, im.parse()?);
        Ok(Self { re, im })
    }
}

impl<T: Display> Display for Complex<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.re, self.im)
    }
}
