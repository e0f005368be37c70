//! The incomplete beta function and its inverse, for exact arguments.

use super::{Number, Value};
use crate::beta::ball_rungs::{Cdf, Quantile};
use crate::domain::{self, Real};
use crate::{Error, Options};

/// The regularized incomplete beta function I_x(p,q), on the domain of [`crate::cdf`].
///
/// # Errors
///
/// [`Error::Domain`] as for [`crate::cdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn cdf(p: &Number, q: &Number, x: &Number, options: Options) -> Result<Value, Error> {
    let value = match domain::cdf_edge(p, q, x)? {
        Some(end) => at_edge(end.probability(options), [("p", p), ("q", q), ("x", x)])?,
        None => Value::new(Cdf::new(
            p.limited("p")?,
            q.limited("q")?,
            x.limited("x")?,
            options,
        )),
    };
    Ok(value.rounding(options.rounding))
}

/// The x for which I_x(p,q) = `prob`, on the domain of [`crate::quantile`].
///
/// ```
/// use ibeta::{Options, precise};
///
/// let mut root = precise::quantile(&2.into(), &1.into(), &0.5.into(), Options::new())?;
/// assert_eq!(root.to_text(21)?.value, "7.07106781186547524401e-01");
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] as for [`crate::quantile`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn quantile(p: &Number, q: &Number, prob: &Number, options: Options) -> Result<Value, Error> {
    let value = match domain::quantile_edge(p, q, prob, options)? {
        Some(end) => at_edge(end.point(), [("p", p), ("q", q), ("prob", prob)])?,
        None => Value::new(Quantile::new(
            p.limited("p")?,
            q.limited("q")?,
            prob.limited("prob")?,
            options,
        )),
    };
    Ok(value.rounding(options.rounding))
}

/// The limits hold at the edges too, so that whether an argument is refused depends on it alone.
fn at_edge(result: Number, arguments: [(&'static str, &Number); 3]) -> Result<Value, Error> {
    for (name, argument) in arguments {
        if argument.abs() < Number::INFINITY {
            argument.limited(name)?;
        }
    }
    Ok(result.into())
}
