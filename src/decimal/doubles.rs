//! MP numbers from and to the bits of doubles.

use super::digits::{Digits, RADIX, with_zeros};
use super::limbs::{BASE, scale};
use super::rounding::{Fit, round, round_limbs};
use crate::Rounding;
use crate::format::rounds_outward;

/// The double with these bits, if it is finite.
pub(crate) fn from_double(bits: u64, rounding: Rounding, out: &mut [i32]) -> Option<Fit> {
    let (field, fraction) = ((bits >> 52 & 0x7ff) as i64, bits & ((1 << 52) - 1));
    let mantissa = match (field, fraction) {
        (0x7ff, _) => return None,
        (0, 0) => return Some(round(Digits::ZERO, rounding, out)),
        _ => fraction | u64::from(field > 0) << 52,
    };
    let twos = field.max(1) - 1075 + i64::from(mantissa.trailing_zeros());
    // 2^twos is 2^(twos + 4 places) 5^(4 places) / 10000^places.
    let places = (3 - twos.min(0)) / 4;
    let (mut twos, mut fives) = ((twos + 4 * places) as u32, 4 * places as u32);
    // Each factor is below the base, and so adds one limb.
    let length = 1 + twos.div_ceil(53) + fives.div_ceil(22);
    Some(with_zeros(length as usize, |limbs| {
        const { assert!(1 << 53 < BASE && 5u64.pow(22) < BASE) };
        limbs[limbs.len() - 1] = mantissa >> mantissa.trailing_zeros();
        for start in (1..limbs.len()).rev() {
            let (prime, left, most) = match twos {
                0 => (5u64, &mut fives, 22),
                _ => (2, &mut twos, 53),
            };
            let taken = most.min(*left);
            *left -= taken;
            limbs[start - 1] = scale(&mut limbs[start..], prime.pow(taken));
        }
        let head = (bits >> 63 == 1, 4 * i64::from(length) - places);
        round_limbs(head, limbs, false, rounding, out)
    }))
}

/// `mantissa * 2^exponent`, with the mantissa's top bit set.
#[derive(Clone, Copy)]
struct Binary(u128, i64);

impl Binary {
    const fn new(mantissa: u128, exponent: i64) -> Self {
        let zeros = mantissa.leading_zeros();
        Self(mantissa << zeros, exponent - zeros as i64)
    }

    /// Short of the product by less than 2^-124 of it: under 3 units of at least 2^126.
    const fn times(self, other: Self) -> Self {
        let (a, b) = (self.0 >> 64, self.0 as u64 as u128);
        let (c, d) = (other.0 >> 64, other.0 as u64 as u128);
        Self::new(
            a * c + ((a * d) >> 64) + ((b * c) >> 64),
            self.1 + other.1 + 128,
        )
    }
}

/// The powers of 10000 in the table run from minus this to this.
const REACH: usize = 86;

/// Each is short by less than 2^-116 of itself.
static POWERS: [Binary; 2 * REACH + 1] = {
    let up = Binary::new(RADIX as u128, 0);
    // floor(2^141 / 10000), from the quotient and the remainder of 2^127.
    let (quotient, rest) = ((1 << 127) / RADIX as u128, (1 << 127) % RADIX as u128);
    let down = Binary::new((quotient << 14) + (rest << 14) / RADIX as u128, -141);
    let mut powers = [Binary::new(1, 0); 2 * REACH + 1];
    let mut k = 1;
    while k <= REACH {
        powers[REACH + k] = powers[REACH + k - 1].times(up);
        powers[REACH - k] = powers[REACH - k + 1].times(down);
        k += 1;
    }
    powers
};

/// The bits of x as a double, if it is well within their range and not very near a boundary.
pub(crate) fn to_double(x: Digits, rounding: Rounding) -> Option<u64> {
    if x.is_zero() || x.exponent.abs() > 75 {
        return x.is_zero().then_some(0);
    }
    let leading = &x.words[..x.words.len().min(9)];
    let integer = (leading.iter()).fold(0, |n, &word| n * RADIX as u128 + word as u128);
    let power = POWERS[(REACH as i64 + x.exponent) as usize - leading.len()];
    let Binary(mantissa, exponent) = Binary::new(integer, 0).times(power);
    // Nine words are short by under 10^-32, so with the rest the mantissa is by under 2^22 units.
    let (halves, rest) = ((mantissa >> 74) as u64, mantissa & ((1 << 74) - 1));
    let nearest = rounding == Rounding::Nearest;
    let (just_above, just_below) = (rest == 0, rest >= (1 << 74) - (1 << 22));
    let odd = halves & 1 == 1;
    if (just_above && odd == nearest) || (just_below && odd != nearest) {
        return None;
    }
    let up = if nearest {
        odd
    } else {
        rounds_outward(rounding, x.negative)
    };
    // The mantissa's own top bit adds one to the exponent's field, and a carry one more.
    let field = (exponent + 127 + 1022) as u64;
    Some(u64::from(x.negative) << 63 | ((field << 52) + (halves >> 1) + u64::from(up)))
}
