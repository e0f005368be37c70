//! Rational numbers whose powers of two and five are not multiplied out.

use dashu_int::ops::{BitTest, Gcd};
use dashu_int::{IBig, Sign, UBig};

use super::mag::split_f64;
use super::{Ball, Mag};

const LOG2_5: f64 = std::f64::consts::LOG2_10 - 1.0;

/// The rational `±num / den * 2^twos * 5^fives`, so that 1e-999999999 takes a few words.
///
/// The form is unique, which makes `==` equality of values: `num` and `den` are prime to each
/// other and to ten, and zero is `Exact::ZERO`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Exact {
    pub(super) negative: bool,
    pub(super) num: UBig,
    pub(super) den: UBig,
    pub(super) twos: i64,
    pub(super) fives: i64,
}

/// Divides a positive integer by all its twos and fives, and counts them.
fn remove_tens(n: &mut UBig) -> (i64, i64) {
    let twos = n.trailing_zeros().unwrap_or(0);
    if twos > 0 {
        *n >>= twos;
    }
    // A word's base is 1 modulo 5, so the words' sum has the remainder of the whole.
    let residue: usize = n.as_words().iter().map(|word| (word % 5) as usize).sum();
    let fives = if residue.is_multiple_of(5) {
        n.remove_word(5)
    } else {
        None
    };
    (twos as i64, fives.unwrap_or(0) as i64)
}

/// `n * 2^twos * 5^fives`, where a negative power counts as none.
pub(crate) fn multiply_out(n: &UBig, twos: i64, fives: i64) -> UBig {
    let shift = twos.max(0) as usize;
    match fives {
        ..=0 => n << shift,
        1..=27 => (n * 5u64.pow(fives as u32)) << shift,
        _ => (n * UBig::from(5u8).pow(fives as usize)) << shift,
    }
}

/// Divides two positive integers by their greatest common divisor.
pub(super) fn cancel(a: &mut UBig, b: &mut UBig) {
    if !a.is_one() && !b.is_one() {
        let common = (&*a).gcd(&*b);
        *a /= &common;
        *b /= &common;
    }
}

fn log2_of(n: &UBig) -> f64 {
    let dropped = n.bit_len().saturating_sub(64);
    libm::log2((n >> dropped).to_f64().value()) + dropped as f64
}

impl Exact {
    pub(crate) const ZERO: Self = Self::small(0, 0);
    pub(crate) const HALF: Self = Self::small(1, -1);
    pub(crate) const ONE: Self = Self::small(1, 0);
    pub(crate) const TWO: Self = Self::small(1, 1);

    const fn small(num: u64, twos: i64) -> Self {
        Self {
            negative: false,
            num: UBig::from_u64(num),
            den: UBig::ONE,
            twos,
            fives: 0,
        }
    }

    /// `num / den * 2^twos * 5^fives`, for a nonzero `den`.
    pub(crate) fn new(num: IBig, mut den: UBig, twos: i64, fives: i64) -> Self {
        let (sign, mut num) = num.into_parts();
        if num.is_zero() {
            return Self::ZERO;
        }
        let above = remove_tens(&mut num);
        let below = if den.is_one() {
            (0, 0)
        } else {
            remove_tens(&mut den)
        };
        cancel(&mut num, &mut den);
        Self {
            negative: sign == Sign::Negative,
            num,
            den,
            twos: twos + above.0 - below.0,
            fives: fives + above.1 - below.1,
        }
    }

    /// `mantissa * 2^twos`.
    pub(crate) fn from_parts(mantissa: IBig, twos: i64) -> Self {
        Self::new(mantissa, UBig::ONE, twos, 0)
    }

    /// The middle of a finite ball.
    pub(crate) fn from_midpoint(ball: &Ball) -> Self {
        let (mantissa, twos) = ball.mid_parts();
        Self::from_parts(mantissa, twos)
    }

    fn from_word(negative: bool, word: u64, twos: i64) -> Self {
        if word == 0 {
            return Self::ZERO;
        }
        let zeros = word.trailing_zeros();
        let (mut rest, mut fives) = (word >> zeros, 0);
        while rest.is_multiple_of(5) {
            (rest, fives) = (rest / 5, fives + 1);
        }
        Self {
            negative,
            fives,
            ..Self::small(rest, twos + i64::from(zeros))
        }
    }

    pub(crate) fn from_i64(n: i64) -> Self {
        Self::from_word(n < 0, n.unsigned_abs(), 0)
    }

    /// The value of a finite double.
    pub(crate) fn from_f64(x: f64) -> Self {
        debug_assert!(x.is_finite());
        let (word, twos) = split_f64(x);
        Self::from_word(x.is_sign_negative(), word, twos)
    }

    /// `(num, den, twos, fives)` of the magnitude.
    pub(crate) fn factors(&self) -> (&UBig, &UBig, i64, i64) {
        (&self.num, &self.den, self.twos, self.fives)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.num.is_zero()
    }

    pub(crate) fn is_negative(&self) -> bool {
        self.negative
    }

    pub(crate) fn is_positive(&self) -> bool {
        !self.negative && !self.is_zero()
    }

