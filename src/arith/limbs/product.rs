//! Products of limb slices, whole or without their low end.

use dashu_int::UBig;

use super::{add_mul_word, mul_add};

/// From this length of the shorter operand, dashu's subquadratic methods beat the plain loop.
const SUBQUADRATIC: usize = 96;
/// From this length of the longer operand, rows with `mulx` repay their call.
#[cfg(target_arch = "x86_64")]
const MULX: usize = 12;

/// `product = a * b`; `product` comes zeroed, with the sum of the lengths.
#[inline]
pub(crate) fn mul(product: &mut [u64], a: &[u64], b: &[u64]) {
    mul_top(product, a, b, 0);
}

/// As `mul`, but the result may fall short by less than one unit of limb `skip`.
#[inline]
pub(crate) fn mul_top(product: &mut [u64], a: &[u64], b: &[u64], skip: usize) {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    #[cfg(target_arch = "x86_64")]
    if super::ifma::pays(long.len(), short.len())
        && super::ifma::mul_top(product, long, short, skip)
    {
        return;
    }
    #[cfg(target_arch = "x86_64")]
    if long.len() >= MULX
        && suits_rows(long, short, skip, 3 * SUBQUADRATIC)
        && super::processor::may_use_mulx()
    {
        // SAFETY: the processor has the features that it enables.
        return unsafe { super::mulx::by_rows(product, long, short, skip) };
    }
    portable_mul_top(product, long, short, skip);
}

/// Whether rows beat dashu's methods, as they do for whole products below `limit` limbs. Only rows
/// save by leaving out the low half.
#[inline]
fn suits_rows(long: &[u64], short: &[u64], skip: usize, limit: usize) -> bool {
    short.len()
        < if skip + 2 >= long.len() {
            4 * limit
        } else {
            limit
        }
}

#[inline]
pub(crate) fn portable_mul_top(product: &mut [u64], long: &[u64], short: &[u64], skip: usize) {
    if !suits_rows(long, short, skip, SUBQUADRATIC) {
        let big = UBig::from_words(long) * UBig::from_words(short);
        product[..big.as_words().len()].copy_from_slice(big.as_words());
        return;
    }
    by_rows(product, long, short, skip, add_mul_word);
}

/// `mul_top` by the plain loop, with this way to `add_mul_word`.
#[inline(always)]
pub(super) fn by_rows(
    product: &mut [u64],
    long: &[u64],
    short: &[u64],
    skip: usize,
    add_mul_word: impl Fn(&mut [u64], &[u64], u64) -> u64,
) {
    // Each row leaves out less than one unit of limb `skip - 1`.
    for (i, &word) in short.iter().enumerate() {
        let from = skip.saturating_sub(i + 2).min(long.len());
        let row = &mut product[i + from..i + long.len()];
        product[i + long.len()] = add_mul_word(row, &long[from..], word);
    }
}

/// `a` times the fraction `b`, in as many limbs as `a`, within `scratch`. It falls short by less
/// than two units of the last.
pub(crate) fn mul_high<'s>(scratch: &'s mut [u64], a: &[u64], b: &[u64]) -> &'s mut [u64] {
    let product = &mut scratch[..a.len() + b.len()];
    product.fill(0);
    mul_top(product, a, b, b.len());
    &mut product[b.len()..]
}

/// The product of two fractions of `N` limbs. It falls short by less than `N` units of the last.
///
/// Row `i` leaves out the limbs of `b` below `N - 1 - i`, which is less than one unit for each of
/// `N - 1` rows, and the guard limb is dropped at the end.
#[inline(always)]
pub(crate) fn mul_fractions<const N: usize>(a: &[u64; N], b: &[u64; N]) -> [u64; N] {
    let mut product = [0; N];
    let mut guard = 0;
    for i in 0..N {
        let (low, mut carry) = mul_add(a[i], b[N - 1 - i], guard, 0);
        guard = low;
        for j in 0..i {
            (product[j], carry) = mul_add(a[i], b[N - i + j], product[j], carry);
        }
        product[i] = carry;
    }
    product
}
