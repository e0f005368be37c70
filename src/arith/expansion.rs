//! Expansions in a hair: arithmetic for values far nearer to a rational than any rung can see
//! (docs/proofs/near-ties.md).
//!
//! Sums, products and quotients are cheap even at 100,000 bits, and carry the rational part. Each
//! transcendental function is only taken a hair from a point where it is rational, so that a few
//! bits of its slope give many of its value. All of it is ball arithmetic, and holds anywhere.

use dashu_int::ops::DivRem;
use dashu_int::{IBig, UBig};

use super::bound::claim;
use super::{Ball, Exact, Mag, Scaled, extra_bits};

/// A number below two to minus this is a *hair*.
const HAIR_BITS: i64 = 32;
/// This many terms of a series are kept whole, since the first of them may cancel.
pub(crate) const WHOLE_TERMS: i64 = 3;
/// The most factors of a rational part. Longer factorials make no boundary of 100 digits.
pub(crate) const MOST_FACTORS: i64 = 512;

pub(crate) fn is_hair(x: &Exact) -> bool {
    x.is_zero() || x.log2_bounds().1 <= -HAIR_BITS
}

/// Whether a series in `x` is short. Its terms then fall by far more than a half.
pub(crate) fn is_small(x: &Ball) -> bool {
    x.abs_upper() < Mag::pow2(-8)
}

/// A number as a whole number plus a hair, which may be zero.
pub(crate) struct NearWhole {
    pub(crate) whole: i64,
    pub(crate) hair: Exact,
}

impl NearWhole {
    /// If `x` is a hair from a whole number of at most `most` in size.
    pub(crate) fn new(x: &Exact, most: i64) -> Option<Self> {
        let rough = x.to_ball(64).to_f64();
        let whole = libm::round(rough);
        if whole.abs() > most as f64 || (rough - whole).abs() > 1e-9 {
            return None;
        }
        let (whole, hair) = (whole as i64, x.sub(&Exact::from_f64(whole)));
        is_hair(&hair).then_some(Self { whole, hair })
    }
}

/// The last convergent of a positive `x` whose terms fit in 56 bits, if `x` is a hair from it.
fn near_fraction(x: &Exact) -> Option<(u64, u64)> {
    if x.log2_bounds().0 > 56 {
        return None;
    }
    let (mut above, mut below) = (x.mul_2exp(256).floor_of_magnitude(), UBig::ONE << 256);
    let (mut before, mut last) = ((0, 1), (1u64, 0u64));
    while !below.is_zero() {
        let (quotient, rest) = above.div_rem(&below);
        let term = |last: u64, before: u64| u64::try_from(&quotient * last + before).ok();
        match (term(last.0, before.0), term(last.1, before.1)) {
            (Some(a), Some(b)) if a.max(b) < 1 << 56 => (before, last) = (last, (a, b)),
            _ => break,
        }
        (above, below) = (below, rest);
    }
    let miss = x.to_ball(256).mul(&Ball::from_u64(last.1), 256);
    let miss = miss.sub(&Ball::from_u64(last.0), 256).abs_upper();
    (last.1 > 0 && miss < Mag::pow2(-3 * HAIR_BITS)).then_some(last)
}

/// The coefficients of the product of `x + shift`, from the constant up.
fn polynomial(shifts: &[i64]) -> Vec<IBig> {
    let mut coefficients = vec![IBig::ONE];
    for &shift in shifts {
        coefficients.insert(0, IBig::ZERO);
        for k in 1..coefficients.len() {
            let carried = &coefficients[k] * shift;
            coefficients[k - 1] += carried;
        }
    }
    coefficients
}

/// The two precisions of an expansion.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Expansion {
    /// Of the rational part.
    pub(crate) long: u32,
    /// Of the transcendental coefficients.
    pub(crate) short: u32,
}

impl Expansion {
    /// The relative precision of a series in `small` that keeps its first terms whole.
    fn series_bits(self, small: &Ball) -> u32 {
        let depth = extra_bits(-small.abs_upper().exponent());
        let known = extra_bits(small.rel_accuracy_bits()) + 32;
        let bits = (self.short + WHOLE_TERMS as u32 * depth).min(known);
        bits.min(self.long).max(self.short)
    }

    pub(crate) fn exp(self, t: &Ball) -> Ball {
        if t.abs_upper() > Mag::pow2(-3) {
            return t.exp(self.short);
        }
        let excess = match t.contains_zero() {
            true => Ball::around_zero(t.abs_upper().exp_m1()),
            false => t.exp_m1(self.series_bits(t)),
        };
        excess.add_i64(1, self.long)
    }

    pub(crate) fn ln_1p(self, u: &Ball) -> Ball {
        if u.abs_upper() > Mag::pow2(-3) {
            return u.add_i64(1, self.long).round(self.short).ln(self.short);
        }
        match u.contains_zero() {
            true => Ball::around_zero(u.abs_upper().mul_2exp(1)),
            false => u.ln_1p(self.series_bits(u)),
        }
    }

    pub(crate) fn ln(self, x: &Ball) -> Ball {
        match x.exponent() {
            0 | 1 => self.ln_1p(&x.add_i64(-1, self.long)),
            _ => x.round(self.short).ln(self.short),
        }
    }

    pub(crate) fn value(self, x: &Scaled) -> Ball {
        self.exp(&x.log).mul(&x.factor, self.long)
    }

    pub(crate) fn ln_of(self, x: &Scaled) -> Ball {
        self.ln(&x.factor).add(&x.log, self.long)
    }

