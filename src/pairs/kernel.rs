//! A function's first rung, written once for every kind of lanes.

use std::marker::PhantomData;

use super::block::{self, Columns};
use super::lanes::{Call, Job, Lanes, Machine, Path, two_to};
use crate::Options;

/// What the methods' tolerances are multiplied by on a second try. The first is the quickest on
/// average if it leaves about one call in 200 undecided.
pub(crate) const SECOND_CARE: f64 = two_to(-12);

/// The first rung of a function of `N` doubles.
pub(crate) trait Kernel<const N: usize>: Sized {
    /// Scales the tolerances in arrays: all lanes go on until the slowest is done, so most end
    /// well within them.
    const VECTOR_CARE: f64 = 4.0;

    /// The correctly rounded result, or NaN where none is proven. The arguments may be any bits.
    /// `care` scales the methods' tolerances.
    fn first_rung<V: Machine>(arguments: [V; N], options: Options, care: V) -> V;

    /// A number from 0 to 31 that is the same for elements that take like steps, or `None` if all
    /// do. Only speed depends on it.
    #[inline(always)]
    fn class<V: Machine>(_arguments: [V; N], _options: Options) -> Option<V> {
        None
    }

    /// One try at one element.
    #[inline(always)]
    fn alone(path: Path, arguments: &[f64; N], options: Options, care: f64) -> f64 {
        let mut values = [care; 5];
        values[1..=N].copy_from_slice(arguments);
        path.call(Alone::<Self, N>(options, PhantomData), values)
    }

    /// The first try of a call for one element, which may use what this thread's earlier calls left.
    #[inline(always)]
    fn first_try(path: Path, arguments: &[f64; N], options: Options) -> f64 {
        Self::alone(path, arguments, options, 1.0)
    }

    /// A first try at each element of a block.
    fn block(path: Path, columns: Columns<N>, options: Options, out: &mut [f64]) {
        path.run_vector(Block::<Self, N>(columns, options, out, PhantomData));
    }
}

/// A try whose values are the care and then the arguments.
struct Alone<K, const N: usize>(Options, PhantomData<K>);

impl<K: Kernel<N>, const N: usize> Call for Alone<K, N> {
    #[inline(always)]
    fn on<V: Machine>(self, values: [f64; 5]) -> f64 {
        let mut arguments = [V::splat(0.0); N];
        for (argument, &value) in arguments.iter_mut().zip(&values[1..]) {
            *argument = V::splat(value);
        }
        K::first_rung(arguments, self.0, V::splat(values[0])).first()
    }
}

struct Block<'a, K, const N: usize>(Columns<'a, N>, Options, &'a mut [f64], PhantomData<K>);

impl<K: Kernel<N>, const N: usize> Job for Block<'_, K, N> {
    type Output = ();

    #[inline(always)]
    fn on<V: Machine>(self) {
        let Self(columns, options, out, _) = self;
        block::fill::<V, N>(
            columns,
            out,
            #[inline(always)]
            |arguments| K::class(arguments, options),
            #[inline(always)]
            |arguments| K::first_rung(arguments, options, V::splat(K::VECTOR_CARE)),
        );
    }
}

/// The value where the mask holds. Elsewhere NaN, which no method takes.
#[inline(always)]
pub(crate) fn provided<V: Lanes>(mask: V::Mask, value: V) -> V {
    V::select(mask, value, V::splat(f64::NAN))
}

/// Whether products of three such numbers are exact as pairs.
#[inline(always)]
pub(crate) fn is_moderate<V: Lanes>(value: V) -> V::Mask {
    value.above(two_to(-300)) & value.below(two_to(300))
}

#[inline(always)]
pub(crate) fn is_infinity<V: Lanes>(value: V) -> V::Mask {
    value.above(f64::MAX)
}

/// `V::select(mask, yes, no)` for any type with such a method, where each side is evaluated only if
/// some lane takes it.
macro_rules! either {
    ($type:ty, $mask:expr, $yes:expr, $no:expr) => {{
        let mask = $mask;
        let mut value = if (!mask).any() { Some($no) } else { None };
        if value.is_none() || mask.any() {
            let yes = $yes;
            value = Some(match value {
                Some(no) => <$type>::select(mask, yes, no),
                None => yes,
            });
        }
        value.expect("a lane takes one side")
    }};
}

pub(crate) use either;
