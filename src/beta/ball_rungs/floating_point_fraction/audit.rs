//! The floating-point fraction's own bounds, before the rounding of a ball can hide them.

use super::descend;
use crate::arith::audit::{audit, misses, precision};
use crate::arith::bound::in_full;
use crate::arith::{Ball, Exact};
use crate::beta::ball_rungs::audit::cases::Case;

#[test]
fn audit_of_the_descent_from_any_depth() {
    audit(
        300,
        &["floating-point truncation", "floating-point rounding"],
        |rng| {
            let (mut case, prec, depth) = (Case::any(rng), precision(rng, 1.3), rng.int(2, 60));
            // From a whole q nothing is cut off, and only rounding is left.
            if rng.coin() {
                case.q = Exact::from_i64(depth);
            }
            let args = case.near_args();
            let integers = args.integers();
            let quotient = |depth, prec| {
                let (u, w, error) = descend(&integers, depth, prec);
                let wide = 2 * prec + 1024;
                let value = w.to_ball(wide).div(&u.to_ball(wide), wide);
                let radius = value.abs_upper().mul(error);
                Ball::widened(value, radius)
            };
            let reference = in_full(|| quotient(4 * depth, 2 * prec + 600));
            misses(&quotient(depth, prec), &reference)
        },
    );
}
