//! The functions of doubles.

mod array;
mod distributions;

pub use array::{Input, cdf_array, quantile_array};
pub use distributions::{
    binomial_cdf, f_cdf, f_quantile, negative_binomial_cdf, student_cdf, student_quantile,
};

use crate::arith::{Exact, Quantity};
use crate::beta::ball_rungs::{Cdf, Quantile};
use crate::beta::first_rung::{self as fast, Path};
use crate::format::{Double, Status};
use crate::{Error, Options, domain, ladder};

/// The regularized incomplete beta function I_x(p,q), correctly rounded.
///
/// x = 0 gives 0 and x = 1 gives 1. Between them, p = 0 or an infinite q puts all mass at 0, and
/// q = 0 or an infinite p all mass at 1. A result that rounds to zero is no error.
///
/// ```
/// use ibeta::Options;
///
/// assert_eq!(ibeta::cdf(2.0, 3.0, 0.5, Options::new())?, 11.0 / 16.0);
/// assert_eq!(ibeta::cdf(2.0, 3.0, 0.5, Options::new().upper(true))?, 5.0 / 16.0);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, a negative p or q, both zero, both infinite, or x outside 0 to 1.
pub fn cdf(p: f64, q: f64, x: f64, options: Options) -> Result<f64, Error> {
    let first = fast::cdf(Path::chosen(), p, q, x, options);
    if first.is_nan() {
        cdf_by_balls(p, q, x, options)
    } else {
        Ok(first)
    }
}

/// The x for which I_x(p,q) = `prob`, correctly rounded.
///
/// ```
/// use ibeta::Options;
///
/// assert_eq!(ibeta::quantile(2.0, 3.0, 11.0 / 16.0, Options::new())?, 0.5);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] if `prob` is not a probability (or the logarithm of one, if `options` say
/// so), or if p and q are not as [`cdf`] needs them.
pub fn quantile(p: f64, q: f64, prob: f64, options: Options) -> Result<f64, Error> {
    let first = fast::quantile(Path::chosen(), p, q, prob, options);
    if first.is_nan() {
        quantile_by_balls(p, q, prob, options)
    } else {
        Ok(first)
    }
}

/// [`cdf`] without the first rung, which takes no argument that is bad or at an edge.
#[cold]
fn cdf_by_balls(p: f64, q: f64, x: f64, options: Options) -> Result<f64, Error> {
    if let Some(end) = domain::cdf_edge(&p, &q, &x)? {
        return Ok(end.probability(options));
    }
    let [p, q, x] = [p, q, x].map(Exact::from_f64);
    round(&mut Cdf::new(p, q, x, options), options)
}

/// [`quantile`] without the first rung.
#[cold]
fn quantile_by_balls(p: f64, q: f64, prob: f64, options: Options) -> Result<f64, Error> {
    if let Some(end) = domain::quantile_edge(&p, &q, &prob, options)? {
        return Ok(end.point());
    }
    let [p, q, prob] = [p, q, prob].map(Exact::from_f64);
    round(&mut Quantile::new(p, q, prob, options), options)
}

/// Climbs the ladder to a double.
pub(crate) fn round(quantity: &mut dyn Quantity, options: Options) -> Result<f64, Error> {
    let rounded = ladder::round(quantity, &Double, options.rounding)?;
    match rounded.status {
        Status::Undecided => Err(Error::Undecided {
            value: rounded.value,
        }),
        Status::Correct | Status::Underflow => Ok(rounded.value),
    }
}
