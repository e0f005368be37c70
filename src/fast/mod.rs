//! The first rung: double-double arithmetic with a derived bound, on one lane or on vectors.
//!
//! Each function takes any bits as its arguments and returns the correctly rounded result, or NaN
//! if it cannot prove one. Nothing here allocates. The proofs are in `docs/proofs/first-rung.md`.

#[cfg(test)]
mod audit;
mod block;
mod cdf;
mod distributions;
mod enclosure;
mod lanes;
mod math;
mod point;
mod quantile;
#[rustfmt::skip]
mod tables;
mod tail;
mod teeth;

pub(crate) use block::{BLOCK, Columns};
pub(crate) use distributions::Law;
pub(crate) use lanes::Path;

use crate::options::Options;
use lanes::{Job, Machine};
use point::Point;
use tail::Shape;

/// I_x(p,q), in the form that the options ask for.
#[inline]
pub(crate) fn cdf(path: Path, p: f64, q: f64, x: f64, options: Options) -> f64 {
    struct Cdf([f64; 3], Options);

    impl Job for Cdf {
        type Output = f64;

        #[inline(always)]
        fn on<V: Machine>(self) -> f64 {
            let Self([p, q, x], options) = self;
            let point = Point::new(V::splat(p), V::splat(q), V::splat(x));
            cdf::rounded(&point, None, 0.0, options).first()
        }
    }

    path.run_scalar(Cdf([p, q, x], options))
}

/// The x at which the tail that the options name is `prob`.
#[inline]
pub(crate) fn quantile(path: Path, p: f64, q: f64, prob: f64, options: Options) -> f64 {
    struct Quantile([f64; 3], Options);

    impl Job for Quantile {
        type Output = f64;

        #[inline(always)]
        fn on<V: Machine>(self) -> f64 {
            let Self([p, q, prob], options) = self;
            let (p, q) = (V::splat(p), V::splat(q));
            quantile::rounded(p, q, V::splat(prob), &Shape::new(p, q), options).first()
        }
    }

    path.run_scalar(Quantile([p, q, prob], options))
}

/// A function of at most [`BLOCK`] elements, whose results go to its last argument.
pub(crate) type BlockFunction = fn(Path, Columns, Options, &mut [f64]);

pub(crate) fn cdf_block(path: Path, columns: Columns, options: Options, out: &mut [f64]) {
    path.run_vector(block::Cdfs {
        columns,
        options,
        out,
    });
}

pub(crate) fn quantile_block(path: Path, columns: Columns, options: Options, out: &mut [f64]) {
    path.run_vector(block::Quantiles {
        columns,
        options,
        out,
    });
}

/// A tail of the t or F distribution.
#[inline]
pub(crate) fn law_cdf(path: Path, law: Law, argument: f64, options: Options) -> f64 {
    path.run_scalar(distributions::Cdf {
        law,
        argument,
        options,
    })
}

/// A quantile of the t or F distribution.
#[inline]
pub(crate) fn law_quantile(path: Path, law: Law, prob: f64, options: Options) -> f64 {
    path.run_scalar(distributions::Quantile { law, prob, options })
}
