//! What a product will cost, in multiplications of words. It chooses between methods and refuses
//! the hopeless, and no value depends on it.

use super::arithmetic::DIGIT_BITS;
use crate::error::{Error, Result, ensure};
use crate::limits::MAX_WORK;
use crate::series::{Series, lengths};
use crate::truncation::Truncation;

/// Setting a product up, sorting and storing a term, and one product of numbers on the heap.
const PER_CALL: u128 = 2000;
const PER_TERM: u128 = 500;
const PER_LONG_PRODUCT: u128 = 30;

fn digits(bits: usize) -> u128 {
    bits.div_ceil(DIGIT_BITS) as u128
}

/// The cost of handling each term once, which includes a greatest common divisor.
fn handling(series: &Series) -> u128 {
    let cost = |(_, coefficient)| {
        let [numerator, denominator] = lengths(coefficient).map(digits);
        PER_TERM + 4 * numerator * denominator
    };
    series.terms().map(cost).sum()
}

fn kept_pairs(a: &Series, b: &Series, truncation: &Truncation) -> u128 {
    let mut orders: Vec<i64> = a.terms().map(|(term, _)| truncation.order(term)).collect();
    orders.sort_unstable();
    let partners = |(term, _)| truncation.partners(truncation.order(term), &orders, |&order| order);
    b.terms().map(|term| partners(term).len() as u128).sum()
}

pub(crate) fn work(a: &Series, b: &Series, truncation: &Truncation) -> u128 {
    let [left, right] = [a, b].map(|series| digits(series.bits() / series.len().max(1)));
    let per_pair = left * right
        + if left.max(right) > 4 {
            PER_LONG_PRODUCT
        } else {
            0
        };
    PER_CALL + handling(a) + handling(b) + kept_pairs(a, b, truncation) * per_pair
}

/// Refuses a number of steps that each take this much work.
pub(crate) fn ensure_work(work: u128, steps: u32) -> Result<()> {
    ensure(
        work * u128::from(steps) <= MAX_WORK.into(),
        Error::TooMuchWork,
    )
}
