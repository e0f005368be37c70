//! The central distribution at a point, whose first shape the mixture raises.

use crate::Options;
use crate::arith::{Ball, Exact};
use crate::beta::ball_rungs as beta;
use crate::incomplete_gamma::ball_rungs as gamma;
use crate::ladder::absolute::within;

/// What is mixed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Terms {
    LowerTails,
    UpperTails,
    FrontFactors,
}

#[derive(Clone)]
pub(crate) struct Central {
    pub(crate) a: Exact,
    /// Without it, this is the gamma distribution.
    pub(crate) b: Option<Exact>,
    /// b x / y, which is positive.
    pub(crate) z: Exact,
}

impl Central {
    /// The logarithm of a tail or of the front factor with the shape a + j.
    pub(super) fn ln(&self, terms: Terms, j: &Exact, bits: u32) -> Ball {
        let (shape, z) = (self.a.add(j), self.z.clone());
        let options = Options::new().upper(terms == Terms::UpperTails).log(true);
        let beta = self
            .b
            .as_ref()
            .map(|b| (b.clone(), beta::Point::from_odds(&z.div(b))));
        match (beta, terms) {
            (Some((b, point)), Terms::FrontFactors) => within(
                &mut beta::FrontFactor::new(shape, b, point, Exact::ONE, true),
                bits,
            ),
            (Some((b, point)), _) => within(&mut beta::Cdf::at(shape, b, point, options), bits),
            (None, Terms::FrontFactors) => within(
                &mut gamma::FrontFactor::new(shape, z, Exact::ONE, true),
                bits,
            ),
            (None, _) => within(&mut gamma::Cdf::new(shape, z, options), bits),
        }
    }

    /// c and x, for which the front factor grows by (c + j x) / (a + j) from j to j + 1.
    pub(super) fn growth(&self, prec: u32) -> [Ball; 2] {
        let z = self.z.to_ball(prec);
        let Some(b) = self.b.as_ref().map(|b| b.to_ball(prec)) else {
            return [z, Ball::zero()];
        };
        let x = z.div(&z.add(&b, prec), prec);
        [self.a.to_ball(prec).add(&b, prec).mul(&x, prec), x]
    }

    pub(super) fn bit_size(&self) -> u64 {
        self.a.bit_size() + self.z.bit_size() + self.b.as_ref().map_or(0, Exact::bit_size)
    }
}
