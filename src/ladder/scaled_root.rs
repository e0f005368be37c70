//! A multiple of a root, or its square root: the quantiles of t, F and the gamma distribution.

use std::cmp::Ordering;

use super::root::{Odds, RisingTail, Root};
use crate::arith::{Enclosure, Exact, Quantity, Search, closeness_bits};

/// `scale * odds` for the odds of a root, or the square root of that with a sign.
pub(crate) struct ScaledRoot<T> {
    root: Root<T>,
    scale: Exact,
    /// For a square root, whether it is the negative one.
    negative_root: Option<bool>,
}

impl<T> ScaledRoot<T> {
    pub(crate) fn new(root: Root<T>, scale: Exact) -> Self {
        Self {
            root,
            scale,
            negative_root: None,
        }
    }

    /// The positive or the negative square root of this quantity.
    pub(crate) fn square_root(self, negative: bool) -> Self {
        Self {
            negative_root: Some(negative),
            ..self
        }
    }

    /// The order of the quantity against zero.
    fn sign(&self) -> Ordering {
        match self.negative_root {
            Some(true) => Ordering::Less,
            _ => Ordering::Greater,
        }
    }

    /// The order of the quantity against `boundary`, given that of the root against its odds.
    fn order(
        &mut self,
        boundary: &Exact,
        of_root: impl FnOnce(&mut Root<T>, &Exact) -> Option<Ordering>,
    ) -> Option<Ordering> {
        if boundary.cmp(&Exact::ZERO) != self.sign() {
            return Some(self.sign());
        }
        let value = match self.negative_root {
            Some(_) => boundary.mul(boundary),
            None => boundary.clone(),
        };
        let order = of_root(&mut self.root, &value.div(&self.scale))?;
        Some(if self.sign().is_lt() {
            order.reverse()
        } else {
            order
        })
    }
}

impl<T: RisingTail> Quantity for ScaledRoot<T> {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let (negative, work) = (self.sign().is_lt(), prec + 4);
        match self.root.enclose(prec) {
            Odds::Vanishing => Enclosure::underflow(self.sign()),
            Odds::Overwhelming => Enclosure::Huge { negative },
            Odds::Within(odds) => {
                let value = odds.mul(&self.scale.to_ball(work), work);
                Enclosure::Ball(match self.negative_root {
                    Some(_) => value.sqrt(work).negated_if(negative),
                    None => value,
                })
            }
        }
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        self.order(boundary, |root, odds| root.compare(odds))
    }

    fn side(&mut self, search: &Search) -> Option<Ordering> {
        self.order(search.origin, |root, odds| root.side(odds, search))
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.root.bit_size() + self.scale.bit_size())
    }
}
