//! The noncentral beta distribution: the mixture of those with the shapes p + j and q, where j is a
//! Poisson variable with the mean ncp/2.

use super::beta::{self, rational};
use crate::arith::Exact;
use crate::beta::first_rung::quantile::Target;
use crate::beta::first_rung::tail::Tail;
use crate::noncentral::first_rung::{Central, Mixture, roots};
use crate::noncentral::{self, Law, Unknown, ball_rungs};
use crate::numbers::domain::{self, End, Height, Real, require};
use crate::numbers::{Number, Value};
use crate::pairs::Dd;
use crate::pairs::enclosure::Enclosure;
use crate::pairs::kernel::{is_moderate, provided};
use crate::pairs::lanes::Machine;
use crate::solving::ball_rungs::Range;
use crate::{Error, Options};

pub(crate) struct Beta;
pub(crate) type Pdf = noncentral::Pdf<Beta, 3>;
pub(crate) type Cdf = noncentral::Cdf<Beta, 3>;
pub(crate) type Quantile = noncentral::Quantile<Beta, 3>;
pub(crate) type SolveNcp = noncentral::SolveNcp<Beta, 3>;

#[inline(always)]
fn mixture<V: Machine>([p, q, ncp, x]: [V; 4]) -> Mixture<V> {
    Mixture::new(Central::at_x(p, q, x), Dd::of(ncp * 0.5))
}

fn central([p, q, _, x]: [&Number; 4]) -> ball_rungs::Central {
    let (q, x) = (q.exact(), x.exact());
    let z = q.mul(&x).div(&Exact::ONE.sub(&x));
    ball_rungs::Central {
        a: p.exact(),
        b: Some(q),
        z,
    }
}

impl Law<4, 3> for Beta {
    type Pdf = beta::Pdf;
    type Cdf = beta::Cdf;
    type Quantile = beta::Quantile;

    const POINT: &str = "x";

    fn ignores_ncp<T: Real>([p, q, ncp, _]: [&T; 4]) -> Result<bool, Error> {
        let mass = beta::shapes(p, q)?;
        require(*p != T::ZERO || *ncp == T::ZERO, "p", p, "must be positive")?;
        Ok(mass.is_some())
    }

    fn tail_edge<T: Real>([.., x]: [&T; 4]) -> Result<Option<End>, Error> {
        domain::unit_interval("x", x)
    }

    fn density_edge<T: Real>([p, q, _, x]: [&T; 4]) -> Option<Height> {
        Height::on_unit_interval(p, q, x)
    }

    fn end<T: Real>(end: End) -> T {
        end.point()
    }

    #[inline(always)]
    fn density<V: Machine>(arguments @ [.., x]: [V; 4], care: V) -> Enclosure<V> {
        mixture(arguments)
            .front(care)
            .over(Dd::ordered_sum(V::splat(1.0), -x) * x)
    }

    #[inline(always)]
    fn tail<V: Machine>(arguments: [V; 4], care: V) -> Tail<V> {
        mixture(arguments).tail(care)
    }

    #[inline(always)]
    fn quantile<V: Machine>(
        [p, q, ncp, _]: [V; 4],
        target: &Target<V>,
        options: Options,
        care: V,
    ) -> V {
        let z = roots::point(p, provided(is_moderate(q), q), ncp * 0.5, target, care);
        let high = q.lt(z.factor.hi);
        let nearer =
            Enclosure::plain(Dd::select(high, Dd::of(q), z.factor), z.error).over(z.factor + q);
        nearer
            .scaled_factor()
            .complement_where(high)
            .round(options.rounding)
    }

    #[inline(always)]
    fn solve<V: Machine>([p, q, _, x]: [V; 4], target: &Target<V>, options: Options, care: V) -> V {
        roots::ncp(&Central::at_x(p, q, x), target, options, care)
    }

    fn ball_density(arguments: [&Number; 4], log: bool) -> Value {
        let [p, q, ncp, x] = arguments.map(Number::exact);
        let mean = ncp.mul_2exp(-1);
        // At an end, the shape there is 1.
        if x.is_zero() {
            ball_rungs::first_term(q, mean, log)
        } else if x == Exact::ONE {
            rational(p.add(&mean), log)
        } else {
            ball_rungs::density(
                central(arguments),
                mean,
                x.mul(&Exact::ONE.sub(&x)).recip(),
                log,
            )
        }
    }

    fn ball_tail(arguments @ [_, _, ncp, _]: [&Number; 4], options: Options) -> Value {
        ball_rungs::tail(central(arguments), ncp.exact().mul_2exp(-1), options)
    }

    fn unknown_point([p, q, ncp, _]: [&Number; 4]) -> Unknown {
        let q = q.exact();
        Unknown::point(Range::Share, &p.exact(), Some(&q), &ncp.exact(), &q)
    }

    fn unknown_ncp(arguments: [&Number; 4]) -> Unknown {
        Unknown::ncp(&central(arguments))
    }
}
