//! The error functions, Bessel functions, and exponential and trigonometric integrals.

use super::enclosed::{angle, any_size, enclosed, of_one, positive};
use super::{Number, Value};
use crate::Error;
use crate::arith::{Enclosure, Exact};
use crate::gamma::family;
use crate::numbers::domain::require;
use crate::special::{
    bessel, error_function, exponential_integrals, negated_if, trigonometric_integrals,
};

/// `|n|`, and whether the sign of `n` changes that of the function.
fn bessel_order(n: &Number, x: &Exact) -> Result<(u64, bool), Error> {
    let exact = n.finite("n")?;
    require(exact.is_integer(), "n", n, "must be an integer")?;
    let order = exact.to_i64().map(i64::unsigned_abs);
    match order.filter(|&order| order <= bessel::MAX_ORDER) {
        None => Err(Error::limit("n", n, "the order is at most 1e9 in size")),
        Some(order) if bessel::is_within_reach(order, &x.abs()) => {
            Ok((order, exact.is_negative() && order % 2 == 1))
        }
        Some(_) => Err(Error::limit(
            "n",
            n,
            "an order past 50,000 needs |x| <= 200 sqrt |n| or |x| >= n^2 / 20,000",
        )),
    }
}

fn of_order(n: u64, x: Exact, negate: bool, enclose: fn(u64, &Exact, u32) -> Enclosure) -> Value {
    enclosed(x.stored_bits(), move |prec| {
        negated_if(enclose(n, &x, prec), negate)
    })
}

/// The error function.
///
/// ```
/// use ibeta::{Rounding, precise};
///
/// let erf = precise::erf(&"1e5".parse()?)?;
/// assert_eq!(erf.rounding(Rounding::Down).to_text(5)?.value, "9.9999e-01");
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite.
pub fn erf(x: &Number) -> Result<Value, Error> {
    Ok(of_one(any_size("x", x)?, error_function::erf))
}

/// The complementary error function, 1 - erf(x).
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite.
pub fn erfc(x: &Number) -> Result<Value, Error> {
    Ok(of_one(any_size("x", x)?, error_function::erfc))
}

/// exp(x^2) erfc(x).
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite.
pub fn erfc_scaled(x: &Number) -> Result<Value, Error> {
    Ok(of_one(any_size("x", x)?, error_function::erfc_scaled))
}

/// The natural logarithm of erfc(x).
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite.
pub fn log_erfc(x: &Number) -> Result<Value, Error> {
    Ok(of_one(any_size("x", x)?, error_function::log_erfc))
}

/// The Bessel function of the first kind, of integer order n.
///
/// # Errors
///
/// [`Error::Domain`] unless n is an integer and x is finite. [`Error::Limit`] if |n| is past 1e9 or
/// |x| past 1e20000, or if |n| is past 50,000 and |x| lies between 200 sqrt |n| and n^2 / 20,000.
pub fn bessel_j(n: &Number, x: &Number) -> Result<Value, Error> {
    let exact = angle("x", x)?;
    let (order, reflected) = bessel_order(n, &exact)?;
    if exact.is_zero() {
        return Ok(Number::from(i64::from(order == 0)).into());
    }
    let negate = reflected != (exact.is_negative() && order % 2 == 1);
    Ok(of_order(order, exact.abs(), negate, bessel::j))
}

/// The Bessel function of the second kind, of integer order n.
///
/// # Errors
///
/// As for [`bessel_j`]; also [`Error::Domain`] if x is negative, and [`Error::Pole`] if it is 0.
pub fn bessel_y(n: &Number, x: &Number) -> Result<Value, Error> {
    let exact = positive(x, angle("x", x)?)?;
    let (order, reflected) = bessel_order(n, &exact)?;
    Ok(of_order(order, exact, reflected, bessel::y))
}

/// The exponential integral Ei(x).
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite, and [`Error::Pole`] if it is 0.
pub fn exp_integral_ei(x: &Number) -> Result<Value, Error> {
    let exact = any_size("x", x)?;
    if exact.is_zero() {
        return Err(Error::pole("x", x));
    }
    Ok(of_one(exact, exponential_integrals::ei))
}

/// The exponential integral of integer order n.
///
/// # Errors
///
/// [`Error::Domain`] unless n is an integer, or if x is negative and n positive; [`Error::Pole`] if
/// x is 0 and n below 2. The limits are those of [`gamma_upper`](super::gamma_upper) for a = 1 - n.
pub fn exp_integral_en(n: &Number, x: &Number) -> Result<Value, Error> {
    family::exp_integral_en(&n.limited("n")?, &x.limited("x")?).map(Value::boxed)
}

/// The logarithmic integral li(x) = Ei(ln x).
///
/// # Errors
///
/// [`Error::Domain`] if x is negative or not finite, and [`Error::Pole`] if it is 1.
pub fn log_integral(x: &Number) -> Result<Value, Error> {
    let exact = any_size("x", x)?;
    require(!exact.is_negative(), "x", x, "must not be negative")?;
    if exact == Exact::ONE {
        return Err(Error::pole("x", x));
    }
    Ok(of_one(exact, exponential_integrals::li))
}

/// The sine integral Si(x).
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite, and [`Error::Limit`] if its magnitude is past 1e20000.
pub fn sin_integral(x: &Number) -> Result<Value, Error> {
    Ok(of_one(angle("x", x)?, trigonometric_integrals::si))
}

/// The cosine integral Ci(x).
///
/// # Errors
///
/// As for [`sin_integral`]; also [`Error::Domain`] if x is negative, and [`Error::Pole`] if it is 0.
pub fn cos_integral(x: &Number) -> Result<Value, Error> {
    Ok(of_one(
        positive(x, angle("x", x)?)?,
        trigonometric_integrals::ci,
    ))
}

/// The hyperbolic sine integral Shi(x).
///
/// # Errors
///
/// [`Error::Domain`] unless x is finite.
pub fn sinh_integral(x: &Number) -> Result<Value, Error> {
    Ok(of_one(any_size("x", x)?, exponential_integrals::shi))
}

/// The hyperbolic cosine integral Chi(x).
///
/// # Errors
///
/// [`Error::Domain`] if x is negative or not finite, and [`Error::Pole`] if it is 0.
pub fn cosh_integral(x: &Number) -> Result<Value, Error> {
    Ok(of_one(
        positive(x, any_size("x", x)?)?,
        exponential_integrals::chi,
    ))
}

/// Fresnel's integral of sin(pi t^2 / 2) from 0 to x.
///
/// # Errors
///
/// As for [`sin_integral`].
pub fn fresnel_s(x: &Number) -> Result<Value, Error> {
    Ok(of_one(angle("x", x)?, trigonometric_integrals::fresnel_s))
}

/// Fresnel's integral of cos(pi t^2 / 2) from 0 to x.
///
/// # Errors
///
/// As for [`sin_integral`].
pub fn fresnel_c(x: &Number) -> Result<Value, Error> {
    Ok(of_one(angle("x", x)?, trigonometric_integrals::fresnel_c))
}
