//! Quantiles so near an end that they round like it (`docs/proofs/first-rung.md`, section 8).

use crate::Options;
use crate::pairs::lanes::{Lanes, Mask, two_to};

/// The lanes in which the quantile is below 2^-1100, and those in which it is within 2^-55 of 1.
#[inline(always)]
pub(crate) fn near_an_end<V: Lanes>([p, q, prob]: [V; 3], options: Options) -> [V::Mask; 2] {
    let (sum, rest) = (p + q, V::splat(1.0) - prob);
    let (lower, upper) = if options.upper {
        (rest, prob)
    } else {
        (prob, rest)
    };
    let shapes = p.above(two_to(-200)) & q.above(two_to(-200)) & sum.below(two_to(900));
    let valid = shapes & prob.above(0.0) & rest.above(0.0) & V::Mask::splat(!options.log);

    // Lower bounds on x^p and on y^q (1 - y)^p at those two distances, less room for the roundings.
    let nearly_one = V::splat(1.0 - two_to(-40));
    let of_x = p.mul_add(V::splat(-763.0), nearly_one);
    let of_y = q.mul_add(
        V::splat(-39.0),
        p.mul_add(V::splat(-two_to(-55)), nearly_one),
    );
    [
        valid & (lower * sum).lt(q * of_x),
        valid & (upper * sum).lt(p * of_y),
    ]
}
