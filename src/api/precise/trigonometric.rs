//! Pi, the circular and hyperbolic functions and their inverses, for exact arguments.

use super::enclosed::{angle, any_size, enclosed, of_one, positive};
use super::{Number, Value};
use crate::Error;
use crate::arith::{Enclosure, Exact, constants};
use crate::numbers::domain::require;
use crate::special::degrees::Angle;
use crate::special::{circular, hyperbolic, inverse_circular, logarithm};

fn unit(x: &Number) -> Result<Exact, Error> {
    let exact = any_size("x", x)?;
    require(exact.abs() <= Exact::ONE, "x", x, "must be from -1 to 1")?;
    Ok(exact)
}

fn of_point(
    y: &Number,
    x: &Number,
    enclose: fn(&Exact, &Exact, u32) -> Enclosure,
) -> Result<Value, Error> {
    let (y, x) = (any_size("y", y)?, any_size("x", x)?);
    if y.is_zero() && x.is_zero() {
        return Err(Error::domain("x", x, "must not be 0 when y is 0"));
    }
    let bits = y.stored_bits() + x.stored_bits();
    Ok(enclosed(bits, move |prec| enclose(&y, &x, prec)))
}

/// Pi, 3.1415...
pub fn pi() -> Value {
    enclosed(0, |prec| Enclosure::Ball(constants::pi(prec)))
}

/// The sine of x radians.
///
/// ```
/// let mut sine = ibeta::precise::sin(&"1e22".parse()?)?;
/// assert_eq!(sine.to_text(20)?.value, "-8.5220084976718880177e-01");
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite, and [`Error::Limit`] if its magnitude is past 1e20000.
pub fn sin(x: &Number) -> Result<Value, Error> {
    Ok(of_one(angle("x", x)?, circular::sin))
}

/// The cosine of x radians.
///
/// # Errors
///
/// As for [`sin`].
pub fn cos(x: &Number) -> Result<Value, Error> {
    Ok(of_one(angle("x", x)?, circular::cos))
}

/// The tangent of x radians.
///
/// # Errors
///
/// As for [`sin`].
pub fn tan(x: &Number) -> Result<Value, Error> {
    Ok(of_one(angle("x", x)?, circular::tan))
}

/// The inverse sine, from -pi/2 to pi/2.
///
/// # Errors
///
/// [`Error::Domain`] unless x is from -1 to 1.
pub fn asin(x: &Number) -> Result<Value, Error> {
    Ok(of_one(unit(x)?, inverse_circular::asin))
}

/// The inverse cosine, from 0 to pi.
///
/// # Errors
///
/// [`Error::Domain`] unless x is from -1 to 1.
pub fn acos(x: &Number) -> Result<Value, Error> {
    Ok(of_one(unit(x)?, inverse_circular::acos))
}

/// The inverse tangent, between -pi/2 and pi/2.
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite.
pub fn atan(x: &Number) -> Result<Value, Error> {
    Ok(of_one(any_size("x", x)?, inverse_circular::atan))
}

/// The angle of the point (x, y), above -pi and at most pi.
///
/// # Errors
///
/// [`Error::Domain`] unless both are finite, and if both are 0.
pub fn atan2(y: &Number, x: &Number) -> Result<Value, Error> {
    of_point(y, x, inverse_circular::atan2)
}

/// The sine of x degrees.
///
/// # Errors
///
/// As for [`sin`].
pub fn sind(x: &Number) -> Result<Value, Error> {
    let x = angle("x", x)?;
    let angle = Angle::new(&x);
    Ok(enclosed(x.stored_bits(), move |prec| angle.sin(prec)))
}

/// The cosine of x degrees.
///
/// # Errors
///
/// As for [`sin`].
pub fn cosd(x: &Number) -> Result<Value, Error> {
    let x = angle("x", x)?;
    let angle = Angle::new(&x).plus_right_angle();
    Ok(enclosed(x.stored_bits(), move |prec| angle.sin(prec)))
}

