//! The gamma function and its logarithm in the whole plane.

use dashu_int::IBig;

use super::ball::{ComplexBall, ExactComplex};
use super::elementary::{exp, ln};
use super::sparse::{Precision, Sparse};
use super::stirling::Shifted;
use crate::arith::bound::claim;
use crate::arith::{Ball, Exact, extra_bits};
use crate::gamma::coefficients::zeta_or_euler;

/// The argument, with the bits that z ln z has before the point, after any shift.
fn argument(z: &ExactComplex, precision: Precision) -> ComplexBall {
    let size = z.integer_bits().max(precision.bits.ilog2());
    z.at(precision.plus(size + size.ilog2() + 2))
}

pub(crate) fn gamma(z: &ExactComplex, precision: Precision) -> ComplexBall {
    gamma_of(argument(z, precision), precision.bits)
}

pub(crate) fn factorial(z: &ExactComplex, precision: Precision) -> ComplexBall {
    let z = argument(z, precision);
    let one = z.re.whole(1);
    gamma_of(z.plus(&one), precision.bits)
}

fn gamma_of(z: ComplexBall, bits: u32) -> ComplexBall {
    if let Some(near) = NearWhole::new(&z, bits) {
        return near.gamma();
    }
    if !z.re.seems_negative() {
        let shifted = Shifted::new(&z, bits);
        return &exp(shifted.log) / &shifted.divisor;
    }
    let reflected = Reflected::new(z, bits);
    let factor = &reflected.opposite.divisor / &reflected.sine;
    let power = exp(reflected
        .opposite
        .log
        .plus(&reflected.growth)
        .negated_if(true));
    (&power * &factor.times(&factor.re.pi().mul_2exp(1)))
        .negated_if(reflected.whole.is_odd_integer())
        .conjugated_if(reflected.is_below)
}

/// The branch that is real on the positive axis and cut along the negative one, where it has the
/// values from above.
pub(crate) fn ln_gamma(z: &ExactComplex, precision: Precision) -> ComplexBall {
    let (z, bits) = (argument(z, precision), precision.bits);
    if let Some(near) = NearWhole::new(&z, bits).filter(|near| (0..=2).contains(&near.whole)) {
        return near.ln_gamma();
    }
    if !z.re.seems_negative() {
        return Shifted::new(&z, bits).ln_gamma();
    }
    let reflected = Reflected::new(z, bits);
    let pi = reflected.growth.pi();
    let half_turns = Sparse::new(&reflected.whole.sub(&Exact::HALF), pi.precision);
    let outer = ComplexBall::new(pi.mul_2exp(1).ln() - &reflected.growth, &pi * &half_turns);
    let inner = &ln(reflected.sine.over_i()) + &reflected.opposite.ln_gamma();
    (&outer - &inner).conjugated_if(reflected.is_below)
}

/// For z or its conjugate, whichever is not below the axis: `Gamma(1 - z)`, and
/// `sin(pi z) = (-1)^whole e^growth sine / 2`.
struct Reflected {
    opposite: Shifted,
    whole: Exact,
    growth: Sparse,
    sine: ComplexBall,
    is_below: bool,
}

impl Reflected {
    fn new(z: ComplexBall, bits: u32) -> Self {
        let is_below = z.im.seems_negative();
        let z = z.conjugated_if(is_below);
        let (whole, precision) = (z.re.nearest_integer(), z.re.precision);
        let offset = (&z.re - &Sparse::new(&whole, precision)).plain(bits);
        let (sine, cosine) = (offset.pi() * &offset).sin_cos();
        let growth = (z.im.pi() * &z.im).plain(precision.bits);
        let decay = (-growth.plain(bits).mul_2exp(1)).exp_m1();
        Self {
            opposite: Shifted::new(&(&z.whole(1) - &z), bits),
            sine: ComplexBall::new(sine * &(&decay + 2), -cosine * &decay),
            whole,
            growth,
            is_below,
        }
    }
}

/// An argument a hair from an integer whose factorial is short enough to be a rounding boundary.
///
/// There `Gamma` is a rational times a series `G(hair)` that begins with 1, and over the hair at a pole.
pub(super) struct NearWhole {
    whole: i64,
    hair: ComplexBall,
    bits: u32,
    /// Each power of the hair gains this many bits.
    depth: i64,
    /// The last power that is summed.
    pub(super) degree: i64,
}

