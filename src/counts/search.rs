//! The least count at which a rising condition holds, by galloping and bisection.

use crate::arith::Exact;
use crate::format::Grid;
use crate::{Error, Rounding};

/// Up to here every whole number is a double.
const DENSE_END: i64 = 1 << 53;

/// A search takes a tail for each bit of its result. This is log2 of 1e1000.
const MAX_COUNT_BITS: i64 = 3322;

/// The place of a whole double among all such.
fn place(count: f64) -> i64 {
    let sparse = count.to_bits() as i64 - (DENSE_END as f64).to_bits() as i64;
    if sparse > 0 {
        DENSE_END + sparse
    } else {
        count as i64
    }
}

fn count_at(place: i64) -> f64 {
    if place > DENSE_END {
        f64::from_bits((DENSE_END as f64).to_bits() + (place - DENSE_END) as u64)
    } else {
        place as f64
    }
}

/// The least whole double at which the condition holds, or infinity.
pub(super) fn among_doubles(
    estimate: f64,
    holds: impl Fn(f64) -> Result<bool, Error>,
) -> Result<f64, Error> {
    let (mut low, mut high) = (-1, place(f64::INFINITY));
    // Unlike `clamp`, this leaves no NaN.
    let estimate = estimate.max(0.0);
    let (mut probe, mut stride) = (place(estimate.min(f64::MAX)), 1_i64);
    while high - low > 1 {
        if probe <= low || probe >= high {
            probe = low + (high - low) / 2;
        }
        let value = count_at(probe);
        let reached = holds(value).map_err(|error| match error {
            Error::Undecided { .. } => Error::Undecided { value },
            other => other,
        })?;
        if reached {
            (high, probe) = (probe, probe.saturating_sub(stride));
        } else {
            (low, probe) = (probe, probe.saturating_add(stride));
        }
        stride = stride.saturating_mul(8);
    }
    Ok(count_at(high))
}

/// A count between two others that is at or just below the rounding boundary between them, once they
/// are so close that there is only one. Bisection would take a step for each further bit of the count.
fn beside_boundary(grid: Grid, rounding: Rounding, [low, high]: [&Exact; 2]) -> Option<Exact> {
    if high.sub(low).mul_2exp(i64::from(grid.bits()) + 2) > *high {
        return None;
    }
    let [below, above] = [&low.add(&Exact::ONE), high]
        .map(|count| grid.value(&grid.round(count, std::cmp::Ordering::Equal, rounding)));
    [below.add(&above).mul_2exp(-1), below, above]
        .into_iter()
        .flat_map(|boundary| [boundary.floor(), boundary.floor().sub(&Exact::ONE)])
        .find(|count| low < count && count < high)
}

/// The least integer from 0 on at which the condition holds, or one that rounds like it.
pub(super) fn among_integers(
    grid: Grid,
    rounding: Rounding,
    holds: impl Fn(&Exact) -> Result<bool, Error>,
) -> Result<Exact, Error> {
    if holds(&Exact::ZERO)? {
        return Ok(Exact::ZERO);
    }
    // First the count's length: the condition fails at 2^short and holds at 2^long.
    let power = |bits| Exact::ONE.mul_2exp(bits).floor();
    let (mut short, mut long) = (-1, 0);
    while !holds(&power(long))? {
        if long == MAX_COUNT_BITS {
            return Err(Error::limit(
                "quantile",
                "over 1e1000",
                "a count must not be greater",
            ));
        }
        (short, long) = (long, (2 * long + 4).min(MAX_COUNT_BITS));
    }
    while long - short > 1 {
        let middle = (short + long) / 2;
        *(if holds(&power(middle))? {
            &mut long
        } else {
            &mut short
        }) = middle;
    }
    let (mut low, mut high) = (power(short), power(long));
    let rounded = |count: &Exact| grid.round(count, std::cmp::Ordering::Equal, rounding);
    while rounded(&low.add(&Exact::ONE)) != rounded(&high) {
        let middle = beside_boundary(grid, rounding, [&low, &high])
            .unwrap_or_else(|| low.add(&high).mul_2exp(-1).floor());
        let end = if holds(&middle)? { &mut high } else { &mut low };
        *end = middle;
    }
    Ok(high)
}
