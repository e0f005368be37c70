//! Text as people type it, read exactly. docs/formats.md has the grammar.

use dashu_int::{IBig, UBig};

use super::{MAX_TEXT, MAX_TEXT_EXPONENT};
use crate::Error;
use crate::arith::Exact;

pub(crate) enum Parsed {
    Finite(Exact),
    Infinite { negative: bool },
}

pub(crate) fn parse(text: &str) -> Result<Parsed, Error> {
    let mut reader = Reader { text, at: 0 };
    if text.len() > MAX_TEXT {
        return Err(reader.past_limit("a text has at most 50000 bytes"));
    }
    reader.blanks();
    let negative = reader.minus();
    if reader.word("infinity") || reader.word("inf") || reader.word("∞") {
        reader.end()?;
        return Ok(Parsed::Infinite { negative });
    }
    let mut value = reader.number(negative)?;
    reader.blanks();
    if reader.word("/") {
        reader.blanks();
        let start = reader.at;
        let negative = reader.minus();
        let denominator = reader.number(negative)?;
        if denominator.is_zero() {
            reader.at = start;
            return Err(reader.fault("the denominator is zero".into()));
        }
        value = value.div(&denominator);
    }
    reader.end()?;
    Ok(Parsed::Finite(value))
}

/// White space, and the invisible marks that come along with copied text: the byte-order mark,
/// those of zero width and those of direction.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{2066}'..='\u{2069}')
}

struct Reader<'a> {
    text: &'a str,
    /// The bytes read so far.
    at: usize,
}

