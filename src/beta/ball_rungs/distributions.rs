//! Student's t, the F, the binomial and the negative binomial distribution.
//!
//! The arguments have been checked, and the result is not at an end of its range. Degrees of
//! freedom may be infinite, but not both. The argument of `I_x` is formed exactly.

use std::cmp::Ordering;

use super::arguments::Point;
use super::cdf::{Cdf, closeness_bits, underflow};
use super::limit::{CdfLimit, QuantileLimit};
use super::probability::Level;
use super::root::{Odds, Root};
use crate::Options;
use crate::arith::{Enclosure, Exact, Mag, Quantity};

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
    let (a, z) = (Exact::HALF, half(&square));
    let tail = move |df: &Exact| {
        Cdf::at(
            half(df),
            Exact::HALF,
            Point::from_odds(&df.div(&square)),
            options,
        )
        .halved()
    };
    match finite(df) {
        Some(df) => Box::new(tail(&df)),
        None => Box::new(CdfLimit { a, z, finite: tail }),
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
    // With two degrees of freedom the limit is the exponential distribution.
    if df2.is_none() && a == Exact::ONE && options.upper && options.log {
        return Box::new(Enclosure::Exact(z.neg()));
    }
    let tail = move |df2: &Exact| {
        Cdf::at(
            half(&df1),
            half(df2),
            Point::from_odds(&df1.mul(&f).div(df2)),
            options,
        )
    };
    match df2 {
        Some(df2) => Box::new(tail(&df2)),
        None => Box::new(CdfLimit { a, z, finite: tail }),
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

/// `scale * odds` for the odds of a root, or the square root of that with a sign.
struct ScaledOdds {
    root: Root,
    scale: Exact,
    /// For a square root, whether it is the negative one.
    negative_root: Option<bool>,
}

impl ScaledOdds {
    /// The order of the quantity against zero.
    fn sign(&self) -> Ordering {
        match self.negative_root {
            Some(true) => Ordering::Less,
            _ => Ordering::Greater,
        }
    }
}

impl Quantity for ScaledOdds {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let (negative, work) = (self.sign().is_lt(), prec + 4);
        match self.root.enclose(prec) {
            Odds::Vanishing => underflow(self.sign()),
            Odds::Overwhelming => Enclosure::Huge { negative },
            Odds::Within(odds) => {
                let value = odds.mul(&self.scale.to_ball(work), work);
                Enclosure::Ball(match self.negative_root {
                    Some(_) => value.sqrt(work).negated_if(negative),
                    None => value,
                })
            }
        }
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        if boundary.cmp(&Exact::ZERO) != self.sign() {
            return Some(self.sign());
        }
        let value = match self.negative_root {
            Some(_) => boundary.mul(boundary),
            None => boundary.clone(),
        };
        let order = self
            .root
            .compare(&Point::from_odds(&value.div(&self.scale)))?;
        Some(if self.sign().is_lt() {
            order.reverse()
        } else {
            order
        })
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.root.bit_size())
    }
}

/// `t^2 / df` is the odds at which the upper tail of shapes `1/2` and `df/2` is twice the lesser
/// tail of `t`. Here the probability is not a half.
pub(crate) fn student_quantile(df: f64, prob: f64, options: Options) -> Box<dyn Quantity> {
    let (lesser, complemented) = Level::new(Exact::from_f64(prob), options.log).lesser();
    let level = lesser.twice();
    let quantile = move |df: &Exact, slack| ScaledOdds {
        root: Root::new(Exact::HALF, half(df), level.clone(), true).with_slack(slack),
        scale: df.clone(),
        negative_root: Some(options.upper == complemented),
    };
    match finite(df) {
        Some(df) => Box::new(quantile(&df, Mag::ZERO)),
        None => Box::new(QuantileLimit {
            a: Exact::HALF,
            prob,
            finite: quantile,
        }),
    }
}

pub(crate) fn f_quantile(df1: f64, df2: f64, prob: f64, options: Options) -> Box<dyn Quantity> {
    let level = Level::new(Exact::from_f64(prob), options.log);
    let a = half(&Exact::from_f64(df1.min(df2)));
    if a == Exact::ONE
        && df1.max(df2).is_infinite()
        && options.log
        && options.upper == df1.is_finite()
    {
        // The exponential distribution again, or that of its reciprocal.
        let z = Exact::from_f64(-prob);
        return Box::new(Enclosure::Exact(if options.upper { z } else { z.recip() }));
    }
    let quantile = move |infinity: &Exact, slack| {
        let [df1, df2] = [df1, df2].map(|df| finite(df).unwrap_or_else(|| infinity.clone()));
        ScaledOdds {
            root: Root::new(half(&df1), half(&df2), level.clone(), options.upper).with_slack(slack),
            scale: df2.div(&df1),
            negative_root: None,
        }
    };
    if df1.is_finite() && df2.is_finite() {
        Box::new(quantile(&Exact::ZERO, Mag::ZERO))
    } else {
        Box::new(QuantileLimit {
            a,
            prob,
            finite: quantile,
        })
    }
}
