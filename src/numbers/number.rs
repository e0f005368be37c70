//! Arguments, held exactly.

use std::cmp::Ordering;
use std::fmt::{self, Display, Formatter};
use std::ops::Neg;
use std::str::FromStr;

use super::domain::Real;
use crate::arith::Exact;
use crate::format::{self, Parsed};
use crate::{Error, Rounding};

/// The beta and gamma functions take finite nonzero arguments whose magnitude is from ten to
/// minus this power to ten to this power. Arithmetic and conversions take any.
pub const MAX_MAGNITUDE: i64 = 20_000;

/// A rational number held exactly, an infinity, or the NaN of a double.
///
/// It comes from a double, an integer, MP words or text. Text may have blanks around it, a sign,
/// an exponent after `e`, `d`, `q` or `m`, or be a fraction, a C hex float or `inf`.
///
/// ```
/// use ibeta::precise::Number;
///
/// let tenth: Number = "0.1".parse()?;
/// assert_eq!(tenth, " 1/10 ".parse()?);
/// assert_eq!(tenth, Number::from_words(&[1, 0, 1000])?);
/// assert!(tenth < Number::from(0.1));
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// `Display` gives a short form for messages. [`Value`](super::Value) gives any number of digits.
#[derive(Clone, Debug, PartialEq)]
pub struct Number(pub(crate) Kind);

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Kind {
    Finite(Exact),
    /// An infinity or a NaN.
    Special(f64),
}

impl Number {
    /// The value of an MP number: its sign (1, -1 or 0), its exponent e, then its digits in base
    /// 10000, for sign * 0.d1 d2 ... * 10000^e.
    ///
    /// # Errors
    ///
    /// [`Error::Words`] for a sign or digit out of range, and [`Error::Limit`] for fewer than 3
    /// words or more than [`MAX_WORDS`](crate::precise::MAX_WORDS).
    pub fn from_words(words: &[i32]) -> Result<Self, Error> {
        format::read_words(words).map(Kind::Finite).map(Self)
    }

    /// The absolute value.
    #[must_use]
    pub fn abs(&self) -> Self {
        Self(match &self.0 {
            Kind::Finite(exact) => Kind::Finite(exact.abs()),
            Kind::Special(special) => Kind::Special(special.abs()),
        })
    }

    /// The number rounded to an integer.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if that does not fit, and [`Error::Domain`] if the number is not finite.
    pub fn to_i64(&self, rounding: Rounding) -> Result<i64, Error> {
        format::round_to_i64(self.finite("x")?, rounding).ok_or(Error::Overflow)
    }

    pub(crate) fn of(value: Exact) -> Self {
        Self(Kind::Finite(value))
    }

    pub(crate) fn finite(&self, name: &'static str) -> Result<&Exact, Error> {
        match &self.0 {
            Kind::Finite(exact) => Ok(exact),
            Kind::Special(_) => Err(Error::domain(name, self, "must be a finite number")),
        }
    }

    /// The value, unless it is infinite or NaN.
    pub(crate) fn as_exact(&self) -> Option<&Exact> {
        match &self.0 {
            Kind::Finite(exact) => Some(exact),
            Kind::Special(_) => None,
        }
    }

    /// The value of a number that has been seen to be finite.
    pub(crate) fn exact(&self) -> Exact {
        self.as_exact()
            .expect("the edges hold every infinity")
            .clone()
    }

    /// The value of an argument that must be finite and within [`MAX_MAGNITUDE`].
    #[inline]
    pub(crate) fn limited(&self, name: &'static str) -> Result<Exact, Error> {
        self.check_limits(name)?;
        self.finite(name).cloned()
    }

    /// Refuses a finite argument past 1e400, or one below 1e-400 unless it `may_be_tiny`.
    pub(crate) fn check_moderate(
        &self,
        name: &'static str,
        may_be_tiny: bool,
    ) -> Result<(), Error> {
        let size = self
            .as_exact()
            .filter(|exact| !exact.is_zero())
            .map(Exact::abs);
        let power_of_ten = |power| Exact::ONE.scale(power, power);
        if size.is_some_and(|size| {
            size > power_of_ten(400) || (!may_be_tiny && size < power_of_ten(-400))
        }) {
            let reason = "for this function, its magnitude must be from 1e-400 to 1e400";
            return Err(Error::limit(name, self, reason));
        }
        Ok(())
    }

    /// Refuses a finite argument that is past [`MAX_MAGNITUDE`], or too long.
    #[inline]
    pub(crate) fn check_limits(&self, name: &'static str) -> Result<(), Error> {
        let Some(exact) = self.as_exact() else {
            return Ok(());
        };
        let (low, high) = exact.log2_bounds();
        let power_of_ten = |power| Exact::ONE.scale(power, power);
        let plainly_inside = -3 * MAX_MAGNITUDE < low && high < 3 * MAX_MAGNITUDE;
        let reason = if !plainly_inside
            && !(power_of_ten(-MAX_MAGNITUDE)..=power_of_ten(MAX_MAGNITUDE)).contains(&exact.abs())
        {
            "its magnitude must be from 1e-20000 to 1e20000"
        } else if exact.bit_size() > 1 << 20 {
            // Only a quotient of huge powers of two and ten is this long and of moderate size.
            "its numerator and denominator have at most a million bits"
        } else {
            return Ok(());
        };
        Err(Error::limit(name, self, reason))
    }
}

impl Real for Number {
    const ZERO: Self = Self(Kind::Finite(Exact::ZERO));
    const HALF: Self = Self(Kind::Finite(Exact::HALF));
    const ONE: Self = Self(Kind::Finite(Exact::ONE));
    const TWO: Self = Self(Kind::Finite(Exact::TWO));
    const INFINITY: Self = Self(Kind::Special(f64::INFINITY));
    const NEG_INFINITY: Self = Self(Kind::Special(f64::NEG_INFINITY));

    fn is_whole(&self) -> bool {
        self.as_exact().is_some_and(Exact::is_integer)
    }

    fn shown(&self) -> impl Display {
        self
    }
}

impl From<f64> for Number {
    fn from(value: f64) -> Self {
        Self(if value.is_finite() {
            Kind::Finite(Exact::from_f64(value))
        } else {
            Kind::Special(value)
        })
    }
}

impl From<i64> for Number {
    fn from(value: i64) -> Self {
        Self(Kind::Finite(Exact::from_i64(value)))
    }
}

impl From<i32> for Number {
    fn from(value: i32) -> Self {
        i64::from(value).into()
    }
}

impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(match format::parse(text)? {
            Parsed::Finite(exact) => Self(Kind::Finite(exact)),
            Parsed::Infinite { negative: true } => Self::NEG_INFINITY,
            Parsed::Infinite { negative: false } => Self::INFINITY,
        })
    }
}

impl Neg for Number {
    type Output = Self;

    fn neg(self) -> Self {
        Self(match self.0 {
            Kind::Finite(exact) => Kind::Finite(exact.neg()),
            Kind::Special(special) => Kind::Special(-special),
        })
    }
}

impl PartialOrd for Number {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match (&self.0, &other.0) {
            (Kind::Finite(left), Kind::Finite(right)) => Some(left.cmp(right)),
            (Kind::Finite(_), Kind::Special(right)) => 0f64.partial_cmp(right),
            (Kind::Special(left), Kind::Finite(_)) => left.partial_cmp(&0.0),
            (Kind::Special(left), Kind::Special(right)) => left.partial_cmp(right),
        }
    }
}

impl Display for Number {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Kind::Finite(exact) => exact.fmt(f),
            Kind::Special(special) => special.fmt(f),
        }
    }
}
