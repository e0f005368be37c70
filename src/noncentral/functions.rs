//! The density, the tails and the quantile of a noncentral distribution, and the ncp for a given tail.

use std::marker::PhantomData;

use super::law::{Law, Unknown};
use crate::arith::Exact;
use crate::beta::first_rung::quantile::Target;
use crate::function::Function;
use crate::numbers::domain::{self, End, Real, require};
use crate::numbers::{Number, Value};
use crate::pairs::kernel::{Kernel, either, provided};
use crate::pairs::lanes::{Machine, Mask};
use crate::solving::ball_rungs::{Equation, tails_in};
use crate::{Error, Options};

#[inline(always)]
fn without_ncp<T: Copy, const N: usize, const M: usize>(arguments: [T; N]) -> [T; M] {
    let mut central = [arguments[N - 1]; M];
    central[..M - 1].copy_from_slice(&arguments[..M - 1]);
    central
}

#[inline(always)]
fn with<T, const N: usize>(mut arguments: [T; N], place: usize, value: T) -> [T; N] {
    arguments[place] = value;
    arguments
}

/// Checks the parameters, and says if the distribution is the central one.
fn is_central<L: Law<N, M>, T: Real, const N: usize, const M: usize>(
    arguments: [&T; N],
) -> Result<bool, Error> {
    let (ignores_ncp, ncp) = (L::ignores_ncp(arguments)?, arguments[N - 2]);
    if L::IS_SIGNED {
        domain::number("ncp", ncp)?;
    } else {
        domain::not_negative("ncp", ncp)?;
    }
    let (limit, rule) = L::LIMIT;
    if *ncp > T::from(limit) || *ncp < T::from(-limit) {
        return Err(Error::limit("ncp", ncp.shown(), rule));
    }
    Ok(ignores_ncp || *ncp == T::ZERO)
}

/// The central first rung where ncp is zero, and elsewhere `noncentral` with an ncp within the limit.
#[inline(always)]
fn first_rung<L: Law<N, M>, K: Kernel<M>, V: Machine, const N: usize, const M: usize>(
    arguments: [V; N],
    options: Options,
    care: V,
    noncentral: impl Fn([V; N]) -> V,
) -> V {
    let ncp = arguments[N - 2];
    let central = ncp.eq(V::splat(0.0));
    either!(
        V,
        central,
        K::first_rung(
            without_ncp(with(arguments, 0, provided(central, arguments[0]))),
            options,
            care
        ),
        noncentral(with(
            arguments,
            N - 2,
            provided(!ncp.abs().above(L::LIMIT.0), ncp)
        ))
    )
}

/// The length of a mixture goes with its mean.
#[inline(always)]
fn class<L: Law<N, M>, V: Machine, const N: usize, const M: usize>(arguments: [V; N]) -> Option<V> {
    let ncp = arguments[N - 2];
    let square = if L::IS_SIGNED { ncp * ncp } else { ncp };
    Some((square * square).exponent() + 4.0)
}

/// The equation for the argument in this place.
fn equation<L: Law<N, M>, const N: usize, const M: usize>(
    arguments: [&Number; N],
    place: usize,
    prob: &Number,
    options: Options,
) -> Value {
    let is_point = place == N - 1;
    let Unknown {
        range,
        guess,
        variance,
    } = if is_point {
        L::unknown_point(arguments)
    } else {
        L::unknown_ncp(arguments)
    };
    let (limit, rule) = L::LIMIT;
    let equation = Equation {
        unknown: if is_point { L::POINT } else { "ncp" },
        tails: tails_in::<Cdf<L, M>, N>(place, arguments),
        prob: prob.exact(),
        options,
        rising: is_point,
        range,
        limit: (!is_point).then(|| (Exact::from_f64(limit), rule)),
        guess,
        variance,
    };
    equation.into_value()
}

pub(crate) struct Pdf<L, const M: usize>(PhantomData<L>);

impl<L: Law<N, M>, const N: usize, const M: usize> Kernel<N> for Pdf<L, M> {
    const VECTOR_CARE: f64 = 1.0;

    #[inline(always)]
    fn first_rung<V: Machine>(arguments: [V; N], options: Options, care: V) -> V {
        first_rung::<L, L::Pdf, V, N, M>(
            arguments,
            options,
            care,
            #[inline(always)]
            |arguments| L::density(arguments, care).round(options),
        )
    }

    #[inline(always)]
    fn class<V: Machine>(arguments: [V; N], _: Options) -> Option<V> {
        class::<L, V, N, M>(arguments)
    }
}

impl<L: Law<N, M>, const N: usize, const M: usize> Function<N> for Pdf<L, M> {
    const IS_COSTLY: bool = true;

    fn edge<T: Real>(arguments: [&T; N], options: Options) -> Result<Option<T>, Error> {
        if is_central::<L, T, N, M>(arguments)? {
            return L::Pdf::edge(without_ncp(arguments), options);
        }
        domain::number(L::POINT, arguments[N - 1])?;
        Ok(L::density_edge(arguments).map(|height| height.density(options)))
    }

    fn ball_rungs(arguments: [&Number; N], options: Options) -> Value {
        match is_central::<L, _, N, M>(arguments) {
            Ok(true) => L::Pdf::ball_rungs(without_ncp(arguments), options),
            _ => L::ball_density(arguments, options.log),
        }
    }
}

