//! Gappa's proofs of the front factor's bounds (`docs/proofs/machine-checked.md`).

use super::{Shape, tabulated_front};
use crate::beta::first_rung::point::Point;
use crate::pairs::enclosure::Enclosure;
use crate::pairs::gappa::log::{ARGUMENT, VALUE};
use crate::pairs::gappa::stirling::{INVERSE, REMAINDER, SHIFTED, WEIGHT};
use crate::pairs::gappa::{Accuracy, Case, Pair, Real, Recorded, TABLE_ERROR, prove};
use crate::pairs::half_integers::ln_gamma;
use crate::pairs::lanes::{Lanes, Machine, two_to};
use crate::pairs::log::{LIFT, Log};
use crate::pairs::stirling::{SHIFT, Shifted};
use crate::pairs::tables::LN_SQRT_2PI;
use crate::pairs::{Dd, ROUNDOFF, UNIT};

/// x, y and lambda.
pub(super) const POINT: Accuracy = Accuracy {
    error: two_to(-100),
    spill: 1.001,
};

/// What a shape's own errors leave of its bound.
const RESERVE: f64 = 8.0 * ROUNDOFF;

/// What the front factor leaves of that to the products that follow.
const ROOM: f64 = 2.0 * ROUNDOFF;

/// The spills of a shape's exponent and factor, in units of u.
const SPILLS: [f64; 2] = [8.0, 280.0];

/// The error of an excess, times a', where |lambda| is at most 16 and the sum may cancel.
pub(super) const EXCESS_ERROR: f64 = two_to(-93);

fn any_double() -> Recorded {
    Recorded(Real::any_scale())
}

fn any_pair() -> Pair {
    POINT.pair(Real::any_scale())
}

pub(super) fn any_point() -> Point<Recorded> {
    Point {
        a: any_double(),
        b: any_double(),
        x: any_pair(),
        y: any_pair(),
        lambda: any_pair(),
        lambda_error: any_double(),
    }
}

#[test]
#[ignore = "needs Gappa"]
fn shape() {
    prove("shape", 8.0, ["any"], |_| {
        let (a, b) = (any_double(), any_double());
        let shape = Shape::new(a, b);
        let parts = [Dd::of(a), Dd::of(b), Dd::sum(a, b)].map(Shifted::new);
        let [of_a, of_b, of_sum] = parts.map(|part| {
            let (size, error) = (Real::between(0.0, 1.0 / 96.0), Real::any_scale());
            let (remainder, near) = REMAINDER.led_by(size);
            let (weight, true_weight) = WEIGHT.led_by(Real::any_scale());
            part.remainder.cut(remainder);
            part.error.0.cut(error);
            part.weight.cut(weight);
            [near + error * Real::noise(1.0), true_weight, weight.hi.0]
        });
        let Enclosure {
            log_scale,
            factor,
            error,
        } = shape.rest;
        let constant = -Pair::constant(LN_SQRT_2PI).exact().roughly(TABLE_ERROR) + SHIFT;
        let of_exponent = log_scale.exact() - (constant + of_sum[0] - of_a[0] - of_b[0]);
        // Over the leading parts, which are within a thousandth of the true weights.
        let inverse_size = (of_a[2] * of_b[2]).inverse();
        let of_factor = (factor.exact() * of_sum[1] - of_a[1] * of_b[1]) * inverse_size * 1.001;
        vec![
            (of_exponent + of_factor, error.0 + -RESERVE),
            (log_scale.hi.0 + -7.1, Real::of(0.1)),
            (log_scale.lo.0, log_scale.hi.0 * (SPILLS[0] * UNIT)),
            (factor.lo.0, factor.hi.0 * (SPILLS[1] * UNIT)),
        ]
    });
}

/// A shape with the true s', 1/a' and 1/b', and the true value of its exponent.
fn any_shape() -> (Shape<Recorded>, [Real; 3], Real) {
    let sizes @ [sum, inverse_a, inverse_b] = [(); 3].map(|()| Real::any_scale());
    let (log_scale, error) = (
        Pair::led_by(Real::between(7.0, 7.2), SPILLS[0]),
        Real::any_scale(),
    );
    let shape = Shape {
        inverses: [inverse_a, inverse_b].map(|inverse| INVERSE.pair(inverse)),
        sum: SHIFTED.pair(sum),
        rest: Enclosure {
            log_scale,
            factor: any_pair(),
            error: Recorded(error + RESERVE),
        },
    };
    (shape, sizes, log_scale.exact() + error * Real::noise(1.0))
}

