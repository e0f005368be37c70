//! Quotients and square roots, a limb at a time, with the carries left to the end.

use std::cmp::Ordering;

use super::digits::{Digits, cmp_fractions, with_zeros};
use super::limbs::{BASE, limbs_for, multiply, pack, without_trailing_zeros};
use super::rounding::{Fit, round, round_limbs};
use crate::Rounding;
use crate::arith::limbs::div_wide;

const WIDE_BASE: i128 = BASE as i128;

/// The top of a remainder, and the two leading limbs of what divides it.
struct Division {
    /// At most twice `head` in magnitude.
    rest: i128,
    /// From 10^28 to a little over 2 * 10^32.
    head: i128,
    shift: u32,
    inverse: i64,
}

impl Division {
    #[inline(always)]
    fn new(rest: i128, head: i128) -> Self {
        let shift = 68 - head.leading_zeros();
        let inverse = div_wide(BASE << 4, 0, (head >> shift) as u64).0 as i64;
        Self {
            rest,
            head,
            shift,
            inverse,
        }
    }

    /// Brings down a column, and gives a signed limb within 1.2 of the true ratio.
    #[inline(always)]
    fn next_limb(&mut self, column: i128) -> u64 {
        const COLUMN_SCALE: i128 = (1 << 104) / WIDE_BASE;
        let top = self.rest + ((i128::from((column >> 64) as i64) * COLUMN_SCALE) >> 40);
        let top = (top >> (self.shift & 63)) as i64;
        let limb = ((i128::from(top) * i128::from(self.inverse)) >> 68) as i64;
        // The terms overflow, but their sum is small.
        self.rest = (self.rest.wrapping_mul(WIDE_BASE).wrapping_add(column))
            .wrapping_sub(self.head.wrapping_mul(limb.into()));
        limb as u64
    }
}

fn limb_at(limbs: &[u64], index: usize) -> i128 {
    limbs.get(index).copied().unwrap_or(0).into()
}

/// The sum of the products of `a`, forward, and `b`, backward. The limbs are signed.
#[inline(always)]
fn convolution(a: &[u64], b: &[u64]) -> i128 {
    let pairs = a.iter().zip(b.iter().rev());
    (pairs.map(|(&x, &y)| i128::from(x as i64) * i128::from(y as i64))).sum()
}

/// Adds `carry` to signed limbs, and brings all but the first into their range.
#[inline(always)]
fn normalize(limbs: &mut [u64], mut carry: i64) {
    for limb in limbs[1..].iter_mut().rev() {
        let sum = *limb as i64 + carry;
        (*limb, carry) = match (sum as u64) < BASE {
            true => (sum as u64, 0),
            false => (
                sum.rem_euclid(BASE as i64) as u64,
                sum.div_euclid(BASE as i64),
            ),
        };
    }
    limbs[0] = limbs[0].wrapping_add_signed(carry);
}

/// Given signed limbs within 2 units of a value, makes all but the last the value cut short.
/// Returns whether anything was cut. `order` compares the value with some limbs, exactly.
#[inline(always)]
fn settle(limbs: &mut [u64], order: impl FnOnce(&[u64]) -> Ordering) -> bool {
    normalize(limbs, 0);
    let (kept, guard) = limbs.split_at_mut(limbs.len() - 1);
    if (2..BASE - 2).contains(&guard[0]) {
        return true;
    }
    normalize(kept, (guard[0] > BASE / 2).into());
    let side = order(without_trailing_zeros(kept));
    normalize(kept, -i64::from(side.is_lt()));
    side.is_ne()
}

/// Orders `value` and `a * b`, where the product's first `whole` limbs are before the point.
#[inline(never)]
fn cmp_product(value: &[u64], a: &[u64], b: &[u64], whole: usize) -> Ordering {
    with_zeros(a.len() + b.len(), |product| {
        multiply(product, a, b);
        let (integer, fraction) = product.split_at(whole);
        cmp_fractions(&[], integer).then_with(|| cmp_fractions(value, fraction))
    })
}

