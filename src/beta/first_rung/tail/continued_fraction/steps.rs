//! The fraction's steps, and what both ways of multiplying them share.

use crate::beta::first_rung::point::Point;
use crate::pairs::Dd;
use crate::pairs::lanes::{Lanes, Mask};

pub(super) const MAX_HEAD_STEPS: u32 = 32;
pub(super) const MAX_LATER_STEPS: u32 = 128;

/// The coefficients, scaled by two powers of two so that the products neither overflow nor vanish.
pub(super) struct Coefficients<V> {
    /// Scales a + k and the lone k.
    pub a_unit: V,
    /// Scales lambda, x, y and W.
    pub lambda_unit: V,
    pub a: V,
    pub b: V,
    pub lambda: Dd<V>,
    pub x: Dd<V>,
    /// Also undoes `a_unit`.
    pub y: Dd<V>,
    pub one_plus_y: Dd<V>,
    /// (a + b) x.
    pub c: Dd<V>,
}

/// A matrix, by rows.
pub(super) type Matrix<V> = [[V; 2]; 2];

#[inline(always)]
pub(super) fn row_times<V: Lanes>([left, right]: [V; 2], matrix: &Matrix<V>) -> [V; 2] {
    [
        left.mul_add(matrix[0][0], right * matrix[1][0]),
        left.mul_add(matrix[0][1], right * matrix[1][1]),
    ]
}

impl<V: Lanes> Coefficients<V> {
    #[inline(always)]
    pub fn new(point: &Point<V>) -> Self {
        let a_unit = (point.a + 8.0).inverse_binade() * 0.5;
        let lambda_unit = (point.lambda.hi.abs() + 16.0).inverse_binade() * 0.5;
        Self {
            a_unit,
            lambda_unit,
            a: point.a * a_unit,
            b: point.b,
            lambda: point.lambda.scaled(lambda_unit),
            x: point.x.scaled(lambda_unit),
            one_plus_y: Dd::constant([1.0, 0.0])
                .plus_smaller(point.y)
                .tidy()
                .scaled(lambda_unit),
            y: point
                .y
                .scaled(lambda_unit * (a_unit.inverse_binade() * 0.5)),
            c: (Dd::sum(point.a, point.b) * point.x)
                .tidy()
                .scaled(lambda_unit),
        }
    }

    /// The same coefficients in other lanes.
    #[inline(always)]
    pub fn map<W: Lanes>(&self, convert: impl Fn(V) -> W) -> Coefficients<W> {
        Coefficients {
            a_unit: convert(self.a_unit),
            lambda_unit: convert(self.lambda_unit),
            a: convert(self.a),
            b: convert(self.b),
            lambda: Dd::new(convert(self.lambda.hi), convert(self.lambda.lo)),
            x: Dd::new(convert(self.x.hi), convert(self.x.lo)),
            y: Dd::new(convert(self.y.hi), convert(self.y.lo)),
            one_plus_y: Dd::new(convert(self.one_plus_y.hi), convert(self.one_plus_y.lo)),
            c: Dd::new(convert(self.c.hi), convert(self.c.lo)),
        }
    }

    /// Step k's matrix in doubles, and its determinant.
    #[inline(always)]
    pub fn step(&self, k: V) -> (Matrix<V>, V) {
        let (before, scaled_k) = (k - 1.0, k * self.a_unit);
        let in_u = before.mul_add(self.a_unit, self.a);
        let in_w = before.mul_add(self.x.hi, self.c.hi);
        let in_t = k.mul_add(self.one_plus_y.hi, self.lambda.hi);
        let kv = scaled_k.mul_add(V::splat(2.0), self.a) * (scaled_k * self.y.hi);
        let kw = scaled_k * in_w;
        let matrix = [[in_u.mul_add(in_t, kv), in_u + scaled_k], [kv * in_w, kw]];
        (matrix, (kw * in_u) * ((k - self.b) * self.x.hi))
    }

    /// What U_k is multiplied by in t and in v, in pairs.
    #[inline(always)]
    pub fn in_t_and_v(&self, k: V) -> [Dd<V>; 2] {
        let in_v = Dd::sum(self.a, (k + k) * self.a_unit) * self.y;
        [self.one_plus_y.mul_add(k, self.lambda), in_v]
    }

    /// g as a numerator and a denominator, from the first step's t and v.
    #[inline(always)]
    pub fn quotient(&self, a: V, [t, v]: [Dd<V>; 2]) -> [Dd<V>; 2] {
        // lambda + W_0/U_0 = a (lambda t + v) / (a t + v), which does not cancel for a small a.
        let numerator = t.mul_add_long(self.lambda, v.scaled(self.lambda_unit));
        let denominator = t.mul_add(self.a, v.scaled(self.a_unit));
        let unit = self.a_unit * (self.lambda_unit.inverse_binade() * 0.5);
        let size = denominator.hi.inverse_binade();
        [
            numerator.tidy().scaled(size) * (a * unit),
            denominator.scaled(size),
        ]
    }
}

/// The product of the first steps: its first row, and the magnitude of its determinant.
pub(super) struct Head<V> {
    pub steps: u32,
    pub row: [V; 2],
    pub determinant: V,
}

impl<V: Lanes> Head<V> {
    /// The width of the bracket on W_0/U_0.
    #[inline(always)]
    pub fn width(&self) -> V {
        self.determinant / (self.row[0] * self.row[1])
    }

    #[inline(always)]
    pub fn wider_than(&self, tolerance: V) -> bool {
        (self.row[0] * (self.row[1] * tolerance))
            .lt(self.determinant)
            .any()
    }
}

/// What multiplying the steps out gives.
pub(super) struct Outcome<V> {
    /// The first step's t and v.
    pub t_and_v: [Dd<V>; 2],
    /// How many steps were taken in pairs.
    pub head_steps: u32,
    /// The error that the other steps leave in W_0/U_0.
    pub error: V,
}
