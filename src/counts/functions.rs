//! The probability, the tails and the quantile of a count.

use std::marker::PhantomData;

use super::count::{Count, Support, floor, whole, with_last};
use super::{search, walk};
use crate::arith::Enclosure;
use crate::function::Function;
use crate::numbers::domain::{self, End, Height, Real};
use crate::numbers::{Number, Value};
use crate::pairs::kernel::{Kernel, provided};
use crate::pairs::lanes::{Machine, Path};
use crate::{Error, Options};

pub(crate) struct Pdf<C>(PhantomData<C>);

impl<C: Count<N>, const N: usize> Kernel<N> for Pdf<C> {
    #[inline(always)]
    fn first_rung<V: Machine>(arguments: [V; N], options: Options, _: V) -> V {
        C::rounded_term(with_last(arguments, whole(arguments[N - 1])), options)
    }
}

impl<C: Count<N>, const N: usize> Function<N> for Pdf<C> {
    fn edge<T: Real>(arguments: [&T; N], options: Options) -> Result<Option<T>, Error> {
        let (Support { first, last }, k) = (C::support(arguments)?, arguments[N - 1]);
        domain::number("k", k)?;
        let height = if !k.is_whole() || *k < first || *k > last {
            Some(Height::Zero)
        } else {
            (first == last).then_some(Height::One)
        };
        Ok(height.map(|height| height.density(options)))
    }

    fn ball_rungs(arguments: [&Number; N], options: Options) -> Value {
        C::ball_term(arguments, options.log)
    }
}

pub(crate) struct Cdf<C>(PhantomData<C>);

impl<C: Count<N>, const N: usize> Kernel<N> for Cdf<C> {
    #[inline(always)]
    fn first_rung<V: Machine>(arguments: [V; N], options: Options, care: V) -> V {
        C::rounded_tail(with_last(arguments, floor(arguments[N - 1])), options, care)
    }

    #[inline(always)]
    fn class<V: Machine>(arguments: [V; N], options: Options) -> Option<V> {
        Some(C::class(
            with_last(arguments, floor(arguments[N - 1])),
            options,
        ))
    }
}

impl<C: Count<N>, const N: usize> Function<N> for Cdf<C> {
    fn edge<T: Real>(arguments: [&T; N], options: Options) -> Result<Option<T>, Error> {
        let (Support { first, last }, k) = (C::support(arguments)?, arguments[N - 1]);
        domain::number("k", k)?;
        let end = (*k < first)
            .then_some(End::Zero)
            .or((*k >= last).then_some(End::One));
        Ok(end.map(|end| end.probability(options)))
    }

    fn ball_rungs(arguments: [&Number; N], options: Options) -> Value {
        let k = Number::of(arguments[N - 1].exact().floor());
        C::ball_tail(with_last(arguments, &k), options)
    }
}

/// The least count whose tail, as [`Cdf`] rounds it, has reached the level.
pub(crate) struct Quantile<C>(PhantomData<C>);

impl<C: Count<N>, const N: usize> Kernel<N> for Quantile<C> {
    const VECTOR_CARE: f64 = 1.0;

    #[inline(always)]
    fn first_rung<V: Machine>(arguments: [V; N], options: Options, care: V) -> V {
        let (count, proven) = walk::quantile::<C, V, N>(arguments, options, care);
        provided(proven, count)
    }

    #[inline(always)]
    fn class<V: Machine>(arguments: [V; N], options: Options) -> Option<V> {
        let recurrence = C::recurrence(arguments);
        let mean = recurrence.rate * recurrence.start / recurrence.concentration;
        Some(C::class(with_last(arguments, floor(mean)), options))
    }
}

/// Where the walk ended, proven or not.
struct Estimate<C>(PhantomData<C>);

impl<C: Count<N>, const N: usize> Kernel<N> for Estimate<C> {
    #[inline(always)]
    fn first_rung<V: Machine>(arguments: [V; N], options: Options, care: V) -> V {
        walk::quantile::<C, V, N>(arguments, options, care).0
    }
}

impl<C: Count<N>, const N: usize> Function<N> for Quantile<C> {
    const IS_COSTLY: bool = true;

    fn edge<T: Real>(arguments: [&T; N], options: Options) -> Result<Option<T>, Error> {
        let Support { first, last } = C::support(arguments)?;
        Ok(
            match domain::probability("level", arguments[N - 1], options)? {
                Some(End::Zero) => Some(first),
                Some(End::One) => Some(last),
                None => (first == last).then_some(first),
            },
        )
    }

    /// What the walk leaves is mostly a level that is itself a rounded tail. No care helps there.
    #[cold]
    fn double_with_care(arguments: [f64; N], options: Options) -> Result<f64, Error> {
        match Self::edge(arguments.each_ref(), options)? {
            Some(result) => Ok(result),
            None => Self::double_by_balls(arguments, options),
        }
    }

    fn double_by_balls(arguments: [f64; N], options: Options) -> Result<f64, Error> {
        let estimate = Estimate::<C>::alone(Path::chosen(), &arguments, options, 1.0);
        search::among_doubles(estimate, |k| {
            let tail = Cdf::<C>::double(with_last(arguments, k), options)?;
            Ok(has_reached(&tail, &arguments[N - 1], options))
        })
    }

    fn ball_rungs(arguments: [&Number; N], options: Options) -> Value {
        let arguments = arguments.map(Number::clone);
        Value::by_rounding(move |grid, rounding| {
            let count = search::among_integers(grid, rounding, |k| {
                let k = Number::of(k.clone());
                let at = with_last(arguments.each_ref(), &k);
                let tail = match Cdf::<C>::edge(at, options)? {
                    Some(tail) => tail,
                    None => C::ball_tail(at, options).rounding(rounding).on_grid(grid)?,
                };
                Ok(has_reached(&tail, &arguments[N - 1], options))
            })?;
            Ok(Box::new(Enclosure::Exact(count)))
        })
    }
}

fn has_reached<T: Real>(tail: &T, level: &T, options: Options) -> bool {
    if options.upper {
        tail <= level
    } else {
        tail >= level
    }
}
