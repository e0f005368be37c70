//! Taylor series for the elementary functions at any precision, to a relative accuracy.

use crate::arith::bound::claim;
use crate::arith::{Ball, Mag};

/// The sum over `k >= 0` of `y^k / (q(1) ... q(k))`, for a growing `q` with `q(1) >= 2 |y|`.
///
/// Rectangular splitting leaves about `2 sqrt(terms)` long products.
pub(super) fn factorial_series(y: &Ball, q: impl Fn(i64) -> i64, prec: u32) -> Ball {
    let size = y.abs_upper();
    let (mut terms, mut omitted) = (0, Mag::ONE);
    while omitted > Mag::pow2(-i64::from(prec)) {
        terms += 1;
        omitted = omitted
            .mul(size)
            .div(Mag::from_parts_lower(q(terms as i64) as u64, 0));
    }
    let width = usize::isqrt(terms).max(1);
    let mut powers = vec![Ball::one(), y.round(prec)];
    for k in 2..=width {
        powers.push(powers[k / 2].mul(&powers[k - k / 2], prec));
    }
    // Horner's rule, with the divisions put off in `scale` while they fit in a word.
    let (mut sum, mut scale) = (Ball::zero(), 1i64);
    for k in (0..terms).rev() {
        let spared = ((k - k % width) as i64).saturating_mul(-size.exponent());
        let work = (i64::from(prec) - spared.max(0)).max(64) as u32;
        let divisor = q(k as i64 + 1);
        scale = scale.checked_mul(divisor).unwrap_or_else(|| {
            sum = sum.div_i64(scale, work);
            divisor
        });
        sum = sum.add(&powers[k % width].mul_i64(scale, work), work);
        if k % width == 0 && k > 0 {
            sum = sum.mul(&powers[width], work);
        }
    }
    // The terms left out at least halve.
    sum.div_i64(scale, prec)
        .widened(claim("factorial series", omitted.mul_2exp(1)))
}

/// `ln(1 + d)` for `|d| <= 1/2` by its series, to an absolute error of about `tolerance`.
pub(super) fn ln_1p_series(d: &Ball, tolerance: Mag, prec: u32) -> Ball {
    if d.abs_upper() > Mag::pow2(-1) {
        return Ball::indeterminate();
    }
    let (mut sum, mut power) = (d.clone(), d.clone());
    for k in 2..=i64::from(prec) {
        let bits = power.exponent() + d.exponent() - tolerance.exponent();
        if bits <= 0 {
            break;
        }
        let work = bits.min(prec.into()) as u32;
        power = power.mul(d, work).negated_if(true);
        sum = sum.add(&power.div_i64(k, work), prec);
    }
    // The rest is below |d|^(k+1) / ((k + 1)(1 - |d|)), and k + 1 >= 2.
    sum.widened(claim(
        "logarithmic series",
        power.abs_upper().mul(d.abs_upper()),
    ))
}
