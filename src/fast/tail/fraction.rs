//! The continued fraction, as a product of positive matrices (`docs/proofs/first-rung.md`, section 4).
//!
//! The tail is the front factor over g = lambda + W_0/U_0. Step k is
//!
//! ```text
//! t = (lambda + k + k y) U_k + W_k      U_(k-1) = (a + k - 1) t + k v
//! v = (a + 2k) y U_k + W_k              W_(k-1) = (a + b + k - 1) x k v
//! ```
//!
//! A forward pass in doubles finds how many steps count, and sums what the later ones add to g.
//! The first few are then redone backward in double-double.

use super::Plan;
use crate::fast::enclosure::Enclosure;
use crate::fast::lanes::{Lanes, Machine, Mask, apart, two_to};
use crate::fast::math::{Dd, UNIT};
use crate::fast::point::Point;
use crate::fast::teeth::{Bound, claimed};

const MAX_HEAD_STEPS: u32 = 40;
const MAX_STEPS: u32 = 160;

/// The widths of the bracket on g, relative to what matters of it, that end the head and the whole.
const HEAD_TOLERANCE: f64 = two_to(-20);
const TOLERANCE: f64 = two_to(-65);

/// The error of the backward pass.
const HEAD_ROUNDOFF: f64 = two_to(-80);

/// How far lambda may fall below zero, for x <= 1/2.
///
/// The first two limits keep the matrices positive with little cancellation. The third keeps the
/// other tail, which shrinks with a, from losing more than about seven bits.
#[inline(always)]
pub(super) fn reach<V: Lanes>(point: &Point<V>) -> V {
    let a = point.a;
    let positive = (V::splat(1.0) / a + 1.49).mul_add(point.y.hi, V::splat(1.0));
    positive
        .at_most(2.99)
        .min(a.mul_add(V::splat(2.5), V::splat(1.25)))
}

/// The coefficients, scaled by two powers of two so that the products neither overflow nor vanish.
struct Coefficients<V> {
    /// Scales a + k and the lone k.
    a_unit: V,
    /// Scales lambda, x, y and W.
    lambda_unit: V,
    a: V,
    b: V,
    lambda: Dd<V>,
    x: Dd<V>,
    /// Also undoes `a_unit`.
    y: Dd<V>,
    one_plus_y: Dd<V>,
    /// (a + b) x.
    c: Dd<V>,
}

impl<V: Lanes> Coefficients<V> {
    #[inline(always)]
    fn new(point: &Point<V>) -> Self {
        let a_unit = (point.a + 8.0).inverse_binade() * 0.5;
        let lambda_unit = (point.lambda.hi.abs() + 16.0).inverse_binade() * 0.5;
        Self {
            a_unit,
            lambda_unit,
            a: point.a * a_unit,
            b: point.b,
            lambda: point.lambda.scaled(lambda_unit),
            x: point.x.scaled(lambda_unit),
            one_plus_y: Dd::constant([1.0, 0.0])
                .plus_smaller(point.y)
                .tidy()
                .scaled(lambda_unit),
            y: point
                .y
                .scaled(lambda_unit * (a_unit.inverse_binade() * 0.5)),
            c: (Dd::sum(point.a, point.b) * point.x)
                .tidy()
                .scaled(lambda_unit),
        }
    }

    /// lambda + k + k y and (a + 2k) y.
    #[inline(always)]
    fn weights_of_u(&self, k: V) -> [Dd<V>; 2] {
        [
            self.lambda + self.one_plus_y * k,
            Dd::sum(self.a, (k + k) * self.a_unit) * self.y,
        ]
    }

    /// g with the fraction cut after `steps` steps, as a numerator and a denominator.
    #[inline(always)]
    fn head(&self, a: V, steps: u32) -> [Dd<V>; 2] {
        let mut k = V::splat(f64::from(steps));
        let [mut t, mut v] = self.weights_of_u(k);
        for _ in 1..steps {
            let kv = v * (k * self.a_unit);
            k = k - 1.0;
            let u = Dd::sum(self.a, k * self.a_unit) * t + kv;
            let w = kv * (self.c + self.x * k);
            let [in_t, in_v] = self.weights_of_u(k);
            (t, v) = (in_t * u + w, in_v * u + w);
        }
        // lambda + W_0/U_0 = a (lambda t + v) / (a t + v), which does not cancel for a small a.
        let numerator = (self.lambda * t + v.scaled(self.lambda_unit)).normalized();
        let denominator = t * self.a + v.scaled(self.a_unit);
        let unit = self.a_unit * (self.lambda_unit.inverse_binade() * 0.5);
        let size = denominator.hi.inverse_binade();
        [
            numerator.scaled(size) * (a * unit),
            denominator.scaled(size),
        ]
    }
}

/// The first row of the product of the steps so far, and the product's determinant.
struct Forward<V> {
    steps: u32,
    k: V,
    row: [V; 2],
    determinant: V,
}

