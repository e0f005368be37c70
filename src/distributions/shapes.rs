//! The beta and the gamma distribution as functions of a shape: the derivatives of their tails,
//! and the shape at which a tail has a given value.

use super::{beta, gamma};
use crate::arith::Exact;
use crate::beta::first_rung::quantile::Target;
use crate::beta::first_rung::{Point, tail};
use crate::function::Function;
use crate::incomplete_gamma::first_rung::Point as GammaPoint;
use crate::numbers::domain::{self, End, Real, require};
use crate::numbers::{Number, Value};
use crate::pairs::kernel::Kernel;
use crate::pairs::lanes::{Machine, Mask};
use crate::shape_derivative::ball_rungs::Derivative;
use crate::shape_derivative::first_rung::{of_beta, of_gamma};
use crate::solving::ball_rungs::{Equation, Range, tails_in};
use crate::solving::first_rung::{self, Start};
use crate::{Error, Options};

pub(crate) type CdfDp = BetaDerivative<0>;
pub(crate) type CdfDq = BetaDerivative<1>;
pub(crate) type SolveP = Solve<0>;
pub(crate) type SolveQ = Solve<1>;

/// The derivative of `F` in the shape in this place, where the tail is at an edge.
fn derivative_edge<F: Function<3>, T: Real>(
    place: usize,
    arguments: [&T; 3],
    options: Options,
) -> Result<Option<T>, Error> {
    let Some(tail) = F::edge(arguments, options)? else {
        return Ok(None);
    };
    let (one, mut moved) = (T::ONE, arguments);
    moved[place] = &one;
    if *arguments[place] == T::ZERO && F::edge(moved, options)?.is_none() {
        // The tail leaves its edge as the shape leaves 0.
        return Ok((tail == T::NEG_INFINITY).then_some(T::INFINITY));
    }
    let rule = "the tail is 0 here, so its logarithm has no derivative";
    require(tail != T::NEG_INFINITY, "x", arguments[2], rule)?;
    Ok(Some(T::ZERO))
}

fn derivative<F: Function<3>>(place: usize, arguments: [&Number; 3], options: Options) -> Value {
    Value::new(Derivative {
        tails: tails_in::<F, 3>(place, arguments),
        shape: arguments[place].exact(),
        rising: place == 1,
        options,
        bit_size: [1 - place, 2]
            .iter()
            .map(|&other| arguments[other].exact().bit_size())
            .sum(),
    })
}

/// `PLACE` is 0 for p, and 1 for q.
pub(crate) struct BetaDerivative<const PLACE: usize>;

impl<const PLACE: usize> Kernel<3> for BetaDerivative<PLACE> {
    #[inline(always)]
    fn first_rung<V: Machine>([p, q, x]: [V; 3], options: Options, care: V) -> V {
        of_beta(&Point::new(p, q, x), PLACE == 1, options, care)
    }

    #[inline(always)]
    fn class<V: Machine>([p, q, x]: [V; 3], _: Options) -> Option<V> {
        let nearer = x.min(V::splat(1.0) - x);
        Some(
            ((p + q) * nearer)
                .sqrt()
                .mul_add(V::splat(2.0), nearer * 24.0),
        )
    }
}

impl<const PLACE: usize> Function<3> for BetaDerivative<PLACE> {
    const IS_COSTLY: bool = true;

    fn edge<T: Real>(arguments: [&T; 3], options: Options) -> Result<Option<T>, Error> {
        derivative_edge::<beta::Cdf, T>(PLACE, arguments, options)
    }

    fn ball_rungs(arguments: [&Number; 3], options: Options) -> Value {
        derivative::<beta::Cdf>(PLACE, arguments, options)
    }
}

pub(crate) struct GammaDerivative;

impl Kernel<3> for GammaDerivative {
    #[inline(always)]
    fn first_rung<V: Machine>([shape, scale, x]: [V; 3], options: Options, care: V) -> V {
        of_gamma(&GammaPoint::quotient(shape, x, scale), options, care)
    }

