//! The odds at which a tail reaches a target probability (docs/proofs/beta.md, "The root").
//!
//! The *odds* are `x / y` for the beta distribution, and `z` or `1 / z` for the gamma. The logarithm
//! of a tail is concave in their logarithm `u`, so Newton's method climbs to the root from the
//! outside. The iteration only steers: the last evaluation proves the enclosure.

use std::cmp::Ordering;

use super::Probability;
use crate::arith::bound::claim;
use crate::arith::{Ball, Exact, FromTail, Mag, Search, VANISHING, extra_bits};

/// Far more evaluations than any root takes; past them the enclosure is indeterminate.
const MOST_STEPS: usize = 200;
/// Above the binary exponent of the ratio at any root, for shapes within the limits.
const MOST_LEVERAGE: i64 = 1 << 17;

/// What is known of the odds.
#[derive(Clone, Debug)]
pub(crate) enum Odds {
    Within(Ball),
    /// They are below `2^-VANISHING`.
    Vanishing,
    /// They are above `2^VANISHING`.
    Overwhelming,
}

/// A tail of a beta or a gamma distribution, turned so that it rises with the odds.
pub(crate) trait RisingTail {
    /// `1 / p` and `1 / q`, roughly. One of them is zero for the gamma distribution.
    fn inverse_shapes(&self) -> [Ball; 2];
    /// The odds at which `lambda` is zero.
    fn central_odds(&self, prec: u32) -> Ball;
    /// The tail at an exact point near those odds.
    fn evaluate(&mut self, near: &Ball, accuracy: Accuracy) -> Evaluation;
    /// The order of the tail at those odds against `target`, where exact arithmetic gives it.
    fn compare(&self, odds: &Exact, target: &Exact) -> Option<Ordering>;
    /// What `search` asks of the number that `finish` makes from this tail or the other at those odds.
    fn expand(&mut self, odds: &Exact, search: &Search, finish: FromTail) -> Option<Ball>;
    /// The bits that the shapes take when multiplied out.
    fn bit_size(&self) -> u64;
}

/// The bits that are asked of an [`Evaluation`].
#[derive(Clone, Copy)]
pub(crate) struct Accuracy {
    /// Of the point.
    pub(crate) length: u32,
    /// Of the tail and its ratio.
    pub(crate) bits: u32,
    /// How many of them the logarithm of a very deep tail may lose.
    pub(crate) slack: u32,
    /// Of the point's own odds.
    pub(crate) prec: u32,
}

/// A tail at one point.
pub(crate) struct Evaluation {
    pub(crate) odds: Ball,
    pub(crate) ln_tail: Ball,
    /// The tail over its derivative in `u`.
    pub(crate) ratio: Ball,
    /// The derivative in `u` of the logarithm of that derivative.
    pub(crate) lambda: Ball,
    /// At least the rate at which `lambda` falls.
    pub(crate) spread: Mag,
}

/// One evaluation: `gap = ln(tail / target)`, and `ratio = tail / front`, the inverse of its slope.
struct Probe {
    gap: Ball,
    ratio: Ball,
    lambda: Ball,
    /// At least `s x y`.
    spread: Mag,
}

impl Probe {
    /// Deep in the tail, a bound on how fast the logarithm of the gap's slope changes nearby.
    fn deep_bend(&self) -> Option<Mag> {
        let lambda = self.lambda.abs_lower();
        let bend = self.spread.mul_2exp(2).div(lambda).add(Mag::ONE);
        (self.lambda.is_positive() && bend < lambda).then_some(bend)
    }

    /// About the bits of `u` within which the gap is a straight line.
    fn scale(&self) -> i64 {
        self.deep_bend()
            .map_or(-self.ratio.exponent(), Mag::exponent)
            .max(0)
    }

    /// The distance in `u` to the root, if that is close enough to prove.
    ///
    /// It is taken along the tangent of the gap or of the tail, whichever is the straighter.
    fn distance(&self, prec: u32) -> Option<Ball> {
        let deep_bend = self.deep_bend();
        let rise = match deep_bend {
            Some(_) => self.gap.neg(),
            None if self.gap.abs_upper() > Mag::ONE => return None,
            None => self.gap.neg().exp_m1(prec),
        };
        let tangent = rise.mul(&self.ratio, prec);
        let reach = tangent.abs_upper().mul_2exp(1);
        // Within `reach <= 1/2`, x y grows less than twofold, which bounds |lambda|.
        let steepest = || {
            self.spread
                .mul(reach)
                .mul_2exp(1)
                .add(self.lambda.abs_upper())
        };
        let turn = deep_bend.unwrap_or_else(steepest).mul(reach);
        let method = deep_bend.map_or("root", |_| "deep root");
        (reach.max(turn) <= Mag::pow2(-1)).then(|| tangent.widened(claim(method, reach.mul(turn))))
    }
}

