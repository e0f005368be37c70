//! The front factor x^a y^b / B(a,b) (`docs/proofs/first-rung.md`, section 3).

pub(super) mod coarse;
#[cfg(test)]
mod gappa;

use crate::Options;
use crate::beta::first_rung::point::Point;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::half_integers;
use crate::pairs::lanes::{Lanes, Machine, Mask, apart, stage, two_to};
use crate::pairs::log::{LIFT, Log};
use crate::pairs::stirling::{SHIFT, Shifted};
use crate::pairs::tables::LN_SQRT_2PI;
use crate::pairs::{Dd, ROUNDOFF};

/// What the front factor needs of a and b alone. With a prime for the shift, and s = a + b,
/// 1/B(a,b) = (s'/a')^a (s'/b')^b exp(`log_scale`) `factor`.
#[derive(Clone, Copy)]
pub(crate) struct Shape<V> {
    /// 1/a' and 1/b'.
    pub inverses: [Dd<V>; 2],
    /// s'.
    pub sum: Dd<V>,
    pub rest: Enclosure<V>,
}

impl<V: Machine> Shape<V> {
    #[inline(always)]
    pub fn new(a: V, b: V) -> Self {
        stage!(V, {
            let Shifted {
                shifted,
                inverse,
                remainder,
                error,
                weight,
            } = Shifted::new(Dd::join([Dd::of(a), Dd::of(b), Dd::sum(a, b)]));
            let [weight_a, weight_b, weight_s] = Dd::<V>::split(weight);
            let [remainder_a, remainder_b, remainder_s] = Dd::<V>::split(remainder);
            let [error_a, error_b, error_s] = V::split(error);
            let [inverse_a, inverse_b, _] = Dd::<V>::split(inverse);
            let [_, _, sum] = Dd::<V>::split(shifted);
            let constant = Dd::constant([SHIFT, 0.0]).plus_smaller(-Dd::constant(LN_SQRT_2PI));
            let log_scale = constant
                .plus_smaller(remainder_s)
                .plus_smaller(-remainder_a)
                .plus_smaller(-remainder_b);
            Self {
                inverses: [inverse_a, inverse_b],
                sum,
                rest: Enclosure {
                    log_scale,
                    factor: weight_a * weight_b * weight_s.reciprocal(),
                    error: (error_a + error_b) + (error_s + 16.0 * ROUNDOFF),
                },
            }
        })
    }

    /// ln B(a,b) and its absolute error, for the a and b that this was made from.
    #[inline(always)]
    pub fn ln_beta(&self, a: V, b: V) -> (Dd<V>, V) {
        // s'/a' - 1 is b/a'.
        let (inverse, power) = (Dd::join(self.inverses), V::join([a, b]));
        let log = Log::of_one_plus((inverse * V::join([b, a])).tidy());
        let term = log.value() * power;
        let [term_a, term_b] = Dd::<V>::split(term);
        let [error_a, error_b] = V::split(log.error.mul_add(power, term.hi * ROUNDOFF));
        let (rest, error) = self.rest.log();
        (
            -(term_a + term_b + rest).normalized(),
            error + error_a + error_b,
        )
    }

    /// x s'/a', lifted, and the same less 1, which is -(lambda + 8 y)/a'; beside them, those of y.
    #[inline(always)]
    fn ratios(&self, point: &Point<V>) -> [Dd<V::Group<2>>; 2] {
        let inverse = Dd::join(self.inverses);
        let own = Dd::join([point.x, point.y]);
        let other = Dd::join([point.y, point.x]);
        let lambda = Dd::join([point.lambda, -point.lambda]);
        [
            own.scaled(Lanes::splat(two_to(LIFT))) * (Dd::join([self.sum; 2]) * inverse),
            (-lambda - other.scaled(Lanes::splat(SHIFT))).normalized() * inverse,
        ]
    }

    /// The front factor at a point with these parameters.
    #[inline(always)]
    pub fn front(&self, point: &Point<V>) -> Enclosure<V> {
        stage!(V, {
            let power = V::join([point.a, point.b]);
            let [ratio, excess] = self.ratios(point);
            let log = Log::new(ratio, f64::from(LIFT), excess);
            let term = log.value() * power;
            let error = log.error.mul_add(power, term.hi.abs() * ROUNDOFF);

            let [term_a, term_b] = Dd::<V>::split(term);
            let [error_a, error_b] = V::split(error);
            let lambda_error = point.lambda_error * 4.0;
            Enclosure {
                log_scale: (term_a + term_b + self.rest.log_scale).normalized(),
                factor: self.rest.factor,
                error: (error_a + error_b) + (self.rest.error + lambda_error),
            }
        })
    }
}

/// The front factor over `divisor`, or its logarithm, rounded; or NaN.
#[inline(always)]
pub(crate) fn density<V: Machine>(point: &Point<V>, divisor: Dd<V>, options: Options) -> V {
    apart!(V, {
        let in_range = point.in_range() & (point.a + point.b).below(two_to(900));
        front_factor(point)
            .over(divisor)
            .unless(!in_range)
            .round(options)
    })
}

/// The front factor at a point, by the quicker of the two ways.
#[inline(always)]
pub(crate) fn front_factor<V: Machine>(point: &Point<V>) -> Enclosure<V> {
    if (!is_tabulated(point.a, point.b)).any() {
        Shape::new(point.a, point.b).front(point)
    } else {
        tabulated_front(point)
    }
}

/// Whether the table of half-integers holds the three gamma functions of B(a,b).
#[inline(always)]
pub(crate) fn is_tabulated<V: Lanes>(a: V, b: V) -> V::Mask {
    half_integers::holds(a) & half_integers::holds(b) & (a + b).below(half_integers::END)
}

/// ln B(a,b) from that table, and its absolute error.
#[inline(always)]
pub(crate) fn tabulated_ln_beta<V: Lanes>(a: V, b: V) -> (Dd<V>, V) {
    let of_sum = half_integers::ln_gamma(a + b);
    let ln_beta = half_integers::ln_gamma(a) + half_integers::ln_gamma(b) - of_sum;
    (ln_beta, (of_sum.hi + 2.0) * ROUNDOFF)
}

#[inline(always)]
fn tabulated_front<V: Machine>(point: &Point<V>) -> Enclosure<V> {
    stage!(V, {
        let own = Dd::join([point.x, point.y]).scaled(Lanes::splat(two_to(LIFT)));
        let log = Log::new(own, f64::from(LIFT), -Dd::join([point.y, point.x]));
        let power = V::join([point.a, point.b]);
        let term = log.value() * power;
        let [term_a, term_b] = Dd::<V>::split(term);
        let [error_a, error_b] = V::split(log.error.mul_add(power, term.hi * -ROUNDOFF));
        let (ln_beta, error) = tabulated_ln_beta(point.a, point.b);
        Enclosure {
            log_scale: (term_a + term_b - ln_beta).normalized(),
            factor: Dd::of(V::splat(1.0)),
            error: claimed(Bound::TabulatedFront, error_a + error_b + error),
        }
    })
}
