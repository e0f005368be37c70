//! The sine, cosine and tangent of an angle in degrees, which is reduced exactly.

use super::nearness::Size::Smaller;
use super::nearness::{even_near_zero, exactly, negated_if};
use crate::arith::constants::pi;
use crate::arith::{Ball, Enclosure, Exact};

/// An angle of `90 quarters + rest` degrees, modulo a full turn.
pub(crate) struct Angle {
    quarters: u8,
    /// At most 45 in size.
    rest: Exact,
}

impl Angle {
    pub(crate) fn new(degrees: &Exact) -> Self {
        let (size, right) = (degrees.abs(), Exact::from_i64(90));
        if size.log2_bounds().1 <= 5 {
            let rest = degrees.clone();
            return Self { quarters: 0, rest };
        }
        let turns = (size.div(&right).mul_2exp(1).floor_of_magnitude() + 1u8) >> 1;
        let quarters = &turns % 4u8;
        let rest = size.sub(&right.mul(&Exact::from_parts(turns.into(), 0)));
        match degrees.is_negative() {
            true => Self {
                quarters: (4 - quarters) % 4,
                rest: rest.neg(),
            },
            false => Self { quarters, rest },
        }
    }

    /// The angle whose sine is this one's cosine.
    pub(crate) fn plus_right_angle(self) -> Self {
        let quarters = (self.quarters + 1) % 4;
        Self { quarters, ..self }
    }

    pub(crate) fn is_pole_of_tangent(&self) -> bool {
        self.quarters % 2 == 1 && self.rest.is_zero()
    }

    fn rest_in_radians(&self, prec: u32) -> Ball {
        let rest = self.rest.to_ball(prec);
        rest.mul(&pi(prec), prec).div_i64(180, prec)
    }

    /// Both to nearly `prec` relative bits, and exactly zero where they vanish.
    pub(super) fn sin_cos(&self, prec: u32) -> (Ball, Ball) {
        let (sine, cosine) = self.rest_in_radians(prec).sin_cos(prec);
        match self.quarters {
            0 => (sine, cosine),
            1 => (cosine, sine.neg()),
            2 => (sine.neg(), cosine.neg()),
            _ => (cosine.neg(), sine),
        }
    }

    pub(crate) fn sin(&self, prec: u32) -> Enclosure {
        let value = match self.rest.to_i64() {
            _ if self.quarters % 2 == 1 => even_near_zero(&self.rest, Smaller, prec)
                .unwrap_or_else(|| Enclosure::Ball(self.rest_in_radians(prec).cos(prec))),
            Some(rest @ (-30 | 0 | 30)) => {
                Enclosure::Exact(Exact::from_i64(rest / 30).mul_2exp(-1))
            }
            _ => Enclosure::Ball(self.rest_in_radians(prec).sin(prec)),
        };
        negated_if(value, self.quarters >= 2)
    }

    pub(crate) fn tan(&self, prec: u32) -> Enclosure {
        if let Some(rest @ (-45 | 0 | 45)) = self.rest.to_i64() {
            return negated_if(exactly(rest / 45), self.quarters % 2 == 1);
        }
        let (sine, cosine) = self.sin_cos(prec);
        Enclosure::Ball(sine.div(&cosine, prec))
    }
}
