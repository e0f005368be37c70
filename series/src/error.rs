//! Why an operation has no result.

use std::hint::black_box;

use crate::limits::{MAX_BYTES, MAX_COEFFICIENT_BITS, MAX_EXPONENT, MAX_TERMS, MAX_WORK};

/// Why an operation has no result. Its operands are as they were.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Zero was put for a variable that has a negative power.
    #[error("a negative power of the variable makes a denominator zero")]
    ZeroDenominator,
    /// The integrand has a term in 1/x.
    #[error("the integral is no Poisson series: a term has the power -1 of the variable")]
    LogarithmicIntegral,
    /// The integrand has a term without the angle.
    #[error("the integral is no Poisson series: a term is constant in the angle")]
    SecularIntegral,
    /// A sine and a cosine were to be the same variable.
    #[error("the two variables must differ")]
    SameVariable,
    /// See [`MAX_EXPONENT`].
    #[error("a power or an angle's multiple would lie outside -{MAX_EXPONENT} to {MAX_EXPONENT}")]
    ExponentRange,
    /// See [`MAX_TERMS`].
    #[error("the series would have over {MAX_TERMS} terms")]
    TooManyTerms,
    /// See [`MAX_COEFFICIENT_BITS`].
    #[error("a numerator or a denominator would have over {MAX_COEFFICIENT_BITS} bits")]
    CoefficientTooLong,
    /// See [`MAX_BYTES`].
    #[error("the coefficients would take over {MAX_BYTES} bytes")]
    TooManyBytes,
    /// See [`MAX_WORK`].
    #[error("the result would take over {MAX_WORK} multiplications of machine words")]
    TooMuchWork,
    /// The system would not give the memory.
    #[error("there is not enough memory")]
    OutOfMemory,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

pub(crate) fn ensure(condition: bool, error: Error) -> Result<()> {
    if condition { Ok(()) } else { Err(error) }
}

/// Memory is asked for in steps of about this many bytes.
pub(crate) const MEMORY_STEP: usize = 1 << 22;

/// A failed allocation aborts the process. So before many small ones, try a single large one that may fail.
pub(crate) fn ensure_memory(bytes: usize) -> Result<()> {
    if bytes < MEMORY_STEP {
        return Ok(());
    }
    let mut trial = Vec::<u8>::new();
    let outcome = trial.try_reserve_exact(bytes + 8 * MEMORY_STEP);
    black_box(&trial);
    outcome.map_err(|_| Error::OutOfMemory)
}
