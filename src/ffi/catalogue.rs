// Generated from catalogue.toml by `make generate`. Do not edit.

//! The exports of the catalogue's functions.

use std::ffi::{c_char, c_int, c_uint};

use super::complex_results::{ComplexFunction, Parts};
use super::constants::{IBETA_LOG, IBETA_OK, IBETA_UPPER};
use super::direct;
use super::results::Destination::{Decimal, Hex, Words};
use super::results::{Function, double};
use super::strided::{SliceFunction, Strided, map};
use crate::{decimal, precise};

/// The density of the beta distribution. p and q are 0 or more, and not both 0 or both infinite.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_pdf(p: f64, q: f64, x: f64, flags: c_uint) -> f64 {
    double("ibeta_pdf", flags, IBETA_LOG, |options| {
        crate::pdf(p, q, x, options)
    })
}

/// `ibeta_pdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_pdf_array(
    n: usize,
    p: *const f64,
    p_step: isize,
    q: *const f64,
    q_step: isize,
    x: *const f64,
    x_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("p", Strided::new(p, p_step)),
        ("q", Strided::new(q, q_step)),
        ("x", Strided::new(x, x_step)),
    ];
    let function: SliceFunction<_> =
        |[p, q, x], options, out| crate::pdf_array(p, q, x, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_pdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_LOG,
            out,
        )
    }
}

/// The density of the beta distribution. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_pdf_str(
    p: *const c_char,
    q: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("p", p), ("q", q), ("x", x)];
    let function: Function = |a, options| precise::pdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_pdf_str", &arguments, flags, IBETA_LOG, function)
    }
}

/// I_x(p,q), the regularized incomplete beta function. p and q are 0 or more, and not both 0 or
/// both infinite; x is from 0 to 1.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_cdf(p: f64, q: f64, x: f64, flags: c_uint) -> f64 {
    double("ibeta_cdf", flags, IBETA_UPPER | IBETA_LOG, |options| {
        crate::cdf(p, q, x, options)
    })
}

/// `ibeta_cdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_cdf_array(
    n: usize,
    p: *const f64,
    p_step: isize,
    q: *const f64,
    q_step: isize,
    x: *const f64,
    x_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("p", Strided::new(p, p_step)),
        ("q", Strided::new(q, q_step)),
        ("x", Strided::new(x, x_step)),
    ];
    let function: SliceFunction<_> =
        |[p, q, x], options, out| crate::cdf_array(p, q, x, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_cdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// I_x(p,q), the regularized incomplete beta function. As text.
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
    let function: Function = |a, options| precise::cdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_cdf_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// I_x(p,q), the regularized incomplete beta function. In hexadecimal.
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
    let function: Function = |a, options| precise::cdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Hex(bits, out, size).function(
            "ibeta_cdf_hex",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// I_x(p,q), the regularized incomplete beta function. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_cdf(
    p: *const i32,
    p_words: c_int,
    q: *const i32,
    q_words: c_int,
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [
        ("p", (p, p_words)),
        ("q", (q, q_words)),
        ("x", (x, x_words)),
    ];
    let function: Function = |a, options| precise::cdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Words(out, words).function(
            "ibeta_mp_cdf",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The x for which I_x(p,q) = prob. p and q are 0 or more, and not both 0 or both infinite.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_quantile(p: f64, q: f64, prob: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_quantile",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::quantile(p, q, prob, options),
    )
}

/// `ibeta_quantile` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_quantile_array(
    n: usize,
    p: *const f64,
    p_step: isize,
    q: *const f64,
    q_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("p", Strided::new(p, p_step)),
        ("q", Strided::new(q, q_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> =
        |[p, q, prob], options, out| crate::quantile_array(p, q, prob, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_quantile_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The x for which I_x(p,q) = prob. As text.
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
    let function: Function = |a, options| precise::quantile(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_quantile_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The x for which I_x(p,q) = prob. In hexadecimal.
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
    let function: Function = |a, options| precise::quantile(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Hex(bits, out, size).function(
            "ibeta_quantile_hex",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The x for which I_x(p,q) = prob. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_quantile(
    p: *const i32,
    p_words: c_int,
    q: *const i32,
    q_words: c_int,
    prob: *const i32,
    prob_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [
        ("p", (p, p_words)),
        ("q", (q, q_words)),
        ("prob", (prob, prob_words)),
    ];
    let function: Function = |a, options| precise::quantile(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Words(out, words).function(
            "ibeta_mp_quantile",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// ln B(p,q), the logarithm of the beta function. p and q are positive.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_lnbeta(p: f64, q: f64, flags: c_uint) -> f64 {
    double("ibeta_lnbeta", flags, 0, |options| {
        crate::lnbeta(p, q, options)
    })
}

/// `ibeta_lnbeta` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_lnbeta_array(
    n: usize,
    p: *const f64,
    p_step: isize,
    q: *const f64,
    q_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("p", Strided::new(p, p_step)),
        ("q", Strided::new(q, q_step)),
    ];
    let function: SliceFunction<_> = |[p, q], options, out| crate::lnbeta_array(p, q, options, out);
    // SAFETY: the header's contract.
    unsafe { map("ibeta_lnbeta_array", function, n, inputs, flags, 0, out) }
}

/// ln B(p,q), the logarithm of the beta function. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_lnbeta_str(
    p: *const c_char,
    q: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("p", p), ("q", q)];
    let function: Function = |a, options| precise::lnbeta(&a[0], &a[1], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_lnbeta_str", &arguments, flags, 0, function)
    }
}

/// The density of Student's t with df degrees of freedom. df is positive. Infinity gives the normal
/// distribution.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_student_pdf(df: f64, t: f64, flags: c_uint) -> f64 {
    double("ibeta_student_pdf", flags, IBETA_LOG, |options| {
        crate::student_pdf(df, t, options)
    })
}

/// `ibeta_student_pdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_student_pdf_array(
    n: usize,
    df: *const f64,
    df_step: isize,
    t: *const f64,
    t_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df", Strided::new(df, df_step)),
        ("t", Strided::new(t, t_step)),
    ];
    let function: SliceFunction<_> =
        |[df, t], options, out| crate::student_pdf_array(df, t, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_student_pdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_LOG,
            out,
        )
    }
}

/// The density of Student's t with df degrees of freedom. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_student_pdf_str(
    df: *const c_char,
    t: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df", df), ("t", t)];
    let function: Function = |a, options| precise::student_pdf(&a[0], &a[1], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_student_pdf_str",
            &arguments,
            flags,
            IBETA_LOG,
            function,
        )
    }
}

/// P(T <= t) for Student's t with df degrees of freedom. df is positive. Infinity gives the normal
/// distribution.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_student_cdf(df: f64, t: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_student_cdf",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::student_cdf(df, t, options),
    )
}

/// `ibeta_student_cdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_student_cdf_array(
    n: usize,
    df: *const f64,
    df_step: isize,
    t: *const f64,
    t_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df", Strided::new(df, df_step)),
        ("t", Strided::new(t, t_step)),
    ];
    let function: SliceFunction<_> =
        |[df, t], options, out| crate::student_cdf_array(df, t, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_student_cdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// P(T <= t) for Student's t with df degrees of freedom. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_student_cdf_str(
    df: *const c_char,
    t: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df", df), ("t", t)];
    let function: Function = |a, options| precise::student_cdf(&a[0], &a[1], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_student_cdf_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The t for which P(T <= t) = prob. df is positive. Infinity gives the normal distribution.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_student_quantile(df: f64, prob: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_student_quantile",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::student_quantile(df, prob, options),
    )
}

/// `ibeta_student_quantile` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_student_quantile_array(
    n: usize,
    df: *const f64,
    df_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df", Strided::new(df, df_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> =
        |[df, prob], options, out| crate::student_quantile_array(df, prob, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_student_quantile_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The t for which P(T <= t) = prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_student_quantile_str(
    df: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df", df), ("prob", prob)];
    let function: Function = |a, options| precise::student_quantile(&a[0], &a[1], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_student_quantile_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The density of the F distribution with df1 and df2 degrees of freedom. df1 and df2 are positive,
/// and may be infinite.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_f_pdf(df1: f64, df2: f64, f: f64, flags: c_uint) -> f64 {
    double("ibeta_f_pdf", flags, IBETA_LOG, |options| {
        crate::f_pdf(df1, df2, f, options)
    })
}

/// `ibeta_f_pdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_f_pdf_array(
    n: usize,
    df1: *const f64,
    df1_step: isize,
    df2: *const f64,
    df2_step: isize,
    f: *const f64,
    f_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df1", Strided::new(df1, df1_step)),
        ("df2", Strided::new(df2, df2_step)),
        ("f", Strided::new(f, f_step)),
    ];
    let function: SliceFunction<_> =
        |[df1, df2, f], options, out| crate::f_pdf_array(df1, df2, f, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_f_pdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_LOG,
            out,
        )
    }
}

/// The density of the F distribution with df1 and df2 degrees of freedom. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_f_pdf_str(
    df1: *const c_char,
    df2: *const c_char,
    f: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df1", df1), ("df2", df2), ("f", f)];
    let function: Function = |a, options| precise::f_pdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_f_pdf_str",
            &arguments,
            flags,
            IBETA_LOG,
            function,
        )
    }
}

/// P(F <= f) for the F distribution with df1 and df2 degrees of freedom. df1 and df2 are positive,
/// and may be infinite.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_f_cdf(df1: f64, df2: f64, f: f64, flags: c_uint) -> f64 {
    double("ibeta_f_cdf", flags, IBETA_UPPER | IBETA_LOG, |options| {
        crate::f_cdf(df1, df2, f, options)
    })
}

/// `ibeta_f_cdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_f_cdf_array(
    n: usize,
    df1: *const f64,
    df1_step: isize,
    df2: *const f64,
    df2_step: isize,
    f: *const f64,
    f_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df1", Strided::new(df1, df1_step)),
        ("df2", Strided::new(df2, df2_step)),
        ("f", Strided::new(f, f_step)),
    ];
    let function: SliceFunction<_> =
        |[df1, df2, f], options, out| crate::f_cdf_array(df1, df2, f, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_f_cdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// P(F <= f) for the F distribution with df1 and df2 degrees of freedom. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_f_cdf_str(
    df1: *const c_char,
    df2: *const c_char,
    f: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df1", df1), ("df2", df2), ("f", f)];
    let function: Function = |a, options| precise::f_cdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_f_cdf_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The f for which P(F <= f) = prob. df1 and df2 are positive, and may be infinite.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_f_quantile(df1: f64, df2: f64, prob: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_f_quantile",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::f_quantile(df1, df2, prob, options),
    )
}

