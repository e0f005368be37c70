//! The steps of the compact fraction, in fixed point. `plan` bounds their error.

use std::array::from_fn;

use super::plan::Plan;
use super::{MOST_LIMBS, STEP_BITS, Scales};
use crate::arith::limbs::{self, funnel, mul_fractions};
use crate::arith::{Ball, Mag};
use crate::beta::side::Balls;

/// A fraction, modulo 1. A run of steps uses its top limbs only.
type Fixed = [u64; MOST_LIMBS];

/// The numbers that the coefficients are made of, each in the unit of its coefficient.
pub(super) struct Coefficients {
    lambda: Fixed,
    py: Fixed,
    y: Fixed,
    p: Fixed,
    sx: Fixed,
    x: Fixed,
    scales: Scales,
    /// The greatest of their radii.
    pub(super) radius: Mag,
}

#[inline(always)]
fn top<const N: usize>(fixed: &Fixed) -> [u64; N] {
    from_fn(|i| fixed[MOST_LIMBS - N + i])
}

/// `base + k step`.
#[inline(always)]
fn linear<const N: usize>(mut base: [u64; N], step: &[u64; N], k: u64) -> [u64; N] {
    limbs::add_mul_word(&mut base, step, k);
    base
}

#[inline(always)]
fn sum<const N: usize>(mut a: [u64; N], b: &[u64; N]) -> [u64; N] {
    limbs::add_assign(&mut a, b);
    a
}

/// `a * word / 2^64`, rounded down.
#[inline(always)]
fn scaled<const N: usize>(mut a: [u64; N], word: u64) -> [u64; N] {
    let carry = limbs::mul_word(&mut a, word);
    from_fn(|i| if i + 1 < N { a[i + 1] } else { carry })
}

#[inline(always)]
fn shifted<const N: usize>(a: &[u64; N], shift: u32) -> [u64; N] {
    from_fn(|i| funnel(a[i], if i > 0 { a[i - 1] } else { 0 }, shift))
}

impl Coefficients {
    pub(super) fn new(at: &Balls, scales: Scales) -> Self {
        let mut radius = Mag::ZERO;
        let mut fixed = |ball: &Ball, scale: i64| {
            let (mut fixed, (words, exp)) = ([0; MOST_LIMBS], ball.mid_limbs());
            limbs::shifted(&mut fixed, words, exp - scale + 64 * MOST_LIMBS as i64);
            if ball.mid_is_negative() {
                fixed = fixed.map(|limb| !limb);
            }
            radius = radius.max(ball.rad().mul_2exp(-scale));
            fixed
        };
        let last = scales.inner + scales.outer - STEP_BITS;
        Self {
            lambda: fixed(&at.lambda, scales.inner),
            py: fixed(&at.py, scales.inner),
            y: fixed(&at.y, scales.inner),
            p: fixed(&at.p, scales.outer),
            sx: fixed(&at.sx, last),
            x: fixed(&at.x, last),
            scales,
            radius,
        }
    }

    /// Takes the pair from level `from` down to level `to`, on `N` limbs.
    fn run<const N: usize>(&self, pair: &mut [Fixed; 2], from: u32, to: u32) {
        let (from, to) = (u64::from(from), u64::from(to));
        let (y, x) = (top::<N>(&self.y), top::<N>(&self.x));
        let (mut first_step, second_step) = (y, sum(y, &y));
        first_step[N - 1] += 1 << (64 - self.scales.inner);
        let outer_step = 1 << (64 - self.scales.outer);
        let mut first = linear(top(&self.lambda), &first_step, from);
        let mut second = linear(top(&self.py), &second_step, from);
        let mut last = linear(top(&self.sx), &x, from - 1);
        let mut outer = top::<N>(&self.p);
        outer[N - 1] += from * outer_step;

        let (mut u, mut w) = (top::<N>(&pair[0]), top::<N>(&pair[1]));
        for k in (to + 1..=from).rev() {
            // The greater of the two goes to [1/4, 1/2).
            let shift = (u[N - 1] | w[N - 1]).leading_zeros() - 1;
            (u, w) = (shifted(&u, shift), shifted(&w, shift));
            let t = sum(mul_fractions(&first, &u), &w);
            let v = sum(mul_fractions(&second, &u), &w);
            outer[N - 1] -= outer_step;
            u = sum(mul_fractions(&outer, &t), &scaled(v, k * outer_step));
            w = mul_fractions(&scaled(last, k << (64 - STEP_BITS)), &v);
            limbs::sub_assign(&mut first, &first_step);
            limbs::sub_assign(&mut second, &second_step);
            limbs::sub_assign(&mut last, &x);
        }
        pair[0][MOST_LIMBS - N..].copy_from_slice(&u);
        pair[1][MOST_LIMBS - N..].copy_from_slice(&w);
    }

    /// `U` and `W` at level 0, from `W = 0` at the deepest.
    pub(super) fn descend(&self, plan: &Plan) -> [Fixed; 2] {
        type Run = fn(&Coefficients, &mut [Fixed; 2], u32, u32);
        const RUNS: [Run; MOST_LIMBS] = [
            Coefficients::run::<1>,
            Coefficients::run::<2>,
            Coefficients::run::<3>,
            Coefficients::run::<4>,
            Coefficients::run::<5>,
            Coefficients::run::<6>,
            Coefficients::run::<7>,
            Coefficients::run::<8>,
            Coefficients::run::<9>,
        ];
        let mut pair = [[0; MOST_LIMBS]; 2];
        pair[0][MOST_LIMBS - 1] = 1 << 62;
        for (run, levels) in RUNS.iter().zip(plan.levels.windows(2)).take(plan.limbs) {
            if levels[0] > levels[1] {
                run(self, &mut pair, levels[0], levels[1]);
            }
        }
        pair
    }
}
