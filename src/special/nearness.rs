//! Values at or a hair from a rational number, and arguments near 1.

use std::cmp::Ordering;

use crate::arith::bound::claim;
use crate::arith::{Ball, Enclosure, Exact, Mag, extra_bits};

pub(super) fn exactly(n: i64) -> Enclosure {
    Enclosure::Exact(Exact::from_i64(n))
}

pub(super) fn side(negative: bool) -> Ordering {
    if negative {
        Ordering::Less
    } else {
        Ordering::Greater
    }
}

/// `|x|`, nearly, and infinite past the doubles. For heuristics only.
pub(super) fn rough(x: &Exact) -> f64 {
    libm::exp2(x.log2())
}

/// `x` within about `2^-prec`, both relatively and absolutely.
pub(super) fn absolutely(x: &Exact, prec: u32) -> Ball {
    x.to_ball(prec + extra_bits(x.log2_bounds().1))
}

/// `x` as the argument of an exponential. Past 2^64 that is beyond every format.
pub(super) fn as_exponent(x: &Exact, prec: u32) -> Ball {
    x.to_ball(prec + extra_bits(x.log2_bounds().1.min(64)))
}

/// A bound on `|x|^power`, if `x` is zero or that is below `2^-prec`.
pub(super) fn negligible_power(x: &Exact, power: i64, prec: u32) -> Option<Mag> {
    let bits = power * x.log2_bounds().1;
    (x.is_zero() || bits < -i64::from(prec)).then(|| Mag::pow2(bits))
}

/// Whether a function's size is below or above that of its first term.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Size {
    Smaller,
    Larger,
}

/// A value that differs from `first` in this way, by at most `share` of it.
pub(super) fn beside(first: Exact, size: Size, share: Mag) -> Enclosure {
    let distance = share.mul_2exp(first.log2_bounds().1);
    Enclosure::Beside {
        side: side(first.is_negative() == (size == Size::Larger)),
        anchor: first,
        distance: claim("first term", distance),
    }
}

/// For `x` at or near 0, a function that is `x` times a number within `x^2` of 1.
pub(super) fn odd_near_zero(x: &Exact, size: Size, prec: u32) -> Option<Enclosure> {
    let share = negligible_power(x, 2, prec)?;
    Some(match x.is_zero() {
        true => exactly(0),
        false => beside(x.clone(), size, share),
    })
}

/// For `x` at or near 0, a function that is within `x^2` of 1.
pub(super) fn even_near_zero(x: &Exact, size: Size, prec: u32) -> Option<Enclosure> {
    let share = negligible_power(x, 2, prec)?;
    Some(match x.is_zero() {
        true => exactly(1),
        false => beside(Exact::ONE, size, share),
    })
}

/// A nonzero `anchor`, less or plus a positive number that `gap` holds.
pub(super) fn offset(anchor: Exact, less: bool, gap: &Ball, prec: u32) -> Enclosure {
    let distance = gap.abs_upper();
    if distance < Mag::pow2(anchor.log2_bounds().0 - i64::from(prec)) {
        let side = side(less);
        return Enclosure::Beside {
            anchor,
            side,
            distance,
        };
    }
    let gap = gap.clone().negated_if(less);
    Enclosure::Ball(anchor.to_ball(prec).add(&gap, prec))
}

/// The enclosure of the opposite number, if `negate`.
pub(crate) fn negated_if(enclosure: Enclosure, negate: bool) -> Enclosure {
    match enclosure {
        _ if !negate => enclosure,
        Enclosure::Exact(value) => Enclosure::Exact(value.neg()),
        Enclosure::Ball(ball) => Enclosure::Ball(ball.negated_if(true)),
        Enclosure::Huge { negative } => Enclosure::Huge {
            negative: !negative,
        },
        Enclosure::Beside {
            anchor,
            side,
            distance,
        } => Enclosure::Beside {
            anchor: anchor.neg(),
            side: side.reverse(),
            distance,
        },
    }
}

/// `|x| - 1` to nearly `prec` relative bits, where `ball` holds `x` to as many.
pub(super) fn excess_over_one(x: &Exact, ball: &Ball, prec: u32) -> Ball {
    let excess = ball.abs().add_i64(-1, prec);
    if excess.exponent() > -4 {
        return excess;
    }
    x.abs().sub(&Exact::ONE).to_ball(prec)
}
