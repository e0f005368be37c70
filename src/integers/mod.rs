//! Exact arithmetic on long integers, for C and Fortran.

pub(crate) mod conversions;
mod products;
pub(crate) mod words;

use dashu_int::fast_div::ConstDivisor;
use dashu_int::monty::MontgomeryRepr;
use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, Sign};

use crate::Error;
use crate::arith::limbs::with_scratch;
use products::Binomial;
use words::{is_negative, read, write};

/// The most words in an integer.
pub(crate) const MAX_WORDS: usize = 1 << 19;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Operation {
    Add,
    Sub,
    Mul,
    Div,
    Mod,
    Modulo,
    Pow,
    Gcd,
    Factorial,
    Binomial,
}

#[cold]
pub(crate) fn too_long(words: f64) -> Error {
    let value = match words {
        ..1e15 => format!("{words:.0}"),
        _ => "over 1e15".into(),
    };
    let reason = "an integer has at most 524288 words, which hold 10 million digits";
    Error::limit("the result's size", value, reason)
}

/// Words enough for a magnitude of `bits` bits. Two more bits cover the sign and the rounding
/// errors of `bits`. The bounds are within two words of the truth, so a refused result is too long.
fn room_for_bits(bits: f64) -> Result<usize, Error> {
    let words = libm::floor((bits + 2.0) / 64.0) + 1.0;
    match words <= (MAX_WORDS + 2) as f64 {
        true => Ok(words as usize),
        false => Err(too_long(words)),
    }
}

#[cold]
fn zero_divisor(name: &'static str) -> Error {
    Error::pole(name, 0)
}

impl Operation {
    /// Checks the trimmed operands, and gives a number of words that holds the result.
    #[inline]
    pub(crate) fn room(self, x: &[u64], y: &[u64]) -> Result<usize, Error> {
        match self {
            Self::Add | Self::Sub | Self::Gcd => Ok(x.len().max(y.len()) + 1),
            Self::Mul if x.len() + y.len() > MAX_WORDS + 2 => {
                Err(too_long((x.len() + y.len()) as f64))
            }
            Self::Mul => Ok(x.len() + y.len()),
            Self::Div | Self::Mod | Self::Modulo if y == [0] => Err(zero_divisor("y")),
            Self::Div => Ok(x.len() + 1),
            Self::Mod | Self::Modulo => Ok(y.len()),
            Self::Pow if x == [0] && is_negative(y) => Err(zero_divisor("x")),
            Self::Pow => room_for_bits(products::power_bits(&read(x), &read(y))),
            Self::Factorial if is_negative(x) => Err(Error::pole("x", conversions::exact(x))),
            Self::Factorial => room_for_bits(products::factorial_bits(&read(x))),
            Self::Binomial => {
                room_for_bits(Binomial::new(&read(x), &read(y)).map_or(0.0, |c| c.bits()))
            }
        }
    }

    /// Whether [`Self::apply`] works on the words alone. dashu may use floating point.
    #[inline]
    pub(crate) fn stays_on_words(self, x: &[u64], y: &[u64]) -> bool {
        match self {
            Self::Add | Self::Sub => true,
            Self::Mul => x.len().min(y.len()) <= 16,
            Self::Div | Self::Mod | Self::Modulo => y.len() == 1,
            _ => false,
        }
    }

    /// `out` has the length that [`Self::room`] gave. It comes zeroed, unless the operation is a
    /// sum, or a division by one word.
    #[inline]
    pub(crate) fn apply(self, x: &[u64], y: &[u64], out: &mut [u64]) {
        match (self, y) {
            (Self::Add | Self::Sub, _) => words::add(x, y, self == Self::Sub, out),
            (Self::Mul, _) => words::multiply(x, y, out),
            (Self::Div, &[y]) => _ = words::divide_by_word(x, y as i64, out),
            (Self::Mod | Self::Modulo, &[y]) => {
                let y = y as i64;
                let rest = with_scratch(x.len() + 1, |q| words::divide_by_word(x, y, q));
                let wraps = self == Self::Modulo && rest != 0 && (rest < 0) != (y < 0);
                out[0] = (if wraps { rest + y } else { rest }) as u64;
            }
            _ => write(&self.of(read(x), read(y)), out),
        }
    }

    fn of(self, x: IBig, y: IBig) -> IBig {
        match self {
            Self::Add | Self::Sub | Self::Mul => unreachable!("done on the words"),
            Self::Div => x / y,
            Self::Mod => x % y,
            Self::Modulo => modulo(x, &y),
            Self::Pow => products::power(&x, &y),
            Self::Gcd if x.is_zero() && y.is_zero() => x,
            Self::Gcd => x.gcd(y).into(),
            Self::Factorial => products::factorial(&x),
            Self::Binomial => Binomial::new(&x, &y).map_or(IBig::ZERO, |c| c.value()),
        }
    }
}

/// The remainder that has the sign of y.
fn modulo(x: IBig, y: &IBig) -> IBig {
    let rest = x % y;
    match rest.is_zero() || rest.sign() == y.sign() {
        true => rest,
        false => rest + y,
    }
}

/// The remainder of x y / m, with the sign of x y.
pub(crate) fn multiply_mod(x: &[u64], y: &[u64], m: &[u64]) -> Result<IBig, Error> {
    if m == [0] {
        return Err(zero_divisor("m"));
    }
    let product = with_scratch(x.len() + y.len(), |product| {
        words::multiply(x, y, product);
        read(product)
    });
    Ok(product % read(m))
}

/// The remainder of x^y / m, with the sign of x^y.
pub(crate) fn power_mod(x: &[u64], y: &[u64], m: &[u64]) -> Result<IBig, Error> {
    if m == [0] {
        return Err(zero_divisor("m"));
    }
    let (Sign::Positive, exponent) = read(y).into_parts() else {
        let y = conversions::exact(y);
        return Err(Error::domain("y", y, "must not be negative"));
    };
    let sign = Sign::from(is_negative(x) && exponent.bit(0));
    let size = read(m).unsigned_abs();
    let base = read(x).unsigned_abs() % &size;
    let power = if size.is_one() {
        base
    } else if size.bit(0) {
        let ring = MontgomeryRepr::new(size);
        ring.reduce(base).pow(&exponent).residue()
    } else {
        let ring = ConstDivisor::new(size);
        ring.reduce(base).pow(&exponent).residue()
    };
    Ok(IBig::from_parts(sign, power))
}
