//! What the elementary and special functions share: the limits of their arguments, and their values.

use super::{MAX_MAGNITUDE, Number, Value};
use crate::Error;
use crate::arith::{Enclosure, Exact, Quantity, closeness_bits};

/// What the steps between an argument and its enclosure may lose.
const GUARD_BITS: u32 = 12;

struct Enclosed<F> {
    enclose: F,
    argument_bits: u64,
}

impl<F: Fn(u32) -> Enclosure> Quantity for Enclosed<F> {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        (self.enclose)(prec + GUARD_BITS)
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.argument_bits)
    }
}

/// The value that `enclose` gives at each precision, from arguments with so many bits.
pub(super) fn enclosed(argument_bits: u64, enclose: impl Fn(u32) -> Enclosure + 'static) -> Value {
    Value::new(Enclosed {
        enclose,
        argument_bits,
    })
}

pub(super) fn of_one(x: Exact, enclose: fn(&Exact, u32) -> Enclosure) -> Value {
    enclosed(x.stored_bits(), move |prec| enclose(&x, prec))
}

/// A finite argument of any magnitude. One near 1 must be short enough to multiply out.
pub(super) fn any_size(name: &'static str, x: &Number) -> Result<Exact, Error> {
    let exact = x.finite(name)?;
    if exact.log2_bounds().1.abs() < MAX_MAGNITUDE {
        x.check_limits(name)?;
    }
    Ok(exact.clone())
}

/// The argument of a function that oscillates, which takes as many more bits as it has.
pub(super) fn angle(name: &'static str, x: &Number) -> Result<Exact, Error> {
    let exact = any_size(name, x)?;
    if exact.log2_bounds().1 >= MAX_MAGNITUDE {
        if exact.abs() > Exact::ONE.scale(MAX_MAGNITUDE, MAX_MAGNITUDE) {
            return Err(Error::limit(
                name,
                x,
                "its magnitude must be at most 1e20000",
            ));
        }
        x.check_limits(name)?;
    }
    Ok(exact)
}

/// The argument of a function that has a pole at 0, and no real value below.
pub(super) fn positive(x: &Number, exact: Exact) -> Result<Exact, Error> {
    match exact {
        _ if exact.is_negative() => Err(Error::domain("x", x, "must not be negative")),
        _ if exact.is_zero() => Err(Error::pole("x", x)),
        _ => Ok(exact),
    }
}
