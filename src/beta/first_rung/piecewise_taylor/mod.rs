//! Many tails of one distribution, from Taylor polynomials at the nodes of a mesh
//! (`docs/proofs/first-rung.md`, section 10).
//!
//! An element's node is its distance from the nearer end, rounded to a few bits. Only nodes that
//! several elements share get a polynomial.

mod polynomial;

use super::tail::Shape;
use crate::options::Options;
use crate::pairs::block::{BLOCK, load};
use crate::pairs::lanes::{Job, Lanes, MAX_LANES, Machine, two_to};
use crate::pairs::scaled::Scaled;
use polynomial::{PAIRS, Polynomial};

/// Shorter blocks seldom share enough nodes to repay the search for them.
const MIN_ELEMENTS: usize = 128;
const MIN_SHARERS: u16 = 2;

/// The table's first row stands for no polynomial.
const ROWS: usize = 128;

/// How many neighbouring nodes on each side of 1/2 can be told apart.
const SLOTS: usize = 256;

/// How many bits a node keeps after its first.
#[derive(Clone, Copy)]
struct Spacing(i32);

impl Spacing {
    /// About an eighth of a standard deviation, if the parameters suit a mesh.
    fn new(p: f64, q: f64) -> Option<Self> {
        let spread = p * q / (p + q);
        let log2 = (spread.max(8.0).to_bits() >> 52) as i32 - 1023;
        (p > 0.0 && q > 0.0 && p + q < two_to(80)).then_some(Self(4 + log2 / 2))
    }

    /// The node, negative if it counts from 1, and the offset from it in half-steps.
    #[inline(always)]
    fn locate<V: Lanes>(self, x: V) -> [V; 2] {
        let distance = x.min(V::splat(1.0) - x).at_least(0.0);
        let shift = distance.binade() * two_to(52 - self.0);
        let node = (distance + shift) - shift;
        let offset = (distance - node) * (node.inverse_binade() * two_to(self.0));
        [node.negated_where(x.above(0.5)), offset]
    }

    #[inline(always)]
    fn half_step<V: Lanes>(self, node: V) -> V {
        node.binade() * two_to(-self.0 - 1)
    }

    #[inline(always)]
    fn slot(self, node: f64) -> usize {
        let bits = node.to_bits();
        (bits >> (52 - self.0)) as usize % SLOTS + (bits >> 63) as usize * SLOTS
    }
}

/// The polynomials for one block.
pub(super) struct Pieces {
    spacing: Spacing,
    /// Each element's row, in the low bits.
    rows: [f64; BLOCK],
    table: [[[f64; 2]; ROWS]; PAIRS],
}

impl Pieces {
    pub fn empty() -> Self {
        Self {
            spacing: Spacing(0),
            rows: [0.0; BLOCK],
            table: [[[f64::NAN; 2]; ROWS]; PAIRS],
        }
    }

    /// Makes the polynomials of one tail for these x. Returns whether they serve enough of them.
    #[inline(always)]
    pub fn fill<V: Machine>(&mut self, p: f64, q: f64, xs: &[f64], upper: bool) -> bool {
        let Some(spacing) = Spacing::new(p, q) else {
            return false;
        };
        self.spacing = spacing;
        for start in (0..xs.len()).step_by(V::LANES) {
            spacing.locate::<V>(load(xs, start))[0].store(&mut self.rows[start..]);
        }
        let mut nodes = [0.0; ROWS];
        let (count, served) = assign_rows(spacing, &mut self.rows[..xs.len()], &mut nodes);
        if served < xs.len() / 4 {
            return false;
        }

        let (p, q) = (V::splat(p), V::splat(q));
        let shape = Shape::new(p, q);
        for start in (1..count).step_by(V::LANES) {
            let node = load::<V>(&nodes[..count], start);
            let polynomial = Polynomial::new(p, q, &shape, node, spacing.half_step(node), upper);
            for (column, pair) in self.table.iter_mut().zip(polynomial.0) {
                let mut lanes = [[0.0; MAX_LANES]; 2];
                pair[0].store(&mut lanes[0]);
                pair[1].store(&mut lanes[1]);
                for (lane, row) in column[start..count].iter_mut().take(V::LANES).enumerate() {
                    *row = [lanes[0][lane], lanes[1][lane]];
                }
            }
        }
        true
    }

    /// The tails of the elements from `start` on. NaN stands where there is no polynomial.
    #[inline(always)]
    pub fn tails<V: Machine>(&self, xs: &[f64], start: usize) -> Scaled<V> {
        let [_, offset] = self.spacing.locate::<V>(load(xs, start));
        let row = load::<V>(&self.rows[..xs.len()], start);
        let mut polynomial = Polynomial([[offset; 2]; PAIRS]);
        for (pair, column) in polynomial.0.iter_mut().zip(&self.table) {
            *pair = row.look_up(column);
        }
        polynomial.at(offset)
    }
}

/// Replaces each element's node by its row, and lists the rows' nodes. Returns how many rows and
/// how many elements that takes in.
#[inline(always)]
fn assign_rows(spacing: Spacing, elements: &mut [f64], nodes: &mut [f64; ROWS]) -> (usize, usize) {
    let mut owners = [0.0; 2 * SLOTS];
    for &node in elements.iter() {
        owners[spacing.slot(node)] = node;
    }
    let mut sharers = [0_u16; 2 * SLOTS];
    for &node in elements.iter() {
        let slot = spacing.slot(node);
        sharers[slot] += u16::from(owners[slot] == node);
    }
    let mut rows = [0_u8; 2 * SLOTS];
    let (mut count, mut served) = (1, 0);
    for slot in 0..2 * SLOTS {
        if sharers[slot] >= MIN_SHARERS && count < ROWS {
            (rows[slot], nodes[count]) = (count as u8, owners[slot]);
            count += 1;
            served += usize::from(sharers[slot]);
        }
    }
    for element in elements {
        let slot = spacing.slot(*element);
        let row = u64::from(rows[slot]) * u64::from(owners[slot] == *element);
        *element = f64::from_bits(row);
    }
    (count, served)
}

/// Fills `out` with the rounded tails, and NaN where the mesh cannot decide. Returns false, with
/// `out` untouched, if a mesh would not pay.
pub(super) struct Tails<'a> {
    pub p: f64,
    pub q: f64,
    pub xs: &'a [f64],
    pub options: Options,
    pub out: &'a mut [f64],
}

impl Job for Tails<'_> {
    type Output = bool;

    #[inline(always)]
    fn on<V: Machine>(self) -> bool {
        if self.options.log || self.xs.len() < MIN_ELEMENTS {
            return false;
        }
        let mut mesh = Pieces::empty();
        if !mesh.fill::<V>(self.p, self.q, self.xs, self.options.upper) {
            return false;
        }
        let mut results = [0.0; BLOCK];
        for start in (0..self.xs.len()).step_by(V::LANES) {
            let tails = mesh.tails::<V>(self.xs, start);
            tails
                .round(self.options.rounding)
                .store(&mut results[start..]);
        }
        self.out.copy_from_slice(&results[..self.xs.len()]);
        true
    }
}
