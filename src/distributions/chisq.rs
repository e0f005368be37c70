//! The chi-square distribution: the gamma distribution with the shape df/2 and the scale 2.

use super::gamma;
use crate::function::Function;
use crate::incomplete_gamma::first_rung::{self, Point, tail};
use crate::numbers::domain::{self, End, Height, Real};
use crate::numbers::{Number, Value};
use crate::pairs::Dd;
use crate::pairs::kernel::Kernel;
use crate::pairs::lanes::{Machine, Mask};
use crate::{Error, Options};

/// Checks df, and says at which end all the mass is, if at one.
pub(super) fn freedom<T: Real>(df: &T) -> Result<Option<End>, Error> {
    domain::not_negative("df", df)?;
    Ok(End::of(df, &T::ZERO, &T::INFINITY))
}

#[inline(always)]
fn point<V: Machine>([df, x]: [V; 2]) -> Point<V> {
    Point::new(df * 0.5, Dd::of(x * 0.5))
}

fn as_gamma<F: Function<3>>([df, last]: [&Number; 2], options: Options) -> Value {
    F::ball_rungs(
        [&Number::of(df.exact().mul_2exp(-1)), &Number::TWO, last],
        options,
    )
}

pub(crate) struct Pdf;

impl Kernel<2> for Pdf {
    #[inline(always)]
    fn first_rung<V: Machine>([df, x]: [V; 2], options: Options, _: V) -> V {
        first_rung::density(&point([df, x]), Dd::of(x), options)
    }
}

impl Function<2> for Pdf {
    fn edge<T: Real>([df, x]: [&T; 2], options: Options) -> Result<Option<T>, Error> {
        let mass = freedom(df)?;
        domain::number("x", x)?;
        let height = Height::on_half_line(mass, Height::at_end(df, &T::TWO), x);
        Ok(height.map(|height| height.density(options)))
    }

    fn ball_rungs(arguments: [&Number; 2], options: Options) -> Value {
        as_gamma::<gamma::Pdf>(arguments, options)
    }
}

pub(crate) struct Cdf;

impl Kernel<2> for Cdf {
    #[inline(always)]
    fn first_rung<V: Machine>(arguments: [V; 2], options: Options, care: V) -> V {
        tail::rounded(&point(arguments), V::Mask::splat(false), options, care)
    }

    #[inline(always)]
    fn class<V: Machine>(arguments: [V; 2], _: Options) -> Option<V> {
        Some(tail::class(&point(arguments)))
    }
}

impl Function<2> for Cdf {
    fn edge<T: Real>([df, x]: [&T; 2], options: Options) -> Result<Option<T>, Error> {
        let mass = freedom(df)?;
        let end = domain::half_line("x", x)?.or(mass.map(End::other));
        Ok(end.map(|end| end.probability(options)))
    }

    fn ball_rungs(arguments: [&Number; 2], options: Options) -> Value {
        as_gamma::<gamma::Cdf>(arguments, options)
    }
}

pub(crate) struct Quantile;

impl Kernel<2> for Quantile {
    const VECTOR_CARE: f64 = 1.0;

    #[inline(always)]
    fn first_rung<V: Machine>([df, prob]: [V; 2], options: Options, care: V) -> V {
        gamma::Quantile::first_rung([df * 0.5, V::splat(2.0), prob], options, care)
    }

    #[inline(always)]
    fn class<V: Machine>([df, prob]: [V; 2], options: Options) -> Option<V> {
        gamma::Quantile::class([df * 0.5, V::splat(2.0), prob], options)
    }
}

impl Function<2> for Quantile {
    fn edge<T: Real>([df, prob]: [&T; 2], options: Options) -> Result<Option<T>, Error> {
        let mass = freedom(df)?;
        let end = domain::probability("prob", prob, options)?;
        Ok(end.or(mass).map(End::of_half_line))
    }

    fn ball_rungs(arguments: [&Number; 2], options: Options) -> Value {
        as_gamma::<gamma::Quantile>(arguments, options)
    }
}
