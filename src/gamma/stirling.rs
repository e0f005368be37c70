//! Stirling's series in fixed point (docs/proofs/gamma.md, "Stirling's series").
//!
//! With `r = scale / z < 1` the series is `r (d1 - r^2 (d2 - r^2 (...)))`, where `dk` is the size of
//! term `k` at `z = scale`. These fall, so each partial sum lies between 0 and its `dk`, and is as short.

use std::array::from_fn;
use std::f64::consts::{LOG2_E, TAU};

use super::{asymptotic, bernoulli};
use crate::arith::bound::claim;
use crate::arith::cache::{Cache, class_precision};
use crate::arith::constants::ln_sqrt_2pi;
use crate::arith::limbs::{self, mul_fractions};
use crate::arith::tables::{STIRLING, STIRLING_ROWS};
use crate::arith::{Ball, Mag, by_limb_count, limb_count};

/// Up to this many limbs each length has its own table and kernel.
const SHORT: usize = 8;
/// The threshold for each limb of a table: a larger one trades terms for factors of the shift.
const THRESHOLD_PER_LIMB: usize = 16;
/// Depths count sixteenths of a bit.
const DEPTH_PER_LIMB: i64 = 16 * 64;

/// The least `z` for which the series reaches `prec` bits.
pub(crate) fn stirling_threshold(prec: u32) -> f64 {
    match limb_count(prec) {
        count @ ..=SHORT => (THRESHOLD_PER_LIMB * count) as f64,
        _ if prec > asymptotic::MAX_CACHED => asymptotic::threshold(0, prec),
        _ => (THRESHOLD_PER_LIMB * limb_count(class_precision(prec))) as f64,
    }
}

/// The low limbs of `dk` within two units, which are all that can be nonzero, and a depth with
/// `dk < 2^(-depth / 16)`.
type Term<Limbs> = (Limbs, i64);

fn scale(len: usize) -> i64 {
    (THRESHOLD_PER_LIMB * len - 1) as i64
}

/// The terms down to the first that is below one unit of the last of `len` limbs.
struct Table {
    len: usize,
    terms: Vec<Term<Box<[u64]>>>,
}

impl Table {
    fn new(len: usize) -> Self {
        let (scale, bits) = (scale(len), 64 * len as i64);
        let log2_term = |k: u64| {
            libm::lgamma(2.0 * k as f64 - 1.0) * LOG2_E
                - (2 * k - 1) as f64 * libm::log2(TAU * scale as f64)
        };
        let count = (1..)
            .take_while(|&k| log2_term(k) > -4.0 - bits as f64)
            .count() as u64
            + 1;
        assert!(count <= scale as u64, "Stirling's terms must fall");
        let precision = |k| (bits as f64 + 48.0 + log2_term(k)).max(64.0) as u32;
        let mut coefficients: Vec<_> = bernoulli::descending(count, precision).collect();
        let mut weight = Ball::one().div_i64(scale, precision(1));
        let term = |k: i64| {
            let work = precision(k as u64);
            let size = coefficients.pop()?.mul(&weight, work);
            weight = weight
                .mul_i64((2 * k - 1) * 2 * k, work)
                .div_i64(scale * scale, work);
            assert!(
                size.rad() < Mag::pow2(-bits) && size.rel_accuracy_bits() >= 2,
                "Stirling's coefficients lack guard bits"
            );
            let depth = -size.abs_upper().pow_u64(16).exponent();
            let mut fraction = vec![0; significant_limbs(len, depth)];
            let (words, exponent) = size.mid_limbs();
            limbs::long_shifted(&mut fraction, words, exponent + bits);
            Some((fraction.into(), depth))
        };
        let terms = (1..).map_while(term).collect();
        Self { len, terms }
    }
}

