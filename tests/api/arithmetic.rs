//! Correctly rounded arithmetic: Arb's values, the exact cases, and the ends of the exponents.

use ibeta::precise::{self, Status, Value};
use ibeta::{Error, Rounding};

use crate::tables::{check_file, own_folder};
use crate::{MODES, number, text_of};

fn apply(function: &str, x: &str, y: &str) -> Result<Value, Error> {
    let (x, y) = (number(x), number(y));
    match function {
        "add" => precise::add(&x, &y),
        "sub" => precise::sub(&x, &y),
        "mul" => precise::mul(&x, &y),
        "div" => precise::div(&x, &y),
        "pow" => precise::pow(&x, &y),
        "sqrt" => precise::sqrt(&x),
        "exp" => precise::exp(&x),
        "ln" => precise::ln(&x),
        _ => panic!("no function {function}"),
    }
}

fn in_each_mode(function: &str, x: &str, y: &str, digits: usize) -> [String; 4] {
    MODES.map(|mode| text_of(apply(function, x, y), digits, mode))
}

#[test]
fn irrational_results_agree_with_arb() {
    check_file(&own_folder().join("elementary.tsv"), |row| {
        let results = in_each_mode(row[0], row[1], row[2], row[3].parse().unwrap());
        if results == row[4..] {
            Ok(())
        } else {
            Err(format!("gave {results:?}"))
        }
    });
}

#[test]
fn exact_results_are_the_same_in_every_mode() {
    for (function, x, y, expected) in [
        ("add", "0.1", "0.2", "3.00e-01"),
        ("add", "1/3", "1/6", "5.00e-01"),
        ("add", "0", "1e-9000000", "1.00e-9000000"),
        ("sub", "1e9000000", "1e9000000", "0.00e+00"),
        ("sub", "1.001e9000000", "1e9000000", "1.00e+8999997"),
        ("mul", "-2e8000000000", "3e-8000000001", "-6.00e-01"),
        ("mul", "3/7", "14", "6.00e+00"),
        ("div", "1", "-8", "-1.25e-01"),
        ("div", "0", "7", "0.00e+00"),
        ("sqrt", "0", "0", "0.00e+00"),
        ("sqrt", "1.5129e-9000000", "0", "1.23e-4500000"),
        ("exp", "0", "0", "1.00e+00"),
        ("ln", "1", "0", "0.00e+00"),
        ("pow", "0", "0", "1.00e+00"),
        ("pow", "0", "1e-100", "0.00e+00"),
        ("pow", "-3", "5", "-2.43e+02"),
        ("pow", "-0.5", "-2", "4.00e+00"),
        ("pow", "1/81", "-0.75", "2.70e+01"),
        ("pow", "10", "1e15", "1.00e+1000000000000000"),
        ("pow", "1e1000000000", "1e-9", "1.00e+01"),
        ("pow", "1", "1e-9000000", "1.00e+00"),
        ("pow", "-1", "1e9000000", "1.00e+00"),
        (
            "pow",
            "-1",
            "100000000000000000000000000000000000000000000000000000001",
            "-1.00e+00",
        ),
    ] {
        assert_eq!(
            in_each_mode(function, x, y, 3),
            [expected; 4],
            "{function} {x} {y}"
        );
    }
}

#[test]
fn ties_and_hairs_round_by_their_side() {
    let hair_above_one = format!("1.{}1", "0".repeat(5000));
    let hair_below_tie = format!("1.24{}e9000000", "9".repeat(5000));
    for (function, x, y, [nearest, down, up]) in [
        ("add", "1.2", "0.05", ["1.2e+00", "1.2e+00", "1.3e+00"]),
        ("pow", "1.5", "2", ["2.2e+00", "2.2e+00", "2.3e+00"]),
        ("sqrt", "1.8225", "0", ["1.4e+00", "1.3e+00", "1.4e+00"]),
        (
            "add",
            "1.25e9000000",
            "1",
            ["1.3e+9000000", "1.2e+9000000", "1.3e+9000000"],
        ),
        (
            "add",
            "1",
            &hair_below_tie,
            ["1.2e+9000000", "1.2e+9000000", "1.3e+9000000"],
        ),
        (
            "sub",
            "1e8589934587",
            "1e-8589934592",
            ["1.0e+8589934587", "9.9e+8589934586", "1.0e+8589934587"],
        ),
        (
            "sub",
            "1e-9000000",
            "1",
            ["-1.0e+00", "-1.0e+00", "-9.9e-01"],
        ),
        (
            "sub",
            "0x1p1000000000",
            "4e301029995",
            ["6.1e+301029994", "6.1e+301029994", "6.2e+301029994"],
        ),
        ("exp", "1e-9000000", "0", ["1.0e+00", "1.0e+00", "1.1e+00"]),
        ("exp", "-1e-9000000", "0", ["1.0e+00", "9.9e-01", "1.0e+00"]),
        (
            "pow",
            "0.5",
            "1e-9000000",
            ["1.0e+00", "9.9e-01", "1.0e+00"],
        ),
        (
            "pow",
            "2",
            &hair_above_one,
            ["2.0e+00", "2.0e+00", "2.1e+00"],
        ),
        (
            "sqrt",
            &hair_above_one,
            "0",
            ["1.0e+00", "1.0e+00", "1.1e+00"],
        ),
        (
            "ln",
            &hair_above_one,
            "0",
            ["1.0e-5001", "9.9e-5002", "1.0e-5001"],
        ),
    ] {
        assert_eq!(
            in_each_mode(function, x, y, 2)[..3],
            [nearest, down, up],
            "{function} {x:.30} {y:.30}"
        );
    }
}

#[test]
fn overflow_is_an_error_and_underflow_a_status() {
    for (function, x, large, small) in [
        ("mul", "1e8000000000", "1e8000000000", "1e-17000000000"),
        ("pow", "3", "1e11", "-1e11"),
        ("pow", "-10", "1e17", "-1e17"),
        ("pow", "1.0001", "1e9000000", "-1e9000000"),
    ] {
        assert_eq!(
            apply(function, x, large).unwrap().to_words(9),
            Err(Error::Overflow)
        );
        let rounded = apply(function, x, small).unwrap().to_words(9).unwrap();
        assert_eq!(
            (rounded.value, rounded.status),
            (vec![0; 9], Status::Underflow)
        );
    }
    for x in ["3e16", "0x1p56", "1e18", "1e9000000"] {
        assert_eq!(
            apply("exp", x, "0").unwrap().to_text(9),
            Err(Error::Overflow)
        );
        let rounded = apply("exp", &format!("-{x}"), "0")
            .unwrap()
            .rounding(Rounding::Up)
            .to_text(2)
            .unwrap();
        assert_eq!(
            (&*rounded.value, rounded.status),
            ("1.0e-9999999999999999", Status::Underflow)
        );
    }
}

#[test]
fn bad_operands_are_named() {
    for (function, x, y, message) in [
        (
            "div",
            "1",
            "0",
            "divisor = 0: the function has a pole there",
        ),
        ("pow", "0", "-1", "x = 0: the function has a pole there"),
        ("ln", "0", "0", "x = 0: the function has a pole there"),
        ("ln", "-2", "0", "x = -2: must not be negative"),
        (
            "sqrt",
            "-1e-9000000",
            "0",
            "x = -1e-9000000: must not be negative",
        ),
        (
            "pow",
            "-8",
            "1/3",
            "y = 1/3: a power of a negative number must be an integer",
        ),
        ("add", "1", "-inf", "y = -inf: must be a finite number"),
    ] {
        assert_eq!(apply(function, x, y).unwrap_err().to_string(), message);
    }
}
