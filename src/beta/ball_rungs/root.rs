//! The lower tail as a function of the odds `x / y`, for the solver.

use std::cmp::Ordering;

use super::arguments::Point;
use super::choice::Need;
use super::front_factor::Fronts;
use super::{expansion, rational, tail};
use crate::arith::{Ball, Exact, FromTail, Search};
use crate::ladder::Probability;
use crate::ladder::root::{Accuracy, Evaluation, RisingTail, Root};

/// Odds further than two to this from 1 are not added to 1, which would multiply them out.
const MOST_DEPTH: i64 = 1 << 18;

/// The odds at which `I_x(p,q)` is `target`, or `1 - I_x(p,q)` if `upper`.
pub(crate) fn odds_root(p: Exact, q: Exact, target: Probability, upper: bool) -> Root<LowerTail> {
    Root::new(target, upper, |mirrored| {
        let (p, q) = if mirrored { (q, p) } else { (p, q) };
        let fronts = Fronts::default();
        LowerTail { p, q, fronts }
    })
}

#[derive(Clone, Debug)]
pub(crate) struct LowerTail {
    p: Exact,
    q: Exact,
    fronts: Fronts,
}

impl LowerTail {
    pub(super) fn compare_at(&self, point: &Point, target: &Exact) -> Option<Ordering> {
        rational::compare(point.args(&self.p, &self.q), target)
    }

    /// A tail that is steep at the point needs no expansion, and few bits part it from its target.
    pub(super) fn expand_at(
        &mut self,
        point: &Point,
        search: &Search,
        finish: FromTail,
    ) -> Option<Ball> {
        let (args, bits, tails) = (point.args(&self.p, &self.q), search.short, [true, true]);
        self.fronts.slack = 0;
        let plain = tail::evaluate(args, &mut self.fronts, Need { bits, tails });
        search
            .run(|e| finish(e, &plain.value(), plain.upper))
            .or_else(|| expansion::tail(args, search, finish))
    }

    /// If the odds are remote: the shapes and the odds of the tail that is near its start, and
    /// whether that is the upper one.
    fn remote(&self, odds: &Exact) -> Option<([&Exact; 2], Exact, bool)> {
        match odds.log2_bounds().0 {
            size if size < -MOST_DEPTH => Some(([&self.p, &self.q], odds.clone(), false)),
            size if size > MOST_DEPTH => Some(([&self.q, &self.p], odds.recip(), true)),
            _ => None,
        }
    }
}

/// The point nearest to those odds whose lesser coordinate has `bits` bits.
fn point_near(odds: &Ball, bits: u32) -> Point {
    let high = odds.exponent() > 0;
    let above = if high { Ball::one() } else { odds.mid() };
    let lesser = above.div(&odds.mid().add_i64(1, bits), bits);
    let lesser = Exact::from_midpoint(&lesser).min(Exact::HALF);
    Point { lesser, high }
}

impl RisingTail for LowerTail {
    fn inverse_shapes(&self) -> [Ball; 2] {
        [&self.p, &self.q].map(|shape| shape.to_ball(64).recip(64))
    }

    fn central_odds(&self, prec: u32) -> Ball {
        self.p.to_ball(prec).div(&self.q.to_ball(prec), prec)
    }

    fn evaluate(&mut self, near: &Ball, accuracy: Accuracy) -> Evaluation {
        let Accuracy {
            length,
            bits,
            slack,
            prec,
        } = accuracy;
        self.fronts.slack = slack;
        let (point, tails) = (point_near(near, length), [true, false]);
        let args = point.args(&self.p, &self.q);
        let tail = tail::evaluate(args, &mut self.fronts, Need { bits, tails });
        let ([x, y], at) = (args.coordinates(prec), args.balls(8));
        Evaluation {
            odds: x.div(&y, prec),
            ln_tail: tail.lower().ln(bits),
            ratio: tail.lower_ratio(),
            spread: at.spread().abs_upper(),
            lambda: at.lambda,
        }
    }

    fn compare(&self, odds: &Exact, target: &Exact) -> Option<Ordering> {
        let Some(([p, q], odds, upper)) = self.remote(odds) else {
            return self.compare_at(&Point::from_odds(odds), target);
        };
        let target = if upper {
            &Exact::ONE.sub(target)
        } else {
            target
        };
        let order = rational::compare_by_odds(p, q, &odds, target)?;
        Some(if upper { order.reverse() } else { order })
    }

    fn expand(&mut self, odds: &Exact, search: &Search, finish: FromTail) -> Option<Ball> {
        let Some((shapes, odds, upper)) = self.remote(odds) else {
            return self.expand_at(&Point::from_odds(odds), search, finish);
        };
        let x = |prec| {
            let odds = odds.to_ball(prec);
            odds.div(&odds.add_i64(1, prec), prec)
        };
        let series = |finish: FromTail| expansion::series(shapes, x, upper, search, finish);
        expansion::over_beta(&self.p, &self.q, finish, series)
    }

    fn bit_size(&self) -> u64 {
        self.p.bit_size() + self.q.bit_size()
    }
}
