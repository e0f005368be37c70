//! The probability that a quantile is asked for, as the logarithms of both tails.

use crate::options::Options;
use crate::pairs::exp::Exp;
use crate::pairs::lanes::{Lanes, Machine, Mask, apart, stage, two_to};
use crate::pairs::log::{LIFT, Log};
use crate::pairs::tables::LN_2;
use crate::pairs::{Dd, ROUNDOFF, rough};

pub(crate) struct Target<V: Lanes> {
    pub lower: Dd<V>,
    pub upper: Dd<V>,
    /// Their absolute errors beyond a relative `ROUNDOFF`.
    errors: [V; 2],
    /// The probability is strictly between 0 and 1, and not too near them for this rung.
    pub valid: V::Mask,
}

impl<V: Machine> Target<V> {
    #[inline(always)]
    pub fn new(prob: V, options: Options) -> Self {
        stage!(V, {
            let target = if options.log {
                Self::from_log(Dd::of(prob), V::splat(0.0))
            } else {
                Self::from_lower(prob)
            };
            target.exchanged_where(V::Mask::splat(options.upper))
        })
    }

    #[inline(always)]
    fn from_lower(prob: V) -> Self {
        let rest = Dd::ordered_sum(V::splat(1.0), -prob);
        let tails = Dd::join([Dd::of(prob), rest]).scaled(Lanes::splat(two_to(LIFT)));
        let log = Log::new(tails, f64::from(LIFT), Dd::join([-rest, Dd::of(-prob)]));
        let [lower, upper] = Dd::<V>::split(log.value().tidy());
        Self {
            lower,
            upper,
            errors: V::split(log.error + two_to(-1000)),
            valid: prob.above(0.0) & prob.below(1.0),
        }
    }

    /// From the lower tail's logarithm and its absolute error.
    #[inline(always)]
    fn from_log(lower: Dd<V>, error: V) -> Self {
        // Below exp(-500) the other tail's logarithm is zero to within 2^-700.
        let held = Dd::select(lower.hi.below(-500.0), Dd::constant([-500.0, 0.0]), lower);
        let (less_one, its_error) = Exp::new(held).minus_one();
        let log = Log::of(-less_one);
        let moved = error * (less_one.hi + (1.0 + two_to(-50)));
        Self {
            lower,
            upper: log.value().tidy(),
            errors: [error, log.error - (its_error + moved) / less_one.hi],
            valid: lower.hi.below(-two_to(-300))
                & lower.hi.above(-two_to(900))
                & (error * two_to(20)).lt(-lower.hi),
        }
    }

    /// For a symmetric distribution: the target whose lower tail is twice the lesser of these, and
    /// the lanes in which the quantile is negative.
    #[inline(always)]
    pub fn two_sided(prob: V, options: Options) -> (Self, V::Mask) {
        let upper = V::Mask::splat(options.upper);
        if !options.log {
            let lesser = prob.min(V::splat(1.0) - prob);
            return (
                Self::new(lesser + lesser, Options::new()),
                prob.below(0.5) ^ upper,
            );
        }
        apart!(V, {
            let given = Self::new(prob, options.upper(false));
            let complemented = prob.above(-LN_2[0]);
            let (lesser, error) = given.log_of(complemented);
            let twice = (lesser + Dd::constant(LN_2)).normalized();
            let mut target =
                Self::from_log(twice, lesser.hi.mul_add(V::splat(-2.0 * ROUNDOFF), error));
            target.valid = target.valid & given.valid;
            (target, !complemented ^ upper)
        })
    }

    /// The same probability, with the two tails' names exchanged where the mask holds.
    #[inline(always)]
    pub fn exchanged_where(&self, mask: V::Mask) -> Self {
        let [(lower, lower_error), (upper, upper_error)] = [self.log_of(mask), self.log_of(!mask)];
        Self {
            lower,
            upper,
            errors: [lower_error, upper_error],
            valid: self.valid,
        }
    }
}

impl<V: Lanes> Target<V> {
    #[inline(always)]
    pub fn lesser_is_upper(&self) -> V::Mask {
        self.upper.hi.lt(self.lower.hi)
    }

    /// Roughly the normal deviate with these tails.
    #[inline(always)]
    pub fn deviate(&self) -> V {
        rough::normal_deviate(self.lower.hi.min(self.upper.hi))
            .negated_where(!self.lesser_is_upper())
    }

    /// The logarithm of the upper tail where the mask holds, of the lower elsewhere, and its error.
    #[inline(always)]
    pub fn log_of(&self, upper: V::Mask) -> (Dd<V>, V) {
        (
            Dd::select(upper, self.upper, self.lower),
            V::select(upper, self.errors[1], self.errors[0]),
        )
    }
}
