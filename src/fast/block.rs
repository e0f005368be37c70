//! Many tails at once: elements that take like steps are put in one vector.

use super::cdf::{self, Route};
use super::lanes::{Job, Lanes, MAX_LANES, Machine};
use super::point::Point;
use super::quantile;
use super::tail::Shape;
use crate::options::Options;

/// The most elements in one call, which bounds the memory that it needs.
pub(crate) const BLOCK: usize = 256;

/// Kinds of work: none, the two series, and the continued fraction by its expected length.
const CLASSES: usize = 16;

/// The arguments of a block. An array of one element stands for that value repeated.
#[derive(Clone, Copy)]
pub(crate) struct Columns<'a> {
    pub p: &'a [f64],
    pub q: &'a [f64],
    pub argument: &'a [f64],
}

impl Columns<'_> {
    /// The arguments of the elements that `order` names. Spare lanes repeat the last of them.
    #[inline(always)]
    pub(super) fn gather<V: Machine>(&self, order: &[u16]) -> [V; 3] {
        [
            gather(self.p, order),
            gather(self.q, order),
            gather(self.argument, order),
        ]
    }

    /// The work that depends on p and q alone, if all elements share them.
    #[inline(always)]
    pub(super) fn shared_shape<V: Machine>(&self) -> Option<Shape<V>> {
        match (self.p, self.q) {
            (&[p], &[q]) => Some(Shape::new(V::splat(p), V::splat(q))),
            _ => None,
        }
    }
}

#[inline(always)]
fn gather<V: Machine>(values: &[f64], order: &[u16]) -> V {
    if let &[value] = values {
        return V::splat(value);
    }
    let mut lanes = [0.0; MAX_LANES];
    for lane in 0..V::LANES {
        lanes[lane] = values[usize::from(order[lane.min(order.len() - 1)])];
    }
    V::load(&lanes)
}

#[inline(always)]
pub(super) fn scatter<V: Machine>(results: V, order: &[u16], out: &mut [f64]) {
    let mut lanes = [0.0; MAX_LANES];
    results.store(&mut lanes);
    for (&index, result) in order.iter().zip(lanes) {
        out[usize::from(index)] = result;
    }
}

pub(super) const IN_ORDER: [u16; BLOCK] = {
    let mut order = [0; BLOCK];
    let mut index = 0;
    while index < BLOCK {
        order[index] = index as u16;
        index += 1;
    }
    order
};

/// The indices of the elements, sorted by class.
#[inline(always)]
fn sorted_by_class(classes: &[f64]) -> [u16; BLOCK] {
    let mut keys = [0_u8; BLOCK];
    let mut starts = [0_u16; CLASSES + 1];
    for (key, &class) in keys.iter_mut().zip(classes) {
        *key = (class as u8).min(CLASSES as u8 - 1);
        starts[usize::from(*key) + 1] += 1;
    }
    for class in 0..CLASSES {
        starts[class + 1] += starts[class];
    }
    let mut order = [0; BLOCK];
    for (index, &key) in keys[..classes.len()].iter().enumerate() {
        let start = &mut starts[usize::from(key)];
        order[usize::from(*start)] = index as u16;
        *start += 1;
    }
    order
}

/// Which elements belong together. Only speed depends on it.
#[inline(always)]
fn class<V: Lanes>(point: &Point<V>, options: Options) -> V {
    let plan = Route::new(point, options).plan;
    let point = point.mirrored(plan.mirror);
    // A step gains bits as 1 - x does, and as lambda does; near the mean the spread holds it back.
    let distance = point.lambda.hi.abs() + 1.0;
    let pace = point.y.hi / point.x.hi + distance / (point.a + 20.0).at_most(40.0);
    let drag = point.spread() / (distance * distance + 12.0) + 1.0;
    let slowness = drag / pace;
    let length = ((slowness * slowness).exponent() * 0.5 + 10.0).at_least(3.0);
    let series = V::select(
        plan.uniform,
        V::splat(2.0),
        V::splat(1.0).only(plan.small_shape),
    );
    V::select(plan.fraction, length, series)
}

/// Fills `out` with the rounded tails, and NaN where this rung cannot decide.
pub(super) struct Cdfs<'a> {
    pub columns: Columns<'a>,
    pub options: Options,
    pub out: &'a mut [f64],
}

impl Job for Cdfs<'_> {
    type Output = ();

    #[inline(always)]
    fn on<V: Machine>(self) {
        let Self {
            columns,
            options,
            out,
        } = self;
        let count = out.len();
        let mut order = IN_ORDER;
        if V::LANES > 1 && count > V::LANES {
            let mut classes = [0.0; BLOCK];
            for members in IN_ORDER[..count].chunks(V::LANES) {
                let [p, q, x] = columns.gather::<V>(members);
                class(&Point::new(p, q, x), options).store(&mut classes[usize::from(members[0])..]);
            }
            order = sorted_by_class(&classes[..count]);
        }
        let shape = columns.shared_shape::<V>();
        for members in order[..count].chunks(V::LANES) {
            let [p, q, x] = columns.gather::<V>(members);
            let results = cdf::rounded(&Point::new(p, q, x), shape.as_ref(), 0.0, options);
            scatter(results, members, out);
        }
    }
}

/// Fills `out` with the rounded quantiles, and NaN where this rung cannot decide.
pub(super) struct Quantiles<'a> {
    pub columns: Columns<'a>,
    pub options: Options,
    pub out: &'a mut [f64],
}

impl Job for Quantiles<'_> {
    type Output = ();

    #[inline(always)]
    fn on<V: Machine>(self) {
        let Self {
            columns,
            options,
            out,
        } = self;
        // The smaller parameter decides the method, and much of its length.
        let mut classes = [0.0; BLOCK];
        for members in IN_ORDER[..out.len()].chunks(V::LANES) {
            let [p, q, _] = columns.gather::<V>(members);
            (p.min(q).exponent() + 6.0).store(&mut classes[usize::from(members[0])..]);
        }
        let shared = columns.shared_shape::<V>();
        for members in sorted_by_class(&classes[..out.len()])[..out.len()].chunks(V::LANES) {
            let [p, q, prob] = columns.gather::<V>(members);
            let shape = match shared {
                Some(shape) => shape,
                None => Shape::new(p, q),
            };
            scatter(quantile::rounded(p, q, prob, &shape, options), members, out);
        }
    }
}
