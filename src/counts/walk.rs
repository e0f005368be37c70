//! A count's quantile on the first rung: a guess, one loose tail, and a walk from there by the
//! ratios of neighbouring terms (`docs/proofs/distributions.md`, section 9).

use super::count::{Count, Recurrence, floor, with_last};
use crate::Options;
use crate::beta::first_rung::tail::Tail;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::exp::Exp;
use crate::pairs::kernel::provided;
use crate::pairs::lanes::{Lanes, Machine, Mask, apart, two_to};
use crate::pairs::scaled::MARGIN;
use crate::pairs::{Dd, rough};

const MAX_TAILS: u32 = 8;
const MAX_STEPS: u32 = 128;

/// About as many steps take as long as another tail.
const LONGEST_WALK: f64 = 40.0;

/// The level, as the lesser of the two tails that it stands for.
struct Level<V: Lanes> {
    tail: V,
    upper: V::Mask,
    /// Roughly its logarithm, even where the tail underflows.
    ln: V,
    /// A true tail further from it than this is on the same side of the level when rounded.
    /// It is NaN for a level that the walk does not take.
    slack: V,
}

impl<V: Machine> Level<V> {
    #[inline(always)]
    fn new(level: V, options: Options) -> Self {
        let (given, rest, last_place) = if options.log {
            let exp = Exp::new(Dd::of(level.at_least(-590.0).at_most(0.0)));
            let given = exp.mantissa().nearest() * exp.exponent.exp2_integer();
            (
                given,
                -exp.minus_one().0.hi,
                provided(level.above(-590.0), given * -level),
            )
        } else {
            (level, V::splat(1.0) - level, level)
        };
        let (tail, complemented) = (given.min(rest), rest.lt(given));
        let is_given = V::Mask::splat(options.log) & !complemented;
        Self {
            tail,
            upper: complemented ^ V::Mask::splat(options.upper),
            ln: V::select(is_given, level, rough::ln(tail.at_least(f64::MIN_POSITIVE))),
            slack: provided(tail.above(two_to(-850)), (last_place + tail) * two_to(-51)),
        }
    }
}

/// A count k, with what the walk knows there.
#[derive(Clone, Copy)]
struct Place<V> {
    k: V,
    /// P(X <= k) less what the level asks of it.
    gap: V,
    /// P(X = k + 1).
    term: V,
    /// The absolute error of the gap, and the relative error of the terms.
    error: V,
    term_error: V,
}

impl<V: Machine> Place<V> {
    /// Also gives the tail on the level's side.
    #[inline(always)]
    fn new(k: V, tail: &Tail<V>, level: &Level<V>, weight: V) -> (Self, V) {
        let found = tail.enclosure.scaled();
        let power = provided(
            found.exponent.above(-900.0),
            found.exponent.at_most(2.0).exp2_integer(),
        );
        let own = found.value.scaled(power);
        let value = Dd::select(tail.upper ^ level.upper, -own + 1.0, own).nearest();
        let term = tail.slope * own.nearest() * (weight / (k + 1.0));
        let place = Self {
            k,
            gap: (value - level.tail).negated_where(level.upper),
            term: provided(term.above(two_to(-950)), term),
            error: found.error.mul_add(power, value.abs() * two_to(-51)),
            term_error: tail
                .enclosure
                .error
                .mul_add(V::splat(4.0), V::splat(two_to(-42))),
        };
        (place, value)
    }

    #[inline(always)]
    fn select(mask: V::Mask, yes: Self, no: Self) -> Self {
        Self {
            k: V::select(mask, yes.k, no.k),
            gap: V::select(mask, yes.gap, no.gap),
            term: V::select(mask, yes.term, no.term),
            error: V::select(mask, yes.error, no.error),
            term_error: V::select(mask, yes.term_error, no.term_error),
        }
    }

