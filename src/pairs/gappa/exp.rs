//! The exponential (`docs/proofs/first-rung.md`, section 2).

use super::{Case, Pair, Real, Recorded, SIGNS, TABLE_ERROR, nearest_multiple, prove};
use crate::pairs::exp::{EXP_ERROR, Exp, reduced};
use crate::pairs::lanes::two_to;
use crate::pairs::tables::{LN_2, ROOTS_OF_TWO};
use crate::pairs::{ROUNDOFF, UNIT};

/// What the reduction leaves, and its error.
const REST: f64 = 0.001354;
const REDUCTION_ERROR: f64 = two_to(-92);

/// Below this, t is less than half a step.
const FIRST_STEP: f64 = two_to(-10);

const ROOM: f64 = 16.0 * ROUNDOFF;

/// That of t, in units of u.
const SPILL: f64 = 1.0;

/// exp r - 1 for |r| < 2^-9, by Taylor's series and Lagrange's remainder.
fn growth(r: Real) -> Real {
    let inverse_factorial = |n: u64| Real::rational(1, (1..=n).product::<u64>());
    let last = inverse_factorial(8).roughly(1.0 / 256.0);
    r * r.series((1..8).map(inverse_factorial).chain([last]))
}

#[test]
#[ignore = "needs Gappa"]
fn reduction() {
    let ranges = [[FIRST_STEP, 4096.0], [-4096.0, -FIRST_STEP]];
    prove("exp-reduction", 8.0, ranges, |[least, most]| {
        let t = Pair::led_by(Real::between(least, most).known_double(), SPILL);
        Exp::new(t);
        let count = nearest_multiple();
        let parts = reduced(t, count);
        parts.hi.prove_exact().prove_multiple(-62);
        let ln_2 = Pair::constant(LN_2).exact().roughly(TABLE_ERROR);
        let truth = t.exact() - count.0 * ln_2 * (1.0 / ROOTS_OF_TWO.len() as f64);
        let rest = parts.tidy();
        vec![
            (rest.exact() - truth, Real::of(REDUCTION_ERROR)),
            (rest.hi.0, Real::of(REST)),
        ]
    });
}

/// The exponential after a reduction, with this entry of the table, and its true value.
fn after_reduction(root: Real, sign: f64) -> (Exp<Recorded>, Real) {
    let row = Pair::led_by(root, 1.0);
    Case {
        row: Some([row.hi.0, row.lo.0]),
        ..Case::default()
    }
    .assume();
    let t = Pair::led_by(Real::between(-4096.0, 4096.0), SPILL);
    let exp = Exp::new(t);
    let rest = Pair::led_by(Real::scale(0.0, REST) * sign, 1.0);
    let truth = row.exact().roughly(TABLE_ERROR) * (growth(rest.exact()) + 1.0);
    reduced(t, nearest_multiple()).tidy().cut(rest);
    (exp, truth.roughly(1.001 * REDUCTION_ERROR))
}

#[test]
#[ignore = "needs Gappa"]
fn mantissa() {
    prove("exp", 4.0, SIGNS, |sign| {
        let root = Real::any_scale();
        let (exp, truth) = after_reduction(root, sign);
        let value = exp.mantissa();
        // The rest is room for what section 7 leaves to this bound.
        let bound = EXP_ERROR - ROOM;
        vec![
            (value.exact() - truth, value.hi.0 * bound),
            (value.lo.0, value.hi.0 * (2.1 * UNIT)),
        ]
    });
}

/// The power of two is part of the table's entry here, which is then at least a step from 1.
#[test]
#[ignore = "needs Gappa"]
fn minus_one_after_a_reduction() {
    let cases = [false, true].map(|above| SIGNS.map(|sign| (above, sign)));
    prove("expm1", 4.0, cases.concat(), |(above, sign)| {
        let share = Real::scale(0.0, 0.9973);
        let (exp, truth) = after_reduction(if above { share.inverse() } else { share }, sign);
        let (value, error) = exp.minus_one();
        vec![(value.exact() - (truth + -1.0), error.0)]
    });
}

/// With no step, t is its own rest, and the error is relative however small t is.
#[test]
#[ignore = "needs Gappa"]
fn minus_one_near_zero() {
    prove("expm1-near-zero", 4.0, SIGNS, |sign| {
        Case {
            row: Some(ROOTS_OF_TWO[0].map(Real::of)),
            nearest_multiple: Some(Real::of(0.0)),
            ..Case::default()
        }
        .assume();
        let t = Pair::led_by(Real::scale(0.0, REST) * sign, SPILL);
        let (value, error) = Exp::new(t).minus_one();
        vec![(value.exact() - growth(t.exact()), error.0)]
    });
}