impl NearWhole {
    pub(super) fn new(z: &ComplexBall, bits: u32) -> Option<Self> {
        if !z.im.is_hair() {
            return None;
        }
        let whole = z.re.nearest_integer().to_i64()?;
        let is_short = whole.unsigned_abs() <= u64::from(bits / 4 + 128).min(1 << 19);
        let hair = is_short.then(|| ComplexBall::new(&z.re - whole, z.im.clone()))?;
        let depth = (-hair.taxicab().exponent() - 2).min(1 << 24);
        hair.re.is_hair().then(|| Self {
            whole,
            hair,
            bits,
            depth,
            degree: 3 + i64::from(bits) / depth,
        })
    }

    /// The number whose factorial is the rational.
    fn count(&self) -> i64 {
        (self.whole - 1).max(-self.whole)
    }

    /// `k` times coefficient `k` of `ln G`, from `k = 1` on, as far as they matter.
    fn slopes(&self) -> Vec<Ball> {
        if self.hair.is_zero() {
            return Vec::new();
        }
        let slope = |k: i64| {
            let spared = extra_bits((k - 2).max(0) * self.depth);
            let bits = self.bits.saturating_sub(spared) + 64;
            let term = |j: i64| Ball::from_i64(j).pow_u64(k as u64, bits).recip(bits);
            let harmonic = (1..=self.count()).fold(Ball::zero(), |sum, j| sum.add(&term(j), bits));
            let zeta = zeta_or_euler(k as u64, bits).negated_if(k % 2 == 1);
            zeta.add(&harmonic.negated_if(self.whole > 0 && k % 2 == 0), bits)
        };
        (1..=self.degree).map(slope).collect()
    }

    /// The series in the hair that begins with these coefficients. Coefficient `k` is at most `4^(k + 4)`.
    fn sum(&self, coefficients: &[Ball]) -> ComplexBall {
        let hair = self.hair.plain(self.bits);
        let horner = |sum: ComplexBall, c: &Ball| (&sum * &hair).plus(&hair.re.like(c.clone()));
        let sum = coefficients.iter().rev().fold(hair.whole(0), horner);
        if hair.is_zero() {
            return sum;
        }
        let (count, ratio) = (coefficients.len() as u64, hair.taxicab().mul_2exp(2));
        let last = claim("gamma near an integer", ratio.pow_u64(count - 1)).mul_2exp(9);
        let height = hair.im.ball().abs_upper();
        sum.widened(last.mul(ratio), last.mul(height).mul_u64(4 * count))
    }

    pub(super) fn ln_gamma(&self) -> ComplexBall {
        let mut coefficients = vec![Ball::zero()];
        let slopes = self.slopes().into_iter().zip(1..);
        coefficients.extend(slopes.map(|(slope, k)| slope.div_i64(k, self.bits)));
        match self.whole {
            0 => &self.sum(&coefficients) - &ln(self.hair.clone()),
            _ => self.sum(&coefficients),
        }
    }

    pub(super) fn gamma(&self) -> ComplexBall {
        let (slopes, bits) = (self.slopes(), self.bits);
        // G' = G (ln G)'.
        let mut coefficients = vec![Ball::one()];
        for k in 1..=slopes.len() {
            let products = slopes.iter().zip(coefficients.iter().rev());
            let sum = products.fold(Ball::zero(), |sum, (a, b)| sum.add(&a.mul(b, bits), bits));
            coefficients.push(sum.div_i64(k as i64, bits));
        }
        let factorial = Exact::from_parts((1..=self.count()).map(IBig::from).product(), 0);
        let rational = |value: &Exact| Sparse::new(value, self.hair.re.precision);
        // The leading term is kept out of the ball, for it may be exact.
        if self.whole > 0 {
            coefficients[0] = Ball::zero();
            let series = self.sum(&coefficients).plus(&self.hair.re.whole(1));
            return series.times(&rational(&factorial));
        }
        let series = &self.hair.recip() + &self.sum(&coefficients[1..]);
        (series.times(&rational(&factorial.recip()))).negated_if(self.whole % 2 != 0)
    }
}
