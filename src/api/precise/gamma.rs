//! The functions of Smith's Algorithm 814, for exact arguments.

use super::{Number, Value};
use crate::Error;
use crate::beta::ball_rungs::{Incomplete, IncompleteAtZero};
use crate::gamma::family;
use crate::numbers::domain::{self, End, Real, require};

/// The gamma function.
///
/// ```
/// let mut root_of_pi = ibeta::precise::gamma(&"1/2".parse()?)?;
/// assert_eq!(root_of_pi.to_text(20)?.value, "1.7724538509055160273e+00");
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Pole`] at 0, -1, -2, ... Like each function of the gamma family, it also refuses
/// an argument that is not finite or is past [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn gamma(x: &Number) -> Result<Value, Error> {
    family::gamma(&x.limited("x")?).map(Value::boxed)
}

/// The logarithm of the absolute value of the gamma function.
///
/// # Errors
///
/// As for [`gamma`].
pub fn ln_gamma(x: &Number) -> Result<Value, Error> {
    family::lngamma(&x.limited("x")?).map(Value::boxed)
}

/// x! = gamma(x + 1), for any real x.
///
/// # Errors
///
/// [`Error::Pole`] at -1, -2, ...
pub fn factorial(x: &Number) -> Result<Value, Error> {
    family::factorial(&x.limited("x")?).map(Value::boxed)
}

/// The digamma function, the derivative of [`ln_gamma`].
///
/// # Errors
///
/// As for [`gamma`].
pub fn psi(x: &Number) -> Result<Value, Error> {
    family::psi(&x.limited("x")?).map(Value::boxed)
}

/// The nth derivative of [`psi`].
///
/// # Errors
///
/// As for [`gamma`], and unless n is a whole number of at most 1e9.
pub fn polygamma(n: &Number, x: &Number) -> Result<Value, Error> {
    family::polygamma(&n.limited("n")?, &x.limited("x")?).map(Value::boxed)
}

/// x (x + 1) ... (x + n - 1), or 1 / ((x - 1) (x - 2) ... (x + n)) for a negative n.
///
/// # Errors
///
/// [`Error::Domain`] unless n is an integer, and [`Error::Pole`] if that divides by zero.
pub fn pochhammer(x: &Number, n: &Number) -> Result<Value, Error> {
    family::pochhammer(&x.limited("x")?, &n.limited("n")?).map(Value::boxed)
}

/// The beta function, gamma(a) gamma(b) / gamma(a + b).
///
/// # Errors
///
/// [`Error::Pole`] at a pole of the numerator that the denominator does not cancel.
pub fn beta(a: &Number, b: &Number) -> Result<Value, Error> {
    family::beta(&a.limited("a")?, &b.limited("b")?).map(Value::boxed)
}

/// The binomial coefficient, for real a and b. It is 0 for a negative integer b.
///
/// # Errors
///
/// [`Error::Pole`] if a is a negative integer and b is not an integer.
pub fn choose(a: &Number, b: &Number) -> Result<Value, Error> {
    family::choose(&a.limited("a")?, &b.limited("b")?).map(Value::boxed)
}

/// The lower incomplete gamma function: the integral of t^(a-1) e^-t from 0 to x.
/// For a negative a it is [`gamma`] less [`gamma_upper`].
///
/// # Errors
///
/// As for [`gamma_upper`], and [`Error::Pole`] if a is 0, -1, -2, ...
pub fn gamma_lower(a: &Number, x: &Number) -> Result<Value, Error> {
    family::gamma_lower(&a.limited("a")?, &x.limited("x")?).map(Value::boxed)
}

/// The upper incomplete gamma function: the integral of t^(a-1) e^-t from x to infinity.
///
/// # Errors
///
/// [`Error::Pole`] if x is 0 and a is not positive. With a negative x, [`Error::Domain`] unless
/// a is a positive integer, and [`Error::Limit`] if that is past 1e6.
pub fn gamma_upper(a: &Number, x: &Number) -> Result<Value, Error> {
    family::gamma_upper(&a.limited("a")?, &x.limited("x")?).map(Value::boxed)
}

/// The nth Bernoulli number. The first is -1/2.
///
/// # Errors
///
/// [`Error::Domain`] unless n is a whole number.
pub fn bernoulli(n: &Number) -> Result<Value, Error> {
    family::bernoulli(&n.limited("n")?).map(Value::boxed)
}

/// Euler's constant, 0.5772...
pub fn euler() -> Value {
    Value::boxed(family::euler().expect("a constant has no argument to refuse"))
}

/// The unregularized incomplete beta function B_x(p,q).
///
/// # Errors
///
/// [`Error::Domain`] unless p is positive, q is not negative, both are finite and x is from 0 to 1;
/// [`Error::Pole`] if q is 0 and x is 1; and
/// [`Error::Limit`] for an argument past [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn incomplete(p: &Number, q: &Number, x: &Number) -> Result<Value, Error> {
    require(*p > Number::ZERO, "p", p, "must be positive")?;
    domain::not_negative("q", q)?;
    let shapes = (p.limited("p")?, q.limited("q")?);
    match domain::unit_interval("x", x)? {
        Some(End::Zero) => Ok(Number::ZERO.into()),
        Some(End::One) if shapes.1.is_zero() => Err(Error::pole("x", x)),
        Some(End::One) => beta(p, q),
        None if shapes.1.is_zero() => Ok(Value::new(IncompleteAtZero {
            p: shapes.0,
            x: x.limited("x")?,
        })),
        None => Ok(Value::new(Incomplete::new(
            shapes.0,
            shapes.1,
            x.limited("x")?,
        ))),
    }
}
