//! A positive number with a proven error in its logarithm, and arithmetic on such numbers
//! (`docs/proofs/first-rung.md`, section 7).

use super::exp::{EXP_ERROR, Exp};
use super::lanes::{Machine, Mask, stage, two_to};
use super::log::Log;
use super::scaled::{MARGIN, Scaled, USABLE_ERROR, round_difference};
use super::{Dd, ROUNDOFF};
use crate::{Options, Rounding};

/// A number whose logarithm is within `error` of that of exp(`log_scale`) * `factor`.
#[derive(Clone, Copy)]
pub(crate) struct Enclosure<V> {
    /// Normalized.
    pub log_scale: Dd<V>,
    /// Between 2^-960 and 2^1000, or the error is infinite.
    pub factor: Dd<V>,
    pub error: V,
}

/// Whether a pair with this leading part has room for its low part, and for a small factor.
#[inline(always)]
fn in_range<V: Machine>(hi: V) -> V::Mask {
    hi.above(two_to(-960)) & hi.below(two_to(1000))
}

impl<V: Machine> Enclosure<V> {
    #[inline(always)]
    pub fn select(mask: V::Mask, yes: Self, no: Self) -> Self {
        Self {
            log_scale: Dd::select(mask, yes.log_scale, no.log_scale),
            factor: Dd::select(mask, yes.factor, no.factor),
            error: V::select(mask, yes.error, no.error),
        }
    }

    /// A number with a relative error, between 2^-960 and 2^1000.
    #[inline(always)]
    pub fn plain(factor: Dd<V>, error: V) -> Self {
        let log_scale = Dd::of(V::splat(0.0));
        Self {
            log_scale,
            factor,
            error,
        }
    }

    /// The same, but with nothing claimed where the mask holds.
    #[inline(always)]
    pub fn unless(self, unproven: V::Mask) -> Self {
        let error = V::select(unproven, V::splat(f64::INFINITY), self.error);
        Self { error, ..self }
    }

    /// The same, but with nothing claimed where the factor has left its range.
    #[inline(always)]
    pub fn checked(self) -> Self {
        self.unless(!in_range(self.factor.hi))
    }

    /// The product with a number that is right to a relative `ROUNDOFF / 2`.
    #[inline(always)]
    pub fn times(self, multiplier: Dd<V>) -> Self {
        let (factor, error) = (self.factor * multiplier, self.error + ROUNDOFF);
        Self {
            factor,
            error,
            ..self
        }
        .unless(!(in_range(multiplier.hi) & in_range(factor.hi)))
    }

    /// The quotient by such a number.
    #[inline(always)]
    pub fn over(self, divisor: Dd<V>) -> Self {
        self.times(divisor.reciprocal())
            .unless(!in_range(divisor.hi))
    }

    /// The same, with a further error.
    #[inline(always)]
    pub fn widened(self, error: V) -> Self {
        Self {
            error: self.error + error,
            ..self
        }
    }

    #[inline(always)]
    pub fn halved(self) -> Self {
        Self {
            factor: self.factor.scaled(V::splat(0.5)),
            ..self
        }
        .checked()
    }

    #[inline(always)]
    pub fn product(self, other: Self) -> Self {
        let size = self.log_scale.hi.abs() + other.log_scale.hi.abs();
        let log_scale = (self.log_scale + other.log_scale).normalized();
        Self { log_scale, ..self }
            .times(other.factor.tidy())
            .widened(size.mul_add(V::splat(ROUNDOFF), other.error))
    }

    /// The quotient by the middle of another enclosure, whose error is left out. It has no exponential
    /// part, and nothing is claimed from 2^800 on. One below 2^-797 may be replaced by another such.
    #[inline(always)]
    pub fn ratio_to(&self, other: &Self) -> Self {
        let inverse = Self {
            log_scale: -other.log_scale,
            factor: other.factor.tidy().reciprocal(),
            error: V::splat(0.0),
        };
        let Scaled {
            value,
            error,
            exponent,
        } = self.product(inverse).scaled();
        let power = exponent.at_least(-800.0).at_most(800.0).exp2_integer();
        Self::plain(value.scaled(power).tidy(), error / value.hi).unless(!exponent.below(800.0))
    }

    /// The sum with another number, or the difference where the mask holds.
    #[inline(always)]
    pub fn plus(self, other: &Self, subtract: V::Mask) -> Self {
        let ratio = other.ratio_to(&self);
        let sum = (ratio.factor.negated_where(subtract) + 1.0).normalized();
        let error = ratio
            .factor
            .hi
            .mul_add(ratio.error + ROUNDOFF, self.error + ROUNDOFF);
        // A greater error would bound the sum, but not its logarithm.
        let usable =
            self.error.max(ratio.error).below(USABLE_ERROR) & (error * two_to(11)).lt(sum.hi);
        Self {
            error: error * MARGIN / sum.hi.at_least(0.0),
            ..self
        }
        .times(sum)
        .unless(!usable)
    }

    /// One minus the number, with no exponential part.
    #[inline(always)]
    pub fn complement(&self) -> Self {
        let rest = self.value(V::Mask::splat(true));
        let factor = rest.value.tidy();
        Self::plain(
            factor,
            (rest.error + two_to(-199)) / factor.hi.at_least(0.0),
        )
    }

