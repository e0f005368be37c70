//! Arithmetic on MP numbers.

use std::ffi::{c_int, c_uint};

use super::constants::IBETA_OK;
use super::direct;
use super::results::Destination::Words;
use super::results::Function;
use crate::{decimal, precise};

/// x + y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_add(
    x: *const i32,
    x_words: c_int,
    y: *const i32,
    y_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    // SAFETY: the header's contract.
    if unsafe {
        direct::fill(
            [(x, x_words), (y, y_words)],
            flags,
            (out, words),
            |[x, y], rounding, out| Some(decimal::add(x, y, rounding, out)),
        )
    } {
        return IBETA_OK;
    }
    let arguments = [("x", (x, x_words)), ("y", (y, y_words))];
    let function: Function = |a, _| precise::add(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_add", &arguments, flags, 0, function) }
}

/// x - y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_sub(
    x: *const i32,
    x_words: c_int,
    y: *const i32,
    y_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    // SAFETY: the header's contract.
    if unsafe {
        direct::fill(
            [(x, x_words), (y, y_words)],
            flags,
            (out, words),
            |[x, y], rounding, out| Some(decimal::add(x, y.negated(), rounding, out)),
        )
    } {
        return IBETA_OK;
    }
    let arguments = [("x", (x, x_words)), ("y", (y, y_words))];
    let function: Function = |a, _| precise::sub(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_sub", &arguments, flags, 0, function) }
}

/// x * y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_mul(
    x: *const i32,
    x_words: c_int,
    y: *const i32,
    y_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    // SAFETY: the header's contract.
    if unsafe {
        direct::fill(
            [(x, x_words), (y, y_words)],
            flags,
            (out, words),
            |[x, y], rounding, out| Some(decimal::mul(x, y, rounding, out)),
        )
    } {
        return IBETA_OK;
    }
    let arguments = [("x", (x, x_words)), ("y", (y, y_words))];
    let function: Function = |a, _| precise::mul(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_mul", &arguments, flags, 0, function) }
}

/// x / y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_div(
    x: *const i32,
    x_words: c_int,
    y: *const i32,
    y_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    // SAFETY: the header's contract.
    if unsafe {
        direct::fill(
            [(x, x_words), (y, y_words)],
            flags,
            (out, words),
            |[x, y], rounding, out| (!y.is_zero()).then(|| decimal::div(x, y, rounding, out)),
        )
    } {
        return IBETA_OK;
    }
    let arguments = [("x", (x, x_words)), ("y", (y, y_words))];
    let function: Function = |a, _| precise::div(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_div", &arguments, flags, 0, function) }
}

/// x to the power y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_pow(
    x: *const i32,
    x_words: c_int,
    y: *const i32,
    y_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    // SAFETY: the header's contract.
    if unsafe {
        direct::fill(
            [(x, x_words), (y, y_words)],
            flags,
            (out, words),
            |[x, y], rounding, out| decimal::pow(x, y, rounding, out),
        )
    } {
        return IBETA_OK;
    }
    let arguments = [("x", (x, x_words)), ("y", (y, y_words))];
    let function: Function = |a, _| precise::pow(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_pow", &arguments, flags, 0, function) }
}

/// The square root of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_sqrt(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    // SAFETY: the header's contract.
    if unsafe {
        direct::fill([(x, x_words)], flags, (out, words), |[x], rounding, out| {
            (!x.is_negative()).then(|| decimal::sqrt(x, rounding, out))
        })
    } {
        return IBETA_OK;
    }
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::sqrt(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_sqrt", &arguments, flags, 0, function) }
}

/// e to the power x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_exp(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::exp(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_exp", &arguments, flags, 0, function) }
}

/// The natural logarithm of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_log(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::ln(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_log", &arguments, flags, 0, function) }
}
