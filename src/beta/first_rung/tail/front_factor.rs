//! The front factor x^a y^b / B(a,b) (`docs/proofs/first-rung.md`, section 3).

use crate::beta::first_rung::point::Point;
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Lanes, Machine, apart, two_to};
use crate::pairs::log::Log;
use crate::pairs::stirling::{self, TERMS_FROM_8};
use crate::pairs::tables::LN_SQRT_2PI;
use crate::pairs::{Dd, ROUNDOFF};

/// Stirling's formula is applied this far above each argument.
pub(super) const SHIFT: f64 = 8.0;

/// Past this z, (z)_8 / (z + 8)^8 is 1 to within 2^-94.
pub(super) const SHIFT_IS_IDLE: f64 = two_to(100);

/// Takes the smallest x, with a low part, into the normal range.
pub(super) const LIFT: i32 = 110;

/// What the front factor needs of a and b alone. With a prime for the shift, and s = a + b,
/// 1/B(a,b) = (s'/a')^a (s'/b')^b exp(`log_scale`) `factor`.
#[derive(Clone, Copy)]
pub(in crate::beta::first_rung) struct Shape<V> {
    /// 1/a' and 1/b'.
    pub inverses: [Dd<V>; 2],
    /// s'.
    pub sum: Dd<V>,
    pub rest: Enclosure<V>,
}

/// z (z + 1) ... (z + 7) is the product of these two, t (t + 12) and (t + 6)(t + 10).
#[inline(always)]
pub(super) fn rising_halves<V: Lanes>(t: Dd<V>) -> [Dd<V>; 2] {
    let square = t.square();
    let first = square + t * V::splat(12.0);
    [first, (square + 60.0) + t.scaled(V::splat(16.0))]
}

impl<V: Machine> Shape<V> {
    #[inline(always)]
    pub fn new(a: V, b: V) -> Self {
        apart!(V, {
            let z = Dd::join([Dd::of(a), Dd::of(b), Dd::sum(a, b)]);
            let shifted = z + SHIFT;
            let inverse = shifted.reciprocal();
            let (remainder, error) = stirling::remainder::<_, TERMS_FROM_8>(inverse);

            let [first, second] = rising_halves(z * (z + 7.0));
            let ratio = (first * second) * inverse.square().square().square();
            let ratio = Dd::select(z.hi.below(SHIFT_IS_IDLE), ratio, Dd::constant([1.0, 0.0]));
            // Γ(z) = sqrt(2π) z'^z exp(remainder - z') / weight.
            let weight = ratio * shifted.sqrt();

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

    /// The front factor at a point with these parameters.
    #[inline(always)]
    pub fn front(&self, point: &Point<V>) -> Enclosure<V> {
        apart!(V, {
            let inverse = Dd::join(self.inverses);
            let own = Dd::join([point.x, point.y]);
            let other = Dd::join([point.y, point.x]);
            let lambda = Dd::join([point.lambda, -point.lambda]);
            let power = V::join([point.a, point.b]);

            // x s'/a', and the same less 1, which is -(lambda + 8 y)/a'.
            let ratio =
                own.scaled(Lanes::splat(two_to(LIFT))) * (Dd::join([self.sum; 2]) * inverse);
            let excess = (-lambda - other.scaled(Lanes::splat(SHIFT))).normalized() * inverse;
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
