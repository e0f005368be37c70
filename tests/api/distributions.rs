//! The edges of the distributions, and their agreement with I_x(p,q) at an exact x.

use std::f64::consts::LN_2;

use ibeta::precise::{self, Number};
use ibeta::{Error, Options, Rounding};
use ibeta::{
    binomial_cdf, f_cdf, f_quantile, negative_binomial_cdf, student_cdf, student_quantile,
};

use crate::testing::Rng;
use crate::{FORMS, LOWER, MODES, UPPER, number};

const INF: f64 = f64::INFINITY;

#[test]
fn tails_at_their_edges() {
    let edges = |options| {
        [
            (student_cdf(3.0, -INF, options), 0.0),
            (student_cdf(INF, INF, options), 1.0),
            (student_cdf(0.1, -0.0, options), 0.5),
            (f_cdf(2.0, 3.0, -1.0, options), 0.0),
            (f_cdf(2.0, INF, 0.0, options), 0.0),
            (f_cdf(2.0, 3.0, INF, options), 1.0),
            (f_cdf(INF, INF, 0.9, options), 0.0),
            (f_cdf(INF, INF, 1.0, options), 0.5),
            (f_cdf(INF, INF, 1.1, options), 1.0),
            (binomial_cdf(5.0, 0.3, -0.5, options), 0.0),
            (binomial_cdf(5.0, 0.0, -1.0, options), 0.0),
            (binomial_cdf(5.0, 0.0, 0.0, options), 1.0),
            (binomial_cdf(5.0, 1.0, 4.9, options), 0.0),
            (binomial_cdf(5.0, 1.0, 5.0, options), 1.0),
            (binomial_cdf(5.0, 0.3, INF, options), 1.0),
            (binomial_cdf(0.0, 0.3, 0.0, options), 1.0),
            (binomial_cdf(1.0, 0.5, -0.0, options), 0.5),
            (binomial_cdf(5.0, 0.5, 2.9, options), 0.5),
            (negative_binomial_cdf(2.5, 0.3, -0.5, options), 0.0),
            (negative_binomial_cdf(0.0, 0.3, -1.0, options), 0.0),
            (negative_binomial_cdf(0.0, 0.3, 0.0, options), 1.0),
            (negative_binomial_cdf(2.5, 1.0, 0.0, options), 1.0),
            (negative_binomial_cdf(2.5, 0.3, INF, options), 1.0),
            (negative_binomial_cdf(3.0, 0.5, 2.5, options), 0.5),
        ]
    };
    let ln = |tail: f64| if tail == 0.5 { -LN_2 } else { tail.ln() };
    for (form, options) in FORMS.into_iter().enumerate() {
        for (row, (found, lower)) in edges(options).into_iter().enumerate() {
            let expected = [lower, 1.0 - lower, ln(lower), ln(1.0 - lower)][form];
            assert_eq!(found, Ok(expected), "row {row}, {options:?}");
        }
    }
    // The double nearest to ln 2 is below it.
    assert_eq!(
        student_cdf(3.0, 0.0, FORMS[2].rounding(Rounding::Down)),
        Ok((-LN_2).next_down())
    );
}

#[test]
fn quantiles_at_their_edges() {
    for (options, none, all) in [(LOWER, 0.0, 1.0), (UPPER, 1.0, 0.0), (FORMS[2], -INF, 0.0)] {
        assert_eq!(student_quantile(3.0, none, options), Ok(-INF));
        assert_eq!(student_quantile(INF, all, options), Ok(INF));
        assert_eq!(f_quantile(2.0, 3.0, none, options), Ok(0.0));
        assert_eq!(f_quantile(INF, INF, all, options), Ok(INF));
    }
    assert_eq!(student_quantile(0.01, 0.5, UPPER).map(f64::to_bits), Ok(0));
    assert_eq!(f_quantile(INF, INF, 0.2, LOWER), Ok(1.0));
}

#[test]
fn bad_arguments_are_named() {
    for (result, message) in [
        (student_cdf(0.0, 1.0, LOWER), "df = 0: must be positive"),
        (
            student_cdf(1.0, f64::NAN, LOWER),
            "t = NaN: must be a number",
        ),
        (f_cdf(1.0, -2.0, 0.0, LOWER), "df2 = -2: must be positive"),
        (
            f_cdf(1.0, 2.0, f64::NAN, LOWER),
            "f = NaN: must be a number",
        ),
        (
            binomial_cdf(2.5, 0.5, 9.0, LOWER),
            "n = 2.5: must be a whole number, 0 or more",
        ),
        (
            binomial_cdf(INF, 0.5, 9.0, LOWER),
            "n = inf: must be a whole number, 0 or more",
        ),
        (
            binomial_cdf(2.0, 1.5, -1.0, LOWER),
            "prob = 1.5: must be from 0 to 1",
        ),
        (
            binomial_cdf(2.0, 0.5, f64::NAN, LOWER),
            "k = NaN: must be a number",
        ),
        (
            negative_binomial_cdf(-1.0, 0.5, 1.0, LOWER),
            "size = -1: must be finite and not negative",
        ),
        (
            negative_binomial_cdf(1.0, 0.0, 1.0, LOWER),
            "prob = 0: must be above 0 and at most 1",
        ),
        (
            student_quantile(1.0, 1.5, LOWER),
            "prob = 1.5: must be from 0 to 1",
        ),
        (
            f_quantile(f64::NAN, 1.0, 0.5, LOWER),
            "df1 = NaN: must be a number",
        ),
    ] {
        assert_eq!(result.unwrap_err().to_string(), message);
    }
}

/// I_x(a/2, b/2) at x = num/den.
fn beta_tail(a: i64, b: i64, num: i64, den: i64, options: Options) -> Result<f64, Error> {
    let ratio = |num, den| -> Number { number(&format!("{num}/{den}")) };
    Ok(
        precise::cdf(&ratio(a, 2), &ratio(b, 2), &ratio(num, den), options)?
            .to_f64()
            .value,
    )
}

#[test]
fn each_tail_is_the_beta_function_at_an_unrounded_x() {
    let mut rng = Rng::new(12);
    for _ in 0..300 {
        let [a, b, eighths] = [60, 60, 63].map(|most| rng.int(1, most));
        let (v, prob, mode) = (
            eighths as f64 / 8.0,
            eighths as f64 / 64.0,
            rng.choose(&MODES),
        );
        let (upper, plain) = (rng.coin(), LOWER.rounding(mode));
        let options = plain.log(rng.coin()).upper(upper);
        let (m, n) = (a as f64, b as f64);
        let context = format!("{a} {b} {eighths} {options:?}");
        assert_eq!(
            f_cdf(m, n, v, options),
            beta_tail(a, b, a * eighths, a * eighths + 8 * b, options),
            "{context}"
        );
        let binomial = beta_tail(2 * (b + 1), 2 * a, eighths, 64, options.upper(!upper));
        assert_eq!(binomial_cdf(m + n, prob, n, options), binomial, "{context}");
        let negative_binomial = beta_tail(a, 2 * (b + 1), eighths, 64, options);
        assert_eq!(
            negative_binomial_cdf(m / 2.0, prob, n, options),
            negative_binomial,
            "{context}"
        );
        let both_tails = beta_tail(a, 1, 64 * a, 64 * a + eighths * eighths, plain).unwrap();
        assert_eq!(student_cdf(m, -v, plain), Ok(both_tails / 2.0), "{context}");
    }
}
