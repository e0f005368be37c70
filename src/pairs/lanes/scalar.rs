//! One double as a single lane.

use std::hint::select_unpredictable;

use super::bundle::Bundle;
use super::{Call, Lanes, Machine, Mask, arithmetic, operator};

/// The lane that needs nothing beyond the target's baseline.
#[derive(Clone, Copy)]
pub(super) struct Portable(f64);

const BASELINE_FUSES: bool = cfg!(any(
    target_feature = "fma",
    target_arch = "aarch64",
    target_arch = "powerpc64",
    target_arch = "s390x"
));

#[inline(never)]
fn fma_in_software(a: f64, b: f64, c: f64) -> f64 {
    libm::fma(a, b, c)
}

impl Mask for bool {
    #[inline(always)]
    fn splat(value: bool) -> Self {
        value
    }

    #[inline(always)]
    fn any(self) -> bool {
        self
    }
}

arithmetic!([] Portable, |a, b| Self(a.0 + b.0), Self(a.0 - b.0), Self(a.0 * b.0), Self(a.0 / b.0));
operator!([] Portable, Neg, neg, |a| Self(-a.0));

impl Portable {
    #[inline(always)]
    pub(super) fn call<C: Call>(call: C, [a, b, c, d, e]: [f64; 5]) -> f64 {
        #[inline(never)]
        fn apart<C: Call>(a: f64, b: f64, c: f64, d: f64, e: f64, call: C) -> f64 {
            call.on::<Portable>([a, b, c, d, e])
        }
        apart(a, b, c, d, e, call)
    }
}

impl Lanes for Portable {
    type Mask = bool;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self(value)
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        // Without the instruction `f64::mul_add` would call the platform's libm.
        Self(if BASELINE_FUSES {
            self.0.mul_add(factor.0, addend.0)
        } else {
            fma_in_software(self.0, factor.0, addend.0)
        })
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        if self.0 < other.0 { self } else { other }
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        if self.0 > other.0 { self } else { other }
    }

    #[inline(always)]
    fn lt(self, other: Self) -> bool {
        self.0 < other.0
    }

    #[inline(always)]
    fn eq(self, other: Self) -> bool {
        self.0 == other.0
    }

    #[inline(always)]
    fn select(mask: bool, yes: Self, no: Self) -> Self {
        Self(select_unpredictable(mask, yes.0, no.0))
    }

    #[inline(always)]
    fn abs(self) -> Self {
        Self(self.0.abs())
    }

    #[inline(always)]
    fn and_bits(self, bits: u64) -> Self {
        Self(f64::from_bits(self.0.to_bits() & bits))
    }

    #[inline(always)]
    fn xor_bits(self, bits: u64) -> Self {
        Self(f64::from_bits(self.0.to_bits() ^ bits))
    }

    #[inline(always)]
    fn shift_up(self) -> Self {
        Self(f64::from_bits(self.0.to_bits() << 52))
    }

    #[inline(always)]
    fn shift_down(self) -> Self {
        Self(f64::from_bits(self.0.to_bits() >> 52))
    }

    #[inline(always)]
    fn look_up<const N: usize>(self, table: &[[f64; 2]; N]) -> [Self; 2] {
        let [first, second] = table[self.0.to_bits() as usize % N];
        [Self(first), Self(second)]
    }
}

impl Machine for Portable {
    const LANES: usize = 1;

    super::bundle::grouped_in_bundles!();

    #[inline(always)]
    fn load(values: &[f64]) -> Self {
        Self(values[0])
    }

    #[inline(always)]
    fn store(self, values: &mut [f64]) {
        values[0] = self.0;
    }

    #[inline(never)]
    fn apart<R>(work: impl FnOnce() -> R) -> R {
        work()
    }
}
