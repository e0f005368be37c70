//! A number with an absolute error and a power of two, and its one rounding to a double
//! (`docs/proofs/first-rung.md`, section 7).

use super::lanes::{Machine, Mask, apart, two_to};
use super::log::Log;
use super::{Dd, ROUNDOFF, UNIT};
use crate::Rounding;

/// Below this error, products of errors are covered by `MARGIN`.
pub(crate) const USABLE_ERROR: f64 = two_to(-20);
pub(crate) const MARGIN: f64 = 1.0 + two_to(-10);

/// A number within `error` of `value`, both times 2^`exponent`.
#[derive(Clone, Copy)]
pub(crate) struct Scaled<V> {
    /// Of magnitude between 2^-300 and 2^1000; between 2 and 4 if the exponent is below -1.
    pub value: Dd<V>,
    pub error: V,
    pub exponent: V,
}

/// A normalized number of either sign with its absolute error, rounded, or NaN.
#[inline(always)]
pub(crate) fn round_difference<V: Machine>((value, error): (Dd<V>, V), rounding: Rounding) -> V {
    let (negative, size) = (value.hi.below(0.0), value.hi.abs());
    let clear = (error * two_to(20)).lt(size) & size.above(two_to(-300)) & size.below(two_to(1000));
    let magnitude = Scaled::plain(value.negated_where(negative), error).unless(!clear);
    magnitude.round_signed(negative, rounding)
}

impl<V: Machine> Scaled<V> {
    #[inline(always)]
    pub fn plain(value: Dd<V>, error: V) -> Self {
        Self {
            value,
            error,
            exponent: V::splat(0.0),
        }
    }

    /// A positive normal `value` with a relative error, times 2^`exponent`.
    #[inline(always)]
    pub fn relative(value: Dd<V>, error: V, exponent: V) -> Self {
        let mantissa = value.scaled(value.hi.inverse_binade());
        Self {
            value: mantissa,
            error: mantissa.hi * error,
            exponent: exponent + value.hi.exponent() - 1.0,
        }
    }

    #[inline(always)]
    pub fn select(mask: V::Mask, yes: Self, no: Self) -> Self {
        Self {
            value: Dd::select(mask, yes.value, no.value),
            error: V::select(mask, yes.error, no.error),
            exponent: V::select(mask, yes.exponent, no.exponent),
        }
    }

    /// The same, but with nothing claimed where the mask holds.
    #[inline(always)]
    pub fn unless(self, unproven: V::Mask) -> Self {
        Self {
            error: V::select(unproven, V::splat(f64::INFINITY), self.error),
            ..self
        }
    }

    /// With the power of two multiplied in. What is below 2^-200 is raised to about that.
    #[inline(always)]
    pub fn multiplied_out(&self) -> (Dd<V>, V) {
        let power = self.exponent.at_least(-202.0).at_most(2.0).exp2_integer();
        (self.value.scaled(power), self.error * power)
    }

    /// One minus the number where the mask holds. That of a number below 2^-200 rounds like that
    /// of any other such.
    #[inline(always)]
    pub fn complement_where(&self, mask: V::Mask) -> Self {
        let (value, error) = self.multiplied_out();
        let rest = Dd::ordered_sum(V::splat(1.0), -value.hi);
        let rest = Dd::new(rest.hi, rest.lo - value.lo);
        let roundoff = value.hi.at_most(UNIT * 512.0) * (4.0 * UNIT);
        let complement = Self::plain(rest, error + roundoff).unless(!value.hi.below(1.0));
        Self::select(mask, complement, *self)
    }

    /// -ln(1 - t), which is t to a relative 2^-198 if t is below 2^-200.
    #[inline(always)]
    pub(super) fn minus_log_of_complement(&self) -> Self {
        apart!(V, {
            let (value, error) = self.multiplied_out();
            let log = Log::of_one_plus(-value.tidy());
            let rest = (-value + 1.0).nearest();
            let minus_log = -log.value().tidy();
            let log_error = minus_log
                .hi
                .mul_add(V::splat(ROUNDOFF), error / rest + log.error);
            let general = Self::plain(minus_log, log_error).unless(!(error * two_to(20)).lt(rest));
            Self::select(self.exponent.below(-202.0), *self, general)
        })
    }

    /// [`Self::round`] for a number that may overflow, and is negated where the mask holds.
    #[inline(always)]
    pub fn round_signed(&self, negative: V::Mask, rounding: Rounding) -> V {
        let finite = self.unless(self.exponent.above(1020.0));
        let mut magnitude = finite.round(rounding);
        if rounding != rounding.of_negated() && negative.any() {
            magnitude = V::select(negative, finite.round(rounding.of_negated()), magnitude);
        }
        magnitude.negated_where(negative)
    }

    /// The double that every number in the interval rounds to, or NaN. The number is positive.
    #[inline(always)]
    pub fn round(&self, rounding: Rounding) -> V {
        #[cfg(test)]
        super::intervals::record(self);
        let error = self.error * MARGIN;
        let low = self.exponent.below(-1022.0);
        if !low.any() {
            return Self::round_value(self.value, error, rounding) * self.exponent.exp2_integer();
        }
        // Adding the smallest normal number makes the last place that of the subnormals.
        // All numbers below 2^-1078 round alike.
        let exponent = self.exponent.at_least(-1080.0);
        let smallest_normal = (-exponent - 1022.0).at_least(0.0).exp2_integer();
        let subnormal = (self.value + -smallest_normal).nearest().below(0.0);
        let offset = smallest_normal.only(low & subnormal);
        let error = offset.mul_add(V::splat(two_to(-100)), error);
        let rounded = Self::round_value(self.value + offset, error, rounding) - offset;
        let lift = V::splat(60.0).only(low);
        rounded * (exponent + lift).exp2_integer() * (-lift).exp2_integer()
    }

    #[inline(always)]
    fn round_value(value: Dd<V>, error: V, rounding: Rounding) -> V {
        let undecided = V::splat(f64::NAN);
        if rounding == Rounding::Nearest {
            let below = value.hi + (value.lo - error);
            let above = value.hi + (value.lo + error);
            return V::select(below.eq(above), below, undecided);
        }
        let Dd { hi, lo } = value.tidy();
        // A little over half the last place, so that the sum rounds to the neighbour.
        let nudge = hi * (two_to(-53) + two_to(-105));
        let rounded = if rounding == Rounding::Up {
            hi + nudge.only(lo.above(0.0))
        } else {
            hi - nudge.only(lo.below(0.0))
        };
        V::select(error.lt(lo.abs()), rounded, undecided)
    }
}
