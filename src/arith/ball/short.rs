//! Sums, products and quotients of a fixed number of limbs, which stay in registers.
//!
//! Each leaves the rare cases (a zero, an extreme exponent, deep cancellation, a wide divisor) to
//! the general routine. An operand is cut to `N` limbs, and the cut joins its radius.

use std::array::from_fn;

use super::{Ball, Mantissa};
use crate::arith::Mag;
use crate::arith::bound::claim;
use crate::arith::limbs::{self, add_carry, div_wide, funnel, mul_add, sub_borrow};

impl Ball {
    /// Whether the midpoint is not zero, and no exponent that follows from it can leave its range.
    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        !self.limbs.is_empty()
            & (self.exp.unsigned_abs() < 1 << 58)
            & (self.rad.exponent() < 1 << 58)
    }

    /// The result `0.words * 2^exp`, with `errors` and `units` of its last place for a radius.
    #[inline(always)]
    fn assembled<const N: usize>(
        words: [u64; N],
        exp: i64,
        negative: bool,
        errors: [Mag; 2],
        units: u64,
    ) -> Self {
        let rounding = claim("short rounding", Mag::few_units(units, exp - 64 * N as i64));
        let rad = Mag::sum([errors[0], errors[1], rounding]);
        Self {
            limbs: Mantissa::from_array(words),
            exp,
            negative,
            rad,
        }
    }

    pub(super) fn short_add<const N: usize>(&self, other: &Self, other_negative: bool) -> Self {
        let subtract = self.negative != other_negative;
        let (big, small, mut negative) = if self.exp >= other.exp {
            (self, other, self.negative)
        } else {
            (other, self, other_negative)
        };
        let gap = big.exp.wrapping_sub(small.exp) as u64;
        let cut = u64::from(big.limbs.len() > N) + u64::from(small.limbs.len() > N);
        if !(big.is_ordinary() & small.is_ordinary()) || (cut > 0 && subtract && gap <= 1) {
            return self.general_add(other, other_negative, 64 * N as u32);
        }
        // Both move right by one bit, into N limbs and a guard limb, so the sum cannot carry out.
        let (a, mut b) = (big.limbs.leading::<N>(), small.limbs.leading::<N>());
        let (mut guard, mut lost) = (0, 0);
        for _ in 0..(gap / 64).min(N as u64 + 1) {
            (lost, guard) = (lost | guard, b[0]);
            b = from_fn(|i| if i + 1 < N { b[i + 1] } else { 0 });
        }
        let left = 63 - (gap % 64) as u32;
        lost |= guard << left;
        guard = funnel(b[0], guard, left);
        b = from_fn(|i| funnel(if i + 1 < N { b[i + 1] } else { 0 }, b[i], left));
        let mut sum: [u64; N] = from_fn(|i| funnel(if i + 1 < N { a[i + 1] } else { 0 }, a[i], 63));

        // A difference adds the complement.
        let flip = u64::from(subtract).wrapping_neg();
        let (mut guard, mut carry) = add_carry(a[0] << 63, guard ^ flip, subtract);
        for i in 0..N {
            (sum[i], carry) = add_carry(sum[i], b[i] ^ flip, carry);
        }
        if subtract & !carry {
            negative = !negative;
            (guard, carry) = sub_borrow(0, guard, false);
            for limb in &mut sum {
                (*limb, carry) = sub_borrow(0, *limb, carry);
            }
        }
        if sum[N - 1] == 0 {
            return self.general_add(other, other_negative, 64 * N as u32);
        }
        let zeros = sum[N - 1].leading_zeros();
        let words = from_fn(|i| funnel(sum[i], if i > 0 { sum[i - 1] } else { guard }, zeros));
        // Bits are cut or lost only where at most two leading bits vanish: then the last place of
        // either operand is at most two of the result's, and that of the guard limb far less.
        let units = u64::from(guard << zeros != 0) + u64::from(lost != 0) + 2 * cut;
        Self::assembled::<N>(
            words,
            big.exp + 1 - i64::from(zeros),
            negative,
            [self.rad, other.rad],
            units,
        )
    }

    pub(super) fn short_mul<const N: usize>(&self, other: &Self) -> Self {
        if !(self.is_ordinary() & other.is_ordinary()) {
            return self.general_mul(other, 64 * N as u32);
        }
        let (long, short) = if self.limbs.len() >= other.limbs.len() {
            (self, other)
        } else {
            (other, self)
        };
        let (a, b) = (long.limbs.leading::<N>(), short.limbs.leading::<N>());
        let (mut high, mut guard, mut lost) = ([0; N], 0, 0);
        for &word in &b[N - short.limbs.len().min(N)..] {
            let (low, mut carry) = mul_add(a[0], word, high[0], 0);
            (lost, guard) = (lost | guard, low);
            for i in 1..N {
                (high[i - 1], carry) = mul_add(a[i], word, high[i], carry);
            }
            high[N - 1] = carry;
        }
        let zeros = (!high[N - 1] >> 63) as u32;
        let words = from_fn(|i| funnel(high[i], if i > 0 { high[i - 1] } else { guard }, zeros));
        // A cut moves the product by less than 2^(-64 N) of 2^(exp + zeros).
        let cut = u64::from(long.limbs.len() > N) + u64::from(short.limbs.len() > N);
        let units = u64::from(lost | guard << zeros != 0) + 2 * cut;
        let errors = [
            self.abs_upper().mul_finite(other.rad),
            other.mid_upper().mul_finite(self.rad),
        ];
        let exp = self.exp + other.exp - i64::from(zeros);
        Self::assembled::<N>(words, exp, self.negative != other.negative, errors, units)
    }

    pub(super) fn short_div<const N: usize>(&self, other: &Self) -> Self {
        let narrow = other.rad.exponent() <= other.exp - 32;
        let spills =
            self.limbs.len() > N && other.limbs.len() <= N && self.is_exact() && other.is_exact();
        if !(self.is_ordinary() & other.is_ordinary() & narrow) || spills {
            return self.general_div(other, 64 * N as u32);
        }
        let (a, b) = (self.limbs.leading::<N>(), other.limbs.leading::<N>());
        // A dividend that is not below the divisor is halved, which leaves a quotient in [1/2, 1).
        let halve = !limbs::sub_assign(&mut a.clone(), &b);
        let mut next = if halve { a[0] << 63 } else { 0 };
        let mut rest = if halve {
            from_fn(|i| funnel(if i + 1 < N { a[i + 1] } else { 0 }, a[i], 63))
        } else {
            a
        };
        let mut words = [0; N];
        if other.limbs.len() == 1 {
            let mut carried = rest[N - 1];
            for i in (0..N).rev() {
                (words[i], carried) =
                    div_wide(carried, if i > 0 { rest[i - 1] } else { next }, b[N - 1]);
            }
            rest = [carried; N];
        } else {
            for word in words.iter_mut().rev() {
                let high = rest[N - 1];
                rest = from_fn(|i| if i > 0 { rest[i - 1] } else { next });
                (*word, next) = (limbs::div_step(high, &mut rest, &b), 0);
            }
        }
        // A cut moves the quotient, which is below 1, by less than 2^(1 - 64 N) of itself.
        let cut = u64::from(self.limbs.len() > N) + u64::from(other.limbs.len() > N);
        let units = u64::from(rest != [0; N]) + 2 * cut;
        let exp = self.exp - other.exp + i64::from(halve);
        // The divisor's points are above its first 32 bits less one. The true quotient is within
        // 5 units of `words`, so a second rounding up covers it.
        let inverse = Mag::from_parts((1 << 63) / ((b[N - 1] >> 32) - 1) + 1, -31 - other.exp);
        let quotient = Mag::from_parts((words[N - 1] >> 32) + 2, exp - 32);
        let errors = [
            self.rad.mul_finite(inverse),
            other.rad.mul_finite(quotient.mul_finite(inverse)),
        ];
        Self::assembled::<N>(words, exp, self.negative != other.negative, errors, units)
    }
}
