//! The product of two series.
//!
//! It is computed as a product of polynomials in 17 variables, with negative powers allowed: `layout`
//! says how. `convolution` multiplies those, in one of the kinds of `arithmetic`.

mod arithmetic;
mod convolution;
mod layout;
mod packing;
mod work;

use dashu_int::UBig;
use dashu_int::ops::{BitTest, Gcd};

use crate::error::{Result, ensure_memory};
use crate::series::{Series, lengths};
use crate::truncation::Truncation;
use arithmetic::{Arithmetic, DIGIT_BITS, Digits, Fractions, Integers};
use convolution::{Blocks, convolve};
use layout::{Factor, Layout};
pub(crate) use work::{ensure_work, work};

/// A factor's coefficients, as whole numbers over one denominator.
struct Content {
    denominator: UBig,
    /// No whole number is longer.
    bits: usize,
}

/// None if that form is much longer than the fractions, as when their denominators are unrelated.
fn content(factor: Factor<'_>) -> Option<Content> {
    let series = factor.series;
    let longest_useful = 2 * series.bits() / series.len() + 256;
    let mut denominator = UBig::ONE;
    let mut magnitude = isize::MIN;
    for (_, coefficient) in series.terms() {
        let own = coefficient.denominator();
        if !(&denominator % own).is_zero() {
            denominator *= own / own.gcd(&denominator);
            if denominator.bit_len() > longest_useful {
                return None;
            }
        }
        let [above, below] = lengths(coefficient);
        magnitude = magnitude.max(above as isize - below as isize + 1);
    }
    denominator <<= usize::from(factor.mirrored);
    // A fraction is below 2^magnitude, and the denominator below 2^bit_len.
    let bits = denominator.bit_len().saturating_add_signed(magnitude);
    Some(Content { denominator, bits })
}

fn multiply<A: Arithmetic>(
    factors: [Factor<'_>; 2],
    denominators: [&UBig; 2],
    sum_bytes: usize,
    truncation: &Truncation,
) -> Result<Series> {
    let layout = Layout::new(factors, truncation, sum_bytes + size_of::<A::Sum>());
    let [left, right] = [0, 1].map(|side| {
        let convert = |coefficient| A::convert(coefficient, denominators[side]);
        Blocks::new(&layout, side, factors[side], truncation, convert)
    });
    let denominator = denominators[0] * denominators[1];
    let mut product = Series::zero();
    convolve::<A>(&layout, &left, &right, truncation, |exponents, sum| {
        layout::fold(&mut product, exponents, A::value(sum, &denominator))
    })?;
    Ok(product)
}

impl Series {
    /// The product, without the terms that the truncation drops.
    pub fn try_mul(&self, other: &Self, truncation: &Truncation) -> Result<Self> {
        if self.is_empty() || other.is_empty() {
            return Ok(Self::zero());
        }
        ensure_work(work(self, other, truncation), 1)?;
        ensure_memory(4 * (self.footprint() + other.footprint()))?;
        let factors = Factor::pair(self, other);
        let [Some(left), Some(right)] = factors.map(content) else {
            // Each of the other factor's terms can lengthen a sum of unrelated fractions.
            let sum_bytes = (self.bits() + other.bits()) / 8;
            return multiply::<Fractions>(factors, [&UBig::ONE; 2], sum_bytes, truncation);
        };
        let long_sum = (left.bits + right.bits) / 8;
        let denominators = [&left.denominator, &right.denominator];
        match left.bits.max(right.bits).div_ceil(DIGIT_BITS) {
            ..=1 => multiply::<Digits<1, 1>>(factors, denominators, 0, truncation),
            2 => multiply::<Digits<2, 3>>(factors, denominators, 0, truncation),
            3..=4 => multiply::<Digits<4, 7>>(factors, denominators, 0, truncation),
            _ => multiply::<Integers>(factors, denominators, long_sum, truncation),
        }
    }
}
