//! The audit of the beta function's first rung, family by family.

mod families;
mod piecewise_taylor;

use std::convert::identity;

use super::{Cdf, Quantile};
use crate::function::audit::{Findings, audit, check_noticed};
use crate::pairs::bound::Bound;
use crate::pairs::lanes::Path;
use crate::testing::audit_count;
use crate::testing::families::{Family, tails};

type Audit = fn(Family, usize, u64) -> Findings;

fn of_cdf(family: Family, count: usize, seed: u64) -> Findings {
    audit::<Cdf, 3>(count, seed, identity, &|_, rng| family(rng).into())
}

fn of_quantile(family: Family, count: usize, seed: u64) -> Findings {
    audit::<Quantile, 3>(count, seed, identity, &|options, rng| {
        families::for_quantile(family, options, rng)
    })
}

/// `least_share` gives the share of a family's arguments that must be decided.
fn audit_every_family(audit: Audit, count: usize, least_share: impl Fn(&str) -> f64) {
    // The truth takes ten times as long to find for these.
    let weight = |name| {
        if ["huge", "narrow"].contains(&name) {
            1
        } else {
            10
        }
    };
    let share = count.div_ceil(families::all().map(|(name, _)| weight(name)).sum());
    for (seed, (name, family)) in (1..).zip(families::all()) {
        audit(family, share * weight(name), seed).check(name, least_share(name));
    }
}

fn if_benchmarked(share: f64) -> impl Fn(&str) -> f64 {
    const BENCHMARKED: [&str; 6] = [
        "everyday",
        "statistics",
        "small",
        "large",
        "skewed",
        "tails",
    ];
    move |name| {
        if BENCHMARKED.contains(&name) {
            share
        } else {
            0.2
        }
    }
}

#[test]
fn audit_of_the_cdf() {
    let count = audit_count(80_000);
    let in_runs = count / 5;
    audit_every_family(of_cdf, count - in_runs, if_benchmarked(0.99));
    // In a run, a share is that of the polynomials.
    audit_every_family(piecewise_taylor::of_runs, in_runs, |name| {
        if name == "everyday" { 0.5 } else { 0.0 }
    });
}

#[test]
fn audit_of_the_quantile() {
    audit_every_family(of_quantile, audit_count(200_000) / 20, if_benchmarked(0.9));
}

#[test]
fn audit_fails_when_any_bound_is_shrunk() {
    let cases: [(_, Audit, Family); 5] = [
        (Bound::Fraction, of_cdf, families::moderate),
        (Bound::Uniform, of_cdf, families::uniform_edge),
        (Bound::SmallShape, of_cdf, families::small_shape_edge),
        (Bound::Root, of_quantile, families::moderate),
        (Bound::Narrow, of_quantile, families::narrow),
    ];
    for (bound, audit, family) in cases {
        check_noticed(bound, || audit(family, 1000, 7));
    }
    if Path::some_group_is_a_register() {
        check_noticed(Bound::CoarseFront, || of_cdf(tails, 1000, 7));
    }
}
