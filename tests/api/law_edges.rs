//! The distributions where their values are known exactly, and where they refuse their arguments.

use std::f64::consts::LN_2;

use ibeta::precise::{self, Number};
use ibeta::{Error, Options, Rounding};

use crate::catalogue::{FUNCTIONS, named};
use crate::{LOWER, MODES, UPPER, number, text_of};

const INF: f64 = f64::INFINITY;
const LN: Options = LOWER.log(true);
const LN_UPPER: Options = UPPER.log(true);

type Row = (&'static str, &'static [f64], Options, f64);

fn check_in_every_mode(rows: &[Row]) {
    for &(name, arguments, options, expected) in rows {
        for mode in MODES {
            named(name)
                .check(arguments, options.rounding(mode), expected)
                .unwrap();
        }
    }
}

#[test]
fn rational_values_are_exact() {
    check_in_every_mode(&[
        ("pdf", &[2.0, 3.0, 0.25], LOWER, 1.6875),
        ("pdf", &[0.5, 1.0, 0.0625], LOWER, 2.0),
        ("pdf", &[2.0, 1.0, 0.5], LN, 0.0),
        ("student_pdf", &[4.0, 0.0], LOWER, 0.375),
        ("student_cdf", &[1.0, -1.0], UPPER, 0.75),
        ("student_quantile", &[1.0, 0.25], LOWER, -1.0),
        ("f_pdf", &[2.0, 2.0, 3.0], LOWER, 0.0625),
        ("f_pdf", &[2.0, INF, 0.3], LN, -0.3),
        ("f_cdf", &[2.0, 4.0, 2.0], UPPER, 0.25),
        ("f_cdf", &[7.3, 7.3, 1.0], LOWER, 0.5),
        ("f_cdf", &[2.0, INF, 0.3], LN_UPPER, -0.3),
        ("f_cdf", &[INF, 2.0, 4.0], LN, -0.25),
        ("f_quantile", &[4.0, 2.0, 0.5625], LOWER, 1.5),
        ("f_quantile", &[1e300, 1e300, 0.5], UPPER, 1.0),
        ("f_quantile", &[2.0, INF, -0.3], LN_UPPER, 0.3),
        ("f_quantile", &[INF, 2.0, -4.0], LN, 0.25),
        ("binomial_pdf", &[10.0, 0.5, 3.0], LOWER, 120.0 / 1024.0),
        ("binomial_pdf", &[1074.0, 0.5, 0.0], LOWER, 5e-324),
        ("binomial_pdf", &[1.0, 0.3, 1.0], LOWER, 0.3),
        (
            "binomial_cdf",
            &[10.0, 0.25, 1.5],
            LOWER,
            255_879.0 / 1_048_576.0,
        ),
        ("binomial_cdf", &[1e15 + 1.0, 0.5, 5e14], LOWER, 0.5),
        ("binomial_quantile", &[1e15 + 1.0, 0.5, 0.5], LOWER, 5e14),
        ("negative_binomial_pdf", &[0.5, 0.25, 1.0], LOWER, 0.1875),
        ("negative_binomial_cdf", &[0.5, 0.25, 1.0], LOWER, 0.6875),
        (
            "negative_binomial_quantile",
            &[0.5, 0.25, 0.6875],
            LOWER,
            1.0,
        ),
        ("negative_binomial_mean_pdf", &[INF, 0.3, 0.0], LN, -0.3),
        (
            "negative_binomial_mean_cdf",
            &[1.0, 3.0, 1.0],
            UPPER,
            0.5625,
        ),
        ("gamma_pdf", &[1.0, 1.0, 0.3], LN, -0.3),
        ("gamma_cdf", &[1.0, 4.0, 0.3], LN_UPPER, -0.075),
        ("gamma_quantile", &[1.0, 4.0, -0.3], LN_UPPER, 1.2),
        ("chisq_cdf", &[2.0, 0.3], LN_UPPER, -0.15),
        ("poisson_pdf", &[1.0, 1.0], LN, -1.0),
        ("poisson_cdf", &[1e300, 0.0], LN, -1e300),
        ("lnbeta", &[1.0, 1.0], LOWER, 0.0),
        ("lnchoose", &[7.5, 7.5], LOWER, 0.0),
    ]);
}

