//! Checks the routines' arguments, and gives them their types.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::status::{ERROR_DOMAIN, ERROR_NULL, ERROR_POLE, Outcome, fault};
use crate::monomial::{Angle, Coordinate, Trig, Variable};

pub(super) fn not_null<T>(pointer: *const T) -> Outcome {
    match pointer.is_null() {
        true => fault(ERROR_NULL, "an argument is a null pointer"),
        false => Ok(()),
    }
}

/// The pointer must be null or good. It need not be aligned, as a REAL*8 in COMMON may not be.
pub(super) unsafe fn read<T>(pointer: *const T) -> Outcome<T> {
    not_null(pointer)?;
    // SAFETY: the caller vouches for it.
    Ok(unsafe { pointer.read_unaligned() })
}

pub(super) fn coordinate(number: i32) -> Outcome<Coordinate> {
    match number {
        1..=8 => Ok(Variable::ALL[number as usize - 1].into()),
        9..=16 => Ok(Angle::ALL[number as usize - 9].into()),
        _ => fault(
            ERROR_DOMAIN,
            format!("there is no variable {number}: they go from 1 to 16"),
        ),
    }
}

pub(super) fn variable(number: i32) -> Outcome<Variable> {
    match coordinate(number) {
        Ok(Coordinate::Variable(variable)) => Ok(variable),
        _ => fault(
            ERROR_DOMAIN,
            format!("variable {number} is not one of the polynomial variables, 1 to 8"),
        ),
    }
}

/// Dasenbrock's CHOOSE counts the angles from 1, and his other routines from 9.
pub(super) fn angle(number: i32) -> Outcome<Angle> {
    Ok(match coordinate(number)? {
        Coordinate::Angle(angle) => angle,
        Coordinate::Variable(place) => Angle::ALL[place as usize],
    })
}

pub(super) fn trig(itrig: i32) -> Outcome<Trig> {
    match itrig {
        1 => Ok(Trig::Cos),
        -1 => Ok(Trig::Sin),
        _ => fault(
            ERROR_DOMAIN,
            format!("ITRIG is {itrig}: it must be -1 for the sine or 1 for the cosine"),
        ),
    }
}

pub(super) fn count(what: &str, number: i32) -> Outcome<u32> {
    u32::try_from(number).or_else(|_| {
        fault(
            ERROR_DOMAIN,
            format!("the {what} is {number}: it must not be negative"),
        )
    })
}

pub(super) fn fraction(numerator: i32, denominator: i32) -> Outcome<RBig> {
    match denominator {
        0 => fault(
            ERROR_POLE,
            format!("the fraction {numerator}/0 has a zero denominator"),
        ),
        _ => Ok(RBig::from_parts_signed(
            numerator.into(),
            denominator.into(),
        )),
    }
}

/// A double's exact value, taken from its bits so that the caller's floating-point state plays no part.
pub(super) fn exact(value: f64) -> Outcome<RBig> {
    let bits = value.to_bits();
    let (biased, fraction) = ((bits >> 52 & 0x7ff) as usize, bits & ((1 << 52) - 1));
    if biased == 0x7ff {
        return fault(ERROR_DOMAIN, "the value is infinite or NaN");
    }
    let size = IBig::from(fraction | u64::from(biased > 0) << 52) << biased.max(1);
    let numerator = if bits >> 63 == 1 { -size } else { size };
    Ok(RBig::from_parts(numerator, UBig::ONE << 1075))
}
