//! The noncentral t distribution, of (Z + ncp) / sqrt(V / df).
//!
//! For t > 0 its upper tail is half the mixture of the upper tails with the shapes 1/2 + j and df/2
//! at the odds t^2 / df, over j = 0, 1/2, 1 and so on with the mean ncp^2 / 2. The terms at half
//! numbers have the sign of ncp (`docs/proofs/noncentral.md`, section 4).

use super::student;
use crate::arith::Exact;
use crate::beta::first_rung::quantile::Target;
use crate::beta::first_rung::tail::Tail;
use crate::function::Function;
use crate::incomplete_gamma::first_rung as gamma;
use crate::noncentral::first_rung::{Central, Mixture};
use crate::noncentral::{self, Law, Unknown, ball_rungs};
use crate::numbers::domain::{self, End, Height, Real};
use crate::numbers::{Number, Value};
use crate::pairs::Dd;
use crate::pairs::enclosure::Enclosure;
use crate::pairs::kernel::{either, is_infinity, is_moderate, provided};
use crate::pairs::lanes::{Machine, Mask, apart};
use crate::solving::ball_rungs::Range;
use crate::solving::first_rung::{Start, root};
use crate::{Error, Options};

pub(crate) struct Student;
pub(crate) type Pdf = noncentral::Pdf<Student, 2>;
pub(crate) type Cdf = noncentral::Cdf<Student, 2>;
pub(crate) type Quantile = noncentral::Quantile<Student, 2>;
pub(crate) type SolveNcp = noncentral::SolveNcp<Student, 2>;

/// The mixture over the whole numbers, the lanes in which t and ncp have opposite signs, and a care
/// that allows for the bits that cancel there.
#[inline(always)]
fn mixture<V: Machine>([df, ncp, t]: [V; 3], care: V) -> (Mixture<V>, V::Mask, V) {
    let b = provided(is_moderate(df), df * 0.5);
    let central = Central::at_z(V::splat(0.5), b, Dd::product(t, t * 0.5));
    let opposite = (ncp * t).below(0.0);
    let lost = (ncp.abs() * (ncp.abs() + t.abs().at_most(4.0) * 2.0)).at_most(16.0);
    let care = care * (-lost).only(opposite).exp2_integer();
    (
        Mixture::new(central, Dd::product(ncp, ncp * 0.5)),
        opposite,
        care,
    )
}

/// The normal tail beyond |w|.
#[inline(always)]
fn normal_tail<V: Machine>(w: Dd<V>, care: V) -> Enclosure<V> {
    apart!(V, {
        let (point, upper) = (
            gamma::Point::new(V::splat(0.5), w.square().tidy().scaled(V::splat(0.5))),
            V::Mask::splat(true),
        );
        gamma::tail::evaluate(&point, !upper, upper, care)
            .on_side(upper)
            .halved()
    })
}

#[inline(always)]
fn tail_by_mixtures<V: Machine>(arguments @ [df, ncp, t]: [V; 3], care: V) -> Tail<V> {
    let deviations =
        (t.abs() - ncp.negated_where(t.below(0.0))) / (t * t / (df * 2.0) + 1.0).sqrt();
    let (lower, care) = Mixture::direction(deviations, care);
    let (even, opposite, care) = mixture(arguments, care);
    let mut tail = even
        .side(lower, care)
        .plus(&even.of_halves().side(lower, care), opposite)
        .halved();
    if lower.any() {
        let negative = normal_tail(Dd::of(provided(lower, ncp)), care);
        tail = Enclosure::select(lower, tail.plus(&negative, !lower), tail);
    }
    Tail::without_slope(tail, !lower ^ t.below(0.0))
}

/// The mean and the variance of sqrt(V / df), roughly.
#[inline(always)]
fn moments<V: Machine>(df: V) -> (V, V) {
    let variance = V::splat(0.5) / (df.at_most(1e8) + 0.2);
    (
        V::splat(1.0) / variance.mul_add(V::splat(0.55), V::splat(1.0)),
        variance,
    )
}

/// Where df is infinite, the arguments of the central distribution.
fn shifted([df, ncp, t]: [&Number; 3]) -> Option<Number> {
    (*df == Number::INFINITY).then(|| Number::of(t.exact().sub(&ncp.exact())))
}

fn exact([df, ncp, t]: [&Number; 3]) -> ball_rungs::Student {
    ball_rungs::Student::new(&df.exact(), ncp.exact(), &t.exact())
}

/// A root near the other of t and ncp.
fn unknown(df: &Number, other: &Number) -> Unknown {
    let guess = other.exact().abs().add(&Exact::HALF);
    let variance = guess
        .mul(&guess)
        .recip()
        .add(&df.as_exact().map_or(Exact::ZERO, Exact::recip));
    Unknown {
        range: Range::Real,
        guess,
        variance,
    }
}

impl Law<3, 2> for Student {
    type Pdf = student::Pdf;
    type Cdf = student::Cdf;
    type Quantile = student::Quantile;

