//! Arguments for the audit: the usual families, and more where each method is at its limit.

use crate::Options;
use crate::beta::first_rung::Cdf;
use crate::function::audit::any_probability;
use crate::pairs::kernel::Kernel;
use crate::pairs::lanes::Path;
use crate::testing::Rng;
use crate::testing::families::{ALL, Case, Family};

pub(super) fn all() -> impl Iterator<Item = (&'static str, Family)> {
    let edges: [(_, Family); 5] = [
        ("moderate", moderate),
        ("uniform_edge", uniform_edge),
        ("small_shape_edge", small_shape_edge),
        ("narrow", narrow),
        ("binade_edge", binade_edge),
    ];
    ALL.into_iter().chain(edges)
}

fn either_way((p, q, x): Case, rng: &mut Rng) -> Case {
    let inside = |x: f64| x.clamp(5e-324, 1.0_f64.next_down());
    if rng.coin() {
        (p, q, inside(x))
    } else {
        (q, p, inside(1.0 - x))
    }
}

/// Up to a little past where the fraction turns to the other end.
pub(super) fn moderate(rng: &mut Rng) -> Case {
    let (p, q) = (rng.decades(-2.0, 2.2), rng.decades(-2.0, 7.0));
    let x = (p + rng.uniform(-1.0, 4.0)) / (p + q);
    either_way((p, q, if 0.0 < x && x < 1.0 { x } else { rng.unit() }), rng)
}

/// The smallest parameters and the largest distances that the uniform expansion takes.
pub(super) fn uniform_edge(rng: &mut Rng) -> Case {
    let p = rng.decades(1.95, 3.5);
    let q = p * rng.decades(0.0, 3.0);
    let spread = p * q / (p + q);
    let lambda = (spread / 4.0).min(7.2 * spread.sqrt()) * rng.uniform(-1.1, 1.1);
    either_way((p, q, (p - lambda) / (p + q)), rng)
}

/// Around the largest a, x and b x of the series for a small parameter.
pub(super) fn small_shape_edge(rng: &mut Rng) -> Case {
    let p = if rng.coin() {
        rng.uniform(0.0, 0.07)
    } else {
        rng.decades(-62.0, -1.0)
    };
    let q = if rng.coin() {
        rng.decades(-2.0, 2.0)
    } else {
        rng.decades(-30.0, 40.0)
    };
    either_way((p, q, rng.unit() * (1.6 / q).min(0.14)), rng)
}

/// Around the smallest p and q whose quantile is scaled from another, and far above them.
pub(super) fn narrow(rng: &mut Rng) -> Case {
    let top = rng.choose(&[23.0, 23.0, 40.0, 300.0]);
    let p = rng.decades(21.0, top);
    let q = p * rng.decades(0.0, 8.0);
    either_way(
        (p, q, (p + p.sqrt() * rng.uniform(-9.0, 9.0)) / (p + q)),
        rng,
    )
}

/// Values a hair from a power of two, most of them where the subnormals end or begin.
fn binade_edge(rng: &mut Rng) -> Case {
    let exponents = [
        rng.int(-1024, -1020),
        rng.int(-1076, -1070),
        rng.int(-1070, -80),
    ];
    let (exponent, hair) = (rng.choose(&exponents), rng.int(27, 34) as i32);
    let hair = libm::scalbn(rng.int(-3, 3) as f64, -hair);
    // The value is q x, and the last place of q says on which side of the power it lies.
    let q = (1.0 + hair) * (1.0 + rng.choose(&[0.0, f64::EPSILON]));
    let lift = rng.int(0, 60) as i32;
    let x = libm::scalbn(1.0 - hair, exponent as i32 + lift);
    (1.0, libm::scalbn(q, -lift), x.max(5e-324))
}

pub(super) fn for_quantile(family: Family, options: Options, rng: &mut Rng) -> [f64; 3] {
    let (p, q, x) = family(rng);
    // Half of the roots are at the family's x.
    let prob = Cdf::alone(Path::chosen(), &[p, q, x], options, 1.0);
    let inside = if options.log {
        -1e300 < prob && prob < -1e-80
    } else {
        0.0 < prob && prob < 1.0
    };
    [
        p,
        q,
        if inside && rng.coin() {
            prob
        } else {
            any_probability(options, rng)
        },
    ]
}
