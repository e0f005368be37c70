//! The canonical form, and text.

use ibeta_series::Trig::{Cos, Sin};
use ibeta_series::{Angle, RBig, Series};

use crate::samples::{fraction, monomial, padded, term};

#[test]
fn an_arguments_first_multiple_is_positive() {
    assert_eq!(
        term(3, &[], Sin, &[0, -1, 2]),
        term(-3, &[], Sin, &[0, 1, -2])
    );
    assert_eq!(
        term(3, &[], Cos, &[0, -1, 2]),
        term(3, &[], Cos, &[0, 1, -2])
    );
    let series = term(3, &[], Sin, &[0, -1, 2]);
    assert_eq!(
        series.terms().next().unwrap().0.multiples(),
        padded(&[0, 1, -2])
    );
    assert_eq!(
        series.coefficient([0; 8], Sin, padded(&[0, -1, 2])),
        3.into()
    );
    assert_eq!(
        series.coefficient([0; 8], Sin, padded(&[0, 1, -2])),
        (-3).into()
    );
}

#[test]
fn what_vanishes_leaves_no_term() {
    assert!(term(3, &[1], Sin, &[]).is_empty() && term(0, &[1], Cos, &[1]).is_empty());
    let (sin, cos) = (Series::sin(Angle::A8), Series::cos(Angle::A8));
    assert_eq!(&sin * &sin + &cos * &cos, Series::from(1));
    assert_eq!(Series::from(1).coefficient([0; 8], Sin, [0; 8]), RBig::ZERO);
}

#[test]
fn series_print_plainly() {
    let series = term(fraction(-7, 16), &[2, -1], Cos, &[1, -2])
        + monomial(-1, &[])
        + term(1, &[0, 1], Sin, &[0, 3, 1]);
    assert_eq!(
        series.to_string(),
        "-1 + X2*sin(3*A2+A3) - 7/16*X1^2*X2^(-1)*cos(A1-2*A2)"
    );
    let lines = [
        format!("{:72}&", "     &-1.D0"),
        format!("{:72}&", "     &+X2*SIN(3*A2+A3)"),
        "     &-7.D0/16.D0*X1**2*X2**(-1)*COS(A1-2*A2)".to_owned(),
    ];
    assert!(series.fortran_lines().eq(lines));
    assert_eq!(Series::zero().to_string(), "0");
}
