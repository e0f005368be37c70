//! Sums, products, quotients and square roots of balls.

use dashu_int::UBig;
use dashu_int::ops::SquareRootRem;

use super::{Ball, limb_count};
use crate::arith::bound::claim;
use crate::arith::limbs::{self, with_scratch};
use crate::arith::{Mag, by_limb_count};

impl Ball {
    /// The top `count` limbs of the midpoint, their exponent, and the radius about them.
    #[inline]
    fn leading(&self, count: usize) -> (&[u64], i64, Mag) {
        let (words, exp) = self.mid_limbs();
        if words.len() <= count {
            return (words, exp, self.rad);
        }
        let exp = self.exp - 64 * count as i64;
        (
            &words[words.len() - count..],
            exp,
            self.rad.add(claim("cut operand", Mag::pow2(exp))),
        )
    }

    #[inline]
    pub(crate) fn add(&self, other: &Self, prec: u32) -> Self {
        self.add_signed(other, other.negative, prec)
    }

    #[inline]
    pub(crate) fn sub(&self, other: &Self, prec: u32) -> Self {
        self.add_signed(other, !other.negative, prec)
    }

    #[inline]
    fn add_signed(&self, other: &Self, negative: bool, prec: u32) -> Self {
        // An exact sum of short operands needs few limbs, whatever the precision.
        let whole = self.limbs.len().max(other.limbs.len())
            + 1
            + (self.exp.abs_diff(other.exp) / 64) as usize;
        by_limb_count!(
            limb_count(prec).min(whole),
            Self::short_add(self, other, negative),
            self.general_add(other, negative, prec)
        )
    }

    #[inline]
    pub(crate) fn mul(&self, other: &Self, prec: u32) -> Self {
        let whole = self.limbs.len() + other.limbs.len();
        by_limb_count!(
            limb_count(prec).min(whole),
            Self::short_mul(self, other),
            self.general_mul(other, prec)
        )
    }

    #[inline]
    pub(crate) fn div(&self, other: &Self, prec: u32) -> Self {
        by_limb_count!(
            limb_count(prec),
            Self::short_div(self, other),
            self.general_div(other, prec)
        )
    }

    pub(super) fn general_add(&self, other: &Self, other_negative: bool, prec: u32) -> Self {
        let mut rad = self.rad.add(other.rad);
        let subtract = self.negative != other_negative;
        let (big, small, negative) = if self.exponent() >= other.exponent() {
            (self, other, self.negative)
        } else {
            (other, self, other_negative)
        };
        let (big_words, big_exp) = big.mid_limbs();
        let (small_words, small_exp) = small.mid_limbs();
        if small_words.is_empty() {
            return Self::from_limbs(big_words, big_exp, negative, rad, prec);
        }
        // The window holds both operands whole where they can cancel, and else one guard limb.
        let mut len = ((big.exp - big_exp.min(small_exp) + 63) >> 6) as usize;
        if !(subtract && big.exp - small.exp <= 1) && len > limb_count(prec) + 1 {
            len = limb_count(prec) + 1;
            rad = rad.add(claim("long sum", Mag::pow2(big.exp - 64 * len as i64 + 1)));
        }
        let exp = big.exp - 64 * len as i64;
        with_scratch(2 * len + 1, |scratch| {
            let (term, sum) = scratch.split_at_mut(len);
            let kept = big_words.len().min(len);
            sum[len - kept..len].copy_from_slice(&big_words[big_words.len() - kept..]);
            limbs::long_shifted(term, small_words, small_exp - exp);
            let mut negative = negative;
            if !subtract {
                sum[len] = u64::from(limbs::add_assign(&mut sum[..len], term));
            } else if limbs::sub_assign(&mut sum[..len], term) {
                limbs::negate(&mut sum[..len]);
                negative = !negative;
            }
            Self::from_limbs(sum, exp, negative, rad, prec)
        })
    }

