//! The inverse of the incomplete beta function, as a quantity to round.

use std::cmp::Ordering;

use super::arguments::Point;
use super::root::{LowerTail, odds_root};
use crate::Options;
use crate::arith::{Ball, Enclosure, Exact, Mag, Quantity, Search, VANISHING, closeness_bits};
use crate::ladder::Probability;
use crate::ladder::root::{Odds, Root};

/// The `x` at which a tail, or its logarithm, is `prob`.
#[derive(Clone, Debug)]
pub(crate) struct Quantile(Root<LowerTail>);

impl Quantile {
    pub(crate) fn new(p: Exact, q: Exact, prob: Exact, options: Options) -> Self {
        Self(odds_root(
            p,
            q,
            Probability::new(prob, options.log),
            options.upper,
        ))
    }
}

impl Quantity for Quantile {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        match self.0.enclose(prec) {
            Odds::Vanishing => Enclosure::underflow(Ordering::Greater),
            Odds::Overwhelming => {
                Enclosure::one_minus(&Ball::around_zero(Mag::pow2(-VANISHING)), prec)
            }
            Odds::Within(odds) => {
                let y = odds.add_i64(1, prec + 4).recip(prec + 4);
                if odds.exponent() > 0 {
                    Enclosure::one_minus(&y, prec + 4)
                } else {
                    Enclosure::Ball(odds.mul(&y, prec + 4))
                }
            }
        }
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        if !boundary.is_positive() {
            Some(Ordering::Greater)
        } else if *boundary >= Exact::ONE {
            Some(Ordering::Less)
        } else {
            let mut point = Point::new(boundary.clone());
            self.0.compare_by(|tail, mirrored, target| {
                point.high ^= mirrored;
                tail.compare_at(&point, target)
            })
        }
    }

    fn side(&mut self, search: &Search) -> Option<Ordering> {
        let inside = search.origin.is_positive() && *search.origin < Exact::ONE;
        let mut point = inside.then(|| Point::new(search.origin.clone()))?;
        self.0.side_by(search, |tail, mirrored, search, gap| {
            point.high ^= mirrored;
            tail.expand_at(&point, search, gap)
        })
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.0.bit_size())
    }
}
