//! The public Rust API, tested as a user calls it.

#[path = "../../src/testing/mod.rs"]
mod testing;

mod arithmetic;
mod arrays;
mod catalogue;
mod complex;
mod distributions;
mod domain;
mod formats;
mod gamma;
mod law_edges;
mod law_properties;
mod law_tables;
mod limits;
mod near_ties;
mod noncentral;
mod properties;
mod special;
mod tables;
mod text;

use ibeta::precise::{Number, Status, Value};
use ibeta::{Error, Options, Rounding};

const MODES: [Rounding; 4] = [
    Rounding::Nearest,
    Rounding::Down,
    Rounding::Up,
    Rounding::Zero,
];
const LOWER: Options = Options::new();
const UPPER: Options = LOWER.upper(true);
/// In the order of the columns of `cdf.tsv`.
const FORMS: [Options; 4] = [LOWER, UPPER, LOWER.log(true), UPPER.log(true)];

#[track_caller]
fn number(text: &str) -> Number {
    text.parse().unwrap()
}

/// A value's text, which must be neither undecided nor an underflow.
#[track_caller]
fn text_of(value: Result<Value, Error>, digits: usize, rounding: Rounding) -> String {
    let rounded = value.unwrap().rounding(rounding).to_text(digits).unwrap();
    assert_eq!(rounded.status, Status::Correct, "{}", rounded.value);
    rounded.value
}
