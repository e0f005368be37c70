//! Inverse interpolation in pairs of doubles. The last two tails and a bound on the curvature
//! prove the root (`docs/proofs/parameters.md`, section 1).

use crate::beta::first_rung::quantile::Target;
use crate::beta::first_rung::tail::Tail;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::kernel::provided;
use crate::pairs::lanes::{Lanes, Machine, Mask, two_to};
use crate::pairs::{Dd, ROUNDOFF, UNIT, rough};

const MAX_TAILS: u32 = 20;

/// How much looser the tolerances are far from the root.
const GLANCE: f64 = two_to(34);

/// The error of the last correction at which another tail is not worth its time.
const TOLERANCE: f64 = two_to(-61);

/// Where the search starts, and how it steps: evenly in asinh(x / `knee`), which is ln x if
/// `knee` is zero. Only speed depends on the numbers.
pub(crate) struct Start<V> {
    pub guess: V,
    pub knee: V,
    /// The step that moves the tail by about one normal deviate.
    pub width: V,
    /// Whether the lower tail rises with x.
    pub rising: bool,
    /// Whether x may be negative.
    pub signed: bool,
}

impl<V: Lanes> Start<V> {
    #[inline(always)]
    fn moved(&self, x: V, step: V) -> V {
        let (square, negative) = (self.knee * self.knee, x.below(0.0));
        let radius = x.mul_add(x, square).sqrt();
        // Near the root, the exponential's last places would matter.
        let mut next = step.mul_add(
            step.mul_add(step.mul_add(radius * (1.0 / 6.0), x * 0.5), radius),
            x,
        );
        let long = step.abs().above(two_to(-12));
        if long.any() {
            let grown = (radius + x.abs()) * rough::exp(step.negated_where(negative));
            next = V::select(
                long,
                ((grown - square / grown) * 0.5).negated_where(negative),
                next,
            );
        }
        let allowed = V::Mask::splat(self.signed) | next.above(0.0);
        V::select(
            next.eq(x),
            x * (1.0 + two_to(-51)),
            V::select(allowed, next, x * 0.0625),
        )
    }
}

/// The logarithm of a tail at x, less the target's, and its absolute error.
#[derive(Clone, Copy)]
struct Sample<V> {
    x: V,
    gap: V,
    error: V,
}

/// The root by the secant through two samples.
struct Secant<V: Lanes> {
    magnitude: Enclosure<V>,
    /// The gap's derivative times |x|.
    slope: V,
    /// The part of the error that closer samples would remove, and the distance that they cover.
    truncation: V,
    span: V,
}

impl<V: Machine> Secant<V> {
    /// `curvature` bounds the gap's second derivative times x^2.
    #[inline(always)]
    fn new(here: Sample<V>, before: Sample<V>, curvature: V) -> Self {
        let distance = (before.x - here.x) / here.x.abs();
        let slope = (before.gap - here.gap) / distance;
        let inverse = V::splat(1.0) / slope;
        let (change, of_tail) = (-here.gap * inverse, here.error * inverse.abs());
        let span = (change.abs() + of_tail).mul_add(V::splat(2.0), distance.abs());
        let doubt = curvature.mul_add(span, (here.error + before.error) / distance.abs());
        let doubt = doubt.mul_add(inverse.abs(), V::splat(8.0 * UNIT));
        let truncation = change.abs() * doubt;
        let error = claimed(Bound::Secant, (truncation + of_tail) * 1.01);
        let magnitude = Enclosure::plain(Dd::ordered_sum(here.x.abs(), here.x * change), error);
        Self {
            magnitude: magnitude.unless(!(doubt.below(two_to(-8)) & span.below(two_to(-8)))),
            slope,
            truncation,
            span,
        }
    }
}

/// Chooses steps from a measure of the miss that rises with x, and is nearly straight.
struct Steering<V> {
    /// The last two misses, the latest first, and the step and the slope between them.
    misses: [V; 2],
    step: V,
    slope: V,
    /// The steps to the nearest points that are known to lie below and above the root.
    bracket: [V; 2],
}

