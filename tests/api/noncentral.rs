//! The noncentral distributions and the functions of a parameter, where no table reaches.

use ibeta::{Error, Options, Rounding};

use crate::catalogue::{named, options_of};
use crate::testing::Rng;
use crate::{LOWER, UPPER};

fn call(name: &str, arguments: &[f64], options: Options) -> f64 {
    (named(name).scalar)(arguments, options)
        .unwrap_or_else(|error| panic!("{name}{arguments:?}: {error}"))
}

#[test]
fn an_ncp_of_zero_gives_the_central_bits() {
    let mut rng = Rng::new(1);
    for _ in 0..100 {
        let shapes = [rng.decades(-1.0, 3.0), rng.decades(-1.0, 3.0)];
        for (law, central, known) in [
            ("beta", "", &shapes[..]),
            ("f", "f_", &shapes[..]),
            ("student", "student_", &shapes[..1]),
            ("chisq", "chisq_", &shapes[..1]),
        ] {
            for kind in ["pdf", "cdf", "quantile"] {
                let options = options_of(rng.int(0, 15) as usize);
                let options = options.upper(kind != "pdf" && rng.coin());
                let is_log_level = kind == "quantile" && options == options.log(true);
                let last = rng.unit() * if is_log_level { -20.0 } else { 1.0 };
                let expected = call(
                    &format!("{central}{kind}"),
                    &[known, &[last]].concat(),
                    options,
                );
                named(&format!("noncentral_{law}_{kind}"))
                    .check(&[known, &[0.0, last]].concat(), options, expected)
                    .unwrap();
            }
        }
    }
}

/// P(X > x) with df + 2 is that with df, plus twice the density with df + 2.
#[test]
fn a_huge_ncp_keeps_the_recurrence_in_df() {
    for ncp in [1e5_f64, 1e7, 1e9, 1e12] {
        for deviations in [-3.0, 0.5, 20.0] {
            let x = ncp + 2.0 * deviations * ncp.sqrt();
            let ends = |name, df, options: Options| {
                [Rounding::Down, Rounding::Up]
                    .map(|mode| call(name, &[df, ncp, x], options.rounding(mode)))
            };
            let [less, more] = [3.5, 5.5].map(|df| ends("noncentral_chisq_cdf", df, UPPER));
            let density = ends("noncentral_chisq_pdf", 5.5, LOWER);
            assert!(
                less[0] + 2.0 * density[0] <= more[1] && more[0] <= less[1] + 2.0 * density[1],
                "{ncp}, {x}: {less:?} + 2 {density:?}, {more:?}"
            );
        }
    }
}

/// Both are P(|Z + ncp| <= t sqrt(V/df)), but for a part far below the last place.
#[test]
fn a_huge_t_is_the_root_of_an_f() {
    for ncp in [64.0, 4096.0, 1e6] {
        for options in [LOWER, UPPER.log(true)] {
            let t = 0.75 * ncp;
            assert_eq!(
                call("noncentral_student_cdf", &[7.0, ncp, t], options),
                call("noncentral_f_cdf", &[1.0, 7.0, ncp * ncp, t * t], options),
                "{ncp}"
            );
        }
    }
}

/// The results of the three forms, an array's being that of its element.
fn refusals(name: &str, arguments: &[f64]) -> [Result<f64, Error>; 3] {
    named(name)
        .in_every_form(arguments, LOWER)
        .map(|result| match result {
            Err(Error::Element { source, .. }) => Err(*source),
            other => other,
        })
}

#[test]
fn a_parameter_past_its_limit_or_without_a_solution_is_refused() {
    let past: [(_, &[f64]); 4] = [
        ("noncentral_chisq_cdf", &[3.0, 2e12, 1.0]),
        ("noncentral_beta_pdf", &[3.0, 2.0, 1e300, 0.5]),
        ("noncentral_f_quantile", &[3.0, 2.0, 2e12, 0.5]),
        ("noncentral_student_cdf", &[3.0, -2e6, 1.0]),
    ];
    for (name, arguments) in past {
        for result in refusals(name, arguments) {
            assert!(
                matches!(
                    result,
                    Err(Error::Limit {
                        argument: "ncp",
                        ..
                    })
                ),
                "{name}: {result:?}"
            );
        }
    }
    let unsolvable: [(_, &[f64]); 3] = [
        ("solve_p", &[3.0, 0.0, 0.5]),
        ("solve_q", &[3.0, 1.0, 0.5]),
        ("noncentral_chisq_solve_ncp", &[3.0, -1.0, 0.5]),
    ];
    for (name, arguments) in unsolvable {
        for result in refusals(name, arguments) {
            assert!(
                matches!(result, Err(Error::Domain { .. })),
                "{name}: {result:?}"
            );
        }
    }
}

#[test]
fn exact_solutions_are_found_in_every_mode() {
    // I_x(p, 1) is x^p, and the central chi-square's tail at 1 is below 0.9.
    let rows: [(_, &[f64], _); 4] = [
        ("solve_p", &[1.0, 0.5, 0.125], 3.0),
        ("solve_q", &[1.0, 0.5, 0.875], 3.0),
        ("noncentral_student_solve_ncp", &[5.0, 0.0, 0.5], 0.0),
        ("noncentral_chisq_solve_ncp", &[3.0, 1.0, 0.9], 0.0),
    ];
    for (name, arguments, expected) in rows {
        for mode in crate::MODES {
            named(name)
                .check(arguments, LOWER.rounding(mode), expected)
                .unwrap();
        }
    }
}
