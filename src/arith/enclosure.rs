//! What is known of a real number at one precision.

use std::cmp::Ordering;

use super::{Ball, Exact, Mag};

/// Every format takes a number below `2^-VANISHING` for an underflow.
pub(crate) const VANISHING: i64 = 1 << 56;

/// A count of extra bits: `count` if that is positive, and far below any overflow.
pub(crate) fn extra_bits(count: i64) -> u32 {
    count.clamp(0, 1 << 24) as u32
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
