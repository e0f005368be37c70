//! Functions of a complex number, each part enclosed to its own relative precision.
//! docs/proofs/complex.md derives the bounds.

#[cfg(test)]
mod audit;
mod ball;
pub(crate) mod elementary;
pub(crate) mod erf;
pub(crate) mod gamma;
pub(crate) mod inverse;
mod parts;
pub(crate) mod power;
mod sparse;
mod sparse_functions;
mod stirling;

pub(crate) use ball::{ComplexBall, ExactComplex};
pub(crate) use parts::parts;
pub(crate) use sparse::Precision;
