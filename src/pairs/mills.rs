//! Mills' ratio of the normal distribution (`docs/proofs/first-rung.md`, section 5).

use super::Dd;
use crate::pairs::lanes::{INTEGER_SHIFT, Lanes, two_to};
use crate::pairs::tables::MILLS;

const NODES_PER_UNIT: f64 = 32.0;

/// The end of the table.
pub(crate) const MILLS_LIMIT: f64 = (MILLS.len() - 1) as f64 / NODES_PER_UNIT;

/// The relative error of [`ratio`].
pub(crate) const MILLS_ERROR: f64 = two_to(-68);

/// The integral of exp((w^2 - t^2)/2) over t > w, for a normalized w in [0, `MILLS_LIMIT`].
#[inline(always)]
pub(crate) fn ratio<V: Lanes>(w: Dd<V>) -> Dd<V> {
    let grid = INTEGER_SHIFT / NODES_PER_UNIT;
    let index = w.hi + grid;
    let node = index - grid;
    let step = Dd::ordered_sum(w.hi - node, w.lo);

    // M' = w M - 1 gives the Taylor coefficients at the node.
    let [hi, lo] = index.look_up(&MILLS);
    let c0 = Dd::new(hi, lo);
    let c1 = Dd::constant([-1.0, 0.0]).plus_smaller(c0 * node).tidy();
    let c2 = c0.plus_smaller(c1 * node).scaled(V::splat(0.5)).tidy();

    let (mut previous, mut current) = (c1.hi, c2.hi);
    let (mut power, mut higher) = (V::splat(1.0), V::splat(0.0));
    for degree in 3..=9 {
        let inverse = 1.0 / f64::from(degree);
        (previous, current) = (current, current.mul_add(node * inverse, previous * inverse));
        if degree == 3 {
            continue;
        }
        power = power * step.hi;
        higher = current.mul_add(power, higher);
    }
    let c3 = node.mul_add(c2.hi, c1.hi) * (1.0 / 3.0);
    let square = step.square();
    let leading = c0.plus_smaller((c1 * step).plus_smaller(c2 * square));
    let lo_part = (square.hi * step.hi).mul_add(c3 + higher, leading.lo);
    Dd::ordered_sum(leading.hi, lo_part)
}
