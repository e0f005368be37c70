//! The unregularized incomplete beta function for `q = 0` (docs/proofs/special.md, "Wider domains").

use std::cmp::Ordering;

use super::incomplete::Incomplete;
use crate::arith::bound::claim;
use crate::arith::constants::pi;
use crate::arith::expansion::{Expansion, is_small};
use crate::arith::{Ball, Enclosure, Exact, Mag, Quantity, Search, closeness_bits};

/// The integral of `t^(p-1) / (1 - t)` from 0 to `x`, for a positive `p` and `0 < x < 1`.
pub(crate) struct IncompleteAtZero {
    pub(crate) p: Exact,
    pub(crate) x: Exact,
}

impl IncompleteAtZero {
    /// The enclosure from the integral with `q = 2^-depth`.
    pub(crate) fn enclose_beside(&self, depth: i64, prec: u32) -> Enclosure {
        let q = Exact::ONE.mul_2exp(-depth);
        match Incomplete::new(self.p.clone(), q, self.x.clone()).enclose(prec) {
            Enclosure::Ball(ball) => {
                // The integrands differ by a factor of at most (1 - x)^-q, and 1 - x >= 2^-bit_size.
                let share = Mag::from_parts(self.x.bit_size(), -depth).exp_m1();
                let rest = claim("vanishing q", ball.abs_upper().mul(share));
                Enclosure::Ball(ball.widened(rest))
            }
            underflow => underflow,
        }
    }

    /// The value is `1/p + ln(x / (1 - x))`, plus `p` times a slope of at most `2 + ln^2 x` in size.
    fn compare_for_tiny_p(&self, boundary: &Exact) -> Option<Ordering> {
        let prec = 128 + self.x.stored_bits().min(boundary.stored_bits()) as u32;
        let excess = self.p.recip().checked_add(&boundary.neg(), 1 << 20)?;
        if !excess.is_positive() && self.x <= Exact::HALF {
            return Some(Ordering::Less);
        }
        let x = self.x.to_ball(prec);
        let rest = Exact::ONE.sub(&self.x);
        let logit = match self.x > Exact::HALF {
            true => self.x.sub(&rest).div(&rest).to_ball(prec).ln_1p(prec),
            false => x.div(&rest.to_ball(prec), prec).ln(prec),
        };
        let (p, off_centre) = (
            self.p.to_ball(128),
            self.x.sub(&Exact::HALF).to_ball(64).abs_upper(),
        );
        let slope = if off_centre <= Mag::pow2(-4) {
            // Here the logarithm may vanish too, and the slope is near -pi^2 / 12.
            let doubt = off_centre.mul_2exp(2).add(p.abs_upper().mul_2exp(1));
            pi(128).square(128).div_i64(-12, 128).widened(doubt)
        } else {
            Ball::around_zero(x.ln(64).square(64).add_i64(2, 64).abs_upper())
        };
        let difference = logit.add(&excess.to_ball(prec), prec);
        difference.add(&slope.mul(&p, 128), 128).sign()
    }
}

impl Quantity for IncompleteAtZero {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        self.enclose_beside(i64::from(prec + self.x.bit_size().ilog2() + 2), prec)
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        // The value is above x^p / p, and a hair from it for a tiny x.
        let power = self
            .x
            .checked_pow(&self.p, 4 * boundary.stored_bits() + (1 << 16));
        if power.is_some_and(|power| power >= boundary.mul(&self.p)) {
            return Some(Ordering::Greater);
        }
        self.compare_for_tiny_p(boundary)
    }

    fn expand(&mut self, search: &Search) -> Option<Ball> {
        let series = |e: Expansion| {
            let x = self.x.to_ball(e.long);
            e.value(&e.integral(&self.p, &x, |k, prec| x.mul_i64(k, prec)))
        };
        is_small(&self.x.to_ball(64)).then(|| search.run(series))?
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.p.bit_size() + self.x.bit_size())
    }
}
