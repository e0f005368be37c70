//! Positive floating-point numbers whose exponents count whole limbs, so that nothing is shifted.

use crate::arith::limbs::{self, above, add_carry, leading, trimmed};
use crate::arith::{Ball, Mag};

/// From this length of a factor on, the whole product is worth making apart from the sum.
const LONG_FACTOR: usize = 6;

/// The number `limbs * 2^(64 exp)`. Its last limb is not zero.
#[derive(Clone, Debug, Default)]
pub(super) struct Float {
    limbs: Vec<u64>,
    exp: i64,
}

/// `sum += carry`, which must not overflow.
fn absorb(sum: &mut [u64], mut carry: u64) {
    for limb in sum {
        let overflow;
        (*limb, overflow) = add_carry(*limb, carry, false);
        if !overflow {
            return;
        }
        carry = 1;
    }
}

impl Float {
    pub(super) const ZERO: Self = Self {
        limbs: Vec::new(),
        exp: 0,
    };

    pub(super) fn one() -> Self {
        Self {
            limbs: vec![1],
            exp: 0,
        }
    }

    pub(super) fn above(&self) -> Mag {
        above(&self.limbs).mul_2exp(64 * self.exp)
    }

    /// At most the product of the two.
    pub(super) fn product_below(&self, other: &Self) -> Mag {
        let ((a, a_exp), (b, b_exp)) = (leading(&self.limbs), leading(&other.limbs));
        let exp = a_exp + b_exp + 64 * (self.exp + other.exp + 1);
        Mag::from_parts_lower(limbs::mul_add(a, b, 0, 0).1, exp)
    }

    pub(super) fn to_ball(&self, prec: u32) -> Ball {
        Ball::from_limbs(&self.limbs, 64 * self.exp, false, Mag::ZERO, prec)
    }

    /// The exponent just above the last limb.
    fn end(&self) -> i64 {
        self.exp + self.limbs.len() as i64
    }

    /// The limbs of weight `2^(64 exp)` and above.
    fn limbs_from(&self, exp: i64) -> &[u64] {
        &self.limbs[(exp - self.exp).clamp(0, self.limbs.len() as i64) as usize..]
    }

    /// A bound on the part of its result that [`Self::set_mul_add`] leaves out.
    pub(super) fn shortfall(keep: usize) -> Mag {
        Mag::pow2(3 - 64 * keep as i64)
    }

    /// Becomes `factor * x + addend`, rounded down, for a positive `x` and trimmed `factor`.
    ///
    /// The result is at least `2^(64 (low + keep + 1))`. The addend loses less than one unit of limb
    /// `low`. The product loses less than one of limb `low + 1` in each of up to 5 rows, or of 3 cuts.
    pub(super) fn set_mul_add(
        &mut self,
        factor: &[u64],
        x: &Self,
        addend: &Self,
        keep: usize,
        scratch: &mut Vec<u64>,
    ) {
        let product_end = x.end() + factor.len() as i64;
        let (mut end, mut low) = (product_end + 1, product_end - 3 - keep as i64);
        if !addend.limbs.is_empty() {
            (end, low) = (
                end.max(addend.end() + 1),
                low.max(addend.end() - 2 - keep as i64),
            );
        }
        self.exp = low;
        let (sum, kept) = (&mut self.limbs, addend.limbs_from(low));
        sum.clear();
        sum.resize((end - low) as usize, 0);
        if !kept.is_empty() {
            let top = (addend.end() - low) as usize;
            sum[top - kept.len()..top].copy_from_slice(kept);
        }
        if factor.len() < LONG_FACTOR {
            for (&word, shift) in factor.iter().zip(0..) {
                let row = x.limbs_from(low - shift);
                if word != 0 && !row.is_empty() {
                    let (within, beyond) = sum.split_at_mut((x.end() + shift - low) as usize);
                    let start = within.len() - row.len();
                    absorb(beyond, limbs::add_mul_word(&mut within[start..], row, word));
                }
            }
        } else if product_end > low {
            let count = (product_end - low) as usize;
            let [a, b] =
                [factor, &x.limbs].map(|limbs| &limbs[limbs.len().saturating_sub(count)..]);
            let skip = (a.len() + b.len()).saturating_sub(count);
            scratch.clear();
            scratch.resize(a.len() + b.len(), 0);
            limbs::mul_top(scratch, a, b, skip);
            let (within, beyond) = sum.split_at_mut(count);
            let row = &scratch[skip..];
            absorb(
                beyond,
                limbs::add_assign(&mut within[count - row.len()..], row).into(),
            );
        }
        sum.truncate(trimmed(sum).len());
    }
}
