//! The arguments as the methods want them: x and 1 - x both, and the distance from the mean.

use crate::pairs::kernel::{is_moderate, provided};
use crate::pairs::lanes::{Lanes, Machine, two_to};
use crate::pairs::{Dd, UNIT};

/// The arguments of I_x(a,b).
#[derive(Clone, Copy)]
pub(crate) struct Point<V> {
    pub a: V,
    pub b: V,
    /// Normalized, like `y` and `lambda`, and right to a relative 2^-100.
    pub x: Dd<V>,
    pub y: Dd<V>,
    /// a y - b x, positive below the mean.
    pub lambda: Dd<V>,
    /// The absolute error of `lambda` beyond a relative 2^-100.
    pub lambda_error: V,
}

impl<V: Lanes> Point<V> {
    #[inline(always)]
    pub fn new(a: V, b: V, x: V) -> Self {
        let high = x.above(0.5);
        let small = x.min(V::splat(1.0) - x);
        Self::from_end(a, b, small, high)
    }

    /// The same with lambda in plain doubles and no bound on it: enough to guess a method.
    #[inline(always)]
    pub fn rough(a: V, b: V, x: V) -> Self {
        let y = V::splat(1.0) - x;
        Self {
            a,
            b,
            x: Dd::of(x),
            y: Dd::of(y),
            lambda: Dd::of(a.mul_add(y, -(b * x))),
            lambda_error: V::splat(0.0),
        }
    }

    /// [`Self::from_end`] in plain doubles, with no bound.
    #[inline(always)]
    pub fn rough_from_end(a: V, b: V, small: V, high: V::Mask) -> Self {
        let (near, far) = (V::select(high, b, a), V::select(high, a, b));
        Self::rough(near, far, small).mirrored(high)
    }

    /// The point at the distance `small` <= 1/2 from 1 where `high`, from 0 elsewhere.
    #[inline(always)]
    pub fn from_end(a: V, b: V, small: V, high: V::Mask) -> Self {
        let large = Dd::ordered_sum(V::splat(1.0), -small);

        // Up to its sign, lambda is the parameter at this end less (a + b) small.
        let sum = Dd::sum(a, b);
        let first = Dd::product(sum.hi, small);
        let second = Dd::product(sum.lo, small);
        let head = Dd::sum(V::select(high, b, a), -first.hi);
        let middle = Dd::sum(first.lo, second.hi);
        let leading = Dd::sum(head.hi, -middle.hi);
        let rest = (head.lo - middle.lo - second.lo) + leading.lo;
        Self {
            a,
            b,
            x: Dd::select(high, large, Dd::of(small)),
            y: Dd::select(high, Dd::of(small), large),
            lambda: Dd::ordered_sum(leading.hi, rest).negated_where(high),
            lambda_error: (second.lo.abs() + middle.lo.abs()) * (8.0 * UNIT),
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

impl<V: Machine> Point<V> {
    /// The point at which the lower tail is P(|T| > |t|) for Student's t.
    #[inline(always)]
    pub fn of_student(df: V, t: V) -> Self {
        let a = provided(is_moderate(df) & is_moderate(t.abs()), df * 0.5);
        let square = Dd::product(t, t);
        let proportions = [Dd::of(df), square, (square + -1.0).tidy() * a];
        Self::from_proportions(a, V::splat(0.5), proportions)
    }

    /// The point at which x : y : lambda is as these three, so that x is never rounded to a double.
    /// The first two are positive, and lie between 2^-700 and 2^700.
    #[inline(always)]
    pub fn from_proportions(a: V, b: V, proportions: [Dd<V>; 3]) -> Self {
        let inverse = (proportions[0] + proportions[1]).reciprocal();
        let [x, y, lambda] =
            Dd::<V>::split((Dd::join(proportions) * Dd::join([inverse; 3])).tidy());
        Self {
            a,
            b,
            x,
            y,
            lambda,
            lambda_error: V::splat(0.0),
        }
    }
}
