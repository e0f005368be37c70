//! The logarithm (`docs/proofs/first-rung.md`, section 2).

use super::{Accuracy, Case, Pair, Real, Recorded, SIGNS, TABLE_ERROR, nearest_multiple, prove};
use crate::pairs::lanes::{Lanes, two_to};
use crate::pairs::log::Log;
use crate::pairs::tables::{LN_2, LN_OF_RECIPROCAL};
use crate::pairs::{ROUNDOFF, UNIT};

/// How near the argument must be to its true value. So must the excess, where that is used.
pub(crate) const ARGUMENT: Accuracy = Accuracy {
    error: two_to(-96),
    spill: 512.0,
};

/// The relative error that [`Log::error`] leaves out, and the spill, of the logarithm.
pub(crate) const VALUE: Accuracy = Accuracy {
    error: ROUNDOFF / 8.0,
    spill: 16.0,
};

/// What the reduction leaves, and its error.
pub(super) const REST: f64 = 0.001382;
pub(super) const REDUCTION_ERROR: f64 = two_to(-94);

/// The size and the spill of ln(1 + r).
const OF_REST: f64 = REST * 1.001;
const SPILL_OF_REST: f64 = 2.1;

/// The relative error that a reduced logarithm leaves to the sums that follow.
const ROOM: f64 = ROUNDOFF / 32.0;

/// |ln c| is at least the first for c ≠ 1, and at most the second.
pub(super) const ENTRY: [f64; 2] = [0.00195, 0.35];

/// ln(1 + r) for |r| < 2^-9, by Taylor's series and Lagrange's remainder.
pub(super) fn ln_of_one_plus(r: Real) -> Real {
    let coefficient = |n: i32| Real::rational(if n % 2 == 1 { 1 } else { -1 }, n);
    r * r.series(
        (1..10)
            .map(coefficient)
            .chain([coefficient(10).roughly(0.02)]),
    )
}

pub(super) fn any_mantissa() -> (Pair, Real) {
    ARGUMENT.led_by(Real::between(0.707, 1.415).known_double())
}

#[test]
#[ignore = "needs Gappa"]
fn reduction() {
    prove("log-reduction", 4.0, ["any"], |_| {
        Case {
            equal: Some(false),
            ..Case::default()
        }
        .assume();
        let (m, truth) = any_mantissa();
        let rest = Log::new(m, 0.0, m).rest;
        let c = nearest_multiple();
        let leading = m.hi.mul_add(c, Recorded::splat(-1.0));
        leading.prove_exact().prove_multiple(-62);
        vec![
            (
                rest.exact() - (truth * c.0 + -1.0),
                Real::of(REDUCTION_ERROR),
            ),
            (rest.hi.0, Real::of(REST)),
        ]
    });
}

/// The logarithm after a reduction by e and c, given -ln c, and the true value of e ln 2 - ln c.
fn after_reduction(e: Real, entry: Real) -> (Log<Recorded>, Real) {
    let row = Pair::led_by(entry, 1.0);
    // The code finds e + 1, and takes the 1 off.
    let found = if e == Real::of(0.0) {
        Real::of(1.0)
    } else {
        e + 1.0
    };
    Case {
        equal: Some(false),
        exponent: Some(found),
        row: Some([row.hi.0, row.lo.0]),
        ..Case::default()
    }
    .assume();
    let (m, _) = any_mantissa();
    let log = Log::new(m, 0.0, m);
    if e != Real::of(0.0) {
        // A difference of small integers is exact.
        (Recorded(found) - 1.0).0.cut(e);
    }
    let ln_2 = Pair::constant(LN_2).exact().roughly(TABLE_ERROR);
    (log, e * ln_2 + row.exact().roughly(TABLE_ERROR))
}

pub(super) fn any_exponent() -> Real {
    Real::scale(0.0, 1.0).inverse()
}

fn any_entry() -> Real {
    Real::between(-ENTRY[1], ENTRY[1])
}

