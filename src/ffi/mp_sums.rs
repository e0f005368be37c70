//! Sums of many MP numbers, and remainders.

use std::ffi::{c_int, c_uint};

use super::arguments::{Argument, count, require, rounding, size_in_words};
use super::boundary::call;
use super::constants::IBETA_ERROR_LIMIT;
use super::direct::Array;
use super::fault::{Fault, Outcome, is_error};
use super::results::Destination::Words;
use super::results::{warning, write_words};
use crate::decimal::{self, Digits, Fit, with_zeros};
use crate::precise::Status;
use crate::{Error, Rounding};

/// The sum of `n` MP numbers of `x_words` words each, which lie one after another, rounded once.
/// `n` is at most 2^31 - 1. The sum of none is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_sum(
    n: usize,
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let sum = |rounding, out: &mut [i32]| {
        // SAFETY: the header's contract.
        let x = unsafe { Numbers::copy("x", n, (x, x_words)) }?;
        Ok(decimal::sum(&x.digits()?, rounding, out))
    };
    // SAFETY: the header's contract.
    unsafe { fill("ibeta_mp_sum", flags, out, words, &sum) }
}

/// The sum of the products of `n` pairs, laid out as for `ibeta_mp_sum`, rounded once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_dot(
    n: usize,
    x: *const i32,
    x_words: c_int,
    y: *const i32,
    y_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let dot = |rounding, out: &mut [i32]| {
        // SAFETY: the header's contract.
        let (x, y) = unsafe {
            (
                Numbers::copy("x", n, (x, x_words))?,
                Numbers::copy("y", n, (y, y_words))?,
            )
        };
        let pairs: Vec<_> = x.digits()?.into_iter().zip(y.digits()?).collect();
        Ok(decimal::dot(&pairs, rounding, out))
    };
    // SAFETY: the header's contract.
    unsafe { fill("ibeta_mp_dot", flags, out, words, &dot) }
}

/// The square root of the sum of `n` squares, laid out as for `ibeta_mp_sum`, rounded once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_norm2(
    n: usize,
    x: *const i32,
    x_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    let norm = |rounding, out: &mut [i32]| {
        // SAFETY: the header's contract.
        let x = unsafe { Numbers::copy("x", n, (x, x_words)) }?;
        Ok(decimal::norm(&x.digits()?, rounding, out))
    };
    // SAFETY: the header's contract.
    unsafe { fill("ibeta_mp_norm2", flags, out, words, &norm) }
}

/// The remainder of x / y that has the sign of x, as Fortran's MOD and C's fmod.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_mod(
    x: *const i32,
    x_words: c_int,
    y: *const i32,
    y_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    // SAFETY: the header's contract.
    unsafe {
        fill("ibeta_mp_mod", flags, out, words, &|rounding, out| {
            remainder(
                decimal::remainder,
                (x, x_words),
                (y, y_words),
                rounding,
                out,
            )
        })
    }
}

/// The remainder of x / y that has the sign of y, as Fortran's MODULO.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_mp_modulo(
    x: *const i32,
    x_words: c_int,
    y: *const i32,
    y_words: c_int,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
) -> c_int {
    // SAFETY: the header's contract.
    unsafe {
        fill("ibeta_mp_modulo", flags, out, words, &|rounding, out| {
            remainder(decimal::modulo, (x, x_words), (y, y_words), rounding, out)
        })
    }
}

unsafe fn remainder(
    operation: fn(Digits, Digits, Rounding, &mut [i32]) -> Fit,
    x: Array,
    y: Array,
    rounding: Rounding,
    out: &mut [i32],
) -> Outcome<Fit> {
    // SAFETY: passed on.
    let (x, y) = unsafe { (Numbers::copy("x", 1, x)?, Numbers::copy("y", 1, y)?) };
    match (x.get(0)?, y.get(0)?) {
        (_, y) if y.is_zero() => Err(Error::pole("divisor", 0).into()),
        (x, y) => Ok(operation(x, y, rounding, out)),
    }
}

/// A copy of MP arrays of one size.
struct Numbers {
    name: &'static str,
    size: usize,
    words: Vec<i32>,
}

impl Numbers {
    /// # Safety
    /// `array` is null or readable for `n` times its size.
    unsafe fn copy(name: &'static str, n: usize, (array, size): Array) -> Outcome<Self> {
        let n = count("n", n.try_into().unwrap_or(i64::MAX), 0, i32::MAX as usize)?;
        let size = size_in_words("words", size)
            .map_err(|fault| Fault::new(fault.status(), format!("{name}_{}", fault.cause())))?;
        let mut words = Vec::<i32>::new();
        if n > 0 {
            require(name, array)?;
            let no_room = |_| Fault::new(IBETA_ERROR_LIMIT, format!("n = {n}: out of memory"));
            words.try_reserve_exact(n * size).map_err(no_room)?;
            // SAFETY: there is room for all the words, and they are copied as bytes.
            unsafe {
                let (bytes, room) = (array.cast::<u8>(), words.as_mut_ptr().cast());
                bytes.copy_to_nonoverlapping(room, n * size * size_of::<i32>());
                words.set_len(n * size);
            }
        }
        Ok(Self { name, size, words })
    }

    #[inline(always)]
    fn get(&self, index: usize) -> Outcome<Digits<'_>> {
        let array = &self.words[index * self.size..][..self.size];
        Digits::read(array).ok_or_else(|| {
            // SAFETY: the array has that size.
            let reading = unsafe { (array.as_ptr(), self.size as c_int).read(self.name) };
            let fault = reading.expect_err("both readers refuse the same arrays");
            match self.words.len() == self.size {
                true => fault,
                false => Fault::new(
                    fault.status(),
                    format!("at index {index}, {}", fault.cause()),
                ),
            }
        })
    }

    fn digits(&self) -> Outcome<Vec<Digits<'_>>> {
        let n = self.words.len() / self.size;
        let mut all = Vec::with_capacity(n);
        for index in 0..n {
            all.push(self.get(index)?);
        }
        Ok(all)
    }
}

/// Runs a whole entry point.
///
/// # Safety
/// `out` is null or writable for `words` words.
unsafe fn fill(
    routine: &'static str,
    flags: c_uint,
    out: *mut i32,
    words: c_int,
    operation: &dyn Fn(Rounding, &mut [i32]) -> Outcome<Fit>,
) -> c_int {
    let status = call(routine, || {
        with_zeros(Words(out, words).precision()?, |result| {
            let status = match operation(rounding(flags)?, result)? {
                Fit::Within => Status::Correct,
                Fit::Underflow => Status::Underflow,
                Fit::Overflow => return Err(Error::Overflow.into()),
            };
            // SAFETY: `out` is not null, and has that size.
            unsafe { write_words(result, out, result.len()) };
            warning(status)
        })
    });
    if is_error(status) {
        // SAFETY: passed on.
        unsafe { Words(out, words).mark_failed() };
    }
    status
}