    const POINT: &str = "t";
    const IS_SIGNED: bool = true;
    const LIMIT: (f64, &str) = (1e6, "its magnitude must be at most 1e6");

    fn ignores_ncp<T: Real>([df, ..]: [&T; 3]) -> Result<bool, Error> {
        domain::positive("df", df).map(|()| false)
    }

    fn tail_edge<T: Real>([.., t]: [&T; 3]) -> Result<Option<End>, Error> {
        domain::whole_line("t", t)
    }

    fn density_edge<T: Real>([.., t]: [&T; 3]) -> Option<Height> {
        End::of(t, &T::NEG_INFINITY, &T::INFINITY).map(|_| Height::Zero)
    }

    fn end<T: Real>(end: End) -> T {
        end.of_whole_line()
    }

    #[inline(always)]
    fn density<V: Machine>(arguments @ [df, ncp, t]: [V; 3], care: V) -> Enclosure<V> {
        either!(
            Enclosure<V>,
            is_infinity(df),
            student::normal_density(Dd::sum(t, -ncp)),
            {
                let (even, opposite, care) = mixture(arguments, care);
                even.front(care)
                    .plus(&even.of_halves().front(care), opposite)
                    .over(Dd::of(t.abs()))
            }
        )
    }

    #[inline(always)]
    fn tail<V: Machine>(arguments @ [df, ncp, t]: [V; 3], care: V) -> Tail<V> {
        apart!(V, {
            // At t = 0 the denominator makes no difference.
            let normal = (is_infinity(df) | t.eq(V::splat(0.0))) & df.above(0.0);
            either!(
                Tail<V>,
                normal,
                Tail::without_slope(
                    normal_tail(Dd::sum(provided(normal, t), -ncp), care),
                    ncp.lt(t)
                ),
                tail_by_mixtures(arguments, care)
            )
        })
    }

    #[inline(always)]
    fn quantile<V: Machine>(
        [df, ncp, _]: [V; 3],
        target: &Target<V>,
        options: Options,
        care: V,
    ) -> V {
        // t S - Z is nearly normal, and this t puts ncp at the right deviate of it.
        let ((mean, variance), z) = (moments(df), target.deviate());
        let square = mean * mean;
        let spread = variance
            .mul_add(ncp.mul_add(ncp, -(z * z)), square)
            .max(square * 0.3)
            .sqrt();
        let guess = z.mul_add(spread, mean * ncp) / (square - variance * z * z).max(square * 0.2);
        let knee = (V::splat(0.5) / variance).sqrt();
        let width = (variance.mul_add(guess * guess, V::splat(1.0))
            / guess.mul_add(guess, knee * knee))
        .sqrt()
            / mean;
        let (magnitude, negative) = root(
            target,
            &Start {
                guess,
                knee,
                width,
                rising: true,
                signed: true,
            },
            care,
            #[inline(always)]
            |t, _, care| Self::tail([df, ncp, t], care),
            #[inline(always)]
            |_, rarity| {
                let moment = rarity.mul_add(V::splat(4.0), V::splat(5.4));
                let size = moment.sqrt() + ncp.abs();
                (moment + 3.0) * size * size * 1.02
            },
        );
        magnitude.round_root(negative, options.rounding)
    }

    #[inline(always)]
    fn solve<V: Machine>([df, _, t]: [V; 3], target: &Target<V>, options: Options, care: V) -> V {
        let (mean, variance) = moments(df);
        let deviation = variance.mul_add(t * t, V::splat(1.0)).sqrt();
        let (guess, knee) = (
            target.deviate().mul_add(-deviation, mean * t),
            deviation * 8.0,
        );
        let width = deviation / guess.mul_add(guess, knee * knee).sqrt();
        let (magnitude, negative) = root(
            target,
            &Start {
                guess,
                knee,
                width,
                rising: false,
                signed: true,
            },
            care,
            #[inline(always)]
            |ncp, _, care| Self::tail([df, ncp, t], care),
            #[inline(always)]
            |ncp, rarity| ncp * ncp * rarity.mul_add(V::splat(4.0), V::splat(2.0)),
        );
        magnitude.round_root(negative, options.rounding)
    }

    fn ball_density(arguments: [&Number; 3], log: bool) -> Value {
        if let Some(t) = shifted(arguments) {
            return student::Pdf::ball_rungs([arguments[0], &t], Options::new().log(log));
        }
        let distribution = exact(arguments);
        let multiplier = distribution.multiplier();
        Value::new(ball_rungs::Pdf {
            distribution,
            multiplier,
            log,
        })
    }

    fn ball_tail(arguments: [&Number; 3], options: Options) -> Value {
        match shifted(arguments) {
            Some(t) => student::Cdf::ball_rungs([arguments[0], &t], options),
            None => Value::new(ball_rungs::Cdf(exact(arguments), options)),
        }
    }

    fn unknown_point([df, ncp, _]: [&Number; 3]) -> Unknown {
        unknown(df, ncp)
    }

    fn unknown_ncp([df, _, t]: [&Number; 3]) -> Unknown {
        unknown(df, t)
    }
}
