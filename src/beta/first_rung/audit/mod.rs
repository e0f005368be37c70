//! The audit of the first rung: its true errors, taken from the ball rungs, against its bounds.

mod families;
mod intervals;
mod piecewise_taylor;

use super::{Columns, Law, SECOND_CARE};
use crate::api::double;
use crate::arith::{Ball, Enclosure, Exact, Quantity};
use crate::beta::ball_rungs::{self as beta, Cdf, Quantile};
use crate::pairs::bound::{Bound, SHRUNK};
use crate::pairs::lanes::Path;
use crate::testing::families::Family;
use crate::testing::{Rng, audit_count};
use crate::{Options, Rounding};
use intervals::{Function, Interval, Intervals};

/// The bits asked of the ball rungs: enough to resolve the smallest bound.
const PREC: u32 = 112;
const BATCH: usize = 32;

type LawFunction = fn(Path, Law, f64, Options) -> f64;

/// What a run has seen.
#[derive(Debug, Default)]
struct Findings {
    arguments: usize,
    decided: usize,
    /// The largest true error over claimed error, and where.
    worst: f64,
    worst_at: Option<([f64; 3], Options)>,
}

impl Findings {
    fn note(&mut self, ratio: f64, case: [f64; 3], options: Options) {
        if ratio > self.worst {
            (self.worst, self.worst_at) = (ratio, Some((case, options)));
        }
    }
}

fn any_options(rng: &mut Rng) -> Options {
    let directed = rng.choose(&[Rounding::Down, Rounding::Up, Rounding::Zero]);
    let rounding = if rng.coin() {
        directed
    } else {
        Rounding::Nearest
    };
    Options::new()
        .upper(rng.coin())
        .log(rng.coin())
        .rounding(rounding)
}

/// The rounded result and, unless it is infinite, a ball around the true one.
fn truth(quantity: &mut dyn Quantity, options: Options) -> (f64, Option<Ball>) {
    let mut enclosure = quantity.enclose(PREC);
    let rounded = double::round(&mut enclosure, options)
        .or_else(|_| double::round(quantity, options))
        .expect("the ladder decides every double");
    let ball = match enclosure {
        Enclosure::Ball(ball) => Some(ball),
        Enclosure::Exact(value) => Some(value.to_ball(PREC)),
        Enclosure::Beside {
            anchor, distance, ..
        } => Some(anchor.to_ball(PREC).widen(distance)),
        Enclosure::Huge { .. } => None,
    };
    (rounded, ball)
}

/// The least that the error can be, over the claimed error.
fn error_ratio(interval: Interval, truth: &Ball) -> f64 {
    // Numbers far below the subnormals, and complements of tiny numbers, are stand-ins.
    let stand_in = interval.exponent < -1100.0 || interval.error < 1e-55 * interval.hi;
    if !interval.error.is_finite() || !interval.hi.is_finite() || stand_in {
        return 0.0;
    }
    let value = Ball::from_f64(interval.hi).add(&Ball::from_f64(interval.lo), 4 * PREC);
    let distance = truth
        .abs()
        .mul_2exp(-interval.exponent as i64)
        .sub(&value, 4 * PREC);
    Ball::from_mag(distance.abs_lower()).to_f64() / interval.error
}

fn audit_batch(
    function: Function,
    cases: &[[f64; 3]],
    options: Options,
    care: f64,
    paths: &[Path],
    findings: &mut Findings,
) {
    let truths: Vec<_> = cases
        .iter()
        .map(|case| {
            let [p, q, last] = case.map(Exact::from_f64);
            match function {
                Function::Cdf => truth(&mut Cdf::new(p, q, last, options), options),
                Function::Quantile => truth(&mut Quantile::new(p, q, last, options), options),
            }
        })
        .collect();
    let [p, q, argument] = [0, 1, 2].map(|i| cases.iter().map(|case| case[i]).collect::<Vec<_>>());
    let columns = Columns {
        p: &p,
        q: &q,
        argument: &argument,
    };
    let mut results = vec![0.0; cases.len()];
    for &path in paths {
        let job = Intervals {
            function,
            columns,
            options,
            care,
        };
        for intervals in [path.run_scalar(job), path.run_vector(job)] {
            for ((interval, (_, ball)), case) in intervals.into_iter().zip(&truths).zip(cases) {
                let ratio = ball
                    .as_ref()
                    .map_or(0.0, |ball| error_ratio(interval, ball));
                findings.note(ratio, *case, options);
            }
        }
        function.block()(path, columns, options, &mut results);
        for ((&[p, q, last], (rounded, _)), in_block) in cases.iter().zip(&truths).zip(&results) {
            let alone = function.scalar()(path, p, q, last, options);
            findings.decided += usize::from(!alone.is_nan() && Some(&path) == paths.last());
            for result in [alone, *in_block] {
                let right = result.is_nan() || result.to_bits() == rounded.to_bits();
                assert!(
                    right || SHRUNK.get().is_some(),
                    "{function:?} of {p:e} {q:e} {last:e}, {options:?}, {}: {result:e}, not {rounded:e}",
                    path.name()
                );
            }
        }
    }
    findings.arguments += cases.len();
}

