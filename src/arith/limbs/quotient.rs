//! Long division of limb slices.

use super::{add_assign, div_wide, mul, sub_assign, sub_mul_word};

/// From this length of both quotient and divisor, division by halves wins.
const RECURSIVE: usize = 20;

/// Divides in place, leaving the remainder in the low `divisor.len()` limbs and the quotient above.
///
/// The divisor has its high bit set and exceeds the top `divisor.len()` limbs of `a`.
#[inline]
pub(crate) fn div_rem(a: &mut [u64], divisor: &[u64]) {
    if divisor.len().min(a.len() - divisor.len()) < RECURSIVE {
        by_limbs(a, divisor);
    } else {
        by_halves(a, divisor);
    }
}

/// Knuth's algorithm D.
#[inline(always)]
fn by_limbs(a: &mut [u64], divisor: &[u64]) {
    let n = divisor.len();
    for i in (0..a.len() - n).rev() {
        a[i + n] = div_step(a[i + n], &mut a[i..i + n], divisor);
    }
}

/// The one-limb quotient of `(high, part)`, which leaves the remainder in `part`.
#[inline(always)]
pub(crate) fn div_step(high: u64, part: &mut [u64], divisor: &[u64]) -> u64 {
    let n = divisor.len();
    // The guess is never too small, and at most 2 too large.
    let mut digit = u64::MAX;
    if high < divisor[n - 1] {
        let rest;
        (digit, rest) = div_wide(high, part[n - 1], divisor[n - 1]);
        if n > 1 {
            // The next limbs show nearly every excess, which spares the unpredictable loop.
            let left = u128::from(rest) << 64 | u128::from(part[n - 2]);
            digit -= u64::from(u128::from(digit) * u128::from(divisor[n - 2]) > left);
        }
    }
    let mut deficit = sub_mul_word(part, divisor, digit).wrapping_sub(high);
    while deficit != 0 {
        digit -= 1;
        deficit -= u64::from(add_assign(part, divisor));
    }
    digit
}

/// The same with digits of many limbs (Burnikel and Ziegler), so that the work is in products.
fn by_halves(a: &mut [u64], divisor: &[u64]) {
    let (n, len) = (divisor.len(), a.len() - divisor.len());
    if len >= n {
        div_rem(&mut a[len / 2..], divisor);
        return div_rem(&mut a[..n + len / 2], divisor);
    }
    let (low, high) = divisor.split_at(n - len);
    let mut excess = 0;
    if a[n..] == *high {
        // The guess would overflow: take all ones, which leaves the next limbs plus `high`.
        excess = u64::from(add_assign(&mut a[n - len..n], high));
        a[n..].fill(u64::MAX);
    } else {
        div_rem(&mut a[n - len..], high);
    }
    let (rest, quotient) = a.split_at_mut(n);
    let mut product = vec![0; n];
    mul(&mut product, quotient, low);
    let mut deficit = u64::from(sub_assign(rest, &product)) - excess;
    while deficit != 0 {
        for limb in quotient.iter_mut() {
            *limb = limb.wrapping_sub(1);
            if *limb != u64::MAX {
                break;
            }
        }
        deficit -= u64::from(add_assign(rest, divisor));
    }
}
