//! [`Exact`] against plain fractions of integers.

use dashu_int::ops::DivEuclid;
use dashu_int::{IBig, UBig};

use super::{Ball, Exact};
use crate::testing::Rng;

/// A number and the same as an unreduced fraction with a positive denominator.
fn draw(rng: &mut Rng) -> (Exact, IBig, IBig) {
    let mut integer = || {
        let short = IBig::from((rng.next_u64() >> rng.int(0, 63)).max(1));
        short.pow(rng.choose(&[0, 1, 1, 3]))
    };
    let (num, den) = (integer(), integer());
    let num = num * IBig::from(rng.choose(&[-1, -1, 0, 1, 1, 1]));
    let reach = rng.choose(&[0, 2, 30, 9000]);
    let fives = rng.int(-reach, reach);
    // The twos nearly undo the fives, which is what sends order and floor to their balls.
    let twos = rng.int(-3, 3) - fives * 2322 / 1000;
    let exact = Exact::new(
        num.clone(),
        UBig::try_from(den.clone()).unwrap(),
        twos,
        fives,
    );
    let power =
        |twos: i64, fives: i64| IBig::from(5).pow(fives.max(0) as usize) << twos.max(0) as usize;
    (exact, num * power(twos, fives), den * power(-twos, -fives))
}

#[track_caller]
fn assert_is(found: &Exact, num: IBig, den: IBig) {
    let (found_num, found_den) = found.to_ratio();
    assert_eq!(found_num * den, num * found_den);
}

#[test]
fn arithmetic_and_order_agree_with_fractions() {
    let mut rng = Rng::new(3);
    for _ in 0..1500 {
        let ((x, a, b), (y, c, d)) = (draw(&mut rng), draw(&mut rng));
        assert_is(&x.add(&y), &a * &d + &c * &b, &b * &d);
        assert_is(&x.mul(&y), &a * &c, &b * &d);
        assert_is(&x.floor(), (&a).div_euclid(&b), IBig::ONE);
        assert_eq!(x.cmp(&y), (&a * &d).cmp(&(&c * &b)));
        assert_eq!(x.is_integer(), (&a % &b).is_zero());
        // The form is unique, so a detour ends at the same fields.
        assert_eq!(x.add(&y).sub(&y), x);
        assert!(y.is_zero() || x.mul(&y).div(&y) == x);
    }
}

#[test]
fn sizes_and_balls_hold_the_number() {
    let mut rng = Rng::new(4);
    for _ in 0..1500 {
        let (x, num, den) = draw(&mut rng);
        let ball = x.to_ball(100);
        let scaled = ball.mul(&Ball::from_parts(den.clone(), 0), 300);
        assert!(
            scaled
                .sub(&Ball::from_parts(num.clone(), 0), 300)
                .contains_zero()
        );
        assert!(ball.rel_accuracy_bits() >= 100);
        let (low, high) = x.log2_bounds();
        let against = |twos: i64| {
            (num.clone().into_parts().1 << (-twos).max(0) as usize)
                .as_ibig()
                .cmp(&(&den << twos.max(0) as usize))
        };
        assert!(x.is_zero() || (against(low).is_gt() && against(high).is_lt()));
    }
}

#[test]
fn doubles_come_back_and_keep_their_order() {
    let mut rng = Rng::new(5);
    for _ in 0..20_000 {
        let double = f64::from_bits(rng.next_u64() >> rng.choose(&[0, 0, 12, 40]));
        if double.next_up().is_finite() {
            let exact = Exact::from_f64(double);
            assert_eq!(exact.to_f64_exact(), Some(double));
            assert!(exact < Exact::from_f64(double.next_up()));
            let middle = exact.add(&Exact::from_f64(double.next_up())).mul_2exp(-1);
            assert_eq!(middle.to_f64_exact(), None);
        }
    }
}
