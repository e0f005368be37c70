//! Natural numbers as slices of 64-bit limbs, least significant first.

#[cfg(target_arch = "x86_64")]
mod ifma;
#[cfg(target_arch = "x86_64")]
mod mulx;
#[cfg(target_arch = "x86_64")]
mod processor;
mod product;
mod quotient;
mod size;

#[cfg(test)]
pub(crate) use product::portable_mul_top;
pub(crate) use product::{mul, mul_fractions, mul_high, mul_top};
pub(crate) use quotient::{div_rem, div_step};
pub(crate) use size::{above, below, leading, trimmed};

/// Runs `work` on `len` zeroed limbs, which are on the stack if they are few.
#[inline(always)]
pub(crate) fn with_scratch<T>(len: usize, work: impl FnOnce(&mut [u64]) -> T) -> T {
    let (mut few, mut some, mut many);
    work(if len <= 20 {
        few = [0; 20];
        &mut few[..len]
    } else if len <= 128 {
        some = [0; 128];
        &mut some[..len]
    } else {
        many = vec![0; len];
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
    // Only the intrinsics compile to a chain of carries.
    #[cfg(target_arch = "x86_64")]
    {
        let mut sum = 0;
        // SAFETY: every x86-64 processor has the instruction. Newer compilers call it safe.
        #[allow(unused_unsafe)]
        let carry = unsafe { std::arch::x86_64::_addcarry_u64(carry.into(), a, b, &mut sum) };
        (sum, carry != 0)
    }
    #[cfg(not(target_arch = "x86_64"))]
    {
        let sum = u128::from(a) + u128::from(b) + u128::from(carry);
        (sum as u64, sum >> 64 != 0)
    }
}

#[inline(always)]
pub(crate) fn sub_borrow(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    #[cfg(target_arch = "x86_64")]
    {
        let mut difference = 0;
        // SAFETY: as in `add_carry`.
        #[allow(unused_unsafe)]
        let borrow =
            unsafe { std::arch::x86_64::_subborrow_u64(borrow.into(), a, b, &mut difference) };
        (difference, borrow != 0)
    }
    #[cfg(not(target_arch = "x86_64"))]
    {
        let (difference, carry) = add_carry(a, !b, !borrow);
        (difference, !carry)
    }
}

/// `a = step(a, b)` limb by limb. Runs of four keep the carry in the processor's flag.
#[inline(always)]
fn chain(a: &mut [u64], b: &[u64], step: impl Fn(u64, u64, bool) -> (u64, bool)) -> bool {
    let len = a.len().min(b.len());
    let ((a_runs, a_rest), (b_runs, b_rest)) =
        (a[..len].as_chunks_mut::<4>(), b[..len].as_chunks::<4>());
    let mut carry = false;
    for (a, b) in a_runs.iter_mut().zip(b_runs) {
        for i in 0..4 {
            (a[i], carry) = step(a[i], b[i], carry);
        }
    }
    for (a, &b) in a_rest.iter_mut().zip(b_rest) {
        (*a, carry) = step(*a, b, carry);
    }
    carry
}

/// The high limb of `(high, low) << shift`, for `shift < 64`.
#[inline(always)]
pub(crate) fn funnel(high: u64, low: u64, shift: u32) -> u64 {
    (((u128::from(high) << 64 | u128::from(low)) << (shift & 63)) >> 64) as u64
}

/// `sum += a` over equal lengths; returns the carry.
#[inline(always)]
pub(crate) fn add_assign(sum: &mut [u64], a: &[u64]) -> bool {
    chain(sum, a, add_carry)
}

/// `difference -= a` over equal lengths; returns the borrow.
#[inline(always)]
pub(crate) fn sub_assign(difference: &mut [u64], a: &[u64]) -> bool {
    chain(difference, a, sub_borrow)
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
    // The compiler cannot know that the quotient fits, and would call its 128-bit routine.
    #[cfg(target_arch = "x86_64")]
    if high < divisor {
        let (quotient, rest);
        // SAFETY: the quotient fits in a word, so the instruction does not trap.
        unsafe {
            std::arch::asm!(
                "div {divisor}",
                divisor = in(reg) divisor,
                inout("rax") low => quotient,
                inout("rdx") high => rest,
                options(nomem, nostack),
            );
        }
        return (quotient, rest);
    }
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

/// `shifted` for long slices, where `out` comes zeroed.
pub(crate) fn long_shifted(out: &mut [u64], a: &[u64], shift: i64) {
    let (whole, bits) = (shift >> 6, (shift & 63) as u32);
    // Limbs `from..to` come from two limbs of `a` each, and at most one more lies at either end.
    let len = out.len() as i64;
    let (from, to) = (
        (whole + 1).clamp(0, len),
        (whole + a.len() as i64).clamp(0, len),
    );
    if from < to {
        let a = &a[(from - whole - 1) as usize..];
        for (slot, (high, low)) in out[from as usize..to as usize]
            .iter_mut()
            .zip(a[1..].iter().zip(a))
        {
            *slot = high << bits | low >> 1 >> (63 - bits);
        }
    }
    for end in [from - 1, to] {
        if let Some(slot) = out.get_mut(end as usize) {
            shifted(std::slice::from_mut(slot), a, shift - 64 * end);
        }
    }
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
