//! The gamma and beta functions a hair from whole numbers, where they are nearly rational
//! (docs/proofs/near-ties.md, "The gamma and beta functions").

use super::function::{ln_gamma, split_at_integer};
use super::zeta::hurwitz;
use crate::arith::bound::claim;
use crate::arith::constants::pi;
use crate::arith::expansion::{Expansion, MOST_FACTORS, NearWhole, is_hair};
use crate::arith::{Ball, Exact, Mag, Scaled, extra_bits};

/// The harmonic numbers up to this one are so short that a second hair could cancel the first.
const MOST_HARMONIC: i64 = 32;

/// `ln Gamma(c + hair) - ln Gamma(c)` within about `2^-bits` of the hair, for `c >= 1/2`.
fn ln_gamma_step(c: &Exact, hair: &Exact, bits: u32) -> Ball {
    if hair.is_zero() {
        return Ball::zero();
    }
    let depth = extra_bits(c.log2_bounds().0 - hair.log2_bounds().1);
    if depth > bits {
        let [start, step] = [c, hair].map(|x| x.to_ball(bits + 8));
        let bend = step.abs_upper().div(start.abs_lower()).mul_2exp(1);
        let psi = hurwitz(1, c, bits).neg().widened(claim("psi", bend));
        return psi.mul(&step, bits + 8);
    }
    let work = bits + depth + 32;
    let start = c.to_ball(work);
    ln_gamma(&start.add(&hair.to_ball(work), work), work).sub(&ln_gamma(&start, work), work)
}

/// `ln(Gamma(1 + a) Gamma(1 + b) / Gamma(1 + a + b))` to about `bits` bits, for two hairs.
fn ln_beta_at_ones(a: &Exact, b: &Exact, bits: u32) -> Ball {
    let (small, great) = if a.abs() < b.abs() { (a, b) } else { (b, a) };
    if small.is_zero() {
        return Ball::zero();
    }
    let depth = extra_bits(-great.log2_bounds().1);
    if depth > bits {
        let bits = bits + 32;
        let [small, great] = [small, great].map(|hair| hair.to_ball(bits));
        let trigamma = pi(bits).square(bits).div_i64(6, bits);
        let trigamma = trigamma.widened(claim("trigamma", great.abs_upper().mul_u64(3)));
        return trigamma.mul(&small.mul(&great, bits), bits).neg();
    }
    let step = |c: &Exact| ln_gamma_step(c, small, bits + depth);
    step(&Exact::ONE).sub(&step(&Exact::ONE.add(great)), bits)
}

/// `Gamma(x)`.
pub(crate) fn gamma(e: Expansion, x: &NearWhole) -> Scaled {
    let log = ln_gamma_step(&Exact::ONE, &x.hair, e.short);
    Scaled::new(log, e.gamma_ratio(&x.hair.to_ball(e.long), 1, x.whole))
}

/// `B(p,q)` for any real arguments, one of which is a hair from a small whole number.
pub(crate) struct Beta {
    p: NearWhole,
    q: Exact,
    /// The same as `q`, if that is a hair from a whole number too.
    near_q: Option<NearWhole>,
    reflection: Option<Reflection>,
}

/// The factor `sin pi(p + q) / sin pi q` that turns `B(p, 1 - p - q)` into `B(p,q)`.
struct Reflection {
    /// `p` and `q` less their nearest integers.
    offsets: [Exact; 2],
    /// Whether that of `p` is odd.
    odd: bool,
}

impl Beta {
    pub(crate) fn new(p: &Exact, q: &Exact) -> Option<Self> {
        let (p, q) = (p.max(q), p.min(q));
        if *q >= Exact::from_i64(-MOST_FACTORS) {
            return Self::unreflected(p, q);
        }
        let (whole, hair) = split_at_integer(p);
        let mirror = Exact::ONE.sub(&p.add(q));
        let beta = Self::unreflected(p, &mirror).filter(|_| is_hair(&hair))?;
        let reflection = Some(Reflection {
            offsets: [hair, split_at_integer(q).1],
            odd: whole.is_odd_integer(),
        });
        Some(Self { reflection, ..beta })
    }

    fn unreflected(p: &Exact, q: &Exact) -> Option<Self> {
        let (p, q) = [(p, q), (q, p)]
            .into_iter()
            .filter(|(_, q)| **q >= Exact::from_i64(-MOST_FACTORS))
            .filter_map(|(p, q)| Some((NearWhole::new(p, MOST_FACTORS)?, q)))
            .min_by_key(|(p, _)| (p.hair.abs(), p.whole.abs()))?;
        Some(Self {
            near_q: NearWhole::new(q, MOST_HARMONIC).filter(|_| !p.hair.is_zero()),
            p,
            q: q.clone(),
            reflection: None,
        })
    }

