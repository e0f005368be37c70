//! The values of the distributions that are one mixture.

use super::central::Central;
use super::mixture::Mixture;
use super::quantities::{Cdf, Pdf};
use crate::Options;
use crate::arith::Exact;
use crate::incomplete_gamma::ball_rungs::FrontFactor;
use crate::numbers::Value;

pub(crate) fn tail(central: Central, mean: Exact, options: Options) -> Value {
    Value::new(Cdf(Mixture::new(central, mean), options))
}

/// The mixture of the front factors, times the multiplier.
pub(crate) fn density(central: Central, mean: Exact, multiplier: Exact, log: bool) -> Value {
    let distribution = Mixture::new(central, mean);
    Value::new(Pdf {
        distribution,
        multiplier,
        log,
    })
}

/// A density at 0, where only the first term is left: the central height times exp(-mean).
pub(crate) fn first_term(height: Exact, mean: Exact, log: bool) -> Value {
    let multiplier = height.div(&mean);
    Value::new(FrontFactor::new(Exact::ONE, mean, multiplier, log))
}
