//! The one rounding, into an MP array.

use super::digits::{Digits, RADIX, with_zeros};
use super::limbs::unpack;
use crate::Rounding;
use crate::format::rounds_outward;

/// Whether a result's exponent suits an MP array.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub(crate) enum Fit {
    Within,
    /// The array holds zero, or the least number if the rounding is away from zero.
    Underflow,
    /// The array holds no result.
    Overflow,
}

/// Whether a magnitude goes up, given the first place that is dropped, half that place's radix,
/// and whether anything but zeros follows it.
#[inline(always)]
pub(super) fn goes_up(
    rounding: Rounding,
    negative: bool,
    odd: bool,
    (dropped, half): (i32, i32),
    more: impl FnOnce() -> bool,
) -> bool {
    match rounding {
        Rounding::Nearest if dropped == half => odd || more(),
        Rounding::Nearest => dropped > half,
        _ => rounds_outward(rounding, negative) && (dropped != 0 || more()),
    }
}

/// Fills the MP array `out` with x.
pub(crate) fn round(x: Digits, rounding: Rounding, out: &mut [i32]) -> Fit {
    round_cut(x, false, rounding, out)
}

/// If `inexact`, x is the true value cut short, and has more words than `out` has digits.
#[inline(always)]
fn round_cut(x: Digits, inexact: bool, rounding: Rounding, out: &mut [i32]) -> Fit {
    if x.is_zero() {
        out.fill(0);
        return Fit::Within;
    }
    let (places, mut up) = (&mut out[2..], false);
    if let Some((kept, [dropped, rest @ ..])) = x.words.split_at_checked(places.len()) {
        places.copy_from_slice(kept);
        let (odd, dropped) = (kept[kept.len() - 1] & 1 == 1, (*dropped, RADIX / 2));
        let more = || inexact || rest.iter().any(|&word| word != 0);
        up = goes_up(rounding, x.negative, odd, dropped, more);
    } else {
        debug_assert!(!inexact);
        let (filled, rest) = places.split_at_mut(x.words.len());
        filled.copy_from_slice(x.words);
        rest.fill(0);
    }
    finish((x.negative, x.exponent), up, rounding, out)
}

/// Given the digits in `out`, adds one to the last if `up`, and writes the sign and the exponent.
#[inline(always)]
pub(super) fn finish(
    (negative, mut exponent): (bool, i64),
    up: bool,
    rounding: Rounding,
    out: &mut [i32],
) -> Fit {
    let (head, places) = out.split_at_mut(2);
    let last = places.len() - 1;
    places[last] += i32::from(up);
    if places[last] == RADIX {
        exponent += i64::from(carry_from_last(places));
    }
    head[0] = if negative { -1 } else { 1 };
    head[1] = exponent as i32;
    match exponent.abs() <= i32::MAX.into() {
        true => Fit::Within,
        false => out_of_range(exponent, rounds_outward(rounding, negative), out),
    }
}

/// Returns whether the carry ran off the top, which leaves 1 in the first place.
#[cold]
fn carry_from_last(places: &mut [i32]) -> bool {
    let stop = places.iter().rposition(|&place| place < RADIX - 1);
    places[stop.map_or(0, |stop| stop + 1)..].fill(0);
    places[stop.unwrap_or(0)] += 1;
    stop.is_none()
}

#[cold]
fn out_of_range(exponent: i64, outward: bool, out: &mut [i32]) -> Fit {
    if exponent > 0 {
        return Fit::Overflow;
    }
    let least = [out[0], -i32::MAX, 1];
    out.fill(0);
    if outward {
        out[..3].copy_from_slice(&least);
    }
    Fit::Underflow
}

/// `round_cut` for `±0.limbs * 10000^exponent`.
#[inline(always)]
pub(super) fn round_limbs(
    (negative, exponent): (bool, i64),
    limbs: &[u64],
    inexact: bool,
    rounding: Rounding,
    out: &mut [i32],
) -> Fit {
    let zeros = limbs.iter().take_while(|&&limb| limb == 0).count();
    let limbs = &limbs[zeros..];
    // Three zero words may lead, and one word must follow the `out.len() - 2` that are kept.
    let (used, rest) = limbs.split_at(limbs.len().min((out.len() + 2).div_ceil(4)));
    let inexact = inexact || rest.iter().any(|&limb| limb != 0);
    with_zeros(4 * used.len(), |words| {
        unpack(used, words);
        let x = Digits::new(negative, exponent - 4 * zeros as i64, words);
        round_cut(x, inexact, rounding, out)
    })
}
