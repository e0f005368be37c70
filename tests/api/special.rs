//! The elementary and special functions: a sample of Arb's values, exact values, hairs, and errors.

use ibeta::precise::{self, Number, Status, Value};
use ibeta::{Error, Rounding};

use crate::tables::{check_file, own_folder};
use crate::{MODES, number, text_of};

macro_rules! by_name {
    ($name:expr, $arguments:tt, $($function:ident)*) => {
        match $name {
            $(stringify!($function) => return precise::$function $arguments,)*
            _ => {}
        }
    };
}

/// The value of a call written as the function's name and its arguments, with blanks between.
fn value(call: &str) -> Result<Value, Error> {
    let mut words = call.split_whitespace();
    let name = words.next().unwrap();
    let arguments: Vec<Number> = words.map(number).collect();
    match &arguments[..] {
        [] if name == "pi" => return Ok(precise::pi()),
        [x] => by_name!(name, (x),
            sin cos tan asin acos atan sind cosd tand asind acosd atand sinh cosh tanh asinh acosh
            atanh log10 erf erfc erfc_scaled log_erfc exp_integral_ei log_integral sin_integral
            cos_integral sinh_integral cosh_integral fresnel_s fresnel_c),
        [a, b] => by_name!(name, (a, b), atan2 atan2d hypot bessel_j bessel_y exp_integral_en),
        _ => {}
    }
    crate::gamma::apply(name, &arguments)
}

#[test]
fn every_row_of_the_table_in_every_mode() {
    check_file(&own_folder().join("special.tsv"), |row| {
        let (call, digits) = (format!("{} {}", row[0], row[2]), row[1].parse().unwrap());
        let texts = MODES.map(|mode| text_of(value(&call), digits, mode));
        (texts == row[3..]).then_some(()).ok_or(texts.join(" "))
    });
}

#[test]
fn exact_values_are_the_same_in_every_mode() {
    let zeros = "sin tan asin atan sind tand asind atand sinh tanh asinh atanh erf log_erfc \
        log_integral sin_integral sinh_integral fresnel_s fresnel_c";
    let at_zero = |names: &'static str, exact| {
        names
            .split(' ')
            .map(move |name| (format!("{name} 0"), exact))
    };
    let others = [
        ("acos 1", "0"),
        ("acosh 1", "0"),
        ("atan2 0 3", "0"),
        ("sind 30", "0.5"),
        ("sind -150", "-0.5"),
        ("sind 9e19999", "0"),
        ("cosd 3e19999", "-0.5"),
        ("cosd -270", "0"),
        ("tand 135", "-1"),
        ("asind -0.5", "-30"),
        ("acosd -0.5", "120"),
        ("acosd -1", "180"),
        ("atand -1", "-45"),
        ("atan2d -1/3 -1/3", "-135"),
        ("atan2d 0 -2", "180"),
        ("atan2d -7 0", "-90"),
        ("log10 1000", "3"),
        ("log10 1e-999999999", "-999999999"),
        ("hypot 3 4", "5"),
        ("hypot -0.5e999999 1.2e999999", "1.3e999999"),
        ("hypot 0 -1/3", "1/3"),
        ("bessel_j 0 0", "1"),
        ("bessel_j -3 0", "0"),
        ("exp_integral_en 6 0", "0.2"),
        ("exp_integral_en -1 -1", "0"),
    ];
    let others = others.map(|(call, exact)| (call.to_string(), exact));
    let ones = at_zero("cos cosd cosh erfc erfc_scaled", "1");
    for (call, exact) in at_zero(zeros, "0").chain(ones).chain(others) {
        for mode in MODES {
            let expected = text_of(Ok(number(exact).into()), 40, mode);
            assert_eq!(text_of(value(&call), 40, mode), expected, "{call}");
        }
    }
}

