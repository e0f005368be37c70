//! Seeded properties that a correctly rounded I_x(p,q) has with no tolerance at all.

use ibeta::precise::{self, Number, Status, Value};
use ibeta::{Error, Options, Rounding};

use crate::testing::families::{self, Case};
use crate::testing::{Rng, audit_count};
use crate::{FORMS, LOWER, MODES, number};

/// Runs `check` on `count` cases of each family.
fn for_all_families(seed: u64, count: usize, mut check: impl FnMut(Case, &mut Rng)) {
    let mut rng = Rng::new(seed);
    for (_, draw) in families::ALL {
        for _ in 0..audit_count(count * families::ALL.len()).div_ceil(families::ALL.len()) {
            check(draw(&mut rng), &mut rng);
        }
    }
}

fn any_options(rng: &mut Rng) -> Options {
    rng.choose(&FORMS).rounding(rng.choose(&MODES))
}

#[track_caller]
fn cdf((p, q, x): Case, options: Options) -> f64 {
    ibeta::cdf(p, q, x, options)
        .unwrap_or_else(|error| panic!("{p:e} {q:e} {x:e} {options:?}: {error}"))
}

/// Each seam with the doubles next to it, in order and without those outside 0 to `limit`.
fn around(seams: impl IntoIterator<Item = f64>, limit: f64) -> Vec<f64> {
    let steps = |seam: f64| {
        (-2..=2).map(move |ulps| f64::from_bits(seam.to_bits().wrapping_add_signed(ulps)))
    };
    let mut points: Vec<f64> = seams
        .into_iter()
        .flat_map(steps)
        .filter(|point| (0.0..=limit).contains(point))
        .collect();
    points.sort_by(f64::total_cmp);
    points
}

/// Along `cases` the lower tail never falls and the upper never rises.
fn assert_monotone(cases: &[Case], rng: &mut Rng) {
    let upper = rng.coin();
    let options = any_options(rng).upper(upper);
    let values: Vec<f64> = cases.iter().map(|&case| cdf(case, options)).collect();
    for (pair, step) in values.windows(2).zip(cases.windows(2)) {
        let ordered = if upper {
            pair[0] >= pair[1]
        } else {
            pair[0] <= pair[1]
        };
        assert!(ordered, "{step:?} {options:?} gave {pair:?}");
    }
}

#[test]
fn monotone_in_x_across_the_seams_between_methods() {
    for_all_families(1, 20, |(p, q, x), rng| {
        let mean = 1.0 / (1.0 + q / p);
        let deviation = (mean / (1.0 + p / q)).sqrt() / (p + q + 1.0).sqrt();
        let turn = (p + 1.0) / (p + q + 2.0);
        let near_mean = (-8..=8).map(|deviations| mean + f64::from(deviations) * deviation);
        let scales = [1.0 / q, 1.0 - 1.0 / p, 0.5, f64::MIN_POSITIVE, 0.0, 1.0];
        let points = around(near_mean.chain(scales).chain([x, turn]), 1.0);
        assert_monotone(&points.iter().map(|&x| (p, q, x)).collect::<Vec<_>>(), rng);
    });
}

#[test]
fn monotone_in_p_and_q_across_the_seams_between_methods() {
    for_all_families(2, 30, |(p, q, x), rng| {
        let seams = |own: f64, other| {
            around(
                [own, other, own.ceil(), own.log2().round().exp2(), 1.0],
                f64::MAX,
            )
        };
        assert_monotone(
            &seams(q, p).iter().map(|&q| (p, q, x)).collect::<Vec<_>>(),
            rng,
        );
        assert_monotone(
            &seams(p, q)
                .iter()
                .rev()
                .map(|&p| (p, q, x))
                .collect::<Vec<_>>(),
            rng,
        );
    });
}

/// A value rounded to so many bits, as a number again. An underflow still bounds it.
#[track_caller]
fn rounded(value: Result<Value, Error>, bits: usize, rounding: Rounding) -> Number {
    let text = value.unwrap().rounding(rounding).to_hex(bits).unwrap();
    assert_ne!(text.status, Status::Undecided);
    number(&text.value)
}

/// A sum or difference of doubles, which 2200 bits hold.
fn exactly(value: Result<Value, Error>) -> Number {
    rounded(value, 2200, Rounding::Nearest)
}

