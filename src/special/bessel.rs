//! The Bessel functions J and Y of a whole order, for a positive argument.

use std::f64::consts::LN_2;

use dashu_int::IBig;

use super::nearness::Size::Smaller;
use super::nearness::{absolutely, beside, negligible_power, rough, side};
use crate::arith::bound::claim;
use crate::arith::constants::pi;
use crate::arith::hypergeometric::{Series, bits_of_cancellation, reaches};
use crate::arith::{Ball, Enclosure, Exact, Mag, Scaled, VANISHING, add_absolutely};
use crate::gamma::{euler, gamma_of, harmonic};

pub(crate) const MAX_ORDER: u64 = 1_000_000_000;
/// Up to this order, any argument is taken.
const MAX_FREE_ORDER: u64 = 50_000;
/// Past this order, `x^n / n!` has over 20,000 digits for every `x`, and is no rounding boundary.
const MAX_SHORT_ORDER: u64 = 256;
/// The bits of the factorial of that order.
const FACTORIAL_BITS: u64 = 1700;

/// Whether one of the two series loses at most some 80,000 bits.
pub(crate) fn is_within_reach(n: u64, x: &Exact) -> bool {
    let order = Exact::from_i64(n as i64);
    n <= MAX_FREE_ORDER
        || x.mul(x) <= order.mul(&Exact::from_i64(40_000))
        || x.mul(&Exact::from_i64(20_000)) >= order.mul(&order)
}

/// Hankel's expansion: `[J, Y]`, if it gives `prec` bits of their amplitude.
fn by_hankel(n: u64, x: &Exact, prec: u32) -> Option<[Ball; 2]> {
    let (order, size) = (n as f64, rough(x));
    reaches(2.0 * size - 2.0 * order, prec)?;
    // The terms rise to e^(n^2 / 2x), and the bound on the rest has the factor e^(n^2 / x).
    let work = prec + bits_of_cancellation(1.6 * order * order / size);
    let x = absolutely(x, work);
    let growth = Mag::from_u64(n * n + 1)
        .div(x.abs_lower())
        .exp_m1()
        .add(Mag::ONE);
    let reciprocal = x.recip(work).mul_2exp(-3);
    let (z, mu) = (&reciprocal.square(work).neg(), 4 * i128::from(n * n));
    let sum = |odd: i128| {
        let ratio = |k| {
            let j: i128 = 2 * k + odd;
            (
                (mu - (2 * j - 3).pow(2)) * (mu - (2 * j - 1).pow(2)),
                (j - 1) * j,
            )
        };
        let most = (size + order).min(1e8) as u64;
        let series = Series { z, ratio }.asymptotic(most, work)?;
        let rest = claim("Hankel's expansion", series.omitted.mul(growth).mul_2exp(1));
        Some(series.sum.widened(rest))
    };
    let p = sum(0)?;
    let q = sum(1)?.mul(&reciprocal, prec).mul_i64(mu as i64 - 1, prec);
    let lag = pi(prec).mul_i64((2 * n as i64 + 1) % 8, prec).mul_2exp(-2);
    let (sine, cosine) = add_absolutely(&x, &lag.neg(), prec).sin_cos(prec);
    let amplitude = x.mul(&pi(prec), prec).recip(prec).mul_2exp(1).sqrt(prec);
    let j = p.mul(&cosine, prec).sub(&q.mul(&sine, prec), prec);
    let y = p.mul(&sine, prec).add(&q.mul(&cosine, prec), prec);
    Some([j, y].map(|part| part.mul(&amplitude, prec)))
}

/// Debye's estimates of the logarithms of `I_n(x)`, which the power series' terms reach, and of
/// the size of `J_n(x)`, whose reciprocal is that of `Y_n(x)`.
fn ln_sizes(n: u64, x: &Exact) -> (f64, f64) {
    let (order, size) = (n as f64, rough(x));
    if n == 0 {
        return (size, 0.0);
    }
    let ln_size = |root: f64| root + order * (x.log2() * LN_2 - libm::log(order + root));
    let ln_j = match size < order {
        true => ln_size(libm::sqrt(order * order - size * size)),
        false => 0.0,
    };
    (ln_size(libm::hypot(order, size)), ln_j)
}

/// Whether `x^n` is so small that J is below, and Y beyond, every format.
fn is_out_of_range(n: u64, x: &Exact) -> bool {
    n as f64 * x.log2() < -1.1 * VANISHING as f64
}

