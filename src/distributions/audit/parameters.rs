//! Parameters for the audit, each set followed by a point that pays no heed to them.

use crate::testing::Rng;

pub(super) type Parameters<const N: usize> = fn(&mut Rng) -> [f64; N];

fn positive(rng: &mut Rng) -> f64 {
    match rng.int(0, 19) {
        0 => rng.decades(-100.0, 100.0),
        1..=5 => rng.decades(-8.0, 14.0),
        _ => rng.decades(-1.5, 3.0),
    }
}

/// Whole and half numbers have methods of their own.
fn shape(rng: &mut Rng) -> f64 {
    if rng.coin() {
        positive(rng)
    } else {
        rng.decades(0.0, 3.7).floor() / 2.0
    }
}

fn freedom(rng: &mut Rng) -> f64 {
    if rng.int(0, 5) == 0 {
        f64::INFINITY
    } else {
        2.0 * shape(rng)
    }
}

fn share(rng: &mut Rng) -> f64 {
    match rng.int(0, 7) {
        0 => rng.decades(-320.0, -0.1),
        1 => rng.decades(-12.0, -0.1),
        2 => 1.0 - rng.decades(-15.9, -0.1),
        _ => rng.unit(),
    }
}

fn count(rng: &mut Rng) -> f64 {
    let decades = rng.choose(&[1.5, 3.0, 4.0, 16.5]);
    rng.decades(-0.3, decades).floor()
}

pub(super) fn shapes(rng: &mut Rng) -> [f64; 2] {
    [shape(rng), shape(rng)]
}

pub(super) fn choice(rng: &mut Rng) -> [f64; 2] {
    let (k, rest) = (if rng.coin() { count(rng) } else { shape(rng) }, count(rng));
    [k + rest, k]
}

pub(super) fn beta(rng: &mut Rng) -> [f64; 3] {
    [shape(rng), shape(rng), share(rng)]
}

pub(super) fn student(rng: &mut Rng) -> [f64; 2] {
    [freedom(rng), positive(rng) * rng.choose(&[-1.0, 1.0])]
}

pub(super) fn student_in_closed_form(rng: &mut Rng) -> [f64; 2] {
    [rng.choose(&[1.0, 2.0]), rng.normal()]
}

/// Up to a little past the end of the power series.
pub(super) fn student_near_the_centre(rng: &mut Rng) -> [f64; 2] {
    let df = rng.decades(0.0, 3.7).floor();
    let end = (3.0 * df / (df + 16.0)).sqrt();
    let share = if rng.int(0, 9) == 0 {
        rng.decades(-10.0, 0.0)
    } else {
        rng.uniform(0.0, 1.02)
    };
    [df, end * share * rng.choose(&[-1.0, 1.0])]
}

pub(super) fn normal(rng: &mut Rng) -> [f64; 2] {
    [f64::INFINITY, rng.normal()]
}

pub(super) fn f(rng: &mut Rng) -> [f64; 3] {
    [freedom(rng), freedom(rng), positive(rng)]
}

pub(super) fn gamma(rng: &mut Rng) -> [f64; 3] {
    let shape = if rng.int(0, 15) == 0 {
        rng.decades(18.0, 34.0)
    } else {
        shape(rng)
    };
    [shape, positive(rng), positive(rng)]
}

/// Where one method of the gamma function gives way to another.
pub(super) fn gamma_seams(rng: &mut Rng) -> [f64; 3] {
    let shapes = [
        rng.uniform(0.02, 0.1),
        rng.uniform(30.0, 34.0),
        rng.decades(-1.0, 3.0),
        rng.int(1, 70) as f64 / 2.0,
    ];
    let a = rng.choose(&shapes);
    let deviations = a + (a.sqrt() + 1.0) * rng.uniform(-7.0, 7.0);
    let points = [
        deviations.abs(),
        a * rng.uniform(0.45, 0.55),
        a * rng.uniform(1.6, 1.9),
        rng.decades(-3.0, 1.7),
    ];
    [a, 1.0, rng.choose(&points)]
}

pub(super) fn chisq(rng: &mut Rng) -> [f64; 2] {
    [2.0 * shape(rng), positive(rng)]
}

pub(super) fn binomial(rng: &mut Rng) -> [f64; 3] {
    let n = count(rng) + 1.0;
    [n, share(rng), (n * rng.unit()).floor()]
}

pub(super) fn negative_binomial(rng: &mut Rng) -> [f64; 3] {
    [shape(rng), share(rng), count(rng)]
}

pub(super) fn negative_binomial_mean(rng: &mut Rng) -> [f64; 3] {
    [freedom(rng) / 2.0, positive(rng), count(rng)]
}

pub(super) fn poisson(rng: &mut Rng) -> [f64; 2] {
    [positive(rng), count(rng)]
}

fn ncp(rng: &mut Rng) -> f64 {
    match rng.int(0, 31) {
        0 => 0.0,
        1 => rng.decades(-40.0, 7.0),
        2..=7 => rng.decades(-4.0, 3.5),
        _ => rng.decades(-1.0, 2.0),
    }
}

pub(super) fn noncentral_beta(rng: &mut Rng) -> [f64; 4] {
    [shape(rng), shape(rng), ncp(rng), share(rng)]
}

pub(super) fn noncentral_f(rng: &mut Rng) -> [f64; 4] {
    [2.0 * shape(rng), freedom(rng), ncp(rng), positive(rng)]
}

pub(super) fn noncentral_student(rng: &mut Rng) -> [f64; 3] {
    let [df, t] = student(rng);
    [df, ncp(rng).sqrt() * rng.choose(&[-1.0, 1.0]), t]
}

pub(super) fn noncentral_chisq(rng: &mut Rng) -> [f64; 3] {
    [2.0 * shape(rng), ncp(rng), positive(rng)]
}
