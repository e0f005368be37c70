//! The upper tail for a small a, where the lower is nearly 1 (`docs/proofs/first-rung.md`, section 6).
//!
//! I = exp(E) (1 + a S) / (1 + R), where E, a S and R are all of the order of a, and each is
//! computed to a small error relative to a.

use crate::beta::first_rung::point::Point;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::exp::Exp;
use crate::pairs::lanes::{Lanes, Machine, Mask, apart, two_to};
use crate::pairs::log::{LIFT, Log};
use crate::pairs::stirling::{SHIFT, SHIFT_IS_IDLE, rising_halves};
use crate::pairs::tables::{LN_GAMMA_AT_1, LN_GAMMA_AT_1_LEADING};
use crate::pairs::{Dd, ROUNDOFF, UNIT, stirling};

const MAX_A: f64 = 1.0 / 16.0;
pub(super) const MAX_X: f64 = 1.0 / 8.0;

/// The terms of S below which doubles will do, and below which the sum ends.
const HEAD_TOLERANCE: f64 = two_to(-15);
const TOLERANCE: f64 = two_to(-63);
const LOOSEST: f64 = two_to(6);

/// Whether the lower tail is so near 1 that the upper cannot be had from it.
#[inline(always)]
pub(super) fn applies<V: Lanes>(point: &Point<V>) -> V::Mask {
    let (a, b) = (point.a, point.b);
    let log2_of_power = a * ((b + 1.0) * point.x.hi).exponent();
    a.below(MAX_A) & (a * 8.0).lt(b) & log2_of_power.above(-2.0)
}

/// The upper tail and its slope, for a < `MAX_A`, x < `MAX_X` and b x < 1.5.
#[inline(always)]
pub(super) fn upper_tail<V: Machine>(point: &Point<V>, care: V) -> (Enclosure<V>, V) {
    apart!(V, {
        let a = point.a;
        let (exponent, exponent_error) = exponent(point);
        let (growth, growth_error) = Exp::new(exponent).minus_one();
        let ratio = rising_ratio_less_one(a, point.b);
        let (sum, sum_error, power_of_y) = series(point, care);

        let a_sum = sum * a;
        let product = growth * (a_sum + 1.0);
        let numerator = (ratio - a_sum - product).normalized();
        let factor = numerator * (ratio + 1.0).reciprocal();

        // |a S| < 1/4, and exp E < 2 since I < 1.
        let exp = growth.hi + 1.0;
        let of_exponent = exp.mul_add(exponent_error, growth_error) * 1.25;
        let terms = (ratio.hi + product.hi.abs() + a * 32.0) * (4.0 * ROUNDOFF);
        let error = (exp * a).mul_add(sum_error, of_exponent + terms) / numerator.hi;
        let error = claimed(Bound::SmallShape, error);
        let slope = a * (growth + 1.0).nearest() * power_of_y * point.y.hi / numerator.hi;
        (
            Enclosure {
                log_scale: Dd::of(V::splat(0.0)),
                factor,
                error,
            },
            slope,
        )
    })
}

