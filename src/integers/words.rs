//! Integers in two's complement, as slices of words from the least significant.
//!
//! Sums, products and quotients by one word are done here on the words themselves: at 50 digits,
//! dashu's allocations alone would take longer.

use dashu_int::{IBig, Sign};

use crate::arith::limbs::{self, with_scratch};

#[inline]
pub(super) fn is_negative(x: &[u64]) -> bool {
    x.last().is_some_and(|&top| top >> 63 == 1)
}

/// Without the words that only repeat the sign. At least one is left.
#[inline]
pub(crate) fn trimmed(mut x: &[u64]) -> &[u64] {
    while let [.., below, top] = *x
        && top == ((below as i64) >> 63) as u64
    {
        x = &x[..x.len() - 1];
    }
    x
}

pub(crate) fn read(x: &[u64]) -> IBig {
    if !is_negative(x) {
        return IBig::from_sign_words(Sign::Positive, x);
    }
    with_scratch(x.len(), |magnitude| {
        magnitude.copy_from_slice(x);
        limbs::negate(magnitude);
        IBig::from_sign_words(Sign::Negative, magnitude)
    })
}

/// Words enough for `x` and its sign.
pub(crate) fn room_for(x: &IBig) -> usize {
    x.as_sign_words().1.len() + 1
}

/// `out` comes zeroed, and long enough.
pub(crate) fn write(x: &IBig, out: &mut [u64]) {
    let (sign, magnitude) = x.as_sign_words();
    out[..magnitude.len()].copy_from_slice(magnitude);
    if sign == Sign::Negative {
        limbs::negate(out);
    }
}

#[inline]
fn extend(x: &[u64], out: &mut [u64]) {
    let (low, high) = out.split_at_mut(x.len());
    low.copy_from_slice(x);
    high.fill(if is_negative(x) { u64::MAX } else { 0 });
}

/// x + y or x - y. `out` is longer than both.
#[inline]
pub(super) fn add(x: &[u64], y: &[u64], subtract: bool, out: &mut [u64]) {
    extend(x, out);
    let (low, high) = out.split_at_mut(y.len());
    // Above its own words, y counts as 0 or -1.
    let above = -i128::from(is_negative(y));
    let mut carry = match subtract {
        true => -above - i128::from(limbs::sub_assign(low, y)),
        false => above + i128::from(limbs::add_assign(low, y)),
    };
    for word in high {
        if carry == 0 {
            break;
        }
        carry += i128::from(*word);
        *word = carry as u64;
        carry >>= 64;
    }
}

/// `out` comes zeroed, with the sum of the lengths.
#[inline]
pub(super) fn multiply(x: &[u64], y: &[u64], out: &mut [u64]) {
    limbs::mul(out, x, y);
    // Read without its sign, a negative factor of n words is 2^(64 n) too large.
    if is_negative(x) {
        limbs::sub_assign(&mut out[x.len()..], y);
    }
    if is_negative(y) {
        limbs::sub_assign(&mut out[y.len()..], x);
    }
}

/// Leaves x / y, rounded toward zero, in `out`, which is longer than x. Returns the remainder.
#[inline]
pub(super) fn divide_by_word(x: &[u64], y: i64, out: &mut [u64]) -> i64 {
    extend(x, out);
    if is_negative(x) {
        limbs::negate(out);
    }
    let rest = limbs::div_word(&mut out[..x.len()], y.unsigned_abs()) as i64;
    if is_negative(x) != (y < 0) {
        limbs::negate(out);
    }
    if is_negative(x) { -rest } else { rest }
}
