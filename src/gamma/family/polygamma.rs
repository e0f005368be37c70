//! Psi and its derivatives: `psi^(n)(x) = (-1)^(n+1) n! zeta(n + 1, x)`.

use std::cmp::Ordering;

use super::precision::{GUARD_BITS, near_tie_bits, short_factorial};
use crate::arith::constants::pi;
use crate::arith::expansion::MOST_FACTORS;
use crate::arith::{Ball, Enclosure, Exact, Mag, Quantity, Search, extra_bits};
use crate::gamma::function::{gamma_of, split_at_integer};
use crate::gamma::zeta::hurwitz;

pub(super) struct Polygamma {
    /// `n + 1`.
    s: u64,
    x: Exact,
    /// The `x + k` nearest to zero, whose term can dwarf the rest and be a rounding boundary.
    nearest: Exact,
    /// The sign of the sum of the other terms, once it is known.
    rest_sign: Option<Ordering>,
}

impl Polygamma {
    /// For an `x` that is not a pole.
    pub(super) fn new(n: u64, x: &Exact) -> Self {
        let s = n + 1;
        // For an odd s and a negative half-integer x, the terms before 1 - x cancel in pairs.
        let cancels = s % 2 == 1 && x.is_negative() && x.mul_2exp(1).is_integer();
        let x = if cancels {
            Exact::ONE.sub(x)
        } else {
            x.clone()
        };
        let nearest = if x.is_positive() {
            x.clone()
        } else {
            split_at_integer(&x).1
        };
        let rest_sign =
            (s.is_multiple_of(2) || (s > 1 && x.is_positive())).then_some(Ordering::Greater);
        Self {
            s,
            x,
            nearest,
            rest_sign,
        }
    }

    /// The terms other than that of `nearest`.
    fn rest(&self, prec: u32) -> Ball {
        let zeta = |x: Exact| hurwitz(self.s, &x, prec);
        let after = zeta(Exact::ONE.add(&self.nearest));
        if self.nearest == self.x {
            return after;
        }
        let before = zeta(Exact::ONE.sub(&self.nearest)).sub(&zeta(Exact::ONE.sub(&self.x)), prec);
        after.add(&before.negated_if(self.s % 2 == 1), prec)
    }

    /// For an odd `s` and a negative `x` a hair from a half-integer, the terms before `1 - x` nearly
    /// cancel in pairs, and leave `zeta(s, 1/2 + hair) - zeta(s, 1/2 - hair)`.
    fn beside_half_integer(&self, prec: u32) -> Option<Ball> {
        let paired = self.s > 1 && self.s % 2 == 1 && self.x.is_negative();
        let hair = paired.then(|| self.x.sub(&self.x.floor()).sub(&Exact::HALF));
        let hair = hair
            .filter(|hair| hair.log2_bounds().1 < -64)?
            .to_ball(prec);
        let (s, last) = (
            self.s as i64,
            hurwitz(self.s, &Exact::ONE.sub(&self.x), prec),
        );
        let spared = extra_bits(last.exponent() - hair.exponent() - s - 40);
        let bits = prec.saturating_sub(spared).max(64);
        let doubt = hair.abs_upper().mul_u64(4 * (self.s + 1));
        (doubt < Mag::pow2(-i64::from(bits))).then(|| {
            let slope = hurwitz(self.s + 1, &Exact::HALF, bits);
            let slope = slope.widen(slope.abs_upper().mul(doubt));
            last.sub(&slope.mul(&hair.mul_i64(2 * s, bits), bits), prec)
        })
    }

    fn zeta(&mut self, prec: u32) -> Ball {
        if let Some(zeta) = self.beside_half_integer(prec) {
            return zeta;
        }
        if self.x.is_positive() && (self.s > 1 || self.x.log2_bounds().1 > -16) {
            return hurwitz(self.s, &self.x, prec);
        }
        if self.s == 1 && self.nearest.log2_bounds().1 > -16 {
            // -psi(x) = -psi(1 - x) + pi cot(pi x).
            let offset = self.nearest.to_ball(prec);
            let cosine = Ball::from_f64(0.5).sub(&offset.abs(), prec).sin_pi(prec);
            let cotangent = cosine.div(&offset.sin_pi(prec), prec).mul(&pi(prec), prec);
            return hurwitz(1, &Exact::ONE.sub(&self.x), prec).add(&cotangent, prec);
        }
        let rest = self.rest(prec);
        self.rest_sign = rest.sign().or(self.rest_sign);
        self.nearest
            .to_ball(prec + 32)
            .pow_u64(self.s, prec)
            .recip(prec)
            .add(&rest, prec)
    }
}

impl Quantity for Polygamma {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let work = prec + GUARD_BITS;
        let zeta = self.zeta(work).negated_if(self.s % 2 == 1);
        if self.s <= 2 {
            return Enclosure::Ball(zeta);
        }
        gamma_of(&Exact::from_i64(self.s as i64), work)
            .times(&zeta, work)
            .enclosure(work)
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        let rest_sign = self.rest_sign?;
        let power = self.nearest.checked_powi(-(self.s as i64), 1 << 18)?;
        let term = short_factorial(self.s as i64 - 1)?.mul(&power);
        let (term, side) = if self.s % 2 == 1 {
            (term.neg(), rest_sign.reverse())
        } else {
            (term, rest_sign)
        };
        (term.cmp(boundary) != side.reverse()).then_some(side)
    }

    fn expand(&mut self, search: &Search) -> Option<Ball> {
        let order = Some(self.s as i64).filter(|&s| s <= MOST_FACTORS)?;
        let rest = self.rest(search.short);
        search.run(|e| {
            let pole = self.nearest.to_ball(e.long).pow_u64(self.s, e.long);
            let zeta = pole.recip(e.long).add(&rest, e.long);
            let factorial = e.gamma_ratio(&Ball::zero(), 1, order);
            zeta.mul(&factorial, e.long).negated_if(order % 2 == 1)
        })
    }

    fn max_extra_bits(&self) -> u32 {
        // At a half-integer two equal terms lead the next by 3^s.
        near_tie_bits(&self.x) + 2 * self.s.min(10_000) as u32
    }
}
