//! What is just inside each limit works, and what is past it is refused.

use ibeta::precise::{
    self, MAX_BITS, MAX_DIGITS, MAX_MAGNITUDE, MAX_TEXT, MAX_WORDS, Number, Status, Value,
};
use ibeta::{Error, Rounding};

use crate::{LOWER, number, text_of};

/// The error is a short one about a limit, and states that limit.
#[track_caller]
fn assert_refused<T>(result: Result<T, Error>, limit: impl ToString) {
    let error = result.err().expect("a refusal");
    let message = error.to_string();
    assert!(
        matches!(error, Error::Limit { reason, .. } if reason.contains(&limit.to_string())),
        "{message}"
    );
    assert!(message.len() < 200, "{message}");
}

#[test]
fn result_sizes() {
    let mut third = Value::from(number("1/3"));
    assert_eq!(
        third.to_text(MAX_DIGITS).unwrap().value,
        format!("3.{}e-01", "3".repeat(MAX_DIGITS - 1))
    );
    assert_eq!(
        third.to_words(MAX_WORDS).unwrap().value[2..],
        vec![3333; MAX_WORDS - 2]
    );
    assert_eq!(
        third.to_hex(MAX_BITS).unwrap().value,
        format!("0x1.{}6p-2", "5".repeat(MAX_BITS / 4 - 1))
    );
    for beyond in [1, 1_000_000, usize::MAX / 2] {
        assert_refused(third.to_text(MAX_DIGITS + beyond), MAX_DIGITS);
        assert_refused(third.to_words(MAX_WORDS + beyond), MAX_WORDS);
        assert_refused(third.to_hex(MAX_BITS + beyond), MAX_BITS);
    }
    assert_refused(third.to_text(0), MAX_DIGITS);
    assert_refused(third.to_words(2), MAX_WORDS);
    assert_refused(third.to_hex(0), MAX_BITS);
}

#[test]
fn argument_sizes() {
    let longest = number(&format!("0.{}", "9".repeat(MAX_TEXT - 2)));
    let complement = precise::cdf(&1.into(), &1.into(), &longest, LOWER.upper(true));
    assert_eq!(
        text_of(complement, 2, Rounding::Down),
        format!("1.0e-{}", MAX_TEXT - 2)
    );
    for length in [MAX_TEXT + 1, 1_000_000] {
        assert_refused("1".repeat(length).parse::<Number>(), MAX_TEXT);
    }
    assert!(Number::from_words(&vec![1; MAX_WORDS]).is_ok());
    for size in [0, 2, MAX_WORDS + 1] {
        assert_refused(Number::from_words(&vec![1; size]), MAX_WORDS);
    }
    for text in [
        "1e10000000000000000",
        "1e-99999999999999999999999999",
        "0x1p9223372036854775808",
    ] {
        assert_refused(text.parse::<Number>(), "16 digits");
    }
}

#[test]
fn magnitudes_past_the_limit_are_refused_by_name() {
    let half = &number("0.5");
    let words = |exponent| Number::from_words(&[1, exponent, 1]).unwrap();
    let tiny = [
        number("0.999e-20000"),
        number("1e-999999999"),
        words(i32::MIN),
    ];
    let huge = [
        number("1.001e20000"),
        number("1e999999999"),
        words(i32::MAX),
    ];
    for function in [precise::cdf, precise::quantile] {
        for far in tiny.iter().chain(&huge) {
            assert_refused(function(far, half, half, LOWER), MAX_MAGNITUDE);
            assert_refused(function(half, far, &0.into(), LOWER), MAX_MAGNITUDE);
            assert_eq!(
                function(half, far, half, LOWER).unwrap_err().argument(),
                Some("q")
            );
        }
        for far in &tiny {
            assert_refused(function(half, half, far, LOWER), MAX_MAGNITUDE);
        }
    }
}

#[test]
fn the_corners_of_the_magnitudes_finish() {
    let (tiny, huge) = (
        &*format!("1e-{MAX_MAGNITUDE}"),
        &*format!("1e{MAX_MAGNITUDE}"),
    );
    for (p, q, x, expected) in [
        (huge, huge, "0.5", "5.0000e-01"),
        // With both shapes tiny, the mass at 0 is q / (p + q).
        (tiny, tiny, tiny, "5.0000e-01"),
        (tiny, huge, tiny, "1.0000e+00"),
        // 1 - 1/e, and x^p.
        ("1", huge, tiny, "6.3212e-01"),
        ("2.5", "1", tiny, "1.0000e-50000"),
    ] {
        let value = precise::cdf(&number(p), &number(q), &number(x), LOWER);
        assert_eq!(
            text_of(value, 5, Rounding::Nearest),
            expected,
            "{p} {q} {x}"
        );
    }
    let rounded = precise::cdf(&number(huge), &number(tiny), &number(tiny), LOWER)
        .unwrap()
        .to_text(3)
        .unwrap();
    assert_eq!(
        (&*rounded.value, rounded.status),
        ("0.00e+00", Status::Underflow)
    );
}
