//! Audits of ball arithmetic: against exact rationals, and against a higher precision.

use dashu_int::{IBig, UBig};

use super::bound::withholding;
use super::{Ball, Enclosure, Exact, Mag, Quantity, constants, limbs};
use crate::Options;
use crate::testing::{Rng, audit_count};

/// Limbs that are often all zeros or all ones, where carries go wrong.
fn words(rng: &mut Rng, len: usize) -> Vec<u64> {
    let plain = rng.int(0, 3);
    let mut word = || {
        if rng.int(0, 2) < plain {
            rng.next_u64()
        } else {
            rng.choose(&[0, 1, 1 << 63, !0, !0, !0])
        }
    };
    (0..len).map(|_| word()).collect()
}

/// A precision from 64 bits to `10^decades` times that.
pub(crate) fn precision(rng: &mut Rng, decades: f64) -> u32 {
    let prec = (64.0 * rng.decades(0.0, decades)) as u32;
    if rng.coin() { prec } else { prec / 64 * 64 }
}

/// An exact positive number just below `2^exponent`, of one limb or of about `prec` bits.
pub(crate) fn number(rng: &mut Rng, exponent: i64, prec: u32) -> Ball {
    let len = if rng.coin() {
        1
    } else {
        rng.int(1, i64::from(prec) / 64 + 3)
    };
    let mut words = words(rng, len as usize);
    words[len as usize - 1] |= 1 << 63;
    Ball::from_limbs(&words, exponent - 64 * len, false, Mag::ZERO, u32::MAX)
}

/// Whether `value` shares no point with `reference`, which is far narrower.
pub(crate) fn misses(value: &Ball, reference: &Ball) -> bool {
    assert!(value.is_finite() && reference.is_finite());
    !value.sub(reference, 64).contains_zero()
}

