//! Student's t near its centre, for a whole df, by a power series that needs no logarithm
//! (`docs/proofs/first-rung.md`, section 9). Each lane of a group takes a stretch of the terms.
//!
//! P(0 < T < t) is t times the density at 0 times 1 + g_1 (1 + g_2 (1 + ...)).

use crate::pairs::bound::{Bound, claimed};
use crate::pairs::lanes::{INTEGER_SHIFT, Lanes, Machine, two_to};
use crate::pairs::scaled::Scaled;
use crate::pairs::tables::STUDENT_PEAKS;
use crate::pairs::{Dd, ROUNDOFF, UNIT};

#[inline(always)]
pub(crate) fn applies<V: Lanes>(df: V, t: V) -> V::Mask {
    let whole = ((df + INTEGER_SHIFT) - INTEGER_SHIFT).eq(df);
    let tabulated = whole & df.above(0.0) & df.below(STUDENT_PEAKS.len() as f64);
    tabulated & t.abs().above(two_to(-30)) & (t * t * (df + 16.0)).lt(df * 3.0)
}

/// P(T <= t), where [`applies`] holds.
#[inline(always)]
pub(crate) fn lower_tail<V: Machine>(df: V, t: V) -> Scaled<V> {
    let square = Dd::product(t, t);
    let (wide_df, wide_square) = (
        df.repeated(),
        Dd::new(square.hi.repeated(), square.lo.repeated()),
    );
    let (head, eighth) = in_pairs::<V>(wide_df, wide_square);
    let (rest, left_out) = in_doubles::<V>(wide_df, wide_square.hi);
    let sum = Dd::ordered_sum(head.hi, eighth.mul_add(rest, head.lo));

    let [hi, lo] = (df + INTEGER_SHIFT).look_up(&STUDENT_PEAKS);
    let scale = Dd::new(hi, lo) * t;
    let of_sum = (left_out.abs() + 12.0 * UNIT) * eighth.abs();
    let error = claimed(Bound::StudentSeries, scale.hi.abs() * of_sum) + ROUNDOFF;
    Scaled::plain(Dd::constant([0.5, 0.0]).plus_smaller(scale * sum), error)
}

/// g_j over t^2, as a numerator and a denominator that are exact.
#[inline(always)]
fn ratio<V: Lanes>(df: V, j: V) -> [V; 2] {
    let odd = j + j - 1.0;
    [(df + odd) * odd, (j * (odd + 2.0) * -2.0) * df]
}

/// The sum of terms 0 to 7, and term 8.
#[inline(always)]
fn in_pairs<V: Machine>(df: V::Group<4>, square: Dd<V::Group<4>>) -> (Dd<V>, V) {
    let j = V::places() * 2.0 + 1.0;
    let ([first, below_first], [second, below_second]) = (ratio(df, j), ratio(df, j + 1.0));
    let first = Dd::of(below_first).reciprocal() * (square * first);
    let second = Dd::of(below_second).reciprocal() * (square * second);
    let (sum, next) = (Dd::constant([1.0, 0.0]).plus_smaller(first), first * second);

    let later_sum = Dd::new(neighbours::<V>(sum.hi), neighbours::<V>(sum.lo));
    let later_next = Dd::new(neighbours::<V>(next.hi), neighbours::<V>(next.lo));
    let [sum, _, later_sum, _] = Dd::<V>::split::<4>(sum.plus_smaller(next * later_sum));
    let [next, _, later_next, _] = Dd::<V>::split::<4>(next * later_next);
    (
        sum.plus_smaller(next * later_sum),
        (next * later_next).nearest(),
    )
}

/// The sum of terms 8 to 23, and term 24, both over term 8.
#[inline(always)]
fn in_doubles<V: Machine>(df: V::Group<4>, square: V::Group<4>) -> (V, V) {
    let j = V::places() * 4.0 + 9.0;
    let [mut sum, mut next] = [0.0, 1.0].map(V::Group::<4>::splat);
    for offset in 0..4 {
        let [numerator, denominator] = ratio(df, j + f64::from(offset));
        (sum, next) = (sum + next, next * (square * numerator / denominator));
    }
    let [sum, _, later_sum, _] = V::split::<4>(next.mul_add(neighbours::<V>(sum), sum));
    let [next, _, later_next, _] = V::split::<4>(next * neighbours::<V>(next));
    (next.mul_add(later_sum, sum), next * later_next)
}

/// The second and fourth members, in the places of the first and third.
#[inline(always)]
fn neighbours<V: Machine>(group: V::Group<4>) -> V::Group<4> {
    V::shuffled([group, group], [1, 1, 3, 3])
}
