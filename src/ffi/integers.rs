//! Integers of any length.

use std::ffi::{c_char, c_int, c_uint};
use std::slice;

use dashu_int::IBig;

use super::arguments::{Argument, count, require, rounding, scalar};
use super::boundary::{call, call_directly};
use super::constants::*;
use super::direct;
use super::fault::{Fault, Outcome};
use super::results::{Destination, warning, write_text};
use crate::arith::limbs::with_scratch;
use crate::decimal;
use crate::integers::{self, Operation, conversions, words};
use crate::precise::Value;

const _: () = assert!(IBETA_MAX_INTEGER_WORDS == integers::MAX_WORDS);

/// An IBETA_INTEGER_ operation, exactly. An integer is an array of words in two's complement,
/// the least significant first, so an `int64_t` is an integer of one word.
///
/// `*size` comes as the number of words in `out`, and leaves as the number in the result. If the
/// result might not fit, the status is IBETA_ERROR_BUFFER and `*size` is set to a number that is
/// enough. An error leaves `out` untouched. All that holds for every function that gives an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_integer_apply(
    operation: c_int,
    x: *const i64,
    x_size: usize,
    y: *const i64,
    y_size: usize,
    out: *mut i64,
    size: *mut usize,
) -> c_int {
    // SAFETY: the header's contract.
    if call_directly(|| unsafe { apply_in_place(operation, (x, x_size), (y, y_size), out, size) }) {
        return IBETA_OK;
    }
    // SAFETY: the header's contract. The operands are last read before `out` is written.
    call("ibeta_integer_apply", || unsafe {
        let operation = operation_named(operation)?;
        let x = integer("x", x, x_size)?;
        let y = match operation {
            Operation::Factorial => &[0],
            _ => integer("y", y, y_size)?,
        };
        let room = operation.room(x, y)?;
        check_room(room, out, size)?;
        with_scratch(room, |result| {
            operation.apply(x, y, result);
            deliver(result, out, size)
        })
    })
}

/// The first try, straight into the caller's words. Whatever is unusual or wrong is left undone.
///
/// # Safety
/// The header's contract.
#[inline(always)]
unsafe fn apply_in_place(
    operation: c_int,
    x: (*const i64, usize),
    y: (*const i64, usize),
    out: *mut i64,
    size: *mut usize,
) -> Option<()> {
    if !(IBETA_INTEGER_ADD..=IBETA_INTEGER_MODULO).contains(&operation) || out.is_null() {
        return None;
    }
    let operation = operation_named(operation).ok()?;
    // SAFETY: passed on.
    let given = unsafe { scalar("size", size) }.ok()?;
    let operand = |(array, length): (*const i64, usize)| {
        let is_apart = array >= out.wrapping_add(given) || array.wrapping_add(length) <= out;
        // SAFETY: passed on, and `out` is apart from the array.
        is_apart.then(|| unsafe { integer("x", array, length) }.ok())?
    };
    let (x, y) = (operand(x)?, operand(y)?);
    let room = operation.room(x, y).ok()?;
    if room > given.min(IBETA_MAX_INTEGER_WORDS) || !operation.stays_on_words(x, y) {
        return None;
    }
    // SAFETY: `out` and `size` are not null, and `out` has that room.
    unsafe {
        out.write_bytes(0, if operation == Operation::Mul { room } else { 0 });
        let result = slice::from_raw_parts_mut(out.cast(), room);
        operation.apply(x, y, result);
        size.write_unaligned(words::trimmed(result).len());
    }
    Some(())
}

/// IBETA_INTEGER_MUL or IBETA_INTEGER_POW, and then IBETA_INTEGER_MOD by m, without the long
/// power in between. The result needs `m_size` words at most. An exponent must not be negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_integer_apply_mod(
    operation: c_int,
    x: *const i64,
    x_size: usize,
    y: *const i64,
    y_size: usize,
    m: *const i64,
    m_size: usize,
    out: *mut i64,
    size: *mut usize,
) -> c_int {
    // SAFETY: the header's contract. The operands are last read before `out` is written.
    call("ibeta_integer_apply_mod", || unsafe {
        let function = match operation {
            IBETA_INTEGER_MUL => integers::multiply_mod,
            IBETA_INTEGER_POW => integers::power_mod,
            _ => return Err(unknown(operation)),
        };
        let (x, y) = (integer("x", x, x_size)?, integer("y", y, y_size)?);
        let m = integer("m", m, m_size)?;
        check_room(m.len(), out, size)?;
        deliver_big(&function(x, y, m)?, out, size)
    })
}

/// A text as an integer: plain digits of any length, or another form of a whole number, as "1e30".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_integer_from_str(
    text: *const c_char,
    out: *mut i64,
    size: *mut usize,
) -> c_int {
    // SAFETY: the header's contract. One byte over the limit is enough to be refused.
    call("ibeta_integer_from_str", || unsafe {
        require("text", text)?;
        let length = libc::strnlen(text, conversions::MAX_TEXT + 1);
        let text = String::from_utf8_lossy(slice::from_raw_parts(text.cast(), length));
        deliver_big(&conversions::parse(&text)?, out, size)
    })
}

/// An MP number rounded to an integer; IBETA_ROUND_ZERO gives Fortran's INT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_integer_from_mp(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i64,
    size: *mut usize,
) -> c_int {
    // SAFETY: the header's contract.
    call("ibeta_integer_from_mp", || unsafe {
        let short = direct::operand((x, x_words)).zip(direct::rounding(flags));
        let whole = match short.and_then(|(x, rounding)| decimal::to_long_integer(x, rounding)) {
            Some(whole) => whole,
            None => conversions::rounded((x, x_words).read("x")?.finite("x")?, rounding(flags)?)?,
        };
        deliver_big(&whole, out, size)
    })
}

