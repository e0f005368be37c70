//! Sums of many terms, and of products, each rounded once.

use std::cmp::Reverse;

use super::addition::add;
use super::digits::{Digits, Long, RADIX, with_zeros};
use super::product::exact_product;
use super::quotient::sqrt;
use super::rounding::{Fit, round};
use crate::Rounding;

/// The words by which a sum may be longer than its terms, of which there are under 10^20.
const HEADROOM: usize = 5;

/// The greatest exponent and the least unit of terms that are not zero.
fn span(terms: &[Digits]) -> (i64, i64) {
    let top = terms.iter().map(|term| term.exponent).max();
    let bottom = terms.iter().map(|term| term.unit()).min();
    (top.unwrap_or(0), bottom.unwrap_or(0))
}

/// The sum of terms that are not zero, with every word from the highest to the lowest.
pub(super) fn exact_sum(terms: &[Digits]) -> Long {
    let (top, bottom) = span(terms);
    let exponent = top + HEADROOM as i64;
    let mut words = vec![0; (exponent - bottom) as usize];
    let negative = with_zeros(words.len(), |columns: &mut [i64]| {
        for term in terms {
            let flip = -i32::from(term.negative);
            let columns = &mut columns[(exponent - term.exponent) as usize..];
            for (column, &word) in columns.iter_mut().zip(term.words) {
                *column += i64::from((word ^ flip) - flip);
            }
        }
        let negative = is_negative(columns);
        let (sign, mut carry) = (if negative { -1 } else { 1 }, 0);
        for (word, &column) in words.iter_mut().zip(&*columns).rev() {
            // The offset makes the sum positive, which divides faster.
            const OFFSET: i64 = 1 << 48;
            let total = (sign * column + carry + OFFSET * i64::from(RADIX)) as u64;
            *word = (total % RADIX as u64) as i32;
            carry = (total / RADIX as u64) as i64 - OFFSET;
        }
        negative
    });
    Long {
        negative,
        exponent,
        words,
    }
}

/// Each column is below 2^61, so all that follow are below 2^48 units of the one before them.
fn is_negative(columns: &[i64]) -> bool {
    let mut leading = 0;
    for &column in columns {
        leading = leading * i64::from(RADIX) + column;
        if leading.abs() >= 1 << 48 {
            break;
        }
    }
    leading < 0
}

/// Whether the exact sum is not much longer than the terms together.
fn are_close(terms: &[Digits], gap: usize) -> bool {
    let (top, bottom) = span(terms);
    let words: usize = terms.iter().map(|term| term.words.len()).sum();
    top - bottom <= (words + gap) as i64
}

/// A number on the same side as the sum of every number that has at most `reach` words.
fn stand_in<'a>(terms: impl Iterator<Item = Digits<'a>>, reach: usize) -> Long {
    let mut terms: Vec<_> = terms.collect();
    terms.retain(|term| !term.is_zero());
    let gap = reach + HEADROOM;
    if are_close(&terms, gap) {
        return exact_sum(&terms);
    }
    terms.sort_unstable_by_key(|term| Reverse(term.exponent));
    let mut rest = &terms[..];
    let clusters = std::iter::from_fn(|| {
        let mut bottom = rest.first()?.unit();
        let joins = |term: &&Digits| {
            let near = term.exponent + gap as i64 > bottom;
            bottom = bottom.min(term.unit());
            near
        };
        let cluster;
        (cluster, rest) = rest.split_at(rest.iter().take_while(joins).count());
        Some(exact_sum(cluster))
    });
    let mut sums = clusters.filter(|sum| !sum.digits().is_zero());
    let leading = sums.next().unwrap_or_default();
    let Some(next) = sums.next() else {
        return leading;
    };
    let hair = Digits {
        negative: next.negative,
        exponent: leading.digits().unit() - reach as i64,
        words: &[1],
    };
    exact_sum(&[leading.digits(), hair])
}

fn products<'a>(pairs: impl Iterator<Item = (Digits<'a>, Digits<'a>)>) -> Vec<Long> {
    pairs.map(|(x, y)| exact_product(x, y)).collect()
}

/// The sum of the terms.
pub(crate) fn sum(terms: &[Digits], rounding: Rounding, out: &mut [i32]) -> Fit {
    round(
        stand_in(terms.iter().copied(), out.len()).digits(),
        rounding,
        out,
    )
}

/// The sum of the pairs' products.
pub(crate) fn dot(pairs: &[(Digits, Digits)], rounding: Rounding, out: &mut [i32]) -> Fit {
    let products = products(pairs.iter().copied());
    if let [first, second] = &products[..] {
        return add(first.digits(), second.digits(), rounding, out);
    }
    let total = stand_in(products.iter().map(Long::digits), out.len());
    round(total.digits(), rounding, out)
}

/// The square root of the sum of the squares.
pub(crate) fn norm(terms: &[Digits], rounding: Rounding, out: &mut [i32]) -> Fit {
    let squares = products(terms.iter().map(|&x| (x, x)));
    let total = stand_in(squares.iter().map(Long::digits), 2 * out.len());
    sqrt(total.digits(), rounding, out)
}
