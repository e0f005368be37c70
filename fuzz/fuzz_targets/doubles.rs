//! Raw bit patterns through the functions of doubles, against the ball rungs at 128 bits.

#![no_main]

use ibeta::precise::{self, Number, Status, Value};
use ibeta::{Error, Input, Options, Rounding};
use ibeta_fuzz::{Flags, check_refusal};

const SIDES: [Rounding; 2] = [Rounding::Down, Rounding::Up];

fn hex(value: Result<Value, Error>, bits: usize, side: Rounding) -> String {
    let text = value.unwrap().rounding(side).to_hex(bits).unwrap();
    assert_ne!(text.status, Status::Undecided);
    text.value
}

fn bound(value: Result<Value, Error>, bits: usize, side: Rounding) -> Number {
    hex(value, bits, side).parse().unwrap()
}

/// A sum or product of a few doubles, which these bits hold.
fn exactly(value: Result<Value, Error>) -> Number {
    bound(value, 4400, Rounding::Nearest)
}

/// `a / (a + b)`, exactly.
fn share(a: &Number, b: &Number) -> Number {
    let [above, below] =
        [Ok(a.clone().into()), precise::add(a, b)].map(|part| hex(part, 4400, Rounding::Nearest));
    format!("{above}/{below}").parse().unwrap()
}

fn product(a: f64, b: f64) -> Number {
    exactly(precise::mul(&a.into(), &b.into()))
}

/// The double lies between the roundings of two bounds on the truth.
fn check_between(found: f64, flags: Flags, truth: impl Fn(Rounding) -> Number) {
    let [low, high] = SIDES.map(|side| {
        Value::from(truth(side))
            .rounding(flags.rounding())
            .to_f64()
            .value
    });
    assert!(
        low <= found && found <= high,
        "{found:e} is not from {low:e} to {high:e}"
    );
}

fn check_beta(found: f64, flags: Flags, [p, q, x]: [Number; 3]) {
    check_between(found, flags, |side| {
        bound(precise::cdf(&p, &q, &x, flags.options()), 128, side)
    });
}

type Scalar = fn(f64, f64, f64, Options) -> Result<f64, Error>;
type Array = fn(Input, Input, Input, Options, &mut [f64]) -> Result<(), Error>;
type Exact = fn(&Number, &Number, &Number, Options) -> Result<Value, Error>;

fn check_all_roads(
    (scalar, array, exact): (Scalar, Array, Exact),
    [p, q, last]: [f64; 3],
    flags: Flags,
) {
    let options = flags.options();
    let found = scalar(p, q, last, options);
    let value = || exact(&p.into(), &q.into(), &last.into(), options);
    match &found {
        Ok(found) => check_between(*found, flags, |side| bound(value(), 128, side)),
        Err(error) => assert_eq!(value().err().as_ref(), Some(error)),
    }
    let expected = found.unwrap_or(f64::NAN);
    // Among ordinary lanes, and then with p and q hoisted.
    let lanes = |own: f64, others: f64| {
        std::array::from_fn::<_, 9, _>(|lane| if lane == 2 { own } else { others })
    };
    let (ps, qs) = (lanes(p, 2.5), lanes(q, 7.5));
    for (p, q, others) in [
        (Input::Each(&ps), Input::Each(&qs), 0.25),
        (p.into(), q.into(), last),
    ] {
        let mut out = lanes(last, others);
        let _ = array(p, q, Input::InPlace, options, &mut out);
        assert_eq!(out[2].to_bits(), expected.to_bits());
    }
    // Twice in an array that is long enough to share polynomials. The zeros cost nothing.
    let mut out = [0.0; 131];
    (out[2], out[130]) = (last, last);
    let _ = array(p.into(), q.into(), Input::InPlace, options, &mut out);
    assert_eq!(
        [out[2], out[130]].map(f64::to_bits),
        [expected.to_bits(); 2]
    );
}

