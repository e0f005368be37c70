//! Lanes in AVX2 and AVX-512 registers.
//!
//! SAFETY, for every block below: these types are named only by `Path`, which enters `Machine::run`
//! after it has seen that the processor has the instructions; loads and stores go through slices
//! whose length is checked.

use std::arch::x86_64::*;

use super::bundle::{Bundle, grouped_in_bundles};
use super::scalar::Scalar;
use super::{Lanes, Machine, Mask, arithmetic, operator};

/// One double, with AVX2 and FMA at hand.
pub(super) type Fused = Scalar<true>;

#[derive(Clone, Copy)]
pub(super) struct Avx2(__m256d);

#[derive(Clone, Copy)]
pub(super) struct Avx2Mask(__m256d);

#[derive(Clone, Copy)]
pub(super) struct Avx512(__m512d);

/// Methods whose bodies are intrinsics.
macro_rules! intrinsic {
    ($(fn $method:ident($($parameters:tt)*) -> $output:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $method($($parameters)*) -> $output {
            unsafe { $body }
        }
    )*};
}

/// `Machine::apart` with the given instructions enabled.
macro_rules! apart_with {
    ($features:literal) => {
        #[inline(always)]
        fn apart<R>(work: impl FnOnce() -> R) -> R {
            #[target_feature(enable = $features)]
            fn enabled<R>(work: impl FnOnce() -> R) -> R {
                work()
            }
            unsafe { enabled(work) }
        }
    };
}

operator!([] Avx2Mask, BitAnd, bitand, |a, b| Self(unsafe { _mm256_and_pd(a.0, b.0) }));
operator!([] Avx2Mask, BitOr, bitor, |a, b| Self(unsafe { _mm256_or_pd(a.0, b.0) }));
operator!([] Avx2Mask, BitXor, bitxor, |a, b| Self(unsafe { _mm256_xor_pd(a.0, b.0) }));
operator!([] Avx2Mask, Not, not, |a| a ^ Self::splat(true));

impl Mask for Avx2Mask {
    intrinsic! {
        fn splat(value: bool) -> Self = Self(_mm256_castsi256_pd(_mm256_set1_epi64x(-i64::from(value))));
        fn any(self) -> bool = _mm256_movemask_pd(self.0) != 0;
    }
}

arithmetic!([] Avx2, |a, b|
    Self(unsafe { _mm256_add_pd(a.0, b.0) }),
    Self(unsafe { _mm256_sub_pd(a.0, b.0) }),
    Self(unsafe { _mm256_mul_pd(a.0, b.0) }),
    Self(unsafe { _mm256_div_pd(a.0, b.0) })
);
operator!([] Avx2, Neg, neg, |a| Self(unsafe { _mm256_mul_pd(a.0, _mm256_set1_pd(-1.0)) }));

impl Lanes for Avx2 {
    type Mask = Avx2Mask;

    intrinsic! {
        fn splat(value: f64) -> Self = Self(_mm256_set1_pd(value));
        fn mul_add(self, factor: Self, addend: Self) -> Self = Self(_mm256_fmadd_pd(self.0, factor.0, addend.0));
        fn sqrt(self) -> Self = Self(_mm256_sqrt_pd(self.0));
        fn min(self, other: Self) -> Self = Self(_mm256_min_pd(self.0, other.0));
        fn max(self, other: Self) -> Self = Self(_mm256_max_pd(self.0, other.0));
        fn lt(self, other: Self) -> Avx2Mask = Avx2Mask(_mm256_cmp_pd::<_CMP_LT_OQ>(self.0, other.0));
        fn eq(self, other: Self) -> Avx2Mask = Avx2Mask(_mm256_cmp_pd::<_CMP_EQ_OQ>(self.0, other.0));
        fn select(mask: Avx2Mask, yes: Self, no: Self) -> Self = Self(_mm256_blendv_pd(no.0, yes.0, mask.0));
        fn and_bits(self, bits: u64) -> Self = Self(_mm256_and_pd(self.0, _mm256_set1_pd(f64::from_bits(bits))));
        fn xor_bits(self, bits: u64) -> Self = Self(_mm256_xor_pd(self.0, _mm256_set1_pd(f64::from_bits(bits))));
        fn shift_up(self) -> Self = Self(_mm256_castsi256_pd(_mm256_slli_epi64::<52>(_mm256_castpd_si256(self.0))));
        fn shift_down(self) -> Self = Self(_mm256_castsi256_pd(_mm256_srli_epi64::<52>(_mm256_castpd_si256(self.0))));
    }

    #[inline(always)]
    fn look_up<const N: usize>(self, table: &[[f64; 2]; N]) -> [Self; 2] {
        // Whole rows and two shuffles are faster than gather instructions.
        let mut lanes = [0.0; 4];
        self.store(&mut lanes);
        let mut rows = [table[0].as_ptr(); 4];
        for (row, lane) in rows.iter_mut().zip(lanes) {
            *row = table[lane.to_bits() as usize % N].as_ptr();
        }
        unsafe {
            let even = _mm256_loadu2_m128d(rows[2], rows[0]);
            let odd = _mm256_loadu2_m128d(rows[3], rows[1]);
            [
                Self(_mm256_unpacklo_pd(even, odd)),
                Self(_mm256_unpackhi_pd(even, odd)),
            ]
        }
    }
}

