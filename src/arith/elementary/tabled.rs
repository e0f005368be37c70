//! `exp` and `ln` in fixed point for up to eight limbs (docs/proofs/arith.md, "Short exp and ln").
//!
//! Both divide out a product of four factors `1 + j 2^-s`, which fits in one word, and are left with
//! a series in a number below 2^-23. The choice of the factors is a heuristic whose outcome is
//! checked. A unit is 2^(-64 N).

use std::array::from_fn;

use crate::arith::bound::claim;
use crate::arith::limbs::{self, mul_fractions};
use crate::arith::tables::{Entry, LEVELS, LN_2, LOGS, RECIPROCAL_FACTORIALS, RECIPROCALS};
use crate::arith::{Ball, Mag};

pub(super) const MAX_LIMBS: usize = 8;
/// `exp` takes arguments below 2 to this power.
pub(super) const MAX_EXPONENT: i64 = 24;

const PRODUCT_BITS: i64 = 6 + 12 + 18 + 24;
const REDUCED_BITS: usize = 23;

#[inline(always)]
fn top<const N: usize>(entry: &Entry) -> [u64; N] {
    from_fn(|i| entry[MAX_LIMBS + 1 - N + i])
}

/// `t + c2 t^2 + c3 t^3 + ...`, short by less than `N + 1` units; `None` unless `t < 2^-23`.
#[inline(always)]
fn series<const N: usize>(t: &[u64; N], coefficients: &[Entry]) -> Option<[u64; N]> {
    if t[N - 1] >> (64 - REDUCED_BITS) != 0 {
        return None;
    }
    let (last, others) = coefficients[..64 * N / REDUCED_BITS - 1].split_last()?;
    let mut sum = top(last);
    for coefficient in others.iter().rev() {
        sum = mul_fractions(&sum, t);
        limbs::add_assign(&mut sum, &top::<N>(coefficient));
    }
    sum = mul_fractions(&mul_fractions(&sum, t), t);
    limbs::add_assign(&mut sum, t);
    Some(sum)
}

/// `e^x` for the midpoint, which is below `2^MAX_EXPONENT` in size.
pub(super) fn exp<const N: usize>(x: &Ball) -> Option<Ball> {
    let unit = -64 * N as i64;
    // r = x - twos ln 2, in two's complement with a guard limb and an integer limb.
    let twos = (x.to_f64() * std::f64::consts::LOG2_E + (33_554_432.0 - 6e-8)) as i64 - (1 << 25);
    let (words, exponent) = x.mid_limbs();
    let mut wide = [0; MAX_LIMBS + 2];
    let wide = &mut wide[..N + 2];
    limbs::shifted(wide, words, exponent - unit + 64);
    if x.mid_is_negative() {
        limbs::negate(wide);
    }
    let (fraction, ln2) = (&mut wide[..=N], &LN_2[MAX_LIMBS - N..]);
    let whole = if twos < 0 {
        limbs::add_mul_word(fraction, ln2, twos.unsigned_abs())
    } else {
        limbs::sub_mul_word(fraction, ln2, twos.unsigned_abs()).wrapping_neg()
    };
    let mut failed = wide[N + 1].wrapping_add(whole) != 0;
    let mut r: [u64; N] = from_fn(|i| wide[i + 1]);

    let mut product = 1;
    for (bits, last, first_row) in LEVELS {
        let logs = &LOGS[first_row..=first_row + last as usize];
        let j = if bits == 6 {
            // Four terms of 64 (e^r - 1), which stay below it.
            let r = (r[N - 1] >> 40) as f64 / 16_777_216.0;
            (r * (64.0 + 32.0 * r) + r * r * r * (10.66 + 2.66 * r)) as u64
        } else {
            r[N - 1] >> (64 - bits)
        };
        failed |= limbs::sub_assign(&mut r, &top::<N>(logs.get(j as usize)?));
        product *= (1 << bits) + j;
    }
    let sum = series(&r, &RECIPROCAL_FACTORIALS).filter(|_| !failed)?;
    let value = &mut wide[..=N];
    value[..N].copy_from_slice(&sum);
    value[N] = limbs::mul_word(&mut value[..N], product) + product;
    let exponent = unit - PRODUCT_BITS + twos;
    let error = claim(
        "tabled exp",
        Mag::from_parts(product, exponent).mul_u64(N as u64 + 8),
    );
    Some(Ball::from_limbs(
        value,
        exponent,
        false,
        error,
        64 * N as u32,
    ))
}

/// `ln x` for the positive midpoint, with an absolute error of a few units.
pub(super) fn ln<const N: usize>(x: &Ball) -> Option<Ball> {
    let m = x.leading_limbs::<N>();

    // The factors raise m towards 1. `leading` stays above the 60 leading bits of their product.
    let mut leading = (m[N - 1] >> 4) + 1;
    let (mut product, mut sum) = (1, [0; N]);
    for (bits, last, first_row) in LEVELS {
        let logs = &LOGS[first_row..=first_row + last as usize];
        let j = if bits == 6 {
            (1 << 30) / ((leading >> 36) + 1).min(1 << 24) - 64
        } else {
            (1u64 << 60).saturating_sub(leading) >> (60 - bits)
        };
        leading += ((u128::from(leading) * u128::from(j)) >> bits) as u64 + 1;
        limbs::add_assign(&mut sum, &top::<N>(logs.get(j as usize)?));
        product *= (1 << bits) + j;
    }
    let mut wide = [0; MAX_LIMBS + 2];
    wide[..N].copy_from_slice(&m);
    wide[N] = limbs::mul_word(&mut wide[..N], product);
    if wide[N] >> PRODUCT_BITS != 0 {
        return None;
    }
    let t = from_fn(|i| !limbs::funnel(wide[i + 1], wide[i], 64 - PRODUCT_BITS as u32));
    limbs::add_assign(&mut sum, &series::<N>(&t, &RECIPROCALS)?);

    // ln x = twos ln 2 - sum.
    let twos = x.exponent();
    let wide = &mut wide[..N + 2];
    wide[..=N].copy_from_slice(&LN_2[MAX_LIMBS - N..]);
    wide[N + 1] = limbs::mul_word(&mut wide[..=N], twos.unsigned_abs());
    let mut negative = twos <= 0;
    if negative {
        wide[N + 1] += u64::from(limbs::add_assign(&mut wide[1..=N], &sum));
    } else {
        let borrow = limbs::sub_assign(&mut wide[1..=N], &sum);
        (wide[N + 1], negative) = wide[N + 1].overflowing_sub(u64::from(borrow));
        if negative {
            limbs::negate(wide);
        }
    }
    let unit = -64 * N as i64;
    let error = claim(
        "tabled ln",
        Mag::from_parts(N as u64 + 12 + (twos.unsigned_abs() >> 48), unit),
    );
    Some(Ball::from_limbs(
        wide,
        unit - 64,
        negative,
        error,
        64 * N as u32,
    ))
}
