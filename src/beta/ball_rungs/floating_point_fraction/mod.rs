//! The continued fraction at any precision (docs/proofs/beta.md, "The floating-point fraction").
//!
//! The steps are those of [`super::fixed_point_fraction`], multiplied through so that every coefficient is an
//! integer: short arguments then cost short products. The error is followed step by step.

#[cfg(test)]
mod audit;
mod depth;
mod float;

use dashu_int::IBig;

use super::arguments::{Arguments, Integers, Terms, ball_of};
use crate::arith::bound::claim;
use crate::arith::extra_bits;
use crate::arith::limbs::{self, above, below, trimmed};
use crate::arith::{Ball, Mag};
use depth::Profile;
use float::Float;

/// The integer `start + k step`, for a falling `k` at which it is positive.
struct Linear {
    value: Vec<u64>,
    step: Vec<u64>,
}

impl Linear {
    fn new(start: &IBig, step: &IBig, k: i64) -> Self {
        let value = (start + step * k).as_sign_words().1.to_vec();
        let mut step = step.as_sign_words().1.to_vec();
        step.resize(value.len(), 0);
        Self { value, step }
    }

    fn get(&self) -> &[u64] {
        trimmed(&self.value)
    }

    fn step_down(&mut self) {
        limbs::sub_assign(&mut self.value, &self.step);
    }
}

/// At least the distance between two trimmed integers.
fn distance(a: &[u64], b: &[u64]) -> Mag {
    let limb = |n: &[u64], i: usize| n.get(i).copied().unwrap_or(0);
    let Some(top) = (0..a.len().max(b.len())).rfind(|&i| limb(a, i) != limb(b, i)) else {
        return Mag::ZERO;
    };
    let pair = |n| u128::from(limb(n, top)) << 64 | u128::from(limb(n, top.wrapping_sub(1)));
    let gap = pair(a).abs_diff(pair(b)).saturating_add(1);
    above(trimmed(&[gap as u64, (gap >> 64) as u64])).mul_2exp(64 * (top as i64 - 1))
}

/// At least the `W / U` that the step with these coefficients makes of any positive pair.
fn ceiling([first, second, outer, count, last]: [&[u64]; 5]) -> Mag {
    let skew = above(second).div(below(first)).max(Mag::ONE);
    above(count).mul(above(last)).mul(skew).div(below(outer))
}

/// The pair at level 1 from that at level `depth`, and an `error` such that `W / U` is right within
/// a factor `1 + error`.
fn descend(at: &Integers, depth: i64, prec: u32) -> (Float, Float, Mag) {
    let Integers {
        p,
        q,
        unit,
        x,
        whole,
    } = at;
    let y = whole - x;
    let mut coefficients = [
        Linear::new(&(p * &y - q * x), &((whole + &y) * unit), depth + 1),
        Linear::new(&(p * &y), &(2 * y * unit), depth + 1),
        Linear::new(p, unit, depth),
        Linear::new(&IBig::ZERO, unit, depth + 1),
        Linear::new(&((p + q) * x), &(unit * x), depth),
    ];
    let ceiling = ceiling(coefficients.each_ref().map(Linear::get));
    let (mut u, mut w) = (Float::one(), Float::ZERO);
    let ([mut t, mut v, mut kv], mut scratch) = ([Float::ZERO; 3], Vec::new());
    let (mut error, mut contraction) = (Mag::INFINITY, Mag::ZERO);
    for k in (2..=depth).rev() {
        coefficients.iter_mut().for_each(Linear::step_down);
        let [first, second, outer, count, last] = coefficients.each_ref().map(Linear::get);
        // Rounding need only stay well below the error that the step passes on.
        let passed_on = error.exponent().min(0) + contraction.exponent();
        let keep = (extra_bits(24 - passed_on).min(prec) + 8).div_ceil(64) as usize;
        let (gap, size) = (distance(first, second), u.above().mul(w.above()));
        t.set_mul_add(first, &u, &w, keep, &mut scratch);
        v.set_mul_add(second, &u, &w, keep, &mut scratch);
        kv.set_mul_add(count, &v, &Float::ZERO, keep, &mut scratch);
        u.set_mul_add(outer, &t, &kv, keep, &mut scratch);
        w.set_mul_add(last, &kv, &Float::ZERO, keep, &mut scratch);
        if k == depth {
            error = claim(
                "floating-point truncation",
                gap.min(ceiling).div(below(first).min(below(second))),
            );
        } else {
            contraction = above(outer).mul(gap).mul(size).div(u.product_below(&v));
            error = error.mul(contraction);
        }
        // Each of U and W went through three roundings down.
        let rounding = claim(
            "floating-point rounding",
            Float::shortfall(keep).mul_2exp(2),
        );
        error = error.add(rounding.mul(error.add(Mag::ONE)));
    }
    (u, w, error)
}

/// The ratio as a numerator and a denominator, from level `depth >= 2`.
fn from_depth(at: &Integers, depth: i64, prec: u32) -> [Ball; 2] {
    let (u, w, error) = descend(at, depth, prec);
    let (u, w) = (
        u.to_ball(prec),
        w.to_ball(prec).widened(w.above().mul(error)),
    );
    // With the last step written out, a tiny p comes out as a factor and does not cancel.
    let Integers {
        p,
        q,
        unit,
        x,
        whole,
    } = at;
    let (y, scale) = (whole - x, unit * whole);
    let lambda = p * &y - q * x;
    let times = |n: &IBig, ball: &Ball| ball_of(n, prec).mul(ball, prec);
    let t = times(&(&lambda + (whole + &y) * unit), &u).add(&w, prec);
    let v = times(&((p + 2 * unit) * y), &u).add(&w, prec);
    let above = times(p, &t).add(&times(unit, &v), prec);
    let below = times(&lambda, &t).add(&times(&scale, &v), prec);
    [times(&scale, &above), times(p, &below)]
}

/// The ratio to about `bits` bits as a numerator and a denominator, for `lambda + 1 + y > 0`.
pub(super) fn ratio(args: Arguments, at: Terms, bits: u32) -> [Ball; 2] {
    let (integers, profile) = (args.integers(), Profile::new(at));
    if !integers.steps_are_positive() {
        return [Ball::indeterminate(), Ball::indeterminate()];
    }
    // Step k = q has no determinant, and forgets all that lies below it.
    let last = args.q.to_i64().filter(|&q| q > 0).unwrap_or(i64::MAX);
    if last == 1 {
        return [Ball::one(), at.py.clone()];
    }
    let (mut aim, mut depth) = (bits, profile.depth(f64::from(bits + 2)) + 1.0);
    // The methods are chosen so that the depth is of the order of the bits.
    let most = 64.0 * f64::from(bits + 64);
    loop {
        let start = (depth.min(most) as i64).clamp(2, last);
        let quotient = from_depth(&integers, start, aim + 8 + start.ilog2());
        let accuracy = quotient[0]
            .rel_accuracy_bits()
            .min(quotient[1].rel_accuracy_bits());
        if accuracy + 6 >= i64::from(bits) || depth >= most {
            return quotient;
        }
        depth = 1.5 * depth + 2.0;
        aim += aim / 8;
    }
}