#[test]
#[ignore = "needs Gappa"]
fn arguments_of_the_logarithms() {
    prove("ratios", 16.0, ["any"], |_| {
        let (shape, [sum, inverse_a, inverse_b], _) = any_shape();
        let [x, y] = [(); 2].map(|()| Real::any_scale());
        let point = Point {
            x: POINT.pair(x),
            y: POINT.pair(y),
            ..any_point()
        };
        let [of_x, of_y] = Pair::split::<2>(shape.ratios(&point)[0]);
        [(of_x, x * inverse_a), (of_y, y * inverse_b)]
            .map(|(ratio, truth)| ARGUMENT.claims(ratio, truth * sum * two_to(LIFT)))
            .concat()
    });
    prove("excess", 8.0, ["central", "below", "above"], |case| {
        let (shape, [_, inverse_a, inverse_b], _) = any_shape();
        let lambda = match case {
            "central" => Real::between(-16.0, 16.0),
            "below" => Real::scale(0.0, 1.0 / 16.0).inverse(),
            _ => -Real::scale(0.0, 1.0 / 16.0).inverse(),
        };
        let [x, y] = [(); 2].map(|()| Real::between(0.0, 1.0));
        let point = Point {
            x: POINT.pair(x),
            y: POINT.pair(y),
            lambda: POINT.pair(lambda),
            ..any_point()
        };
        let [of_x, of_y] = Pair::split::<2>(shape.ratios(&point)[1]);
        let claims = |(excess, sum, inverse): (Pair, Real, Real)| match case {
            "central" => vec![(excess.exact() - sum * inverse, inverse * EXCESS_ERROR)],
            _ => ARGUMENT.claims(excess, sum * inverse),
        };
        [
            (of_x, -lambda - y * SHIFT, inverse_a),
            (of_y, lambda - x * SHIFT, inverse_b),
        ]
        .map(claims)
        .concat()
    });
}

/// Cuts out two logarithms, whose products with a and b are led by these terms. Gives the true sum
/// of the products.
fn with_terms(
    log: &Log<<Recorded as Machine>::Group<2>>,
    point: &Point<Recorded>,
    terms: [Real; 2],
) -> Real {
    let (values, errors) = (Pair::split::<2>(log.value()), Recorded::split(log.error));
    let [of_a, of_b] = [(0, point.a.0), (1, point.b.0)].map(|(index, power)| {
        let (value, near) = VALUE.led_by(terms[index] * power.inverse());
        let error = Real::any_scale();
        values[index].cut(value);
        errors[index].0.cut(error);
        (near + error * Real::noise(1.0)) * power
    });
    of_a + of_b
}

/// Lets a logarithm be recorded twice as the same nodes.
pub(super) fn assume_any_reduction() {
    Case {
        nearest_multiple: Some(Real::between(0.5, 2.0)),
        ..Case::default()
    }
    .assume();
}

/// Terms of which the named one is the largest, and at least 1; or else that are all at most 1.
pub(super) fn terms<const N: usize>(
    names: [&str; N],
    largest: &str,
    ranges: [[f64; 2]; N],
) -> [Real; N] {
    let size = match largest {
        "none" => Real::of(1.0),
        _ => Real::scale(0.0, 1.0).inverse(),
    };
    let sign = if largest.starts_with('-') { -1.0 } else { 1.0 };
    std::array::from_fn(|index| match ranges[index] {
        _ if largest.get(1..) == Some(names[index]) => size * sign,
        [least, most] => size * Real::between(least, most),
    })
}

#[test]
#[ignore = "needs Gappa"]
fn front() {
    prove("front", 8.0, ["+a", "-a", "+b", "-b", "none"], |largest| {
        assume_any_reduction();
        let ((shape, _, rest), point) = (any_shape(), any_point());
        let front = shape.front(&point);
        let [ratio, excess] = shape.ratios(&point);
        let log = Log::new(ratio, f64::from(LIFT), excess);
        let powers = with_terms(&log, &point, terms(["a", "b"], largest, [[-1.0, 1.0]; 2]));
        // An error in an excess moves its term by 1.005 times itself at most.
        let moved = (point.lambda_error.0 + EXCESS_ERROR) * Real::noise(2.01);
        assert_eq!(front.factor.exact(), shape.rest.factor.exact());
        vec![(
            front.log_scale.exact() - (powers + rest + moved),
            front.error.0 + -ROOM,
        )]
    });
}

/// No ln Γ is below -0.13, and those of a and b are at most 1 or at most that of their sum.
#[test]
#[ignore = "needs Gappa"]
fn tabulated() {
    prove("tabulated", 8.0, ["-a", "-b", "+s", "none"], |largest| {
        assume_any_reduction();
        let point = any_point();
        let front = tabulated_front(&point);
        let own = Dd::join([point.x, point.y]).scaled(Lanes::splat(two_to(LIFT)));
        let log = Log::new(own, f64::from(LIFT), -Dd::join([point.y, point.x]));
        let (negative, entry) = ([-1.0, 0.0], [-0.13, 1.0]);
        let [term_a, term_b, entries @ ..] = terms(
            ["a", "b", "", "", "s"],
            largest,
            [negative, negative, entry, entry, entry],
        );
        let rows = [point.a, point.b, point.a + point.b].map(ln_gamma);
        let [of_a, of_b, of_sum] = [0, 1, 2].map(|index| {
            let row = Pair::led_by(entries[index], 1.0);
            rows[index].cut(row);
            row.exact().roughly(TABLE_ERROR)
        });
        let truth = with_terms(&log, &point, [term_a, term_b]) - (of_a + of_b - of_sum);
        vec![(front.log_scale.exact() - truth, front.error.0)]
    });
}
