//! Natural numbers as slices of 64-bit limbs, least significant first.

#[cfg(target_arch = "x86_64")]
mod ifma;
mod product;
mod quotient;

use smallvec::SmallVec;

#[cfg(test)]
pub(crate) use product::portable_mul_top;
pub(crate) use product::{mul, mul_fractions, mul_top};
pub(crate) use quotient::div_rem;

/// Runs `work` on `len` zeroed limbs, which are on the stack if they are few.
#[inline(always)]
pub(crate) fn with_scratch<T>(len: usize, work: impl FnOnce(&mut [u64]) -> T) -> T {
    let (mut few, mut many);
    work(if len <= 20 {
        few = [0; 20];
        &mut few[..len]
    } else {
        many = SmallVec::<[u64; 224]>::from_elem(0, len);
        &mut many
    })
}

/// `a * b + c + d` as (low, high); it cannot overflow.
#[inline(always)]
pub(crate) fn mul_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let wide = u128::from(a) * u128::from(b) + u128::from(c) + u128::from(d);
    (wide as u64, (wide >> 64) as u64)
}

#[inline(always)]
pub(crate) fn add_carry(a: u64, b: u64, carry: bool) -> (u64, bool) {
    let (sum, first) = a.overflowing_add(b);
    let (sum, second) = sum.overflowing_add(u64::from(carry));
    (sum, first | second)
}

#[inline(always)]
pub(crate) fn sub_borrow(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    let (difference, first) = a.overflowing_sub(b);
    let (difference, second) = difference.overflowing_sub(u64::from(borrow));
    (difference, first | second)
}

/// The high limb of `(high, low) << shift`, for `shift < 64`.
#[inline(always)]
pub(crate) fn funnel(high: u64, low: u64, shift: u32) -> u64 {
    (((u128::from(high) << 64 | u128::from(low)) << (shift & 63)) >> 64) as u64
}

/// `sum += a` over equal lengths; returns the carry.
#[inline(always)]
pub(crate) fn add_assign(sum: &mut [u64], a: &[u64]) -> bool {
    let mut carry = false;
    for (s, &a) in sum.iter_mut().zip(a) {
        (*s, carry) = add_carry(*s, a, carry);
    }
    carry
}

/// `difference -= a` over equal lengths; returns the borrow.
#[inline(always)]
pub(crate) fn sub_assign(difference: &mut [u64], a: &[u64]) -> bool {
    let mut borrow = false;
    for (d, &a) in difference.iter_mut().zip(a) {
        (*d, borrow) = sub_borrow(*d, a, borrow);
    }
    borrow
}

/// Two's complement.
#[inline(always)]
pub(crate) fn negate(a: &mut [u64]) {
    let mut borrow = false;
    for limb in a {
        (*limb, borrow) = sub_borrow(0, *limb, borrow);
    }
}

/// `a *= word`; returns the carry.
#[inline(always)]
pub(crate) fn mul_word(a: &mut [u64], word: u64) -> u64 {
    let mut carry = 0;
    for limb in a {
        (*limb, carry) = mul_add(*limb, word, carry, 0);
    }
    carry
}

/// `sum += a * word` over equal lengths; returns the carry.
#[inline(always)]
pub(crate) fn add_mul_word(sum: &mut [u64], a: &[u64], word: u64) -> u64 {
    let mut carry = 0;
    for (s, &a) in sum.iter_mut().zip(a) {
        (*s, carry) = mul_add(a, word, *s, carry);
    }
    carry
}

/// `difference -= a * word` over equal lengths; returns the borrow.
#[inline(always)]
pub(crate) fn sub_mul_word(difference: &mut [u64], a: &[u64], word: u64) -> u64 {
    let mut carry = 0;
    for (d, &a) in difference.iter_mut().zip(a) {
        let (low, high) = mul_add(a, word, carry, 0);
        let (rest, borrow) = d.overflowing_sub(low);
        (*d, carry) = (rest, high + u64::from(borrow));
    }
    carry
}

/// `(high, low) / divisor` and the remainder, for `high < divisor`.
#[inline(always)]
pub(crate) fn div_wide(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    let quotient = ((u128::from(high) << 64 | u128::from(low)) / u128::from(divisor)) as u64;
    (quotient, low.wrapping_sub(quotient.wrapping_mul(divisor)))
}

/// `a /= word`; returns the remainder.
#[inline(always)]
pub(crate) fn div_word(a: &mut [u64], word: u64) -> u64 {
    let mut rest = 0;
    for limb in a.iter_mut().rev() {
        (*limb, rest) = div_wide(rest, *limb, word);
    }
    rest
}

/// `out = floor(a * 2^shift)`, modulo the size of `out`.
#[inline(always)]
pub(crate) fn shifted(out: &mut [u64], a: &[u64], shift: i64) {
    let (whole, bits) = (shift >> 6, (shift & 63) as u32);
    let limb = |i: i64| a.get(i as usize).copied().unwrap_or(0);
    let mut low = limb(-whole - 1);
    for (i, slot) in out.iter_mut().enumerate() {
        let high = limb(i as i64 - whole);
        *slot = funnel(high, low, bits);
        low = high;
    }
}
