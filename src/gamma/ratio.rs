//! Arguments as quotients, so that a short rational costs short products at any precision.

use crate::arith::bound::claim;
use crate::arith::limbs::{self, with_scratch};
use crate::arith::{Ball, Exact, Mag, by_limb_count, limb_count};

/// The number `num / den`, where `den` is an exact positive integer.
#[derive(Clone, Debug)]
pub(super) struct Ratio {
    pub(super) num: Ball,
    pub(super) den: Ball,
}

/// Runs of up to this many factors are multiplied in turn, and longer ones by halves.
const RUN: u64 = 32;

impl Ratio {
    pub(super) fn from_ball(num: Ball) -> Self {
        Self {
            num,
            den: Ball::one(),
        }
    }

    pub(super) fn new(x: &Exact, prec: u32) -> Self {
        if x.is_dyadic() || x.bit_size() > u64::from(prec / 2).max(128) {
            return Self::from_ball(x.to_ball(prec));
        }
        let (num, den) = x.to_ratio();
        Self {
            num: Ball::from_parts(num, 0),
            den: Ball::from_parts(den.into(), 0),
        }
    }

    fn is_whole_ball(&self) -> bool {
        self.den.exponent() == 1
    }

    /// `(self + k) den`.
    pub(super) fn numerator_at(&self, k: u64, prec: u32) -> Ball {
        let k = Ball::from_u64(k);
        if self.is_whole_ball() {
            self.num.add(&k, prec)
        } else {
            self.num.add(&self.den.mul(&k, prec), prec)
        }
    }

    /// `self + k`.
    pub(super) fn plus(&self, k: u64, prec: u32) -> Ball {
        let num = self.numerator_at(k, prec);
        if self.is_whole_ball() {
            num
        } else {
            num.div(&self.den, prec)
        }
    }

    /// The value, nearly, and infinite if it is past the doubles.
    pub(super) fn to_f64(&self) -> f64 {
        if self.is_whole_ball() {
            self.num.to_f64()
        } else {
            self.plus(0, 64).to_f64()
        }
    }

    /// `(first, step, e)` with `(self + k) den = (first + k step) 2^e`, if that fits a word to `k = n`.
    fn as_words(&self, n: u64) -> Option<(u64, u64, i64)> {
        let (&[num], num_exp) = self.num.mid_limbs() else {
            return None;
        };
        let (&[den], den_exp) = self.den.mid_limbs() else {
            return None;
        };
        let exp = (num_exp + i64::from(num.trailing_zeros()))
            .min(den_exp + i64::from(den.trailing_zeros()));
        if exp < num_exp.max(den_exp) || !self.num.is_exact() || self.num.mid_is_negative() {
            return None;
        }
        let (first, step) = (num >> (exp - num_exp), den >> (exp - den_exp));
        step.checked_mul(n)?
            .checked_add(first)
            .map(|_| (first, step, exp))
    }

    /// `x (x + 1) ... (x + n - 1)`, for a positive `x` and `n < 2^31`.
    pub(super) fn rising(&self, n: u64, prec: u32) -> Ball {
        if n == 0 {
            return Ball::one();
        }
        let work = prec + n.ilog2() + 2;
        let product = match self.as_words(n) {
            Some((first, step, exp)) => word_product(first, step, n, work).mul_2exp(exp * n as i64),
            None => self.paired_product(n, work),
        };
        if self.is_whole_ball() {
            product
        } else {
            product.div(&self.den.pow_u64(n, work), work)
        }
    }

    /// The product of numerators `k` and `n - 1 - k`, which is `first * last + k (n - 1 - k) den^2`.
    pub(super) fn paired(&self, n: u64, prec: u32) -> impl Fn(u64) -> Ball {
        let ends = self.num.mul(&self.numerator_at(n - 1, prec), prec);
        let pairs = Self {
            num: ends,
            den: self.den.square(prec),
        };
        move |k| pairs.numerator_at(k * (n - 1 - k), prec)
    }

    fn paired_product(&self, n: u64, prec: u32) -> Ball {
        let product = product_of(0, n / 2, prec, &self.paired(n, prec));
        if n % 2 == 1 {
            product.mul(&self.numerator_at(n / 2, prec), prec)
        } else {
            product
        }
    }
}

fn product_of(from: u64, to: u64, prec: u32, factor: &impl Fn(u64) -> Ball) -> Ball {
    if to - from <= RUN / 4 {
        return (from..to)
            .map(factor)
            .reduce(|product, factor| product.mul(&factor, prec))
            .unwrap_or_else(Ball::one);
    }
    let middle = from.midpoint(to);
    product_of(from, middle, prec, factor).mul(&product_of(middle, to, prec, factor), prec)
}

/// The factors `first + k step` for `k < n`, as many to a word as fit.
fn packed(mut first: u64, step: u64, mut n: u64) -> impl Iterator<Item = u64> {
    std::iter::from_fn(move || {
        let mut word = (n > 0).then_some(1u64)?;
        while n > 0
            && let Some(more) = word.checked_mul(first)
        {
            (word, first, n) = (more, first + step, n - 1);
        }
        Some(word)
    })
}

/// The product of `first + k step` for `k < n`, all of which are positive words.
fn word_product(first: u64, step: u64, n: u64, prec: u32) -> Ball {
    by_limb_count!(limb_count(prec) + 1, short_word_product(first, step, n), {
        if n > RUN {
            let rest = word_product(first + n / 2 * step, step, n - n / 2, prec);
            return word_product(first, step, n / 2, prec).mul(&rest, prec);
        }
        with_scratch(n as usize + 1, |product| {
            product[0] = 1;
            for (word, len) in packed(first, step, n).zip(1..) {
                product[len] = limbs::mul_word(&mut product[..len], word);
            }
            Ball::from_limbs(product, 0, false, Mag::ZERO, prec)
        })
    })
}

/// The same in a window of `N` limbs, whose top limb is kept nonzero.
///
/// So a step drops less than `2^(64 - 64 N)` of the product.
fn short_word_product<const N: usize>(first: u64, step: u64, n: u64) -> Ball {
    let mut window = [0; N];
    window[N - 1] = 1 << 63;
    let (mut exp, mut inexact) = (1 - 64 * N as i64, 0);
    for word in packed(first, step, n) {
        // With its high bit set, a word takes at most one bit from the top limb.
        let zeros = word.leading_zeros();
        let carry = limbs::mul_word(&mut window, word << zeros);
        let (dropped, shift) = (
            window[0],
            if carry >> 8 == 0 {
                carry.leading_zeros()
            } else {
                0
            },
        );
        window = std::array::from_fn(|i| if i + 1 < N { window[i + 1] } else { carry });
        if shift > 0 {
            window = std::array::from_fn(|i| {
                limbs::funnel(
                    window[i],
                    if i > 0 { window[i - 1] } else { dropped },
                    shift,
                )
            });
        }
        inexact += u64::from(dropped != 0);
        exp += 64 - i64::from(zeros + shift);
    }
    // (1 - d)^-m - 1 <= 2 m d for m d <= 1/2, and the window is below 2^(64 N).
    let error = Mag::from_parts(2 * inexact, 0)
        .mul(Mag::from_parts(window[N - 1], 0).add(Mag::ONE))
        .mul_2exp(exp);
    Ball::from_limbs(
        &window,
        exp,
        false,
        claim("word product", error),
        64 * N as u32,
    )
}
