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

/// The logarithm of the whole quotient, with each argument paired with the nearest across the bar.
fn ln_by_pairs(above: &[Exact], mut below: Vec<Exact>) -> Option<Ball> {
    let mut log = Ball::zero();
    for x in above {
        let nearest = (0..below.len()).min_by_key(|&index| x.sub(&below[index]).abs());
        let term = match nearest.and_then(|index| Some((index, ln_quotient(x, &below[index])?))) {
            Some((index, term)) => {
                below.swap_remove(index);
                term
            }
            None => ln_alone(x)?,
        };
        log = log.add(&term, PREC);
    }
    below
        .iter()
        .try_fold(log, |log, y| Some(log.sub(&ln_alone(y)?, PREC)))
}

/// The quotient's order against 1, for two positive arguments over two with the same sum.
/// As `ln Gamma` is convex, the pair that lies further apart is the greater.
fn order_by_convexity(above: &[Exact], below: &[Exact]) -> Option<Ordering> {
    let sum_and_greater = |arguments: &[Exact]| {
        let mut others = arguments.iter().filter(|&x| *x != Exact::ONE).cloned();
        let [x, y] = [(); 2].map(|()| others.next().unwrap_or(Exact::ONE));
        (others.next().is_none() && x.is_positive() && y.is_positive())
            .then(|| (x.add(&y), x.max(y)))
    };
    let (above, below) = (sum_and_greater(above)?, sum_and_greater(below)?);
    (above.0 == below.0).then(|| above.1.cmp(&below.1))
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
    // The value over the boundary is then the quotient over this.
    let scale = take_out_poles(&mut above)
        .mul(boundary)
        .div(&take_out_poles(&mut below));
    let excess = scale
        .checked_add(&Exact::ONE.neg(), 1 << 22)
        .filter(is_tiny)?;
    let order = match order_by_convexity(&above, &below) {
        Some(order) if excess.is_zero() => order,
        _ => {
            let log = ln_by_pairs(&above, below)?.sub(&excess.to_ball(PREC).ln_1p(PREC), PREC);
            log.sign()?
        }
    };
    Some(if boundary.is_negative() {
        order.reverse()
    } else {
        order
    })
}
