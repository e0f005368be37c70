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

/// `e^x - 1` for `|x| <= 1`.
pub(super) fn exp_m1(x: &Ball, prec: u32) -> Ball {
    let work = prec + 24;
    let reduced_bits = (2.0 * libm::cbrt(f64::from(prec))) as i64;
    let halvings = (reduced_bits + x.exponent()).max(0);
    let t = x.mul_2exp(-halvings);
    let mut y = factorial_series(&t, |k| k + 1, work).mul(&t, work);
    for _ in 0..halvings {
        y = y.square(work).add(&y.mul_2exp(1), work);
    }
    y
}

/// `ln(1 + d)` for `|d| <= 1/2` by its series, to an absolute error of about `tolerance`.
fn ln_1p_series(d: &Ball, tolerance: Mag, prec: u32) -> Ball {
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

/// `ln(1 + u)` for an exact `|u| <= 1/2`: a shorter logarithm, corrected through `exp`.
pub(super) fn ln_1p(u: &Ball, prec: u32) -> Ball {
    let work = prec + 8;
    let tolerance = u.abs_upper().mul_2exp(-i64::from(work));
    if u.exponent() < -i64::from(prec / 24) {
        return ln_1p_series(u, tolerance, work);
    }
    let guess = if prec < 512 {
        Ball::from_f64(libm::log1p(u.to_f64()))
    } else {
        u.ln_1p(prec / 8).mid()
    };
    // 1 + d = (1 + u) e^-guess.
    let e = exp_m1(&guess.neg(), work);
    let d = u.mul(&e, work).add(&u.add(&e, work), work);
    if d.abs_upper() > Mag::pow2(-1) {
        return Ball::indeterminate();
    }
    guess.add(&ln_1p_series(&d, tolerance, work), work)
}
