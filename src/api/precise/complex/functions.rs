//! The transcendental functions.

use super::arithmetic::unary;
use super::{Complex, Number, Value};
use crate::arith::Exact;
use crate::complex::{ComplexBall, ExactComplex, Precision, elementary, erf, gamma, inverse};
use crate::numbers::domain::require;
use crate::{Error, precise};

type Formula = fn(&ExactComplex, Precision) -> ComplexBall;
type Real = fn(&Number) -> Result<Value, Error>;

fn periodic(
    z: &Complex<Number>,
    function: fn(ComplexBall) -> ComplexBall,
) -> Result<Complex<Value>, Error> {
    let z = z.moderate("z")?;
    Ok(Complex::of(z.stored_bits(), move |precision| {
        function(z.at(precision.plus(z.integer_bits())))
    }))
}

/// A function that is real on the real axis, where `on_axis` is quicker if it takes the argument.
fn special(z: &Complex<Number>, formula: Formula, on_axis: Real) -> Result<Complex<Value>, Error> {
    let (re, z) = (&z.re, z.moderate("z")?);
    if z.im.is_zero()
        && let Ok(value) = on_axis(re)
    {
        return Ok(Complex::new(value, Number::from(0)));
    }
    Ok(Complex::of(z.stored_bits(), move |precision| {
        formula(&z, precision)
    }))
}

/// Refuses the integers up to `last`.
fn refuse_gamma_poles(z: &Complex<Number>, last: i64) -> Result<(), Error> {
    let ExactComplex { re, im } = z.moderate("z")?;
    z.refuse_pole(
        "z",
        im.is_zero() && re.is_integer() && re <= Exact::from_i64(last),
    )
}

/// e to the power z.
pub fn exp(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    periodic(z, elementary::exp)
}

/// The natural logarithm of z, whose imaginary part is above -pi and up to pi.
pub fn ln(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    z.refuse_pole("z", z.checked("z")?.is_zero())?;
    unary(z, elementary::ln)
}

/// The natural logarithm of z over that of 10.
pub fn log10(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    z.refuse_pole("z", z.checked("z")?.is_zero())?;
    unary(z, elementary::log10)
}

/// The sine of z.
pub fn sin(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    periodic(z, elementary::sin)
}

/// The cosine of z.
pub fn cos(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    periodic(z, elementary::cos)
}

/// The tangent of z.
pub fn tan(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    periodic(z, elementary::tan)
}

/// The hyperbolic sine of z.
pub fn sinh(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    periodic(z, elementary::sinh)
}

/// The hyperbolic cosine of z.
pub fn cosh(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    periodic(z, elementary::cosh)
}

/// The hyperbolic tangent of z.
pub fn tanh(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    periodic(z, elementary::tanh)
}

/// The arcsine of z. Its imaginary part is negative on the cut from 1 up, and positive on that from
/// -1 down.
pub fn asin(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    unary(z, inverse::asin)
}

/// The arccosine of z, which is pi/2 less its arcsine.
pub fn acos(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    unary(z, inverse::acos)
}

/// The arctangent of z. Its real part is pi/2 on the cut from i up, and -pi/2 on that from -i down.
pub fn atan(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    let ExactComplex { re, im } = z.checked("z")?;
    z.refuse_pole("z", re.is_zero() && im.abs() == Exact::ONE)?;
    unary(z, inverse::atan)
}

/// The inverse hyperbolic sine of z, which is asin(iz)/i.
pub fn asinh(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    unary(z, inverse::asinh)
}

/// The inverse hyperbolic cosine of z. Its real part is not negative, nor on the real axis is its
/// imaginary part.
pub fn acosh(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    unary(z, inverse::acosh)
}

/// The inverse hyperbolic tangent of z, which is atan(iz)/i.
pub fn atanh(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    let ExactComplex { re, im } = z.checked("z")?;
    z.refuse_pole("z", im.is_zero() && re.abs() == Exact::ONE)?;
    unary(z, inverse::atanh)
}

/// The gamma function of z.
pub fn gamma(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    refuse_gamma_poles(z, 0)?;
    special(z, gamma::gamma, precise::gamma)
}

/// The logarithm of the gamma function of z that is real on the positive axis. It is cut along the
/// negative axis only, and has there the values from above.
pub fn ln_gamma(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    refuse_gamma_poles(z, 0)?;
    special(z, gamma::ln_gamma, |x| {
        require(*x > Number::from(0), "x", x, "must be positive")?;
        precise::ln_gamma(x)
    })
}

/// The gamma function of z + 1.
pub fn factorial(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    refuse_gamma_poles(z, -1)?;
    special(z, gamma::factorial, precise::factorial)
}

/// The error function of z.
pub fn erf(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    special(z, erf::erf, precise::erf)
}

/// 1 - erf(z).
pub fn erfc(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    special(z, erf::erfc, precise::erfc)
}

/// exp(z^2) erfc(z).
pub fn erfc_scaled(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    special(z, erf::erfc_scaled, precise::erfc_scaled)
}