    /// The function over `Gamma(p) / Gamma(1 + hair)`, which is rational.
    fn rest(&self, e: Expansion) -> Scaled {
        let NearWhole { whole, ref hair } = self.p;
        let (q, lift, log) = match &self.near_q {
            Some(q) => {
                let log = ln_beta_at_ones(hair, &q.hair, e.short);
                (&q.hair, [1, q.whole], log)
            }
            None if hair.is_zero() => (&self.q, [0, 0], Ball::zero()),
            None => {
                let lift = (1.5 - self.q.to_ball(64).to_f64()).max(0.0) as i64;
                let step = |c: &Exact| ln_gamma_step(c, hair, e.short);
                let lifted = self.q.add(&Exact::from_i64(lift));
                let log = step(&Exact::ONE).sub(&step(&lifted), e.short);
                (&self.q, [lift, 0], log)
            }
        };
        let ([from, to], q) = (lift, q.to_ball(e.long));
        let sum = q.add(&hair.to_ball(e.long), e.long);
        let below = e.gamma_ratio(&sum, from, to + whole);
        Scaled::new(log, e.gamma_ratio(&q, from, to).div(&below, e.long))
    }

    pub(crate) fn expand(&self, e: Expansion) -> Scaled {
        let (rest, hair) = (self.rest(e), self.p.hair.to_ball(e.long));
        let rational = |from| e.gamma_ratio(&hair, from, self.p.whole);
        let Some(Reflection { offsets, odd }) = &self.reflection else {
            return rest.times(&rational(1), e.long);
        };
        let ([step, offset], long) = (offsets, e.long);
        let sum = step.add(offset);
        // Where the sine's zero meets a pole of Gamma(p), the two are cancelled beforehand.
        let factor = match self.p.whole <= 0 && self.p.hair == sum.neg() {
            true => rational(0).neg(),
            false => rational(1).mul(&sum.to_ball(long), long),
        };
        let rise = ln_gamma_step(&Exact::ONE.add(offset), step, e.short);
        let fall = ln_gamma_step(&Exact::ONE.sub(offset), &step.neg(), e.short);
        let sines = Scaled::new(
            rise.add(&fall, e.short).neg(),
            factor.div(&offset.to_ball(long), long),
        );
        e.product(&rest, &sines).negated_if(*odd)
    }
}

/// The lower tail of a beta or a gamma distribution near the mean of large shapes. `step` is the
/// distance from the mean in the logarithm of the odds, and `spread >= 2^64` the curvature of the
/// density's logarithm at the mean. There `skew` is `y - x`, or 1 for the gamma distribution.
pub(crate) fn near_the_mean(e: Expansion, step: &Ball, spread: &Ball, skew: &Ball) -> Scaled {
    let Expansion { long, short } = e;
    let (fall, inverse) = (spread.mul(&step.square(long), long), spread.recip(long));
    let [size, depth, smallness] = [step, &fall, &inverse].map(Ball::abs_upper);
    let along = step.mul(&Ball::one().sub(&fall.div_i64(6, long), long), long);
    let along = along.widened(claim("near the mean", size.mul(depth).mul(depth.add(size))));
    // The second term counts at the usual estimate of the median, where the first ones cancel.
    let second = Ball::from_i64(9)
        .sub(&skew.square(long), long)
        .mul(&inverse, long);
    let doubt = claim("skew", smallness.mul(smallness).mul_2exp(20));
    let series = second.div_i64(90, long).add_i64(1, long).widened(doubt);
    let lean = skew.mul(&inverse, long).div_i64(3, long).mul(&series, long);
    let height = spread.div(&pi(short).mul_2exp(1), short).sqrt(short);
    let stirling = claim("skew", height.abs_upper().mul(smallness));
    let excess = along.add(&lean, long).mul(&height.widened(stirling), short);
    excess.add(&Ball::from_f64(0.5), e.long).into()
}

/// Whether [`near_the_mean`] holds for that spread, and can tell anything at that `lambda`.
pub(crate) fn is_near_the_mean(spread: &Ball, lambda: &Ball) -> bool {
    let least = spread.abs_lower();
    least >= Mag::pow2(65) && lambda.square(64).abs_upper() < least.mul_2exp(-32)
}
