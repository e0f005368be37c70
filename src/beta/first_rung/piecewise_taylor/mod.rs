//! Many tails of one distribution, from Taylor polynomials that they share
//! (`docs/proofs/first-rung.md`, section 10). The x may come in an array, or call by call.

mod polynomial;
mod pool;
mod table;

use crate::options::{Options, Rounding};
use crate::pairs::block::{BLOCK, load};
use crate::pairs::lanes::{Call, Job, Machine, Path};
use table::{Key, Table};

/// What a call for one x costs without a polynomial, counted in elements of an array.
const COST_OF_A_CALL: u8 = 2;

#[inline(always)]
fn key(p: f64, q: f64, options: Options) -> Key {
    (p.to_bits(), q.to_bits(), options.upper)
}

/// The rounded tail, if this thread's calls repeat their shapes and a polynomial decides it.
#[inline(always)]
pub(super) fn tail(path: Path, [p, q, x]: [f64; 3], options: Options) -> Option<f64> {
    if options.log || !pool::is_repeated(key(p, q, options), 1) {
        return None;
    }
    let tail = path.call(One(path, options), [p, q, x, 0.0, 0.0]);
    (!tail.is_nan()).then_some(tail)
}

struct One(Path, Options);

impl Call for One {
    #[inline(always)]
    fn on<V: Machine>(self, [p, q, x, ..]: [f64; 5]) -> f64 {
        let Self(path, options) = self;
        let Some(mut table) = pool::lend(key(p, q, options)) else {
            return f64::NAN;
        };
        let [node, offset] = table.spacing.locate(V::splat(x));
        let node = node.first();
        if table.row(node).is_none() {
            table.miss(path, node, COST_OF_A_CALL);
        }
        let Some(row) = table.row(node) else {
            return f64::NAN;
        };
        let tail = table.tails(V::splat(f64::from_bits(row as u64)), offset);
        tail.round(options.rounding).first()
    }
}

/// Fills `out` with the rounded tails, and NaN where no polynomial decides. Returns false, with
/// `out` untouched, if too few x have one.
pub(super) fn tails(
    path: Path,
    [p, q]: [f64; 2],
    xs: &[f64],
    options: Options,
    out: &mut [f64],
) -> bool {
    let key = key(p, q, options);
    if options.log || !pool::is_repeated(key, xs.len()) {
        return false;
    }
    pool::lend(key).is_some_and(|mut table| {
        path.run_vector(Many {
            table: &mut table,
            path,
            xs,
            rounding: options.rounding,
            out,
        })
    })
}

struct Many<'a> {
    table: &'a mut Table,
    path: Path,
    xs: &'a [f64],
    rounding: Rounding,
    out: &'a mut [f64],
}

impl Job for Many<'_> {
    type Output = bool;

    #[inline(always)]
    fn on<V: Machine>(self) -> bool {
        let (table, count) = (self.table, self.xs.len());
        let starts = (0..count).step_by(V::LANES);
        let [mut rows, mut offsets] = [[0.0; BLOCK]; 2];
        for start in starts.clone() {
            let [node, offset] = table.spacing.locate::<V>(load(self.xs, start));
            node.store(&mut rows[start..]);
            offset.store(&mut offsets[start..]);
        }
        // A patch may take the slot of an earlier one, so rows are looked up after all are made.
        for &node in &rows[..count] {
            if table.row(node).is_none() {
                table.miss(self.path, node, 1);
            }
        }
        let mut unserved = 0;
        for (node, offset) in rows[..count].iter_mut().zip(&mut offsets) {
            let row = table.row(*node).unwrap_or_else(|| {
                (*offset, unserved) = (f64::NAN, unserved + 1);
                0
            });
            *node = f64::from_bits(row as u64);
        }
        if unserved > count - count.div_ceil(8) {
            return false;
        }
        for start in starts {
            let [row, offset] = [
                load::<V>(&rows[..count], start),
                load(&offsets[..count], start),
            ];
            let tails = table.tails(row, offset).round(self.rounding);
            tails.store(&mut offsets[start..]);
        }
        self.out.copy_from_slice(&offsets[..count]);
        true
    }
}
