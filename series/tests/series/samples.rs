//! Seeded random series, and short ways to write terms.

use std::array;

use fastrand::Rng;
use ibeta_series::{Angle, Coordinate, RBig, Series, Trig, Truncation, Variable};

pub const ALL: &Truncation = &Truncation::NONE;

pub fn fraction(numerator: i64, denominator: i64) -> RBig {
    RBig::from(numerator) / RBig::from(denominator)
}

pub fn padded(start: &[i32]) -> [i32; 8] {
    array::from_fn(|i| start.get(i).copied().unwrap_or(0))
}

pub fn term(coefficient: impl Into<RBig>, powers: &[i32], trig: Trig, multiples: &[i32]) -> Series {
    Series::term(coefficient.into(), padded(powers), trig, padded(multiples)).unwrap()
}

pub fn monomial(coefficient: impl Into<RBig>, powers: &[i32]) -> Series {
    term(coefficient, powers, Trig::Cos, &[])
}

pub fn truncated(series: &Series, truncation: &Truncation) -> Series {
    let mut part = series.clone();
    part.retain(|monomial| truncation.keeps(monomial));
    part
}

/// A kind of series: dense or sparse, with or without angles, with short or long coefficients.
pub struct Sampler {
    pub rng: Rng,
    variables: usize,
    angles: usize,
    reach: i32,
    bytes: usize,
    denominators: u64,
}

impl Sampler {
    pub fn each(count: u64) -> impl Iterator<Item = Self> {
        (0..count).map(|seed| {
            let mut rng = Rng::with_seed(1973 + seed);
            Self {
                variables: rng.choice([0, 1, 2, 3, 8]).unwrap(),
                angles: rng.choice([0, 1, 2, 8]).unwrap(),
                reach: rng.choice([1, 2, 5]).unwrap(),
                bytes: rng.choice([1, 1, 6, 12, 25, 40]).unwrap(),
                denominators: rng.choice([1, 6, u64::MAX]).unwrap(),
                rng,
            }
        })
    }

    pub fn reaching(self, reach: i32) -> Self {
        Self { reach, ..self }
    }

    fn exponents(&mut self, used: usize) -> [i32; 8] {
        array::from_fn(|i| {
            if i < used {
                self.rng.i32(-self.reach..=self.reach)
            } else {
                0
            }
        })
    }

    pub fn series(&mut self, most_terms: usize) -> Series {
        let mut series = Series::zero();
        for _ in 0..self.rng.usize(most_terms / 2..=most_terms) {
            let digit = |high, _| high * RBig::from(256) + RBig::from(self.rng.i8(..));
            let numerator = (0..self.bytes).fold(RBig::ZERO, digit);
            let coefficient = numerator / RBig::from(self.rng.u64(1..=self.denominators));
            let trig = self.rng.choice([Trig::Cos, Trig::Cos, Trig::Sin]).unwrap();
            let (powers, multiples) = (self.exponents(self.variables), self.exponents(self.angles));
            series
                .add_term(coefficient, powers, trig, multiples)
                .unwrap();
        }
        series
    }

    pub fn coordinate(&mut self) -> Coordinate {
        match self.rng.bool() {
            true => Variable::ALL[self.rng.usize(..self.variables.max(1))].into(),
            false => Angle::ALL[self.rng.usize(..self.angles.max(1))].into(),
        }
    }

    pub fn truncation(&mut self) -> Truncation {
        let weights = array::from_fn(|_| self.rng.choice([0, 0, 1, 1, 2, -1]).unwrap());
        let least = self.rng.i64(-8..4);
        Truncation::new(weights, least..=least + self.rng.i64(0..10))
    }
}
