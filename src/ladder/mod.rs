//! Ziv's loop: enclose a quantity ever more tightly until all of the enclosure rounds alike.
//!
//! docs/proofs/rounding.md shows why each answer is right.

pub(crate) mod absolute;
mod probability;
pub(crate) mod root;
mod scaled_root;

use std::cmp::Ordering;

pub(crate) use probability::Probability;
pub(crate) use scaled_root::ScaledRoot;

use crate::arith::{Ball, Enclosure, Exact, Mag, Quantity, Search, extra_bits};
use crate::format::{Format, Grid, Point, Rounded, Status, rounds_outward};
use crate::{Error, Rounding};

/// The ladder gives up at twice its first precision, plus this, plus what the quantity asks for.
/// Doubles come as close to a boundary as some 1,100 bits: I_x(1,q) does, for the least x.
const SPARE_BITS: u32 = 8192;

/// The most bits of the coefficients of an expansion that is only to tell a side.
const MOST_COEFFICIENT_BITS: u32 = 2048;

/// The quantity rounded once into the format.
pub(crate) fn round<F: Format>(
    quantity: &mut dyn Quantity,
    format: &F,
    rounding: Rounding,
) -> Result<Rounded<F::Output>, Error> {
    let grid = format.grid();
    let first = grid.bits() + F::GUARD_BITS;
    let mut rung = Rung {
        grid,
        rounding,
        prec: first,
    };
    loop {
        let verdict = match quantity.enclose(rung.prec) {
            Enclosure::Exact(value) => Verdict::Decided(rung.round(&value, Ordering::Equal)),
            Enclosure::Ball(ball) => match format.round_quickly(&ball, rounding) {
                Some(value) => return Ok(Rounded::correct(value)),
                None => match rung.judge_ball(&ball, quantity) {
                    Verdict::Wide => rung.judge_expansion(quantity),
                    verdict => verdict,
                },
            },
            Enclosure::Beside {
                anchor,
                side,
                distance,
            } => rung.judge_beside(&anchor, side, distance, quantity),
            Enclosure::Huge { negative } => Verdict::Decided(grid.overflow(negative, rounding)),
        };
        if let Verdict::Decided(point) = verdict {
            return format.write(&point, rounding);
        }
        let cap = (2 * first + SPARE_BITS).saturating_add(quantity.max_extra_bits());
        rung.prec = match verdict {
            // A first near miss is most likely chance, which one more limb settles.
            Verdict::Straddling(_) if rung.prec == first => first + 64,
            _ if rung.prec < cap => rung.prec.saturating_mul(2).min(cap),
            Verdict::Straddling(point) => {
                let value = format.write(&point, rounding)?.value;
                return Ok(Rounded {
                    value,
                    status: Status::Undecided,
                });
            }
            _ => {
                return Err(Error::limit(
                    "precision",
                    cap,
                    "these arguments need more working bits",
                ));
            }
        };
    }
}

enum Verdict {
    Decided(Point),
    /// The enclosure holds one boundary, and this is the rounding of the boundary itself.
    Straddling(Point),
    Wide,
}

struct Rung {
    grid: Grid,
    rounding: Rounding,
    prec: u32,
}

impl Rung {
    fn round(&self, value: &Exact, side: Ordering) -> Point {
        self.grid.round(value, side, self.rounding)
    }

    /// A relative width below 2^-this is widened to it, so that the ends stay short numbers.
    fn finest(&self) -> i64 {
        2 * i64::from(self.prec) + 64
    }

    fn judge_ball(&self, ball: &Ball, quantity: &mut dyn Quantity) -> Verdict {
        if !ball.is_finite() {
            return Verdict::Wide;
        }
        if ball.is_exact() {
            return Verdict::Decided(self.round(&Exact::from_midpoint(ball), Ordering::Equal));
        }
        if ball.contains_zero() {
            return self.judge_sign(ball.abs_upper(), quantity);
        }
        let short = ball.round(self.finest() as u32);
        let radius = exact_bound(short.rad().max(Mag::pow2(ball.exponent() - self.finest())));
        let midpoint = Exact::from_midpoint(&short);
        let [low, high] = [midpoint.sub(&radius), midpoint.add(&radius)]
            .map(|end| self.round(&end, Ordering::Equal));
        self.judge_ends(low, high, Some(ball), quantity)
    }

