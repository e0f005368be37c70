//! The word fraction against the power series, or else against the floating-point fraction.

use super::{Words, ratio, ratio_keeping};
use crate::arith::audit::{assert_narrow, audit, finer, misses, precision};
use crate::arith::bound::in_full;
use crate::arith::{Ball, Exact};
use crate::beta::ball_rungs::arguments::{Arguments, Point};
use crate::beta::ball_rungs::audit::cases::Case;
use crate::beta::ball_rungs::audit::{floating_point_ratio, reference};
use crate::testing::{Rng, families};

fn true_ratio(args: Arguments, bits: u32) -> Ball {
    let value = in_full(|| {
        reference::series(args, finer(bits))
            .unwrap_or_else(|| floating_point_ratio(args, finer(bits)))
    });
    assert_narrow(&value, bits + 128, &args);
    value
}

/// Doubles, or the fractions of a few digits beside them, and now and then a whole `q`.
fn short_case(rng: &mut Rng, (p, q, x): (f64, f64, f64)) -> Case {
    let mut draw = |value: f64| match (rng.int(0, 3), rng.choose(&[7, 1000, 1 << 20])) {
        (0, parts) if value < 1e9 => {
            Exact::from_i64((value * parts as f64) as i64 + 1).div(&Exact::from_i64(parts + 1))
        }
        _ => Exact::from_f64(value),
    };
    let (p, mut q, point) = (draw(p), draw(q), Point::new(draw(x)));
    if rng.int(0, 2) == 0 {
        q = q.floor().add(&Exact::ONE);
    }
    Case { p, q, point }
}

#[test]
fn audit_of_the_word_fraction() {
    let methods = ["word cuts", "word doubles", "word truncation"];
    audit(300, &methods, |rng| {
        let (_, any) = rng.choose(&families::ALL);
        let family = rng.choose(&[families::everyday, any]);
        // Below some 45 bits no step is cut, and the error of the doubles stands alone.
        let choices = [
            rng.int(8, 64) as u32,
            precision(rng, 1.2),
            precision(rng, 1.2),
        ];
        let (doubles, bits) = (family(rng), rng.choose(&choices));
        let case = short_case(rng, doubles);
        let args = case.near_args();
        let value = Words::new(args).and_then(|words| ratio(&words, bits));
        value.is_some_and(|value| {
            assert_narrow(&value, bits, &case);
            misses(&value, &true_ratio(args, bits))
        })
    });
}

#[test]
fn audit_of_transfers_that_keep_few_limbs() {
    audit(100, &["word transfers"], |rng| {
        let (p, q) = (rng.decades(-1.0, 1.0), rng.decades(1.0, 2.0));
        let x = rng.uniform(0.4, 0.7);
        let (case, bits) = (short_case(rng, (p, q, x)), precision(rng, 0.8));
        let words = Words::new(case.args()).expect("the arguments are short");
        ratio_keeping(&words, bits, precision(rng, 0.8))
            .is_some_and(|value| misses(&value, &true_ratio(case.args(), bits)))
    });
}

/// A fraction that declined would cost only time, so no other test would notice.
#[test]
fn short_arguments_are_taken_in_every_width_of_coefficient() {
    let (rng, mut widths) = (&mut Rng::new(1), Vec::new());
    for _ in 0..60 {
        let (p, q) = (rng.decades(-2.0, 2.0), rng.decades(-2.0, 2.0));
        let x = rng.uniform(0.05, 0.95);
        let (case, bits) = (short_case(rng, (p, q, x)), precision(rng, 1.0));
        let words = Words::new(case.args()).expect("the arguments are short");
        if let Some(at) = words.coefficients(0).and_then(|at| at.aligned(100)) {
            assert!(ratio(&words, bits).is_some(), "{bits} bits for {case:?}");
            widths.push(at.are_single_words());
        }
    }
    for width in [[true, true], [false, true], [false, false]] {
        assert!(widths.contains(&width), "no case of {width:?}");
    }
}