    pub(super) fn general_mul(&self, other: &Self, prec: u32) -> Self {
        if !self.is_finite() || !other.is_finite() {
            return Self::indeterminate();
        }
        let count = limb_count(prec) + 1;
        let (a, a_exp, a_rad) = self.leading(count);
        let (b, b_exp, b_rad) = other.leading(count);
        let mut rad = self
            .mid_upper()
            .add(a_rad)
            .mul(b_rad)
            .add(other.mid_upper().mul(a_rad));
        let (len, exp) = (a.len() + b.len(), a_exp + b_exp);
        // A product that loses limbs here could not have been exact.
        let skip = if len > count + 6 { len - count } else { 0 };
        if skip > 0 {
            rad = rad.add(claim("long product", Mag::pow2(exp + 64 * skip as i64)));
        }
        with_scratch(len, |product| {
            limbs::mul_top(product, a, b, skip);
            Self::from_limbs(product, exp, self.negative != other.negative, rad, prec)
        })
    }

    #[inline]
    pub(crate) fn square(&self, prec: u32) -> Self {
        self.mul(self, prec)
    }

    pub(super) fn general_div(&self, other: &Self, prec: u32) -> Self {
        let count = limb_count(prec);
        let (b, b_exp, b_rad) = other.leading(count + 1);
        let (a, a_exp, a_rad) = self.leading(count + b.len());
        let least = other.mid_lower().sub_lower(b_rad);
        if least.is_zero() {
            return Self::indeterminate();
        }
        // |a'/b' - a/b| <= (rad a + |a/b| rad b) / (|b| - rad b).
        let mut rad = a_rad;
        if !b_rad.is_zero() {
            rad = rad.add(self.mid_upper().mul(b_rad).div(other.mid_lower()));
        }
        rad = rad.div(least);
        // The quotient of the fractions is above 1/2, so it fills `count` limbs or spills a bit.
        let len = b.len() + count;
        with_scratch(len + 1, |work| {
            work[len - a.len()..len].copy_from_slice(a);
            limbs::div_rem(work, b);
            let exp = a_exp - 64 * (len - a.len()) as i64 - b_exp;
            let (rest, quotient) = work.split_at(b.len());
            if rest.iter().any(|&word| word != 0) {
                rad = rad.add(claim("long quotient", Mag::pow2(exp)));
            }
            Self::from_limbs(quotient, exp, self.negative != other.negative, rad, prec)
        })
    }

    #[inline]
    pub(crate) fn recip(&self, prec: u32) -> Self {
        Self::one().div(self, prec)
    }

    #[inline]
    pub(crate) fn add_i64(&self, n: i64, prec: u32) -> Self {
        self.add(&Self::from_i64(n), prec)
    }

    #[inline]
    pub(crate) fn mul_i64(&self, n: i64, prec: u32) -> Self {
        self.mul(&Self::from_i64(n), prec)
    }

    #[inline]
    pub(crate) fn div_i64(&self, n: i64, prec: u32) -> Self {
        self.div(&Self::from_i64(n), prec)
    }

    pub(crate) fn pow_u64(&self, n: u64, prec: u32) -> Self {
        if n == 0 {
            return Self::one();
        }
        // Each squaring doubles the relative error.
        let work = prec + n.ilog2() + 2;
        let mut power = self.clone();
        for bit in (0..n.ilog2()).rev() {
            power = power.square(work);
            if n >> bit & 1 == 1 {
                power = power.mul(self, work);
            }
        }
        power.round(prec)
    }

    /// Indeterminate unless the ball is positive or exactly zero.
    pub(crate) fn sqrt(&self, prec: u32) -> Self {
        if !self.is_positive() {
            return if self.is_zero() {
                Self::zero()
            } else {
                Self::indeterminate()
            };
        }
        let count = limb_count(prec);
        let (words, exp, rad) = self.leading(2 * count);
        let shift = 64 * (2 * count - words.len()) as i64 + (exp & 1);
        let (root, rest) = (UBig::from_words(words) << shift as usize).sqrt_rem();
        let exp = (exp - shift) / 2;
        let error = if rest.is_zero() {
            Mag::ZERO
        } else {
            claim("square root", Mag::pow2(exp))
        };
        let root = Self::from_limbs(root.as_words(), exp, false, error, prec);
        // |sqrt x - sqrt m| = |x - m| / (sqrt x + sqrt m).
        let spread = rad.div(root.mid_lower());
        root.widened(spread)
    }
}
