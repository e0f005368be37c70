//! The noncentral chi-square distribution: the mixture of those with df + 2j degrees of freedom,
//! where j is a Poisson variable with the mean ncp/2. If df is 0, it has a mass at 0.

use super::chisq;
use crate::arith::Exact;
use crate::beta::first_rung::quantile::Target;
use crate::beta::first_rung::tail::Tail;
use crate::incomplete_gamma::ball_rungs as gamma;
use crate::noncentral::first_rung::{Central, Mixture, roots};
use crate::noncentral::{self, Law, Unknown, ball_rungs};
use crate::numbers::domain::{self, End, Height, Real};
use crate::numbers::{Number, Value};
use crate::pairs::Dd;
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Machine, Mask};
use crate::solving::ball_rungs::Range;
use crate::{Error, Options};

pub(crate) struct ChiSquare;
pub(crate) type Pdf = noncentral::Pdf<ChiSquare, 2>;
pub(crate) type Cdf = noncentral::Cdf<ChiSquare, 2>;
pub(crate) type Quantile = noncentral::Quantile<ChiSquare, 2>;
pub(crate) type SolveNcp = noncentral::SolveNcp<ChiSquare, 2>;

#[inline(always)]
fn central<V: Machine>([df, _, x]: [V; 3]) -> Central<V> {
    Central::at_z(df * 0.5, V::splat(f64::INFINITY), Dd::of(x * 0.5))
}

fn halves(arguments: [&Number; 3]) -> [Exact; 3] {
    arguments.map(|argument| argument.exact().mul_2exp(-1))
}

impl Law<3, 2> for ChiSquare {
    type Pdf = chisq::Pdf;
    type Cdf = chisq::Cdf;
    type Quantile = chisq::Quantile;

    const POINT: &str = "x";

    fn ignores_ncp<T: Real>([df, ..]: [&T; 3]) -> Result<bool, Error> {
        Ok(chisq::freedom(df)? == Some(End::One))
    }

    fn tail_edge<T: Real>([df, _, x]: [&T; 3]) -> Result<Option<End>, Error> {
        Ok(domain::half_line("x", x)?.filter(|_| *df != T::ZERO || *x != T::ZERO))
    }

    fn density_edge<T: Real>([df, _, x]: [&T; 3]) -> Option<Height> {
        Height::on_half_line(None, Height::at_end(df, &T::TWO), x)
    }

    fn end<T: Real>(end: End) -> T {
        end.of_half_line()
    }

    #[inline(always)]
    fn density<V: Machine>(arguments @ [_, ncp, x]: [V; 3], care: V) -> Enclosure<V> {
        Mixture::new(central(arguments), Dd::of(ncp * 0.5))
            .front(care)
            .over(Dd::of(x))
    }

    #[inline(always)]
    fn tail<V: Machine>(arguments @ [_, ncp, _]: [V; 3], care: V) -> Tail<V> {
        Mixture::new(central(arguments), Dd::of(ncp * 0.5)).tail(care)
    }

    #[inline(always)]
    fn quantile<V: Machine>(
        [df, ncp, _]: [V; 3],
        target: &Target<V>,
        options: Options,
        care: V,
    ) -> V {
        let z = roots::point(df * 0.5, V::splat(f64::INFINITY), ncp * 0.5, target, care);
        z.times(Dd::of(V::splat(2.0)))
            .round_root(V::Mask::splat(false), options.rounding)
    }

    #[inline(always)]
    fn solve<V: Machine>(arguments: [V; 3], target: &Target<V>, options: Options, care: V) -> V {
        roots::ncp(&central(arguments), target, options, care)
    }

    fn ball_density(arguments: [&Number; 3], log: bool) -> Value {
        let [a, mean, z] = halves(arguments);
        if z.is_zero() {
            return ball_rungs::first_term(Exact::HALF, mean, log);
        }
        let multiplier = z.mul_2exp(1).recip();
        ball_rungs::density(ball_rungs::Central { a, b: None, z }, mean, multiplier, log)
    }

    fn ball_tail(arguments: [&Number; 3], options: Options) -> Value {
        let [a, mean, z] = halves(arguments);
        if z.is_zero() {
            // The mass at 0 is exp(-mean).
            return Value::new(gamma::Cdf::new(
                Exact::ONE,
                mean,
                options.upper(!options.upper),
            ));
        }
        ball_rungs::tail(ball_rungs::Central { a, b: None, z }, mean, options)
    }

    fn unknown_point([df, ncp, _]: [&Number; 3]) -> Unknown {
        let range = if *df == Number::ZERO {
            Range::NotNegative
        } else {
            Range::Positive
        };
        Unknown::point(
            range,
            &df.exact().mul_2exp(-1),
            None,
            &ncp.exact(),
            &Exact::HALF,
        )
    }

    fn unknown_ncp(arguments: [&Number; 3]) -> Unknown {
        let [a, _, z] = halves(arguments);
        Unknown::ncp(&ball_rungs::Central { a, b: None, z })
    }
}
