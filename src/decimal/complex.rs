//! Complex arithmetic, each part rounded once. `None` leaves the case to the general path.

use super::digits::Digits;
use super::rounding::Fit;
use super::sum::exact_dot;
use crate::Rounding;

/// A real and an imaginary part.
pub(crate) type Pair<'a> = [Digits<'a>; 2];

pub(crate) fn add(
    [a, b]: Pair,
    [c, d]: Pair,
    rounding: Rounding,
    [re, im]: [&mut [i32]; 2],
) -> Option<[Fit; 2]> {
    Some([
        super::add(a, c, rounding, re),
        super::add(b, d, rounding, im),
    ])
}

pub(crate) fn sub(z: Pair, w: Pair, rounding: Rounding, out: [&mut [i32]; 2]) -> Option<[Fit; 2]> {
    add(z, w.map(Digits::negated), rounding, out)
}

pub(crate) fn mul(
    [a, b]: Pair,
    [c, d]: Pair,
    rounding: Rounding,
    [re, im]: [&mut [i32]; 2],
) -> Option<[Fit; 2]> {
    let part = |[(a, b), (c, d)]: [(Digits, Digits); 2], out: &mut [i32]| {
        if c.is_zero() || d.is_zero() {
            super::mul(a, b, rounding, out)
        } else if a.is_zero() || b.is_zero() {
            super::mul(c, d, rounding, out)
        } else {
            super::dot(&[(a, b), (c, d)], rounding, out)
        }
    };
    Some([
        part([(a, c), (b.negated(), d)], re),
        part([(a, d), (b, c)], im),
    ])
}

pub(crate) fn div(
    [a, b]: Pair,
    [c, d]: Pair,
    rounding: Rounding,
    [re, im]: [&mut [i32]; 2],
) -> Option<[Fit; 2]> {
    if d.is_zero() {
        return (!c.is_zero()).then(|| {
            [
                super::div(a, c, rounding, re),
                super::div(b, c, rounding, im),
            ]
        });
    }
    let norm = exact_dot(&[(c, c), (d, d)])?;
    let part = |pairs: [(Digits, Digits); 2], out: &mut [i32]| {
        Some(super::div(
            exact_dot(&pairs)?.digits(),
            norm.digits(),
            rounding,
            out,
        ))
    };
    Some([
        part([(a, c), (b, d)], re)?,
        part([(b, c), (a.negated(), d)], im)?,
    ])
}
