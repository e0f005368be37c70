//! The steps of one element, four at a time in the lanes of a group.
//!
//! The head after the first step is multiplied out in pairs, and the later steps in doubles.

use super::steps::{
    Coefficients, Head, MAX_HEAD_STEPS, MAX_LATER_STEPS, Matrix, Outcome, row_times,
};
use crate::pairs::lanes::{Lanes, Machine, Mask, two_to};
use crate::pairs::{Dd, UNIT};

/// How many neighbouring later steps one lane multiplies, and so how many make a run.
const STEPS_IN_A_LANE: u32 = 3;
const RUN: u32 = 4 * STEPS_IN_A_LANE;

type Four<V> = <V as Machine>::Group<4>;

#[inline(always)]
pub(super) fn multiply<V: Machine>(of: &Coefficients<V>, tolerances: [V; 2]) -> Outcome<V> {
    let wide = repeated(of);
    let one = V::splat(1.0);
    let ([row, _], determinant) = of.step(one);
    let mut head = Head {
        steps: 1,
        row,
        determinant: determinant.abs(),
    };
    let mut product = None;
    if head.wider_than(tolerances[0]) {
        product = Some(lengthen(&mut head, &wide, tolerances[0]));
    }
    let [ratio, error] = sequel(&wide, &head, tolerances[1]);
    let [in_t, in_v] = of.in_t_and_v(one);
    let t_and_v = match product {
        None => [in_t + ratio, in_v + ratio],
        Some(product) => {
            let [left, right] = [product.picked([0, 0, 2, 2]), product.picked([1, 1, 3, 3])];
            let [u, _, w, _] = Dd::<V>::split::<4>(right.0.mul_add(ratio.repeated(), left.0));
            [u.mul_add_long(in_t, w), u.mul_add_long(in_v, w)]
        }
    };
    Outcome {
        t_and_v,
        head_steps: head.steps,
        error,
    }
}

/// Adds steps to a head of one until it is within the tolerance. Returns their product.
#[inline(always)]
fn lengthen<V: Machine>(head: &mut Head<V>, of: &Coefficients<Four<V>>, tolerance: V) -> Pairs<V> {
    let first_row = head.row;
    let mut k = V::places() + 2.0;
    let (mut product, mut determinant) = four_steps::<V>(of, k);
    loop {
        *head = Head {
            steps: head.steps + 4,
            row: row_times(first_row, &unpacked::<V>(product.0.hi)),
            determinant: head.determinant * determinant.abs(),
        };
        if !head.wider_than(tolerance) || head.steps + 4 > MAX_HEAD_STEPS {
            return product;
        }
        k = k + 4.0;
        let next;
        (next, determinant) = four_steps::<V>(of, k);
        product = times(product, next);
    }
}

/// Roughly W_0/U_0, from so many steps.
#[inline(always)]
pub(super) fn estimate<V: Machine>(of: &Coefficients<V>, steps: u32) -> V {
    let k = V::places() * f64::from(steps / 4) + 1.0;
    let [[u, _], [w, _]] = unpacked::<V>(run::<V>(&repeated(of), k, steps / 4).0);
    w / u
}

#[inline(always)]
fn repeated<V: Machine>(of: &Coefficients<V>) -> Coefficients<Four<V>> {
    of.map(
        #[inline(always)]
        |value| value.repeated(),
    )
}

/// The product of the steps `k` in pairs, and its determinant.
#[inline(always)]
fn four_steps<V: Machine>(of: &Coefficients<Four<V>>, k: Four<V>) -> (Pairs<V>, V) {
    let (before, scaled_k) = (k - 1.0, k * of.a_unit);
    let [in_t, in_v] = of.in_t_and_v(k);
    let in_u = Dd::sum(of.a, before * of.a_unit);
    let kw = of.x.mul_add(before, of.c) * scaled_k;
    let matrices = [
        [
            Pairs(in_u.mul_add_long(in_t, in_v * scaled_k)),
            Pairs(Dd::sum(of.a, (before + k) * of.a_unit)),
        ],
        [Pairs(kw * in_v), Pairs(kw)],
    ];
    let determinants = (kw.hi * in_u.hi) * ((k - of.b) * of.x.hi);
    let [first, _, second, _] =
        V::split::<4>(determinants * Doubles::<V>(determinants).picked([1, 0, 3, 2]).0);
    (across_lanes(matrices), first * second)
}

