//! Audits of the elementary and special functions against a higher precision, which mostly takes
//! another method.

use super::degrees::Angle;
use super::{
    bessel, circular, error_function, exponential_integrals, hyperbolic, inverse_circular,
    logarithm, trigonometric_integrals,
};
use crate::arith::audit::{audit, ball, misses, precision};
use crate::arith::bound::in_full;
use crate::arith::hairs::{beside, expansion_fails, hair, side_fails};
use crate::arith::hypergeometric::{Series, sum_with_long_ratios};
use crate::arith::{Ball, Enclosure, Exact, Quantity};
use crate::beta::ball_rungs::IncompleteAtZero;
use crate::gamma::family;
use crate::testing::Rng;

type OfOne = fn(&Exact, u32) -> Enclosure;

/// The bits that a function may lose at a random argument, which can lie near a zero.
const LOST_BITS: i64 = 28;

/// A double, or a decimal of up to hundreds of digits, near `size`.
fn near(rng: &mut Rng, size: f64) -> Exact {
    let double = Exact::from_f64(size);
    if rng.coin() {
        double
    } else {
        double.add(&double.scale(-60, -rng.int(0, 200)))
    }
}

/// Tiny, moderate or large, or near `turn`, where the method changes.
fn positive(rng: &mut Rng, turn: f64) -> Exact {
    let size = match rng.int(0, 3) {
        0 => rng.decades(-100.0, 0.0),
        1 => rng.decades(-1.0, 1.0),
        2 => rng.decades(0.0, 6.0),
        _ => turn * rng.uniform(0.5, 2.0),
    };
    near(rng, size)
}

fn either_sign(rng: &mut Rng, x: Exact) -> Exact {
    if rng.coin() { x.neg() } else { x }
}

/// Whether the enclosure misses that at a far higher precision. It must also be narrow.
fn enclosure_fails(mut enclose: impl FnMut(u32) -> Enclosure, prec: u32) -> bool {
    let fine = 3 * prec + 600;
    let [value, reference] = [enclose(prec), in_full(|| enclose(fine))].map(|enclosure| {
        if let Enclosure::Ball(ball) = &enclosure {
            let accuracy = ball.rel_accuracy_bits();
            assert!(
                accuracy + LOST_BITS >= prec.into(),
                "only {accuracy} of {prec} bits in {}",
                ball.to_f64()
            );
        }
        ball(enclosure, fine)
    });
    misses(&value, &reference)
}

fn value_fails(value: family::Value, prec: u32) -> bool {
    let mut value = value.unwrap();
    enclosure_fails(|prec| value.enclose(prec), prec)
}

#[test]
fn audit_of_the_elementary_functions() {
    let anywhere: [OfOne; 13] = [
        circular::sin,
        circular::cos,
        circular::tan,
        |x, prec| Angle::new(x).sin(prec),
        |x, prec| Angle::new(x).plus_right_angle().sin(prec),
        inverse_circular::atan,
        inverse_circular::atand,
        hyperbolic::sinh,
        hyperbolic::cosh,
        hyperbolic::tanh,
        hyperbolic::asinh,
        |x, prec| hyperbolic::acosh(&x.abs().add(&Exact::ONE), prec),
        |x, prec| logarithm::log10(&x.abs(), prec),
    ];
    let below_one: [OfOne; 5] = [
        inverse_circular::asin,
        inverse_circular::acos,
        inverse_circular::asind,
        inverse_circular::acosd,
        hyperbolic::atanh,
    ];
    audit(
        600,
        &["hypergeometric series", "first term", "slope of sin"],
        |rng| {
            let prec = precision(rng, 1.3);
            let [x, y] = [(); 2].map(|()| {
                let size = positive(rng, f64::from(prec) / 3.0);
                either_sign(rng, size)
            });
            let fraction = y.div(&y.abs().add(&x.abs()));
            let (first, second) = (rng.choose(&anywhere), rng.choose(&below_one));
            let angle = rng.choose(&[inverse_circular::atan2, inverse_circular::atan2d]);
            let mut hypotenuse = circular::Hypotenuse(x.abs(), y.abs());
            enclosure_fails(|prec| first(&x, prec), prec)
                || enclosure_fails(|prec| second(&fraction, prec), prec)
                || enclosure_fails(|prec| angle(&y, &x, prec), prec)
                || enclosure_fails(|prec| hypotenuse.enclose(prec), prec)
        },
    );
}

#[test]
fn audit_of_the_circular_functions_on_wide_balls() {
    audit(300, &["slope of sin"], |rng| {
        let [x, y] = [(); 2].map(|()| Ball::from_f64(rng.normal() * rng.decades(-3.0, 20.0)));
        let radius = x.abs_upper().min(y.abs_upper()).mul_2exp(-rng.int(8, 100));
        let end = x.add(&Ball::from_mag(radius).negated_if(rng.coin()), 512);
        let (x, (sine, cosine)) = (x.widened(radius), in_full(|| end.sin_cos(400)));
        misses(&x.sin(128), &sine)
            || misses(&x.sin_cos(128).1, &cosine)
            || misses(&y.atan2(&x, 128), &in_full(|| y.atan2(&end, 400)))
    });
}