/// All the digits of an integer, after a minus sign if it is negative, in at most
/// 20 * x_size + 2 bytes. An error leaves `out` untouched.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_integer_to_str(
    x: *const i64,
    x_size: usize,
    out: *mut c_char,
    size: usize,
) -> c_int {
    // SAFETY: the header's contract.
    call("ibeta_integer_to_str", || unsafe {
        require("out", out)?;
        let text = words::read(integer("x", x, x_size)?).to_string();
        write_text(&text, out, size)
    })
}

/// An integer as a double, which may be infinite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_integer_to_double(
    x: *const i64,
    x_size: usize,
    flags: c_uint,
) -> f64 {
    let mut double = f64::NAN;
    call("ibeta_integer_to_double", || {
        // SAFETY: the header's contract.
        let x = unsafe { integer("x", x, x_size) }?;
        if flags == IBETA_ROUND_NEAREST {
            double = words::read(x).to_f64().value();
            return Ok(());
        }
        let value = Value::from(conversions::exact(x));
        let rounded = value.rounding(rounding(flags)?).to_f64();
        double = rounded.value;
        warning(rounded.status)
    });
    double
}

/// An integer as an MP number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_integer_to_mp(
    x: *const i64,
    x_size: usize,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let in_decimal = |[]: [decimal::Digits<'_>; 0], rounding, result: &mut [i32]| {
        let is_apart = x.addr() >= out.wrapping_add(result.len()).addr()
            || x.wrapping_add(x_size).addr() <= out.addr();
        // SAFETY: the header's contract, and `out` is apart from x.
        let x = is_apart.then(|| unsafe { integer("x", x, x_size) }.ok())??;
        decimal::from_long_integer(&words::read(x), rounding, result)
    };
    // SAFETY: the header's contract.
    if unsafe { direct::fill([], flags, (out, words), in_decimal) } {
        return IBETA_OK;
    }
    let value = || {
        // SAFETY: the header's contract.
        let x = unsafe { integer("x", x, x_size) }?;
        Ok(Value::from(conversions::exact(x)).rounding(rounding(flags)?))
    };
    // SAFETY: the header's contract.
    unsafe { Destination::Words(out, words).fill("ibeta_integer_to_mp", &value) }
}

#[inline]
fn operation_named(code: c_int) -> Outcome<Operation> {
    Ok(match code {
        IBETA_INTEGER_ADD => Operation::Add,
        IBETA_INTEGER_SUB => Operation::Sub,
        IBETA_INTEGER_MUL => Operation::Mul,
        IBETA_INTEGER_DIV => Operation::Div,
        IBETA_INTEGER_MOD => Operation::Mod,
        IBETA_INTEGER_MODULO => Operation::Modulo,
        IBETA_INTEGER_POW => Operation::Pow,
        IBETA_INTEGER_GCD => Operation::Gcd,
        IBETA_INTEGER_FACTORIAL => Operation::Factorial,
        IBETA_INTEGER_BINOMIAL => Operation::Binomial,
        _ => return Err(unknown(code)),
    })
}

#[cold]
fn unknown(operation: c_int) -> Fault {
    let cause = format!("operation = {operation} is not one that this function does");
    Fault::new(IBETA_ERROR_FLAGS, cause)
}

/// # Safety
/// `x` is null or holds `size` words, which stay as they are while the result is in use.
#[inline]
unsafe fn integer<'a>(name: &str, x: *const i64, size: usize) -> Outcome<&'a [u64]> {
    require(name, x)?;
    if !(1..=IBETA_MAX_INTEGER_WORDS).contains(&size) {
        let name = format!("{name}_size");
        count(&name, size as i64, 1, IBETA_MAX_INTEGER_WORDS)?;
    }
    // SAFETY: not null, so readable.
    let all = unsafe { slice::from_raw_parts(x.cast(), size) };
    Ok(words::trimmed(all))
}

/// # Safety
/// `size` is null, or readable and writable.
#[inline]
unsafe fn check_room(needed: usize, out: *mut i64, size: *mut usize) -> Outcome {
    require("out", out)?;
    // SAFETY: passed on.
    let given = unsafe { scalar("size", size) }?;
    if given >= needed {
        return Ok(());
    }
    // SAFETY: not null, so writable.
    unsafe { size.write_unaligned(needed) };
    let cause = format!("size = {given}: the array is too short, the result needs {needed} words");
    Err(Fault::new(IBETA_ERROR_BUFFER, cause))
}

/// # Safety
/// As for [`check_room`], and `out` is null or writable for `*size` words.
#[inline]
unsafe fn deliver(result: &[u64], out: *mut i64, size: *mut usize) -> Outcome {
    let result = words::trimmed(result);
    if result.len() > IBETA_MAX_INTEGER_WORDS {
        return Err(integers::too_long(result.len() as f64).into());
    }
    // SAFETY: the pointers are not null, and the result fits.
    unsafe {
        check_room(result.len(), out, size)?;
        out.copy_from_nonoverlapping(result.as_ptr().cast(), result.len());
        size.write_unaligned(result.len());
    }
    Ok(())
}

/// # Safety
/// As for [`deliver`].
unsafe fn deliver_big(result: &IBig, out: *mut i64, size: *mut usize) -> Outcome {
    with_scratch(words::room_for(result), |all| {
        words::write(result, all);
        // SAFETY: passed on.
        unsafe { deliver(all, out, size) }
    })
}