    /// Whether this is an integer times a power of two, as every double is.
    pub(crate) fn is_dyadic(&self) -> bool {
        self.den.is_one() && self.fives >= 0
    }

    pub(crate) fn is_integer(&self) -> bool {
        self.is_dyadic() && self.twos >= 0
    }

    pub(crate) fn is_odd_integer(&self) -> bool {
        self.is_dyadic() && self.twos == 0 && !self.is_zero()
    }

    /// An upper bound on the bits of numerator and denominator together, once multiplied out.
    pub(crate) fn bit_size(&self) -> u64 {
        let fives = self.fives.unsigned_abs().saturating_mul(7).div_ceil(3);
        self.stored_bits()
            .saturating_add(self.twos.unsigned_abs())
            .saturating_add(fives)
    }

    /// The bits of `num` and `den` alone.
    #[inline]
    pub(crate) fn stored_bits(&self) -> u64 {
        (self.num.bit_len() + self.den.bit_len()) as u64
    }

    /// Numerator and denominator in lowest terms. They take `bit_size` bits.
    pub(crate) fn to_ratio(&self) -> (IBig, UBig) {
        let num = multiply_out(&self.num, self.twos, self.fives);
        let den = multiply_out(&self.den, -self.twos, -self.fives);
        (IBig::from_parts(self.negative.into(), num), den)
    }

    /// The same for a positive number, if each fits in two words.
    #[inline]
    pub(crate) fn to_short_ratio(&self) -> Option<(u128, u128)> {
        #[inline(always)]
        fn short(n: &UBig, twos: i64, fives: i64) -> Option<u128> {
            let mut n = u128::try_from(n).ok()?;
            if fives > 0 {
                n = n.checked_mul(5u128.checked_pow(fives.try_into().ok()?)?)?;
            }
            (twos <= n.leading_zeros().into()).then(|| n << twos.max(0))
        }
        self.is_positive().then_some(())?;
        Some((
            short(&self.num, self.twos, self.fives)?,
            short(&self.den, -self.twos, -self.fives)?,
        ))
    }

    /// The value, if it is an integer that fits.
    pub(crate) fn to_i64(&self) -> Option<i64> {
        if !self.is_integer() || self.bit_size() > 80 {
            return None;
        }
        self.to_ratio().0.try_into().ok()
    }

    /// The magnitude over `2^twos`, if that is an integer of one word, as it is for a double.
    #[inline]
    pub(super) fn odd_word(&self) -> Option<u64> {
        let power = 5u64.checked_pow(self.fives.try_into().ok()?)?;
        let num = u64::try_from(&self.num)
            .ok()
            .filter(|_| self.den.is_one())?;
        num.checked_mul(power)
    }

    /// The value, if it is a double.
    pub(crate) fn to_f64_exact(&self) -> Option<f64> {
        let odd = self.odd_word()?;
        let bits = i64::from(u64::BITS - odd.leading_zeros());
        if bits > 53 || self.twos < -1074 || self.twos + bits > 1024 {
            return None;
        }
        let magnitude = libm::scalbn(odd as f64, self.twos as i32);
        Some(if self.negative { -magnitude } else { magnitude })
    }

    /// A ball of `prec` bits around the value; exact if the value fits, as a double always does.
    pub(crate) fn to_ball(&self, prec: u32) -> Ball {
        let ball_of = |n: &UBig, twos, negative, prec| {
            Ball::from_limbs(n.as_words(), twos, negative, Mag::ZERO, prec)
        };
        if self.den.is_one() && self.fives == 0 {
            return ball_of(&self.num, self.twos, self.negative, prec);
        }
        let work = prec + 8;
        let power = match self.fives.unsigned_abs() {
            few @ ..=27 => Ball::from_u64(5u64.pow(few as u32)),
            many => Ball::from_u64(5).pow_u64(many, work),
        };
        let mut value = ball_of(&self.num, self.twos, self.negative, work);
        if !self.den.is_one() {
            value = value.div(&ball_of(&self.den, 0, false, work), work);
        }
        if self.fives < 0 {
            value.div(&power, prec)
        } else {
            value.mul(&power, prec)
        }
    }

    /// An estimate of log2 of the magnitude, for heuristics; minus infinity for zero.
    pub(crate) fn log2(&self) -> f64 {
        let below = if self.den.is_one() {
            0.0
        } else {
            log2_of(&self.den)
        };
        log2_of(&self.num) - below + (self.twos as f64 + self.fives as f64 * LOG2_5)
    }

    /// Integers `(low, high)` with 2^low < |self| < 2^high, a few apart, for a nonzero number.
    #[inline]
    pub(crate) fn log2_bounds(&self) -> (i64, i64) {
        // floor(2^64 (log2(5) - 2)): the product is within 1/2 of the truth for any i64 power,
        // and the shift drops less than 1 more. The bit lengths leave less than 1 either way.
        const FRACTION: i128 = 0x5269_e12f_346e_2bf9;
        let fives = 2 * self.fives + ((i128::from(self.fives) * FRACTION) >> 64) as i64;
        let middle = self.num.bit_len() as i64 - self.den.bit_len() as i64 + self.twos + fives;
        (middle - 2, middle + 3)
    }
}
