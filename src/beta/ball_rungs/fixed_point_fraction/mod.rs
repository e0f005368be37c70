//! The continued fraction on a few limbs (docs/proofs/beta.md, "The fixed-point fraction").
//!
//! With `lambda + 1 + y > 0` the fraction is a product of matrices with positive entries:
//!
//! ```text
//! t = (lambda + k (1 + y)) U + W        U' = (p + k - 1) t + k v
//! v = (p + 2 k) y U + W                 W' = k (s + k - 1) x v
//! ```
//!
//! takes a pair from level `k` to level `k - 1`, and the ratio is `U / (lambda U + W)` at level 0.
//! Nothing cancels, so a pass in doubles can bound the whole error before any limb is touched.

mod kernel;
mod plan;
mod scales;

use super::arguments::Terms;
use crate::arith::bound::claim;
use crate::arith::{Ball, Mag};
use kernel::Coefficients;
use plan::Plan;
use scales::{MOST_LIMBS, MOST_STEPS, Scales};

/// The most bits that can be asked of [`ratio`], if the arguments are kind.
pub(super) const MOST_BITS: u32 = 64 * MOST_LIMBS as u32 - 48;

/// The ratio to about `bits` bits as a numerator and a denominator, unless the arguments are too
/// extreme or the fraction too long.
pub(super) fn ratio(at: Terms, bits: u32) -> Option<[Ball; 2]> {
    let room = Mag::from_u64(2 * u64::from(MOST_STEPS) + 4);
    let scales = Scales {
        inner: at.py.abs_upper().add(room).exponent(),
        outer: at.p.abs_upper().add(room).exponent() + 1,
    };
    if bits > MOST_BITS || scales.inner > 50 || scales.outer > 63 {
        return None;
    }
    let plan = Plan::new(at, scales, Coefficients::radius(at, scales), bits)?;
    let [u, w] = Coefficients::new(at, scales, plan.limbs).descend(&plan);

    let (prec, unit) = (64 * plan.limbs as u32, -64 * plan.limbs as i64);
    let ball = |limbs: &[u64; MOST_LIMBS], shift: i64, rad: Mag| {
        Ball::from_limbs(
            &limbs[MOST_LIMBS - plan.limbs..],
            unit + shift,
            false,
            rad.mul_2exp(shift),
            prec,
        )
    };
    let rounding = claim("fixed-point rounding", Mag::from_f64(plan.last_rounding));
    let error = claim("fixed-point rounding", Mag::from_f64(plan.rounding)).add(claim(
        "fixed-point truncation",
        Mag::from_f64(plan.truncation),
    ));
    let u = ball(&u, 0, rounding);
    let w = ball(&w, scales.inner, rounding.add(error.mul(u.abs_upper())));
    let below = at.lambda.mul(&u, prec).add(&w, prec);
    Some([u, below])
}
