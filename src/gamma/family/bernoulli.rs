//! The size of one Bernoulli number, however far out.

use once_cell::race::OnceBox;

use crate::arith::bound::in_full;
use crate::arith::constants::pi;
use crate::arith::{Ball, Exact, Mag, Scaled};
use crate::gamma::bernoulli::{fraction, over_factorial};
use crate::gamma::function::gamma_of;

/// `|B_n|` for an even `n` from 2 to 2^56.
pub(super) fn magnitude(n: u64, prec: u32) -> Scaled {
    static SMALL: [OnceBox<(Ball, Ball)>; 256] = [const { OnceBox::new() }; 256];
    let quotient = |(above, below): &(Ball, Ball)| Scaled::from(above.div(below, prec));
    if let Some(slot) = SMALL.get(n as usize / 2) {
        return quotient(slot.get_or_init(|| Box::new(in_full(|| fraction(n)))));
    }
    if n as f64 * libm::log2(n as f64 / 17.0) < f64::from(prec) {
        return quotient(&fraction(n));
    }
    let factorial = gamma_of(&Exact::from_i64(n as i64 + 1), prec);
    if n < 1 << 40 {
        return factorial.times(&over_factorial(n, prec), prec);
    }
    // The power alone could leave the range of a ball, and zeta(n) - 1 < 2^(1 - n).
    let work = prec + 64;
    let log = pi(work).mul_2exp(1).ln(work).mul_i64(-(n as i64), work);
    factorial.mul(
        &Scaled::new(log, Ball::from_i64(2).widened(Mag::pow2(2 - n as i64))),
        prec,
    )
}
