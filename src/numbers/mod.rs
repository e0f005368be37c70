//! Arguments held exactly, the checks on them, and results that are not yet rounded.

pub(crate) mod domain;
mod number;
mod value;

pub use number::{MAX_MAGNITUDE, Number};
pub use value::Value;
