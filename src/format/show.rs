//! Short forms of numbers, for messages.

use std::cmp::Ordering;
use std::fmt::{self, Display, Formatter};

use super::Grid;
use crate::Rounding;
use crate::arith::Exact;

/// A double in the fewest digits that identify it, with an exponent if it is far from 1.
pub(crate) struct Shown(pub(crate) f64);

impl Display for Shown {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.0 == 0.0 || (1e-5..1e16).contains(&self.0.abs()) {
            write!(f, "{}", self.0)
        } else {
            write!(f, "{:e}", self.0)
        }
    }
}

/// A double as [`Shown`], a short fraction as one, and else up to 40 digits and "..." for more.
impl Display for Exact {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        const LENGTH: usize = 40;
        if let Some(double) = self.to_f64_exact() {
            return Shown(double).fmt(f);
        }
        if !self.factors().1.is_one() && self.bit_size() <= 128 {
            let (num, den) = self.to_ratio();
            return write!(f, "{num}/{den}");
        }
        let grid = Grid {
            group: 1,
            length: LENGTH,
            least_unit: i64::MIN,
            reach: 1 << 60,
        };
        let point = grid.round(self, Ordering::Equal, Rounding::Zero);
        let all = point.digits.to_string();
        let (digits, more) = if grid.value(&point) == *self {
            (all.trim_end_matches('0'), "")
        } else {
            (&*all, "...")
        };
        let sign = if point.negative { "-" } else { "" };
        let exponent = point.unit + LENGTH as i64 - 1;
        if (-5..0).contains(&exponent) {
            let zeros = "0".repeat((-exponent - 1) as usize);
            return write!(f, "{sign}0.{zeros}{digits}{more}");
        }
        let plain = (0..digits.len() as i64).contains(&exponent);
        let (whole, rest) = digits.split_at(if plain { exponent as usize + 1 } else { 1 });
        let dot = if rest.is_empty() { "" } else { "." };
        write!(f, "{sign}{whole}{dot}{rest}{more}")?;
        if plain {
            Ok(())
        } else {
            write!(f, "e{exponent}")
        }
    }
}
