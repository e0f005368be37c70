//! Bernoulli numbers from `|B_n| = 2 n! zeta(n) / (2 pi)^n`.
//!
//! Where the numerator is shorter than the precision asked for, it is found as an integer: the
//! denominator is known (von Staudt and Clausen), and the zeta series then stays short.

use std::f64::consts::{LOG2_E, TAU};

use dashu_int::IBig;

use super::ratio::Ratio;
use crate::arith::bound::claim;
use crate::arith::constants::pi;
use crate::arith::{Ball, Mag};

/// The product of the primes `p` for which `p - 1` divides the even number `n`.
fn denominator(n: u64) -> Ball {
    let is_prime = |p: &u64| (2..=p.isqrt()).all(|d| !p.is_multiple_of(d));
    let divisors = (1..=n.isqrt())
        .filter(|&d| n.is_multiple_of(d))
        .flat_map(|d| [Some(d), (d * d != n).then_some(n / d)]);
    Ball::from_parts(
        divisors
            .flatten()
            .map(|d| d + 1)
            .filter(is_prime)
            .map(IBig::from)
            .product(),
        0,
    )
}

/// A relative precision that tells the numerator of `B_n` from the next integer.
fn numerator_bits(n: u64, denominator: &Ball) -> u32 {
    let n = n as f64;
    (libm::lgamma(n + 1.0) * LOG2_E - n * libm::log2(TAU) + denominator.log2() + 7.0) as u32
}

/// The one integer in a ball that holds one, if the ball is narrow enough to tell.
fn pinned(ball: Ball) -> Ball {
    if ball.rad() >= Mag::pow2(-1) {
        return ball;
    }
    let (twice, exponent) = ball.mul_2exp(1).mid_parts();
    let twice = if exponent < 0 {
        twice >> -exponent as usize
    } else {
        twice << exponent as usize
    };
    Ball::from_parts((twice + 1u8) >> 1usize, 0)
}

/// The last odd `j` that `zeta(n)` needs for `bits` bits.
fn last_odd(n: u64, bits: u32) -> u64 {
    libm::exp2(f64::from(bits) / (n - 1) as f64) as u64 | 1
}

/// The precision that `j^-n` needs in a sum of `bits` bits.
fn power_bits(j: u64, n: u64, bits: u32) -> u32 {
    (f64::from(bits) + 32.0 - n as f64 * libm::log2(j as f64)).max(64.0) as u32
}

/// `zeta(n)` from `j^-n` for `j = 3, 5, 7, ...`.
fn zeta(n: u64, powers: &[Ball], bits: u32) -> Ball {
    let work = bits + 16;
    let mut sum = Ball::zero();
    for power in powers.iter().rev() {
        sum = sum.add(power, (i64::from(work) + power.exponent()).max(64) as u32);
    }
    // The odd terms from j >= 3 on sum to less than j^-n + j^(1-n) / (2 (n - 1)) < j^(1-n).
    let next = 2 * powers.len() as u64 + 3;
    let rest = Mag::ONE.div(Mag::from_parts_lower(next, 0)).pow_u64(n - 1);
    sum = sum.add_i64(1, work).widened(claim("zeta series", rest));
    // The even terms come from 1 / (1 - y) = (1 + y)(1 + y^2)(1 + y^4)..., with y = 2^-n.
    let mut shift = n as i64;
    while shift < i64::from(work) {
        sum = sum.add(&sum.mul_2exp(-shift), work);
        shift *= 2;
    }
    sum.widened(Mag::pow2(2 - shift))
}

fn odd_power(j: u64, n: u64, prec: u32) -> Ball {
    Ball::from_u64(j).pow_u64(n, prec).recip(prec)
}

fn factorial(n: u64, prec: u32) -> Ball {
    Ratio::from_ball(Ball::one()).rising(n, prec)
}

/// `2 zeta(n) / (2 pi)^n` to `bits` bits.
pub(super) fn over_factorial(n: u64, bits: u32) -> Ball {
    let work = bits + 8 + n.ilog2();
    let powers: Vec<_> = (3..=last_odd(n, bits))
        .step_by(2)
        .map(|j| odd_power(j, n, power_bits(j, n, bits)))
        .collect();
    zeta(n, &powers, bits)
        .mul_2exp(1)
        .div(&pi(work).mul_2exp(1).pow_u64(n, work), work)
}

/// The numerator and denominator of `|B_n|`.
pub(super) fn fraction(n: u64) -> (Ball, Ball) {
    let denominator = denominator(n);
    let bits = numerator_bits(n, &denominator);
    let work = bits + 16;
    let size = over_factorial(n, bits).mul(&factorial(n, work), work);
    (pinned(size.mul(&denominator, work)), denominator)
}

/// `B_2k / (2k)!` to `precision(k)` bits, for `k` from `count` down to 1: the order of Horner's rule.
///
/// In this order each power in the zeta series comes from the one before by a short product.
pub(super) fn descending(count: u64, precision: impl Fn(u64) -> u32) -> impl Iterator<Item = Ball> {
    let bits: Vec<u32> = (1..=count)
        .map(|k| precision(k).min(numerator_bits(2 * k, &denominator(2 * k))))
        .collect();
    let longest = bits.iter().max().unwrap_or(&0) + 64;
    let full = (1..=count).map(&precision).max().unwrap_or(0) + 64;
    let step = pi(longest).mul_2exp(1).square(longest);
    let mut scale = step.pow_u64(count, longest).recip(longest).mul_2exp(1);
    let mut factorial = factorial(2 * count, full);
    let mut reciprocal = factorial.recip(full);
    let (mut powers, mut power_precisions) = (Vec::new(), Vec::new());
    (1..=count).rev().map(move |k| {
        let (n, own_bits) = (2 * k, bits[k as usize - 1]);
        let needed = last_odd(n, own_bits) as usize / 2;
        powers.truncate(needed);
        power_precisions.truncate(needed);
        for j in (2 * powers.len() as u64 + 3..)
            .step_by(2)
            .take(needed - powers.len())
        {
            let prec = (1..=k)
                .zip(&bits)
                .map(|(k, &bits)| power_bits(j, 2 * k, bits))
                .max()
                .unwrap_or(64);
            powers.push(odd_power(j, n, prec));
            power_precisions.push(prec);
        }
        let work = own_bits + 16;
        let mut value = zeta(n, &powers, own_bits).mul(&scale, work);
        if own_bits < precision(k) {
            let denominator = denominator(n);
            let numerator = pinned(value.mul(&factorial, work).mul(&denominator, work));
            value = numerator
                .mul(&reciprocal, precision(k) + 2)
                .div(&denominator, precision(k) + 2);
        }
        for ((power, &prec), j) in powers
            .iter_mut()
            .zip(&power_precisions)
            .zip((3..).step_by(2))
        {
            *power = power.mul_i64(j * j, prec);
        }
        let pair = (n * (n - 1)) as i64;
        scale = scale.mul(&step, longest);
        factorial = factorial.div_i64(pair, longest);
        reciprocal = reciprocal.mul_i64(pair, full);
        value.negated_if(k % 2 == 0)
    })
}
