//! The coarse logarithm (`docs/proofs/first-rung.md`, section 3).

use super::log::{
    ARGUMENT, ENTRY, REDUCTION_ERROR, REST, VALUE, any_exponent, any_mantissa, ln_of_one_plus,
};
use super::{Case, Claim, Pair, Real, Recorded, SIGNS, TABLE_ERROR, prove};
use crate::pairs::UNIT;
use crate::pairs::lanes::two_to;
use crate::pairs::log::{coarse, coarse_of_rest, reduce};
use crate::pairs::tables::{LN_2, LN_OF_RECIPROCAL};

/// The low part that a reduction leaves.
const LOW: f64 = ARGUMENT.spill * UNIT * 1.01;

/// The error of ln(1 + r) after a reduction, and the size of its low part.
const ERROR_OF_REST: f64 = 0.7 * two_to(-79);
const LOW_OF_REST: f64 = two_to(-30);

fn spill(value: Pair) -> Claim {
    (value.lo.0, value.hi.0.abs() * (VALUE.spill * UNIT))
}

#[test]
#[ignore = "needs Gappa"]
fn after_a_reduction() {
    prove("coarse-log-low", 2.0, ["any"], |_| {
        Case {
            equal: Some(false),
            ..Case::default()
        }
        .assume();
        let (m, _) = any_mantissa();
        let (_, rest, _) = reduce(m, 0.0, m);
        vec![(rest.lo.0, Real::of(LOW)), (rest.hi.0, Real::of(REST))]
    });
    prove("coarse-log-rest", 8.0, SIGNS, |sign| {
        let (r, lo) = (Real::scale(0.0, REST) * sign, Real::noise(LOW));
        let value = coarse_of_rest(Pair::new(Recorded(r), Recorded(lo)));
        vec![
            (
                value.exact() - ln_of_one_plus(r + lo),
                Real::of(ERROR_OF_REST),
            ),
            (value.lo.0, Real::of(LOW_OF_REST)),
            (value.hi.0, Real::of(1.001 * REST)),
        ]
    });
    let cases = [true, false].map(|is_zero| SIGNS.map(|sign| (is_zero, sign)));
    prove("coarse-log", 8.0, cases.concat(), |(is_zero, sign)| {
        let (e, entry) = match is_zero {
            true => (Real::of(0.0), Real::between(ENTRY[0], ENTRY[1]) * sign),
            false => (any_exponent() * sign, Real::between(-ENTRY[1], ENTRY[1])),
        };
        let row = Pair::led_by(entry, 1.0);
        // The code finds e + 1, and takes the 1 off.
        let found = if is_zero { Real::of(1.0) } else { e + 1.0 };
        Case {
            equal: Some(false),
            exponent: Some(found),
            row: Some([row.hi.0, row.lo.0]),
            // So that the reduction is recorded twice as the same nodes.
            nearest_multiple: Some(Real::between(0.5, 2.0)),
            ..Case::default()
        }
        .assume();
        let (m, _) = any_mantissa();
        let (value, error) = coarse(m, 0.0, m);
        let of_rest = coarse_of_rest(reduce(m, 0.0, m).1);
        if !is_zero {
            (Recorded(found) - 1.0).0.cut(e);
        }
        let (hi, lo) = (
            Real::between(-1.001 * REST, 1.001 * REST),
            Real::noise(LOW_OF_REST),
        );
        of_rest.cut(Pair::new(Recorded(hi), Recorded(lo)));
        let off = Real::noise(ERROR_OF_REST + 1.002 * REDUCTION_ERROR);
        let base = e * Pair::constant(LN_2).exact().roughly(TABLE_ERROR)
            + row.exact().roughly(TABLE_ERROR);
        vec![
            (
                value.exact() - (base + hi + lo + off),
                error.0 + value.hi.0.abs() * VALUE.error,
            ),
            spill(value),
        ]
    });
}

#[test]
#[ignore = "needs Gappa"]
fn near_one() {
    prove("coarse-log-near-one", 8.0, SIGNS, |sign| {
        Case {
            equal: Some(true),
            exponent: Some(Real::of(1.0)),
            row: Some(LN_OF_RECIPROCAL[0].map(Real::of)),
            ..Case::default()
        }
        .assume();
        let r = Real::scale(0.0, REST) * sign;
        let (excess, _) = ARGUMENT.led_by(r);
        let (value, error) = coarse(excess, 0.0, excess);
        let truth = ln_of_one_plus(excess.exact()) + r * Real::noise(1.01 * ARGUMENT.error);
        vec![
            (
                value.exact() - truth,
                error.0 + value.hi.0.abs() * VALUE.error,
            ),
            spill(value),
        ]
    });
}
