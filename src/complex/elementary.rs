//! The root, the exponential, the logarithm, and the circular and hyperbolic functions.

use super::ball::ComplexBall;
use super::sparse::Sparse;
use crate::arith::{Exact, ln10};

pub(crate) fn abs(z: ComplexBall) -> ComplexBall {
    z.norm().sqrt().into()
}

pub(crate) fn arg(z: ComplexBall) -> ComplexBall {
    z.im.atan2(&z.re).into()
}

pub(crate) fn sqrt(z: ComplexBall) -> ComplexBall {
    if z.is_zero() {
        return z;
    }
    let is_left = z.re.seems_negative();
    let sum = z.norm().sqrt() + &z.re.negated_if(is_left);
    let larger = sum.mul_2exp(-1).sqrt();
    let smaller = z.im.mul_2exp(-1) / &larger;
    if !is_left {
        return ComplexBall::new(larger, smaller);
    }
    match z.im.sign() {
        Some(sign) => ComplexBall::new(smaller, larger).negated_if(sign.is_lt()),
        None => ComplexBall::new(larger.indeterminate(), larger.indeterminate()),
    }
}

pub(crate) fn exp(z: ComplexBall) -> ComplexBall {
    let (sine, cosine) = z.im.sin_cos();
    ComplexBall::new(cosine, sine).times(&z.re.exp())
}

pub(crate) fn ln(z: ComplexBall) -> ComplexBall {
    ComplexBall::new(z.norm().ln().mul_2exp(-1), z.im.atan2(&z.re))
}

/// The nearest power of ten comes out of the norm first, for its logarithm is exact.
pub(crate) fn log10(z: ComplexBall) -> ComplexBall {
    let (norm, precision) = (z.norm(), z.re.precision);
    let tens = match precision.sparse {
        true => libm::round(norm.ball().log2().clamp(-1e15, 1e15) * std::f64::consts::LOG10_2),
        false => 0.0,
    } as i64;
    let near_one = norm * &Sparse::new(&Exact::ONE.scale(-tens, -tens), precision);
    let ln10 = z.re.like(ln10(precision.bits));
    let twice = &(near_one.ln() / &ln10) + tens;
    ComplexBall::new(twice.mul_2exp(-1), z.im.atan2(&z.re) / &ln10)
}

pub(crate) fn sinh(z: ComplexBall) -> ComplexBall {
    let ((sinh, cosh), (sine, cosine)) = (z.re.sinh_cosh(), z.im.sin_cos());
    ComplexBall::new(sinh * &cosine, cosh * &sine)
}

pub(crate) fn cosh(z: ComplexBall) -> ComplexBall {
    let ((sinh, cosh), (sine, cosine)) = (z.re.sinh_cosh(), z.im.sin_cos());
    ComplexBall::new(cosh * &cosine, sinh * &sine)
}

pub(crate) fn tanh(z: ComplexBall) -> ComplexBall {
    let (sine, cosine) = z.im.sin_cos();
    if z.re.ball().exponent() <= 0 {
        let (sinh, cosh) = z.re.sinh_cosh();
        let divisor = sinh.square() + &cosine.square();
        return ComplexBall::new(sinh * &cosh / &divisor, sine * &cosine / &divisor);
    }
    // In q = e^(-2 |x|) nothing overflows, and the 1 that the real part tends to stays exact.
    let negative = z.re.seems_negative();
    let q = z.re.mul_2exp(1).negated_if(!negative).exp();
    let (deficit, weight) = (q.whole(1) - &q, q.mul_2exp(2) * &cosine);
    let divisor = deficit.square() + &(&weight * &cosine);
    let re = deficit * &(&q + 1) / &divisor;
    ComplexBall::new(re.negated_if(negative), weight * &sine / &divisor)
}

pub(crate) fn sin(z: ComplexBall) -> ComplexBall {
    sinh(z.times_i()).over_i()
}

pub(crate) fn cos(z: ComplexBall) -> ComplexBall {
    cosh(z.times_i())
}

pub(crate) fn tan(z: ComplexBall) -> ComplexBall {
    tanh(z.times_i()).over_i()
}
