//! The generated tables against the routines for long numbers, which do not rest on them.

use super::{Ball, Mag, constants, tables};

#[test]
fn the_tables_are_the_long_values_rounded_down() {
    let check = |entry: &tables::Entry, value: Ball| {
        let cut = Ball::from_limbs(entry, -576, false, Mag::ZERO, 576);
        let lost = value.sub(&cut, 64).mul_2exp(576);
        assert!(!lost.is_negative() && lost.abs_lower() < Mag::ONE && lost.rad() < Mag::pow2(-40));
    };
    check(&tables::QUARTER_PI, constants::pi(700).mul_2exp(-2));
    check(&tables::LN_2, constants::ln2(700));
    check(&tables::LN_SQRT_2PI, constants::ln_sqrt_2pi(700));
    for (bits, last, first_row) in tables::LEVELS {
        for (entry, j) in tables::LOGS[first_row..].iter().zip(0..=last) {
            check(
                entry,
                Ball::from_u64(j).mul_2exp(-i64::from(bits)).ln_1p(700),
            );
        }
    }
    let mut factorial = Ball::one();
    for (i, k) in (0..tables::RECIPROCALS.len()).zip(2..) {
        factorial = factorial.mul_i64(k, 700);
        check(&tables::RECIPROCALS[i], Ball::from_i64(k).recip(700));
        check(&tables::RECIPROCAL_FACTORIALS[i], factorial.recip(700));
    }
}
