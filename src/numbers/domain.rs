//! The domain of the distribution functions and their values at its edges, for every number type.

use std::fmt::Display;

use crate::format::Shown;
use crate::{Error, Options};

/// An argument. NaN is the one value that has no order.
pub(crate) trait Real: PartialOrd + Clone + From<f64> {
    const ZERO: Self;
    const HALF: Self;
    const ONE: Self;
    const TWO: Self;
    const INFINITY: Self;
    const NEG_INFINITY: Self;

    /// Whether it is an integer, and so finite.
    fn is_whole(&self) -> bool;
    fn shown(&self) -> impl Display;
}

impl Real for f64 {
    const ZERO: Self = 0.0;
    const HALF: Self = 0.5;
    const ONE: Self = 1.0;
    const TWO: Self = 2.0;
    const INFINITY: Self = f64::INFINITY;
    const NEG_INFINITY: Self = f64::NEG_INFINITY;

    fn is_whole(&self) -> bool {
        self.is_finite() && libm::floor(*self) == *self
    }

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
    pub(crate) fn other(self) -> Self {
        match self {
            Self::Zero => Self::One,
            Self::One => Self::Zero,
        }
    }

    pub(crate) fn of<T: Real>(value: &T, zero: &T, one: &T) -> Option<Self> {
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

    /// This end of the range from 0 to infinity.
    pub(crate) fn of_half_line<T: Real>(self) -> T {
        match self {
            Self::Zero => T::ZERO,
            Self::One => T::INFINITY,
        }
    }

    /// This end of the real line.
    pub(crate) fn of_whole_line<T: Real>(self) -> T {
        match self {
            Self::Zero => T::NEG_INFINITY,
            Self::One => T::INFINITY,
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

/// A density that needs no computing.
#[derive(Clone, Copy)]
pub(crate) enum Height {
    Zero,
    One,
    Pole,
}

impl Height {
    /// The density of a variable that takes a single value, at that value or elsewhere.
    pub(crate) fn of_point_mass(is_here: bool) -> Self {
        if is_here { Self::Pole } else { Self::Zero }
    }

    /// The density at an end near which it goes as a power of the distance. That power is zero
    /// where the parameter is `flat`, and then the height is not known here.
    pub(crate) fn at_end<T: Real>(parameter: &T, flat: &T) -> Option<Self> {
        (parameter != flat).then(|| Self::of_point_mass(parameter < flat))
    }

    /// The density at x of a variable from 0 to 1 with these shapes at its ends.
    pub(crate) fn on_unit_interval<T: Real>(p: &T, q: &T, x: &T) -> Option<Self> {
        match End::of(x, &T::ZERO, &T::ONE) {
            Some(End::Zero) => Self::at_end(p, &T::ONE),
            Some(End::One) => Self::at_end(q, &T::ONE),
            None => (*x < T::ZERO || *x > T::ONE).then_some(Self::Zero),
        }
    }

    /// The density at x of a variable from 0 to infinity, which may have all its `mass` at an end.
    pub(crate) fn on_half_line<T: Real>(
        mass: Option<End>,
        at_zero: Option<Self>,
        x: &T,
    ) -> Option<Self> {
        match mass {
            Some(end) => Some(Self::of_point_mass(end == End::Zero && *x == T::ZERO)),
            None if *x == T::ZERO => at_zero,
            None => (*x < T::ZERO || *x == T::INFINITY).then_some(Self::Zero),
        }
    }

    /// The density in the form that `options` ask for.
    pub(crate) fn density<T: Real>(self, options: Options) -> T {
        match self {
            Self::Zero => End::Zero.probability(options),
            Self::One => End::One.probability(options),
            Self::Pole => T::INFINITY,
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

/// Refuses a NaN.
pub(crate) fn number<T: Real>(name: &'static str, value: &T) -> Result<(), Error> {
    require(*value <= T::INFINITY, name, value, "must be a number")
}

pub(crate) fn positive<T: Real>(name: &'static str, value: &T) -> Result<(), Error> {
    require(*value > T::ZERO, name, value, "must be positive")
}

pub(crate) fn not_negative<T: Real>(name: &'static str, value: &T) -> Result<(), Error> {
    require(*value >= T::ZERO, name, value, "must not be negative")
}

pub(crate) fn finite_and_not_negative<T: Real>(name: &'static str, value: &T) -> Result<(), Error> {
    let holds = *value >= T::ZERO && *value < T::INFINITY;
    require(holds, name, value, "must be finite and not negative")
}

/// Checks a point, and says if it is at or past an end of the range from 0 to infinity.
pub(crate) fn half_line<T: Real>(name: &'static str, value: &T) -> Result<Option<End>, Error> {
    Ok(whole_line(name, value)?.or((*value <= T::ZERO).then_some(End::Zero)))
}

/// Checks a point, and says if it is an infinity.
pub(crate) fn whole_line<T: Real>(name: &'static str, value: &T) -> Result<Option<End>, Error> {
    number(name, value)?;
    Ok(End::of(value, &T::NEG_INFINITY, &T::INFINITY))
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
pub(crate) fn probability<T: Real>(
    name: &'static str,
    prob: &T,
    options: Options,
) -> Result<Option<End>, Error> {
    let end = if options.log {
        require(
            *prob <= T::ZERO,
            name,
            prob,
            "the logarithm of a probability must not be positive",
        )?;
        End::of(prob, &T::NEG_INFINITY, &T::ZERO)
    } else {
        unit_interval(name, prob)?
    };
    Ok(if options.upper {
        end.map(End::other)
    } else {
        end
    })
}
