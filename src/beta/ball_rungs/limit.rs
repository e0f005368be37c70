//! Infinite degrees of freedom, as finite ones so many that no bit differs
//! (docs/proofs/beta.md, "Infinite degrees of freedom").
//!
//! A tail of the gamma distribution with shape `a` at `z` is within a factor `e^(5 K / sqrt(Q))` of
//! the same tail of `Q` times the odds of a beta variable with shapes `a` and `Q`, if `K >= z+a+1`
//! and `sqrt(Q) >= 512 K`.

use super::cdf::closeness_bits;
use super::extra_bits;
use crate::arith::bound::claim;
use crate::arith::{Enclosure, Exact, Mag, Quantity};

/// The degrees of freedom `2 Q` at which that factor is below `e^(2^-bits)`, for `K = size`.
fn enough_freedom(size: Mag, bits: u32) -> Exact {
    Exact::ONE.mul_2exp(2 * (size.exponent() + i64::from(bits) + 3) + 1)
}

fn upper_bound(value: &Exact) -> Mag {
    value.to_ball(64).abs_upper()
}

/// The limit of the tails that `finite` makes from degrees of freedom.
pub(super) struct CdfLimit<F> {
    pub(super) a: Exact,
    pub(super) z: Exact,
    pub(super) finite: F,
}

impl<Q: Quantity, F: Fn(&Exact) -> Q> Quantity for CdfLimit<F> {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let size = upper_bound(&self.a).add(upper_bound(&self.z)).add(Mag::ONE);
        // Either tail, and the logarithm of either, is off by less than 4 times the exponent.
        match (self.finite)(&enough_freedom(size, prec + 2)).enclose(prec) {
            Enclosure::Ball(ball) => {
                let error = ball.abs_upper().mul_2exp(-i64::from(prec));
                Enclosure::Ball(ball.widened(claim("limit", error)))
            }
            Enclosure::Beside {
                anchor,
                side,
                distance,
            } => Enclosure::Beside {
                anchor,
                side,
                distance: distance.mul_2exp(1),
            },
            other => other,
        }
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.a.bit_size() + self.z.bit_size())
    }
}

/// The limit of the quantiles that `finite` makes from degrees of freedom and a slack in the level.
pub(super) struct QuantileLimit<F> {
    pub(super) a: Exact,
    /// The double that gives the probability or its logarithm.
    pub(super) prob: f64,
    pub(super) finite: F,
}

impl<Q: Quantity, F: Fn(&Exact, Mag) -> Q> Quantity for QuantileLimit<F> {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        // The upper tail at the root is at least e^-rarity and at most 2^a e^(-z/2).
        let rarity = Mag::from_f64(self.prob).add(Mag::from_u64(746));
        let size = rarity.add(upper_bound(&self.a)).mul_u64(3);
        // A small shape makes the root up to 1/a times as sensitive as the level.
        let bits = prec + 8 + extra_bits(-self.a.log2_bounds().0);
        (self.finite)(&enough_freedom(size, bits), Mag::pow2(-i64::from(bits))).enclose(prec)
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.a.bit_size())
    }
}
