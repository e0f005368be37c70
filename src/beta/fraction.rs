//! The ratio of a tail to its front factor, by a continued fraction (docs/proofs/beta.md).
//!
//! Positive numbers `N(n)` with `N(n+1) <= x N(n)` obey `a N(n-1) = b N(n) + c N(n+1)`, where `a`,
//! `b` and `c` are cubics in `n`. Run backward from all that is known of `N(n+1) / N(n)`, the
//! recurrence encloses `N(1) / N(0)`, and that gives the ratio.

use dashu_int::{IBig, Sign};

use super::depth::Profile;
use super::extra_bits;
use super::side::{Balls, Integers, Side};
use crate::arith::bound::claim;
use crate::arith::{Ball, Mag};

/// An integer as a ball of `prec` bits.
pub(super) fn ball_of(n: &IBig, prec: u32) -> Ball {
    let (sign, words) = n.as_sign_words();
    Ball::from_limbs(words, 0, sign == Sign::Negative, Mag::ZERO, prec)
}

/// The coefficients at one `n`, each with its three backward differences.
struct Coefficients([[IBig; 4]; 3]);

impl Coefficients {
    fn values(at: &Integers, n: i64) -> [IBig; 3] {
        let Integers { p, q, unit, x, .. } = at;
        let nd = unit * n;
        let (p_n, q_n) = (p + &nd, q - &nd);
        let row = &p_n + &nd;
        let (before, after) = (&row - unit, &row + unit);
        let rising = (&p_n + q) * &before * x;
        let falling = nd * &after * x;
        let a = (&p_n - unit) * &falling;
        let c = (&q_n - unit) * &rising;
        let b = row * before * after * &at.whole + q_n * falling - p_n * rising;
        [a, b, c]
    }

    fn new(at: &Integers, n: i64) -> Self {
        let mut rows = [0, 1, 2, 3].map(|back| Self::values(at, n - back));
        Self([0, 1, 2].map(|which| {
            let mut table = [0, 1, 2, 3].map(|back| std::mem::take(&mut rows[back][which]));
            for order in 1..4 {
                for i in (order..4).rev() {
                    table[i] = std::mem::take(&mut table[i]) - &table[i - 1];
                }
            }
            table
        }))
    }

    /// Moves from `n` to `n - 1`.
    fn step_back(&mut self) {
        for [value, first, second, third] in &mut self.0 {
            *value += &*first;
            *first += &*second;
            *second += &*third;
        }
    }

    fn balls(&self, prec: u32) -> [Ball; 3] {
        [0, 1, 2].map(|which| ball_of(&self.0[which][0], prec))
    }

    /// About `log2 |b / c|`.
    fn dominance(&self) -> i64 {
        let bits = |which: usize| dashu_int::ops::BitTest::bit_len(&self.0[which][0]) as i64;
        bits(1) - bits(2)
    }
}

/// Steps both ends of an interval for `N(n+1) / N(n)` until a ball can stand for it without loss.
fn narrow(coefficients: &mut Coefficients, n: &mut i64, mut ends: [Ball; 2]) -> Ball {
    while *n > 0 {
        let [a, b, c] = coefficients.balls(64);
        let sums = [0, 1].map(|end| c.mul(&ends[end], 64).add(&b, 64));
        if !sums.iter().all(Ball::is_positive) {
            return Ball::indeterminate();
        }
        if sums[0].sub(&sums[1], 64).abs_upper() < sums[0].abs_lower().mul_2exp(-8) {
            break;
        }
        ends = sums.map(|sum| a.div(&sum, 64));
        coefficients.step_back();
        *n -= 1;
    }
    ends[0].union(&ends[1], 64)
}

/// The ratio, given that `N(depth + 1) / N(depth)` lies between `ends`.
fn from_depth(at: &Integers, depth: i64, ends: [Ball; 2], prec: u32) -> [Ball; 2] {
    let (mut coefficients, mut n) = (Coefficients::new(at, depth), depth);
    // `this` is exact, and `next / this` holds N(n+1) / N(n).
    let (mut this, mut next) = (Ball::one(), narrow(&mut coefficients, &mut n, ends));
    for _ in 0..n {
        // Rounding need only stay below the error that `next` brings into the sum.
        let known = this.exponent() - next.rad().exponent() + coefficients.dominance();
        let work = extra_bits(known + 24).min(prec);
        let work = if coefficients.0[2][0].is_zero() {
            prec
        } else {
            work
        };
        let [a, b, c] = coefficients.balls(work);
        let sum = b.mul(&this, work).add(&c.mul(&next, work), work);
        let product = a.mul(&this, work);
        let error = product.abs_upper().mul(sum.rad()).div(sum.abs_lower());
        (this, next) = (sum.mid(), product.widened(error));
        if !next.is_finite() {
            return [this, next];
        }
        coefficients.step_back();
    }
    let Integers { p, q, unit, x, .. } = at;
    let (sx, scale) = ((p + q) * x, (p + unit) * &at.whole);
    let times = |n: IBig, ball: &Ball| ball_of(&n, prec).mul(ball, prec);
    let below = times((&scale - &sx) * p, &this).add(&times(sx * (q - unit), &next), prec);
    [times(scale * unit, &this), below]
}

/// The ratio to about `bits` bits as a numerator and a denominator, for `lambda + 1 + y > 0`.
pub(super) fn ratio(side: Side, at: &Balls, bits: u32) -> [Ball; 2] {
    let (integers, profile) = (side.integers(), Profile::new(at));
    // For a whole q the coefficient c vanishes at n = q - 1.
    let last = side.q.to_i64().map_or(i64::MAX, |q| q - 1);
    let (mut aim, mut depth) = (bits, profile.depth(f64::from(bits + 2)));
    // The methods are chosen so that the depth is of the order of the bits.
    let most = 64.0 * f64::from(bits + 64);
    loop {
        let start = (depth.min(most) as i64).min(last);
        let ends = [
            Ball::zero(),
            Ball::from_mag(claim("fraction", at.x.abs_upper())),
        ];
        let quotient = from_depth(&integers, start, ends, aim + 8 + (start + 1).ilog2());
        if quotient[1].rel_accuracy_bits() + 6 >= i64::from(bits) || depth >= most {
            return quotient;
        }
        depth = 1.5 * depth + 2.0;
        aim += aim / 8;
    }
}
