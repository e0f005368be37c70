//! The audit of the beta function's first rung, family by family.

mod families;
mod piecewise_taylor;

use std::convert::identity;

use super::{Cdf, Quantile};
use crate::function::audit::{Findings, audit, check_noticed};
use crate::pairs::bound::Bound;
use crate::testing::audit_count;
use crate::testing::families::Family;

type Audit = fn(Family, usize, u64) -> Findings;

fn of_cdf(family: Family, count: usize, seed: u64) -> Findings {
    audit::<Cdf, 3>(count, seed, identity, &|_, rng| family(rng).into())
}

fn of_quantile(family: Family, count: usize, seed: u64) -> Findings {
    audit::<Quantile, 3>(count, seed, identity, &|options, rng| {
        families::for_quantile(family, options, rng)
    })
}

fn audit_every_family(audit: Audit, count: usize, least_share: f64) {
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
        let benchmarked = [
            "everyday",
            "statistics",
            "small",
            "large",
            "skewed",
            "tails",
        ]
        .contains(&name);
        audit(family, share * weight(name), seed)
            .check(name, if benchmarked { least_share } else { 0.2 });
    }
}

#[test]
fn audit_of_the_cdf() {
    audit_every_family(of_cdf, audit_count(60_000), 0.99);
}

#[test]
fn audit_of_the_quantile() {
    audit_every_family(of_quantile, audit_count(200_000) / 20, 0.9);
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
}