impl<V: Lanes> Steering<V> {
    /// `count` tails came before this miss, whose sign is `certain` in those lanes.
    #[inline(always)]
    fn next(&mut self, miss: V, certain: V::Mask, count: u32) -> V {
        let (mut slope, mut correction) = (self.slope, V::splat(0.0));
        if count > 0 {
            let secant = self.step / (miss - self.misses[0]);
            slope = V::select(
                secant.above(0.0) & secant.below(f64::MAX),
                secant,
                slope * 2.0,
            );
        }
        let linear = -miss * slope;
        if count > 1 {
            let quadratic = miss * self.misses[0] * (slope - self.slope) / (miss - self.misses[1]);
            correction = quadratic.only(quadratic.abs().lt(linear.abs() * 0.7));
        }
        let longest = (self.step.abs() * 4.0).at_least(2.0).at_most(128.0);
        let step = (linear + correction).min(longest).max(-longest);
        let [low, high] = self.bracket;
        let low = low.only(!(certain & miss.below(0.0)));
        let high = high.only(!(certain & miss.above(0.0)));
        let step = V::select(
            certain & (step.lt(low) | high.lt(step)),
            (low + high) * 0.5,
            step,
        );
        *self = Self {
            misses: [miss, self.misses[0]],
            step,
            slope,
            bracket: [low - step, high - step],
        };
        step
    }
}

/// The magnitude of the x at which the tails are those of the target, and the lanes in which x is
/// negative. The error is infinite if none was found.
///
/// `tail(x, upper, care)` gives a tail from which that one follows closely. `curvature(|x|, rarity)`
/// bounds x^2 times the second derivative of either tail's logarithm, within 2^-7 of x and where
/// that logarithm is at least `-rarity`.
#[inline(always)]
pub(crate) fn root<V: Machine>(
    target: &Target<V>,
    start: &Start<V>,
    care: V,
    tail: impl Fn(V, V::Mask, V) -> Tail<V>,
    curvature: impl Fn(V, V) -> V,
) -> (Enclosure<V>, V::Mask) {
    let upper = target.lesser_is_upper();
    let (wanted, wanted_error) = target.log_of(upper);
    let rarity = -wanted.hi;
    let (zero, infinity) = (V::splat(0.0), V::splat(f64::INFINITY));
    let mut steering = Steering {
        misses: [zero; 2],
        step: zero,
        slope: start.width * 1.9,
        bracket: [-infinity, infinity],
    };
    let mut root = Enclosure::plain(Dd::of(V::splat(1.0)), infinity);
    let mut before = Sample {
        x: zero,
        gap: zero,
        error: infinity,
    };
    let (mut x, mut looseness, mut pending) = (start.guess, V::splat(GLANCE), target.valid);
    for count in 0..MAX_TAILS {
        let found = tail(provided(pending, x), upper, care * looseness);
        let (log, error) = found.enclosure.log_of(upper ^ found.upper);
        let gap = (log - wanted).nearest();
        let error = rarity.mul_add(
            V::splat(ROUNDOFF),
            gap.abs().mul_add(V::splat(UNIT), error + wanted_error),
        );
        let here = Sample { x, gap, error };
        pending = pending & error.lt(gap.abs().mul_add(V::splat(0.25), V::splat(two_to(-12))));

        let secant = Secant::new(
            here,
            before,
            curvature(x.abs(), rarity + gap.abs() + before.gap.abs()),
        );
        let is_close = secant.truncation.lt(care * TOLERANCE) | secant.span.below(two_to(-48));
        let done = pending & !looseness.above(1.0) & is_close;
        root = Enclosure::select(done, secant.magnitude, root);
        pending = pending & !done;
        if !pending.any() {
            break;
        }
        // The root of minus a tail's logarithm is nearly a normal deviate.
        let miss = gap / ((-log.hi).at_least(0.0).sqrt() + rarity.sqrt());
        let miss = miss.negated_where(upper ^ V::Mask::splat(!start.rising));
        let step = steering.next(miss, (error * 4.0).lt(gap.abs()), count);
        if count > 0 {
            // A flat tail must be known the more closely.
            let flatness = V::splat(two_to(-10))
                .max(secant.slope.abs())
                .min(V::splat(1.0));
            looseness = (miss * miss * miss.abs() * two_to(47))
                .at_least(1.0)
                .at_most(GLANCE);
            looseness = V::select(looseness.above(1.0), looseness, flatness);
        }
        (before, x) = (here, V::select(pending, start.moved(x, step), x));
    }
    (root, x.below(0.0))
}
