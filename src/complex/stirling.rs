//! The gamma function in the right half plane, by Stirling's series at a shifted argument.

use std::f64::consts::TAU;

use super::ball::ComplexBall;
use super::elementary::ln;
use crate::arith::bound::claim;
use crate::arith::constants::ln_sqrt_2pi;
use crate::arith::{Ball, Mag};
use crate::gamma::coefficients::{most_terms, series_threshold, with_bernoulli_descending};

/// `Gamma(z) = e^log / divisor`, where the divisor is `z (z + 1) ... (z + shift - 1)`.
pub(super) struct Shifted {
    pub(super) log: ComplexBall,
    pub(super) divisor: ComplexBall,
    z: (f64, f64),
    shift: i64,
}

impl Shifted {
    /// The logarithm is within about `2^-bits`, if `z` has the bits that its size takes besides.
    pub(super) fn new(z: &ComplexBall, bits: u32) -> Self {
        let z = z.plain(z.re.precision.bits);
        let (x, y) = (z.re.ball().to_f64(), z.im.ball().to_f64());
        // From this real part on, |z| (|z| + x) / 2 passes the square of the threshold.
        let square = 2.0 * series_threshold(bits).powi(2);
        let shift = match y * y < square {
            true => (square - y * y) / libm::sqrt(2.0 * square - y * y) + 1.0 - x,
            false => 0.0,
        };
        let shift = 2 * libm::ceil(shift.max(0.0) / 2.0) as i64;
        let far = z.clone().plus(&z.re.whole(shift));
        let less_half = far.clone().plus(&z.re.like(Ball::from_f64(-0.5)));
        let leading = &(&less_half * &ln(far.clone())) - &far;
        let constant = z.re.like(ln_sqrt_2pi(bits));
        Self {
            log: &leading.plus(&constant) + &series(&far, bits),
            divisor: rising(&z.plain(bits + 8), shift),
            z: (x, y),
            shift,
        }
    }

    /// The branch that is real on the positive axis. The divisor's angle is the sum of its factors',
    /// which doubles give to within half a turn.
    pub(super) fn ln_gamma(&self) -> ComplexBall {
        let (x, y) = self.z;
        let angle: f64 = (0..self.shift).map(|k| libm::atan2(y, x + k as f64)).sum();
        // Half a turn takes the divisor away from the logarithm's cut.
        let is_left = self.divisor.re.seems_negative();
        let log = ln(self.divisor.clone().negated_if(is_left));
        let turns = (angle - log.im.ball().to_f64()) / TAU - f64::from(is_left) / 2.0;
        let half_turns = 2 * libm::round(turns) as i64 + i64::from(is_left);
        let im = &log.im.pi() * half_turns + &log.im;
        &self.log - &ComplexBall::new(log.re, im)
    }
}

/// `z (z + 1) ... (z + n - 1)` for an even `n`. Factors from both ends pair up to `c + k (n - 1 - k)`,
/// and two such pairs need only the square of `c`.
fn rising(z: &ComplexBall, n: i64) -> ComplexBall {
    let c = z * &z.clone().plus(&z.re.whole(n - 1));
    let square = c.square();
    let offset = |k: i64| z.re.whole(k * (n - 1 - k));
    let four_factors = |index: i64| {
        let (a, b) = (offset(2 * index), offset(2 * index + 1));
        match 2 * index + 1 < n / 2 {
            true => (&square + &c.times(&(&a + &b))).plus(&(a * &b)),
            false => c.clone().plus(&a),
        }
    };
    match n {
        0 => z.whole(1),
        _ => product(0, (n + 2) / 4, &four_factors),
    }
}

/// By halves, since every product in a row widens the rectangle.
fn product(from: i64, to: i64, factor: &impl Fn(i64) -> ComplexBall) -> ComplexBall {
    if to - from == 1 {
        return factor(from);
    }
    let middle = from.midpoint(to);
    &product(from, middle, factor) * &product(middle, to, factor)
}

/// `ln Gamma(z)` less the leading terms of Stirling's formula.
fn series(z: &ComplexBall, bits: u32) -> ComplexBall {
    let (x, height) = (z.re.ball().round(64), z.im.ball().abs_upper());
    // Near the real axis the bound is taken on discs, which bounds the derivative too.
    let is_low = height < Mag::ONE;
    let modulus = match is_low {
        true => x.add_i64(-1, 64),
        false => z.rough_abs(),
    };
    let real = if is_low { &modulus } else { &x };
    let fall = modulus.mul(&modulus.add(real, 64), 64).mul_2exp(-1);
    let fall = fall.abs_lower();
    let mut omitted = modulus.abs_upper().mul(Mag::from_parts(11, -7)).div(fall);
    let mut precisions = Vec::new();
    let growth = |k: usize| (2 * k * (2 * k - 1)) as u64;
    while omitted > Mag::pow2(-i64::from(bits)) && precisions.len() < most_terms(bits) {
        // Each step of Horner's rule may widen the rectangle by half a bit.
        let needed = i64::from(bits) + 8 + omitted.exponent() + precisions.len() as i64 / 2;
        precisions.push(needed.min(bits.into()) as u32);
        omitted = omitted.mul_u64(growth(precisions.len()));
        omitted = omitted.div(fall).div(Mag::from_parts_lower(39, 0));
    }
    let reciprocal = z.plain(bits).recip();
    let (square, mut sum) = (reciprocal.square(), reciprocal.whole(0));
    with_bernoulli_descending(&precisions, bits, |k, coefficient| {
        let product = &sum.clone().with_bits(precisions[k - 1]) * &square;
        let grown = product.map(|part| part * growth(k) as i64);
        sum = grown.plus(&square.re.like(coefficient.clone()));
    });
    let error = claim("complex Stirling", omitted);
    let of_im = if is_low { error.mul(height) } else { error };
    (&reciprocal * &sum).widened(error, of_im)
}
