//! The audit of any first rung: its true errors, taken from the ball rungs, against its bounds.

use std::marker::PhantomData;

use super::Function;
use crate::arith::{Ball, Enclosure, Quantity};
use crate::numbers::{Number, Value};
use crate::pairs::block::{Columns, load_each};
use crate::pairs::bound::{Bound, SHRUNK};
use crate::pairs::intervals::{self, Interval};
use crate::pairs::kernel::SECOND_CARE;
use crate::pairs::lanes::{Job, Machine, Path};
use crate::testing::Rng;
use crate::{Options, Rounding};

/// The bits asked of the ball rungs: enough to resolve the smallest bound.
const PREC: u32 = 112;
const BATCH: usize = 32;

/// What a run has seen.
#[derive(Debug, Default)]
pub(crate) struct Findings {
    pub arguments: usize,
    pub decided: usize,
    /// The largest true error over claimed error, and where.
    pub worst: f64,
    pub worst_at: Option<(Vec<f64>, Options)>,
}

impl Findings {
    pub fn note(&mut self, interval: Interval, truth: &Truth, case: &[f64], options: Options) {
        let ratio = truth
            .ball
            .as_ref()
            .map_or(0.0, |ball| error_ratio(interval, ball));
        if ratio > self.worst {
            (self.worst, self.worst_at) = (ratio, Some((case.to_vec(), options)));
        }
    }

    /// Fails if a bound was broken, or if less than this share of the arguments was decided.
    #[track_caller]
    pub fn check(&self, name: &str, least_share: f64) {
        println!("{name}: {self:?}");
        assert!(self.worst <= 1.0, "{name}: {self:?}");
        assert!(
            self.decided as f64 >= least_share * self.arguments as f64,
            "{name}: {self:?}"
        );
    }
}

pub(crate) fn any_options(rng: &mut Rng) -> Options {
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

/// A probability, in the form of the options, from the middle or far into either tail.
pub(crate) fn any_probability(options: Options, rng: &mut Rng) -> f64 {
    let prob = match rng.int(0, 3) {
        0 => rng.decades(-323.0, -0.1),
        1 => 1.0 - rng.decades(-15.9, -0.1),
        _ => rng.uniform(1e-9, 1.0 - 1e-9),
    };
    if options.log { prob.ln() } else { prob }
}

/// The ball rungs' quantity for doubles at no edge.
pub(crate) fn quantity<F: Function<N>, const N: usize>(
    case: [f64; N],
    options: Options,
) -> Box<dyn Quantity> {
    F::quantity(case.map(Number::from).each_ref(), options)
}

/// The rounded result and, unless it is infinite, a ball around the true one.
pub(crate) struct Truth {
    rounded: f64,
    ball: Option<Ball>,
}

impl Truth {
    pub fn of<F: Function<N>, const N: usize>(case: [f64; N], options: Options) -> Self {
        if let Some(rounded) = F::edge(case.each_ref(), options).expect("the case is in the domain")
        {
            let ball = rounded.is_finite().then(|| Ball::from_f64(rounded));
            return Self { rounded, ball };
        }
        let mut quantity = quantity::<F, N>(case, options);
        let enclosure = quantity.enclose(PREC);
        let round = |value: Value| value.rounding(options.rounding).double_or_error();
        let rounded = round(Value::new(enclosure.clone()))
            .or_else(|_| round(Value::boxed(quantity)))
            .unwrap_or_else(|error| panic!("{case:?}, {options:?}: {error}"));
        let ball = match enclosure {
            Enclosure::Ball(ball) => Some(ball),
            Enclosure::Exact(value) => Some(value.to_ball(PREC)),
            Enclosure::Beside {
                anchor, distance, ..
            } => Some(anchor.to_ball(PREC).widen(distance)),
            Enclosure::Huge { .. } => None,
        };
        Self { rounded, ball }
    }

    /// Fails for a result that is decided and wrong, unless a bound has been shrunk.
    #[track_caller]
    pub fn check(&self, result: f64, case: &[f64], options: Options, path: Path) {
        assert!(
            result.is_nan() || result.to_bits() == self.rounded.to_bits() || SHRUNK.get().is_some(),
            "{case:?}, {options:?}, {}: {result:e}, not {:e}",
            path.name(),
            self.rounded
        );
    }
}

/// One vector of elements, in their order, so that it holds a mixture of methods. Gives its length.
struct Vector<'a, F, const N: usize>(Columns<'a, N>, usize, Options, f64, PhantomData<F>);

impl<F: Function<N>, const N: usize> Job for Vector<'_, F, N> {
    type Output = usize;

    #[inline(always)]
    fn on<V: Machine>(self) -> usize {
        let Self(columns, start, options, care, _) = self;
        F::first_rung::<V>(load_each(&columns, start), options, V::splat(care));
        V::LANES
    }
}

fn audit_batch<F: Function<N>, const N: usize>(
    cases: &[[f64; N]; BATCH],
    options: Options,
    care: f64,
    paths: &[Path],
    findings: &mut Findings,
) {
    let truths = cases.map(|case| Truth::of::<F, N>(case, options));
    let columns: [_; N] = std::array::from_fn(|index| cases.map(|case| case[index]));
    let columns = columns.each_ref().map(|column| &column[..]);
    for &path in paths {
        let mut start = 0;
        while start < BATCH {
            let (first, job) = (
                start,
                Vector::<F, N>(columns, start, options, care, PhantomData),
            );
            for interval in intervals::rounded_by(|| start += path.run_vector(job)) {
                let index = first + interval.lane;
                findings.note(interval, &truths[index], &cases[index], options);
            }
        }
        let mut in_block = [0.0; BATCH];
        F::block(path, columns, options, &mut in_block);
        for ((case, truth), in_block) in cases.iter().zip(&truths).zip(in_block) {
            let mut alone = f64::NAN;
            for interval in intervals::rounded_by(|| alone = F::alone(path, case, options, care)) {
                findings.note(interval, truth, case, options);
            }
            findings.decided += usize::from(!alone.is_nan() && Some(&path) == paths.last());
            truth.check(alone, case, options, path);
            truth.check(in_block, case, options, path);
        }
    }
    findings.arguments += BATCH;
}

/// Audits about `count` cases on every path. `narrow` leaves of random options those that the function takes.
pub(crate) fn audit<F: Function<N>, const N: usize>(
    count: usize,
    seed: u64,
    narrow: fn(Options) -> Options,
    draw: &dyn Fn(Options, &mut Rng) -> [f64; N],
) -> Findings {
    let (mut rng, mut findings) = (Rng::new(seed), Findings::default());
    let paths: Vec<_> = Path::available().collect();
    for batch in 0..count.div_ceil(BATCH) {
        let options = narrow(any_options(&mut rng));
        let cases = std::array::from_fn(|_| draw(options, &mut rng));
        // The portable path is slow, and does the same arithmetic: long runs only sample it.
        let skipped = usize::from(paths.len() > 1 && batch > 100 && batch % 32 != 0);
        let care = rng.choose(&[1.0, SECOND_CARE]);
        audit_batch::<F, N>(&cases, options, care, &paths[skipped..], &mut findings);
    }
    findings
}

/// Fails unless the audit notices that this bound has been shrunk.
#[track_caller]
pub(crate) fn check_noticed(bound: Bound, audit: impl FnOnce() -> Findings) {
    SHRUNK.set(Some(bound));
    let findings = audit();
    SHRUNK.set(None);
    assert!(findings.worst > 1.0, "{bound:?}: {findings:?}");
}
