//! Stirling's remainder and the weight (`docs/proofs/first-rung.md`, section 3).

use dashu_int::IBig;

use super::{Accuracy, Case, Claim, Pair, Real, Recorded, prove};
use crate::pairs::lanes::two_to;
use crate::pairs::stirling::{
    self, COARSE_REMAINDER_ERROR, COARSE_TERMS, SHIFT, SHIFT_IS_IDLE, Shifted, TERMS_FROM_8,
    TERMS_FROM_32, TERMS_FROM_100, rising_halves,
};
use crate::pairs::{ROUNDOFF, UNIT};

/// z + 8, for an exact pair z.
pub(crate) const SHIFTED: Accuracy = Accuracy {
    error: two_to(-103),
    spill: 3.0,
};

/// Its reciprocal and its square root.
pub(crate) const INVERSE: Accuracy = Accuracy {
    error: two_to(-100),
    spill: 4.1,
};

/// The relative error that the remainder's bound leaves out, and its spill.
pub(crate) const REMAINDER: Accuracy = Accuracy {
    error: ROUNDOFF / 8.0,
    spill: 1.1,
};

/// The two halves of (z)_8.
pub(crate) const HALF: Accuracy = Accuracy {
    error: two_to(-96),
    spill: 20.0,
};

pub(crate) const WEIGHT: Accuracy = Accuracy {
    error: ROUNDOFF / 4.0,
    spill: 90.0,
};

/// B_2k / (2k (2k - 1)) from k = 1, by way of the tangent numbers.
fn coefficients(count: usize) -> Vec<Real> {
    // The derivatives of tan are polynomials in it.
    let mut derivative = vec![IBig::ZERO, IBig::ONE];
    let mut coefficients = Vec::new();
    for order in 1..2 * count {
        let mut next = vec![IBig::ZERO; derivative.len() + 1];
        for (degree, coefficient) in derivative.iter().enumerate().skip(1) {
            next[degree - 1] += coefficient * degree;
            next[degree + 1] += coefficient * degree;
        }
        derivative = next;
        if order % 2 == 1 {
            let (power, sign) = (
                IBig::ONE << (order + 1),
                if order % 4 == 1 { 1 } else { -1 },
            );
            let denominator = (&power - 1) * power * order;
            coefficients.push(Real::rational(&derivative[0] * sign, denominator));
        }
    }
    coefficients
}

/// The series errs by less than its first omitted term.
fn remainder_claims<const TERMS: usize>(least: f64) -> Vec<Claim> {
    let r = Real::scale(0.0, (1.0 / least).next_up());
    let mut coefficients = coefficients(TERMS + 1);
    coefficients[TERMS] = coefficients[TERMS] * Real::noise(1.0);
    let truth = r * (r * r).series(coefficients.into_iter());
    let (value, error) = stirling::remainder::<_, TERMS>(INVERSE.pair(r));
    // The true value is above this.
    let size = r * (1.0 / 12.1);
    vec![
        (value.exact() - truth, error.0 + size * REMAINDER.error),
        (value.lo.0, size * (REMAINDER.spill * UNIT)),
    ]
}

#[test]
#[ignore = "needs Gappa"]
fn remainder() {
    prove("stirling", 4.0, [100, 32, 8], |least| match least {
        100 => remainder_claims::<TERMS_FROM_100>(100.0),
        32 => remainder_claims::<TERMS_FROM_32>(32.0),
        _ => remainder_claims::<TERMS_FROM_8>(SHIFT),
    });
}

#[test]
#[ignore = "needs Gappa"]
fn coarse_remainder() {
    prove("coarse-stirling", 4.0, ["any"], |_| {
        let r = Real::scale(0.0, 1.0 / SHIFT);
        let mut coefficients = coefficients(COARSE_TERMS + 1);
        coefficients[COARSE_TERMS] = coefficients[COARSE_TERMS] * Real::noise(1.0);
        let truth = r * (r * r).series(coefficients.into_iter());
        let value = stirling::coarse_remainder(INVERSE.pair(r));
        vec![
            (value.exact() - truth, Real::of(COARSE_REMAINDER_ERROR)),
            (value.lo.0, r * (REMAINDER.spill * UNIT / 12.1)),
        ]
    });
}

pub(crate) fn halves(z: Pair) -> [Pair; 2] {
    rising_halves(z * (z + 7.0))
}

#[test]
#[ignore = "needs Gappa"]
fn shift_and_halves() {
    let ends = [0.0, 1.0, 3.0, 5.0, 8.0, 20.0, 60.0, f64::INFINITY];
    prove("rising", 16.0, ends.windows(2), |range| {
        let size = if range[0] < SHIFT {
            Real::scale(range[0], range[1])
        } else {
            Real::scale(
                (1.0 / range[1]).next_down().max(0.0),
                (1.0 / range[0]).next_up(),
            )
            .inverse()
        };
        let z = Pair::led_by(size, 1.0);
        let factors = |steps: [f64; 4]| steps.map(|step| z.exact() + step);
        let product = |steps| factors(steps).into_iter().fold(Real::of(1.0), |a, b| a * b);
        let [first, second] = halves(z);
        [
            SHIFTED.claims(Shifted::new(z).shifted, z.exact() + SHIFT),
            HALF.claims(first, product([0.0, 3.0, 4.0, 7.0])),
            HALF.claims(second, product([1.0, 2.0, 5.0, 6.0])),
        ]
        .concat()
    });
}

#[test]
#[ignore = "needs Gappa"]
fn inverse_and_root() {
    prove("shifted-inverse-and-root", 4.0, ["any"], |_| {
        let size = Real::any_scale();
        let (shifted, truth) = SHIFTED.led_by(size * size);
        let (inverse, root) = (shifted.reciprocal(), shifted.sqrt());
        // The true values are within a thousandth of the sizes that the bounds are taken of.
        let (error, spill) = (INVERSE.error * 0.99, INVERSE.spill * 0.99 * UNIT);
        vec![
            (inverse.exact() * truth + -1.0, Real::of(error)),
            (inverse.lo.0, shifted.hi.0.inverse() * spill),
            (root.exact_square() - truth, shifted.hi.0 * (2.0 * error)),
            (root.lo.0, size * spill),
        ]
    });
}

#[test]
#[ignore = "needs Gappa"]
fn weight() {
    prove("weight", 32.0, [false, true], |idle| {
        Case {
            less: Some(!idle),
            ..Case::default()
        }
        .assume();
        let z = Pair::led_by(Real::any_scale(), 1.0);
        let shifted: Shifted<Recorded> = Shifted::new(z);
        let [first, second, root] = [(); 3].map(|()| Real::any_scale());
        let inverse = (root * root).inverse();
        let mut ratio = first * second * inverse.power(8);
        if idle {
            ratio = Real::of(1.0).roughly(36.0 / SHIFT_IS_IDLE);
        }
        let (its_halves, its_root) = (halves(z), shifted.shifted.sqrt());
        its_halves[0].cut(HALF.pair(first));
        its_halves[1].cut(HALF.pair(second));
        shifted.inverse.cut(INVERSE.pair(inverse));
        its_root.cut(INVERSE.pair(root));
        WEIGHT.claims(shifted.weight, ratio * root)
    });
}
