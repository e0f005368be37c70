//! Functions that take and give text.

use std::ffi::{c_char, c_int, c_uint};

use super::arguments::rounding;
use super::results::Destination::{Decimal, Hex};
use super::results::Function;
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

/// The gamma function, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_gamma_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a| precise::gamma(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_gamma_str", &arguments, flags, function) }
}

/// ln |gamma(x)|, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_lngamma_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a| precise::ln_gamma(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_lngamma_str", &arguments, flags, function) }
}

/// x! = gamma(x + 1), as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_factorial_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a| precise::factorial(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_factorial_str", &arguments, flags, function)
    }
}

/// psi(x), the derivative of ln gamma, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_psi_str(
    x: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("x", x)];
    let function: Function = |a| precise::psi(&a[0]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_psi_str", &arguments, flags, function) }
}

/// The nth derivative of psi, as text.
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
    let function: Function = |a| precise::polygamma(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_polygamma_str", &arguments, flags, function)
    }
}

/// x (x+1) ... (x+n-1), as text.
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
    let function: Function = |a| precise::pochhammer(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_pochhammer_str", &arguments, flags, function)
    }
}

/// The beta function B(a,b), as text.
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
    let function: Function = |a| precise::beta(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_beta_str", &arguments, flags, function) }
}

/// The binomial coefficient, for real a and b, as text.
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
    let function: Function = |a| precise::choose(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).function("ibeta_choose_str", &arguments, flags, function) }
}

/// The lower incomplete gamma function, not regularized, as text.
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
    let function: Function = |a| precise::gamma_lower(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_gamma_lower_str", &arguments, flags, function)
    }
}

/// The upper incomplete gamma function, not regularized, as text.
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
    let function: Function = |a| precise::gamma_upper(&a[0], &a[1]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_gamma_upper_str", &arguments, flags, function)
    }
}

/// B_x(p,q), the incomplete beta function, not regularized, as text.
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
    let function: Function = |a| precise::incomplete(&a[0], &a[1], &a[2]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_incomplete_str", &arguments, flags, function)
    }
}

/// The nth Bernoulli number, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_bernoulli_str(
    n: *const c_char,
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let arguments = [("n", n)];
    let function: Function = |a| precise::bernoulli(&a[0]);
    // SAFETY: the header's contract.
    unsafe {
        Decimal(digits, out, size).function("ibeta_bernoulli_str", &arguments, flags, function)
    }
}

/// Euler's constant, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_euler_str(
    flags: c_uint,
    digits: c_int,
    out: *mut c_char,
    size: usize,
) -> c_int {
    let euler = || Ok(precise::euler().rounding(rounding(flags)?));
    // SAFETY: the header's contract.
    unsafe { Decimal(digits, out, size).fill("ibeta_euler_str", &euler) }
}