impl Machine for Avx2 {
    const LANES: usize = 4;

    grouped_in_bundles!();
    apart_with!("avx2,fma");
    intrinsic! {
        fn load(values: &[f64]) -> Self = Self(_mm256_loadu_pd(values[..4].as_ptr()));
        fn store(self, values: &mut [f64]) -> () = _mm256_storeu_pd(values[..4].as_mut_ptr(), self.0);
    }
}

impl Machine for Fused {
    const LANES: usize = 1;

    type Group<const N: usize> = Avx2;

    apart_with!("avx2,fma");

    #[inline(always)]
    fn join<const N: usize>(members: [Self; N]) -> Avx2 {
        let [a, b, c, d] = [members[0], members[1 % N], members[2 % N], members[3 % N]];
        Avx2(unsafe { _mm256_setr_pd(a.0, b.0, c.0, d.0) })
    }

    #[inline(always)]
    fn split<const N: usize>(group: Avx2) -> [Self; N] {
        let mut lanes = [0.0; 4];
        group.store(&mut lanes);
        let mut members = [Self(0.0); N];
        for (member, lane) in members.iter_mut().zip(lanes) {
            member.0 = lane;
        }
        members
    }

    #[inline(always)]
    fn load(values: &[f64]) -> Self {
        Self(values[0])
    }

    #[inline(always)]
    fn store(self, values: &mut [f64]) {
        values[0] = self.0;
    }
}

impl Mask for __mmask8 {
    #[inline(always)]
    fn splat(value: bool) -> Self {
        if value { Self::MAX } else { 0 }
    }

    #[inline(always)]
    fn any(self) -> bool {
        self != 0
    }
}

arithmetic!([] Avx512, |a, b|
    Self(unsafe { _mm512_add_pd(a.0, b.0) }),
    Self(unsafe { _mm512_sub_pd(a.0, b.0) }),
    Self(unsafe { _mm512_mul_pd(a.0, b.0) }),
    Self(unsafe { _mm512_div_pd(a.0, b.0) })
);
operator!([] Avx512, Neg, neg, |a| Self(unsafe { _mm512_mul_pd(a.0, _mm512_set1_pd(-1.0)) }));

impl Lanes for Avx512 {
    type Mask = __mmask8;

    intrinsic! {
        fn splat(value: f64) -> Self = Self(_mm512_set1_pd(value));
        fn mul_add(self, factor: Self, addend: Self) -> Self = Self(_mm512_fmadd_pd(self.0, factor.0, addend.0));
        fn sqrt(self) -> Self = Self(_mm512_sqrt_pd(self.0));
        fn min(self, other: Self) -> Self = Self(_mm512_min_pd(self.0, other.0));
        fn max(self, other: Self) -> Self = Self(_mm512_max_pd(self.0, other.0));
        fn lt(self, other: Self) -> __mmask8 = _mm512_cmp_pd_mask::<_CMP_LT_OQ>(self.0, other.0);
        fn eq(self, other: Self) -> __mmask8 = _mm512_cmp_pd_mask::<_CMP_EQ_OQ>(self.0, other.0);
        fn select(mask: __mmask8, yes: Self, no: Self) -> Self = Self(_mm512_mask_blend_pd(mask, no.0, yes.0));
        fn and_bits(self, bits: u64) -> Self = Self(_mm512_and_pd(self.0, _mm512_set1_pd(f64::from_bits(bits))));
        fn xor_bits(self, bits: u64) -> Self = Self(_mm512_xor_pd(self.0, _mm512_set1_pd(f64::from_bits(bits))));
        fn shift_up(self) -> Self = Self(_mm512_castsi512_pd(_mm512_slli_epi64::<52>(_mm512_castpd_si512(self.0))));
        fn shift_down(self) -> Self = Self(_mm512_castsi512_pd(_mm512_srli_epi64::<52>(_mm512_castpd_si512(self.0))));
    }

    #[inline(always)]
    fn look_up<const N: usize>(self, table: &[[f64; 2]; N]) -> [Self; 2] {
        unsafe {
            let low = Avx2(_mm512_castpd512_pd256(self.0)).look_up(table);
            let high = Avx2(_mm512_extractf64x4_pd::<1>(self.0)).look_up(table);
            [
                Self(_mm512_insertf64x4::<1>(
                    _mm512_castpd256_pd512(low[0].0),
                    high[0].0,
                )),
                Self(_mm512_insertf64x4::<1>(
                    _mm512_castpd256_pd512(low[1].0),
                    high[1].0,
                )),
            ]
        }
    }
}

impl Machine for Avx512 {
    const LANES: usize = 8;

    grouped_in_bundles!();
    apart_with!("avx512f,avx512dq,avx512vl");
    intrinsic! {
        fn load(values: &[f64]) -> Self = Self(_mm512_loadu_pd(values[..8].as_ptr()));
        fn store(self, values: &mut [f64]) -> () = _mm512_storeu_pd(values[..8].as_mut_ptr(), self.0);
    }
}