#[test]
fn densities_at_and_past_the_ends() {
    check_in_every_mode(&[
        ("pdf", &[0.5, 3.0, 0.0], LOWER, INF),
        ("pdf", &[1.0, 3.5, 0.0], LOWER, 3.5),
        ("pdf", &[3.5, 1.0, 1.0], LOWER, 3.5),
        ("pdf", &[0.5, 3.0, 1.0], LN, -INF),
        ("pdf", &[1.0, 1.0, 1.5], LOWER, 0.0),
        ("pdf", &[0.0, 3.0, 0.0], LN, INF),
        ("pdf", &[INF, 3.0, 0.5], LOWER, 0.0),
        ("student_pdf", &[3.0, -INF], LOWER, 0.0),
        ("f_pdf", &[1.0, 3.0, 0.0], LOWER, INF),
        ("f_pdf", &[2.0, 3.0, 0.0], LN, 0.0),
        ("f_pdf", &[3.0, 3.0, -0.0], LOWER, 0.0),
        ("f_pdf", &[INF, INF, 1.0], LOWER, INF),
        ("gamma_pdf", &[1.0, 4.0, 0.0], LOWER, 0.25),
        ("gamma_pdf", &[0.0, 4.0, 0.0], LOWER, INF),
        ("gamma_pdf", &[0.5, 4.0, -1.0], LOWER, 0.0),
        ("gamma_pdf", &[0.5, 4.0, INF], LN, -INF),
        ("chisq_pdf", &[2.0, 0.0], LOWER, 0.5),
        ("binomial_pdf", &[5.0, 0.3, 2.5], LOWER, 0.0),
        ("binomial_pdf", &[5.0, 0.3, 6.0], LOWER, 0.0),
        ("binomial_pdf", &[5.0, 1.0, 5.0], LN, 0.0),
        ("binomial_pdf", &[0.0, 0.3, 0.0], LOWER, 1.0),
        ("negative_binomial_pdf", &[0.0, 0.3, 0.0], LOWER, 1.0),
        ("poisson_pdf", &[0.0, 0.0], LOWER, 1.0),
        ("poisson_pdf", &[3.0, -1.0], LOWER, 0.0),
        ("poisson_pdf", &[INF, INF], LOWER, 0.0),
    ]);
    named("chisq_pdf").check(&[2.0, 0.0], LN, -LN_2).unwrap();
}

#[test]
fn tails_and_quantiles_at_the_ends() {
    check_in_every_mode(&[
        ("gamma_cdf", &[2.0, 1.0, -1.0], UPPER, 1.0),
        ("gamma_cdf", &[0.0, 1.0, 1e-300], LOWER, 1.0),
        ("gamma_cdf", &[INF, 1.0, 1e300], LOWER, 0.0),
        ("chisq_cdf", &[2.0, INF], LN_UPPER, -INF),
        ("poisson_cdf", &[3.0, -0.5], LOWER, 0.0),
        ("poisson_cdf", &[0.0, 0.0], LOWER, 1.0),
        ("gamma_quantile", &[2.0, 1.0, 0.0], UPPER, INF),
        ("chisq_quantile", &[0.0, 0.7], LOWER, 0.0),
        ("binomial_quantile", &[5.0, 0.3, 1.0], LOWER, 5.0),
        ("binomial_quantile", &[5.0, 0.3, 0.0], LN_UPPER, 0.0),
        ("binomial_quantile", &[5.0, 1.0, 0.3], LOWER, 5.0),
        ("negative_binomial_quantile", &[5.0, 0.3, 1.0], LOWER, INF),
        (
            "negative_binomial_mean_quantile",
            &[5.0, 0.0, 0.9],
            LOWER,
            0.0,
        ),
        ("poisson_quantile", &[3.0, -INF], LN, 0.0),
        ("lnbeta", &[INF, 2.0], LOWER, -INF),
    ]);
}

