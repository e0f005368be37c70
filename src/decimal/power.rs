//! Whole powers, by squaring with a few limbs to spare.

use super::digits::{Digits, with_zeros};
use super::integers::to_integer;
use super::limbs::{BASE, limbs_for, multiply, pack, without_trailing_zeros};
use super::product::mul;
use super::quotient::{div, divide};
use super::rounding::{Fit, round, round_limbs};
use crate::Rounding;

/// `0.limbs[..used] * 10000^exponent`, a lower bound whose first limb is not 0.
struct Factor<'r> {
    limbs: &'r mut [u64],
    used: usize,
    exponent: i64,
    inexact: bool,
}

impl<'r> Factor<'r> {
    fn new(limbs: &'r mut [u64]) -> Self {
        Self {
            limbs,
            used: 0,
            exponent: 0,
            inexact: false,
        }
    }

    fn limbs(&self) -> &[u64] {
        &self.limbs[..self.used]
    }

    /// Takes as many limbs as there is room for. At most one zero limb leads.
    fn set(&mut self, limbs: &[u64], exponent: i64) {
        let zeros = usize::from(limbs[0] == 0);
        let limbs = without_trailing_zeros(&limbs[zeros..]);
        self.used = limbs.len().min(self.limbs.len());
        self.limbs[..self.used].copy_from_slice(&limbs[..self.used]);
        self.exponent = exponent - 4 * zeros as i64;
        self.inexact |= self.used < limbs.len();
    }

    /// Multiplies by `other`, or else by itself.
    fn multiply(&mut self, other: Option<&Factor>, room: &mut [u64]) {
        let other = other.unwrap_or(self);
        let (whole, exponent) = (self.used + other.used, self.exponent + other.exponent);
        let taken = whole.min(room.len());
        multiply(&mut room[..taken], self.limbs(), other.limbs());
        // The product of the two last limbs is not 0, so leaving out any column loses something.
        self.inexact |= taken < whole;
        self.set(&room[..taken], exponent);
    }
}

/// x^y, if x is not 0, y is an integer below 10^8 in magnitude, and the spare limbs decide it.
pub(crate) fn pow(x: Digits, y: Digits, rounding: Rounding, out: &mut [i32]) -> Option<Fit> {
    let (x, y) = (x.trimmed(), y.trimmed());
    if x.is_zero() || !(y.is_zero() || (y.exponent <= 2 && y.unit() >= 0)) {
        return None;
    }
    match to_integer(y, Rounding::Zero)? {
        -1 => Some(div(Digits::ONE, x, rounding, out)),
        0 => Some(round(Digits::ONE, rounding, out)),
        1 => Some(round(x, rounding, out)),
        2 => Some(mul(x, x, rounding, out)),
        power => by_squaring(x, power, rounding, out),
    }
}

fn by_squaring(x: Digits, power: i64, rounding: Rounding, out: &mut [i32]) -> Option<Fit> {
    // Three zero words may lead, and one word must follow those that are kept.
    let needed = limbs_for(out.len() + 2);
    let length = needed + 2;
    with_zeros(limbs_for(x.words.len()) + 3 * length + 3, |room| {
        let (a, room) = pack(x.words, room);
        let (base, room) = room.split_at_mut(length);
        let (result, room) = room.split_at_mut(length);
        let (mut base, mut result) = (Factor::new(base), Factor::new(result));
        if power > 0 {
            base.set(a, x.exponent);
        } else {
            // 0.0001 / a, with a limb more than is kept in case the whole part is 0.
            base.inexact = divide(&mut room[..length + 2], &[BASE / 10_000], a);
            base.set(&room[..=length], 5 - x.exponent);
        }
        result.set(base.limbs(), base.exponent);
        result.inexact = base.inexact;
        let count = power.unsigned_abs();
        for bit in (0..count.ilog2()).rev() {
            result.multiply(None, room);
            if count >> bit & 1 == 1 {
                result.multiply(Some(&base), room);
            }
        }
        result.limbs[result.used..].fill(0);
        if result.inexact && result.limbs[needed] >= BASE - 5 * count - 1 {
            return None;
        }
        let head = (x.negative && count & 1 == 1, result.exponent);
        Some(round_limbs(
            head,
            result.limbs,
            result.inexact,
            rounding,
            out,
        ))
    })
}
