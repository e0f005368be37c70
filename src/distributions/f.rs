//! The F distribution. Its lower tail is I_x(df1/2, df2/2) at the odds df1 f / df2. If one df is
//! infinite and a is half the other, it is P(a, a f) or Q(a, a/f).

use super::beta::rational;
use crate::arith::Exact;
use crate::beta::ball_rungs::{self as beta_balls, odds_root};
use crate::beta::first_rung::quantile::{self, Target};
use crate::beta::first_rung::{self as beta, Point};
use crate::function::Function;
use crate::incomplete_gamma::{ball_rungs as gamma_balls, first_rung as gamma};
use crate::ladder::{Probability, ScaledRoot};
use crate::numbers::domain::{self, End, Height, Real};
use crate::numbers::{Number, Value};
use crate::pairs::Dd;
use crate::pairs::enclosure::Enclosure;
use crate::pairs::kernel::{Kernel, either, is_infinity, is_moderate, provided};
use crate::pairs::lanes::{Machine, Mask};
use crate::{Error, Options};

/// Checks the degrees of freedom, and says if all the mass is at 1.
pub(super) fn freedom<T: Real>(df1: &T, df2: &T) -> Result<bool, Error> {
    domain::positive("df1", df1)?;
    domain::positive("df2", df2)?;
    Ok(*df1 == T::INFINITY && *df2 == T::INFINITY)
}

#[inline(always)]
fn is_limit<V: Machine>(df1: V, df2: V) -> V::Mask {
    is_infinity(df1) | is_infinity(df2)
}

/// The shape of the gamma distribution, in the lanes where that is the limit.
#[inline(always)]
fn limit_shape<V: Machine>(df1: V, df2: V) -> V {
    let df = V::select(is_infinity(df1), df2, df1);
    provided(is_limit(df1, df2) & is_moderate(df), df * 0.5)
}

#[inline(always)]
fn limit_point<V: Machine>([df1, df2, f]: [V; 3]) -> gamma::Point<V> {
    let a = limit_shape(df1, df2);
    either!(
        gamma::Point<V>,
        is_infinity(df1),
        gamma::Point::quotient(a, a, f),
        gamma::Point::new(a, Dd::product(a, f))
    )
}

#[inline(always)]
fn point<V: Machine>([df1, df2, f]: [V; 3]) -> Point<V> {
    let moderate = is_moderate(df1) & is_moderate(df2) & is_moderate(f);
    let (a, b) = (provided(moderate, df1 * 0.5), df2 * 0.5);
    let lambda = Dd::sum(V::splat(1.0), -f) * Dd::product(a, b);
    Point::from_proportions(a, b, [Dd::product(a, f), Dd::of(b), lambda])
}

/// The exact arguments of the beta or the gamma function.
enum Reduced {
    Beta(Exact, Exact, beta_balls::Point),
    /// The shape, the point, and whether the tails are exchanged.
    Gamma(Exact, Exact, bool),
}

fn halves(df1: &Number, df2: &Number) -> [Option<Exact>; 2] {
    [df1, df2].map(|df| df.as_exact().map(|df| df.mul_2exp(-1)))
}

/// `None` if both degrees of freedom are infinite, or f is 0.
fn reduced([df1, df2, f]: [&Number; 3]) -> Option<Reduced> {
    let f = f.as_exact().filter(|f| f.is_positive())?;
    Some(match halves(df1, df2) {
        [Some(a), Some(b)] => {
            let point = beta_balls::Point::from_odds(&a.mul(f).div(&b));
            Reduced::Beta(a, b, point)
        }
        [Some(a), None] => Reduced::Gamma(a.clone(), a.mul(f), false),
        [None, Some(b)] => Reduced::Gamma(b.clone(), b.div(f), true),
        [None, None] => return None,
    })
}

/// The front factor over f.
pub(crate) struct Pdf;

impl Kernel<3> for Pdf {
    #[inline(always)]
    fn first_rung<V: Machine>(arguments @ [df1, df2, f]: [V; 3], options: Options, _: V) -> V {
        either!(
            V,
            is_limit(df1, df2),
            gamma::density(&limit_point(arguments), Dd::of(f), options),
            beta::density(&point(arguments), Dd::of(f), options)
        )
    }
}

impl Function<3> for Pdf {
    fn edge<T: Real>([df1, df2, f]: [&T; 3], options: Options) -> Result<Option<T>, Error> {
        let all_mass_at_one = freedom(df1, df2)?;
        domain::number("f", f)?;
        let height = if all_mass_at_one {
            Some(Height::of_point_mass(*f == T::ONE))
        } else {
            Height::on_half_line(None, Height::at_end(df1, &T::TWO), f)
        };
        Ok(height.map(|height| height.density(options)))
    }

