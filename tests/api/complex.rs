//! Complex numbers: the oracle's table, exact values, hairs too deep for the oracle, and bad input.

use std::f64::consts::FRAC_PI_2;

use ibeta::precise::complex::{self, Complex};
use ibeta::precise::{Number, Status, Value};
use ibeta::{Error, Rounding};

use crate::tables::{check_file, own_folder};
use crate::testing::Rng;
use crate::{MODES, number};

type Outcome = Result<Complex<Value>, Error>;
type Unary = fn(&Complex<Number>) -> Outcome;
type Binary = fn(&Complex<Number>, &Complex<Number>) -> Outcome;

const BINARY: [(&str, Binary); 5] = [
    ("add", complex::add),
    ("sub", complex::sub),
    ("mul", complex::mul),
    ("div", complex::div),
    ("pow", complex::pow),
];
const UNARY: [(&str, Unary); 24] = [
    ("abs", |z| Ok(Complex::new(complex::abs(z)?, number("0")))),
    ("arg", |z| Ok(Complex::new(complex::arg(z)?, number("0")))),
    ("sqrt", complex::sqrt),
    ("exp", complex::exp),
    ("log", complex::ln),
    ("log10", complex::log10),
    ("sin", complex::sin),
    ("cos", complex::cos),
    ("tan", complex::tan),
    ("sinh", complex::sinh),
    ("cosh", complex::cosh),
    ("tanh", complex::tanh),
    ("asin", complex::asin),
    ("acos", complex::acos),
    ("atan", complex::atan),
    ("asinh", complex::asinh),
    ("acosh", complex::acosh),
    ("atanh", complex::atanh),
    ("gamma", complex::gamma),
    ("lngamma", complex::ln_gamma),
    ("factorial", complex::factorial),
    ("erf", complex::erf),
    ("erfc", complex::erfc),
    ("erfc_scaled", complex::erfc_scaled),
];

#[track_caller]
fn pair(text: &str) -> Complex<Number> {
    text.parse().unwrap()
}

fn call(name: &str, z: &str, w: &str) -> Outcome {
    match UNARY.iter().find(|row| row.0 == name) {
        Some((_, function)) => function(&pair(z)),
        None => BINARY.iter().find(|row| row.0 == name).unwrap().1(&pair(z), &pair(w)),
    }
}

/// A call written as `name; z` or `name; z; w`.
fn written(text: &str) -> Outcome {
    let fields: Vec<_> = text.split("; ").chain([""]).collect();
    call(fields[0], fields[1], fields[2])
}

#[track_caller]
fn assert_rounds(text: &str, rounding: Rounding, expected: &str) {
    let Complex { re, im } = written(text).unwrap().rounding(rounding);
    let [re, im] = [re, im].map(|mut part| part.to_text(4).unwrap());
    assert_eq!([re.status, im.status], [Status::Correct; 2], "{text}");
    let value = Complex::new(number(&re.value), number(&im.value));
    assert_eq!(value, pair(expected), "{text}, {rounding:?}: {value}");
}

#[test]
fn every_row_of_the_table_agrees() {
    check_file(&own_folder().join("complex.tsv"), |row| {
        for (rounding, expected) in MODES.into_iter().zip(&row[4..]) {
            let Complex { re, im } = call(row[0], row[1], row[2]).unwrap().rounding(rounding);
            let [re, im] = [re, im].map(|mut part| part.to_words(row[3].parse().unwrap()).unwrap());
            let statuses = [re.status, im.status];
            let [re, im] = [re, im].map(|part| Number::from_words(&part.value).unwrap());
            let value = Complex { re, im };
            if value != pair(expected) || statuses != [Status::Correct; 2] {
                return Err(format!("{rounding:?} gives {value}, {statuses:?}"));
            }
        }
        Ok(())
    });
}