/// Each value is a short number and a term far below its last place, whose sign the series gives.
#[test]
fn values_a_hair_from_a_short_number_round_to_their_side() {
    for line in [
        "sin 1e-20000 < 1e-20000",
        "sin -1e-999999999 > -1e-999999999",
        "cos 1e-20000 < 1",
        "tan 1e-20000 > 1e-20000",
        "asin -1e-20000 < -1e-20000",
        "atan 1e-20000 < 1e-20000",
        "atan2 1e-20000 4 < 2.5e-20001",
        "cosd 1e-20000 < 1",
        "acosd 1e-20000 < 90",
        "atand -1e999999 > -90",
        "atan2d -1e-20000 -1 > -180",
        "atan2d 1 -1e-20000 > 90",
        "sinh 1e-20000 > 1e-20000",
        "cosh -1e-20000 > 1",
        "tanh 1e-20000 < 1e-20000",
        "tanh 1e9 < 1",
        "tanh -1e999999 > -1",
        "asinh 1e-20000 < 1e-20000",
        "atanh 1e-20000 > 1e-20000",
        "hypot 1e-999999 -7 > 7",
        "erf 1e5 < 1",
        "erf -1e999999 > -1",
        "erfc -1e5 < 2",
        "erfc 1e-20000 < 1",
        "erfc_scaled -1e-20000 > 1",
        "log_erfc 1e20000 < -1e40000",
        "bessel_j 0 1e-20000 < 1",
        "bessel_j -1 1e-20000 > -5e-20001",
        "bessel_j 3 -6e-999999 > -4.5e-2999997",
        "exp_integral_en 2 1e-20000 < 1",
        "exp_integral_en 0 1e-20000 < 1e20000",
        "exp_integral_en -2 -1e-20000 < -2e60000",
        "sin_integral 1e-20000 < 1e-20000",
        "sinh_integral 1e-20000 > 1e-20000",
        "fresnel_c 1e-20000 < 1e-20000",
        "fresnel_c 1e20000 < 0.5",
        "fresnel_s -1e20000 > -0.5",
    ] {
        let (call, short) = line.split_once(['<', '>']).unwrap();
        let short = text_of(Ok(number(short).into()), 30, Rounding::Nearest);
        let [toward, away] = match line.contains('<') {
            true => [Rounding::Up, Rounding::Down],
            false => [Rounding::Down, Rounding::Up],
        };
        assert_eq!(text_of(value(call), 30, toward), short, "{line}");
        assert_ne!(text_of(value(call), 30, away), short, "{line}");
    }
}

#[test]
fn each_kind_of_failure_has_its_own_message() {
    let pole = "the function has a pole there";
    let overflow = "overflow: the result's exponent is too large for its format";
    for (call, start, end) in [
        ("tand -270", "x = -270", pole),
        ("atanh -1", "x = -1", pole),
        ("log10 0", "x = 0", pole),
        ("bessel_y 2 0", "x = 0", pole),
        ("exp_integral_ei 0", "x = 0", pole),
        ("exp_integral_en 1 0", "x = 0", pole),
        ("log_integral 1", "x = 1", pole),
        ("cos_integral 0", "x = 0", pole),
        ("cosh_integral -1", "x = -1", "must not be negative"),
        ("acos 1.5", "x = 1.5", "must be from -1 to 1"),
        ("acosh 0.5", "x = 0.5", "must be at least 1"),
        ("atan2 0 0", "x = 0", "must not be 0 when y is 0"),
        ("erf inf", "x = inf", "must be a finite number"),
        ("bessel_j 0.5 1", "n = 0.5", "must be an integer"),
        ("exp_integral_en 2 -1", "x = -1", "when n is positive"),
        ("sin 2e20000", "x = 2e20000", "at most 1e20000"),
        ("bessel_j 2e9 1", "n = 2000000000", "at most 1e9 in size"),
        ("bessel_y 1e6 1e6", "n = 1000000", "n^2 / 20,000"),
        ("exp_integral_en -1e6 -1", "n = -1000000", "above -1e6"),
        (
            "tan 0x1p33219280948874/1e10000000000000",
            "x = ",
            "a million bits",
        ),
        ("sinh -1e17", "", overflow),
        ("erfc_scaled -1e999999", "", overflow),
        ("cosh_integral 1e999999", "", overflow),
        ("bessel_y 1e9 1e-999999999", "", overflow),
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
        "erfc 1e9",
        "erfc 1e999999",
        "exp_integral_ei -1e17",
        "exp_integral_en 3 1e20000",
        "bessel_j 1e9 1e-999999999",
    ] {
        let rounded = value(call).unwrap().to_text(5).unwrap();
        assert_eq!(rounded.status, Status::Underflow, "{call}");
    }
}
