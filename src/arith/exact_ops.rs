//! Arithmetic and order on [`Exact`].

use std::cmp::Ordering;

use dashu_int::ops::BitTest;
use dashu_int::{IBig, UBig};

use super::Ball;
use super::exact::{Exact, cancel, multiply_out};

impl Exact {
    pub(crate) fn neg(&self) -> Self {
        Self {
            negative: self.is_positive(),
            ..self.clone()
        }
    }

    pub(crate) fn abs(&self) -> Self {
        Self {
            negative: false,
            ..self.clone()
        }
    }

    /// `self * 2^twos * 5^fives`.
    pub(crate) fn scale(&self, twos: i64, fives: i64) -> Self {
        if self.is_zero() {
            return Self::ZERO;
        }
        Self {
            twos: self.twos + twos,
            fives: self.fives + fives,
            ..self.clone()
        }
    }

    pub(crate) fn mul_2exp(&self, twos: i64) -> Self {
        self.scale(twos, 0)
    }

    /// The numerator over the denominator `self.den * other.den` and the powers that both share.
    fn aligned_with(&self, other: &Self) -> UBig {
        let aligned = multiply_out(&self.num, self.twos - other.twos, self.fives - other.fives);
        if other.den.is_one() {
            aligned
        } else {
            aligned * &other.den
        }
    }

    fn add_signed(&self, other: &Self, other_negative: bool) -> Self {
        if other.is_zero() {
            return self.clone();
        }
        if self.is_zero() {
            return Self {
                negative: other_negative,
                ..other.clone()
            };
        }
        let sum = IBig::from_parts(self.negative.into(), self.aligned_with(other))
            + IBig::from_parts(other_negative.into(), other.aligned_with(self));
        let (twos, fives) = (self.twos.min(other.twos), self.fives.min(other.fives));
        Self::new(sum, &self.den * &other.den, twos, fives)
    }

    /// The sum. It multiplies out the gap between the exponents: see [`Self::checked_add`].
    pub(crate) fn add(&self, other: &Self) -> Self {
        self.add_signed(other, other.negative)
    }

    pub(crate) fn sub(&self, other: &Self) -> Self {
        self.add_signed(other, !other.negative)
    }

    /// About how many bits aligning the two numbers' exponents takes.
    fn gap_bits(&self, other: &Self) -> u64 {
        let fives = self.fives.abs_diff(other.fives).saturating_mul(7) / 3;
        fives.saturating_add(self.twos.abs_diff(other.twos))
    }

