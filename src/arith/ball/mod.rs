//! Real numbers with a proven error: a binary midpoint and a radius (docs/proofs/arith.md).

mod mantissa;
mod ops;
mod short;

use std::cmp::Ordering;

use dashu_int::{IBig, Sign, UBig};

use self::mantissa::Mantissa;
use super::bound::claim;
use super::limbs::funnel;
use super::mag::{Mag, split_f64};

/// A midpoint above `2^MAX_EXP` is indeterminate; one below `2^-MAX_EXP` joins the radius.
pub(super) const MAX_EXP: i64 = 1 << 60;

/// The interval `±0.limbs * 2^exp`, give or take `rad`.
///
/// The result of an operation contains its true result for all points of the operands. A precision
/// is in bits and is rounded up to whole limbs; a result that fits in it stays exact.
#[derive(Clone, Debug)]
pub(crate) struct Ball {
    limbs: Mantissa,
    exp: i64,
    negative: bool,
    rad: Mag,
}

/// The number of limbs that hold `prec` bits.
#[inline]
pub(crate) fn limb_count(prec: u32) -> usize {
    prec.div_ceil(64).max(1) as usize
}

impl Ball {
    #[inline]
    pub(crate) fn zero() -> Self {
        Self::around_zero(Mag::ZERO)
    }

    #[inline]
    pub(crate) fn one() -> Self {
        Self::from_i64(1)
    }

    /// The whole real line: what a failed operation gives.
    pub(crate) fn indeterminate() -> Self {
        Self::around_zero(Mag::INFINITY)
    }

    #[inline]
    pub(crate) fn around_zero(rad: Mag) -> Self {
        Self {
            limbs: Mantissa::default(),
            exp: 0,
            negative: false,
            rad,
        }
    }

    /// `±word * 2^exp`, for an exponent far inside the range.
    #[inline]
    fn from_word(word: u64, exp: i64, negative: bool) -> Self {
        if word == 0 {
            return Self::zero();
        }
        let zeros = word.leading_zeros();
        let limbs = Mantissa::from_array([word << zeros]);
        Self {
            limbs,
            exp: exp + i64::from(64 - zeros),
            negative,
            rad: Mag::ZERO,
        }
    }

    #[inline]
    pub(crate) fn from_i64(n: i64) -> Self {
        Self::from_word(n.unsigned_abs(), 0, n < 0)
    }

    #[inline]
    pub(crate) fn from_u64(n: u64) -> Self {
        Self::from_word(n, 0, false)
    }

    #[inline]
    pub(crate) fn from_f64(x: f64) -> Self {
        if !x.is_finite() {
            return Self::indeterminate();
        }
        let (word, exp) = split_f64(x);
        Self::from_word(word, exp, x < 0.0)
    }

    /// The value of the bound itself, exactly.
    pub(crate) fn from_mag(mag: Mag) -> Self {
        let (word, exp) = mag.parts();
        Self::from_limbs(&[word], exp, false, Mag::ZERO, 64)
    }

    /// `n * 2^exp`, exactly.
    pub(crate) fn from_parts(n: IBig, exp: i64) -> Self {
        let (sign, words) = n.as_sign_words();
        let exp = exp.clamp(-4 * MAX_EXP, 4 * MAX_EXP);
        Self::from_limbs(words, exp, sign == Sign::Negative, Mag::ZERO, u32::MAX)
    }

    /// `±words * 2^exp`, give or take `rad`, cut to `prec` bits.
    pub(crate) fn from_limbs(
        words: &[u64],
        exp: i64,
        negative: bool,
        mut rad: Mag,
        prec: u32,
    ) -> Self {
        let Some(top) = words.iter().rposition(|&word| word != 0) else {
            return Self::around_zero(rad);
        };
        let words = &words[..=top];
        let zeros = words[top].leading_zeros();
        let exp = exp + 64 * words.len() as i64 - i64::from(zeros);
        if exp.abs() > MAX_EXP || !rad.is_finite() {
            return Self::around_zero(if exp > MAX_EXP {
                Mag::INFINITY
            } else {
                rad.add(Mag::pow2(exp))
            });
        }
        let kept = limb_count(prec);
        let mut first = words.len().saturating_sub(kept);
        let mut low = 0;
        if let Some((&last, rest)) = words[..first].split_last() {
            low = last;
            if last << zeros != 0 || rest.iter().any(|&word| word != 0) {
                rad = rad.add(claim("rounding", Mag::pow2(exp - 64 * kept as i64)));
            }
        }
        while funnel(words[first], low, zeros) == 0 {
            low = words[first];
            first += 1;
        }
        let limbs = Mantissa::shifted(&words[first..], low, zeros);
        Self {
            limbs,
            exp,
            negative,
            rad,
        }
    }

    /// `(words, e)` with `|midpoint| = words * 2^e`. The last word has its high bit set.
    #[inline]
    pub(crate) fn mid_limbs(&self) -> (&[u64], i64) {
        (&self.limbs, self.exp - 64 * self.limbs.len() as i64)
    }

    /// The first `N <= 8` limbs of the midpoint's fraction, which lies in [1/2, 1) unless it is zero.
    #[inline(always)]
    pub(crate) fn leading_limbs<const N: usize>(&self) -> [u64; N] {
        self.limbs.leading()
    }

    /// `(n, e)` with the midpoint `n * 2^e`, and `n` odd or zero.
    pub(crate) fn mid_parts(&self) -> (IBig, i64) {
        let (words, exp) = self.mid_limbs();
        let zeros = words.first().map_or(0, |word| word.trailing_zeros());
        let n = IBig::from(UBig::from_words(words) >> zeros as usize);
        (if self.negative { -n } else { n }, exp + i64::from(zeros))
    }

