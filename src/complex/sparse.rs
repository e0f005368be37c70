//! Real numbers as a few exact terms of very different sizes, and a ball for the rest.
//!
//! So 1 + 1e-999999999 keeps its side of 1, and a rational result comes out exact.

use std::borrow::Cow;
use std::cmp::{Ordering, Reverse};
use std::ops::{Add, Div, Mul, Neg, Sub};

use crate::arith::{Ball, Exact, Mag};

/// Smaller terms than these join the ball.
const MOST_TERMS: usize = 8;
/// A term's powers of two and five stay below this many bits, so that a product's cannot wrap.
const WIDEST: u64 = 1 << 57;

/// How a formula is evaluated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Precision {
    pub(crate) bits: u32,
    /// Whether exact terms are kept. Without them this is plain ball arithmetic, and much quicker.
    pub(crate) sparse: bool,
}

impl Precision {
    pub(crate) fn plain(bits: u32) -> Self {
        let sparse = false;
        Self { bits, sparse }
    }

    pub(crate) fn plus(self, guard: u32) -> Self {
        let bits = self.bits + guard;
        Self { bits, ..self }
    }

    /// A number is a *hair* beside another if it is smaller by this many bits.
    pub(super) fn hair_bits(self) -> i64 {
        i64::from(self.bits / 4).max(16)
    }

    /// The most stored bits of an exact product.
    pub(super) fn longest(self) -> u64 {
        4 * u64::from(self.bits) + 512
    }

    fn can_multiply(self, a: &Exact, b: &Exact) -> bool {
        let (a, b) = (a.stored_bits(), b.stored_bits());
        a + b <= self.longest() || a.min(b) <= 8
    }
}

/// The sum of `terms` and a point of `rest`. An operation has the bits of its left operand.
#[derive(Clone, Debug)]
pub(crate) struct Sparse {
    /// From the largest down. Each is a hair beside the one before, and larger than `rest`.
    terms: Vec<Exact>,
    rest: Ball,
    pub(crate) precision: Precision,
}

/// Adds a term, and merges it with those of like size.
fn insert(terms: &mut Vec<Exact>, mut term: Exact, precision: Precision) {
    while !term.is_zero() {
        let size = term.log2_bounds().0;
        let merged = terms.iter().enumerate().find_map(|(index, other)| {
            let is_near = (other.log2_bounds().0 - size).abs() <= precision.hair_bits();
            let room = precision.longest() + 4 * (term.stored_bits() + other.stored_bits());
            Some((index, is_near.then(|| term.checked_add(other, room))??))
        });
        let Some((index, sum)) = merged else {
            return terms.push(term);
        };
        terms.swap_remove(index);
        term = sum;
    }
}

impl Sparse {
    #[inline]
    pub(crate) fn from_ball(rest: Ball, precision: Precision) -> Self {
        let terms = Vec::new();
        Self {
            terms,
            rest,
            precision,
        }
    }

    pub(crate) fn new(value: &Exact, precision: Precision) -> Self {
        if precision.sparse {
            Self::gather([value.clone()], Ball::zero(), precision)
        } else {
            Self::from_ball(value.to_ball(precision.bits), precision)
        }
    }

    fn gather(all: impl IntoIterator<Item = Exact>, mut rest: Ball, precision: Precision) -> Self {
        let (mut terms, bits) = (Vec::new(), precision.bits);
        for term in all {
            insert(&mut terms, term, precision);
        }
        terms.sort_by_key(|term| Reverse(term.log2_bounds().0));
        let kept = terms.iter().take(MOST_TERMS);
        let kept = kept.take_while(|term| term.bit_size() < WIDEST).count();
        while let Some(least) = terms.last()
            && (terms.len() > kept || Mag::pow2(least.log2_bounds().0 - 2) < rest.abs_upper())
        {
            rest = rest.add(&least.to_ball(bits), bits);
            terms.pop();
        }
        Self {
            terms,
            rest,
            precision,
        }
    }

    /// Another number of this precision.
    #[inline]
    pub(super) fn like(&self, ball: Ball) -> Self {
        Self::from_ball(ball, self.precision)
    }

    #[inline]
    pub(super) fn whole(&self, n: i64) -> Self {
        match self.precision.sparse {
            true => Self::new(&Exact::from_i64(n), self.precision),
            false => self.like(Ball::from_i64(n)),
        }
    }

