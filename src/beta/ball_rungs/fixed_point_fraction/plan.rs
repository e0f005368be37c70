//! How deep the fixed-point fraction starts, how many limbs each step takes, and the error that results.
//!
//! `W / U` at level 0 is a quotient of two linear forms in the pair at level `k`. Going down in
//! doubles, this follows the denominator `c U + d W` and the determinant of the two forms. They
//! say how much of an error at level `k` arrives at level 0
//! (docs/proofs/beta.md, "The fixed-point fraction").

use super::scales::{MOST_LIMBS, MOST_STEPS, Scales};
use crate::arith::{Ball, Mag};
use crate::beta::ball_rungs::arguments::Terms;

/// Every double here is a sum, product or quotient of positive numbers, or cancels by few bits. So
/// all the steps together leave a relative error below 2^-25, which this covers.
const SAFETY: f64 = 1.001;

/// `2^exponent`, or the nearest normal double to it.
fn pow2(exponent: i64) -> f64 {
    f64::from_bits(((exponent.clamp(-1022, 1023) + 1023) as u64) << 52)
}

/// The power of two from `1 / value` to twice that, for a positive value far inside the range.
fn reciprocal_above(value: f64) -> f64 {
    f64::from_bits((2046 << 52) - (value.to_bits() & (2047 << 52)))
}

/// A midpoint below 2^1000 to within 2^-51 of itself, or 2^-1000 if that is more.
fn approximate(ball: &Ball) -> f64 {
    let top = ball.mid_limbs().0.last().map_or(0, |top| top >> 11);
    let size = top as i64 as f64 * pow2(-53) * pow2(ball.exponent());
    if ball.mid_is_negative() { -size } else { size }
}

pub(super) struct Plan {
    /// The limbs of the last step.
    pub(super) limbs: usize,
    /// The steps from level `levels[n - 1]` down to level `levels[n]` take `n` limbs.
    pub(super) levels: [u32; MOST_LIMBS + 1],
    /// What the last step's rounding adds to `U` and to `W`.
    pub(super) last_rounding: f64,
    /// What the other steps' rounding, and the start from `W = 0`, add to `W / U`.
    pub(super) rounding: f64,
    pub(super) truncation: f64,
}

impl Plan {
    /// A plan for about `bits` bits of the ratio, from coefficients within `radius`.
    pub(super) fn new(at: Terms, scales: Scales, radius: Mag, bits: u32) -> Option<Self> {
        let positive = [at.p, at.q, at.x, at.y, at.py, at.sx];
        if positive.iter().any(|ball| ball.rel_accuracy_bits() < 48) || at.q.exponent() > 200 {
            return None;
        }
        let [p, q, x, y, py, sx] = positive.map(approximate);
        let lambda = approximate(at.lambda) - pow2(at.lambda.rad().exponent());
        if lambda + 1.0 + y < pow2(-8) || radius > Mag::pow2(-64) {
            return None;
        }
        let (inner, outer) = (pow2(-scales.inner), pow2(-scales.outer));
        // The determinant wants upper bounds, which must not underflow.
        let (x_above, sx_above) = (x + pow2(-100), sx + pow2(-100));
        let q_is_double = at.q.is_exact() && matches!(at.q.mid_limbs().0, [top] if top << 53 == 0);
        let q_error = if q_is_double {
            0.0
        } else {
            q.abs() * pow2(-47)
        };
        let radius = pow2(radius.exponent());
        // Step k on n limbs moves W / U by at most 9 (k + 2) / least times this.
        let grain = |n: usize| (n + 2) as f64 * (pow2(-64 * n as i64) + radius);
        let tolerance = (lambda.max(0.0) + 0.25 * py.min(1.0)) * inner * pow2(-i64::from(bits));

        let mut plan = Self {
            limbs: MOST_LIMBS,
            levels: [0; MOST_LIMBS + 1],
            last_rounding: 0.0,
            rounding: 0.0,
            truncation: 0.0,
        };
        let (mut limbs, mut this_grain, mut next_grain) =
            (MOST_LIMBS, grain(MOST_LIMBS), grain(MOST_LIMBS - 1));
        let (mut c, mut d, mut determinant) = (1.0, 0.0, 1.0);
        // From here on each number is in the unit of its coefficient.
        let (lambda, first_step, py, second_step) = (
            lambda * inner,
            (1.0 + y) * inner,
            py * inner,
            2.0 * y * inner,
        );
        let (p, sx, x, sx_above, x_above) = (
            p * outer,
            sx * inner,
            x * inner,
            sx_above * inner,
            x_above * inner,
        );
        let (mut k, mut rounding) = (0.0, 0.0);
        for step in 1..=MOST_STEPS {
            let (left, last, last_above) = (p + k * outer, sx + k * x, sx_above + k * x_above);
            k += 1.0;
            let (first, second, right) = (lambda + k * first_step, py + k * second_step, k * outer);
            let (last, last_above) = (last * right, last_above * right);
            // The step leaves at least a quarter of this in U, which must keep its top limb.
            let least = left * first + right * second;
            if least < pow2(-44) {
                return None;
            }
            // A scale of at least 1 / c keeps every level in range. A division would be slower.
            let scale = reciprocal_above(c);
            determinant *= scale * scale;
            let reach = 9.0 * (k + 2.0) * determinant / least;
            while reach * next_grain <= tolerance && limbs > 1 {
                limbs -= 1;
                plan.levels[limbs] = step - 1;
                (this_grain, next_grain) = (next_grain, grain(limbs - 1));
            }
            rounding += reach * this_grain;
            (c, d) = (
                (c * least + d * (last * second)) * scale,
                (c * (left + right) + d * last) * scale,
            );
            determinant *= last_above * left.max(pow2(-100)) * ((q - k).abs() + q_error) * x_above;
            if determinant <= tolerance * c * d {
                plan.levels[..limbs].fill(step);
                // The last step takes one limb for each run that starts above level 0.
                plan.limbs = plan.levels.iter().take_while(|&&level| level > 0).count();
                plan.last_rounding = SAFETY * 3.0 * grain(plan.limbs);
                plan.rounding = SAFETY * rounding;
                plan.truncation = SAFETY * determinant / (c * d);
                return (plan.rounding <= 32.0 * tolerance).then_some(plan);
            }
        }
        None
    }
}