/// The solver, turned so that the tail is the lower one and the target at most about a half.
#[derive(Clone, Debug)]
pub(crate) struct Root<T> {
    tail: T,
    target: Probability,
    /// Whether the odds that were asked for are the reciprocal of those solved for.
    mirrored: bool,
    best: Option<Estimate>,
}

/// Odds on the way to the root.
#[derive(Clone, Debug)]
struct Estimate {
    odds: Ball,
    /// About how many of their bits are right.
    right: i64,
    /// About `log2` of the ratio, which turns an error in the gap into an error in `u`.
    leverage: i64,
    /// As in [`Probe::scale`].
    scale: i64,
}

impl Estimate {
    /// The bits of `u` that the next step should aim at, when `goal` of them are wanted.
    ///
    /// The proof needs the scale resolved. Beyond it a step doubles the bits, and the aims are
    /// halvings of the last so that none is wasted.
    fn aim(&self, goal: i64) -> i64 {
        let mut aim = (goal - self.scale).max(48);
        while aim > 112 && aim > 2 * (self.right - self.scale) + 8 {
            aim = aim / 2 + 8;
        }
        aim + self.scale
    }

    fn new(odds: Ball, right: i64, probe: &Probe) -> Self {
        let (leverage, scale) = (probe.ratio.exponent().min(MOST_LEVERAGE), probe.scale());
        Self {
            odds,
            right,
            leverage,
            scale,
        }
    }

    /// Newton's step from the odds probed.
    fn after(odds: Ball, probe: &Probe, prec: u32) -> Option<Self> {
        let step = probe.gap.mul(&probe.ratio, prec).negated_if(true);
        if !step.is_finite() {
            return None;
        }
        // A step's error is about its square over the scale on which the gap bends.
        let size = step.abs_upper().exponent();
        let right = (-probe.scale() - 2 * size)
            .min(-step.rad().exponent())
            .max(-size)
            .max(0);
        let odds = if step.contains_zero() {
            odds
        } else {
            advance(&odds, &step, prec)
        };
        Some(Self::new(odds, right, probe))
    }
}

/// `odds * e^step`, kept a little beyond the odds that vanish and those that overwhelm.
fn advance(odds: &Ball, step: &Ball, prec: u32) -> Ball {
    let edge = VANISHING + 2;
    let reached = odds.exponent() as f64 + step.to_f64() * std::f64::consts::LOG2_E;
    if reached.abs() > 1.01 * edge as f64 {
        return Ball::one().mul_2exp(edge * reached.signum() as i64);
    }
    odds.mul(&step.mid().exp(prec), prec)
}

impl<T: RisingTail> Root<T> {
    /// The root of the lower tail, or of the upper one. `turned(true)` must be the upper tail as a
    /// function of the reciprocal odds, and `turned(false)` the lower.
    pub(crate) fn new(target: Probability, upper: bool, turned: impl FnOnce(bool) -> T) -> Self {
        let (target, complemented) = target.lesser();
        let mirrored = upper != complemented;
        Self {
            tail: turned(mirrored),
            target,
            mirrored,
            best: None,
        }
    }

    /// Odds at which Chernoff's bound puts the tail below the target.
    fn outside(&self) -> Estimate {
        let [over_p, over_q] = self.tail.inverse_shapes();
        let rarity = self.target.ln(64).mid().abs().mul_2exp(1);
        let linear = rarity.mul(&over_p, 64);
        let w = linear.add(&rarity.mul(&over_q, 64), 64);
        let curved = w.mul_2exp(1).sqrt(64).add(&w, 64).ln_1p(64);
        let step = curved.add(&linear, 64).negated_if(true);
        let right = extra_bits(-step.exponent());
        let mean = self.tail.central_odds(right + 64);
        Estimate {
            odds: advance(&mean, &step, right + 64),
            right: right.into(),
            leverage: -i64::from(right),
            scale: right.into(),
        }
    }

