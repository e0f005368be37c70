//! Multiplies two blocks of long whole numbers as one product of very long ones.
//!
//! Each block becomes its value at a power of two so great that the sums do not overlap (Kronecker's substitution again).

use dashu_int::{IBig, Sign, UBig, Word};

/// A very long product costs about this many multiplications of words for each word of its result.
const PER_PACKED_WORD: usize = 300;

/// Rising offsets, and the number at each.
type Block<'a> = (&'a [u32], &'a [IBig]);

fn longest(block: Block<'_>) -> usize {
    let lengths = block.1.iter().map(|number| number.as_sign_words().1.len());
    lengths.max().unwrap_or(0)
}

fn span((offsets, _): Block<'_>) -> usize {
    (offsets[offsets.len() - 1] - offsets[0]) as usize + 1
}

fn pack(block: Block<'_>, slot: usize) -> IBig {
    let [positive, negative] = [Sign::Positive, Sign::Negative].map(|wanted| {
        let mut packed = vec![0; span(block) * slot];
        for (offset, number) in block.0.iter().zip(block.1) {
            let (sign, words) = number.as_sign_words();
            if sign == wanted {
                let start = (offset - block.0[0]) as usize * slot;
                packed[start..start + words.len()].copy_from_slice(words);
            }
        }
        IBig::from(UBig::from_words(&packed))
    });
    positive - negative
}

/// Adds the blocks' product to the sums and gives true, if that is quicker than going pair by pair.
pub(super) fn add_packed_product(sums: &mut [IBig], a: Block<'_>, b: Block<'_>) -> bool {
    // A sum has under 2^22 products, so one more word holds its carries and its sign.
    let slot = longest(a) + longest(b) + 1;
    let length = span(a) + span(b) - 1;
    if a.0.len() * b.0.len() * longest(a) * longest(b) < PER_PACKED_WORD * length * slot {
        return false;
    }
    let product = pack(a, slot) * pack(b, slot);
    let (sign, words) = product.as_sign_words();
    let base = IBig::ONE << (slot * Word::BITS as usize);
    let half = &base >> 1;
    // The sums are the digits from -base/2 to base/2. A negative one has borrowed from the next.
    let (mut digits, mut borrowed) = (words.chunks(slot), false);
    for sum in &mut sums[(a.0[0] + b.0[0]) as usize..][..length] {
        let mut digit =
            IBig::from(UBig::from_words(digits.next().unwrap_or(&[]))) + u8::from(borrowed);
        borrowed = digit >= half;
        if borrowed {
            digit -= &base;
        }
        *sum += digit * sign;
    }
    true
}
