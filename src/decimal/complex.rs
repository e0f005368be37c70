//! Complex arithmetic, each part rounded once. `None` leaves the case to the general path.

use super::digits::{Digits, with_zeros};
use super::limbs::{BASE, limbs_for, multiply, pack, unpack};
use super::rounding::{Fit, round};
use crate::Rounding;

/// A real and an imaginary part.
pub(crate) type Pair<'a> = [Digits<'a>; 2];
/// The MP arrays for the parts of a result.
pub(super) type Out<'a> = [&'a mut [i32]; 2];

/// Products that lie more words apart than this are not added exactly.
const WIDEST_GAP: i64 = 300;

pub(crate) fn add(
    [[a, b], [c, d]]: [Pair; 2],
    rounding: Rounding,
    [re, im]: Out,
) -> Option<[Fit; 2]> {
    Some([
        super::add(a, c, rounding, re),
        super::add(b, d, rounding, im),
    ])
}

pub(crate) fn sub([z, w]: [Pair; 2], rounding: Rounding, out: Out) -> Option<[Fit; 2]> {
    add([z, w.map(Digits::negated)], rounding, out)
}

pub(crate) fn mul(
    [[a, b], [c, d]]: [Pair; 2],
    rounding: Rounding,
    [re, im]: Out,
) -> Option<[Fit; 2]> {
    if d.is_zero() {
        return Some([
            super::mul(a, c, rounding, re),
            super::mul(b, c, rounding, im),
        ]);
    }
    let part = |pairs: [(Digits, Digits); 2], out: &mut [i32]| {
        with_dot(pairs, |sum| Some(round(sum, rounding, out)))
            .unwrap_or_else(|| super::dot(&pairs, rounding, out))
    };
    Some([
        part([(a, c), (b.negated(), d)], re),
        part([(a, d), (b, c)], im),
    ])
}

pub(crate) fn div(
    [[a, b], [c, d]]: [Pair; 2],
    rounding: Rounding,
    [re, im]: Out,
) -> Option<[Fit; 2]> {
    if d.is_zero() {
        return (!c.is_zero()).then(|| {
            [
                super::div(a, c, rounding, re),
                super::div(b, c, rounding, im),
            ]
        });
    }
    with_dot([(c, c), (d, d)], |norm| {
        let part = |pairs: [(Digits, Digits); 2], out: &mut [i32]| {
            with_dot(pairs, |sum| Some(super::div(sum, norm, rounding, out)))
        };
        Some([
            part([(a, c), (b, d)], re)?,
            part([(b, c), (a.negated(), d)], im)?,
        ])
    })
}

pub(super) fn square([a, b]: Pair, rounding: Rounding, [re, im]: Out) -> Option<[Fit; 2]> {
    let first = with_dot([(a, a), (b.negated(), b)], |sum| {
        Some(round(sum, rounding, re))
    })?;
    with_zeros(b.words.len() + 3, |room| {
        let twice =
            (super::add(b, b, rounding, room) == Fit::Within).then(|| Digits::read(room))??;
        Some([first, super::mul(a, twice, rounding, im)])
    })
}

/// Hands `work` the exact sum of two products, unless they lie far apart. Short ones need no heap.
#[inline(always)]
pub(super) fn with_dot<R>(
    pairs: [(Digits, Digits); 2],
    work: impl FnOnce(Digits) -> Option<R>,
) -> Option<R> {
    let exponent = |(x, y): (Digits, Digits)| {
        (!x.is_zero() && !y.is_zero()).then_some(x.exponent + y.exponent)
    };
    let mut pairs = pairs.map(|(x, y)| (x.trimmed(), y.trimmed()));
    if exponent(pairs[0]) < exponent(pairs[1]) {
        pairs.swap(0, 1);
    }
    let Some(top) = exponent(pairs[0]) else {
        return work(Digits::ZERO);
    };
    let gap = exponent(pairs[1]).map(|lower| top - lower);
    if gap > Some(WIDEST_GAP) {
        return None;
    }
    let limbs =
        |(x, y): (Digits, Digits), gap| limbs_for(gap + x.words.len()) + limbs_for(y.words.len());
    let lower_limbs = gap.map_or(0, |gap| limbs(pairs[1], gap as usize));
    // The first limb is for the carry.
    let length = 1 + limbs(pairs[0], 0).max(lower_limbs);
    with_zeros(3 * length, |room| {
        let (upper, room) = room.split_at_mut(length);
        let (lower, room) = room.split_at_mut(length);
        let mut negative = product(pairs[0], 0, &mut upper[1..], room);
        let is_difference = gap
            .is_some_and(|gap| negative != product(pairs[1], gap as usize, &mut lower[1..], room));
        let (mut sum, mut term) = (upper, lower);
        if is_difference && sum < term {
            (sum, term, negative) = (term, sum, !negative);
        }
        accumulate(sum, term, is_difference);
        with_zeros(4 * length, |words| {
            unpack(sum, words);
            work(Digits::new(negative, top + 4, words))
        })
    })
}

/// Writes |x y| to the start of `out`, after `gap` zero words. Returns whether it is negative.
fn product((x, y): (Digits, Digits), gap: usize, out: &mut [u64], room: &mut [u64]) -> bool {
    let (b, room) = pack(y.words, room);
    let (whole, rest) = (gap / 4, gap % 4);
    let (a, _) = match rest {
        0 => pack(x.words, room),
        _ => with_zeros(rest + x.words.len(), |words| {
            words[rest..].copy_from_slice(x.words);
            pack(words, room)
        }),
    };
    multiply(&mut out[whole..][..a.len() + b.len()], a, b);
    x.negative != y.negative
}

/// `sum += term`, or `sum -= term`. The result fits, and is not negative.
fn accumulate(sum: &mut [u64], term: &[u64], subtract: bool) {
    // To subtract is to add the complement and 1, and to drop the last carry.
    let mut carry = u64::from(subtract);
    for (limb, &other) in sum.iter_mut().zip(term).rev() {
        let total = *limb + if subtract { BASE - 1 - other } else { other } + carry;
        carry = u64::from(total >= BASE);
        *limb = total - carry * BASE;
    }
}
