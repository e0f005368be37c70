//! Student's t, the F, the binomial and the negative binomial distribution.
//!
//! The arguments have been checked, and the result is not at an end of its range. Degrees of
//! freedom may be infinite, but not both. The argument of `I_x` is formed exactly.

use super::{Cdf, Point, odds_root};
use crate::Options;
use crate::arith::{Exact, Quantity};
use crate::incomplete_gamma::ball_rungs as gamma;
use crate::ladder::{Probability, ScaledRoot};

fn half(value: &Exact) -> Exact {
    value.mul_2exp(-1)
}

fn finite(df: f64) -> Option<Exact> {
    df.is_finite().then(|| Exact::from_f64(df))
}

/// The tail beyond `|t|` is `I_x(df/2, 1/2) / 2` at the odds `df / t^2`. Here `t` is not zero.
pub(crate) fn student_cdf(df: f64, t: f64, options: Options) -> Box<dyn Quantity> {
    let options = options.upper(options.upper != (t > 0.0));
    let square = Exact::from_f64(t).mul(&Exact::from_f64(t));
    match finite(df) {
        Some(df) => Box::new(
            Cdf::at(
                half(&df),
                Exact::HALF,
                Point::from_odds(&df.div(&square)),
                options,
            )
            .halved(),
        ),
        None => Box::new(gamma::NormalTail::new(half(&square), options)),
    }
}

/// The lower tail is `I_x(df1/2, df2/2)` at the odds `df1 f / df2`.
pub(crate) fn f_cdf(df1: f64, df2: f64, f: f64, options: Options) -> Box<dyn Quantity> {
    let f = Exact::from_f64(f);
    // The reciprocal of an F variable is one with the degrees of freedom exchanged.
    let (df1, df2, f, options) = match finite(df1) {
        Some(df1) => (df1, finite(df2), f, options),
        None => (
            Exact::from_f64(df2),
            None,
            f.recip(),
            options.upper(!options.upper),
        ),
    };
    let (a, z) = (half(&df1), half(&df1.mul(&f)));
    match df2 {
        Some(df2) => Box::new(Cdf::at(
            a,
            half(&df2),
            Point::from_odds(&df1.mul(&f).div(&df2)),
            options,
        )),
        None => Box::new(gamma::Cdf::new(a, z, options)),
    }
}

/// `P(X <= k) = 1 - I_prob(k + 1, n - k)`, for a whole `k` below `n`.
pub(crate) fn binomial_cdf(n: f64, prob: f64, k: f64, options: Options) -> Box<dyn Quantity> {
    let [n, prob, k] = [n, prob, k].map(Exact::from_f64);
    Box::new(Cdf::new(
        k.add(&Exact::ONE),
        n.sub(&k),
        prob,
        options.upper(!options.upper),
    ))
}

/// `P(X <= k) = I_prob(size, k + 1)`, for a whole `k`.
pub(crate) fn negative_binomial_cdf(
    size: f64,
    prob: f64,
    k: f64,
    options: Options,
) -> Box<dyn Quantity> {
    let [size, prob, k] = [size, prob, k].map(Exact::from_f64);
    Box::new(Cdf::new(size, k.add(&Exact::ONE), prob, options))
}

/// `t^2 / df` is the odds at which the upper tail of shapes `1/2` and `df/2` is twice the lesser
/// tail of `t`. Here the probability is not a half.
pub(crate) fn student_quantile(df: f64, prob: f64, options: Options) -> Box<dyn Quantity> {
    let (lesser, complemented) = Probability::new(Exact::from_f64(prob), options.log).lesser();
    let (level, negative) = (lesser.twice(), options.upper == complemented);
    match finite(df) {
        Some(df) => Box::new(
            ScaledRoot::new(odds_root(Exact::HALF, half(&df), level, true), df)
                .square_root(negative),
        ),
        None => Box::new(
            ScaledRoot::new(
                gamma::root(Exact::HALF, level, true, false),
                Exact::from_i64(2),
            )
            .square_root(negative),
        ),
    }
}

pub(crate) fn f_quantile(df1: f64, df2: f64, prob: f64, options: Options) -> Box<dyn Quantity> {
    let (prob, a) = (Exact::from_f64(prob), half(&Exact::from_f64(df1.min(df2))));
    match (finite(df1), finite(df2)) {
        (Some(df1), Some(df2)) => {
            let root = odds_root(
                half(&df1),
                half(&df2),
                Probability::new(prob, options.log),
                options.upper,
            );
            Box::new(ScaledRoot::new(root, df2.div(&df1)))
        }
        (Some(_), None) => gamma::quantile(a.clone(), a.recip(), prob, options, false),
        (None, _) => gamma::quantile(a.clone(), a, prob, options, true),
    }
}
