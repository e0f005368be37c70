//! A tail of the distribution, put together from ratios and the front factor.

use super::choice::{Method, Sketch};
use super::front::{Fronts, Scaled};
use super::side::{Balls, Side};
use super::{bridge, ratio};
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

/// The lesser of the two tails, from both ratios: their sum is the reciprocal of the front factor.
fn from_both(side: Side, at: [&Balls; 2], bits: u32) -> Option<Tail> {
    let prec = bits + 4;
    let lower = ratio::compact_ratio(side, at[0], bits)?;
    let upper = ratio::compact_ratio(side.mirrored_if(true), at[1], bits)?;
    let front = Scaled::plain(lower.add(&upper, prec).recip(prec));
    let (ratio, upper) = if lower.abs_upper() > upper.abs_upper() {
        (upper, true)
    } else {
        (lower, false)
    };
    Some(Tail {
        front,
        ratio,
        upper,
        prec,
    })
}

/// The lower tail of `side`, or the upper if `upper`, given the balls of that tail.
fn from_one(
    side: Side,
    at: &Balls,
    upper: bool,
    fronts: &mut Fronts,
    bits: u32,
    bridged: bool,
) -> Tail {
    let turned = side.mirrored_if(upper);
    let ratio = match bridged.then(|| bridge::step(at, bits)).flatten() {
        Some(h) => bridge::ratio(turned, &h, bits),
        None => ratio::ratio(turned, at, bits),
    };
    Tail {
        front: fronts.at(side, bits),
        ratio,
        upper,
        prec: bits + 2,
    }
}

/// One tail of `side`, by whichever method is the quickest.
pub(super) fn evaluate(side: Side, fronts: &mut Fronts, need: Need) -> Tail {
    let at = side.balls(need.bits);
    let sketch = Sketch::new(&at, need);
    if sketch.favours_both()
        && let Some(tail) = from_both(side, [&at, &at.mirrored()], need.bits)
    {
        return tail;
    }
    let Method {
        upper,
        bits,
        bridged,
    } = sketch.one_tail();
    let at = match (bits > need.bits + 8, upper) {
        (true, _) => side.mirrored_if(upper).balls(bits),
        (false, true) => at.mirrored(),
        (false, false) => at,
    };
    from_one(side, &at, upper, fronts, bits, bridged)
}
