//! The Poisson distribution, for which P(X <= k) = Q(k + 1, mean).

use crate::arith::Exact;
use crate::beta::first_rung::tail::Tail;
use crate::counts::{self, Count, Recurrence, Support};
use crate::incomplete_gamma::ball_rungs::{self, FrontFactor};
use crate::incomplete_gamma::first_rung::{self, Point, tail};
use crate::numbers::domain::{self, End, Real};
use crate::numbers::{Number, Value};
use crate::pairs::Dd;
use crate::pairs::lanes::{Machine, Mask};
use crate::{Error, Options};

pub(crate) struct Poisson;
pub(crate) type Pdf = counts::Pdf<Poisson>;
pub(crate) type Cdf = counts::Cdf<Poisson>;
pub(crate) type Quantile = counts::Quantile<Poisson>;

#[inline(always)]
fn point<V: Machine>([mean, k]: [V; 2]) -> Point<V> {
    Point::new(k + 1.0, Dd::of(mean))
}

impl Count<2> for Poisson {
    fn support<T: Real>([mean, _]: [&T; 2]) -> Result<Support<T>, Error> {
        domain::not_negative("mean", mean)?;
        Ok(match End::of(mean, &T::ZERO, &T::INFINITY) {
            Some(end) => Support::only(end.of_half_line()),
            None => Support::up_to(T::INFINITY),
        })
    }

    #[inline(always)]
    fn rounded_term<V: Machine>([mean, k]: [V; 2], options: Options) -> V {
        first_rung::density(&point([mean, k]), Dd::of(mean), options)
    }

    #[inline(always)]
    fn rounded_tail<V: Machine>(arguments: [V; 2], options: Options, care: V) -> V {
        tail::rounded(&point(arguments), V::Mask::splat(true), options, care)
    }

    #[inline(always)]
    fn tail<V: Machine>(arguments: [V; 2], upper: V::Mask, care: V) -> Tail<V> {
        tail::evaluate(&point(arguments), upper, !upper, care).exchanged_where(V::Mask::splat(true))
    }

    #[inline(always)]
    fn class<V: Machine>(arguments: [V; 2], _: Options) -> V {
        tail::class(&point(arguments))
    }

    #[inline(always)]
    fn recurrence<V: Machine>([mean, _]: [V; 2]) -> Recurrence<V> {
        let one = V::splat(1.0);
        Recurrence {
            rate: mean,
            start: one,
            step: V::splat(0.0),
            concentration: one,
            weight: one,
        }
    }

    fn ball_term(arguments: [&Number; 2], log: bool) -> Value {
        let [mean, k] = arguments.map(Number::exact);
        let multiplier = mean.recip();
        Value::new(FrontFactor::new(k.add(&Exact::ONE), mean, multiplier, log))
    }

    fn ball_tail(arguments: [&Number; 2], options: Options) -> Value {
        let [mean, k] = arguments.map(Number::exact);
        Value::new(ball_rungs::Cdf::new(
            k.add(&Exact::ONE),
            mean,
            options.upper(!options.upper),
        ))
    }
}
