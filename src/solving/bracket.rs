//! Two exact numbers between which a rising function is proven to pass zero. Secant steps in their
//! logarithm bring them together, and bisection where those stall.

use std::cmp::Ordering;

use crate::arith::{Ball, Exact, extra_bits};

/// The function at a positive number, within about two to minus so many bits.
pub(super) type Miss = Box<dyn Fn(&Exact, u32) -> Ball>;

#[derive(Clone)]
struct Probe {
    at: Exact,
    miss: Ball,
}

/// Why there is no bracket.
pub(super) enum Failure {
    /// The root is on this side of the range.
    Outside(Ordering),
    Undecided,
}

pub(super) struct Bracket {
    miss: Miss,
    range: [Exact; 2],
    /// The nearest probes below and above the root.
    ends: [Option<Probe>; 2],
    /// The last two probes, the latest first.
    recent: Vec<Probe>,
    /// The first step's length.
    width: Ball,
}

/// A number of about `length` bits near the ball. It is odd, so that it is no short, exact root.
fn odd_near(ball: &Ball, length: u32) -> Exact {
    let last_place = Exact::ONE.mul_2exp(ball.exponent() - i64::from(length) - 2);
    Exact::from_midpoint(&ball.round(length)).add(&last_place)
}

/// ln(`to` / `from`), to `prec` bits however near they are.
fn distance(from: &Exact, to: &Exact, prec: u32) -> Ball {
    let ratio = to.to_ball(prec).div(&from.to_ball(prec), prec);
    if ratio.exponent().abs() > 2 {
        return ratio.ln(prec);
    }
    to.sub(from)
        .to_ball(prec)
        .div(&from.to_ball(prec), prec)
        .ln_1p(prec)
}

impl Bracket {
    /// Searches from the guess until the root has a probe on either side.
    pub(super) fn new(
        miss: Miss,
        range: [Exact; 2],
        guess: &Ball,
        width: Ball,
        prec: u32,
    ) -> Result<Self, Failure> {
        let (ends, recent) = ([None, None], Vec::new());
        let mut bracket = Self {
            miss,
            range,
            ends,
            recent,
            width,
        };
        bracket.probe(odd_near(guess, prec + 8), 32)?;
        bracket.search(prec, |bracket| bracket.ends().is_some())?;
        Ok(bracket)
    }

    pub(super) fn ends(&self) -> Option<[&Exact; 2]> {
        let [Some(low), Some(high)] = &self.ends else {
            return None;
        };
        Some([&low.at, &high.at])
    }

    /// Brings the ends within a relative `2^-prec`, if the function allows.
    pub(super) fn narrow(&mut self, prec: u32) {
        let is_narrow =
            |[low, high]: [&Exact; 2]| distance(low, high, 32).exponent() <= -i64::from(prec);
        // The ends stay valid after a failure.
        _ = self.search(prec, |bracket| bracket.ends().is_some_and(is_narrow));
    }

    /// Finds on which side of the root a number lies, with more than these bits if it must.
    fn probe(&mut self, at: Exact, mut bits: u32) -> Result<(), Failure> {
        let at = at.clamp(self.range[0].clone(), self.range[1].clone());
        let most = 4 * bits + 8192;
        let miss = loop {
            let miss = (self.miss)(&at, bits);
            if miss.rel_accuracy_bits() > 4 && miss.sign().is_some() {
                break miss;
            } else if bits > most || !miss.is_finite() {
                return Err(Failure::Undecided);
            }
            bits *= 2;
        };
        let above = miss.is_positive();
        if at == self.range[usize::from(!above)] {
            return Err(Failure::Outside(if above {
                Ordering::Less
            } else {
                Ordering::Greater
            }));
        }
        let probe = Probe { at, miss };
        self.ends[usize::from(above)] = Some(probe.clone());
        self.recent.insert(0, probe);
        self.recent.truncate(2);
        Ok(())
    }

    /// The step from `best` along the secant through the latest other probe, if that is sure to rise.
    fn secant(&self, best: &Probe, prec: u32) -> Option<Ball> {
        let other = self.recent.iter().find(|probe| probe.at != best.at)?;
        let rise = other.miss.sub(&best.miss, prec);
        let slope = rise.div(&distance(&best.at, &other.at, prec), prec);
        slope
            .is_positive()
            .then(|| best.miss.mid().div(&slope.mid(), prec).mid().abs())
    }

    fn search(&mut self, prec: u32, is_done: impl Fn(&Self) -> bool) -> Result<(), Failure> {
        let work = prec + 32;
        let shortest = Ball::one().mul_2exp(-i64::from(prec) - 2);
        let longer = |one: Ball, other: &Ball| {
            if one.log2() < other.log2() {
                other.clone()
            } else {
                one
            }
        };
        // The lengths of the last two steps, the latest first.
        let mut steps: [Option<Ball>; 2] = [None, None];
        for _ in 0..400 + 4 * prec {
            if is_done(self) {
                return Ok(());
            }
            let nearer =
                |one: &&Probe, other: &&Probe| one.miss.log2().total_cmp(&other.miss.log2());
            let best = self
                .ends
                .iter()
                .flatten()
                .min_by(nearer)
                .expect("the guess was probed");
            let secant = self.secant(best, work);
            let shrinks = |step: &Ball| {
                steps[1]
                    .as_ref()
                    .is_none_or(|before| step.log2() < before.log2() - 1.0)
            };
            let step = match (self.ends(), &steps[0]) {
                (Some([low, high]), _) => {
                    let span = distance(low, high, work).mid();
                    let inside = |step: &Ball| step.log2() < span.log2() - 0.2;
                    secant
                        .filter(|step| inside(step) && shrinks(step))
                        .unwrap_or(span.mul_2exp(-1))
                }
                (None, None) => self.width.clone(),
                (None, Some(last)) => {
                    let (doubled, secant) = (
                        last.mul_2exp(1),
                        secant.map(|step| step.mul_i64(9, work).mul_2exp(-3)),
                    );
                    let longest = longer(Ball::one(), &doubled);
                    match secant {
                        Some(step) if step.log2() > longest.log2() => longest,
                        Some(step) if shrinks(&step) => step,
                        Some(step) => longer(step, &doubled),
                        None => doubled,
                    }
                }
            };
            let step = longer(step, &shortest).mid();
            // A secant step more than squares the error, and its probe serves two more steps.
            let (size, nearness) = (step.exponent(), -best.miss.exponent());
            let bits = (24 + 7 * nearness / 2).min(i64::from(prec) + 16 + nearness + size);
            let factor = step.clone().negated_if(best.miss.is_positive()).exp(work);
            let length = (40 + extra_bits(-2 * size)).min(prec + 8);
            self.probe(
                odd_near(&best.at.to_ball(work).mul(&factor, work), length),
                extra_bits(bits).max(24),
            )?;
            steps = [Some(step), steps[0].take()];
        }
        Err(Failure::Undecided)
    }
}
