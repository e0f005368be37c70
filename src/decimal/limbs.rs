//! Fractions in base 10^16, four words to a limb, most significant first.

use super::digits::RADIX;

pub(super) const BASE: u64 = 10u64.pow(16);

/// A column of this many products of limbs is below 2^117.
pub(super) const MOST_TERMS: usize = 1600;

pub(super) fn limbs_for(words: usize) -> usize {
    words.div_ceil(4)
}

/// Writes the words to the start of `room`. Returns those limbs, and the room that is left.
#[inline(always)]
pub(super) fn pack<'r>(words: &[i32], room: &'r mut [u64]) -> (&'r mut [u64], &'r mut [u64]) {
    let join = |[a, b, c, d]: [i32; 4]| {
        u64::from((a * RADIX + b) as u32) * 100_000_000 + u64::from((c * RADIX + d) as u32)
    };
    let (limbs, left) = room.split_at_mut(limbs_for(words.len()));
    let (whole, rest) = words.as_chunks();
    for (limb, &four) in limbs.iter_mut().zip(whole) {
        *limb = join(four);
    }
    if let Some(last) = limbs.get_mut(whole.len()) {
        *last = join(std::array::from_fn(|i| rest.get(i).copied().unwrap_or(0)));
    }
    (limbs, left)
}

#[inline(always)]
pub(super) fn unpack(limbs: &[u64], words: &mut [i32]) {
    for (four, limb) in words.as_chunks_mut().0.iter_mut().zip(limbs) {
        let (high, low) = ((limb / 100_000_000) as u32, (limb % 100_000_000) as u32);
        *four = [high / 10_000, high % 10_000, low / 10_000, low % 10_000].map(|word| word as i32);
    }
}

pub(super) fn without_trailing_zeros(limbs: &[u64]) -> &[u64] {
    let zeros = limbs.iter().rev().take_while(|&&limb| limb == 0).count();
    &limbs[..limbs.len() - zeros]
}

/// Adds a column below 2^117 to the carry, and takes the last limb off the sum.
///
/// The estimate of `column / BASE` is at most 2 short. It does not wait for the carry, so the
/// columns overlap in the processor.
#[inline(always)]
fn next_limb(column: u128, carry: &mut u64) -> u64 {
    const INVERSE: u128 = (1 << 117) / BASE as u128;
    let estimate = ((u128::from((column >> 53) as u64) * INVERSE) >> 64) as u64;
    let rest = (column as u64).wrapping_sub(estimate.wrapping_mul(BASE)) + *carry;
    *carry = estimate + rest / BASE;
    rest % BASE
}

/// `limbs *= factor`, for a factor of at most `BASE`. Returns the limb that overflows.
#[inline(always)]
pub(super) fn scale(limbs: &mut [u64], factor: u64) -> u64 {
    let mut carry = 0;
    for limb in limbs.iter_mut().rev() {
        *limb = next_limb(u128::from(*limb) * u128::from(factor), &mut carry);
    }
    carry
}

/// The first limbs of `a * b`, which has `a.len() + b.len()` in all. If some are left out, the
/// result is short by less than `BASE * min(a.len(), b.len())` units of its last limb.
#[inline(always)]
pub(super) fn multiply(product: &mut [u64], a: &[u64], b: &[u64]) {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    debug_assert!(short.len() <= MOST_TERMS);
    let mut carry = 0;
    if let [factor] = *short {
        for (place, &limb) in product[1..].iter_mut().zip(long).rev() {
            *place = next_limb(u128::from(limb) * u128::from(factor), &mut carry);
        }
    } else {
        for end in (1..product.len()).rev() {
            let (from, to) = (end.saturating_sub(long.len()), end.min(short.len()));
            let pairs = short[from..to]
                .iter()
                .zip(long[end - to..end - from].iter().rev());
            let column = pairs.map(|(&x, &y)| u128::from(x) * u128::from(y)).sum();
            product[end] = next_limb(column, &mut carry);
        }
    }
    product[0] = carry;
}
