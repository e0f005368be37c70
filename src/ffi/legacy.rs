//! The four routines of the 1983 package, for 32-bit and for 64-bit INTEGER.

use super::arguments::{Word, mp_number, require, scalar, size_in_words};
use super::boundary::call;
use super::constants::*;
use super::fault::{Fault, Outcome, is_error};
use super::handler;
use super::results::{store_double, warning, write_words};
use crate::distributions::beta::Cdf;
use crate::function::Function;
use crate::precise::{self, Number};
use crate::{Error, Options};

/// `CALL IBETA1(P, Q, X, N, ANS)`: I_X(P,Q). Every N >= 0 gets the nearest double.
/// On an error ANS is NaN and the handler is called.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta1_(
    p: *const f64,
    q: *const f64,
    x: *const f64,
    n: *const i32,
    ans: *mut f64,
) {
    // SAFETY: the header's contract.
    unsafe { ibeta1("IBETA1", [p, q, x], n, ans) }
}

/// `CALL IBETA2(P, Q, X, N, S, ANS)`: I_X(P,Q) as an MP number of exactly S words, all of them
/// right. N asks for digits, and S < N/4+3 is a warning. On an error ANS is the MP number -1
/// (untouched if S is outside the limits) and the handler is called.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta2_(
    p: *const f64,
    q: *const f64,
    x: *const f64,
    n: *const i32,
    s: *const i32,
    ans: *mut i32,
) {
    // SAFETY: the header's contract.
    unsafe { ibeta2("IBETA2", [p, q, x], n, s, ans) }
}

/// `CALL IBETA3(P, Q, X, N, ANS)`: I_X(P,Q), with MP numbers of N words in and out. On an error
/// ANS is the MP number -1 (untouched if N is outside the limits) and the handler is called.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta3_(
    p: *const i32,
    q: *const i32,
    x: *const i32,
    n: *const i32,
    ans: *mut i32,
) {
    // SAFETY: the header's contract.
    unsafe { ibeta3("IBETA3", [p, q, x], n, ans) }
}

/// `CALL PBETA(P, Q, PROB, PPOINT, IER)`: the inverse, I_PPOINT(P,Q) = PROB. IER is 0, or else
/// PPOINT is untouched and IER is 1 for a bad PROB, 2 for a bad P or Q, 3 for any other error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn pbeta_(
    p: *const f64,
    q: *const f64,
    prob: *const f64,
    ppoint: *mut f64,
    ier: *mut i32,
) {
    // SAFETY: the header's contract.
    unsafe { pbeta("PBETA", [p, q, prob], ppoint, ier) }
}

/// IBETA1 for 64-bit INTEGER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta1_64_(
    p: *const f64,
    q: *const f64,
    x: *const f64,
    n: *const i64,
    ans: *mut f64,
) {
    // SAFETY: the header's contract.
    unsafe { ibeta1("IBETA1_64", [p, q, x], n, ans) }
}

/// IBETA2 for 64-bit INTEGER. The words have the same values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta2_64_(
    p: *const f64,
    q: *const f64,
    x: *const f64,
    n: *const i64,
    s: *const i64,
    ans: *mut i64,
) {
    // SAFETY: the header's contract.
    unsafe { ibeta2("IBETA2_64", [p, q, x], n, s, ans) }
}

/// IBETA3 for 64-bit INTEGER. The words have the same values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta3_64_(
    p: *const i64,
    q: *const i64,
    x: *const i64,
    n: *const i64,
    ans: *mut i64,
) {
    // SAFETY: the header's contract.
    unsafe { ibeta3("IBETA3_64", [p, q, x], n, ans) }
}

/// PBETA for 64-bit INTEGER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn pbeta_64_(
    p: *const f64,
    q: *const f64,
    prob: *const f64,
    ppoint: *mut f64,
    ier: *mut i64,
) {
    // SAFETY: the header's contract.
    unsafe { pbeta("PBETA_64", [p, q, prob], ppoint, ier) }
}

// The functions below are unsafe for one reason: each pointer must be null or good for its size.

#[inline(always)]
unsafe fn ibeta1<W: Word>(routine: &'static str, pqx: [*const f64; 3], n: *const W, ans: *mut f64) {
    let mut value = f64::NAN;
    let status = call(routine, || {
        require("ans", ans)?;
        // SAFETY: passed on.
        let ([p, q, x], _) = unsafe { (doubles(pqx)?, digits(n)?) };
        store_double(Cdf::double([p, q, x], Options::new()), &mut value)
    });
    if !ans.is_null() {
        // SAFETY: not null, so writable.
        unsafe { ans.write_unaligned(value) };
    }
    if is_error(status) {
        handler::report();
    }
}

unsafe fn ibeta2<W: Word>(
    routine: &'static str,
    pqx: [*const f64; 3],
    n: *const W,
    s: *const W,
    ans: *mut W,
) {
    // SAFETY: passed on.
    unsafe {
        with_mp_answer(routine, ("s", s), ans, |size| {
            let digits = digits(n)?;
            let [p, q, x] = doubles(pqx)?;
            write_cdf([p.into(), q.into(), x.into()], ans, size)?;
            let wanted = digits / 4 + 3;
            if (size as i64) < wanted {
                let cause =
                    format!("s = {size}: digits were lost, n = {digits} needs {wanted} words");
                return Err(Fault::new(IBETA_WARNING_DIGITS_LOST, cause));
            }
            Ok(())
        });
    }
}

