//! The steps of the word fraction and its transfers, each in one exact pass over the limbs.
//!
//! `C` limbs hold the coefficients `f`, `g` and `(s + k - 1) x`, and `A` limbs hold `a` and `k`.

use std::array::from_fn;
use std::mem::replace;

use super::plan::Plan;
use super::words::{Coefficients, nearly};
use crate::arith::limbs::{add_carry, mul_add, shifted, trimmed};
use crate::arith::split_f64;

/// A product with a factor of `N` limbs, which comes out limb by limb.
struct Product<const N: usize> {
    factor: [u64; N],
    carry: [u64; N],
}

impl<const N: usize> Product<N> {
    /// By the high `N` limbs of `factor`.
    #[inline(always)]
    fn by(factor: u128) -> Self {
        Self {
            factor: from_fn(|i| (factor >> (64 * (i + 2 - N))) as u64),
            carry: [0; N],
        }
    }

    /// The next limb of `factor * n + addend`, from the next limbs of those two.
    #[inline(always)]
    fn next(&mut self, limb: u64, addend: u64) -> u64 {
        let (low, mut high) = mul_add(self.factor[0], limb, self.carry[0], addend);
        for i in 1..N {
            (self.carry[i - 1], high) = mul_add(self.factor[i], limb, self.carry[i], high);
        }
        self.carry[N - 1] = high;
        low
    }
}

/// One step, on the top `n` limbs of `u` and the top `n + C` of `w`. It fills them, and they are
/// `C + A` limbs longer.
#[inline(always)]
fn step<const C: usize, const A: usize>(
    [f, g, last, a, k]: [u128; 5],
    [u, w]: [&mut [u64]; 2],
    n: usize,
) {
    let (mut t, mut v) = (Product::<C>::by(f), Product::<C>::by(g));
    let (mut kv, mut new_u) = (Product::<A>::by(k), Product::<A>::by(a));
    let mut new_w = Product::<C>::by(last);
    let mut combine = |t, v| {
        let kv = kv.next(v, 0);
        (new_u.next(t, kv), new_w.next(kv, 0))
    };
    for i in 0..n {
        let (old_u, old_w) = (u[i + C + A], w[i + C + A]);
        (u[i], w[i]) = combine(t.next(old_u, old_w), v.next(old_u, old_w));
    }
    for i in 0..C {
        let old_w = w[n + i + C + A];
        (u[n + i], w[n + i]) = combine(t.next(0, old_w), v.next(0, old_w));
    }
    for i in C..C + A {
        (u[n + i], w[n + i]) = combine(0, 0);
    }
    for i in 0..C {
        w[n + C + A + i] = new_w.next(0, 0);
    }
}

/// `count` steps on `n` limbs, each with its coefficients less than the one before by `slopes`.
#[inline(always)]
fn steps<const C: usize, const A: usize>(
    coefficients: &mut [u128; 5],
    slopes: &[u128; 5],
    count: u32,
    [u, w]: [&mut [u64]; 2],
    n: usize,
) {
    let (u, w) = (&mut u[..n + C + A], &mut w[..n + 2 * C + A]);
    for _ in 0..count {
        // As a branch, this lets a step begin before the last has found its top limb.
        while u[n + C + A - 1] == 0 {
            for limbs in [&mut *u, &mut *w] {
                limbs.iter_mut().fold(0, |low, limb| replace(limb, low));
            }
        }
        step::<C, A>(*coefficients, [u, w], n);
        for (coefficient, slope) in coefficients.iter_mut().zip(slopes) {
            *coefficient = coefficient.wrapping_sub(*slope);
        }
    }
}

/// The limbs that `U` and `W` each need, if the longest cut keeps `most`.
pub(super) const fn room<const C: usize, const A: usize>(most: usize) -> usize {
    most + 2 * C + A + 1
}

/// `U` and `W` at level 0, from where `plan` starts. Both come zeroed, with [`room`].
///
/// Every result ends at the same place, so a step that takes more limbs finds them below.
#[inline(never)]
pub(super) fn descend<const C: usize, const A: usize>(
    at: &Coefficients,
    plan: &Plan,
    u: &mut [u64],
    w: &mut [u64],
) -> Option<()> {
    let runs = &plan.runs[..];
    let (top, mut level) = (runs.len() + C + A, *runs.last()?);
    let mut coefficients = at.of_step(level)?;
    let slopes = [at.one + at.y, 2 * at.y, at.x, at.unit, at.unit];
    let (start, twos) = split_f64(plan.start * nearly(at.one));
    u[top] = 1 << 63;
    shifted(&mut w[top..=top + C], &[start], twos + 64 * C as i64 - 65);
    for run in (0..runs.len()).rev() {
        let (u, w) = (&mut u[run..], &mut w[run..]);
        let lowest = if run > 0 { runs[run - 1] } else { 0 };
        // The usual coefficients get unrolled code for the fewest limbs.
        match runs.len() + 1 - run {
            2 if C > A => steps::<C, A>(&mut coefficients, &slopes, level - lowest, [u, w], 2),
            3 if C > A => steps::<C, A>(&mut coefficients, &slopes, level - lowest, [u, w], 3),
            4 if C > A => steps::<C, A>(&mut coefficients, &slopes, level - lowest, [u, w], 4),
            5 if C > A => steps::<C, A>(&mut coefficients, &slopes, level - lowest, [u, w], 5),
            n => steps::<C, A>(&mut coefficients, &slopes, level - lowest, [u, w], n),
        }
        level = lowest;
    }
    Some(())
}

/// `w += lambda u`. Returns whether the sum is not negative.
pub(super) fn add_lambda<const C: usize>(at: &Coefficients, u: &[u64], w: &mut [u64]) -> bool {
    // A difference adds the complement, and then carries out unless it is negative.
    let negative = at.py < at.qx;
    let (mut product, mut carry) = (Product::<C>::by(at.py.abs_diff(at.qx)), negative);
    let flip = u64::from(negative).wrapping_neg();
    for (w, &u) in w.iter_mut().zip(u) {
        (*w, carry) = add_carry(*w, product.next(u, 0) ^ flip, carry);
    }
    carry == negative
}

/// Takes `above / below` through `count` transfers, before each of which the shorter is cut to
/// `keep` limbs. `None` if the other is then too long.
pub(super) fn transfer<const C: usize>(
    at: &Coefficients,
    count: u32,
    keep: usize,
    above: &mut [u64],
    below: &mut [u64],
) -> Option<()> {
    let (mut qx, mut py) = (at.qx, at.py);
    for _ in 0..count {
        let lengths = [trimmed(above).len(), trimmed(below).len()];
        let from = lengths[0].min(lengths[1]).saturating_sub(keep);
        if lengths[0].max(lengths[1]) - from + C >= above.len() {
            return None;
        }
        py -= at.y;
        let (mut rising, mut falling) = (Product::<C>::by(qx), Product::<C>::by(py));
        for i in 0..above.len() {
            let limb = |limbs: &[u64]| limbs.get(from + i).copied().unwrap_or(0);
            let (old_above, old_below) = (limb(above), limb(below));
            above[i] = rising.next(old_above, old_below);
            below[i] = falling.next(old_below, 0);
        }
        qx += at.x;
    }
    Some(())
}
