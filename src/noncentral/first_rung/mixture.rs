//! A Poisson mixture of tails or of front factors: where its sum starts, and the term there.

use super::Central;
use super::recurrence::Recurrence;
use crate::beta::first_rung::tail::Tail;
use crate::incomplete_gamma::first_rung as gamma;
use crate::pairs::enclosure::Enclosure;
use crate::pairs::kernel::{is_moderate, provided};
use crate::pairs::lanes::{INTEGER_SHIFT, Machine, Mask, apart, two_to};
use crate::pairs::scaled::USABLE_ERROR;
use crate::pairs::{Dd, ROUNDOFF};

/// Past this index of the greatest term the ball rungs, which skip most terms, are quicker.
const MAX_PEAK: f64 = two_to(26);

/// The weights are exp(-mean) mean^j / j! for j = `first`, `first` + 1 and so on.
#[derive(Clone, Copy)]
pub(crate) struct Mixture<V> {
    central: Central<V>,
    mean: Dd<V>,
    first: V,
}

impl<V: Machine> Mixture<V> {
    /// The mean is exact and normalized.
    #[inline(always)]
    pub fn new(central: Central<V>, mean: Dd<V>) -> Self {
        let usable = is_moderate(mean.hi) & is_moderate(central.point.a);
        let mean = Dd::new(provided(usable, mean.hi), mean.lo);
        Self {
            central,
            mean,
            first: V::splat(0.0),
        }
    }

    /// The same, over j = 1/2, 3/2 and so on.
    #[inline(always)]
    pub fn of_halves(&self) -> Self {
        Self {
            first: V::splat(0.5),
            ..*self
        }
    }

    /// About the index of the density's greatest term.
    #[inline(always)]
    fn density_peak(&self) -> V {
        let Central { point, c } = self.central;
        let (half, product) = (
            self.mean.hi.mul_add(-point.x.hi, point.a) * 0.5,
            self.mean.hi * c.hi,
        );
        let far = half.mul_add(half, product).sqrt() + half.abs();
        V::select(half.below(0.0), far, product / far)
    }

    /// Starts so far from the peak that even weights which fall like Poisson's leave little behind.
    #[inline(always)]
    fn recurrence(&self, peak: V, down: V::Mask, care: V) -> Recurrence<'_, V> {
        let bits = V::splat(66.0) - care.exponent();
        let reach = (peak * bits * 1.39).sqrt();
        let mut start = (peak - reach - 1.0).at_least(0.0);
        if down.any() {
            // From j = 1 on, each term is at most this times the one before.
            let Central { point, c } = self.central;
            let ratio = self.mean.hi * ((c.hi + point.x.hi) / (point.a + 1.0)).at_most(1.0);
            let steep = bits / (-ratio.exponent()).at_least(1e-9) + 2.0;
            start = V::select(
                down,
                bits.mul_add(V::splat(0.19), peak + reach).min(steep),
                start,
            );
        }
        let start = provided(
            peak.below(MAX_PEAK),
            (start + INTEGER_SHIFT) - INTEGER_SHIFT,
        ) + self.first;
        Recurrence {
            central: &self.central,
            mean: self.mean,
            first: self.first,
            start,
            down,
        }
    }

    #[inline(always)]
    fn weight(&self, j: V) -> Enclosure<V> {
        if (!j.eq(V::splat(0.0))).any() {
            return gamma::front_factor(&gamma::Point::new(j + 1.0, self.mean)).over(self.mean);
        }
        Enclosure {
            log_scale: -self.mean,
            factor: Dd::of(V::splat(1.0)),
            error: V::splat(ROUNDOFF),
        }
    }

    /// The mixture of the front factors.
    #[inline(always)]
    pub fn front(&self, care: V) -> Enclosure<V> {
        apart!(V, {
            let peak = self.density_peak();
            let recurrence = self.recurrence(peak, V::Mask::splat(false), care);
            let term = self
                .weight(recurrence.start)
                .product(self.central.front(recurrence.start));
            let (sum, error) = recurrence.sum::<false>(
                Dd::of(V::splat(1.0)),
                peak,
                provided(term.error.below(1.0), care),
            );
            term.times(sum).widened(error)
        })
    }

    /// The mixture of the lower tails where the mask holds, and of the upper elsewhere.
    #[inline(always)]
    pub fn side(&self, lower: V::Mask, care: V) -> Enclosure<V> {
        apart!(V, {
            let (mean, peak) = (self.mean.hi, self.density_peak());
            let peak = V::select(lower, mean.min(peak), mean.max(peak));
            let recurrence = self.recurrence(peak, lower, care);
            let start = recurrence.start;
            let (front, tail) = (
                self.central.front(start),
                self.central.tail(start, !lower, care),
            );
            // The sum is linear in these two, so the error of neither counts twice.
            let slope = front.ratio_to(&tail);
            let slope = slope.unless(!slope.factor.hi.above(two_to(-790)));
            let term = self.weight(start).product(tail).widened(slope.error);
            let usable = term.error.below(USABLE_ERROR);
            let (sum, error) = recurrence.sum::<true>(slope.factor, peak, provided(usable, care));
            term.times(sum).widened(error).unless(!usable)
        })
    }

    /// Whether to sum the lower tail at a point this many deviations above the mean, and with what
    /// care. The upper is quicker, and serves for both unless the lower is small.
    #[inline(always)]
    pub fn direction(deviations: V, care: V) -> (V::Mask, V) {
        let lower = deviations.lt(V::splat(-1.4).only(!care.below(two_to(-11))));
        (
            lower,
            care * V::select(lower | deviations.above(0.0), V::splat(1.0), V::splat(0.25)),
        )
    }

    /// A tail from which the other follows closely too.
    #[inline(always)]
    pub fn tail(&self, care: V) -> Tail<V> {
        let (a, b, mean) = (self.central.point.a, self.central.point.b, self.mean.hi);
        let inverse = V::splat(1.0) / (a + mean);
        let ratio = self.central.z() * inverse;
        let variance = (a + mean * 2.0).mul_add(inverse * inverse, ratio / b);
        let (lower, care) = Self::direction((ratio.sqrt() - 1.0) * 2.0 / variance.sqrt(), care);
        Tail::without_slope(self.side(lower, care), !lower)
    }
}
