//! Gappa's proofs of the coarse front factor's bounds (`docs/proofs/machine-checked.md`).

use super::super::gappa::{EXCESS_ERROR, POINT, any_point, assume_any_reduction, terms};
use super::{by_stirling, ratios, tabulated};
use crate::beta::first_rung::point::Point;
use crate::pairs::gappa::log::{ARGUMENT, VALUE};
use crate::pairs::gappa::stirling::{HALF, INVERSE, REMAINDER, SHIFTED, halves};
use crate::pairs::gappa::{Accuracy, Pair, Real, Recorded, TABLE_ERROR, prove};
use crate::pairs::half_integers::ln_gamma;
use crate::pairs::lanes::{Lanes, Machine, two_to};
use crate::pairs::log::{self, LIFT};
use crate::pairs::stirling::{COARSE_REMAINDER_ERROR, SHIFT, coarse_remainder};
use crate::pairs::tables::LN_SQRT_2PI;
use crate::pairs::{Dd, ROUNDOFF, UNIT};

/// (z)_8.
const RISING: Accuracy = Accuracy {
    error: two_to(-94),
    spill: 42.0,
};

/// The relative error of the quotient of three such.
const FACTOR_ERROR: f64 = ROUNDOFF;

/// What the bound leaves to the products that follow.
const ROOM: f64 = 2.0 * ROUNDOFF;

fn shapes(point: &Point<Recorded>) -> [Pair; 3] {
    [Dd::of(point.a), Dd::of(point.b), Dd::sum(point.a, point.b)]
}

/// The excesses are those of `Shape::front` step for step, so its scripts cover them.
#[test]
#[ignore = "needs Gappa"]
fn arguments_of_the_logarithms() {
    prove("coarse-ratios", 16.0, ["any"], |_| {
        let [sum, inverse_a, inverse_b, x, y] = [(); 5].map(|()| Real::any_scale());
        let point = Point {
            x: POINT.pair(x),
            y: POINT.pair(y),
            ..any_point()
        };
        let (inverses, shifted) = (
            [inverse_a, inverse_b].map(|size| INVERSE.pair(size)),
            SHIFTED.pair(sum),
        );
        let [found, excesses] = ratios(
            &point,
            shifted,
            Dd::join([inverses[0], inverses[1], inverses[0]]),
        );
        let shape = super::super::Shape {
            inverses,
            sum: shifted,
            ..super::super::Shape::new(point.a, point.b)
        };
        for (ours, theirs) in Pair::split::<3>(excesses)
            .iter()
            .zip(Pair::split::<2>(shape.ratios(&point)[1]))
        {
            assert_eq!(ours.exact(), theirs.exact());
        }
        let truths = [x * inverse_a, y * inverse_b, inverse_a * inverse_b];
        let claims = |(ratio, truth)| ARGUMENT.claims(ratio, sum * truth * two_to(LIFT));
        Pair::split::<3>(found)
            .into_iter()
            .zip::<[Real; 3]>(truths)
            .flat_map(claims)
            .collect()
    });
}

#[test]
#[ignore = "needs Gappa"]
fn factor() {
    prove("coarse-rising", 32.0, ["any"], |_| {
        let [first, second] = [(); 2].map(|()| Real::any_scale());
        RISING.claims(HALF.pair(first) * HALF.pair(second), first * second)
    });
    prove("coarse-factor", 32.0, ["any"], |_| {
        assume_any_reduction();
        let point = any_point();
        let factor = by_stirling(&point).factor;
        let [of_a, of_b, of_sum] = shapes(&point).map(halves).map(|found| {
            let (pair, truth) = RISING.led_by(Real::any_scale());
            (found[0] * found[1]).cut(pair);
            [truth, pair.hi.0]
        });
        // Over the leading parts, which are within a thousandth of the true values.
        let error =
            (factor.exact() * of_sum[0] - of_a[0] * of_b[0]) * (of_a[1] * of_b[1]).inverse();
        vec![
            (error * 1.001, Real::of(FACTOR_ERROR)),
            (factor.lo.0, factor.hi.0 * (280.0 * UNIT)),
        ]
    });
}

