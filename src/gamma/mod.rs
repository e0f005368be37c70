//! The gamma function and its family.

use dashu_int::{IBig, UBig};

use crate::arith::cache::Cache;
use crate::arith::constants::ln_sqrt_2pi;
use crate::arith::{Ball, Mag};

/// `B_2k / (2k (2k - 1))` from the tangent numbers.
fn stirling_coefficients(prec: u32) -> Vec<Ball> {
    let count = prec as usize / 10 + 4;
    let mut tangent = vec![UBig::ONE];
    for k in 1..count {
        tangent.push(&tangent[k - 1] * k);
    }
    for k in 1..count {
        for j in k..count {
            tangent[j] = &tangent[j - 1] * (j - k) + &tangent[j] * (j - k + 2);
        }
    }
    let coefficient = |(t, k): (UBig, usize)| {
        let below = ((IBig::ONE << (2 * k)) - 1) * (2 * k - 1);
        Ball::from_parts(t.into(), -2 * k as i64)
            .div(&Ball::from_parts(below, 0), prec)
            .negated_if(k % 2 == 0)
    };
    tangent.into_iter().zip(1..).map(coefficient).collect()
}

/// `ln Gamma(x)` for a positive ball, within about `2^-prec max(1, |ln Gamma(x)|)`.
pub(crate) fn ln_gamma(x: &Ball, prec: u32) -> Ball {
    static COEFFICIENTS: Cache<Vec<Ball>> = Cache::new();
    if !x.is_positive() {
        return Ball::indeterminate();
    }
    let work = prec + 32;
    let shift = (f64::from(work) / 2.0 - x.to_f64()).max(0.0) as i64;
    let product = (0..shift).fold(Ball::one(), |product, k| {
        product.mul(&x.add_i64(k, work), work)
    });
    let z = x.add_i64(shift, work);
    let mut sum = z
        .sub(&Ball::from_f64(0.5), work)
        .mul(&z.ln(work), work)
        .sub(&z, work);
    let mut power = z.recip(work);
    let step = power.square(work);
    COEFFICIENTS.with(work, stirling_coefficients, |coefficients| {
        for (k, coefficient) in coefficients.iter().enumerate() {
            let term = coefficient.mul(&power, work);
            if k + 1 == coefficients.len() || term.abs_upper() < Mag::pow2(-i64::from(work)) {
                sum = sum.widen(term.abs_upper());
                break;
            }
            sum = sum.add(&term, work);
            power = power.mul(&step, work);
        }
    });
    sum.add(&ln_sqrt_2pi(work), work)
        .sub(&product.ln(work), prec)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ln_gamma_of_an_integer_is_the_logarithm_of_a_factorial() {
        for prec in [64, 200, 3000] {
            let value = ln_gamma(&Ball::from_i64(11), prec).exp(prec);
            assert!(value.rel_accuracy_bits() > i64::from(prec) - 10);
            assert!(value.add_i64(-3_628_800, prec).contains_zero());
            let gamma_of_half = ln_gamma(&Ball::from_f64(0.5), prec).exp(prec);
            assert!(
                gamma_of_half
                    .sub(&crate::arith::constants::pi(prec).sqrt(prec), prec)
                    .contains_zero()
            );
            let ten = crate::arith::constants::ln10(prec).exp(prec);
            assert!(ten.add_i64(-10, prec).contains_zero());
        }
    }
}
