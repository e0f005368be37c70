//! MP numbers: a sign word, an exponent word, and digits in base 10000.

use dashu_int::{IBig, UBig};

use super::decimal::{Decimal, Row, multiply_add};
use super::{Format, Grid, MAX_WORDS, Point, Rounded};
use crate::arith::limbs::with_scratch;
use crate::arith::{Ball, Exact};
use crate::{Error, Rounding};

/// MP numbers of one size.
pub(crate) struct Words(Decimal<4>);

fn check_size(size: usize) -> Result<(), Error> {
    match size {
        3..=MAX_WORDS => Ok(()),
        _ => Err(Error::limit(
            "size",
            size,
            "an MP number has from 3 to 5003 words",
        )),
    }
}

impl Words {
    pub(crate) fn new(size: usize) -> Result<Self, Error> {
        check_size(size)?;
        let greatest = i64::from(i32::MAX);
        Ok(Self(Decimal {
            length: size - 2,
            least: -greatest,
            greatest,
        }))
    }
}

fn lay_out(row: Row) -> Vec<i32> {
    let mut words = row.places;
    let length = words.len();
    let head = match (words[0], row.negative) {
        (0, _) => [0, 0],
        (_, negative) => [if negative { -1 } else { 1 }, row.exponent as i32],
    };
    words.extend(head);
    words.copy_within(..length, 2);
    words[..2].copy_from_slice(&head);
    words
}

impl Format for Words {
    type Output = Vec<i32>;

    fn grid(&self) -> Grid {
        self.0.grid()
    }

    fn write(&self, point: &Point, rounding: Rounding) -> Result<Rounded<Vec<i32>>, Error> {
        Ok(self.0.write(point, rounding)?.map(lay_out))
    }

    fn write_special(&self, _special: f64) -> Result<Vec<i32>, Error> {
        Err(Error::Infinite)
    }

    fn round_quickly(&self, ball: &Ball, rounding: Rounding) -> Option<Vec<i32>> {
        self.0.round_quickly(ball, rounding).map(lay_out)
    }
}

/// The value of an MP number as it is written, leading zero digits included.
pub(crate) fn read_words(words: &[i32]) -> Result<Exact, Error> {
    check_size(words.len())?;
    let fault = |index: usize, reason| Error::Words {
        argument: "words",
        position: index + 1,
        value: words[index],
        reason,
    };
    let negative = match words[0] {
        0 => return Ok(Exact::ZERO),
        sign @ (1 | -1) => sign < 0,
        _ => return Err(fault(0, "the sign must be 1, -1 or 0")),
    };
    let digits = &words[2..];
    if let Some(index) = digits.iter().position(|digit| !(0..=9999).contains(digit)) {
        return Err(fault(index + 2, "a digit must be from 0 to 9999"));
    }
    let used = digits
        .iter()
        .rposition(|&digit| digit != 0)
        .map_or(0, |last| last + 1);
    let integer = with_scratch(used.div_ceil(4), |limbs| {
        for (filled, batch) in digits[..used].chunks(4).enumerate() {
            let value = batch
                .iter()
                .fold(0, |value, &digit| 10_000 * value + digit as u64);
            limbs[filled] = multiply_add(
                &mut limbs[..filled],
                10_000u64.pow(batch.len() as u32),
                value,
            );
        }
        IBig::from_sign_words(negative.into(), limbs)
    });
    let tens = 4 * (i64::from(words[1]) - used as i64);
    Ok(Exact::new(integer, UBig::ONE, tens, tens))
}
