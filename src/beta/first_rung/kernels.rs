//! I_x(p,q) and its inverse as kernels. Elements and calls with one p and q share work.

use std::marker::PhantomData;

use super::point::Point;
use super::quantile::{self, Target};
use super::tail::Shape;
use super::{cdf, piecewise_taylor};
use crate::Options;
use crate::pairs::block::{self, BLOCK, Columns};
use crate::pairs::kernel::Kernel;
use crate::pairs::lanes::{Job, Machine, Path};

pub(crate) struct Cdf;

impl Kernel<3> for Cdf {
    #[inline(always)]
    fn first_rung<V: Machine>([p, q, x]: [V; 3], options: Options, care: V) -> V {
        cdf::rounded(&Point::new(p, q, x), None, options, care)
    }

    #[inline(always)]
    fn class<V: Machine>([p, q, x]: [V; 3], options: Options) -> Option<V> {
        Some(cdf::class(&Point::rough(p, q, x), options))
    }

    #[inline(always)]
    fn first_try(path: Path, arguments: &[f64; 3], options: Options) -> f64 {
        piecewise_taylor::tail(path, *arguments, options)
            .unwrap_or_else(|| Self::alone(path, arguments, options, 1.0))
    }

    fn block(path: Path, columns: Columns<3>, options: Options, out: &mut [f64]) {
        let [p, q, xs] = columns;
        let one_by_one = |xs: &[f64], out: &mut [f64]| {
            path.run_vector(Block::<Self>([p, q, xs], options, out, PhantomData));
        };
        match (p, q) {
            // One x stands for all, and is computed once.
            (&[_], &[_]) if xs.len() < out.len() => {
                out.fill(Self::alone(path, &[p[0], q[0], xs[0]], options, 1.0))
            }
            (&[p], &[q]) if piecewise_taylor::tails(path, [p, q], xs, options, out) => {
                fill_gaps(xs, out, one_by_one)
            }
            _ => one_by_one(xs, out),
        }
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

pub(crate) struct Quantile;

impl Kernel<3> for Quantile {
    const VECTOR_CARE: f64 = 1.0;

    #[inline(always)]
    fn first_rung<V: Machine>([p, q, prob]: [V; 3], options: Options, care: V) -> V {
        cdf::unless_at_an_end(
            quantile::near_an_end([p, q, prob], options),
            options.rounding,
            #[inline(always)]
            || quantile::root_of_any_width(p, q, &Target::new(prob, options), care).round(options),
        )
    }

    #[inline(always)]
    fn class<V: Machine>([p, q, _]: [V; 3], _: Options) -> Option<V> {
        Some(quantile::class(p.min(q)))
    }

    fn block(path: Path, columns: Columns<3>, options: Options, out: &mut [f64]) {
        path.run_vector(Block::<Self>(columns, options, out, PhantomData));
    }
}

/// A kernel that can use the work on p and q alone, where that is at hand.
trait WithShape: Kernel<3> {
    fn with_shape<V: Machine>(arguments: [V; 3], shape: Option<&Shape<V>>, options: Options) -> V;
}

impl WithShape for Cdf {
    #[inline(always)]
    fn with_shape<V: Machine>([p, q, x]: [V; 3], shape: Option<&Shape<V>>, options: Options) -> V {
        cdf::rounded(
            &Point::new(p, q, x),
            shape,
            options,
            V::splat(Self::VECTOR_CARE),
        )
    }
}

impl WithShape for Quantile {
    #[inline(always)]
    fn with_shape<V: Machine>(
        [p, q, prob]: [V; 3],
        shape: Option<&Shape<V>>,
        options: Options,
    ) -> V {
        cdf::unless_at_an_end(
            quantile::near_an_end([p, q, prob], options),
            options.rounding,
            #[inline(always)]
            || {
                let shape = match shape {
                    Some(shape) => shape,
                    None => &Shape::new(p, q),
                };
                let (target, care) = (Target::new(prob, options), V::splat(Self::VECTOR_CARE));
                quantile::root(p, q, &target, shape, care).round(options)
            },
        )
    }
}

struct Block<'a, K>(Columns<'a, 3>, Options, &'a mut [f64], PhantomData<K>);

impl<K: WithShape> Job for Block<'_, K> {
    type Output = ();

    #[inline(always)]
    fn on<V: Machine>(self) {
        let Self(columns, options, out, _) = self;
        let shape = match columns {
            [&[p], &[q], _] => Some(Shape::new(V::splat(p), V::splat(q))),
            _ => None,
        };
        block::fill::<V, 3>(
            columns,
            out,
            #[inline(always)]
            |arguments| K::class(arguments, options),
            #[inline(always)]
            |arguments| K::with_shape(arguments, shape.as_ref(), options),
        );
    }
}
