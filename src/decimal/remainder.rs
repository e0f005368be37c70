//! Remainders, as Fortran's MOD and MODULO define them.

use super::addition::add;
use super::digits::{Digits, Long, with_zeros};
use super::limbs::{limbs_for, pack, unpack};
use super::product::exact_product;
use super::quotient::divide;
use super::rounding::{Fit, round};
use super::sum::exact_sum;
use crate::Rounding;

/// The remainder with the sign of x, by way of the whole quotient.
fn by_division(x: Digits, y: Digits) -> Long {
    if x.cmp_magnitude(y).is_lt() {
        return x.into();
    }
    let gap = (x.exponent - y.exponent) as usize;
    let length = 1 + limbs_for(gap);
    let operands = limbs_for(x.words.len()) + limbs_for(y.words.len());
    let multiple = with_zeros(operands + length + 1, |room| {
        let (a, room) = pack(x.words, room);
        let (d, quotient) = pack(y.words, room);
        divide(quotient, a, d);
        with_zeros(4 * length, |words| {
            unpack(&quotient[..length], words);
            let whole = Digits::new(x.negative == y.negative, gap as i64 + 4, &words[..gap + 4]);
            exact_product(whole, y)
        })
    });
    exact_sum(&[x, multiple.digits()])
}

/// The time grows only with the logarithm of the exponents' difference.
fn exact_remainder(x: Digits, y: Digits) -> Long {
    let (x, y) = (x.trimmed(), y.trimmed());
    let zeros = x.unit() - y.unit();
    if x.is_zero() || zeros <= 4 * y.words.len() as i64 + 64 {
        return by_division(x, y);
    }
    let as_integer = |number: Digits| Long {
        exponent: number.words.len() as i64,
        ..number.into()
    };
    let modulus = as_integer(y);
    let mut power = Long::from(Digits::ONE);
    for bit in (0..=zeros.ilog2()).rev() {
        let mut square = exact_product(power.digits(), power.digits());
        square.exponent += zeros >> bit & 1;
        power = by_division(square.digits(), modulus.digits());
    }
    let product = exact_product(as_integer(x).digits(), power.digits());
    let mut rest = by_division(product.digits(), modulus.digits());
    rest.exponent += y.unit();
    rest
}

/// x less a whole multiple of y, with the sign of x. y is not zero.
pub(crate) fn remainder(x: Digits, y: Digits, rounding: Rounding, out: &mut [i32]) -> Fit {
    round(exact_remainder(x, y).digits(), rounding, out)
}

/// The same with the sign of y.
pub(crate) fn modulo(x: Digits, y: Digits, rounding: Rounding, out: &mut [i32]) -> Fit {
    let rest = exact_remainder(x, y);
    match rest.digits() {
        rest if rest.is_zero() || rest.negative == y.negative => round(rest, rounding, out),
        rest => add(rest, y, rounding, out),
    }
}
