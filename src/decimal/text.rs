//! MP numbers from and to plain decimal text.

use super::digits::{Digits, with_zeros};
use super::rounding::{Fit, goes_up, round};
use crate::Rounding;

fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [sign @ (b'+' | b'-'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, text),
    }
}

fn split_figures(text: &[u8]) -> (&[u8], &[u8]) {
    text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count())
}

/// Reads the likes of `-12.5e-3`, and leaves every other form to the general reader.
pub(crate) fn from_text(text: &[u8], rounding: Rounding, out: &mut [i32]) -> Option<Fit> {
    let blanks = text.iter().take_while(|&&byte| byte == b' ').count();
    let (negative, text) = split_sign(&text[blanks..]);
    let (whole, text) = split_figures(text);
    let (fraction, text) = split_figures(text.strip_prefix(b".").unwrap_or(text));
    let tens = match text {
        [] => 0,
        [b'e' | b'E' | b'd' | b'D' | b'm' | b'M', exponent @ ..] if exponent.len() < 12 => {
            str::from_utf8(exponent).ok()?.parse::<i64>().ok()?
        }
        _ => return None,
    };
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    // Zeros in front put the point between two words.
    let point = tens + whole.len() as i64;
    let padding = (-point).rem_euclid(4) as usize;
    let length = (padding + whole.len() + fraction.len()).div_ceil(4);
    Some(with_zeros(length, |words: &mut [i32]| {
        let mut at = padding;
        for figures in [whole, fraction] {
            for figure in figures {
                words[at / 4] += [1000, 100, 10, 1][at % 4] * i32::from(figure - b'0');
                at += 1;
            }
        }
        round(
            Digits::new(negative, (point + padding as i64) / 4, words),
            rounding,
            out,
        )
    }))
}

/// x with `count` significant digits, as `1.234e+05`.
pub(crate) fn to_text(x: Digits, count: usize, rounding: Rounding) -> Vec<u8> {
    let (leading, rest) = x.words.split_at(x.words.len().min(count / 4 + 2));
    let mut figures = Vec::with_capacity(count + 32);
    for &word in leading {
        let four = [word / 1000, word / 100 % 10, word / 10 % 10, word % 10];
        figures.extend(four.map(|figure| b'0' + figure as u8));
    }
    let zeros = figures.iter().take_while(|&&figure| figure == b'0').count();
    figures.drain(..zeros);
    figures.resize(figures.len().max(count + 1), b'0');
    let mut tens = if x.is_zero() {
        0
    } else {
        4 * x.exponent - zeros as i64 - 1
    };

    let more = || {
        figures[count + 1..].iter().any(|&figure| figure != b'0')
            || rest.iter().any(|&word| word != 0)
    };
    let dropped = (i32::from(figures[count] - b'0'), 5);
    let up = goes_up(
        rounding,
        x.negative,
        figures[count - 1] & 1 == 1,
        dropped,
        more,
    );
    figures.truncate(count);
    if up {
        let stop = figures.iter().rposition(|&figure| figure != b'9');
        figures[stop.map_or(0, |stop| stop + 1)..].fill(b'0');
        figures[stop.unwrap_or(0)] += 1;
        tens += i64::from(stop.is_none());
    }
    if count > 1 {
        figures.insert(1, b'.');
    }
    if x.is_negative() {
        figures.insert(0, b'-');
    }
    figures.extend(format!("e{tens:+03}").bytes());
    figures
}
