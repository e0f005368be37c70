//! The audit of the shared polynomials, on clusters of x around the families' own, in arrays and call by call.

use super::families;
use crate::beta::first_rung::Cdf;
use crate::beta::first_rung::piecewise_taylor::{tail, tails};
use crate::function::audit::{Findings, Truth, any_options, check_noticed};
use crate::pairs::bound::Bound;
use crate::pairs::intervals;
use crate::pairs::kernel::Kernel;
use crate::pairs::lanes::Path;
use crate::testing::Rng;
use crate::testing::families::Family;

/// About how many x a cluster has.
const CLUSTER: usize = 128;

/// Audits about `count` arguments, in runs with one p and q.
pub(super) fn of_runs(family: Family, count: usize, seed: u64) -> Findings {
    let (mut rng, mut findings) = (Rng::new(seed), Findings::default());
    for _ in 0..count.div_ceil(CLUSTER) {
        audit_cluster(family, &mut rng, &mut findings);
    }
    findings
}

fn audit_cluster(family: Family, rng: &mut Rng, findings: &mut Findings) {
    let options = any_options(rng).log(false);
    let (p, q, centre) = family(rng);
    let width = centre.min(1.0 - centre) / (p.min(q) + 4.0).sqrt();
    let xs: Vec<_> = (0..CLUSTER + rng.int(0, 8) as usize)
        .map(|_| (centre + width * rng.uniform(-1.0, 1.0)).clamp(5e-324, 1.0_f64.next_down()))
        .collect();
    let truths: Vec<_> = xs
        .iter()
        .map(|&x| Truth::of::<Cdf, 3>([p, q, x], options))
        .collect();
    let cases = || xs.iter().map(|&x| [p, q, x]).zip(&truths);

    // Whichever path and form comes first makes most of the polynomials.
    let mut paths: Vec<_> = Path::available().collect();
    let first = rng.int(0, paths.len() as i64 - 1) as usize;
    paths.rotate_left(first);
    for path in paths {
        let calls_first = rng.coin();
        for by_calls in [calls_first, !calls_first] {
            let out = &mut vec![0.0; xs.len()][..];
            if by_calls {
                for ((case, truth), out) in cases().zip(&mut *out) {
                    for interval in
                        intervals::rounded_by(|| *out = Cdf::first_try(path, &case, options))
                    {
                        findings.note(interval, truth, &case, options);
                    }
                }
            } else {
                let intervals =
                    intervals::rounded_by(|| _ = tails(path, [p, q], &xs, options, out));
                for (interval, (case, truth)) in intervals.into_iter().zip(cases()) {
                    findings.note(interval, truth, &case, options);
                }
                Cdf::block(path, [&[p], &[q], &xs], options, out);
            }
            for ((case, truth), &result) in cases().zip(&*out) {
                truth.check(result, &case, options, path);
            }
        }
    }
    let is_served = |&(case, _): &_| tail(Path::chosen(), case, options).is_some();
    findings.decided += cases().filter(is_served).count();
    findings.arguments += xs.len();
}

#[test]
fn audit_fails_when_the_bound_of_the_polynomials_is_shrunk() {
    check_noticed(Bound::PiecewiseTaylor, || {
        of_runs(families::moderate, 20 * CLUSTER, 7)
    });
}
