//! Where the search for a quantile stands.

use super::probe::Site;
use crate::beta::first_rung::point::Point;
use crate::pairs::lanes::{Lanes, two_to};
use crate::pairs::rough;

/// A point of (0,1), by its distance from the nearer end.
#[derive(Clone, Copy)]
pub(super) struct Position<V: Lanes> {
    pub distance: V,
    /// The nearer end is 1.
    pub high: V::Mask,
}

impl<V: Lanes> Position<V> {
    /// The point at which x : 1 - x is `left` : `right`.
    #[inline(always)]
    pub fn from_odds(left: V, right: V) -> Self {
        let distance = (left.min(right) / (left + right)).at_least(two_to(-950));
        Self {
            distance,
            high: right.lt(left),
        }
    }

    #[inline(always)]
    pub fn select(mask: V::Mask, yes: Self, no: Self) -> Self {
        Self {
            distance: V::select(mask, yes.distance, no.distance),
            high: (mask & yes.high) | (!mask & no.high),
        }
    }

    /// The point `step` further from this end in ln(x/y).
    #[inline(always)]
    pub fn moved(self, step: V) -> Self {
        let moved = Self::from_odds(
            self.distance * rough::exp(step),
            V::splat(1.0) - self.distance,
        );
        Self {
            high: moved.high ^ self.high,
            ..moved
        }
    }

    /// The same by a Padé approximant, which is right to 1e-5 step^7.
    #[inline(always)]
    pub fn moved_a_little(self, step: V) -> Self {
        let square = step * step;
        let (even, odd) = (square.horner(&[120.0, 12.0]), (square + 60.0) * step);
        let moved = Self::from_odds(
            self.distance * (even + odd),
            (V::splat(1.0) - self.distance) * (even - odd),
        );
        Self {
            high: moved.high ^ self.high,
            ..moved
        }
    }

    /// The site of the point that lies here.
    #[inline(always)]
    pub fn site(self, point: &Point<V>) -> Site<V> {
        let sum = point.a + point.b;
        Site {
            distance: self.distance,
            share: self.distance,
            high: self.high,
            shape: V::select(self.high, point.b, point.a),
            lambda: point.lambda.hi.negated_where(self.high),
            kappa: sum * self.distance * (V::splat(1.0) - self.distance),
            size: (sum + 1.0) * self.distance,
        }
    }
}
