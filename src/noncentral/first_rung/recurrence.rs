//! The sum of a mixture's terms from one end, each from the one before. The large terms are summed
//! in pairs, and the rest in doubles.
//!
//! With the Poisson weight w, the terms are u = w T for a tail T, and f = w F for the front factor F.
//! A step with the ratio r of the weights is g = f r / α, u' = u r + g and f' = g β. Upward, α is
//! a + j and β is c + j x; downward they change places, and are taken at j - 1.

use super::Central;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::lanes::{Machine, Mask, apart, two_to};
use crate::pairs::{Dd, ROUNDOFF, UNIT};

/// Far more than the widest mixture of the first rung takes.
const MAX_STEPS: u32 = 1 << 18;

/// The terms, relative to the sum, that end the head and the whole.
const HEAD_TOLERANCE: f64 = two_to(-12);
const TOLERANCE: f64 = two_to(-64);

pub(super) struct Recurrence<'a, V: Machine> {
    pub central: &'a Central<V>,
    pub mean: Dd<V>,
    /// The least index, 0 or 1/2, and the one at which the sum starts.
    pub first: V,
    pub start: V,
    pub down: V::Mask,
}

/// The terms at the index j. For a density, `u` is `f`.
#[derive(Clone, Copy)]
struct Terms<T, V> {
    j: V,
    u: T,
    f: T,
}

impl<V: Machine> Recurrence<'_, V> {
    /// The next index, the lesser of the two, and the whole number in the ratio of their weights.
    #[inline(always)]
    fn indices(&self, j: V) -> [V; 3] {
        if !self.down.any() {
            return [j + 1.0, j, j + 1.0];
        }
        let below = (j - 1.0).max(self.first);
        let next = V::select(self.down, below, j + 1.0);
        [next, j.min(next), j.max(next).only(!j.eq(next))]
    }

    #[inline(always)]
    fn step_in_pairs<const TAIL: bool>(
        &self,
        at: Terms<Dd<V>, V>,
        inverse_mean: Dd<V>,
    ) -> Terms<Dd<V>, V> {
        let [j, lesser, greater] = self.indices(at.j);
        let Central { point, c } = self.central;
        let (mut alpha, mut beta) = (Dd::sum(point.a, lesser), point.x.mul_add(lesser, *c));
        let mut ratio = self.mean * Dd::of(greater).reciprocal();
        if TAIL && self.down.any() {
            ratio = Dd::select(self.down, inverse_mean * greater, ratio);
            (alpha, beta) = (
                Dd::select(self.down, beta, alpha),
                Dd::select(self.down, alpha, beta),
            );
        }
        let g = at.f * (ratio * alpha.reciprocal());
        let f = g * beta;
        Terms {
            j,
            u: if TAIL { at.u.mul_add_long(ratio, g) } else { f },
            f,
        }
    }

    #[inline(always)]
    fn step<const TAIL: bool>(&self, at: Terms<V, V>, inverse_mean: V) -> Terms<V, V> {
        let [j, lesser, greater] = self.indices(at.j);
        let Central { point, c } = self.central;
        let (mut alpha, mut beta) = (point.a + lesser, point.x.hi.mul_add(lesser, c.hi));
        if !TAIL {
            let f = at.f * (self.mean.hi * beta / (greater * alpha));
            return Terms { j, u: f, f };
        }
        let mut ratio = self.mean.hi / greater;
        if self.down.any() {
            ratio = V::select(self.down, inverse_mean * greater, ratio);
            (alpha, beta) = (
                V::select(self.down, beta, alpha),
                V::select(self.down, alpha, beta),
            );
        }
        let g = at.f * (ratio / alpha);
        Terms {
            j,
            u: at.u.mul_add(ratio, g),
            f: g * beta,
        }
    }

    /// The whole sum over its term at the start, and its relative error. For a tail, `slope` is f/u there.
    #[inline(always)]
    pub fn sum<const TAIL: bool>(&self, slope: Dd<V>, peak: V, care: V) -> (Dd<V>, V) {
        apart!(V, {
            let (one, inverse_mean) = (Dd::of(V::splat(1.0)), self.mean.reciprocal().tidy());
            let mut at = Terms {
                j: self.start,
                u: one,
                f: slope,
            };
            let (mut head, mut before, mut steps) = (one, V::splat(0.0), 0);
            let head_tolerance = care * HEAD_TOLERANCE / (peak + 1.0);
            while (head.hi * head_tolerance).lt(at.u.hi).any() && steps < MAX_STEPS {
                (before, at) = (at.u.hi, self.step_in_pairs::<TAIL>(at, inverse_mean));
                head = head + at.u;
                steps += 1;
                if steps % 16 == 0 {
                    (at.u, at.f, head) = (at.u.tidy(), at.f.tidy(), head.tidy());
                }
            }
            let of_head = f64::from(steps + 1) * ROUNDOFF;

            // A lower tail with b < 1 is log-concave only up to a factor: this one toward 0, and
            // 4/3 the other way.
            let (a, b) = (self.central.point.a, self.central.point.b);
            let slack = V::select(
                self.down & b.below(1.0),
                V::splat(1.0) / (a + b) + 1.0,
                V::splat(1.0),
            );
            let tolerance = care * TOLERANCE / slack;
            let mut at = Terms {
                j: at.j,
                u: at.u.nearest(),
                f: at.f.nearest(),
            };
            let [mut rest, mut weighted, mut count] = [V::splat(0.0); 3];
            while ((head.hi + rest) * tolerance * (before - at.u))
                .lt(at.u * at.u)
                .any()
                && steps < MAX_STEPS
            {
                (before, at) = (at.u, self.step::<TAIL>(at, inverse_mean.hi));
                count = count + 1.0;
                (rest, weighted) = (rest + at.u, at.u.mul_add(count, weighted));
                steps += 1;
            }
            let rounding = rest.mul_add(count + 2.0, weighted * 11.0) * UNIT;
            let ahead = (beyond(at.u, before) * slack).only(!at.u.eq(V::splat(0.0)));
            let second = self.step::<TAIL>(
                Terms {
                    j: self.start,
                    u: one.hi,
                    f: slope.nearest(),
                },
                inverse_mean.hi,
            );
            let behind = beyond(one.hi, second.u) * (4.0 / 3.0);
            let behind = behind.only(self.down | self.first.lt(self.start));
            let sum = (head + rest).normalized();
            (
                sum,
                claimed(Bound::Mixture, (ahead + behind + rounding) / sum.hi) + of_head,
            )
        })
    }
}

/// A bound on the sum of log-concave terms beyond the last, given the one before it.
#[inline(always)]
fn beyond<V: Machine>(last: V, before: V) -> V {
    last * (last
        / before
            .mul_add(V::splat(1.0 - two_to(-18)), -last)
            .at_least(0.0))
}
