//! The beta distribution, with the shapes p and q, and the logarithm of the beta function.

use crate::arith::Exact;
use crate::beta::ball_rungs::{self, FrontFactor};
use crate::beta::first_rung::tail::{Shape, is_tabulated, tabulated_ln_beta};
use crate::beta::first_rung::{self, Point};
use crate::function::Function;
use crate::numbers::domain::{self, End, Height, Real, require};
use crate::numbers::{Number, Value};
use crate::pairs::kernel::{Kernel, is_moderate, provided};
use crate::pairs::lanes::{Machine, Mask};
use crate::pairs::scaled::round_difference;
use crate::{Error, Options};

pub(crate) use first_rung::{Cdf, Quantile};

/// Checks p and q, and says at which end all the mass is, if at one.
pub(super) fn shapes<T: Real>(p: &T, q: &T) -> Result<Option<End>, Error> {
    domain::not_negative("p", p)?;
    domain::not_negative("q", q)?;
    let [by_p, by_q] = [p, q].map(|shape| End::of(shape, &T::ZERO, &T::INFINITY));
    let rule = match by_p {
        Some(End::Zero) => "p and q must not both be 0",
        _ => "p and q must not both be infinite",
    };
    require(by_p.is_none() || by_p != by_q, "p", p, rule)?;
    Ok(by_p.or(by_q.map(End::other)))
}

/// A positive rational number, or its logarithm.
pub(super) fn rational(height: Exact, log: bool) -> Value {
    if log {
        Value::new(FrontFactor::ln_over_beta(Exact::ONE, Exact::ONE, height))
    } else {
        Value::exact(height)
    }
}

/// The front factor over x (1 - x).
pub(crate) struct Pdf;

impl Kernel<3> for Pdf {
    #[inline(always)]
    fn first_rung<V: Machine>([p, q, x]: [V; 3], options: Options, _: V) -> V {
        let point = Point::new(p, q, x);
        first_rung::density(&point, point.x * point.y, options)
    }
}

impl Function<3> for Pdf {
    fn edge<T: Real>([p, q, x]: [&T; 3], options: Options) -> Result<Option<T>, Error> {
        let mass = shapes(p, q)?;
        domain::number("x", x)?;
        let height = match mass {
            Some(end) => Some(Height::of_point_mass(*x == end.point())),
            None if *p == T::ONE && *q == T::ONE && *x >= T::ZERO && *x <= T::ONE => {
                Some(Height::One)
            }
            None => Height::on_unit_interval(p, q, x),
        };
        Ok(height.map(|height| height.density(options)))
    }

    fn ball_rungs(arguments: [&Number; 3], options: Options) -> Value {
        let [p, q, x] = arguments.map(Number::exact);
        let spread = x.mul(&Exact::ONE.sub(&x));
        if spread.is_zero() {
            // The shape at this end is 1, and the density is the other.
            return rational(p.mul(&q), options.log);
        }
        let point = ball_rungs::Point::new(x);
        Value::new(FrontFactor::new(p, q, point, spread.recip(), options.log))
    }
}

impl Function<3> for Cdf {
    fn edge<T: Real>([p, q, x]: [&T; 3], options: Options) -> Result<Option<T>, Error> {
        let mass = shapes(p, q)?;
        let end = domain::unit_interval("x", x)?.or(mass.map(End::other));
        Ok(end.map(|end| end.probability(options)))
    }

    fn ball_rungs(arguments: [&Number; 3], options: Options) -> Value {
        let [p, q, x] = arguments;
        Value::new(ball_rungs::Cdf::new(
            p.exact(),
            q.exact(),
            x.exact(),
            options,
        ))
    }
}

impl Function<3> for Quantile {
    fn edge<T: Real>([p, q, prob]: [&T; 3], options: Options) -> Result<Option<T>, Error> {
        // The probability comes first, for PBETA reports it when both are bad.
        let end = domain::probability("prob", prob, options)?;
        Ok(end.or(shapes(p, q)?).map(End::point))
    }

    fn ball_rungs(arguments: [&Number; 3], options: Options) -> Value {
        let [p, q, prob] = arguments.map(Number::exact);
        Value::new(ball_rungs::Quantile::new(p, q, prob, options))
    }
}

pub(crate) struct LnBeta;

impl Kernel<2> for LnBeta {
    #[inline(always)]
    fn first_rung<V: Machine>([p, q]: [V; 2], options: Options, _: V) -> V {
        let ln_beta = if (!is_tabulated(p, q)).any() {
            let p = provided(is_moderate(p) & is_moderate(q), p);
            Shape::new(p, q).ln_beta(p, q)
        } else {
            tabulated_ln_beta(p, q)
        };
        round_difference(ln_beta, options.rounding)
    }
}

impl Function<2> for LnBeta {
    fn edge<T: Real>([p, q]: [&T; 2], _: Options) -> Result<Option<T>, Error> {
        domain::positive("p", p)?;
        domain::positive("q", q)?;
        if *p == T::INFINITY || *q == T::INFINITY {
            return Ok(Some(T::NEG_INFINITY));
        }
        Ok((*p == T::ONE && *q == T::ONE).then_some(T::ZERO))
    }

    fn ball_rungs([p, q]: [&Number; 2], _: Options) -> Value {
        Value::new(FrontFactor::ln_over_beta(p.exact(), q.exact(), Exact::ONE).negated())
    }
}
