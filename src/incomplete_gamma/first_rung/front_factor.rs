//! The front factor z^a e^-z / Γ(a) (`docs/proofs/distributions.md`, section 2).

use super::Point;
use crate::Options;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Machine, Mask, apart, two_to};
use crate::pairs::log::{LIFT, Log};
use crate::pairs::stirling::{SHIFT, Shifted};
use crate::pairs::tables::LN_SQRT_2PI;
use crate::pairs::{Dd, ROUNDOFF, half_integers};

/// The front factor over `divisor`, or its logarithm, rounded; or NaN.
#[inline(always)]
pub(crate) fn density<V: Machine>(point: &Point<V>, divisor: Dd<V>, options: Options) -> V {
    apart!(V, front_factor(point).over(divisor).round(options))
}

#[inline(always)]
pub(crate) fn front_factor<V: Machine>(point: &Point<V>) -> Enclosure<V> {
    let mut front = if (!half_integers::holds(point.a)).any() {
        by_stirling(point)
    } else {
        by_table(point)
    };
    front.error = claimed(Bound::GammaFront, front.error);
    front.unless(!point.in_range())
}

#[inline(always)]
fn by_table<V: Machine>(point: &Point<V>) -> Enclosure<V> {
    apart!(V, {
        let log = Log::of(point.z);
        let (power, ln_gamma) = (log.value() * point.a, half_integers::ln_gamma(point.a));
        let size = power.hi.abs() + (point.z.hi + ln_gamma.hi.abs());
        Enclosure {
            log_scale: (power - (point.z + ln_gamma)).normalized(),
            factor: Dd::of(V::splat(1.0)),
            error: log.error.mul_add(point.a, size * ROUNDOFF),
        }
    })
}

#[inline(always)]
fn by_stirling<V: Machine>(point: &Point<V>) -> Enclosure<V> {
    apart!(V, {
        let gamma = Shifted::new(Dd::of(point.a));
        // z/a', and the same less 1.
        let ratio = point.z.scaled(V::splat(two_to(LIFT))) * gamma.inverse;
        let excess = (-(point.lambda + SHIFT).normalized() * gamma.inverse).tidy();
        let log = Log::new(ratio, f64::from(LIFT), excess);
        let fall = log.shortfall(excess) * point.a;
        let linear = excess.scaled(V::splat(SHIFT));
        let rest = linear + Dd::constant(LN_SQRT_2PI).plus_smaller(gamma.remainder);
        let size = fall.hi + (linear.hi.abs() + 16.0);
        Enclosure {
            log_scale: -(fall + rest).normalized(),
            factor: gamma.weight,
            error: log
                .error
                .mul_add(point.a, size.mul_add(V::splat(ROUNDOFF), gamma.error)),
        }
        .unless(!ratio.hi.above(two_to(-960)))
    })
}
