//! The error function and its complements: a power series, or far out an asymptotic one.

use std::f64::consts::{LN_2, LOG2_E};

use super::ball::{ComplexBall, ExactComplex};
use super::elementary::exp;
use super::sparse::Precision;
use crate::arith::bound::claim;
use crate::arith::{Ball, Mag};

/// `erfc z = whole + rest`, where the rest is still to be multiplied by `e^(-z^2)` if it `is_scaled`.
/// The whole number stands apart because a part of the value may be a hair from it.
struct Complement {
    z: ComplexBall,
    whole: i64,
    rest: ComplexBall,
    is_scaled: bool,
}

impl Complement {
    fn new(z: &ExactComplex, precision: Precision) -> Self {
        let (bits, is_left) = (precision.bits, z.re.is_negative());
        let at = |guard| z.at(precision.plus(guard));
        let ball = at(2 * z.integer_bits());
        let (whole, rest, is_scaled) = match asymptotic(&ball.clone().negated_if(is_left), bits) {
            Some((whole, rest)) if is_left => (2 - whole, rest.negated_if(true), true),
            Some((whole, rest)) => (whole, rest, true),
            None => (1, power_series(z, bits).negated_if(true), false),
        };
        Self {
            z: ball,
            whole,
            rest,
            is_scaled,
        }
    }

    fn less(self, n: i64) -> ComplexBall {
        let rest = match self.is_scaled {
            true => &self.rest * &exp(self.z.square().negated_if(true)),
            false => self.rest,
        };
        rest.plus(&self.z.re.whole(self.whole - n))
    }
}

pub(crate) fn erf(z: &ExactComplex, precision: Precision) -> ComplexBall {
    Complement::new(z, precision).less(1).negated_if(true)
}

pub(crate) fn erfc(z: &ExactComplex, precision: Precision) -> ComplexBall {
    Complement::new(z, precision).less(0)
}

pub(crate) fn erfc_scaled(z: &ExactComplex, precision: Precision) -> ComplexBall {
    let complement = Complement::new(z, precision);
    if complement.is_scaled && complement.whole == 0 {
        return complement.rest;
    }
    let scale = exp(complement.z.square());
    match complement.is_scaled {
        true => &scale.map(|part| part * complement.whole) + &complement.rest,
        false => &scale * &complement.less(0),
    }
}

/// The first `count` terms of the series that begins with 1, and whose term `k` is the one before
/// times `w` and the fraction `ratio(k)`. Rectangular splitting leaves few long products.
fn sum(w: &ComplexBall, count: i64, ratio: impl Fn(i64) -> (i64, i64)) -> ComplexBall {
    let width = count.isqrt().max(1);
    let mut powers = vec![w.whole(1), w.clone()];
    for k in 2..=width as usize {
        powers.push(&powers[k / 2] * &powers[k - k / 2]);
    }
    (0..count).rev().fold(w.whole(0), |sum, k| {
        let (above, below) = ratio(k + 1);
        let shrunk = sum.map(|part| &(part * above) / below);
        let sum = &shrunk + &powers[(k % width) as usize];
        match k % width == 0 && k > 0 {
            true => &sum * &powers[width as usize],
            false => sum,
        }
    })
}

/// The bits that `sum` loses, mostly as its products in a row widen the rectangle.
fn lost_bits(count: i64) -> u32 {
    (count.isqrt() / 2) as u32 + 2 * count.ilog2()
}

/// erf z, for a z too small for the asymptotic series.
fn power_series(z: &ExactComplex, bits: u32) -> ComplexBall {
    let rough = z.at(Precision::plain(64));
    let (x, size) = (rough.re.ball().to_f64(), rough.norm().ball().abs_upper());
    // The terms reach e^(x^2 + y^2), and a part of the value may be as small as e^(y^2 - x^2).
    let bits = bits + (2.0 * LOG2_E * x * x) as u32 + size.exponent().max(0) as u32;
    let ratio = |k: i64| (2 * k - 1, k * (2 * k + 1));
    let (mut count, mut omitted, mut largest) = (0, Mag::ONE, Mag::ONE);
    while omitted > largest.mul_2exp(-i64::from(bits))
        || size.mul_2exp(1) > Mag::from_u64(count as u64 + 1)
    {
        count += 1;
        let (above, below) = ratio(count);
        omitted = omitted.mul(size).mul_u64(above as u64);
        omitted = omitted.div(Mag::from_parts_lower(below as u64, 0));
        largest = largest.max(omitted);
    }
    let z = z.at(Precision::plain(bits + lost_bits(count)));
    let w = z.square().negated_if(true);
    // The terms left out at least halve, and |Im w^k| is at most k |Im w| |w|^(k - 1).
    let error = claim("complex erf series", omitted.mul_2exp(1));
    let tilt = w.im.ball().abs_upper().mul_u64(count as u64 + 1);
    let of_im = match tilt.is_zero() {
        true => Mag::ZERO,
        false => error.mul(tilt.div(size).min(Mag::ONE)),
    };
    let series = sum(&w, count, ratio).widened(error, of_im);
    (&z * &series).times(&(z.re.whole(2) / &z.re.pi().sqrt()))
}

/// `(n, a)` with `erfc z = n + e^(-z^2) a`, for a z that is not in the left half plane, if the series
/// reaches the precision. Beside the imaginary axis n is 1, so that a is imaginary on it.
fn asymptotic(z: &ComplexBall, bits: u32) -> Option<(i64, ComplexBall)> {
    let (x, y) = (z.re.ball(), z.im.ball());
    if libm::hypot(x.to_f64(), y.to_f64()) < libm::sqrt(f64::from(bits) * LN_2) {
        return None;
    }
    let hugs = |axis: &Ball, other: &Ball| other.abs_upper() <= axis.abs_lower().mul_2exp(-6);
    let (is_flat, is_steep) = (hugs(&x, &y), hugs(&y, &x));
    let radius = match (is_flat, is_steep) {
        (true, _) => x.abs_lower(),
        (_, true) => y.abs_lower(),
        _ => z.rough_abs().abs_lower(),
    };
    let square = Ball::from_mag(radius).square(128);
    let fall = square.mul_2exp(1).abs_lower();
    // The remainder is below 2 radius^2 times the first term left out.
    let (mut count, mut error) = (0, radius.mul_2exp(1));
    while count < 2 || error.mul(radius.pow_u64(4)) > Mag::pow2(-i64::from(bits)) {
        count += 1;
        let growth = Mag::from_u64(2 * count as u64 - 1);
        if growth > fall {
            return None;
        }
        error = error.mul(growth).div(fall);
    }
    if is_steep {
        let least = square.mul(&Ball::from_f64(-0.999), 128);
        error = error.add(least.exp(64).abs_upper());
    }
    let error = claim("asymptotic complex erfc", error);
    let across = |part: &Ball| error.mul(part.abs_upper().mul(radius).mul_2exp(2).min(Mag::ONE));
    let reciprocal = z.plain(bits + lost_bits(count)).recip();
    let w = reciprocal.square().map(|part| -part.mul_2exp(-1));
    let series = &reciprocal * &sum(&w, count, |k| (2 * k - 1, 1));
    let root = w.re.pi().sqrt();
    let rest = series.map(|part| part / &root).widened(
        if is_steep { across(&x) } else { error },
        if is_flat { across(&y) } else { error },
    );
    Some((is_steep.into(), rest))
}
