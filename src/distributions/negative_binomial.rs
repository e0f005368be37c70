//! The negative binomial distribution, for which P(X <= k) = I_prob(size, k + 1).

use crate::arith::Exact;
use crate::beta::ball_rungs::{self, FrontFactor};
use crate::beta::first_rung::tail::{self, Tail};
use crate::beta::first_rung::{self, Point, cdf};
use crate::counts::{self, Count, Recurrence, Support};
use crate::numbers::domain::{self, Real, require};
use crate::numbers::{Number, Value};
use crate::pairs::Dd;
use crate::pairs::lanes::Machine;
use crate::{Error, Options};

pub(crate) struct NegativeBinomial;
pub(crate) type Pdf = counts::Pdf<NegativeBinomial>;
pub(crate) type Cdf = counts::Cdf<NegativeBinomial>;
pub(crate) type Quantile = counts::Quantile<NegativeBinomial>;

/// P(X = k) is the front factor over (size + k)(1 - prob).
#[inline(always)]
pub(super) fn term_at<V: Machine>(point: &Point<V>, k: V, options: Options) -> V {
    first_rung::density(point, Dd::sum(point.a, k) * point.y, options)
}

#[inline(always)]
pub(super) fn recurrence_of<V: Machine>(size: V, success: V, failure: V) -> Recurrence<V> {
    Recurrence {
        rate: failure,
        start: size,
        step: V::splat(1.0),
        concentration: success,
        weight: V::splat(1.0),
    }
}

impl Count<3> for NegativeBinomial {
    fn support<T: Real>([size, prob, _]: [&T; 3]) -> Result<Support<T>, Error> {
        domain::finite_and_not_negative("size", size)?;
        let holds = *prob > T::ZERO && *prob <= T::ONE;
        require(holds, "prob", prob, "must be above 0 and at most 1")?;
        let no_failures = *size == T::ZERO || *prob == T::ONE;
        Ok(Support::up_to(if no_failures {
            T::ZERO
        } else {
            T::INFINITY
        }))
    }

    #[inline(always)]
    fn rounded_term<V: Machine>([size, prob, k]: [V; 3], options: Options) -> V {
        term_at(&Point::new(size, k + 1.0, prob), k, options)
    }

    #[inline(always)]
    fn rounded_tail<V: Machine>([size, prob, k]: [V; 3], options: Options, care: V) -> V {
        cdf::reduced(&Point::new(size, k + 1.0, prob), options, care)
    }

    #[inline(always)]
    fn tail<V: Machine>([size, prob, k]: [V; 3], upper: V::Mask, care: V) -> Tail<V> {
        tail::reduced(&Point::new(size, k + 1.0, prob), !upper, upper, care)
    }

    #[inline(always)]
    fn class<V: Machine>([size, prob, k]: [V; 3], options: Options) -> V {
        cdf::class(&Point::rough(size, k + 1.0, prob), options)
    }

    #[inline(always)]
    fn recurrence<V: Machine>([size, prob, _]: [V; 3]) -> Recurrence<V> {
        recurrence_of(size, prob, V::splat(1.0) - prob)
    }

    fn ball_term(arguments: [&Number; 3], log: bool) -> Value {
        let [size, prob, k] = arguments.map(Number::exact);
        let multiplier = size.add(&k).mul(&Exact::ONE.sub(&prob)).recip();
        let point = ball_rungs::Point::new(prob);
        Value::new(FrontFactor::new(
            size,
            k.add(&Exact::ONE),
            point,
            multiplier,
            log,
        ))
    }

    fn ball_tail(arguments: [&Number; 3], options: Options) -> Value {
        let [size, prob, k] = arguments.map(Number::exact);
        Value::new(ball_rungs::Cdf::new(
            size,
            k.add(&Exact::ONE),
            prob,
            options,
        ))
    }
}