/// Runs `trial`, which says whether a true error passed its bound, on `count` draws. Then shows
/// that it does say so once the bound of each of `methods` is withheld.
pub(crate) fn audit(count: usize, methods: &[&'static str], trial: impl Fn(&mut Rng) -> bool) {
    for seed in 0..audit_count(count) as u64 {
        assert!(
            !trial(&mut Rng::new(seed)),
            "a bound fails with seed {seed}"
        );
    }
    for &method in methods {
        let noticed = |seed| withholding(Some(method), || trial(&mut Rng::new(seed)));
        assert!(
            (0..4 * count as u64).any(noticed),
            "the audit misses the loss of the bound on {method}"
        );
    }
}

/// Audits `function` at `prec` against over twice that, and insists on all but `lost` of the bits.
pub(crate) fn fails(function: impl Fn(u32) -> Ball, prec: u32, lost: i64) -> bool {
    let value = function(prec);
    let accuracy = value.rel_accuracy_bits();
    assert!(
        accuracy >= i64::from(prec) - lost,
        "only {accuracy} of {prec} bits in {}",
        value.to_f64()
    );
    misses(&value, &super::bound::in_full(|| function(2 * prec + 600)))
}

/// The precision of a reference for `prec` bits.
pub(crate) fn finer(prec: u32) -> u32 {
    prec + prec / 4 + 256
}

/// The bits that a ball may fall short of its aim.
pub(crate) const LOST_BITS: i64 = 16;

#[track_caller]
pub(crate) fn assert_narrow(ball: &Ball, prec: u32, case: &impl std::fmt::Debug) {
    let accuracy = ball.rel_accuracy_bits();
    assert!(
        accuracy + LOST_BITS >= prec.into(),
        "only {accuracy} of {prec} bits for {case:?}"
    );
}

pub(crate) fn any_form(rng: &mut Rng) -> Options {
    Options::new().upper(rng.coin()).log(rng.coin())
}

/// The enclosure as a ball, once it is seen to be narrow.
pub(crate) fn narrow(quantity: &mut dyn Quantity, prec: u32, case: &impl std::fmt::Debug) -> Ball {
    let enclosure = quantity.enclose(prec);
    if let Enclosure::Ball(ball) = &enclosure {
        assert_narrow(ball, prec, case);
    }
    ball(enclosure, finer(prec))
}

/// The logarithm of a probability: moderate, near 1, or deep in a tail.
pub(crate) fn ln_prob(rng: &mut Rng) -> f64 {
    let (low, high) = rng.choose(&[(-1.0, 0.5), (-30.0, 0.0), (0.0, 3.0)]);
    -rng.decades(low, high)
}

/// Whether the tail, whose logarithms at the two ends of a range are given, passes the target by.
pub(crate) fn passes_by(ln_tails: [Ball; 2], ln_prob: &Ball) -> bool {
    let gaps = ln_tails.map(|ln| ln.sub(ln_prob, 64));
    gaps.iter().all(Ball::is_positive) || gaps.iter().all(Ball::is_negative)
}

/// A ball that holds the enclosure.
pub(crate) fn ball(enclosure: Enclosure, prec: u32) -> Ball {
    match enclosure {
        Enclosure::Ball(ball) => ball,
        Enclosure::Exact(value) => value.to_ball(prec),
        Enclosure::Beside {
            anchor,
            side,
            distance,
        } => {
            let half = distance.mul_2exp(-1);
            let offset = Ball::from_mag(half).negated_if(side.is_lt());
            anchor.to_ball(prec).add(&offset, prec).widened(half)
        }
        other => panic!("no ball holds {other:?}"),
    }
}

/// The two ends of a ball.
pub(crate) fn ends(ball: &Ball) -> [Exact; 2] {
    let (mid, rad) = (
        Exact::from_midpoint(ball),
        Exact::from_midpoint(&Ball::from_mag(ball.rad())),
    );
    [mid.sub(&rad), mid.add(&rad)]
}

#[test]
fn long_products_and_quotients_match_dashu() {
    let mut rng = Rng::new(1);
    for _ in 0..3000 {
        let [a, mut b] = [(); 2].map(|()| {
            let len = rng.decades(0.0, 2.5) as usize;
            words(&mut rng, len)
        });
        *b.last_mut().unwrap() |= 1 << 63;
        let whole = UBig::from_words(&a) * UBig::from_words(&b);
        let len = a.len() + b.len();
        for skip in [0, rng.int(0, len as i64 - 1) as usize] {
            for multiply in [limbs::mul_top, limbs::portable_mul_top] {
                let mut product = vec![0; len];
                multiply(&mut product, &a, &b, skip);
                assert!(&whole - UBig::from_words(&product) < UBig::ONE << (64 * skip));
            }
        }
        let rest = if rng.coin() {
            UBig::from_words(&b) - 1u8
        } else {
            UBig::ZERO
        };
        let mut work = (whole + &rest).as_words().to_vec();
        work.resize(len, 0);
        limbs::div_rem(&mut work, &b);
        assert_eq!(UBig::from_words(&work[..b.len()]), rest);
        assert_eq!(work[b.len()..], a);
    }
}

#[test]
fn the_longest_columns_do_not_overflow() {
    for len in [1600, 1601] {
        let ones = vec![u64::MAX; len];
        let mut product = vec![0; 2 * len];
        limbs::mul(&mut product, &ones, &ones);
        assert_eq!(UBig::from_words(&product), UBig::from_words(&ones).sqr());
    }
}

#[test]
fn audit_of_arithmetic_against_exact_rationals() {
    let methods = [
        "rounding",
        "short rounding",
        "cut operand",
        "long sum",
        "long product",
        "long quotient",
        "square root",
    ];
    audit(10_000, &methods, |rng| {
        let decades = rng.choose(&[0.9, 1.5]);
        let prec = precision(rng, decades);
        let [a, b] = [(); 2].map(|()| {
            let spread = rng.choose(&[1, 70, 700]);
            let exponent = rng.int(-spread, spread);
            let radius = Mag::from_parts(
                rng.next_u64(),
                exponent - 66 - rng.int(0, 2 * i64::from(prec)),
            );
            number(rng, exponent, prec)
                .negated_if(rng.coin())
                .widened(rng.choose(&[Mag::ZERO, radius]))
        });
        let (x, y) = (rng.choose(&ends(&a)), rng.choose(&ends(&b)));
        // All that its square loses lies far below the last place.
        let sparse = Ball::one().mul_2exp(-i64::from(prec - 2)).add_i64(1, prec);
        let results = [
            (a.add(&b, prec), x.add(&y)),
            (a.sub(&b, prec), x.sub(&y)),
            (a.mul(&b, prec), x.mul(&y)),
            (a.div(&b, prec), x.div(&y)),
            (
                sparse.square(prec),
                Exact::from_midpoint(&sparse).mul(&Exact::from_midpoint(&sparse)),
            ),
            (a.abs().sqrt(prec).square(4 * prec), x.abs()),
        ];
        results.iter().any(|(ball, truth)| {
            assert!(
                !a.is_exact()
                    || !b.is_exact()
                    || *truth == x
                    || ball.rel_accuracy_bits() >= i64::from(prec) - 4
            );
            let [low, high] = ends(ball);
            *truth < low || *truth > high
        })
    });
}

#[test]
fn results_that_fit_stay_exact() {
    let big = Ball::from_parts(IBig::from(3).pow(1000), -7);
    let square = big.square(3200);
    for difference in [
        square.div(&big, 1600).sub(&big, 64),
        square.sqrt(1600).sub(&big, 64),
        big.add_i64(1, 1600).sub(&big, 64).add_i64(-1, 64),
    ] {
        assert!(difference.is_zero());
    }
}

#[test]
fn failures_are_indeterminate() {
    let doubtful = Ball::one().widened(Mag::ONE);
    let huge = Ball::one().mul_2exp(1 << 59);
    for ball in [
        Ball::one().div(&doubtful, 64),
        doubtful.ln(64),
        Ball::from_i64(-1).sqrt(64),
        huge.pow_u64(3, 64),
        huge.exp(64),
        Ball::from_f64(f64::NAN).mul_i64(0, 64),
    ] {
        assert!(!ball.is_finite() && ball.contains_zero() && !ball.is_positive());
    }
    assert!(huge.neg().exp(64).abs_upper() < Mag::pow2(-(1 << 57)));
}

#[test]
fn audit_of_elementary_functions() {
    audit(
        2000,
        &[
            "tabled exp",
            "tabled ln",
            "halving exp",
            "factorial series",
            "logarithmic series",
        ],
        |rng| {
            let prec = precision(rng, 1.5);
            let spread = rng.choose(&[2, 8, 50, 700]);
            let exponent = rng.int(-spread, spread.min(55));
            let size = number(rng, exponent, prec);
            let x = size.clone().negated_if(rng.coin());
            let small = x.mul_2exp(-(exponent + 1).max(0));
            fails(|prec| x.exp(prec), prec, 12)
                || fails(|prec| x.exp_m1(prec), prec, 12)
                || fails(|prec| size.ln(prec), prec, 12)
                || fails(|prec| small.ln_1p(prec), prec, 12)
                || fails(|prec| small.sin_pi(prec), prec, 12)
        },
    );
}

#[test]
fn audit_of_elementary_functions_on_wide_balls() {
    let methods = [
        "slope of exp",
        "slope of exp_m1",
        "slope of ln",
        "slope of ln_1p",
    ];
    audit(500, &methods, |rng| {
        let exponent = rng.int(-8, 6);
        let radius = Mag::from_parts(rng.next_u64(), exponent - rng.int(66, 90));
        let x = number(rng, exponent, 64)
            .negated_if(rng.coin())
            .widened(radius);
        let end = rng.choose(&ends(&x)).to_ball(512);
        let functions = [Ball::exp, Ball::exp_m1, Ball::ln, Ball::ln_1p];
        functions.iter().any(|function| {
            function(&x, 128).is_finite() && misses(&function(&x, 128), &function(&end, 512))
        })
    });
}

#[test]
fn audit_of_the_arctangent_series() {
    audit(100, &["arctangent series"], |rng| {
        let (n, hyperbolic, terms) = (rng.int(2, 9000), rng.coin(), rng.int(1, 40) as u64);
        let arc = |terms| constants::arc_of_reciprocal(n, hyperbolic, terms, 1500);
        misses(&arc(terms), &arc(terms + 100))
    });
}

#[test]
fn constants_meet_their_definitions() {
    for prec in [64, 500, 5000, 40_000] {
        let sixth = Ball::one().div_i64(6, prec);
        let ones = [
            constants::ln2(prec).exp(prec).mul_2exp(-1),
            sixth.sin_pi(prec).mul_2exp(1),
        ];
        for one in ones {
            assert!(!misses(&one, &Ball::one()) && one.rel_accuracy_bits() > i64::from(prec) - 12);
        }
    }
}
