//! Lanes in AVX2 and AVX-512 registers.
//!
//! SAFETY, for every block below: these types are named only by `Path`, which enters `Machine::run`
//! after it has seen that the processor has the instructions; loads and stores go through slices
//! whose length is checked.

use std::arch::x86_64::*;

use self::avx2::with_avx2;
use self::avx512::with_avx512;
use super::bundle::{Bundle, grouped_in_bundles};
use super::{Call, Lanes, Machine, Mask, arithmetic, intrinsic, operator};

/// One double, in both halves of a register: selections then take no branch, as those of `f64` do.
/// If `ROOMY` it is compiled for AVX-512, whose 32 registers save spills.
#[derive(Clone, Copy)]
pub(super) struct Fused<const ROOMY: bool>(__m128d);

#[derive(Clone, Copy)]
pub(super) struct FusedMask(__m128d);

#[derive(Clone, Copy)]
pub(super) struct Avx2(__m256d);

#[derive(Clone, Copy)]
pub(super) struct Avx2Mask(__m256d);

#[derive(Clone, Copy)]
pub(super) struct Avx512(__m512d);

macro_rules! in_registers {
    ($features:literal, $roomy:literal) => {
        #[target_feature(enable = $features)]
        pub(super) fn call<C: super::Call>(a: f64, b: f64, c: f64, d: f64, e: f64, call: C) -> f64 {
            call.on::<super::Fused<$roomy>>([a, b, c, d, e])
        }
    };
}

// Every kernel is compiled inside one of these two. In modules of their own, they compile side by side.
mod avx2 {
    #[target_feature(enable = "avx2,fma")]
    pub(super) fn with_avx2<R>(work: impl FnOnce() -> R) -> R {
        work()
    }

    in_registers!("avx2,fma", false);
}

mod avx512 {
    #[target_feature(enable = "avx512f,avx512dq,avx512vl")]
    pub(super) fn with_avx512<R>(work: impl FnOnce() -> R) -> R {
        work()
    }

    in_registers!("avx512f,avx512dq,avx512vl", true);
}

impl<const ROOMY: bool> Fused<ROOMY> {
    #[inline(always)]
    pub(super) fn call<C: Call>(call: C, [a, b, c, d, e]: [f64; 5]) -> f64 {
        unsafe {
            if const { ROOMY } {
                avx512::call(a, b, c, d, e, call)
            } else {
                avx2::call(a, b, c, d, e, call)
            }
        }
    }
}

/// `Lanes` for a register whose masks are registers too, given the names of its intrinsics.
macro_rules! lanes_with_blends {
    ([$($generics:tt)*] $lanes:ty, $mask:ident,
     $set1:ident $add:ident $sub:ident $mul:ident $div:ident $fmadd:ident $sqrt:ident $min:ident $max:ident
     $cmp:ident $blendv:ident $movemask:ident $and:ident $or:ident $xor:ident
     $to_bits:ident $from_bits:ident $slli:ident $srli:ident, $($look_up:tt)*) => {
        operator!([] $mask, BitAnd, bitand, |a, b| Self(unsafe { $and(a.0, b.0) }));
        operator!([] $mask, BitOr, bitor, |a, b| Self(unsafe { $or(a.0, b.0) }));
        operator!([] $mask, BitXor, bitxor, |a, b| Self(unsafe { $xor(a.0, b.0) }));
        operator!([] $mask, Not, not, |a| a ^ Self::splat(true));

        impl Mask for $mask {
            intrinsic! {
                fn splat(value: bool) -> Self = Self($set1(f64::from_bits(u64::from(value).wrapping_neg())));
                fn any(self) -> bool = $movemask(self.0) != 0;
            }
        }

        arithmetic!([$($generics)*] $lanes, |a, b|
            Self(unsafe { $add(a.0, b.0) }),
            Self(unsafe { $sub(a.0, b.0) }),
            Self(unsafe { $mul(a.0, b.0) }),
            Self(unsafe { $div(a.0, b.0) })
        );
        // The compiler turns this product into a change of sign, and folds it.
        operator!([$($generics)*] $lanes, Neg, neg, |a| a * -1.0);

        impl<$($generics)*> Lanes for $lanes {
            type Mask = $mask;

            intrinsic! {
                fn splat(value: f64) -> Self = Self($set1(value));
                fn mul_add(self, factor: Self, addend: Self) -> Self = Self($fmadd(self.0, factor.0, addend.0));
                fn sqrt(self) -> Self = Self($sqrt(self.0));
                fn min(self, other: Self) -> Self = Self($min(self.0, other.0));
                fn max(self, other: Self) -> Self = Self($max(self.0, other.0));
                fn lt(self, other: Self) -> $mask = $mask($cmp::<_CMP_LT_OQ>(self.0, other.0));
                fn eq(self, other: Self) -> $mask = $mask($cmp::<_CMP_EQ_OQ>(self.0, other.0));
                fn select(mask: $mask, yes: Self, no: Self) -> Self = Self($blendv(no.0, yes.0, mask.0));
                fn and_bits(self, bits: u64) -> Self = Self($and(self.0, $set1(f64::from_bits(bits))));
                fn xor_bits(self, bits: u64) -> Self = Self($xor(self.0, $set1(f64::from_bits(bits))));
                fn shift_up(self) -> Self = Self($from_bits($slli::<52>($to_bits(self.0))));
                fn shift_down(self) -> Self = Self($from_bits($srli::<52>($to_bits(self.0))));
            }

            $($look_up)*
        }
    };
}

