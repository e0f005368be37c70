//! A tail of the distribution, put together from ratios and the front factor.

use super::arguments::{Arguments, Balls};
use super::choice::{self, Method, Need, Sketch};
use super::front_factor::Fronts;
use super::word_fraction::{self, Words};
use super::{ratio, taylor_continuation};
use crate::arith::bound::claim;
use crate::arith::{Ball, Exact, Mag, Scaled};

/// The ladder's precision allows for the bits that logarithms and exponentials lose. Two ratios
/// need neither, and can do with this many fewer.
const SPARED_BITS: u32 = 7;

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
///
/// `ratio` gives that of the lower tail, or of the upper if its first argument is set.
fn from_both(bits: u32, ratio: impl Fn(bool, u32) -> Option<Ball>) -> Option<Tail> {
    let bits = bits.saturating_sub(SPARED_BITS);
    let prec = bits + 4;
    let (lower, upper) = (ratio(false, bits)?, ratio(true, bits)?);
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

/// The lower tail of `args`, or the upper if `upper`, given the balls of that tail.
fn from_one(
    args: Arguments,
    at: &Balls,
    upper: bool,
    fronts: &mut Fronts,
    bits: u32,
    continued: bool,
) -> Tail {
    let turned = args.mirrored_if(upper);
    let ratio = match continued
        .then(|| taylor_continuation::step(at, bits))
        .flatten()
    {
        Some(h) => taylor_continuation::ratio(turned, &h, bits),
        None => ratio::ratio(turned, at, bits),
    };
    Tail {
        front: fronts.at(args, bits),
        ratio,
        upper,
        prec: bits + 2,
    }
}

/// The ratio of a lower tail that a tiny `q` makes tiny.
///
/// As a complement it could lose all of `log2(1/q)` bits. But raising `q` by `d` multiplies the ratio
/// by no more than `y^-d`, so a `q` that is tiny enough serves for every smaller one.
pub(super) fn tiny_shape_ratio(args: Arguments, bits: u32, slack: u32) -> Ball {
    let ln_y = Mag::from_u64(if args.high {
        args.lesser.log2_bounds().0.unsigned_abs()
    } else {
        1
    });
    let q = &Exact::ONE.mul_2exp(-i64::from(bits) - ln_y.exponent() - 1);
    let need = Need {
        bits,
        tails: [true, false],
    };
    let ratio = by_fractions(
        Arguments { q, ..args },
        &mut Fronts::with_slack(slack),
        need,
    )
    .lower_ratio();
    ratio.widen(claim(
        "tiny shape",
        ratio.abs_upper().mul_2exp(-i64::from(bits)),
    ))
}

/// One tail of `args`, by whichever method is the quickest.
pub(super) fn evaluate(args: Arguments, fronts: &mut Fronts, need: Need) -> Tail {
    let [(p_least, p_most), (q_least, q_most)] = [args.p, args.q].map(Exact::log2_bounds);
    let upper = p_most < q_most;
    let smallness = if upper {
        q_least.min(0) - p_most
    } else {
        p_least.min(0) - q_most
    };
    if smallness < i64::from(need.bits) + 96 {
        return by_fractions(args, fronts, need);
    }
    // The other tail is 1 to more bits than are needed, however rough this one is.
    let bits = if need.tails[usize::from(upper)] {
        need.bits
    } else {
        32
    };
    let ratio = tiny_shape_ratio(args.mirrored_if(upper), bits, fronts.slack);
    Tail {
        front: fronts.at(args, need.bits),
        ratio,
        upper,
        prec: need.bits + 2,
    }
}

fn by_fractions(args: Arguments, fronts: &mut Fronts, need: Need) -> Tail {
    let mut may_take_both = true;
    if let Some(words) = Words::new(args) {
        may_take_both = choice::words_favour_both(words.doubles, need.bits);
        let ratio = |upper, bits| word_fraction::ratio(&words.mirrored_if(upper), bits);
        if may_take_both && let Some(tail) = from_both(need.bits, ratio) {
            return tail;
        }
    }
    let at = args.balls(need.bits);
    let sketch = Sketch::new(&at, need);
    let ratio = |upper, bits| match upper {
        false => ratio::quick_ratio(args, &at, bits),
        true => ratio::quick_ratio(args.mirrored_if(true), &at.mirrored(), bits),
    };
    if may_take_both
        && sketch.favours_both()
        && let Some(tail) = from_both(need.bits, ratio)
    {
        return tail;
    }
    let Method {
        upper,
        bits,
        continued,
    } = sketch.one_tail();
    let at = match (bits > need.bits + 8, upper) {
        (true, _) => args.mirrored_if(upper).balls(bits),
        (false, true) => at.mirrored(),
        (false, false) => at,
    };
    from_one(args, &at, upper, fronts, bits, continued)
}
