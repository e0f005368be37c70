//! Why a call gave no result.

use std::fmt::Display;

/// Why a call gave no result. Its message names the argument and its value.
///
/// ```
/// use ibeta::{Error, Options};
///
/// let error = ibeta::cdf(-1.0, 2.0, 0.5, Options::new()).unwrap_err();
/// assert!(matches!(error, Error::Domain { argument: "p", .. }));
/// assert_eq!(error.to_string(), "p = -1: must not be negative");
/// ```
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An argument is outside the function's domain.
    #[error("{argument} = {value}: {reason}")]
    #[non_exhaustive]
    Domain {
        /// The argument's name.
        argument: &'static str,
        /// Its value, shortened if long.
        value: String,
        /// The rule that it breaks.
        reason: &'static str,
    },
    /// The function has a pole at the argument.
    #[error("{argument} = {value}: the function has a pole there")]
    #[non_exhaustive]
    Pole {
        /// The argument's name.
        argument: &'static str,
        /// Its value, shortened if long.
        value: String,
    },
    /// A value or a size is past one of the library's limits.
    #[error("{argument} = {value} is past a limit: {reason}")]
    #[non_exhaustive]
    Limit {
        /// The argument's name.
        argument: &'static str,
        /// Its value, shortened if long.
        value: String,
        /// The limit.
        reason: &'static str,
    },
    /// A text is not a number.
    #[error("{argument} = \"{text}\" is not a number: at position {position}, {reason}")]
    #[non_exhaustive]
    Syntax {
        /// The argument's name.
        argument: &'static str,
        /// The text, cut down to the part around the fault if long.
        text: String,
        /// Which character of the whole text is at fault, counted from 1.
        position: usize,
        /// What is wrong there.
        reason: String,
    },
    /// An array of words is not an MP number.
    #[error("{argument} is not an MP number: word {position} is {value}, but {reason}")]
    #[non_exhaustive]
    Words {
        /// The argument's name.
        argument: &'static str,
        /// Which word is at fault, counted from 1.
        position: usize,
        /// That word.
        value: i32,
        /// What it should be.
        reason: &'static str,
    },
    /// The result is finite, but its exponent is too large for the format.
    #[error("overflow: the result's exponent is too large for its format")]
    Overflow,
    /// The result is infinite or NaN, which MP words cannot hold.
    #[error("the result is not finite, so an MP number cannot hold it")]
    Infinite,
    /// An input slice is not as long as the output.
    #[error("{argument} has {length} elements, but the output has {expected}")]
    #[non_exhaustive]
    Length {
        /// The argument's name.
        argument: &'static str,
        /// Its length.
        length: usize,
        /// The output's length.
        expected: usize,
    },
    /// An element of an array call failed. All the others were computed.
    #[error("at index {index}, {source}")]
    #[non_exhaustive]
    Element {
        /// The first element that failed, counted from 0.
        index: usize,
        /// Why it failed.
        source: Box<Error>,
    },
    /// The highest precision left the true value too close to a rounding boundary to tell its side.
    #[error("the rounding of {value:e} is undecided at the highest precision")]
    #[non_exhaustive]
    Undecided {
        /// The rounding of the best estimate.
        value: f64,
    },
}

impl Error {
    /// The name of the argument at fault, if one is.
    pub fn argument(&self) -> Option<&'static str> {
        match self {
            Self::Domain { argument, .. }
            | Self::Pole { argument, .. }
            | Self::Limit { argument, .. }
            | Self::Syntax { argument, .. }
            | Self::Words { argument, .. }
            | Self::Length { argument, .. } => Some(argument),
            Self::Element { source, .. } => source.argument(),
            Self::Overflow | Self::Infinite | Self::Undecided { .. } => None,
        }
    }

    /// The same error, under the name by which the caller knows the argument.
    pub(crate) fn about(mut self, name: &'static str) -> Self {
        if let Self::Domain { argument, .. }
        | Self::Pole { argument, .. }
        | Self::Limit { argument, .. }
        | Self::Syntax { argument, .. }
        | Self::Words { argument, .. } = &mut self
        {
            *argument = name;
        }
        self
    }

    #[cold]
    pub(crate) fn domain(
        argument: &'static str,
        value: impl Display,
        reason: &'static str,
    ) -> Self {
        let value = value.to_string();
        Self::Domain {
            argument,
            value,
            reason,
        }
    }

    #[cold]
    pub(crate) fn pole(argument: &'static str, value: impl Display) -> Self {
        let value = value.to_string();
        Self::Pole { argument, value }
    }

    #[cold]
    pub(crate) fn limit(argument: &'static str, value: impl Display, reason: &'static str) -> Self {
        let value = value.to_string();
        Self::Limit {
            argument,
            value,
            reason,
        }
    }
}
