//! Student's t distribution. P(|T| > |t|) is I_x(df/2, 1/2) at the odds df / t^2, and for an infinite
//! df it is Q(1/2, t^2/2) (`docs/proofs/distributions.md`, section 1).

use crate::arith::Exact;
use crate::beta::ball_rungs::{self as beta_balls, FrontFactor, odds_root};
use crate::beta::first_rung::quantile::{self, Target};
use crate::beta::first_rung::tail::{self, Shape, Tail};
use crate::beta::first_rung::{self as beta, Point, student_series};
use crate::function::Function;
use crate::incomplete_gamma::ball_rungs as gamma_balls;
use crate::incomplete_gamma::first_rung::{self as gamma, normal_quantile};
use crate::ladder::{Probability, ScaledRoot};
use crate::numbers::domain::{self, End, Height, Real};
use crate::numbers::{Number, Value};
use crate::pairs::cotangent::cot_pi;
use crate::pairs::enclosure::Enclosure;
use crate::pairs::kernel::{Kernel, either, is_infinity, is_moderate, provided};
use crate::pairs::lanes::{Machine, Mask, two_to};
use crate::pairs::tables::LN_SQRT_2PI;
use crate::pairs::{Dd, ROUNDOFF};
use crate::{Error, Options};

#[inline(always)]
fn half_square<V: Machine>(t: V) -> Dd<V> {
    Dd::product(t, t * 0.5)
}

#[inline(always)]
pub(super) fn normal_density<V: Machine>(t: Dd<V>) -> Enclosure<V> {
    let fall = (t.square().scaled(V::splat(0.5)) + Dd::constant(LN_SQRT_2PI)).tidy();
    Enclosure {
        log_scale: -fall,
        factor: Dd::of(V::splat(1.0)),
        error: fall.hi * ROUNDOFF,
    }
}

/// The front factor over |t|.
pub(crate) struct Pdf;

impl Kernel<2> for Pdf {
    #[inline(always)]
    fn first_rung<V: Machine>([df, t]: [V; 2], options: Options, _: V) -> V {
        // Nearer to 0, the density changes by less than a relative 2^-390.
        let t = t.abs().at_least(two_to(-299));
        either!(
            V,
            is_infinity(df),
            normal_density(Dd::of(provided(is_infinity(df), t))).round(options),
            beta::density(&Point::of_student(df, t), Dd::of(t), options)
        )
    }
}

impl Function<2> for Pdf {
    fn edge<T: Real>([df, t]: [&T; 2], options: Options) -> Result<Option<T>, Error> {
        domain::positive("df", df)?;
        Ok(domain::whole_line("t", t)?.map(|_| Height::Zero.density(options)))
    }

    fn ball_rungs([df, t]: [&Number; 2], options: Options) -> Value {
        let (t, log) = (t.exact().abs(), options.log);
        let Some(df) = df.as_exact() else {
            return Value::new(gamma_balls::FrontFactor::normal(
                t.mul(&t).mul_2exp(-1),
                log,
            ));
        };
        let a = df.mul_2exp(-1);
        Value::new(if t.is_zero() {
            // By the duplication formula, 1/B(a, 1/2) is twice the front factor of a, a and 1/2.
            let centre = beta_balls::Point::new(Exact::HALF);
            FrontFactor::new(a.clone(), a, centre, Exact::TWO, log).times_root_of(df.recip())
        } else {
            let point = beta_balls::Point::from_odds(&df.div(&t.mul(&t)));
            FrontFactor::new(a, Exact::HALF, point, t.recip(), log)
        })
    }
}

pub(crate) struct Cdf;

impl Kernel<2> for Cdf {
    #[inline(always)]
    fn first_rung<V: Machine>([df, t]: [V; 2], options: Options, care: V) -> V {
        let first_try = V::Mask::splat(!options.log) & !care.below(1.0);
        if V::GROUP_IS_A_REGISTER && (first_try & student_series::applies(df, t)).any() {
            let t = t.negated_where(V::Mask::splat(options.upper));
            return student_series::lower_tail(df, t).round(options.rounding);
        }
        let holds_zero = t.above(0.0) ^ V::Mask::splat(options.upper);
        let (needed, never) = (
            !holds_zero | V::Mask::splat(options.log),
            V::Mask::splat(false),
        );
        let normal = is_infinity(df);
        let beyond = either!(
            Tail<V>,
            normal,
            {
                let point = gamma::Point::new(provided(normal, V::splat(0.5)), half_square(t));
                gamma::tail::evaluate(&point, never, needed, care).exchanged_where(!never)
            },
            tail::planned(&Point::of_student(df, t), needed, never, care)
        );
        halved(beyond, holds_zero, options)
    }

    #[inline(always)]
    fn class<V: Machine>([df, t]: [V; 2], _: Options) -> Option<V> {
        let point = Point::rough(df * 0.5, V::splat(0.5), df / t.mul_add(t, df));
        Some(beta::cdf::class(&point, Options::new()))
    }
}

/// Half the lower tail, or one minus that where the wanted tail `holds_zero`, rounded.
#[inline(always)]
fn halved<V: Machine>(tail: Tail<V>, holds_zero: V::Mask, options: Options) -> V {
    if options.log {
        let half = tail.on_side(V::Mask::splat(false)).halved();
        return -half
            .minus_log(holds_zero)
            .round(options.rounding.of_negated());
    }
    let mut half = tail.enclosure.value(tail.upper);
    half.exponent = half.exponent - 1.0;
    half.complement_where(holds_zero).round(options.rounding)
}

