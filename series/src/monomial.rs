//! What a term is apart from its coefficient, and the canonical form of that.

use std::array;

use crate::error::{Error, Result, ensure};
use crate::limits::MAX_EXPONENT;

/// One of the eight variables that have powers. Fortran numbers them 1 to 8.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
#[rustfmt::skip]
pub enum Variable { X1, X2, X3, X4, X5, X6, X7, X8 }

/// One of the eight angles. Fortran numbers them 9 to 16.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
#[rustfmt::skip]
pub enum Angle { A1, A2, A3, A4, A5, A6, A7, A8 }

impl Variable {
    /// The variables in order.
    pub const ALL: [Self; 8] = {
        use Variable::*;
        [X1, X2, X3, X4, X5, X6, X7, X8]
    };
}

impl Angle {
    /// The angles in order.
    pub const ALL: [Self; 8] = {
        use Angle::*;
        [A1, A2, A3, A4, A5, A6, A7, A8]
    };
}

/// A variable or an angle: what a derivative or an integral is taken in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Coordinate {
    Variable(Variable),
    Angle(Angle),
}

impl From<Variable> for Coordinate {
    fn from(variable: Variable) -> Self {
        Self::Variable(variable)
    }
}

impl From<Angle> for Coordinate {
    fn from(angle: Angle) -> Self {
        Self::Angle(angle)
    }
}

/// A term's trigonometric function. One without angles has the cosine of 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs)]
pub enum Trig {
    Cos,
    Sin,
}

/// A term of a series without its coefficient.
///
/// It is in canonical form: the first multiple that is not 0 is positive, and a sine has such a multiple.
/// Monomials are ordered by their powers, then their multiples, then with the cosine first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Monomial {
    powers: [i16; 8],
    multiples: [i16; 8],
    trig: Trig,
}

pub(crate) fn in_range(exponent: i64) -> Result<i16> {
    ensure(exponent.abs() <= MAX_EXPONENT.into(), Error::ExponentRange)?;
    Ok(exponent as i16)
}

fn all_in_range(exponents: [i32; 8]) -> Result<[i16; 8]> {
    let within = |exponent| (-MAX_EXPONENT..=MAX_EXPONENT).contains(exponent);
    ensure(exponents.iter().all(within), Error::ExponentRange)?;
    Ok(array::from_fn(|i| exponents[i] as i16))
}

impl Monomial {
    pub(crate) const ONE: Self = Self {
        powers: [0; 8],
        multiples: [0; 8],
        trig: Trig::Cos,
    };

    /// The canonical form, and whether it is the negative of what was given. sin 0 has none.
    pub(crate) fn canonical(
        powers: [i32; 8],
        trig: Trig,
        multiples: [i32; 8],
    ) -> Result<Option<(Self, bool)>> {
        let (powers, multiples) = (all_in_range(powers)?, all_in_range(multiples)?);
        let sign = multiples
            .iter()
            .find(|&&k| k != 0)
            .map_or(0, |k| k.signum());
        let monomial = Self {
            powers,
            multiples: multiples.map(|k| k * sign),
            trig,
        };
        Ok(match trig {
            Trig::Cos => Some((monomial, false)),
            Trig::Sin => (sign != 0).then_some((monomial, sign < 0)),
        })
    }

    /// The power of each variable.
    pub fn powers(&self) -> [i32; 8] {
        self.powers.map(i32::from)
    }

    /// The multiple of each angle.
    pub fn multiples(&self) -> [i32; 8] {
        self.multiples.map(i32::from)
    }

    /// The power of one variable.
    pub fn power(&self, variable: Variable) -> i32 {
        self.powers[variable as usize].into()
    }

    /// The multiple of one angle.
    pub fn multiple(&self, angle: Angle) -> i32 {
        self.multiples[angle as usize].into()
    }

    /// Whether this has the sine or the cosine.
    pub fn trig(&self) -> Trig {
        self.trig
    }

    /// Whether this depends on any angle.
    pub fn is_periodic(&self) -> bool {
        self.multiples != [0; 8]
    }

    pub(crate) fn shifted(mut self, variable: Variable, by: i64) -> Result<Self> {
        self.powers[variable as usize] = in_range(i64::from(self.power(variable)) + by)?;
        Ok(self)
    }

    pub(crate) fn without(mut self, variable: Variable) -> Self {
        self.powers[variable as usize] = 0;
        self
    }

    /// With the argument advanced by some right angles, and whether that negates it. It must be periodic.
    pub(crate) fn advanced(mut self, right_angles: u32) -> (Self, bool) {
        // Each right angle leads on in the cycle sin, cos, -sin, -cos.
        let phase = (right_angles % 4 + u32::from(self.trig == Trig::Cos)) % 4;
        self.trig = [Trig::Sin, Trig::Cos][phase as usize % 2];
        (self, phase >= 2)
    }
}
