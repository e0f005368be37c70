//! Values by methods that the library does not use: the power series, and sums of `ln Gamma`.

use crate::arith::audit::ball;
use crate::arith::bound::in_full;
use crate::arith::extra_bits;
use crate::arith::{Ball, Exact, Mag};
use crate::beta::ball_rungs::arguments::Arguments;
use crate::gamma::family::{self, Value};

const MOST_TERMS: i64 = 4000;

pub(super) fn of_gamma_family(value: Value, prec: u32) -> Ball {
    ball(in_full(|| value.unwrap().enclose(prec)), prec)
}

/// The ratio as the sum of `(s)_k x^k / (p)_(k+1)`, unless that is too long.
pub(in crate::beta::ball_rungs) fn series(args: Arguments, prec: u32) -> Option<Ball> {
    let [p, q, x] = [args.p, args.q, &args.x()].map(|value| value.to_ball(prec));
    let s = p.add(&q, prec);
    let (mut term, mut sum) = (p.recip(prec), Ball::zero());
    for k in 0..MOST_TERMS {
        let factor = s
            .add_i64(k, prec)
            .mul(&x, prec)
            .div(&p.add_i64(k + 1, prec), prec);
        // The factors run monotonely to x.
        let slack = Mag::ONE.sub_lower(factor.abs_upper().max(x.abs_upper()));
        let rest = term.abs_upper().div(slack);
        if rest < sum.abs_lower().mul_2exp(-i64::from(prec)) {
            return Some(sum.widened(rest));
        }
        sum = sum.add(&term, prec);
        term = term.mul(&factor, prec);
    }
    None
}

/// A precision that keeps `bits` bits after the point in the logarithm of the front factor.
pub(super) fn wide(args: Arguments, bits: u32) -> u32 {
    bits + 32 + extra_bits(args.p.max(args.q).log2_bounds().1)
}

/// `ln B(p,q)` within about `2^-bits`.
pub(super) fn ln_beta(args: Arguments, bits: u32) -> Ball {
    let prec = wide(args, bits);
    let ln_gamma = |z: &Exact| of_gamma_family(family::lngamma(z), prec);
    let above = ln_gamma(args.p).add(&ln_gamma(args.q), prec);
    above.sub(&ln_gamma(&args.p.add(args.q)), prec)
}

/// The logarithm of the front factor within about `2^-bits`.
pub(super) fn ln_front(args: Arguments, bits: u32) -> Ball {
    let prec = wide(args, bits);
    let [lower, upper] = [false, true].map(|mirror| {
        let args = args.mirrored_if(mirror);
        args.x()
            .to_ball(prec)
            .ln(prec)
            .mul(&args.p.to_ball(prec), prec)
    });
    lower.add(&upper, prec).sub(&ln_beta(args, bits), prec)
}

/// The logarithm of the lower tail within about `2^-bits`, unless the series is too long.
pub(super) fn ln_tail(args: Arguments, bits: u32) -> Option<Ball> {
    let ln_ratio = series(args, bits)?.ln(bits);
    Some(ln_ratio.add(&ln_front(args, bits), wide(args, bits)))
}
