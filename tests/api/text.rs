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
        ("\u{2212}1", 1, "U+2212"),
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
