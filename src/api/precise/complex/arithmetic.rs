//! Arithmetic, powers and the polar form.

use super::{Complex, Number, Value};
use crate::Error;
use crate::complex::power::power;
use crate::complex::{ComplexBall, elementary};

fn binary(
    z: &Complex<Number>,
    w: &Complex<Number>,
    operation: fn(&ComplexBall, &ComplexBall) -> ComplexBall,
) -> Result<Complex<Value>, Error> {
    let (z, w) = (z.checked("z")?, w.checked("w")?);
    let length = z.stored_bits() + w.stored_bits();
    Ok(Complex::of(length, move |precision| {
        operation(&z.at(precision), &w.at(precision))
    }))
}

pub(super) fn unary(
    z: &Complex<Number>,
    function: fn(ComplexBall) -> ComplexBall,
) -> Result<Complex<Value>, Error> {
    let z = z.checked("z")?;
    Ok(Complex::of(z.stored_bits(), move |precision| {
        function(z.at(precision))
    }))
}

/// z + w.
pub fn add(z: &Complex<Number>, w: &Complex<Number>) -> Result<Complex<Value>, Error> {
    binary(z, w, |z, w| z + w)
}

/// z - w.
pub fn sub(z: &Complex<Number>, w: &Complex<Number>) -> Result<Complex<Value>, Error> {
    binary(z, w, |z, w| z - w)
}

/// z * w.
pub fn mul(z: &Complex<Number>, w: &Complex<Number>) -> Result<Complex<Value>, Error> {
    binary(z, w, |z, w| z * w)
}

/// z / w.
pub fn div(z: &Complex<Number>, w: &Complex<Number>) -> Result<Complex<Value>, Error> {
    w.refuse_pole("divisor", w.checked("w")?.is_zero())?;
    binary(z, w, |z, w| z / w)
}

/// The principal value of z to the power w. 0 to the power 0 is 1, and any other power of 0 needs
/// an exponent with a positive real part.
///
/// ```
/// let mut root = ibeta::precise::complex::pow(&"2 + 11i".parse()?, &"1/3".parse()?)?;
/// assert_eq!((root.re.to_f64().value, root.im.to_f64().value), (2.0, 1.0));
/// # Ok::<(), ibeta::Error>(())
/// ```
pub fn pow(z: &Complex<Number>, w: &Complex<Number>) -> Result<Complex<Value>, Error> {
    let (base, exponent) = (z.checked("z")?, w.moderate("w")?);
    if base.is_zero() {
        z.refuse_pole("z", exponent.re.is_negative())?;
        if exponent.re.is_zero() && !exponent.is_zero() {
            return Err(Error::domain("w", w, "0 has no imaginary powers"));
        }
        let power = i32::from(exponent.is_zero());
        return Ok(Complex::new(Number::from(power), Number::from(0)));
    }
    let length = base.stored_bits() + exponent.stored_bits();
    Ok(Complex::of(length, move |precision| {
        power(&base, &exponent, precision)
    }))
}

/// The square root whose real part is positive, or else whose imaginary part is not negative.
pub fn sqrt(z: &Complex<Number>) -> Result<Complex<Value>, Error> {
    unary(z, elementary::sqrt)
}

/// The modulus.
pub fn abs(z: &Complex<Number>) -> Result<Value, Error> {
    Ok(unary(z, elementary::abs)?.re)
}

/// The angle, above -pi and up to pi. Zero has none, and gives [`Error::Domain`].
pub fn arg(z: &Complex<Number>) -> Result<Value, Error> {
    if z.checked("z")?.is_zero() {
        return Err(Error::domain("z", z, "must not be zero"));
    }
    Ok(unary(z, elementary::arg)?.re)
}