impl Function<2> for Cdf {
    fn edge<T: Real>([df, t]: [&T; 2], options: Options) -> Result<Option<T>, Error> {
        domain::positive("df", df)?;
        let end = domain::whole_line("t", t)?.map(|end| end.probability(options));
        Ok(end.or((*t == T::ZERO && !options.log).then_some(T::HALF)))
    }

    fn ball_rungs([df, t]: [&Number; 2], options: Options) -> Value {
        let t = t.exact();
        let (square, options) = (t.mul(&t), options.upper(options.upper != t.is_positive()));
        match df.as_exact() {
            _ if t.is_zero() => super::beta::rational(Exact::HALF, options.log),
            Some(df) => {
                let point = beta_balls::Point::from_odds(&df.div(&square));
                Value::new(
                    beta_balls::Cdf::at(df.mul_2exp(-1), Exact::HALF, point, options).halved(),
                )
            }
            None => Value::new(gamma_balls::NormalTail::new(square.mul_2exp(-1), options)),
        }
    }
}

pub(crate) struct Quantile;

impl Kernel<2> for Quantile {
    const VECTOR_CARE: f64 = 1.0;

    #[inline(always)]
    fn first_rung<V: Machine>([df, prob]: [V; 2], options: Options, care: V) -> V {
        let lesser = prob.min(V::splat(1.0) - prob);
        // A second try must not repeat the first.
        let direct = V::Mask::splat(!options.log) & !care.below(1.0);
        let tabulated = direct & is_infinity(df) & normal_quantile::applies(lesser);
        let inside = is_moderate(lesser) & lesser.below(0.5);
        let closed = direct & (df.eq(V::splat(1.0)) | df.eq(V::splat(2.0))) & inside;
        let negative = prob.below(0.5) ^ V::Mask::splat(options.upper);
        either!(
            V,
            tabulated | closed,
            either!(
                V,
                closed,
                closed_form(df, provided(closed, lesser)).round_root(negative, options.rounding),
                normal_quantile::deviate(provided(tabulated, lesser))
                    .round_signed(negative, options.rounding)
            ),
            {
                let (root, found) = quantile::student::root(df, provided(direct, lesser), care);
                either!(
                    V,
                    found,
                    root.round_root(negative, options.rounding),
                    by_search(df, prob, options, care)
                )
            }
        )
    }

    #[inline(always)]
    fn class<V: Machine>([df, prob]: [V; 2], _: Options) -> Option<V> {
        let centrality = prob.min(V::splat(1.0) - prob).at_most(0.5).at_least(0.0) * 7.9;
        Some(
            df.exponent()
                .at_least(0.0)
                .at_most(7.0)
                .mul_add(V::splat(4.0), centrality - 0.5),
        )
    }
}

/// The t whose upper tail is p, for 1 or 2 degrees of freedom (`docs/proofs/distributions.md`, section 10).
#[inline(always)]
fn closed_form<V: Machine>(df: V, p: V) -> Enclosure<V> {
    let one = V::splat(1.0);
    let t = either!(Dd<V>, df.below(1.5), cot_pi(p), {
        Dd::sum(one, -(p + p)) * (Dd::sum(one, -p) * (p + p)).sqrt().reciprocal()
    });
    Enclosure::plain(t.tidy(), V::splat(ROUNDOFF))
}

#[inline(always)]
fn by_search<V: Machine>(df: V, prob: V, options: Options, care: V) -> V {
    let (target, negative) = Target::two_sided(prob, options);
    let (half, always) = (V::splat(0.5), V::Mask::splat(true));
    let normal = is_infinity(df);
    let square = either!(
        Enclosure<V>,
        normal,
        gamma::quantile::root(
            provided(normal, half),
            &target.exchanged_where(always),
            care
        )
        .times(Dd::of(V::splat(2.0))),
        {
            let a = provided(is_moderate(df), df * 0.5);
            let root = quantile::root(a, half, &target, &Shape::new(a, half), care);
            root.odds(always).times(Dd::of(df))
        }
    );
    square.sqrt().round_root(negative, options.rounding)
}

impl Function<2> for Quantile {
    fn edge<T: Real>([df, prob]: [&T; 2], options: Options) -> Result<Option<T>, Error> {
        domain::positive("df", df)?;
        let end = domain::probability("prob", prob, options)?.map(End::of_whole_line);
        Ok(end.or((*prob == T::HALF).then_some(T::ZERO)))
    }

    fn ball_rungs([df, prob]: [&Number; 2], options: Options) -> Value {
        let (lesser, complemented) = Probability::new(prob.exact(), options.log).lesser();
        let (level, negative) = (lesser.twice(), options.upper == complemented);
        match df.as_exact() {
            Some(df) => {
                let odds = odds_root(Exact::HALF, df.mul_2exp(-1), level, true);
                Value::new(ScaledRoot::new(odds, df.clone()).square_root(negative))
            }
            None => {
                let z = gamma_balls::root(Exact::HALF, level, true, false);
                Value::new(ScaledRoot::new(z, Exact::TWO).square_root(negative))
            }
        }
    }
}