impl<V: Lanes> Forward<V> {
    #[inline(always)]
    fn new() -> Self {
        let (zero, one) = (V::splat(0.0), V::splat(1.0));
        Self {
            steps: 0,
            k: zero,
            row: [one, zero],
            determinant: one,
        }
    }

    /// Takes a step, and returns what it adds to W_0/U_0 as a numerator and a denominator.
    #[inline(always)]
    fn step(&mut self, of: &Coefficients<V>) -> [V; 2] {
        self.steps += 1;
        let before = self.k.mul_add(of.a_unit, of.a);
        let c = self.k.mul_add(of.x.hi, of.c.hi);
        self.k = self.k + 1.0;
        let k = self.k * of.a_unit;
        let ay = k.mul_add(V::splat(2.0), of.a) * of.y.hi;
        let kc = k * c;
        let top_left = before.mul_add(self.k.mul_add(of.one_plus_y.hi, of.lambda.hi), k * ay);
        let bottom_left = kc * ay;

        let [left, right] = self.row;
        self.row = [
            left.mul_add(top_left, right * bottom_left),
            left.mul_add(before + k, right * kc),
        ];
        let change = [self.determinant * bottom_left, left * self.row[0]];
        self.determinant = self.determinant * ((kc * before) * ((self.k - of.b) * of.x.hi));
        change
    }

    /// Whether the bracket on W_0/U_0 is still too wide in some lane.
    #[inline(always)]
    fn wider_than(&self, tolerance: V) -> bool {
        (self.row[0] * self.row[1] * tolerance)
            .lt(self.determinant.abs())
            .any()
    }
}

/// A guess at the change in g that would change the wanted tail by its own size.
#[inline(always)]
fn significance<V: Lanes>(point: &Point<V>, complement: V::Mask) -> V {
    let (lambda, spread) = (point.lambda.hi, point.spread());
    let g = lambda.at_least(0.0) + spread * 0.7 / (spread + 1.0).sqrt();
    let other_tail = point.a.at_most(0.5).max(spread / point.b * 0.5);
    let halvings = lambda.at_most(0.0) * V::select(complement, V::splat(3.0), V::splat(1.4));
    g * V::select(complement, other_tail, V::splat(1.0)) * halvings.exp2_integer()
}

/// The lower tail and its slope, for lambda >= 0, or x <= 1/2 and lambda >= -[`reach`].
#[inline(always)]
pub(super) fn tail<V: Machine>(
    point: &Point<V>,
    front: Enclosure<V>,
    plan: &Plan<V>,
    care: V,
) -> (Enclosure<V>, V) {
    apart!(V, {
        let coefficients = Coefficients::new(point);
        let scale = significance(point, plan.complement) * care * coefficients.lambda_unit;
        let scale = V::select(plan.fraction, scale, V::splat(f64::NAN));

        let mut forward = Forward::new();
        forward.step(&coefficients);
        while forward.wider_than(scale * HEAD_TOLERANCE) && forward.steps < MAX_HEAD_STEPS {
            forward.step(&coefficients);
        }
        let head_steps = forward.steps;

        let (mut rest, mut rounding) = (V::splat(0.0), V::splat(0.0));
        while forward.wider_than(scale * TOLERANCE) && forward.steps < MAX_STEPS {
            let [numerator, denominator] = forward.step(&coefficients);
            let change = numerator / denominator;
            rest = rest + change;
            let roundings = forward.k.mul_add(V::splat(28.0), V::splat(80.0));
            rounding = change.abs().mul_add(roundings, rounding + rest.abs());
        }
        let size = forward.row[0] * forward.row[1];
        let truncation = forward.determinant.abs() / size;
        let unscale = coefficients.lambda_unit.inverse_binade() * 0.5;

        let [numerator, denominator] = coefficients.head(point.a, head_steps);
        let g_numerator = (denominator.nearest() * (rest * unscale)) + numerator.lo;
        let inverse_g = denominator * Dd::sum(numerator.hi, g_numerator).reciprocal();

        let cancelled = (point.a * (32.0 * HEAD_ROUNDOFF)).only(point.lambda.hi.below(0.0));
        let rounding = rest.abs().mul_add(V::splat(4.0), rounding);
        let absolute = rounding
            .mul_add(V::splat(UNIT), truncation)
            .mul_add(unscale, cancelled);
        let error = absolute.mul_add(inverse_g.hi, front.error + HEAD_ROUNDOFF);
        let in_range = size.above(two_to(-600)) & size.below(two_to(1000));
        let tail = Enclosure {
            log_scale: front.log_scale,
            factor: front.factor * inverse_g,
            error: V::select(
                in_range,
                claimed(Bound::Fraction, error),
                V::splat(f64::INFINITY),
            ),
        };
        (tail, V::splat(1.0) / inverse_g.nearest())
    })
}