/// `ibeta_f_quantile` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_f_quantile_array(
    n: usize,
    df1: *const f64,
    df1_step: isize,
    df2: *const f64,
    df2_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df1", Strided::new(df1, df1_step)),
        ("df2", Strided::new(df2, df2_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> =
        |[df1, df2, prob], options, out| crate::f_quantile_array(df1, df2, prob, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_f_quantile_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The f for which P(F <= f) = prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_f_quantile_str(
    df1: *const c_char,
    df2: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df1", df1), ("df2", df2), ("prob", prob)];
    let function: Function = |a, options| precise::f_quantile(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_f_quantile_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// P(X = k) for the successes in n trials, each with probability prob. n is a whole number, 0 or
/// more; prob is from 0 to 1.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_binomial_pdf(n: f64, prob: f64, k: f64, flags: c_uint) -> f64 {
    double("ibeta_binomial_pdf", flags, IBETA_LOG, |options| {
        crate::binomial_pdf(n, prob, k, options)
    })
}

/// `ibeta_binomial_pdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_binomial_pdf_array(
    count: usize,
    n: *const f64,
    n_step: isize,
    prob: *const f64,
    prob_step: isize,
    k: *const f64,
    k_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("n", Strided::new(n, n_step)),
        ("prob", Strided::new(prob, prob_step)),
        ("k", Strided::new(k, k_step)),
    ];
    let function: SliceFunction<_> =
        |[n, prob, k], options, out| crate::binomial_pdf_array(n, prob, k, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_binomial_pdf_array",
            function,
            count,
            inputs,
            flags,
            IBETA_LOG,
            out,
        )
    }
}

/// P(X = k) for the successes in n trials, each with probability prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_binomial_pdf_str(
    n: *const c_char,
    prob: *const c_char,
    k: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("n", n), ("prob", prob), ("k", k)];
    let function: Function = |a, options| precise::binomial_pdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_binomial_pdf_str",
            &arguments,
            flags,
            IBETA_LOG,
            function,
        )
    }
}

/// P(X <= k) for the successes in n trials, each with probability prob. n is a whole number, 0 or
/// more; prob is from 0 to 1.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_binomial_cdf(n: f64, prob: f64, k: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_binomial_cdf",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::binomial_cdf(n, prob, k, options),
    )
}

/// `ibeta_binomial_cdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_binomial_cdf_array(
    count: usize,
    n: *const f64,
    n_step: isize,
    prob: *const f64,
    prob_step: isize,
    k: *const f64,
    k_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("n", Strided::new(n, n_step)),
        ("prob", Strided::new(prob, prob_step)),
        ("k", Strided::new(k, k_step)),
    ];
    let function: SliceFunction<_> =
        |[n, prob, k], options, out| crate::binomial_cdf_array(n, prob, k, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_binomial_cdf_array",
            function,
            count,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// P(X <= k) for the successes in n trials, each with probability prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_binomial_cdf_str(
    n: *const c_char,
    prob: *const c_char,
    k: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("n", n), ("prob", prob), ("k", k)];
    let function: Function = |a, options| precise::binomial_cdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_binomial_cdf_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The least k for which P(X <= k), as rounded, has reached level. n is a whole number, 0 or more;
/// prob is from 0 to 1.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_binomial_quantile(n: f64, prob: f64, level: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_binomial_quantile",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::binomial_quantile(n, prob, level, options),
    )
}

/// `ibeta_binomial_quantile` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_binomial_quantile_array(
    count: usize,
    n: *const f64,
    n_step: isize,
    prob: *const f64,
    prob_step: isize,
    level: *const f64,
    level_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("n", Strided::new(n, n_step)),
        ("prob", Strided::new(prob, prob_step)),
        ("level", Strided::new(level, level_step)),
    ];
    let function: SliceFunction<_> = |[n, prob, level], options, out| {
        crate::binomial_quantile_array(n, prob, level, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_binomial_quantile_array",
            function,
            count,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The least k for which P(X <= k), as rounded, has reached level. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_binomial_quantile_str(
    n: *const c_char,
    prob: *const c_char,
    level: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("n", n), ("prob", prob), ("level", level)];
    let function: Function = |a, options| precise::binomial_quantile(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_binomial_quantile_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The logarithm of the binomial coefficient. n is finite, and k is from 0 to n. Neither need be
/// whole.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_lnchoose(n: f64, k: f64, flags: c_uint) -> f64 {
    double("ibeta_lnchoose", flags, 0, |options| {
        crate::lnchoose(n, k, options)
    })
}

/// `ibeta_lnchoose` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_lnchoose_array(
    count: usize,
    n: *const f64,
    n_step: isize,
    k: *const f64,
    k_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("n", Strided::new(n, n_step)),
        ("k", Strided::new(k, k_step)),
    ];
    let function: SliceFunction<_> =
        |[n, k], options, out| crate::lnchoose_array(n, k, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_lnchoose_array",
            function,
            count,
            inputs,
            flags,
            0,
            out,
        )
    }
}

/// The logarithm of the binomial coefficient. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_lnchoose_str(
    n: *const c_char,
    k: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("n", n), ("k", k)];
    let function: Function = |a, options| precise::lnchoose(&a[0], &a[1], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_lnchoose_str", &arguments, flags, 0, function)
    }
}

/// P(X = k) for the failures before `size` successes, each with probability prob. size is finite
/// and 0 or more, whole or not; prob is above 0 and at most 1.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_negative_binomial_pdf(size: f64, prob: f64, k: f64, flags: c_uint) -> f64 {
    double("ibeta_negative_binomial_pdf", flags, IBETA_LOG, |options| {
        crate::negative_binomial_pdf(size, prob, k, options)
    })
}

/// `ibeta_negative_binomial_pdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_negative_binomial_pdf_array(
    n: usize,
    size: *const f64,
    size_step: isize,
    prob: *const f64,
    prob_step: isize,
    k: *const f64,
    k_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("size", Strided::new(size, size_step)),
        ("prob", Strided::new(prob, prob_step)),
        ("k", Strided::new(k, k_step)),
    ];
    let function: SliceFunction<_> = |[size, prob, k], options, out| {
        crate::negative_binomial_pdf_array(size, prob, k, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_negative_binomial_pdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_LOG,
            out,
        )
    }
}

/// P(X = k) for the failures before `size` successes, each with probability prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_negative_binomial_pdf_str(
    size: *const c_char,
    prob: *const c_char,
    k: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    out_size: usize,
) -> c_int {
    let arguments = [("size", size), ("prob", prob), ("k", k)];
    let function: Function =
        |a, options| precise::negative_binomial_pdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, out_size).function(
            "ibeta_negative_binomial_pdf_str",
            &arguments,
            flags,
            IBETA_LOG,
            function,
        )
    }
}

/// P(X <= k) for the failures before `size` successes, each with probability prob. size is finite
/// and 0 or more, whole or not; prob is above 0 and at most 1.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_negative_binomial_cdf(size: f64, prob: f64, k: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_negative_binomial_cdf",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::negative_binomial_cdf(size, prob, k, options),
    )
}

/// `ibeta_negative_binomial_cdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_negative_binomial_cdf_array(
    n: usize,
    size: *const f64,
    size_step: isize,
    prob: *const f64,
    prob_step: isize,
    k: *const f64,
    k_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("size", Strided::new(size, size_step)),
        ("prob", Strided::new(prob, prob_step)),
        ("k", Strided::new(k, k_step)),
    ];
    let function: SliceFunction<_> = |[size, prob, k], options, out| {
        crate::negative_binomial_cdf_array(size, prob, k, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_negative_binomial_cdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// P(X <= k) for the failures before `size` successes, each with probability prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_negative_binomial_cdf_str(
    size: *const c_char,
    prob: *const c_char,
    k: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    out_size: usize,
) -> c_int {
    let arguments = [("size", size), ("prob", prob), ("k", k)];
    let function: Function =
        |a, options| precise::negative_binomial_cdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, out_size).function(
            "ibeta_negative_binomial_cdf_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The least k for which P(X <= k), as rounded, has reached level. size is finite and 0 or more,
/// whole or not; prob is above 0 and at most 1.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_negative_binomial_quantile(
    size: f64,
    prob: f64,
    level: f64,
    flags: c_uint,
) -> f64 {
    double(
        "ibeta_negative_binomial_quantile",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::negative_binomial_quantile(size, prob, level, options),
    )
}

/// `ibeta_negative_binomial_quantile` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_negative_binomial_quantile_array(
    n: usize,
    size: *const f64,
    size_step: isize,
    prob: *const f64,
    prob_step: isize,
    level: *const f64,
    level_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("size", Strided::new(size, size_step)),
        ("prob", Strided::new(prob, prob_step)),
        ("level", Strided::new(level, level_step)),
    ];
    let function: SliceFunction<_> = |[size, prob, level], options, out| {
        crate::negative_binomial_quantile_array(size, prob, level, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_negative_binomial_quantile_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The least k for which P(X <= k), as rounded, has reached level. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_negative_binomial_quantile_str(
    size: *const c_char,
    prob: *const c_char,
    level: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    out_size: usize,
) -> c_int {
    let arguments = [("size", size), ("prob", prob), ("level", level)];
    let function: Function =
        |a, options| precise::negative_binomial_quantile(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, out_size).function(
            "ibeta_negative_binomial_quantile_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// P(X = k) for the negative binomial distribution with this mean. size and mean are 0 or more. An
/// infinite size gives the Poisson distribution.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_negative_binomial_mean_pdf(
    size: f64,
    mean: f64,
    k: f64,
    flags: c_uint,
) -> f64 {
    double(
        "ibeta_negative_binomial_mean_pdf",
        flags,
        IBETA_LOG,
        |options| crate::negative_binomial_mean_pdf(size, mean, k, options),
    )
}

/// `ibeta_negative_binomial_mean_pdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_negative_binomial_mean_pdf_array(
    n: usize,
    size: *const f64,
    size_step: isize,
    mean: *const f64,
    mean_step: isize,
    k: *const f64,
    k_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("size", Strided::new(size, size_step)),
        ("mean", Strided::new(mean, mean_step)),
        ("k", Strided::new(k, k_step)),
    ];
    let function: SliceFunction<_> = |[size, mean, k], options, out| {
        crate::negative_binomial_mean_pdf_array(size, mean, k, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_negative_binomial_mean_pdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_LOG,
            out,
        )
    }
}

/// P(X = k) for the negative binomial distribution with this mean. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_negative_binomial_mean_pdf_str(
    size: *const c_char,
    mean: *const c_char,
    k: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    out_size: usize,
) -> c_int {
    let arguments = [("size", size), ("mean", mean), ("k", k)];
    let function: Function =
        |a, options| precise::negative_binomial_mean_pdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, out_size).function(
            "ibeta_negative_binomial_mean_pdf_str",
            &arguments,
            flags,
            IBETA_LOG,
            function,
        )
    }
}