impl<'a> Reader<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !wanted(c)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    fn blanks(&mut self) {
        self.take_while(is_blank);
    }

    /// Takes `word`, in either case, if it comes next.
    fn word(&mut self, word: &str) -> bool {
        let found = self
            .rest()
            .get(..word.len())
            .is_some_and(|next| next.eq_ignore_ascii_case(word));
        if found {
            self.at += word.len();
        }
        found
    }

    /// Takes a sign if one comes next.
    fn minus(&mut self) -> bool {
        !self.word("+") && (self.word("-") || self.word("\u{2212}"))
    }

    /// Whether an exponent without a letter comes next. Fortran drops the letter only for three
    /// digits or more; anything shorter, as in `1.5-2`, is more likely a difference or a range.
    fn at_bare_exponent(&self) -> bool {
        let digits = self.rest().strip_prefix(['+', '-', '\u{2212}']);
        digits.is_some_and(|rest| rest.bytes().take_while(u8::is_ascii_digit).count() >= 3)
    }

    fn number(&mut self, negative: bool) -> Result<Exact, Error> {
        let hex = self.word("0x");
        let radix = if hex { 16 } else { 10 };
        let whole = self.take_while(|c| c.is_digit(radix));
        let pointed = self.word(".");
        let fraction = if pointed {
            self.take_while(|c| c.is_digit(radix))
        } else {
            ""
        };
        if whole.is_empty() && fraction.is_empty() {
            return Err(self.expected(if hex {
                "a hexadecimal digit"
            } else {
                "a digit"
            }));
        }
        let markers: &[&str] = if hex { &["p"] } else { &["e", "d", "q", "m"] };
        let bare = pointed && !hex && self.at_bare_exponent();
        let exponent = if bare || markers.iter().any(|marker| self.word(marker)) {
            self.exponent()?
        } else {
            0
        };

        let all = [whole, fraction].concat();
        let digits = all.trim_end_matches('0');
        // The digits are all valid, so this fails only if there are none: the number is zero.
        let Ok(magnitude) = UBig::from_str_radix(digits, radix) else {
            return Ok(Exact::ZERO);
        };
        if exponent.abs() > MAX_TEXT_EXPONENT {
            return Err(self.past_limit("an exponent has at most 16 digits"));
        }
        let places = whole.len() as i64 - digits.len() as i64;
        let (twos, fives) = if hex {
            (exponent + 4 * places, 0)
        } else {
            (exponent + places, exponent + places)
        };
        Ok(Exact::new(
            IBig::from_parts(negative.into(), magnitude),
            UBig::ONE,
            twos,
            fives,
        ))
    }

    /// A signed integer, which saturates.
    fn exponent(&mut self) -> Result<i64, Error> {
        let negative = self.minus();
        let digits = self.take_while(|c| c.is_ascii_digit());
        if digits.is_empty() {
            return Err(self.expected("a digit of the exponent"));
        }
        let size = digits.parse().unwrap_or(i64::MAX);
        Ok(if negative { -size } else { size })
    }

    fn end(&mut self) -> Result<(), Error> {
        self.blanks();
        if self.rest().is_empty() {
            Ok(())
        } else {
            Err(self.expected("the end of the number"))
        }
    }

    fn expected(&self, what: &str) -> Error {
        self.fault(match self.rest().chars().next() {
            None if self.text.chars().all(is_blank) => "the text is empty".into(),
            None => format!("expected {what} but the text ends"),
            Some(',') => {
                "found a comma ','; the decimal point is '.', and digits are not grouped".into()
            }
            Some(c) => {
                let code = (!c.is_ascii()).then(|| format!(" (U+{:04X})", u32::from(c)));
                let advice = self.advice(c).map(|advice| format!("; {advice}"));
                let [code, advice] = [code, advice].map(Option::unwrap_or_default);
                format!("expected {what} but found {c:?}{code}{advice}")
            }
        })
    }

    /// What the writer of a text that breaks off at `found` most likely needs to know.
    fn advice(&self, found: char) -> Option<&'static str> {
        let before = self.text[..self.at].trim_end_matches(is_blank);
        let after_digit = before.ends_with(|c: char| c.is_ascii_digit() || c == '.');
        let rest = self.rest().to_ascii_lowercase();
        let nan = ["nan", "qnan", "snan"].iter().any(|n| rest.starts_with(n));
        Some(match found {
            _ if nan => "NaN marks a missing value or a failed calculation",
            '*' if rest.chars().all(|c| c == '*' || is_blank(c)) && !after_digit => {
                "Fortran prints asterisks for a number that does not fit its field"
            }
            '*' | '^' | '×' | '·' | '⋅' if after_digit => {
                "a power of ten is written as in 1.5e-3, and no other arithmetic is done"
            }
            '+' | '-' | '\u{2212}' if after_digit => {
                "an exponent needs a letter, as in 1.5e-3, unless it is as Fortran prints 1.5-100"
            }
            '\u{2010}'..='\u{2015}' => "this is a dash, and a minus sign is '-'",
            '0'..='9' | '_' | '\'' | '’' if after_digit => {
                "digits are not grouped, and a text holds one number with no suffix"
            }
            _ => return None,
        })
    }

    fn fault(&self, reason: String) -> Error {
        let before = self.text[..self.at].chars().count();
        Error::Syntax {
            argument: "text",
            text: excerpt(self.text, before),
            position: before + 1,
            reason,
        }
    }

    fn past_limit(&self, reason: &'static str) -> Error {
        let before = self.text[..self.at].chars().count();
        Error::limit(
            "text",
            format_args!("\"{}\"", excerpt(self.text, before)),
            reason,
        )
    }
}

/// At most 60 characters around the one at `index`, with controls escaped to keep a message whole.
fn excerpt(text: &str, index: usize) -> String {
    let skipped = if index < 60 { 0 } else { index - 40 };
    let mut characters = text.chars().skip(skipped);
    let mut shown = String::from(if skipped > 0 { "..." } else { "" });
    for c in characters.by_ref().take(60) {
        if c.is_control() {
            shown.extend(c.escape_debug());
        } else {
            shown.push(c);
        }
    }
    if characters.next().is_some() {
        shown.push_str("...");
    }
    shown
}
