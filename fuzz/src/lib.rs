//! The checks that the fuzz targets share. `fuzz/run` runs a target.

use ibeta::precise::{self, Number, Rounded, Status, Value};
use ibeta::{Error, Options, Rounding};

const MODES: [Rounding; 4] = [
    Rounding::Nearest,
    Rounding::Down,
    Rounding::Up,
    Rounding::Zero,
];

/// The bits of the C interface's `flags`.
#[derive(Clone, Copy)]
pub struct Flags(pub u8);

impl Flags {
    pub fn upper(self) -> bool {
        self.0 & 1 != 0
    }

    pub fn log(self) -> bool {
        self.0 & 2 != 0
    }

    pub fn rounding(self) -> Rounding {
        MODES[usize::from(self.0 >> 2 & 3)]
    }

    pub fn options(self) -> Options {
        Options::new()
            .upper(self.upper())
            .log(self.log())
            .rounding(self.rounding())
    }
}

/// A refusal must be one short line, and never for want of precision.
pub fn check_refusal(error: &Error) {
    let message = error.to_string();
    assert!(
        message.len() < 600 && !message.contains(char::is_control),
        "{message}"
    );
    assert!(
        error.argument() != Some("precision") && !matches!(error, Error::Undecided { .. }),
        "{message}"
    );
}

fn decided<T>(result: Result<Rounded<T>, Error>) -> Option<T> {
    let rounded = result.inspect_err(check_refusal).ok()?;
    assert_ne!(rounded.status, Status::Undecided);
    Some(rounded.value)
}

/// A format and a length, as one byte chooses them.
#[derive(Clone, Copy)]
pub struct Target(pub u8);

impl Target {
    /// The value rounded and read back, unless it overflows.
    fn round(self, value: Value, rounding: Rounding) -> Option<Number> {
        let (mut value, length) = (value.rounding(rounding), usize::from(self.0 / 4) + 1);
        Some(match self.0 % 4 {
            0 => decided(value.to_text(length))?.parse().unwrap(),
            1 => decided(value.to_hex(3 * length - 2))?.parse().unwrap(),
            2 => Number::from_words(&decided(value.to_words(length.div_ceil(4) + 2))?).unwrap(),
            _ => decided(Ok(value.to_f64()))?.into(),
        })
    }

    /// A number lies between its roundings, which read back as themselves.
    pub fn check_conversion(self, number: &Number) {
        assert!(number.to_string().len() < 80);
        let [Some(nearest), Some(down), Some(up), Some(zero)] =
            MODES.map(|mode| self.round(number.clone().into(), mode))
        else {
            return;
        };
        assert!(down <= *number && *number <= up && (down == *number) == (up == *number));
        assert!(nearest == down || nearest == up);
        assert_eq!(
            zero.abs(),
            if *number > 0.into() {
                down.abs()
            } else {
                up.abs()
            }
        );
        assert_eq!(
            self.round(nearest.clone().into(), Rounding::Up),
            Some(nearest)
        );
    }

    /// The function that `choice` picks refuses clearly, or agrees with itself at 400 bits.
    pub fn check_function(self, choice: u8, arguments: &[Number; 3], flags: Flags) {
        let value = || {
            apply(choice, arguments, flags.options())
                .inspect_err(check_refusal)
                .ok()
        };
        let bound = |side| -> Option<Number> {
            let text = value()?.rounding(side).to_hex(400);
            let in_range = text
                .as_ref()
                .is_ok_and(|text| text.status != Status::Underflow);
            let bound: Number = decided(text).filter(|_| in_range)?.parse().unwrap();
            self.round(bound.into(), flags.rounding())
        };
        let direct = value().and_then(|value| self.round(value, flags.rounding()));
        if let (Some(low), Some(high)) = (bound(Rounding::Down), bound(Rounding::Up)) {
            assert!(direct == Some(low) || direct == Some(high));
        }
    }
}

fn apply(choice: u8, [a, b, c]: &[Number; 3], options: Options) -> Result<Value, Error> {
    use precise::{
        add, bernoulli, beta, choose, div, exp, factorial, gamma, gamma_lower, gamma_upper, ln,
        ln_gamma, mul, pochhammer, polygamma, pow, psi, sqrt, sub,
    };
    match usize::from(choice % 32) {
        index @ 0..8 => [sqrt, exp, ln, gamma, ln_gamma, factorial, psi, bernoulli][index](a),
        index @ 8..19 => [
            add,
            sub,
            mul,
            div,
            pow,
            polygamma,
            pochhammer,
            beta,
            choose,
            gamma_lower,
            gamma_upper,
        ][index - 8](a, b),
        19..21 => precise::incomplete(a, b, c),
        21..25 => precise::quantile(a, b, c, options),
        _ => precise::cdf(a, b, c, options),
    }
}