#[test]
fn a_bad_argument_is_named_in_every_form() {
    let rows: [(_, &[f64], _); 12] = [
        ("pdf", &[-1.0, 2.0, 0.5], "p"),
        ("lnbeta", &[1.0, 0.0], "q"),
        ("lnchoose", &[3.0, 4.0], "k"),
        ("student_pdf", &[0.0, 1.0], "df"),
        ("binomial_pdf", &[2.5, 0.5, 1.0], "n"),
        ("binomial_quantile", &[2.0, 1.5, 0.5], "prob"),
        ("binomial_quantile", &[2.0, 0.5, 1.5], "level"),
        ("negative_binomial_mean_cdf", &[2.0, -1.0, 1.0], "mean"),
        ("gamma_cdf", &[-2.0, 1.0, 1.0], "shape"),
        ("gamma_quantile", &[2.0, -1.0, 0.5], "scale"),
        ("chisq_pdf", &[-1.0, 1.0], "df"),
        ("poisson_pdf", &[-1.0, 1.0], "mean"),
    ];
    for (name, arguments, culprit) in rows {
        for result in named(name).in_every_form(arguments, LOWER) {
            let message = result.unwrap_err().to_string();
            assert!(
                message.contains(&format!("{culprit} = ")),
                "{name}: {message}"
            );
        }
    }
}

#[test]
fn a_nan_is_refused_in_every_place() {
    for function in FUNCTIONS {
        for place in 0..function.arity {
            let mut arguments = vec![0.5; function.arity];
            arguments[0] = 1.0;
            arguments[place] = f64::NAN;
            for result in function.in_every_form(&arguments, LOWER) {
                let message = result.unwrap_err().to_string();
                assert!(
                    message.contains("must be a number"),
                    "{}: {message}",
                    function.name
                );
            }
        }
    }
}

#[test]
fn options_that_mean_nothing_are_refused() {
    for (name, options) in [("student_pdf", UPPER), ("lnbeta", LN), ("lnchoose", UPPER)] {
        for result in named(name).in_every_form(&[3.0, 2.0], options) {
            assert!(
                matches!(result, Err(Error::Domain { .. })),
                "{name}: {result:?}"
            );
        }
    }
}

#[test]
fn the_quantile_of_a_count_follows_the_digits_of_its_tail() {
    let quantile = |level: &str, digits, mode| {
        let [n, prob, level] = ["2", "1/3", level].map(number);
        text_of(
            precise::binomial_quantile(&n, &prob, &level, LOWER),
            digits,
            mode,
        )
    };
    // P(X <= 0) is 4/9, and P(X <= 1) is 8/9.
    assert_eq!(quantile("0.889", 3, Rounding::Nearest), "1.00e+00");
    assert_eq!(quantile("0.889", 3, Rounding::Down), "2.00e+00");
    assert_eq!(quantile("0.889", 4, Rounding::Nearest), "2.000e+00");
    // The median of a Poisson distribution with a whole mean is that mean.
    let median = precise::poisson_quantile(&number("1e30"), &number("0.5"), LOWER);
    assert_eq!(
        text_of(median, 35, Rounding::Up),
        format!("1.{}e+30", "0".repeat(34))
    );
    let refused = precise::poisson_quantile(&number("1e500"), &Number::from(0.5), LOWER);
    assert!(matches!(refused, Err(Error::Limit { .. })));
}

/// With so small a size, the walk to the count starts from a loose tail far away.
#[test]
fn a_level_a_hair_past_the_tail_of_a_small_size_takes_the_next_count() {
    let by_mean = [0.03946400004227983, 84.91309049187295, 0.9009741390153764];
    let by_prob = [
        0.021166207572486263,
        0.011777971386309094,
        -0.002469817864336033,
    ];
    named("negative_binomial_mean_quantile")
        .check(&by_mean, LOWER, 93.0)
        .unwrap();
    named("negative_binomial_quantile")
        .check(&by_prob, LN, 120.0)
        .unwrap();
}
