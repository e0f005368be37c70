use std::cmp::Ordering;
use std::fmt::Debug;

use dashu_int::{IBig, UBig};

use super::round;
use crate::arith::{Ball, Enclosure, Exact, Mag, Quantity};
use crate::format::{Double, Format, Hex, Status, Text, Words};
use crate::options::MODES;
use crate::testing::{Rng, audit_count};
use crate::{Error, Rounding};

/// A known number that shows itself only in balls and beside anchors, near the far edge of each.
struct Blurred {
    truth: Exact,
    rng: Rng,
    compares: bool,
    /// The radius that is claimed, over the one that is needed, as a power of two.
    honesty: i64,
    highest_prec: u32,
}

impl Blurred {
    fn new(truth: &Exact, seed: u64) -> Self {
        Self {
            truth: truth.clone(),
            rng: Rng::new(seed),
            compares: true,
            honesty: 0,
            highest_prec: 0,
        }
    }
}

impl Quantity for Blurred {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        self.highest_prec = prec;
        let ball = self.truth.to_ball(prec + 128);
        if !self.truth.is_zero() && self.rng.int(0, 3) == 0 {
            let shift = self.rng.int(-70, 14) - i64::from(prec);
            let step = Exact::from_i64(self.rng.choose(&[-1, 1])).mul_2exp(shift);
            let anchor = self.truth.mul(&Exact::ONE.add(&step));
            return Enclosure::Beside {
                side: self.truth.cmp(&anchor),
                anchor,
                distance: ball.abs_upper().mul_2exp(shift + self.honesty),
            };
        }
        let error = Mag::pow2(ball.exponent() - i64::from(prec) + self.rng.int(-70, 14));
        let moved = ball.add(
            &Ball::from_mag(error).negated_if(self.rng.coin()),
            prec + 128,
        );
        Enclosure::Ball(moved.widened(error.mul_2exp(self.honesty)))
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        self.compares.then(|| self.truth.cmp(boundary))
    }
}

/// A number on, or a hair from, a point of the format or the middle between two.
fn near_boundary(rng: &mut Rng, format: &impl Format) -> Exact {
    let grid = format.grid();
    let tens = rng.choose(&[0, 0, 1, 1, 5, 320, 2_000_000_000]);
    let (tens, twos) = (rng.int(-tens, tens), rng.int(-3, 3));
    let start = match rng.int(0, 3) {
        0 => Exact::ONE.scale(tens, tens),
        1 => Exact::ONE.mul_2exp(3 * tens + twos),
        _ => Exact::new(
            IBig::from(rng.next_u64()),
            UBig::from(rng.next_u64()),
            tens + twos,
            tens,
        ),
    };
    let [below, above] = [
        (Ordering::Less, Rounding::Down),
        (Ordering::Equal, Rounding::Up),
    ]
    .map(|(side, rounding)| grid.value(&grid.round(&start, side, rounding)));
    let boundary = if rng.coin() {
        below.add(&above).mul_2exp(-1)
    } else {
        above
    };
    let hair = Exact::from_i64(rng.int(-1, 1)).mul_2exp(-i64::from(grid.bits()) - rng.int(0, 120));
    let value = boundary.mul(&Exact::ONE.add(&hair));
    if rng.coin() { value.neg() } else { value }
}

/// How many of `count` numbers round from their balls otherwise than from their exact values.
fn disagreements<F: Format<Output: Debug>>(
    make: impl Fn(&mut Rng) -> F,
    count: usize,
    honesty: i64,
) -> usize {
    let mut rng = Rng::new(1);
    let differs = |_: &usize| {
        let format = make(&mut rng);
        let (truth, mode) = (near_boundary(&mut rng, &format), rng.choose(&MODES));
        let exact = round(&mut Enclosure::Exact(truth.clone()), &format, mode);
        let blurred = round(
            &mut Blurred {
                honesty,
                ..Blurred::new(&truth, rng.next_u64())
            },
            &format,
            mode,
        );
        !truth.is_zero() && format!("{exact:?}") != format!("{blurred:?}")
    };
    (0..count).filter(differs).count()
}

