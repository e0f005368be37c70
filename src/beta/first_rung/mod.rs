//! The first rung: double-double arithmetic with a derived bound, on one lane or on vectors.
//!
//! Each function takes any bits as its arguments and returns the correctly rounded result, or NaN
//! if it cannot prove one. Nothing here allocates. The proofs are in `docs/proofs/first-rung.md`.

#[cfg(test)]
mod audit;
mod block;
mod cdf;
mod distributions;
mod piecewise_taylor;
mod point;
mod quantile;
mod tail;

pub(crate) use crate::pairs::lanes::Path;
pub(crate) use block::{BLOCK, Columns};
pub(crate) use distributions::Law;

use crate::options::Options;
use crate::pairs::lanes::{self, Job, Machine};
use block::Block;
use point::Point;

/// What the methods' tolerances are multiplied by on a second try. The first is the quickest on
/// average if it leaves about one call in 200 undecided.
const SECOND_CARE: f64 = lanes::two_to(-12);

/// The result of a first try, or else of a more careful one.
#[inline(always)]
fn in_two_tries(try_with: impl Fn(f64) -> f64) -> f64 {
    let first = try_with(1.0);
    if first.is_nan() {
        try_with(SECOND_CARE)
    } else {
        first
    }
}

/// I_x(p,q), in the form that the options ask for.
#[inline]
pub(crate) fn cdf(path: Path, p: f64, q: f64, x: f64, options: Options) -> f64 {
    // By reference, since a load that spans an argument and the options would stall.
    struct Cdf<'a>(&'a [f64; 4], Options);

    impl Job for Cdf<'_> {
        type Output = f64;

        #[inline(always)]
        fn on<V: Machine>(self) -> f64 {
            let Self(&[p, q, x, care], options) = self;
            let point = Point::new(V::splat(p), V::splat(q), V::splat(x));
            cdf::rounded(&point, None, options, V::splat(care)).first()
        }
    }

    in_two_tries(|care| path.run_scalar(Cdf(&[p, q, x, care], options)))
}

/// The x at which the tail that the options name is `prob`.
#[inline]
pub(crate) fn quantile(path: Path, p: f64, q: f64, prob: f64, options: Options) -> f64 {
    struct Quantile<'a>(&'a [f64; 4], Options);

    impl Job for Quantile<'_> {
        type Output = f64;

        #[inline(always)]
        fn on<V: Machine>(self) -> f64 {
            let Self(&[p, q, prob, care], options) = self;
            let (p, q, prob) = (V::splat(p), V::splat(q), V::splat(prob));
            let root = quantile::root_of_any_width(p, q, prob, options, V::splat(care));
            root.round(options).first()
        }
    }

    in_two_tries(|care| path.run_scalar(Quantile(&[p, q, prob, care], options)))
}

/// A first try at up to [`BLOCK`] elements, whose results go to its last argument.
pub(crate) type BlockFunction = fn(Path, Columns, Options, &mut [f64]);

pub(crate) fn cdf_block(path: Path, columns: Columns, options: Options, out: &mut [f64]) {
    let one_by_one = |argument: &[f64], out: &mut [f64]| {
        let columns = Columns {
            argument,
            ..columns
        };
        path.run_vector(Block::<block::Cdf>::new(columns, options, out));
    };
    let xs = columns.argument;
    match (columns.p, columns.q) {
        (&[p], &[q])
            if path.run_vector(piecewise_taylor::Tails {
                p,
                q,
                xs,
                options,
                out,
            }) =>
        {
            fill_gaps(xs, out, one_by_one)
        }
        _ => one_by_one(xs, out),
    }
}

/// Applies `function` to the arguments whose place in `out` holds NaN.
fn fill_gaps(arguments: &[f64], out: &mut [f64], function: impl Fn(&[f64], &mut [f64])) {
    let ([mut left, mut results], mut places, mut count) = ([[0.0; BLOCK]; 2], [0; BLOCK], 0);
    for (place, (&argument, result)) in (0_u16..).zip(arguments.iter().zip(&*out)) {
        (left[count], places[count]) = (argument, place);
        count += usize::from(result.is_nan());
    }
    function(&left[..count], &mut results[..count]);
    for (&place, result) in places[..count].iter().zip(results) {
        out[usize::from(place)] = result;
    }
}

pub(crate) fn quantile_block(path: Path, columns: Columns, options: Options, out: &mut [f64]) {
    path.run_vector(Block::<block::Quantile>::new(columns, options, out));
}

/// A tail of the t or F distribution.
#[inline]
pub(crate) fn law_cdf(path: Path, law: Law, argument: f64, options: Options) -> f64 {
    in_two_tries(|care| {
        path.run_scalar(distributions::Cdf {
            law,
            argument,
            options,
            care,
        })
    })
}

/// A quantile of the t or F distribution.
#[inline]
pub(crate) fn law_quantile(path: Path, law: Law, prob: f64, options: Options) -> f64 {
    in_two_tries(|care| {
        path.run_scalar(distributions::Quantile {
            law,
            prob,
            options,
            care,
        })
    })
}