#[test]
fn audit_of_the_error_functions() {
    use error_function::{erf, erfc, erfc_scaled, log_erfc};
    audit(
        300,
        &["hypergeometric series", "enveloping series"],
        |rng| {
            let (function, prec) = (
                rng.choose(&[erf, erfc, erfc_scaled, log_erfc]),
                precision(rng, 0.9),
            );
            let size = positive(rng, libm::sqrt(0.6 * f64::from(prec)));
            let x = either_sign(rng, size);
            enclosure_fails(|prec| function(&x, prec), prec)
        },
    );
}

#[test]
fn audit_of_the_special_integrals() {
    use exponential_integrals::{chi, ei, li, shi};
    use trigonometric_integrals::{ci, fresnel_c, fresnel_s, si};
    audit(500, &["enveloping series", "asymptotic Ei"], |rng| {
        let prec = precision(rng, 0.8);
        let turn = 0.8 * f64::from(prec);
        let (function, turn, is_signed): (OfOne, _, _) = match rng.int(0, 4) {
            0 | 1 => (rng.choose(&[ei, ei, shi, si]), turn, true),
            2 => (rng.choose(&[chi, ci]), turn, false),
            3 => (li, libm::exp(turn), false),
            _ => (
                rng.choose(&[fresnel_s, fresnel_c]),
                libm::sqrt(0.6 * turn),
                true,
            ),
        };
        let size = positive(rng, turn);
        let x = if is_signed {
            either_sign(rng, size)
        } else {
            size
        };
        enclosure_fails(|prec| function(&x, prec), prec)
    });
}

#[test]
fn audit_of_the_bessel_functions() {
    audit(300, &["Hankel's expansion", "harmonic weights"], |rng| {
        let (function, prec) = (rng.choose(&[bessel::j, bessel::y]), precision(rng, 0.8));
        let n = rng.decades(-0.5, 2.5) as u64;
        let turn = n as f64 + rng.choose(&[1.0, 0.4 * f64::from(prec)]);
        let x = positive(rng, turn);
        enclosure_fails(|prec| function(n, &x, prec), prec)
    });
}

#[test]
fn audit_of_the_singular_part_of_y() {
    audit(100, &["singular part of Y"], |rng| {
        let n = rng.int(20, 200) as u64;
        let half = Ball::from_f64(n as f64 * rng.decades(-2.0, -0.3));
        let (z, first) = (half.square(128), bessel::first_term(n, &half, 4000));
        let sum = |prec| bessel::singular_part(n, &z, &first, prec);
        misses(&sum(rng.int(8, 100) as u32), &in_full(|| sum(4000)))
    });
}

#[test]
fn audit_of_the_exponential_integrals_and_the_wider_domains() {
    audit(300, &["enveloping series", "power series"], |rng| {
        let prec = precision(rng, 1.0);
        let size = rng.decades(0.0, 2.5);
        let (whole, x) = (Exact::from_i64(size as i64), positive(rng, size));
        let value = match rng.int(0, 4) {
            0 => family::exp_integral_en(&whole, &x),
            1 => family::exp_integral_en(&Exact::ONE.sub(&whole), &either_sign(rng, x)),
            2 => family::gamma_lower(&whole, &x.neg()),
            3 => family::gamma_upper(&whole, &x.neg()),
            _ => family::gamma_lower(&near(rng, -size), &x),
        };
        value_fails(value, prec)
    });
}

#[test]
fn audit_of_the_incomplete_beta_function_at_zero() {
    audit(60, &["vanishing q"], |rng| {
        let (p, odds) = (rng.decades(-2.0, 2.0), rng.decades(-5.0, 10.0));
        let [p, x] = [p, odds / (1.0 + odds)].map(Exact::from_f64);
        let mut integral = IncompleteAtZero { p, x };
        let coarse = ball(integral.enclose_beside(rng.int(10, 100), 128), 128);
        misses(&coarse, &ball(in_full(|| integral.enclose(256)), 256))
    });
}

#[test]
fn audit_of_its_sides_and_its_expansion() {
    audit(40, &[], |rng| {
        let (p, x) = match rng.int(0, 2) {
            0 => (hair(rng), beside(rng, Exact::HALF)),
            1 => (hair(rng), Exact::from_f64(rng.unit())),
            _ => (beside(rng, Exact::TWO), hair(rng)),
        };
        let mut integral = IncompleteAtZero { p, x };
        side_fails(&mut integral) || expansion_fails(rng, &mut integral)
    });
}

#[test]
fn both_sums_hold_the_exact_rational_one() {
    audit(100, &["exact divisor"], |rng| {
        let (n, prec) = (rng.int(0, 60), precision(rng, 1.0));
        let (a, z) = (rng.int(1, 1 << 40), rng.normal() * rng.decades(-3.0, 12.0));
        let ratio = |k: i128| (k - 70, (i128::from(a) + k).pow(2));
        let exact = (1..=n).rev().fold(Exact::ONE, |sum, k| {
            let (p, q) = ratio(k.into());
            let ratio = Exact::new(p.into(), (q as u128).into(), 0, 0);
            sum.mul(&ratio).mul(&Exact::from_f64(z)).add(&Exact::ONE)
        });
        let (exact, z) = (exact.to_ball(3 * prec + 600), &Ball::from_f64(z));
        let short = Series { z, ratio }.finite(n as u64 + 1, prec).sum;
        let (long, _) = sum_with_long_ratios(n as u64, prec, |k, prec| {
            let (p, q) = ratio(k.into());
            (z.mul_i64(p as i64, prec), Ball::from_parts(q.into(), 0))
        });
        misses(&short, &exact) || misses(&long, &exact)
    });
}