fn audit(function: Function, family: Family, count: usize, seed: u64) -> Findings {
    let mut rng = Rng::new(seed);
    let mut findings = Findings::default();
    let paths: Vec<_> = Path::available().collect();
    for batch in 0..count.div_ceil(BATCH) {
        let options = any_options(&mut rng);
        let cases: Vec<_> = (0..BATCH)
            .map(|_| families::draw(function, family, options, &mut rng))
            .collect();
        // The portable path is slow, and does the same arithmetic: long runs only sample it.
        let skipped = usize::from(paths.len() > 1 && batch > 1000 && batch % 32 != 0);
        let care = rng.choose(&[1.0, SECOND_CARE]);
        audit_batch(
            function,
            &cases,
            options,
            care,
            &paths[skipped..],
            &mut findings,
        );
    }
    findings
}

fn audit_every_family(function: Function, count: usize) {
    // The truth takes ten times as long to find for these.
    let weight = |name| {
        if ["huge", "narrow"].contains(&name) {
            1
        } else {
            10
        }
    };
    let share = count.div_ceil(families::all().map(|(name, _)| weight(name)).sum());
    for (seed, (name, family)) in (1..).zip(families::all()) {
        let findings = audit(function, family, share * weight(name), seed);
        println!("{function:?}, {name}: {findings:?}");
        assert!(findings.worst <= 1.0, "{name}: {findings:?}");
        let benchmarked = [
            "everyday",
            "statistics",
            "small",
            "large",
            "skewed",
            "tails",
        ]
        .contains(&name);
        let least = match function {
            Function::Cdf if benchmarked => 0.99,
            Function::Quantile if benchmarked => 0.9,
            _ => 0.2,
        };
        assert!(
            findings.decided as f64 >= least * findings.arguments as f64,
            "{name}: {findings:?}"
        );
    }
}

#[test]
fn audit_of_the_cdf() {
    audit_every_family(Function::Cdf, audit_count(60_000));
}

#[test]
fn audit_of_the_quantile() {
    audit_every_family(Function::Quantile, audit_count(200_000) / 20);
}

#[test]
fn audit_fails_when_any_bound_is_shrunk() {
    let cases: [(_, _, Family); 5] = [
        (Bound::Fraction, Function::Cdf, families::moderate),
        (Bound::Uniform, Function::Cdf, families::uniform_edge),
        (Bound::SmallShape, Function::Cdf, families::small_shape_edge),
        (Bound::Root, Function::Quantile, families::moderate),
        (Bound::Narrow, Function::Quantile, families::narrow),
    ];
    for (bound, function, family) in cases {
        SHRUNK.set(Some(bound));
        let findings = audit(function, family, 1000, 7);
        SHRUNK.set(None);
        assert!(findings.worst > 1.0, "{bound:?}: {findings:?}");
    }
}

#[test]
fn audit_of_the_t_and_f_distributions() {
    use beta::distributions::{f_cdf, f_quantile, student_cdf, student_quantile};
    let mut rng = Rng::new(11);
    let (mut decided, mut tried) = (0, 0);
    for _ in 0..audit_count(60_000) / 50 {
        let options = any_options(&mut rng);
        let [df1, df2] = [(); 2].map(|()| {
            if rng.coin() {
                rng.int(1, 300) as f64
            } else {
                rng.decades(-3.0, 12.0)
            }
        });
        let size = if rng.coin() {
            rng.decades(-20.0, 20.0)
        } else {
            rng.exponential()
        };
        let t = if rng.coin() { size } else { -size };
        let f = if rng.coin() {
            size
        } else {
            (t * (2.0 / df1 + 2.0 / df2).sqrt())
                .clamp(-50.0, 50.0)
                .exp()
        };
        let prob = families::probability(options, &mut rng);
        let (student, fisher) = (Law::Student(df1), Law::Fisher(df1, df2));
        let cases: [(LawFunction, _, _, _); 4] = [
            (super::law_cdf, student, t, student_cdf(df1, t, options)),
            (super::law_cdf, fisher, f, f_cdf(df1, df2, f, options)),
            (
                super::law_quantile,
                student,
                prob,
                student_quantile(df1, prob, options),
            ),
            (
                super::law_quantile,
                fisher,
                prob,
                f_quantile(df1, df2, prob, options),
            ),
        ];
        for (index, (fast, law, argument, mut quantity)) in cases.into_iter().enumerate() {
            let expected = double::round(&mut *quantity, options).expect("the ladder decides");
            for result in Path::available().map(|path| fast(path, law, argument, options)) {
                tried += 1;
                decided += usize::from(!result.is_nan());
                assert!(
                    result.is_nan() || result.to_bits() == expected.to_bits(),
                    "function {index} of {df1:e} {df2:e} {argument:e}, {options:?}: {result:e}, not {expected:e}"
                );
            }
        }
    }
    assert!(decided > tried * 2 / 3, "{decided} of {tried}");
}
