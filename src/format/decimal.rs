//! What MP words and decimal text share: a row of digits in a radix that is a power of ten.

use super::{Grid, Point, Rounded, Status, rounds_outward};
use crate::arith::limbs::{mul_add, shifted, with_scratch};
use crate::arith::{Ball, Exact, Mag, limb_count};
use crate::{Error, Rounding};

/// The number `±0.places * radix^exponent`. The first place is not 0 unless all are.
pub(super) struct Row {
    pub(super) negative: bool,
    pub(super) exponent: i64,
    pub(super) places: Vec<i32>,
}

/// Rows of `length` places in the radix `10^GROUP`, with exponents from `least` to `greatest`.
pub(super) struct Decimal<const GROUP: u32> {
    pub(super) length: usize,
    pub(super) least: i64,
    pub(super) greatest: i64,
}

/// `limbs = limbs * factor + carry`; returns the limb that overflows.
pub(super) fn multiply_add(limbs: &mut [u64], factor: u64, mut carry: u64) -> u64 {
    for limb in limbs {
        (*limb, carry) = mul_add(*limb, factor, carry, 0);
    }
    carry
}

impl<const GROUP: u32> Decimal<GROUP> {
    const RADIX: u64 = 10u64.pow(GROUP);
    /// The places that one limb carries at a time.
    const BATCH: usize = 16 / GROUP as usize;

    pub(super) fn grid(&self) -> Grid {
        // 10 < 2^3.5, and the ranges are wide enough for that to cover the ends.
        let reach = self.greatest * i64::from(GROUP) * 7 / 2;
        Grid {
            group: GROUP,
            length: self.length,
            least_unit: i64::MIN,
            reach,
        }
    }

    /// Zero places, with room for an MP number's sign and exponent.
    fn blank(&self) -> Vec<i32> {
        let mut places = Vec::with_capacity(self.length + 2);
        places.resize(self.length, 0);
        places
    }

    fn spread(mut batch: u64, places: &mut [i32]) {
        for place in places.iter_mut().rev() {
            *place = (batch % Self::RADIX) as i32;
            batch /= Self::RADIX;
        }
    }

    pub(super) fn write(&self, point: &Point, rounding: Rounding) -> Result<Rounded<Row>, Error> {
        let exponent = point.unit + self.length as i64;
        let mut row = Row {
            negative: point.negative,
            exponent,
            places: self.blank(),
        };
        if exponent > self.greatest {
            return Err(Error::Overflow);
        }
        if exponent < self.least {
            row.exponent = self.least;
            row.places[0] = rounds_outward(rounding, row.negative).into();
            return Ok(Rounded {
                value: row,
                status: Status::Underflow,
            });
        }
        let batches = point.digits.to_digits(10u64.pow(16));
        for (places, &batch) in row
            .places
            .rchunks_mut(Self::BATCH)
            .zip(batches.iter().rev())
        {
            Self::spread(batch, places);
        }
        Ok(Rounded::correct(row))
    }

    /// Draws the places out of a binary fraction by multiplication (docs/proofs/rounding.md).
    pub(super) fn round_quickly(&self, ball: &Ball, rounding: Rounding) -> Option<Row> {
        // The exponent is a guess, which the first place confirms.
        let exponent =
            libm::floor(ball.log2() * (std::f64::consts::LOG10_2 / f64::from(GROUP))) + 1.0;
        if exponent.abs() > 1e9 {
            return None;
        }
        let exponent = exponent as i64;
        let bits = self.grid().bits();
        let work = bits + 32;
        let tens = -exponent * i64::from(GROUP);
        let scaled;
        let fraction = if tens == 0 {
            ball
        } else {
            scaled = ball.mul(&Exact::ONE.scale(tens, tens).to_ball(work), work);
            &scaled
        };
        let count = limb_count(work);
        let kept = 64 * count as i64;
        // The true remainder, in 2^-64 of the last place, is within 2^doubt + 1 of the one found.
        let doubt = fraction.rad().add(Mag::pow2(-kept)).exponent() + i64::from(bits) + 64;
        if fraction.exponent() > 0 || doubt > 61 {
            return None;
        }
        let mut places = self.blank();
        let remainder = with_scratch(count, |limbs| {
            let (midpoint, twos) = fraction.mid_limbs();
            shifted(limbs, midpoint, twos + kept);
            for batch in places.chunks_mut(Self::BATCH) {
                Self::spread(
                    multiply_add(limbs, Self::RADIX.pow(batch.len() as u32), 0),
                    batch,
                );
            }
            limbs[count - 1]
        });
        let margin = (1 << doubt.max(0)) + 1;
        let (low, high) = (
            remainder.checked_sub(margin)?,
            remainder.checked_add(margin)?,
        );
        let nearest = rounding == Rounding::Nearest;
        if places[0] == 0 || (nearest && low >> 63 != high >> 63) {
            return None;
        }
        let negative = ball.mid_is_negative();
        if (nearest && low >> 63 == 1) || rounds_outward(rounding, negative) {
            let last = places
                .iter()
                .rposition(|&place| place as u64 + 1 < Self::RADIX)?;
            places[last] += 1;
            places[last + 1..].fill(0);
        }
        Some(Row {
            negative,
            exponent,
            places,
        })
    }
}
