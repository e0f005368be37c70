//! Elementary and special functions of exact real numbers, as enclosures.
//!
//! Each takes arguments in its domain, and aims at `prec` relative bits. It gives its rational
//! values exactly, and those a hair from a rational as beside it (docs/proofs/special.md).

#[cfg(test)]
mod audit;
pub(crate) mod bessel;
pub(crate) mod circular;
pub(crate) mod degrees;
pub(crate) mod error_function;
pub(crate) mod exponential_integrals;
pub(crate) mod hyperbolic;
pub(crate) mod inverse_circular;
pub(crate) mod logarithm;
mod nearness;
pub(crate) mod trigonometric_integrals;

pub(crate) use nearness::negated_if;