fn disagreements_in_each_format(count: usize, honesty: i64) -> [usize; 4] {
    [
        disagreements(|_| Double, count, honesty),
        disagreements(
            |rng| Words::new(rng.int(3, 30) as usize).unwrap(),
            count,
            honesty,
        ),
        disagreements(
            |rng| Text::new(rng.int(1, 100) as usize).unwrap(),
            count,
            honesty,
        ),
        disagreements(
            |rng| Hex::new(rng.int(1, 300) as usize).unwrap(),
            count,
            honesty,
        ),
    ]
}

#[test]
fn audit_balls_round_as_their_exact_values_do() {
    assert_eq!(disagreements_in_each_format(audit_count(20_000), 0), [0; 4]);
}

#[test]
fn audit_finds_a_radius_that_is_too_small() {
    assert!(!disagreements_in_each_format(1_000, -1).contains(&0));
}

#[test]
fn a_tie_that_nothing_settles_is_delivered_as_undecided() {
    let tie = Exact::from_i64(25).scale(-2, -2);
    let mut quantity = Blurred {
        compares: false,
        honesty: 1,
        ..Blurred::new(&tie, 2)
    };
    let rounded = round(&mut quantity, &Text::new(1).unwrap(), Rounding::Nearest).unwrap();
    assert_eq!(
        (&*rounded.value, rounded.status),
        ("2e-01", Status::Undecided)
    );
    assert!((8192..9000).contains(&quantity.highest_prec));
}

#[test]
fn a_quantity_that_never_narrows_is_an_error() {
    for ball in [
        Ball::indeterminate(),
        Ball::one().widened(Mag::pow2(-10)),
        Ball::around_zero(Mag::pow2(-900)),
    ] {
        let result = round(&mut Enclosure::Ball(ball), &Double, Rounding::Nearest);
        assert!(matches!(result, Err(Error::Limit { .. })), "{result:?}");
    }
}

#[test]
fn the_sign_of_an_underflow_is_not_guessed() {
    let mut tiny = Enclosure::Ball(Ball::around_zero(Mag::pow2(-1 << 56)));
    assert_eq!(
        round(&mut tiny, &Double, Rounding::Up).unwrap().status,
        Status::Undecided
    );
}

fn doubles(mut enclosure: Enclosure) -> [u64; 4] {
    MODES.map(|mode| {
        round(&mut enclosure, &Double, mode)
            .unwrap()
            .value
            .to_bits()
    })
}

#[test]
fn a_number_beside_a_point_rounds_by_its_side() {
    let beside = |anchor, side| {
        doubles(Enclosure::Beside {
            anchor,
            side,
            distance: Mag::pow2(-1 << 56),
        })
    };
    let (below, above, least) = (1f64.next_down(), 1f64.next_up(), 5e-324);
    assert_eq!(
        beside(Exact::ONE, Ordering::Less),
        [1.0, below, 1.0, below].map(f64::to_bits)
    );
    assert_eq!(
        beside(Exact::ONE, Ordering::Greater),
        [1.0, 1.0, above, 1.0].map(f64::to_bits)
    );
    assert_eq!(
        beside(Exact::ONE.neg(), Ordering::Greater),
        [-1.0, -1.0, -below, -below].map(f64::to_bits)
    );
    assert_eq!(
        beside(Exact::ZERO, Ordering::Greater),
        [0.0, 0.0, least, 0.0].map(f64::to_bits)
    );
    assert_eq!(
        beside(Exact::ZERO, Ordering::Less),
        [-0.0, -least, -0.0, -0.0].map(f64::to_bits)
    );
}

#[test]
fn a_huge_number_overflows_by_the_rounding() {
    let (infinity, max) = (f64::INFINITY, f64::MAX);
    assert_eq!(
        doubles(Enclosure::Huge { negative: false }),
        [infinity, max, infinity, max].map(f64::to_bits)
    );
    assert_eq!(
        doubles(Enclosure::Huge { negative: true }),
        [-infinity, -infinity, -max, -max].map(f64::to_bits)
    );
    let text = round(
        &mut Enclosure::Huge { negative: false },
        &Text::new(5).unwrap(),
        Rounding::Down,
    );
    assert_eq!(text, Err(Error::Overflow));
}