/// P(X <= k) for the negative binomial distribution with this mean. size and mean are 0 or more. An
/// infinite size gives the Poisson distribution.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_negative_binomial_mean_cdf(
    size: f64,
    mean: f64,
    k: f64,
    flags: c_uint,
) -> f64 {
    double(
        "ibeta_negative_binomial_mean_cdf",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::negative_binomial_mean_cdf(size, mean, k, options),
    )
}

/// `ibeta_negative_binomial_mean_cdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_negative_binomial_mean_cdf_array(
    n: usize,
    size: *const f64,
    size_step: isize,
    mean: *const f64,
    mean_step: isize,
    k: *const f64,
    k_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("size", Strided::new(size, size_step)),
        ("mean", Strided::new(mean, mean_step)),
        ("k", Strided::new(k, k_step)),
    ];
    let function: SliceFunction<_> = |[size, mean, k], options, out| {
        crate::negative_binomial_mean_cdf_array(size, mean, k, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_negative_binomial_mean_cdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// P(X <= k) for the negative binomial distribution with this mean. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_negative_binomial_mean_cdf_str(
    size: *const c_char,
    mean: *const c_char,
    k: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    out_size: usize,
) -> c_int {
    let arguments = [("size", size), ("mean", mean), ("k", k)];
    let function: Function =
        |a, options| precise::negative_binomial_mean_cdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, out_size).function(
            "ibeta_negative_binomial_mean_cdf_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The least k for which P(X <= k), as rounded, has reached level. size and mean are 0 or more. An
/// infinite size gives the Poisson distribution.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_negative_binomial_mean_quantile(
    size: f64,
    mean: f64,
    level: f64,
    flags: c_uint,
) -> f64 {
    double(
        "ibeta_negative_binomial_mean_quantile",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::negative_binomial_mean_quantile(size, mean, level, options),
    )
}

/// `ibeta_negative_binomial_mean_quantile` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_negative_binomial_mean_quantile_array(
    n: usize,
    size: *const f64,
    size_step: isize,
    mean: *const f64,
    mean_step: isize,
    level: *const f64,
    level_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("size", Strided::new(size, size_step)),
        ("mean", Strided::new(mean, mean_step)),
        ("level", Strided::new(level, level_step)),
    ];
    let function: SliceFunction<_> = |[size, mean, level], options, out| {
        crate::negative_binomial_mean_quantile_array(size, mean, level, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_negative_binomial_mean_quantile_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The least k for which P(X <= k), as rounded, has reached level. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_negative_binomial_mean_quantile_str(
    size: *const c_char,
    mean: *const c_char,
    level: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    out_size: usize,
) -> c_int {
    let arguments = [("size", size), ("mean", mean), ("level", level)];
    let function: Function =
        |a, options| precise::negative_binomial_mean_quantile(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, out_size).function(
            "ibeta_negative_binomial_mean_quantile_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The density of the gamma distribution. shape is 0 or more, and scale is positive.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_gamma_pdf(shape: f64, scale: f64, x: f64, flags: c_uint) -> f64 {
    double("ibeta_gamma_pdf", flags, IBETA_LOG, |options| {
        crate::gamma_pdf(shape, scale, x, options)
    })
}

/// `ibeta_gamma_pdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_gamma_pdf_array(
    n: usize,
    shape: *const f64,
    shape_step: isize,
    scale: *const f64,
    scale_step: isize,
    x: *const f64,
    x_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("shape", Strided::new(shape, shape_step)),
        ("scale", Strided::new(scale, scale_step)),
        ("x", Strided::new(x, x_step)),
    ];
    let function: SliceFunction<_> =
        |[shape, scale, x], options, out| crate::gamma_pdf_array(shape, scale, x, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_gamma_pdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_LOG,
            out,
        )
    }
}

/// The density of the gamma distribution. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_gamma_pdf_str(
    shape: *const c_char,
    scale: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("shape", shape), ("scale", scale), ("x", x)];
    let function: Function = |a, options| precise::gamma_pdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_gamma_pdf_str",
            &arguments,
            flags,
            IBETA_LOG,
            function,
        )
    }
}

/// P(shape, x/scale), the regularized incomplete gamma function. shape is 0 or more, and scale is
/// positive.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_gamma_cdf(shape: f64, scale: f64, x: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_gamma_cdf",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::gamma_cdf(shape, scale, x, options),
    )
}

/// `ibeta_gamma_cdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_gamma_cdf_array(
    n: usize,
    shape: *const f64,
    shape_step: isize,
    scale: *const f64,
    scale_step: isize,
    x: *const f64,
    x_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("shape", Strided::new(shape, shape_step)),
        ("scale", Strided::new(scale, scale_step)),
        ("x", Strided::new(x, x_step)),
    ];
    let function: SliceFunction<_> =
        |[shape, scale, x], options, out| crate::gamma_cdf_array(shape, scale, x, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_gamma_cdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// P(shape, x/scale), the regularized incomplete gamma function. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_gamma_cdf_str(
    shape: *const c_char,
    scale: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("shape", shape), ("scale", scale), ("x", x)];
    let function: Function = |a, options| precise::gamma_cdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_gamma_cdf_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The x for which P(shape, x/scale) = prob. shape is 0 or more, and scale is positive.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_gamma_quantile(shape: f64, scale: f64, prob: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_gamma_quantile",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::gamma_quantile(shape, scale, prob, options),
    )
}

/// `ibeta_gamma_quantile` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_gamma_quantile_array(
    n: usize,
    shape: *const f64,
    shape_step: isize,
    scale: *const f64,
    scale_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("shape", Strided::new(shape, shape_step)),
        ("scale", Strided::new(scale, scale_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> = |[shape, scale, prob], options, out| {
        crate::gamma_quantile_array(shape, scale, prob, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_gamma_quantile_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The x for which P(shape, x/scale) = prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_gamma_quantile_str(
    shape: *const c_char,
    scale: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("shape", shape), ("scale", scale), ("prob", prob)];
    let function: Function = |a, options| precise::gamma_quantile(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_gamma_quantile_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// P(X = k) for the Poisson distribution. mean is 0 or more.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_poisson_pdf(mean: f64, k: f64, flags: c_uint) -> f64 {
    double("ibeta_poisson_pdf", flags, IBETA_LOG, |options| {
        crate::poisson_pdf(mean, k, options)
    })
}

/// `ibeta_poisson_pdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_poisson_pdf_array(
    n: usize,
    mean: *const f64,
    mean_step: isize,
    k: *const f64,
    k_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("mean", Strided::new(mean, mean_step)),
        ("k", Strided::new(k, k_step)),
    ];
    let function: SliceFunction<_> =
        |[mean, k], options, out| crate::poisson_pdf_array(mean, k, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_poisson_pdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_LOG,
            out,
        )
    }
}

/// P(X = k) for the Poisson distribution. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_poisson_pdf_str(
    mean: *const c_char,
    k: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("mean", mean), ("k", k)];
    let function: Function = |a, options| precise::poisson_pdf(&a[0], &a[1], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_poisson_pdf_str",
            &arguments,
            flags,
            IBETA_LOG,
            function,
        )
    }
}

/// P(X <= k) for the Poisson distribution. mean is 0 or more.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_poisson_cdf(mean: f64, k: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_poisson_cdf",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::poisson_cdf(mean, k, options),
    )
}

/// `ibeta_poisson_cdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_poisson_cdf_array(
    n: usize,
    mean: *const f64,
    mean_step: isize,
    k: *const f64,
    k_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("mean", Strided::new(mean, mean_step)),
        ("k", Strided::new(k, k_step)),
    ];
    let function: SliceFunction<_> =
        |[mean, k], options, out| crate::poisson_cdf_array(mean, k, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_poisson_cdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// P(X <= k) for the Poisson distribution. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_poisson_cdf_str(
    mean: *const c_char,
    k: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("mean", mean), ("k", k)];
    let function: Function = |a, options| precise::poisson_cdf(&a[0], &a[1], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_poisson_cdf_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The least k for which P(X <= k), as rounded, has reached level. mean is 0 or more.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_poisson_quantile(mean: f64, level: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_poisson_quantile",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::poisson_quantile(mean, level, options),
    )
}

/// `ibeta_poisson_quantile` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_poisson_quantile_array(
    n: usize,
    mean: *const f64,
    mean_step: isize,
    level: *const f64,
    level_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("mean", Strided::new(mean, mean_step)),
        ("level", Strided::new(level, level_step)),
    ];
    let function: SliceFunction<_> =
        |[mean, level], options, out| crate::poisson_quantile_array(mean, level, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_poisson_quantile_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The least k for which P(X <= k), as rounded, has reached level. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_poisson_quantile_str(
    mean: *const c_char,
    level: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("mean", mean), ("level", level)];
    let function: Function = |a, options| precise::poisson_quantile(&a[0], &a[1], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_poisson_quantile_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The density of the chi-square distribution with df degrees of freedom. df is 0 or more.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_chisq_pdf(df: f64, x: f64, flags: c_uint) -> f64 {
    double("ibeta_chisq_pdf", flags, IBETA_LOG, |options| {
        crate::chisq_pdf(df, x, options)
    })
}

/// `ibeta_chisq_pdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_chisq_pdf_array(
    n: usize,
    df: *const f64,
    df_step: isize,
    x: *const f64,
    x_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df", Strided::new(df, df_step)),
        ("x", Strided::new(x, x_step)),
    ];
    let function: SliceFunction<_> =
        |[df, x], options, out| crate::chisq_pdf_array(df, x, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_chisq_pdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_LOG,
            out,
        )
    }
}

