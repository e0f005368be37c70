//! The header's flags, statuses and limits.

use std::ffi::{c_int, c_uint};

use crate::precise;

/// Flag: the probability is that of the upper tail, 1 - I.
pub const IBETA_UPPER: c_uint = 1;
/// Flag: the probability is given or returned as its natural logarithm.
pub const IBETA_LOG: c_uint = 2;
/// Flag: round to nearest, ties to even.
pub const IBETA_ROUND_NEAREST: c_uint = 0;
/// Flag: round toward negative infinity.
pub const IBETA_ROUND_DOWN: c_uint = 4;
/// Flag: round toward positive infinity.
pub const IBETA_ROUND_UP: c_uint = 8;
/// Flag: round toward zero.
pub const IBETA_ROUND_ZERO: c_uint = 12;

/// Status: all is well.
pub const IBETA_OK: c_int = 0;
/// Status: an MP or text result is below its format's range. It is 0, or the least number
/// if it was rounded away from 0.
pub const IBETA_WARNING_UNDERFLOW: c_int = 1;
/// Status: IBETA2 filled its array, which is too short for the digits asked for.
pub const IBETA_WARNING_DIGITS_LOST: c_int = 2;
/// Status: the highest precision did not settle the rounding. The last place may be off by one.
pub const IBETA_WARNING_UNDECIDED: c_int = 3;
/// Statuses from this one up are errors. Those below come with a result.
pub const IBETA_FIRST_ERROR: c_int = 10;
/// Status: an argument is NaN or outside the function's domain.
pub const IBETA_ERROR_DOMAIN: c_int = 10;
/// Status: the function has a pole at the argument, or a divisor is 0.
pub const IBETA_ERROR_POLE: c_int = 11;
/// Status: the result is too large for its format.
pub const IBETA_ERROR_OVERFLOW: c_int = 12;
/// Status: a value, a size or a number of digits is outside the limits.
pub const IBETA_ERROR_LIMIT: c_int = 13;
/// Status: a text is not a number.
pub const IBETA_ERROR_TEXT: c_int = 14;
/// Status: the sign word or a digit of an MP number is out of range.
pub const IBETA_ERROR_WORDS: c_int = 15;
/// Status: a flag is unknown, or means nothing to this function.
pub const IBETA_ERROR_FLAGS: c_int = 16;
/// Status: a pointer is null.
pub const IBETA_ERROR_NULL: c_int = 17;
/// Status: the output is too short, or would overwrite an input before it is read.
pub const IBETA_ERROR_BUFFER: c_int = 18;
/// Status: the library has a bug. Please report the call.
pub const IBETA_ERROR_INTERNAL: c_int = 19;

/// The most significant digits of a text result.
pub const IBETA_MAX_DIGITS: usize = 20_000;
/// The most significant bits of a hexadecimal result.
pub const IBETA_MAX_BITS: usize = 66_500;
/// The least size of an MP array: a sign, an exponent and one digit.
pub const IBETA_MIN_WORDS: usize = 3;
/// The greatest size of an MP array.
pub const IBETA_MAX_WORDS: usize = 5_003;
/// The most bytes in a text argument.
pub const IBETA_MAX_TEXT: usize = 50_000;
/// Nonzero MP and text arguments of the beta and gamma functions lie between 10 to minus this
/// power and 10 to this power. Arithmetic and conversions take any exponent.
pub const IBETA_MAX_EXPONENT: i64 = 20_000;

/// The sign word that a failed `ibeta_mp_` call leaves. Every routine refuses it, so it spreads
/// as NaN does.
pub const IBETA_MP_INVALID: i32 = 2;

/// Operation on integers: x + y.
pub const IBETA_INTEGER_ADD: c_int = 1;
/// Operation on integers: x - y.
pub const IBETA_INTEGER_SUB: c_int = 2;
/// Operation on integers: x * y.
pub const IBETA_INTEGER_MUL: c_int = 3;
/// Operation on integers: x / y, rounded toward zero.
pub const IBETA_INTEGER_DIV: c_int = 4;
/// Operation on integers: the remainder of x / y that has the sign of x.
pub const IBETA_INTEGER_MOD: c_int = 5;
/// Operation on integers: the remainder of x / y that has the sign of y.
pub const IBETA_INTEGER_MODULO: c_int = 6;
/// Operation on integers: x to the power y, rounded toward zero.
pub const IBETA_INTEGER_POW: c_int = 7;
/// Operation on integers: the greatest common divisor, which is never negative.
pub const IBETA_INTEGER_GCD: c_int = 8;
/// Operation on integers: the factorial of x. y is not read.
pub const IBETA_INTEGER_FACTORIAL: c_int = 9;
/// Operation on integers: x (x-1) ... (x-y+1) / y!, and 0 for a negative y.
pub const IBETA_INTEGER_BINOMIAL: c_int = 10;
/// The most words in an integer. They hold 10 million digits.
pub const IBETA_MAX_INTEGER_WORDS: usize = 524_288;

// The header's generator reads only literals.
const _: () = assert!(
    IBETA_MAX_DIGITS == precise::MAX_DIGITS
        && IBETA_MAX_BITS == precise::MAX_BITS
        && IBETA_MAX_WORDS == precise::MAX_WORDS
        && IBETA_MAX_TEXT == precise::MAX_TEXT
        && IBETA_MAX_EXPONENT == precise::MAX_MAGNITUDE
);
