//! Audits of the gamma family against a higher precision, which mostly takes another method.

use dashu_int::IBig;

use super::exponential_integral::{e1, euler_from};
use super::family::{self, Value};
use super::incomplete::Arguments;
use super::{ln_gamma, stirling_remainder};
use crate::arith::audit::{audit, fails, misses, number, precision};
use crate::arith::constants::pi;
use crate::arith::{Ball, Enclosure, Exact, Mag};
use crate::testing::Rng;

/// A number near `size`: a double, a short fraction, or a decimal of hundreds of digits.
fn near(rng: &mut Rng, size: f64) -> Exact {
    let double = Exact::from_f64(size);
    match rng.int(0, 2) {
        0 => double,
        1 if (0.01..1e9).contains(&size.abs()) => {
            Exact::new((2 * (size * 210.0) as i64 + 1).into(), 420u16.into(), 0, 0)
        }
        _ => double.add(&double.scale(-60, -rng.int(0, 300))),
    }
}

fn positive(rng: &mut Rng) -> Exact {
    let (low, high) = rng.choose(&[(-1.0, 1.0), (0.0, 3.5), (-30.0, 12.0)]);
    let size = rng.decades(low, high);
    near(rng, size)
}

fn signed(rng: &mut Rng) -> Exact {
    let x = if rng.int(0, 3) == 0 {
        beside_integer(rng)
    } else {
        positive(rng)
    };
    if rng.coin() { x.neg() } else { x }
}

fn beside_integer(rng: &mut Rng) -> Exact {
    let offset = Exact::from_f64(rng.uniform(-1.0, 1.0)).mul_2exp(-(rng.decades(0.5, 3.3) as i64));
    let n = rng.choose(&[0, 1, 2, 3, 17]);
    offset.add(&Exact::from_i64(n))
}

/// Audits one value, which must reach all but `lost` bits of the precision.
fn value_fails(make: impl Fn() -> Value, prec: u32, lost: i64) -> bool {
    let enclose = |prec| match make().map(|mut value| value.enclose(prec)) {
        Ok(Enclosure::Ball(ball)) => Some(ball),
        _ => None,
    };
    enclose(prec).is_some() && fails(|prec| enclose(prec).unwrap(), prec, lost)
}

#[test]
fn audit_of_gamma_and_its_logarithm() {
    audit(400, &["Stirling"], |rng| {
        let (x, prec) = (signed(rng), precision(rng, 1.4));
        let z = positive(rng).to_ball(prec).mid();
        value_fails(|| family::gamma(&x), prec, 6)
            || value_fails(|| family::lngamma(&x), prec, 16)
            || misses(
                &stirling_remainder(&z, prec),
                &stirling_remainder(&z, 2 * prec + 600),
            )
    });
}

#[test]
fn audit_of_long_tables_and_of_series_too_short_for_one() {
    audit(20, &[], |rng| {
        let (decades, prec) = (rng.choose(&[3.0, 300.0]), rng.int(3000, 9000) as u32);
        let x = Exact::from_f64(rng.decades(0.0, decades));
        value_fails(|| family::lngamma(&x), prec, 16) || value_fails(|| family::psi(&x), prec, 16)
    });
}

#[test]
fn audit_of_the_highest_orders_of_zeta() {
    audit(50, &["zeta terms"], |rng| {
        let (s, prec) = (rng.decades(3.0, 9.0), precision(rng, 0.7));
        let x = Exact::from_f64(s * rng.decades(-3.0, 1.0));
        fails(|prec| super::zeta::hurwitz(s as u64, &x, prec), prec, 8)
    });
}

#[test]
fn audit_of_the_series_near_one() {
    audit(300, &["gamma near one"], |rng| {
        let prec = precision(rng, 1.2);
        let offset =
            Exact::from_f64(rng.uniform(-1.0, 1.0)).mul_2exp(-rng.int(64, 2 * i64::from(prec)));
        let x = offset.add(&Exact::from_i64(rng.int(1, 2)));
        value_fails(|| family::lngamma(&x), prec, 6)
    });
}

#[test]
fn audit_of_ln_gamma_on_wide_balls() {
    audit(300, &[], |rng| {
        let exponent = rng.int(-3, 12);
        let radius = Mag::pow2(exponent - rng.int(10, 100));
        let x = number(rng, exponent, 64);
        let end = x.add(&Ball::from_mag(radius).negated_if(rng.coin()), 512);
        misses(&ln_gamma(&x.widened(radius), 128), &ln_gamma(&end, 700))
    });
}

