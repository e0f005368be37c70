//! Numbers and polynomials as Gappa reads them.

use std::collections::BTreeMap;

use super::expansion::{INTEGER_LIMIT, Monomial, small_integer};
use super::real::Real;
use crate::pairs::lanes::two_to;

pub(super) fn literal(value: f64) -> String {
    if let Some(integer) = small_integer(value) {
        return integer.to_string();
    }
    let (fraction, exponent) = libm::frexp(value);
    let significand = (fraction * two_to(53)) as i64;
    let zeros = significand.trailing_zeros() as i32;
    format!("{}b{}", significand >> zeros, exponent - 53 + zeros)
}

pub(super) fn integer(value: i64) -> String {
    if value.abs() < INTEGER_LIMIT {
        return format!("({value})");
    }
    let base = INTEGER_LIMIT / 2;
    format!("({} * {base} + ({}))", integer(value / base), value % base)
}

fn bracketed(text: String) -> String {
    if text.contains(' ') {
        format!("({text})")
    } else {
        text
    }
}

pub(super) fn scale_name(scale: Real) -> String {
    format!("scale{}", scale.0)
}

pub(super) fn with_power(mut text: String, factor: &str, exponent: i32) -> String {
    for _ in 0..exponent.abs() {
        text = match (text.as_str(), exponent > 0) {
            ("1" | "(1)", true) => factor.into(),
            (_, true) => format!("{text} * {factor}"),
            (_, false) => format!("{text} / {factor}"),
        };
    }
    text
}

/// Horner's rule in each unknown in turn. Intervals lose little in this form.
pub(super) fn horner(terms: Vec<(Monomial, String)>, name: &dyn Fn(Real) -> String) -> String {
    let last = |monomial: &Monomial| monomial.keys().next_back().copied();
    let Some(unknown) = terms.iter().filter_map(|term| last(&term.0)).max() else {
        let texts: Vec<_> = terms.into_iter().map(|term| term.1).collect();
        return bracketed(texts.join(" + "));
    };
    let mut by_power = BTreeMap::<i32, Vec<_>>::new();
    for (mut monomial, text) in terms {
        let exponent = monomial.remove(&unknown).unwrap_or(0);
        by_power.entry(exponent).or_default().push((monomial, text));
    }
    let (highest, terms) = by_power.pop_last().expect("some term has the unknown");
    let (mut sum, mut above) = (horner(terms, name), highest);
    for (exponent, terms) in by_power.into_iter().rev() {
        let higher = with_power(sum, &name(unknown), above - exponent);
        (sum, above) = (format!("({} + {higher})", horner(terms, name)), exponent);
    }
    bracketed(with_power(sum, &name(unknown), above))
}
