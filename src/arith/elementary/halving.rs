//! `exp` in fixed point for any number of limbs (docs/proofs/arith.md, "Long exp and ln").

use crate::arith::bound::claim;
use crate::arith::limbs;
use crate::arith::{Ball, Mag, limb_count};

/// `e^t - 1` from the terms up to `t^terms / terms!`, by rectangular splitting, for `t < 1/4`.
/// Each term costs at most 16 units.
fn series(t: &[u64], terms: usize, scratch: &mut [u64]) -> Vec<u64> {
    let (len, width) = (t.len(), terms.isqrt());
    let mut powers = Vec::with_capacity(width * len);
    powers.extend_from_slice(t);
    let place = |k: usize| (k - 1) * len..k * len;
    for k in 2..=width {
        let power = limbs::mul_high(scratch, &powers[place(k / 2)], &powers[place(k - k / 2)]);
        powers.extend_from_slice(power);
    }
    // Horner's rule on `sum / scale`, which stays below 1/2, with the divisions put off while they
    // fit in a word. The last limb of `sum` is its integer part.
    let (mut sum, mut scale) = (vec![0; len + 1], 1u64);
    for k in (1..=terms).rev() {
        if scale.checked_mul(k as u64).is_none() {
            limbs::div_word(&mut sum, scale);
            scale = 1;
        }
        let exponent = (k - 1) % width + 1;
        sum[len] += limbs::add_mul_word(&mut sum[..len], &powers[place(exponent)], scale);
        scale *= k as u64;
        if exponent == 1 && k > 1 {
            let product = limbs::mul_high(scratch, &sum, &powers[place(width)]);
            sum.copy_from_slice(product);
        }
    }
    limbs::div_word(&mut sum, scale);
    sum.truncate(len);
    sum
}

/// `e^r` for a midpoint from 0 to 3/4, as a series in `r / 2^h` and `h` squarings.
pub(super) fn exp(r: &Ball, prec: u32) -> Ball {
    if r.mid_is_negative() || r.abs_upper() > Mag::from_parts(3, -2) {
        return Ball::indeterminate();
    }
    let reduced_bits = (1.5 * libm::cbrt(f64::from(prec))) as i64 + 2;
    let halvings = (reduced_bits + r.exponent()).max(1);
    let len = limb_count(prec + halvings as u32 + 12);
    let unit = -64 * len as i64;
    let (words, exponent) = r.mid_limbs();
    let mut t = vec![0; len];
    limbs::long_shifted(&mut t, words, exponent - halvings - unit);

    let size = Mag::pow2(r.exponent() - halvings);
    let (mut terms, mut omitted) = (1, size.mul(size).mul_2exp(-1));
    while omitted > Mag::pow2(unit) {
        terms += 1;
        omitted = omitted.mul(size).div(Mag::from_parts_lower(terms + 1, 0));
    }
    let mut scratch = vec![0; 2 * len + 1];
    let mut y = series(&t, terms as usize, &mut scratch);
    for _ in 1..halvings {
        // (1 + y)^2 - 1, which stays below e^(3/8) - 1.
        let square = limbs::mul_high(&mut scratch, &y, &y);
        limbs::add_assign(square, &y);
        limbs::add_assign(&mut y, square);
    }
    y.push(1);
    let error = Mag::from_parts(16 * terms + 8, unit + halvings);
    let root = Ball::from_limbs(&y, unit, false, claim("halving exp", error), u32::MAX);
    root.square(prec)
}
