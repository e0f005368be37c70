//! The audit of the mesh, on clusters of x around the families' own.

use super::intervals::Interval;
use super::{Findings, any_options, error_ratio, families, truth};
use crate::Options;
use crate::arith::Exact;
use crate::beta::ball_rungs::Cdf;
use crate::beta::first_rung::piecewise_taylor::Mesh;
use crate::beta::first_rung::{Columns, cdf_block};
use crate::pairs::bound::{Bound, SHRUNK};
use crate::pairs::lanes::{Job, Machine, Path};
use crate::testing::families::Family;
use crate::testing::{Rng, audit_count};

/// The mesh's intervals, or none if it declines.
struct Intervals<'a>(f64, f64, &'a [f64], Options);

impl Job for Intervals<'_> {
    type Output = Vec<Interval>;

    #[inline(always)]
    fn on<V: Machine>(self) -> Vec<Interval> {
        let Self(p, q, xs, options) = self;
        let (mut mesh, mut intervals) = (Mesh::empty(), Vec::new());
        if mesh.fill::<V>(p, q, xs, options.upper) {
            for start in (0..xs.len()).step_by(V::LANES) {
                Interval::append(&mut intervals, mesh.tails::<V>(xs, start));
            }
        }
        intervals
    }
}

fn audit_cluster(family: Family, rng: &mut Rng, findings: &mut Findings) {
    let options = any_options(rng).log(false);
    let (p, q, centre) = family(rng);
    let width = centre.min(1.0 - centre) / (p.min(q) + 4.0).sqrt();
    let xs: Vec<_> = (0..rng.int(128, 140))
        .map(|_| (centre + width * rng.uniform(-1.0, 1.0)).clamp(5e-324, 1.0_f64.next_down()))
        .collect();
    let truths: Vec<_> = (xs.iter())
        .map(|&x| {
            let [p, q, x] = [p, q, x].map(Exact::from_f64);
            truth(&mut Cdf::new(p, q, x, options), options)
        })
        .collect();
    for path in Path::available() {
        let intervals = path.run_vector(Intervals(p, q, &xs, options));
        for ((&interval, (_, ball)), &x) in intervals.iter().zip(&truths).zip(&xs) {
            findings.note(
                ball.as_ref()
                    .map_or(0.0, |ball| error_ratio(interval, ball)),
                [p, q, x],
                options,
            );
            findings.decided += usize::from(interval.error < interval.hi * 1e-17);
        }
        findings.arguments += xs.len();

        let mut results = vec![0.0; xs.len()];
        let columns = Columns {
            p: &[p],
            q: &[q],
            argument: &xs,
        };
        cdf_block(path, columns, options, &mut results);
        for ((result, (rounded, _)), x) in results.iter().zip(&truths).zip(&xs) {
            let right = result.is_nan() || result.to_bits() == rounded.to_bits();
            assert!(
                right || SHRUNK.get().is_some(),
                "{p:e} {q:e} {x:e}, {options:?}, {}: {result:e}, not {rounded:e}",
                path.name()
            );
        }
    }
}

#[test]
fn audit_of_the_mesh() {
    let families: Vec<_> = families::all().collect();
    let clusters = (audit_count(200_000) / 10 / 128).div_ceil(families.len());
    for (seed, (name, family)) in (101..).zip(families) {
        let (mut rng, mut findings) = (Rng::new(seed), Findings::default());
        for _ in 0..clusters {
            audit_cluster(family, &mut rng, &mut findings);
        }
        println!("Mesh, {name}: {findings:?}");
        assert!(findings.worst <= 1.0, "{name}: {findings:?}");
        if name == "everyday" {
            assert!(findings.decided > findings.arguments / 2, "{findings:?}");
        }
    }
}

#[test]
fn audit_fails_when_the_bound_of_the_mesh_is_shrunk() {
    let (mut rng, mut findings) = (Rng::new(7), Findings::default());
    SHRUNK.set(Some(Bound::Mesh));
    for _ in 0..20 {
        audit_cluster(families::moderate, &mut rng, &mut findings);
    }
    SHRUNK.set(None);
    assert!(findings.worst > 1.0, "{findings:?}");
}
