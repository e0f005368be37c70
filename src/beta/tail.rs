//! The choice of which tail to compute, by which method, and at what precision.

use std::f64::consts::LOG2_E;

use super::depth::Profile;
use super::front::{Fronts, Scaled};
use super::side::{Balls, Side};
use super::{bridge, extra_bits, fraction};
use crate::arith::Ball;

/// The relative accuracy in bits asked of the lower tail and of the upper one.
#[derive(Clone, Copy, Debug)]
pub(super) struct Need {
    pub(super) bits: u32,
    /// Whether the lower tail needs it, and whether the upper tail does.
    pub(super) tails: [bool; 2],
}

/// One of the two tails, as `front * ratio`.
#[derive(Clone, Debug)]
pub(super) struct Tail {
    pub(super) front: Scaled,
    pub(super) ratio: Ball,
    /// Whether it is the upper one.
    pub(super) upper: bool,
    /// The precision to keep, so that its complement has the accuracy that was asked.
    pub(super) prec: u32,
}

impl Tail {
    /// The tail itself.
    pub(super) fn value(&self) -> Scaled {
        self.front.times(&self.ratio, self.prec)
    }

    /// The lower tail, whichever one this is.
    pub(super) fn lower(&self) -> Scaled {
        if !self.upper {
            return self.value();
        }
        Scaled::plain(Ball::one().sub(&self.value().value(self.prec), self.prec))
    }
}

/// About `-log2` of the share that a small `shape` leaves to the end of the range opposite its own.
fn starved_bits(shape: &Ball, other: &Ball) -> u32 {
    extra_bits(other.exponent().min(1) - shape.exponent()) + 3
}

/// About `-log2` of a lower tail with `lambda >= 0` and `x > 1/2`, from Chernoff's bound.
fn rarity_bits(at: &Balls) -> u32 {
    let (lambda, q) = (at.lambda.to_f64().max(0.0), at.q.to_f64().max(1e-30));
    let deviance = lambda / at.x.to_f64().sqrt() - q * libm::log1p(lambda / q);
    extra_bits((LOG2_E * deviance + libm::log2(1.0 + lambda)) as i64)
}

/// A measure of the time that the fraction and the front factor take.
fn cost(at: &Balls, bits: u32) -> f64 {
    let bits = f64::from(bits);
    (Profile::new(at).depth(bits) + bits / 8.0) * (bits + 400.0)
}

/// The bits that cancel in the fraction for the upper tail, if that is quicker than the lower's
/// although `lambda >= 0`. It is so where `s y` is small: there the lower one barely converges.
fn far_side_loss(at: &Balls, near_bits: u32, far_bits: u32) -> Option<u32> {
    if at.y.to_f64() > 0.4 || at.s.mul(&at.y, 64).to_f64() > f64::from(far_bits) {
        return None;
    }
    let loss = rarity_bits(at);
    let far_cost = cost(&at.clone().mirrored_if(true), far_bits + 2 * loss);
    (far_cost < cost(at, near_bits)).then_some(loss)
}

/// Whichever tail of `side` is quicker to compute.
pub(super) fn evaluate(side: Side, fronts: &mut Fronts, need: Need) -> Tail {
    let at = side.sketch();
    let mut upper = at.lambda.mid_is_negative();
    let mut at = at.mirrored_if(upper);
    // From here on x is at or below the mean. Forming a tail as a complement loses bits.
    let padded = |other_tail: bool, loss: u32| need.bits + if other_tail { loss } else { 0 };
    let (near, far) = (
        need.tails[usize::from(upper)],
        need.tails[usize::from(!upper)],
    );
    let mut bits = padded(far, starved_bits(&at.p, &at.q));
    let far_bits = padded(near, starved_bits(&at.q, &at.p));
    let ratio = if let Some(h) = bridge::step(&at, bits) {
        bridge::ratio(side.mirrored_if(upper), &h, bits)
    } else if let Some(loss) = far_side_loss(&at, bits, far_bits) {
        (upper, at) = (!upper, at.mirrored_if(true));
        bits = far_bits + if near { loss } else { 0 };
        fraction::ratio(side.mirrored_if(upper), &at, bits, loss)
    } else {
        fraction::ratio(side.mirrored_if(upper), &at, bits, 0)
    };
    Tail {
        front: fronts.at(side, bits),
        ratio,
        upper,
        prec: bits + 2,
    }
}