/// The density of the chi-square distribution with df degrees of freedom. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_chisq_pdf_str(
    df: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df", df), ("x", x)];
    let function: Function = |a, options| precise::chisq_pdf(&a[0], &a[1], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_chisq_pdf_str",
            &arguments,
            flags,
            IBETA_LOG,
            function,
        )
    }
}

/// P(X <= x) for the chi-square distribution with df degrees of freedom. df is 0 or more.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_chisq_cdf(df: f64, x: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_chisq_cdf",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::chisq_cdf(df, x, options),
    )
}

/// `ibeta_chisq_cdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_chisq_cdf_array(
    n: usize,
    df: *const f64,
    df_step: isize,
    x: *const f64,
    x_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df", Strided::new(df, df_step)),
        ("x", Strided::new(x, x_step)),
    ];
    let function: SliceFunction<_> =
        |[df, x], options, out| crate::chisq_cdf_array(df, x, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_chisq_cdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// P(X <= x) for the chi-square distribution with df degrees of freedom. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_chisq_cdf_str(
    df: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df", df), ("x", x)];
    let function: Function = |a, options| precise::chisq_cdf(&a[0], &a[1], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_chisq_cdf_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The x for which P(X <= x) = prob. df is 0 or more.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_chisq_quantile(df: f64, prob: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_chisq_quantile",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::chisq_quantile(df, prob, options),
    )
}

/// `ibeta_chisq_quantile` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_chisq_quantile_array(
    n: usize,
    df: *const f64,
    df_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df", Strided::new(df, df_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> =
        |[df, prob], options, out| crate::chisq_quantile_array(df, prob, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_chisq_quantile_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The x for which P(X <= x) = prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_chisq_quantile_str(
    df: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df", df), ("prob", prob)];
    let function: Function = |a, options| precise::chisq_quantile(&a[0], &a[1], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_chisq_quantile_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The density of the noncentral beta distribution. p is positive, q is 0 or more, and ncp is from
/// 0 to 1e12.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_beta_pdf(
    p: f64,
    q: f64,
    ncp: f64,
    x: f64,
    flags: c_uint,
) -> f64 {
    double("ibeta_noncentral_beta_pdf", flags, IBETA_LOG, |options| {
        crate::noncentral_beta_pdf(p, q, ncp, x, options)
    })
}

/// `ibeta_noncentral_beta_pdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_beta_pdf_array(
    n: usize,
    p: *const f64,
    p_step: isize,
    q: *const f64,
    q_step: isize,
    ncp: *const f64,
    ncp_step: isize,
    x: *const f64,
    x_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("p", Strided::new(p, p_step)),
        ("q", Strided::new(q, q_step)),
        ("ncp", Strided::new(ncp, ncp_step)),
        ("x", Strided::new(x, x_step)),
    ];
    let function: SliceFunction<_> =
        |[p, q, ncp, x], options, out| crate::noncentral_beta_pdf_array(p, q, ncp, x, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_beta_pdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_LOG,
            out,
        )
    }
}

/// The density of the noncentral beta distribution. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_beta_pdf_str(
    p: *const c_char,
    q: *const c_char,
    ncp: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("p", p), ("q", q), ("ncp", ncp), ("x", x)];
    let function: Function =
        |a, options| precise::noncentral_beta_pdf(&a[0], &a[1], &a[2], &a[3], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_beta_pdf_str",
            &arguments,
            flags,
            IBETA_LOG,
            function,
        )
    }
}

/// P(X <= x) for the noncentral beta distribution. p is positive, q is 0 or more, and ncp is from 0
/// to 1e12.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_beta_cdf(
    p: f64,
    q: f64,
    ncp: f64,
    x: f64,
    flags: c_uint,
) -> f64 {
    double(
        "ibeta_noncentral_beta_cdf",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::noncentral_beta_cdf(p, q, ncp, x, options),
    )
}

