//! The routines that take arrays or write to their arguments.
//!
//! Each pointer must be null, or good for its type and a string's for its length.

use std::ffi::{c_char, c_int};

use super::arguments::{fraction, not_null, read, trig};
use super::status::{ERROR_BUFFER, ERROR_DOMAIN, ERROR_LIMIT, Outcome, call, fault, fill};
use super::store::lock;
use crate::truncation::Truncation;

type Eight = *const [i32; 8];

unsafe fn term(i: i32, n: i32, m: i32, iex: Eight, itrig: i32, irg: Eight) -> Outcome {
    // SAFETY: see the head of this file, here and below.
    let (powers, multiples) = unsafe { (read(iex)?, read(irg)?) };
    let (coefficient, trig) = (fraction(n, m)?, trig(itrig)?);
    Ok(lock()
        .get_mut(i)?
        .add_term(coefficient, powers, trig, multiples)?)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn ibeta_series_term(
    i: i32,
    n: i32,
    m: i32,
    iex: Eight,
    itrig: i32,
    irg: Eight,
) -> c_int {
    call("TERM", &|| unsafe { term(i, n, m, iex, itrig, irg) })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn term_(
    i: *const i32,
    n: *const i32,
    m: *const i32,
    iex: Eight,
    itrig: *const i32,
    irg: Eight,
) {
    call("TERM", &|| unsafe {
        term(read(i)?, read(n)?, read(m)?, iex, read(itrig)?, irg)
    });
}

fn orders(weights: [i32; 8], least: i32, most: i32) -> Outcome {
    if least > most {
        return fault(
            ERROR_DOMAIN,
            format!("LORDER, {least}, is above MORDER, {most}"),
        );
    }
    lock().truncation = Truncation::new(weights, least.into()..=most.into());
    Ok(())
}

#[unsafe(no_mangle)]
unsafe extern "C" fn ibeta_series_orders(kfact: Eight, lorder: i32, morder: i32) -> c_int {
    call("ORDERS", &|| {
        orders(unsafe { read(kfact) }?, lorder, morder)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn orders_(kfact: Eight, lorder: *const i32, morder: *const i32) {
    call("ORDERS", &|| unsafe {
        orders(read(kfact)?, read(lorder)?, read(morder)?)
    });
}

unsafe fn nterms(i: i32, n: *mut i32) -> Outcome {
    not_null(n)?;
    let count = lock().get(i).map(|series| series.len() as i32);
    unsafe { n.write_unaligned(*count.as_ref().unwrap_or(&-1)) };
    count.map(drop)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn ibeta_series_nterms(i: i32, n: *mut i32) -> c_int {
    call("NTERMS", &|| unsafe { nterms(i, n) })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn nterms_(i: *const i32, n: *mut i32) {
    call("NTERMS", &|| unsafe { nterms(read(i)?, n) });
}

/// The coefficient as text of at most `room` characters.
unsafe fn coeff(i: i32, iex: Eight, itrig: i32, irg: Eight, room: usize) -> Outcome<String> {
    let series = lock().get(i)?;
    let text = unsafe { series.coefficient(read(iex)?, trig(itrig)?, read(irg)?) }.to_string();
    match text.len() {
        needed if needed > room => fault(
            ERROR_BUFFER,
            format!("the coefficient has {needed} characters, and the text has room for {room}"),
        ),
        _ => Ok(text),
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn ibeta_series_coeff(
    i: i32,
    iex: Eight,
    itrig: i32,
    irg: Eight,
    out: *mut c_char,
    size: usize,
) -> c_int {
    call("COEFF", &|| unsafe {
        not_null(out)?;
        let text = coeff(i, iex, itrig, irg, size.saturating_sub(1));
        let shown = text.as_deref().unwrap_or("").as_bytes();
        fill(out, size.min(shown.len() + 1), shown, 0);
        text.map(drop)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn coeff_(
    i: *const i32,
    iex: Eight,
    itrig: *const i32,
    irg: Eight,
    out: *mut c_char,
    length: usize,
) {
    call("COEFF", &|| unsafe {
        not_null(out)?;
        let text = coeff(read(i)?, iex, read(itrig)?, irg, length);
        match &text {
            Ok(text) => fill(out, length, text.as_bytes(), b' '),
            // As Fortran fills a field that is too narrow. Blanks would be read back as 0.
            Err(_) => fill(out, length, b"", b'*'),
        }
        text.map(drop)
    });
}

unsafe fn factor(n: *mut i32, m: *mut i32) -> Outcome {
    let (numerator, denominator) = unsafe { fraction(read(n)?, read(m)?) }?.into_parts();
    let (Ok(numerator), Ok(denominator)) = (i32::try_from(numerator), i32::try_from(denominator))
    else {
        return fault(
            ERROR_LIMIT,
            "with a positive denominator the fraction does not fit an INTEGER",
        );
    };
    unsafe {
        n.write_unaligned(numerator);
        m.write_unaligned(denominator);
    }
    Ok(())
}

#[unsafe(no_mangle)]
unsafe extern "C" fn ibeta_series_factor(n: *mut i32, m: *mut i32) -> c_int {
    call("FACTOR", &|| unsafe { factor(n, m) })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn factor_(n: *mut i32, m: *mut i32) {
    call("FACTOR", &|| unsafe { factor(n, m) });
}
