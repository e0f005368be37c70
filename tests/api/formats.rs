//! Each format in each rounding, against plain integer arithmetic and the standard library.

use dashu_int::UBig;
use ibeta::precise::{Number, Status, Value};
use ibeta::{Error, Rounding};

use crate::testing::{Rng, audit_count};
use crate::{MODES, number};

/// The fraction `±num / den`.
struct Ratio {
    negative: bool,
    num: UBig,
    den: UBig,
}

impl Ratio {
    /// Often short in base 2 or 10, so that exact values and ties are common.
    fn draw(rng: &mut Rng) -> Self {
        let mut part = || {
            let power = UBig::from(rng.choose(&[2u8, 10])).pow(rng.int(0, 24) as usize);
            let factor = if rng.coin() {
                1
            } else {
                (rng.next_u64() >> rng.int(0, 63)).max(1)
            };
            power * factor + rng.choose(&[1u8, 1, 1, 0, 2]) - 1u8
        };
        let (num, den) = (part().max(UBig::ONE), part().max(UBig::ONE));
        Self {
            negative: rng.coin(),
            num,
            den,
        }
    }

    fn sign(&self) -> &str {
        if self.negative { "-" } else { "" }
    }

    fn text(&self) -> String {
        format!("{}{}/{}", self.sign(), self.num, self.den)
    }

    /// `(digits, e)` for the rounded magnitude `0.digits * radix^e`, by long division.
    fn round(&self, radix: u64, length: usize, mode: Rounding) -> (UBig, i32) {
        let (mut num, mut den, mut exponent) = (self.num.clone(), self.den.clone(), 0);
        while num >= den {
            (den, exponent) = (den * radix, exponent + 1);
        }
        while &num * radix < den {
            (num, exponent) = (num * radix, exponent - 1);
        }
        let limit = UBig::from(radix).pow(length);
        let (whole, rest) = (&num * &limit / &den, &num * &limit % &den);
        let outward = match mode {
            Rounding::Nearest => rest * 2u8 + &whole % 2u8 > den,
            Rounding::Down => self.negative && !rest.is_zero(),
            Rounding::Up => !self.negative && !rest.is_zero(),
            Rounding::Zero => false,
        };
        let digits = whole + u8::from(outward);
        if digits == limit {
            (digits / radix, exponent + 1)
        } else {
            (digits, exponent)
        }
    }
}

fn for_random_ratios(check: impl Fn(&Ratio, &mut Value, usize, Rounding)) {
    let mut rng = Rng::new(7);
    for _ in 0..audit_count(20_000) {
        let (ratio, mode) = (Ratio::draw(&mut rng), rng.choose(&MODES));
        let longest = rng.choose(&[3, 10, 70]);
        check(
            &ratio,
            &mut value(&ratio.text(), mode),
            rng.int(1, longest) as usize,
            mode,
        );
    }
}

fn value(text: &str, mode: Rounding) -> Value {
    Value::from(number(text)).rounding(mode)
}

#[test]
fn words_agree_with_long_division() {
    for_random_ratios(|ratio, value, length, mode| {
        let (digits, exponent) = ratio.round(10_000, length, mode);
        let mut expected = vec![if ratio.negative { -1 } else { 1 }, exponent];
        expected.extend(digits.to_digits(10_000).iter().map(|&digit| digit as i32));
        assert_eq!(
            value.to_words(length + 2).unwrap().value,
            expected,
            "{} {mode:?}",
            ratio.text()
        );
        let written = format!(
            "{}{digits}e{}",
            ratio.sign(),
            4 * (exponent - length as i32)
        );
        assert_eq!(Number::from_words(&expected).unwrap(), number(&written));
    });
}

#[test]
fn text_agrees_with_long_division() {
    for_random_ratios(|ratio, value, length, mode| {
        let (digits, exponent) = ratio.round(10, length, mode);
        let mut digits = digits.to_string();
        if length > 1 {
            digits.insert(1, '.');
        }
        let expected = format!("{}{digits}e{:+03}", ratio.sign(), exponent - 1);
        assert_eq!(
            value.to_text(length).unwrap().value,
            expected,
            "{} {mode:?}",
            ratio.text()
        );
    });
}

