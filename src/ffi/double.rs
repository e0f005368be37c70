//! Functions of doubles.

use std::ffi::c_uint;

use super::arguments::options;
use super::boundary::call;
use super::results::store_double;
use crate::{Error, Options};

/// I_x(p,q), the regularized incomplete beta function. NaN on an error, as for every function
/// that returns a double.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_cdf(p: f64, q: f64, x: f64, flags: c_uint) -> f64 {
    double("ibeta_cdf", flags, |options| crate::cdf(p, q, x, options))
}

/// The x for which I_x(p,q) = prob.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_quantile(p: f64, q: f64, prob: f64, flags: c_uint) -> f64 {
    double("ibeta_quantile", flags, |options| {
        crate::quantile(p, q, prob, options)
    })
}

/// P(T <= t) for Student's t with df degrees of freedom.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_student_cdf(df: f64, t: f64, flags: c_uint) -> f64 {
    double("ibeta_student_cdf", flags, |options| {
        crate::student_cdf(df, t, options)
    })
}

/// P(F <= f) for the F distribution with df1 and df2 degrees of freedom.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_f_cdf(df1: f64, df2: f64, f: f64, flags: c_uint) -> f64 {
    double("ibeta_f_cdf", flags, |options| {
        crate::f_cdf(df1, df2, f, options)
    })
}

/// P(X <= k) for the successes in n trials, each with probability prob.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_binomial_cdf(n: f64, prob: f64, k: f64, flags: c_uint) -> f64 {
    double("ibeta_binomial_cdf", flags, |options| {
        crate::binomial_cdf(n, prob, k, options)
    })
}

/// P(X <= k) for the failures before `size` successes, each with probability prob.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_negative_binomial_cdf(size: f64, prob: f64, k: f64, flags: c_uint) -> f64 {
    double("ibeta_negative_binomial_cdf", flags, |options| {
        crate::negative_binomial_cdf(size, prob, k, options)
    })
}

/// The t for which P(T <= t) = prob.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_student_quantile(df: f64, prob: f64, flags: c_uint) -> f64 {
    double("ibeta_student_quantile", flags, |options| {
        crate::student_quantile(df, prob, options)
    })
}

/// The f for which P(F <= f) = prob.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_f_quantile(df1: f64, df2: f64, prob: f64, flags: c_uint) -> f64 {
    double("ibeta_f_quantile", flags, |options| {
        crate::f_quantile(df1, df2, prob, options)
    })
}

#[inline(always)]
fn double(
    routine: &'static str,
    flags: c_uint,
    function: impl Fn(Options) -> Result<f64, Error>,
) -> f64 {
    let mut value = f64::NAN;
    call(routine, || {
        store_double(function(options(flags)?), &mut value)
    });
    value
}
