//! Arithmetic and elementary functions of exact numbers, quick whatever their exponents.

use super::elementary::{Exp, Ln, Power, SquareRoot, Sum};
use super::{Number, Value};
use crate::Error;
use crate::numbers::domain::require;

/// x + y.
///
/// ```
/// use ibeta::{Rounding, precise};
///
/// let sum = precise::add(&"1e9000000".parse()?, &1.into())?;
/// assert_eq!(sum.rounding(Rounding::Up).to_text(4)?.value, "1.001e+9000000");
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] unless both are finite.
pub fn add(x: &Number, y: &Number) -> Result<Value, Error> {
    Ok(Value::new(Sum(
        x.finite("x")?.clone(),
        y.finite("y")?.clone(),
    )))
}

/// x - y.
///
/// # Errors
///
/// [`Error::Domain`] unless both are finite.
pub fn sub(x: &Number, y: &Number) -> Result<Value, Error> {
    Ok(Value::new(Sum(
        x.finite("x")?.clone(),
        y.finite("y")?.neg(),
    )))
}

/// x * y.
///
/// # Errors
///
/// [`Error::Domain`] unless both are finite.
pub fn mul(x: &Number, y: &Number) -> Result<Value, Error> {
    Ok(Value::exact(x.finite("x")?.mul(y.finite("y")?)))
}

/// x / y.
///
/// # Errors
///
/// [`Error::Domain`] unless both are finite, and [`Error::Pole`] if y is 0.
pub fn div(x: &Number, y: &Number) -> Result<Value, Error> {
    let (dividend, divisor) = (x.finite("x")?, y.finite("y")?);
    if divisor.is_zero() {
        return Err(Error::pole("divisor", y));
    }
    Ok(Value::exact(dividend.div(divisor)))
}

/// x to the power y. 0 to the power 0 is 1.
///
/// ```
/// let mut power = ibeta::precise::pow(&"0.008".parse()?, &"-2/3".parse()?)?;
/// assert_eq!(power.to_f64().value, 25.0);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] unless both are finite, or if x is negative and y not an integer;
/// [`Error::Pole`] if x is 0 and y negative.
pub fn pow(x: &Number, y: &Number) -> Result<Value, Error> {
    let (base, exponent) = (x.finite("x")?, y.finite("y")?);
    if base.is_zero() && exponent.is_negative() {
        return Err(Error::pole("x", x));
    }
    require(
        !base.is_negative() || exponent.is_integer(),
        "y",
        y,
        "a power of a negative number must be an integer",
    )?;
    Ok(Value::new(Power {
        base: base.abs(),
        exponent: exponent.clone(),
        negative: base.is_negative() && exponent.is_odd_integer(),
    }))
}

/// The square root of x.
///
/// # Errors
///
/// [`Error::Domain`] if x is negative or not finite.
pub fn sqrt(x: &Number) -> Result<Value, Error> {
    let square = x.finite("x")?;
    require(!square.is_negative(), "x", x, "must not be negative")?;
    Ok(square
        .root(2)
        .map_or_else(|| Value::new(SquareRoot(square.clone())), Value::exact))
}

/// e to the power x.
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite.
pub fn exp(x: &Number) -> Result<Value, Error> {
    Ok(Value::new(Exp(x.finite("x")?.clone())))
}

/// The natural logarithm of x.
///
/// # Errors
///
/// [`Error::Domain`] if x is negative or not finite, and [`Error::Pole`] if it is 0.
pub fn ln(x: &Number) -> Result<Value, Error> {
    let argument = x.finite("x")?;
    require(!argument.is_negative(), "x", x, "must not be negative")?;
    if argument.is_zero() {
        return Err(Error::pole("x", x));
    }
    Ok(Value::new(Ln(argument.clone())))
}
