//! The front factor and the lesser tail, as balls.

use crate::arith::bound::claim;
use crate::arith::{Ball, Exact, Scaled, add_absolutely, extra_bits};
use crate::gamma::{Arguments, gamma_of, ln_gamma_of};

/// What the steps between an argument and its enclosure may lose.
pub(super) const GUARD_BITS: u32 = 8;

/// A tail that is at most about 0.7, so that the other follows from it.
pub(super) struct Tail {
    pub(super) value: Scaled,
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

/// `a ln z` within about `2^-prec`, and to as many relative bits unless `z` is near 1.
fn ln_power(a: &Exact, z: &Exact, prec: u32) -> Ball {
    let depth = (z.log2_bounds().0.unsigned_abs() + 8).ilog2() + 1;
    let work = prec + 4 + extra_bits(a.log2_bounds().1 + i64::from(depth));
    z.to_ball(work).ln(work).mul(&a.to_ball(work), work)
}

/// `z^a e^-z`.
pub(super) fn kernel(a: &Exact, z: &Exact, prec: u32) -> Scaled {
    let fall = z.to_ball(prec + extra_bits(z.log2_bounds().1)).neg();
    Scaled::new(
        add_absolutely(&ln_power(a, z, prec), &fall, prec),
        Ball::one(),
    )
}

/// The lesser tail, given `whole`, which is `Gamma(a)`.
pub(super) fn lesser_tail(a: &Exact, z: &Exact, whole: &Scaled, prec: u32) -> Tail {
    // The median is near 2^(-1/a) for a small shape, and near a for a large one.
    let upper = if *a < Exact::ONE {
        z.log2() * libm::exp2(a.log2()) > -1.0
    } else {
        z > a
    };
    let value = if z.log2_bounds().1 < -i64::from(prec) {
        first_term(a, z, upper, prec)
    } else if upper {
        Arguments::new(a, z).upper(prec).div(whole, prec)
    } else {
        Arguments::new(a, z).lower(prec).div(whole, prec)
    };
    Tail { value, upper }
}

/// A tail for a tiny `z`, which may be too long to subtract from `a`. The lower one is
/// `z^a / Gamma(1 + a)` times a factor from `e^(-z min(a, 1))` to 1.
fn first_term(a: &Exact, z: &Exact, upper: bool, prec: u32) -> Scaled {
    let work = prec + extra_bits(a.log2_bounds().1 + 20);
    let ln_gamma = ln_gamma_of(&a.add(&Exact::ONE), work);
    let shortfall = z.mul(a.min(&Exact::ONE)).to_ball(64).abs_upper();
    let ln = add_absolutely(&ln_power(a, z, prec), &ln_gamma.neg(), prec)
        .widened(claim("gamma first term", shortfall));
    if upper {
        ln.exp_m1(prec).neg().into()
    } else {
        Scaled::new(ln, Ball::one())
    }
}

/// The same, with no `Gamma(a)` at hand.
pub(super) fn evaluate(a: &Exact, z: &Exact, prec: u32) -> Tail {
    lesser_tail(a, z, &gamma_of(a, prec), prec)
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