    /// The sum, unless the gap between the exponents would take more than `max_bits`.
    pub(crate) fn checked_add(&self, other: &Self, max_bits: u64) -> Option<Self> {
        let cheap = self.is_zero() || other.is_zero() || self.gap_bits(other) <= max_bits;
        cheap.then(|| self.add(other))
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::ZERO;
        }
        let (mut num, mut den) = (&self.num * &other.num, &self.den * &other.den);
        cancel(&mut num, &mut den);
        Self {
            negative: self.negative != other.negative,
            num,
            den,
            twos: self.twos + other.twos,
            fives: self.fives + other.fives,
        }
    }

    /// The reciprocal of a nonzero number.
    pub(crate) fn recip(&self) -> Self {
        assert!(!self.is_zero(), "exact division by zero");
        Self {
            negative: self.negative,
            num: self.den.clone(),
            den: self.num.clone(),
            twos: -self.twos,
            fives: -self.fives,
        }
    }

    /// The quotient by a nonzero number.
    pub(crate) fn div(&self, other: &Self) -> Self {
        self.mul(&other.recip())
    }

    /// The greatest integer not above this number.
    pub(crate) fn floor(&self) -> Self {
        if self.is_integer() {
            return self.clone();
        }
        let whole = IBig::from(self.floor_of_magnitude());
        Self::from_parts(if self.negative { -whole - 1 } else { whole }, 0)
    }

    /// The integer part of the magnitude, in a time that depends on its size and not on the powers.
    pub(crate) fn floor_of_magnitude(&self) -> UBig {
        let bits = self.log2_bounds().1;
        if self.is_zero() || bits <= 0 {
            return UBig::ZERO;
        }
        // Huge powers of two and five can nearly cancel. The number is then no integer, so a ball
        // parts it from its neighbours long before the powers could be multiplied out.
        let mut prec = bits as u32 + 64;
        while u64::from(prec) * 64 < self.bit_size() {
            let ball = self.to_ball(prec).abs();
            let (mantissa, twos) = ball.mid_parts();
            let whole = (mantissa << twos.max(0) as usize) >> (-twos).max(0) as usize;
            let fraction = ball.sub(&Ball::from_parts(whole.clone(), 0), prec);
            if fraction.is_positive() && fraction.add_i64(-1, prec).is_negative() {
                return whole.into_parts().1;
            }
            prec *= 2;
        }
        let above = multiply_out(&self.num, self.twos, self.fives) >> (-self.twos).max(0) as usize;
        if self.is_dyadic() {
            above
        } else {
            above / multiply_out(&self.den, 0, -self.fives)
        }
    }

    /// The nth power, unless its `stored_bits` could pass `max_bits` or an exponent 2^58.
    /// Zero has no negative powers.
    pub(crate) fn checked_powi(&self, n: i64, max_bits: u64) -> Option<Self> {
        if n == 0 {
            return Some(Self::ONE);
        }
        if self.is_zero() {
            return (n > 0).then_some(Self::ZERO);
        }
        let raise = |base: &UBig| {
            if base.is_one() {
                return Some(UBig::ONE);
            }
            let bits = (base.bit_len() as u64).checked_mul(n.unsigned_abs())?;
            (bits <= max_bits).then(|| base.pow(n.unsigned_abs() as usize))
        };
        let times = |power: i64| power.checked_mul(n).filter(|p| p.unsigned_abs() <= 1 << 58);
        let (twos, fives) = (times(self.twos)?, times(self.fives)?);
        let (num, den) = (raise(&self.num)?, raise(&self.den)?);
        let (num, den) = if n > 0 { (num, den) } else { (den, num) };
        Some(Self {
            negative: self.negative && n % 2 != 0,
            num,
            den,
            twos,
            fives,
        })
    }

    /// The nth root of a nonnegative number, for n > 0, if it is rational.
    pub(crate) fn root(&self, n: i64) -> Option<Self> {
        if self.negative || self.twos % n != 0 || self.fives % n != 0 {
            return None;
        }
        let root_of = |power: &UBig| {
            if *power <= UBig::ONE {
                return Some(power.clone());
            }
            let n = usize::try_from(n).ok().filter(|&n| n < power.bit_len())?;
            Some(power.nth_root(n)).filter(|root| root.pow(n) == *power)
        };
        let (num, den) = (root_of(&self.num)?, root_of(&self.den)?);
        Some(Self {
            negative: false,
            num,
            den,
            twos: self.twos / n,
            fives: self.fives / n,
        })
    }

    /// `self^exponent`, if it is rational and within the sizes of [`Self::checked_powi`].
    /// A negative base needs an integer exponent.
    pub(crate) fn checked_pow(&self, exponent: &Self, max_bits: u64) -> Option<Self> {
        if *self == Self::ONE || (self.is_zero() && exponent.is_positive()) {
            return Some(self.clone());
        }
        if exponent.bit_size() > 160 {
            return None;
        }
        let (power, degree) = exponent.to_ratio();
        match (i64::try_from(power).ok()?, i64::try_from(degree).ok()?) {
            (power, 1) => self.checked_powi(power, max_bits),
            (power, degree) => self.root(degree)?.checked_powi(power, max_bits),
        }
    }

    /// The order of two nonzero magnitudes.
    fn cmp_magnitude(&self, other: &Self) -> Ordering {
        if let (Some(left), Some(right)) = (self.odd_word(), other.odd_word()) {
            let key =
                |word: u64, twos| (twos + i64::from(word.ilog2()), word << word.leading_zeros());
            return key(left, self.twos).cmp(&key(right, other.twos));
        }
        let ((low, high), (other_low, other_high)) = (self.log2_bounds(), other.log2_bounds());
        if high <= other_low {
            return Ordering::Less;
        }
        if other_high <= low {
            return Ordering::Greater;
        }
        // Huge powers of two and five can nearly cancel. Balls then part the numbers long before
        // the powers could be multiplied out.
        let mut prec = 128;
        while u64::from(prec) * 64 < self.gap_bits(other) {
            let left = self.abs().scale(-other.twos, -other.fives).to_ball(prec);
            let right = other.abs().scale(-other.twos, -other.fives).to_ball(prec);
            let difference = left.sub(&right, prec);
            if let Some(order) = difference.sign() {
                return order;
            }
            prec *= 2;
        }
        self.aligned_with(other).cmp(&other.aligned_with(self))
    }
}

impl Ord for Exact {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let sign = |x: &Self| i8::from(x.is_positive()) - i8::from(x.negative);
        match (sign(self), sign(other)) {
            (1, 1) => self.cmp_magnitude(other),
            (-1, -1) => other.cmp_magnitude(self),
            (left, right) => left.cmp(&right),
        }
    }
}

impl PartialOrd for Exact {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
