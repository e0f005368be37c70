//! The laws of the algebra, on random series.

use ibeta_series::{Error, RBig, Series};

use crate::samples::{ALL, Sampler, fraction, truncated};

#[test]
fn series_form_a_commutative_ring() {
    for (index, sampler) in Sampler::each(200).enumerate() {
        // Exponents this wide need keys of several words.
        let mut sampler = if index % 5 == 0 {
            sampler.reaching(10_000)
        } else {
            sampler
        };
        let [a, b, c] = [6; 3].map(|terms| sampler.series(terms));
        assert_eq!(&a + &b, &b + &a);
        assert_eq!((&a + &b) + &c, &a + (&b + &c));
        assert_eq!(&a * &b, &b * &a);
        assert_eq!((&a * &b) * &c, &a * (&b * &c));
        assert_eq!(&a * (&b + &c), &a * &b + &a * &c);
        assert_eq!(&a * Series::from(1), a);
        assert_eq!(&a - &b, -(-&a + &b));
        assert!((&a + -&a).is_empty() && (&a * Series::zero()).is_empty());
    }
}

#[test]
fn derivatives_obey_the_product_rule() {
    for mut sampler in Sampler::each(200) {
        let (a, b, x) = (sampler.series(8), sampler.series(8), sampler.coordinate());
        let d = |series: &Series| series.derivative(x).unwrap();
        assert_eq!(d(&(&a * &b)), d(&a) * &b + &a * d(&b));
        let mut repeated = a.clone();
        for n in 0..12 {
            assert_eq!(a.nth_derivative(x, n).unwrap(), repeated);
            repeated = d(&repeated);
        }
    }
}

#[test]
fn an_integral_has_the_integrand_as_its_derivative() {
    let mut integrated = 0;
    for mut sampler in Sampler::each(300) {
        let (a, x) = (sampler.series(4), sampler.coordinate());
        match a.integral(x) {
            Ok(integral) => {
                assert_eq!(integral.derivative(x).unwrap(), a);
                integrated += 1;
            }
            Err(error) => assert!(matches!(
                error,
                Error::LogarithmicIntegral | Error::SecularIntegral
            )),
        }
    }
    assert!(integrated > 100);
}

#[test]
fn brackets_obey_jacobis_identity() {
    let mut telling = 0;
    for mut sampler in Sampler::each(200) {
        let [a, b, c] = [4; 3].map(|terms| sampler.series(terms));
        let (q, p) = (sampler.coordinate(), sampler.coordinate());
        let bracket = |f: &Series, g: &Series| f.bracket(g, q, p, ALL).unwrap();
        let nested =
            [(&a, &b, &c), (&b, &c, &a), (&c, &a, &b)].map(|(f, g, h)| bracket(f, &bracket(g, h)));
        telling += usize::from(!nested[0].is_empty());
        assert!(nested.into_iter().sum::<Series>().is_empty());
    }
    assert!(telling > 50);
}

#[test]
fn powers_and_expansions_are_their_definitions_truncated_once() {
    for mut sampler in Sampler::each(300) {
        let (a, b, x) = (sampler.series(3), sampler.series(3), sampler.coordinate());
        let (n, kept) = (sampler.rng.u32(0..6), sampler.truncation());
        let exponent = fraction(sampler.rng.i64(-4..5), sampler.rng.i64(1..4));

        let (mut power, mut binomial, mut taylor) = (Series::from(1), Series::from(1), b.clone());
        let (mut choose, mut factorial) = (RBig::ONE, RBig::ONE);
        for k in 1..=n {
            power *= &a;
            choose *= (&exponent - RBig::from(k - 1)) / RBig::from(k);
            factorial *= RBig::from(k);
            binomial += power.scale(&choose).unwrap();
            taylor += (b.nth_derivative(x, k).unwrap() * &power)
                .scale(&(RBig::ONE / &factorial))
                .unwrap();
        }
        for kept in [ALL, &kept] {
            assert_eq!(a.try_mul(&b, kept).unwrap(), truncated(&(&a * &b), kept));
            assert_eq!(a.pow(n, kept).unwrap(), truncated(&power, kept));
            assert_eq!(
                a.binomial_series(&exponent, n, kept).unwrap(),
                truncated(&binomial, kept)
            );
            assert_eq!(b.taylor(x, &a, n, kept).unwrap(), truncated(&taylor, kept));
        }
    }
}

#[test]
fn long_products_truncate_as_short_ones_do() {
    for mut sampler in Sampler::each(60) {
        let (a, b, kept) = (sampler.series(40), sampler.series(40), sampler.truncation());
        assert_eq!(a.try_mul(&b, &kept).unwrap(), truncated(&(&a * &b), &kept));
    }
}
