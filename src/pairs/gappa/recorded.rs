//! A lane that records its operations. All that Gappa is told of floating-point arithmetic is here:
//! which operations round, and the lemmas on those that do not.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::Mul;

use super::real::{Condition, Op, Real, TAPE};
use crate::pairs::lanes::{
    Bundle, INTEGER_SHIFT, Lanes, Machine, Mask, arithmetic, grouped_in_bundles, operator, two_to,
};

/// A double, as the real number that it is.
#[derive(Clone, Copy)]
pub(crate) struct Recorded(pub Real);

/// The case that is being proven: what comparisons, tables and operations on bits give in it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Case {
    pub equal: Option<bool>,
    pub less: Option<bool>,
    pub exponent: Option<Real>,
    pub row: Option<[Real; 2]>,
    /// What a number rounds to when a shift is added and taken off.
    pub nearest_multiple: Option<Real>,
}

#[derive(Default)]
pub(super) struct Recorder {
    pub case: Case,
    /// The value that a lemma gives to the last step of an algorithm.
    lemmas: HashMap<Real, Real>,
    /// The latest result of adding a shift and taking it off.
    pub nearest_multiple: Option<Real>,
}

thread_local! {
    pub(super) static RECORDER: RefCell<Recorder> = RefCell::default();
}

fn case() -> Case {
    RECORDER.with_borrow(|recorder| recorder.case)
}

fn rounded(exact: Real) -> Real {
    let result = exact.rounded();
    RECORDER.with_borrow(|recorder| *recorder.lemmas.get(&result).unwrap_or(&result))
}

fn lemma(last_step: Real, value: Real) {
    if matches!(last_step.op(), Op::Rounded(..)) {
        RECORDER.with_borrow_mut(|recorder| recorder.lemmas.insert(last_step, value));
    }
}

fn is_power_of_two(number: Real) -> bool {
    let significand = |value: f64| value.to_bits() << 12;
    number.constant().map(significand) == Some(0)
}

fn sum(a: Real, b: Real) -> Real {
    match (a.constant(), b.constant()) {
        (Some(a), Some(b)) => Real::of(a + b),
        (Some(0.0), _) | (_, Some(0.0)) => a + b,
        _ if a == -b => a + b,
        _ if a == b => a * 2.0,
        _ => rounded(a + b),
    }
}

fn product(a: Real, b: Real) -> Real {
    match (a.constant(), b.constant()) {
        (Some(a), Some(b)) => Real::of(a * b),
        _ if is_power_of_two(a) || is_power_of_two(b) => a * b,
        _ => rounded(a * b),
    }
}

fn fused(a: Real, b: Real, c: Real) -> Real {
    if is_power_of_two(a) || is_power_of_two(b) || c.constant() == Some(0.0) {
        sum(product(a, b), c)
    } else if -c == rounded(a * b) {
        // The error of a product is a double.
        -(a * b).rounding_error()
    } else {
        rounded(a * b + c)
    }
}

/// A sum, and what the steps that may follow it give.
fn sum_with_lemmas(a: Real, b: Real) -> Real {
    if let Some(multiple) = unshifted(a, b) {
        return multiple;
    }
    let hi = sum(a, b);
    let Op::Rounded(_, error) = hi.op() else {
        return hi;
    };
    if hi != rounded(a + b) || a.constant() == Some(0.0) || b.constant() == Some(0.0) {
        return hi;
    }
    let b_part = sum(hi, -a);
    // Dekker's sum.
    lemma(
        sum(b, -b_part),
        Op::Provided(-error, Condition::Ordered(a, b)).node(),
    );
    // Knuth's sum. Of its steps only `hi` and `b_part` round.
    let of_b = sum(b, -b_part);
    lemma(sum(sum(a, -sum(hi, -b_part)), of_b), -error);
    // The same steps, where one also takes in the error of the product a.
    if let (Op::Rounded(exact, of_product), Op::Rounded(_, of_part)) = (a.op(), b_part.op()) {
        let last_step = sum(rounded(exact + sum(b_part, -hi)), of_b);
        let value = rounded(rounded(of_part - of_product) - (error + of_part));
        lemma(last_step, value);
    }
    hi
}

/// Adding 1.5 · 2^(52 + k) and taking it off rounds a smaller number to a multiple of 2^k.
fn unshifted(shifted: Real, minus_shift: Real) -> Option<Real> {
    let step = -minus_shift.constant()? / INTEGER_SHIFT;
    let Op::Rounded(exact, _) = shifted.op() else {
        return None;
    };
    let number = match exact.op() {
        Op::Sum(a, b) if b == -minus_shift => a,
        Op::Sum(a, b) if a == -minus_shift => b,
        _ => return None,
    };
    if step <= 0.0 || !is_power_of_two(Real::of(step)) {
        return None;
    }
    let multiple = case().nearest_multiple.unwrap_or_else(|| {
        // A little over half a step allows for the software's fused operation.
        let near = number + Real::noise(step * (0.5 + two_to(-40)));
        let fits = Condition::NotNegative(-number.abs() + step * two_to(50));
        Op::Provided(near.known_multiple(libm::ilogb(step)), fits).node()
    });
    RECORDER.with_borrow_mut(|recorder| recorder.nearest_multiple = Some(multiple));
    Some(multiple)
}

