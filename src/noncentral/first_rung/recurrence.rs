//! The sum of a mixture's terms from one end, each from the one before. The large terms are summed
//! in pairs, and the rest in doubles.

use super::Central;
use super::steps::Steps;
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

impl<V: Machine> Recurrence<'_, V> {
    /// The whole sum over its term at the start, and its relative error. For a tail, `slope` is f/u there.
    #[inline(always)]
    pub fn sum<const TAIL: bool>(&self, slope: Dd<V>, peak: V, care: V) -> (Dd<V>, V) {
        if const { V::LANES == 1 } {
            self.sum_in_strides::<TAIL, 4>(slope, peak, care)
        } else {
            self.sum_in_strides::<TAIL, 1>(slope, peak, care)
        }
    }

    /// Takes `N` steps at a time. For a density, u is f.
    #[inline(always)]
    fn sum_in_strides<const TAIL: bool, const N: usize>(
        &self,
        slope: Dd<V>,
        peak: V,
        care: V,
    ) -> (Dd<V>, V) {
        apart!(V, {
            let single = Steps {
                a: self.central.point.a,
                c: self.central.c,
                x: self.central.point.x,
                mean: self.mean,
                inverse_mean: self.mean.reciprocal().tidy(),
                first: self.first,
                direction: V::splat(1.0).negated_where(self.down),
            };
            let (several, stride) = (single.repeated::<N>(), V::join([V::splat(N as f64); N]));
            let mut indices = [self.start; N];
            for (count, index) in indices.iter_mut().enumerate().skip(1) {
                *index = single.after(self.start, V::splat(count as f64));
            }
            let mut j = V::join(indices);

            let one = Dd::of(V::splat(1.0));
            let (mut u, mut f) = (one, slope);
            let (mut head, mut before, mut steps) = (one, V::splat(0.0), 0);
            let head_tolerance = care * HEAD_TOLERANCE / (peak + 1.0);
            while (head.hi * head_tolerance).lt(u.hi).any() && steps < MAX_STEPS {
                let [ratio, share, growth] = several.in_pairs(j);
                let [ratio, share, growth] = [
                    Dd::<V>::split::<N>(ratio),
                    Dd::split(share),
                    Dd::split(growth),
                ];
                for k in 0..N {
                    let (next, part) = (f * growth[k], f * share[k]);
                    (before, f) = (u.hi, next);
                    u = if TAIL {
                        u.mul_add_long(ratio[k], part)
                    } else {
                        f
                    };
                    head = head + u;
                }
                (j, steps) = (several.after(j, stride), steps + N as u32);
                if steps % 16 == 0 {
                    (u, f, head) = (u.tidy(), f.tidy(), head.tidy());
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
            let (mut u, mut f) = (u.nearest(), f.nearest());
            let [mut rest, mut weighted, mut count] = [V::splat(0.0); 3];
            while ((head.hi + rest) * tolerance * (before - u))
                .lt(u * u)
                .any()
                && steps < MAX_STEPS
            {
                let [ratio, share, growth] = several.in_doubles(j);
                let [ratio, share, growth] =
                    [V::split::<N>(ratio), V::split(share), V::split(growth)];
                for k in 0..N {
                    let (next, part) = (f * growth[k], f * share[k]);
                    (before, f) = (u, next);
                    u = if TAIL { u.mul_add(ratio[k], part) } else { f };
                    count = count + 1.0;
                    (rest, weighted) = (rest + u, u.mul_add(count, weighted));
                }
                (j, steps) = (several.after(j, stride), steps + N as u32);
            }
            let rounding = rest.mul_add(count + 2.0, weighted * 11.0) * UNIT;
            let ahead = (beyond(u, before) * slack).only(!u.eq(V::splat(0.0)));
            let (skipped, mut behind) = (self.down | self.first.lt(self.start), V::splat(0.0));
            if skipped.any() {
                let [ratio, share, growth] = single.in_doubles(self.start);
                let second = if TAIL {
                    slope.nearest().mul_add(share, ratio)
                } else {
                    growth
                };
                behind = (beyond(one.hi, second) * (4.0 / 3.0)).only(skipped);
            }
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
