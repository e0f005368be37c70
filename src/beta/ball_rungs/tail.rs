//! A tail of the distribution, put together from ratios and the front factor.

use super::arguments::{Balls, Side};
use super::choice::{Method, Sketch};
use super::front_factor::Fronts;
use super::{ratio, taylor_continuation};
use crate::arith::bound::claim;
use crate::arith::{Ball, Exact, Mag, Scaled};

/// The ladder's precision allows for the bits that logarithms and exponentials lose. Two ratios
/// need neither, and can do with this many fewer.
const SPARED_BITS: u32 = 7;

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
        Scaled::from(Ball::one().sub(&self.value().value(self.prec), self.prec))
    }

    /// The ratio of the lower tail, whichever one this is.
    pub(super) fn lower_ratio(&self) -> Ball {
        if !self.upper {
            return self.ratio.clone();
        }
        self.front
            .value(self.prec)
            .recip(self.prec)
            .sub(&self.ratio, self.prec)
    }
}

/// The lesser of the two tails, from both ratios: their sum is the reciprocal of the front factor.
fn from_both(side: Side, at: [&Balls; 2], bits: u32) -> Option<Tail> {
    let prec = bits + 4;
    let lower = ratio::quick_ratio(side, at[0], bits)?;
    let upper = ratio::quick_ratio(side.mirrored_if(true), at[1], bits)?;
    let front = Scaled::from(lower.add(&upper, prec).recip(prec));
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
    let ratio = match bridged
        .then(|| taylor_continuation::step(at, bits))
        .flatten()
    {
        Some(h) => taylor_continuation::ratio(turned, &h, bits),
        None => ratio::ratio(turned, at, bits),
    };
    Tail {
        front: fronts.at(side, bits),
        ratio,
        upper,
        prec: bits + 2,
    }
}

/// The ratio of a lower tail that a tiny `q` starves.
///
/// As a complement it could lose all of `log2(1/q)` bits. But raising `q` by `d` multiplies the ratio
/// by no more than `y^-d`, so a `q` that is tiny enough serves for every smaller one.
fn starved_ratio(side: Side, bits: u32) -> Ball {
    let ln_y = Mag::from_u64(if side.high {
        side.lesser.log2_bounds().0.unsigned_abs()
    } else {
        1
    });
    let q = &Exact::ONE.mul_2exp(-i64::from(bits) - ln_y.exponent() - 1);
    let need = Need {
        bits,
        tails: [true, false],
    };
    let ratio = unstarved(Side { q, ..side }, &mut Fronts::default(), need).lower_ratio();
    ratio.widen(claim(
        "starved",
        ratio.abs_upper().mul_2exp(-i64::from(bits)),
    ))
}

/// One tail of `side`, by whichever method is the quickest.
pub(super) fn evaluate(side: Side, fronts: &mut Fronts, need: Need) -> Tail {
    let [(p_least, p_most), (q_least, q_most)] = [side.p, side.q].map(Exact::log2_bounds);
    let upper = p_most < q_most;
    let starvation = if upper {
        q_least.min(0) - p_most
    } else {
        p_least.min(0) - q_most
    };
    if starvation < i64::from(need.bits) + 96 {
        return unstarved(side, fronts, need);
    }
    // The other tail is 1 to more bits than are needed, however rough this one is.
    let bits = if need.tails[usize::from(upper)] {
        need.bits
    } else {
        32
    };
    let ratio = starved_ratio(side.mirrored_if(upper), bits);
    Tail {
        front: fronts.at(side, need.bits),
        ratio,
        upper,
        prec: need.bits + 2,
    }
}

fn unstarved(side: Side, fronts: &mut Fronts, need: Need) -> Tail {
    let at = side.balls(need.bits);
    let sketch = Sketch::new(&at, need);
    if sketch.favours_both()
        && let Some(tail) = from_both(
            side,
            [&at, &at.mirrored()],
            need.bits.saturating_sub(SPARED_BITS),
        )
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
