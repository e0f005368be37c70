//! The continued fraction, as a product of positive matrices (`docs/proofs/first-rung.md`, section 4).
//!
//! The tail is the front factor over g = lambda + W_0/U_0. Step k is
//!
//! ```text
//! t = (lambda + k + k y) U_k + W_k      U_(k-1) = (a + k - 1) t + k v
//! v = (a + 2k) y U_k + W_k              W_(k-1) = (a + b + k - 1) x k v
//! ```
//!
//! A forward pass in doubles finds how many steps form the head, and then W/U at the head's end.
//! From there the head is run backward in double-double.

use crate::beta::first_rung::point::Point;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Lanes, Machine, Mask, apart, two_to};
use crate::pairs::{Dd, UNIT};

const MAX_HEAD_STEPS: u32 = 32;
const MAX_LATER_STEPS: u32 = 128;

/// The widths of the bracket on g, relative to what matters of it, that end the head and the whole.
const HEAD_TOLERANCE: f64 = two_to(-12);
const TOLERANCE: f64 = two_to(-59);

/// Up to here a relative error of g is, within the margin, an error of its logarithm.
const MAX_ERROR: f64 = two_to(-11);

/// The relative error of a backward pass of so many steps, for lambda >= 0.
#[inline(always)]
fn backward_roundoff(steps: u32) -> f64 {
    f64::from((steps + 3).pow(4)) * two_to(-100)
}

/// How far lambda may fall below zero, for x <= 1/2.
///
/// The first two limits keep the matrices positive with little cancellation. The third keeps the
/// other tail, which shrinks with a, from losing more than about seven bits.
#[inline(always)]
pub(super) fn reach<V: Lanes>(point: &Point<V>) -> V {
    let a = point.a;
    let positive = (V::splat(1.0) / a + 1.49).mul_add(point.y.hi, V::splat(1.0));
    positive
        .at_most(2.99)
        .min(a.mul_add(V::splat(2.5), V::splat(1.25)))
}

/// The coefficients, scaled by two powers of two so that the products neither overflow nor vanish.
struct Coefficients<V> {
    /// Scales a + k and the lone k.
    a_unit: V,
    /// Scales lambda, x, y and W.
    lambda_unit: V,
    a: V,
    b: V,
    lambda: Dd<V>,
    x: Dd<V>,
    /// Also undoes `a_unit`.
    y: Dd<V>,
    one_plus_y: Dd<V>,
    /// (a + b) x.
    c: Dd<V>,
}

/// A matrix, by rows.
type Matrix<V> = [[V; 2]; 2];

#[inline(always)]
fn row_times<V: Lanes>([left, right]: [V; 2], matrix: &Matrix<V>) -> [V; 2] {
    [
        left.mul_add(matrix[0][0], right * matrix[1][0]),
        left.mul_add(matrix[0][1], right * matrix[1][1]),
    ]
}

