//! What the tests share: a seeded generator, the families of arguments, and the size of an audit.
//!
//! Nothing here depends on the rest of the crate, so the tests under `tests/` include it by path.

pub mod families;
mod rng;

pub use rng::Rng;

/// How many arguments an audit draws: `IBETA_AUDIT_COUNT` if that is set, else `default`.
pub fn audit_count(default: usize) -> usize {
    std::env::var("IBETA_AUDIT_COUNT").map_or(default, |count| {
        count
            .parse()
            .expect("IBETA_AUDIT_COUNT must be a whole number")
    })
}
