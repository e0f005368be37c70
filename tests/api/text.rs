//! The text reader, on what people type.

use ibeta::Error;
use ibeta::precise::Number;

use crate::number;

#[test]
fn every_spelling_of_a_number_is_that_number() {
    for text in [
        "0.5",
        ".5",
        "+.5",
        "00.500",
        "  0.5\t\r\n",
        "\u{a0}0.5",
        "5e-1",
        "5.E-1",
        "5.0D-01",
        "0.5d0",
        "50q-2",
        ".5Q+0",
        "5.000M-1",
        ".05m1",
        "1/2",
        " 1 / 2 ",
        "-1/-2",
        "1.5/3",
        "1e3/2e3",
        "0x1p-1",
        "0X.8",
        "0x0.8P+0",
        "0xAp0/0x14",
        "5e-000000000000000000000000000001",
    ] {
        assert_eq!(number(text), 0.5.into(), "{text:?}");
    }
    for text in [
        "0",
        "-0",
        "0.",
        ".0",
        "0/7",
        "0x0p5",
        "0e99999999999999999999999",
    ] {
        assert_eq!(number(text), 0.into(), "{text:?}");
    }
    for text in ["inf", "+Inf", " INFINITY "] {
        assert_eq!(number(text), f64::INFINITY.into(), "{text:?}");
    }
    assert_eq!(number("-inf"), f64::NEG_INFINITY.into());
    assert_eq!(number("5."), 5.into());
    assert_eq!(number("-1200"), (-1200).into());
    assert_eq!(number("0x1e2"), 482.into());
}

#[test]
fn what_fortran_prints_and_what_is_pasted_is_read() {
    for (text, plain) in [
        (" 1.0000000000000000-100", "1e-100"),
        ("-0.2500000000000000+201", "-25e199"),
        ("100.00000000-102", "1e-100"),
        ("1.-100", "1e-100"),
        ("-.25+4000", "-25e3998"),
        ("0.5+001", "5"),
        ("1.00000E-0100", "1e-100"),
        ("-0XD.107P+662", "-0xd107p650"),
        ("1.0-100/3.0-101", "10/3"),
        ("+Infinity", "inf"),
        ("\u{2212}\u{221e}", "-inf"),
        ("\u{feff}0.5\r\n", "0.5"),
        ("\u{202d}0.5\u{202c}", "0.5"),
        ("\u{202f}1\u{a0}/\u{2007}2\u{200b}", "0.5"),
        ("\u{2212}5e\u{2212}1", "-0.5"),
        ("\u{2212}1.0\u{2212}100", "-1e-100"),
        ("1/\u{2212}0x1p\u{2212}1", "-2"),
    ] {
        assert_eq!(number(text), number(plain), "{text:?}");
    }
}

#[test]
fn a_fault_is_shown_with_its_place() {
    for (text, place, cause) in [
        ("", 1, "empty"),
        ("  ", 3, "empty"),
        ("0,5", 2, "comma"),
        ("1,000.5", 2, "comma"),
        (",5", 1, "comma"),
        ("1e,", 3, "comma"),
        (".", 2, "a digit"),
        ("-", 2, "a digit"),
        ("+-1", 2, "'-'"),
        ("- 1", 2, "' '"),
        ("1 000", 3, "'0'"),
        ("1_000", 2, "'_'"),
        ("1.2.3", 4, "'.'"),
        ("1e", 3, "exponent"),
        ("1e+", 4, "exponent"),
        ("1e1.5", 4, "'.'"),
        ("e5", 1, "'e'"),
        ("1-2", 2, "'-'"),
        ("50%", 3, "'%'"),
        ("2^10", 2, "'^'"),
        ("1p3", 2, "'p'"),
        ("0x", 3, "hexadecimal"),
        ("0x1g", 4, "'g'"),
        ("1/", 3, "a digit"),
        ("1/ 0.0", 4, "denominator is zero"),
        ("1/2/3", 4, "'/'"),
        ("1/inf", 3, "'i'"),
        ("nan", 1, "'n'"),
        ("infinite", 4, "'i'"),
        ("\u{2212}\u{2212}1", 2, "U+2212"),
        ("\u{2013}1", 1, "a dash"),
        ("1e\u{2013}5", 3, "a dash"),
        ("\u{feff}", 2, "empty"),
        ("1\u{feff}2", 3, "not grouped"),
        ("1\u{202f}000", 3, "not grouped"),
        ("1.5_dp", 4, "no suffix"),
        ("1.5-2", 4, "needs a letter"),
        ("1.5+20", 4, "needs a letter"),
        ("1-100", 2, "needs a letter"),
        ("1.5 -100", 5, "needs a letter"),
        ("1.5e1-100", 6, "'-'"),
        ("0x1.8-100", 6, "'-'"),
        ("1.5 \u{d7} 10^3", 5, "as in 1.5e-3"),
        ("1.5*^3", 4, "as in 1.5e-3"),
        ("  NaN", 3, "NaN marks"),
        ("-nan(ind)", 2, "NaN marks"),
        ("NaN(0x7FF8000000000001)", 1, "NaN marks"),
        ("+sNaN", 2, "NaN marks"),
        (" ******** ", 2, "asterisks"),
        ("\u{a0}1\u{d7}2", 3, "U+00D7"),
    ] {
        let error = text.parse::<Number>().unwrap_err();
        assert!(
            matches!(error, Error::Syntax { position, .. } if position == place),
            "{error}"
        );
        let message = error.to_string();
        assert!(
            message.contains(&format!("\"{text}\"")) && message.contains(cause),
            "{message}"
        );
    }
}

#[test]
fn a_message_is_one_short_line_around_the_fault() {
    let text = format!("0.{}7x\n\0{}", "3".repeat(20_000), "4".repeat(20_000));
    let message = text.parse::<Number>().unwrap_err().to_string();
    assert!(
        message.len() < 200 && !message.contains(char::is_control),
        "{message}"
    );
    assert!(
        message.contains("\"...333") && message.contains("337x") && message.contains("20004"),
        "{message}"
    );
}

#[test]
fn numbers_are_shown_briefly_and_unmistakably() {
    for text in [
        "0",
        "-2",
        "1.5",
        "1.1",
        "-0.001",
        "1e-30",
        "4/3",
        "1e999999999",
        "-1.25e-20001",
        "1.000000000000000000001",
        "12345678901234567891",
        "inf",
    ] {
        assert_eq!(number(text).to_string(), text);
    }
    assert_eq!(Number::from(0.1).to_string(), "0.1");
    let long = number(&format!("1.{}1", "0".repeat(100)));
    assert_eq!(long.to_string(), format!("1.{}...", "0".repeat(39)));
}

#[test]
fn order_is_exact_at_any_exponent() {
    // 2^(10^9) = 4.61297600116906939311611922...e301029995
    let ascending = [
        "-inf",
        "-1e999999999",
        "-1",
        "-1e-999999999",
        "0",
        "1e-999999999",
        "0.3333333333333333333333333333333333333333333",
        "1/3",
        "1",
        "4.6129760011690693931161192e301029995",
        "0x1p1000000000",
        "4.6129760011690693931161193e301029995",
        "inf",
    ]
    .map(number);
    for (i, left) in ascending.iter().enumerate() {
        for (j, right) in ascending.iter().enumerate() {
            assert_eq!(
                left.partial_cmp(right),
                Some(i.cmp(&j)),
                "{left} and {right}"
            );
        }
        assert_eq!(left.partial_cmp(&f64::NAN.into()), None);
    }
}
