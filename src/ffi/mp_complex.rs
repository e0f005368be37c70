//! Arithmetic on complex numbers, their polar form, and their text.

use std::ffi::{c_char, c_int, c_uint};

use super::arguments::text_of;
use super::complex_results::{ComplexFunction, Parts, read};
use super::constants::IBETA_OK;
use super::direct;
use super::results::Destination::Words;
use super::results::Function;
use crate::Error;
use crate::arith::Exact;
use crate::decimal::{self, Digits};
use crate::precise::Number;
use crate::precise::complex::{self, Complex};

/// A text such as "(1.5, -2)", "1.5 - 2i", "-2i" or "1.5" as a complex number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_from_str(
    text: *const c_char,
    flags: c_uint,
    out_re: *mut i32,
    out_im: *mut i32,
    words: c_int,
) -> c_int {
    let value = || {
        // SAFETY: the header's contract.
        let z: Complex<Number> = unsafe { text_of("text", text) }?.parse()?;
        Ok(Complex::new(z.re, z.im))
    };
    // SAFETY: the header's contract.
    unsafe { Parts(out_re, out_im, words).fill("ibeta_mp_complex_from_str", flags, &value) }
}

/// z + w.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_add(
    z_re: *const i32,
    z_re_words: c_int,
    z_im: *const i32,
    z_im_words: c_int,
    w_re: *const i32,
    w_re_words: c_int,
    w_im: *const i32,
    w_im_words: c_int,
    flags: c_uint,
    out_re: *mut i32,
    out_im: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [
        [("z_re", (z_re, z_re_words)), ("z_im", (z_im, z_im_words))],
        [("w_re", (w_re, w_re_words)), ("w_im", (w_im, w_im_words))],
    ];
    // SAFETY: the header's contract.
    if unsafe { Parts(out_re, out_im, words).directly(arguments, flags, decimal::complex::add) } {
        return IBETA_OK;
    }
    let function: ComplexFunction = |a| complex::add(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_add", &arguments, flags, function)
    }
}

/// z - w.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_sub(
    z_re: *const i32,
    z_re_words: c_int,
    z_im: *const i32,
    z_im_words: c_int,
    w_re: *const i32,
    w_re_words: c_int,
    w_im: *const i32,
    w_im_words: c_int,
    flags: c_uint,
    out_re: *mut i32,
    out_im: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [
        [("z_re", (z_re, z_re_words)), ("z_im", (z_im, z_im_words))],
        [("w_re", (w_re, w_re_words)), ("w_im", (w_im, w_im_words))],
    ];
    // SAFETY: the header's contract.
    if unsafe { Parts(out_re, out_im, words).directly(arguments, flags, decimal::complex::sub) } {
        return IBETA_OK;
    }
    let function: ComplexFunction = |a| complex::sub(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_sub", &arguments, flags, function)
    }
}

/// z * w.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_mul(
    z_re: *const i32,
    z_re_words: c_int,
    z_im: *const i32,
    z_im_words: c_int,
    w_re: *const i32,
    w_re_words: c_int,
    w_im: *const i32,
    w_im_words: c_int,
    flags: c_uint,
    out_re: *mut i32,
    out_im: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [
        [("z_re", (z_re, z_re_words)), ("z_im", (z_im, z_im_words))],
        [("w_re", (w_re, w_re_words)), ("w_im", (w_im, w_im_words))],
    ];
    // SAFETY: the header's contract.
    if unsafe { Parts(out_re, out_im, words).directly(arguments, flags, decimal::complex::mul) } {
        return IBETA_OK;
    }
    let function: ComplexFunction = |a| complex::mul(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_mul", &arguments, flags, function)
    }
}