    /// A search about `origin`, unless the arguments are too short to hide anything from this rung.
    fn search<'a>(&self, origin: &'a Exact, quantity: &dyn Quantity) -> Option<Search<'a>> {
        let extra = quantity.max_extra_bits();
        (extra > self.prec).then(|| Search {
            origin,
            bits: 1,
            short: self.prec.min(MOST_COEFFICIENT_BITS),
            most: extra + 4 * self.prec,
        })
    }

    /// For a quantity whose ball lost its bits by cancellation.
    fn judge_expansion(&self, quantity: &mut dyn Quantity) -> Verdict {
        let (bits, short) = (self.prec, self.prec + 32);
        self.search(&Exact::ZERO, quantity)
            .and_then(|search| {
                quantity.expand(&Search {
                    bits,
                    short,
                    ..search
                })
            })
            .map_or(Verdict::Wide, |ball| self.judge_ball(&ball, quantity))
    }

    /// For a quantity within `bound` of zero, on either side.
    fn judge_sign(&self, bound: Mag, quantity: &mut dyn Quantity) -> Verdict {
        let bound = exact_bound(bound);
        let vanishes =
            |end: &Exact, side| self.round(end, Ordering::Equal) == self.round(&Exact::ZERO, side);
        if !vanishes(&bound, Ordering::Greater) || !vanishes(&bound.neg(), Ordering::Less) {
            return Verdict::Wide;
        }
        self.settle(&Exact::ZERO, None, quantity)
    }

    fn judge_beside(
        &self,
        anchor: &Exact,
        side: Ordering,
        distance: Mag,
        quantity: &mut dyn Quantity,
    ) -> Verdict {
        let toward = |step: Exact| if side.is_lt() { step.neg() } else { step };
        let far = if anchor.is_zero() && distance.is_finite() {
            toward(exact_bound(distance))
        } else {
            // As a factor the step is short, whatever powers of two and five the anchor has.
            let closeness = (anchor.log2_bounds().0 - distance.exponent()).min(self.finest());
            if closeness < 1 {
                return Verdict::Wide;
            }
            anchor.add(&toward(anchor.abs().mul_2exp(-closeness)))
        };
        let (near, far) = (self.round(anchor, side), self.round(&far, Ordering::Equal));
        if side.is_lt() {
            self.judge_ends(far, near, None, quantity)
        } else {
            self.judge_ends(near, far, None, quantity)
        }
    }

    /// For a quantity of known sign whose rounding is from `low` to `high`.
    fn judge_ends(
        &self,
        low: Point,
        high: Point,
        ball: Option<&Ball>,
        quantity: &mut dyn Quantity,
    ) -> Verdict {
        if low == high {
            return Verdict::Decided(low);
        }
        let (below, above) = (self.grid.value(&low), self.grid.value(&high));
        let negative = below.is_negative();
        let boundary = match self.rounding {
            Rounding::Nearest => match below.checked_add(&above, 4 * u64::from(self.prec)) {
                Some(sum) => sum.mul_2exp(-1),
                None => return Verdict::Wide,
            },
            directed if rounds_outward(directed, negative) == negative => above,
            _ => below,
        };
        if self.round(&boundary, Ordering::Less) != low
            || self.round(&boundary, Ordering::Greater) != high
        {
            return Verdict::Wide;
        }
        self.settle(&boundary, ball, quantity)
    }

    /// For a quantity that has no rounding boundary between it and `boundary`.
    fn settle(
        &self,
        boundary: &Exact,
        ball: Option<&Ball>,
        quantity: &mut dyn Quantity,
    ) -> Verdict {
        let side = ball
            .and_then(|ball| self.side_of_narrow_ball(ball, boundary))
            .or_else(|| quantity.side(&self.search(boundary, quantity)?))
            .or_else(|| quantity.compare(boundary));
        match side {
            Some(side) => Verdict::Decided(self.round(boundary, side)),
            None => Verdict::Straddling(self.round(boundary, Ordering::Equal)),
        }
    }

    /// A ball far narrower than was asked, as that of a huge logarithm is, may clear the boundary.
    fn side_of_narrow_ball(&self, ball: &Ball, boundary: &Exact) -> Option<Ordering> {
        let bits = Some(ball.rel_accuracy_bits()).filter(|&bits| bits > self.finest())?;
        let prec = extra_bits(bits.min(1 << 20)) + 64;
        ball.sub(&boundary.to_ball(prec), 64).sign()
    }
}

fn exact_bound(bound: Mag) -> Exact {
    let (mantissa, twos) = bound.parts();
    Exact::from_parts(mantissa.into(), twos)
}

#[cfg(test)]
mod tests;
