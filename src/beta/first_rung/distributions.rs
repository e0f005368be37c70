//! The t and F distributions, whose x is never rounded to a double
//! (`docs/proofs/first-rung.md`, section 9).

use super::cdf::{self, of_negated};
use super::point::Point;
use super::quantile;
use super::tail::{self, Plan, Shape};
use crate::options::Options;
use crate::pairs::enclosure::{Enclosure, Scaled};
use crate::pairs::lanes::{Job, Lanes, Machine, Mask, two_to};
use crate::pairs::{Dd, ROUNDOFF};

/// A distribution, with its degrees of freedom.
#[derive(Clone, Copy)]
pub(crate) enum Law {
    Student(f64),
    Fisher(f64, f64),
}

impl Law {
    /// The beta distribution behind it, if products of the arguments will be exact.
    #[inline(always)]
    fn parameters<V: Lanes>(self) -> Option<[V; 2]> {
        let (first, second) = match self {
            Self::Student(df) => (df, 1.0),
            Self::Fisher(df1, df2) => (df1, df2),
        };
        let range = two_to(-100)..two_to(100);
        let halves = [V::splat(first * 0.5), V::splat(second * 0.5)];
        (range.contains(&first) && range.contains(&second)).then_some(halves)
    }
}

/// The point at which x : y : lambda is as these three.
#[inline(always)]
fn point<V: Machine>(a: V, b: V, proportions: [Dd<V>; 3]) -> Point<V> {
    let inverse = (proportions[0] + proportions[1]).reciprocal();
    let [x, y, lambda] = Dd::<V>::split((Dd::join(proportions) * Dd::join([inverse; 3])).tidy());
    Point {
        a,
        b,
        x,
        y,
        lambda,
        lambda_error: V::splat(0.0),
    }
}

/// The rounded tail at `argument`, or NaN.
pub(super) struct Cdf {
    pub law: Law,
    pub argument: f64,
    pub options: Options,
    pub care: f64,
}

impl Job for Cdf {
    type Output = f64;

    #[inline(always)]
    fn on<V: Machine>(self) -> f64 {
        let Self {
            law,
            argument,
            options,
            care,
        } = self;
        let care = V::splat(care);
        let (Some([a, b]), true) = (
            law.parameters::<V>(),
            (two_to(-300)..two_to(300)).contains(&argument.abs()),
        ) else {
            return f64::NAN;
        };
        let value = V::splat(argument);
        let result = match law {
            Law::Student(_) => {
                let square = Dd::product(value, value);
                let lambda = (square + -1.0).tidy() * a;
                let point = point(a, b, [Dd::of(a + a), square, lambda]);
                let holds_zero = value.above(0.0) ^ V::Mask::splat(options.upper);
                student(&point, holds_zero, options, care)
            }
            Law::Fisher(..) if argument > 0.0 => {
                let lambda = Dd::sum(V::splat(1.0), -value) * Dd::product(a, b);
                let point = point(a, b, [Dd::product(a, value), Dd::of(b), lambda]);
                cdf::rounded(&point, None, options, care)
            }
            Law::Fisher(..) => return f64::NAN,
        };
        result.first()
    }
}

/// Half the lower tail at the point, or one minus that if the wanted tail `holds_zero`.
#[inline(always)]
fn student<V: Machine>(point: &Point<V>, holds_zero: V::Mask, options: Options, care: V) -> V {
    let needs_lower = !holds_zero | V::Mask::splat(options.log);
    let plan = Plan::new(point, needs_lower, V::Mask::splat(false));
    let mut tail = tail::evaluate(point, &plan, None, care);
    if !options.log {
        let mut half = tail.enclosure.value(tail.upper);
        half.exponent = half.exponent - 1.0;
        return half.complement_where(holds_zero).round(options.rounding);
    }
    if tail.upper.any() {
        let lower = tail.enclosure.value(tail.upper);
        let factor = lower.value.tidy();
        tail.enclosure = Enclosure {
            log_scale: Dd::of(V::splat(0.0)),
            factor,
            error: lower.error / factor.hi.at_least(0.0),
        };
    }
    tail.enclosure.factor = tail.enclosure.factor.scaled(V::splat(0.5));
    -tail
        .enclosure
        .minus_log(holds_zero)
        .round(of_negated(options.rounding))
}

/// The rounded quantile, or NaN.
pub(super) struct Quantile {
    pub law: Law,
    pub prob: f64,
    pub options: Options,
    pub care: f64,
}

impl Job for Quantile {
    type Output = f64;

    #[inline(always)]
    fn on<V: Machine>(self) -> f64 {
        let Self {
            law,
            prob,
            options,
            care,
        } = self;
        let Some([a, b]) = law.parameters::<V>() else {
            return f64::NAN;
        };
        let (beta_prob, beta_options) = match law {
            Law::Student(_) if options.log => return f64::NAN,
            Law::Student(_) => (2.0 * prob.min(1.0 - prob), Options::new()),
            Law::Fisher(..) => (prob, options),
        };
        let root = quantile::root(
            a,
            b,
            V::splat(beta_prob),
            &Shape::new(a, b),
            beta_options,
            V::splat(care),
        );
        let scaled = root.distance.scaled();
        let (near, error) = scaled.multiplied_out();
        let far = (-near + 1.0).normalized();
        let error = error / (near.hi * far.hi).at_least(0.0) + ROUNDOFF;
        let (x, y) = (
            Dd::select(root.high, far, near),
            Dd::select(root.high, near, far),
        );

        let (value, negative) = match law {
            Law::Student(_) => (
                (y * (a + a) * x.reciprocal()).sqrt(),
                (prob < 0.5) != options.upper,
            ),
            Law::Fisher(..) => (x * b * (y * a).reciprocal(), false),
        };
        let magnitude =
            Scaled::plain(value, value.hi * error).unless(scaled.exponent.below(-200.0));
        if negative {
            -magnitude.round(of_negated(options.rounding)).first()
        } else {
            magnitude.round(options.rounding).first()
        }
    }
}
