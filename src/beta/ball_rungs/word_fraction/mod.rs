//! The continued fraction for short arguments, at any precision
//! (docs/proofs/beta.md, "The word fraction").
//!
//! The steps are those of [`super::fixed_point_fraction`], multiplied through so that every
//! coefficient is an integer of one or two words. So a step is exact, and its time is linear in the
//! limbs. What rounds is the cut between two steps.

#[cfg(test)]
mod audit;
mod kernel;
mod plan;
mod words;

use super::ratio::transfers;
use crate::arith::bound::claim;
use crate::arith::limbs::{above, below, trimmed, with_scratch};
use crate::arith::{Ball, Mag, limb_count};
use plan::Plan;
use words::Coefficients;
pub(super) use words::Words;

const MOST_TRANSFERS: u32 = 1 << 16;

/// The error of `W / U` at level 0.
fn claimed(plan: &Plan, bits: u32) -> Mag {
    let share = |method, n: f64| {
        if claim(method, Mag::ONE).is_zero() {
            0.0
        } else {
            n
        }
    };
    let sum = share("word cuts", plan.cuts)
        + share("word doubles", plan.doubles)
        + share("word truncation", plan.truncation);
    Mag::from_f64(sum).mul_2exp(-i64::from(bits))
}

/// The ratio from the fraction of `plan` and `count` transfers, unless it falls short of `bits`.
fn evaluate<const C: usize, const A: usize>(
    at: &Coefficients,
    plan: &Plan,
    count: u32,
    keep: usize,
    bits: u32,
) -> Option<Ball> {
    let prec = bits + 6;
    let room = kernel::room::<C, A>(keep.max(plan.runs.len() + 1));
    with_scratch(2 * room, |scratch| {
        let (u, w) = scratch.split_at_mut(room);
        kernel::descend::<C, A>(at, plan, u, w)?;
        kernel::add_lambda::<C>(at, u, w).then_some(())?;
        let one = [at.one as u64, (at.one >> 64) as u64];
        let one = trimmed(&one[2 - C..]);
        let (mut numerator, mut denominator) = (trimmed(u), trimmed(w));
        let mut radius = claimed(plan, bits).mul(above(one).mul(above(numerator)));
        let least = below(denominator);
        if least.is_zero() || radius > least.mul_2exp(4 - i64::from(bits.max(5))) {
            return None;
        }
        if count > 0 {
            kernel::transfer::<C>(at, count, keep, u, w)?;
            (numerator, denominator) = (trimmed(u), trimmed(w));
            let cuts = Mag::from_parts(4 * u64::from(count), 64 - 64 * keep as i64);
            radius = above(denominator).mul(radius.div(least).add(claim("word transfers", cuts)));
        }
        let ball = |limbs, twos, radius| Ball::from_limbs(limbs, twos, false, radius, prec);
        let numerator = match at.one.is_power_of_two() {
            true => ball(
                numerator,
                i64::from(at.one.ilog2()) + 64 * (C as i64 - 2),
                Mag::ZERO,
            ),
            false => ball(numerator, 0, Mag::ZERO).mul(&ball(one, 0, Mag::ZERO), prec),
        };
        Some(numerator.div(&ball(denominator, 0, radius), prec))
    })
}

/// [`ratio`], with transfers that keep enough limbs for `kept_bits`.
fn ratio_keeping(words: &Words, bits: u32, kept_bits: u32) -> Option<Ball> {
    let [p, q, x, y] = words.doubles;
    let count = transfers(p * y - q * x, y) as u32;
    if count >= MOST_TRANSFERS {
        return None;
    }
    let keep = limb_count(kept_bits + (count + 1).ilog2()) + 1;
    let coefficients = words.coefficients(count)?;
    let plan = Plan::new(words, count, coefficients.first_as_double(), bits)?;
    let at = coefficients.aligned(*plan.runs.last()?)?;
    match at.are_single_words() {
        [true, true] => evaluate::<1, 1>(&at, &plan, count, keep, bits),
        [false, true] => evaluate::<2, 1>(&at, &plan, count, keep, bits),
        [_, false] => evaluate::<2, 2>(&at, &plan, count, keep, bits),
    }
}

/// The ratio to about `bits` bits, unless the coefficients or the fraction are too long.
pub(super) fn ratio(words: &Words, bits: u32) -> Option<Ball> {
    ratio_keeping(words, bits, bits + 3)
}
