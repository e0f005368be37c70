//! Audits of docs/proofs/incomplete-gamma.md. Each ball must hold nearly all the bits asked of it,
//! and meet a far narrower one, from the plain power series where that is short enough.

use super::{Cdf, FrontFactor, NormalTail, quantile};
use crate::Options;
use crate::arith::audit::{
    any_form, audit, ball, ends, finer, ln_prob, misses, narrow, passes_by, precision,
};
use crate::arith::bound::in_full;
use crate::arith::constants::pi;
use crate::arith::hairs::{expansion_fails, positive, ratio, side_fails};
use crate::arith::{Ball, Enclosure, Exact, Mag, Quantity, extra_bits};
use crate::beta::ball_rungs as beta;
use crate::gamma::ln_gamma;
use crate::testing::Rng;

/// A shape of any size, as a double or a fraction.
fn shape(rng: &mut Rng) -> Exact {
    let (low, high) = rng.choose(&[
        (-1.0, 1.5),
        (-1.0, 4.0),
        (3.0, 40.0),
        (-40.0, 0.0),
        (-300.0, 300.0),
    ]);
    match rng.int(0, 5) {
        0 => ratio(rng.int(1, 60), 2),
        1 => Exact::from_f64(rng.decades(low, high)).div(&ratio(3, 1)),
        _ => Exact::from_f64(rng.decades(low, high)),
    }
}

/// A point near the mean, far out, anywhere, or about where the first term starts to serve.
fn point(rng: &mut Rng, a: &Exact, prec: u32) -> Exact {
    let deviation = libm::exp2(0.5 * a.log2());
    let z = match rng.int(0, 5) {
        0 | 1 => a.add(&Exact::from_f64(
            deviation * rng.normal() * rng.decades(-1.0, 1.5),
        )),
        2 => a.mul(&Exact::from_f64(rng.decades(-2.0, 2.0))),
        3 => Exact::from_f64(rng.decades(-3.0, 3.0)),
        4 => Exact::from_f64(rng.decades(-300.0, 300.0)),
        _ => Exact::from_f64(rng.unit()).mul_2exp(-i64::from(prec) - rng.int(0, 20)),
    };
    z.abs()
}

/// The logarithm of the front factor within about `2^-bits`.
fn ln_front(a: &Exact, z: &Exact, bits: u32) -> Ball {
    let prec = bits + 32 + extra_bits(a.max(z).log2_bounds().1);
    let [a, z] = [a, z].map(|value| value.to_ball(prec));
    let above = z.ln(prec).mul(&a, prec).sub(&z, prec);
    above.sub(&ln_gamma(&a, prec), prec)
}

/// A tail from the sum of `z^k / (a)_(k+1)`, unless that is too long or leaves too few bits.
fn from_series(a: &Exact, z: &Exact, options: Options, prec: u32) -> Option<Ball> {
    let [shape, point] = [a, z].map(|value| value.to_ball(prec));
    let (mut term, mut sum) = (shape.recip(prec), Ball::zero());
    let sum = (1..4000).find_map(|k| {
        let factor = point.div(&shape.add_i64(k, prec), prec);
        (sum, term) = (sum.add(&term, prec), term.mul(&factor, prec));
        let rest = term.abs_upper().div(Mag::ONE.sub_lower(factor.abs_upper()));
        (rest < sum.abs_lower().mul_2exp(-i64::from(prec))).then(|| sum.widen(rest))
    })?;
    let ln = ln_front(a, z, prec).add(&sum.ln(prec), prec + 1100);
    let value = match (options.upper, options.log) {
        (false, false) => ln.exp(prec),
        (false, true) => ln,
        (true, false) => ln.exp_m1(prec).neg(),
        (true, true) => ln.exp(prec).neg().ln_1p(prec),
    };
    (value.rel_accuracy_bits() + 128 > prec.into()).then_some(value)
}

fn true_tail(a: &Exact, z: &Exact, options: Options, prec: u32) -> Ball {
    let higher = || ball(Cdf::new(a.clone(), z.clone(), options).enclose(prec), prec);
    in_full(|| from_series(a, z, options, prec).unwrap_or_else(higher))
}

#[test]
fn audit_of_tails_and_their_logarithms() {
    let methods = ["gamma first term", "power series", "asymptotic series"];
    audit(500, &methods, |rng| {
        let (a, prec, options) = (shape(rng), precision(rng, 1.0), any_form(rng));
        let z = point(rng, &a, prec);
        let value = narrow(
            &mut Cdf::new(a.clone(), z.clone(), options),
            prec,
            &(&a, &z, options),
        );
        misses(&value, &true_tail(&a, &z, options, finer(prec)))
    });
}

