//! The power series of the lower tail and the asymptotic series of the upper, over `x^a e^-x`.

use super::Arguments;
use crate::arith::bound::claim;
use crate::arith::hypergeometric::{Series, sum_with_long_ratios};
use crate::arith::{Ball, Exact, Mag};
use crate::gamma::function::rising;
use crate::gamma::ratio::Ratio;
use crate::gamma::series::{over_positive, partial_sum};

/// Terms are counted in runs of this many, to spare logarithms.
const RUN: u64 = 4;
/// Above this precision, it pays to give the small terms of a series fewer bits.
const TAPERED_BITS: u32 = 512;

/// `log2 |a + direction k|` summed over each run of `k = 1, 2, ...`, with the last `k` of the run.
fn runs(args: &Arguments, direction: f64) -> impl Iterator<Item = (u64, f64)> {
    let log2_unit = args.a.log2().max(0.0);
    let step = direction * libm::exp2(-log2_unit);
    let a = if log2_unit > 0.0 {
        1.0
    } else {
        libm::exp2(args.a.log2())
    } * if args.a.is_negative() { -1.0 } else { 1.0 };
    (0..).map(move |run| {
        let ks = run * RUN + 1..=(run + 1) * RUN;
        let product: f64 = ks
            .map(|k| (a + step * k as f64).abs().max(step.abs() / 2.0))
            .product();
        (
            (run + 1) * RUN,
            libm::log2(product) + RUN as f64 * log2_unit,
        )
    })
}

/// How many terms of the power series give `prec` bits of its largest, if `limit` do.
pub(super) fn power_terms(args: &Arguments, prec: u32, limit: u64) -> Option<u64> {
    let log2_x = RUN as f64 * args.x.log2();
    let least = if args.gap.is_positive() {
        libm::exp2(args.gap.log2()) + 1.0
    } else {
        0.0
    };
    let mut below_largest = 0.0f64;
    runs(args, 1.0)
        .take_while(|&(k, _)| k <= limit)
        .find_map(|(k, log2_divisor)| {
            below_largest = (below_largest + log2_divisor - log2_x).max(0.0);
            (below_largest > f64::from(prec + 4) && k as f64 > least).then_some(k)
        })
}

/// Whether products with `x` are so long that a series in it is best split into rectangles.
pub(crate) fn is_long(x: &Exact) -> bool {
    x.bit_size() > 256
}

/// `Ein(x)` for either sign, within about `2^-prec` of the largest term of its series.
pub(crate) fn ein_of_ball(x: &Ball, prec: u32) -> Ball {
    let (z, ratio) = (&x.neg(), |k| (k, (k + 1) * (k + 1)));
    Series { z, ratio }.convergent(prec).mul(x, prec)
}

/// `a` as a quotient of two words, if it is one and `x` is long.
fn short_shape(args: &Arguments) -> Option<(i128, i128)> {
    let (num, den) = (is_long(args.x) && args.a.bit_size() <= 128).then(|| args.a.to_ratio())?;
    Some((
        i64::try_from(num).ok()?.into(),
        i64::try_from(den).ok()?.into(),
    ))
}

/// The sum of `x^k / (a)_(k+1)` for `k <= n`, and a bound on `x` times its last term.
fn power_sum(args: &Arguments, n: u64, work: u32) -> (Ball, Mag) {
    let a = Ratio::new(args.a, work);
    let (sum, next) = if let Some((num, den)) = short_shape(args) {
        let z = &args.x.to_ball(work).mul_i64(den as i64, work);
        // With this last divisor, the first term left out is x times the one before.
        let ratio = |k| (1, if k > n.into() { den } else { num + k * den });
        let series = Series { z, ratio }.finite(n + 1, work);
        (series.sum, series.omitted)
    } else if is_long(args.a) && work > TAPERED_BITS {
        let (a, x) = (a.plus(0, work), args.x.to_ball(work));
        let ratio = |k: i64, prec| (x.round(prec), a.add_i64(k, prec));
        let (sum, last) = sum_with_long_ratios(n, work, ratio);
        (sum, last.mul(x.abs_upper()))
    } else {
        let x = Ratio::new(args.x, work);
        let above = x.num.mul(&a.den, work);
        let below = Ratio {
            num: a.num.mul(&x.den, work),
            den: a.den.mul(&x.den, work),
        };
        let (sum, last) = partial_sum(n, work, |k| (above.clone(), below.numerator_at(k, work)));
        (sum, last.abs_upper().mul(x.plus(0, 64).abs_upper()))
    };
    let a = a.plus(0, work);
    (sum.div(&a, work), next.div(a.abs_lower()))
}

/// The lower tail from `n + 1` terms, continued to a negative `a` that is no integer.
pub(super) fn power_series(args: &Arguments, n: u64, prec: u32) -> Ball {
    let (sum, next) = power_sum(args, n, prec + (n + 1).ilog2());
    // The ratios fall from x / (a + n + 1) on, so a geometric series bounds the rest.
    let room = args.gap.to_ball(64).neg().add_i64(n as i64 + 1, 64);
    sum.widened(claim("power series", over_positive(next, &room)))
}

