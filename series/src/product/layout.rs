//! Turns a product of series into one of polynomials, and numbers the terms of that.
//!
//! Write cos θ as z^θ and sin θ as s z^θ, with an exponent of z for each angle. Multiplying these as
//! polynomials, with s^2 = -1, turns a pair of terms into one in θ + φ. The true product is the mean
//! of that and the one in θ - φ. So one factor is *mirrored*: each periodic term becomes two halves,
//! with the arguments φ and -φ.
//!
//! Exponents then simply add. The *inner* ones have short ranges, and make an offset into an array of sums. The
//! order and the *outer* ones make a key. Both are numbers in a mixed radix, so they add too (Kronecker's substitution).

use std::array;

use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::error::Result;
use crate::monomial::{Monomial, Trig, Variable};
use crate::series::{Series, negated_if};
use crate::truncation::Truncation;

/// The powers, the multiples, and the power of s.
pub(super) type Exponents = [i32; AXES];
const AXES: usize = 17;
const SINE: usize = 16;

/// An array of more sums than this would leave the cache, however few of them are used.
const MOST_SUMS: usize = 1 << 17;
const MOST_SUM_BYTES: usize = 1 << 24;

#[derive(Clone, Copy)]
pub(super) struct Factor<'a> {
    pub(super) series: &'a Series,
    pub(super) mirrored: bool,
}

impl<'a> Factor<'a> {
    /// The shorter comes first, and is mirrored if both have angles.
    pub(super) fn pair(a: &'a Series, b: &'a Series) -> [Self; 2] {
        let periodic = |series: &Series| series.terms().any(|(term, _)| term.is_periodic());
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        [(short, periodic(a) && periodic(b)), (long, false)]
            .map(|(series, mirrored)| Self { series, mirrored })
    }

    /// The exponents of a term, and of its mirror image if it gets one.
    pub(super) fn images(self, monomial: &Monomial) -> (Exponents, Option<Exponents>) {
        let mut exponents = [(monomial.trig() == Trig::Sin).into(); AXES];
        exponents[..8].copy_from_slice(&monomial.powers());
        exponents[8..SINE].copy_from_slice(&monomial.multiples());
        let image = (self.mirrored && monomial.is_periodic()).then(|| {
            let mut image = exponents;
            image[8..SINE].iter_mut().for_each(|k| *k = -*k);
            image
        });
        (exponents, image)
    }

    /// The least and the greatest of each exponent.
    fn extent(self) -> [Exponents; 2] {
        let (mut least, mut most) = ([i32::MAX; AXES], [i32::MIN; AXES]);
        for (monomial, _) in self.series.terms() {
            let (own, image) = self.images(monomial);
            let image = image.unwrap_or(own);
            least = array::from_fn(|i| least[i].min(own[i]).min(image[i]));
            most = array::from_fn(|i| most[i].max(own[i]).max(image[i]));
        }
        [least, most]
    }
}

/// Adds a term of the polynomial product to the series that it stands for.
pub(super) fn fold(series: &mut Series, exponents: Exponents, coefficient: RBig) -> Result<()> {
    series.add_term(
        negated_if(exponents[SINE] == 2, coefficient),
        array::from_fn(|i| exponents[i]),
        if exponents[SINE] == 1 {
            Trig::Sin
        } else {
            Trig::Cos
        },
        array::from_fn(|i| exponents[8 + i]),
    )
}

struct Axis {
    index: usize,
    /// How many values the exponent can have in the product.
    radix: u32,
}

pub(super) struct Layout {
    /// Each factor's least exponents and order, from which its digits are counted.
    origins: [(Exponents, i64); 2],
    /// The most significant first.
    inner: Vec<Axis>,
    outer: Vec<Axis>,
    /// The length of the array.
    pub(super) sums: usize,
}

impl Layout {
    pub(super) fn new(factors: [Factor<'_>; 2], truncation: &Truncation, sum_bytes: usize) -> Self {
        let extents = factors.map(Factor::extent);
        let span = |index: usize| -> i32 {
            extents
                .iter()
                .map(|[least, most]| most[index] - least[index])
                .sum()
        };
        let weighted = |&index: &usize| index < 8 && truncation.weight(Variable::ALL[index]) != 0;
        let varying = (0..AXES).filter(|&index| span(index) > 0);
        // If one variable alone makes the order, the key fixes its power and the array has no use for it.
        let graded_by_one = varying.clone().filter(weighted).count() == 1;

        let pairs = factors[0]
            .series
            .len()
            .saturating_mul(factors[1].series.len());
        let room = pairs.min(MOST_SUMS).min(MOST_SUM_BYTES / sum_bytes);
        let (mut inner, mut outer, mut sums) = (Vec::new(), Vec::new(), 1);
        for index in varying.rev() {
            let radix = span(index) as u32 + 1;
            if radix as usize <= room / sums && !(graded_by_one && weighted(&index)) {
                sums *= radix as usize;
                inner.insert(0, Axis { index, radix });
            } else {
                outer.insert(0, Axis { index, radix });
            }
        }
        let least_order = |side: usize| truncation.orders_of(factors[side].series).least as i64;
        Self {
            origins: [0, 1].map(|side| (extents[side][0], least_order(side))),
            inner,
            outer,
            sums,
        }
    }

    /// The key and the offset of a term in one of the factors. Keys rise with the order.
    pub(super) fn place(&self, side: usize, exponents: &Exponents, order: i64) -> (UBig, u32) {
        let (least, least_order) = &self.origins[side];
        let digit = |axis: &Axis| (exponents[axis.index] - least[axis.index]) as u32;
        let leading = UBig::from(order.abs_diff(*least_order));
        let key = self
            .outer
            .iter()
            .fold(leading, |key, axis| key * axis.radix + digit(axis));
        let offset = self
            .inner
            .iter()
            .fold(0, |offset, axis| offset * axis.radix + digit(axis));
        (key, offset)
    }

    /// The exponents at an offset, given those of any product with the same key.
    pub(super) fn exponents_at(&self, mut exponents: Exponents, mut offset: u32) -> Exponents {
        let [(left, _), (right, _)] = &self.origins;
        for &Axis { index, radix } in self.inner.iter().rev() {
            exponents[index] = left[index] + right[index] + (offset % radix) as i32;
            offset /= radix;
        }
        exponents
    }
}
