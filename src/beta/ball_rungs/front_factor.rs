//! The front factor `x^p y^q / B(p,q)`, with its exponent kept apart
//! (docs/proofs/beta.md, "The front factor").

use super::arguments::Arguments;
use super::choice::favours_half;
use super::word_fraction::{self, Words};
use crate::arith::bound::claim;
use crate::arith::constants::pi;
use crate::arith::{Ball, Mag, Scaled, extra_bits};
use crate::gamma::{rising, stirling_remainder, stirling_threshold};

/// `shape ln(point)` within about `2^-bits`, for a `point` that is known well enough for that.
fn weighted_ln(shape: &Ball, point: &Ball, bits: i64) -> Ball {
    // The precision of a product below `2^size`.
    let prec = |size: i64| extra_bits(bits + 12 + shape.exponent() + size).max(64);
    let offset = point.add_i64(-1, prec(4));
    if offset.exponent() < -8 {
        let prec = prec(offset.exponent());
        return offset.ln_1p(prec).mul(shape, prec);
    }
    let prec = prec((point.exponent().unsigned_abs() + 1).ilog2().into());
    point.ln(prec).mul(shape, prec)
}

/// `1 / B(p,q)`, which is from `p q / s` to `e^(1.65 p q)` times that, if `p q` is below `2^-bits`.
fn tiny_product([p, q]: &[Ball; 2], bits: u32) -> Option<Ball> {
    let size = p.abs_upper().mul(q.abs_upper());
    (size < Mag::pow2(-i64::from(bits))).then(|| {
        let value = p.mul(q, bits).div(&p.add(q, bits), bits);
        let error = value.abs_upper().mul(size).mul_2exp(1);
        value.widened(claim("tiny product", error))
    })
}

/// The front factor at `x = 1/2`, as the reciprocal of the sum of both ratios there, if that is quick.
fn at_half(args: Arguments, bits: u32) -> Option<Ball> {
    let words = Words::at_half(args).filter(|words| favours_half(words.doubles, bits))?;
    let ratio = |upper| word_fraction::ratio(&words.mirrored_if(upper), bits);
    Some(ratio(false)?.add(&ratio(true)?, bits).recip(bits))
}

/// What the front factor takes from `p` and `q` alone.
///
/// Let `P = p + a` and `Q = q + b` be large enough for Stirling's series, and `S = P + Q`. The front
/// factor is `(x S/P)^p (y S/Q)^q` times a constant, and nothing in that grows with `s`. For short
/// shapes of moderate size it is also `(2 x)^p (2 y)^q` times its value at `x = 1/2`.
#[derive(Clone, Debug)]
struct Normalizer {
    bits: u32,
    /// The precision of `shapes` and `gains`, which reaches `bits` bits after the point.
    prec: u32,
    shapes: [Ball; 2],
    /// `S / P` and `S / Q`, or 2 and 2.
    gains: [Ball; 2],
    constant: Scaled,
}

impl Normalizer {
    fn new(args: Arguments, bits: u32) -> Self {
        let Arguments { p, q, .. } = args;
        let size = p.log2_bounds().1.max(q.log2_bounds().1);
        let work = bits + 6;
        let prec = work + 4 + extra_bits(size).max(bits.ilog2());
        let shapes = [p.to_ball(prec), q.to_ball(prec)];
        if let Some((gain, factor)) = tiny_product(&shapes, work)
            .map(|factor| (1, factor))
            .or_else(|| Some((2, at_half(args, bits)?)))
        {
            let (gains, constant) = ([gain; 2].map(Ball::from_i64), Scaled::from(factor));
            return Self {
                bits,
                prec,
                shapes,
                gains,
                constant,
            };
        }
        let threshold = stirling_threshold(work) + 1.0;
        let shifts = [0, 1].map(|i| (threshold - shapes[i].to_f64()).max(0.0) as u64);
        let [raised_p, raised_q] = [0, 1].map(|i| shapes[i].add(&Ball::from_u64(shifts[i]), prec));
        let sum = raised_p.add(&raised_q, prec);
        let gains = [sum.div(&raised_p, prec), sum.div(&raised_q, prec)];

        let remainder = |z: &Ball| stirling_remainder(z, work);
        let exponent =
            remainder(&sum).sub(&remainder(&raised_p).add(&remainder(&raised_q), work), work);
        let square = raised_p.div(&gains[1].mul(&pi(work).mul_2exp(1), work), work);
        let mut factor = square.sqrt(work);
        for i in (0..2).filter(|&i| shifts[i] > 0) {
            let shift = gains[i]
                .pow_u64(shifts[i], work)
                .mul(&rising(&shapes[i], shifts[i], work), work);
            factor = factor.mul(&shift, work);
        }
        if shifts != [0, 0] {
            let s = shapes[0].add(&shapes[1], prec);
            factor = factor.div(&rising(&s, shifts[0] + shifts[1], work), work);
        }
        Self {
            bits,
            prec,
            shapes,
            gains,
            constant: Scaled::new(exponent, factor),
        }
    }

    /// The front factor with `point` in the place of `[x, y]`.
    fn front(&self, point: &[Ball; 2], bits: u32, slack: u32) -> Scaled {
        let [lower, upper] = [0, 1].map(|i| {
            weighted_ln(
                &self.shapes[i],
                &point[i].mul(&self.gains[i], self.prec),
                i64::from(bits) - i64::from(slack),
            )
        });
        let prec = bits + 4 + extra_bits(lower.exponent().max(upper.exponent()));
        Scaled {
            log: lower.add(&upper, prec).add(&self.constant.log, prec),
            factor: self.constant.factor.clone(),
        }
    }
}

/// Makes front factors for one `p` and `q`, and keeps what they share.
#[derive(Clone, Debug, Default)]
pub(super) struct Fronts {
    normalizer: Option<Normalizer>,
    /// How many bits the logarithm of a front factor may lose.
    pub(super) slack: u32,
}

impl Fronts {
    pub(super) fn with_slack(slack: u32) -> Self {
        let normalizer = None;
        Self { normalizer, slack }
    }

    fn normalizer(&mut self, args: Arguments, bits: u32) -> &Normalizer {
        self.normalizer.take_if(|normalizer| normalizer.bits < bits);
        self.normalizer
            .get_or_insert_with(|| Normalizer::new(args, bits))
    }

    /// The front factor to about `bits` bits.
    pub(super) fn at(&mut self, args: Arguments, bits: u32) -> Scaled {
        // A large logarithm of the point magnifies the rounding of a shape.
        let depth = (args.lesser.log2_bounds().0.unsigned_abs() + 1).ilog2();
        let slack = self.slack;
        let normalizer = self.normalizer(args, bits + depth.saturating_sub(4));
        normalizer.front(&args.coordinates(normalizer.prec), bits, slack)
    }

    /// `1 / B(p,q)` to about `bits` bits.
    pub(super) fn reciprocal_beta(&mut self, args: Arguments, bits: u32) -> Scaled {
        self.normalizer(args, bits)
            .front(&[Ball::one(), Ball::one()], bits, 0)
    }
}
