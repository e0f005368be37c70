//! Many elements at once: those that take like steps are put in one vector.

use super::lanes::{INTEGER_SHIFT, MAX_LANES, Machine};

/// The most elements in one call, which bounds the memory that it needs.
pub(crate) const BLOCK: usize = 512;

/// How many kinds of work can be told apart.
const CLASSES: usize = 32;

/// The arguments of a block. A column of one element stands for that value repeated.
pub(crate) type Columns<'a, const N: usize> = [&'a [f64]; N];

/// The arguments of the elements from `start` on.
#[inline(always)]
pub(crate) fn load_each<V: Machine, const N: usize>(columns: &Columns<N>, start: usize) -> [V; N] {
    let mut arguments = [V::splat(0.0); N];
    for (argument, column) in arguments.iter_mut().zip(columns) {
        *argument = load(column, start);
    }
    arguments
}

/// The values from `start` on. Spare lanes repeat the last of them.
#[inline(always)]
pub(crate) fn load<V: Machine>(values: &[f64], start: usize) -> V {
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

/// Fills `out` with the results of the elements, taken in the order of their classes.
#[inline(always)]
pub(crate) fn fill<V: Machine, const N: usize>(
    columns: Columns<N>,
    out: &mut [f64],
    class: impl Fn([V; N]) -> Option<V>,
    result: impl Fn([V; N]) -> V,
) {
    let starts = (0..out.len()).step_by(V::LANES);
    let mut values = [0.0; BLOCK];
    for start in starts.clone() {
        match class(load_each(&columns, start)) {
            Some(class) => class.store(&mut values[start..]),
            None => {
                for start in starts {
                    result(load_each(&columns, start)).store(&mut values[start..]);
                }
                return out.copy_from_slice(&values[..out.len()]);
            }
        }
    }
    let places = places_by_class(&values[..out.len()]);
    let mut rooms = [[0.0; BLOCK]; N];
    let mut columns: Columns<N> = columns;
    for (column, room) in columns.iter_mut().zip(&mut rooms) {
        *column = sorted(column, &places, room);
    }
    for start in starts {
        result(load_each(&columns, start)).store(&mut values[start..]);
    }
    for (slot, &place) in out.iter_mut().zip(&places) {
        *slot = values[usize::from(place) % BLOCK];
    }
}
