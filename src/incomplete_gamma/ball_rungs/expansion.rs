//! The gamma distribution's tails where they are nearly rational
//! (docs/proofs/near-ties.md, "The incomplete gamma functions").

use crate::arith::expansion::{Expansion, MOST_FACTORS, NearWhole};
use crate::arith::{Ball, Exact, FromTail, Scaled, Search, extra_bits};
use crate::gamma::expansion::{gamma, is_near_the_mean, near_the_mean};
use crate::gamma::{Arguments, lower_series};

/// Past this depth `z` is not subtracted from `a`, which would multiply it out.
const MOST_DEPTH: i64 = 1 << 18;

/// What `search` asks of the number that `finish` makes from one of the tails.
pub(super) fn tail(a: &Exact, z: &Exact, search: &Search, finish: FromTail) -> Option<Ball> {
    let Some(near) = NearWhole::new(a, MOST_FACTORS) else {
        return large_shape(a, z, search, finish);
    };
    let regularized = |e: Expansion, integral: &Scaled, upper| {
        finish(e, &e.quotient(integral, &gamma(e, &near)), upper)
    };
    if z.log2_bounds().1 < -MOST_DEPTH {
        return lower_series(a, z, search, &regularized);
    }
    Arguments::new(a, z).expand(search, &regularized)
}

fn large_shape(a: &Exact, z: &Exact, search: &Search, finish: FromTail) -> Option<Ball> {
    let wide = 64 + extra_bits(a.log2_bounds().1);
    let spread = a.to_ball(wide);
    let expand = |e: Expansion| {
        let step = e.ln(&z.to_ball(e.long).div(&a.to_ball(e.long), e.long));
        finish(
            e,
            &near_the_mean(e, &step, &a.to_ball(e.long), &Ball::one()),
            false,
        )
    };
    is_near_the_mean(&spread, &spread.sub(&z.to_ball(wide), wide)).then(|| search.run(expand))?
}
