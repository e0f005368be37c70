//! A tail of the beta distribution, or its logarithm, as a quantity to round.

use std::cmp::Ordering;

use super::arguments::{Point, Side};
use super::front_factor::{Fronts, Scaled, VANISHING};
use super::rational;
use super::tail::{self, Need};
use crate::Options;
use crate::arith::{Ball, Enclosure, Exact, Mag, Quantity};

/// A number that is nonzero, on that side of zero, and too small for any format.
pub(super) fn underflow(side: Ordering) -> Enclosure {
    Enclosure::Beside {
        anchor: Exact::ZERO,
        side,
        distance: Mag::pow2(-VANISHING),
    }
}

/// `1 - small` for a positive `small`.
pub(super) fn one_minus(small: &Ball, prec: u32) -> Enclosure {
    let distance = small.abs_upper();
    if distance < Mag::pow2(-i64::from(prec)) {
        let (anchor, side) = (Exact::ONE, Ordering::Less);
        return Enclosure::Beside {
            anchor,
            side,
            distance,
        };
    }
    Enclosure::Ball(Ball::one().sub(small, prec))
}

/// How close to a boundary these arguments could put a value: as close as they are long.
pub(super) fn closeness_bits(size: u64) -> u32 {
    (2 * size.min(1 << 18)) as u32
}

/// `tail`, its complement, or the logarithm of either.
fn finish(tail: &Scaled, complement: bool, log: bool, prec: u32) -> Enclosure {
    match (complement, log) {
        (false, false) if tail.vanishes() => underflow(Ordering::Greater),
        (false, false) => Enclosure::Ball(tail.value(prec)),
        (false, true) => Enclosure::Ball(tail.ln(prec)),
        (true, false) => one_minus(&tail.value(prec), prec),
        (true, true) => {
            let small = tail.value(prec);
            if tail.times(&Ball::from_i64(2), 64).vanishes() {
                return underflow(Ordering::Less);
            }
            Enclosure::Ball(small.negated_if(true).ln_1p(prec))
        }
    }
}

/// `I_x(p,q)` or `1 - I_x(p,q)`, or the logarithm of either.
#[derive(Clone, Debug)]
pub(crate) struct Cdf {
    p: Exact,
    q: Exact,
    point: Point,
    options: Options,
    /// Whether `I_x(p,q) / 2` stands for `I_x(p,q)`, as in Student's distribution.
    halved: bool,
}

impl Cdf {
    pub(crate) fn new(p: Exact, q: Exact, x: Exact, options: Options) -> Self {
        Self::at(p, q, Point::new(x), options)
    }

    pub(super) fn at(p: Exact, q: Exact, point: Point, options: Options) -> Self {
        let halved = false;
        Self {
            p,
            q,
            point,
            options,
            halved,
        }
    }

    pub(super) fn halved(self) -> Self {
        let halved = true;
        Self { halved, ..self }
    }

    fn side(&self) -> Side<'_> {
        self.point.side(&self.p, &self.q)
    }
}

impl Quantity for Cdf {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let Options { upper, log, .. } = self.options;
        // A logarithm near zero is as small as the other tail.
        let tails = if self.halved {
            [true, false]
        } else {
            [log || !upper, log || upper]
        };
        let need = Need { bits: prec, tails };
        let tail = tail::evaluate(self.side(), &mut Fronts::default(), need);
        if self.halved {
            let half = tail.lower().times(&Ball::from_f64(0.5), tail.prec);
            return finish(&half, upper, log, tail.prec);
        }
        finish(&tail.value(), tail.upper != upper, log, tail.prec)
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        let Options { upper, log, .. } = self.options;
        let against = |value: &Exact| rational::compare(self.side(), &value.mul_2exp(1));
        match (self.halved, upper, log) {
            (false, _, false) => rational::compare(self.side().mirrored_if(upper), boundary),
            (false, _, true) => rational::compare_ln(self.side().mirrored_if(upper), boundary),
            (true, false, false) => against(boundary),
            (true, true, false) => against(&Exact::ONE.sub(boundary)).map(Ordering::reverse),
            (true, true, true) => against(&boundary.neg())?.is_ge().then_some(Ordering::Less),
            (true, false, true) => None,
        }
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.side().bit_size())
    }
}
