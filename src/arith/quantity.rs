//! Real numbers that can be enclosed at any precision: what the ladder rounds.

use std::cmp::Ordering;

use super::{Ball, Enclosure, Exact, Search};

/// How close to a boundary arguments of this many bits could put a value: as close as they are long.
pub(crate) fn closeness_bits(size: u64) -> u32 {
    (2 * size.min(1 << 18)) as u32
}

/// A real number that can be enclosed at any precision.
pub(crate) trait Quantity {
    /// An enclosure that aims at `prec` relative bits. Any guard bits are the quantity's to add.
    fn enclose(&mut self, prec: u32) -> Enclosure;

    /// The number's order against `boundary`, where exact reasoning gives it. The ladder asks
    /// when an enclosure straddles just one rounding boundary, for no precision settles a tie.
    fn compare(&mut self, _boundary: &Exact) -> Option<Ordering> {
        None
    }

    /// What `search` asks, where the arguments are a hair from some that make the number rational.
    fn expand(&mut self, _search: &Search) -> Option<Ball> {
        None
    }

    /// The number's order against the origin of `search`, where an expansion gives it.
    fn side(&mut self, search: &Search) -> Option<Ordering> {
        let difference = self.expand(search)?;
        difference
            .sign()
            .or(difference.is_zero().then_some(Ordering::Equal))
    }

    /// How far to raise the ladder's cap: long arguments can put a value closer to a boundary.
    fn max_extra_bits(&self) -> u32 {
        0
    }
}

/// A number that is already known as well as it can be.
impl Quantity for Enclosure {
    fn enclose(&mut self, _prec: u32) -> Enclosure {
        self.clone()
    }
}
