//! The negative binomial distribution by its mean, so that prob = size / (size + mean) is never
//! rounded. An infinite size gives the Poisson distribution.

use super::negative_binomial::{NegativeBinomial, recurrence_of, term_at};
use super::poisson::Poisson;
use crate::beta::first_rung::tail::{self, Tail};
use crate::beta::first_rung::{Point, cdf};
use crate::counts::{self, Count, Recurrence, Support};
use crate::numbers::domain::{self, Real};
use crate::numbers::{Number, Value};
use crate::pairs::Dd;
use crate::pairs::kernel::{either, is_infinity, is_moderate, provided};
use crate::pairs::lanes::{Machine, Mask};
use crate::{Error, Options};

pub(crate) struct ByMean;
pub(crate) type Pdf = counts::Pdf<ByMean>;
pub(crate) type Cdf = counts::Cdf<ByMean>;
pub(crate) type Quantile = counts::Quantile<ByMean>;

#[inline(always)]
fn point<V: Machine>([size, mean, k]: [V; 3]) -> Point<V> {
    let (a, b) = (
        provided(is_moderate(size) & is_moderate(mean), size),
        k + 1.0,
    );
    Point::from_proportions(a, b, [Dd::of(size), Dd::of(mean), Dd::sum(mean, -b) * size])
}

/// The Poisson distribution's arguments, in the lanes where that is the limit.
#[inline(always)]
fn limit<V: Machine>([size, mean, k]: [V; 3]) -> [V; 2] {
    [provided(is_infinity(size), mean), k]
}

/// The probability of a success, unless the size is infinite.
fn prob(size: &Number, mean: &Number) -> Option<Number> {
    let size = size.as_exact()?;
    Some(Number::of(size.div(&size.add(&mean.exact()))))
}

impl Count<3> for ByMean {
    fn support<T: Real>([size, mean, k]: [&T; 3]) -> Result<Support<T>, Error> {
        domain::not_negative("size", size)?;
        let support = Poisson::support([mean, k])?;
        Ok(if *size == T::ZERO {
            Support::only(T::ZERO)
        } else {
            support
        })
    }

    #[inline(always)]
    fn rounded_term<V: Machine>(arguments @ [size, _, k]: [V; 3], options: Options) -> V {
        either!(
            V,
            is_infinity(size),
            Poisson::rounded_term(limit(arguments), options),
            term_at(&point(arguments), k, options)
        )
    }

    #[inline(always)]
    fn rounded_tail<V: Machine>(arguments @ [size, ..]: [V; 3], options: Options, care: V) -> V {
        either!(
            V,
            is_infinity(size),
            Poisson::rounded_tail(limit(arguments), options, care),
            cdf::reduced(&point(arguments), options, care)
        )
    }

    #[inline(always)]
    fn tail<V: Machine>(arguments @ [size, ..]: [V; 3], upper: V::Mask, care: V) -> Tail<V> {
        either!(
            Tail<V>,
            is_infinity(size),
            Poisson::tail(limit(arguments), upper, care),
            tail::reduced(&point(arguments), !upper, upper, care)
        )
    }

    #[inline(always)]
    fn class<V: Machine>([size, mean, k]: [V; 3], options: Options) -> V {
        either!(
            V,
            is_infinity(size),
            Poisson::class([mean, k], options),
            NegativeBinomial::class([size, size / (size + mean), k], options)
        )
    }

    #[inline(always)]
    fn recurrence<V: Machine>([size, mean, k]: [V; 3]) -> Recurrence<V> {
        let inverse = V::splat(1.0) / (size + mean);
        let finite = recurrence_of(size, size * inverse, mean * inverse);
        Recurrence::select(is_infinity(size), Poisson::recurrence([mean, k]), finite)
    }

    fn ball_term([size, mean, k]: [&Number; 3], log: bool) -> Value {
        match prob(size, mean) {
            Some(prob) => NegativeBinomial::ball_term([size, &prob, k], log),
            None => Poisson::ball_term([mean, k], log),
        }
    }

    fn ball_tail([size, mean, k]: [&Number; 3], options: Options) -> Value {
        match prob(size, mean) {
            Some(prob) => NegativeBinomial::ball_tail([size, &prob, k], options),
            None => Poisson::ball_tail([mean, k], options),
        }
    }
}
