//! A series as text: for people, and for a Fortran compiler.

use std::fmt;

use dashu_int::UBig;
use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_ratio::RBig;

use crate::monomial::{Monomial, Trig};
use crate::series::Series;

/// Columns 7 to 72.
const LINE_WIDTH: usize = 66;
/// gfortran takes minutes over a plain sum of some thousand terms. A long one is nested, so many to a group.
const LONGEST_PLAIN_SUM: usize = 400;
const GROUP: usize = 16;
/// Numbers below 2^1000 are well inside a double's range, as are their reciprocals.
const DOUBLE_BITS: usize = 1000;
const DOUBLE_DECADES: i64 = 300;

fn argument(monomial: &Monomial) -> String {
    let mut text = String::new();
    for (number, multiple) in (1..).zip(monomial.multiples()) {
        text += &match multiple {
            0 => continue,
            1 => format!("+A{number}"),
            -1 => format!("-A{number}"),
            _ => format!("{multiple:+}*A{number}"),
        };
    }
    text.trim_start_matches('+').to_owned()
}

fn factors(monomial: &Monomial, raised_to: &str, [cos, sin]: [&str; 2]) -> Vec<String> {
    let mut factors = Vec::new();
    for (number, power) in (1..).zip(monomial.powers()) {
        factors.push(match power {
            0 => continue,
            1 => format!("X{number}"),
            ..0 => format!("X{number}{raised_to}({power})"),
            _ => format!("X{number}{raised_to}{power}"),
        });
    }
    if monomial.is_periodic() {
        let function = if monomial.trig() == Trig::Cos {
            cos
        } else {
            sin
        };
        factors.push(format!("{function}({})", argument(monomial)));
    }
    factors
}

/// Whether a coefficient is negative, its numerator's size, and its denominator.
fn parts(coefficient: &RBig) -> (bool, UBig, &UBig) {
    let numerator = coefficient.numerator();
    (
        *numerator < 0.into(),
        numerator.unsigned_abs(),
        coefficient.denominator(),
    )
}

/// As in `1 - 3/2*X1^2*cos(A1-2*A2)`.
impl fmt::Display for Series {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_empty() {
            return out.write_str("0");
        }
        let mut signs = ["", "-"];
        for (monomial, coefficient) in self.terms() {
            let (negative, numerator, denominator) = parts(coefficient);
            let mut factors = factors(monomial, "^", ["cos", "sin"]);
            if !denominator.is_one() {
                factors.insert(0, format!("{numerator}/{denominator}"));
            } else if !numerator.is_one() || factors.is_empty() {
                factors.insert(0, numerator.to_string());
            }
            write!(out, "{}{}", signs[usize::from(negative)], factors.join("*"))?;
            signs = [" + ", " - "];
        }
        Ok(())
    }
}

/// A positive fraction's first 20 or more digits, and the power of ten that the first stands for.
fn leading_digits(numerator: &UBig, denominator: &UBig) -> (String, i64) {
    let binades = numerator.bit_len() as i64 - denominator.bit_len() as i64;
    // With 2^22 binades at most, this log10(2) errs by under 0.02 of a decade in all.
    let shift = 22 - (binades * 30103).div_euclid(100_000);
    let scale = UBig::from(10u8).pow(shift.unsigned_abs() as usize);
    let digits = match shift {
        0.. => numerator * scale / denominator,
        _ => numerator / (denominator * scale),
    };
    let digits = digits.to_string();
    let decade = digits.len() as i64 - 1 - shift;
    (digits, decade)
}

fn fortran_term(monomial: &Monomial, coefficient: &RBig) -> String {
    let (negative, numerator, denominator) = parts(coefficient);
    let mut factors = factors(monomial, "**", ["COS", "SIN"]);
    if numerator.bit_len().max(denominator.bit_len()) > DOUBLE_BITS {
        // What a constant cannot hold of the scale follows the variables, which may bring it back into range.
        let (digits, mut decade) = leading_digits(&numerator, denominator);
        let mut next_scale = || {
            let part = decade.clamp(-DOUBLE_DECADES, DOUBLE_DECADES);
            decade -= part;
            part
        };
        factors.insert(
            0,
            format!("{}.{}D{}", &digits[..1], &digits[1..], next_scale()),
        );
        while let part @ (..=-1 | 1..) = next_scale() {
            factors.push(format!("1.D{part}"));
        }
    } else if !denominator.is_one() {
        factors.insert(0, format!("{numerator}.D0/{denominator}.D0"));
    } else if !numerator.is_one() || factors.is_empty() {
        factors.insert(0, format!("{numerator}.D0"));
    }
    format!("{}{}", if negative { '-' } else { '+' }, factors.join("*"))
}

/// Cuts text into lines, after a factor where it can. A token may go on in the next line if it fills this one.
fn wrapped(mut text: &str) -> Vec<String> {
    let mut lines = Vec::new();
    while text.len() > LINE_WIDTH {
        let between_factors = |&at: &usize| match text.as_bytes()[at - 1..] {
            [b'*', ..] | [_, b'*', b'*', ..] => false,
            [_, b'*' | b'/', ..] => true,
            _ => false,
        };
        let (line, rest) = text.split_at(
            (1..=LINE_WIDTH)
                .rfind(between_factors)
                .unwrap_or(LINE_WIDTH),
        );
        lines.push(line.to_owned());
        text = rest;
    }
    lines.push(text.to_owned());
    lines
}

impl Series {
    /// The lines of a DOUBLE PRECISION expression in X1 to X8 and A1 to A8.
    ///
    /// Each is a continuation line in both of Fortran's source forms, so they can follow `F =` or `F = &`.
    pub fn fortran_lines(&self) -> impl Iterator<Item = String> {
        let count = self.len();
        let depth = if count > LONGEST_PLAIN_SUM {
            count.ilog(GROUP)
        } else {
            0
        };
        let terms = self
            .terms()
            .enumerate()
            .flat_map(move |(index, (monomial, coefficient))| {
                let sizes = (1..=depth).map(|level| GROUP.pow(level));
                let begins = |size: &usize| index.is_multiple_of(*size);
                let ends = |size: &usize| (index + 1).is_multiple_of(*size) || index + 1 == count;
                let open = "+(".repeat(sizes.clone().filter(begins).count());
                let close = ")".repeat(sizes.filter(ends).count());
                wrapped(&format!(
                    "{open}{}{close}",
                    fortran_term(monomial, coefficient)
                ))
            });
        let mut lines = terms
            .chain(self.is_empty().then(|| "0.D0".to_owned()))
            .peekable();
        std::iter::from_fn(move || {
            let line = lines.next()?;
            Some(match lines.peek() {
                Some(_) => format!("     &{line:LINE_WIDTH$}&"),
                None => format!("     &{line}"),
            })
        })
    }
}