/// The tangent of x degrees.
///
/// # Errors
///
/// As for [`sin`], and [`Error::Pole`] at the odd multiples of 90.
pub fn tand(x: &Number) -> Result<Value, Error> {
    let x = angle("x", x)?;
    let angle = Angle::new(&x);
    if angle.is_pole_of_tangent() {
        return Err(Error::pole("x", x));
    }
    Ok(enclosed(x.stored_bits(), move |prec| angle.tan(prec)))
}

/// The inverse sine in degrees.
///
/// # Errors
///
/// [`Error::Domain`] unless x is from -1 to 1.
pub fn asind(x: &Number) -> Result<Value, Error> {
    Ok(of_one(unit(x)?, inverse_circular::asind))
}

/// The inverse cosine in degrees.
///
/// # Errors
///
/// [`Error::Domain`] unless x is from -1 to 1.
pub fn acosd(x: &Number) -> Result<Value, Error> {
    Ok(of_one(unit(x)?, inverse_circular::acosd))
}

/// The inverse tangent in degrees.
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite.
pub fn atand(x: &Number) -> Result<Value, Error> {
    Ok(of_one(any_size("x", x)?, inverse_circular::atand))
}

/// The angle of the point (x, y) in degrees, above -180 and at most 180.
///
/// # Errors
///
/// [`Error::Domain`] unless both are finite, and if both are 0.
pub fn atan2d(y: &Number, x: &Number) -> Result<Value, Error> {
    of_point(y, x, inverse_circular::atan2d)
}

/// The hyperbolic sine.
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite.
pub fn sinh(x: &Number) -> Result<Value, Error> {
    Ok(of_one(any_size("x", x)?, hyperbolic::sinh))
}

/// The hyperbolic cosine.
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite.
pub fn cosh(x: &Number) -> Result<Value, Error> {
    Ok(of_one(any_size("x", x)?, hyperbolic::cosh))
}

/// The hyperbolic tangent.
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite.
pub fn tanh(x: &Number) -> Result<Value, Error> {
    Ok(of_one(any_size("x", x)?, hyperbolic::tanh))
}

/// The inverse hyperbolic sine.
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite.
pub fn asinh(x: &Number) -> Result<Value, Error> {
    Ok(of_one(any_size("x", x)?, hyperbolic::asinh))
}

/// The inverse hyperbolic cosine.
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite and at least 1.
pub fn acosh(x: &Number) -> Result<Value, Error> {
    let exact = any_size("x", x)?;
    require(exact >= Exact::ONE, "x", x, "must be at least 1")?;
    Ok(of_one(exact, hyperbolic::acosh))
}

/// The inverse hyperbolic tangent.
///
/// # Errors
///
/// [`Error::Domain`] unless x is from -1 to 1, and [`Error::Pole`] at those two.
pub fn atanh(x: &Number) -> Result<Value, Error> {
    let exact = unit(x)?;
    if exact.is_odd_integer() {
        return Err(Error::pole("x", x));
    }
    Ok(of_one(exact, hyperbolic::atanh))
}

/// The logarithm to base ten.
///
/// # Errors
///
/// [`Error::Domain`] if x is negative or not finite, and [`Error::Pole`] if it is 0.
pub fn log10(x: &Number) -> Result<Value, Error> {
    Ok(of_one(positive(x, any_size("x", x)?)?, logarithm::log10))
}

/// The square root of x^2 + y^2.
///
/// # Errors
///
/// [`Error::Domain`] unless both are finite.
pub fn hypot(x: &Number, y: &Number) -> Result<Value, Error> {
    let (x, y) = (x.finite("x")?.abs(), y.finite("y")?.abs());
    if x.is_zero() || y.is_zero() {
        return Ok(Value::exact(x.add(&y)));
    }
    Ok(Value::new(circular::Hypotenuse(x, y)))
}
