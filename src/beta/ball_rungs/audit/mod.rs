//! Audits of every bound of docs/proofs/beta.md. This file has those of the ratio and the front.
//!
//! Each ball must meet a far narrower one, got by another method where there is one, and must hold
//! nearly all the bits asked of it. [`audit`] then withholds each named bound and expects a failure.

pub(super) mod cases;
mod exact;
mod expansions;
mod quantities;
pub(super) mod reference;

use std::collections::BTreeSet;

use super::arguments::Arguments;
use super::choice::{self, Need, Sketch};
use super::front_factor::Fronts;
use super::tail;
use super::word_fraction::{self, Words};
use super::{fixed_point_fraction, floating_point_fraction, ratio, taylor_continuation};
use crate::arith::audit::{LOST_BITS, assert_narrow, audit, finer, misses, precision};
use crate::arith::bound::in_full;
use crate::arith::{Ball, Exact, Mag};
use crate::testing::{Rng, families};
use cases::Case;

pub(super) fn floating_point_ratio(args: Arguments, bits: u32) -> Ball {
    let [above, below] = floating_point_fraction::ratio(args, args.balls(bits).terms(), bits);
    above.div(&below, bits + 64)
}

/// The ratio from the series, or else from the floating-point fraction.
fn true_ratio(args: Arguments, prec: u32) -> Ball {
    let value = in_full(|| {
        reference::series(args, finer(prec))
            .unwrap_or_else(|| ratio_by_any_method(args, finer(prec).max(640)))
    });
    assert_narrow(&value, prec + 128, &args);
    value
}

fn ratio_by_any_method(args: Arguments, bits: u32) -> Ball {
    let tails = [true, false];
    tail::evaluate(args, &mut Fronts::default(), Need { bits, tails }).lower_ratio()
}

fn ratio_fails(args: Arguments, value: &Ball, prec: u32) -> bool {
    assert_narrow(value, prec, &args);
    misses(value, &true_ratio(args, prec))
}

#[test]
fn audit_of_the_fixed_point_fraction() {
    audit(
        600,
        &["fixed-point rounding", "fixed-point truncation"],
        |rng| {
            let (case, bits) = (
                Case::any(rng),
                rng.int(32, fixed_point_fraction::MOST_BITS.into()) as u32,
            );
            let args = case.near_args();
            fixed_point_fraction::ratio(args.balls(bits).terms(), bits).is_some_and(
                |[above, below]| ratio_fails(args, &above.div(&below, bits + 128), bits),
            )
        },
    );
}

#[test]
fn audit_of_the_floating_point_fraction() {
    audit(150, &["floating-point truncation"], |rng| {
        let family = rng.choose(&[families::everyday, families::statistics, families::ties]);
        let (case, bits) = (Case::of(rng, family), precision(rng, 1.4));
        let args = case.near_args();
        // The library turns to the other tail before the fraction is this slow.
        args.balls(8).y.to_f64() > 0.01
            && ratio_fails(args, &floating_point_ratio(args, bits), bits)
    });
}

#[test]
fn audit_of_transfers_past_the_mean() {
    audit(150, &[], |rng| {
        let (p, q) = (rng.decades(-3.0, 2.0), rng.decades(0.0, 3.0));
        let x = rng.uniform(p / (p + q), 1.0).min(0.9);
        let [mut p, q, x] = [p, q, x].map(Exact::from_f64);
        // A long shape is past the word fraction, and has its transfers made in balls.
        if rng.coin() {
            p = p.add(&p.mul_2exp(-200));
        }
        let (point, bits) = (super::arguments::Point::new(x), precision(rng, 1.2));
        let args = point.args(&p, &q);
        ratio_fails(args, &ratio::ratio(args, &args.balls(bits), bits), bits)
    });
}

#[test]
fn audit_of_the_first_term() {
    audit(100, &["first term"], |rng| {
        let (mut case, bits) = (Case::of(rng, families::everyday), precision(rng, 1.2));
        case.point.high = false;
        case.point.lesser = case
            .point
            .lesser
            .mul_2exp(-i64::from(bits) - rng.int(0, 20));
        let args = case.args();
        ratio_fails(args, &ratio::ratio(args, &args.balls(bits), bits), bits)
    });
}