impl Recorded {
    fn opaque(name: &'static str, operands: &[Self]) -> Self {
        Self(Op::Opaque(name, operands.iter().map(|operand| operand.0).collect()).node())
    }

    /// Has Gappa prove that this operation is exact, and then takes it so.
    pub fn prove_exact(self) -> Self {
        let Op::Rounded(exact, _) = self.0.op() else {
            panic!("this operation does not round");
        };
        (self.0).cut(Op::Provided(exact, Condition::IsDouble(exact)).node());
        self
    }

    /// As the first term of an ordered sum, this is to be proven a multiple of 2^`exponent`, and
    /// the other term to have no larger last place.
    pub fn prove_multiple(self, exponent: i32) {
        TAPE.with_borrow_mut(|tape| tape.grids.insert(self.0, exponent));
    }
}

/// The outcome of a comparison, if the case decides it.
#[derive(Clone, Copy)]
pub(crate) struct Outcome(Option<bool>);

operator!([] Outcome, BitAnd, bitand, |a, b| Self(a.0.zip(b.0).map(|(a, b)| a & b)));
operator!([] Outcome, BitOr, bitor, |a, b| Self(a.0.zip(b.0).map(|(a, b)| a | b)));
operator!([] Outcome, BitXor, bitxor, |a, b| Self(a.0.zip(b.0).map(|(a, b)| a ^ b)));
operator!([] Outcome, Not, not, |a| Self(a.0.map(bool::not)));

impl Mask for Outcome {
    fn splat(value: bool) -> Self {
        Self(Some(value))
    }

    fn any(self) -> bool {
        self.0.expect("the case decides each branch")
    }
}

arithmetic!([] Recorded, |a, b|
    Self(sum_with_lemmas(a.0, b.0)),
    Self(sum_with_lemmas(a.0, -b.0)),
    Self(product(a.0, b.0)),
    Self(rounded(Mul::mul(a.0, b.0.inverse())))
);
operator!([] Recorded, Neg, neg, |a| Self(-a.0));

impl Lanes for Recorded {
    type Mask = Outcome;

    fn splat(value: f64) -> Self {
        Self(Real::of(value))
    }

    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self(fused(self.0, factor.0, addend.0))
    }

    /// Only of a square: any positive number is that of some scale.
    fn sqrt(self) -> Self {
        match self.0.op() {
            Op::Product(a, b) if a == b => Self(rounded(a)),
            _ => Self::opaque("sqrt", &[self]),
        }
    }

    fn abs(self) -> Self {
        Self(self.0.abs())
    }

    fn min(self, other: Self) -> Self {
        Self::select(self.lt(other), self, other)
    }

    fn max(self, other: Self) -> Self {
        Self::select(other.lt(self), self, other)
    }

    fn lt(self, _: Self) -> Outcome {
        Outcome(case().less)
    }

    fn eq(self, _: Self) -> Outcome {
        Outcome(case().equal)
    }

    fn select(mask: Outcome, yes: Self, no: Self) -> Self {
        match mask.0 {
            Some(true) => yes,
            Some(false) => no,
            None => Self::opaque("select", &[yes, no]),
        }
    }

    fn and_bits(self, _: u64) -> Self {
        Self::opaque("and_bits", &[self])
    }

    fn xor_bits(self, _: u64) -> Self {
        Self::opaque("xor_bits", &[self])
    }

    fn shift_up(self) -> Self {
        Self::opaque("shift_up", &[self])
    }

    fn shift_down(self) -> Self {
        Self::opaque("shift_down", &[self])
    }

    fn look_up<const N: usize>(self, _: &[[f64; 2]; N]) -> [Self; 2] {
        let unknown = ["a row's hi", "a row's lo"].map(|name| Self::opaque(name, &[self]));
        case().row.map_or(unknown, |row| row.map(Self))
    }

    fn exponent(self) -> Self {
        (case().exponent).map_or(Self::opaque("exponent", &[self]), Self)
    }

    /// Scaling is exact, so a case gives its numbers as they are after it.
    fn inverse_binade(self) -> Self {
        Self::splat(1.0)
    }

    /// Likewise.
    fn exp2_integer(self) -> Self {
        Self::splat(1.0)
    }
}

impl Machine for Recorded {
    const LANES: usize = 1;

    grouped_in_bundles!();

    fn load(values: &[f64]) -> Self {
        Self::splat(values[0])
    }

    fn store(self, values: &mut [f64]) {
        values[0] = self.0.constant().expect("only a constant has a value");
    }

    fn apart<R>(work: impl FnOnce() -> R) -> R {
        work()
    }
}
