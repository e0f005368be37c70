//! Stirling's series, in fixed point for up to eight limbs (docs/proofs/gamma.md).

use std::array::from_fn;

use once_cell::race::OnceBox;

use super::{asymptotic, bernoulli};
use crate::arith::bound::{claim, in_full};
use crate::arith::constants::ln_sqrt_2pi;
use crate::arith::limbs::{self, mul_fractions};
use crate::arith::{Ball, Mag, by_limb_count, limb_count};

const MAX_LIMBS: usize = 8;
/// The threshold for each limb of precision: a larger one trades terms for factors of the shift.
const THRESHOLD_PER_LIMB: usize = 16;

/// The least `z` for which the series reaches `prec` bits.
pub(crate) fn stirling_threshold(prec: u32) -> f64 {
    match limb_count(prec) {
        count @ ..=MAX_LIMBS => (THRESHOLD_PER_LIMB * count) as f64,
        _ => asymptotic::threshold(0, prec),
    }
}

/// The size of one term at `z = scale`.
struct Term {
    /// Within two units of the last limb used, which is limb `MAX_LIMBS - N` here.
    fraction: [u64; MAX_LIMBS],
    /// The size is below `2^(-depth / 16)`.
    depth: i64,
}

/// Just below the threshold, so that `scale / z` is a fraction.
const fn scale(count: usize) -> i64 {
    (THRESHOLD_PER_LIMB * count - 1) as i64
}

/// The terms down to the first that is below one unit of limb `count`.
fn terms(count: usize) -> Vec<Term> {
    let work = 64 * (count as u32 + 1);
    let coefficients: Vec<_> = bernoulli::descending(10 * count as u64, |_| work).collect();
    let mut weight = Ball::one().div_i64(scale(count), work);
    let mut terms = Vec::new();
    for (coefficient, k) in coefficients.iter().rev().zip(1..) {
        let size = coefficient.mul(&weight, work);
        assert!(size.rad() < Mag::pow2(-64 * count as i64));
        let (words, exponent) = size.mid_limbs();
        let mut fraction = [0; MAX_LIMBS];
        limbs::shifted(&mut fraction, words, exponent + 64 * MAX_LIMBS as i64);
        let depth = -size.abs_upper().pow_u64(16).exponent();
        terms.push(Term { fraction, depth });
        if depth >= 16 * 64 * count as i64 {
            break;
        }
        weight = weight
            .mul_i64((2 * k - 1) * 2 * k, work)
            .div_i64(scale(count).pow(2), work);
    }
    terms
}

/// One step of Horner's rule on the low `M` limbs of `sum`, which hold all of it.
#[inline(always)]
fn horner_step<const N: usize, const M: usize>(sum: &mut [u64; N], u: &[u64; N], term: &Term) {
    let product = mul_fractions::<M>(&from_fn(|i| sum[i]), &from_fn(|i| u[N - M + i]));
    sum[..M].copy_from_slice(&term.fraction[MAX_LIMBS - N..][..M]);
    limbs::sub_assign(&mut sum[..M], &product);
}

fn short_remainder<const N: usize>(z: &Ball) -> Ball {
    static TERMS: [OnceBox<Vec<Term>>; MAX_LIMBS] = [const { OnceBox::new() }; MAX_LIMBS];
    let terms = TERMS[N - 1].get_or_init(|| Box::new(in_full(|| terms(N))));
    let (prec, unit) = (64 * N as u32, -64 * N as i64);
    let ratio = Ball::from_i64(scale(N)).div(z, prec);
    if ratio.abs_upper() >= Mag::ONE {
        return Ball::indeterminate();
    }
    let (words, exponent) = ratio.mid_limbs();
    let mut root = [0; N];
    limbs::shifted(&mut root, words, exponent - unit);
    let u = mul_fractions(&root, &root);

    // Each factor u takes at least gain / 16 bits from a term.
    let gain = (-2
        * ratio
            .abs_upper()
            .max(Mag::pow2(unit))
            .pow_u64(16)
            .exponent())
    .max(0);
    let depth = |k: usize| terms[k].depth + gain * k as i64;
    let count = (1..terms.len())
        .find(|&k| depth(k) >= -16 * unit)
        .unwrap_or(terms.len() - 1);
    let mut sum = [0; N];
    for term in terms[..count].iter().rev() {
        // The partial sum lies between 0 and the term, so it has as few limbs.
        match N as i64 - term.depth / (16 * 64) {
            ..=1 => horner_step::<N, 1>(&mut sum, &u, term),
            2 if N > 2 => horner_step::<N, 2>(&mut sum, &u, term),
            3 if N > 3 => horner_step::<N, 3>(&mut sum, &u, term),
            4 | 5 if N > 5 => horner_step::<N, 5>(&mut sum, &u, term),
            _ => horner_step::<N, N>(&mut sum, &u, term),
        }
    }
    let rounding = Mag::from_parts((count as u64 + 1) * (N as u64 + 3), unit).add(ratio.rad());
    let error = claim(
        "short Stirling",
        rounding.add(Mag::pow2(-(depth(count) / 16))),
    );
    Ball::from_limbs(&sum, unit, false, error, prec).mul(&ratio, prec)
}

/// `ln Gamma(z) - [(z - 1/2) ln z - z + ln sqrt(2 pi)]` within about `2^(8 - prec)`, for a `z` of
/// at least `stirling_threshold(prec)`.
pub(super) fn remainder(z: &Ball, prec: u32) -> Ball {
    by_limb_count!(
        limb_count(prec),
        short_remainder(z),
        asymptotic::series(0, z, prec).div(z, prec)
    )
}

/// About the bits of `z ln z` before the point, for `z >= 1`.
pub(super) fn integer_bits(z: &Ball) -> u32 {
    let exponent = z.exponent().clamp(2, 1 << 24) as u32;
    exponent + exponent.ilog2() + 1
}

/// `(z - 1/2) ln z - z + ln sqrt(2 pi)`, whose terms are taken to `work` bits.
pub(super) fn leading(z: &Ball, work: u32) -> Ball {
    let constant_bits = work.saturating_sub(z.exponent().clamp(0, 1 << 24) as u32);
    let product = z.sub(&Ball::from_f64(0.5), work).mul(&z.ln(work), work);
    product.sub(z, work).add(&ln_sqrt_2pi(constant_bits), work)
}
