//! Each part of each enclosure against a far narrower one (docs/proofs/complex.md, "What tests it").

use super::gamma::NearWhole;
use super::{ComplexBall, ExactComplex, Precision, elementary, erf, gamma, inverse, power};
use crate::arith::Exact;
use crate::arith::audit::audit;
use crate::arith::bound::in_full;
use crate::testing::Rng;

fn bits(rng: &mut Rng) -> u32 {
    rng.int(64, 300) as u32
}

/// A decimal of either sign, up to `size` times ten to the power `tens`.
fn decimal(rng: &mut Rng, size: f64, tens: i64) -> Exact {
    let digits = (size * rng.uniform(1.0, 1e6)) as i64;
    Exact::from_i64(rng.choose(&[digits, -digits])).scale(tens - 6, tens - 6)
}

fn hair(rng: &mut Rng) -> Exact {
    let tens = rng.int(-60, -10);
    decimal(rng, 1.0, tens)
}

/// A point up to `size` in each part, or with one part far smaller.
fn point(rng: &mut Rng, size: f64) -> ExactComplex {
    let large = decimal(rng, size, 0);
    let other = match rng.int(0, 2) {
        0 => decimal(rng, size, 0),
        1 => decimal(rng, size, -2),
        _ => hair(rng),
    };
    let (re, im) = match rng.coin() {
        true => (large, other),
        false => (other, large),
    };
    ExactComplex { re, im }
}

/// Whether a part of `value` shares no point with that of a plain ball of `fine` bits.
fn misses(value: &ComplexBall, formula: impl Fn(Precision) -> ComplexBall, fine: u32) -> bool {
    assert!(value.taxicab().is_finite());
    let ComplexBall { re, im } = &in_full(|| formula(Precision::plain(fine))) - value;
    assert!(re.ball().is_finite() && im.ball().is_finite());
    !re.ball().contains_zero() || !im.ball().contains_zero()
}

fn fails(rng: &mut Rng, formula: impl Fn(Precision) -> ComplexBall) -> bool {
    let (bits, sparse) = (bits(rng), rng.coin());
    misses(
        &formula(Precision { bits, sparse }),
        formula,
        2 * bits + 200,
    )
}

#[test]
fn exact_terms_and_their_rest_hold_the_value() {
    let functions: [fn(ComplexBall) -> ComplexBall; 10] = [
        elementary::sqrt,
        elementary::exp,
        elementary::ln,
        elementary::log10,
        elementary::sin,
        elementary::cos,
        elementary::tanh,
        inverse::asin,
        inverse::acos,
        inverse::atanh,
    ];
    audit(200, &["series of a hair"], |rng| {
        let centre = Exact::from_i64(rng.choose(&[0, 0, 0, 10, 6, -40])).scale(-1, -1);
        let z = ExactComplex {
            re: if centre.is_zero() { hair(rng) } else { centre },
            im: hair(rng),
        };
        let (function, bits, sparse) = (rng.choose(&functions), bits(rng), true);
        let formula = |precision| function(z.at(precision));
        misses(&formula(Precision { bits, sparse }), formula, 3000)
    });
}

#[test]
fn split_powers_hold_the_value() {
    audit(200, &[], |rng| {
        let (x, degree) = (decimal(rng, 9.0, 0), rng.choose(&[1, 2, 3, 4, 6, 12]));
        let [re, im] = match rng.int(0, 3) {
            0 => [x, hair(rng)],
            1 => [hair(rng), x],
            2 => [x.abs(), x],
            _ => [-7, rng.choose(&[24, -24])].map(Exact::from_i64),
        };
        let w = ExactComplex {
            re: Exact::from_i64(rng.int(-20, 20)).div(&Exact::from_i64(degree)),
            im: if rng.coin() { hair(rng) } else { Exact::ZERO },
        };
        let (z, bits, sparse) = (ExactComplex { re, im }, bits(rng), true);
        let formula = |precision| power::power(&z, &w, precision);
        misses(&formula(Precision { bits, sparse }), formula, 1500)
    });
}

#[test]
fn a_refined_root_holds_its_bound() {
    audit(100, &["binomial series of a root"], |rng| {
        let (z, degree) = (point(rng, 50.0), rng.choose(&[2, 3, 7, 1021]));
        let root = |fine| elementary::exp(elementary::ln(z.at(fine)).map(|part| part / degree));
        let (rough, precision) = (root(Precision::plain(128)), Precision::plain(2 * bits(rng)));
        misses(&power::refined(&z, degree, &rough, precision), root, 1200)
    });
}

#[test]
fn stirlings_series_holds_its_bound() {
    audit(200, &["complex Stirling"], |rng| {
        let size = rng.choose(&[3.0, 100.0, 1e4]);
        let (z, function) = (
            point(rng, size),
            rng.choose(&[gamma::gamma, gamma::ln_gamma]),
        );
        fails(rng, |precision| function(&z, precision))
    });
}

/// The series is cut short, so that its remainder shows. The reference is too fine to see a hair.
#[test]
fn the_series_near_an_integer_holds_its_bound() {
    audit(60, &["gamma near an integer"], |rng| {
        let is_log = rng.coin();
        let (low, high) = if is_log { (0, 2) } else { (-40, 40) };
        let z = ExactComplex {
            re: Exact::from_i64(rng.int(low, high)).add(&decimal(rng, 1.0, -12)),
            im: decimal(rng, 1.0, -12).mul_2exp(rng.choose(&[0, -200])),
        };
        let (bits, sparse) = (128, true);
        let mut near = NearWhole::new(&z.at(Precision { bits, sparse }), bits).unwrap();
        near.degree = rng.int(1, near.degree);
        match is_log {
            true => misses(&near.ln_gamma(), |fine| gamma::ln_gamma(&z, fine), 500),
            false => misses(&near.gamma(), |fine| gamma::gamma(&z, fine), 500),
        }
    });
}

#[test]
fn both_series_of_the_error_function_hold_their_bounds() {
    audit(
        200,
        &["complex erf series", "asymptotic complex erfc"],
        |rng| {
            let size = rng.choose(&[2.0, 12.0, 20.0, 300.0]);
            let z = point(rng, size);
            let function = rng.choose(&[erf::erf, erf::erfc, erf::erfc_scaled]);
            fails(rng, |precision| function(&z, precision))
        },
    );
}
