//! What a caller can ask of a result: its tail, its scale and its rounding.

use crate::Error;

/// The direction in which the true value is rounded, once, to the result's format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Rounding {
    /// To the nearest number, ties to even.
    #[default]
    Nearest,
    /// Toward negative infinity.
    Down,
    /// Toward positive infinity.
    Up,
    /// Toward zero.
    Zero,
}

impl Rounding {
    /// How to round the magnitude of a negative number.
    #[inline(always)]
    pub(crate) fn of_negated(self) -> Self {
        match self {
            Self::Up => Self::Down,
            Self::Down => Self::Up,
            symmetric => symmetric,
        }
    }
}

#[cfg(test)]
pub(crate) const MODES: [Rounding; 4] = [
    Rounding::Nearest,
    Rounding::Down,
    Rounding::Up,
    Rounding::Zero,
];

/// Which probability is meant, and how the result is rounded.
///
/// ```
/// use ibeta::{Options, Rounding};
///
/// let options = Options::new().upper(true).rounding(Rounding::Down);
/// assert_ne!(options, Options::default());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Options {
    pub(crate) upper: bool,
    pub(crate) log: bool,
    pub(crate) rounding: Rounding,
}

impl Options {
    /// The lower tail, not its logarithm, rounded to nearest.
    pub const fn new() -> Self {
        Self {
            upper: false,
            log: false,
            rounding: Rounding::Nearest,
        }
    }

    /// Whether the probability is that of the upper tail, 1 - I.
    #[must_use]
    pub const fn upper(self, upper: bool) -> Self {
        Self { upper, ..self }
    }

    /// Whether the probability is given or returned as its natural logarithm.
    #[must_use]
    pub const fn log(self, log: bool) -> Self {
        Self { log, ..self }
    }

    /// The direction of the one rounding.
    #[must_use]
    pub const fn rounding(self, rounding: Rounding) -> Self {
        Self { rounding, ..self }
    }
}

impl Options {
    pub(crate) fn refuse_upper(self) -> Result<(), Error> {
        refuse("upper", self.upper)
    }

    pub(crate) fn refuse_log(self) -> Result<(), Error> {
        refuse("log", self.log)
    }
}

#[inline]
fn refuse(option: &'static str, is_set: bool) -> Result<(), Error> {
    match is_set {
        true => Err(Error::domain(
            option,
            true,
            "means nothing to this function",
        )),
        false => Ok(()),
    }
}
