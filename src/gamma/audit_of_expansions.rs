//! Audits of the gamma family's expansions against its methods at a high precision.

use super::family::{self, Value};
use crate::arith::Exact;
use crate::arith::audit::{audit, ball, misses};
use crate::arith::bound::in_full;
use crate::arith::hairs::{beside, expansion_fails, hair, positive, ratio};
use crate::testing::Rng;

/// Of either sign, and now and then beside a whole number that is too large for a product.
fn real(rng: &mut Rng) -> Exact {
    let large = ratio(rng.int(600, 603), 1);
    let size = if rng.int(0, 4) == 0 {
        beside(rng, large)
    } else {
        positive(rng)
    };
    if rng.coin() { size } else { size.neg() }
}

fn fails(rng: &mut Rng, value: Value) -> bool {
    value.is_ok_and(|mut value| expansion_fails(rng, &mut *value))
}

#[test]
fn audit_of_quotients_of_gamma_functions() {
    audit(600, &["psi", "trigamma"], |rng| {
        let a = real(rng);
        // The sum or the difference may be the number that is nearly whole.
        let b = match rng.int(0, 5) {
            0 => real(rng).sub(&a),
            1 => real(rng).add(&a),
            _ => real(rng),
        };
        let value = match rng.int(0, 6) {
            0 => family::gamma(&a),
            1..=3 => family::beta(&a, &b),
            _ => family::choose(&a, &b),
        };
        fails(rng, value)
    });
}

#[test]
fn audit_of_pochhammer_symbols() {
    audit(150, &["long Pochhammer"], |rng| {
        let most = rng.choose(&[40, 2000]);
        let x = if rng.coin() {
            real(rng)
        } else {
            ratio(rng.int(-9, 9), 1).scale(15, 15)
        };
        let value = family::pochhammer(&x, &ratio(rng.int(-most, most), 1));
        fails(rng, value)
    });
}

#[test]
fn audit_of_incomplete_gamma_functions() {
    audit(300, &[], |rng| {
        let function = rng.choose(&[family::gamma_lower, family::gamma_upper]);
        let value = function(&real(rng), &positive(rng));
        fails(rng, value)
    });
}

#[test]
fn audit_of_polygamma_functions() {
    audit(60, &[], |rng| {
        let value = family::polygamma(&ratio(rng.int(0, 9), 1), &real(rng));
        fails(rng, value)
    });
    audit(60, &[], |rng| {
        let (order, half) = (
            ratio(2 * rng.int(1, 150), 1),
            ratio(-2 * rng.int(0, 50) - 1, 2),
        );
        let x = if rng.coin() {
            half.add(&hair(rng))
        } else {
            half.sub(&hair(rng))
        };
        let at = |prec| ball(family::polygamma(&order, &x).unwrap().enclose(prec), prec);
        misses(&at(96), &in_full(|| at(2400)))
    });
}
