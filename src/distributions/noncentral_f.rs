//! The noncentral F distribution: the mixture of the beta distributions with the shapes df1/2 + j
//! and df2/2 at the odds df1 f / df2, where j is a Poisson variable with the mean ncp/2.

use super::f;
use crate::arith::Exact;
use crate::beta::first_rung::quantile::Target;
use crate::beta::first_rung::tail::Tail;
use crate::noncentral::first_rung::{Central, Mixture, roots};
use crate::noncentral::{self, Law, Unknown, ball_rungs};
use crate::numbers::domain::{self, End, Height, Real};
use crate::numbers::{Number, Value};
use crate::pairs::Dd;
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Machine, Mask};
use crate::solving::ball_rungs::Range;
use crate::{Error, Options};

pub(crate) struct F;
pub(crate) type Pdf = noncentral::Pdf<F, 3>;
pub(crate) type Cdf = noncentral::Cdf<F, 3>;
pub(crate) type Quantile = noncentral::Quantile<F, 3>;
pub(crate) type SolveNcp = noncentral::SolveNcp<F, 3>;

#[inline(always)]
fn central<V: Machine>([df1, df2, _, f]: [V; 4]) -> Central<V> {
    Central::at_z(df1 * 0.5, df2 * 0.5, Dd::product(df1 * 0.5, f))
}

fn half(number: &Number) -> Exact {
    number.exact().mul_2exp(-1)
}

fn exact_central([df1, df2, _, f]: [&Number; 4]) -> ball_rungs::Central {
    let b = df2.as_exact().map(|_| half(df2));
    ball_rungs::Central {
        a: half(df1),
        b,
        z: half(df1).mul(&f.exact()),
    }
}

impl Law<4, 3> for F {
    type Pdf = f::Pdf;
    type Cdf = f::Cdf;
    type Quantile = f::Quantile;

    const POINT: &str = "f";

    fn ignores_ncp<T: Real>([df1, df2, ..]: [&T; 4]) -> Result<bool, Error> {
        f::freedom(df1, df2)?;
        Ok(*df1 == T::INFINITY)
    }

    fn tail_edge<T: Real>([.., f]: [&T; 4]) -> Result<Option<End>, Error> {
        domain::half_line("f", f)
    }

    fn density_edge<T: Real>([df1, .., f]: [&T; 4]) -> Option<Height> {
        Height::on_half_line(None, Height::at_end(df1, &T::TWO), f)
    }

    fn end<T: Real>(end: End) -> T {
        end.of_half_line()
    }

    #[inline(always)]
    fn density<V: Machine>(arguments @ [.., ncp, f]: [V; 4], care: V) -> Enclosure<V> {
        Mixture::new(central(arguments), Dd::of(ncp * 0.5))
            .front(care)
            .over(Dd::of(f))
    }

    #[inline(always)]
    fn tail<V: Machine>(arguments @ [.., ncp, _]: [V; 4], care: V) -> Tail<V> {
        Mixture::new(central(arguments), Dd::of(ncp * 0.5)).tail(care)
    }

    #[inline(always)]
    fn quantile<V: Machine>(
        [df1, df2, ncp, _]: [V; 4],
        target: &Target<V>,
        options: Options,
        care: V,
    ) -> V {
        let z = roots::point(df1 * 0.5, df2 * 0.5, ncp * 0.5, target, care);
        z.over(Dd::of(df1 * 0.5))
            .round_root(V::Mask::splat(false), options.rounding)
    }

    #[inline(always)]
    fn solve<V: Machine>(arguments: [V; 4], target: &Target<V>, options: Options, care: V) -> V {
        roots::ncp(&central(arguments), target, options, care)
    }

    fn ball_density(arguments @ [.., ncp, f]: [&Number; 4], log: bool) -> Value {
        if *f == Number::ZERO {
            return ball_rungs::first_term(Exact::ONE, half(ncp), log);
        }
        ball_rungs::density(exact_central(arguments), half(ncp), f.exact().recip(), log)
    }

    fn ball_tail(arguments @ [.., ncp, _]: [&Number; 4], options: Options) -> Value {
        ball_rungs::tail(exact_central(arguments), half(ncp), options)
    }

    fn unknown_point([df1, df2, ncp, _]: [&Number; 4]) -> Unknown {
        let b = df2.as_exact().map(|_| half(df2));
        Unknown::point(
            Range::Positive,
            &half(df1),
            b.as_ref(),
            &ncp.exact(),
            &half(df1),
        )
    }

    fn unknown_ncp(arguments: [&Number; 4]) -> Unknown {
        Unknown::ncp(&exact_central(arguments))
    }
}
