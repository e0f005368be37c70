//! Reads what callers pass: flags, scalars by reference, text and MP arrays.
//!
//! Everything is copied before a result is written, so results may overwrite arguments. Reads are
//! unaligned because old programs pack their COMMON blocks.

use std::borrow::Cow;
use std::ffi::{c_char, c_int, c_uint};
use std::slice;

use super::constants::*;
use super::fault::{Fault, Outcome};
use crate::precise::Number;
use crate::{Options, Rounding};

const ROUNDING_BITS: c_uint = IBETA_ROUND_DOWN | IBETA_ROUND_UP;

/// The flags of a function that takes a rounding and those of `taken`.
#[inline]
pub(super) fn options(flags: c_uint, taken: c_uint) -> Outcome<Options> {
    if flags & !(taken | ROUNDING_BITS) != 0 {
        return Err(refused_flags(flags, taken));
    }
    let rounding = match flags & ROUNDING_BITS {
        IBETA_ROUND_NEAREST => Rounding::Nearest,
        IBETA_ROUND_DOWN => Rounding::Down,
        IBETA_ROUND_ZERO => Rounding::Zero,
        _ => Rounding::Up,
    };
    Ok(Options::new()
        .upper(flags & IBETA_UPPER != 0)
        .log(flags & IBETA_LOG != 0)
        .rounding(rounding))
}

#[cold]
fn refused_flags(flags: c_uint, taken: c_uint) -> Fault {
    let cause = if flags & !(IBETA_UPPER | IBETA_LOG | ROUNDING_BITS) != 0 {
        " holds an unknown flag"
    } else if taken == IBETA_LOG {
        ": IBETA_UPPER means nothing to a density"
    } else {
        ": IBETA_UPPER and IBETA_LOG mean nothing here"
    };
    Fault::new(IBETA_ERROR_FLAGS, format_args!("flags = {flags}{cause}"))
}

/// The flags of a function that has no probability.
#[inline]
pub(super) fn rounding(flags: c_uint) -> Outcome<Rounding> {
    Ok(options(flags, 0)?.rounding)
}

#[inline]
pub(super) fn require<T>(name: &str, pointer: *const T) -> Outcome {
    match pointer.is_null() {
        true => Err(Fault::null(name)),
        false => Ok(()),
    }
}

/// # Safety
/// `pointer` is null or readable.
#[inline]
pub(super) unsafe fn scalar<T>(name: &str, pointer: *const T) -> Outcome<T> {
    require(name, pointer)?;
    // SAFETY: not null, so readable.
    Ok(unsafe { pointer.read_unaligned() })
}

/// A Fortran INTEGER of either width.
pub(super) trait Word: Copy + From<i32> + Into<i64> {}
impl Word for i32 {}
impl Word for i64 {}

/// A count that must lie from `least` to `most`.
pub(super) fn count(name: &str, value: i64, least: usize, most: usize) -> Outcome<usize> {
    match usize::try_from(value) {
        Ok(count) if (least..=most).contains(&count) => Ok(count),
        _ => {
            let cause = format!("{name} = {value} is past a limit: it must be {least} to {most}");
            Err(Fault::new(IBETA_ERROR_LIMIT, cause))
        }
    }
}

/// The size of an MP array.
pub(super) fn size_in_words(name: &str, size: impl Word) -> Outcome<usize> {
    count(name, size.into(), IBETA_MIN_WORDS, IBETA_MAX_WORDS)
}

/// A number as a caller holds it.
pub(super) trait Argument: Copy {
    /// # Safety
    /// The pointer in it is null or readable, to its closing zero or for its size.
    unsafe fn read(self, name: &'static str) -> Outcome<Number>;
}

impl Argument for *const c_char {
    unsafe fn read(self, name: &'static str) -> Outcome<Number> {
        // SAFETY: passed on.
        let number = unsafe { text_of(name, self) }?.parse::<Number>();
        Ok(number.map_err(|error| error.about(name))?)
    }
}

/// # Safety
/// `text` is null or readable to its closing zero, and is not written while the result is in use.
pub(super) unsafe fn text_of<'a>(name: &str, text: *const c_char) -> Outcome<Cow<'a, str>> {
    require(name, text)?;
    // SAFETY: no byte past the closing zero is read. One over the limit is enough to be refused.
    let bytes = unsafe {
        let length = libc::strnlen(text, IBETA_MAX_TEXT + 1);
        slice::from_raw_parts(text.cast::<u8>(), length)
    };
    Ok(String::from_utf8_lossy(bytes))
}

/// An MP array and its size.
impl Argument for (*const i32, c_int) {
    unsafe fn read(self, name: &'static str) -> Outcome<Number> {
        let size = size_in_words("words", self.1)
            .map_err(|fault| Fault::new(fault.status(), format!("{name}_{}", fault.cause())))?;
        // SAFETY: passed on.
        unsafe { mp_number(name, self.0, size) }
    }
}

/// # Safety
/// `array` is null or holds `size` words, which is at least 1.
pub(super) unsafe fn mp_number<W: Word>(
    name: &'static str,
    array: *const W,
    size: usize,
) -> Outcome<Number> {
    require(name, array)?;
    let mut words = vec![0; size];
    for (index, word) in words.iter_mut().enumerate() {
        // SAFETY: `index` is below `size`.
        let wide: i64 = unsafe { array.add(index).read_unaligned() }.into();
        *word = i32::try_from(wide).map_err(|_| too_wide(name, index + 1, wide))?;
        // The other words of a zero may never have been set.
        if index == 0 && wide == 0 {
            break;
        }
    }
    Ok(Number::from_words(&words).map_err(|error| error.about(name))?)
}

fn too_wide(name: &str, position: usize, value: i64) -> Fault {
    let (status, verdict) = match position {
        2 => (IBETA_ERROR_LIMIT, "past a limit"),
        _ => (IBETA_ERROR_WORDS, "not an MP number"),
    };
    let cause = format!("{name} is {verdict}: word {position} is {value}, which is over 32 bits");
    Fault::new(status, cause)
}

/// Reads several arguments, and stops at the first bad one.
///
/// # Safety
/// As for [`Argument::read`].
pub(super) unsafe fn numbers<A: Argument>(arguments: &[(&'static str, A)]) -> Outcome<Vec<Number>> {
    // SAFETY: passed on.
    let read = |&(name, argument): &(_, A)| unsafe { argument.read(name) };
    arguments.iter().map(read).collect()
}
