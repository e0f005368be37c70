//! Integers, doubles and text.

use super::*;

#[test]
fn conversions_agree_with_the_general_path() {
    let rng = &mut Rng::new(7);
    let mut doubles = 0;
    let count = audit_count(3000);
    for _ in 0..count {
        let (size, n) = (size(rng), rng.next_u64() as i64 >> rng.int(0, 63));
        let general = || Ok(Number::from(n).into());
        check(&n, size, general, |r, out| Some(from_integer(n, r, out)));

        let everyday = (rng.decades(-20.0, 20.0).to_bits()) & (u64::MAX << rng.int(0, 52));
        let choices = [
            rng.next_u64() & !(1 << 52),
            everyday,
            n.unsigned_abs() >> 12,
        ];
        let bits = rng.choose(&choices);
        let double = f64::from_bits(bits);
        let general = || Ok(Number::from(double).into());
        assert_eq!(
            check(&double, size, general, |r, out| from_double(bits, r, out)),
            4
        );

        let (low, high) = (Exact::from_f64(double), Exact::from_f64(double.next_up()));
        let halfway = low.add(&high).mul_2exp(-1);
        for x in [
            array(rng),
            about(rng, &low, size),
            about(rng, &halfway, size),
        ] {
            let places = rng.int(1, 4 * x.len() as i64) as usize;
            for rounding in MODES {
                let mut value = Value::from(number(&x)).rounding(rounding);
                let text = String::from_utf8(to_text(digits(&x), places, rounding)).unwrap();
                assert_eq!(text, value.to_text(places).unwrap().value, "{x:?}");
                if let Some(bits) = to_double(digits(&x), rounding) {
                    assert_eq!(bits, value.to_f64().value.to_bits(), "{x:?}, {rounding:?}");
                    doubles += 1;
                }
                if let Some(n) = to_integer(digits(&x), rounding) {
                    assert_eq!(Ok(n), number(&x).to_i64(rounding), "{x:?}, {rounding:?}");
                }
            }
        }
    }
    assert!(doubles > 4 * count, "{doubles}");
}

#[test]
fn text_is_read_as_the_general_reader_reads_it() {
    let rng = &mut Rng::new(8);
    let pieces = [
        "0", "000", "5", "9999", "12", "7031", ".", ".", "-", "+", "e", "D-", "m", " ",
    ];
    let mut read = 0;
    let count = audit_count(20_000);
    for _ in 0..count {
        let text: String = (0..rng.int(0, 7)).map(|_| rng.choose(&pieces)).collect();
        let general = || text.parse::<Number>().map(Value::from);
        let size = rng.int(3, 7) as usize;
        read += check(&text, size, general, |r, out| {
            from_text(text.as_bytes(), r, out)
        });
    }
    assert!(read > count / 2, "{read}");
}
