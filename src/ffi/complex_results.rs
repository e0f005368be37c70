//! Reads complex arguments, and rounds a complex value into two MP arrays.

use std::ffi::{c_int, c_uint};

use super::arguments::{Argument, require, rounding, size_in_words};
use super::boundary::{call, call_directly};
use super::constants::IBETA_MP_INVALID;
use super::direct::{self, operand, usable_size};
use super::fault::{Outcome, is_error};
use super::results::{warning, write_words};
use crate::decimal::complex::Pair;
use crate::decimal::{Digits, Fit, with_zeros};
use crate::precise::complex::Complex;
use crate::precise::{Number, Value};
use crate::{Error, Rounding};

/// The name, the array and the size of each part.
pub(super) type ComplexArgument = [(&'static str, (*const i32, c_int)); 2];

/// A function of the Rust API, given its arguments in order.
pub(super) type ComplexFunction = fn(&[Complex<Number>]) -> Result<Complex<Value>, Error>;

/// # Safety
/// As for [`Argument::read`].
pub(super) unsafe fn read([re, im]: ComplexArgument) -> Outcome<Complex<Number>> {
    // SAFETY: passed on.
    unsafe { Ok(Complex::new(re.1.read(re.0)?, im.1.read(im.0)?)) }
}

/// The arrays for the real and the imaginary part of a result, and their size.
#[derive(Clone, Copy)]
pub(super) struct Parts(pub(super) *mut i32, pub(super) *mut i32, pub(super) c_int);

impl Parts {
    /// Tries decimal arithmetic, and returns whether the result and the status are written.
    /// If not, the arguments are as they were.
    ///
    /// # Safety
    /// The header's contract.
    #[inline(always)]
    pub(super) unsafe fn directly<const N: usize>(
        self,
        arguments: [ComplexArgument; N],
        flags: c_uint,
        operation: impl FnOnce([Pair; N], Rounding, [&mut [i32]; 2]) -> Option<[Fit; 2]>,
    ) -> bool {
        let Self(out_re, out_im, words) = self;
        call_directly(|| {
            let size = usable_size((out_re, words)).and(usable_size((out_im, words)))?;
            let (mut pairs, rounding) = ([[Digits::ZERO; 2]; N], direct::rounding(flags)?);
            for (pair, [re, im]) in pairs.iter_mut().zip(arguments) {
                // SAFETY: the outputs are written only after the operation.
                *pair = unsafe { [operand(re.1)?, operand(im.1)?] };
            }
            with_zeros(2 * size, |result| {
                let (re, im) = result.split_at_mut(size);
                // SAFETY: each output is aligned and has `size` words.
                (operation(pairs, rounding, [re, im])? == [Fit::Within; 2]).then(|| unsafe {
                    out_re.copy_from_nonoverlapping(re.as_ptr(), size);
                    out_im.copy_from_nonoverlapping(im.as_ptr(), size);
                })
            })
        })
    }

    /// Runs a whole entry point whose result is `value()`.
    ///
    /// # Safety
    /// Each array is null or writable for the size.
    pub(super) unsafe fn fill(
        self,
        routine: &'static str,
        flags: c_uint,
        value: &dyn Fn() -> Outcome<Complex<Value>>,
    ) -> c_int {
        let Self(out_re, out_im, words) = self;
        let status = call(routine, || {
            require("out_re", out_re)?;
            require("out_im", out_im)?;
            let (size, rounding) = (size_in_words("words", words)?, rounding(flags)?);
            let mut value = value()?.rounding(rounding);
            let (re, im) = (value.re.to_words(size)?, value.im.to_words(size)?);
            // SAFETY: neither is null, and `size` is their size.
            unsafe {
                write_words(&re.value, out_re, size);
                write_words(&im.value, out_im, size);
            }
            warning(re.status).and(warning(im.status))
        });
        if is_error(status)
            && let Ok(size) = size_in_words("words", words)
        {
            for out in [out_re, out_im].into_iter().filter(|out| !out.is_null()) {
                // SAFETY: not null, and `size` is its size.
                unsafe { write_words(&[IBETA_MP_INVALID], out, size) };
            }
        }
        status
    }

    /// # Safety
    /// As for [`Self::fill`] and [`read`].
    pub(super) unsafe fn function(
        self,
        routine: &'static str,
        arguments: &[ComplexArgument],
        flags: c_uint,
        function: ComplexFunction,
    ) -> c_int {
        // SAFETY: passed on.
        let numbers = || arguments.iter().map(|&argument| unsafe { read(argument) });
        let value = || Ok(function(&numbers().collect::<Outcome<Vec<_>>>()?)?);
        // SAFETY: passed on.
        unsafe { self.fill(routine, flags, &value) }
    }
}
