//! Operations against numerical evaluation, which is exact at angles whose sine and cosine are rational.

use std::array;

use ibeta_series::Variable::{X1, X2};
use ibeta_series::{Angle, Coordinate, Monomial, RBig, Series, Trig, Variable};

use crate::samples::{ALL, Sampler, fraction, monomial};

/// A cosine and a sine.
type Turn = [RBig; 2];

struct Point {
    variables: [RBig; 8],
    angles: [Turn; 8],
}

fn turn(half_tangent: RBig) -> Turn {
    let (square, one) = (half_tangent.sqr(), RBig::ONE);
    [&one - &square, &half_tangent + &half_tangent].map(|part| part / (&one + &square))
}

impl Point {
    fn random(sampler: &mut Sampler) -> Self {
        let mut number = || fraction(2 * sampler.rng.i64(-4..4) + 1, 2 * sampler.rng.i64(1..4));
        Self {
            variables: array::from_fn(|_| number()),
            angles: array::from_fn(|_| turn(number())),
        }
    }

    fn turn(&self, monomial: &Monomial) -> Turn {
        let [mut cos, mut sin] = [RBig::ONE, RBig::ZERO];
        for ([c, s], multiple) in self.angles.iter().zip(monomial.multiples()) {
            let s = s * RBig::from(multiple.signum());
            for _ in 0..multiple.abs() {
                [cos, sin] = [&cos * c - &sin * &s, &sin * c + &cos * &s];
            }
        }
        [cos, sin]
    }

    fn value(&self, series: &Series) -> RBig {
        let term = |(monomial, coefficient): (&Monomial, &RBig)| {
            let [cos, sin] = self.turn(monomial);
            let start = coefficient
                * if monomial.trig() == Trig::Cos {
                    cos
                } else {
                    sin
                };
            let powers = self.variables.iter().zip(monomial.powers());
            powers.fold(start, |product, (x, power)| product * x.pow(power as isize))
        };
        series
            .terms()
            .map(term)
            .fold(RBig::ZERO, |sum, term| sum + term)
    }
}

#[test]
fn operations_agree_with_their_exact_values() {
    for mut sampler in Sampler::each(120) {
        let mut point = Point::random(&mut sampler);
        let (a, b, short) = (sampler.series(10), sampler.series(10), sampler.series(2));
        let (x, y) = (point.value(&a), point.value(&b));
        assert_eq!(point.value(&(&a * &b)), &x * &y);
        assert_eq!(point.value(&a.try_add(&b).unwrap()), &x + &y);
        assert_eq!(point.value(&a.try_sub(&b).unwrap()), &x - &y);
        assert_eq!(
            point.value(&short.pow(5, ALL).unwrap()),
            point.value(&short).pow(5)
        );
        assert_eq!(
            point.value(&a.mul_variable(X2, -3).unwrap()),
            &x / point.variables[1].cubic()
        );

        let fixed = a.substitute(X1, &point.variables[0]).unwrap();
        point.variables[0] += RBig::from(100);
        assert_eq!(point.value(&fixed), x);

        [point.variables[0], point.variables[1]] = turn(fraction(2, 7));
        let times = sampler.rng.u32(0..4);
        assert_eq!(
            point.value(&a.eliminate_squares(X1, X2, times).unwrap()),
            point.value(&a)
        );
    }
}

#[test]
fn a_derivative_is_the_limit_of_a_difference_quotient() {
    let step = RBig::from(2).pow(-500);
    for mut sampler in Sampler::each(60) {
        let mut point = Point::random(&mut sampler);
        let (a, x) = (sampler.series(3), sampler.coordinate());
        let (before, slope) = (point.value(&a), point.value(&a.derivative(x).unwrap()));
        match x {
            Coordinate::Variable(x) => point.variables[x as usize] += &step,
            Coordinate::Angle(angle) => {
                let ([c, s], [cos, sin]) =
                    (turn(&step / RBig::from(2)), &point.angles[angle as usize]);
                point.angles[angle as usize] = [cos * &c - sin * &s, sin * &c + cos * &s];
            }
        }
        let error = (point.value(&a) - before) / &step - slope;
        assert!(error.sqr() < RBig::from(2).pow(-100), "{a} in {x:?}");
    }
}

/// The worst case for sums of digits: every coefficient is all ones, at each length where the arithmetic changes.
#[test]
fn sums_of_full_digits_do_not_overflow() {
    for bits in (48..54).chain(100..106).chain(204..210) {
        let full = RBig::from(2).pow(bits) - RBig::ONE;
        let a: Series = (0..100).map(|k| monomial(full.clone(), &[k])).sum();
        let triangle = |k: i32| monomial(-full.sqr() * RBig::from(100 - (k - 99).abs()), &[k]);
        assert_eq!(&a * -&a, (0..199).map(triangle).sum());
    }
}

#[test]
fn long_polynomials_with_long_coefficients_have_the_right_product() {
    for mut sampler in Sampler::each(6) {
        let full = RBig::from(2).pow(64 * 40) - RBig::ONE;
        let [a, b] = [-30, 5].map(|start| {
            let mut coefficient = || match sampler.rng.i8(-3..=3) {
                small @ -1..=1 => RBig::from(small),
                other => &full * RBig::from(other.signum()),
            };
            (start..start + 150)
                .map(|k| monomial(coefficient(), &[k]))
                .sum::<Series>()
        });
        let point = Point::random(&mut sampler);
        assert_eq!(point.value(&(&a * &b)), point.value(&a) * point.value(&b));
    }
}

#[test]
fn a_dense_product_has_the_right_value() {
    let sines = Angle::ALL[..2].iter().map(|&angle| Series::sin(angle));
    let variables = Variable::ALL[..3].iter().map(|&x| Series::from(x));
    let base = Series::from(1) + variables.chain(sines).sum::<Series>();
    let f = base.pow(6, ALL).unwrap();
    let point = Point::random(&mut Sampler::each(1).next().unwrap());
    let value = point.value(&base).pow(6);
    assert_eq!(
        point.value(&(&f * (&f + Series::from(1)))),
        &value * (&value + RBig::ONE)
    );
}
