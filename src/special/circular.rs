//! The sine, cosine and tangent, and the length of a vector.

use std::cmp::Ordering;

use super::nearness::Size::{Larger, Smaller};
use super::nearness::{absolutely, beside, even_near_zero, odd_near_zero};
use crate::arith::{Enclosure, Exact, Mag, Quantity, closeness_bits};

pub(crate) fn sin(x: &Exact, prec: u32) -> Enclosure {
    odd_near_zero(x, Smaller, prec)
        .unwrap_or_else(|| Enclosure::Ball(absolutely(x, prec).sin(prec)))
}

pub(crate) fn cos(x: &Exact, prec: u32) -> Enclosure {
    even_near_zero(x, Smaller, prec)
        .unwrap_or_else(|| Enclosure::Ball(absolutely(x, prec).cos(prec)))
}

pub(crate) fn tan(x: &Exact, prec: u32) -> Enclosure {
    odd_near_zero(x, Larger, prec).unwrap_or_else(|| {
        let (sine, cosine) = absolutely(x, prec).sin_cos(prec);
        Enclosure::Ball(sine.div(&cosine, prec))
    })
}

/// `sqrt(x^2 + y^2)`, for positive numbers.
pub(crate) struct Hypotenuse(pub(crate) Exact, pub(crate) Exact);

impl Quantity for Hypotenuse {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let Self(x, y) = &*self;
        for (long, short) in [(x, y), (y, x)] {
            let bits = 2 * (short.log2_bounds().1 - long.log2_bounds().0);
            if bits < -i64::from(prec) {
                return beside(long.clone(), Larger, Mag::pow2(bits));
            }
        }
        let [x, y] = [x, y].map(|leg| leg.to_ball(prec).square(prec));
        Enclosure::Ball(x.add(&y, prec).sqrt(prec))
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        let Self(x, y) = &*self;
        // Legs whose powers of two and five are further apart have no hypotenuse this short.
        let budget = 8 * (x.stored_bits() + y.stored_bits() + boundary.stored_bits()) + 64;
        let square = x.mul(x).checked_add(&y.mul(y), budget)?;
        Some(square.cmp(&boundary.mul(boundary)))
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.0.stored_bits() + self.1.stored_bits())
    }
}
