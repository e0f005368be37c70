//! The binary formats: doubles, and C's hexadecimal floats of any length.

use super::{
    Format, Grid, MAX_BITS, MAX_TEXT_EXPONENT, Point, Rounded, Status, rounds_outward, special_text,
};
use crate::{Error, Rounding};

/// IEEE 754 binary64.
pub(crate) struct Double;

impl Format for Double {
    type Output = f64;

    // Most doubles come to a ball only after some 70 bits have failed to decide them.
    const GUARD_BITS: u32 = 43;

    fn grid(&self) -> Grid {
        Grid {
            group: 0,
            length: 53,
            least_unit: -1074,
            reach: 1080,
        }
    }

    fn write(&self, point: &Point, rounding: Rounding) -> Result<Rounded<f64>, Error> {
        let magnitude = match point.digits.as_words().first() {
            None => 0,
            // The leading bit of a normal number adds the last 1 to its biased exponent.
            Some(digits) if point.unit <= 971 => (((point.unit + 1074) as u64) << 52) + digits,
            _ if rounding == Rounding::Nearest || rounds_outward(rounding, point.negative) => {
                f64::INFINITY.to_bits()
            }
            _ => f64::MAX.to_bits(),
        };
        let sign = u64::from(point.negative) << 63;
        Ok(Rounded::correct(f64::from_bits(sign | magnitude)))
    }

    fn write_special(&self, special: f64) -> Result<f64, Error> {
        Ok(special)
    }
}

/// Text such as `0x1.8p-1`, with a given number of significant bits.
pub(crate) struct Hex {
    bits: usize,
}

impl Hex {
    pub(crate) fn new(bits: usize) -> Result<Self, Error> {
        match bits {
            1..=MAX_BITS => Ok(Self { bits }),
            _ => Err(Error::limit(
                "bits",
                bits,
                "a result has from 1 to 66500 bits",
            )),
        }
    }

    /// `digits` has the leading bit and then the places; missing places are zeros.
    fn lay_out(&self, negative: bool, digits: &str, exponent: i64) -> String {
        let sign = if negative { "-" } else { "" };
        let (first, rest) = digits.split_at(1);
        let places = self.places();
        let point = if places > 0 { "." } else { "" };
        format!("{sign}0x{first}{point}{rest:0<places$}p{exponent:+}")
    }

    fn places(&self) -> usize {
        (self.bits - 1).div_ceil(4)
    }
}

impl Format for Hex {
    type Output = String;

    fn grid(&self) -> Grid {
        Grid {
            group: 0,
            length: self.bits,
            least_unit: i64::MIN,
            reach: MAX_TEXT_EXPONENT + 2,
        }
    }

    fn write(&self, point: &Point, rounding: Rounding) -> Result<Rounded<String>, Error> {
        let negative = point.negative;
        let exponent = point.unit + self.bits as i64 - 1;
        if point.digits.is_zero() {
            Ok(Rounded::correct(self.lay_out(negative, "0", 0)))
        } else if exponent > MAX_TEXT_EXPONENT {
            Err(Error::Overflow)
        } else if exponent < -MAX_TEXT_EXPONENT {
            let value = if rounds_outward(rounding, negative) {
                self.lay_out(negative, "1", -MAX_TEXT_EXPONENT)
            } else {
                self.lay_out(negative, "0", 0)
            };
            Ok(Rounded {
                value,
                status: Status::Underflow,
            })
        } else {
            let aligned = &point.digits << (4 * self.places() + 1 - self.bits);
            Ok(Rounded::correct(self.lay_out(
                negative,
                &format!("{aligned:x}"),
                exponent,
            )))
        }
    }

    fn write_special(&self, special: f64) -> Result<String, Error> {
        Ok(special_text(special))
    }
}
