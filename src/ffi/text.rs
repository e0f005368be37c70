//! Functions that take and give text.

use std::ffi::{c_char, c_int, c_uint};

use super::results::Destination::{Decimal, Hex};
use crate::precise;

/// I_x(p,q) to `digits` significant digits, written as printf's "%e" writes. The arguments are
/// exact: "0.1" is one tenth. digits + 32 bytes always hold the result. On an error `out` is
/// "", as for every function that gives text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_cdf_str(
    p: *const c_char,
    q: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("p", p), ("q", q), ("x", x)];
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).distribution("ibeta_cdf_str", &arguments, flags, precise::cdf)
    }
}

/// The x for which I_x(p,q) = prob, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_quantile_str(
    p: *const c_char,
    q: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("p", p), ("q", q), ("prob", prob)];
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).distribution(
            "ibeta_quantile_str",
            &arguments,
            flags,
            precise::quantile,
        )
    }
}

/// I_x(p,q) to `bits` significant bits, as a hexadecimal float such as "0x1.8p-1". bits/4 + 32
/// bytes always hold the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_cdf_hex(
    p: *const c_char,
    q: *const c_char,
    x: *const c_char,
    flags: c_uint,
    bits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("p", p), ("q", q), ("x", x)];
    // SAFETY: the header's contract.
    unsafe { Hex(bits, out, size).distribution("ibeta_cdf_hex", &arguments, flags, precise::cdf) }
}

/// The x for which I_x(p,q) = prob, as a hexadecimal float.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_quantile_hex(
    p: *const c_char,
    q: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    bits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("p", p), ("q", q), ("prob", prob)];
    // SAFETY: the header's contract.
    unsafe {
        Hex(bits, out, size).distribution(
            "ibeta_quantile_hex",
            &arguments,
            flags,
            precise::quantile,
        )
    }
}
