//! The Taylor polynomial of a tail at one node (`docs/proofs/first-rung.md`, section 10).

use crate::beta::first_rung::point::Point;
use crate::beta::first_rung::tail::{self, Plan, Shape};
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::lanes::{Lanes, Machine, Mask, apart};
use crate::pairs::scaled::Scaled;
use crate::pairs::{Dd, ROUNDOFF, UNIT};

const DEGREE: usize = 14;
pub(super) const PAIRS: usize = 4 + (DEGREE - 2) / 2;

/// Scales the tolerances at a node, whose error all its elements inherit.
const NODE_CARE: f64 = 1.0 / 4.0;

/// A polynomial in an offset h from -1 to 1. The pairs are its error, as e0 + e1 |h|^3; its first
/// three coefficients, in double-double; and then the rest, two by two.
pub(super) struct Polynomial<V>(pub [[V; 2]; PAIRS]);

impl<V: Machine> Polynomial<V> {
    /// At the distance |`node`| from 0, or from 1 if `node` is negative. An offset of 1 is
    /// `half_step` further from that end.
    #[inline(always)]
    pub fn new(p: V, q: V, shape: &Shape<V>, node: V, half_step: V, upper: bool) -> Self {
        apart!(V, {
            let (high, upper) = (node.below(0.0), V::Mask::splat(upper));
            let point = Point::from_end(p, q, node.abs(), high);
            let plan = Plan::new(&point, !upper, upper);
            let tail = tail::evaluate(&point, &plan, Some(shape), V::splat(NODE_CARE));
            let tail = tail.enclosure.value(tail.upper ^ upper);
            let front = shape.front(&point).scaled();
            let tiny = tail
                .exponent
                .min(front.exponent)
                .min(node.abs().exponent())
                .below(-200.0);
            let (value, value_error) = tail.multiplied_out();
            let relative = front.error / front.value.hi + point.lambda_error + ROUNDOFF;
            let front = front.value.scaled(front.exponent.exp2_integer());

            let variance = point.x * point.y;
            let step = variance.reciprocal() * half_step.negated_where(high);
            let (lambda, skew) = (point.lambda * step, (point.y - point.x).normalized() * step);
            let first = (front * step).negated_where(upper);
            let second = (first * (lambda - skew).normalized()).scaled(V::splat(0.5));

            let curvature = (variance * step.square()).nearest();
            let density = Density::new(lambda.nearest(), skew.nearest(), curvature, p + q);

            let size = first.hi.abs();
            let at_node = value.nearest().mul_add(V::splat(ROUNDOFF), value_error);
            let errors = [
                (size * density.size).mul_add(relative, at_node),
                claimed(Bound::PiecewiseTaylor, size * density.error),
            ];

            let mut pairs = [errors; PAIRS];
            pairs[0][0] = V::select(tiny, V::splat(f64::INFINITY), errors[0]);
            pairs[1] = [value.hi, value.lo];
            pairs[2] = [first.hi, first.lo];
            pairs[3] = [second.hi, second.lo];
            for n in 2..DEGREE {
                pairs[3 + n / 2][n % 2] =
                    first.nearest() * (density.terms[n] * (1.0 / (n + 1) as f64));
            }
            Self(pairs)
        })
    }

    #[inline(always)]
    pub fn at(&self, offset: V) -> Scaled<V> {
        let pairs = &self.0;
        let mut rest = pairs[PAIRS - 1][1];
        for n in (2..DEGREE - 1).rev() {
            rest = rest.mul_add(offset, pairs[3 + n / 2][n % 2]);
        }
        let mut value = Dd::of(rest);
        for [hi, lo] in [pairs[3], pairs[2], pairs[1]] {
            value = value.mul_add(offset, Dd::new(hi, lo));
        }
        let cube = (offset * offset * offset).abs();
        Scaled::plain(value.normalized(), cube.mul_add(pairs[0][1], pairs[0][0]))
    }
}

/// The Taylor series of the density, over its value at the node.
struct Density<V> {
    terms: [V; DEGREE],
    /// A bound on the series' magnitude.
    size: V,
    /// A bound on the error of its integral, from the terms that are rounded to doubles or dropped.
    error: V,
}

impl<V: Lanes> Density<V> {
    /// From lambda, y - x and x y, each in units of the offset, and a + b.
    #[inline(always)]
    fn new(lambda: V, skew: V, curvature: V, sum: V) -> Self {
        let one = V::splat(1.0);
        let mut terms = [one; DEGREE];
        terms[1] = lambda - skew;
        let (mut previous, mut majorant) = (one, lambda.abs() + skew.abs());
        let (leading, mut rounded) = (majorant + 1.0, V::splat(0.0));
        for n in 2..=DEGREE {
            let (order, inverse) = (V::splat(n as f64), 1.0 / n as f64);
            let of_last = skew.abs().mul_add(order, lambda.abs());
            let next = of_last.mul_add(majorant, (sum + order) * curvature * previous) * inverse;
            (previous, majorant) = (majorant, next);
            if n < DEGREE {
                let of_last = (-skew).mul_add(order, lambda);
                let older = (order - sum) * curvature * terms[n - 2];
                terms[n] = of_last.mul_add(terms[n - 1], older) * inverse;
                rounded = rounded + majorant;
            }
        }
        let inverse = V::splat(1.0 / (DEGREE + 1) as f64);
        let of_last = lambda.abs().mul_add(inverse, skew.abs());
        let of_older = sum.mul_add(inverse, one) * curvature;
        let dropped = of_older.mul_add(previous, majorant) * 2.0;
        let error = rounded.mul_add(V::splat(6.0 * UNIT), dropped * inverse);
        Self {
            terms,
            size: leading + rounded + dropped,
            error: V::select(
                (of_last + of_older).below(0.5),
                error,
                V::splat(f64::INFINITY),
            ),
        }
    }
}