#[test]
fn audit_of_a_peeled_term() {
    audit(40, &[], |rng| {
        let (mut case, bits) = (Case::of(rng, families::everyday), rng.int(530, 1500) as u32);
        let shift = -rng.int((bits / 4 + 8).into(), (2 * bits).into());
        (case.p, case.q) = (case.p.mul_2exp(shift), case.q.mul_2exp(shift));
        let args = case.args().mirrored_if(case.point.high);
        ratio_fails(args, &ratio::ratio(args, &args.balls(bits), bits), bits)
    });
}

#[test]
fn audit_of_a_tiny_shape() {
    audit(100, &["tiny shape"], |rng| {
        let (mut case, bits) = (Case::of(rng, families::everyday), precision(rng, 1.1));
        case.q = case.q.mul_2exp(-i64::from(bits) - rng.int(110, 400));
        let args = case.args();
        ratio_fails(args, &ratio_by_any_method(args, bits), bits)
    });
}

#[test]
fn audit_of_the_taylor_continuation() {
    audit(100, &["Taylor continuation"], |rng| {
        let bits = precision(rng, 1.0);
        // At this size the fraction still gets to the mean, and so can check the Taylor continuation.
        let case = Case::of(rng, |rng| {
            let (p, q) = (rng.decades(4.7, 5.5), rng.decades(4.7, 7.0));
            (p, q, (p + rng.normal() * p.sqrt()) / (p + q))
        });
        let args = case.near_args();
        taylor_continuation::step(&args.balls(bits), bits).is_some_and(|h| {
            let value = taylor_continuation::ratio(args, &h, bits);
            let reference = in_full(|| floating_point_ratio(args, finer(bits)));
            assert_narrow(&value, bits, &case);
            assert_narrow(&reference, bits + 128, &case);
            misses(&value, &reference)
        })
    });
}

fn front_fails(args: Arguments, bits: u32) -> bool {
    let mut fronts = Fronts::default();
    let ln_front = fronts.at(args, bits).ln(bits + 128);
    let ln_beta = fronts.reciprocal_beta(args, bits).ln(bits + 128).neg();
    let radius = ln_front.rad().max(ln_beta.rad());
    assert!(
        radius < Mag::pow2(LOST_BITS - i64::from(bits)),
        "{bits} bits for {args:?}"
    );
    misses(&ln_front, &reference::ln_front(args, finer(bits)))
        || misses(&ln_beta, &reference::ln_beta(args, finer(bits)))
}

#[test]
fn audit_of_the_front_factor() {
    audit(300, &["rounding"], |rng| {
        front_fails(Case::any(rng).args(), precision(rng, 1.3))
    });
}

#[test]
fn audit_of_the_front_factor_for_a_tiny_product() {
    audit(100, &["tiny product"], |rng| {
        let (mut case, bits) = (Case::of(rng, families::everyday), precision(rng, 1.0));
        let shift = rng.int(0, bits.into());
        case.p = case.p.mul_2exp(-shift);
        case.q = case.q.mul_2exp(shift - i64::from(bits) - rng.int(0, 30));
        front_fails(case.args(), bits)
    });
}

/// The audit of whole tails draws from [`Case::any`], which must therefore lead down every road.
#[test]
fn the_cases_reach_every_method() {
    let mut reached = BTreeSet::new();
    for seed in 0..quantities::TAILS as u64 {
        let rng = &mut Rng::new(seed);
        let (case, bits) = (Case::any(rng), precision(rng, 1.2));
        let tails = [true; 2];
        let sketch = Sketch::new(&case.args().balls(bits), Need { bits, tails });
        let method = sketch.one_tail();
        let args = case.args().mirrored_if(method.upper);
        let at = args.balls(method.bits);
        let words = Words::new(args);
        reached.insert(
            if words.is_some_and(|words| choice::words_favour_both(words.doubles, bits)) {
                "both ratios in words"
            } else if words.is_none() && sketch.favours_both() {
                "both ratios"
            } else if method.continued && taylor_continuation::step(&at, method.bits).is_some() {
                "Taylor continuation"
            } else if words
                .and_then(|words| word_fraction::ratio(&words, method.bits))
                .is_some()
            {
                "word fraction"
            } else if at.lambda.to_f64() < -2.0 {
                "transfers"
            } else if at.lambda.is_negative() {
                "far tail"
            } else if fixed_point_fraction::ratio(at.terms(), method.bits).is_some() {
                "fixed-point fraction"
            } else {
                "floating-point fraction"
            },
        );
    }
    assert_eq!(reached.len(), 8, "only {reached:?}");
}
