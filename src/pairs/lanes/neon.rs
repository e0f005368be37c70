//! Lanes in AArch64's NEON registers. Scalar calls stay on `Portable`, which fuses there.
//!
//! SAFETY, for every block below: every AArch64 target with an operating system has NEON;
//! loads and stores go through slices whose length is checked.

use std::arch::aarch64::*;

use super::bundle::{Bundle, grouped_in_bundles};
use super::{Lanes, Machine, Mask, arithmetic, intrinsic, operator};

#[derive(Clone, Copy)]
pub(super) struct Neon(float64x2_t);

/// All ones or all zeros in each lane.
#[derive(Clone, Copy)]
pub(super) struct NeonMask(uint64x2_t);

operator!([] NeonMask, BitAnd, bitand, |a, b| Self(unsafe { vandq_u64(a.0, b.0) }));
operator!([] NeonMask, BitOr, bitor, |a, b| Self(unsafe { vorrq_u64(a.0, b.0) }));
operator!([] NeonMask, BitXor, bitxor, |a, b| Self(unsafe { veorq_u64(a.0, b.0) }));
operator!([] NeonMask, Not, not, |a| a ^ Self::splat(true));

impl Mask for NeonMask {
    intrinsic! {
        fn splat(value: bool) -> Self = Self(vdupq_n_u64(u64::from(value).wrapping_neg()));
        fn any(self) -> bool = vget_lane_u64::<0>(vreinterpret_u64_u32(vmovn_u64(self.0))) != 0;
    }
}

arithmetic!([] Neon, |a, b|
    Self(unsafe { vaddq_f64(a.0, b.0) }),
    Self(unsafe { vsubq_f64(a.0, b.0) }),
    Self(unsafe { vmulq_f64(a.0, b.0) }),
    Self(unsafe { vdivq_f64(a.0, b.0) })
);
operator!([] Neon, Neg, neg, |a| Self(unsafe { vnegq_f64(a.0) }));

impl Neon {
    intrinsic! {
        fn to_bits(self) -> uint64x2_t = vreinterpretq_u64_f64(self.0);
        fn from_bits(bits: uint64x2_t) -> Self = Self(vreinterpretq_f64_u64(bits));
    }
}

impl Lanes for Neon {
    type Mask = NeonMask;

    intrinsic! {
        fn splat(value: f64) -> Self = Self(vdupq_n_f64(value));
        fn mul_add(self, factor: Self, addend: Self) -> Self = Self(vfmaq_f64(addend.0, self.0, factor.0));
        fn sqrt(self) -> Self = Self(vsqrtq_f64(self.0));
        fn abs(self) -> Self = Self(vabsq_f64(self.0));
        fn lt(self, other: Self) -> NeonMask = NeonMask(vcltq_f64(self.0, other.0));
        fn eq(self, other: Self) -> NeonMask = NeonMask(vceqq_f64(self.0, other.0));
        fn select(mask: NeonMask, yes: Self, no: Self) -> Self = Self(vbslq_f64(mask.0, yes.0, no.0));
        fn and_bits(self, bits: u64) -> Self = Self::from_bits(vandq_u64(self.to_bits(), vdupq_n_u64(bits)));
        fn xor_bits(self, bits: u64) -> Self = Self::from_bits(veorq_u64(self.to_bits(), vdupq_n_u64(bits)));
        fn shift_up(self) -> Self = Self::from_bits(vshlq_n_u64::<52>(self.to_bits()));
        fn shift_down(self) -> Self = Self::from_bits(vshrq_n_u64::<52>(self.to_bits()));
    }

    // Neither FMIN nor FMINNM gives `other` for a NaN on either side.
    #[inline(always)]
    fn min(self, other: Self) -> Self {
        Self::select(self.lt(other), self, other)
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        Self::select(other.lt(self), self, other)
    }

    #[inline(always)]
    fn look_up<const N: usize>(self, table: &[[f64; 2]; N]) -> [Self; 2] {
        let mut lanes = [0.0; 2];
        self.store(&mut lanes);
        let low = Self::load(&table[lanes[0].to_bits() as usize % N]).0;
        let high = Self::load(&table[lanes[1].to_bits() as usize % N]).0;
        unsafe { [Self(vzip1q_f64(low, high)), Self(vzip2q_f64(low, high))] }
    }
}

impl Machine for Neon {
    const LANES: usize = 2;

    grouped_in_bundles!();
    intrinsic! {
        fn load(values: &[f64]) -> Self = Self(vld1q_f64(values[..2].as_ptr()));
        fn store(self, values: &mut [f64]) -> () = vst1q_f64(values[..2].as_mut_ptr(), self.0);
    }

    #[inline(never)]
    fn apart<R>(work: impl FnOnce() -> R) -> R {
        work()
    }
}