    pub(crate) fn mid(&self) -> Self {
        Self {
            rad: Mag::ZERO,
            ..self.clone()
        }
    }

    #[inline]
    pub(crate) fn rad(&self) -> Mag {
        self.rad
    }

    /// The least `e` with `|midpoint| < 2^e`; far below any other for a zero midpoint.
    #[inline]
    pub(crate) fn exponent(&self) -> i64 {
        if self.limbs.is_empty() {
            -2 * MAX_EXP
        } else {
            self.exp
        }
    }

    #[inline]
    pub(crate) fn mid_is_negative(&self) -> bool {
        self.negative
    }

    #[inline]
    fn mid_upper(&self) -> Mag {
        if self.limbs.is_empty() {
            Mag::ZERO
        } else {
            Mag::above_limb(self.limbs.top(), self.exp)
        }
    }

    #[inline]
    fn mid_lower(&self) -> Mag {
        Mag::from_parts_lower(self.limbs.top(), self.exp - 64)
    }

    /// At least the absolute value of every point.
    #[inline]
    pub(crate) fn abs_upper(&self) -> Mag {
        self.mid_upper().add(self.rad)
    }

    /// At most the absolute value of every point.
    #[inline]
    pub(crate) fn abs_lower(&self) -> Mag {
        self.mid_lower().sub_lower(self.rad)
    }

    #[inline]
    pub(crate) fn is_finite(&self) -> bool {
        self.rad.is_finite()
    }

    #[inline]
    pub(crate) fn is_exact(&self) -> bool {
        self.rad.is_zero()
    }

    /// Whether this is exactly zero.
    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        self.limbs.is_empty() && self.is_exact()
    }

    #[inline]
    pub(crate) fn contains_zero(&self) -> bool {
        // A radius has 32 bits, so the midpoint's first 32 decide, or else whether it has more.
        let lower = self.mid_lower();
        lower < self.rad
            || (lower == self.rad && self.limbs.len() <= 1 && self.limbs.top() as u32 == 0)
    }

    /// Whether every point is above zero.
    #[inline]
    pub(crate) fn is_positive(&self) -> bool {
        !self.negative && !self.contains_zero()
    }

    /// Whether every point is below zero.
    #[inline]
    pub(crate) fn is_negative(&self) -> bool {
        self.negative && !self.contains_zero()
    }

    /// The order of all its points against zero, unless it holds zero.
    pub(crate) fn sign(&self) -> Option<Ordering> {
        let sign = if self.is_positive() {
            Ordering::Greater
        } else {
            Ordering::Less
        };
        (!self.contains_zero()).then_some(sign)
    }

    /// The midpoint, nearly; NaN if indeterminate. For heuristics only.
    pub(crate) fn to_f64(&self) -> f64 {
        if !self.is_finite() {
            return f64::NAN;
        }
        let top = self.limbs.top() as f64;
        let size = libm::scalbn(top, (self.exp - 64).clamp(-4000, 4000) as i32);
        if self.negative { -size } else { size }
    }

    /// The binary logarithm of `|midpoint|`, nearly. For heuristics only.
    pub(crate) fn log2(&self) -> f64 {
        let top = self.limbs.top() as f64;
        libm::log2(top / 2f64.powi(64)) + self.exp as f64
    }

    /// A `k` with `radius <= |midpoint| * 2^-k`: about 2^61 if exact, negative if the ball holds zero.
    pub(crate) fn rel_accuracy_bits(&self) -> i64 {
        if self.is_exact() {
            2 * MAX_EXP
        } else {
            (self.exponent() - 1 - self.rad.exponent())
                .clamp(-2 * MAX_EXP, 2 * MAX_EXP)
                .min(if self.limbs.is_empty() { -1 } else { i64::MAX })
        }
    }

    pub(crate) fn round(&self, prec: u32) -> Self {
        if self.limbs.len() <= limb_count(prec) {
            return self.clone();
        }
        let (words, exp) = self.mid_limbs();
        Self::from_limbs(words, exp, self.negative, self.rad, prec)
    }

    /// The same midpoint with `error` more radius.
    #[inline]
    pub(crate) fn widen(&self, error: Mag) -> Self {
        self.clone().widened(error)
    }

    /// `widen` without the copy.
    #[inline]
    pub(crate) fn widened(mut self, error: Mag) -> Self {
        self.rad = self.rad.add(error);
        if self.is_finite() {
            self
        } else {
            Self::indeterminate()
        }
    }

    #[inline]
    pub(crate) fn neg(&self) -> Self {
        self.clone().negated_if(true)
    }

    #[inline]
    pub(crate) fn negated_if(mut self, negate: bool) -> Self {
        self.negative ^= negate && !self.limbs.is_empty();
        self
    }

    pub(crate) fn abs(&self) -> Self {
        Self {
            negative: false,
            ..self.clone()
        }
    }

    #[inline]
    pub(crate) fn mul_2exp(&self, shift: i64) -> Self {
        let rad = self.rad.mul_2exp(shift);
        let exp = self.exp.saturating_add(shift);
        if self.limbs.is_empty() {
            Self::around_zero(rad)
        } else if exp > MAX_EXP || !rad.is_finite() {
            Self::indeterminate()
        } else if exp < -MAX_EXP {
            Self::around_zero(rad.add(Mag::pow2(exp)))
        } else {
            Self {
                exp,
                rad,
                ..self.clone()
            }
        }
    }
}
