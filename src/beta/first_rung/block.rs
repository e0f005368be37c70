//! Many tails at once: elements that take like steps are put in one vector.

use std::marker::PhantomData;

use super::cdf::{self, Route};
use super::point::Point;
use super::quantile;
use super::tail::Shape;
use crate::options::Options;
use crate::pairs::lanes::{INTEGER_SHIFT, Job, MAX_LANES, Machine};

/// The most elements in one call, which bounds the memory that it needs.
pub(crate) const BLOCK: usize = 512;

/// Kinds of work: none, the two series, and the continued fraction by its expected length.
const CLASSES: usize = 32;

/// Scales the tolerances: all lanes go on until the slowest is done, so most end well within them.
const VECTOR_CARE: f64 = 4.0;

/// The arguments of a block. An array of one element stands for that value repeated.
#[derive(Clone, Copy)]
pub(crate) struct Columns<'a> {
    pub p: &'a [f64],
    pub q: &'a [f64],
    pub argument: &'a [f64],
}

impl Columns<'_> {
    /// The arguments of the elements from `start` on.
    #[inline(always)]
    pub(super) fn load<V: Machine>(&self, start: usize) -> [V; 3] {
        [
            load(self.p, start),
            load(self.q, start),
            load(self.argument, start),
        ]
    }

    /// The work that depends on p and q alone, if all elements share them.
    #[inline(always)]
    fn shared_shape<V: Machine>(&self) -> Option<Shape<V>> {
        match (self.p, self.q) {
            (&[p], &[q]) => Some(Shape::new(V::splat(p), V::splat(q))),
            _ => None,
        }
    }
}

/// The values from `start` on. Spare lanes repeat the last of them.
#[inline(always)]
pub(super) fn load<V: Machine>(values: &[f64], start: usize) -> V {
    match *values {
        [value] => V::splat(value),
        _ if start + V::LANES <= values.len() => V::load(&values[start..]),
        _ => V::load(&padded(&values[start..])),
    }
}

#[cold]
fn padded(values: &[f64]) -> [f64; MAX_LANES] {
    std::array::from_fn(|lane| values[lane.min(values.len() - 1)])
}

/// A function of a vector of arguments, and a guess at which elements take like steps.
pub(super) trait Kernel {
    /// A number from 0 to `CLASSES`. Only speed depends on it.
    fn class<V: Machine>(arguments: [V; 3], options: Options) -> V;
    fn rounded<V: Machine>(arguments: [V; 3], shape: Option<&Shape<V>>, options: Options) -> V;
}

pub(super) struct Cdf;

impl Kernel for Cdf {
    #[inline(always)]
    fn class<V: Machine>([p, q, x]: [V; 3], options: Options) -> V {
        let point = Point::rough(p, q, x);
        let plan = Route::new(&point, options).plan;
        let point = point.mirrored(plan.mirror);
        // A step gains bits as 1 - x does, and as lambda does; near the mean the spread holds it back.
        let distance = point.lambda.hi.abs() + 1.0;
        let (weight, clearance) = ((point.a + 20.0).at_most(40.0), distance * distance + 12.0);
        let pace = point.y.hi.mul_add(weight, distance * point.x.hi) * clearance;
        let slowness = (point.spread() + clearance) * (weight * point.x.hi) / pace;
        let square = slowness * slowness;
        let length = ((square * square).exponent() * 0.5 + 20.0).at_least(3.0);
        let series = V::select(
            plan.uniform,
            V::splat(2.0),
            V::splat(1.0).only(plan.small_shape),
        );
        V::select(plan.fraction, length, series)
    }

    #[inline(always)]
    fn rounded<V: Machine>([p, q, x]: [V; 3], shape: Option<&Shape<V>>, options: Options) -> V {
        cdf::rounded(&Point::new(p, q, x), shape, options, V::splat(VECTOR_CARE))
    }
}

pub(super) struct Quantile;

impl Kernel for Quantile {
    /// The smaller parameter decides the method, and much of its length.
    #[inline(always)]
    fn class<V: Machine>([p, q, _]: [V; 3], _: Options) -> V {
        p.min(q).exponent() + 6.0
    }

    #[inline(always)]
    fn rounded<V: Machine>([p, q, prob]: [V; 3], shape: Option<&Shape<V>>, options: Options) -> V {
        let shape = match shape {
            Some(shape) => shape,
            None => &Shape::new(p, q),
        };
        quantile::root(p, q, prob, shape, options, V::splat(1.0)).round(options)
    }
}

/// Where each element goes when they are sorted by class.
#[inline(always)]
fn places_by_class(classes: &[f64]) -> [u16; BLOCK] {
    let mut keys = [0_u8; BLOCK];
    let mut places = [0_u16; BLOCK];
    let mut counts = [0_u16; CLASSES];
    for (key, &class) in keys.iter_mut().zip(classes) {
        *key = (class.max(0.0).min((CLASSES - 1) as f64) + INTEGER_SHIFT).to_bits() as u8;
    }
    for (place, &key) in places.iter_mut().zip(&keys[..classes.len()]) {
        let count = &mut counts[usize::from(key) % CLASSES];
        *place = *count;
        *count += 1;
    }
    let mut start = 0;
    for count in &mut counts {
        (*count, start) = (start, start + *count);
    }
    for (place, &key) in places.iter_mut().zip(&keys[..classes.len()]) {
        *place += counts[usize::from(key) % CLASSES];
    }
    places
}

/// A column with its elements moved to their places, for which `room` is used.
#[inline(always)]
fn sorted<'a>(values: &'a [f64], places: &[u16], room: &'a mut [f64; BLOCK]) -> &'a [f64] {
    if values.len() == 1 {
        return values;
    }
    for (&value, &place) in values.iter().zip(places) {
        room[usize::from(place) % BLOCK] = value;
    }
    &room[..values.len()]
}

/// Fills `out` with the kernel's rounded results, and NaN where a first try cannot decide.
pub(super) struct Block<'a, K> {
    kernel: PhantomData<K>,
    columns: Columns<'a>,
    options: Options,
    out: &'a mut [f64],
}

impl<'a, K> Block<'a, K> {
    pub fn new(columns: Columns<'a>, options: Options, out: &'a mut [f64]) -> Self {
        Self {
            kernel: PhantomData,
            columns,
            options,
            out,
        }
    }
}

impl<K: Kernel> Job for Block<'_, K> {
    type Output = ();

    #[inline(always)]
    fn on<V: Machine>(self) {
        let Self {
            columns,
            options,
            out,
            ..
        } = self;
        let starts = (0..out.len()).step_by(V::LANES);
        let mut values = [0.0; BLOCK];
        for start in starts.clone() {
            K::class::<V>(columns.load(start), options).store(&mut values[start..]);
        }
        let places = places_by_class(&values[..out.len()]);
        let [p, q, argument] = &mut [[0.0; BLOCK]; 3];
        let columns = Columns {
            p: sorted(columns.p, &places, p),
            q: sorted(columns.q, &places, q),
            argument: sorted(columns.argument, &places, argument),
        };
        let shape = columns.shared_shape::<V>();
        for start in starts {
            K::rounded(columns.load(start), shape.as_ref(), options).store(&mut values[start..]);
        }
        for (slot, &place) in out.iter_mut().zip(&places) {
            *slot = values[usize::from(place) % BLOCK];
        }
    }
}