    #[inline]
    pub(crate) fn ball(&self) -> Cow<'_, Ball> {
        if self.terms.is_empty() {
            return Cow::Borrowed(&self.rest);
        }
        let bits = self.precision.bits;
        let add = |sum: Ball, term: &Exact| sum.add(&term.to_ball(bits), bits);
        Cow::Owned(self.terms.iter().rev().fold(self.rest.clone(), add))
    }

    /// The number as a plain ball, to be worked on with this many bits.
    pub(super) fn plain(&self, bits: u32) -> Self {
        Self::from_ball(self.ball().round(bits), Precision::plain(bits))
    }

    pub(super) fn is_zero(&self) -> bool {
        self.terms.is_empty() && self.rest.is_zero()
    }

    /// Whether the middle of the enclosure is negative.
    pub(super) fn seems_negative(&self) -> bool {
        (self.terms.first()).map_or(self.rest.mid_is_negative(), Exact::is_negative)
    }

    /// The order against zero, if the enclosure tells it.
    pub(super) fn sign(&self) -> Option<Ordering> {
        match self.is_zero() {
            true => Some(Ordering::Equal),
            false => self.ball().sign(),
        }
    }

    pub(super) fn is_hair(&self) -> bool {
        self.ball().abs_upper() < Mag::pow2(-self.precision.hair_bits())
    }

    pub(super) fn widened(self, error: Mag) -> Self {
        Self::gather(self.terms, self.rest.widened(error), self.precision)
    }

    #[inline]
    pub(super) fn negated_if(self, negate: bool) -> Self {
        if negate { -self } else { self }
    }

    pub(super) fn mul_2exp(&self, shift: i64) -> Self {
        Self {
            terms: self.terms.iter().map(|term| term.mul_2exp(shift)).collect(),
            ..self.like(self.rest.mul_2exp(shift))
        }
    }

    #[inline]
    pub(super) fn square(&self) -> Self {
        self * self
    }

    /// The root, drawn term by term while they are rational.
    pub(super) fn sqrt(&self) -> Self {
        let precision = self.precision;
        let root = self.ball().sqrt(precision.bits);
        let is_short = |term: &&Exact| term.stored_bits() <= precision.longest();
        let Some(first) = (self.terms.first().filter(is_short)).and_then(|term| term.root(2))
        else {
            return self.like(root);
        };
        let mut drawn = Self::new(&first, precision);
        let mut remainder = self - &drawn.square();
        for _ in 1..MOST_TERMS {
            let Some(step) = remainder.leading_quotient(&first.mul_2exp(1)) else {
                break;
            };
            remainder = remainder - &(&step * &(drawn.mul_2exp(1) + &step));
            drawn = drawn + &step;
        }
        // sqrt a = s + (a - s^2) / (sqrt a + s).
        let rest = remainder.plain(precision.bits) / &(self.like(root) + &drawn);
        drawn + &rest
    }

    fn leading_quotient(&self, divisor: &Exact) -> Option<Self> {
        let (first, precision) = (self.terms.first()?, self.precision);
        (precision.can_multiply(first, divisor)).then(|| Self::new(&first.div(divisor), precision))
    }

    fn sparse_sum(&self, other: &Self, precision: Precision) -> Self {
        let terms = self.terms.iter().chain(&other.terms).cloned();
        Self::gather(terms, self.rest.add(&other.rest, precision.bits), precision)
    }

    fn sparse_difference(&self, other: &Self, precision: Precision) -> Self {
        self.sparse_sum(&-other.clone(), precision)
    }

    fn sparse_product(&self, other: &Self, precision: Precision) -> Self {
        let (bits, mut terms) = (precision.bits, Vec::new());
        let mut rest = self.rest.mul(&other.ball(), bits);
        for a in &self.terms {
            let mut inexact = other.rest.clone();
            for b in &other.terms {
                match precision.can_multiply(a, b) {
                    true => terms.push(a.mul(b)),
                    false => inexact = inexact.add(&b.to_ball(bits), bits),
                }
            }
            if !inexact.is_zero() {
                rest = rest.add(&a.to_ball(bits).mul(&inexact, bits), bits);
            }
        }
        Self::gather(terms, rest, precision)
    }

    /// Long division: a / b = q + (a - q b) / b.
    fn sparse_quotient(&self, other: &Self, precision: Precision) -> Self {
        let mut quotient = Self::from_ball(Ball::zero(), precision);
        let mut remainder = Cow::Borrowed(self);
        for _ in 0..MOST_TERMS {
            let step = other.terms.first();
            let Some(step) = step.and_then(|first| remainder.leading_quotient(first)) else {
                break;
            };
            remainder = Cow::Owned(&*remainder - &(&step * other));
            quotient = quotient + &step;
        }
        let rest = remainder.ball().div(&other.ball(), precision.bits);
        quotient + &Self::from_ball(rest, precision)
    }
}

impl Neg for Sparse {
    type Output = Self;

    #[inline]
    fn neg(mut self) -> Self {
        self.terms.iter_mut().for_each(|term| *term = term.neg());
        self.rest = self.rest.negated_if(true);
        self
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $sparse:ident) => {
        impl $trait<&Sparse> for &Sparse {
            type Output = Sparse;

            fn $method(self, other: &Sparse) -> Sparse {
                let Precision { bits, sparse } = self.precision;
                if sparse || other.precision.sparse {
                    return self.$sparse(other, Precision { bits, sparse: true });
                }
                self.like(self.rest.$method(&other.rest, bits))
            }
        }

        impl $trait<&Sparse> for Sparse {
            type Output = Self;

            #[inline]
            fn $method(self, other: &Self) -> Self {
                (&self).$method(other)
            }
        }

        impl $trait<i64> for &Sparse {
            type Output = Sparse;

            #[inline]
            fn $method(self, n: i64) -> Sparse {
                self.$method(&self.whole(n))
            }
        }
    };
}

operator!(Add, add, sparse_sum);
operator!(Sub, sub, sparse_difference);
operator!(Mul, mul, sparse_product);
operator!(Div, div, sparse_quotient);
