//! The gamma family: a sample of Arb's values, exact values, the ends of the range, and errors.

use ibeta::precise::{self, Number, Status, Value};
use ibeta::{Error, Rounding};

use crate::tables::{check_file, own_folder};
use crate::{MODES, number, text_of};

/// The value of a call written as the function's name and its arguments, with blanks between.
fn value(call: &str) -> Result<Value, Error> {
    let mut words = call.split_whitespace();
    let name = words.next().unwrap();
    apply(name, &words.map(number).collect::<Vec<_>>())
}

pub(crate) fn apply(name: &str, arguments: &[Number]) -> Result<Value, Error> {
    match (name, arguments) {
        ("gamma", [x]) => precise::gamma(x),
        ("lngamma", [x]) => precise::ln_gamma(x),
        ("factorial", [x]) => precise::factorial(x),
        ("psi", [x]) => precise::psi(x),
        ("polygamma", [n, x]) => precise::polygamma(n, x),
        ("pochhammer", [x, n]) => precise::pochhammer(x, n),
        ("beta", [a, b]) => precise::beta(a, b),
        ("choose", [a, b]) => precise::choose(a, b),
        ("gamma_lower", [a, x]) => precise::gamma_lower(a, x),
        ("gamma_upper", [a, x]) => precise::gamma_upper(a, x),
        ("incomplete", [p, q, x]) => precise::incomplete(p, q, x),
        ("bernoulli", [n]) => precise::bernoulli(n),
        ("euler", []) => Ok(precise::euler()),
        _ => panic!("no such call: {name}"),
    }
}

#[test]
fn every_row_of_the_table_in_every_mode() {
    check_file(&own_folder().join("gamma.tsv"), |row| {
        let (call, digits) = (format!("{} {}", row[0], row[2]), row[1].parse().unwrap());
        let texts = MODES.map(|mode| text_of(value(&call), digits, mode));
        (texts == row[3..]).then_some(()).ok_or(texts.join(" "))
    });
}

#[test]
fn exact_values_are_the_same_in_every_mode() {
    for (call, exact) in [
        ("factorial 20", "2432902008176640000"),
        ("gamma 26", "15511210043330985984000000"),
        ("gamma_upper 6 0", "120"),
        ("gamma_lower 0.3 0", "0"),
        ("gamma_lower 2 -1", "1"),
        ("gamma_upper 2 -1", "0"),
        ("lngamma 1", "0"),
        ("lngamma 2", "0"),
        ("pochhammer 0.1 3", "0.231"),
        ("pochhammer -5 3", "-60"),
        ("pochhammer -5 1e100", "0"),
        ("pochhammer 1.2 -1", "5"),
        ("pochhammer 1e10000 1", "1e10000"),
        ("beta 0.25 2", "3.2"),
        ("beta 1.5 -3.5", "0"),
        ("beta 3 -6", "-1/60"),
        ("beta 1e10000 -1e10000", "1e-10000"),
        ("beta -78125 78125", "-1/78125"),
        ("choose 100 50", "100891344545564193334812497256"),
        ("choose 0.5 4", "-5/128"),
        ("choose 1.1 -0.9", "0.055"),
        ("choose -1 1e10000", "1"),
        ("choose 5 7", "0"),
        ("incomplete 2 2 0.3", "0.036"),
        ("incomplete 0.5 1 0.09", "0.6"),
        ("bernoulli 1", "-0.5"),
        ("bernoulli 12", "-691/2730"),
        ("bernoulli 1000001", "0"),
    ] {
        for mode in MODES {
            let expected = text_of(Ok(number(exact).into()), 40, mode);
            assert_eq!(text_of(value(call), 40, mode), expected, "{call}");
        }
    }
}

