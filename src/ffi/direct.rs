//! The first try of an export on MP arrays: decimal arithmetic, straight from and to the caller's words.
//!
//! It reports nothing. Whatever is unusual or wrong is left to the general path, which names it.

use std::ffi::{c_char, c_int, c_uint};
use std::slice;

use super::arguments;
use super::boundary::call_directly;
use super::constants::*;
use crate::Rounding;
use crate::decimal::{self, Digits, Fit, with_zeros};

/// An MP array and its size.
pub(super) type Array = (*const i32, c_int);

#[inline(always)]
pub(super) fn usable_size((array, size): Array) -> Option<usize> {
    let fits = (IBETA_MIN_WORDS..=IBETA_MAX_WORDS).contains(&(size as usize));
    (fits && !array.is_null() && array.is_aligned()).then_some(size as usize)
}

#[inline(always)]
pub(super) fn rounding(flags: c_uint) -> Option<Rounding> {
    arguments::rounding(flags).ok()
}

/// # Safety
/// The array is null or readable for its size, and is not written while the result is in use.
#[inline(always)]
pub(super) unsafe fn operand<'a>(array: Array) -> Option<Digits<'a>> {
    let size = usable_size(array)?;
    // SAFETY: aligned and readable. The other words of a zero may never have been set.
    unsafe {
        match *array.0 {
            0 => Some(Digits::ZERO),
            _ => Digits::read(slice::from_raw_parts(array.0, size)),
        }
    }
}

/// Tries to fill `out` by `operation`, and returns whether that is done and the status is set.
/// If not, the arguments are as they were.
///
/// # Safety
/// The header's contract.
#[inline(always)]
pub(super) unsafe fn fill<const N: usize>(
    arguments: [Array; N],
    flags: c_uint,
    (out, words): (*mut i32, c_int),
    operation: impl FnOnce([Digits; N], Rounding, &mut [i32]) -> Option<Fit>,
) -> bool {
    call_directly(|| {
        let (size, rounding) = (usable_size((out, words))?, rounding(flags)?);
        let (mut operands, mut overlaps) = ([Digits::ZERO; N], false);
        for (digits, (array, length)) in operands.iter_mut().zip(arguments) {
            // SAFETY: if `out` overlaps the array, it is written only after the operation.
            *digits = unsafe { operand((array, length)) }?;
            overlaps |= array < out.wrapping_add(size) && array.wrapping_add(length as usize) > out;
        }
        let run = |result: &mut [i32]| {
            (operation(operands, rounding, result)? == Fit::Within).then_some(())
        };
        if !overlaps {
            // SAFETY: aligned, writable, and apart from the arguments.
            return run(unsafe { slice::from_raw_parts_mut(out, size) });
        }
        with_zeros(size, |result| {
            run(result)?;
            // SAFETY: `out` has `size` words.
            unsafe { out.copy_from_nonoverlapping(result.as_ptr(), size) };
            Some(())
        })
    })
}

/// As `fill`, from text.
pub(super) unsafe fn from_text(text: *const c_char, flags: c_uint, out: (*mut i32, c_int)) -> bool {
    if text.is_null() {
        return false;
    }
    // SAFETY: no byte past the closing zero is read.
    let length = unsafe { libc::strnlen(text, IBETA_MAX_TEXT + 1) };
    let end = out.0.wrapping_add(out.1 as usize).addr();
    if length > IBETA_MAX_TEXT || (text.addr() < end && out.0.addr() < text.addr() + length) {
        return false;
    }
    // SAFETY: the text has that length, and lies apart from `out`.
    unsafe {
        let bytes = slice::from_raw_parts(text.cast(), length);
        fill([], flags, out, |[], rounding, out| {
            decimal::from_text(bytes, rounding, out)
        })
    }
}

/// As `fill`, to text of `digits` digits in a buffer of `size` bytes.
pub(super) unsafe fn to_text(
    x: Array,
    flags: c_uint,
    digits: c_int,
    (out, size): (*mut c_char, usize),
) -> bool {
    call_directly(|| {
        let digits = Some(digits as usize).filter(|n| (1..=IBETA_MAX_DIGITS).contains(n))?;
        // SAFETY: nothing is written until the text is made.
        let text = decimal::to_text(unsafe { operand(x) }?, digits, rounding(flags)?);
        // SAFETY: the text and its closing zero fit.
        (!out.is_null() && text.len() < size).then(|| unsafe {
            out.copy_from_nonoverlapping(text.as_ptr().cast(), text.len());
            out.add(text.len()).write(0);
        })
    })
}