#[test]
#[ignore = "needs Gappa"]
fn far_from_one() {
    let cases = [0.0, 1.0, -1.0].map(|of_e| SIGNS.map(|sign| (of_e, sign)));
    prove("log", 4.0, cases.concat(), |(sign_of_e, sign)| {
        let e = any_exponent() * sign_of_e;
        let (log, base) = after_reduction(e, any_entry());
        let value = log.value();
        let rest = Pair::led_by(Real::scale(0.0, REST) * sign, 1.0);
        log.rest.cut(rest);
        let moved = Real::noise(1.002 * REDUCTION_ERROR);
        let truth = base + ln_of_one_plus(rest.exact()) + moved;
        vec![(value.exact() - truth, log.error.0 - value.hi.0.abs() * ROOM)]
    });
}

/// The sum with ln(1 + r) cancels little, since that is at most 0.71 of -ln c.
#[test]
#[ignore = "needs Gappa"]
fn spill_far_from_one() {
    let cases = [true, false].map(|is_zero| SIGNS.map(|sign| (is_zero, sign)));
    prove("log-spill", 4.0, cases.concat(), |(is_zero, sign)| {
        let (e, entry, of_rest) = if is_zero {
            let size = Real::scale(ENTRY[0], ENTRY[1]);
            let share = OF_REST / ENTRY[0];
            (
                Real::of(0.0),
                size * sign,
                size * Real::between(-share, share),
            )
        } else {
            let e = any_exponent() * sign;
            (e, any_entry(), Real::between(-OF_REST, OF_REST))
        };
        let (log, _) = after_reduction(e, entry);
        let value = log.value();
        log.of_rest().cut(Pair::led_by(of_rest, SPILL_OF_REST));
        vec![(value.lo.0, value.hi.0.abs() * (VALUE.spill * UNIT))]
    });
}

/// The logarithm with no reduction, and its excess with the true value of that.
fn unreduced(sign: f64) -> (Log<Recorded>, Pair, Real) {
    Case {
        equal: Some(true),
        exponent: Some(Real::of(1.0)),
        row: Some(LN_OF_RECIPROCAL[0].map(Real::of)),
        ..Case::default()
    }
    .assume();
    let (excess, truth) = ARGUMENT.led_by(Real::scale(0.0, REST) * sign);
    (Log::of_one_plus(excess), excess, truth)
}

/// Here the errors are relative, however small the excess is.
#[test]
#[ignore = "needs Gappa"]
fn near_one() {
    let tidied = |log: &Log<Recorded>, sign| {
        let rest = Pair::led_by(Real::scale(0.0, REST) * sign, 1.0);
        log.rest.cut(rest);
        rest.exact()
    };
    prove("log-excess", 2.0, SIGNS, |sign| {
        let (log, excess, truth) = unreduced(sign);
        let size = log.rest.hi.0.abs();
        vec![
            (log.rest.exact() - truth, size * (1.002 * ARGUMENT.error)),
            (log.rest.exact() - excess.exact(), Real::of(0.0)),
        ]
    });
    prove("log-near-one", 16.0, SIGNS, |sign| {
        let (log, ..) = unreduced(sign);
        let (value, r) = (log.value(), tidied(&log, sign));
        let truth = ln_of_one_plus(r) + r * Real::noise(1.01 * ARGUMENT.error);
        let bound = log.error.0 + value.hi.0.abs() * VALUE.error;
        vec![(value.exact() - truth, bound)]
    });
    prove("log-shortfall", 4.0, SIGNS, |sign| {
        let (log, excess, _) = unreduced(sign);
        let (shortfall, r) = (log.shortfall(excess), tidied(&log, sign));
        vec![(shortfall.exact() - (r - ln_of_one_plus(r)), log.error.0)]
    });
    prove("log-of-rest", 2.0, SIGNS, |sign| {
        let (log, ..) = unreduced(sign);
        let (value, r) = (log.of_rest(), tidied(&log, sign));
        vec![
            (value.lo.0, value.hi.0.abs() * (SPILL_OF_REST * UNIT)),
            (value.hi.0, r.abs() * (OF_REST / REST)),
        ]
    });
}
