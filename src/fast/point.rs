//! The arguments as the methods want them: x and 1 - x both, and the distance from the mean.

use super::lanes::{Lanes, two_to};
use super::math::{Dd, UNIT};

/// The arguments of I_x(a,b).
#[derive(Clone, Copy)]
pub(super) struct Point<V> {
    pub a: V,
    pub b: V,
    pub x: Dd<V>,
    pub y: Dd<V>,
    /// a y - b x, positive below the mean.
    pub lambda: Dd<V>,
    /// The absolute error of `lambda` beyond a relative 2^-103.
    pub lambda_error: V,
}

impl<V: Lanes> Point<V> {
    #[inline(always)]
    pub fn new(a: V, b: V, x: V) -> Self {
        let high = x.above(0.5);
        let small = x.min(V::splat(1.0) - x);
        Self::from_end::<false>(a, b, Dd::of(small), high)
    }

    /// The point at the normalized distance `small` <= 1/2 from 1 where `high`, from 0 elsewhere.
    /// Only if `LONG` may it have a low part.
    #[inline(always)]
    pub fn from_end<const LONG: bool>(a: V, b: V, small: Dd<V>, high: V::Mask) -> Self {
        let mut large = Dd::ordered_sum(V::splat(1.0), -small.hi);

        // Up to its sign, lambda is the parameter at this end less (a + b) small.
        let sum = Dd::sum(a, b);
        let first = Dd::product(sum.hi, small.hi);
        let mut second = Dd::product(sum.lo, small.hi);
        let mut dropped = second.lo.abs();
        if LONG {
            large.lo = large.lo - small.lo;
            let (third, fourth) = (Dd::product(sum.hi, small.lo), sum.lo * small.lo);
            let both = Dd::sum(second.hi, third.hi);
            dropped = dropped + third.lo.abs() + fourth.abs() + both.lo.abs();
            second = Dd::new(both.hi, (second.lo + third.lo) + (fourth + both.lo));
        }
        let head = Dd::sum(V::select(high, b, a), -first.hi);
        let middle = Dd::sum(first.lo, second.hi);
        let leading = Dd::sum(head.hi, -middle.hi);
        let rest = (head.lo - middle.lo - second.lo) + leading.lo;
        Self {
            a,
            b,
            x: Dd::select(high, large, small),
            y: Dd::select(high, small, large),
            lambda: Dd::ordered_sum(leading.hi, rest).negated_where(high),
            lambda_error: (dropped + middle.lo.abs()) * (8.0 * UNIT),
        }
    }

    /// The arguments of the other tail, I_y(b,a), where the mask holds.
    #[inline(always)]
    pub fn mirrored(&self, mask: V::Mask) -> Self {
        Self {
            a: V::select(mask, self.b, self.a),
            b: V::select(mask, self.a, self.b),
            x: Dd::select(mask, self.y, self.x),
            y: Dd::select(mask, self.x, self.y),
            lambda: self.lambda.negated_where(mask),
            lambda_error: self.lambda_error,
        }
    }

    /// Whether these are arguments for the first rung at all. NaN is not.
    #[inline(always)]
    pub fn in_range(&self) -> V::Mask {
        let positive = self.x.hi.above(0.0) & self.y.hi.above(0.0);
        let shapes = self.a.min(self.b).above(two_to(-200)) & (self.a + self.b).below(two_to(1000));
        positive & shapes
    }

    /// a b / (a + b): the variance of `lambda`, roughly.
    #[inline(always)]
    pub fn spread(&self) -> V {
        self.a.min(self.b) * (self.a.max(self.b) / (self.a + self.b))
    }
}
