//! Multiplies two polynomials, block by block.
//!
//! A block is the terms that share a key. A heap gives the pairs of blocks in the order of their
//! product's key (Johnson's method), and all pairs with one key are summed in the array. So a dense
//! product is nearly all array work, and a sparse one needs little memory besides its result.

use std::array;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;
use std::mem;
use std::ops::Range;

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::arithmetic::{Arithmetic, Terms};
use super::layout::{Exponents, Factor, Layout};
use crate::error::{Result, ensure_memory};
use crate::monomial::{Monomial, Trig};
use crate::series::negated_if;
use crate::truncation::Truncation;

struct Block {
    key: UBig,
    order: i64,
    /// Those of one of its terms.
    exponents: Exponents,
    terms: Range<usize>,
}

/// A factor's terms, sorted by key and offset.
pub(super) struct Blocks<T> {
    blocks: Vec<Block>,
    offsets: Vec<u32>,
    operands: Vec<T>,
}

/// A term of a factor, or its mirror image.
struct Placed<'a> {
    place: (UBig, u32),
    monomial: &'a Monomial,
    coefficient: &'a RBig,
    is_image: bool,
}

fn sorted_terms<'a>(
    layout: &Layout,
    side: usize,
    factor: Factor<'a>,
    truncation: &Truncation,
) -> Vec<Placed<'a>> {
    let mut terms = Vec::with_capacity(factor.series.len() << usize::from(factor.mirrored));
    for (monomial, coefficient) in factor.series.terms() {
        let (own, image) = factor.images(monomial);
        for (exponents, is_image) in [(Some(own), false), (image, true)] {
            terms.extend(exponents.map(|exponents| Placed {
                place: layout.place(side, &exponents, truncation.order(monomial)),
                monomial,
                coefficient,
                is_image,
            }));
        }
    }
    terms.sort_unstable_by(|a, b| a.place.cmp(&b.place));
    terms
}

impl<T> Blocks<T> {
    pub(super) fn new(
        layout: &Layout,
        side: usize,
        factor: Factor<'_>,
        truncation: &Truncation,
        convert: impl Fn(RBig) -> T,
    ) -> Self {
        let terms = sorted_terms(layout, side, factor, truncation);
        let mut blocks = Vec::<Block>::new();
        let mut offsets = Vec::with_capacity(terms.len());
        let mut operands = Vec::with_capacity(terms.len());
        for (index, term) in terms.into_iter().enumerate() {
            let (key, offset) = term.place;
            let (own, image) = factor.images(term.monomial);
            match blocks.last_mut() {
                Some(block) if block.key == key => block.terms.end += 1,
                _ => blocks.push(Block {
                    key,
                    order: truncation.order(term.monomial),
                    exponents: image.filter(|_| term.is_image).unwrap_or(own),
                    terms: index..index + 1,
                }),
            }
            let share = match image {
                Some(_) => term.coefficient / UBig::from(2u8),
                None => term.coefficient.clone(),
            };
            let negative = term.is_image && term.monomial.trig() == Trig::Sin;
            offsets.push(offset);
            operands.push(convert(negated_if(negative, share)));
        }
        Self {
            blocks,
            offsets,
            operands,
        }
    }

    fn terms(&self, block: usize) -> Terms<'_, T> {
        let range = &self.blocks[block].terms;
        (&self.offsets[range.clone()], &self.operands[range.clone()])
    }
}

#[inline(never)]
fn add_products<A: Arithmetic>(sums: &mut [A::Sum], a: Terms<A::Operand>, b: Terms<A::Operand>) {
    if A::add_at_once(sums, a, b) {
        return;
    }
    let (short, long) = if a.0.len() <= b.0.len() {
        (a, b)
    } else {
        (b, a)
    };
    for (&start, left) in short.0.iter().zip(short.1) {
        let sums = &mut sums[start as usize..];
        for (&offset, right) in long.0.iter().zip(long.1) {
            A::add_product(&mut sums[offset as usize], left, right);
        }
    }
}

/// Gives `emit` each term of the product that the truncation keeps.
pub(super) fn convolve<A: Arithmetic>(
    layout: &Layout,
    left: &Blocks<A::Operand>,
    right: &Blocks<A::Operand>,
    truncation: &Truncation,
    mut emit: impl FnMut(Exponents, A::Sum) -> Result<()>,
) -> Result<()> {
    let key = |row: usize, column: usize| &left.blocks[row].key + &right.blocks[column].key;
    // For each block on the left, those on the right that it has yet to meet.
    let mut partners: Vec<Range<usize>> = (left.blocks.iter())
        .map(|block| truncation.partners(block.order, &right.blocks, |other| other.order))
        .collect();
    let mut heap: BinaryHeap<_> = (partners.iter().enumerate())
        .filter(|(_, columns)| !columns.is_empty())
        .map(|(row, columns)| Reverse((key(row, columns.start), row)))
        .collect();

    ensure_memory(layout.sums * size_of::<A::Sum>())?;
    let mut sums = vec![A::ZERO; layout.sums];
    let mut pairs = Vec::new();
    while let Some(Reverse((current, _))) = heap.peek().cloned() {
        pairs.clear();
        let mut products = 0;
        while let Some(mut top) = heap.peek_mut()
            && top.0.0 == current
        {
            let row = top.0.1;
            let column = partners[row].start;
            let (a, b) = (left.terms(row), right.terms(column));
            add_products::<A>(&mut sums, a, b);
            products += a.0.len() * b.0.len();
            pairs.push((row, column));
            partners[row].start += 1;
            match partners[row].is_empty() {
                true => drop(PeekMut::pop(top)),
                false => top.0.0 = key(row, column + 1),
            }
        }

        let (a, b) = (&left.blocks[pairs[0].0], &right.blocks[pairs[0].1]);
        let outer = array::from_fn(|i| a.exponents[i] + b.exponents[i]);
        let mut take = |offset: u32| match &mut sums[offset as usize] {
            sum if *sum == A::ZERO => Ok(()),
            sum => emit(
                layout.exponents_at(outer, offset),
                mem::replace(sum, A::ZERO),
            ),
        };
        // Look through the array or through the products again, whichever is shorter.
        if products >= layout.sums {
            (0..layout.sums as u32).try_for_each(&mut take)?;
            continue;
        }
        for &(row, column) in &pairs {
            for start in left.terms(row).0 {
                right
                    .terms(column)
                    .0
                    .iter()
                    .try_for_each(|offset| take(start + offset))?;
            }
        }
    }
    Ok(())
}
