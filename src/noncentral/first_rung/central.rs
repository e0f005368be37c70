//! The central distribution at a point, whose first shape the mixture raises.

use crate::beta::first_rung::tail::Tail;
use crate::beta::first_rung::{self as beta, Point};
use crate::incomplete_gamma::first_rung as gamma;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::kernel::{either, is_infinity, is_moderate, provided};
use crate::pairs::lanes::{Machine, Mask, apart, two_to};
use crate::pairs::{Dd, UNIT};

/// The gamma distribution is the limit in which b is infinite, x is 0 and y is 1.
#[derive(Clone, Copy)]
pub(crate) struct Central<V> {
    pub(super) point: Point<V>,
    /// (a + b) x, or z.
    pub(super) c: Dd<V>,
}

impl<V: Machine> Central<V> {
    #[inline(always)]
    pub fn at_x(a: V, b: V, x: V) -> Self {
        let moderate = is_moderate(b) & is_moderate(x) & x.below(1.0);
        let point = Point::new(provided(moderate, a), b, x);
        Self {
            point,
            c: (Dd::sum(a, b) * x).tidy(),
        }
    }

    /// At an exact z = b x / y.
    #[inline(always)]
    pub fn at_z(a: V, b: V, z: Dd<V>) -> Self {
        let (limit, lambda) = (is_infinity(b), (-z + a).normalized());
        let a = provided(
            (limit | is_moderate(b)) & is_moderate(z.hi) & is_moderate(a),
            a,
        );
        let mut point = Point::from_proportions(a, b, [z, Dd::of(b), lambda * b]);
        point.x = Dd::select(limit, Dd::of(V::splat(0.0)), point.x);
        point.y = Dd::select(limit, Dd::of(V::splat(1.0)), point.y);
        point.lambda = Dd::select(limit, lambda, point.lambda);
        Self {
            point,
            c: Dd::select(limit, z, (Dd::sum(a, b) * point.x).tidy()),
        }
    }

    /// b x / y, roughly.
    #[inline(always)]
    pub fn z(&self) -> V {
        V::select(
            is_infinity(self.point.b),
            self.c.hi,
            self.point.b * self.point.x.hi / self.point.y.hi,
        )
    }

    #[inline(always)]
    fn beta_point(&self, shape: V) -> Point<V> {
        let raised = Dd::sum(shape, -self.point.a) * self.point.y;
        let size = (raised.hi + self.point.lambda.hi.abs()).only(raised.hi.above(0.0));
        Point {
            a: shape,
            lambda: (self.point.lambda + raised).normalized(),
            lambda_error: size.mul_add(V::splat(two_to(-98)), self.point.lambda_error),
            ..self.point
        }
    }

    #[inline(always)]
    fn gamma_point(&self, shape: V) -> gamma::Point<V> {
        gamma::Point::new(provided(is_infinity(self.point.b), shape), self.c)
    }

    #[inline(always)]
    fn front_of_shape(&self, shape: V) -> Enclosure<V> {
        apart!(V, {
            either!(
                Enclosure<V>,
                is_infinity(self.point.b),
                gamma::front_factor(&self.gamma_point(shape)),
                {
                    let point = self.beta_point(shape);
                    beta::front_factor(&point).unless(!point.in_range())
                }
            )
        })
    }

    /// Whichever tail comes easily with this first shape; the one asked for follows from it closely.
    #[inline(always)]
    pub(super) fn tail_of_shape(&self, shape: V, upper: V::Mask, care: V) -> Tail<V> {
        apart!(V, {
            either!(
                Tail<V>,
                is_infinity(self.point.b),
                gamma::tail::evaluate(&self.gamma_point(shape), !upper, upper, care),
                beta::tail::reduced(&self.beta_point(shape), !upper, upper, care)
            )
        })
    }

    /// A function of the shape a + j. Where that is no double, its logarithm is interpolated.
    #[inline(always)]
    fn raised(&self, j: V, function: impl Fn(V) -> Enclosure<V>) -> Enclosure<V> {
        let shape = Dd::sum(self.point.a, j);
        let mut value = function(shape.hi);
        let inexact = shape.lo.abs().above(0.0);
        if inexact.any() {
            let further = shape.hi.binade().mul_add(V::splat(two_to(-44)), shape.hi);
            let ((here, first_error), (there, second_error)) =
                (value.log(), function(further).log());
            let share = shape.lo / (further - shape.hi);
            let change = (there - here).nearest() * share;
            let error =
                (first_error + second_error).mul_add(share.abs(), change.abs() * (4.0 * UNIT));
            let curvature = (shape.hi + 2.0) * two_to(-97);
            let log_scale = (value.log_scale + change).normalized();
            let moved = Enclosure { log_scale, ..value }
                .widened(claimed(Bound::Mixture, error + curvature));
            value = Enclosure::select(inexact, moved, value);
        }
        value
    }

    #[inline(always)]
    pub(super) fn front(&self, j: V) -> Enclosure<V> {
        self.raised(
            j,
            #[inline(always)]
            |shape| self.front_of_shape(shape),
        )
    }

    /// The upper tail where the mask holds, and the lower elsewhere.
    #[inline(always)]
    pub(super) fn tail(&self, j: V, upper: V::Mask, care: V) -> Enclosure<V> {
        self.raised(
            j,
            #[inline(always)]
            |shape| self.tail_of_shape(shape, upper, care).on_side(upper),
        )
    }
}