impl<V: Lanes> Coefficients<V> {
    #[inline(always)]
    fn new(point: &Point<V>) -> Self {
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

    /// g, given W/U after `steps` steps, as a numerator and a denominator.
    #[inline(always)]
    fn backward(&self, a: V, steps: u32, ratio: V) -> [Dd<V>; 2] {
        let count = V::splat(f64::from(steps));
        let mut k = count * self.a_unit;
        let mut in_t = self.one_plus_y.mul_add(count, self.lambda);
        let mut in_v = Dd::sum(self.a, k + k) * self.y;
        let (mut t, mut v) = (in_t + ratio, in_v + ratio);
        if steps > 1 {
            let mut in_u = Dd::sum(self.a, k);
            let mut in_w = self.x.mul_add(count, self.c);
            let twice_y = self.y.scaled(self.a_unit + self.a_unit);
            for _ in 1..steps {
                let kv = v * k;
                k = k - self.a_unit;
                in_u = in_u.plus_smaller_double(-self.a_unit);
                in_w = in_w.plus_smaller(-self.x);
                in_v = in_v.plus_smaller(-twice_y);
                in_t = in_t - self.one_plus_y;
                let (u, w) = (t.mul_add_long(in_u, kv), kv * in_w);
                (t, v) = (u.mul_add_long(in_t, w), u.mul_add_long(in_v, w));
            }
        }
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

/// The steps in doubles, from the first on.
struct Steps<'a, V> {
    of: &'a Coefficients<V>,
    /// How many have been taken, then the same times `a_unit`, and a plus that.
    k: V,
    scaled_k: V,
    a_plus_k: V,
}

impl<'a, V: Lanes> Steps<'a, V> {
    #[inline(always)]
    fn new(of: &'a Coefficients<V>) -> Self {
        let zero = V::splat(0.0);
        Self {
            of,
            k: zero,
            scaled_k: zero,
            a_plus_k: of.a,
        }
    }

    /// The next step's matrix and its determinant.
    #[inline(always)]
    fn next(&mut self) -> (Matrix<V>, V) {
        let (of, in_u) = (self.of, self.a_plus_k);
        let in_w = self.k.mul_add(of.x.hi, of.c.hi);
        self.k = self.k + 1.0;
        let k = self.scaled_k + of.a_unit;
        (self.scaled_k, self.a_plus_k) = (k, of.a + k);
        let in_t = self.k.mul_add(of.one_plus_y.hi, of.lambda.hi);
        let kv = (self.a_plus_k + k) * (k * of.y.hi);
        let kw = k * in_w;
        let matrix = [[in_u.mul_add(in_t, kv), in_u + k], [kv * in_w, kw]];
        (matrix, (kw * in_u) * ((self.k - of.b) * of.x.hi))
    }
}

/// The product of the first steps: its first row, and the magnitude of its determinant.
struct Head<V> {
    steps: u32,
    row: [V; 2],
    determinant: V,
}

impl<V: Lanes> Head<V> {
    /// The fewest steps that bracket W_0/U_0 within the tolerance in every lane.
    #[inline(always)]
    fn new(steps: &mut Steps<V>, tolerance: V) -> Self {
        let ([row, _], determinant) = steps.next();
        let mut head = Self {
            steps: 1,
            row,
            determinant: determinant.abs(),
        };
        while head.wider_than(tolerance) && head.steps < MAX_HEAD_STEPS {
            let (matrix, determinant) = steps.next();
            head = Self {
                steps: head.steps + 1,
                row: row_times(head.row, &matrix),
                determinant: head.determinant * determinant.abs(),
            };
        }
        head
    }

    #[inline(always)]
    fn wider_than(&self, tolerance: V) -> bool {
        (self.row[0] * (self.row[1] * tolerance))
            .lt(self.determinant)
            .any()
    }

    /// W/U at the end of the head, and the error that it leaves in W_0/U_0.
    #[inline(always)]
    fn sequel(&self, steps: &mut Steps<V>, tolerance: V) -> [V; 2] {
        let width = self.determinant / (self.row[0] * self.row[1]);
        if !self.wider_than(tolerance) {
            return [V::splat(0.0), width];
        }
        let (mut product, determinant) = steps.next();
        let row = row_times(self.row, &product);
        let next_width = self.determinant * determinant.abs() / (row[0] * row[1]);
        let reached = row[0] / product[0][0];
        let allowed = tolerance * reached * reached / self.determinant;
        let mut count = 1;
        let cross = loop {
            let (first, _) = steps.next();
            product = [row_times(product[0], &first), row_times(product[1], &first)];
            let (second, _) = steps.next();
            product = [
                row_times(product[0], &second),
                row_times(product[1], &second),
            ];
            count += 2;
            let [[u0, u1], [w0, w1]] = product;
            let cross = w0.mul_add(u1, -(w1 * u0)).abs();
            if !(u0 * allowed * u1).lt(cross).any() || count > MAX_LATER_STEPS {
                break cross;
            }
        };
        let [left, right] = row_times(self.row, &product);
        let size = left * right;
        let rounding = next_width.mul_add(V::splat(5.0), width) * f64::from(count) + width * 8.0;
        let error = rounding.mul_add(V::splat(UNIT), self.determinant * cross / size);
        [
            product[1][0] / product[0][0],
            V::select(size.below(two_to(1000)), error, V::splat(f64::INFINITY)),
        ]
    }
}

/// A guess at the change in g that would change the wanted tail by its own size.
#[inline(always)]
fn significance<V: Lanes>(point: &Point<V>, complement: V::Mask) -> V {
    let (lambda, smaller) = (point.lambda.hi, point.a.min(point.b));
    let g = smaller
        .min(smaller.sqrt())
        .mul_add(V::splat(0.5), lambda.at_least(0.0));
    let other_tail = (point.a / point.b.at_most(1.0)).at_most(1.0) * 0.5;
    let halvings = lambda.at_most(0.0) * V::select(complement, V::splat(3.0), V::splat(1.4));
    g * (V::select(complement, other_tail, V::splat(1.0)) * halvings.exp2_integer())
}

/// The lower tail and its slope, for lambda >= 0, or x <= 1/2 and lambda >= -[`reach`].
#[inline(always)]
pub(super) fn tail<V: Machine>(
    point: &Point<V>,
    front: Enclosure<V>,
    complement: V::Mask,
    care: V,
) -> (Enclosure<V>, V) {
    apart!(V, {
        let coefficients = Coefficients::new(point);

        let scale = significance(point, complement) * (care * coefficients.lambda_unit);

        let mut steps = Steps::new(&coefficients);
        let head = Head::new(&mut steps, scale * HEAD_TOLERANCE);
        let [ratio, error] = head.sequel(&mut steps, scale * TOLERANCE);
        let [numerator, denominator] = coefficients.backward(point.a, head.steps, ratio);
        let inverse = numerator.reciprocal();
        let inverse_g = denominator.nearest() * inverse.nearest();

        let unscale = coefficients.lambda_unit.inverse_binade() * 0.5;
        let roundoff = backward_roundoff(head.steps);
        let cancelled = (point.a * (512.0 * roundoff)).only(point.lambda.hi.below(0.0));
        let of_g = error.mul_add(unscale, cancelled) * inverse_g;
        let first_order = of_g.below(MAX_ERROR);
        let error = V::select(
            first_order,
            of_g + (front.error + roundoff),
            V::splat(f64::INFINITY),
        );
        let tail = Enclosure {
            log_scale: front.log_scale,
            factor: inverse * (front.factor * denominator),
            error: claimed(Bound::Fraction, error),
        };
        (tail, numerator.nearest() / denominator.nearest())
    })
}
