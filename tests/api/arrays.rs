//! The array calls: the scalars' bits, from any kind of input.

use ibeta::{Error, Input, Options};

use crate::tables::Array;
use crate::testing::{Rng, families};
use crate::{FORMS, LOWER, MODES};

type Scalar = fn(f64, f64, f64, Options) -> Result<f64, Error>;

const FUNCTIONS: [(Scalar, Array); 2] = [
    (ibeta::cdf, ibeta::cdf_array),
    (ibeta::quantile, ibeta::quantile_array),
];

#[test]
fn every_mix_of_inputs_gives_the_bits_of_the_scalar() {
    let mut rng = Rng::new(11);
    for (scalar, array) in FUNCTIONS {
        for mix in 0..27 {
            let options = rng.choose(&FORMS).rounding(rng.choose(&MODES));
            let mut columns = [vec![], vec![], vec![]];
            for _ in 0..rng.int(1, 70) {
                let (p, q, x) = rng.choose(&families::ALL).1(&mut rng);
                let last = rng.choose(&[x, x, x, -x, 0.0]);
                columns
                    .iter_mut()
                    .zip([p, q, last])
                    .for_each(|(column, value)| column.push(value));
            }
            let kinds = [mix % 3, mix / 3 % 3, mix / 9];
            let before = &columns[kinds.iter().rposition(|&kind| kind == 2).unwrap_or(0)];
            let [p, q, last] = [0, 1, 2].map(|i| {
                [
                    Input::Each(&columns[i]),
                    Input::Repeated(columns[i][0]),
                    Input::InPlace,
                ][kinds[i]]
            });
            let mut out = before.clone();
            let result = array(p, q, last, options, &mut out);
            let mut all_good = true;
            for (row, found) in out.iter().enumerate() {
                let [p, q, last] =
                    [0, 1, 2].map(|i| [columns[i][row], columns[i][0], before[row]][kinds[i]]);
                let expected = scalar(p, q, last, options);
                all_good &= expected.is_ok();
                assert_eq!(
                    found.to_bits(),
                    expected.unwrap_or(f64::NAN).to_bits(),
                    "{p:e} {q:e} {last:e} {options:?}"
                );
            }
            assert_eq!(result.is_ok(), all_good);
        }
    }
}

/// A long array with one p and q shares polynomials among x that lie close together.
#[test]
fn clustered_x_with_bad_ones_among_them_give_the_bits_of_the_scalar() {
    let mut rng = Rng::new(13);
    for _ in 0..40 {
        let (p, q) = (rng.decades(-2.0, 7.0), rng.decades(-2.0, 7.0));
        let mean = p / (p + q);
        let deviation = (mean * (1.0 - mean) / (p + q + 1.0)).sqrt();
        let options = LOWER.upper(rng.coin()).rounding(rng.choose(&MODES));
        let draw = |_| {
            let x = mean + deviation * (4.0 * rng.unit() - 2.0);
            let odd = rng.choose(&[-x, 1.0 + x, 0.0, 1.0, 5e-324, f64::NAN, f64::INFINITY]);
            if rng.int(0, 19) == 0 { odd } else { x }
        };
        let xs: Vec<f64> = (0..700).map(draw).collect();
        let mut out = xs.clone();
        let result = ibeta::cdf_array(p.into(), q.into(), Input::InPlace, options, &mut out);
        assert!(matches!(result, Err(Error::Element { .. })));
        for (x, found) in xs.into_iter().zip(out) {
            let expected = ibeta::cdf(p, q, x, options).unwrap_or(f64::NAN);
            assert_eq!(
                found.to_bits(),
                expected.to_bits(),
                "{p:e} {q:e} {x:e} {options:?}"
            );
        }
    }
}

#[test]
fn the_first_bad_element_is_reported_and_the_rest_are_computed() {
    let mut out = [0.25, 1.5, 0.5, f64::NAN, 0.75];
    let error =
        ibeta::cdf_array(1.0.into(), 1.0.into(), Input::InPlace, LOWER, &mut out).unwrap_err();
    assert_eq!(
        error.to_string(),
        "at index 1, x = 1.5: must be from 0 to 1"
    );
    assert!(matches!(error, Error::Element { index: 1, .. }) && error.argument() == Some("x"));
    assert_eq!(format!("{out:?}"), "[0.25, NaN, 0.5, NaN, 0.75]");
}

#[test]
fn a_slice_of_another_length_leaves_the_output_untouched() {
    for (_, array) in FUNCTIONS {
        let mut out = [0.25; 3];
        let error = array(
            2.0.into(),
            Input::Each(&[1.0, 2.0]),
            Input::InPlace,
            LOWER,
            &mut out,
        )
        .unwrap_err();
        assert_eq!(error.to_string(), "q has 2 elements, but the output has 3");
        assert_eq!(out, [0.25; 3]);
        assert_eq!(
            array(
                f64::NAN.into(),
                Input::Each(&[]),
                Input::InPlace,
                LOWER,
                &mut []
            ),
            Ok(())
        );
    }
}

#[test]
fn a_constant_array_gets_its_value_whatever_calls_came_before() {
    for (calls, length) in [(0, 10_000), (20, 4)] {
        for _ in 0..calls {
            assert_eq!(ibeta::cdf(2.0, 3.0, 0.25, LOWER), Ok(67.0 / 256.0));
        }
        let mut out = vec![0.0; length];
        let result = ibeta::cdf_array(2.0.into(), 3.0.into(), 0.25.into(), LOWER, &mut out);
        assert_eq!((result, out), (Ok(()), vec![67.0 / 256.0; length]));
    }
}