    /// Steps to the k at which the gap turns. Gives k + 1, and the lanes in which that is proven.
    #[inline(always)]
    fn walk(self, recurrence: &Recurrence<V>, slack: V) -> (V, V::Mask) {
        let Self {
            mut k,
            mut gap,
            mut term,
            ..
        } = self;
        let falling = !gap.below(0.0);
        for _ in 0..MAX_STEPS {
            let down = falling & gap.above(0.0) & k.above(-1.0);
            let up = !falling & (gap + term).below(0.0) & recurrence.room(k + 1.0).above(0.0);
            let moving = up | down;
            if !moving.any() {
                break;
            }
            let lesser = V::select(falling, k, k + 1.0);
            let (above, below) = (recurrence.rate * recurrence.room(lesser), lesser + 1.0);
            let next = term * (V::select(falling, below, above) / V::select(falling, above, below));
            gap = gap + V::select(falling, -next, term).only(moving);
            term = V::select(moving, next, term);
            k = k + V::splat(1.0).negated_where(falling).only(moving);
        }
        let of_terms = self.term_error * (self.gap.abs() + term * 2.0);
        let error = claimed(Bound::Walk, (self.error + of_terms + slack) * MARGIN);
        let short = k.below(0.0) | gap.lt(-error);
        let is_last = recurrence.room(k + 1.0).eq(V::splat(0.0));
        let reached = is_last | error.lt(gap + term);
        (
            k + 1.0,
            short & reached & error.below(1.0) & k.below(two_to(52)),
        )
    }
}

/// Wilson and Hilferty's quantile of the gamma distribution with the same three moments, and the
/// standard deviation. Only speed depends on them.
#[inline(always)]
fn guess<V: Machine>(recurrence: &Recurrence<V>, level: &Level<V>) -> (V, V) {
    let dispersion = V::splat(1.0) / recurrence.concentration;
    let root = (recurrence.rate * recurrence.start).sqrt();
    let deviation = root * dispersion;
    let sixth_of_skew = (V::splat(2.0) - recurrence.concentration) / (root * 6.0);
    let shift = rough::normal_deviate(level.ln).negated_where(!level.upper) - sixth_of_skew;
    let bend = (shift * sixth_of_skew).horner(&[1.0, 1.0, 1.0 / 3.0]);
    (deviation * shift.mul_add(bend, root), deviation)
}

/// The quantile and the lanes in which it is proven. In the others it is an estimate, or NaN.
#[inline(always)]
pub(super) fn quantile<C: Count<N>, V: Machine, const N: usize>(
    arguments: [V; N],
    options: Options,
    care: V,
) -> (V, V::Mask) {
    apart!(V, {
        let (level, recurrence) = (
            Level::new(arguments[N - 1], options),
            C::recurrence(arguments),
        );
        let (mut estimate, deviation) = guess(&recurrence, &level);
        let greatest = V::select(
            recurrence.step.below(0.0),
            recurrence.start - 1.0,
            V::splat(f64::MAX),
        );
        // A tail need only be known to a small part of one term.
        let care = care
            * (V::splat(two_to(45)) / deviation)
                .at_most(two_to(34))
                .at_least(1.0);
        let nan = V::splat(f64::NAN);
        let mut place = Place {
            k: nan,
            gap: nan,
            term: nan,
            error: nan,
            term_error: nan,
        };
        let mut pending = level.slack.below(1.0);
        for _ in 0..MAX_TAILS {
            let k = provided(pending, floor(greatest.min(V::splat(0.0).max(estimate))));
            let tail = C::tail(with_last(arguments, k), level.upper, care);
            let (here, value) = Place::new(k, &tail, &level, recurrence.weight);
            pending = pending & here.term.above(0.0);
            place = Place::select(pending, here, place);
            let at_start = k.eq(V::splat(0.0)) & here.gap.above(0.0);
            pending = pending & (here.term * LONGEST_WALK).lt(here.gap.abs()) & !at_start;
            if !pending.any() {
                break;
            }
            // Newton's step for the tail's logarithm: in k for the upper, and in ln k for the lower.
            let ln_ratio = rough::ln_near_one(level.tail / value, (level.tail - value) / value);
            let step = ln_ratio * value / here.term;
            let by_factor = (k + 1.0) * rough::exp(step / (k + 1.0)) - 1.0;
            estimate = V::select(
                pending,
                V::select(level.upper, k - step, by_factor),
                estimate,
            );
        }
        let (count, proven) = place.walk(&recurrence, level.slack);
        (V::select(count.above(-1.0), count, estimate), proven)
    })
}
