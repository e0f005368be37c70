//! Quotients of gamma functions and rising factorials.

use std::cmp::Ordering;

use dashu_int::{IBig, UBig};
use smallvec::SmallVec;

use super::expansion::Form;
use super::precision::{GUARD_BITS, near_tie_bits};
use crate::arith::{Ball, Enclosure, Exact, Quantity, Scaled, Search};
use crate::gamma::function::{argument, gamma_of};

/// A rational value that is a rounding boundary has at most 20,000 digits, and then its factors
/// have fewer bits in all than this.
const MAX_EXACT_BITS: u64 = 1 << 22;

enum Factor {
    /// `Gamma(x)`, not at a pole.
    Gamma(Exact),
    /// `x (x + 1) ... (x + n - 1)`, for a positive `x` and a positive integer `n`.
    Rising(Exact, Exact),
}

impl Factor {
    fn enclose(&self, prec: u32) -> Scaled {
        match self {
            Self::Gamma(x) => gamma_of(x, prec),
            Self::Rising(x, n) => match n.to_i64().filter(|&n| n < i64::from(prec)) {
                Some(n) => argument(x, prec).rising(n as u64, prec).into(),
                None => gamma_of(&x.add(n), prec).div(&gamma_of(x, prec), prec),
            },
        }
    }

    /// The numerator and denominator, if this is rational and short enough.
    fn fraction(&self) -> Option<(UBig, UBig)> {
        let Self::Rising(x, n) = self else {
            return None;
        };
        let n = n.to_i64()?.unsigned_abs();
        if n.checked_mul(x.bit_size() + u64::from(n.ilog2()))? > MAX_EXACT_BITS {
            return None;
        }
        let (num, den) = x.to_ratio();
        Some((
            progression_product(&num.into_parts().1, &den, 0, n),
            den.pow(n as usize),
        ))
    }
}

/// The product of `first + k step` over `from..to`.
fn progression_product(first: &UBig, step: &UBig, from: u64, to: u64) -> UBig {
    if to - from <= 8 {
        return (from..to).map(|k| first + step * k).product();
    }
    let middle = from.midpoint(to);
    progression_product(first, step, from, middle) * progression_product(first, step, middle, to)
}

/// Where a factor stands, above the fraction bar or below.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Position {
    Above,
    Below,
}

/// A signed product of factors and their reciprocals.
#[derive(Default)]
pub(super) struct Product {
    negative: bool,
    factors: SmallVec<[(Position, Factor); 3]>,
    /// The function that it is the value of, which knows how its factors cancel.
    form: Option<Form>,
}

impl Product {
    pub(super) fn of(form: Form) -> Self {
        let form = Some(form);
        Self {
            form,
            ..Self::default()
        }
    }

    pub(super) fn negated_if(mut self, negate: bool) -> Self {
        self.negative ^= negate;
        self
    }

    /// With the further factor `Gamma(x)`, where `x` is not a pole.
    pub(super) fn gamma(mut self, position: Position, x: Exact) -> Self {
        if x.is_integer() {
            return self.positive_rising(position, Exact::ONE, x.sub(&Exact::ONE));
        }
        self.factors.push((position, Factor::Gamma(x)));
        self
    }

    fn positive_rising(mut self, position: Position, x: Exact, n: Exact) -> Self {
        if n.is_positive() {
            self.factors.push((position, Factor::Rising(x, n)));
        }
        self
    }

    /// With the further factors `x (x + 1) ... (x + n - 1)`, or `None` if one of them is zero.
    pub(super) fn rising(self, position: Position, x: &Exact, n: &Exact) -> Option<Self> {
        if x.is_positive() {
            return Some(self.positive_rising(position, x.clone(), n.clone()));
        }
        // The negative factors are taken in reverse, so that no sum cancels later.
        let negatives = x.floor().neg().min(n.clone());
        let (next, others) = (x.add(&negatives), n.sub(&negatives));
        if next.is_zero() && others.is_positive() {
            return None;
        }
        let product = self.negated_if(negatives.is_odd_integer());
        Some(
            product
                .positive_rising(position, Exact::ONE.sub(&next), negatives)
                .positive_rising(position, next, others),
        )
    }

    fn compare_exactly(&self, boundary: &Exact) -> Option<Ordering> {
        let (mut above, mut below) = (UBig::ONE, UBig::ONE);
        for (position, factor) in &self.factors {
            let (num, den) = factor.fraction()?;
            let (num, den) = if *position == Position::Above {
                (num, den)
            } else {
                (den, num)
            };
            above *= num;
            below *= den;
        }
        let (num, den) = boundary.to_ratio();
        Some(IBig::from_parts(self.negative.into(), above * den).cmp(&(num * below)))
    }
}

impl Quantity for Product {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let work = prec + GUARD_BITS;
        let mut value: Option<Scaled> = None;
        for (position, factor) in &self.factors {
            let factor = factor.enclose(work);
            value = Some(match (position, value) {
                (Position::Above, None) => factor,
                (Position::Above, Some(value)) => value.mul(&factor, work),
                (Position::Below, value) => value
                    .unwrap_or_else(|| Ball::one().into())
                    .div(&factor, work),
            });
        }
        value
            .unwrap_or_else(|| Ball::one().into())
            .negated_if(self.negative)
            .enclosure(work)
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        if boundary.bit_size() > 2 * MAX_EXACT_BITS {
            return None;
        }
        self.compare_exactly(boundary)
    }

    fn expand(&mut self, search: &Search) -> Option<Ball> {
        self.form.as_ref()?.expand(search)
    }

    fn max_extra_bits(&self) -> u32 {
        let bits = |(_, factor): &(Position, Factor)| match factor {
            Factor::Gamma(x) => near_tie_bits(x),
            Factor::Rising(x, n) => near_tie_bits(x) + near_tie_bits(n),
        };
        self.factors.iter().map(bits).max().unwrap_or(0)
    }
}
