//! Several registers that act as one set of lanes.

use super::{Lanes, Mask, arithmetic, operator};

#[derive(Clone, Copy)]
pub(crate) struct Bundle<T, const N: usize>(pub(crate) [T; N]);

/// The bundle whose member `$i` is `$member`. A loop here would multiply the compile time.
macro_rules! each {
    ($i:ident => $member:expr) => {{
        let $i = 0;
        let mut members = [$member; N];
        each!(@set members, $i => $member; 1 2 3);
        Bundle(members)
    }};
    (@set $members:ident, $i:ident => $member:expr; $($index:literal)*) => {$(
        if const { $index < N } {
            let $i = const { $index % N };
            $members[$i] = $member;
        }
    )*};
}

operator!([M: Mask, const N: usize] Bundle<M, N>, BitAnd, bitand, |a, b| each!(i => a.0[i] & b.0[i]));
operator!([M: Mask, const N: usize] Bundle<M, N>, BitOr, bitor, |a, b| each!(i => a.0[i] | b.0[i]));
operator!([M: Mask, const N: usize] Bundle<M, N>, BitXor, bitxor, |a, b| each!(i => a.0[i] ^ b.0[i]));
operator!([M: Mask, const N: usize] Bundle<M, N>, Not, not, |a| each!(i => !a.0[i]));

impl<M: Mask, const N: usize> Mask for Bundle<M, N> {
    #[inline(always)]
    fn splat(value: bool) -> Self {
        Self([M::splat(value); N])
    }

    #[inline(always)]
    fn any(self) -> bool {
        let mut union = self.0[0];
        for member in self.0 {
            union = union | member;
        }
        union.any()
    }
}

arithmetic!([V: Lanes, const N: usize] Bundle<V, N>, |a, b|
    each!(i => a.0[i] + b.0[i]),
    each!(i => a.0[i] - b.0[i]),
    each!(i => a.0[i] * b.0[i]),
    each!(i => a.0[i] / b.0[i])
);
operator!([V: Lanes, const N: usize] Bundle<V, N>, Neg, neg, |a| each!(i => -a.0[i]));

/// Methods that pass their arguments on, member by member.
macro_rules! memberwise {
    ($($method:ident($($lanes:ident),*; $($bits:ident)?) -> $output:ty;)*) => {$(
        #[inline(always)]
        fn $method(self $(, $lanes: Self)* $(, $bits: u64)?) -> $output {
            each!(i => self.0[i].$method($($lanes.0[i]),* $($bits)?))
        }
    )*};
}

impl<V: Lanes, const N: usize> Lanes for Bundle<V, N> {
    type Mask = Bundle<V::Mask, N>;

    memberwise! {
        mul_add(factor, addend;) -> Self;
        sqrt(;) -> Self;
        abs(;) -> Self;
        min(other;) -> Self;
        max(other;) -> Self;
        lt(other;) -> Self::Mask;
        eq(other;) -> Self::Mask;
        and_bits(; bits) -> Self;
        xor_bits(; bits) -> Self;
        shift_up(;) -> Self;
        shift_down(;) -> Self;
    }

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self([V::splat(value); N])
    }

    #[inline(always)]
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self {
        each!(i => V::select(mask.0[i], yes.0[i], no.0[i]))
    }

    #[inline(always)]
    fn look_up<const ROWS: usize>(self, table: &[[f64; 2]; ROWS]) -> [Self; 2] {
        let rows = each!(i => self.0[i].look_up(table)).0;
        [each!(i => rows[i][0]), each!(i => rows[i][1])]
    }
}

/// The items of a `Machine` whose groups are bundles of itself.
macro_rules! grouped_in_bundles {
    () => {
        type Group<const N: usize> = Bundle<Self, N>;

        #[inline(always)]
        fn join<const N: usize>(members: [Self; N]) -> Bundle<Self, N> {
            Bundle(members)
        }

        #[inline(always)]
        fn split<const N: usize>(group: Bundle<Self, N>) -> [Self; N] {
            group.0
        }
    };
}

pub(crate) use grouped_in_bundles;
