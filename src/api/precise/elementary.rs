//! Sums, roots, exponentials, logarithms and powers of exact numbers, as quantities to round.
//!
//! A rational result is given exactly wherever it could be a rounding boundary. The others are
//! irrational, so enough bits decide them (docs/proofs/rounding.md).

use std::cmp::Ordering;

use crate::arith::{Ball, Enclosure, Exact, Mag, Quantity};

/// An exponential of an argument beyond 2^this is past every format.
const FAR: i64 = 56;

/// How close to a boundary the digits of an argument can put a result.
fn closeness(argument: &Exact) -> u32 {
    2 * argument.stored_bits() as u32
}

/// The sum, unless huge powers of two and five make it far longer than its terms and `prec`.
fn exact_sum(x: &Exact, y: &Exact, prec: u32) -> Option<Exact> {
    x.checked_add(y, 8 * (u64::from(prec) + x.stored_bits() + y.stored_bits()))
}

pub(super) struct Sum(pub(super) Exact, pub(super) Exact);

impl Quantity for Sum {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let Self(x, y) = &*self;
        for (big, small) in [(x, y), (y, x)] {
            let small_bits = small.log2_bounds().1;
            if !big.is_zero()
                && !small.is_zero()
                && small_bits + i64::from(prec) < big.log2_bounds().0
            {
                let (anchor, side) = (big.clone(), small.cmp(&Exact::ZERO));
                return Enclosure::Beside {
                    anchor,
                    side,
                    distance: Mag::pow2(small_bits),
                };
            }
        }
        match exact_sum(x, y, prec) {
            Some(sum) => Enclosure::Exact(sum),
            None => Enclosure::Ball(x.to_ball(prec).add(&y.to_ball(prec), prec)),
        }
    }

    fn max_extra_bits(&self) -> u32 {
        closeness(&self.0) + closeness(&self.1)
    }
}

/// The root of a positive number that is not a square.
pub(super) struct SquareRoot(pub(super) Exact);

impl Quantity for SquareRoot {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        Enclosure::Ball(self.0.to_ball(prec).sqrt(prec))
    }

    fn max_extra_bits(&self) -> u32 {
        closeness(&self.0)
    }
}

/// The logarithm of a positive number, to about `prec` relative bits even near 1.
fn ln_ball(x: &Exact, prec: u32) -> Ball {
    let (low, high) = x.log2_bounds();
    let near_one = low < 1 && high > -1 && *x > Exact::HALF;
    match near_one
        .then(|| exact_sum(x, &Exact::ONE.neg(), prec))
        .flatten()
    {
        Some(excess) => excess.to_ball(prec).ln_1p(prec),
        None => x.to_ball(prec).ln(prec),
    }
}

/// The logarithm of a positive number.
pub(super) struct Ln(pub(super) Exact);

impl Quantity for Ln {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        if self.0 == Exact::ONE {
            return Enclosure::Exact(Exact::ZERO);
        }
        Enclosure::Ball(ln_ball(&self.0, prec))
    }

    fn max_extra_bits(&self) -> u32 {
        closeness(&self.0)
    }
}

/// `±e^t`. The absolute error of `t` becomes a relative one, so `t` needs `FAR` more bits.
fn exponential(t: &Ball, negative: bool, prec: u32) -> Enclosure {
    let side = |outward: bool| {
        if outward == negative {
            Ordering::Less
        } else {
            Ordering::Greater
        }
    };
    if t.abs_lower() >= Mag::pow2(FAR) {
        if t.is_positive() {
            return Enclosure::Huge { negative };
        }
        return Enclosure::Beside {
            anchor: Exact::ZERO,
            side: side(true),
            distance: Mag::pow2(-(1 << FAR)),
        };
    }
    if !t.contains_zero() && t.abs_upper() < Mag::pow2(-i64::from(prec)) {
        let anchor = if negative {
            Exact::ONE.neg()
        } else {
            Exact::ONE
        };
        return Enclosure::Beside {
            anchor,
            side: side(t.is_positive()),
            distance: t.abs_upper().exp_m1(),
        };
    }
    Enclosure::Ball(t.exp(prec).negated_if(negative))
}

pub(super) struct Exp(pub(super) Exact);

impl Quantity for Exp {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        if self.0.is_zero() {
            return Enclosure::Exact(Exact::ONE);
        }
        exponential(&self.0.to_ball(prec + FAR as u32), false, prec)
    }

    fn max_extra_bits(&self) -> u32 {
        closeness(&self.0)
    }
}

/// `±base^exponent`, where the base is positive, or zero with an exponent that is not negative.
pub(super) struct Power {
    pub(super) base: Exact,
    pub(super) exponent: Exact,
    pub(super) negative: bool,
}

impl Quantity for Power {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        // A boundary has under `prec` stored bits, and the estimate is under twice the truth.
        if let Some(power) = self.base.checked_pow(&self.exponent, 2 * u64::from(prec)) {
            return Enclosure::Exact(if self.negative { power.neg() } else { power });
        }
        let work = prec + FAR as u32;
        let t = ln_ball(&self.base, work).mul(&self.exponent.to_ball(work), work);
        exponential(&t, self.negative, prec)
    }

    fn max_extra_bits(&self) -> u32 {
        closeness(&self.base) + closeness(&self.exponent)
    }
}