#[test]
fn the_upper_tail_is_the_lower_one_mirrored() {
    for_all_families(3, 200, |(p, q, x), rng| {
        let (options, upper) = (any_options(rng), rng.coin());
        let direct = cdf((p, q, x), options.upper(upper));
        let y = exactly(precise::sub(&1.into(), &x.into()));
        let mirrored = precise::cdf(&q.into(), &p.into(), &y, options.upper(!upper))
            .unwrap()
            .to_f64();
        let found = (mirrored.value.to_bits(), mirrored.status);
        assert_eq!(
            found,
            (direct.to_bits(), Status::Correct),
            "{p:e} {q:e} {x:e} {options:?} {upper}"
        );
    });
}

/// A bound on the sum of `weight * I_x(p,q)` over the `(weight, p, q)` given.
fn bound_on_sum(terms: &[[&Number; 3]], x: &Number, bits: usize, rounding: Rounding) -> Number {
    terms.iter().fold(0.into(), |sum, [weight, p, q]| {
        let value = rounded(precise::cdf(p, q, x, LOWER), bits, rounding);
        let term = rounded(precise::mul(weight, &value), bits, rounding);
        rounded(precise::add(&sum, &term), bits, rounding)
    })
}

#[test]
fn both_recurrences_hold() {
    for_all_families(4, 25, |case, rng| {
        let [p, q, x, one] = &[case.0, case.1, case.2, 1.0].map(Number::from);
        let [p_next, q_next, sum, y] = &[
            precise::add(p, one),
            precise::add(q, one),
            precise::add(p, q),
            precise::sub(one, x),
        ]
        .map(exactly);
        let bits = rng.choose(&[53, 120, 250]);
        for (left, right) in [
            ([one, p_next, q_next], [[x, p, q_next], [y, p_next, q]]),
            ([sum, p, q], [[p, p_next, q], [q, p, q_next]]),
        ] {
            let bounds = |terms: &[[&Number; 3]]| {
                [Rounding::Down, Rounding::Up].map(|mode| bound_on_sum(terms, x, bits, mode))
            };
            let ([left_low, left_high], [right_low, right_high]) =
                (bounds(&[left]), bounds(&right));
            assert!(
                left_low <= right_high && right_low <= left_high,
                "{case:?} at {bits} bits"
            );
        }
    });
}

#[test]
fn the_quantile_brackets_its_probability() {
    for_all_families(5, 60, |(p, q, x), rng| {
        let (upper, log) = (rng.coin(), rng.coin());
        let form = LOWER.upper(upper).log(log);
        let prob = if rng.coin() {
            cdf((p, q, x), form)
        } else if log {
            -rng.decades(-20.0, 3.0)
        } else {
            rng.unit()
        };
        let context = format!("{p:e} {q:e} {prob:e} {form:?}");
        let [nearest, down, up, zero] =
            MODES.map(|mode| ibeta::quantile(p, q, prob, form.rounding(mode)).expect(&context));
        assert!(
            (up == down || up == down.next_up()) && zero == down,
            "{context}"
        );
        assert!(nearest == down || nearest == up, "{context}");
        let (less, more) = if upper { (up, down) } else { (down, up) };
        let at_most = cdf((p, q, less), form.rounding(Rounding::Up));
        let at_least = cdf((p, q, more), form.rounding(Rounding::Down));
        assert!(at_most <= prob && prob <= at_least, "{context}");
    });
}

#[test]
fn n_digits_agree_with_twice_as_many() {
    for_all_families(6, 40, |case, rng| {
        let [p, q, x] = &[case.0, case.1, case.2].map(Number::from);
        let function = rng.choose(&[precise::cdf, precise::cdf, precise::quantile]);
        let (upper, digits, mode) = (rng.coin(), rng.int(1, 80) as usize, rng.choose(&MODES));
        let text = |value: Value, digits, mode| {
            let text = value.rounding(mode).to_text(digits).unwrap();
            assert_ne!(text.status, Status::Undecided, "{case:?}");
            text.value
        };
        let value = || function(p, q, x, LOWER.upper(upper)).unwrap();
        // Rounding is monotone, so the bounds' roundings hold the value's; they nearly always agree.
        let through_bounds = [Rounding::Down, Rounding::Up].map(|side| {
            text(
                number(&text(value(), 2 * digits, side)).into(),
                digits,
                mode,
            )
        });
        let direct = text(value(), digits, mode);
        assert!(
            through_bounds.contains(&direct),
            "{case:?} {upper} {mode:?}: {direct}, {through_bounds:?}"
        );
    });
}
