//! Each function of doubles by name, in its three forms.

use ibeta::precise::{self, Number, Value};
use ibeta::{Error, Input, Options, Rounding};

type Array = fn(&[Input], Options, &mut [f64]) -> Result<(), Error>;

pub struct Function {
    pub name: &'static str,
    pub arity: usize,
    pub scalar: fn(&[f64], Options) -> Result<f64, Error>,
    pub array: Array,
    pub exact: fn(&[Number], Options) -> Result<Value, Error>,
}

macro_rules! function {
    ($name:ident, $array:ident, $($index:tt)*) => {
        Function {
            name: stringify!($name),
            arity: [$($index),*].len(),
            scalar: |a, options| ibeta::$name($(a[$index],)* options),
            array: |a, options, out| ibeta::$array($(a[$index],)* options, out),
            exact: |a, options| precise::$name($(&a[$index],)* options),
        }
    };
}

pub const FUNCTIONS: &[Function] = &include!("catalogue.inc");

#[track_caller]
pub fn named(name: &str) -> &'static Function {
    let found = FUNCTIONS.iter().find(|function| function.name == name);
    found.unwrap_or_else(|| panic!("the catalogue has no {name}"))
}

/// The options that the flags of C stand for.
pub fn options_of(flags: usize) -> Options {
    let rounding = [
        Rounding::Nearest,
        Rounding::Down,
        Rounding::Up,
        Rounding::Zero,
    ][flags >> 2];
    Options::new()
        .upper(flags & 1 != 0)
        .log(flags & 2 != 0)
        .rounding(rounding)
}

impl Function {
    /// The results for doubles, for an array of one element and for exact numbers.
    pub fn in_every_form(&self, arguments: &[f64], options: Options) -> [Result<f64, Error>; 3] {
        let inputs: Vec<_> = arguments.iter().map(|&value| Input::from(value)).collect();
        let numbers: Vec<_> = arguments.iter().map(|&value| Number::from(value)).collect();
        let mut out = [0.0];
        let exact = (self.exact)(&numbers, options).map(|mut value| {
            let rounded = value.to_f64();
            assert_ne!(
                rounded.status,
                precise::Status::Undecided,
                "{}{arguments:?}, {options:?}",
                self.name
            );
            rounded.value
        });
        [
            (self.scalar)(arguments, options),
            (self.array)(&inputs, options, &mut out).map(|()| out[0]),
            exact,
        ]
    }

    /// Requires these bits of every form.
    pub fn check(&self, arguments: &[f64], options: Options, expected: f64) -> Result<(), String> {
        let results = self.in_every_form(arguments, options);
        let is_right = |result: &Result<f64, _>| {
            result
                .as_ref()
                .is_ok_and(|value| value.to_bits() == expected.to_bits())
        };
        if results.iter().all(is_right) {
            return Ok(());
        }
        Err(format!(
            "{}{arguments:?}, {options:?} gave {results:?}, not {expected:e}",
            self.name
        ))
    }

    /// The results of one array call, so that unlike arguments share a vector.
    pub fn together(&self, cases: &[&[f64]], options: Options) -> Vec<f64> {
        let column = |index| cases.iter().map(|case: &&[f64]| case[index]).collect();
        let columns: Vec<Vec<f64>> = (0..self.arity).map(column).collect();
        let inputs: Vec<_> = columns.iter().map(|column| Input::Each(column)).collect();
        let mut out = vec![0.0; cases.len()];
        // A bad element shows as NaN.
        _ = (self.array)(&inputs, options, &mut out);
        out
    }
}