    pub(crate) fn product(self, x: &Scaled, y: &Scaled) -> Scaled {
        let log = x.log.add(&y.log, self.long);
        Scaled::new(log, x.factor.mul(&y.factor, self.long))
    }

    pub(crate) fn quotient(self, x: &Scaled, y: &Scaled) -> Scaled {
        let log = x.log.sub(&y.log, self.long);
        Scaled::new(log, x.factor.div(&y.factor, self.long))
    }

    pub(crate) fn difference(self, x: &Scaled, y: &Scaled) -> Ball {
        self.value(x).sub(&self.value(y), self.long)
    }

    /// `Gamma(x + to) / Gamma(x + from)`, a product of as many factors as they are apart.
    ///
    /// Each run of them is a polynomial with whole coefficients, which spares long products.
    pub(crate) fn gamma_ratio(self, x: &Ball, from: i64, to: i64) -> Ball {
        let (long, shifts): (_, Vec<_>) = (self.long, (from.min(to)..from.max(to)).collect());
        let run = shifts.len().isqrt().max(1);
        let mut powers = vec![Ball::one()];
        for k in 0..run {
            powers.push(powers[k].mul(x, long));
        }
        let product = shifts.chunks(run).fold(Ball::one(), |product, shifts| {
            let terms = polynomial(shifts).into_iter().zip(&powers);
            let value = terms.fold(Ball::zero(), |sum, (coefficient, power)| {
                sum.add(&power.mul(&Ball::from_parts(coefficient, 0), long), long)
            });
            product.mul(&value, long)
        });
        if from <= to {
            product
        } else {
            product.recip(long)
        }
    }

    fn one_minus(self, x: &Scaled) -> Ball {
        Ball::one().sub(&self.value(x), self.long)
    }

    /// A probability, its complement, or the logarithm of either.
    pub(crate) fn of_tail(self, tail: &Scaled, complement: bool, log: bool) -> Ball {
        match (complement, log) {
            (false, false) => self.value(tail),
            (false, true) => self.ln_of(tail),
            (true, false) => self.one_minus(tail),
            (true, true) => self.ln_1p(&self.value(tail).neg()),
        }
    }

    /// Half of a probability, or of its complement.
    pub(crate) fn half_of_tail(self, tail: &Scaled, complement: bool) -> Scaled {
        match complement {
            true => self.one_minus(tail).mul_2exp(-1).into(),
            false => Scaled::new(tail.log.clone(), tail.factor.mul_2exp(-1)),
        }
    }

    /// The root of that degree. Each round corrects a guess by the root of a number near 1.
    fn root(self, x: &Ball, degree: u64) -> Ball {
        let share = |ln: Ball, prec| ln.div(&Ball::from_u64(degree), prec);
        let mut root = share(x.round(256).ln(256), 256).exp(256);
        let mut long = 128;
        while long < self.long {
            long = (3 * long).min(self.long);
            let step = Self { long, short: 128 };
            let guess = root.mid();
            let miss = x.div(&guess.pow_u64(degree, long), long);
            root = guess.mul(&step.exp(&share(step.ln(&miss), long)), long);
        }
        root
    }

    /// `base^exponent` for a positive base, with a simple fraction of the exponent in the factor.
    pub(crate) fn power(self, base: &Ball, exponent: &Exact) -> Scaled {
        let in_range = |&(above, below): &(u64, u64)| {
            (base.log2().abs() + 1.0) * (above as f64 / below as f64) < 2e17
        };
        let simple = (!is_hair(exponent)).then(|| near_fraction(&exponent.abs()));
        let (above, below) = simple.flatten().filter(in_range).unwrap_or((0, 1));
        let factor = match below {
            1 => base.pow_u64(above, self.long),
            _ => self.root(base, below).pow_u64(above, self.long),
        };
        let rest = exponent.abs();
        let rest = match above {
            0 => rest,
            _ => rest.sub(&Exact::new(IBig::from(above), below.into(), 0, 0)),
        };
        let log = match rest.is_zero() {
            true => Ball::zero(),
            false => self.ln(base).mul(&rest.to_ball(self.long), self.long),
        };
        match exponent.is_negative() {
            true => Scaled::new(log.neg(), factor.recip(self.long)),
            false => Scaled::new(log, factor),
        }
    }

    /// The integral from 0 to `x` of `t^(p-1)` times a series whose term `k` at `x` is term `k - 1`
    /// times `numerator(k, prec) / k`. Term 0 is 1, and from term 1 on they at least halve.
    pub(crate) fn integral(
        self,
        p: &Exact,
        x: &Ball,
        numerator: impl Fn(i64, u32) -> Ball,
    ) -> Scaled {
        let shape = p.to_ball(self.long);
        let (mut term, mut sum) = (Ball::one(), shape.recip(self.long));
        let negligible = numerator(1, 64).abs_upper();
        let negligible = negligible.mul_2exp(-i64::from(self.short));
        for k in 1..i64::from(self.short) {
            let whole = k <= WHOLE_TERMS;
            let prec = if whole { self.long } else { self.short };
            term = term.mul(&numerator(k, prec), prec).div_i64(k, prec);
            sum = sum.add(&term.div(&shape.add_i64(k, prec), prec), self.long);
            if !whole && term.abs_upper() <= negligible {
                break;
            }
        }
        let rest = term.abs_upper().div(shape.add_i64(1, 64).abs_lower());
        let sum = sum.widened(claim("expanded integral", rest));
        self.power(x, p).times(&sum, self.long)
    }
}
