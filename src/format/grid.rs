//! The rounding of an exact number to so many digits of a radix (docs/proofs/rounding.md).

use std::cmp::Ordering;

use dashu_int::ops::{BitTest, DivRemAssign};
use dashu_int::{IBig, UBig};

use crate::Rounding;
use crate::arith::{Exact, multiply_out};

/// The numbers `±digits * radix^unit` whose `digits` have `length` places.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grid {
    /// The decimal places in one place of the radix: 1 for ten, 4 for 10000, and 0 for two.
    pub(super) group: u32,
    pub(super) length: usize,
    /// At this unit `digits` may be shorter, as a subnormal double's are.
    pub(super) least_unit: i64,
    /// Magnitudes from 2^reach up all overflow, and those up to 2^-reach all underflow.
    pub(super) reach: i64,
}

/// A number of a grid, in its one form. Its exponent may be past the format's range.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Point {
    pub(super) negative: bool,
    pub(super) digits: UBig,
    pub(super) unit: i64,
}

/// Whether a directed rounding moves a number of this sign away from zero.
pub(crate) fn rounds_outward(rounding: Rounding, negative: bool) -> bool {
    rounding
        == if negative {
            Rounding::Down
        } else {
            Rounding::Up
        }
}

/// The number rounded to an integer, if that fits.
pub(crate) fn round_to_i64(value: &Exact, rounding: Rounding) -> Option<i64> {
    let integers = Grid {
        group: 0,
        length: 64,
        least_unit: 0,
        reach: 70,
    };
    integers
        .value(&integers.round(value, Ordering::Equal, rounding))
        .to_i64()
}

impl Grid {
    /// Magnitudes beyond two to plus or minus this all round alike.
    pub(crate) fn reach(&self) -> i64 {
        self.reach
    }

    /// A number of bits with `radix^length <= 2^bits`.
    pub(crate) fn bits(&self) -> u32 {
        match self.group {
            0 => self.length as u32,
            group => (self.length as u32 * group * 3322).div_ceil(1000),
        }
    }

    /// The twos and the fives in `radix^power`.
    fn factors(&self, power: i64) -> (i64, i64) {
        let fives = power * i64::from(self.group);
        (if self.group == 0 { power } else { fives }, fives)
    }

    /// An exponent `e` with `radix^e <= 2^twos`, at most 2 below the greatest.
    fn exponent_below(&self, twos: i64) -> i64 {
        // floor(2^64 log10(2)): the product is within 1/2 of the truth, which the 1 covers.
        const LOG10_2: i128 = 0x4d10_4d42_7de7_fbcc;
        match self.group {
            0 => twos,
            group => (((i128::from(twos) * LOG10_2) >> 64) as i64 - 1).div_euclid(group.into()),
        }
    }

    pub(crate) fn value(&self, point: &Point) -> Exact {
        let (twos, fives) = self.factors(point.unit);
        let digits = IBig::from_parts(point.negative.into(), point.digits.clone());
        Exact::new(digits, UBig::ONE, twos, fives)
    }

    /// The point that stands for every magnitude beyond the reach.
    pub(crate) fn overflow(&self, negative: bool, rounding: Rounding) -> Point {
        self.round_magnitude(
            &Exact::ONE.mul_2exp(self.reach),
            Ordering::Equal,
            negative,
            rounding,
        )
    }

    /// Rounds `value`, or else a number infinitely close to it on the given `side`.
    pub(crate) fn round(&self, value: &Exact, side: Ordering, rounding: Rounding) -> Point {
        if value.is_zero() && side.is_eq() {
            return Point {
                negative: false,
                digits: UBig::ZERO,
                unit: 0,
            };
        }
        let negative = value.is_negative() || (value.is_zero() && side.is_lt());
        let (low, high) = value.log2_bounds();
        if value.is_zero() || high <= -self.reach {
            let tiny = Exact::ONE.mul_2exp(-self.reach);
            self.round_magnitude(&tiny, Ordering::Equal, negative, rounding)
        } else if low >= self.reach {
            self.overflow(negative, rounding)
        } else {
            let outward = if negative { side.reverse() } else { side };
            self.round_magnitude(value, outward, negative, rounding)
        }
    }

    fn round_magnitude(
        &self,
        value: &Exact,
        side: Ordering,
        negative: bool,
        rounding: Rounding,
    ) -> Point {
        // This unit leaves at least `length` places, or is the least; spare ones are dropped below.
        let first_place = self.exponent_below(value.log2_bounds().0);
        let mut unit = (first_place + 1 - self.length as i64).max(self.least_unit);
        let (twos, fives) = self.factors(-unit);
        let doubled = value.scale(twos + 1, fives);
        let mut halves = doubled.floor_of_magnitude();
        if doubled.is_integer() && side.is_lt() {
            halves -= 1u8;
        }
        let mut exact = doubled.is_integer() && side.is_eq();

        let radix = 10u64.pow(self.group).max(2);
        let (twos, fives) = self.factors(self.length as i64);
        let halves_limit = multiply_out(&UBig::ONE, twos + 1, fives);
        while halves >= halves_limit {
            exact &= halves.div_rem_assign(radix) == 0;
            unit += 1;
        }

        let half = halves.bit(0);
        let outward = match rounding {
            Rounding::Nearest => half && (!exact || halves.bit(1)),
            _ => (half || !exact) && rounds_outward(rounding, negative),
        };
        if outward {
            halves += 2u8;
        }
        let carried = halves >= halves_limit;
        let mut digits = halves >> 1;
        if carried {
            digits /= radix;
            unit += 1;
        }
        Point {
            negative,
            digits,
            unit,
        }
    }
}