/// The remainder at `z` to `len` limbs, from the terms at `scale`. `horner` sums some of them at
/// the fraction `r`.
#[inline(always)]
fn sum<L, S: AsRef<[u64]>>(
    terms: &[Term<L>],
    scale: i64,
    z: &Ball,
    len: usize,
    horner: impl FnOnce(&[Term<L>], &Ball) -> S,
) -> Ball {
    let (prec, unit) = (64 * len as u32, -64 * len as i64);
    let r = Ball::from_i64(scale).div(z, prec);
    let size = r.abs_upper().max(Mag::pow2(unit));
    if size >= Mag::ONE {
        return Ball::indeterminate();
    }
    let gain = (-2 * size.pow_u64(16).exponent()).max(0);
    let depth = |k: usize| terms[k].1 + gain * k as i64;
    let last = terms.len() - 1;
    let count = (1..last)
        .find(|&k| depth(k) >= DEPTH_PER_LIMB * len as i64)
        .unwrap_or(last);
    let sum = horner(&terms[..count], &r);
    let rounding = Mag::from_parts((count * (len.min(SHORT) + 4)) as u64, unit).add(r.rad());
    let error = claim("Stirling", rounding.add(Mag::pow2(-(depth(count) / 16))));
    Ball::from_limbs(sum.as_ref(), unit, false, error, prec).mul(&r, prec)
}

/// How many low limbs of `len` a number of this depth can fill.
fn significant_limbs(len: usize, depth: i64) -> usize {
    (len as i64 - depth / DEPTH_PER_LIMB).max(1) as usize
}

/// One step of Horner's rule on the low `M` limbs of `sum`, which hold all of it.
#[inline(always)]
fn short_step<const N: usize, const M: usize>(
    sum: &mut [u64; N],
    u: &[u64; N],
    term: &[u64; SHORT],
) {
    let product = mul_fractions::<M>(&from_fn(|i| sum[i]), &from_fn(|i| u[N - M + i]));
    sum[..M].copy_from_slice(&term[..M]);
    limbs::sub_assign(&mut sum[..M], &product);
}

fn short_remainder<const N: usize>(z: &Ball) -> Ball {
    let terms = &STIRLING[STIRLING_ROWS[N - 1]..STIRLING_ROWS[N]];
    sum(terms, scale(N), z, N, |terms, r| {
        let (words, exponent) = r.mid_limbs();
        let mut r = [0; N];
        limbs::shifted(&mut r, words, exponent + 64 * N as i64);
        let (u, mut sum) = (mul_fractions(&r, &r), [0; N]);
        for (term, depth) in terms.iter().rev() {
            match significant_limbs(N, *depth) {
                1 => short_step::<N, 1>(&mut sum, &u, term),
                2 if N > 2 => short_step::<N, 2>(&mut sum, &u, term),
                3 if N > 3 => short_step::<N, 3>(&mut sum, &u, term),
                4 | 5 if N > 5 => short_step::<N, 5>(&mut sum, &u, term),
                _ => short_step::<N, N>(&mut sum, &u, term),
            }
        }
        sum
    })
}

fn long_remainder(z: &Ball, prec: u32) -> Ball {
    static TABLES: Cache<Table> = Cache::new();
    if !asymptotic::is_cached(prec, (i64::from(prec) / z.exponent().max(1)) as usize) {
        return asymptotic::series(0, z, prec).div(z, prec);
    }
    let len = limb_count(prec);
    let evaluate = |table: &Table| {
        sum(&table.terms, scale(table.len), z, len, |terms, r| {
            let (words, exponent) = r.mid_limbs();
            let (mut r, mut sum, mut scratch) = (vec![0; len], vec![0; len], vec![0; 2 * len]);
            limbs::long_shifted(&mut r, words, exponent + 64 * len as i64);
            let u = limbs::mul_high(&mut scratch, &r, &r).to_vec();
            for (term, depth) in terms.iter().rev() {
                let used = significant_limbs(len, *depth);
                let product = limbs::mul_high(&mut scratch, &sum[..used], &u[len - used..]);
                sum[..used].copy_from_slice(&term[table.len - len..][..used]);
                limbs::sub_assign(&mut sum[..used], product);
            }
            sum
        })
    };
    TABLES.with(prec, |prec| Table::new(limb_count(prec)), evaluate)
}

/// `ln Gamma(z) - [(z - 1/2) ln z - z + ln sqrt(2 pi)]` within about `2^-prec` times the number of
/// terms, for a `z` of at least `stirling_threshold(prec)`.
pub(super) fn remainder(z: &Ball, prec: u32) -> Ball {
    by_limb_count!(
        limb_count(prec),
        short_remainder(z),
        long_remainder(z, prec)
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
