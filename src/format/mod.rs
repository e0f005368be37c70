//! What callers hold (doubles, MP words, text), how it is read, and the one rounding into it.

mod binary;
mod complex;
mod decimal;
mod grid;
mod parse;
mod show;
mod text;
mod words;

pub(crate) use binary::{Double, Hex};
pub(crate) use complex::split_complex;
pub(crate) use grid::{Grid, Point, round_to_i64, rounds_outward};
pub(crate) use parse::{Parsed, parse};
pub(crate) use show::Shown;
pub(crate) use text::Text;
pub(crate) use words::{Words, read_words};

use crate::arith::Ball;
use crate::{Error, Rounding};

/// The most significant digits of a result in decimal text.
pub const MAX_DIGITS: usize = 20_000;
/// The most words of an MP number, its sign and exponent included. The fewest is 3.
pub const MAX_WORDS: usize = MAX_DIGITS / 4 + 3;
/// The most significant bits of a result in hexadecimal text.
pub const MAX_BITS: usize = 66_500;
/// The most bytes of a text that is read as a number.
pub const MAX_TEXT: usize = 50_000;

/// The largest exponent that text shows, in or out. Ten to this power is below 2^(2^55).
const MAX_TEXT_EXPONENT: i64 = 9_999_999_999_999_999;

/// A result in its format.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rounded<T> {
    /// The result.
    pub value: T,
    /// Whether it is all that was promised.
    pub status: Status,
}

/// What a caller should know about a result that was delivered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Status {
    /// It is the true value, rounded once.
    Correct,
    /// Its exponent is below the range of MP words or text. The result is zero, or the format's
    /// least number if the rounding is away from zero. Doubles, having subnormals, never say this.
    Underflow,
    /// The highest precision left the true value too close to a rounding boundary to tell its
    /// side. The result is one of that boundary's two roundings.
    Undecided,
}

impl<T> Rounded<T> {
    pub(crate) fn correct(value: T) -> Self {
        Self {
            value,
            status: Status::Correct,
        }
    }

    fn map<U>(self, change: impl FnOnce(T) -> U) -> Rounded<U> {
        Rounded {
            value: change(self.value),
            status: self.status,
        }
    }
}

/// A set of numbers that results are rounded into, and how they are written.
pub(crate) trait Format {
    type Output;

    /// The bits beyond the format's own that the first ball is asked for.
    const GUARD_BITS: u32 = 16;

    fn grid(&self) -> Grid;

    /// Writes a point that `rounding` gave, and settles overflow and underflow.
    fn write(&self, point: &Point, rounding: Rounding) -> Result<Rounded<Self::Output>, Error>;

    /// Writes an infinity or a NaN.
    fn write_special(&self, special: f64) -> Result<Self::Output, Error>;

    /// A shortcut for the usual ball, which lies well inside the range and clear of any boundary.
    fn round_quickly(&self, _ball: &Ball, _rounding: Rounding) -> Option<Self::Output> {
        None
    }
}

fn special_text(special: f64) -> String {
    special.to_string().to_lowercase()
}
