//! Hypergeometric series: by rectangular splitting where their parameters are short
//! (docs/proofs/special.md, "The one sum").

use std::f64::consts::LOG2_E;

use smallvec::{SmallVec, smallvec};

use super::bound::claim;
use super::{Ball, Mag};

/// The series whose term 0 is 1, and whose term `k` is the one before times `z p / q`, where
/// `(p, q) = ratio(k)` and `q` is not zero.
pub(crate) struct Series<'a, R> {
    pub(crate) z: &'a Ball,
    pub(crate) ratio: R,
}

/// The sum of a series' first terms.
pub(crate) struct Truncated {
    pub(crate) sum: Ball,
    pub(crate) terms: u64,
    /// At least the size of the first term left out.
    pub(crate) omitted: Mag,
}

/// The terms to be summed.
struct Plan {
    /// The binary exponent of each.
    sizes: SmallVec<[i64; 64]>,
    largest: Mag,
    omitted: Mag,
}

/// The bits to add where a series' largest term is about `e^nats` times its sum.
pub(crate) fn bits_of_cancellation(nats: f64) -> u32 {
    let nats = nats.clamp(0.0, 1e7);
    (nats * LOG2_E) as u32 + 2 * (nats as u32 + 1).ilog2()
}

/// For an asymptotic series whose terms fall until about term `turn`, which is near `e^-turn`:
/// the most terms worth taking, if that is far enough for `prec` bits.
pub(crate) fn reaches(turn: f64, prec: u32) -> Option<u64> {
    (turn * LOG2_E > f64::from(prec + 2 * prec.ilog2())).then(|| turn.min(1e8) as u64)
}

#[inline]
fn whole(n: i128) -> Ball {
    match i64::try_from(n) {
        Ok(word) => Ball::from_i64(word),
        Err(_) => Ball::from_parts(n.into(), 0),
    }
}

impl Plan {
    /// Each index from the last down, with the precision that its term and the later ones need.
    fn descent(&self, prec: u32) -> impl Iterator<Item = (usize, u32)> {
        let full = i64::from(prec + self.sizes.len().ilog2() + 2);
        let sizes = self.sizes.iter().enumerate().rev();
        sizes.scan(i64::MIN, move |later, (k, &size)| {
            *later = size.max(*later);
            Some((k, (full + *later - self.largest.exponent()).max(64) as u32))
        })
    }

    /// The powers of `z` from 0 to about the root of the number of terms.
    fn powers(&self, z: &Ball, prec: u32) -> Vec<Ball> {
        let (width, work) = (
            self.sizes.len().isqrt(),
            prec + self.sizes.len().ilog2() + 2,
        );
        let mut powers = Vec::with_capacity(width + 1);
        powers.extend([Ball::one(), z.round(work)]);
        for k in 2..=width {
            powers.push(powers[k / 2].mul(&powers[k - k / 2], work));
        }
        powers
    }
}

