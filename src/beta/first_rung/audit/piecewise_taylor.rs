//! The audit of the shared polynomials, on clusters of x around the families' own.

use super::families;
use crate::beta::first_rung::Cdf;
use crate::beta::first_rung::piecewise_taylor::Tails;
use crate::function::audit::{Findings, Truth, any_options, check_noticed};
use crate::pairs::bound::Bound;
use crate::pairs::intervals;
use crate::pairs::kernel::Kernel;
use crate::pairs::lanes::Path;
use crate::testing::families::Family;
use crate::testing::{Rng, audit_count};

fn audit_cluster(family: Family, rng: &mut Rng, findings: &mut Findings) {
    let options = any_options(rng).log(false);
    let (p, q, centre) = family(rng);
    let width = centre.min(1.0 - centre) / (p.min(q) + 4.0).sqrt();
    let xs: Vec<_> = (0..rng.int(128, 140))
        .map(|_| (centre + width * rng.uniform(-1.0, 1.0)).clamp(5e-324, 1.0_f64.next_down()))
        .collect();
    let truths: Vec<_> = xs
        .iter()
        .map(|&x| Truth::of::<Cdf, 3>([p, q, x], options))
        .collect();
    for path in Path::available() {
        let (xs, out) = (&xs[..], &mut vec![0.0; xs.len()][..]);
        let intervals = intervals::rounded_by(|| {
            _ = path.run_vector(Tails {
                p,
                q,
                xs,
                options,
                out,
            })
        });
        for ((interval, truth), &x) in intervals.into_iter().zip(&truths).zip(xs) {
            findings.note(interval, truth, &[p, q, x], options);
            findings.decided += usize::from(interval.error < interval.hi * 1e-17);
        }
        findings.arguments += xs.len();

        Cdf::block(path, [&[p], &[q], xs], options, out);
        for ((&result, truth), &x) in out.iter().zip(&truths).zip(xs) {
            truth.check(result, &[p, q, x], options, path);
        }
    }
}

#[test]
fn audit_of_the_shared_polynomials() {
    let families: Vec<_> = families::all().collect();
    let clusters = (audit_count(200_000) / 10 / 128).div_ceil(families.len());
    for (seed, (name, family)) in (101..).zip(families) {
        let (mut rng, mut findings) = (Rng::new(seed), Findings::default());
        for _ in 0..clusters {
            audit_cluster(family, &mut rng, &mut findings);
        }
        findings.check(name, if name == "everyday" { 0.5 } else { 0.0 });
    }
}

#[test]
fn audit_fails_when_the_bound_of_the_polynomials_is_shrunk() {
    check_noticed(Bound::PiecewiseTaylor, || {
        let (mut rng, mut findings) = (Rng::new(7), Findings::default());
        for _ in 0..20 {
            audit_cluster(families::moderate, &mut rng, &mut findings);
        }
        findings
    });
}