    fn ball_rungs(arguments @ [.., f]: [&Number; 3], Options { log, .. }: Options) -> Value {
        match reduced(arguments) {
            Some(Reduced::Beta(a, b, point)) => Value::new(beta_balls::FrontFactor::new(
                a,
                b,
                point,
                f.exact().recip(),
                log,
            )),
            Some(Reduced::Gamma(a, z, _)) => {
                Value::new(gamma_balls::FrontFactor::new(a, z, f.exact().recip(), log))
            }
            // At 0, with df1 = 2.
            None => rational(Exact::ONE, log),
        }
    }
}

pub(crate) struct Cdf;

impl Kernel<3> for Cdf {
    #[inline(always)]
    fn first_rung<V: Machine>(arguments @ [df1, df2, _]: [V; 3], options: Options, care: V) -> V {
        either!(
            V,
            is_limit(df1, df2),
            gamma::tail::rounded(&limit_point(arguments), is_infinity(df1), options, care),
            beta::cdf::reduced(&point(arguments), options, care)
        )
    }

    #[inline(always)]
    fn class<V: Machine>([df1, df2, f]: [V; 3], options: Options) -> Option<V> {
        let point = Point::rough(df1 * 0.5, df2 * 0.5, df1 * f / df1.mul_add(f, df2));
        Some(beta::cdf::class(&point, options))
    }
}

impl Function<3> for Cdf {
    fn edge<T: Real>([df1, df2, f]: [&T; 3], options: Options) -> Result<Option<T>, Error> {
        let all_mass_at_one = freedom(df1, df2)?;
        let mut end = domain::half_line("f", f)?;
        if all_mass_at_one && *f != T::ONE {
            end = Some(if *f < T::ONE { End::Zero } else { End::One });
        }
        Ok(end.map(|end| end.probability(options)))
    }

    fn ball_rungs(arguments: [&Number; 3], options: Options) -> Value {
        match reduced(arguments) {
            Some(Reduced::Beta(a, b, point)) => {
                Value::new(beta_balls::Cdf::at(a, b, point, options))
            }
            Some(Reduced::Gamma(a, z, exchanged)) => Value::new(gamma_balls::Cdf::new(
                a,
                z,
                options.upper(options.upper != exchanged),
            )),
            // At 1, where all the mass gathers.
            None => rational(Exact::HALF, options.log),
        }
    }
}

pub(crate) struct Quantile;

impl Kernel<3> for Quantile {
    const VECTOR_CARE: f64 = 1.0;

    #[inline(always)]
    fn first_rung<V: Machine>([df1, df2, prob]: [V; 3], options: Options, care: V) -> V {
        let (target, never) = (Target::new(prob, options), V::Mask::splat(false));
        let f = either!(
            Enclosure<V>,
            is_limit(df1, df2),
            {
                let (a, inverted) = (limit_shape(df1, df2), is_infinity(df1));
                let z = gamma::quantile::root(a, &target.exchanged_where(inverted), care);
                z.over(Dd::of(a)).inverted_where(inverted)
            },
            {
                let a = provided(is_moderate(df1) & is_moderate(df2), df1 * 0.5);
                let root = quantile::root_of_any_width(a, df2 * 0.5, &target, care);
                root.odds(never).times(Dd::of(df1).reciprocal() * df2)
            }
        );
        f.round_root(never, options.rounding)
    }

    #[inline(always)]
    fn class<V: Machine>([df1, df2, _]: [V; 3], _: Options) -> Option<V> {
        Some(quantile::class(df1.min(df2)))
    }
}

impl Function<3> for Quantile {
    fn edge<T: Real>([df1, df2, prob]: [&T; 3], options: Options) -> Result<Option<T>, Error> {
        let all_mass_at_one = freedom(df1, df2)?;
        let end = domain::probability("prob", prob, options)?.map(End::of_half_line);
        Ok(end.or(all_mass_at_one.then_some(T::ONE)))
    }

    fn ball_rungs([df1, df2, prob]: [&Number; 3], options: Options) -> Value {
        let prob = prob.exact();
        match halves(df1, df2) {
            [Some(a), Some(b)] => {
                let (scale, level) = (b.div(&a), Probability::new(prob, options.log));
                Value::new(ScaledRoot::new(
                    odds_root(a, b, level, options.upper),
                    scale,
                ))
            }
            [Some(a), None] => Value::boxed(gamma_balls::quantile(
                a.clone(),
                a.recip(),
                prob,
                options,
                false,
            )),
            [None, Some(b)] => {
                Value::boxed(gamma_balls::quantile(b.clone(), b, prob, options, true))
            }
            [None, None] => Value::exact(Exact::ONE),
        }
    }
}