impl<R: Fn(i128) -> (i128, i128)> Series<'_, R> {
    /// Takes at most `most` terms, and stops before one that is `2^-prec` of the largest and at
    /// most `fall` times the one before.
    fn plan(&self, most: u64, fall: Mag, prec: u32) -> Plan {
        let size = self.z.abs_upper();
        let (mut sizes, mut largest, mut term) = (smallvec![1], Mag::ONE, Mag::ONE);
        loop {
            let (p, q) = (self.ratio)(SmallVec::len(&sizes) as i128);
            let ratio = size.mul(whole(p).abs_upper()).div(whole(q).abs_lower());
            term = term.mul(ratio);
            let negligible = ratio <= fall && term <= largest.mul_2exp(-i64::from(prec));
            if negligible || sizes.len() as u64 >= most || !term.is_finite() {
                let omitted = term;
                return Plan {
                    sizes,
                    largest,
                    omitted,
                };
            }
            largest = largest.max(term);
            sizes.push(term.exponent());
        }
    }

    /// Horner's rule, with the divisions put off in `scale` while they fit in a word.
    fn sum(&self, plan: &Plan, prec: u32) -> Ball {
        if !plan.omitted.is_finite() {
            return Ball::indeterminate();
        }
        if plan.sizes.len() == 1 {
            return Ball::one();
        }
        let powers = plan.powers(self.z, prec);
        let width = powers.len() - 1;
        let (mut sum, mut scale) = (Ball::zero(), 1i128);
        let mut place = plan.sizes.len() % width;
        for (k, work) in plan.descent(prec) {
            place = place.checked_sub(1).unwrap_or(width - 1);
            if k + 1 < plan.sizes.len() {
                let (p, q) = (self.ratio)(k as i128 + 1);
                let words = i64::try_from(scale).ok().zip(i64::try_from(q).ok());
                scale = match words.and_then(|(scale, q)| scale.checked_mul(q)) {
                    Some(product) => product.into(),
                    None => {
                        sum = sum.div(&whole(scale), work);
                        q
                    }
                };
                if p != 1 {
                    sum = sum.mul(&whole(p), work);
                }
            }
            sum = sum.add(&powers[place].mul(&whole(scale), work), work);
            if place == 0 && k > 0 {
                sum = sum.mul(&powers[width], work);
            }
        }
        sum.div(&whole(scale), prec + 2)
    }

    /// The whole sum, within about `2^-prec` of its largest term. Once a term is at most half of
    /// the one before, every later one must be so too.
    pub(crate) fn convergent(&self, prec: u32) -> Ball {
        let plan = self.plan(u64::MAX, Mag::pow2(-1), prec);
        let rest = claim("hypergeometric series", plan.omitted.mul_2exp(1));
        self.sum(&plan, prec).widened(rest)
    }

    /// The sum of the first `terms`, which are at least one.
    pub(crate) fn finite(&self, terms: u64, prec: u32) -> Truncated {
        self.truncated(&self.plan(terms, Mag::ZERO, prec), prec)
    }

    /// The terms down to `2^-prec` of the largest, if they are at most `most`.
    pub(crate) fn asymptotic(&self, most: u64, prec: u32) -> Option<Truncated> {
        let plan = self.plan(most, Mag::ONE, prec);
        let reached = plan.omitted <= plan.largest.mul_2exp(-i64::from(prec));
        reached.then(|| self.truncated(&plan, prec))
    }

    /// The same for a function that is within the first omitted term of every partial sum.
    pub(crate) fn enveloping(&self, most: u64, prec: u32) -> Option<Ball> {
        let Truncated { sum, omitted, .. } = self.asymptotic(most, prec)?;
        Some(sum.widened(claim("enveloping series", omitted)))
    }

    fn truncated(&self, plan: &Plan, prec: u32) -> Truncated {
        Truncated {
            sum: self.sum(plan, prec),
            terms: plan.sizes.len() as u64,
            omitted: plan.omitted,
        }
    }

    /// As [`Self::convergent`], and also the sum with term `k` weighted by `w(1) + ... + w(k)`.
    /// Here `w(k) = weight(k) / q(k)`, which must be from 0 to 2.
    pub(crate) fn with_harmonic_weights(
        &self,
        weight: impl Fn(i128) -> i128,
        prec: u32,
    ) -> (Ball, Ball) {
        let plan = self.plan(u64::MAX, Mag::pow2(-1), prec);
        let powers = plan.powers(self.z, prec);
        let width = powers.len() - 1;
        let (mut sum, mut weighted) = (Ball::zero(), Ball::zero());
        for (k, work) in plan.descent(prec) {
            let (p, q) = (self.ratio)(k as i128 + 1);
            if p != 1 {
                [sum, weighted] = [sum, weighted].map(|part| part.mul(&whole(p), work));
            }
            sum = sum.div(&whole(q), work);
            let gain = sum.mul(&whole(weight(k as i128 + 1)), work);
            weighted = weighted.add(&gain, work).div(&whole(q), work);
            sum = sum.add(&powers[k % width], work);
            if k % width == 0 && k > 0 {
                [sum, weighted] = [sum, weighted].map(|part| part.mul(&powers[width], work));
            }
        }
        let rest = plan.omitted.mul_2exp(1);
        let weighted_rest = rest.mul_u64(2 * plan.sizes.len() as u64 + 2);
        (
            sum.widened(claim("hypergeometric series", rest)),
            weighted.widened(claim("harmonic weights", weighted_rest)),
        )
    }
}

/// The sum of the terms from 0 to `n`, and a bound on the last. Term 0 is 1, and term `k` is the
/// one before times `p / q`, where `(p, q) = ratio(k, prec)` are balls of any length.
pub(crate) fn sum_with_long_ratios(
    n: u64,
    prec: u32,
    ratio: impl Fn(i64, u32) -> (Ball, Ball),
) -> (Ball, Mag) {
    let (mut sizes, mut largest, mut term) = (smallvec![1], Mag::ONE, Mag::ONE);
    for k in 1..=n as i64 {
        let (p, q) = ratio(k, 64);
        term = term.mul(p.abs_upper().div(q.abs_lower()));
        largest = largest.max(term);
        SmallVec::push(&mut sizes, term.exponent());
    }
    if !largest.is_finite() {
        return (Ball::indeterminate(), largest);
    }
    let omitted = Mag::ZERO;
    let plan = Plan {
        sizes,
        largest,
        omitted,
    };
    // Horner's rule on `above / below`. The divisor stays exact: its error moves to the dividend.
    let (mut above, mut below) = (Ball::zero(), Ball::one());
    for (k, work) in plan.descent(prec) {
        above = above.add(&below, work);
        if k > 0 {
            let (p, q) = ratio(k as i64, work);
            let (top, bottom) = (above.mul(&p, work), below.mul(&q, work));
            let shift = top.abs_upper().mul(bottom.rad().div(bottom.abs_lower()));
            (above, below) = (top.widened(claim("exact divisor", shift)), bottom.mid());
        }
    }
    (above.div(&below, prec), term)
}
