//! The sizes that the plan and the kernel share.

pub(super) const MOST_LIMBS: usize = 9;
pub(super) const MOST_STEPS: u32 = 500;
/// The bits that hold any `k`.
pub(super) const STEP_BITS: i64 = 9;

/// The powers of two that make every coefficient a fraction.
#[derive(Clone, Copy)]
pub(super) struct Scales {
    /// `2^inner` exceeds the coefficients of `t` and `v`, and is the unit of `W`.
    pub(super) inner: i64,
    /// `2^outer` exceeds twice the sum of the coefficients of `U'`.
    pub(super) outer: i64,
}