#[test]
fn audit_of_the_normal_distribution() {
    audit(150, &[], |rng| {
        let (prec, options) = (precision(rng, 1.0), any_form(rng));
        let (z, fine) = (point(rng, &Exact::HALF, prec), finer(prec));
        let tail = narrow(
            &mut NormalTail::new(z.clone(), options),
            prec,
            &(&z, options),
        );
        let ln_both = true_tail(&Exact::HALF, &z, Options::new().upper(true).log(true), fine);
        let ln_one = ln_both.add(&Ball::from_f64(0.5).ln(fine), fine + 1100);
        let reference = match (options.upper, options.log) {
            (false, false) => ln_one.exp(fine),
            (false, true) => ln_one,
            (true, false) => ln_one.exp_m1(fine).neg(),
            (true, true) => ln_one.exp(fine).neg().ln_1p(fine),
        };
        let density = narrow(&mut FrontFactor::normal(z.clone(), true), prec, &z);
        let ln_root = pi(fine).mul_2exp(1).sqrt(fine).ln(fine);
        misses(&tail, &reference) || misses(&density.neg(), &z.to_ball(fine).add(&ln_root, fine))
    });
}

#[test]
fn audit_of_the_front_factor() {
    audit(200, &[], |rng| {
        let (a, multiplier, prec) = (shape(rng), shape(rng), precision(rng, 1.0));
        let (z, fine, log) = (point(rng, &a, prec), finer(prec), rng.coin());
        let ln = ln_front(&a, &z, fine).add(&multiplier.to_ball(fine).ln(fine), fine + 1100);
        let mut front = FrontFactor::new(a.clone(), z.clone(), multiplier, log);
        // A logarithm near zero has only its bits after the point.
        let value = match log && ln.exponent() < 0 {
            true => ball(front.enclose(prec), fine),
            false => narrow(&mut front, prec, &(&a, &z)),
        };
        misses(&value, &if log { ln } else { ln.exp(fine) })
    });
}

#[test]
fn audit_of_roots() {
    audit(300, &["root", "deep root"], |rng| {
        let (a, prec, options) = (shape(rng), precision(rng, 0.8), any_form(rng));
        let ln = if rng.int(0, 3) == 0 {
            -rng.decades(0.0, 300.0)
        } else {
            ln_prob(rng)
        };
        let prob = Exact::from_f64(match options.log {
            true => ln,
            false => libm::exp(ln).clamp(1e-300, 1f64.next_down()),
        });
        let reciprocal = rng.coin();
        let mut root = quantile(a.clone(), Exact::ONE, prob.clone(), options, reciprocal);
        if !matches!(root.enclose(prec), Enclosure::Ball(_)) {
            return false;
        }
        let root = narrow(&mut *root, prec, &(&a, &prob, options, reciprocal));
        let (fine, options) = (finer(prec), options.upper(options.upper != reciprocal));
        let tails = ends(&root).map(|end| {
            let z = if reciprocal { end.recip() } else { end };
            true_tail(&a, &z, options, fine)
        });
        passes_by(tails, &prob.to_ball(fine))
    });
}

#[test]
fn audit_of_expansions() {
    audit(300, &[], |rng| {
        let (a, z, options) = (positive(rng), positive(rng), any_form(rng));
        let mean = ratio(rng.int(1, 9), 1).scale(24, 24);
        let prob = if options.log {
            z.neg()
        } else {
            z.div(&z.add(&Exact::ONE))
        };
        match rng.int(0, 9) {
            0 => {
                let z = mean.add(&ratio(rng.int(-3, 1), 3));
                expansion_fails(rng, &mut Cdf::new(mean, z, options))
            }
            1..=4 => expansion_fails(rng, &mut Cdf::new(a, z, options)),
            5 | 6 => {
                let mut front = FrontFactor::new(a, z, positive(rng), options.log);
                expansion_fails(rng, &mut front)
            }
            _ => side_fails(&mut *quantile(a, positive(rng), prob, options, rng.coin())),
        }
    });
}

#[test]
fn the_beta_distribution_is_as_near_its_limit_as_claimed() {
    audit(100, &[], |rng| {
        let (a, z) = (rng.decades(-3.0, 3.0), rng.decades(-3.0, 3.0));
        let bits = rng.int(9, 60);
        let root = Exact::from_f64((z + a + 2.0).ceil()).mul_2exp(bits);
        let ([a, z], q) = ([a, z].map(Exact::from_f64), root.mul(&root));
        let options = Options::new().log(true).upper(rng.coin());
        let point = beta::Point::from_odds(&z.div(&q));
        let near = ball(
            beta::Cdf::at(a.clone(), q, point, options).enclose(256),
            256,
        );
        let limit = true_tail(&a, &z, options, 512);
        near.sub(&limit, 64).abs_upper() > Mag::from_parts(5, -bits)
    });
}