/// `ibeta_noncentral_beta_cdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_beta_cdf_array(
    n: usize,
    p: *const f64,
    p_step: isize,
    q: *const f64,
    q_step: isize,
    ncp: *const f64,
    ncp_step: isize,
    x: *const f64,
    x_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("p", Strided::new(p, p_step)),
        ("q", Strided::new(q, q_step)),
        ("ncp", Strided::new(ncp, ncp_step)),
        ("x", Strided::new(x, x_step)),
    ];
    let function: SliceFunction<_> =
        |[p, q, ncp, x], options, out| crate::noncentral_beta_cdf_array(p, q, ncp, x, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_beta_cdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// P(X <= x) for the noncentral beta distribution. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_beta_cdf_str(
    p: *const c_char,
    q: *const c_char,
    ncp: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("p", p), ("q", q), ("ncp", ncp), ("x", x)];
    let function: Function =
        |a, options| precise::noncentral_beta_cdf(&a[0], &a[1], &a[2], &a[3], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_beta_cdf_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The x for which P(X <= x) = prob. p is positive, q is 0 or more, and ncp is from 0 to 1e12.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_beta_quantile(
    p: f64,
    q: f64,
    ncp: f64,
    prob: f64,
    flags: c_uint,
) -> f64 {
    double(
        "ibeta_noncentral_beta_quantile",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::noncentral_beta_quantile(p, q, ncp, prob, options),
    )
}

/// `ibeta_noncentral_beta_quantile` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_beta_quantile_array(
    n: usize,
    p: *const f64,
    p_step: isize,
    q: *const f64,
    q_step: isize,
    ncp: *const f64,
    ncp_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("p", Strided::new(p, p_step)),
        ("q", Strided::new(q, q_step)),
        ("ncp", Strided::new(ncp, ncp_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> = |[p, q, ncp, prob], options, out| {
        crate::noncentral_beta_quantile_array(p, q, ncp, prob, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_beta_quantile_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The x for which P(X <= x) = prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_beta_quantile_str(
    p: *const c_char,
    q: *const c_char,
    ncp: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("p", p), ("q", q), ("ncp", ncp), ("prob", prob)];
    let function: Function =
        |a, options| precise::noncentral_beta_quantile(&a[0], &a[1], &a[2], &a[3], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_beta_quantile_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The ncp for which P(X <= x) = prob, or 0 if only a negative one would do. p is positive, q is 0
/// or more, and ncp is from 0 to 1e12.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_beta_solve_ncp(
    p: f64,
    q: f64,
    x: f64,
    prob: f64,
    flags: c_uint,
) -> f64 {
    double(
        "ibeta_noncentral_beta_solve_ncp",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::noncentral_beta_solve_ncp(p, q, x, prob, options),
    )
}

/// `ibeta_noncentral_beta_solve_ncp` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_beta_solve_ncp_array(
    n: usize,
    p: *const f64,
    p_step: isize,
    q: *const f64,
    q_step: isize,
    x: *const f64,
    x_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("p", Strided::new(p, p_step)),
        ("q", Strided::new(q, q_step)),
        ("x", Strided::new(x, x_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> = |[p, q, x, prob], options, out| {
        crate::noncentral_beta_solve_ncp_array(p, q, x, prob, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_beta_solve_ncp_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The ncp for which P(X <= x) = prob, or 0 if only a negative one would do. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_beta_solve_ncp_str(
    p: *const c_char,
    q: *const c_char,
    x: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("p", p), ("q", q), ("x", x), ("prob", prob)];
    let function: Function =
        |a, options| precise::noncentral_beta_solve_ncp(&a[0], &a[1], &a[2], &a[3], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_beta_solve_ncp_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The density of the noncentral F distribution. df1 and df2 are positive, and ncp is from 0 to
/// 1e12.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_f_pdf(
    df1: f64,
    df2: f64,
    ncp: f64,
    f: f64,
    flags: c_uint,
) -> f64 {
    double("ibeta_noncentral_f_pdf", flags, IBETA_LOG, |options| {
        crate::noncentral_f_pdf(df1, df2, ncp, f, options)
    })
}

/// `ibeta_noncentral_f_pdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_f_pdf_array(
    n: usize,
    df1: *const f64,
    df1_step: isize,
    df2: *const f64,
    df2_step: isize,
    ncp: *const f64,
    ncp_step: isize,
    f: *const f64,
    f_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df1", Strided::new(df1, df1_step)),
        ("df2", Strided::new(df2, df2_step)),
        ("ncp", Strided::new(ncp, ncp_step)),
        ("f", Strided::new(f, f_step)),
    ];
    let function: SliceFunction<_> = |[df1, df2, ncp, f], options, out| {
        crate::noncentral_f_pdf_array(df1, df2, ncp, f, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_f_pdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_LOG,
            out,
        )
    }
}

/// The density of the noncentral F distribution. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_f_pdf_str(
    df1: *const c_char,
    df2: *const c_char,
    ncp: *const c_char,
    f: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df1", df1), ("df2", df2), ("ncp", ncp), ("f", f)];
    let function: Function =
        |a, options| precise::noncentral_f_pdf(&a[0], &a[1], &a[2], &a[3], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_f_pdf_str",
            &arguments,
            flags,
            IBETA_LOG,
            function,
        )
    }
}

/// P(X <= f) for the noncentral F distribution. df1 and df2 are positive, and ncp is from 0 to
/// 1e12.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_f_cdf(
    df1: f64,
    df2: f64,
    ncp: f64,
    f: f64,
    flags: c_uint,
) -> f64 {
    double(
        "ibeta_noncentral_f_cdf",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::noncentral_f_cdf(df1, df2, ncp, f, options),
    )
}

/// `ibeta_noncentral_f_cdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_f_cdf_array(
    n: usize,
    df1: *const f64,
    df1_step: isize,
    df2: *const f64,
    df2_step: isize,
    ncp: *const f64,
    ncp_step: isize,
    f: *const f64,
    f_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df1", Strided::new(df1, df1_step)),
        ("df2", Strided::new(df2, df2_step)),
        ("ncp", Strided::new(ncp, ncp_step)),
        ("f", Strided::new(f, f_step)),
    ];
    let function: SliceFunction<_> = |[df1, df2, ncp, f], options, out| {
        crate::noncentral_f_cdf_array(df1, df2, ncp, f, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_f_cdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// P(X <= f) for the noncentral F distribution. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_f_cdf_str(
    df1: *const c_char,
    df2: *const c_char,
    ncp: *const c_char,
    f: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df1", df1), ("df2", df2), ("ncp", ncp), ("f", f)];
    let function: Function =
        |a, options| precise::noncentral_f_cdf(&a[0], &a[1], &a[2], &a[3], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_f_cdf_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The f for which P(X <= f) = prob. df1 and df2 are positive, and ncp is from 0 to 1e12.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_f_quantile(
    df1: f64,
    df2: f64,
    ncp: f64,
    prob: f64,
    flags: c_uint,
) -> f64 {
    double(
        "ibeta_noncentral_f_quantile",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::noncentral_f_quantile(df1, df2, ncp, prob, options),
    )
}

/// `ibeta_noncentral_f_quantile` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_f_quantile_array(
    n: usize,
    df1: *const f64,
    df1_step: isize,
    df2: *const f64,
    df2_step: isize,
    ncp: *const f64,
    ncp_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df1", Strided::new(df1, df1_step)),
        ("df2", Strided::new(df2, df2_step)),
        ("ncp", Strided::new(ncp, ncp_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> = |[df1, df2, ncp, prob], options, out| {
        crate::noncentral_f_quantile_array(df1, df2, ncp, prob, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_f_quantile_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The f for which P(X <= f) = prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_f_quantile_str(
    df1: *const c_char,
    df2: *const c_char,
    ncp: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df1", df1), ("df2", df2), ("ncp", ncp), ("prob", prob)];
    let function: Function =
        |a, options| precise::noncentral_f_quantile(&a[0], &a[1], &a[2], &a[3], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_f_quantile_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The ncp for which P(X <= f) = prob, or 0 if only a negative one would do. df1 and df2 are
/// positive, and ncp is from 0 to 1e12.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_f_solve_ncp(
    df1: f64,
    df2: f64,
    f: f64,
    prob: f64,
    flags: c_uint,
) -> f64 {
    double(
        "ibeta_noncentral_f_solve_ncp",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::noncentral_f_solve_ncp(df1, df2, f, prob, options),
    )
}

/// `ibeta_noncentral_f_solve_ncp` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_f_solve_ncp_array(
    n: usize,
    df1: *const f64,
    df1_step: isize,
    df2: *const f64,
    df2_step: isize,
    f: *const f64,
    f_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df1", Strided::new(df1, df1_step)),
        ("df2", Strided::new(df2, df2_step)),
        ("f", Strided::new(f, f_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> = |[df1, df2, f, prob], options, out| {
        crate::noncentral_f_solve_ncp_array(df1, df2, f, prob, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_f_solve_ncp_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The ncp for which P(X <= f) = prob, or 0 if only a negative one would do. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_f_solve_ncp_str(
    df1: *const c_char,
    df2: *const c_char,
    f: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df1", df1), ("df2", df2), ("f", f), ("prob", prob)];
    let function: Function =
        |a, options| precise::noncentral_f_solve_ncp(&a[0], &a[1], &a[2], &a[3], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_f_solve_ncp_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The density of the noncentral t distribution. df is positive, and ncp is from -1e6 to 1e6.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_student_pdf(df: f64, ncp: f64, t: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_noncentral_student_pdf",
        flags,
        IBETA_LOG,
        |options| crate::noncentral_student_pdf(df, ncp, t, options),
    )
}

/// `ibeta_noncentral_student_pdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_student_pdf_array(
    n: usize,
    df: *const f64,
    df_step: isize,
    ncp: *const f64,
    ncp_step: isize,
    t: *const f64,
    t_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df", Strided::new(df, df_step)),
        ("ncp", Strided::new(ncp, ncp_step)),
        ("t", Strided::new(t, t_step)),
    ];
    let function: SliceFunction<_> =
        |[df, ncp, t], options, out| crate::noncentral_student_pdf_array(df, ncp, t, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_student_pdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_LOG,
            out,
        )
    }
}

/// The density of the noncentral t distribution. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_student_pdf_str(
    df: *const c_char,
    ncp: *const c_char,
    t: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df", df), ("ncp", ncp), ("t", t)];
    let function: Function =
        |a, options| precise::noncentral_student_pdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_student_pdf_str",
            &arguments,
            flags,
            IBETA_LOG,
            function,
        )
    }
}

/// P(X <= t) for the noncentral t distribution. df is positive, and ncp is from -1e6 to 1e6.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_student_cdf(df: f64, ncp: f64, t: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_noncentral_student_cdf",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::noncentral_student_cdf(df, ncp, t, options),
    )
}

/// `ibeta_noncentral_student_cdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_student_cdf_array(
    n: usize,
    df: *const f64,
    df_step: isize,
    ncp: *const f64,
    ncp_step: isize,
    t: *const f64,
    t_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df", Strided::new(df, df_step)),
        ("ncp", Strided::new(ncp, ncp_step)),
        ("t", Strided::new(t, t_step)),
    ];
    let function: SliceFunction<_> =
        |[df, ncp, t], options, out| crate::noncentral_student_cdf_array(df, ncp, t, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_student_cdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// P(X <= t) for the noncentral t distribution. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_student_cdf_str(
    df: *const c_char,
    ncp: *const c_char,
    t: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df", df), ("ncp", ncp), ("t", t)];
    let function: Function =
        |a, options| precise::noncentral_student_cdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_student_cdf_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The t for which P(X <= t) = prob. df is positive, and ncp is from -1e6 to 1e6.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_student_quantile(
    df: f64,
    ncp: f64,
    prob: f64,
    flags: c_uint,
) -> f64 {
    double(
        "ibeta_noncentral_student_quantile",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::noncentral_student_quantile(df, ncp, prob, options),
    )
}

/// `ibeta_noncentral_student_quantile` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_student_quantile_array(
    n: usize,
    df: *const f64,
    df_step: isize,
    ncp: *const f64,
    ncp_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df", Strided::new(df, df_step)),
        ("ncp", Strided::new(ncp, ncp_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> = |[df, ncp, prob], options, out| {
        crate::noncentral_student_quantile_array(df, ncp, prob, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_student_quantile_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The t for which P(X <= t) = prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_student_quantile_str(
    df: *const c_char,
    ncp: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df", df), ("ncp", ncp), ("prob", prob)];
    let function: Function =
        |a, options| precise::noncentral_student_quantile(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_student_quantile_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The ncp for which P(X <= t) = prob. df is positive, and ncp is from -1e6 to 1e6.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_student_solve_ncp(
    df: f64,
    t: f64,
    prob: f64,
    flags: c_uint,
) -> f64 {
    double(
        "ibeta_noncentral_student_solve_ncp",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::noncentral_student_solve_ncp(df, t, prob, options),
    )
}

/// `ibeta_noncentral_student_solve_ncp` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_student_solve_ncp_array(
    n: usize,
    df: *const f64,
    df_step: isize,
    t: *const f64,
    t_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df", Strided::new(df, df_step)),
        ("t", Strided::new(t, t_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> = |[df, t, prob], options, out| {
        crate::noncentral_student_solve_ncp_array(df, t, prob, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_student_solve_ncp_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The ncp for which P(X <= t) = prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_student_solve_ncp_str(
    df: *const c_char,
    t: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df", df), ("t", t), ("prob", prob)];
    let function: Function =
        |a, options| precise::noncentral_student_solve_ncp(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_student_solve_ncp_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The density of the noncentral chi-square distribution. df is 0 or more, and ncp is from 0 to
/// 1e12.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_chisq_pdf(df: f64, ncp: f64, x: f64, flags: c_uint) -> f64 {
    double("ibeta_noncentral_chisq_pdf", flags, IBETA_LOG, |options| {
        crate::noncentral_chisq_pdf(df, ncp, x, options)
    })
}

/// `ibeta_noncentral_chisq_pdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_chisq_pdf_array(
    n: usize,
    df: *const f64,
    df_step: isize,
    ncp: *const f64,
    ncp_step: isize,
    x: *const f64,
    x_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df", Strided::new(df, df_step)),
        ("ncp", Strided::new(ncp, ncp_step)),
        ("x", Strided::new(x, x_step)),
    ];
    let function: SliceFunction<_> =
        |[df, ncp, x], options, out| crate::noncentral_chisq_pdf_array(df, ncp, x, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_chisq_pdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_LOG,
            out,
        )
    }
}

/// The density of the noncentral chi-square distribution. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_chisq_pdf_str(
    df: *const c_char,
    ncp: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df", df), ("ncp", ncp), ("x", x)];
    let function: Function =
        |a, options| precise::noncentral_chisq_pdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_chisq_pdf_str",
            &arguments,
            flags,
            IBETA_LOG,
            function,
        )
    }
}

/// P(X <= x) for the noncentral chi-square distribution. df is 0 or more, and ncp is from 0 to
/// 1e12.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_chisq_cdf(df: f64, ncp: f64, x: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_noncentral_chisq_cdf",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::noncentral_chisq_cdf(df, ncp, x, options),
    )
}

/// `ibeta_noncentral_chisq_cdf` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_chisq_cdf_array(
    n: usize,
    df: *const f64,
    df_step: isize,
    ncp: *const f64,
    ncp_step: isize,
    x: *const f64,
    x_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df", Strided::new(df, df_step)),
        ("ncp", Strided::new(ncp, ncp_step)),
        ("x", Strided::new(x, x_step)),
    ];
    let function: SliceFunction<_> =
        |[df, ncp, x], options, out| crate::noncentral_chisq_cdf_array(df, ncp, x, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_chisq_cdf_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// P(X <= x) for the noncentral chi-square distribution. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_chisq_cdf_str(
    df: *const c_char,
    ncp: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df", df), ("ncp", ncp), ("x", x)];
    let function: Function =
        |a, options| precise::noncentral_chisq_cdf(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_chisq_cdf_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The x for which P(X <= x) = prob. df is 0 or more, and ncp is from 0 to 1e12.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_chisq_quantile(
    df: f64,
    ncp: f64,
    prob: f64,
    flags: c_uint,
) -> f64 {
    double(
        "ibeta_noncentral_chisq_quantile",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::noncentral_chisq_quantile(df, ncp, prob, options),
    )
}

/// `ibeta_noncentral_chisq_quantile` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_chisq_quantile_array(
    n: usize,
    df: *const f64,
    df_step: isize,
    ncp: *const f64,
    ncp_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df", Strided::new(df, df_step)),
        ("ncp", Strided::new(ncp, ncp_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> = |[df, ncp, prob], options, out| {
        crate::noncentral_chisq_quantile_array(df, ncp, prob, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_chisq_quantile_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The x for which P(X <= x) = prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_chisq_quantile_str(
    df: *const c_char,
    ncp: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df", df), ("ncp", ncp), ("prob", prob)];
    let function: Function =
        |a, options| precise::noncentral_chisq_quantile(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_chisq_quantile_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The ncp for which P(X <= x) = prob, or 0 if only a negative one would do. df is 0 or more, and
/// ncp is from 0 to 1e12.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_noncentral_chisq_solve_ncp(
    df: f64,
    x: f64,
    prob: f64,
    flags: c_uint,
) -> f64 {
    double(
        "ibeta_noncentral_chisq_solve_ncp",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::noncentral_chisq_solve_ncp(df, x, prob, options),
    )
}

/// `ibeta_noncentral_chisq_solve_ncp` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_chisq_solve_ncp_array(
    n: usize,
    df: *const f64,
    df_step: isize,
    x: *const f64,
    x_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("df", Strided::new(df, df_step)),
        ("x", Strided::new(x, x_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> = |[df, x, prob], options, out| {
        crate::noncentral_chisq_solve_ncp_array(df, x, prob, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_noncentral_chisq_solve_ncp_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The ncp for which P(X <= x) = prob, or 0 if only a negative one would do. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_noncentral_chisq_solve_ncp_str(
    df: *const c_char,
    x: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("df", df), ("x", x), ("prob", prob)];
    let function: Function =
        |a, options| precise::noncentral_chisq_solve_ncp(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_noncentral_chisq_solve_ncp_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The derivative in p of what `cdf` gives. p and q are 0 or more, and not both 0 or both infinite;
/// x is from 0 to 1.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_cdf_dp(p: f64, q: f64, x: f64, flags: c_uint) -> f64 {
    double("ibeta_cdf_dp", flags, IBETA_UPPER | IBETA_LOG, |options| {
        crate::cdf_dp(p, q, x, options)
    })
}

/// `ibeta_cdf_dp` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_cdf_dp_array(
    n: usize,
    p: *const f64,
    p_step: isize,
    q: *const f64,
    q_step: isize,
    x: *const f64,
    x_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("p", Strided::new(p, p_step)),
        ("q", Strided::new(q, q_step)),
        ("x", Strided::new(x, x_step)),
    ];
    let function: SliceFunction<_> =
        |[p, q, x], options, out| crate::cdf_dp_array(p, q, x, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_cdf_dp_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The derivative in p of what `cdf` gives. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_cdf_dp_str(
    p: *const c_char,
    q: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("p", p), ("q", q), ("x", x)];
    let function: Function = |a, options| precise::cdf_dp(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_cdf_dp_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The derivative in q of what `cdf` gives. p and q are 0 or more, and not both 0 or both infinite;
/// x is from 0 to 1.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_cdf_dq(p: f64, q: f64, x: f64, flags: c_uint) -> f64 {
    double("ibeta_cdf_dq", flags, IBETA_UPPER | IBETA_LOG, |options| {
        crate::cdf_dq(p, q, x, options)
    })
}

/// `ibeta_cdf_dq` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_cdf_dq_array(
    n: usize,
    p: *const f64,
    p_step: isize,
    q: *const f64,
    q_step: isize,
    x: *const f64,
    x_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("p", Strided::new(p, p_step)),
        ("q", Strided::new(q, q_step)),
        ("x", Strided::new(x, x_step)),
    ];
    let function: SliceFunction<_> =
        |[p, q, x], options, out| crate::cdf_dq_array(p, q, x, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_cdf_dq_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The derivative in q of what `cdf` gives. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_cdf_dq_str(
    p: *const c_char,
    q: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("p", p), ("q", q), ("x", x)];
    let function: Function = |a, options| precise::cdf_dq(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_cdf_dq_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The derivative in the shape of what `gamma_cdf` gives. shape is 0 or more, and scale is
/// positive.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_gamma_cdf_dshape(shape: f64, scale: f64, x: f64, flags: c_uint) -> f64 {
    double(
        "ibeta_gamma_cdf_dshape",
        flags,
        IBETA_UPPER | IBETA_LOG,
        |options| crate::gamma_cdf_dshape(shape, scale, x, options),
    )
}

/// `ibeta_gamma_cdf_dshape` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_gamma_cdf_dshape_array(
    n: usize,
    shape: *const f64,
    shape_step: isize,
    scale: *const f64,
    scale_step: isize,
    x: *const f64,
    x_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("shape", Strided::new(shape, shape_step)),
        ("scale", Strided::new(scale, scale_step)),
        ("x", Strided::new(x, x_step)),
    ];
    let function: SliceFunction<_> = |[shape, scale, x], options, out| {
        crate::gamma_cdf_dshape_array(shape, scale, x, options, out)
    };
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_gamma_cdf_dshape_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The derivative in the shape of what `gamma_cdf` gives. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_gamma_cdf_dshape_str(
    shape: *const c_char,
    scale: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("shape", shape), ("scale", scale), ("x", x)];
    let function: Function = |a, options| precise::gamma_cdf_dshape(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_gamma_cdf_dshape_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The p for which I_x(p,q) = prob. The other shape is positive and finite, and x is strictly
/// between 0 and 1.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_solve_p(q: f64, x: f64, prob: f64, flags: c_uint) -> f64 {
    double("ibeta_solve_p", flags, IBETA_UPPER | IBETA_LOG, |options| {
        crate::solve_p(q, x, prob, options)
    })
}

/// `ibeta_solve_p` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_solve_p_array(
    n: usize,
    q: *const f64,
    q_step: isize,
    x: *const f64,
    x_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("q", Strided::new(q, q_step)),
        ("x", Strided::new(x, x_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> =
        |[q, x, prob], options, out| crate::solve_p_array(q, x, prob, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_solve_p_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The p for which I_x(p,q) = prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_solve_p_str(
    q: *const c_char,
    x: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("q", q), ("x", x), ("prob", prob)];
    let function: Function = |a, options| precise::solve_p(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_solve_p_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The q for which I_x(p,q) = prob. The other shape is positive and finite, and x is strictly
/// between 0 and 1.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_solve_q(p: f64, x: f64, prob: f64, flags: c_uint) -> f64 {
    double("ibeta_solve_q", flags, IBETA_UPPER | IBETA_LOG, |options| {
        crate::solve_q(p, x, prob, options)
    })
}

/// `ibeta_solve_q` over arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_solve_q_array(
    n: usize,
    p: *const f64,
    p_step: isize,
    x: *const f64,
    x_step: isize,
    prob: *const f64,
    prob_step: isize,
    flags: c_uint,
    out: *mut f64,
) -> c_int {
    let inputs = [
        ("p", Strided::new(p, p_step)),
        ("x", Strided::new(x, x_step)),
        ("prob", Strided::new(prob, prob_step)),
    ];
    let function: SliceFunction<_> =
        |[p, x, prob], options, out| crate::solve_q_array(p, x, prob, options, out);
    // SAFETY: the header's contract.
    unsafe {
        map(
            "ibeta_solve_q_array",
            function,
            n,
            inputs,
            flags,
            IBETA_UPPER | IBETA_LOG,
            out,
        )
    }
}

/// The q for which I_x(p,q) = prob. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_solve_q_str(
    p: *const c_char,
    x: *const c_char,
    prob: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("p", p), ("x", x), ("prob", prob)];
    let function: Function = |a, options| precise::solve_q(&a[0], &a[1], &a[2], options);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_solve_q_str",
            &arguments,
            flags,
            IBETA_UPPER | IBETA_LOG,
            function,
        )
    }
}

/// The gamma function. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_gamma_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::gamma(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_gamma_str", &arguments, flags, 0, function)
    }
}

/// The gamma function. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_gamma(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::gamma(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_gamma", &arguments, flags, 0, function) }
}

/// ln |gamma(x)|. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_lngamma_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::ln_gamma(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_lngamma_str", &arguments, flags, 0, function)
    }
}

/// ln |gamma(x)|. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_lngamma(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::ln_gamma(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_lngamma", &arguments, flags, 0, function) }
}

/// x! = gamma(x + 1). As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_factorial_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::factorial(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_factorial_str", &arguments, flags, 0, function)
    }
}

/// x! = gamma(x + 1). In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_factorial(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::factorial(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_factorial", &arguments, flags, 0, function) }
}

/// psi(x), the derivative of ln gamma. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_psi_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::psi(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_psi_str", &arguments, flags, 0, function) }
}

/// psi(x), the derivative of ln gamma. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_psi(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::psi(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_psi", &arguments, flags, 0, function) }
}

/// The nth derivative of psi. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_polygamma_str(
    n: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("n", n), ("x", x)];
    let function: Function = |a, _| precise::polygamma(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_polygamma_str", &arguments, flags, 0, function)
    }
}

/// The nth derivative of psi. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_polygamma(
    n: *const i32,
    n_words: c_int,
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("n", (n, n_words)), ("x", (x, x_words))];
    let function: Function = |a, _| precise::polygamma(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_polygamma", &arguments, flags, 0, function) }
}

/// x (x+1) ... (x+n-1). As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_pochhammer_str(
    x: *const c_char,
    n: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x), ("n", n)];
    let function: Function = |a, _| precise::pochhammer(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_pochhammer_str", &arguments, flags, 0, function)
    }
}

/// x (x+1) ... (x+n-1). In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_pochhammer(
    x: *const i32,
    x_words: c_int,
    n: *const i32,
    n_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words)), ("n", (n, n_words))];
    let function: Function = |a, _| precise::pochhammer(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_pochhammer", &arguments, flags, 0, function) }
}