/// Cuts out logarithms whose products with these powers are led by these terms. Gives the true sum
/// of the products.
fn with_terms<const N: usize>(
    [arguments, excesses]: [Dd<<Recorded as Machine>::Group<N>>; 2],
    powers: [Real; N],
    logs: [Real; N],
) -> Real {
    let (values, errors) = log::coarse(arguments, f64::from(LIFT), excesses);
    let (values, errors) = (Pair::split::<N>(values), Recorded::split::<N>(errors));
    (0..N).fold(Real::of(0.0), |sum, index| {
        let ((value, near), error) = (VALUE.led_by(logs[index]), Real::any_scale());
        values[index].cut(value);
        errors[index].0.cut(error);
        sum + (near + error * Real::noise(1.0)) * powers[index]
    })
}

#[test]
#[ignore = "needs Gappa"]
fn front() {
    prove(
        "coarse-front",
        8.0,
        ["+a", "-a", "+b", "-b", "none"],
        |largest| {
            assume_any_reduction();
            let point = any_point();
            let front = by_stirling(&point);
            let shifted = shapes(&point).map(|shape| shape + SHIFT);
            let inverses = shifted.map(Pair::reciprocal);
            let arguments = ratios(&point, shifted[2], Dd::join(inverses));
            let remainders = inverses.map(coarse_remainder);
            let [of_a, of_b] = terms(["a", "b"], largest, [[-1.0, 1.0]; 2]);
            // s'/(a' b') lies between 2^-15 and 1/8.
            let logs = [
                of_a * point.a.0.inverse(),
                of_b * point.b.0.inverse(),
                -Real::between(2.0, 11.0),
            ];
            let powers = with_terms(
                arguments,
                [point.a.0, point.b.0, Real::of(SHIFT - 0.5)],
                logs,
            );
            let [of_a, of_b, of_sum] = remainders.map(|found| {
                let remainder =
                    Pair::led_by(Real::between(0.0, 1.0 / 96.0), REMAINDER.spill * 1.001);
                found.cut(remainder);
                remainder.exact() + Real::noise(COARSE_REMAINDER_ERROR)
            });
            let constant = -Pair::constant(LN_SQRT_2PI).exact().roughly(TABLE_ERROR) + SHIFT;
            let moved = (point.lambda_error.0 + EXCESS_ERROR) * Real::noise(2.01);
            let truth = powers + constant + of_sum - of_a - of_b + moved;
            vec![(
                front.log_scale.exact() - truth,
                front.error.0 + -(ROOM + FACTOR_ERROR),
            )]
        },
    );
}

#[test]
#[ignore = "needs Gappa"]
fn whole_and_half_shapes() {
    prove(
        "coarse-tabulated",
        8.0,
        ["-a", "-b", "+s", "none"],
        |largest| {
            assume_any_reduction();
            let point = any_point();
            let front = tabulated(&point);
            let own = Dd::join([point.x, point.y]).scaled(Lanes::splat(two_to(LIFT)));
            let (negative, entry) = ([-1.0, 0.0], [-0.13, 1.0]);
            let [term_a, term_b, entries @ ..] = terms(
                ["a", "b", "", "", "s"],
                largest,
                [negative, negative, entry, entry, entry],
            );
            let (a, b) = (point.a.0, point.b.0);
            let powers = with_terms(
                [own, -Dd::join([point.y, point.x])],
                [a, b],
                [term_a * a.inverse(), term_b * b.inverse()],
            );
            let rows = [point.a, point.b, point.a + point.b].map(ln_gamma);
            let [of_a, of_b, of_sum] = [0, 1, 2].map(|index| {
                let row = Pair::led_by(entries[index], 1.0);
                rows[index].cut(row);
                row.exact().roughly(TABLE_ERROR)
            });
            vec![(
                front.log_scale.exact() - (powers - (of_a + of_b - of_sum)),
                front.error.0,
            )]
        },
    );
}