/// How many steps of the recurrence toward zero give `prec` bits for a negative `a`, if `limit` do.
pub(super) fn recurrence_terms(args: &Arguments, prec: u32, limit: u64) -> Option<u64> {
    let log2_x = RUN as f64 * args.x.log2();
    let room = libm::exp2(args.a.log2()) - 2.0;
    let mut log2_term = 0.0;
    runs(args, 1.0)
        .take_while(|&(k, log2_divisor)| k <= limit && (k as f64) < room && log2_divisor > log2_x)
        .find_map(|(k, log2_divisor)| {
            log2_term += log2_x - log2_divisor;
            (log2_term < -f64::from(prec + 4)).then_some(k)
        })
}

/// The upper tail from `n + 1` steps of `a Gamma(a, x) = Gamma(a + 1, x) - x^a e^-x`, for `a + n < 0`.
pub(super) fn recurrence(args: &Arguments, n: u64, prec: u32) -> Ball {
    let (sum, next) = power_sum(args, n, prec + (n + 1).ilog2());
    // What is left is Gamma(b, x) / (a)_(n+1) for b = a + n + 1, bounded as in the asymptotic series.
    let room = args.gap.to_ball(64).add_i64(-(n as i64) - 1, 64);
    let rest = over_positive(next, &room);
    sum.neg().widened(claim("upward recurrence", rest))
}

/// For `a = -n < 0`: `(sum, weight)` with `Gamma(a, x) = weight x^a Gamma(0, x) - sum x^a e^-x`.
pub(super) fn recurrence_to_zero(args: &Arguments, n: u64, prec: u32) -> (Ball, Ball) {
    let power = args.x.to_ball(prec).neg().pow_u64(n, prec);
    let weight = power.div(&rising(&Ball::one(), n, prec), prec);
    (power_sum(args, n - 1, prec).0, weight)
}

/// How many terms of the asymptotic series give `prec` bits, if it gets there within `limit`.
pub(super) fn asymptotic_terms(args: &Arguments, prec: u32, limit: u64) -> Option<u64> {
    if let Some(a @ 1..) = args.a.to_i64()
        && a as u64 <= u64::from(prec / 8)
    {
        return Some(a as u64 - 1);
    }
    let log2_x = RUN as f64 * args.x.log2();
    let mut log2_term = 0.0;
    for (k, log2_factor) in runs(args, -1.0).take_while(|&(k, _)| k <= limit) {
        log2_term += log2_factor - log2_x;
        if log2_term < -f64::from(prec + 4) {
            return Some(k);
        }
        if log2_factor > log2_x {
            break;
        }
    }
    args.a
        .to_i64()
        .filter(|&a| a > 0 && a as u64 <= limit)
        .map(|a| a as u64 - 1)
}

/// The upper tail from `n + 1` terms of `sum (a - 1) ... (a - k) / x^(k+1)`, for `x > a`.
pub(super) fn asymptotic_series(args: &Arguments, n: u64, prec: u32) -> Ball {
    let work = prec + (n + 1).ilog2();
    let x = Ratio::new(args.x, work);
    let (sum, last_times_b) = if let Some((num, den)) = short_shape(args) {
        let z = &x.plus(0, work).mul_i64(den as i64, work).recip(work);
        let ratio = |k| (num - k * den, 1);
        let series = Series { z, ratio }.finite(n + 1, work);
        (series.sum, series.omitted.mul(x.plus(0, 64).abs_upper()))
    } else if is_long(args.a) && work > TAPERED_BITS {
        let (a, x) = (args.a.to_ball(work), x.plus(0, work));
        let ratio = |k: i64, prec| (a.add_i64(-k, prec), x.round(prec));
        let (sum, last) = sum_with_long_ratios(n, work, ratio);
        (sum, last.mul(ratio(n as i64 + 1, 64).0.abs_upper()))
    } else {
        let opposite = Ratio::new(&args.a.neg(), work);
        let above = Ratio {
            num: opposite.num.mul(&x.den, work),
            den: opposite.den.mul(&x.den, work),
        };
        let below = x.num.mul(&opposite.den, work).neg();
        let (sum, last) = partial_sum(n, work, |k| (above.numerator_at(k, work), below.clone()));
        (
            sum,
            last.abs_upper().mul(opposite.plus(n + 1, work).abs_upper()),
        )
    };
    // What is left is (a - 1) ... (b) Gamma(b, x) for b = a - n - 1, and Gamma(b, x) <= x^b e^-x / (x - b).
    let room = args.gap.to_ball(64).add_i64(n as i64 + 1, 64);
    let rest = over_positive(last_times_b, &room);
    sum.widened(claim("asymptotic series", rest))
        .div(&x.plus(0, work), prec)
}
