//! Which terms a product keeps.

use std::ops::RangeInclusive;

use crate::error::Result;
use crate::monomial::{Monomial, Variable};
use crate::series::Series;

/// A range of weighted orders. A term's order is the sum of each variable's power times its weight.
///
/// An operation that takes a truncation gives its exact result, less the terms outside the range.
/// It forms no term that cannot contribute to those inside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Truncation {
    weights: [i32; 8],
    kept: Orders,
}

/// The ends of a range of orders. An order is below 2^50 in size and a count of factors below 2^33, so nothing overflows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Orders {
    pub(crate) least: i128,
    pub(crate) most: i128,
}

impl Orders {
    /// The orders that a product of so many factors can have.
    pub(crate) fn times(self, count: u32) -> Self {
        Self {
            least: self.least * i128::from(count),
            most: self.most * i128::from(count),
        }
    }

    /// The same for any number of factors up to `count`, or none.
    pub(crate) fn times_up_to(self, count: u32) -> Self {
        let all = self.times(count);
        Self {
            least: all.least.min(0),
            most: all.most.max(0),
        }
    }

    pub(crate) fn shifted(self, by: i128) -> Self {
        Self {
            least: self.least + by,
            most: self.most + by,
        }
    }
}

impl Truncation {
    /// Keeps every term.
    pub const NONE: Self = Self {
        weights: [0; 8],
        kept: Orders { least: 0, most: 0 },
    };

    /// Keeps the terms whose order, with these weights for the variables, lies in the range.
    pub fn new(weights: [i32; 8], orders: RangeInclusive<i64>) -> Self {
        let (least, most) = ((*orders.start()).into(), (*orders.end()).into());
        let kept = Orders { least, most };
        Self { weights, kept }
    }

    /// Drops the terms above a power of one variable.
    pub fn above(variable: Variable, power: i32) -> Self {
        let weights = Variable::ALL.map(|x| (x == variable).into());
        Self::new(weights, i64::MIN..=power.into())
    }

    /// Whether a term's order lies in the range.
    pub fn keeps(&self, monomial: &Monomial) -> bool {
        (self.kept.least..=self.kept.most).contains(&self.order(monomial).into())
    }

    pub(crate) fn weight(&self, variable: Variable) -> i32 {
        self.weights[variable as usize]
    }

    pub(crate) fn order(&self, monomial: &Monomial) -> i64 {
        let pairs = self.weights.into_iter().zip(monomial.powers());
        pairs
            .map(|(weight, power)| i64::from(weight) * i64::from(power))
            .sum()
    }

    /// The least and the greatest order in a series; 0 if it has no terms.
    pub(crate) fn orders_of(&self, series: &Series) -> Orders {
        let orders = series.terms().map(|(monomial, _)| self.order(monomial));
        Orders {
            least: orders.clone().min().unwrap_or(0).into(),
            most: orders.max().unwrap_or(0).into(),
        }
    }

    pub(crate) fn keeps_all(&self, orders: Orders) -> bool {
        self.kept.least <= orders.least && orders.most <= self.kept.most
    }

    pub(crate) fn apply(&self, series: &Series) -> Result<Series> {
        series.filtered(|monomial| self.keeps(monomial))
    }

    /// What to keep of a series that is yet to be multiplied by one with these orders.
    pub(crate) fn before(&self, factor: Orders) -> Self {
        let kept = Orders {
            least: self.kept.least - factor.most,
            most: self.kept.most - factor.least,
        };
        Self { kept, ..*self }
    }

    /// Where the partners lie that a term of this order has in a list sorted by order.
    pub(crate) fn partners<T>(
        &self,
        order: i64,
        list: &[T],
        order_of: impl Fn(&T) -> i64,
    ) -> std::ops::Range<usize> {
        let sum = |item: &T| i128::from(order + order_of(item));
        let start = list.partition_point(|item| sum(item) < self.kept.least);
        let end = list.partition_point(|item| sum(item) <= self.kept.most);
        start..end.max(start)
    }

    /// How many of `count` factors with the orders `step` a series with the orders `start` can
    /// take, before every term has left the range for good.
    pub(crate) fn useful_factors(&self, start: Orders, step: Orders, count: u32) -> u32 {
        let limit = if step.least > 0 {
            (self.kept.most - start.least) / step.least
        } else if step.most < 0 {
            (self.kept.least - start.most) / step.most
        } else {
            return count;
        };
        limit.clamp(0, count.into()) as u32
    }
}
