//! What must hold between the functions of the distributions, on seeded arguments.

use ibeta::{Options, Rounding};

use crate::catalogue::{FUNCTIONS, named, options_of};
use crate::testing::Rng;
use crate::{FORMS, LOWER, MODES, UPPER};

fn call(name: &str, parameters: &[f64], last: f64, options: Options) -> f64 {
    let arguments = [parameters, &[last]].concat();
    (named(name).scalar)(&arguments, options)
        .unwrap_or_else(|error| panic!("{name}{arguments:?}: {error}"))
}

fn count_distribution(rng: &mut Rng) -> (&'static str, Vec<f64>) {
    let decades = rng.choose(&[1.0, 2.0, 4.0, 12.0]);
    let (size, mean) = (rng.decades(-1.0, decades), rng.decades(-1.0, decades));
    match rng.int(0, 3) {
        0 => ("binomial", vec![size.ceil(), rng.int(1, 99) as f64 / 100.0]),
        1 => ("negative_binomial", vec![size, rng.uniform(0.01, 0.99)]),
        2 => (
            "negative_binomial_mean",
            vec![rng.choose(&[size, size, f64::INFINITY]), mean],
        ),
        _ => ("poisson", vec![mean]),
    }
}

#[test]
fn a_count_comes_back_from_its_tail() {
    let (mut rng, mut tried) = (Rng::new(1), 0);
    for _ in 0..3000 {
        let (law, parameters) = count_distribution(&mut rng);
        let [cdf, quantile] = ["cdf", "quantile"].map(|kind| format!("{law}_{kind}"));
        let rarity = rng.choose(&[-2.0, -2.0, -15.0, -300.0]);
        let k = call(
            &quantile,
            &parameters,
            rng.decades(rarity, 0.0),
            LOWER.upper(rng.coin()),
        );
        let options = options_of(rng.int(0, 15) as usize);
        let [before, tail, end] =
            [k - 1.0, k, f64::INFINITY].map(|k| call(&cdf, &parameters, k, options));
        if tail != before && tail != end {
            tried += 1;
            assert_eq!(
                call(&quantile, &parameters, tail, options),
                k,
                "{law}{parameters:?}, {options:?}"
            );
        }
    }
    assert!(tried > 2000, "{tried}");
}

#[test]
fn a_term_is_the_step_between_two_tails() {
    let mut rng = Rng::new(2);
    for _ in 0..1000 {
        let (law, parameters) = count_distribution(&mut rng);
        let k = call(&format!("{law}_quantile"), &parameters, rng.unit(), LOWER);
        let ends = |kind: &str, k| {
            [Rounding::Down, Rounding::Up].map(|mode| {
                call(
                    &format!("{law}_{kind}"),
                    &parameters,
                    k,
                    LOWER.rounding(mode),
                )
            })
        };
        let (before, tail, term) = (ends("cdf", k - 1.0), ends("cdf", k), ends("pdf", k));
        let holds = before[0] + term[0] <= tail[1] && before[1] + term[1] >= tail[0];
        assert!(
            holds,
            "{law}{parameters:?} at {k}: {before:?} + {term:?}, {tail:?}"
        );
    }
}

/// Where the gamma function's first rung turns from one method to another, as a shape and a point.
fn gamma_seam(rng: &mut Rng) -> (f64, f64) {
    let (small, large, half) = (
        rng.uniform(0.1, 32.0),
        rng.decades(1.51, 6.0),
        rng.int(1, 63) as f64 / 2.0,
    );
    let seams = [
        (small, small + 3.0 * (small.sqrt() + 1.0)),
        (half, half + 8.0 - (16.0 * half + 64.0).sqrt()),
        (half, 0.499 * 7.96875 * 7.96875),
        (large, large + 6.3 * large.sqrt()),
        (large, (large - 6.3 * large.sqrt()).max(large / 2.0)),
        (large.min(70.0), large.min(70.0) * 1.75),
        (32.0, rng.uniform(10.0, 60.0)),
        (0.0625, rng.decades(-3.0, 1.0)),
        (2048.0, rng.uniform(1500.0, 2600.0)),
    ];
    rng.choose(&seams)
}

