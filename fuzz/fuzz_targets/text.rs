//! Any text through the reader, and what it reads through the formats and the functions.

#![no_main]

use ibeta::Error;
use ibeta::precise::{Number, Value};
use ibeta_fuzz::{Flags, Target, check_refusal};

fn read(text: &str, target: Target) -> Option<Number> {
    let standard = text.parse::<f64>().ok().filter(|double| !double.is_nan());
    match text.parse::<Number>() {
        Ok(number) => {
            target.check_conversion(&number);
            let double = Value::from(number.clone()).to_f64().value;
            assert!(standard.is_none_or(|standard| standard == double));
            Some(number)
        }
        Err(error) => {
            check_refusal(&error);
            if let Error::Syntax { position, .. } = error {
                assert!(standard.is_none() && (1..=text.chars().count() + 1).contains(&position));
            }
            None
        }
    }
}

// Three bytes of choices, then up to three texts with '|' between them.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, flags, target, rest @ ..] = data else {
        return;
    };
    let (target, all) = (Target(*target), String::from_utf8_lossy(rest));
    let numbers: Vec<Number> = all
        .splitn(3, '|')
        .filter_map(|text| read(text, target))
        .collect();
    if let Ok(arguments) = numbers.try_into() {
        target.check_function(*choice, &arguments, Flags(*flags));
    }
});
