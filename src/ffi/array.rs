//! The distribution function and the quantile over arrays of doubles.

use std::ffi::{c_int, c_uint};

use super::boundary::call;
use super::strided::{Strided, map};

/// out[i] = ibeta_cdf(p[i * p_step], q[i * q_step], x[i * x_step], flags) for i below n.
/// A step may be negative, or 0 to repeat one value. `out` may be an input. A bad element gives
/// NaN there, the rest are computed, and the status is that of the first. Bad flags, pointers
/// or sizes leave `out` untouched.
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
        input("p", p, p_step),
        input("q", q, q_step),
        input("x", x, x_step),
    ];
    // SAFETY: the header's contract.
    let body = || unsafe { map(crate::cdf_array, n, inputs, flags, out) };
    call("ibeta_cdf_array", body)
}

/// `ibeta_quantile` over arrays, as `ibeta_cdf_array`.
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
        input("p", p, p_step),
        input("q", q, q_step),
        input("prob", prob, prob_step),
    ];
    // SAFETY: the header's contract.
    let body = || unsafe { map(crate::quantile_array, n, inputs, flags, out) };
    call("ibeta_quantile_array", body)
}

fn input(name: &str, start: *const f64, step: isize) -> (&str, Strided) {
    (name, Strided { start, step })
}
