//! What a function of the catalogue must say of itself, and the climb that follows from it.

#[cfg(test)]
pub(crate) mod audit;

use crate::arith::Quantity;
use crate::numbers::domain::Real;
use crate::numbers::{Number, Value};
use crate::pairs::kernel::{Kernel, SECOND_CARE};
use crate::pairs::lanes::Path;
use crate::{Error, Options};

/// A function of `N` real arguments. Its first rung is the [`Kernel`].
pub(crate) trait Function<const N: usize>: Kernel<N> {
    /// Whether a result takes many tails, so that exact arguments must be of moderate size.
    const IS_COSTLY: bool = false;

    /// Checks the arguments, and gives the result where it needs no computing.
    fn edge<T: Real>(arguments: [&T; N], options: Options) -> Result<Option<T>, Error>;

    /// The true result, for arguments at which [`Self::edge`] gave none.
    fn ball_rungs(arguments: [&Number; N], options: Options) -> Value;

    /// The true result as a step of another computation, for arguments in the domain.
    fn quantity(arguments: [&Number; N], options: Options) -> Box<dyn Quantity> {
        match Self::edge(arguments, options) {
            Ok(None) => Self::ball_rungs(arguments, options),
            edge => edge.ok().flatten().unwrap_or(f64::NAN.into()).into(),
        }
        .into_quantity()
    }

    /// The result for doubles. The first rung takes no argument that is bad, so it can go first.
    #[inline(always)]
    fn double(arguments: [f64; N], options: Options) -> Result<f64, Error> {
        let first = Self::first_try(Path::chosen(), &arguments, options);
        if first.is_nan() {
            Self::double_with_care(arguments, options)
        } else {
            Ok(first)
        }
    }

    /// The same, once a first try has failed.
    #[cold]
    fn double_with_care(arguments: [f64; N], options: Options) -> Result<f64, Error> {
        if let Some(result) = Self::edge(arguments.each_ref(), options)? {
            return Ok(result);
        }
        let second = Self::alone(Path::chosen(), &arguments, options, SECOND_CARE);
        if second.is_nan() {
            Self::double_by_balls(arguments, options)
        } else {
            Ok(second)
        }
    }

    /// The same, for arguments at no edge that the first rung has left undecided.
    fn double_by_balls(arguments: [f64; N], options: Options) -> Result<f64, Error> {
        let value = Self::ball_rungs(arguments.map(Number::from).each_ref(), options);
        value.rounding(options.rounding).double_or_error()
    }

    /// The result for exact arguments with these names.
    fn precise(
        arguments: [&Number; N],
        names: [&'static str; N],
        options: Options,
    ) -> Result<Value, Error> {
        let edge = Self::edge(arguments, options)?;
        // The limits hold at the edges too, so that whether an argument is refused depends on it alone.
        for (place, (argument, name)) in arguments.into_iter().zip(names).enumerate() {
            argument.check_limits(name)?;
            if Self::IS_COSTLY {
                argument.check_moderate(name, place == N - 1)?;
            }
        }
        let value = match edge {
            Some(result) => result.into(),
            None => Self::ball_rungs(arguments, options),
        };
        Ok(value.rounding(options.rounding))
    }
}