    #[inline(always)]
    fn class<V: Machine>([_, scale, x]: [V; 3], _: Options) -> Option<V> {
        Some((x / scale).sqrt() * 2.0)
    }
}

impl Function<3> for GammaDerivative {
    const IS_COSTLY: bool = true;

    fn edge<T: Real>(arguments: [&T; 3], options: Options) -> Result<Option<T>, Error> {
        derivative_edge::<gamma::Cdf, T>(0, arguments, options)
    }

    fn ball_rungs(arguments: [&Number; 3], options: Options) -> Value {
        derivative::<gamma::Cdf>(0, arguments, options)
    }
}

/// The arguments are the other shape, x and the probability.
pub(crate) struct Solve<const PLACE: usize>;

impl<const PLACE: usize> Kernel<3> for Solve<PLACE> {
    const VECTOR_CARE: f64 = 1.0;

    #[inline(always)]
    fn first_rung<V: Machine>([other, x, prob]: [V; 3], options: Options, care: V) -> V {
        let (target, y) = (Target::new(prob, options), V::splat(1.0) - x);
        let (own, rest, deviate) = if PLACE == 0 {
            (x, y, target.deviate())
        } else {
            (y, x, -target.deviate())
        };
        // The root of a count is nearly normal, and the shape is such a count.
        let deviation = V::splat(0.5) / rest.sqrt();
        let root = deviate.mul_add(
            -deviation,
            ((other - 0.3).max(other * 0.3) * own / rest).sqrt(),
        );
        let guess = root.at_least(0.0).mul_add(
            root,
            V::splat(0.4) / (-root.at_most(0.0)).mul_add(V::splat(8.0), V::splat(1.0)),
        );
        let start = Start {
            guess,
            knee: V::splat(0.0),
            width: (deviation * 2.0 / guess.sqrt()).at_most(2.0),
            rising: PLACE == 1,
            signed: false,
        };
        let (shape, _) = first_rung::root(
            &target,
            &start,
            care,
            #[inline(always)]
            |shape, upper, care| {
                let (p, q) = if PLACE == 0 {
                    (shape, other)
                } else {
                    (other, shape)
                };
                tail::reduced(&Point::new(p, q, x), !upper, upper, care)
            },
            #[inline(always)]
            |shape, _| (shape + 2.0) * 1.02,
        );
        shape.round_root(V::Mask::splat(false), options.rounding)
    }
}

impl<const PLACE: usize> Function<3> for Solve<PLACE> {
    const IS_COSTLY: bool = true;

    fn edge<T: Real>([other, x, prob]: [&T; 3], options: Options) -> Result<Option<T>, Error> {
        let holds = *other > T::ZERO && *other < T::INFINITY;
        require(
            holds,
            ["q", "p"][PLACE],
            other,
            "must be positive and finite",
        )?;
        let rule = "must be strictly between 0 and 1, for elsewhere no shape changes the tail";
        require(*x > T::ZERO && *x < T::ONE, "x", x, rule)?;
        let end = domain::probability("prob", prob, options)?;
        Ok(end
            .map(|end| if PLACE == 0 { end.other() } else { end })
            .map(End::of_half_line))
    }

    fn ball_rungs([other, x, prob]: [&Number; 3], options: Options) -> Value {
        let y = Exact::ONE.sub(&x.exact());
        let (own, rest) = if PLACE == 0 {
            (x.exact(), y)
        } else {
            (y, x.exact())
        };
        let guess = other.exact().mul(&own).div(&rest).add(&Exact::HALF);
        let equation = Equation {
            unknown: ["p", "q"][PLACE],
            tails: tails_in::<beta::Cdf, 3>(PLACE, [other, other, x]),
            prob: prob.exact(),
            options,
            rising: PLACE == 1,
            range: Range::Positive,
            limit: None,
            variance: guess.mul(&rest).recip(),
            guess,
        };
        equation.into_value()
    }
}
