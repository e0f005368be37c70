//! What went wrong in a call: a status and the words for it.

use std::ffi::c_int;
use std::fmt::Display;

use super::constants::*;
use crate::Error;

/// How a call ended. A warning is an `Err` too, returned once the result has been delivered.
pub(super) type Outcome<T = ()> = Result<T, Fault>;

/// An error or a warning. Boxed, so that an [`Outcome`] fits in registers.
pub(super) struct Fault(Box<(c_int, String)>);

impl Fault {
    #[cold]
    pub(super) fn new(status: c_int, cause: impl Display) -> Self {
        Self(Box::new((status, cause.to_string())))
    }

    #[cold]
    pub(super) fn null(argument: &str) -> Self {
        Self::new(IBETA_ERROR_NULL, format!("{argument} is a null pointer"))
    }

    pub(super) fn status(&self) -> c_int {
        self.0.0
    }

    pub(super) fn cause(&self) -> &str {
        &self.0.1
    }
}

impl From<Error> for Fault {
    #[cold]
    fn from(error: Error) -> Self {
        Self::new(status_of(&error), error)
    }
}

pub(super) fn is_error(status: c_int) -> bool {
    status >= IBETA_FIRST_ERROR
}

pub(super) fn status_of(error: &Error) -> c_int {
    match error {
        Error::Domain { .. } => IBETA_ERROR_DOMAIN,
        Error::Pole { .. } => IBETA_ERROR_POLE,
        Error::Limit { .. } => IBETA_ERROR_LIMIT,
        Error::Syntax { .. } => IBETA_ERROR_TEXT,
        Error::Words { .. } => IBETA_ERROR_WORDS,
        Error::Overflow | Error::Infinite => IBETA_ERROR_OVERFLOW,
        Error::Length { .. } => IBETA_ERROR_BUFFER,
        Error::Element { source, .. } => status_of(source),
        Error::Undecided { .. } => IBETA_WARNING_UNDECIDED,
    }
}
