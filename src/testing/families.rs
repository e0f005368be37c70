//! The families of arguments of `tests/oracle/cases.py`, which describes each.

use super::Rng;

/// The arguments (p, q, x), with 0 < p, q < infinity and 0 < x < 1.
pub type Case = (f64, f64, f64);
pub type Family = fn(&mut Rng) -> Case;

/// Every family with its name. The first six are the benchmarked ones.
pub const ALL: [(&str, Family); 9] = [
    ("everyday", everyday),
    ("statistics", statistics),
    ("small", small),
    ("large", large),
    ("skewed", skewed),
    ("tails", tails),
    ("huge", huge),
    ("wild", wild),
    ("ties", ties),
];

fn inside(x: f64) -> f64 {
    x.clamp(5e-324, 1f64.next_down())
}

fn near_mean(rng: &mut Rng, p_decades: (f64, f64), q_decades: (f64, f64), deviations: f64) -> Case {
    let p = rng.decades(p_decades.0, p_decades.1);
    let q = rng.decades(q_decades.0, q_decades.1);
    let mean = 1.0 / (1.0 + q / p);
    let spread = mean.sqrt() / (1.0 + p / q).sqrt() / (p + q).sqrt();
    (
        p,
        q,
        inside(mean + rng.uniform(-deviations, deviations) * spread),
    )
}

fn odd(rng: &mut Rng, low: i64, high: i64) -> f64 {
    (rng.int(low, high - 1) | 1) as f64
}

pub fn everyday(rng: &mut Rng) -> Case {
    let (p, q) = (rng.decades(-0.3, 2.0), rng.decades(-0.3, 2.0));
    (p, q, inside(rng.beta(p, q)))
}

pub fn statistics(rng: &mut Rng) -> Case {
    let df = rng.decades(0.3, 3.5).round();
    match rng.int(0, 2) {
        0 => {
            let t = 2.5 * rng.normal();
            (df / 2.0, 0.5, inside(df / (df + t * t)))
        }
        1 => {
            let groups = rng.int(1, 20) as f64;
            let f = 2.0 * rng.exponential();
            (df / 2.0, groups / 2.0, inside(df / (df + groups * f)))
        }
        _ => {
            let k = rng.int(1, df as i64) as f64;
            let rest = df - k + 1.0;
            (k, rest, inside(rng.beta(k / 4.0, rest / 4.0)))
        }
    }
}

pub fn small(rng: &mut Rng) -> Case {
    let (p, q) = (rng.decades(-10.0, 0.0), rng.decades(-10.0, 1.0));
    let tiny = rng.decades(-15.0, 0.0);
    let points = [rng.unit(), tiny, 1.0 - tiny];
    let x = inside(rng.choose(&points));
    if rng.coin() { (p, q, x) } else { (q, p, x) }
}

pub fn large(rng: &mut Rng) -> Case {
    near_mean(rng, (3.0, 9.0), (3.0, 9.0), 6.0)
}

pub fn skewed(rng: &mut Rng) -> Case {
    let (p, q) = (rng.decades(-1.0, 2.0), rng.decades(4.0, 12.0));
    let x = inside(rng.gamma(p) * rng.uniform(0.5, 2.0) / q);
    if rng.coin() {
        (p, q, x)
    } else {
        (q, p, inside(1.0 - x))
    }
}

pub fn huge(rng: &mut Rng) -> Case {
    match rng.int(0, 2) {
        0 => near_mean(rng, (9.0, 30.0), (9.0, 30.0), 10.0),
        1 => near_mean(rng, (0.0, 30.0), (30.0, 308.0), 5.0),
        _ => {
            let scale = libm::scalbn(1.0, rng.int(30, 1000) as i32);
            let k = rng.int(1, 1023) as f64;
            (k * scale, (1024.0 - k) * scale, k / 1024.0)
        }
    }
}

pub fn tails(rng: &mut Rng) -> Case {
    let (p, q) = (rng.decades(-0.3, 4.0), rng.decades(-1.0, 4.0));
    let depths = [rng.uniform(20.0, 400.0), rng.uniform(300.0, 326.0)];
    let x = inside(p / (p + q) * libm::pow(10.0, -rng.choose(&depths) / p));
    if x < 1e-14 || rng.coin() {
        (p, q, x)
    } else {
        (q, p, 1.0 - x)
    }
}

pub fn wild(rng: &mut Rng) -> Case {
    let mut parameter = || {
        let edges = [
            5e-324,
            f64::MIN_POSITIVE,
            f64::MAX,
            1f64.next_down(),
            1.0,
            1f64.next_up(),
        ];
        let values = [
            rng.decades(-323.0, 308.0),
            rng.decades(-30.0, 30.0),
            rng.choose(&edges),
        ];
        rng.choose(&values)
    };
    let (p, q) = (parameter(), parameter());
    let points = [
        rng.decades(-324.0, 0.0),
        1.0 - rng.decades(-17.0, 0.0),
        rng.unit(),
        rng.decades(-3.0, 3.0) / q,
    ];
    (p, q, inside(rng.choose(&points)))
}

pub fn ties(rng: &mut Rng) -> Case {
    match rng.int(0, 4) {
        0 => {
            let n = rng.int(54, 62);
            let k = n / 2 + rng.int(-8, 8);
            (k as f64, (n - k + 1) as f64, 0.5)
        }
        1 => (2.0, 1.0, libm::scalbn(odd(rng, 95_000_001, 1 << 27), -27)),
        2 => {
            let root = libm::scalbn(odd(rng, 208_065, 1 << 18), -18);
            (1.5, 1.0, root * root)
        }
        3 => {
            let q = odd(rng, 95_000_001, 1 << 27);
            let digits = odd(rng, 95_000_001, 1 << 27);
            (1.0, q, libm::scalbn(digits, -rng.int(110, 1000) as i32))
        }
        _ => (
            rng.int(1, 9) as f64,
            rng.int(1, 9) as f64,
            rng.int(1, 15) as f64 / 16.0,
        ),
    }
}