/// W/U at the end of the head, and the error that it leaves in W_0/U_0.
#[inline(always)]
fn sequel<V: Machine>(of: &Coefficients<Four<V>>, head: &Head<V>, tolerance: V) -> [V; 2] {
    let head_width = head.width();
    if !head.wider_than(tolerance) {
        return [V::splat(0.0), head_width];
    }
    let mut k = V::places() * f64::from(STEPS_IN_A_LANE) + f64::from(head.steps + 1);
    let mut product = run::<V>(of, k, STEPS_IN_A_LANE);
    let mut rounding = head_width * f64::from(6 * RUN + 2);
    let mut count = RUN;
    loop {
        let matrix @ [[u0, u1], [w0, w1]] = unpacked::<V>(product.0);
        let [left, right] = row_times(head.row, &matrix);
        let (size, spread) = (
            left * right,
            head.determinant * w0.mul_add(u1, -(w1 * u0)).abs(),
        );
        let width = spread / size;
        if !(size * tolerance).lt(spread).any() || count >= MAX_LATER_STEPS {
            let error = rounding.mul_add(V::splat(UNIT), width);
            return [
                w0 / u0,
                V::select(size.below(two_to(1000)), error, V::splat(f64::INFINITY)),
            ];
        }
        (k, count) = (k + f64::from(RUN), count + RUN);
        let scaled = Doubles(product.0 * u0.inverse_binade().repeated());
        product = times(scaled, run::<V>(of, k, STEPS_IN_A_LANE));
        rounding = width.mul_add(V::splat(f64::from(6 * RUN)), rounding + head_width * 2.0);
    }
}

/// The product of a run in doubles. Each lane's `share` of steps starts at its `k`.
#[inline(always)]
fn run<V: Machine>(of: &Coefficients<Four<V>>, k: Four<V>, share: u32) -> Doubles<V> {
    let (mut product, _) = of.step(k);
    for offset in 1..share {
        let (next, _) = of.step(k + f64::from(offset));
        product = [row_times(product[0], &next), row_times(product[1], &next)];
    }
    let [[a, b], [c, d]] = product;
    across_lanes([[Doubles(a), Doubles(b)], [Doubles(c), Doubles(d)]])
}

/// A matrix whose entries fill a group, row after row.
#[inline(always)]
fn unpacked<V: Machine>(group: Four<V>) -> Matrix<V> {
    let [a, b, c, d] = V::split::<4>(group);
    [[a, b], [c, d]]
}

/// The product of four matrices, one to a lane, as a matrix that fills a group.
#[inline(always)]
fn across_lanes<T: Entries>([top, bottom]: Matrix<T>) -> T {
    // Each of these is one row of the first two matrices' product, then that of the last two's.
    let right = [
        top[0].mixed(top[1], [1, 5, 3, 7]),
        bottom[0].mixed(bottom[1], [1, 5, 3, 7]),
    ];
    let even = [0, 0, 2, 2];
    let top = T::dot([top[0].picked(even), top[1].picked(even)], right);
    let bottom = T::dot([bottom[0].picked(even), bottom[1].picked(even)], right);
    let first = top.mixed(bottom, [0, 1, 4, 5]);
    T::dot(
        [first.picked(even), first.picked([1, 1, 3, 3])],
        [top.picked([2, 3, 2, 3]), bottom.picked([2, 3, 2, 3])],
    )
}

/// The product of two matrices that each fill a group.
#[inline(always)]
fn times<T: Entries>(left: T, right: T) -> T {
    T::dot(
        [left.picked([0, 0, 2, 2]), left.picked([1, 1, 3, 3])],
        [right.picked([0, 1, 0, 1]), right.picked([2, 3, 2, 3])],
    )
}

/// Four entries of matrices.
trait Entries: Copy {
    /// The entries at these places, where those of `other` count from 4.
    fn mixed(self, other: Self, places: [usize; 4]) -> Self;
    fn dot(left: [Self; 2], right: [Self; 2]) -> Self;

    #[inline(always)]
    fn picked(self, places: [usize; 4]) -> Self {
        self.mixed(self, places)
    }
}

#[derive(Clone, Copy)]
struct Doubles<V: Machine>(Four<V>);

impl<V: Machine> Entries for Doubles<V> {
    #[inline(always)]
    fn mixed(self, other: Self, places: [usize; 4]) -> Self {
        Self(V::shuffled([self.0, other.0], places))
    }

    #[inline(always)]
    fn dot([a, b]: [Self; 2], [c, d]: [Self; 2]) -> Self {
        Self(a.0.mul_add(c.0, b.0 * d.0))
    }
}

#[derive(Clone, Copy)]
struct Pairs<V: Machine>(Dd<Four<V>>);

impl<V: Machine> Entries for Pairs<V> {
    #[inline(always)]
    fn mixed(self, other: Self, places: [usize; 4]) -> Self {
        Self(Dd::new(
            V::shuffled([self.0.hi, other.0.hi], places),
            V::shuffled([self.0.lo, other.0.lo], places),
        ))
    }

    #[inline(always)]
    fn dot([a, b]: [Self; 2], [c, d]: [Self; 2]) -> Self {
        Self(a.0.mul_add_long(c.0, b.0 * d.0))
    }
}