/// Half of I_x(df/2, 1/2) is the tail beyond t.
fn check_student(found: f64, flags: Flags, df: f64, t: f64) {
    let (p, x, half) = (
        product(df, 0.5),
        share(&df.into(), &product(t, t)),
        &Number::from(0.5),
    );
    let beyond = flags.upper() == (t > 0.0);
    check_between(found, flags, |side| {
        let inner = if beyond == (side == Rounding::Down) {
            Rounding::Down
        } else {
            Rounding::Up
        };
        let both = bound(precise::cdf(&p, half, &x, Options::new()), 128, inner);
        let mut tail = bound(precise::mul(&both, half), 128, inner);
        if !beyond {
            tail = bound(precise::sub(&1.into(), &tail), 1300, side);
        }
        match flags.log() {
            true if tail == 0.into() => f64::NEG_INFINITY.into(),
            true => bound(precise::ln(&tail), 128, side),
            false => tail,
        }
    });
}

/// The directed quantiles are neighbours that bracket the probability.
fn check_inverse(
    prob: f64,
    flags: Flags,
    quantile: impl Fn(Options) -> Result<f64, Error>,
    cdf: impl Fn(f64, Options) -> Result<f64, Error>,
) {
    let options = flags.options();
    let Some(found) = accepted(quantile(options)) else {
        return;
    };
    let [down, up] = SIDES.map(|side| quantile(options.rounding(side)).unwrap());
    assert!((up == down || up == down.next_up()) && (found == down || found == up));
    let (less, more) = if flags.upper() {
        (up, down)
    } else {
        (down, up)
    };
    assert!(cdf(less, options.rounding(Rounding::Up)).unwrap() <= prob);
    assert!(cdf(more, options.rounding(Rounding::Down)).unwrap() >= prob);
}

fn accepted(result: Result<f64, Error>) -> Option<f64> {
    result
        .inspect_err(check_refusal)
        .ok()
        .inspect(|value| assert!(!value.is_nan()))
}

fn check(choice: u8, flags: Flags, [a, b, c]: [f64; 3]) -> Option<()> {
    let options = flags.options();
    let finite = |values: &[f64]| values.iter().all(|value| value.is_finite());
    let next = |k: f64| exactly(precise::add(&k.floor().into(), &1.into()));
    match choice % 12 {
        0..4 => check_all_roads(
            (ibeta::cdf, ibeta::cdf_array, precise::cdf),
            [a, b, c],
            flags,
        ),
        4..6 => check_all_roads(
            (ibeta::quantile, ibeta::quantile_array, precise::quantile),
            [a, b, c],
            flags,
        ),
        6 => check_student(
            accepted(ibeta::student_cdf(a, b, options)).filter(|_| finite(&[a, b]))?,
            flags,
            a,
            b,
        ),
        7 => {
            let found = accepted(ibeta::f_cdf(a, b, c, options))
                .filter(|_| finite(&[a, b, c]) && c > 0.0)?;
            check_beta(
                found,
                flags,
                [
                    product(a, 0.5),
                    product(b, 0.5),
                    share(&product(a, c), &b.into()),
                ],
            );
        }
        8 => {
            let found = accepted(ibeta::binomial_cdf(a.floor(), c, b, options))
                .filter(|_| (0.0..a.floor()).contains(&b))?;
            let rest = exactly(precise::sub(&a.floor().into(), &b.floor().into()));
            check_beta(found, Flags(flags.0 ^ 1), [next(b), rest, c.into()]);
        }
        9 => {
            let found = accepted(ibeta::negative_binomial_cdf(a, c, b, options))
                .filter(|_| finite(&[b]) && b >= 0.0)?;
            check_beta(found, flags, [a.into(), next(b), c.into()]);
        }
        10 => check_inverse(
            c,
            flags,
            |options| ibeta::student_quantile(a, c, options),
            |t, options| ibeta::student_cdf(a, t, options),
        ),
        _ if a.is_infinite() && b.is_infinite() => {}
        _ => check_inverse(
            c,
            flags,
            |options| ibeta::f_quantile(a, b, c, options),
            |f, options| ibeta::f_cdf(a, b, f, options),
        ),
    }
    Some(())
}

// A function, its flags, and three doubles. Each high bit of the flags pulls one double's exponent
// to within 32 of 0, where most methods meet.
libfuzzer_sys::fuzz_target!(|input: (u8, u8, [u64; 3])| {
    let (choice, flags, patterns) = input;
    let arguments = std::array::from_fn(|index| {
        let bits = patterns[index];
        let pulled = (bits & !(0x7c0 << 52)) + ((1023 - 32) << 52);
        f64::from_bits(if flags >> (4 + index) & 1 == 1 {
            pulled
        } else {
            bits
        })
    });
    check(choice, Flags(flags), arguments);
});
