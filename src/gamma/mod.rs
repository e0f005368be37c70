//! The gamma function and its family, on balls. docs/proofs/gamma.md derives the bounds.

mod asymptotic;
#[cfg(test)]
mod audit;
#[cfg(test)]
mod audit_of_expansions;
mod bernoulli;
pub(crate) mod coefficients;
pub(crate) mod expansion;
mod exponential_integral;
pub(crate) mod family;
mod function;
mod harmonic;
mod incomplete;
mod ratio;
mod series;
mod stirling;
mod zeta;

pub(crate) use exponential_integral::euler;
#[cfg(test)]
pub(crate) use function::ln_gamma;
pub(crate) use function::{gamma_of, ln_gamma_of, rising, stirling_remainder};
pub(crate) use harmonic::harmonic;
pub(crate) use incomplete::{Arguments, ein_of_ball, lower_series};
pub(crate) use stirling::stirling_threshold;
