//! The upper tail for a small whole or half shape (`docs/proofs/distributions.md`, section 4).
//!
//! Q e^z is the sum of (2z)^j / (2j)!! over j < a for a whole a. For a half, with w = sqrt(2z) and
//! Mills' ratio M, it is sqrt(2/π) (M(w) + w times the sum of (2z)^j / (2j + 1)!! over j < a - 1/2).

use super::Point;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{INTEGER_SHIFT, Lanes, Machine, Mask, apart, two_to};
use crate::pairs::mills::{self, MILLS_ERROR, MILLS_LIMIT};
use crate::pairs::tables::{INVERSE_DOUBLE_FACTORIALS, ROOT_OF_2_OVER_PI};
use crate::pairs::{Dd, ROUNDOFF, half_integers};

/// The table of double factorials stops short of this shape.
const END: f64 = INVERSE_DOUBLE_FACTORIALS.len() as f64 / 2.0;

#[inline(always)]
pub(super) fn is_whole<V: Lanes>(a: V) -> V::Mask {
    ((a + INTEGER_SHIFT) - INTEGER_SHIFT).eq(a)
}

#[inline(always)]
pub(super) fn applies<V: Lanes>(point: &Point<V>) -> V::Mask {
    let (a, z, lambda) = (point.a, point.z.hi, point.lambda.hi.at_least(0.0));
    let furthest = V::select(
        is_whole(a),
        V::splat(two_to(20)),
        V::splat(0.499 * MILLS_LIMIT * MILLS_LIMIT),
    );
    // Further down, the lower tail is too small to be had from the upper.
    half_integers::holds(a) & a.below(END) & z.lt(furthest) & (lambda * lambda).lt(z * 16.0)
}

/// 1/m!!, for m from -1 to 62.
#[inline(always)]
fn coefficient<V: Lanes>(m: V) -> Dd<V> {
    let [hi, lo] = (m + (INTEGER_SHIFT + 1.0)).look_up(&INVERSE_DOUBLE_FACTORIALS);
    Dd::new(hi, lo)
}

/// The upper tail and its slope, in the lanes of the mask.
#[inline(always)]
pub(super) fn upper_tail<V: Machine>(point: &Point<V>, lanes: V::Mask) -> (Enclosure<V>, V) {
    apart!(V, {
        let decay = Enclosure::exponential(-point.z, true);
        let twice_z = point.z.scaled(V::splat(2.0));
        let mut m = point.a.only(lanes).mul_add(V::splat(2.0), V::splat(-2.0));
        // The front factor times e^z is z times the last term.
        let mut front = coefficient(m).hi * 0.5;
        let mut sum = Dd::of(V::splat(0.0));
        while m.above(-1.0).any() {
            let going = m.above(-1.0);
            let next = sum.mul_add_long(twice_z, coefficient(m));
            if V::LANES == 1 {
                (sum, front) = (next, front * twice_z.hi);
            } else {
                sum = Dd::select(going, next, sum);
                front = V::select(going, front * twice_z.hi, front);
            }
            m = m - 2.0;
        }
        let mut error = point
            .z
            .hi
            .mul_add(V::splat(ROUNDOFF / 512.0), V::splat(4.0 * ROUNDOFF));
        let half = lanes & !is_whole(point.a);
        if half.any() {
            let w = twice_z.sqrt().tidy();
            let mills = mills::ratio(w);
            let whole = sum.mul_add_long(w, mills);
            sum = Dd::select(half, whole * Dd::constant(ROOT_OF_2_OVER_PI), sum);
            front = V::select(half, front * (w.hi * ROOT_OF_2_OVER_PI[0]), front);
            error = error + (mills.hi * MILLS_ERROR / whole.hi).only(half);
        }
        let tail = Enclosure {
            log_scale: decay.log_scale,
            factor: sum * decay.factor,
            error: claimed(Bound::GammaSum, error) + decay.error,
        };
        (tail, front / sum.nearest())
    })
}
