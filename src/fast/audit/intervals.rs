//! The intervals that the first rung claims, just before it rounds them.

use crate::Options;
use crate::fast::block::{IN_ORDER, scatter};
use crate::fast::cdf::{Route, magnitude};
use crate::fast::enclosure::MARGIN;
use crate::fast::lanes::{Job, Machine, Path};
use crate::fast::point::Point;
use crate::fast::tail::{Shape, evaluate};
use crate::fast::{self, Columns, quantile};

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

/// The elements stay in their order, so that vectors hold a mixture of methods.
#[derive(Clone, Copy)]
pub(super) struct Intervals<'a> {
    pub function: Function,
    pub columns: Columns<'a>,
    pub options: Options,
}

impl Job for Intervals<'_> {
    type Output = Vec<Interval>;

    #[inline(always)]
    fn on<V: Machine>(self) -> Vec<Interval> {
        let Self {
            function,
            columns,
            options,
        } = self;
        let count = columns.argument.len();
        let mut parts = [(); 4].map(|()| vec![0.0; count]);
        for members in IN_ORDER[..count].chunks(V::LANES) {
            let [p, q, argument] = columns.gather::<V>(members);
            let scaled = match function {
                Function::Cdf => {
                    let point = Point::new(p, q, argument);
                    let plan = Route::new(&point, options).plan;
                    magnitude(&evaluate(&point, &plan, None, V::splat(1.0)), options)
                }
                Function::Quantile => {
                    let root = quantile::root(p, q, argument, &Shape::new(p, q), options);
                    root.distance.value(root.high)
                }
            };
            let values = [
                scaled.value.hi,
                scaled.value.lo,
                scaled.error * MARGIN,
                scaled.exponent,
            ];
            for (part, value) in parts.iter_mut().zip(values) {
                scatter(value, members, part);
            }
        }
        let [hi, lo, error, exponent] = parts;
        (0..count)
            .map(|i| Interval {
                hi: hi[i],
                lo: lo[i],
                error: error[i],
                exponent: exponent[i],
            })
            .collect()
    }
}
