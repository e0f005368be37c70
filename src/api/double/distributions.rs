//! The distributions that rest on the incomplete beta function, each rounded once.

use super::round;
use crate::arith::{Exact, Quantity};
use crate::beta::ball_rungs::{Cdf, distributions};
use crate::beta::first_rung::{self as fast, Law, Path};
use crate::domain::{self, End, require};
use crate::{Error, Options};

/// Up to here every whole number is a double.
const WHOLE_NUMBERS_END: f64 = (1_u64 << 53) as f64;

/// The first rung's result, or else that of the ball rungs.
#[inline]
fn climb(
    first: f64,
    options: Options,
    quantity: impl FnOnce() -> Box<dyn Quantity>,
) -> Result<f64, Error> {
    if first.is_nan() {
        round(&mut *quantity(), options)
    } else {
        Ok(first)
    }
}

fn check_freedom(name: &'static str, df: f64) -> Result<(), Error> {
    require(df > 0.0, name, &df, "must be positive")
}

fn check_number(name: &'static str, value: f64) -> Result<(), Error> {
    require(!value.is_nan(), name, &value, "must be a number")
}

/// P(T <= t) for Student's t with `df` degrees of freedom. An infinite `df` gives the normal.
///
/// ```
/// assert_eq!(ibeta::student_cdf(1.0, 1.0, ibeta::Options::new())?, 0.75);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or if `df` is not positive.
pub fn student_cdf(df: f64, t: f64, options: Options) -> Result<f64, Error> {
    check_freedom("df", df)?;
    check_number("t", t)?;
    match t {
        f64::NEG_INFINITY => Ok(End::Zero.probability(options)),
        f64::INFINITY => Ok(End::One.probability(options)),
        0.0 => one_half(options),
        _ => climb(
            fast::law_cdf(Path::chosen(), Law::Student(df), t, options),
            options,
            || distributions::student_cdf(df, t, options),
        ),
    }
}

/// P(F <= f) for Fisher's F with `df1` and `df2` degrees of freedom, which may be infinite.
///
/// ```
/// assert_eq!(ibeta::f_cdf(2.0, 2.0, 3.0, ibeta::Options::new())?, 0.75);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or if `df1` or `df2` is not positive.
pub fn f_cdf(df1: f64, df2: f64, f: f64, options: Options) -> Result<f64, Error> {
    check_freedom("df1", df1)?;
    check_freedom("df2", df2)?;
    check_number("f", f)?;
    let all_mass_at_one = df1.is_infinite() && df2.is_infinite();
    if all_mass_at_one && f == 1.0 {
        one_half(options)
    } else if f <= 0.0 || (all_mass_at_one && f < 1.0) {
        Ok(End::Zero.probability(options))
    } else if f.is_infinite() || all_mass_at_one {
        Ok(End::One.probability(options))
    } else {
        let first = fast::law_cdf(Path::chosen(), Law::Fisher(df1, df2), f, options);
        climb(first, options, || {
            distributions::f_cdf(df1, df2, f, options)
        })
    }
}

/// P(X <= k) for the successes in `n` trials, each with probability `prob`. `k` is floored.
///
/// ```
/// assert_eq!(ibeta::binomial_cdf(4.0, 0.5, 1.0, ibeta::Options::new())?, 5.0 / 16.0);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, if `n` is not a whole number, or `prob` not from 0 to 1.
pub fn binomial_cdf(n: f64, prob: f64, k: f64, options: Options) -> Result<f64, Error> {
    let whole = n >= 0.0 && n.is_finite() && libm::floor(n) == n;
    require(whole, "n", &n, "must be a whole number, 0 or more")?;
    let certain = domain::unit_interval("prob", &prob)?;
    check_number("k", k)?;
    if k < 0.0 || (k < n && certain == Some(End::One)) {
        Ok(End::Zero.probability(options))
    } else if k >= n || certain == Some(End::Zero) {
        Ok(End::One.probability(options))
    } else {
        let k = libm::floor(k);
        let first = if n < WHOLE_NUMBERS_END {
            fast::cdf(
                Path::chosen(),
                k + 1.0,
                n - k,
                prob,
                options.upper(!options.upper),
            )
        } else {
            f64::NAN
        };
        climb(first, options, || {
            distributions::binomial_cdf(n, prob, k, options)
        })
    }
}

/// P(X <= k) for the failures before `size` successes, each with probability `prob`.
/// `size` need not be whole, and `k` is floored.
///
/// ```
/// assert_eq!(ibeta::negative_binomial_cdf(1.0, 0.5, 2.0, ibeta::Options::new())?, 0.875);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, if `size` is negative or infinite, or unless 0 < `prob` <= 1.
pub fn negative_binomial_cdf(size: f64, prob: f64, k: f64, options: Options) -> Result<f64, Error> {
    require(
        size >= 0.0 && size.is_finite(),
        "size",
        &size,
        "must be finite and not negative",
    )?;
    require(
        prob > 0.0 && prob <= 1.0,
        "prob",
        &prob,
        "must be above 0 and at most 1",
    )?;
    check_number("k", k)?;
    if k < 0.0 {
        Ok(End::Zero.probability(options))
    } else if k.is_infinite() || size == 0.0 || prob == 1.0 {
        Ok(End::One.probability(options))
    } else {
        let k = libm::floor(k);
        let first = if k < WHOLE_NUMBERS_END {
            fast::cdf(Path::chosen(), size, k + 1.0, prob, options)
        } else {
            f64::NAN
        };
        climb(first, options, || {
            distributions::negative_binomial_cdf(size, prob, k, options)
        })
    }
}

/// The t at which [`student_cdf`] is `prob`.
///
/// ```
/// assert_eq!(ibeta::student_quantile(1.0, 0.25, ibeta::Options::new())?, -1.0);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] if `df` is not positive or `prob` not a probability in the form of `options`.
pub fn student_quantile(df: f64, prob: f64, options: Options) -> Result<f64, Error> {
    check_freedom("df", df)?;
    match domain::probability(&prob, options)? {
        Some(End::Zero) => Ok(f64::NEG_INFINITY),
        Some(End::One) => Ok(f64::INFINITY),
        None if prob == 0.5 => Ok(0.0),
        None => climb(
            fast::law_quantile(Path::chosen(), Law::Student(df), prob, options),
            options,
            || distributions::student_quantile(df, prob, options),
        ),
    }
}

/// The f at which [`f_cdf`] is `prob`.
///
/// ```
/// assert_eq!(ibeta::f_quantile(2.0, 2.0, 0.75, ibeta::Options::new())?, 3.0);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] if `df1` or `df2` is not positive, or `prob` not a probability in the form of
/// `options`.
pub fn f_quantile(df1: f64, df2: f64, prob: f64, options: Options) -> Result<f64, Error> {
    check_freedom("df1", df1)?;
    check_freedom("df2", df2)?;
    match domain::probability(&prob, options)? {
        Some(End::Zero) => Ok(0.0),
        Some(End::One) => Ok(f64::INFINITY),
        None if df1.is_infinite() && df2.is_infinite() => Ok(1.0),
        None => climb(
            fast::law_quantile(Path::chosen(), Law::Fisher(df1, df2), prob, options),
            options,
            || distributions::f_quantile(df1, df2, prob, options),
        ),
    }
}

/// The probability 1/2 in the form that `options` ask for.
fn one_half(options: Options) -> Result<f64, Error> {
    if options.log {
        round(
            &mut Cdf::new(Exact::ONE, Exact::ONE, Exact::HALF, options),
            options,
        )
    } else {
        Ok(0.5)
    }
}
