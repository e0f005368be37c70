//! Expressions in real numbers, kept on a tape for each thread. Equal expressions are one node.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::{Add, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Real(pub(super) usize);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Op {
    /// The bits of a double.
    Constant(u64),
    /// A quotient of two integers, as text.
    Rational(String),
    /// An unknown, with its number on the tape and the bits of its least and greatest value.
    Unknown(Kind, usize, [u64; 2]),
    Sum(Real, Real),
    Product(Real, Real),
    Negation(Real),
    Inverse(Real),
    Magnitude(Real),
    /// The error that rounding this number makes.
    RoundingError(Real),
    /// A number, and the error of its rounding.
    Rounded(Real, Real),
    /// The first number, provided that the condition holds. Gappa has to prove it.
    Provided(Real, Condition),
    /// One term of a sum, as a node of its own.
    Term(Real, Real),
    /// What a cut has put in this node's place.
    Replaced(Real),
    /// The result of an operation that has no model. No script may depend on it.
    Opaque(&'static str, Vec<Real>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    /// A size that is not negative. Scripts have its powers divided out.
    Scale,
    /// An error term.
    Noise,
    Plain,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Condition {
    /// The second may be added to the first by `Dd::ordered_sum`.
    Ordered(Real, Real),
    NotNegative(Real),
    IsDouble(Real),
}

#[derive(Default)]
pub(super) struct Tape {
    pub ops: Vec<Op>,
    nodes: HashMap<Op, Real>,
    /// Numbers that are known to be doubles, or multiples of two to some power.
    pub doubles: Vec<Real>,
    pub multiples: Vec<(Real, i32)>,
    /// First terms of ordered sums that are to be proven such multiples, and not the larger terms.
    pub grids: HashMap<Real, i32>,
}

thread_local! {
    pub(super) static TAPE: RefCell<Tape> = RefCell::default();
}

impl Op {
    pub fn node(self) -> Real {
        TAPE.with_borrow_mut(|Tape { ops, nodes, .. }| {
            *nodes.entry(self).or_insert_with_key(|op| {
                ops.push(op.clone());
                Real(ops.len() - 1)
            })
        })
    }

    /// The nodes that its value depends on.
    pub fn operands(&self) -> Vec<Real> {
        match *self {
            Self::Constant(_) | Self::Rational(_) | Self::Unknown(..) => Vec::new(),
            Self::Sum(a, b) | Self::Product(a, b) | Self::Rounded(a, b) => vec![a, b],
            Self::Negation(a)
            | Self::Inverse(a)
            | Self::Magnitude(a)
            | Self::RoundingError(a)
            | Self::Provided(a, _)
            | Self::Term(a, _)
            | Self::Replaced(a) => vec![a],
            Self::Opaque(name, _) => panic!("a claim depends on `{name}`, which has no model"),
        }
    }
}

impl Real {
    pub fn of(value: f64) -> Self {
        // Both zeros are one node.
        Op::Constant((value + 0.0).to_bits()).node()
    }

    pub fn rational(numerator: impl ToString, denominator: impl ToString) -> Self {
        Op::Rational([numerator.to_string(), denominator.to_string()].join(" / ")).node()
    }

    fn unknown(kind: Kind, least: f64, most: f64) -> Self {
        assert!(least <= most);
        let number = TAPE.with_borrow(|tape| tape.ops.len());
        Op::Unknown(kind, number, [least.to_bits(), most.to_bits()]).node()
    }

    pub fn between(least: f64, most: f64) -> Self {
        Self::unknown(Kind::Plain, least, most)
    }

    /// Any error up to this size.
    pub fn noise(size: f64) -> Self {
        Self::unknown(Kind::Noise, -size, size)
    }

    /// A size from `least` to `most`, so that a claim can be relative to its powers.
    pub fn scale(least: f64, most: f64) -> Self {
        assert!(least >= 0.0);
        Self::unknown(Kind::Scale, least, most)
    }

    pub fn any_scale() -> Self {
        Self::scale(0.0, f64::MAX)
    }

    /// The same number to within a relative error.
    pub fn roughly(self, error: f64) -> Self {
        self + self * Self::noise(error)
    }

    pub fn known_double(self) -> Self {
        TAPE.with_borrow_mut(|tape| tape.doubles.push(self));
        self
    }

    pub fn known_multiple(self, exponent: i32) -> Self {
        TAPE.with_borrow_mut(|tape| tape.multiples.push((self, exponent)));
        self
    }

    pub(super) fn op(self) -> Op {
        TAPE.with_borrow(|tape| tape.ops[self.0].clone())
    }

    pub(super) fn constant(self) -> Option<f64> {
        match self.op() {
            Op::Constant(bits) => Some(f64::from_bits(bits)),
            _ => None,
        }
    }

    pub(super) fn rounding_error(self) -> Self {
        Op::RoundingError(self).node()
    }

    pub(super) fn rounded(self) -> Self {
        Op::Rounded(self, self.rounding_error()).node()
    }

    pub fn abs(self) -> Self {
        match self.constant() {
            Some(value) => Self::of(value.abs()),
            None => Op::Magnitude(self).node(),
        }
    }

    pub fn inverse(self) -> Self {
        match self.op() {
            Op::Product(a, b) => a.inverse() * b.inverse(),
            Op::Inverse(a) => a,
            _ => Op::Inverse(self).node(),
        }
    }

    pub fn power(self, exponent: usize) -> Self {
        (0..exponent).fold(Self::of(1.0), |power, _| power * self)
    }

    /// The polynomial with these coefficients, lowest first.
    pub fn series(self, coefficients: impl DoubleEndedIterator<Item = Self>) -> Self {
        coefficients.rfold(Self::of(0.0), |sum, coefficient| sum * self + coefficient)
    }

    /// Puts another number in this one's place in all that has been recorded.
    pub fn cut(self, other: Self) {
        match self.op() {
            Op::Negation(opposite) => opposite.cut(-other),
            Op::Constant(_) => panic!("a constant cannot be cut"),
            _ => TAPE.with_borrow_mut(|tape| tape.ops[self.0] = Op::Replaced(other)),
        }
    }
}

impl Neg for Real {
    type Output = Self;

    fn neg(self) -> Self {
        match self.op() {
            Op::Constant(bits) => Self::of(-f64::from_bits(bits)),
            Op::Negation(opposite) => opposite,
            _ => Op::Negation(self).node(),
        }
    }
}

impl Add for Real {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        match (self.constant(), other.constant()) {
            (Some(0.0), _) => other,
            (_, Some(0.0)) => self,
            _ if self == -other => Self::of(0.0),
            _ => Op::Sum(self.min(other), self.max(other)).node(),
        }
    }
}

impl Sub for Real {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Real {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        match (self.constant(), other.constant()) {
            (Some(0.0), _) | (_, Some(1.0)) => self,
            (_, Some(0.0)) | (Some(1.0), _) => other,
            (Some(-1.0), _) => -other,
            (_, Some(-1.0)) => -self,
            _ => Op::Product(self.min(other), self.max(other)).node(),
        }
    }
}

impl Add<f64> for Real {
    type Output = Self;

    fn add(self, other: f64) -> Self {
        self + Self::of(other)
    }
}

impl Mul<f64> for Real {
    type Output = Self;

    fn mul(self, other: f64) -> Self {
        self * Self::of(other)
    }
}