    /// The reciprocal where the mask holds.
    #[inline(always)]
    pub fn inverted_where(self, mask: V::Mask) -> Self {
        Self {
            log_scale: self.log_scale.negated_where(mask),
            factor: Dd::select(mask, self.factor.reciprocal(), self.factor),
            error: self.error + ROUNDOFF,
        }
        .checked()
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self {
            log_scale: self.log_scale.scaled(V::splat(0.5)),
            factor: self.factor.sqrt(),
            error: self.error.mul_add(V::splat(0.5), V::splat(ROUNDOFF)),
        }
    }

    /// exp(`log_scale`). One lane waits on each step, so there an `eager` caller gets it multiplied
    /// out at once, and the processor works on that beside what follows.
    #[inline(always)]
    pub fn exponential(log_scale: Dd<V>, eager: bool) -> Self {
        let (factor, error) = (Dd::of(V::splat(1.0)), V::splat(0.0));
        if V::LANES > 1 || !eager || log_scale.hi.abs().above(100.0).any() {
            return Self {
                log_scale,
                factor,
                error,
            };
        }
        let exp = Exp::new(log_scale);
        Self::plain(
            exp.mantissa().scaled(exp.exponent.exp2_integer()),
            V::splat(EXP_ERROR),
        )
    }

    /// [`Self::scaled`] for a number that seldom has an exponential part, as a root.
    #[inline(always)]
    pub fn scaled_factor(&self) -> Scaled<V> {
        if (!self.log_scale.hi.eq(V::splat(0.0))).any() {
            return self.scaled();
        }
        Scaled::relative(self.factor, self.error + EXP_ERROR, V::splat(0.0))
            .unless(!self.error.below(USABLE_ERROR))
    }

    /// Such a number, negated where the mask holds, rounded; or NaN.
    #[inline(always)]
    pub fn round_root(&self, negative: V::Mask, rounding: Rounding) -> V {
        self.scaled_factor().round_signed(negative, rounding)
    }

    /// The number or its logarithm, rounded, or NaN.
    #[inline(always)]
    pub fn round(&self, options: Options) -> V {
        if options.log {
            round_difference(self.log(), options.rounding)
        } else {
            self.scaled()
                .round_signed(V::Mask::splat(false), options.rounding)
        }
    }

    /// The number itself. One below 2^-1130 may be replaced by another such, which rounds alike.
    #[inline(always)]
    pub fn scaled(&self) -> Scaled<V> {
        stage!(V, {
            let mut log_scale = self.log_scale;
            let mut error = self.error + EXP_ERROR;
            let deep = log_scale.hi.below(-2000.0);
            if deep.any() {
                error = error.only(!(deep & (self.error * 4.0).lt(-log_scale.hi)));
                log_scale = Dd::select(deep, Dd::constant([-2000.0, 0.0]), log_scale);
            }
            let usable = error.below(USABLE_ERROR) & log_scale.hi.below(2000.0);
            let exp = Exp::new(log_scale);
            Scaled::relative(exp.mantissa() * self.factor, error, exp.exponent).unless(!usable)
        })
    }

    /// The logarithm of the number, and its absolute error.
    #[inline(always)]
    pub fn log(&self) -> (Dd<V>, V) {
        stage!(V, {
            let log = Log::of(self.factor);
            let value = (self.log_scale + log.value()).normalized();
            let error = self
                .log_scale
                .hi
                .abs()
                .mul_add(V::splat(ROUNDOFF), self.error + log.error);
            (value, error)
        })
    }

    /// The same, but of one minus the number where `complement` holds.
    #[inline(always)]
    pub fn log_of(&self, complement: V::Mask) -> (Dd<V>, V) {
        let (log, error) = self.log();
        if !complement.any() {
            return (log, error);
        }
        let other = self.scaled().minus_log_of_complement();
        let (minus_log, other_error) = other.multiplied_out();
        (
            Dd::select(complement, -minus_log, log),
            V::select(complement, other_error + two_to(-199), error),
        )
    }

    /// The number, or one minus it where `complement` holds.
    #[inline(always)]
    pub fn value(&self, complement: V::Mask) -> Scaled<V> {
        let is_plain = self.log_scale.hi.eq(V::splat(0.0)) & self.factor.hi.above(two_to(-190));
        let scaled = if V::LANES > 1 || (!is_plain).any() {
            self.scaled()
        } else {
            let error = self.factor.hi * (self.error + ROUNDOFF);
            Scaled::plain(self.factor, error).unless(!self.error.below(USABLE_ERROR))
        };
        scaled.complement_where(complement)
    }

    /// Minus the logarithm of the number, or of one minus it where `complement` holds.
    #[inline(always)]
    pub fn minus_log(&self, complement: V::Mask) -> Scaled<V> {
        let mut result = Scaled::plain(Dd::of(V::splat(1.0)), V::splat(f64::INFINITY));
        if (!complement).any() {
            let (log, error) = self.log();
            result = Scaled::plain(-log, error).unless(!(error * two_to(20)).lt(-log.hi));
        }
        if complement.any() {
            result = Scaled::select(complement, self.scaled().minus_log_of_complement(), result);
        }
        result
    }
}
