//! The kinds of number in which a product's sums are formed.

use std::array;

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::packing::add_packed_product;
use crate::limits::MAX_TERMS;

/// Rising offsets, and the operand at each.
pub(super) type Terms<'a, T> = (&'a [u32], &'a [T]);

pub(super) trait Arithmetic {
    /// A coefficient times its factor's denominator.
    type Operand;
    /// A sum of products of operands.
    type Sum: Clone + PartialEq;
    const ZERO: Self::Sum;

    fn convert(coefficient: RBig, denominator: &UBig) -> Self::Operand;
    fn add_product(sum: &mut Self::Sum, left: &Self::Operand, right: &Self::Operand);
    fn value(sum: Self::Sum, denominator: &UBig) -> RBig;

    /// Adds all the products of two blocks and gives true, if it has a quicker way than pair by pair.
    fn add_at_once(_: &mut [Self::Sum], _: Terms<Self::Operand>, _: Terms<Self::Operand>) -> bool {
        false
    }
}

pub(super) const DIGIT_BITS: usize = 52;

// A sum gets at most one product from each term of the factor that is not mirrored, and a column
// gets at most four products of digits from that. So no column overflows.
const _: () = assert!(4 * (MAX_TERMS as u128) < 1 << (127 - 2 * DIGIT_BITS));

/// Whole numbers of up to four signed digits. A sum has `2 N - 1` columns, whose carries wait until the end.
pub(super) struct Digits<const N: usize, const COLUMNS: usize>;

impl<const N: usize, const COLUMNS: usize> Arithmetic for Digits<N, COLUMNS> {
    type Operand = [i64; N];
    type Sum = [i128; COLUMNS];
    const ZERO: Self::Sum = [0; COLUMNS];

    fn convert(coefficient: RBig, denominator: &UBig) -> [i64; N] {
        let whole = Integers::convert(coefficient, denominator);
        let sign = if whole < IBig::ZERO { -1 } else { 1 };
        let mut rest = whole.unsigned_abs();
        let digits = array::from_fn(|_| {
            let digit = &rest & ((1u64 << DIGIT_BITS) - 1);
            rest >>= DIGIT_BITS;
            sign * digit as i64
        });
        assert!(rest.is_zero(), "a coefficient is longer than its bound");
        digits
    }

    #[inline(always)]
    fn add_product(sum: &mut Self::Sum, left: &[i64; N], right: &[i64; N]) {
        for i in 0..N {
            for j in 0..N {
                sum[i + j] = sum[i + j].wrapping_add(i128::from(left[i]) * i128::from(right[j]));
            }
        }
    }

    fn value(sum: Self::Sum, denominator: &UBig) -> RBig {
        let carry = |high: IBig, column: i128| (high << DIGIT_BITS) + column;
        Integers::value(sum.into_iter().rfold(IBig::ZERO, carry), denominator)
    }
}

/// Whole numbers of any length.
pub(super) struct Integers;

impl Arithmetic for Integers {
    type Operand = IBig;
    type Sum = IBig;
    const ZERO: IBig = IBig::ZERO;

    fn convert(coefficient: RBig, denominator: &UBig) -> IBig {
        let (numerator, own) = coefficient.into_parts();
        numerator * (denominator / own)
    }

    fn add_product(sum: &mut IBig, left: &IBig, right: &IBig) {
        *sum += left * right;
    }

    fn add_at_once(sums: &mut [IBig], a: Terms<IBig>, b: Terms<IBig>) -> bool {
        add_packed_product(sums, a, b)
    }

    fn value(sum: IBig, denominator: &UBig) -> RBig {
        match denominator.is_one() {
            true => sum.into(),
            false => RBig::from_parts(sum, denominator.clone()),
        }
    }
}

/// The coefficients as they are, with no denominator in common.
pub(super) struct Fractions;

impl Arithmetic for Fractions {
    type Operand = RBig;
    type Sum = RBig;
    const ZERO: RBig = RBig::ZERO;

    fn convert(coefficient: RBig, _: &UBig) -> RBig {
        coefficient
    }

    fn add_product(sum: &mut RBig, left: &RBig, right: &RBig) {
        *sum += left * right;
    }

    fn value(sum: RBig, _: &UBig) -> RBig {
        sum
    }
}
