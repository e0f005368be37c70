//! Long products in 52-bit digits with AVX-512 IFMA, several times faster than scalar code.

use std::arch::x86_64::*;
use std::mem::MaybeUninit;

use super::processor::may_use_ifma;

/// Eight digits.
type Block = MaybeUninit<__m512i>;

/// Both operands' digits are on the stack up to some 2,000 decimal digits each.
const STACK_BLOCKS: usize = 48;
const DIGIT: i64 = (1 << 52) - 1;
/// A column sums two halves of this many products at most, which must stay below 2^64.
const MAX_LIMBS: usize = 1600;
/// Zero digits on each side of the long operand, so that a block of columns may overhang it.
const PAD: usize = 16;

/// Whether operands of these lengths repay the change of base.
#[inline]
pub(super) fn pays(long: usize, short: usize) -> bool {
    short >= 4 && long * short >= 120 && short <= MAX_LIMBS
}

/// `product::mul_top`, or false if the instructions may not be used.
pub(super) fn mul_top(product: &mut [u64], long: &[u64], short: &[u64], skip: usize) -> bool {
    let present = may_use_ifma();
    if present {
        // SAFETY: the features that `multiply` enables were just detected.
        unsafe { multiply(product, long, short, skip) };
    }
    present
}

/// For each byte of eight digits, its place among the 52 packed bytes.
const UNPACK: [u8; 64] = {
    let mut places = [0; 64];
    let mut byte = 0;
    while byte < 64 {
        places[byte] = (byte / 8 * 13 / 2 + byte % 8) as u8;
        byte += 1;
    }
    places
};

/// For each packed byte, its place in the even (or odd) digit of its pair; byte 7 is always zero.
const fn pack(odd: bool) -> [u8; 64] {
    let mut places = [7; 64];
    let mut byte = 0;
    while byte < 52 {
        let (pair, offset) = (byte / 13, byte % 13);
        if odd && offset >= 6 {
            places[byte] = (16 * pair + offset + 2) as u8;
        } else if !odd && offset <= 6 {
            places[byte] = (16 * pair + offset) as u8;
        }
        byte += 1;
    }
    places
}

#[target_feature(enable = "avx512f")]
fn bytes(places: &[u8; 64]) -> __m512i {
    // SAFETY: the array has 64 bytes.
    unsafe { _mm512_loadu_si512(places.as_ptr().cast()) }
}

/// The mask of the 52 bytes from `offset` that lie within `words`.
fn within(words: &[u64], offset: usize) -> u64 {
    (1 << (8 * words.len()).saturating_sub(offset).min(52)) - 1
}

/// Fills `blocks` with the digits of `words`, and then with zeros.
#[inline]
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi")]
fn unpack(blocks: &mut [Block], words: &[u64]) {
    let nibbles = _mm512_set_epi64(4, 0, 4, 0, 4, 0, 4, 0);
    for (block, offset) in blocks.iter_mut().zip((0..).step_by(52)) {
        // SAFETY: only the bytes of the mask are read, and they are within `words`.
        let packed = unsafe {
            _mm512_maskz_loadu_epi8(
                within(words, offset),
                words.as_ptr().cast::<i8>().wrapping_add(offset),
            )
        };
        // The multiplier ignores the 12 high bits, so they need no clearing.
        block.write(_mm512_srlv_epi64(
            _mm512_permutexvar_epi8(bytes(&UNPACK), packed),
            nibbles,
        ));
    }
}

/// What eight columns hand to the next eight.
struct Carries {
    high_halves: __m512i,
    overflow: __m512i,
    ripple: u32,
}

