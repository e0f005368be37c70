//! What `examples/report.f` prints, against closed forms. Those use no operation of the library but sums.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use ibeta_series::Trig::{Cos, Sin};
use ibeta_series::{RBig, Series, Trig};

use crate::callers::{Program, source};
use crate::samples::{fraction, monomial, term};

const ORDER: i32 = 20;

/// Reads one term in X1 to X3 and A1, with its sign.
fn read_term(text: &str) -> Series {
    let mut coefficient = RBig::from(if text.starts_with('-') { -1 } else { 1 });
    let text = text[1..]
        .replace(".D0", "")
        .replace("**", "^")
        .replace("*A1", "A1");
    let (mut powers, mut trig, mut multiple) = ([0; 3], Cos, 0);
    for factor in text.split('*') {
        if let Some(variable) = factor.strip_prefix('X') {
            let (number, power) = variable.split_once('^').unwrap_or((variable, "1"));
            powers[number.parse::<usize>().unwrap() - 1] = power.parse().unwrap();
        } else if let Some(call) = factor.strip_suffix("A1)") {
            trig = if call.starts_with("SIN(") { Sin } else { Cos };
            multiple = if call.len() == 4 {
                1
            } else {
                call[4..].parse().unwrap()
            };
        } else {
            coefficient *= factor.parse::<RBig>().unwrap();
        }
    }
    term(coefficient, &powers, trig, &[multiple])
}

static PRINTED: LazyLock<BTreeMap<String, Series>> = LazyLock::new(|| {
    let printed = Program::fortran(&source("examples/report.f"), &["-std=f2018"]).run();
    let joined: String = printed.replace("\n     &", "").replace([' ', '&'], "");
    let assignment = |line: &str| {
        let (name, sum) = line.split_once('=').unwrap();
        let sum = sum.replace('+', " +").replace('-', " -");
        (name.to_owned(), sum.split_whitespace().map(read_term).sum())
    };
    joined.lines().map(assignment).collect()
});

fn factorial(n: i32) -> RBig {
    (1..=n).fold(RBig::ONE, |product, k| product * RBig::from(k))
}

fn choose(n: i32, k: i32) -> RBig {
    factorial(n) / (factorial(k) * factorial(n - k))
}

fn power(base: i64, exponent: i32) -> RBig {
    RBig::from(base).pow(exponent as isize)
}

/// (sign e sin M)^n, from the binomial theorem on (z - 1/z) / 2i.
fn sine_power(sign: i64, n: i32) -> Series {
    let trig = if n % 2 == 0 { Cos } else { Sin };
    let scale = power(sign, n) * power(-1, n / 2) * power(2, -n);
    (0..=n)
        .map(|k| {
            term(
                &scale * power(-1, k) * choose(n, k),
                &[n],
                trig,
                &[n - 2 * k],
            )
        })
        .sum()
}

#[test]
fn the_powers_of_e_sin_m() {
    assert_eq!(PRINTED["FIFTH"], sine_power(1, 5));
    assert_eq!(PRINTED["SIXTH"], sine_power(1, 6));
    assert_eq!(PRINTED["RECIP"], (0..=8).map(|n| sine_power(-1, n)).sum());
}

#[test]
fn the_trinomial_to_the_24th() {
    let multinomial = |i, j| monomial(choose(24, i) * choose(24 - i, j), &[i, j, 24 - i - j]);
    let terms = (0..=24).flat_map(|i| (0..=24 - i).map(move |j| multinomial(i, j)));
    assert_eq!(PRINTED["XYZ"], terms.sum());
}

#[test]
fn the_legendre_polynomials() {
    for n in 1..=10 {
        let coefficient = |k| power(-1, k) * power(2, -n) * choose(n, k) * choose(2 * n - 2 * k, n);
        let terms = (0..=n / 2).map(|k| monomial(coefficient(k), &[n - 2 * k]));
        assert_eq!(PRINTED[&format!("P{n}")], terms.sum());
    }
}

/// The coefficient of e^power in the Bessel function J_n(k e).
fn bessel(n: i32, k: i32, power: i32) -> RBig {
    if power < n.abs() || (power - n) % 2 != 0 {
        return RBig::ZERO;
    }
    let (low, high) = ((power - n) / 2, (power + n) / 2);
    RBig::from(-1).pow(low as isize) * fraction(k.into(), 2).pow(power as isize)
        / (factorial(low) * factorial(high))
}

/// The sum of coefficient(k, n) e^n trig(k M) over k from 1.
fn fourier(trig: Trig, coefficient: impl Fn(i32, i32) -> RBig) -> Series {
    let places = (1..=ORDER + 1).flat_map(|k| (0..=ORDER).map(move |n| (k, n)));
    places
        .map(|(k, n)| term(coefficient(k, n), &[n], trig, &[k]))
        .sum()
}

/// f - M = Σ (2/k) sin kM Σ β^|p| J_(k+p)(ke), over all p, where β = (1 - √(1 - e²)) / e.
#[test]
fn the_equation_of_the_centre() {
    // The coefficient of e^n in β^p, by Lagrange's inversion of β = (e/2) (1 + β²).
    let beta = |p: i32, n: i32| match n - p {
        0 => power(2, -n),
        gap if gap < 0 || gap % 2 != 0 => RBig::ZERO,
        gap => fraction(p.into(), n.into()) * choose(n, gap / 2) * power(2, -n),
    };
    let centre = fourier(Sin, |k, n| {
        let places = (-n..=n).flat_map(|p| (p.abs()..=n).map(move |m| (p, m)));
        let sum = places.fold(RBig::ZERO, |sum, (p, m)| {
            sum + beta(p.abs(), m) * bessel(k + p, k, n - m)
        });
        sum * fraction(2, k.into())
    });
    assert_eq!(centre.len(), 110);
    assert_eq!(PRINTED["CENTRE"], centre);
}

#[test]
fn the_radius_and_the_cosine_of_the_true_anomaly() {
    // r/a = 1 + e²/2 - Σ (2/k²) e d/de J_k(ke) cos kM.
    let waves = fourier(Cos, |k, n| {
        fraction((-2 * n).into(), (k * k).into()) * bessel(k, k, n)
    });
    assert_eq!(
        PRINTED["RADIUS"],
        waves + Series::from(1) + monomial(fraction(1, 2), &[2])
    );
    // cos f = -e + 2 (1/e - e) Σ J_k(ke) cos kM.
    let waves = fourier(Cos, |k, n| {
        RBig::from(2) * (bessel(k, k, n + 1) - bessel(k, k, n - 1))
    });
    assert_eq!(PRINTED["COSF"], waves + monomial(-1, &[1]));
    // (r/a) cos f = -3e/2 + Σ (2/k²) d/de J_k(ke) cos kM.
    let waves = fourier(Cos, |k, n| {
        fraction((2 * n + 2).into(), (k * k).into()) * bessel(k, k, n + 1)
    });
    assert_eq!(PRINTED["RCOSF"], waves + monomial(fraction(-3, 2), &[1]));
}
