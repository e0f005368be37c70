//! The intervals that the first rung claims, just before it rounds them.

use crate::Options;

use crate::beta::first_rung::cdf::{Route, magnitude};
use crate::beta::first_rung::point::Point;
use crate::beta::first_rung::tail::evaluate;
use crate::beta::first_rung::{self as fast, Columns, quantile};
use crate::pairs::enclosure::{MARGIN, Scaled};
use crate::pairs::lanes::{Job, MAX_LANES, Machine, Path};

#[derive(Clone, Copy, Debug)]
pub(super) enum Function {
    Cdf,
    Quantile,
}

impl Function {
    pub fn scalar(self) -> fn(Path, f64, f64, f64, Options) -> f64 {
        match self {
            Self::Cdf => fast::cdf,
            Self::Quantile => fast::quantile,
        }
    }

    pub fn block(self) -> fast::BlockFunction {
        match self {
            Self::Cdf => fast::cdf_block,
            Self::Quantile => fast::quantile_block,
        }
    }
}

/// The result's magnitude is within `error` of `hi + lo`, all times 2^`exponent`.
#[derive(Clone, Copy)]
pub(super) struct Interval {
    pub hi: f64,
    pub lo: f64,
    pub error: f64,
    pub exponent: f64,
}

impl Interval {
    /// Appends one interval for each lane.
    #[inline(always)]
    pub fn append<V: Machine>(intervals: &mut Vec<Self>, scaled: Scaled<V>) {
        let [mut hi, mut lo, mut error, mut exponent] = [[0.0; MAX_LANES]; 4];
        scaled.value.hi.store(&mut hi);
        scaled.value.lo.store(&mut lo);
        (scaled.error * MARGIN).store(&mut error);
        scaled.exponent.store(&mut exponent);
        intervals.extend((0..V::LANES).map(|i| Self {
            hi: hi[i],
            lo: lo[i],
            error: error[i],
            exponent: exponent[i],
        }));
    }
}

/// The elements stay in their order, so that vectors hold a mixture of methods.
#[derive(Clone, Copy)]
pub(super) struct Intervals<'a> {
    pub function: Function,
    pub columns: Columns<'a>,
    pub options: Options,
    pub care: f64,
}

impl Job for Intervals<'_> {
    type Output = Vec<Interval>;

    #[inline(always)]
    fn on<V: Machine>(self) -> Vec<Interval> {
        let Self {
            function,
            columns,
            options,
            care,
        } = self;
        let (care, mut intervals) = (V::splat(care), Vec::new());
        for start in (0..columns.argument.len()).step_by(V::LANES) {
            let [p, q, argument] = columns.load::<V>(start);
            let scaled = match function {
                Function::Cdf => {
                    let point = Point::new(p, q, argument);
                    let plan = Route::new(&point, options).plan;
                    magnitude(&evaluate(&point, &plan, None, care), options)
                }
                Function::Quantile => {
                    let root = quantile::root_of_any_width(p, q, argument, options, care);
                    root.distance.value(root.high)
                }
            };
            Interval::append(&mut intervals, scaled);
        }
        intervals
    }
}
