//! What is refused, and what comes close and is not.

use ibeta_series::Angle::A1;
use ibeta_series::Trig::{Cos, Sin};
use ibeta_series::Variable::{X1, X2};
use ibeta_series::{Error, MAX_EXPONENT, MAX_TERMS, RBig, Series, Truncation, Variable};

use crate::samples::{ALL, fraction, monomial, padded, term};

const HUGE: u32 = u32::MAX;

fn powers_of(variable: usize, count: i32) -> Series {
    let powers = |k| std::array::from_fn::<_, 8, _>(|i| if i == variable { k } else { 0 });
    (0..count).map(|k| monomial(1, &powers(k))).sum()
}

#[test]
fn exponents_go_to_the_end_of_their_range_and_no_further() {
    let range = Err(Error::ExponentRange);
    for end in [MAX_EXPONENT, -MAX_EXPONENT] {
        let (last, step) = (monomial(1, &[end]), monomial(1, &[end.signum()]));
        assert_eq!(step.pow(MAX_EXPONENT as u32, ALL).unwrap(), last);
        assert_eq!(step.pow(MAX_EXPONENT as u32 + 1, ALL), range);
        assert_eq!(last.try_mul(&step, ALL), range);
        assert_eq!(last.mul_variable(X1, end.signum() * i32::MAX), range);
        assert_eq!(
            term(1, &[], Sin, &[end]).try_mul(&Series::cos(A1), ALL),
            range
        );
    }
    assert_eq!(monomial(1, &[MAX_EXPONENT]).integral(X1), range);
    assert_eq!(monomial(1, &[-1]).nth_derivative(X1, HUGE), range);
    assert_eq!(Series::term(RBig::ONE, [0; 8], Cos, [i32::MIN; 8]), range);
    // A term that truncation drops is never formed.
    let wide = monomial(1, &[MAX_EXPONENT]) + Series::from(1);
    assert_eq!(
        wide.try_mul(&wide, &Truncation::above(X1, 5)).unwrap(),
        Series::from(1)
    );
}

#[test]
fn runaway_results_are_refused() {
    let linear: Series = Variable::ALL.map(Series::from).into_iter().sum();
    assert_eq!(
        linear.binomial_series(&fraction(1, 2), 1000, ALL),
        Err(Error::TooManyTerms)
    );
    assert_eq!(
        Series::sin(A1).taylor(A1, &linear, 1000, ALL),
        Err(Error::TooManyTerms)
    );
    assert_eq!(linear.pow(1000, ALL), Err(Error::TooManyTerms));
    assert_eq!(
        Series::from(3).pow(HUGE, ALL),
        Err(Error::CoefficientTooLong)
    );
    assert_eq!(
        term(1, &[], Sin, &[2]).nth_derivative(A1, HUGE),
        Err(Error::CoefficientTooLong)
    );
    let square = powers_of(0, 2) * powers_of(1, 2);
    assert_eq!(square.pow(1400, ALL), Err(Error::TooMuchWork));
    assert_eq!(
        Series::from(1).binomial_series(&(-1).into(), HUGE, ALL),
        Err(Error::TooMuchWork)
    );
    assert_eq!(
        Series::sin(A1).taylor(A1, &Series::from(1), HUGE, ALL),
        Err(Error::TooMuchWork)
    );
    let long = Series::from(2).pow(4_000_000, ALL).unwrap();
    assert_eq!(
        long.try_mul(&powers_of(0, 30_000), ALL),
        Err(Error::TooManyBytes)
    );
}

#[test]
fn a_full_series_takes_no_new_term() {
    let mut full = powers_of(0, 1000) * powers_of(1, 2000);
    assert_eq!(full.len(), MAX_TERMS);
    assert_eq!(
        full.add_term(RBig::ONE, [-1; 8], Cos, [0; 8]),
        Err(Error::TooManyTerms)
    );
    assert_eq!(full.add_term(RBig::ONE, [0; 8], Cos, [0; 8]), Ok(()));
    assert_eq!(full.len(), MAX_TERMS);
}

#[test]
fn a_huge_order_is_no_burden_where_the_result_is_short() {
    let (x, first) = (Series::from(X1), Truncation::above(X1, 1));
    let linear = |slope: RBig| Series::from(1) + monomial(slope, &[1]);
    assert_eq!(
        linear(RBig::ONE).pow(HUGE, &first).unwrap(),
        linear(HUGE.into())
    );
    assert_eq!(
        x.binomial_series(&fraction(1, 2), HUGE, &first).unwrap(),
        linear(fraction(1, 2))
    );
    assert_eq!(
        x.binomial_series(&RBig::ONE, HUGE, ALL).unwrap(),
        linear(RBig::ONE)
    );
    assert_eq!(
        x.taylor(X1, &Series::from(1), HUGE, ALL).unwrap(),
        linear(RBig::ONE)
    );
    assert_eq!(Series::from(-1).pow(HUGE, ALL).unwrap(), Series::from(-1));
    assert_eq!(
        Series::sin(A1).nth_derivative(A1, HUGE).unwrap(),
        -Series::cos(A1)
    );
    assert!(x.nth_derivative(X1, HUGE).unwrap().is_empty());
    let binomials = linear(RBig::ONE).pow(10_000, ALL).unwrap();
    assert_eq!(
        binomials.coefficient(padded(&[9998]), Cos, [0; 8]),
        (5000 * 9999).into()
    );
}

#[test]
fn what_is_no_poisson_series_is_refused() {
    let reciprocal = monomial(1, &[-1]) + Series::sin(A1);
    assert_eq!(reciprocal.integral(X1), Err(Error::LogarithmicIntegral));
    assert_eq!(reciprocal.integral(A1), Err(Error::SecularIntegral));
    assert_eq!(
        reciprocal.substitute(X1, &RBig::ZERO),
        Err(Error::ZeroDenominator)
    );
    assert_eq!(
        reciprocal.eliminate_squares(X2, X2, 1),
        Err(Error::SameVariable)
    );
}

#[test]
#[should_panic(expected = "a power or an angle's multiple")]
fn an_operator_panics_past_a_limit() {
    let _ = monomial(1, &[MAX_EXPONENT]) * Series::from(X1);
}
