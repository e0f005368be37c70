//! MP numbers to and from text, doubles and integers, and their order.

use std::ffi::{c_char, c_int, c_uint};

use super::arguments::{Argument, require, rounding};
use super::boundary::{call, call_directly};
use super::constants::IBETA_OK;
use super::direct;
use super::results::Destination::{Decimal, Hex, Words};
use super::results::warning;
use crate::precise::{Number, Value};
use crate::{Error, Options, decimal};

/// A text as an MP number of `words` words. On an error `out` gets the sign word
/// IBETA_MP_INVALID (it is untouched if `words` is outside the limits), as for every
/// `ibeta_mp_` function that gives an MP number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_from_str(
    text: *const c_char,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    // SAFETY: the header's contract.
    if unsafe { direct::from_text(text, flags, (out, words)) } {
        return IBETA_OK;
    }
    // SAFETY: the header's contract.
    unsafe {
        Words(out, words).function("ibeta_mp_from_str", &[("text", text)], flags, 0, identity)
    }
}

/// A finite double as an MP number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_from_double(
    x: f64,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    // SAFETY: the header's contract.
    if unsafe {
        direct::fill([], flags, (out, words), |[], rounding, out| {
            decimal::from_double(x.to_bits(), rounding, out)
        })
    } {
        return IBETA_OK;
    }
    let value = || match x.is_finite() {
        true => Ok(Value::from(Number::from(x)).rounding(rounding(flags)?)),
        false => Err(Error::domain("x", x, "must be finite").into()),
    };
    // SAFETY: the header's contract.
    unsafe { Words(out, words).fill("ibeta_mp_from_double", &value) }
}

/// An integer as an MP number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_from_int(
    x: i64,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    // SAFETY: the header's contract.
    if unsafe {
        direct::fill([], flags, (out, words), |[], rounding, out| {
            Some(decimal::from_integer(x, rounding, out))
        })
    } {
        return IBETA_OK;
    }
    let value = || Ok(Value::from(Number::from(x)).rounding(rounding(flags)?));
    // SAFETY: the header's contract.
    unsafe { Words(out, words).fill("ibeta_mp_from_int", &value) }
}

/// x in another number of words, with no leading zero digit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_round(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    // SAFETY: the header's contract.
    if unsafe {
        direct::fill([(x, x_words)], flags, (out, words), |[x], rounding, out| {
            Some(decimal::round(x, rounding, out))
        })
    } {
        return IBETA_OK;
    }
    let arguments = [("x", (x, x_words))];
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_round", &arguments, flags, 0, identity) }
}

/// x as text, as `ibeta_cdf_str` writes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_to_str(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    // SAFETY: the header's contract.
    if unsafe { direct::to_text((x, x_words), flags, digits, (out, size)) } {
        return IBETA_OK;
    }
    let arguments = [("x", (x, x_words))];
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_mp_to_str", &arguments, flags, 0, identity)
    }
}

/// x as hexadecimal text, as `ibeta_cdf_hex` writes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_to_hex(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    bits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    // SAFETY: the header's contract.
    unsafe { Hex(bits, out, size).function("ibeta_mp_to_hex", &arguments, flags, 0, identity) }
}

/// x as a double, which may be 0 or infinite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_to_double(x: *const i32, x_words: c_int, flags: c_uint) -> f64 {
    let mut double = f64::NAN;
    if call_directly(|| {
        // SAFETY: the header's contract.
        let x = unsafe { direct::operand((x, x_words)) }?;
        double = f64::from_bits(decimal::to_double(x, direct::rounding(flags)?)?);
        Some(())
    }) {
        return double;
    }
    call("ibeta_mp_to_double", || {
        // SAFETY: the header's contract.
        let x = unsafe { (x, x_words).read("x") }?;
        let rounded = Value::from(x).rounding(rounding(flags)?).to_f64();
        double = rounded.value;
        warning(rounded.status)
    });
    double
}

/// x rounded to an integer; IBETA_ROUND_ZERO gives Fortran's INT. An error leaves `out`
/// untouched.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_to_int(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i64,
) -> c_int {
    // SAFETY: the header's contract.
    if call_directly(|| unsafe {
        let integer =
            decimal::to_integer(direct::operand((x, x_words))?, direct::rounding(flags)?)?;
        (!out.is_null()).then(|| out.write_unaligned(integer))
    }) {
        return IBETA_OK;
    }
    call("ibeta_mp_to_int", || {
        require("out", out)?;
        // SAFETY: the header's contract.
        let x = unsafe { (x, x_words).read("x") }?;
        let integer = x.to_i64(rounding(flags)?)?;
        // SAFETY: not null, so writable.
        unsafe { out.write_unaligned(integer) };
        Ok(())
    })
}

/// Sets `order` to -1, 0 or 1 as x is below, equal to or above y. An error leaves it untouched.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_compare(
    x: *const i32,
    x_words: c_int,
    y: *const i32,
    y_words: c_int,
    order: *mut c_int,
) -> c_int {
    // SAFETY: the header's contract.
    if call_directly(|| unsafe {
        let sign = direct::operand((x, x_words))?.compare(direct::operand((y, y_words))?);
        (!order.is_null()).then(|| order.write_unaligned(sign as c_int))
    }) {
        return IBETA_OK;
    }
    call("ibeta_mp_compare", || {
        require("order", order)?;
        // SAFETY: the header's contract.
        let (x, y) = unsafe { ((x, x_words).read("x")?, (y, y_words).read("y")?) };
        let sign = x.partial_cmp(&y).expect("an MP number is never NaN");
        // SAFETY: not null, so writable.
        unsafe { order.write_unaligned(sign as c_int) };
        Ok(())
    })
}

fn identity(arguments: &[Number], _: Options) -> Result<Value, Error> {
    Ok(arguments[0].clone().into())
}
