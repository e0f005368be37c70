//! The cotangent, by Lambert's continued fraction (`docs/proofs/distributions.md`, section 10).

use std::f64::consts::PI;

use super::Dd;
use super::lanes::Machine;

const PI_PAIR: [f64; 2] = [PI, 1.224_646_799_147_353_2e-16];
const DEPTH: u32 = 12;

/// cot(π p), right to a relative `ROUNDOFF`, where p and 1/2 - p are above 2^-300.
#[inline(always)]
pub(crate) fn cot_pi<V: Machine>(p: V) -> Dd<V> {
    let x = Dd::constant(PI_PAIR) * p.min(V::splat(0.5) - p);
    let minus_square = -x.square();
    let (mut last, mut before) = (
        Dd::of(V::splat(f64::from(2 * DEPTH + 1))),
        Dd::of(V::splat(1.0)),
    );
    for k in (0..DEPTH).rev() {
        let odd = V::splat(f64::from(2 * k + 1));
        (last, before) = (last.mul_add(odd, before * minus_square), last);
    }
    // These are in the ratio of cos x to sin x.
    let (cosine, sine) = (last.tidy(), (before * x).tidy());
    let near_zero = p.below(0.25);
    Dd::select(near_zero, cosine, sine) * Dd::select(near_zero, sine, cosine).reciprocal()
}
