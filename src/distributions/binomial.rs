//! The binomial distribution, for which P(X > k) = I_prob(k + 1, n - k), and the logarithm of its
//! coefficient.

use crate::arith::Exact;
use crate::beta::ball_rungs::{self, FrontFactor};
use crate::beta::first_rung::tail::{self, Shape, Tail, is_tabulated};
use crate::beta::first_rung::{self, Point, cdf};
use crate::counts::{self, Count, Recurrence, Support};
use crate::function::Function;
use crate::numbers::domain::{self, End, Real, require};
use crate::numbers::{Number, Value};
use crate::pairs::kernel::{Kernel, is_moderate, provided};
use crate::pairs::lanes::{Machine, Mask};
use crate::pairs::scaled::round_difference;
use crate::pairs::{Dd, ROUNDOFF, half_integers};
use crate::{Error, Options};

pub(crate) struct Binomial;
pub(crate) type Pdf = counts::Pdf<Binomial>;
pub(crate) type Cdf = counts::Cdf<Binomial>;
pub(crate) type Quantile = counts::Quantile<Binomial>;

/// The point whose lower tail is P(X <= k).
#[inline(always)]
fn point<V: Machine>([n, prob, k]: [V; 3]) -> Point<V> {
    Point::new(k + 1.0, counts::whole(n) - k, prob).mirrored(V::Mask::splat(true))
}

impl Count<3> for Binomial {
    fn support<T: Real>([n, prob, _]: [&T; 3]) -> Result<Support<T>, Error> {
        require(
            *n >= T::ZERO && n.is_whole(),
            "n",
            n,
            "must be a whole number, 0 or more",
        )?;
        Ok(match domain::unit_interval("prob", prob)? {
            Some(End::Zero) => Support::only(T::ZERO),
            Some(End::One) => Support::only(n.clone()),
            None => Support::up_to(n.clone()),
        })
    }

    #[inline(always)]
    fn rounded_term<V: Machine>([n, prob, k]: [V; 3], options: Options) -> V {
        let point = Point::new(k + 1.0, counts::whole(n) - k + 1.0, prob);
        first_rung::density(&point, point.x * (n + 1.0) * point.y, options)
    }

    #[inline(always)]
    fn rounded_tail<V: Machine>(arguments: [V; 3], options: Options, care: V) -> V {
        cdf::reduced(&point(arguments), options, care)
    }

    #[inline(always)]
    fn tail<V: Machine>(arguments: [V; 3], upper: V::Mask, care: V) -> Tail<V> {
        tail::reduced(&point(arguments), !upper, upper, care)
    }

    #[inline(always)]
    fn class<V: Machine>([n, prob, k]: [V; 3], options: Options) -> V {
        cdf::class(
            &Point::rough(k + 1.0, n - k, prob),
            options.upper(!options.upper),
        )
    }

    #[inline(always)]
    fn recurrence<V: Machine>([n, prob, _]: [V; 3]) -> Recurrence<V> {
        let weight = V::splat(1.0) / (V::splat(1.0) - prob);
        Recurrence {
            rate: prob * weight,
            start: n,
            step: V::splat(-1.0),
            concentration: weight,
            weight,
        }
    }

    fn ball_term(arguments: [&Number; 3], log: bool) -> Value {
        let [n, prob, k] = arguments.map(Number::exact);
        let trials = n.add(&Exact::ONE);
        let multiplier = trials.mul(&prob).mul(&Exact::ONE.sub(&prob)).recip();
        let point = ball_rungs::Point::new(prob);
        Value::new(FrontFactor::new(
            k.add(&Exact::ONE),
            trials.sub(&k),
            point,
            multiplier,
            log,
        ))
    }

    fn ball_tail(arguments: [&Number; 3], options: Options) -> Value {
        let [n, prob, k] = arguments.map(Number::exact);
        let options = options.upper(!options.upper);
        Value::new(ball_rungs::Cdf::new(
            k.add(&Exact::ONE),
            n.sub(&k),
            prob,
            options,
        ))
    }
}

/// The coefficient is n / (k (n - k) B(k, n - k)).
pub(crate) struct LnChoose;

impl Kernel<2> for LnChoose {
    #[inline(always)]
    fn first_rung<V: Machine>([n, k]: [V; 2], options: Options, _: V) -> V {
        let rest = Dd::sum(n, -k);
        let rest = provided(rest.lo.eq(V::splat(0.0)), rest.hi);
        let ln_choose = if (!(is_tabulated(k, rest) & n.below(half_integers::END - 1.0))).any() {
            let k = provided(is_moderate(k) & is_moderate(rest), k);
            let mut shape = Shape::new(k, rest);
            shape.rest = shape.rest.times(Dd::product(k, rest).reciprocal() * n);
            let (value, error) = shape.ln_beta(k, rest);
            (-value, error)
        } else {
            let of_all = half_integers::ln_gamma(n + 1.0);
            let of_parts = half_integers::ln_gamma(k + 1.0) + half_integers::ln_gamma(rest + 1.0);
            (
                (of_all - of_parts).normalized(),
                (of_all.hi + 1.0) * ROUNDOFF,
            )
        };
        round_difference(ln_choose, options.rounding)
    }
}

impl Function<2> for LnChoose {
    fn edge<T: Real>([n, k]: [&T; 2], _: Options) -> Result<Option<T>, Error> {
        domain::finite_and_not_negative("n", n)?;
        require(*k >= T::ZERO && k <= n, "k", k, "must be from 0 to n")?;
        Ok((*k == T::ZERO || k == n).then_some(T::ZERO))
    }

    fn ball_rungs(arguments: [&Number; 2], _: Options) -> Value {
        let [n, k] = arguments.map(Number::exact);
        let rest = n.sub(&k);
        let multiplier = n.div(&k.mul(&rest));
        Value::new(FrontFactor::ln_over_beta(k, rest, multiplier))
    }
}