/// `a / d` cut short, with the whole part in the first limb; the last limb is only room to work.
/// Returns whether anything was cut. The first word of `d` is not zero.
#[inline(always)]
pub(super) fn divide(quotient: &mut [u64], a: &[u64], d: &[u64]) -> bool {
    if let [divisor] = *d {
        let (mut rest, length) = (0, quotient.len() - 1);
        for (k, limb) in quotient[..length].iter_mut().enumerate() {
            let part = u128::from(rest) * u128::from(BASE) + limb_at(a, k) as u128;
            (*limb, rest) = div_wide((part >> 64) as u64, part as u64, divisor);
        }
        return rest != 0 || a.iter().skip(length).any(|&limb| limb != 0);
    }
    let mut division = Division::new(a[0].into(), limb_at(d, 0) * WIDE_BASE + limb_at(d, 1));
    for k in 0..quotient.len() {
        let column = limb_at(a, k + 1) - convolution(&d[2..], &quotient[..k]);
        quotient[k] = division.next_limb(column);
    }
    settle(quotient, |near| cmp_product(a, near, d, 1))
}

/// x / y, where y is not zero and at least one of y and `out` is within the limit on MP arrays.
pub(crate) fn div(x: Digits, y: Digits, rounding: Rounding, out: &mut [i32]) -> Fit {
    if x.is_zero() {
        return round(x, rounding, out);
    }
    let y = y.trimmed();
    // The whole part, then one word more than is kept.
    let length = 1 + limbs_for(out.len() - 1);
    let operands = limbs_for(x.words.len()) + limbs_for(y.words.len());
    with_zeros(operands + length + 1, |room| {
        let (a, room) = pack(x.words, room);
        let (d, quotient) = pack(y.words, room);
        let inexact = divide(quotient, a, d);
        let head = (x.negative != y.negative, x.exponent - y.exponent + 4);
        round_limbs(head, &quotient[..length], inexact, rounding, out)
    })
}

/// As `divide`, for the root of a fraction of at least 10^-8. It has no whole part.
fn extract_root(root: &mut [u64], a: &[u64]) -> bool {
    let top = limb_at(a, 0) * WIDE_BASE + limb_at(a, 1);
    let first = (top as u128).isqrt() as i128;
    let part = (top - first * first) * WIDE_BASE + limb_at(a, 2);
    let (mut second, left) = div_wide((part >> 64) as u64, part as u64, 2 * first as u64);
    let mut rest = i128::from(left) * WIDE_BASE + limb_at(a, 3) - i128::from(second).pow(2);
    let mut head = first * WIDE_BASE + i128::from(second);
    // A small first limb leaves the second up to 5,001 too large.
    let step = (rest >> 64) as i64 / ((2 * head) >> 64) as i64;
    rest -= i128::from(step) * (2 * head + i128::from(step));
    head += i128::from(step);
    second = second.wrapping_add_signed(step);
    (root[0], root[1]) = (first as u64, second);

    let mut division = Division::new(rest, 2 * head);
    for k in 2..root.len() {
        let known = &root[2..k];
        let (half, middle) = (known.len() / 2, known.len() % 2);
        let squares = 2 * convolution(&known[..half], known)
            + convolution(&known[half..half + middle], &known[..half + middle]);
        root[k] = division.next_limb(limb_at(a, k + 2) - squares);
    }
    settle(root, |near| cmp_product(a, near, near, 0))
}

/// The square root of |x|.
pub(crate) fn sqrt(x: Digits, rounding: Rounding, out: &mut [i32]) -> Fit {
    if x.is_zero() {
        return round(x, rounding, out);
    }
    // A zero word in front makes an odd exponent even.
    let (odd, words) = ((x.exponent & 1) as usize, x.trimmed().words);
    let (first, others) = words.split_at(words.len().min(4 - odd));
    let mut leading = [0; 4];
    leading[odd..odd + first.len()].copy_from_slice(first);
    let (length, operand) = (limbs_for(out.len() - 1).max(2), 1 + limbs_for(others.len()));
    with_zeros(operand + length + 1, |room| {
        let (a, root) = room.split_at_mut(operand);
        pack(others, pack(&leading, a).1);
        let inexact = extract_root(root, a);
        let head = (false, (x.exponent + 1) >> 1);
        round_limbs(head, &root[..length], inexact, rounding, out)
    })
}
