//! What the audits of the expansions share (docs/proofs/near-ties.md, "What tests it").

use super::audit::{ball, ends, misses};
use super::bound::in_full;
use super::{Enclosure, Exact, Quantity, Search};
use crate::testing::Rng;

/// The precision of references. The hairs here are shallow enough for it to see them.
const FINE: u32 = 1600;

pub(crate) fn ratio(above: i64, below: i64) -> Exact {
    Exact::from_i64(above).div(&Exact::from_i64(below))
}

/// A positive hair, on either side of the precisions of coefficients that [`expansion_fails`] takes.
pub(crate) fn hair(rng: &mut Rng) -> Exact {
    let (low, high) = rng.choose(&[(12, 20), (12, 120)]);
    let tens = rng.int(low, high);
    ratio(rng.int(1, 9), rng.choose(&[1, 3])).scale(-tens, -tens)
}

/// `value`, or a number a hair from it. It is positive unless `value` is negative.
pub(crate) fn beside(rng: &mut Rng, value: Exact) -> Exact {
    match rng.int(0, 4) {
        _ if value.is_zero() => hair(rng),
        0 => value,
        1 | 2 => value.add(&hair(rng)),
        _ => value.sub(&hair(rng)),
    }
}

/// A positive number that is tiny, huge, or at or beside a simple fraction.
pub(crate) fn positive(rng: &mut Rng) -> Exact {
    let simple = match rng.int(0, 9) {
        0 => return hair(rng).recip(),
        1 | 2 => Exact::ZERO,
        3 => ratio(rng.int(1, 60), 1),
        4 | 5 => ratio(rng.int(1, 9), rng.choose(&[2, 2, 10])),
        _ => ratio(rng.int(1, 3), 1),
    };
    beside(rng, simple)
}

/// Whether an expansion of the quantity misses its value at a high precision. The origins come ever
/// nearer to the value, until the expansion can no longer tell their side.
pub(crate) fn expansion_fails(rng: &mut Rng, quantity: &mut dyn Quantity) -> bool {
    let value = match in_full(|| quantity.enclose(FINE)) {
        Enclosure::Huge { .. } => return false,
        enclosure => ball(enclosure, FINE),
    };
    if value.exponent().abs() > 100_000 {
        return false;
    }
    let short = rng.choose(&[64, 128, 256]);
    for bits in (0..FINE - 128).step_by(64) {
        let [origin, _] = &ends(&value.round(bits).mid());
        let (bits, most) = (1, FINE);
        let Some(rest) = quantity.expand(&Search {
            origin,
            bits,
            short,
            most,
        }) else {
            break;
        };
        if misses(&rest, &value.sub(&origin.to_ball(2 * FINE), FINE)) {
            return true;
        }
    }
    false
}

/// The same for a root, which gives only its side.
pub(crate) fn side_fails(quantity: &mut dyn Quantity) -> bool {
    let Enclosure::Ball(value) = in_full(|| quantity.enclose(FINE / 2)) else {
        return false;
    };
    if value.exponent().abs() > 100_000 {
        return false;
    }
    [64, 192, 448].into_iter().any(|bits| {
        let [origin, _] = &ends(&value.round(bits).mid());
        let order = value.sub(&origin.to_ball(FINE), FINE).sign();
        let search = Search {
            origin,
            bits: 1,
            short: 64,
            most: FINE,
        };
        let sides = [quantity.side(&search), quantity.compare(origin)];
        order.is_some() && sides.into_iter().flatten().any(|side| Some(side) != order)
    })
}
