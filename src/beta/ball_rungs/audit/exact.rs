//! Values on a rounding boundary, or closer to one than any precision could tell, in every mode.

use crate::arith::{Enclosure, Exact, Quantity};
use crate::beta::ball_rungs::{Cdf, Incomplete, Quantile};
use crate::format::{Double, Status, Text};
use crate::ladder::round;
use crate::options::MODES;
use crate::testing::{Rng, audit_count};
use crate::{Options, Rounding};

const LOWER: Options = Options::new();
const UPPER: Options = LOWER.upper(true);

fn ratio(above: i64, below: i64) -> Exact {
    Exact::from_i64(above).div(&Exact::from_i64(below))
}

/// Insists that the quantity is decided, and rounds as `value` does, to a double and to text.
#[track_caller]
fn assert_rounds_as(quantity: &(impl Quantity + Clone), value: &Exact, digits: usize) {
    let text = Text::new(digits).unwrap();
    for mode in MODES {
        let rounded = |quantity: &mut dyn Quantity| {
            (
                round(quantity, &Double, mode).unwrap(),
                round(quantity, &text, mode).unwrap(),
            )
        };
        let expected = rounded(&mut Enclosure::Exact(value.clone()));
        assert_eq!(rounded(&mut quantity.clone()), expected, "{mode:?}");
    }
}

/// `I_x(p,q)` for whole shapes, as the chance of at least `p` successes in `p + q - 1` trials.
fn binomial_sum(p: i64, q: i64, x: &Exact) -> Exact {
    let (trials, odds) = (p + q - 1, Exact::ONE.sub(x).div(x));
    let (mut term, mut sum) = (x.checked_powi(trials, u64::MAX).unwrap(), Exact::ZERO);
    for failures in 0..q {
        sum = sum.add(&term);
        term = term.mul(&odds).mul(&ratio(trials - failures, failures + 1));
    }
    sum
}

#[test]
fn whole_shapes_give_exact_tails_and_roots() {
    let mut rng = Rng::new(1);
    for _ in 0..audit_count(60).min(100_000) {
        let (p, q, below) = (rng.int(1, 30), rng.int(1, 30), rng.choose(&[2, 8, 10, 100]));
        let (x, upper) = (ratio(rng.int(1, below - 1), below), rng.coin());
        let lower = binomial_sum(p, q, &x);
        let tail = if upper { Exact::ONE.sub(&lower) } else { lower };
        let ([p, q], options) = ([p, q].map(Exact::from_i64), LOWER.upper(upper));
        let cdf = Cdf::new(p.clone(), q.clone(), x.clone(), options);
        // One of these lengths holds all the digits but the last, and so meets any tie.
        let places = -tail.factors().2.min(tail.factors().3);
        let digits = places + (tail.log2() * std::f64::consts::LOG10_2) as i64;
        for digits in digits - 1..=digits + 1 {
            assert_rounds_as(&cdf, &tail, digits.max(1) as usize);
        }
        assert_rounds_as(
            &Quantile::new(p, q, tail, options),
            &x,
            rng.int(1, 3) as usize,
        );
    }
}

#[test]
fn powers_symmetry_and_thirds_of_a_period_are_exact() {
    let huge = Exact::ONE.scale(400, 400);
    for (p, q, x, lower) in [
        (ratio(3, 2), ratio(1, 1), ratio(9, 100), ratio(27, 1000)),
        (ratio(1, 1), ratio(2, 3), ratio(7, 8), ratio(3, 4)),
        (ratio(1, 2), ratio(2, 1), ratio(1, 4), ratio(11, 16)),
        (ratio(1, 2), ratio(1, 2), ratio(3, 4), ratio(2, 3)),
        (ratio(3, 2), ratio(5, 2), ratio(1, 4), ratio(1, 3)),
        (ratio(1, 6), ratio(1, 2), ratio(1, 4), ratio(2, 3)),
        (ratio(1, 2), ratio(1, 6), ratio(3, 4), ratio(1, 3)),
        (ratio(22, 7), ratio(22, 7), Exact::HALF, Exact::HALF),
        (huge.clone(), huge.clone(), Exact::HALF, Exact::HALF),
        (huge.recip(), huge.recip(), Exact::HALF, Exact::HALF),
    ] {
        for (options, tail) in [(UPPER, Exact::ONE.sub(&lower)), (LOWER, lower)] {
            for digits in [1, 2, 3, 40] {
                assert_rounds_as(
                    &Cdf::new(p.clone(), q.clone(), x.clone(), options),
                    &tail,
                    digits,
                );
                assert_rounds_as(
                    &Quantile::new(p.clone(), q.clone(), tail.clone(), options),
                    &x,
                    digits,
                );
            }
        }
    }
}

#[test]
fn a_tie_that_nothing_proves_is_reported() {
    let mut half = Cdf::new(ratio(1, 6), ratio(1, 3), ratio(1, 9), LOWER);
    let rounded = round(&mut half, &Double, Rounding::Down).unwrap();
    assert_eq!((rounded.value, rounded.status), (0.5, Status::Undecided));
}

#[test]
fn values_just_beside_a_boundary_keep_their_side() {
    let hair = Exact::ONE.mul_2exp(-1000);
    let just_below = |value: &Exact| value.sub(&value.mul(&hair));
    let (one, many) = (Exact::ONE, Exact::ONE.mul_2exp(40));
    // 1 - 2^-many, and that over `many`.
    assert_rounds_as(
        &Cdf::new(one.clone(), many.clone(), Exact::HALF, LOWER),
        &just_below(&one),
        30,
    );
    assert_rounds_as(
        &Incomplete::new(one.clone(), many.clone(), Exact::HALF),
        &just_below(&many.recip()),
        30,
    );
    // 3 x^2 - 2 x^3, and ln(1 - x^2).
    let (two, x) = (ratio(2, 1), Exact::ONE.scale(-5000, -5000));
    let square = x.mul(&x);
    let cubic = Cdf::new(two.clone(), two.clone(), x.clone(), LOWER);
    assert_rounds_as(&cubic, &just_below(&square.mul(&ratio(3, 1))), 30);
    let beyond = square.add(&square.mul(&hair)).neg();
    assert_rounds_as(
        &Cdf::new(two.clone(), one.clone(), x.clone(), UPPER.log(true)),
        &beyond,
        30,
    );
    // 1 - sqrt(x).
    assert_rounds_as(
        &Quantile::new(one.clone(), two, x, UPPER),
        &just_below(&one),
        30,
    );
}