#[test]
fn the_gamma_function_is_monotonic_and_the_same_in_every_form_across_its_seams() {
    let mut rng = Rng::new(3);
    for _ in 0..150 {
        let ((shape, x), options) = (
            gamma_seam(&mut rng),
            rng.choose(&FORMS).rounding(rng.choose(&MODES)),
        );
        // Both steps raise the lower tail.
        let tails: Vec<_> = (-6..=6)
            .map(|step| {
                let nudge = f64::from(step) * 2.0 * f64::EPSILON;
                let arguments = [
                    shape * (1.0 - nudge * f64::from(u8::from(shape.fract() == 0.0))),
                    1.0,
                    x * (1.0 + nudge),
                ];
                let [double, _, exact] = named("gamma_cdf").in_every_form(&arguments, options);
                assert_eq!(double, exact, "{arguments:?}, {options:?}");
                double.unwrap()
            })
            .collect();
        let is_upper = options == options.upper(true);
        let holds = tails.is_sorted_by(|left, right| {
            if is_upper {
                left >= right
            } else {
                left <= right
            }
        });
        assert!(holds, "{shape}, {x}, {options:?}: {tails:?}");
    }
}

#[test]
fn the_limits_are_the_gamma_distribution() {
    let mut rng = Rng::new(4);
    for _ in 0..500 {
        let (df, k, options) = (
            f64::from(1 << rng.int(0, 9)),
            rng.int(0, 40) as f64,
            rng.choose(&FORMS),
        );
        let x = 2.0 * rng.gamma(df / 2.0);
        let expected = call("gamma_cdf", &[df / 2.0, 2.0], x, options);
        assert_eq!(call("chisq_cdf", &[df], x, options), expected);
        assert_eq!(
            call("f_cdf", &[df, f64::INFINITY], x / df, options),
            expected
        );
        let poisson = call("poisson_cdf", &[x], k, UPPER);
        assert_eq!(poisson, call("gamma_cdf", &[k + 1.0, 1.0], x, LOWER));
        assert_eq!(
            poisson,
            call("negative_binomial_mean_cdf", &[f64::INFINITY, x], k, UPPER)
        );
        let t = rng.int(1, 1500) as f64 / 64.0;
        let both_tails = call("chisq_cdf", &[1.0], t * t, UPPER);
        assert_eq!(
            2.0 * call("student_cdf", &[f64::INFINITY], t, UPPER),
            both_tails
        );
    }
}

/// Bad, special and ordinary elements side by side must not disturb each other.
#[test]
fn an_array_gives_the_bits_of_single_calls() {
    let special = [
        f64::NAN,
        f64::INFINITY,
        -1.0,
        0.0,
        -0.0,
        0.5,
        1.0,
        2.0,
        5e-324,
        1e-40,
        1e17,
        1e40,
    ];
    let mut rng = Rng::new(5);
    for function in FUNCTIONS {
        for options in FORMS {
            let mut argument = || match rng.int(0, 9) {
                0 => rng.choose(&special),
                1..=3 => rng.int(1, 40) as f64,
                4..=6 => rng.unit(),
                7 => -rng.exponential(),
                _ => rng.decades(-2.0, 3.0),
            };
            let cases: Vec<Vec<_>> = (0..150)
                .map(|_| (0..function.arity).map(|_| argument()).collect())
                .collect();
            let cases: Vec<_> = cases.iter().map(Vec::as_slice).collect();
            if (function.array)(&vec![1.0.into(); function.arity], options, &mut []).is_err() {
                continue;
            }
            for (case, found) in cases.iter().zip(function.together(&cases, options)) {
                match (function.scalar)(case, options) {
                    // Among doubles, a count this large is the least double that will do.
                    Ok(alone) if alone > 9e15 => {
                        assert_eq!(alone, found, "{}{case:?}", function.name)
                    }
                    Ok(_) => function.check(case, options, found).unwrap(),
                    Err(_) => assert!(found.is_nan(), "{}{case:?}, {options:?}", function.name),
                }
            }
        }
    }
}