/// E = a ln x + ln Γ(a + b') - ln Γ(b') - ln Γ(1 + a) with b' = b + 8, and its absolute error.
#[inline(always)]
fn exponent<V: Machine>(point: &Point<V>) -> (Dd<V>, V) {
    apart!(V, {
        let a = point.a;
        let shifted = Dd::sum(point.b, V::splat(SHIFT));
        let shifted_sum = shifted + a;
        let [inverse, inverse_sum] = Dd::<V>::split(Dd::join([shifted, shifted_sum]).reciprocal());
        let (stirling_slope, stirling_error) = stirling::slope(inverse, inverse_sum);

        // (b' - 1/2) ln(1 + a/b') changes by less than 2^-99 a past this b', and a/b' stays normal.
        let idle = shifted.hi.above(SHIFT_IS_IDLE);
        let held = Dd::select(idle, Dd::constant([SHIFT_IS_IDLE, 0.0]), shifted);
        let step = Dd::select(idle, Dd::constant([1.0 / SHIFT_IS_IDLE, 0.0]), inverse) * a;

        let lift = V::splat(two_to(LIFT));
        let lifted = point.x.scaled(lift) * shifted_sum;
        let less_one = (lifted + -lift)
            .normalized()
            .scaled(V::splat(two_to(-LIFT)));
        let arguments = Dd::join([lifted, (step + 1.0).scaled(lift)]);
        let logs = Log::new(arguments, f64::from(LIFT), Dd::join([less_one, step]));
        let weights = Dd::join([Dd::of(a), held + -0.5]);
        let terms = logs.value() * weights;
        let errors = logs.error.mul_add(weights.hi, terms.hi.abs() * ROUNDOFF);
        let [of_x, of_b] = Dd::<V>::split(terms);
        let [error_x, error_b] = V::split(errors);

        let [g0, g1, g2, g3] = LN_GAMMA_AT_1_LEADING;
        let far = a * a.polynomial(&LN_GAMMA_AT_1[4..]);
        let mut gamma = Dd::constant(g3).plus_smaller(Dd::of(far));
        for coefficient in [g2, g1, g0] {
            gamma = Dd::constant(coefficient).plus_smaller(gamma * a);
        }
        let fourth = (a * a) * (a * a);
        let per_a = fourth.mul_add(V::splat(two_to(-52)), stirling_error + 4.0 * ROUNDOFF);

        let rest = (gamma.plus_smaller(stirling_slope) + -1.0) * a;
        (
            (of_x + of_b + rest).normalized(),
            per_a.mul_add(a, error_x + error_b),
        )
    })
}

/// R = (a + b)_8 / (b)_8 - 1, from differences that are sums of positive terms.
#[inline(always)]
fn rising_ratio_less_one<V: Lanes>(a: V, b: V) -> Dd<V> {
    let b = b.at_most(SHIFT_IS_IDLE);
    let t = Dd::sum(b, V::splat(7.0)) * b;
    let t_change = (Dd::sum(b + b, V::splat(7.0)) + a) * a;
    let [first, second] = rising_halves(t);
    let first_change = t_change * ((t.scaled(V::splat(2.0)) + 12.0) + t_change);
    let second_change = first_change + t_change.scaled(V::splat(4.0));
    let change = first_change * (second + second_change) + first * second_change;
    change * (first * second).reciprocal()
}

/// S, the sum over n >= 1 of (1 - b)_n x^n / (n! (a + n)); its absolute error; and y^(b-1).
#[inline(always)]
fn series<V: Lanes>(point: &Point<V>, care: V) -> (Dd<V>, V, V) {
    let (a, b, x) = (point.a, point.b, point.x);

    // The slope takes y^(b-1) from the same terms, and needs it closely even beside a loose tail.
    let care = V::select(care.above(LOOSEST), V::splat(LOOSEST), care);
    let mut n = V::splat(1.0);
    let mut term = Dd::sum(n, -b) * x;
    let mut sum = Dd::of(V::splat(0.0));
    let mut power = Dd::of(n);
    // Each term is at most max(1/8, 1.5/n) times the last, so both loops end.
    while (care * HEAD_TOLERANCE).lt(term.hi.abs()).any() {
        sum = sum + term * Dd::sum(n, a).reciprocal();
        power = power + term;
        n = n + 1.0;
        term = term * (Dd::sum(n, -b) * x * Dd::of(n).reciprocal());
    }
    let (mut term, mut power) = (term.nearest(), power.nearest());
    let first = term.abs() / n;
    let (mut rest, mut small_power) = (V::splat(0.0), V::splat(0.0));
    while (care * TOLERANCE).lt(term.abs()).any() {
        rest = rest + term / (n + a);
        small_power = small_power + term;
        n = n + 1.0;
        term = term * ((n - b) * x.hi / n);
    }
    power = power + small_power;
    let truncation = term.abs() * 2.0 / n;
    let error = first.mul_add(V::splat(128.0 * UNIT), truncation);
    (sum + rest, error, power)
}