/// The beta function B(a,b). As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_beta_str(
    a: *const c_char,
    b: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("a", a), ("b", b)];
    let function: Function = |a, _| precise::beta(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_beta_str", &arguments, flags, 0, function) }
}

/// The beta function B(a,b). In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_beta(
    a: *const i32,
    a_words: c_int,
    b: *const i32,
    b_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("a", (a, a_words)), ("b", (b, b_words))];
    let function: Function = |a, _| precise::beta(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_beta", &arguments, flags, 0, function) }
}

/// The binomial coefficient, for real a and b. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_choose_str(
    a: *const c_char,
    b: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("a", a), ("b", b)];
    let function: Function = |a, _| precise::choose(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_choose_str", &arguments, flags, 0, function)
    }
}

/// The binomial coefficient, for real a and b. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_choose(
    a: *const i32,
    a_words: c_int,
    b: *const i32,
    b_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("a", (a, a_words)), ("b", (b, b_words))];
    let function: Function = |a, _| precise::choose(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_choose", &arguments, flags, 0, function) }
}

/// The lower incomplete gamma function, not regularized. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_gamma_lower_str(
    a: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("a", a), ("x", x)];
    let function: Function = |a, _| precise::gamma_lower(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_gamma_lower_str", &arguments, flags, 0, function)
    }
}

