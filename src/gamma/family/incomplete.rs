//! The incomplete gamma functions and the exponential integrals: domains, poles and exact cases.

use std::cmp::Ordering;

use super::precision::{GUARD_BITS, near_tie_bits, short_factorial};
use super::{Value, check_pole, exactly, gamma};
use crate::Error;
use crate::arith::expansion::{MOST_FACTORS, NearWhole};
use crate::arith::{Ball, Enclosure, Exact, Quantity, Search};
use crate::gamma::expansion;
use crate::gamma::incomplete::{Arguments, MAX_WHOLE, Tail};

/// `(a - 1)!`, if that could be a rounding boundary.
fn factorial_before(a: &Exact) -> Option<Exact> {
    short_factorial(a.to_i64()?.checked_sub(1)?)
}

struct Incomplete {
    tail: Tail,
    a: Exact,
    x: Exact,
}

impl Quantity for Incomplete {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let (args, work) = (Arguments::new(&self.a, &self.x), prec + GUARD_BITS);
        let value = if self.tail == Tail::Lower {
            args.lower(work)
        } else {
            args.upper(work)
        };
        value.enclosure(work)
    }

    /// For a positive `x` either tail is below `Gamma(a)`, and can be exponentially close to it.
    /// For a negative one, the lower tail has the sign of `x^a`.
    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        if self.x.is_negative() {
            let whole = factorial_before(&self.a).filter(|_| self.tail == Tail::Upper)?;
            let side = if self.a.is_odd_integer() {
                Ordering::Greater
            } else {
                Ordering::Less
            };
            return (whole.cmp(boundary) != side.reverse()).then_some(side);
        }
        if self.a.is_positive() && self.a < Exact::ONE {
            return (self.a.recip() <= *boundary).then_some(Ordering::Less);
        }
        (factorial_before(&self.a)? <= *boundary).then_some(Ordering::Less)
    }

    fn expand(&mut self, search: &Search) -> Option<Ball> {
        let near = NearWhole::new(&self.a, MOST_FACTORS);
        let is_continued = self.tail == Tail::Lower && self.a.is_negative();
        if self.x.is_negative() || (is_continued && near.is_none()) {
            return None;
        }
        Arguments::new(&self.a, &self.x).expand(search, &|e, integral, upper| match &near {
            _ if upper == (self.tail == Tail::Upper) => e.value(integral),
            Some(a) => e.difference(&expansion::gamma(e, a), integral),
            None => Ball::indeterminate(),
        })
    }

    fn max_extra_bits(&self) -> u32 {
        near_tie_bits(&self.a) + near_tie_bits(&self.x)
    }
}

/// `Gamma(2, x) = (1 + x) e^-x` is the only upper tail with a rational zero.
fn upper_vanishes(a: &Exact, x: &Exact) -> bool {
    *a == Exact::TWO && x.to_i64() == Some(-1)
}

fn incomplete(tail: Tail, a: &Exact, x: &Exact) -> Value {
    if x.is_negative() && !(a.is_integer() && a.is_positive()) {
        return Err(Error::domain(
            "x",
            x,
            "must not be negative, unless a is a positive integer",
        ));
    }
    if x.is_negative() && *a > Exact::from_i64(MAX_WHOLE) {
        return Err(Error::limit("a", a, "with a negative x, it is at most 1e6"));
    }
    match tail {
        Tail::Lower if upper_vanishes(a, x) => exactly(Exact::ONE),
        Tail::Upper if upper_vanishes(a, x) => exactly(Exact::ZERO),
        _ if !x.is_zero() => Ok(Box::new(Incomplete {
            tail,
            a: a.clone(),
            x: x.clone(),
        })),
        _ if !a.is_positive() => Err(Error::pole("x", x)),
        Tail::Lower => exactly(Exact::ZERO),
        Tail::Upper => gamma(a),
    }
}

/// The integral of `t^(a-1) e^-t` from 0 to `x`; for a negative `a`, `Gamma(a)` less the upper one.
pub(crate) fn gamma_lower(a: &Exact, x: &Exact) -> Value {
    check_pole("a", a)?;
    incomplete(Tail::Lower, a, x)
}

/// The integral of `t^(a-1) e^-t` from `x` to infinity.
pub(crate) fn gamma_upper(a: &Exact, x: &Exact) -> Value {
    incomplete(Tail::Upper, a, x)
}

/// `Gamma(a, x) / x^a` for a whole `a`.
struct ExponentialIntegral {
    a: Exact,
    x: Exact,
}

impl Quantity for ExponentialIntegral {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let work = prec + GUARD_BITS;
        Arguments::new(&self.a, &self.x)
            .exponential_integral(work)
            .enclosure(work)
    }

    /// The value is below its rational part, which a tiny `x` puts a hair from it.
    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        let above = match self.a.is_positive() {
            true => {
                factorial_before(&self.a)?.div(&self.x.checked_powi(self.a.to_i64()?, 1 << 19)?)
            }
            false => self.a.is_negative().then(|| self.a.neg().recip())?,
        };
        (above <= *boundary).then_some(Ordering::Less)
    }

    fn max_extra_bits(&self) -> u32 {
        near_tie_bits(&self.a) + near_tie_bits(&self.x)
    }
}

/// The integral of `e^(-x t) / t^n` from 1 to infinity, continued to a negative `x` if `n <= 0`.
pub(crate) fn exp_integral_en(n: &Exact, x: &Exact) -> Value {
    if !n.is_integer() {
        return Err(Error::domain("n", n, "must be an integer"));
    }
    let a = Exact::ONE.sub(n);
    if x.is_negative() && n.is_positive() {
        return Err(Error::domain(
            "x",
            x,
            "must not be negative when n is positive",
        ));
    }
    if x.is_negative() && a > Exact::from_i64(MAX_WHOLE) {
        return Err(Error::limit("n", n, "with a negative x, it is above -1e6"));
    }
    match x.is_zero() {
        true if a.is_negative() => exactly(a.neg().recip()),
        true => Err(Error::pole("x", x)),
        false if upper_vanishes(&a, x) => exactly(Exact::ZERO),
        false => Ok(Box::new(ExponentialIntegral { a, x: x.clone() })),
    }
}