pub(crate) struct Cdf<L, const M: usize>(PhantomData<L>);

impl<L: Law<N, M>, const N: usize, const M: usize> Kernel<N> for Cdf<L, M> {
    const VECTOR_CARE: f64 = 1.0;

    #[inline(always)]
    fn first_rung<V: Machine>(arguments: [V; N], options: Options, care: V) -> V {
        first_rung::<L, L::Cdf, V, N, M>(
            arguments,
            options,
            care,
            #[inline(always)]
            |arguments| L::tail(arguments, care).round(options),
        )
    }

    #[inline(always)]
    fn class<V: Machine>(arguments: [V; N], _: Options) -> Option<V> {
        class::<L, V, N, M>(arguments)
    }
}

impl<L: Law<N, M>, const N: usize, const M: usize> Function<N> for Cdf<L, M> {
    const IS_COSTLY: bool = true;

    fn edge<T: Real>(arguments: [&T; N], options: Options) -> Result<Option<T>, Error> {
        if is_central::<L, T, N, M>(arguments)? {
            return L::Cdf::edge(without_ncp(arguments), options);
        }
        Ok(L::tail_edge(arguments)?.map(|end| end.probability(options)))
    }

    fn ball_rungs(arguments: [&Number; N], options: Options) -> Value {
        match is_central::<L, _, N, M>(arguments) {
            Ok(true) => L::Cdf::ball_rungs(without_ncp(arguments), options),
            _ => L::ball_tail(arguments, options),
        }
    }
}

pub(crate) struct Quantile<L, const M: usize>(PhantomData<L>);

impl<L: Law<N, M>, const N: usize, const M: usize> Kernel<N> for Quantile<L, M> {
    const VECTOR_CARE: f64 = 1.0;

    #[inline(always)]
    fn first_rung<V: Machine>(arguments: [V; N], options: Options, care: V) -> V {
        first_rung::<L, L::Quantile, V, N, M>(
            arguments,
            options,
            care,
            #[inline(always)]
            |arguments| {
                L::quantile(
                    arguments,
                    &Target::new(arguments[N - 1], options),
                    options,
                    care,
                )
            },
        )
    }

    #[inline(always)]
    fn class<V: Machine>(arguments: [V; N], _: Options) -> Option<V> {
        class::<L, V, N, M>(arguments)
    }
}

impl<L: Law<N, M>, const N: usize, const M: usize> Function<N> for Quantile<L, M> {
    const IS_COSTLY: bool = true;

    fn edge<T: Real>(arguments: [&T; N], options: Options) -> Result<Option<T>, Error> {
        if is_central::<L, T, N, M>(arguments)? {
            return L::Quantile::edge(without_ncp(arguments), options);
        }
        Ok(domain::probability("prob", arguments[N - 1], options)?.map(L::end))
    }

    fn ball_rungs(arguments: [&Number; N], options: Options) -> Value {
        match is_central::<L, _, N, M>(arguments) {
            Ok(true) => L::Quantile::ball_rungs(without_ncp(arguments), options),
            _ => equation::<L, N, M>(arguments, N - 1, arguments[N - 1], options),
        }
    }
}

/// Its arguments are the central parameters, the point and the probability.
pub(crate) struct SolveNcp<L, const M: usize>(PhantomData<L>);

/// The arguments of the tail, with a stand-in for ncp.
#[inline(always)]
fn with_point_last<T: Copy, const N: usize>(arguments: [T; N]) -> [T; N] {
    with(arguments, N - 1, arguments[N - 2])
}

impl<L: Law<N, M>, const N: usize, const M: usize> Kernel<N> for SolveNcp<L, M> {
    const VECTOR_CARE: f64 = 1.0;

    #[inline(always)]
    fn first_rung<V: Machine>(arguments: [V; N], options: Options, care: V) -> V {
        let target = Target::new(arguments[N - 1], options);
        let ncp = L::solve(with_point_last(arguments), &target, options, care);
        provided(ncp.abs().below(L::LIMIT.0), ncp)
    }
}

impl<L: Law<N, M>, const N: usize, const M: usize> Function<N> for SolveNcp<L, M> {
    const IS_COSTLY: bool = true;

    fn edge<T: Real>(arguments: [&T; N], options: Options) -> Result<Option<T>, Error> {
        let (at, prob) = (with_point_last(arguments), arguments[N - 1]);
        let is_fixed = L::ignores_ncp(at)? | L::tail_edge(at)?.is_some();
        let end = domain::probability("prob", prob, options)?;
        require(
            !is_fixed,
            L::POINT,
            at[N - 1],
            "with these parameters, no ncp changes the tail here",
        )?;
        let is_zero = end == Some(End::One) && !L::IS_SIGNED;
        require(
            end.is_none() || is_zero,
            "prob",
            prob,
            "no finite ncp gives this tail",
        )?;
        Ok(is_zero.then_some(T::ZERO))
    }

    fn ball_rungs(arguments: [&Number; N], options: Options) -> Value {
        equation::<L, N, M>(with_point_last(arguments), N - 2, arguments[N - 1], options)
    }
}
