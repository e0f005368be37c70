//! The domain of the distribution functions and their values at its edges, for every number type.

use std::fmt::Display;

use crate::format::Shown;
use crate::{Error, Options};

/// An argument. NaN is the one value that has no order.
pub(crate) trait Real: PartialOrd + Sized {
    const ZERO: Self;
    const ONE: Self;
    const INFINITY: Self;
    const NEG_INFINITY: Self;

    fn shown(&self) -> impl Display;
}

impl Real for f64 {
    const ZERO: Self = 0.0;
    const ONE: Self = 1.0;
    const INFINITY: Self = f64::INFINITY;
    const NEG_INFINITY: Self = f64::NEG_INFINITY;

    fn shown(&self) -> impl Display {
        Shown(*self)
    }
}

/// An end of the interval from 0 to 1, as a point or as the probability of the lower tail.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum End {
    Zero,
    One,
}

impl End {
    fn other(self) -> Self {
        match self {
            Self::Zero => Self::One,
            Self::One => Self::Zero,
        }
    }

    fn of<T: Real>(value: &T, zero: &T, one: &T) -> Option<Self> {
        (value == zero)
            .then_some(Self::Zero)
            .or((value == one).then_some(Self::One))
    }

    pub(crate) fn point<T: Real>(self) -> T {
        match self {
            Self::Zero => T::ZERO,
            Self::One => T::ONE,
        }
    }

    /// This probability of the lower tail in the form that `options` ask for.
    pub(crate) fn probability<T: Real>(self, options: Options) -> T {
        match (if options.upper { self.other() } else { self }, options.log) {
            (tail, false) => tail.point(),
            (Self::Zero, true) => T::NEG_INFINITY,
            (Self::One, true) => T::ZERO,
        }
    }
}

/// An error that gives `rule` as its reason, unless the rule `holds`.
#[inline]
pub(crate) fn require<T: Real>(
    holds: bool,
    name: &'static str,
    value: &T,
    rule: &'static str,
) -> Result<(), Error> {
    if holds {
        return Ok(());
    }
    let is_nan = value.partial_cmp(&T::ZERO).is_none();
    Err(Error::domain(
        name,
        value.shown(),
        if is_nan { "must be a number" } else { rule },
    ))
}

/// Checks a point or a plain probability, and says if it is at an end.
pub(crate) fn unit_interval<T: Real>(name: &'static str, value: &T) -> Result<Option<End>, Error> {
    if *value > T::ZERO && *value < T::ONE {
        return Ok(None);
    }
    let end = End::of(value, &T::ZERO, &T::ONE);
    require(end.is_some(), name, value, "must be from 0 to 1")?;
    Ok(end)
}

/// Checks a probability in the form of `options`, and says if the lower tail's is 0 or 1.
pub(crate) fn probability<T: Real>(prob: &T, options: Options) -> Result<Option<End>, Error> {
    let end = if options.log {
        require(
            *prob <= T::ZERO,
            "prob",
            prob,
            "the logarithm of a probability must not be positive",
        )?;
        End::of(prob, &T::NEG_INFINITY, &T::ZERO)
    } else {
        unit_interval("prob", prob)?
    };
    Ok(if options.upper {
        end.map(End::other)
    } else {
        end
    })
}

/// Checks p and q, and says at which end all the mass is, if at one.
fn shapes<T: Real>(p: &T, q: &T) -> Result<Option<End>, Error> {
    require(*p >= T::ZERO, "p", p, "must not be negative")?;
    require(*q >= T::ZERO, "q", q, "must not be negative")?;
    let [by_p, by_q] = [p, q].map(|shape| End::of(shape, &T::ZERO, &T::INFINITY));
    require(
        by_p.is_none() || by_p != by_q,
        "p",
        p,
        match by_p {
            Some(End::Zero) => "p and q must not both be 0",
            _ => "p and q must not both be infinite",
        },
    )?;
    Ok(by_p.or(by_q.map(End::other)))
}

/// Checks the arguments of I_x(p,q). Gives its value, unless they are strictly inside the domain.
pub(crate) fn cdf_edge<T: Real>(p: &T, q: &T, x: &T) -> Result<Option<End>, Error> {
    let mass = shapes(p, q)?;
    Ok(unit_interval("x", x)?.or(mass.map(End::other)))
}

/// Checks the arguments of the quantile. Gives it, unless they are strictly inside the domain.
pub(crate) fn quantile_edge<T: Real>(
    p: &T,
    q: &T,
    prob: &T,
    options: Options,
) -> Result<Option<End>, Error> {
    // The probability comes first, for PBETA reports it when both are bad.
    let end = probability(prob, options)?;
    Ok(end.or(shapes(p, q)?))
}
