//! The noncentral distributions at any precision (`docs/proofs/noncentral.md`, sections 3 and 4).
//! Everything is held as its logarithm, to an absolute accuracy.

#[cfg(test)]
mod audit;
mod central;
mod mixture;
mod opposite_signs;
mod quantities;
mod student;
mod values;

pub(crate) use central::Central;
pub(crate) use quantities::{Cdf, Pdf};
pub(crate) use student::Student;
pub(crate) use values::{density, first_term, tail};
