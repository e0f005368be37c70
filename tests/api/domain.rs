//! The edges of the domain and what lies beyond them, for doubles and exact numbers alike.

use ibeta::{Error, Options, precise};

use crate::{FORMS, LOWER, MODES, UPPER};

const INF: f64 = f64::INFINITY;

/// The result's bits or the error's message, which both roads must agree on.
fn agreed(double: Result<f64, Error>, exact: Result<precise::Value, Error>) -> Result<u64, String> {
    assert_eq!(double, exact.map(|mut value| value.to_f64().value));
    double.map(f64::to_bits).map_err(|error| error.to_string())
}

fn cdf(p: f64, q: f64, x: f64, options: Options) -> Result<u64, String> {
    agreed(
        ibeta::cdf(p, q, x, options),
        precise::cdf(&p.into(), &q.into(), &x.into(), options),
    )
}

fn quantile(p: f64, q: f64, prob: f64, options: Options) -> Result<u64, String> {
    agreed(
        ibeta::quantile(p, q, prob, options),
        precise::quantile(&p.into(), &q.into(), &prob.into(), options),
    )
}

/// The probabilities 0 and 1 of the lower tail, in each of the `FORMS`.
const NONE: [f64; 4] = [0.0, 1.0, -INF, 0.0];
const ALL: [f64; 4] = [1.0, 0.0, 0.0, -INF];

const MASS_AT_ZERO: [(f64, f64); 4] = [(0.0, 2.0), (-0.0, 2.0), (2.0, INF), (0.0, INF)];
const MASS_AT_ONE: [(f64, f64); 3] = [(2.0, 0.0), (INF, 2.0), (INF, 0.0)];

fn for_each_form(check: impl Fn(Options, f64, f64)) {
    for mode in MODES {
        for index in 0..4 {
            check(FORMS[index].rounding(mode), NONE[index], ALL[index]);
        }
    }
}

#[test]
fn the_ends_map_to_the_ends_whatever_the_shapes() {
    for (p, q) in [
        &[(2.5, 3.5), (5e-324, f64::MAX)][..],
        &MASS_AT_ZERO,
        &MASS_AT_ONE,
    ]
    .concat()
    {
        for_each_form(|options, none, all| {
            assert_eq!(cdf(p, q, 0.0, options), Ok(none.to_bits()));
            assert_eq!(cdf(p, q, -0.0, options), Ok(none.to_bits()));
            assert_eq!(cdf(p, q, 1.0, options), Ok(all.to_bits()));
            assert_eq!(quantile(p, q, none, options), Ok(0f64.to_bits()));
            assert_eq!(quantile(p, q, all, options), Ok(1f64.to_bits()));
        });
    }
}

#[test]
fn a_zero_or_infinite_shape_puts_all_mass_at_one_end() {
    for_each_form(|options, none, all| {
        let prob = if none.min(all) < 0.0 { -0.3 } else { 0.3 };
        for (shapes, tail, point) in [(&MASS_AT_ZERO[..], all, 0f64), (&MASS_AT_ONE, none, 1.0)] {
            for &(p, q) in shapes {
                assert_eq!(cdf(p, q, 0.3, options), Ok(tail.to_bits()));
                assert_eq!(quantile(p, q, prob, options), Ok(point.to_bits()));
            }
        }
    });
}

#[test]
fn bad_shapes_are_named_even_at_the_ends() {
    for (p, q, message) in [
        (-1.5, 2.0, "p = -1.5: must not be negative"),
        (1.0, -5e-324, "q = -5e-324: must not be negative"),
        (-INF, 2.0, "p = -inf: must not be negative"),
        (f64::NAN, 2.0, "p = NaN: must be a number"),
        (1.0, f64::NAN, "q = NaN: must be a number"),
        (0.0, 0.0, "p = 0: p and q must not both be 0"),
        (INF, INF, "p = inf: p and q must not both be infinite"),
    ] {
        for last in [0.0, 0.5, 1.0] {
            assert_eq!(cdf(p, q, last, LOWER), Err(message.into()));
            assert_eq!(quantile(p, q, last, UPPER), Err(message.into()));
        }
    }
}

#[test]
fn bad_points_and_probabilities_are_named() {
    for (value, message) in [
        (1f64.next_up(), "1.0000000000000002: must be from 0 to 1"),
        (-1e-300, "-1e-300: must be from 0 to 1"),
        (INF, "inf: must be from 0 to 1"),
        (f64::NAN, "NaN: must be a number"),
    ] {
        assert_eq!(cdf(2.0, 3.0, value, LOWER), Err(format!("x = {message}")));
        assert_eq!(cdf(0.0, 3.0, value, LOWER), Err(format!("x = {message}")));
        assert_eq!(
            quantile(2.0, 3.0, value, LOWER),
            Err(format!("prob = {message}"))
        );
    }
    let positive = "prob = 0.5: the logarithm of a probability must not be positive";
    assert_eq!(
        quantile(2.0, 3.0, 0.5, LOWER.log(true)),
        Err(positive.into())
    );
    assert_eq!(
        ibeta::quantile(-1.0, 3.0, 2.0, LOWER)
            .unwrap_err()
            .argument(),
        Some("prob")
    );
}

#[test]
fn a_double_that_underflows_or_overflows_is_no_error() {
    let in_each_mode = |options: Options| {
        MODES.map(|mode| cdf(1e308, 1.5, 1e-300, options.rounding(mode)).unwrap())
    };
    let (least, max) = (5e-324, f64::MAX);
    assert_eq!(
        in_each_mode(FORMS[0]),
        [0.0, 0.0, least, 0.0].map(f64::to_bits)
    );
    assert_eq!(
        in_each_mode(FORMS[1]),
        [1.0, 1f64.next_down(), 1.0, 1f64.next_down()].map(f64::to_bits)
    );
    assert_eq!(
        in_each_mode(FORMS[2]),
        [-INF, -INF, -max, -max].map(f64::to_bits)
    );
    assert_eq!(
        in_each_mode(FORMS[3]),
        [-0.0, -least, -0.0, -0.0].map(f64::to_bits)
    );
}