/// Each value is a short number and a term far below its last place, whose sign the series gives.
#[test]
fn values_a_hair_from_a_short_number_round_to_their_side() {
    let (below, above) = (Rounding::Up, Rounding::Down);
    for (call, side, short) in [
        ("gamma 1e-2000", below, "1e2000"),
        ("factorial -1e-2000", above, "1"),
        ("psi 1e-10000", below, "-1e10000"),
        ("polygamma 3 -1e-10000", above, "6e40000"),
        ("polygamma 1 1e10000", above, "1e-10000"),
        ("pochhammer 1e10000 3", above, "1e30000"),
        ("beta 1e-1000 1e-1000", below, "2e1000"),
        ("choose 0.3 1e-1000", above, "1"),
        ("beta 0.3 1e-20000", above, "1e20000"),
        ("beta 1e-20000 2.5", below, "1e20000"),
        ("beta 2.5 -1e-20000", below, "-1e20000"),
        ("beta -0.75 1e-20000", above, "1e20000"),
        ("choose 10.2 1e-20000", above, "1"),
        ("choose 4379999999999 -1e-20000", below, "1"),
        ("choose 9e-20 13e-20000", above, "1"),
        ("choose 1e-3000 -1e-20000", below, "1"),
        ("beta 1e-20000 1e-20000", below, "2e20000"),
        ("choose -0.5 1e-20000", below, "1"),
        ("incomplete 1e-20000 2.5 0.9", below, "1e20000"),
        ("incomplete 1e-20000 0.25 0.3", below, "1e20000"),
        ("incomplete 1e-20000 0.5 0.9", above, "1e20000"),
        ("incomplete 1e-20000 0.5 0.6", below, "1e20000"),
        ("incomplete 2 5.5 1e-20000", below, "5e-40001"),
        ("incomplete 0.5 0.25 1e-20000", above, "2e-10000"),
        ("gamma_lower 1e-20000 3", below, "1e20000"),
        ("gamma_lower 4 1e10000", below, "6"),
        ("gamma_lower 1 1e-10000", below, "1e-10000"),
        ("gamma_upper 4 1e-10000", below, "6"),
        ("gamma_upper 4 -1e-20000", below, "6"),
        ("gamma_upper 5 -1e-20000", above, "24"),
        ("gamma_lower 1 -1e-2000", below, "-1e-2000"),
        ("gamma_lower -0.5 1e-2000", below, "-2e1000"),
        ("gamma_lower -1e-20000 3", below, "-1e20000"),
        ("incomplete 2 0 1e-20000", above, "5e-40001"),
        ("gamma_lower -2e-20000 1e-20000", below, "-5e19999"),
        ("incomplete 1e-20000 0 0.5", below, "1e20000"),
        ("incomplete 1e-20000 0 0.6", above, "1e20000"),
        ("gamma_upper -1e5 1e-10000", below, "1e999999995"),
    ] {
        let short = text_of(Ok(number(short).into()), 30, Rounding::Nearest);
        let away = if side == above { below } else { above };
        assert_eq!(text_of(value(call), 30, side), short, "{call}");
        assert_ne!(text_of(value(call), 30, away), short, "{call}");
    }
}

#[test]
fn each_kind_of_failure_has_its_own_message() {
    let pole = "the function has a pole there";
    let overflow = "overflow: the result's exponent is too large for its format";
    for (call, start, end) in [
        ("gamma 0", "x = 0", pole),
        ("lngamma -1e10000", "x = -1e10000", pole),
        ("factorial -1", "x = -1", pole),
        ("psi -7", "x = -7", pole),
        ("polygamma 2 0", "x = 0", pole),
        ("pochhammer 3 -3", "x = 3", pole),
        ("beta 3 -2", "b = -2", pole),
        ("choose -2 0.5", "a = -2", pole),
        ("gamma_upper -0.5 0", "x = 0", pole),
        ("gamma 1e16", "", overflow),
        ("pochhammer 2 1e10000", "", overflow),
        ("gamma_upper 1e10000 1", "", overflow),
        ("bernoulli 1e10000", "", overflow),
        (
            "polygamma 0.5 1",
            "n = 0.5",
            "an integer that is not negative",
        ),
        ("bernoulli -2", "n = -2", "an integer that is not negative"),
        ("pochhammer 1 0.5", "n = 0.5", "must be an integer"),
        ("gamma_lower 0 1", "a = 0", pole),
        ("gamma_lower -0.5 0", "x = 0", pole),
        ("incomplete 1 0 1", "x = 1", pole),
        ("gamma_lower 1000001 -1", "a = 1000001", "at most 1e6"),
        ("gamma_upper 3 -1e100", "", overflow),
        ("gamma_upper 1.5 -1", "x = -1", "a is a positive integer"),
        ("gamma_upper 0 -1", "x = -1", "a is a positive integer"),
        ("incomplete 1 -1 0.5", "q = -1", "must not be negative"),
        (
            "gamma 0x1p33219280948874/1e10000000000000",
            "x = ",
            "a million bits",
        ),
        ("polygamma 1e10 1", "n = 10000000000", "at most 1e9"),
    ] {
        let error = value(call).and_then(|mut value| value.to_text(20));
        let message = error.expect_err(call).to_string();
        assert!(
            message.starts_with(start) && message.ends_with(end),
            "{call}: {message}"
        );
    }
}

#[test]
fn a_result_below_the_range_of_text_is_an_underflow() {
    for call in [
        "gamma_upper 2 1e10000",
        "beta 1e100 1e100",
        "gamma -10000000000000000.5",
    ] {
        let rounded = value(call).unwrap().to_text(5).unwrap();
        assert_eq!(rounded.status, Status::Underflow, "{call}");
        assert_eq!(rounded.value.trim_start_matches('-'), "0.0000e+00");
    }
}
