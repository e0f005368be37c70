//! The routines of 1983 and the status routines, as other Fortran compilers spell them: in upper
//! case, or with the second underscore of `-ff2c`. They are not for C, so the header omits them.
//!
//! SAFETY, for every block below: the contract is that of the routine that is called.
#![allow(non_snake_case)]

use std::ffi::c_char;

use super::legacy::*;
use super::status::{ibeta_message_, ibeta_status};

type Real = *const f64;
type Int = *const i32;
type Wide = *const i64;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn IBETA1(p: Real, q: Real, x: Real, n: Int, ans: *mut f64) {
    unsafe { ibeta1_(p, q, x, n, ans) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta1__(p: Real, q: Real, x: Real, n: Int, ans: *mut f64) {
    unsafe { ibeta1_(p, q, x, n, ans) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn IBETA2(p: Real, q: Real, x: Real, n: Int, s: Int, ans: *mut i32) {
    unsafe { ibeta2_(p, q, x, n, s, ans) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta2__(p: Real, q: Real, x: Real, n: Int, s: Int, ans: *mut i32) {
    unsafe { ibeta2_(p, q, x, n, s, ans) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn IBETA3(p: Int, q: Int, x: Int, n: Int, ans: *mut i32) {
    unsafe { ibeta3_(p, q, x, n, ans) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta3__(p: Int, q: Int, x: Int, n: Int, ans: *mut i32) {
    unsafe { ibeta3_(p, q, x, n, ans) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn PBETA(p: Real, q: Real, prob: Real, x: *mut f64, ier: *mut i32) {
    unsafe { pbeta_(p, q, prob, x, ier) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn pbeta__(p: Real, q: Real, prob: Real, x: *mut f64, ier: *mut i32) {
    unsafe { pbeta_(p, q, prob, x, ier) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn IBETA1_64(p: Real, q: Real, x: Real, n: Wide, ans: *mut f64) {
    unsafe { ibeta1_64_(p, q, x, n, ans) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta1_64__(p: Real, q: Real, x: Real, n: Wide, ans: *mut f64) {
    unsafe { ibeta1_64_(p, q, x, n, ans) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn IBETA2_64(p: Real, q: Real, x: Real, n: Wide, s: Wide, ans: *mut i64) {
    unsafe { ibeta2_64_(p, q, x, n, s, ans) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta2_64__(p: Real, q: Real, x: Real, n: Wide, s: Wide, ans: *mut i64) {
    unsafe { ibeta2_64_(p, q, x, n, s, ans) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn IBETA3_64(p: Wide, q: Wide, x: Wide, n: Wide, ans: *mut i64) {
    unsafe { ibeta3_64_(p, q, x, n, ans) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta3_64__(p: Wide, q: Wide, x: Wide, n: Wide, ans: *mut i64) {
    unsafe { ibeta3_64_(p, q, x, n, ans) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn PBETA_64(p: Real, q: Real, prob: Real, x: *mut f64, ier: *mut i64) {
    unsafe { pbeta_64_(p, q, prob, x, ier) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn pbeta_64__(p: Real, q: Real, prob: Real, x: *mut f64, ier: *mut i64) {
    unsafe { pbeta_64_(p, q, prob, x, ier) }
}

// The status fills its register, so a caller may declare it an INTEGER of either width.

#[unsafe(no_mangle)]
pub extern "C" fn IBETA_STATUS() -> i64 {
    ibeta_status().into()
}

#[unsafe(no_mangle)]
pub extern "C" fn ibeta_status__() -> i64 {
    ibeta_status().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn IBETA_MESSAGE(text: *mut c_char, length: usize) {
    unsafe { ibeta_message_(text, length) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_message__(text: *mut c_char, length: usize) {
    unsafe { ibeta_message_(text, length) }
}
