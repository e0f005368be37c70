//! A tail of `t^(a-1) e^-t` by integrating one Taylor series, in a time that does not grow with `a`.
//!
//! The interval runs from `x` to where the integrand has fallen by `2^-prec`. About its centre `c`,
//! with half-width `w`, the integrand is a multiple of `g(v) = (1 + v w / c)^(a-1) e^(-w v)`.

use std::f64::consts::{LN_2, LOG2_E};

use super::{Arguments, Tail};
use crate::arith::bound::claim;
use crate::arith::{Ball, Mag};
use crate::gamma::series::over_positive;

/// `w / x`: a short number, and a heuristic.
fn relative_half_width(args: &Arguments, prec: u32) -> Ball {
    let log2_fall = libm::log2(f64::from(prec + 16) * LN_2);
    // The widths at which the slope alone, and the curvature alone, would give that fall.
    let by_slope = log2_fall - args.gap.log2();
    let by_curvature = if args.a.is_positive() {
        (1.0 + log2_fall - args.a.log2()) / 2.0
    } else {
        f64::INFINITY
    };
    let scale = libm::floor(by_slope.min(by_curvature));
    let (slope, curvature) = (
        libm::exp2(scale - by_slope),
        libm::exp2(2.0 * (scale - by_curvature)),
    );
    let width = 2.0 / (slope + libm::sqrt(slope * slope + 4.0 * curvature));
    let width = width * (1.0 + width * libm::exp2(scale));
    Ball::from_i64((64.0 * width) as i64 + 1).mul_2exp(scale as i64 - 7)
}

/// The tail over `x^a e^-x`, for the tail that does not hold `t = a`.
pub(super) fn integrate(args: &Arguments, tail: Tail, prec: u32) -> Ball {
    integrate_over(args, tail, &relative_half_width(args, prec), prec)
}

/// The same for any positive `w / x`, with a bound on what lies beyond the interval.
fn integrate_over(args: &Arguments, tail: Tail, half_width: &Ball, prec: u32) -> Ball {
    // With the sign of the direction, v = -1 is x and v = 1 the far end.
    let eta = half_width.clone().negated_if(tail == Tail::Lower);
    let curvature = libm::exp2(2.0 * eta.log2() + args.x.log2());
    let work = prec + 48 + (2.0 * LOG2_E * curvature) as u32;
    let x = args.x.to_ball(work);
    let w = x.mul(&eta, work);
    let gap = args.gap.to_ball(work);
    // (1 + eta) (k + 1) t(k+1) = (alpha - k eta) t(k) - beta t(k-1).
    let alpha = gap.add(&w, work).add_i64(1, work).mul(&eta, work).neg();
    let beta = w.mul(&eta, work);
    let centre = eta.add_i64(1, work);
    let (drift, push) = (eta.abs_upper(), alpha.abs_upper().add(beta.abs_upper()));
    if drift.div(centre.abs_lower()) > Mag::pow2(-1) || push > Mag::from_u64(64 * u64::from(work)) {
        return Ball::indeterminate();
    }

    let (mut before, mut term) = (Ball::zero(), Ball::one());
    let (mut even, mut odd, mut mean) = (Ball::one(), Ball::zero(), Ball::one());
    let mut rest = Mag::INFINITY;
    for k in 1..=512 * i64::from(work) {
        let pull = alpha.sub(&eta.mul_i64(k - 1, work), work).mul(&term, work);
        let next = pull
            .sub(&beta.mul(&before, work), work)
            .div(&centre.mul_i64(k, work), work);
        before = std::mem::replace(&mut term, next);
        if k % 2 == 1 {
            odd = odd.add(&term, work);
            continue;
        }
        even = even.add(&term, work);
        mean = mean.add(&term.div_i64(k + 1, work), work);
        // Once no term exceeds 3/4 of the larger of the two before it, the rest is 6 times that.
        let growth = drift
            .add(push.div(Mag::from_parts_lower(k as u64, 0)))
            .div(centre.abs_lower());
        if growth <= Mag::from_parts(3, -2) {
            rest = term.abs_upper().max(before.abs_upper()).mul_u64(6);
            if rest <= mean.abs_upper().mul_2exp(-i64::from(prec) - 4) {
                break;
            }
        }
    }
    let rest = claim("Taylor quadrature", rest);
    let (near, far) = (
        even.sub(&odd, work).widened(rest),
        even.add(&odd, work).widened(rest),
    );
    // Past the far end y lies at most y^a e^-y / |y - a|.
    let far_over_x = eta.mul_2exp(1).add_i64(1, 64).abs_upper();
    let room = gap.add(&w.mul_2exp(1), 64).negated_if(tail == Tail::Lower);
    let beyond = over_positive(far.abs_upper().mul(far_over_x), &room);
    let inside = mean.widened(rest).mul(&half_width.mul_2exp(1), work);
    inside
        .widened(claim("beyond the quadrature", beyond))
        .div(&near, prec)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::Exact;
    use crate::arith::audit::{audit, misses};

    #[test]
    fn audit_of_intervals_that_stop_short() {
        audit(100, &["beyond the quadrature"], |rng| {
            let a = rng.decades(4.0, 12.0);
            let x = a + 5.0 * rng.normal() * a.sqrt();
            let tail = if x > a { Tail::Upper } else { Tail::Lower };
            let [a, x] = [a, x].map(Exact::from_f64);
            let args = Arguments::new(&a, &x);
            let short = relative_half_width(&args, rng.int(0, 100) as u32);
            misses(
                &integrate_over(&args, tail, &short, 200),
                &integrate(&args, tail, 400),
            )
        });
    }
}
