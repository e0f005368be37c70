//! The front factor to about 2^-64, which is all that a first try needs
//! (`docs/proofs/first-rung.md`, section 3). It takes the lanes of a group for three logarithms.

#[cfg(test)]
mod gappa;

use super::{is_tabulated, tabulated_ln_beta};
use crate::beta::first_rung::point::Point;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Lanes, Machine, Mask, two_to};
use crate::pairs::log::{self, LIFT};
use crate::pairs::stirling::{COARSE_REMAINDER_ERROR, SHIFT, coarse_remainder, rising_halves};
use crate::pairs::tables::LN_SQRT_2PI;
use crate::pairs::{Dd, ROUNDOFF};

/// Whether the error is small enough to be worth a try, and the rising factorials are in range.
#[inline(always)]
pub(crate) fn applies<V: Lanes>(point: &Point<V>) -> V::Mask {
    point.a.min(point.b).below(two_to(14)) & (point.a + point.b).below(two_to(100))
}

#[inline(always)]
pub(crate) fn front<V: Machine>(point: &Point<V>) -> Enclosure<V> {
    let mut front = if (!is_tabulated(point.a, point.b)).any() {
        by_stirling(point)
    } else {
        tabulated(point)
    };
    front.error = claimed(Bound::CoarseFront, front.error);
    front
}

#[inline(always)]
fn by_stirling<V: Machine>(point: &Point<V>) -> Enclosure<V> {
    let (a, b) = (point.a, point.b);
    let z = Dd::join([Dd::of(a), Dd::of(b), Dd::sum(a, b)]);
    let shifted = z + SHIFT;
    let inverse = shifted.reciprocal();
    let [first, second] = rising_halves(z * (z + 7.0));
    let [ratio, excess] = ratios(point, Dd::<V>::split::<3>(shifted)[2], inverse);
    let [of_a, of_b, of_sum] = Dd::<V>::split(first * second);

    let signs = V::join([-1.0, -1.0, 1.0].map(V::splat));
    let remainder = coarse_remainder(inverse).scaled(signs);
    let (log, log_error) = log::coarse(ratio, f64::from(LIFT), excess);
    let power = V::join([a, b, V::splat(SHIFT - 0.5)]);
    let term = log * power;
    let errors = V::split::<3>(log_error.mul_add(power, term.hi.abs() * ROUNDOFF));
    let terms = Dd::<V>::split::<3>(term + remainder);
    let constant = Dd::constant([SHIFT, 0.0]).plus_smaller(-Dd::constant(LN_SQRT_2PI));
    let rest = point
        .lambda_error
        .mul_add(V::splat(4.0), V::splat(3.01 * COARSE_REMAINDER_ERROR));
    Enclosure {
        log_scale: ((terms[0] + terms[1]) + (terms[2] + constant)).normalized(),
        factor: of_a * of_b * of_sum.reciprocal(),
        error: (errors[0] + errors[1]) + (errors[2] + rest),
    }
}

/// x s'/a', y s'/b' and s'/(a' b'), lifted, and the first two less 1. The third is at most 1/8.
#[inline(always)]
fn ratios<V: Machine>(
    point: &Point<V>,
    sum: Dd<V>,
    inverses: Dd<V::Group<3>>,
) -> [Dd<V::Group<3>>; 2] {
    let [inverse_a, inverse_b, _] = Dd::<V>::split(inverses);
    let inverse = Dd::join([inverse_a, inverse_b, inverse_a]);
    let own = Dd::join([point.x, point.y, inverse_b]);
    let other = Dd::join([point.y, point.x, point.y]);
    let lambda = Dd::join([point.lambda, -point.lambda, point.lambda]);
    [
        own.scaled(Lanes::splat(two_to(LIFT))) * (Dd::join([sum; 3]) * inverse),
        (-lambda - other.scaled(Lanes::splat(SHIFT))).normalized() * inverse,
    ]
}

#[inline(always)]
fn tabulated<V: Machine>(point: &Point<V>) -> Enclosure<V> {
    let own = Dd::join([point.x, point.y]).scaled(Lanes::splat(two_to(LIFT)));
    let (ln_beta, error) = tabulated_ln_beta(point.a, point.b);
    let (log, log_error) = log::coarse(own, f64::from(LIFT), -Dd::join([point.y, point.x]));
    let power = V::join([point.a, point.b]);
    let term = log * power;
    let [term_a, term_b] = Dd::<V>::split(term);
    let [error_a, error_b] = V::split(log_error.mul_add(power, term.hi * -ROUNDOFF));
    Enclosure {
        log_scale: (term_a + term_b - ln_beta).normalized(),
        factor: Dd::of(V::splat(1.0)),
        error: error_a + error_b + error,
    }
}