unsafe fn ibeta3<W: Word>(
    routine: &'static str,
    [p, q, x]: [*const W; 3],
    n: *const W,
    ans: *mut W,
) {
    // SAFETY: passed on.
    unsafe {
        with_mp_answer(routine, ("n", n), ans, |size| {
            if size_of::<W>() == 4 && hold_wide_words([p, q, x], size) {
                let cause =
                    "p, q and x hold 64-bit INTEGERs: link with `pkg-config --libs ibeta64`";
                return Err(Fault::new(IBETA_ERROR_WORDS, cause));
            }
            let read = |name, array| mp_number(name, array, size);
            write_cdf([read("p", p)?, read("q", q)?, read("x", x)?], ans, size)
        });
    }
}

/// Whether arrays of `size` 32-bit words are the first halves of 64-bit MP numbers, with x below 1.
///
/// Those show as 1, 0, e, 0 or -1, d, 0 and so on. The exponent e of x lands on its first digit,
/// which is then 0 or negative, so no x without leading zeros is taken for one.
unsafe fn hold_wide_words<W: Word>(arrays: [*const W; 3], size: usize) -> bool {
    // SAFETY: called only on arrays that are not null, with an index below `size`.
    let word = |array: *const W, index| unsafe { array.add(index).read_unaligned() }.into();
    let is_wide = |array: *const W| {
        !array.is_null()
            && word(array, 0) == 1
            && (1..size)
                .step_by(2)
                .all(|high| word(array, high) == word(array, high - 1) >> 32)
            && word(array, 4) != 0
    };
    size >= 5 && arrays.into_iter().all(is_wide) && word(arrays[2], 2) <= 0
}

#[inline(always)]
unsafe fn pbeta<W: Word>(
    routine: &'static str,
    [p, q, prob]: [*const f64; 3],
    ppoint: *mut f64,
    ier: *mut W,
) {
    const BAD_PROB: i32 = 1;
    const BAD_SHAPE: i32 = 2;
    const OTHER: i32 = 3;

    let (mut code, mut value) = (OTHER, f64::NAN);
    let status = call(routine, || {
        require("ier", ier)?;
        require("ppoint", ppoint)?;
        // SAFETY: passed on.
        let prob = unsafe { scalar("prob", prob) }.inspect_err(|_| code = BAD_PROB)?;
        // SAFETY: passed on.
        let mut shape =
            |name, shape| unsafe { scalar(name, shape) }.inspect_err(|_| code = BAD_SHAPE);
        let result = crate::quantile(shape("p", p)?, shape("q", q)?, prob, Options::new());
        code = match result.as_ref().err().and_then(Error::argument) {
            Some("prob") => BAD_PROB,
            Some(_) => BAD_SHAPE,
            None => OTHER,
        };
        store_double(result, &mut value)
    });
    if !is_error(status) {
        code = 0;
        // SAFETY: a null pointer would have been an error.
        unsafe { ppoint.write_unaligned(value) };
    }
    if !ier.is_null() {
        // SAFETY: not null, so writable.
        unsafe { ier.write_unaligned(code.into()) };
    }
}

#[inline(always)]
unsafe fn doubles([p, q, x]: [*const f64; 3]) -> Outcome<[f64; 3]> {
    // SAFETY: passed on.
    unsafe { Ok([scalar("p", p)?, scalar("q", q)?, scalar("x", x)?]) }
}

#[inline(always)]
unsafe fn digits<W: Word>(n: *const W) -> Outcome<i64> {
    // SAFETY: passed on.
    match unsafe { scalar("n", n) }?.into() {
        n @ 0.. => Ok(n),
        n => Err(Error::domain("n", n, "must not be negative").into()),
    }
}

/// Runs `body` with the checked size of `ans`, and answers an error with -1.
unsafe fn with_mp_answer<W: Word>(
    routine: &'static str,
    (size_name, size): (&str, *const W),
    ans: *mut W,
    body: impl Fn(usize) -> Outcome,
) {
    // SAFETY: passed on.
    let checked_size = || unsafe {
        require("ans", ans)?;
        size_in_words(size_name, scalar(size_name, size)?)
    };
    if is_error(call(routine, || body(checked_size()?))) {
        if let Ok(size) = checked_size() {
            // SAFETY: `ans` is not null, and this is its size.
            unsafe { write_words(&[-1, 1, 1], ans, size) };
        }
        handler::report();
    }
}

unsafe fn write_cdf<W: Word>([p, q, x]: [Number; 3], ans: *mut W, size: usize) -> Outcome {
    let words = precise::cdf(&p, &q, &x, Options::new())?.to_words(size)?;
    // SAFETY: passed on.
    unsafe { write_words(&words.value, ans, size) };
    warning(words.status)
}
