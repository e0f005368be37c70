//! The inverse of the incomplete gamma functions.

use std::cmp::Ordering;

use super::cdf::compare_lower;
use super::expansion;
use super::tail::{Distribution, GUARD_BITS};
use crate::Options;
use crate::arith::{Ball, Enclosure, Exact, FromTail, Quantity, Search, extra_bits};
use crate::ladder::root::{Accuracy, Evaluation, RisingTail, Root};
use crate::ladder::{Probability, ScaledRoot};

/// The quantile of `scale` times a gamma variable of shape `a`, or times its reciprocal.
pub(crate) fn quantile(
    a: Exact,
    scale: Exact,
    prob: Exact,
    options: Options,
    reciprocal: bool,
) -> Box<dyn Quantity> {
    if a == Exact::ONE && options.log && options.upper != reciprocal {
        // The exponential distribution's upper tail is e^-z.
        let z = if reciprocal { prob.recip() } else { prob }.neg();
        return Box::new(Enclosure::Exact(z.mul(&scale)));
    }
    let root = root(
        a,
        Probability::new(prob, options.log),
        options.upper,
        reciprocal,
    );
    Box::new(ScaledRoot::new(root, scale))
}

/// The point at which a tail of a gamma variable of shape `a`, or of its reciprocal, is `target`.
pub(crate) fn root(
    a: Exact,
    target: Probability,
    upper: bool,
    reciprocal: bool,
) -> Root<GammaTail> {
    Root::new(target, upper, |mirrored| GammaTail {
        law: Distribution::new(a),
        upper: mirrored != reciprocal,
    })
}

/// `P(a,z)` with the odds `z`, or `Q(a,z)` with the odds `1 / z`.
pub(crate) struct GammaTail {
    law: Distribution,
    upper: bool,
}

impl GammaTail {
    /// `z` from the odds, or the odds from `z`.
    fn turned(&self, value: Ball, prec: u32) -> Ball {
        if self.upper { value.recip(prec) } else { value }
    }
}

impl RisingTail for GammaTail {
    fn inverse_shapes(&self) -> [Ball; 2] {
        let mut inverses = [self.law.a.to_ball(64).recip(64), Ball::zero()];
        inverses.rotate_left(self.upper.into());
        inverses
    }

    fn central_odds(&self, prec: u32) -> Ball {
        self.turned(self.law.a.to_ball(prec), prec)
    }

    fn evaluate(&mut self, near: &Ball, accuracy: Accuracy) -> Evaluation {
        let Accuracy {
            length,
            bits,
            slack,
            prec,
        } = accuracy;
        let z = Exact::from_midpoint(&self.turned(near.mid(), length).round(length));
        let work = bits + GUARD_BITS;
        let mut tail = self.law.lesser_tail(&z, work, slack);
        let ratio = tail.ratio.take().filter(|_| tail.upper == self.upper);
        let value = tail.on_side(self.upper, work);
        let ratio =
            ratio.unwrap_or_else(|| value.div(&self.law.front(&z, work, 0), work).to_ball(work));
        let a = &self.law.a;
        let wide = 64 + extra_bits(a.log2_bounds().1);
        let lambda = a.to_ball(wide).sub(&z.to_ball(wide), wide);
        Evaluation {
            odds: self.turned(z.to_ball(prec), prec),
            ln_tail: value.ln(bits),
            ratio,
            lambda: lambda.negated_if(self.upper),
            spread: z.to_ball(64).abs_upper(),
        }
    }

    fn compare(&self, odds: &Exact, target: &Exact) -> Option<Ordering> {
        (!self.upper).then(|| compare_lower(&self.law.a, odds, target))?
    }

    /// A tail that is steep at the point needs no expansion, and few bits part it from its target.
    fn expand(&mut self, odds: &Exact, search: &Search, finish: FromTail) -> Option<Ball> {
        let z = if self.upper {
            odds.recip()
        } else {
            odds.clone()
        };
        let turned = |e, tail: &_, upper| finish(e, tail, upper != self.upper);
        let plain = self.law.lesser_tail(&z, search.short, 0);
        search
            .run(|e| turned(e, &plain.value, plain.upper))
            .or_else(|| expansion::tail(&self.law.a, &z, search, &turned))
    }

    fn bit_size(&self) -> u64 {
        self.law.a.bit_size()
    }
}
