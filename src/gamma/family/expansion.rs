//! The quotients of gamma functions where they are nearly rational
//! (docs/proofs/near-ties.md, "The gamma and beta functions").

use crate::arith::bound::claim;
use crate::arith::expansion::{MOST_FACTORS, NearWhole, is_hair};
use crate::arith::{Ball, Exact, Scaled, Search};
use crate::gamma::expansion::{Beta, gamma};

/// A function with its arguments.
pub(super) enum Form {
    Gamma(Exact),
    Pochhammer(Exact, Exact),
    Beta(Exact, Exact),
    Choose(Exact, Exact),
}

impl Form {
    pub(super) fn expand(&self, search: &Search) -> Option<Ball> {
        match self {
            Self::Gamma(x) => {
                let x = NearWhole::new(x, MOST_FACTORS)?;
                search.run(|e| e.value(&gamma(e, &x)))
            }
            Self::Pochhammer(x, n) => match n.to_i64()? {
                n if n.unsigned_abs() > MOST_FACTORS as u64 => long_pochhammer(x, n, search),
                n => search.run(|e| e.gamma_ratio(&x.to_ball(e.long), 0, n)),
            },
            Self::Beta(a, b) => {
                let beta = Beta::new(a, b)?;
                search.run(|e| e.value(&beta.expand(e)))
            }
            Self::Choose(a, b) => {
                let [top, p, q] = [a, b, &a.sub(b)].map(|x| x.add(&Exact::ONE));
                let beta = Beta::new(&p, &q)?;
                search.run(|e| {
                    let below = beta.expand(e).times(&top.to_ball(e.long), e.long);
                    e.value(&e.quotient(&Ball::one().into(), &below))
                })
            }
        }
    }
}

/// `x^n e^(n (n - 1) / 2x)`, nearly, for an `x` far larger than `n`.
fn long_pochhammer(x: &Exact, n: i64, search: &Search) -> Option<Ball> {
    let (count, short) = (Exact::from_i64(n), search.short);
    let share = (!x.is_zero()).then(|| count.div(x)).filter(is_hair)?;
    let share = share.to_ball(short);
    let rest = share.square(64).mul_i64(n, 64).abs_upper();
    let log = share.mul_i64(n.checked_sub(1)?, short).mul_2exp(-1);
    let log = log.widened(claim("long Pochhammer", rest));
    search.run(|e| {
        let power = e.power(&x.to_ball(e.long).abs(), &count);
        let value = e.value(&e.product(&power, &Scaled::new(log.clone(), Ball::one())));
        value.negated_if(x.is_negative() && n % 2 != 0)
    })
}