/// z / w.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_div(
    z_re: *const i32,
    z_re_words: c_int,
    z_im: *const i32,
    z_im_words: c_int,
    w_re: *const i32,
    w_re_words: c_int,
    w_im: *const i32,
    w_im_words: c_int,
    flags: c_uint,
    out_re: *mut i32,
    out_im: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [
        [("z_re", (z_re, z_re_words)), ("z_im", (z_im, z_im_words))],
        [("w_re", (w_re, w_re_words)), ("w_im", (w_im, w_im_words))],
    ];
    // SAFETY: the header's contract.
    if unsafe { Parts(out_re, out_im, words).directly(arguments, flags, decimal::complex::div) } {
        return IBETA_OK;
    }
    let function: ComplexFunction = |a| complex::div(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_div", &arguments, flags, function)
    }
}

/// The principal value of z to the power w.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_pow(
    z_re: *const i32,
    z_re_words: c_int,
    z_im: *const i32,
    z_im_words: c_int,
    w_re: *const i32,
    w_re_words: c_int,
    w_im: *const i32,
    w_im_words: c_int,
    flags: c_uint,
    out_re: *mut i32,
    out_im: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [
        [("z_re", (z_re, z_re_words)), ("z_im", (z_im, z_im_words))],
        [("w_re", (w_re, w_re_words)), ("w_im", (w_im, w_im_words))],
    ];
    // SAFETY: the header's contract.
    if unsafe {
        Parts(out_re, out_im, words).directly(arguments, flags, decimal::complex_power::pow)
    } {
        return IBETA_OK;
    }
    let function: ComplexFunction = |a| complex::pow(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_pow", &arguments, flags, function)
    }
}

/// The principal square root of z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_sqrt(
    z_re: *const i32,
    z_re_words: c_int,
    z_im: *const i32,
    z_im_words: c_int,
    flags: c_uint,
    out_re: *mut i32,
    out_im: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [[("z_re", (z_re, z_re_words)), ("z_im", (z_im, z_im_words))]];
    // SAFETY: the header's contract.
    if unsafe {
        Parts(out_re, out_im, words).directly(arguments, flags, decimal::complex_power::sqrt)
    } {
        return IBETA_OK;
    }
    let function: ComplexFunction = |a| complex::sqrt(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_sqrt", &arguments, flags, function)
    }
}

/// The principal value of z to the power numerator/denominator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_rational_pow(
    z_re: *const i32,
    z_re_words: c_int,
    z_im: *const i32,
    z_im_words: c_int,
    numerator: i64,
    denominator: i64,
    flags: c_uint,
    out_re: *mut i32,
    out_im: *mut i32,
    words: c_int,
) -> c_int {
    let value = || {
        // SAFETY: the header's contract.
        let z = unsafe { read([("z_re", (z_re, z_re_words)), ("z_im", (z_im, z_im_words))]) }?;
        if denominator == 0 {
            return Err(Error::domain("denominator", 0, "must not be zero").into());
        }
        let exponent = Exact::from_i64(numerator).div(&Exact::from_i64(denominator));
        Ok(complex::pow(&z, &Complex::new(Number::of(exponent), 0))?)
    };
    // SAFETY: the header's contract.
    unsafe { Parts(out_re, out_im, words).fill("ibeta_mp_complex_rational_pow", flags, &value) }
}

/// The modulus of z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_abs(
    z_re: *const i32,
    z_re_words: c_int,
    z_im: *const i32,
    z_im_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("z_re", (z_re, z_re_words)), ("z_im", (z_im, z_im_words))];
    let norm =
        |parts: [Digits; 2], rounding, out: &mut [i32]| Some(decimal::norm(&parts, rounding, out));
    // SAFETY: the header's contract.
    if unsafe { direct::fill(arguments.map(|(_, part)| part), flags, (out, words), norm) } {
        return IBETA_OK;
    }
    let function: Function = |a, _| complex::abs(&Complex::new(a[0].clone(), a[1].clone()));
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_complex_abs", &arguments, flags, 0, function) }
}

/// The angle of z, above -pi and up to pi. Zero has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_arg(
    z_re: *const i32,
    z_re_words: c_int,
    z_im: *const i32,
    z_im_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("z_re", (z_re, z_re_words)), ("z_im", (z_im, z_im_words))];
    let function: Function = |a, _| complex::arg(&Complex::new(a[0].clone(), a[1].clone()));
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_complex_arg", &arguments, flags, 0, function) }
}
