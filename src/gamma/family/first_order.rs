//! The side of a boundary on which a quotient of gamma functions lies, where they nearly cancel
//! (docs/proofs/gamma.md, "Values on and near a rounding boundary").

use std::cmp::Ordering;

use super::polygamma::Polygamma;
use crate::arith::{Ball, Enclosure, Exact, Quantity};

const PREC: u32 = 128;

fn is_tiny(x: &Exact) -> bool {
    x.is_zero() || x.log2_bounds().1 < -32
}

fn psi(x: &Exact) -> Ball {
    match Polygamma::new(0, x).enclose(PREC) {
        Enclosure::Ball(ball) => ball,
        _ => Ball::indeterminate(),
    }
}

/// `ln(Gamma(x) / Gamma(y))`, if `x` and `y` are close and no pole lies between them.
fn ln_quotient(x: &Exact, y: &Exact) -> Option<Ball> {
    let step = x.sub(y);
    let unbroken = (x.is_positive() && y.is_positive()) || x.floor() == y.floor();
    (is_tiny(&step) && unbroken).then(|| {
        let slope = psi(x);
        let slope = slope.widen(slope.sub(&psi(y), PREC).abs_upper());
        slope.mul(&step.to_ball(PREC), PREC)
    })
}

/// The same against 1 or 2, where the gamma function is 1.
fn ln_alone(x: &Exact) -> Option<Ball> {
    ln_quotient(x, &Exact::ONE).or_else(|| ln_quotient(x, &Exact::from_i64(2)))
}

/// The order against `boundary` of the product of `Gamma` at `above` over that at `below`.
/// No argument is a pole.
pub(super) fn compare(
    mut above: Vec<Exact>,
    mut below: Vec<Exact>,
    boundary: &Exact,
) -> Option<Ordering> {
    // Gamma(x) = Gamma(x + 1) / x.
    let take_out_poles = |arguments: &mut [Exact]| {
        let tiny = arguments.iter_mut().filter(|x| is_tiny(x));
        tiny.fold(Exact::ONE, |product, x| {
            product.mul(&std::mem::replace(x, x.add(&Exact::ONE)))
        })
    };
    let scale = take_out_poles(&mut above)
        .mul(boundary)
        .div(&take_out_poles(&mut below));
    let mut log = Ball::zero();
    for x in &above {
        let partner =
            (below.iter().enumerate()).find_map(|(index, y)| Some((index, ln_quotient(x, y)?)));
        let term = match partner {
            Some((index, term)) => {
                below.swap_remove(index);
                term
            }
            None => ln_alone(x)?,
        };
        log = log.add(&term, PREC);
    }
    for y in &below {
        log = log.sub(&ln_alone(y)?, PREC);
    }
    // The value over the boundary is exp(log) / scale.
    let excess = scale
        .checked_add(&Exact::ONE.neg(), 1 << 22)
        .filter(is_tiny)?;
    let log = log.sub(&excess.to_ball(PREC).ln_1p(PREC), PREC);
    let larger = log.is_positive() != boundary.is_negative();
    (!log.contains_zero()).then_some(if larger {
        Ordering::Greater
    } else {
        Ordering::Less
    })
}
