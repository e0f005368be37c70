//! The front factor and the lesser tail, as balls.

use crate::arith::bound::claim;
use crate::arith::constants::pi;
use crate::arith::{Ball, Exact, Scaled, add_absolutely, extra_bits};
use crate::gamma::{Arguments, gamma_of, ln_gamma_of, stirling_remainder};

/// What the steps between an argument and its enclosure may lose.
pub(super) const GUARD_BITS: u32 = 8;
/// From a shape of two to this on, the front factor takes Stirling's form.
const LARGE_SHAPE_BITS: i64 = 16;

/// A tail that is at most about 0.7, so that the other follows from it.
pub(super) struct Tail {
    pub(super) value: Scaled,
    /// The tail over the front factor, if it was computed that way.
    pub(super) ratio: Option<Ball>,
    pub(super) upper: bool,
}

impl Tail {
    /// The upper tail or the lower, whichever one this is.
    pub(super) fn on_side(self, upper: bool, prec: u32) -> Scaled {
        if self.upper == upper {
            return self.value;
        }
        Ball::one().sub(&self.value.value(prec), prec).into()
    }
}

/// `a ln z` within about `2^(slack - bits)`, and to `bits` relative bits unless `z` is near 1.
fn ln_power(a: &Exact, z: impl Fn(u32) -> Ball, bits: u32, slack: u32) -> Ball {
    let depth = (z(64).exponent().unsigned_abs() + 8).ilog2() + 1;
    let work = bits + 4 + extra_bits(a.log2_bounds().1 + i64::from(depth) - i64::from(slack));
    z(work).ln(work).mul(&a.to_ball(work), work)
}

/// The upper tail for a tiny `z`, which may be too long to subtract from `a`. The lower one is
/// `z^a / Gamma(1 + a)` times a factor from `e^(-a z)` to 1.
fn upper_by_first_term(a: &Exact, z: &Exact, prec: u32) -> Scaled {
    let ln_gamma = ln_gamma_of(&a.add(&Exact::ONE), prec + 20);
    let shortfall = z.mul(a).to_ball(64).abs_upper();
    let ln_power = ln_power(a, |work| z.to_ball(work), prec, 0);
    let ln = add_absolutely(&ln_power, &ln_gamma.neg(), prec);
    let ln = ln.widened(claim("gamma first term", shortfall));
    ln.exp_m1(prec).neg().into()
}

/// The distribution of one shape. It keeps `Gamma(a)` from one point to the next.
pub(super) struct Distribution {
    pub(super) a: Exact,
    /// `Gamma(a)` and its precision.
    whole: Option<(Scaled, u32)>,
}

impl Distribution {
    pub(super) fn new(a: Exact) -> Self {
        Self { a, whole: None }
    }

    fn whole(&mut self, prec: u32) -> &Scaled {
        self.whole.take_if(|(_, known)| *known < prec);
        let a = &self.a;
        &self
            .whole
            .get_or_insert_with(|| (gamma_of(a, prec), prec))
            .0
    }

    /// The front factor, whose logarithm is within about `2^(slack - prec)`.
    pub(super) fn front(&mut self, z: &Exact, prec: u32, slack: u32) -> Scaled {
        let a = &self.a;
        let wide = |value: &Exact| value.to_ball(prec + extra_bits(value.log2_bounds().1));
        if a.log2_bounds().0 < LARGE_SHAPE_BITS {
            let ln_power = ln_power(a, |work| z.to_ball(work), prec, slack);
            let kernel = Scaled::new(add_absolutely(&ln_power, &wide(z).neg(), prec), Ball::one());
            return kernel.div(self.whole(prec), prec);
        }
        // Near the mean this takes no long logarithm, however large the shape is.
        let (shape, share) = (wide(a), |work| z.to_ball(work).div(&a.to_ball(work), work));
        let fall = add_absolutely(&shape, &wide(z).neg(), prec);
        let log = add_absolutely(&ln_power(a, share, prec, slack), &fall, prec);
        let remainder = stirling_remainder(&shape.round(prec + 8), prec + 8);
        let height = shape.div(&pi(prec).mul_2exp(1), prec).sqrt(prec);
        Scaled::new(add_absolutely(&log, &remainder.neg(), prec), height)
    }

    /// The lesser tail, with that slack if it has a ratio.
    pub(super) fn lesser_tail(&mut self, z: &Exact, prec: u32, slack: u32) -> Tail {
        let a = &self.a;
        // The median is near 2^(-1/a) for a small shape, and near a for a large one.
        let upper = if *a < Exact::ONE {
            z.log2() * libm::exp2(a.log2()) > -1.0
        } else {
            z > a
        };
        let tiny = z.log2_bounds().1 < -i64::from(prec);
        let ratio = match (tiny, upper) {
            (true, true) => None,
            (true, false) => {
                let rest = claim("gamma first term", z.to_ball(64).abs_upper().mul_2exp(1));
                Some(Ball::one().widened(rest).div(&a.to_ball(prec), prec))
            }
            (false, true) => Arguments::new(a, z).upper_factor(prec),
            (false, false) => Some(Arguments::new(a, z).lower_factor(prec)),
        };
        let value = match &ratio {
            Some(ratio) => self.front(z, prec, slack).times(ratio, prec),
            None if tiny => upper_by_first_term(a, z, prec),
            None => Arguments::new(a, z).upper(prec).div(self.whole(prec), prec),
        };
        Tail {
            value,
            ratio,
            upper,
        }
    }
}

/// The lesser tail at a single point.
pub(super) fn evaluate(a: &Exact, z: &Exact, prec: u32) -> Tail {
    Distribution::new(a.clone()).lesser_tail(z, prec, 0)
}

/// `z^a / Gamma(a)`, where a small whole `a` makes it rational.
pub(super) fn rational_power(a: &Exact, z: &Exact) -> Option<Exact> {
    let count = a.to_i64().filter(|&count| count <= 1000)?;
    let factorial = (1..count).map(dashu_int::IBig::from).product();
    Some(
        z.checked_powi(count, 1 << 18)?
            .div(&Exact::from_parts(factorial, 0)),
    )
}
