//! Powers, factorials and binomial coefficients: results that can be far longer than their arguments.
//!
//! Each `_bits` is at least log2 of the magnitude, but for rounding errors of a few parts in 2^53.

use std::f64::consts::{LOG2_E, TAU};

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, Sign, UBig};

fn log2(n: &UBig) -> f64 {
    let dropped = n.bit_len().saturating_sub(64);
    libm::log2((n >> dropped).to_f64().value()) + dropped as f64
}

/// Whether the powers of x stay among -1, 0 and 1.
fn is_unit_or_zero(x: &IBig) -> bool {
    matches!(x.as_sign_words().1, [] | [1])
}

pub(super) fn power_bits(x: &IBig, n: &IBig) -> f64 {
    match is_unit_or_zero(x) || n.sign() == Sign::Negative {
        true => 0.0,
        false => n.to_f64().value() * log2(&x.unsigned_abs()),
    }
}

/// x^n rounded toward zero. A negative n needs a nonzero x.
pub(super) fn power(x: &IBig, n: &IBig) -> IBig {
    if is_unit_or_zero(x) && !n.is_zero() {
        return x.pow(if n.bit(0) { 1 } else { 2 });
    }
    usize::try_from(n).map_or(IBig::ZERO, |n| x.pow(n))
}

/// From n! < sqrt(2 pi n) (n/e)^n e^(1/12), for n >= 1.
pub(super) fn factorial_bits(n: &IBig) -> f64 {
    let n = n.to_f64().value().max(1.0);
    n * (libm::log2(n) - LOG2_E) + libm::log2(TAU * n) / 2.0 + LOG2_E / 12.0
}

pub(super) fn factorial(n: &IBig) -> IBig {
    let count = u64::try_from(n).expect("the size has been checked");
    falling(&count.into(), count).into()
}

/// n (n - 1) ... (n - count + 1), by halves so that long factors meet long ones.
fn falling(n: &UBig, count: u64) -> UBig {
    if count == 1 {
        return n.clone();
    }
    if let (Ok(n), ..=64) = (u64::try_from(n), count) {
        let (mut product, mut batch) = (UBig::ONE, 1u64);
        for factor in (0..count).map(|i| n - i) {
            batch = batch.checked_mul(factor).unwrap_or_else(|| {
                product *= batch;
                factor
            });
        }
        return product * batch;
    }
    match count / 2 {
        0 => UBig::ONE,
        half => falling(n, half) * falling(&(n - half), count - half),
    }
}

/// A binomial coefficient as a sign times C(n, k), with k <= n/2.
pub(super) struct Binomial {
    sign: Sign,
    n: UBig,
    k: UBig,
}

impl Binomial {
    /// None if the coefficient is 0. For a negative n it is (-1)^k C(k - n - 1, k).
    pub(super) fn new(n: &IBig, k: &IBig) -> Option<Self> {
        let (sign, n) = match n.sign() {
            Sign::Negative => (Sign::from(k.bit(0)), k - n - 1),
            Sign::Positive => (Sign::Positive, n.clone()),
        };
        let k = UBig::try_from((&n - k).min(k.clone())).ok()?;
        let n = n.unsigned_abs();
        Some(Self { sign, n, k })
    }

    /// From C(n, k) <= (n/k)^k (n/(n-k))^(n-k). With t = k/(n-k), the last factor is
    /// e^(k ln(1+t)/t), which is below e^k.
    pub(super) fn bits(&self) -> f64 {
        let (n, k) = (self.n.to_f64().value(), self.k.to_f64().value());
        if k == 0.0 || k == f64::INFINITY {
            return k;
        }
        let t = k / (n - k);
        let share = if t > 1e-9 { libm::log1p(t) / t } else { 1.0 };
        k * (log2(&self.n) - libm::log2(k) + share * LOG2_E)
    }

    pub(super) fn value(&self) -> IBig {
        let k = u64::try_from(&self.k).expect("the size has been checked");
        IBig::from_parts(self.sign, falling(&self.n, k) / falling(&self.k, k))
    }
}
