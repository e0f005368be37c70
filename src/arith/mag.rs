//! Error bounds: nonnegative numbers with 32 bits and a wide exponent.

/// The number `man * 2^(exp - 32)`, with `2^31 <= man < 2^32` unless it is zero.
///
/// Every operation rounds up, except those with `lower` in their names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Mag {
    // The order of the fields makes the derived comparison the numerical one.
    exp: i64,
    man: u64,
}

/// Finite exponents stay within this, so that the sum of two cannot wrap.
const MAX_EXP: i64 = 1 << 61;
const HALF: u64 = 1 << 31;

impl Mag {
    pub(crate) const ZERO: Self = Self {
        exp: -MAX_EXP - 1,
        man: 0,
    };
    pub(crate) const ONE: Self = Self::pow2(0);
    pub(crate) const INFINITY: Self = Self {
        exp: MAX_EXP + 1,
        man: HALF,
    };

    #[inline]
    const fn clamped(man: u64, exp: i64) -> Self {
        if exp > MAX_EXP {
            Self::INFINITY
        } else if exp < -MAX_EXP {
            Self {
                exp: -MAX_EXP,
                man: HALF,
            }
        } else {
            Self { exp, man }
        }
    }

    /// At least `man * 2^(exp - 32)`, for `2^31 <= man <= 2^33 - 2`.
    #[inline]
    const fn carried(man: u64, exp: i64) -> Self {
        let carry = man >> 32;
        Self::clamped((man + carry) >> carry, exp + carry as i64)
    }

    #[inline]
    pub(crate) const fn pow2(exp: i64) -> Self {
        Self::clamped(HALF, exp.saturating_add(1))
    }

    /// At least `n * 2^exp`.
    #[inline]
    pub(crate) fn from_parts(n: u64, exp: i64) -> Self {
        if n == 0 {
            return Self::ZERO;
        }
        let zeros = n.leading_zeros();
        let top = n << zeros;
        let exp = exp.clamp(-2 * MAX_EXP, 2 * MAX_EXP) + i64::from(64 - zeros);
        Self::carried((top >> 32) + u64::from(top as u32 != 0), exp)
    }

    /// At most `n * 2^exp`.
    pub(crate) fn from_parts_lower(n: u64, exp: i64) -> Self {
        if n == 0 || exp < -MAX_EXP {
            return Self::ZERO;
        }
        let zeros = n.leading_zeros();
        let exp = exp.min(MAX_EXP - 64) + i64::from(64 - zeros);
        Self {
            exp,
            man: (n << zeros) >> 32,
        }
    }

    /// Above any number `0.top... * 2^exp` whose first limb `top` has its high bit set.
    #[inline]
    pub(super) fn above_limb(top: u64, exp: i64) -> Self {
        Self::carried((top >> 32) + 1, exp)
    }

    #[inline]
    pub(crate) fn from_u64(n: u64) -> Self {
        Self::from_parts(n, 0)
    }

    /// At least `|x|`; infinite for a NaN.
    pub(crate) fn from_f64(x: f64) -> Self {
        if !x.is_finite() {
            return Self::INFINITY;
        }
        let (man, exp) = split_f64(x);
        Self::from_parts(man, exp)
    }

    /// `(n, e)` with the value `n * 2^e`, for a finite bound.
    #[inline]
    pub(crate) fn parts(self) -> (u64, i64) {
        (self.man, self.exp - 32)
    }

    /// The least `e` with a value below `2^e`.
    #[inline]
    pub(crate) fn exponent(self) -> i64 {
        self.exp
    }

    #[inline]
    pub(crate) fn is_zero(self) -> bool {
        self.man == 0
    }

    #[inline]
    pub(crate) fn is_finite(self) -> bool {
        self.exp <= MAX_EXP
    }

    #[inline]
    pub(crate) fn add(self, other: Self) -> Self {
        let (big, small) = if self.exp >= other.exp {
            (self, other)
        } else {
            (other, self)
        };
        if small.is_zero() {
            return big;
        }
        let shift = (big.exp - small.exp).min(32);
        Self::carried(big.man + ((small.man - 1) >> shift) + 1, big.exp)
    }

