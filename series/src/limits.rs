//! The sizes past which an operation is refused.

/// The greatest size of a variable's power, and of an angle's multiple.
pub const MAX_EXPONENT: i32 = i16::MAX as i32;
/// The most terms in a series. Those that would cancel later in an operation count too.
pub const MAX_TERMS: usize = 2_000_000;
/// The most bits in a numerator or a denominator: over 1.2 million decimal digits.
pub const MAX_COEFFICIENT_BITS: usize = 1 << 22;
/// The most bytes in all the numerators and denominators of a series.
pub const MAX_BYTES: usize = 1 << 28;
/// The most work that an operation will start on, as estimated in multiplications of machine words.
pub const MAX_WORK: u64 = 100_000_000_000;
