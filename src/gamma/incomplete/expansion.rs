//! The incomplete gamma functions where they are nearly rational
//! (docs/proofs/near-ties.md, "The incomplete gamma functions").

use super::Arguments;
use crate::arith::expansion::{Expansion, MOST_FACTORS, NearWhole, WHOLE_TERMS, is_small};
use crate::arith::{Ball, Exact, FromTail, Scaled, Search};

impl Arguments<'_> {
    /// What `search` asks of the number that `finish` makes from one of the two integrals.
    pub(crate) fn expand(&self, search: &Search, finish: FromTail) -> Option<Ball> {
        let near = NearWhole::new(self.a, MOST_FACTORS).map(|a| a.whole);
        let upper = |steps| self.by_recurrence(steps, search, finish);
        if self.a.is_negative() {
            let steps = libm::round(-self.a.to_ball(64).to_f64()) as i64;
            // Beside a pole, Gamma(a) can carry all that is rational in the lower integral.
            let is_near_zero = is_small(&self.x.to_ball(64));
            let beside_pole = near.and_then(|_| upper(0));
            return beside_pole
                .or_else(|| is_near_zero.then(|| upper(steps.clamp(1, WHOLE_TERMS)))?);
        }
        let lower =
            || (self.a.is_positive()).then(|| lower_series(self.a, self.x, search, finish))?;
        lower().or_else(|| upper(if near? == 1 { -1 } else { 0 }))
    }

    /// From the upper integral at `a + steps`, which needs few bits, for `steps >= -1`.
    fn by_recurrence(&self, steps: i64, search: &Search, finish: FromTail) -> Option<Ball> {
        let (start, short) = (self.a.add(&Exact::from_i64(steps)), search.short);
        let start_args = Arguments::new(&start, self.x);
        let upper = start_args.upper(short);
        if steps == 0 {
            return search.run(|e| finish(e, &upper, true));
        }
        let ratio = upper.div(&start_args.front_times(Ball::one(), short), short);
        let ratio = ratio.to_ball(short);
        search.run(|e| {
            let [a, x] = [self.a, self.x].map(|value| value.to_ball(e.long));
            let down = |ratio: Ball, k| {
                let above = ratio.mul(&x, e.long).add_i64(-1, e.long);
                above.div(&a.add_i64(k, e.long), e.long)
            };
            let (power, sum) = match steps {
                -1 => {
                    let rest = ratio.mul(&start.to_ball(short), short);
                    (&start, rest.add_i64(1, e.long))
                }
                _ => (self.a, (0..steps).rev().fold(ratio.clone(), down)),
            };
            let upper = e.product(&e.power(&x, power), &Scaled::new(x.neg(), sum));
            finish(e, &upper, true)
        })
    }
}

/// The same from the lower integral's series alone, for a positive `a` and an `x` of any length.
pub(crate) fn lower_series(
    a: &Exact,
    x: &Exact,
    search: &Search,
    finish: FromTail,
) -> Option<Ball> {
    let lower = |e: Expansion| {
        let x = x.to_ball(e.long);
        finish(e, &e.integral(a, &x, |_, _| x.neg()), false)
    };
    is_small(&x.to_ball(64)).then(|| search.run(lower))?
}