    /// The sum of bounds that are far inside the range, without a branch.
    #[inline(always)]
    pub(super) fn sum(terms: [Self; 3]) -> Self {
        let exp = terms[0].exp.max(terms[1].exp).max(terms[2].exp);
        let aligned =
            |term: Self| ((term.man << 30) >> (exp - term.exp).min(63)) + u64::from(term.man != 0);
        let total = aligned(terms[0]) + aligned(terms[1]) + aligned(terms[2]);
        // Raised by 2^-30 of itself, the total stays a bound when it is cut to 32 bits.
        let total = total + (total >> 30);
        let zeros = (total | 1).leading_zeros();
        let sum = Self {
            man: (total << zeros) >> 32,
            exp: (exp + 2 - i64::from(zeros)).max(-MAX_EXP),
        };
        if total == 0 { Self::ZERO } else { sum }
    }

    /// `count * 2^exp` for a count below 8, as a term of [`Self::sum`] only: it is not normalized.
    #[inline(always)]
    pub(super) fn few_units(count: u64, exp: i64) -> Self {
        Self {
            man: count << 29,
            exp: if count == 0 { Self::ZERO.exp } else { exp + 3 },
        }
    }

    /// The product of bounds far below the top of the range, as a term of [`Self::sum`] only.
    #[inline(always)]
    pub(super) fn mul_finite(self, other: Self) -> Self {
        let man = (self.man * other.man).div_ceil(1 << 32);
        Self {
            man,
            exp: if man == 0 {
                Self::ZERO.exp
            } else {
                (self.exp + other.exp).max(-MAX_EXP)
            },
        }
    }

    #[inline]
    pub(crate) fn mul(self, other: Self) -> Self {
        let product = self.man * other.man;
        if product == 0 {
            return Self::ZERO;
        }
        if self.exp.max(other.exp) > MAX_EXP {
            return Self::INFINITY;
        }
        let low = (!product) >> 63;
        let man = (((product << low) - 1) >> 32) + 1;
        Self::carried(man, self.exp + other.exp - low as i64)
    }

    #[inline]
    pub(crate) fn mul_u64(self, n: u64) -> Self {
        self.mul(Self::from_u64(n))
    }

    #[inline]
    pub(crate) fn mul_2exp(self, shift: i64) -> Self {
        if self.is_zero() || !self.is_finite() {
            return self;
        }
        Self::clamped(self.man, self.exp.saturating_add(shift))
    }

    /// The quotient by a *lower* bound of the divisor.
    #[inline]
    pub(crate) fn div(self, lower: Self) -> Self {
        if lower.is_zero() || !self.is_finite() {
            return Self::INFINITY;
        }
        Self::from_parts(
            (self.man << 32).div_ceil(lower.man),
            self.exp - lower.exp - 32,
        )
    }

    /// At most `max(self - other, 0)`.
    pub(crate) fn sub_lower(self, other: Self) -> Self {
        if other.is_zero() {
            return self;
        }
        if self <= other {
            return Self::ZERO;
        }
        let shift = (self.exp - other.exp).min(63);
        let taken = (((other.man << 31) - 1) >> shift) + 1;
        Self::from_parts_lower((self.man << 31) - taken, self.exp - 63)
    }

    pub(crate) fn pow_u64(self, n: u64) -> Self {
        (0..64 - n.leading_zeros())
            .rev()
            .fold(Self::ONE, |power, bit| {
                let square = power.mul(power);
                if n >> bit & 1 == 1 {
                    square.mul(self)
                } else {
                    square
                }
            })
    }

    /// At least `e^self - 1`.
    pub(crate) fn exp_m1(self) -> Self {
        if self <= Self::ONE {
            // e^r - 1 - r <= (e - 2) r^2 on [0, 1].
            return self.add(self.mul(self));
        }
        if self.exp > 59 {
            return Self::INFINITY;
        }
        // e^r < 2^(3r/2).
        Self::pow2(((u128::from(3 * self.man) << self.exp) >> 33) as i64 + 1)
    }
}

/// `(n, e)` with `|x| = n * 2^e`, for a finite `x`.
#[inline]
pub(crate) fn split_f64(x: f64) -> (u64, i64) {
    let bits = x.to_bits();
    let fraction = bits & ((1 << 52) - 1);
    match (bits >> 52) & 0x7ff {
        0 => (fraction, -1074),
        field => (fraction | 1 << 52, field as i64 - 1075),
    }
}
