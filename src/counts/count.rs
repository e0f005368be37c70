//! What a distribution on the whole numbers must say of itself.

use crate::beta::first_rung::tail::Tail;
use crate::numbers::domain::Real;
use crate::numbers::{Number, Value};
use crate::pairs::kernel::provided;
use crate::pairs::lanes::{Lanes, Machine, two_to};
use crate::{Error, Options};

/// The `N` arguments of each method are the parameters and then a count k.
///
/// On the first rung the parameters may be any bits, and k is NaN or a whole number below 2^53.
/// On the ball rungs they are at no edge, and k is a whole number of the support: for a tail, not its last.
pub(crate) trait Count<const N: usize>: 'static {
    /// Checks the parameters, and ignores k.
    fn support<T: Real>(arguments: [&T; N]) -> Result<Support<T>, Error>;

    /// P(X = k) or its logarithm, or NaN where no rounding is proven.
    fn rounded_term<V: Machine>(arguments: [V; N], options: Options) -> V;

    /// The same for a tail.
    fn rounded_tail<V: Machine>(arguments: [V; N], options: Options, care: V) -> V;

    /// A tail from which P(X > k) follows closely where `upper` holds, and P(X <= k) elsewhere.
    fn tail<V: Machine>(arguments: [V; N], upper: V::Mask, care: V) -> Tail<V>;

    /// The kind of work that a tail takes.
    fn class<V: Machine>(arguments: [V; N], options: Options) -> V;

    /// It ignores k.
    fn recurrence<V: Machine>(arguments: [V; N]) -> Recurrence<V>;

    fn ball_term(arguments: [&Number; N], log: bool) -> Value;

    fn ball_tail(arguments: [&Number; N], options: Options) -> Value;
}

/// The least and the greatest count. Both may be infinite.
pub(crate) struct Support<T> {
    pub(super) first: T,
    pub(super) last: T,
}

impl<T: Real> Support<T> {
    pub(crate) fn only(count: T) -> Self {
        Self {
            first: count.clone(),
            last: count,
        }
    }

    pub(crate) fn up_to(last: T) -> Self {
        Self {
            first: T::ZERO,
            last,
        }
    }
}

/// Panjer's recurrence: (k + 1) P(X = k + 1) = `rate` (`start` + `step` k) P(X = k).
#[derive(Clone, Copy)]
pub(crate) struct Recurrence<V> {
    /// Right to three roundings, like `weight`.
    pub rate: V,
    /// Exact, like `step`, which is 1, 0 or -1.
    pub start: V,
    pub step: V,
    /// The mean over the variance, which is 1 - `rate` `step`.
    pub concentration: V,
    /// (k + 1) P(X = k + 1) over the front factor of the tails at k.
    pub weight: V,
}

impl<V: Lanes> Recurrence<V> {
    #[inline(always)]
    pub(crate) fn select(mask: V::Mask, yes: Self, no: Self) -> Self {
        Self {
            rate: V::select(mask, yes.rate, no.rate),
            start: V::select(mask, yes.start, no.start),
            step: V::select(mask, yes.step, no.step),
            concentration: V::select(mask, yes.concentration, no.concentration),
            weight: V::select(mask, yes.weight, no.weight),
        }
    }

    /// `start` + `step` k, which is zero at the last count.
    #[inline(always)]
    pub(super) fn room(&self, k: V) -> V {
        self.step.mul_add(k, self.start)
    }
}

/// The whole part of a number from 0 to below 2^53, so that it has a successor. Otherwise NaN.
#[inline(always)]
pub(super) fn floor<V: Lanes>(k: V) -> V {
    let nearest = V::select(k.below(two_to(52)), (k + two_to(52)) - two_to(52), k);
    let floor = nearest - V::splat(1.0).only(k.lt(nearest));
    provided(!k.below(0.0) & k.below(two_to(53)), floor)
}

/// The number itself if it is such a whole part. Otherwise NaN.
#[inline(always)]
pub(crate) fn whole<V: Lanes>(k: V) -> V {
    provided(floor(k).eq(k), k)
}

/// The same parameters, with another last argument.
#[inline(always)]
pub(super) fn with_last<T, const N: usize>(mut arguments: [T; N], last: T) -> [T; N] {
    arguments[N - 1] = last;
    arguments
}
