//! The gamma distribution, with a shape and a scale. Its tails are P and Q at x / scale.

use super::beta::rational;
use crate::beta::first_rung::quantile::{self as beta_quantile, Target};
use crate::function::Function;
use crate::incomplete_gamma::ball_rungs::{self, FrontFactor};
use crate::incomplete_gamma::first_rung::{self, Point, quantile, tail};
use crate::numbers::domain::{self, End, Height, Real};
use crate::numbers::{Number, Value};
use crate::pairs::Dd;
use crate::pairs::kernel::Kernel;
use crate::pairs::lanes::{Machine, Mask};
use crate::{Error, Options};

/// Checks the parameters, and says at which end all the mass is, if at one.
fn parameters<T: Real>(shape: &T, scale: &T) -> Result<Option<End>, Error> {
    domain::not_negative("shape", shape)?;
    domain::positive("scale", scale)?;
    let by_scale = (*scale == T::INFINITY).then_some(End::One);
    Ok(End::of(shape, &T::ZERO, &T::INFINITY).or(by_scale))
}

/// The front factor over x.
pub(crate) struct Pdf;

impl Kernel<3> for Pdf {
    #[inline(always)]
    fn first_rung<V: Machine>([shape, scale, x]: [V; 3], options: Options, _: V) -> V {
        first_rung::density(&Point::quotient(shape, x, scale), Dd::of(x), options)
    }
}

impl Function<3> for Pdf {
    fn edge<T: Real>([shape, scale, x]: [&T; 3], options: Options) -> Result<Option<T>, Error> {
        let mass = parameters(shape, scale)?;
        domain::number("x", x)?;
        let height = Height::on_half_line(mass, Height::at_end(shape, &T::ONE), x);
        Ok(height.map(|height| height.density(options)))
    }

    fn ball_rungs(arguments: [&Number; 3], options: Options) -> Value {
        let [shape, scale, x] = arguments.map(Number::exact);
        if x.is_zero() {
            return rational(scale.recip(), options.log);
        }
        Value::new(FrontFactor::new(
            shape,
            x.div(&scale),
            x.recip(),
            options.log,
        ))
    }
}

pub(crate) struct Cdf;

impl Kernel<3> for Cdf {
    #[inline(always)]
    fn first_rung<V: Machine>([shape, scale, x]: [V; 3], options: Options, care: V) -> V {
        tail::rounded(
            &Point::quotient(shape, x, scale),
            V::Mask::splat(false),
            options,
            care,
        )
    }

    #[inline(always)]
    fn class<V: Machine>([shape, scale, x]: [V; 3], _: Options) -> Option<V> {
        Some(tail::class(&Point::new(shape, Dd::of(x / scale))))
    }
}

impl Function<3> for Cdf {
    fn edge<T: Real>([shape, scale, x]: [&T; 3], options: Options) -> Result<Option<T>, Error> {
        let mass = parameters(shape, scale)?;
        let end = domain::half_line("x", x)?.or(mass.map(End::other));
        Ok(end.map(|end| end.probability(options)))
    }

    fn ball_rungs(arguments: [&Number; 3], options: Options) -> Value {
        let [shape, scale, x] = arguments.map(Number::exact);
        Value::new(ball_rungs::Cdf::new(shape, x.div(&scale), options))
    }
}

pub(crate) struct Quantile;

impl Kernel<3> for Quantile {
    const VECTOR_CARE: f64 = 1.0;

    #[inline(always)]
    fn first_rung<V: Machine>([shape, scale, prob]: [V; 3], options: Options, care: V) -> V {
        let root = quantile::root(shape, &Target::new(prob, options), care);
        root.times(Dd::of(scale))
            .round_root(V::Mask::splat(false), options.rounding)
    }

    #[inline(always)]
    fn class<V: Machine>([shape, ..]: [V; 3], _: Options) -> Option<V> {
        Some(beta_quantile::class(shape))
    }
}

impl Function<3> for Quantile {
    fn edge<T: Real>([shape, scale, prob]: [&T; 3], options: Options) -> Result<Option<T>, Error> {
        let mass = parameters(shape, scale)?;
        let end = domain::probability("prob", prob, options)?;
        Ok(end.or(mass).map(End::of_half_line))
    }

    fn ball_rungs(arguments: [&Number; 3], options: Options) -> Value {
        let [shape, scale, prob] = arguments.map(Number::exact);
        Value::boxed(ball_rungs::quantile(shape, scale, prob, options, false))
    }
}