    fn solve(&mut self, prec: u32) -> Odds {
        let mut best = self.best.take().unwrap_or_else(|| self.outside());
        let mut guard = 0;
        for _ in 0..MOST_STEPS {
            let aim = best.aim(i64::from(prec) + 6) + guard;
            let bits = extra_bits(aim + best.leverage.max(-best.right)).max(32);
            let work = extra_bits(aim.max(best.right)) + 8;
            let length = extra_bits(best.right.min(aim)) + 8;
            let slack = extra_bits(-best.leverage - aim - 32);
            let accuracy = Accuracy {
                length,
                bits,
                slack,
                prec: work,
            };
            let at = self.tail.evaluate(&best.odds, accuracy);
            let odds = at.odds;
            let probe = Probe {
                gap: at.ln_tail.sub(&self.target.ln_within(bits), bits + 8),
                ratio: at.ratio,
                lambda: at.lambda,
                spread: at.spread,
            };
            if probe.gap.is_positive() && odds.abs_upper() < Mag::pow2(-VANISHING) {
                return Odds::Vanishing;
            }
            if probe.gap.is_negative() && odds.abs_lower() > Mag::pow2(VANISHING) {
                return Odds::Overwhelming;
            }
            if let Some(distance) = probe.distance(work) {
                let root = odds.mul(&distance.exp(work), work);
                let right = root.rel_accuracy_bits().min(work.into());
                if right + 6 >= i64::from(prec) {
                    self.best = Some(Estimate::new(root.mid(), right, &probe));
                    return Odds::Within(root);
                }
            }
            let Some(next) = Estimate::after(odds, &probe, work) else {
                break;
            };
            // A tail that lost more bits than usual would lose them again.
            if next.right > 32 && next.right <= best.right {
                guard += 8;
            }
            best = next;
        }
        Odds::Within(Ball::indeterminate())
    }

    /// The odds to about `prec` bits.
    pub(crate) fn enclose(&mut self, prec: u32) -> Odds {
        match (self.solve(prec), self.mirrored) {
            (Odds::Within(odds), true) => Odds::Within(odds.recip(prec + 4)),
            (Odds::Vanishing, true) => Odds::Overwhelming,
            (Odds::Overwhelming, true) => Odds::Vanishing,
            (odds, false) => odds,
        }
    }

    /// The order of the root against those odds, where exact arithmetic gives it.
    pub(crate) fn compare(&self, odds: &Exact) -> Option<Ordering> {
        self.compare_by(|tail, mirrored, target| match mirrored {
            true => tail.compare(&odds.recip(), target),
            false => tail.compare(odds, target),
        })
    }

    /// The order of the root against a point at which `order` compares the turned tail with the target.
    pub(crate) fn compare_by(
        &self,
        order: impl FnOnce(&T, bool, &Exact) -> Option<Ordering>,
    ) -> Option<Ordering> {
        let Probability::Exact(target) = &self.target else {
            return None;
        };
        Some(self.against_point(order(&self.tail, self.mirrored, target)?))
    }

    /// The order of the root against those odds, where an expansion of the tail there gives it.
    pub(crate) fn side(&mut self, odds: &Exact, search: &Search) -> Option<Ordering> {
        self.side_by(search, |tail, mirrored, search, gap| match mirrored {
            true => tail.expand(&odds.recip(), search, gap),
            false => tail.expand(odds, search, gap),
        })
    }

    /// The same against a point at which `expand` expands the turned tail.
    pub(crate) fn side_by(
        &mut self,
        search: &Search,
        expand: impl FnOnce(&mut T, bool, &Search, FromTail) -> Option<Ball>,
    ) -> Option<Ordering> {
        let gap = |e, tail: &_, other| self.target.gap(e, tail, other);
        let gap = expand(&mut self.tail, self.mirrored, &search.about_zero(), &gap)?;
        Some(self.against_point(gap.sign()?))
    }

    /// The order of the root against a point, from that of the tail there against the target.
    fn against_point(&self, order: Ordering) -> Ordering {
        if self.mirrored {
            order
        } else {
            order.reverse()
        }
    }

    /// The bits that the arguments take when multiplied out.
    pub(crate) fn bit_size(&self) -> u64 {
        self.tail.bit_size() + self.target.bit_size()
    }
}
