//! The sum of two numbers, formed in the result's own words.

use super::digits::{Digits, RADIX, with_zeros};
use super::rounding::{Fit, finish, goes_up, round};
use crate::Rounding;

/// The words that are added at a time, in a vector register.
const RUN: usize = 4;

/// x + y.
#[inline(always)]
pub(crate) fn add(x: Digits, y: Digits, rounding: Rounding, out: &mut [i32]) -> Fit {
    let (big, small) = match x.cmp_magnitude(y).is_ge() {
        true => (x, y),
        false => (y, x),
    };
    if small.is_zero() {
        round(big, rounding, out)
    } else if big.words.len().max(small.words.len()) + 2 > out.len() {
        add_long(&big, &small, rounding, out)
    } else {
        add_short(big, small, rounding, out)
    }
}

/// For terms that are longer than the result. They are first added with room for every word,
/// but all that lies below both the last word of `big` and the finest boundary rounds alike.
#[inline(never)]
fn add_long(big: &Digits, small: &Digits, rounding: Rounding, out: &mut [i32]) -> Fit {
    let far = big.words.len().max(out.len());
    let (shift, words) = match big.exponent - small.exponent {
        shift if shift < far as i64 => (shift as usize, small.words),
        _ => (far, &[1][..]),
    };
    let lesser = Digits {
        exponent: -(shift as i64),
        words,
        ..*small
    };
    with_zeros(3 + big.words.len().max(shift + words.len()), |exact| {
        let _ = add_short(
            Digits {
                exponent: 0,
                ..*big
            },
            lesser,
            rounding,
            exact,
        );
        let exponent = big.exponent + i64::from(exact[1]);
        round(
            Digits::new(big.negative, exponent, &exact[2..]),
            rounding,
            out,
        )
    })
}

/// Neither term is zero or has more words than `out` has digits, and |big| is at least |small|.
#[inline(always)]
fn add_short(big: Digits, small: Digits, rounding: Rounding, out: &mut [i32]) -> Fit {
    let places = &mut out[2..];
    let length = places.len();
    places[..big.words.len()].copy_from_slice(big.words);
    if big.words.len() < length {
        places[big.words.len()..].fill(0);
    }
    // `guard` is the two words after the last place, and `more` tells of any after those.
    let shift = (big.exponent - small.exponent).min(length as i64 + 2) as usize;
    let inside = length.saturating_sub(shift).min(small.words.len());
    let (mut guard, mut more) = (0, false);
    if inside < small.words.len() {
        let word = |place: usize| *small.words.get(place.wrapping_sub(shift)).unwrap_or(&0);
        guard = word(length) * RADIX + word(length + 1);
        more = (small.words.iter().skip(length + 2 - shift)).any(|&word| word != 0);
    }
    let (sum, term) = (
        &mut places[..length.min(shift + inside)],
        &small.words[..inside],
    );
    let mut exponent = big.exponent;
    if big.negative == small.negative {
        if accumulate::<true>(sum, term, -1) == 0 {
            more |= guard % RADIX != 0;
            guard = places[length - 1] * RADIX + guard / RADIX;
            places.copy_within(..length - 1, 1);
            (places[0], exponent) = (1, exponent + 1);
        }
    } else {
        let borrows = guard != 0 || more;
        if borrows {
            guard = RADIX * RADIX - guard - i32::from(more);
        }
        accumulate::<false>(sum, term, -i32::from(borrows));
        // More than one word cancels only if the shift is at most 1, when the guard is one word.
        if places[0] == 0 {
            let zeros = places.iter().take_while(|&&place| place == 0).count();
            if zeros == length && guard == 0 {
                return round(Digits::ZERO, rounding, out);
            }
            places.copy_within(zeros.., 0);
            places[length - zeros] = guard / RADIX;
            if zeros > 1 {
                places[length - zeros + 1..].fill(0);
            }
            (guard, exponent) = (guard % RADIX * RADIX, exponent - zeros as i64);
        }
    }
    let (odd, dropped) = (places[length - 1] & 1 == 1, (guard, RADIX * RADIX / 2));
    let up = goes_up(rounding, big.negative, odd, dropped, || more);
    finish((big.negative, exponent), up, rounding, out)
}

/// Adds `term` to `sum`, or subtracts it, with their last words in line.
///
/// A sum is taken as a difference from 9999 in each place, so that one loop serves both: `borrow`,
/// and the result, is -1 for a borrow or for no carry, and 0 for no borrow or for a carry.
#[inline(always)]
fn accumulate<const ADDS: bool>(sum: &mut [i32], term: &[i32], mut borrow: i32) -> i32 {
    let combine = |word: i32, other: i32| match ADDS {
        true => word + other - (RADIX - 1),
        false => word - other,
    };
    let (upper, lower) = sum.split_at_mut(sum.len() - term.len());
    if term.len() > RUN {
        borrow = combine_by_runs(lower, term, borrow, combine);
    } else {
        for (word, &other) in lower.iter_mut().zip(term).rev() {
            *word = wrap(combine(*word, other), &mut borrow);
        }
    }
    for word in upper.iter_mut().rev() {
        if borrow == -i32::from(ADDS) {
            break;
        }
        *word = wrap(combine(*word, 0), &mut borrow);
    }
    borrow
}

#[inline(always)]
fn wrap(difference: i32, borrow: &mut i32) -> i32 {
    let total = difference + *borrow;
    *borrow = total >> 31;
    total + (*borrow & RADIX)
}

/// As `wrap` from the last word to the first. But each word borrows at once, without waiting for
/// the next, and only if that leaves a -1 somewhere are the words taken in turn.
#[inline(always)]
fn combine_by_runs(
    words: &mut [i32],
    term: &[i32],
    borrow: i32,
    combine: impl Fn(i32, i32) -> i32,
) -> i32 {
    let settle = |word: i32, next: i32| word + (word >> 31 & RADIX) + (next >> 31);
    let run_at = |words: &[i32], start: usize| -> [i32; RUN] {
        let (a, b) = (&words[start..=start + RUN], &term[start..=start + RUN]);
        std::array::from_fn(|i| settle(combine(a[i], b[i]), combine(a[i + 1], b[i + 1])))
    };
    let last = words.len() - 1;
    let top = combine(words[0], term[0]) >> 31;
    // The last run may overlap the one before, so it is made first and stored last.
    let last_run = run_at(words, last - RUN);
    let mut signs = last_run;
    for start in (0..(last - 1) / RUN).map(|index| index * RUN) {
        let run = run_at(words, start);
        words[start..start + RUN].copy_from_slice(&run);
        signs = std::array::from_fn(|i| signs[i] | run[i]);
    }
    words[last - RUN..last].copy_from_slice(&last_run);
    words[last] = settle(combine(words[last], term[last]), borrow);
    let mut ripple = 0;
    if signs.iter().fold(words[last], |all, sign| all | sign) < 0 {
        for word in words.iter_mut().rev() {
            *word = wrap(*word, &mut ripple);
        }
    }
    top + ripple
}