#[test]
fn hex_and_doubles_agree_with_long_division() {
    for_random_ratios(|ratio, value, length, mode| {
        let (digits, exponent) = ratio.round(2, length, mode);
        let expected = format!("{}0x{digits:x}p{}", ratio.sign(), exponent - length as i32);
        assert_eq!(
            number(&value.to_hex(length).unwrap().value),
            number(&expected),
            "{} {mode:?}",
            ratio.text()
        );
        let (digits, exponent) = ratio.round(2, 53, mode);
        let magnitude = libm::scalbn(digits.to_f64().value(), exponent - 53);
        assert_eq!(
            value.to_f64().value,
            if ratio.negative {
                -magnitude
            } else {
                magnitude
            }
        );
    });
}

#[test]
fn doubles_and_text_agree_with_the_standard_library() {
    let mut rng = Rng::new(8);
    for _ in 0..audit_count(20_000) {
        let text = format!(
            "{}e{}",
            rng.next_u64() >> rng.int(0, 63),
            rng.int(-350, 310)
        );
        let double: f64 = text.parse().unwrap();
        assert_eq!(
            value(&text, Rounding::Nearest).to_f64().value,
            double,
            "{text}"
        );
        let places = rng.int(0, 40) as usize;
        let ours = Value::from(Number::from(double))
            .to_text(places + 1)
            .unwrap()
            .value;
        assert_eq!(
            number(&ours),
            number(&format!("{double:.places$e}")),
            "{text}"
        );
    }
}

#[test]
fn doubles_at_the_ends_of_their_range() {
    let (least, max, infinity) = (5e-324, f64::MAX, f64::INFINITY);
    let below_normal = f64::MIN_POSITIVE.next_down();
    for (text, nearest, down, up) in [
        ("0x1p-1074", least, least, least),
        ("0x1p-1075", 0.0, 0.0, least),
        ("0x1.000000000000000001p-1075", least, 0.0, least),
        ("0x3p-1075", 2.0 * least, least, 2.0 * least),
        (
            "0x1.fffffffffffffp-1023",
            f64::MIN_POSITIVE,
            below_normal,
            f64::MIN_POSITIVE,
        ),
        ("1e-999999999", 0.0, 0.0, least),
        ("0x1.fffffffffffff7ffp1023", max, max, infinity),
        ("0x1.fffffffffffff8p1023", infinity, max, infinity),
        ("0x1p1024", infinity, max, infinity),
        ("1e999999999", infinity, max, infinity),
        ("inf", infinity, infinity, infinity),
    ] {
        let rounded = |text: &str| MODES.map(|mode| value(text, mode).to_f64().value.to_bits());
        assert_eq!(
            rounded(text),
            [nearest, down, up, down].map(f64::to_bits),
            "{text}"
        );
        assert_eq!(
            rounded(&format!("-{text}")),
            [-nearest, -up, -down, -down].map(f64::to_bits),
            "-{text}"
        );
    }
}

#[test]
fn words_at_the_ends_of_their_range() {
    let words = |text, mode| {
        value(text, mode)
            .to_words(3)
            .map(|rounded| (rounded.value, rounded.status))
    };
    let (least, zero) = (vec![1, -i32::MAX, 1], vec![0; 3]);
    assert_eq!(
        words("1e-8589934592", Rounding::Down),
        Ok((least.clone(), Status::Correct))
    );
    assert_eq!(
        words("9.9995e-8589934593", Rounding::Nearest),
        Ok((least.clone(), Status::Correct))
    );
    assert_eq!(
        words("9.9994e-8589934593", Rounding::Nearest),
        Ok((zero.clone(), Status::Underflow))
    );
    assert_eq!(
        words("-1e-99999999999999", Rounding::Up),
        Ok((zero.clone(), Status::Underflow))
    );
    assert_eq!(
        words("1e-99999999999999", Rounding::Up),
        Ok((least, Status::Underflow))
    );
    assert_eq!(words("-0", Rounding::Down), Ok((zero, Status::Correct)));
    assert_eq!(
        words("9.9999e8589934587", Rounding::Down),
        Ok((vec![1, i32::MAX, 9999], Status::Correct))
    );
    assert_eq!(
        words("9.9999e8589934587", Rounding::Nearest),
        Err(Error::Overflow)
    );
    assert_eq!(words("inf", Rounding::Nearest), Err(Error::Infinite));
}

