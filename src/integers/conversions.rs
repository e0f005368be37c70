//! Long integers from and to text and exact numbers.

use dashu_int::{IBig, UBig};

use super::{room_for_bits, words};
use crate::arith::Exact;
use crate::precise::Number;
use crate::{Error, Rounding};

/// No integer within the limit has a longer text, unless it is padded.
pub(crate) const MAX_TEXT: usize = 20 * super::MAX_WORDS;

pub(crate) fn exact(x: &[u64]) -> Number {
    Number::of(Exact::from_parts(words::read(x), 0))
}

/// x rounded to an integer.
pub(crate) fn rounded(x: &Exact, rounding: Rounding) -> Result<IBig, Error> {
    if x.is_zero() {
        return Ok(IBig::ZERO);
    }
    room_for_bits(x.log2_bounds().1.max(0) as f64)?;
    let whole = x.floor_of_magnitude();
    let away = !x.is_integer()
        && match rounding {
            Rounding::Zero => false,
            Rounding::Down => x.is_negative(),
            Rounding::Up => x.is_positive(),
            Rounding::Nearest => {
                let middle = Exact::from_parts(IBig::from(&whole * 2u8 + 1u8), -1);
                x.abs() > middle || (x.abs() == middle && &whole % 2u8 == 1)
            }
        };
    Ok(IBig::from_parts(
        x.is_negative().into(),
        whole + u8::from(away),
    ))
}

/// Plain digits of any length, or any other text of a number that is an integer.
pub(crate) fn parse(text: &str) -> Result<IBig, Error> {
    let signed = text.trim();
    let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    if text.len() <= MAX_TEXT && digits.bytes().all(|byte| byte.is_ascii_digit()) {
        let significant = digits.trim_start_matches('0').len();
        room_for_bits(significant as f64 * std::f64::consts::LOG2_10)?;
        if let Ok(magnitude) = UBig::from_str_radix(digits, 10) {
            return Ok(IBig::from_parts(signed.starts_with('-').into(), magnitude));
        }
    }
    if text.len() > MAX_TEXT {
        return Err(super::too_long(text.len() as f64 / 19.3));
    }
    let number: Number = text.parse()?;
    match number.finite("text")? {
        x if x.is_integer() => rounded(x, Rounding::Zero),
        _ => Err(Error::domain("text", &number, "must be an integer")),
    }
}
