//! The polynomials of one tail of one distribution, made as the x that they serve come by.
//!
//! An element's node is its distance from the nearer end, rounded to a few bits. Four neighbouring
//! nodes form a patch, whose polynomials are made together, and only after several x have fallen in it.

use super::polynomial::{PAIRS, Polynomial};
use crate::beta::first_rung::tail::Shape;
use crate::pairs::block::load;
use crate::pairs::lanes::{Job, Lanes, MAX_LANES, Machine, Path, two_to};
use crate::pairs::scaled::Scaled;

const PATCH: usize = 4;

/// How many patches are kept: half of them for each side of 1/2.
const SLOTS: usize = 128;
const ROWS: usize = SLOTS * PATCH;

/// A patch is made once the x that it would have served have cost about as much as making it,
/// counted in elements of an array. To take another's slot it must wait longer.
const PRICE: u8 = 6;
const PRICE_OF_A_TAKEN_SLOT: u8 = 24;

/// The shapes, as bits, and whether the tail is the upper one.
pub(super) type Key = (u64, u64, bool);

/// How many bits a node keeps after its first.
#[derive(Clone, Copy)]
pub(super) struct Spacing(i32);

impl Spacing {
    /// About an eighth of a standard deviation, if the parameters suit polynomials.
    pub fn new(p: f64, q: f64) -> Option<Self> {
        let spread = p * q / (p + q);
        let log2 = (spread.max(8.0).to_bits() >> 52) as i32 - 1023;
        (p > 0.0 && q > 0.0 && p + q < two_to(80)).then_some(Self(4 + log2 / 2))
    }

    /// The node, negative if it counts from 1, and the offset from it in half-steps.
    #[inline(always)]
    pub fn locate<V: Lanes>(self, x: V) -> [V; 2] {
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

    /// A number that names the node's patch and is not 0, and the node's row.
    #[inline(always)]
    fn place(self, node: f64) -> (u64, usize) {
        let number = node.to_bits() >> (52 - self.0);
        let side = usize::from(node.is_sign_negative()) * (ROWS / 2);
        (
            number / PATCH as u64 + 1,
            number as usize % (ROWS / 2) + side,
        )
    }

    /// The nodes of a patch.
    fn nodes(self, patch: u64) -> [f64; PATCH] {
        std::array::from_fn(|index| {
            let number = (patch - 1) * PATCH as u64 + index as u64;
            f64::from_bits(number << (52 - self.0)).clamp(-0.5, 0.5)
        })
    }
}

#[derive(Clone, Copy)]
struct Slot {
    /// The patch whose polynomials are here, or 0.
    owner: u64,
    /// The last other patch that was asked for, and what its absence has cost.
    candidate: u64,
    cost: u8,
}

const VACANT: Slot = Slot {
    owner: 0,
    candidate: 0,
    cost: 0,
};

/// One pair of each polynomial. The gap keeps a polynomial's pairs out of each other's cache sets.
#[derive(Clone, Copy)]
struct Column {
    rows: [[f64; 2]; ROWS],
    _gap: [f64; 8],
}

pub(super) struct Table {
    pub key: Key,
    pub spacing: Spacing,
    slots: [Slot; SLOTS],
    columns: [Column; PAIRS],
}

impl Table {
    /// All zeros, so that a table takes no memory until it is used.
    pub const UNUSED: Self = Self {
        key: (0, 0, false),
        spacing: Spacing(0),
        slots: [VACANT; SLOTS],
        columns: [Column {
            rows: [[0.0; 2]; ROWS],
            _gap: [0.0; 8],
        }; PAIRS],
    };

    pub fn reset(&mut self, key: Key, spacing: Spacing) {
        (self.key, self.spacing) = (key, spacing);
        self.slots.fill(VACANT);
    }

    /// The row of the node's polynomial, if it has one.
    #[inline(always)]
    pub fn row(&self, node: f64) -> Option<usize> {
        let (patch, row) = self.spacing.place(node);
        (self.slots[row / PATCH].owner == patch).then_some(row)
    }

    /// Notes what the lack of this node's polynomial costs. Returns whether that had it made.
    pub fn miss(&mut self, path: Path, node: f64, cost: u8) -> bool {
        let (patch, row) = self.spacing.place(node);
        let slot = &mut self.slots[row / PATCH];
        if slot.candidate != patch {
            (slot.candidate, slot.cost) = (patch, 0);
        }
        slot.cost += cost;
        let price = match slot.owner {
            0 => PRICE,
            _ => PRICE_OF_A_TAKEN_SLOT,
        };
        if slot.cost < price {
            return false;
        }
        *slot = Slot {
            owner: patch,
            ..VACANT
        };
        let nodes = self.spacing.nodes(patch);
        path.run_vector(Make(self, nodes, row - row % PATCH));
        true
    }

    /// The tails at these offsets from the nodes of the rows in the low bits of `row`.
    #[inline(always)]
    pub fn tails<V: Machine>(&self, row: V, offset: V) -> Scaled<V> {
        let mut polynomial = Polynomial([[offset; 2]; PAIRS]);
        for (pair, column) in polynomial.0.iter_mut().zip(&self.columns) {
            *pair = row.look_up(&column.rows);
        }
        polynomial.at(offset)
    }
}

/// Makes the polynomials of a patch's nodes, in the rows from this one on.
struct Make<'a>(&'a mut Table, [f64; PATCH], usize);

impl Job for Make<'_> {
    type Output = ();

    #[inline(always)]
    fn on<V: Machine>(self) {
        let Self(table, nodes, first_row) = self;
        let (p, q, upper) = table.key;
        let (p, q) = (V::splat(f64::from_bits(p)), V::splat(f64::from_bits(q)));
        let shape = Shape::new(p, q);
        for start in (0..PATCH).step_by(V::LANES) {
            let node = load::<V>(&nodes, start);
            let half_step = table.spacing.half_step(node);
            let polynomial = Polynomial::new(p, q, &shape, node, half_step, upper);
            for (column, pair) in table.columns.iter_mut().zip(polynomial.0) {
                let mut lanes = [[0.0; MAX_LANES]; 2];
                pair[0].store(&mut lanes[0]);
                pair[1].store(&mut lanes[1]);
                let rows = &mut column.rows[first_row + start..first_row + PATCH];
                for (lane, row) in rows.iter_mut().take(V::LANES).enumerate() {
                    *row = [lanes[0][lane], lanes[1][lane]];
                }
            }
        }
    }
}
