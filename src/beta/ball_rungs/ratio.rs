//! The ratio of a tail to its front factor, by whichever method fits
//! (docs/proofs/beta.md, "The fraction" and "Short forms of the ratio").

use super::arguments::{Arguments, Balls};
use super::word_fraction::{self, Words};
use super::{fixed_point_fraction, floating_point_fraction};
use crate::arith::bound::claim;
use crate::arith::extra_bits;
use crate::arith::{Ball, Exact, Mag};

/// The first term of the series `2F1(s, 1; p + 1; x) / p`, where that gives `bits` bits.
///
/// This serves an `x` so small that its integers could not be formed.
fn first_term(at: &Balls, bits: u32) -> Option<Ball> {
    // No ratio of successive terms exceeds (s + 1) x, so the rest is below twice that.
    let rest = at.sx.abs_upper().add(at.x.abs_upper());
    (rest < Mag::pow2(-i64::from(bits) - 2)).then(|| {
        let sum = Ball::one().widened(claim("first term", rest.mul_2exp(1)));
        sum.div(&at.p, bits + 2)
    })
}

/// `S(p, q) = (1 + s x S(p + 1, q)) / p`, where a tiny `s x` leaves few bits to the second term.
fn peeled(args: Arguments, at: &Balls, bits: u32) -> Option<Ball> {
    let spared = extra_bits(-at.sx.exponent());
    (bits > fixed_point_fraction::MOST_BITS && spared > bits / 4).then(|| {
        let (p, inner_bits) = (&args.p.add(&Exact::ONE), bits.saturating_sub(spared) + 32);
        let inner = Arguments { p, ..args };
        let rest = ratio(inner, &inner.balls(inner_bits), inner_bits).mul(&at.sx, inner_bits);
        rest.add_i64(1, bits + 2).div(&at.p, bits + 2)
    })
}

/// How many units must pass from `q` to `p` before `lambda + 1 + y` is well above zero.
pub(super) fn transfers(lambda: f64, y: f64) -> f64 {
    (-lambda - 0.5 * y - 0.99).ceil().max(0.0)
}

/// The ratio for `p + count` and `q - count`, as a numerator and a denominator.
fn after_transfers(
    args: Arguments,
    at: &Balls,
    count: i64,
    bits: u32,
    fixed_point_only: bool,
) -> Option<[Ball; 2]> {
    let (p, q, py, lambda);
    let mut terms = at.terms();
    if count > 0 {
        (p, q) = (at.p.add_i64(count, at.prec), at.q.add_i64(-count, at.prec));
        (py, lambda) = (p.mul(&at.y, at.prec), at.lambda.add_i64(count, at.prec));
        (terms.p, terms.q, terms.py, terms.lambda) = (&p, &q, &py, &lambda);
    }
    if let Some(quotient) = fixed_point_fraction::ratio(terms, bits) {
        return Some(quotient);
    }
    (!fixed_point_only).then(|| {
        let count = Exact::from_i64(count);
        let (p, q) = (&args.p.add(&count), &args.q.sub(&count));
        floating_point_fraction::ratio(Arguments { p, q, ..args }, terms, bits)
    })
}

fn try_ratio(args: Arguments, at: &Balls, bits: u32, fixed_point_only: bool) -> Option<Ball> {
    if let Some(ratio) = first_term(at, bits)
        .or_else(|| word_fraction::ratio(&Words::new(args)?, bits))
        .or_else(|| peeled(args, at, bits))
    {
        return Some(ratio);
    }
    let count = transfers(at.lambda.to_f64(), at.y.to_f64()) as i64;
    let [mut above, mut below] = after_transfers(args, at, count, bits, fixed_point_only)?;
    // S(p, q) = (1 + (q - 1) x S(p + 1, q - 1)) / (p y), in which nothing cancels.
    let prec = bits + 6 + (count + 1).ilog2();
    for j in (0..count).rev() {
        let rising = at.q.add_i64(-j - 1, at.prec).mul(&at.x, prec);
        let falling = if j == 0 {
            &at.py
        } else {
            &at.p.add_i64(j, prec).mul(&at.y, prec)
        };
        (above, below) = (
            above.mul(&rising, prec).add(&below, prec),
            below.mul(falling, prec),
        );
    }
    Some(above.div(&below, prec))
}

/// The ratio to about `bits` bits. Its time grows with `-lambda`, where that is positive.
pub(super) fn ratio(args: Arguments, at: &Balls, bits: u32) -> Ball {
    try_ratio(args, at, bits, false).unwrap_or_else(Ball::indeterminate)
}

/// The same, unless the fixed-point fraction declines a precision that is within its reach.
pub(super) fn quick_ratio(args: Arguments, at: &Balls, bits: u32) -> Option<Ball> {
    try_ratio(args, at, bits, bits <= fixed_point_fraction::MOST_BITS)
}