/// The lower incomplete gamma function, not regularized. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_gamma_lower(
    a: *const i32,
    a_words: c_int,
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("a", (a, a_words)), ("x", (x, x_words))];
    let function: Function = |a, _| precise::gamma_lower(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_gamma_lower", &arguments, flags, 0, function) }
}

/// The upper incomplete gamma function, not regularized. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_gamma_upper_str(
    a: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("a", a), ("x", x)];
    let function: Function = |a, _| precise::gamma_upper(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_gamma_upper_str", &arguments, flags, 0, function)
    }
}

/// The upper incomplete gamma function, not regularized. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_gamma_upper(
    a: *const i32,
    a_words: c_int,
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("a", (a, a_words)), ("x", (x, x_words))];
    let function: Function = |a, _| precise::gamma_upper(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_gamma_upper", &arguments, flags, 0, function) }
}

/// B_x(p,q), the incomplete beta function, not regularized. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_incomplete_str(
    p: *const c_char,
    q: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("p", p), ("q", q), ("x", x)];
    let function: Function = |a, _| precise::incomplete(&a[0], &a[1], &a[2]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_incomplete_str", &arguments, flags, 0, function)
    }
}

/// B_x(p,q), the incomplete beta function, not regularized. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_incomplete(
    p: *const i32,
    p_words: c_int,
    q: *const i32,
    q_words: c_int,
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [
        ("p", (p, p_words)),
        ("q", (q, q_words)),
        ("x", (x, x_words)),
    ];
    let function: Function = |a, _| precise::incomplete(&a[0], &a[1], &a[2]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_incomplete", &arguments, flags, 0, function) }
}

/// The nth Bernoulli number. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_bernoulli_str(
    n: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("n", n)];
    let function: Function = |a, _| precise::bernoulli(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_bernoulli_str", &arguments, flags, 0, function)
    }
}

/// The nth Bernoulli number. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_bernoulli(
    n: *const i32,
    n_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("n", (n, n_words))];
    let function: Function = |a, _| precise::bernoulli(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_bernoulli", &arguments, flags, 0, function) }
}

/// Euler's constant. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_euler_str(
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments: [(&str, *const c_char); 0] = [];
    let function: Function = |_, _| Ok(precise::euler());
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_euler_str", &arguments, flags, 0, function)
    }
}

/// Euler's constant. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_euler(flags: c_uint, out: *mut i32, words: c_int) -> c_int {
    let arguments: [(&str, (*const i32, c_int)); 0] = [];
    let function: Function = |_, _| Ok(precise::euler());
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_euler", &arguments, flags, 0, function) }
}

/// Pi. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_pi_str(
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments: [(&str, *const c_char); 0] = [];
    let function: Function = |_, _| Ok(precise::pi());
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_pi_str", &arguments, flags, 0, function) }
}

/// Pi. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_pi(flags: c_uint, out: *mut i32, words: c_int) -> c_int {
    let arguments: [(&str, (*const i32, c_int)); 0] = [];
    let function: Function = |_, _| Ok(precise::pi());
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_pi", &arguments, flags, 0, function) }
}

/// The sine of x radians. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_sin_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::sin(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_sin_str", &arguments, flags, 0, function) }
}

/// The sine of x radians. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_sin(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::sin(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_sin", &arguments, flags, 0, function) }
}

/// The cosine of x radians. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_cos_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::cos(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_cos_str", &arguments, flags, 0, function) }
}

/// The cosine of x radians. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_cos(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::cos(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_cos", &arguments, flags, 0, function) }
}

/// The tangent of x radians. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_tan_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::tan(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_tan_str", &arguments, flags, 0, function) }
}

/// The tangent of x radians. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_tan(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::tan(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_tan", &arguments, flags, 0, function) }
}

/// The inverse sine, from -pi/2 to pi/2. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_asin_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::asin(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_asin_str", &arguments, flags, 0, function) }
}

/// The inverse sine, from -pi/2 to pi/2. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_asin(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::asin(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_asin", &arguments, flags, 0, function) }
}

/// The inverse cosine, from 0 to pi. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_acos_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::acos(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_acos_str", &arguments, flags, 0, function) }
}

/// The inverse cosine, from 0 to pi. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_acos(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::acos(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_acos", &arguments, flags, 0, function) }
}

/// The inverse tangent, between -pi/2 and pi/2. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_atan_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::atan(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_atan_str", &arguments, flags, 0, function) }
}

/// The inverse tangent, between -pi/2 and pi/2. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_atan(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::atan(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_atan", &arguments, flags, 0, function) }
}

/// The angle of the point (x, y), above -pi and at most pi. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_atan2_str(
    y: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("y", y), ("x", x)];
    let function: Function = |a, _| precise::atan2(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_atan2_str", &arguments, flags, 0, function)
    }
}

/// The angle of the point (x, y), above -pi and at most pi. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_atan2(
    y: *const i32,
    y_words: c_int,
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("y", (y, y_words)), ("x", (x, x_words))];
    let function: Function = |a, _| precise::atan2(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_atan2", &arguments, flags, 0, function) }
}

/// The sine of x degrees. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_sind_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::sind(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_sind_str", &arguments, flags, 0, function) }
}

/// The sine of x degrees. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_sind(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::sind(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_sind", &arguments, flags, 0, function) }
}

/// The cosine of x degrees. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_cosd_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::cosd(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_cosd_str", &arguments, flags, 0, function) }
}

/// The cosine of x degrees. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_cosd(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::cosd(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_cosd", &arguments, flags, 0, function) }
}

/// The tangent of x degrees. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_tand_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::tand(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_tand_str", &arguments, flags, 0, function) }
}

/// The tangent of x degrees. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_tand(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::tand(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_tand", &arguments, flags, 0, function) }
}

/// The inverse sine in degrees. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_asind_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::asind(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_asind_str", &arguments, flags, 0, function)
    }
}

/// The inverse sine in degrees. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_asind(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::asind(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_asind", &arguments, flags, 0, function) }
}

/// The inverse cosine in degrees. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_acosd_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::acosd(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_acosd_str", &arguments, flags, 0, function)
    }
}

/// The inverse cosine in degrees. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_acosd(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::acosd(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_acosd", &arguments, flags, 0, function) }
}

/// The inverse tangent in degrees. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_atand_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::atand(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_atand_str", &arguments, flags, 0, function)
    }
}

/// The inverse tangent in degrees. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_atand(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::atand(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_atand", &arguments, flags, 0, function) }
}

/// The angle of the point (x, y) in degrees, above -180 and at most 180. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_atan2d_str(
    y: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("y", y), ("x", x)];
    let function: Function = |a, _| precise::atan2d(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_atan2d_str", &arguments, flags, 0, function)
    }
}

/// The angle of the point (x, y) in degrees, above -180 and at most 180. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_atan2d(
    y: *const i32,
    y_words: c_int,
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("y", (y, y_words)), ("x", (x, x_words))];
    let function: Function = |a, _| precise::atan2d(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_atan2d", &arguments, flags, 0, function) }
}

/// The hyperbolic sine. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_sinh_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::sinh(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_sinh_str", &arguments, flags, 0, function) }
}

/// The hyperbolic sine. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_sinh(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::sinh(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_sinh", &arguments, flags, 0, function) }
}

/// The hyperbolic cosine. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_cosh_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::cosh(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_cosh_str", &arguments, flags, 0, function) }
}

/// The hyperbolic cosine. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_cosh(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::cosh(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_cosh", &arguments, flags, 0, function) }
}

/// The hyperbolic tangent. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_tanh_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::tanh(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_tanh_str", &arguments, flags, 0, function) }
}

/// The hyperbolic tangent. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_tanh(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::tanh(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_tanh", &arguments, flags, 0, function) }
}

/// The inverse hyperbolic sine. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_asinh_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::asinh(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_asinh_str", &arguments, flags, 0, function)
    }
}

/// The inverse hyperbolic sine. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_asinh(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::asinh(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_asinh", &arguments, flags, 0, function) }
}

/// The inverse hyperbolic cosine. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_acosh_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::acosh(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_acosh_str", &arguments, flags, 0, function)
    }
}

/// The inverse hyperbolic cosine. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_acosh(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::acosh(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_acosh", &arguments, flags, 0, function) }
}

/// The inverse hyperbolic tangent. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_atanh_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::atanh(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_atanh_str", &arguments, flags, 0, function)
    }
}

/// The inverse hyperbolic tangent. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_atanh(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::atanh(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_atanh", &arguments, flags, 0, function) }
}

/// The logarithm to base ten. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_log10_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::log10(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_log10_str", &arguments, flags, 0, function)
    }
}

/// The logarithm to base ten. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_log10(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::log10(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_log10", &arguments, flags, 0, function) }
}

