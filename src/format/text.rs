//! Decimal text as printf's `%.*e` writes it.

use super::decimal::{Decimal, Row};
use super::{Format, Grid, MAX_DIGITS, MAX_TEXT_EXPONENT, Point, Rounded, special_text};
use crate::arith::Ball;
use crate::{Error, Rounding};

/// Text such as `7.50e-01`, with a given number of significant digits.
pub(crate) struct Text(Decimal<1>);

impl Text {
    pub(crate) fn new(digits: usize) -> Result<Self, Error> {
        if !(1..=MAX_DIGITS).contains(&digits) {
            return Err(Error::limit(
                "digits",
                digits,
                "a result has from 1 to 20000 digits",
            ));
        }
        // A row's point stands before its first digit, and the text's after it.
        Ok(Self(Decimal {
            length: digits,
            least: 1 - MAX_TEXT_EXPONENT,
            greatest: 1 + MAX_TEXT_EXPONENT,
        }))
    }
}

fn lay_out(row: Row) -> String {
    let digit = |place: &i32| b'0' + *place as u8;
    let (first, rest) = (row.places[0], &row.places[1..]);
    let exponent = if first == 0 { 0 } else { row.exponent - 1 };
    let mut text = Vec::with_capacity(rest.len() + 24);
    text.extend(row.negative.then_some(b'-'));
    text.push(digit(&first));
    text.extend((!rest.is_empty()).then_some(b'.'));
    text.extend(rest.iter().map(digit));
    text.extend(if exponent < 0 { b"e-" } else { b"e+" });
    let size = exponent.unsigned_abs();
    let powers = (0..=size.max(10).ilog10())
        .rev()
        .map(|place| 10u64.pow(place));
    text.extend(powers.map(|power| b'0' + (size / power % 10) as u8));
    String::from_utf8(text).expect("digits are ASCII")
}

impl Format for Text {
    type Output = String;

    fn grid(&self) -> Grid {
        self.0.grid()
    }

    fn write(&self, point: &Point, rounding: Rounding) -> Result<Rounded<String>, Error> {
        Ok(self.0.write(point, rounding)?.map(lay_out))
    }

    fn write_special(&self, special: f64) -> Result<String, Error> {
        Ok(special_text(special))
    }

    fn round_quickly(&self, ball: &Ball, rounding: Rounding) -> Option<String> {
        self.0.round_quickly(ball, rounding).map(lay_out)
    }
}
