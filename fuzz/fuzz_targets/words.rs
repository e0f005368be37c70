//! Any MP arrays through the reader, and what it reads through the formats and the functions.

#![no_main]

use ibeta::precise::Number;
use ibeta_fuzz::{Flags, Target, check_refusal};

/// A word from three bytes: mostly a fair one for its place, but any can be reached near the ends.
fn word(place: usize, bytes: &[u8]) -> i32 {
    let raw = i32::from(i16::from_le_bytes([bytes[1], bytes[2]]));
    match (bytes[0], place) {
        (255, _) => i32::MAX.wrapping_add(raw),
        (254, _) => raw << 16,
        (253, _) => raw,
        (_, 0) => [1, 1, 1, 1, 1, -1, -1, 0][raw as usize % 8],
        (_, 1) => raw % 4,
        (..64, _) => [0, 9999, 1, 5000][raw as usize % 4],
        _ => raw.rem_euclid(10_000),
    }
}

/// The same number by way of text, if the words are one.
fn as_text(words: &[i32]) -> Option<String> {
    let [sign, exponent, digits @ ..] = words else {
        return None;
    };
    let valid = *sign == 0
        || (matches!(sign, 1 | -1) && digits.iter().all(|digit| (0..10_000).contains(digit)));
    let places: String = digits
        .iter()
        .map(|digit| format!("{:04}", if *sign == 0 { 0 } else { *digit }))
        .collect();
    (valid && !digits.is_empty()).then(|| {
        format!(
            "{}.{places}e{}",
            if *sign < 0 { "-" } else { "" },
            4 * i64::from(*exponent)
        )
    })
}

// Three bytes of choices, then three arrays of one size.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, flags, target, rest @ ..] = data else {
        return;
    };
    let read = |bytes: &[u8]| {
        let words: Vec<i32> = bytes
            .chunks_exact(3)
            .enumerate()
            .map(|(place, bytes)| word(place, bytes))
            .collect();
        let number = Number::from_words(&words).inspect_err(check_refusal).ok();
        assert_eq!(number, as_text(&words).map(|text| text.parse().unwrap()));
        number.inspect(|number| Target(*target).check_conversion(number))
    };
    let numbers: Vec<Number> = rest
        .chunks_exact((rest.len() / 3).max(1))
        .filter_map(read)
        .collect();
    if let Ok(arguments) = numbers.try_into() {
        Target(*target).check_function(*choice, &arguments, Flags(*flags));
    }
});
