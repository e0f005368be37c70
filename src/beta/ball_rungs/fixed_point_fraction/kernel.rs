//! The steps of the fixed-point fraction, in fixed point. `plan` bounds their error.

use std::array::from_fn;

use super::plan::Plan;
use super::scales::{MOST_LIMBS, STEP_BITS, Scales};
use crate::arith::limbs::{self, funnel, mul_fractions};
use crate::arith::{Ball, Mag};
use crate::beta::ball_rungs::arguments::Terms;

/// A fraction, modulo 1. A run of steps uses its top limbs only.
type Fixed = [u64; MOST_LIMBS];

/// The numbers that the coefficients are made of, each in the unit of its coefficient.
pub(super) struct Coefficients {
    /// `lambda`, `p y`, `y`, `p`, `s x` and `x`.
    numbers: [Fixed; 6],
    scales: Scales,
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
    /// Each number with the binary exponent of its unit.
    fn sources(at: Terms<'_>, scales: Scales) -> [(&Ball, i64); 6] {
        let Scales { inner, outer } = scales;
        let last = inner + outer - STEP_BITS;
        [
            (at.lambda, inner),
            (at.py, inner),
            (at.y, inner),
            (at.p, outer),
            (at.sx, last),
            (at.x, last),
        ]
    }

    /// The greatest of their radii, each in its unit.
    pub(super) fn radius(at: Terms, scales: Scales) -> Mag {
        let radii = Self::sources(at, scales)
            .into_iter()
            .map(|(ball, unit)| ball.rad().mul_2exp(-unit));
        radii.fold(Mag::ZERO, Mag::max)
    }

    /// The top `count` limbs of each.
    pub(super) fn new(at: Terms, scales: Scales, count: usize) -> Self {
        let mut numbers = [[0; MOST_LIMBS]; 6];
        for (fixed, (ball, unit)) in numbers.iter_mut().zip(Self::sources(at, scales)) {
            let (top, (words, exp)) = (&mut fixed[MOST_LIMBS - count..], ball.mid_limbs());
            limbs::shifted(top, words, exp - unit + 64 * count as i64);
            if ball.mid_is_negative() {
                limbs::negate(top);
            }
        }
        Self { numbers, scales }
    }

    /// Takes the pair from level `from` down to level `to`, on `N` limbs.
    fn run<const N: usize>(&self, pair: &mut [Fixed; 2], from: u32, to: u32) {
        let (from, to) = (u64::from(from), u64::from(to));
        let [lambda, py, y, mut outer, sx, x] = from_fn(|i| top::<N>(&self.numbers[i]));
        let (mut first_step, second_step) = (y, sum(y, &y));
        first_step[N - 1] += 1 << (64 - self.scales.inner);
        let outer_step = 1 << (64 - self.scales.outer);
        let mut first = linear(lambda, &first_step, from);
        let mut second = linear(py, &second_step, from);
        let mut last = linear(sx, &x, from - 1);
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
