//! The factors that lead from one term of a mixture to the next. They depend on the index alone,
//! so a single call finds those of four steps in one vector.
//!
//! With the Poisson weight w, the terms are u = w T for a tail T, and f = w F for the front factor F.
//! A step with the ratio r of the weights is u' = u r + f r / α and f' = f r β / α. Upward, α is
//! a + j and β is c + j x; downward they change places, and are taken at j - 1.

use crate::pairs::Dd;
use crate::pairs::lanes::{Lanes, Machine, Mask};

pub(super) struct Steps<V> {
    pub a: V,
    pub c: Dd<V>,
    pub x: Dd<V>,
    pub mean: Dd<V>,
    pub inverse_mean: Dd<V>,
    /// The least index, 0 or 1/2.
    pub first: V,
    /// 1 or -1.
    pub direction: V,
}

impl<V: Machine> Steps<V> {
    #[inline(always)]
    pub fn repeated<const N: usize>(&self) -> Steps<V::Group<N>> {
        Steps {
            a: V::join([self.a; N]),
            c: Dd::join([self.c; N]),
            x: Dd::join([self.x; N]),
            mean: Dd::join([self.mean; N]),
            inverse_mean: Dd::join([self.inverse_mean; N]),
            first: V::join([self.first; N]),
            direction: V::join([self.direction; N]),
        }
    }
}

impl<V: Lanes> Steps<V> {
    /// The index this many steps on.
    #[inline(always)]
    pub fn after(&self, j: V, count: V) -> V {
        self.direction.mul_add(count, j).max(self.first)
    }

    /// The lesser of this index and the next, and the number in the ratio of their weights.
    #[inline(always)]
    fn indices(&self, j: V) -> [V; 2] {
        let next = self.after(j, V::splat(1.0));
        [j.min(next), j.max(next).only(!j.eq(next))]
    }

    /// r, r / α and r β / α.
    #[inline(always)]
    pub fn in_pairs(&self, j: V) -> [Dd<V>; 3] {
        let ([lesser, greater], down) = (self.indices(j), self.direction.below(0.0));
        let (mut alpha, mut beta) = (Dd::sum(self.a, lesser), self.x.mul_add(lesser, self.c));
        let mut ratio = self.mean * Dd::of(greater).reciprocal();
        if down.any() {
            ratio = Dd::select(down, self.inverse_mean * greater, ratio);
            (alpha, beta) = (Dd::select(down, beta, alpha), Dd::select(down, alpha, beta));
        }
        let share = ratio * alpha.reciprocal();
        [ratio, share, share * beta]
    }

    /// The same in doubles.
    #[inline(always)]
    pub fn in_doubles(&self, j: V) -> [V; 3] {
        let ([lesser, greater], down) = (self.indices(j), self.direction.below(0.0));
        let (mut alpha, mut beta) = (self.a + lesser, self.x.hi.mul_add(lesser, self.c.hi));
        let mut ratio = self.mean.hi / greater;
        if down.any() {
            ratio = V::select(down, self.inverse_mean.hi * greater, ratio);
            (alpha, beta) = (V::select(down, beta, alpha), V::select(down, alpha, beta));
        }
        let share = ratio / alpha;
        [ratio, share, share * beta]
    }
}
