//! The beta and gamma functions of MP numbers.

use std::ffi::{c_int, c_uint};

use super::results::Destination::Words;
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
