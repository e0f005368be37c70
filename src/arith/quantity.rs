//! Real numbers that can be enclosed at any precision: what the ladder rounds.

use std::cmp::Ordering;

use super::{Ball, Exact, Mag};

/// Every format takes a number below `2^-VANISHING` for an underflow.
pub(crate) const VANISHING: i64 = 1 << 56;

/// A count of extra bits: `count` if that is positive, and far below any overflow.
pub(crate) fn extra_bits(count: i64) -> u32 {
    count.clamp(0, 1 << 24) as u32
}

/// How close to a boundary arguments of this many bits could put a value: as close as they are long.
pub(crate) fn closeness_bits(size: u64) -> u32 {
    (2 * size.min(1 << 18)) as u32
}

/// What is known of a real number at one precision.
#[derive(Clone, Debug)]
pub(crate) enum Enclosure {
    /// The number itself.
    Exact(Exact),
    /// A ball that holds it. An indeterminate one makes the ladder climb.
    Ball(Ball),
    /// It is strictly on that side of `anchor` and within `distance` of it, as 1 - tiny is.
    /// An underflow is beside zero, within 2^-(2^56).
    Beside {
        anchor: Exact,
        side: Ordering,
        distance: Mag,
    },
    /// It is finite, and its magnitude is beyond 2^(2^56).
    Huge { negative: bool },
}

impl Enclosure {
    /// A number that is nonzero, on that side of zero, and too small for any format.
    pub(crate) fn underflow(side: Ordering) -> Self {
        Self::Beside {
            anchor: Exact::ZERO,
            side,
            distance: Mag::pow2(-VANISHING),
        }
    }

    /// `1 - small` for a positive `small`.
    pub(crate) fn one_minus(small: &Ball, prec: u32) -> Self {
        let distance = small.abs_upper();
        if distance < Mag::pow2(-i64::from(prec)) {
            let (anchor, side) = (Exact::ONE, Ordering::Less);
            return Self::Beside {
                anchor,
                side,
                distance,
            };
        }
        Self::Ball(Ball::one().sub(small, prec))
    }
}

/// A real number that can be enclosed at any precision.
pub(crate) trait Quantity {
    /// An enclosure that aims at `prec` relative bits. Any guard bits are the quantity's to add.
    fn enclose(&mut self, prec: u32) -> Enclosure;

    /// The number's order against `boundary`, where exact reasoning gives it. The ladder asks
    /// when an enclosure straddles just one rounding boundary, for no precision settles a tie.
    fn compare(&mut self, _boundary: &Exact) -> Option<Ordering> {
        None
    }

    /// How far to raise the ladder's cap: long arguments can put a value closer to a boundary.
    fn max_extra_bits(&self) -> u32 {
        0
    }
}

/// A number that is already known as well as it can be.
impl Quantity for Enclosure {
    fn enclose(&mut self, _prec: u32) -> Enclosure {
        self.clone()
    }
}