/// `(x/2)^n / n!`.
pub(super) fn first_term(n: u64, half: &Ball, prec: u32) -> Ball {
    let factorial = gamma_of(&Exact::from_i64(n as i64 + 1), prec);
    Scaled::from(half.pow_u64(n, prec))
        .div(&factorial, prec)
        .value(prec)
}

/// For a tiny `x`, J is its rational first term less at most `x^2` of that.
fn j_near_zero(n: u64, x: &Exact, prec: u32) -> Option<Enclosure> {
    let share = negligible_power(x, 2, prec).filter(|_| n <= MAX_SHORT_ORDER)?;
    let most_bits = 2 * (u64::from(prec) + FACTORIAL_BITS);
    let power = x.mul_2exp(-1).checked_powi(n as i64, most_bits)?;
    let factorial = Exact::from_parts((1..=n).map(IBig::from).product(), 0);
    Some(beside(power.div(&factorial), Smaller, share))
}

/// The power series over its first term, where `z = -x^2 / 4`.
fn power_series(n: u64, z: &Ball) -> Series<'_, impl Fn(i128) -> (i128, i128)> {
    let ratio = move |k| (1, k * (i128::from(n) + k));
    Series { z, ratio }
}

/// `x / 2`, long enough for `prec` bits of its nth power.
fn half_of(n: u64, x: &Exact, prec: u32) -> Ball {
    x.to_ball(prec + (n + 1).ilog2()).mul_2exp(-1)
}

pub(crate) fn j(n: u64, x: &Exact, prec: u32) -> Enclosure {
    if is_out_of_range(n, x) {
        return Enclosure::underflow(side(false));
    }
    j_near_zero(n, x, prec).unwrap_or_else(|| {
        Enclosure::Ball(by_hankel(n, x, prec).map_or_else(
            || {
                let (ln_i, ln_j) = ln_sizes(n, x);
                let work = prec + bits_of_cancellation(ln_i - ln_j);
                let half = half_of(n, x, work);
                let sum = power_series(n, &half.square(work).neg()).convergent(work);
                sum.mul(&first_term(n, &half, prec), prec)
            },
            |[j, _]| j,
        ))
    })
}

/// The sum of `(n - 1 - k)! / k! (x/2)^(2k - n)` over `k < n`, where `first` is `(x/2)^n / n!`.
pub(super) fn singular_part(n: u64, z: &Ball, first: &Ball, prec: u32) -> Ball {
    if n == 0 {
        return Ball::zero();
    }
    let ratio = |k: i128| (1, (k * (i128::from(n) - k)).max(1));
    let series = Series { z, ratio };
    // The terms rise, fall and rise again, to the last: z^(n-1) / (n-1)!^2.
    let last = first
        .mul_i64(n as i64, 64)
        .square(64)
        .div(z, 64)
        .abs_upper();
    let sum = match last.mul_u64(n) < Mag::pow2(-i64::from(prec)) {
        true => series.asymptotic(n, prec + n.ilog2()).map(|early| {
            let rest = early.omitted.max(last).mul_u64(n - early.terms);
            early.sum.widened(claim("singular part of Y", rest))
        }),
        false => None,
    };
    let sum = sum.unwrap_or_else(|| series.finite(n, prec).sum);
    sum.div(&first.mul_i64(n as i64, prec), prec)
}

fn y_by_series(n: u64, x: &Exact, prec: u32) -> Ball {
    let (ln_i, ln_j) = ln_sizes(n, x);
    let work = prec + bits_of_cancellation(ln_i + ln_j);
    let half = half_of(n, x, work);
    let (z, first) = (half.square(work), first_term(n, &half, work));
    // Below the order, the regular part is small beside the singular one, and needs few bits.
    let bits = (f64::from(work) + (ln_i + ln_j).min(0.0)).max(64.0) as u32;
    let (sum, weighted) =
        power_series(n, &z.neg()).with_harmonic_weights(|k| 2 * k + i128::from(n), bits);
    let logarithm = half.ln(bits).add(&euler(bits), bits).mul_2exp(1);
    let regular = logarithm
        .sub(&harmonic(n, bits), bits)
        .mul(&sum, bits)
        .sub(&weighted, bits);
    let singular = singular_part(n, &z, &first, work);
    regular
        .mul(&first, bits)
        .sub(&singular, prec)
        .div(&pi(prec), prec)
}

pub(crate) fn y(n: u64, x: &Exact, prec: u32) -> Enclosure {
    if is_out_of_range(n, x) {
        return Enclosure::Huge { negative: true };
    }
    Enclosure::Ball(by_hankel(n, x, prec).map_or_else(|| y_by_series(n, x, prec), |[_, y]| y))
}
