//! The Rust API: the functions of doubles, and those of exact numbers.

pub(crate) mod array;
pub(crate) mod double;
pub mod precise;
