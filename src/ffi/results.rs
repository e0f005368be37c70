//! Rounds a value into what the caller holds: a double, a text buffer or an MP array.

use std::ffi::{c_char, c_int, c_uint};

use super::arguments::{self, Argument, Word, require};
use super::boundary::call;
use super::constants::*;
use super::fault::{Fault, Outcome, is_error};
use crate::precise::{Number, Status, Value};
use crate::{Error, Options};

/// Stores a double result. An undecided one is stored too, and is a warning.
#[inline]
pub(super) fn store_double(result: Result<f64, Error>, place: &mut f64) -> Outcome {
    if let Ok(value) | Err(Error::Undecided { value }) = result {
        *place = value;
    }
    result.map(drop).map_err(Fault::from)
}

/// Runs a whole entry point that returns a double, and takes a rounding and the flags of `taken`.
#[inline(always)]
pub(super) fn double(
    routine: &'static str,
    flags: c_uint,
    taken: c_uint,
    function: impl Fn(Options) -> Result<f64, Error>,
) -> f64 {
    let mut value = f64::NAN;
    call(routine, || {
        store_double(function(arguments::options(flags, taken)?), &mut value)
    });
    value
}

/// The warning, if any, that comes with a delivered result.
pub(super) fn warning(status: Status) -> Outcome {
    match status {
        Status::Correct => Ok(()),
        Status::Underflow => Err(Fault::new(
            IBETA_WARNING_UNDERFLOW,
            "underflow: the result's exponent is too small for its format",
        )),
        Status::Undecided => Err(Fault::new(
            IBETA_WARNING_UNDECIDED,
            "the rounding is undecided at the highest precision",
        )),
    }
}

/// Writes `words`, then zeros up to `size`.
///
/// # Safety
/// `out` is writable for `size` words.
pub(super) unsafe fn write_words<W: Word>(words: &[i32], out: *mut W, size: usize) {
    for index in 0..size {
        let word = words.get(index).copied().unwrap_or(0);
        // SAFETY: `index` is below `size`.
        unsafe { out.add(index).write_unaligned(word.into()) };
    }
}

/// A function of the Rust API, given its arguments in order.
pub(super) type Function = fn(&[Number], Options) -> Result<Value, Error>;

/// Where the result of a C function goes.
#[derive(Clone, Copy)]
pub(super) enum Destination {
    /// Significant digits, the buffer and its size.
    Decimal(c_int, *mut c_char, usize),
    /// Significant bits, the buffer and its size.
    Hex(c_int, *mut c_char, usize),
    /// An MP array and its size.
    Words(*mut i32, c_int),
}

impl Destination {
    /// Checks the destination before any work is done, and gives the result's precision.
    pub(super) fn precision(self) -> Outcome<usize> {
        match self {
            Self::Decimal(digits, out, _) => {
                require("out", out)?;
                arguments::count("digits", digits.into(), 1, IBETA_MAX_DIGITS)
            }
            Self::Hex(bits, out, _) => {
                require("out", out)?;
                arguments::count("bits", bits.into(), 1, IBETA_MAX_BITS)
            }
            Self::Words(out, words) => {
                require("out", out)?;
                arguments::size_in_words("words", words)
            }
        }
    }

    /// Runs a whole entry point whose result is `value()`.
    ///
    /// # Safety
    /// The destination is null or writable for its size.
    pub(super) unsafe fn fill(
        self,
        routine: &'static str,
        value: &dyn Fn() -> Outcome<Value>,
    ) -> c_int {
        let status = call(routine, || {
            let precision = self.precision()?;
            let mut value = value()?;
            let (text, out, size) = match self {
                Self::Decimal(_, out, size) => (value.to_text(precision)?, out, size),
                Self::Hex(_, out, size) => (value.to_hex(precision)?, out, size),
                Self::Words(out, _) => {
                    let words = value.to_words(precision)?;
                    // SAFETY: `out` is not null, and `precision` is its size.
                    unsafe { write_words(&words.value, out, precision) };
                    return warning(words.status);
                }
            };
            // SAFETY: `out` is not null, and `size` is its size.
            unsafe { write_text(&text.value, out, size) }?;
            warning(text.status)
        });
        if is_error(status) {
            // SAFETY: passed on.
            unsafe { self.mark_failed() };
        }
        status
    }

    /// Leaves something that nobody can take for a result.
    pub(super) unsafe fn mark_failed(self) {
        match self {
            Self::Decimal(_, out, size) | Self::Hex(_, out, size) => {
                if !out.is_null() && size > 0 {
                    // SAFETY: the buffer has at least this byte.
                    unsafe { out.write(0) };
                }
            }
            Self::Words(out, _) => {
                if let Ok(size) = self.precision() {
                    // SAFETY: `out` is not null, and `size` is its size.
                    unsafe { write_words(&[IBETA_MP_INVALID], out, size) };
                }
            }
        }
    }

    /// Runs an entry point that takes a rounding and the flags of `taken`.
    ///
    /// # Safety
    /// As for [`Self::fill`] and [`Argument::read`].
    pub(super) unsafe fn function<A: Argument>(
        self,
        routine: &'static str,
        arguments: &[(&'static str, A)],
        flags: c_uint,
        taken: c_uint,
        function: Function,
    ) -> c_int {
        let value = || {
            let options = arguments::options(flags, taken)?;
            // SAFETY: passed on.
            let numbers = unsafe { arguments::numbers(arguments) }?;
            Ok(function(&numbers, options)?.rounding(options.rounding))
        };
        // SAFETY: passed on.
        unsafe { self.fill(routine, &value) }
    }
}

/// # Safety
/// `out` is writable for `size` bytes.
pub(super) unsafe fn write_text(text: &str, out: *mut c_char, size: usize) -> Outcome {
    let needed = text.len() + 1;
    if size < needed {
        let cause =
            format!("size = {size}: the buffer is too short, the result needs {needed} bytes");
        return Err(Fault::new(IBETA_ERROR_BUFFER, cause));
    }
    // SAFETY: the text and its closing zero fit.
    unsafe {
        out.copy_from_nonoverlapping(text.as_ptr().cast(), text.len());
        out.add(text.len()).write(0);
    }
    Ok(())
}