#[test]
fn rational_values_are_exact_in_every_mode() {
    for (text, expected) in [
        ("sqrt; -4", "2i"),
        ("sqrt; -0.05 - 0.12i", "0.2 - 0.3i"),
        ("abs; 0.3 + 0.4i", "0.5"),
        ("div; 1/3 + 1/7i; 10/3 + 10/7i", "0.1"),
        ("div; 3 + 3e-999999999i; 10 + 1e-999999998i", "0.3"),
        ("pow; 1 + i; 8", "16"),
        ("pow; 0.1 + 0.1i; -4", "-2500"),
        ("pow; -4; 1/4", "1 + i"),
        ("pow; 0.002 + 0.011i; 2/3", "0.03 + 0.04i"),
        ("pow; -7 - 24i; 3/4", "2 - 11i"),
        ("pow; -i; 1e19999", "1"),
        ("pow; 0; 0", "1"),
        ("pow; 0; 1 + i", "0"),
        ("exp; 0", "1"),
        ("log10; 1e-999999999", "-999999999"),
        ("acos; 1", "0"),
        ("gamma; 6", "120"),
        ("lngamma; 2", "0"),
    ] {
        for rounding in MODES {
            let Complex { re, im } = written(text).unwrap().rounding(rounding);
            let [re, im] = [re, im].map(|mut part| part.to_text(30).unwrap());
            assert_eq!([re.status, im.status], [Status::Correct; 2], "{text}");
            let value = Complex::new(number(&re.value), number(&im.value));
            assert_eq!(value, pair(expected), "{text}, {rounding:?}");
        }
    }
}

/// Each value is the first terms of a Taylor series, or has one rational part.
#[test]
fn a_part_on_or_beside_a_boundary_rounds_to_its_side() {
    for (text, down, up) in [
        ("pow; -27; 1/6", "(1.5, 0.8660)", "(1.5, 0.8661)"),
        ("log; 0.6 + 0.8i", "0.9272i", "0.9273i"),
        ("log10; 1 + 3i", "(0.5, 0.5424)", "(0.5, 0.5425)"),
        ("erfc; i", "(1, -1.651)", "(1, -1.650)"),
        (
            "mul; 1 + 1e-900000000i; 1 + 1e-900000000i",
            "(0.9999, 2e-900000000)",
            "(1, 2e-900000000)",
        ),
        (
            "sqrt; -4 + 4e-900000000i",
            "(9.999e-900000001, 2)",
            "(1e-900000000, 2.001)",
        ),
        (
            "exp; 2e-1800000000 + 2e-900000000i",
            "(0.9999, 2e-900000000)",
            "(1, 2.001e-900000000)",
        ),
        (
            "cos; 1e-900000000 + 1e-900000000i",
            "(0.9999, -1e-1800000000)",
            "(1, -9.999e-1800000001)",
        ),
        (
            "asin; 0.6 + 8e-900000000i",
            "(0.6435, 9.999e-900000000)",
            "(0.6436, 1e-899999999)",
        ),
        (
            "pow; 4; 0.5 + 1e-900000000i",
            "(1.999, 2.772e-900000000)",
            "(2, 2.773e-900000000)",
        ),
        (
            "gamma; 3 + 1e-900000000i",
            "(1.999, 1.845e-900000000)",
            "(2, 1.846e-900000000)",
        ),
        (
            "gamma; 1e-900000000 + 1e-900000000i",
            "(4.999e899999999, -5e899999999)",
            "(5e899999999, -4.999e899999999)",
        ),
        ("erf; 1e9", "0.9999", "1"),
        ("tanh; 1e19999", "0.9999", "1"),
    ] {
        assert_rounds(text, Rounding::Down, down);
        assert_rounds(text, Rounding::Up, up);
    }
}

#[test]
fn the_cuts_have_the_stated_sides() {
    for (text, expected) in [
        ("log; -1", "3.142i"),
        ("asin; 2", "1.571 - 1.317i"),
        ("acos; -2", "3.142 - 1.317i"),
        ("atan; 2i", "1.571 + 0.5493i"),
        ("asinh; -2i", "-1.317 - 1.571i"),
        ("acosh; -2", "1.317 + 3.142i"),
        ("atanh; 2", "0.5493 - 1.571i"),
        ("lngamma; -2.5", "-0.05624 - 9.425i"),
    ] {
        assert_rounds(text, Rounding::Nearest, expected);
    }
}

/// At this precision the argument is no hair, though it is below every double.
#[test]
fn the_logarithm_of_gamma_keeps_its_branch_near_zero() {
    for (z, angle) in [("1e-330i", -FRAC_PI_2), ("-1e-330i", FRAC_PI_2)] {
        let mut im = complex::ln_gamma(&pair(z)).unwrap().im;
        assert_eq!(im.to_text(1400).unwrap().value.parse(), Ok(angle));
    }
}