lanes_with_blends! {
    [const ROOMY: bool] Fused<ROOMY>, FusedMask,
    _mm_set1_pd _mm_add_pd _mm_sub_pd _mm_mul_pd _mm_div_pd _mm_fmadd_pd _mm_sqrt_pd _mm_min_pd _mm_max_pd
    _mm_cmp_pd _mm_blendv_pd _mm_movemask_pd _mm_and_pd _mm_or_pd _mm_xor_pd
    _mm_castpd_si128 _mm_castsi128_pd _mm_slli_epi64 _mm_srli_epi64,

    #[inline(always)]
    fn look_up<const N: usize>(self, table: &[[f64; 2]; N]) -> [Self; 2] {
        let [first, second] = table[self.first().to_bits() as usize % N];
        [Self::splat(first), Self::splat(second)]
    }
}

lanes_with_blends! {
    [] Avx2, Avx2Mask,
    _mm256_set1_pd _mm256_add_pd _mm256_sub_pd _mm256_mul_pd _mm256_div_pd _mm256_fmadd_pd
    _mm256_sqrt_pd _mm256_min_pd _mm256_max_pd
    _mm256_cmp_pd _mm256_blendv_pd _mm256_movemask_pd _mm256_and_pd _mm256_or_pd _mm256_xor_pd
    _mm256_castpd_si256 _mm256_castsi256_pd _mm256_slli_epi64 _mm256_srli_epi64,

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
    intrinsic! {
        fn apart<R>(work: impl FnOnce() -> R) -> R = with_avx2(work);
        fn load(values: &[f64]) -> Self = Self(_mm256_loadu_pd(values[..4].as_ptr()));
        fn store(self, values: &mut [f64]) -> () = _mm256_storeu_pd(values[..4].as_mut_ptr(), self.0);
    }
}

/// The same value, unknown to the compiler. It would blend in a known zero by a form of `vmovq`
/// at which valgrind 3.19 ends the program.
#[inline(always)]
fn opaque(mut value: __m128d) -> __m128d {
    unsafe {
        std::arch::asm!("/* {} */", inout(xmm_reg) value, options(pure, nomem, nostack, preserves_flags))
    };
    value
}

impl<const ROOMY: bool> Machine for Fused<ROOMY> {
    const LANES: usize = 1;

    const GROUP_IS_A_REGISTER: bool = true;

    type Group<const N: usize> = Avx2;

    intrinsic! {
        fn apart<R>(work: impl FnOnce() -> R) -> R = if const { ROOMY } { with_avx512(work) } else { with_avx2(work) };
        fn load(values: &[f64]) -> Self = Self(_mm_set1_pd(values[0]));
        fn store(self, values: &mut [f64]) -> () = values[0] = _mm_cvtsd_f64(self.0);
        fn repeated(self) -> Avx2 = Avx2(_mm256_set_m128d(self.0, self.0));
        fn places() -> Avx2 = Avx2(_mm256_setr_pd(0.0, 1.0, 2.0, 3.0));
    }

    #[inline(always)]
    fn stage<R>(work: impl FnOnce() -> R) -> R {
        work()
    }

    #[inline(always)]
    fn shuffled(groups: [Avx2; 2], [a, b, c, d]: [usize; 4]) -> Avx2 {
        // With constant places the compiler finds the best shuffle.
        let mut all = [0.0; 8];
        groups[0].store(&mut all);
        groups[1].store(&mut all[4..]);
        Avx2(unsafe { _mm256_setr_pd(all[a], all[b], all[c], all[d]) })
    }

    #[inline(always)]
    fn join<const N: usize>(members: [Self; N]) -> Avx2 {
        unsafe {
            let low = _mm_blend_pd::<0b10>(members[0].0, opaque(members[1 % N].0));
            let high = _mm_blend_pd::<0b10>(members[2 % N].0, opaque(members[3 % N].0));
            Avx2(_mm256_set_m128d(high, low))
        }
    }

    #[inline(always)]
    fn split<const N: usize>(group: Avx2) -> [Self; N] {
        let all = unsafe {
            let (low, high) = (
                _mm256_castpd256_pd128(group.0),
                _mm256_extractf128_pd::<1>(group.0),
            );
            [
                _mm_unpacklo_pd(low, low),
                _mm_unpackhi_pd(low, low),
                _mm_unpacklo_pd(high, high),
                _mm_unpackhi_pd(high, high),
            ]
        };
        std::array::from_fn(
            #[inline(always)]
            |index| Self(all[index]),
        )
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
operator!([] Avx512, Neg, neg, |a| a * -1.0);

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
    intrinsic! {
        fn apart<R>(work: impl FnOnce() -> R) -> R = with_avx512(work);
        fn load(values: &[f64]) -> Self = Self(_mm512_loadu_pd(values[..8].as_ptr()));
        fn store(self, values: &mut [f64]) -> () = _mm512_storeu_pd(values[..8].as_mut_ptr(), self.0);
    }
}
