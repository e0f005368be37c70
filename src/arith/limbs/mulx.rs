//! Rows of a long product with BMI2 and ADX, whose two carry flags add both halves at once.

use std::arch::asm;

use super::mul_add;

/// `limbs::add_mul_word`.
#[inline]
#[target_feature(enable = "bmi2,adx")]
fn add_mul_word(sum: &mut [u64], a: &[u64], word: u64) -> u64 {
    let len = sum.len().min(a.len());
    let ((sum_rest, sum), (a_rest, a)) =
        (sum[..len].as_rchunks_mut::<4>(), a[..len].as_rchunks::<4>());
    let mut carry = 0;
    for (s, &a) in sum_rest.iter_mut().zip(a_rest) {
        (*s, carry) = mul_add(a, word, *s, carry);
    }
    if a.is_empty() {
        return carry;
    }
    // SAFETY: the loop reads and writes the `a.len() > 0` runs of four limbs that both slices have.
    // Neither `lea` nor `jrcxz` touches a flag.
    unsafe {
        asm!(
            "xor {low:e}, {low:e}",
            "2:",
            "mulx {high}, {low}, [{a}]",
            "adcx {low}, {carry}",
            "adox {low}, [{sum}]",
            "mov [{sum}], {low}",
            "mulx {carry}, {low}, [{a} + 8]",
            "adcx {low}, {high}",
            "adox {low}, [{sum} + 8]",
            "mov [{sum} + 8], {low}",
            "mulx {high}, {low}, [{a} + 16]",
            "adcx {low}, {carry}",
            "adox {low}, [{sum} + 16]",
            "mov [{sum} + 16], {low}",
            "mulx {carry}, {low}, [{a} + 24]",
            "adcx {low}, {high}",
            "adox {low}, [{sum} + 24]",
            "mov [{sum} + 24], {low}",
            "lea {a}, [{a} + 32]",
            "lea {sum}, [{sum} + 32]",
            "lea rcx, [rcx - 1]",
            "jrcxz 3f",
            "jmp 2b",
            "3:",
            "adcx {carry}, rcx",
            "adox {carry}, rcx",
            a = inout(reg) a.as_ptr() => _,
            sum = inout(reg) sum.as_mut_ptr() => _,
            carry = inout(reg) carry,
            high = out(reg) _,
            low = out(reg) _,
            in("rdx") word,
            inout("rcx") a.len() => _,
            options(nostack),
        );
    }
    carry
}

/// `product::by_rows`.
#[target_feature(enable = "bmi2,adx")]
pub(super) fn by_rows(product: &mut [u64], long: &[u64], short: &[u64], skip: usize) {
    super::product::by_rows(product, long, short, skip, |sum, a, word| {
        add_mul_word(sum, a, word)
    });
}