#[test]
fn no_sizes_leave_a_part_undecided() {
    let sizes = [
        0,
        0,
        0,
        1,
        9,
        30,
        -1,
        -30,
        -700,
        -1400,
        -999_999_999,
        -1_999_999_998,
    ];
    let mut rng = Rng::new(1);
    let mut draw = || {
        let [re, im] = [0; 2].map(|_| {
            let digits = rng.choose(&["0", "1", "-1", "2", "-3", "0.5", "0.6", "-0.8", "1.25"]);
            format!("{digits}e{}", rng.choose(&sizes))
        });
        format!("({re}, {im})")
    };
    let names = UNARY.map(|row| row.0).into_iter();
    for name in names.chain(BINARY.map(|row| row.0)) {
        for _ in 0..crate::testing::audit_count(40) {
            let (z, w) = (draw(), draw());
            let Complex { re, im } = match call(name, &z, &w) {
                Err(Error::Pole { .. } | Error::Domain { .. }) => continue,
                value => value.unwrap().rounding(Rounding::Down),
            };
            for mut part in [re, im] {
                let status = part.to_text(20).map(|rounded| rounded.status);
                let is_settled = matches!(
                    status,
                    Ok(Status::Correct | Status::Underflow) | Err(Error::Overflow)
                );
                assert!(is_settled, "{name}; {z}; {w}: {status:?}");
            }
        }
    }
}

#[test]
fn text_is_read_as_people_write_it() {
    let texts = [
        "(1.5,-200)",
        " ( 1.5 , -2d2 ) ",
        "1.5-200i",
        "15e-1 - 2E+2 I",
        "(1.5-200j)",
        "3/2 + -200*i",
        "1.5 − 200im",
    ];
    for text in texts {
        assert_eq!(pair(text), Complex::new(1.5, -200), "{text}");
    }
    assert_eq!(pair("-i"), Complex::new(0, -1));
    assert_eq!(pair("1e+2i"), Complex::new(0, 100));
    assert_eq!(pair("1.5-100"), Complex::new(number("1.5e-100"), 0));
    for text in [
        "", "1,5", "(1,2,3)", "(1,2", "1 2i", "1 + 2", "2i + 1", "1 + 2ii", "pi", "*i", "1 - -2i",
    ] {
        let error = text.parse::<Complex<Number>>().unwrap_err();
        assert!(matches!(error, Error::Syntax { .. }), "{text}: {error}");
    }
}

#[test]
fn poles_and_limits_are_refused_with_their_cause() {
    for (text, cause) in [
        ("div; 1; 0", "divisor = (0, 0): the function has a pole"),
        ("pow; 0; -1 + i", "pole"),
        ("pow; 0; i", "no imaginary powers"),
        ("arg; 0", "must not be zero"),
        ("log; 0", "pole"),
        ("atan; -i", "pole"),
        ("atanh; 1", "pole"),
        ("gamma; 0", "pole"),
        ("factorial; -1e400", "pole"),
        ("sqrt; (1, inf)", "finite"),
        ("exp; 1.1e20000i", "at most 1e20000"),
        ("pow; 2; 1.1e20000", "at most 1e20000"),
        ("sqrt; 1e-10000000001", "from 1e-10000000000"),
        ("sqrt; 0x1p33219281/1e10000000", "huge powers"),
    ] {
        let message = written(text).unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn a_root_to_one_digit_is_not_the_guess_that_starts_it() {
    for (call, rounding, expected) in [
        ("pow; -1; 0.5", Rounding::Nearest, ["0", "1"]),
        ("pow; -4; 1.5", Rounding::Nearest, ["0", "-8"]),
        ("pow; (2, 1e-400); 0.5", Rounding::Nearest, ["1", "4e-401"]),
        ("pow; -4; 0.25", Rounding::Up, ["1", "1"]),
        ("pow; 1e-20; 0.5", Rounding::Up, ["1e-10", "0"]),
    ] {
        let Complex { re, im } = written(call).unwrap().rounding(rounding);
        let found = [re, im].map(|mut part| number(&part.to_text(1).unwrap().value));
        assert_eq!(found, expected.map(number), "{call}");
    }
}