#[test]
fn audit_of_products() {
    audit(300, &["word product"], |rng| {
        let (a, b, prec) = (signed(rng), signed(rng), precision(rng, 1.3));
        let n = Exact::from_i64(rng.decades(0.0, 3.5) as i64 * rng.choose(&[1, -1]));
        let short = Ball::from_f64(rng.uniform(1.0, 100.0));
        value_fails(|| family::pochhammer(&a, &n), prec, 6)
            || fails(|prec| super::rising(&short, 150, prec), prec, 2)
            || value_fails(|| family::beta(&a, &b), prec, 6)
            || value_fails(|| family::choose(&a, &b), prec, 6)
    });
}

#[test]
fn audit_of_polygamma() {
    audit(300, &["Euler-Maclaurin", "zeta terms"], |rng| {
        let (x, prec) = (signed(rng), precision(rng, 1.2));
        let n = Exact::from_i64(rng.decades(-1.0, 3.0) as i64);
        let size = positive(rng);
        let s = rng.int(2, 300) as u64;
        value_fails(|| family::polygamma(&n, &x), prec, 16)
            || fails(|prec| super::zeta::hurwitz(s, &size, prec), prec, 8)
    });
}

#[test]
fn audit_of_bernoulli_numbers() {
    audit(200, &["zeta series"], |rng| {
        let decades = rng.choose(&[4.0, 4.0, 15.0]);
        let n = Exact::from_i64(2 * rng.decades(0.0, decades) as i64);
        let (count, prec) = (rng.int(1, 100) as u64, precision(rng, 1.7));
        let last = |prec| {
            super::bernoulli::descending(count, |_| prec)
                .next()
                .unwrap()
        };
        value_fails(|| family::bernoulli(&n), prec, 6) || fails(last, prec, 4)
    });
}

#[test]
fn bernoulli_numbers_made_in_turn_meet_their_recurrence() {
    // (t/2) coth(t/2) = sum b(k) t^2k solves a Riccati equation: (2k + 1) b(k) = -sum b(j) b(k - j).
    let mut b: Vec<_> = super::bernoulli::descending(300, |k| 3000 - 8 * k as u32).collect();
    b.reverse();
    for k in 2..=300 {
        let start = b[k - 1].mul_i64(2 * k as i64 + 1, 3000);
        let sum = (1..k).fold(start, |sum, j| {
            sum.add(&b[j - 1].mul(&b[k - j - 1], 3000), 3000)
        });
        assert!(sum.contains_zero() && b[k - 1].rel_accuracy_bits() >= 2996 - 8 * k as i64);
    }
    assert!(!misses(
        &b[0].mul_i64(12, 3000),
        &Ball::from_parts(IBig::ONE, 0)
    ));
}

#[test]
fn audit_of_the_incomplete_gamma_functions() {
    let methods = [
        "power series",
        "asymptotic series",
        "upward recurrence",
        "Taylor quadrature",
    ];
    audit(500, &methods, |rng| {
        let prec = precision(rng, 0.9);
        let a = signed(rng);
        let size = libm::exp2(a.log2());
        let x = match rng.int(0, 2) {
            0 => (size + rng.normal() * size.sqrt() * rng.decades(-1.0, 1.5)).abs(),
            1 => size * rng.decades(-1.0, 1.0),
            _ => rng.decades(-3.0, 4.0),
        };
        let x = near(rng, x.max(1e-300));
        value_fails(|| family::gamma_lower(&a, &x), prec, 10)
            || value_fails(|| family::gamma_upper(&a, &x), prec, 10)
    });
}

#[test]
fn audit_of_the_exponential_integral() {
    audit(200, &["Ein series", "Euler's constant"], |rng| {
        let (size, prec) = (rng.decades(-5.0, 2.5), precision(rng, 1.2));
        let x = near(rng, size);
        fails(|prec| e1(&x, prec), prec, 6)
            || misses(
                &euler_from(rng.int(1, 100), prec),
                &super::euler(prec + 600),
            )
    });
}

#[test]
fn audit_beside_the_poles() {
    audit(200, &["beside a pole"], |rng| {
        let (n, size) = (rng.int(0, 30), rng.decades(-5.0, 1.5));
        let (pole, x) = (Exact::from_i64(-n), near(rng, size));
        let offset = Exact::from_f64(rng.uniform(-1.0, 1.0)).mul_2exp(-rng.int(1, 200));
        let value = Arguments::new(&pole, &x).upper_beside_pole(n as u64, &offset, 400);
        let a = pole.add(&offset);
        misses(
            &value.to_ball(400),
            &Arguments::new(&a, &x).upper(600).to_ball(600),
        )
    });
}

#[test]
fn series_without_tables_give_known_values() {
    let prec = super::asymptotic::MAX_CACHED + 1;
    let root = super::function::gamma_of(&Exact::HALF, prec).to_ball(prec);
    for (value, known) in [
        (root.square(prec), pi(prec)),
        (
            super::zeta::hurwitz(1, &Exact::ONE, prec),
            super::euler(prec),
        ),
    ] {
        assert!(!misses(&value, &known) && value.rel_accuracy_bits() > i64::from(prec) - 16);
    }
}
