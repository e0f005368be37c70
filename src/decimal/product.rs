//! Products.

use super::digits::{Digits, Long, with_zeros};
use super::limbs::{BASE, limbs_for, multiply, pack, unpack};
use super::rounding::{Fit, round, round_limbs};
use crate::Rounding;

/// Runs `work` on the limbs of x and y, and on room for their product. Neither is zero.
#[inline(always)]
fn with_factors<R>(x: Digits, y: Digits, work: impl FnOnce(&[u64], &[u64], &mut [u64]) -> R) -> R {
    let (x, y) = (x.trimmed().words, y.trimmed().words);
    with_zeros(2 * (limbs_for(x.len()) + limbs_for(y.len())), |room| {
        let (a, room) = pack(x, room);
        let (b, product) = pack(y, room);
        work(a, b, product)
    })
}

/// x * y.
pub(crate) fn mul(x: Digits, y: Digits, rounding: Rounding, out: &mut [i32]) -> Fit {
    if x.is_zero() || y.is_zero() {
        return round(Digits::ZERO, rounding, out);
    }
    let head = (x.negative != y.negative, x.exponent + y.exponent);
    with_factors(x, y, |a, b, product| {
        // One zero word may lead, and one word must follow those that are kept.
        let needed = limbs_for(out.len());
        let mut length = product.len();
        // Two more limbs nearly always show that the low half changes none of these.
        let mut taken = if needed + 6 < length {
            needed + 2
        } else {
            length
        };
        loop {
            multiply(&mut product[..taken], a, b);
            if taken == length {
                break;
            }
            if (1..BASE - a.len() as u64 - 1).contains(&product[needed]) {
                length = needed + 1;
                break;
            }
            taken = length;
        }
        round_limbs(head, &product[..length], false, rounding, out)
    })
}

pub(super) fn exact_product(x: Digits, y: Digits) -> Long {
    if x.is_zero() || y.is_zero() {
        return Long::default();
    }
    let words = with_factors(x, y, |a, b, product| {
        multiply(product, a, b);
        let mut words = vec![0; 4 * product.len()];
        unpack(product, &mut words);
        words
    });
    Long {
        negative: x.negative != y.negative,
        exponent: x.exponent + y.exponent,
        words,
    }
}
