//! The front factor `x^p y^q / B(p,q)`, with its exponent kept apart.

use super::extra_bits;
use super::side::Side;
use crate::arith::{Ball, Exact, Mag};
use crate::gamma::ln_gamma;

/// Every format takes a number below `2^-VANISHING` for an underflow.
pub(super) const VANISHING: i64 = 1 << 56;

/// The positive number `factor * e^exponent`, whose logarithm outlives its underflow.
#[derive(Clone, Debug)]
pub(super) struct Scaled {
    pub(super) exponent: Ball,
    pub(super) factor: Ball,
}

impl Scaled {
    pub(super) fn plain(factor: Ball) -> Self {
        let exponent = Ball::zero();
        Self { exponent, factor }
    }

    pub(super) fn times(&self, ball: &Ball, prec: u32) -> Self {
        Self {
            exponent: self.exponent.clone(),
            factor: self.factor.mul(ball, prec),
        }
    }

    /// Whether the number is certainly below `2^-VANISHING`.
    pub(super) fn vanishes(&self) -> bool {
        // e^-VANISHING is below 2^(-1.25 VANISHING).
        self.exponent.is_negative()
            && self.exponent.abs_lower() >= Mag::pow2(VANISHING.ilog2().into())
            && self.factor.abs_upper() <= Mag::pow2(VANISHING / 4)
    }

    pub(super) fn value(&self, prec: u32) -> Ball {
        if self.exponent.is_zero() {
            self.factor.clone()
        } else if self.vanishes() {
            Ball::around_zero(Mag::pow2(-VANISHING))
        } else {
            self.exponent.exp(prec).mul(&self.factor, prec)
        }
    }

    /// The logarithm, within about `2^-bits`.
    pub(super) fn ln(&self, bits: u32) -> Ball {
        let prec = bits + 24;
        let wide = prec + extra_bits(self.exponent.exponent());
        self.factor.ln(prec).add(&self.exponent, wide)
    }
}

/// The bits of the whole part of `z ln z`, or of `ln z` if that is greater, for `z` near `2^size`.
fn whole_bits(size: i64) -> u32 {
    extra_bits(size) + (size.unsigned_abs() + 2).ilog2() + 1
}

/// `ln B(p,q)` within about `2^-bits`.
pub(super) fn ln_beta(p: &Exact, q: &Exact, bits: u32) -> Ball {
    let prec = |z: &Exact| bits + 3 + whole_bits(z.log2_bounds().1);
    let ln_gamma_of = |z: &Exact| ln_gamma(&z.to_ball(prec(z)), prec(z));
    let wide = prec(p).max(prec(q)) + 1;
    let s = p.to_ball(wide).add(&q.to_ball(wide), wide);
    let above = ln_gamma_of(p).add(&ln_gamma_of(q), wide);
    above.sub(&ln_gamma(&s, wide), wide)
}

/// `p ln x + q ln y` within about `2^-bits`.
fn ln_powers(side: Side, bits: u32) -> Ball {
    let side = side.mirrored_if(side.high);
    let x_size = side.lesser.log2_bounds().1;
    let ln_x_size = i64::from((x_size.unsigned_abs() + 6).ilog2()) + 1;
    let p_prec = bits + 2 + extra_bits(side.p.log2_bounds().1 + ln_x_size);
    let q_prec = bits + 2 + extra_bits(side.q.log2_bounds().1 + x_size + 1);
    let wide = p_prec.max(q_prec);
    let x = side.lesser.to_ball(wide);
    let lower = x.ln(p_prec).mul(&side.p.to_ball(p_prec), p_prec);
    let upper = x.neg().ln_1p(q_prec).mul(&side.q.to_ball(q_prec), q_prec);
    lower.add(&upper, wide)
}

/// Makes front factors for one pair of shapes, in either order, keeping `B(p,q)` between them.
#[derive(Clone, Debug, Default)]
pub(super) struct Fronts {
    /// `1 / B(p,q)` and the bits that it was made for.
    normalizer: Option<(u32, Scaled)>,
}

impl Fronts {
    /// The front factor to about `bits` bits.
    pub(super) fn at(&mut self, side: Side, bits: u32) -> Scaled {
        self.normalizer.take_if(|(known, _)| *known < bits);
        let (_, normalizer) = self.normalizer.get_or_insert_with(|| {
            let exponent = ln_beta(side.p, side.q, bits).negated_if(true);
            let factor = Ball::one();
            (bits, Scaled { exponent, factor })
        });
        let powers = ln_powers(side, bits);
        let size = powers.exponent().max(normalizer.exponent.exponent());
        Scaled {
            exponent: powers.add(&normalizer.exponent, bits + 2 + extra_bits(size)),
            factor: normalizer.factor.clone(),
        }
    }
}