#[test]
fn text_is_laid_out_as_printf_does() {
    for (given, digits, expected) in [
        ("0", 1, "0e+00"),
        ("0", 4, "0.000e+00"),
        ("1", 3, "1.00e+00"),
        ("-9.996e99", 3, "-1.00e+100"),
        ("-inf", 3, "-inf"),
        ("1e-9999999999999999", 2, "1.0e-9999999999999999"),
        ("-0.1e-9999999999999999", 2, "-0.0e+00"),
        // 2^(10^9), from its logarithm 301029995.6639811952...
        ("0x1p1000000000", 8, "4.6129760e+301029995"),
    ] {
        assert_eq!(
            value(given, Rounding::Nearest)
                .to_text(digits)
                .unwrap()
                .value,
            expected
        );
    }
    assert_eq!(
        value("10e9999999999999999", Rounding::Down).to_text(5),
        Err(Error::Overflow)
    );
}

#[test]
fn hex_is_laid_out_as_printf_does() {
    for (given, bits, expected) in [
        ("0", 1, "0x0p+0"),
        ("0", 6, "0x0.00p+0"),
        ("3", 1, "0x1p+2"),
        ("-0.75", 2, "-0x1.8p-1"),
        ("0.1", 53, "0x1.999999999999ap-4"),
        ("0x0.8p-9999999999999999", 2, "0x0.0p+0"),
    ] {
        assert_eq!(
            value(given, Rounding::Nearest).to_hex(bits).unwrap().value,
            expected
        );
    }
    assert_eq!(
        value("0x2p9999999999999999", Rounding::Down).to_hex(5),
        Err(Error::Overflow)
    );
}

#[test]
fn words_are_read_as_written() {
    let read = |words: &[i32]| Number::from_words(words).map_err(|error| error.to_string());
    assert_eq!(read(&[1, 2, 0, 3, 5000, 0]), Ok(number("3.5")));
    assert_eq!(read(&[0, 77, -1, 123_456]), Ok(number("0")));
    assert_eq!(read(&[-1, 5, 0, 0]), Ok(number("0")));
    assert_eq!(read(&[-1, i32::MIN, 7]), Ok(number("-7e-8589934596")));
    assert!(read(&[2, 1, 1]).unwrap_err().contains("word 1 is 2"));
    assert!(
        read(&[1, 1, 1, 10_000])
            .unwrap_err()
            .contains("word 4 is 10000")
    );
    assert!(read(&[1, 1, -1, 0]).unwrap_err().contains("word 3 is -1"));
}

#[test]
fn integers_round_in_each_mode() {
    let rounded = |text| MODES.map(|mode| number(text).to_i64(mode).ok());
    assert_eq!(rounded("2.5"), [2, 2, 3, 2].map(Some));
    assert_eq!(rounded("-3.5"), [-4, -4, -3, -3].map(Some));
    assert_eq!(rounded("-1e-2000000000"), [0, -1, 0, 0].map(Some));
    assert_eq!(rounded("-9223372036854775808"), [Some(i64::MIN); 4]);
    assert_eq!(
        rounded("9223372036854775807.5"),
        [None, Some(i64::MAX), None, Some(i64::MAX)]
    );
    assert_eq!(rounded("1e2000000000"), [None; 4]);
}
