//! The beta and gamma functions of MP numbers.

use std::ffi::{c_int, c_uint};

use super::arguments::rounding;
use super::results::Destination::Words;
use super::results::Function;
use crate::precise;

/// I_x(p,q), in MP numbers.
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
    // SAFETY: the header's contract.
    unsafe { Words(out, words).distribution("ibeta_mp_cdf", &arguments, flags, precise::cdf) }
}

/// The x for which I_x(p,q) = prob, in MP numbers.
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
    // SAFETY: the header's contract.
    unsafe {
        Words(out, words).distribution("ibeta_mp_quantile", &arguments, flags, precise::quantile)
    }
}

/// The gamma function, in MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_gamma(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a| precise::gamma(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_gamma", &arguments, flags, function) }
}

/// ln |gamma(x)|, in MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_lngamma(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a| precise::ln_gamma(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_lngamma", &arguments, flags, function) }
}

/// x! = gamma(x + 1), in MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_factorial(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a| precise::factorial(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_factorial", &arguments, flags, function) }
}

/// psi(x), the derivative of ln gamma, in MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_psi(
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("x", (x, x_words))];
    let function: Function = |a| precise::psi(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_psi", &arguments, flags, function) }
}

/// The nth derivative of psi, in MP numbers.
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
    let function: Function = |a| precise::polygamma(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_polygamma", &arguments, flags, function) }
}

/// x (x+1) ... (x+n-1), in MP numbers.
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
    let function: Function = |a| precise::pochhammer(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_pochhammer", &arguments, flags, function) }
}

/// The beta function B(a,b), in MP numbers.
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
    let function: Function = |a| precise::beta(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_beta", &arguments, flags, function) }
}

/// The binomial coefficient, for real a and b, in MP numbers.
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
    let function: Function = |a| precise::choose(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_choose", &arguments, flags, function) }
}

/// The lower incomplete gamma function, not regularized, in MP numbers.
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
    let function: Function = |a| precise::gamma_lower(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_gamma_lower", &arguments, flags, function) }
}

/// The upper incomplete gamma function, not regularized, in MP numbers.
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
    let function: Function = |a| precise::gamma_upper(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_gamma_upper", &arguments, flags, function) }
}

/// B_x(p,q), the incomplete beta function, not regularized, in MP numbers.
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
    let function: Function = |a| precise::incomplete(&a[0], &a[1], &a[2]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_incomplete", &arguments, flags, function) }
}

/// The nth Bernoulli number, in MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_bernoulli(
    n: *const i32,
    n_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let arguments = [("n", (n, n_words))];
    let function: Function = |a| precise::bernoulli(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Words(out, words).function("ibeta_mp_bernoulli", &arguments, flags, function) }
}

/// Euler's constant, in MP numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_euler(flags: c_uint, out: *mut i32, words: c_int) -> c_int {
    let euler = || Ok(precise::euler().rounding(rounding(flags)?));
    // SAFETY: the header's contract.
    unsafe { Words(out, words).fill("ibeta_mp_euler", &euler) }
}
