//! Every row of the oracle's tables, bit for bit. `IBETA_VECTORS` names another folder of them.

use std::path::{Path, PathBuf};

use ibeta::precise::{self, Number, Status};
use ibeta::{Error, Input, Options};

use crate::{FORMS, LOWER};

pub fn own_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/vectors")
}

/// Runs `check` on the fields of each row, and fails with all the rows that it rejects.
pub fn check_file(path: &Path, mut check: impl FnMut(&[&str]) -> Result<(), String>) {
    let table =
        std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    let rows: Vec<&str> = table.lines().skip(1).collect();
    let failure = |row: &&str| {
        Some(format!(
            "{row:.200}\n    {}",
            check(&row.split('\t').collect::<Vec<_>>()).err()?
        ))
    };
    let failures: Vec<String> = rows.iter().filter_map(failure).collect();
    assert!(!rows.is_empty(), "{} has no rows", path.display());
    assert!(
        failures.is_empty(),
        "{} of {} rows are wrong:\n{}",
        failures.len(),
        rows.len(),
        failures.join("\n")
    );
}

pub fn folder() -> PathBuf {
    std::env::var_os("IBETA_VECTORS").map_or_else(own_folder, PathBuf::from)
}

fn check_table(name: &str, check: impl FnMut(&[&str]) -> Result<(), String>) {
    check_file(&folder().join(name), check);
}

fn doubles(fields: &[&str]) -> [f64; 3] {
    [0, 1, 2].map(|index| fields[index].parse().unwrap())
}

fn words(field: &str) -> Vec<i32> {
    field.split(' ').map(|word| word.parse().unwrap()).collect()
}

fn form(upper: &str, log: &str) -> Options {
    LOWER.upper(upper == "1").log(log == "1")
}

pub type Array = fn(Input, Input, Input, Options, &mut [f64]) -> Result<(), Error>;

/// One function by its three roads: of doubles, of arrays, and of exact numbers.
struct Function {
    scalar: fn(f64, f64, f64, Options) -> Result<f64, Error>,
    array: Array,
    exact: fn(&Number, &Number, &Number, Options) -> Result<precise::Value, Error>,
}

const CDF: Function = Function {
    scalar: ibeta::cdf,
    array: ibeta::cdf_array,
    exact: precise::cdf,
};
const QUANTILE: Function = Function {
    scalar: ibeta::quantile,
    array: ibeta::quantile_array,
    exact: precise::quantile,
};

impl Function {
    fn check(
        &self,
        [p, q, last]: [f64; 3],
        options: Options,
        expected: &str,
    ) -> Result<(), String> {
        let expected: f64 = expected.parse().unwrap();
        let mut out = [last];
        let exact = (self.exact)(&p.into(), &q.into(), &last.into(), options)
            .map(|mut value| value.to_f64());
        let results = [
            (self.scalar)(p, q, last, options),
            (self.array)(p.into(), q.into(), Input::InPlace, options, &mut out).map(|()| out[0]),
            exact.map(|rounded| {
                if rounded.status == Status::Correct {
                    rounded.value
                } else {
                    f64::NAN
                }
            }),
        ];
        if results.iter().all(|result| {
            result
                .as_ref()
                .is_ok_and(|value| value.to_bits() == expected.to_bits())
        }) {
            return Ok(());
        }
        Err(format!("{options:?} gave {results:?}"))
    }

    /// The rows of each form in one array call, so that unlike arguments share a vector.
    fn check_together(&self, rows: &[(Options, [f64; 3], f64)]) {
        for options in FORMS {
            let rows: Vec<_> = rows.iter().filter(|row| row.0 == options).collect();
            let [p, q, mut out] =
                [0, 1, 2].map(|index| rows.iter().map(|row| row.1[index]).collect::<Vec<_>>());
            let (p, q) = (Input::Each(&p), Input::Each(&q));
            (self.array)(p, q, Input::InPlace, options, &mut out).unwrap();
            for (row, found) in rows.iter().zip(out) {
                assert_eq!(found.to_bits(), row.2.to_bits(), "{row:?} gave {found:e}");
            }
        }
    }
}

fn check_words([p, q, x]: [Number; 3], expected: &str) -> Result<(), String> {
    let expected = words(expected);
    let status = if expected[0] == 0 {
        Status::Underflow
    } else {
        Status::Correct
    };
    match precise::cdf(&p, &q, &x, LOWER).and_then(|mut value| value.to_words(expected.len())) {
        Ok(rounded) if rounded.value == expected && rounded.status == status => Ok(()),
        result => Err(format!("gave {result:?}")),
    }
}

#[test]
fn cdf() {
    let mut rows = Vec::new();
    check_table("cdf.tsv", |row| {
        assert_eq!(row.len(), 8);
        let arguments = doubles(&row[1..]);
        FORMS
            .iter()
            .zip(&row[4..])
            .try_for_each(|(&options, expected)| {
                rows.push((options, arguments, expected.parse().unwrap()));
                CDF.check(arguments, options, expected)
            })
    });
    CDF.check_together(&rows);
}

#[test]
fn quantile() {
    let mut rows = Vec::new();
    check_table("quantile.tsv", |row| {
        let (options, arguments) = (form(row[4], row[5]), doubles(&row[1..]));
        rows.push((options, arguments, row[6].parse().unwrap()));
        QUANTILE.check(arguments, options, row[6])
    });
    QUANTILE.check_together(&rows);
}

#[test]
fn ibeta2() {
    check_table("ibeta2.tsv", |row| {
        check_words(doubles(&row[1..]).map(Number::from), row[5])
    });
}

#[test]
fn ibeta3() {
    check_table("ibeta3.tsv", |row| {
        check_words(
            [1, 2, 3].map(|index| Number::from_words(&words(row[index])).unwrap()),
            row[4],
        )
    });
}

/// These arguments were collected, not drawn, so a fresh folder does not have them.
#[test]
fn reported() {
    check_file(&own_folder().join("reported.tsv"), |row| {
        let function = if row[0] == "cdf" { CDF } else { QUANTILE };
        function.check(doubles(&row[1..]), form(row[4], row[5]), row[6])
    });
}
