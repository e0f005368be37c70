//! The audit of the ball rungs: each sum against another method, or itself at twice the precision.

use std::f64::consts::LN_2;

use super::central::{Central, Terms};
use super::mixture::Mixture;
use super::opposite_signs::Integral;
use super::quantities::ln_combined;
use crate::Options;
use crate::arith::bound::{in_full, withholding};
use crate::arith::constants::ln2;
use crate::arith::{Ball, Exact, Mag};
use crate::distributions::shapes::CdfDp;
use crate::function::audit::quantity;
use crate::ladder::absolute::within;
use crate::testing::{Rng, audit_count};

const TERMS: [Terms; 3] = [Terms::LowerTails, Terms::UpperTails, Terms::FrontFactors];

/// A ball that should be within `2^-bits`, and a far narrower one around the same number.
type Pair = fn(&mut Rng, u32) -> (Ball, Ball);

fn any_mixture(rng: &mut Rng, mean: f64) -> Mixture {
    let (a, b) = (rng.decades(-3.0, 4.0), rng.decades(-3.0, 4.0));
    let spread = rng.choose(&[0.1, 1.0, 3.0]) / mean.max(1.0).sqrt().sqrt();
    let z = (a + mean) * (rng.normal() * spread).exp();
    let b = (rng.int(0, 3) > 0).then(|| Exact::from_f64(b));
    let mixture = Mixture::new(
        Central {
            a: Exact::from_f64(a),
            b,
            z: Exact::from_f64(z),
        },
        Exact::from_f64(mean),
    );
    if rng.coin() {
        mixture.of_halves()
    } else {
        mixture
    }
}

/// A window that is too short for these bits, so that what it leaves out shows.
fn short_recurrence(rng: &mut Rng, bits: u32) -> (Ball, Ball) {
    let mean = rng.decades(-2.0, 3.0);
    let (mixture, terms) = (any_mixture(rng, mean), rng.choose(&TERMS));
    let found = mixture.by_recurrence(
        terms,
        mixture.peak(terms).to_f64(),
        f64::from(bits) * LN_2,
        bits + 12,
    );
    (found, in_full(|| mixture.ln_sum(terms, 2 * bits + 40)))
}

/// The same for a spacing that is too wide.
fn coarse_trapezoids(rng: &mut Rng, bits: u32) -> (Ball, Ball) {
    let mean = rng.decades(4.0, 4.7);
    let (mixture, terms) = (any_mixture(rng, mean), rng.choose(&TERMS));
    let (peak, nats) = (mixture.peak(terms), f64::from(bits) * LN_2);
    let truth =
        in_full(|| mixture.by_recurrence(terms, peak.to_f64(), 3.0 * nats + 60.0, 3 * bits + 60));
    (mixture.by_trapezoids(terms, &peak, nats, bits + 2), truth)
}

fn opposite_signs(rng: &mut Rng, bits: u32) -> (Ball, Ball) {
    let [b, mu, t] = [
        rng.decades(-2.0, 4.0),
        rng.decades(-1.0, 1.0),
        rng.decades(-2.0, 1.0),
    ]
    .map(Exact::from_f64);
    let terms = rng.choose(&TERMS[1..]);
    let integral = Integral::new(&b, &mu, &t, terms == Terms::UpperTails);
    let fine = 2 * bits + 40 + integral.cancellation() as u32;
    let [z, mean] = [&t, &mu].map(|value| value.mul(value).mul_2exp(-1));
    let even = Mixture::new(
        Central {
            a: Exact::HALF,
            b: Some(b),
            z,
        },
        mean,
    );
    let [even, odd] =
        [&even, &even.of_halves()].map(|mixture| in_full(|| mixture.ln_sum(terms, fine)));
    (
        integral.ln(bits),
        ln_combined(&even, &odd, true, fine).sub(&ln2(fine), fine),
    )
}

fn derivative(rng: &mut Rng, bits: u32) -> (Ball, Ball) {
    let case = [rng.decades(-1.0, 2.0), rng.decades(-1.0, 2.0), rng.unit()];
    let derivative = || quantity::<CdfDp, 3>(case, Options::new());
    (
        within(&mut *derivative(), bits),
        in_full(|| within(&mut *derivative(), 2 * bits + 60)),
    )
}

/// How many of the balls miss the truth.
fn misses(pair: Pair, count: usize) -> usize {
    let mut rng = Rng::new(12);
    let is_missed = |index: &usize| {
        let bits = rng.int(12, 60) as u32;
        let (found, truth) = pair(&mut rng, bits);
        assert!(
            found.rad() < Mag::pow2(10 - i64::from(bits)),
            "case {index}: {found:?} for {bits} bits"
        );
        assert!(
            truth.rad() < Mag::pow2(-20 - i64::from(bits)),
            "case {index}: the truth is {truth:?}"
        );
        !found.sub(&truth, 1000).contains_zero()
    };
    (0..count).filter(is_missed).count()
}

#[test]
fn audit_of_the_sums_and_the_difference_quotient() {
    let count = audit_count(80_000) / 1000;
    for (pair, weight) in [
        (short_recurrence as Pair, 5),
        (coarse_trapezoids, 1),
        (opposite_signs, 1),
        (derivative, 5),
    ] {
        assert_eq!(misses(pair, weight * count), 0);
    }
}

#[test]
fn audit_fails_when_a_bound_is_withheld() {
    let methods = [
        ("mixture", short_recurrence as Pair),
        ("trapezoids", coarse_trapezoids),
        ("difference quotient", derivative),
    ];
    for (method, pair) in methods {
        assert!(
            withholding(Some(method), || misses(pair, 60)) > 0,
            "{method}"
        );
    }
}