impl Carries {
    /// The 52 bytes of the next eight columns, from their sums of low and of high halves.
    #[target_feature(enable = "avx512f,avx512bw,avx512vbmi")]
    fn settle(&mut self, low: __m512i, high: __m512i) -> __m512i {
        let digit = _mm512_set1_epi64(DIGIT);
        let columns = _mm512_add_epi64(low, _mm512_alignr_epi64::<7>(high, self.high_halves));
        let overflow = _mm512_srli_epi64::<52>(columns);
        let sums = _mm512_add_epi64(
            _mm512_and_si512(columns, digit),
            _mm512_alignr_epi64::<7>(overflow, self.overflow),
        );
        // What is left is a carry of one, and an addition of the lane masks propagates it.
        let full = u32::from(_mm512_cmpeq_epu64_mask(sums, digit));
        let chain = (u32::from(_mm512_cmpgt_epu64_mask(sums, digit)) << 1) + self.ripple + full;
        *self = Self {
            high_halves: high,
            overflow,
            ripple: chain >> 8,
        };
        let sums = _mm512_mask_add_epi64(sums, (chain ^ full) as u8, sums, _mm512_set1_epi64(1));
        let digits = _mm512_sllv_epi64(
            _mm512_and_si512(sums, digit),
            _mm512_set_epi64(4, 0, 4, 0, 4, 0, 4, 0),
        );
        _mm512_or_si512(
            _mm512_permutexvar_epi8(bytes(&const { pack(false) }), digits),
            _mm512_permutexvar_epi8(bytes(&const { pack(true) }), digits),
        )
    }
}

#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,avx512ifma")]
fn multiply(product: &mut [u64], long: &[u64], short: &[u64], skip: usize) {
    let zero = _mm512_setzero_si512();
    let count = |words: &[u64]| (64 * words.len()).div_ceil(52);
    let (long_count, short_count) = (count(long), count(short));
    let (long_blocks, short_blocks) = (long_count.div_ceil(8) + PAD / 8, short_count / 8 + 1);
    let total = PAD / 8 + long_blocks + short_blocks;
    let (mut stack, mut heap) = ([const { Block::uninit() }; STACK_BLOCKS], Vec::new());
    let blocks = if total <= STACK_BLOCKS {
        &mut stack[..total]
    } else {
        heap.reserve_exact(total);
        &mut heap.spare_capacity_mut()[..total]
    };
    let short_start = PAD + 8 * long_blocks;
    blocks[..PAD / 8].fill(Block::new(zero));
    unpack(&mut blocks[PAD / 8..short_start / 8], long);
    unpack(&mut blocks[short_start / 8..], short);
    let digits = blocks.as_ptr().cast::<i64>();

    // The products in columns below `first` sum to less than 2^(52 first + 64).
    let first = ((64 * skip.saturating_sub(1)) / 52) & !1;
    let mut carries = Carries {
        high_halves: zero,
        overflow: zero,
        ripple: 0,
    };
    for column in (first..count(product)).step_by(16) {
        let mut sums = [[zero; 4]; 2];
        let rows = (column + 1).saturating_sub(long_count)..short_count.min(column + 16);
        // Two rows a turn keep eight independent sums in flight.
        for even_row in rows.step_by(2) {
            for (row, sums) in (even_row..).zip(&mut sums) {
                // SAFETY: `row <= short_count`, and the 16 digits read of `long` start at
                // `column - row`, from -16 to `long_count - 1`: all within the padding.
                let (factor, lower, upper) = unsafe {
                    let start = digits.add(PAD + column - row);
                    let factor = _mm512_set1_epi64(*digits.add(short_start + row));
                    (
                        factor,
                        _mm512_loadu_si512(start.cast()),
                        _mm512_loadu_si512(start.add(8).cast()),
                    )
                };
                sums[0] = _mm512_madd52lo_epu64(sums[0], factor, lower);
                sums[1] = _mm512_madd52hi_epu64(sums[1], factor, lower);
                sums[2] = _mm512_madd52lo_epu64(sums[2], factor, upper);
                sums[3] = _mm512_madd52hi_epu64(sums[3], factor, upper);
            }
        }
        for half in 0..2 {
            let total = |i: usize| _mm512_add_epi64(sums[0][i], sums[1][i]);
            let packed = carries.settle(total(2 * half), total(2 * half + 1));
            let offset = column / 2 * 13 + 52 * half;
            let mask = within(product, offset);
            // SAFETY: only the bytes of the mask are written, and they are within `product`.
            unsafe {
                _mm512_mask_storeu_epi8(
                    product.as_mut_ptr().cast::<i8>().wrapping_add(offset),
                    mask,
                    packed,
                )
            };
        }
    }
}
