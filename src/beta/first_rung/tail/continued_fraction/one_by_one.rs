//! The steps one after another, with an element in each lane.
//!
//! A forward pass in doubles finds how many steps form the head, and then W/U at the head's end.
//! From there the head is run backward in pairs.

use super::steps::{Coefficients, Head, MAX_HEAD_STEPS, MAX_LATER_STEPS, Outcome, row_times};
use crate::pairs::lanes::{Lanes, Mask, two_to};
use crate::pairs::{Dd, UNIT};

#[inline(always)]
pub(super) fn multiply<V: Lanes>(of: &Coefficients<V>, tolerances: [V; 2]) -> Outcome<V> {
    let head = head(of, tolerances[0]);
    let [ratio, error] = sequel(of, &head, tolerances[1]);
    Outcome {
        t_and_v: backward(of, head.steps, ratio),
        head_steps: head.steps,
        error,
    }
}

/// Roughly W_0/U_0, from so many steps.
#[inline(always)]
pub(super) fn estimate<V: Lanes>(of: &Coefficients<V>, steps: u32) -> V {
    let mut k = V::splat(f64::from(steps));
    let [mut u, mut w] = [V::splat(1.0), V::splat(0.0)];
    for _ in 0..steps {
        let ([top, bottom], _) = of.step(k);
        (u, w) = (
            top[1].mul_add(w, top[0] * u),
            bottom[1].mul_add(w, bottom[0] * u),
        );
        k = k - 1.0;
    }
    w / u
}

/// The fewest steps that bracket W_0/U_0 within the tolerance in every lane.
#[inline(always)]
fn head<V: Lanes>(of: &Coefficients<V>, tolerance: V) -> Head<V> {
    let mut k = V::splat(1.0);
    let ([row, _], determinant) = of.step(k);
    let mut head = Head {
        steps: 1,
        row,
        determinant: determinant.abs(),
    };
    while head.wider_than(tolerance) && head.steps < MAX_HEAD_STEPS {
        k = k + 1.0;
        let (matrix, determinant) = of.step(k);
        head = Head {
            steps: head.steps + 1,
            row: row_times(head.row, &matrix),
            determinant: head.determinant * determinant.abs(),
        };
    }
    head
}

/// W/U at the end of the head, and the error that it leaves in W_0/U_0.
#[inline(always)]
fn sequel<V: Lanes>(of: &Coefficients<V>, head: &Head<V>, tolerance: V) -> [V; 2] {
    let width = head.width();
    if !head.wider_than(tolerance) {
        return [V::splat(0.0), width];
    }
    let k = V::splat(f64::from(head.steps));
    let (mut product, determinant) = of.step(k + 1.0);
    let mut k = k + 1.0;
    let row = row_times(head.row, &product);
    let next_width = head.determinant * determinant.abs() / (row[0] * row[1]);
    let reached = row[0] / product[0][0];
    let allowed = tolerance * reached * reached / head.determinant;
    let mut count = 1;
    let cross = loop {
        let (first, _) = of.step(k + 1.0);
        product = [row_times(product[0], &first), row_times(product[1], &first)];
        k = k + 2.0;
        let (second, _) = of.step(k);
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
    let [left, right] = row_times(head.row, &product);
    let size = left * right;
    let rounding = next_width.mul_add(V::splat(5.0), width) * f64::from(count) + width * 8.0;
    let error = rounding.mul_add(V::splat(UNIT), head.determinant * cross / size);
    [
        product[1][0] / product[0][0],
        V::select(size.below(two_to(1000)), error, V::splat(f64::INFINITY)),
    ]
}

/// The first step's t and v, given W/U after `steps` steps.
#[inline(always)]
fn backward<V: Lanes>(of: &Coefficients<V>, steps: u32, ratio: V) -> [Dd<V>; 2] {
    let count = V::splat(f64::from(steps));
    let mut k = count * of.a_unit;
    let [mut in_t, mut in_v] = of.in_t_and_v(count);
    let (mut t, mut v) = (in_t + ratio, in_v + ratio);
    if steps > 1 {
        let mut in_u = Dd::sum(of.a, k);
        let mut in_w = of.x.mul_add(count, of.c);
        let twice_y = of.y.scaled(of.a_unit + of.a_unit);
        for _ in 1..steps {
            let kv = v * k;
            k = k - of.a_unit;
            in_u = in_u.plus_smaller_double(-of.a_unit);
            in_w = in_w.plus_smaller(-of.x);
            in_v = in_v.plus_smaller(-twice_y);
            in_t = in_t - of.one_plus_y;
            let (u, w) = (t.mul_add_long(in_u, kv), kv * in_w);
            (t, v) = (u.mul_add_long(in_t, w), u.mul_add_long(in_v, w));
        }
    }
    [t, v]
}