/// The square root of x^2 + y^2. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_hypot_str(
    x: *const c_char,
    y: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x), ("y", y)];
    let function: Function = |a, _| precise::hypot(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_hypot_str", &arguments, flags, 0, function)
    }
}

/// The square root of x^2 + y^2. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_hypot(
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
            |a, rounding, out| Some(decimal::norm(&a, rounding, out)),
        )
    } {
        return IBETA_OK;
    }
    let arguments = [("x", (x, x_words)), ("y", (y, y_words))];
    let function: Function = |a, _| precise::hypot(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_hypot", &arguments, flags, 0, function) }
}

/// The error function. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_erf_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::erf(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_erf_str", &arguments, flags, 0, function) }
}

/// The error function. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_erf(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::erf(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_erf", &arguments, flags, 0, function) }
}

/// The complementary error function, 1 - erf(x). As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_erfc_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::erfc(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_erfc_str", &arguments, flags, 0, function) }
}

/// The complementary error function, 1 - erf(x). In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_erfc(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::erfc(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_erfc", &arguments, flags, 0, function) }
}

/// exp(x^2) erfc(x). As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_erfc_scaled_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::erfc_scaled(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_erfc_scaled_str", &arguments, flags, 0, function)
    }
}

/// exp(x^2) erfc(x). In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_erfc_scaled(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::erfc_scaled(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_erfc_scaled", &arguments, flags, 0, function) }
}

/// The natural logarithm of erfc(x). As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_log_erfc_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::log_erfc(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_log_erfc_str", &arguments, flags, 0, function)
    }
}

/// The natural logarithm of erfc(x). In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_log_erfc(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::log_erfc(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_log_erfc", &arguments, flags, 0, function) }
}

/// The Bessel function of the first kind, of integer order n. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_bessel_j_str(
    n: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("n", n), ("x", x)];
    let function: Function = |a, _| precise::bessel_j(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_bessel_j_str", &arguments, flags, 0, function)
    }
}

/// The Bessel function of the first kind, of integer order n. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_bessel_j(
    n: *const i32,
    n_words: c_int,
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("n", (n, n_words)), ("x", (x, x_words))];
    let function: Function = |a, _| precise::bessel_j(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_bessel_j", &arguments, flags, 0, function) }
}

/// The Bessel function of the second kind, of integer order n. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_bessel_y_str(
    n: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("n", n), ("x", x)];
    let function: Function = |a, _| precise::bessel_y(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_bessel_y_str", &arguments, flags, 0, function)
    }
}

/// The Bessel function of the second kind, of integer order n. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_bessel_y(
    n: *const i32,
    n_words: c_int,
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("n", (n, n_words)), ("x", (x, x_words))];
    let function: Function = |a, _| precise::bessel_y(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_bessel_y", &arguments, flags, 0, function) }
}

/// The exponential integral Ei(x). As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_exp_integral_ei_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::exp_integral_ei(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_exp_integral_ei_str",
            &arguments,
            flags,
            0,
            function,
        )
    }
}

/// The exponential integral Ei(x). In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_exp_integral_ei(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::exp_integral_ei(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Words(out, words).function("ibeta_mp_exp_integral_ei", &arguments, flags, 0, function)
    }
}

/// The exponential integral of integer order n. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_exp_integral_en_str(
    n: *const c_char,
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("n", n), ("x", x)];
    let function: Function = |a, _| precise::exp_integral_en(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_exp_integral_en_str",
            &arguments,
            flags,
            0,
            function,
        )
    }
}

/// The exponential integral of integer order n. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_exp_integral_en(
    n: *const i32,
    n_words: c_int,
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("n", (n, n_words)), ("x", (x, x_words))];
    let function: Function = |a, _| precise::exp_integral_en(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Words(out, words).function("ibeta_mp_exp_integral_en", &arguments, flags, 0, function)
    }
}

/// The logarithmic integral li(x) = Ei(ln x). As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_log_integral_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::log_integral(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_log_integral_str",
            &arguments,
            flags,
            0,
            function,
        )
    }
}

/// The logarithmic integral li(x) = Ei(ln x). In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_log_integral(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::log_integral(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_log_integral", &arguments, flags, 0, function) }
}

/// The sine integral Si(x). As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_sin_integral_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::sin_integral(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_sin_integral_str",
            &arguments,
            flags,
            0,
            function,
        )
    }
}

/// The sine integral Si(x). In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_sin_integral(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::sin_integral(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_sin_integral", &arguments, flags, 0, function) }
}

/// The cosine integral Ci(x). As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_cos_integral_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::cos_integral(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_cos_integral_str",
            &arguments,
            flags,
            0,
            function,
        )
    }
}

/// The cosine integral Ci(x). In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_cos_integral(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::cos_integral(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_cos_integral", &arguments, flags, 0, function) }
}

/// The hyperbolic sine integral Shi(x). As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_sinh_integral_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::sinh_integral(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_sinh_integral_str",
            &arguments,
            flags,
            0,
            function,
        )
    }
}

/// The hyperbolic sine integral Shi(x). In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_sinh_integral(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::sinh_integral(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_sinh_integral", &arguments, flags, 0, function) }
}

/// The hyperbolic cosine integral Chi(x). As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_cosh_integral_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::cosh_integral(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function(
            "ibeta_cosh_integral_str",
            &arguments,
            flags,
            0,
            function,
        )
    }
}

/// The hyperbolic cosine integral Chi(x). In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_cosh_integral(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::cosh_integral(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_cosh_integral", &arguments, flags, 0, function) }
}

/// Fresnel's integral of sin(pi t^2 / 2) from 0 to x. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_fresnel_s_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::fresnel_s(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_fresnel_s_str", &arguments, flags, 0, function)
    }
}

/// Fresnel's integral of sin(pi t^2 / 2) from 0 to x. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_fresnel_s(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::fresnel_s(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_fresnel_s", &arguments, flags, 0, function) }
}

/// Fresnel's integral of cos(pi t^2 / 2) from 0 to x. As text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_fresnel_c_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a, _| precise::fresnel_c(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_fresnel_c_str", &arguments, flags, 0, function)
    }
}

/// Fresnel's integral of cos(pi t^2 / 2) from 0 to x. In MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_fresnel_c(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a, _| precise::fresnel_c(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_fresnel_c", &arguments, flags, 0, function) }
}

/// e to the power z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_exp(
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
    let function: ComplexFunction = |a| precise::complex::exp(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_exp", &arguments, flags, function)
    }
}

/// The natural logarithm of z, whose imaginary part is above -pi and up to pi.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_log(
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
    let function: ComplexFunction = |a| precise::complex::ln(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_log", &arguments, flags, function)
    }
}

/// The natural logarithm of z over that of 10.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_log10(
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
    let function: ComplexFunction = |a| precise::complex::log10(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_log10", &arguments, flags, function)
    }
}

/// The sine of z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_sin(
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
    let function: ComplexFunction = |a| precise::complex::sin(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_sin", &arguments, flags, function)
    }
}

/// The cosine of z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_cos(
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
    let function: ComplexFunction = |a| precise::complex::cos(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_cos", &arguments, flags, function)
    }
}

/// The tangent of z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_tan(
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
    let function: ComplexFunction = |a| precise::complex::tan(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_tan", &arguments, flags, function)
    }
}

/// The hyperbolic sine of z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_sinh(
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
    let function: ComplexFunction = |a| precise::complex::sinh(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_sinh", &arguments, flags, function)
    }
}

/// The hyperbolic cosine of z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_cosh(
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
    let function: ComplexFunction = |a| precise::complex::cosh(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_cosh", &arguments, flags, function)
    }
}

/// The hyperbolic tangent of z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_tanh(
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
    let function: ComplexFunction = |a| precise::complex::tanh(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_tanh", &arguments, flags, function)
    }
}

/// The arcsine of z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_asin(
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
    let function: ComplexFunction = |a| precise::complex::asin(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_asin", &arguments, flags, function)
    }
}

/// The arccosine of z, which is pi/2 less its arcsine.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_acos(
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
    let function: ComplexFunction = |a| precise::complex::acos(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_acos", &arguments, flags, function)
    }
}

/// The arctangent of z. Its real part is pi/2 on the cut from i up, and -pi/2 on that from -i down.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_atan(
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
    let function: ComplexFunction = |a| precise::complex::atan(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_atan", &arguments, flags, function)
    }
}

/// The inverse hyperbolic sine of z, which is asin(iz)/i.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_asinh(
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
    let function: ComplexFunction = |a| precise::complex::asinh(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_asinh", &arguments, flags, function)
    }
}

/// The inverse hyperbolic cosine of z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_acosh(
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
    let function: ComplexFunction = |a| precise::complex::acosh(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_acosh", &arguments, flags, function)
    }
}

/// The inverse hyperbolic tangent of z, which is atan(iz)/i.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_atanh(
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
    let function: ComplexFunction = |a| precise::complex::atanh(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_atanh", &arguments, flags, function)
    }
}

/// The gamma function of z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_gamma(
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
    let function: ComplexFunction = |a| precise::complex::gamma(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_gamma", &arguments, flags, function)
    }
}

/// The logarithm of the gamma function of z that is real on the positive axis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_lngamma(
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
    let function: ComplexFunction = |a| precise::complex::ln_gamma(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function(
            "ibeta_mp_complex_lngamma",
            &arguments,
            flags,
            function,
        )
    }
}

/// The gamma function of z + 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_factorial(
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
    let function: ComplexFunction = |a| precise::complex::factorial(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function(
            "ibeta_mp_complex_factorial",
            &arguments,
            flags,
            function,
        )
    }
}

/// The error function of z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_erf(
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
    let function: ComplexFunction = |a| precise::complex::erf(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_erf", &arguments, flags, function)
    }
}

/// 1 - erf(z).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_erfc(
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
    let function: ComplexFunction = |a| precise::complex::erfc(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function("ibeta_mp_complex_erfc", &arguments, flags, function)
    }
}

/// exp(z^2) erfc(z).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_complex_erfc_scaled(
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
    let function: ComplexFunction = |a| precise::complex::erfc_scaled(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Parts(out_re, out_im, words).function(
            "ibeta_mp_complex_erfc_scaled",
            &arguments,
            flags,
            function,
        )
    }
}
