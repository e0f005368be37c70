//! The routines whose arguments are all single numbers, in the order of Dasenbrock's report.

use std::ffi::c_int;

use dashu_ratio::RBig;

use super::arguments::{angle, coordinate, count, exact, fraction, read, variable};
use super::output;
use super::status::{call, forget_failures};
use super::store::{Store, check, combine, lock, transform};
use crate::monomial::Monomial;

/// Exports each routine twice: for C with values and a returned status, and for Fortran with references.
macro_rules! routines {
    ($($name:literal $c:ident $fortran:ident($($argument:ident: $Type:ty),*) $body:block)*) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $c($($argument: $Type),*) -> c_int {
            call($name, &|| $body)
        }

        #[unsafe(no_mangle)]
        unsafe extern "C" fn $fortran($($argument: *const $Type),*) {
            call($name, &|| {
                // SAFETY: Fortran passes a good reference.
                $(let $argument = unsafe { read($argument) }?;)*
                $body
            });
        }
    )*};
}

routines! {
    "START" ibeta_series_start start_() {
        *lock() = Store::EMPTY;
        forget_failures();
        Ok(())
    }
    "SWITCH" ibeta_series_switch switch_(i: i32, j: i32) {
        let mut store = lock();
        let (first, second) = (store.get(i)?, store.get(j)?);
        store.set(i, second)?;
        store.set(j, first)
    }
    "ZERO" ibeta_series_zero zero_(i: i32) {
        lock().set(i, Default::default())
    }
    "TRANSF" ibeta_series_transf transf_(i: i32, j: i32) {
        let mut store = lock();
        let series = store.get(i)?;
        store.set(j, series)
    }

    // A series is always packed, simplified and in order.
    "PACK" ibeta_series_pack pack_(i: i32) { check(i) }
    "SIMPLIFY" ibeta_series_simplify simplify_(i: i32) { check(i) }
    "ORDER" ibeta_series_order order_(i: i32) { check(i) }
    "REVERSE" ibeta_series_reverse reverse_(i: i32) { check(i) }

    "ADD" ibeta_series_add add_(i: i32, j: i32, k: i32) {
        combine([i, j], k, &|a, b, _| Ok(a.try_add(b)?))
    }
    "SUB" ibeta_series_sub sub_(i: i32, j: i32, k: i32) {
        combine([i, j], k, &|a, b, _| Ok(a.try_sub(b)?))
    }
    "MULCONS" ibeta_series_mulcons mulcons_(i: i32, n: i32, m: i32) {
        transform(i, i, &|a, _| Ok(a.scale(&fraction(n, m)?)?))
    }
    "MULVAR" ibeta_series_mulvar mulvar_(i: i32, v: i32, n: i32) {
        transform(i, i, &|a, _| Ok(a.mul_variable(variable(v)?, n)?))
    }
    "ERASE" ibeta_series_erase erase_(i: i32, v: i32) {
        transform(i, i, &|a, _| Ok(a.substitute(variable(v)?, &RBig::ONE)?))
    }
    "MULTIPLY" ibeta_series_multiply multiply_(i: i32, j: i32, k: i32) {
        combine([i, j], k, &|a, b, kept| Ok(a.try_mul(b, kept)?))
    }
    "POWER" ibeta_series_power power_(i: i32, n: i32, j: i32) {
        transform(i, j, &|a, kept| Ok(a.pow(count("power", n)?, kept)?))
    }
    "EXPAND" ibeta_series_expand expand_(i: i32, l: i32, m: i32, n: i32, j: i32) {
        let (degree, exponent) = (count("order", l)?, fraction(m, n)?);
        transform(i, j, &|a, kept| Ok(a.binomial_series(&exponent, degree, kept)?))
    }
    "DERIV" ibeta_series_deriv deriv_(i: i32, v: i32, k: i32) {
        transform(i, k, &|a, _| Ok(a.derivative(coordinate(v)?)?))
    }
    "NDERIV" ibeta_series_nderiv nderiv_(i: i32, v: i32, l: i32, k: i32) {
        let (v, times) = (coordinate(v)?, count("number of derivatives", l)?);
        transform(i, k, &|a, _| Ok(a.nth_derivative(v, times)?))
    }
    "BRACKET" ibeta_series_bracket bracket_(i: i32, j: i32, v: i32, w: i32, k: i32) {
        let (v, w) = (coordinate(v)?, coordinate(w)?);
        combine([i, j], k, &|a, b, kept| Ok(a.bracket(b, v, w, kept)?))
    }
    "INTEG" ibeta_series_integ integ_(i: i32, v: i32, k: i32) {
        transform(i, k, &|a, _| Ok(a.integral(coordinate(v)?)?))
    }
    "SUBAB" ibeta_series_subab subab_(i: i32, j: i32, v: i32, w: i32, l: i32) {
        let (v, w, times) = (variable(v)?, variable(w)?, count("number of substitutions", l)?);
        transform(i, j, &|a, _| Ok(a.eliminate_squares(v, w, times)?))
    }
    "CUT" ibeta_series_cut cut_(i: i32, j: i32) {
        transform(i, j, &|a, _| Ok(a.filtered(Monomial::is_periodic)?))
    }
    "SECULAR" ibeta_series_secular secular_(i: i32, j: i32) {
        transform(i, j, &|a, _| Ok(a.filtered(|term| !term.is_periodic())?))
    }
    "TRUNCATE" ibeta_series_truncate truncate_(i: i32, j: i32, v: i32, l: i32) {
        let v = variable(v)?;
        transform(i, j, &|a, _| Ok(a.filtered(|term| term.power(v) <= l)?))
    }
    "SELECT" ibeta_series_select select_(i: i32, j: i32, v: i32, l: i32) {
        let v = variable(v)?;
        transform(i, j, &|a, _| Ok(a.filtered(|term| term.power(v) == l)?))
    }
    "CHOOSE" ibeta_series_choose choose_(i: i32, j: i32, v: i32, l: i32) {
        let v = angle(v)?;
        transform(i, j, &|a, _| Ok(a.filtered(|term| term.multiple(v) == l)?))
    }
    "TAYLOR" ibeta_series_taylor taylor_(i: i32, j: i32, v: i32, l: i32, k: i32) {
        let (v, degree) = (coordinate(v)?, count("order", l)?);
        combine([i, j], k, &|a, increment, kept| Ok(a.taylor(v, increment, degree, kept)?))
    }
    "EVALUATE" ibeta_series_evaluate evaluate_(i: i32, j: i32, v: i32, value: f64) {
        let (v, value) = (variable(v)?, exact(value)?);
        transform(i, j, &|a, _| Ok(a.substitute(v, &value)?))
    }
    "OUT" ibeta_series_out out_(i: i32) {
        let series = lock().get(i)?;
        output::print(&mut series.fortran_lines())
    }
}
