//! Doubles side by side: the one abstraction under the scalar and the vector kernels.
//!
//! Code that is generic over [`Lanes`] is `#[inline(always)]` down to its closures, so that all of
//! it is compiled inside the function that enables the instruction set.

mod bundle;
#[cfg(target_arch = "aarch64")]
mod neon;
mod path;
mod scalar;
#[cfg(target_arch = "x86_64")]
mod x86;

use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Sub};

pub(crate) use path::Path;

/// The most lanes that any [`Machine`] has.
pub(crate) const MAX_LANES: usize = 8;

/// Adding this to a double below 2^51 leaves the nearest integer in its low bits.
pub(crate) const INTEGER_SHIFT: f64 = 1.5 * two_to(52);

const EXPONENT_FIELD: u64 = 0x7ff << 52;

/// 2^n, for the exponents of normal doubles.
pub(crate) const fn two_to(n: i32) -> f64 {
    f64::from_bits(((1023 + n) as u64) << 52)
}

/// Evaluates an expression through [`Machine::apart`].
macro_rules! apart {
    ($machine:ty, $work:expr) => {
        <$machine>::apart(
            #[inline(always)]
            || $work,
        )
    };
}

/// Evaluates an expression through [`Machine::stage`].
macro_rules! stage {
    ($machine:ty, $work:expr) => {
        <$machine>::stage(
            #[inline(always)]
            || $work,
        )
    };
}

pub(crate) use {apart, stage};

/// One truth value a lane.
pub(crate) trait Mask:
    Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self>
{
    fn splat(value: bool) -> Self;
    fn any(self) -> bool;
}

/// The arithmetic operators with `Rhs` on the right.
pub(crate) trait Arithmetic<Rhs>:
    Sized
    + Add<Rhs, Output = Self>
    + Sub<Rhs, Output = Self>
    + Mul<Rhs, Output = Self>
    + Div<Rhs, Output = Self>
{
}

impl<T, Rhs> Arithmetic<Rhs> for T where
    T: Add<Rhs, Output = T> + Sub<Rhs, Output = T> + Mul<Rhs, Output = T> + Div<Rhs, Output = T>
{
}

/// Doubles on which every operation acts lane by lane, rounded as IEEE 754 prescribes.
pub(crate) trait Lanes:
    Copy + Arithmetic<Self> + Arithmetic<f64> + Neg<Output = Self>
{
    type Mask: Mask;

    fn splat(value: f64) -> Self;
    /// `self * factor + addend`, rounded once.
    fn mul_add(self, factor: Self, addend: Self) -> Self;
    fn sqrt(self) -> Self;
    /// `other` where either is NaN.
    fn min(self, other: Self) -> Self;
    /// `other` where either is NaN.
    fn max(self, other: Self) -> Self;
    fn lt(self, other: Self) -> Self::Mask;
    fn eq(self, other: Self) -> Self::Mask;
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self;
    fn and_bits(self, bits: u64) -> Self;
    fn xor_bits(self, bits: u64) -> Self;
    /// The low twelve bits, moved to the top.
    fn shift_up(self) -> Self;
    /// The top twelve bits, moved to the bottom.
    fn shift_down(self) -> Self;
    /// Both columns of the row that the low bits of each lane name, modulo `N`.
    fn look_up<const N: usize>(self, table: &[[f64; 2]; N]) -> [Self; 2];

    #[inline(always)]
    fn abs(self) -> Self {
        self.and_bits(u64::MAX >> 1)
    }

    #[inline(always)]
    fn below(self, limit: f64) -> Self::Mask {
        self.lt(Self::splat(limit))
    }

    #[inline(always)]
    fn above(self, limit: f64) -> Self::Mask {
        Self::splat(limit).lt(self)
    }

    #[inline(always)]
    fn at_most(self, limit: f64) -> Self {
        Self::splat(limit).min(self)
    }

    #[inline(always)]
    fn at_least(self, limit: f64) -> Self {
        Self::splat(limit).max(self)
    }

    /// `self` where the mask holds, and zero elsewhere.
    #[inline(always)]
    fn only(self, mask: Self::Mask) -> Self {
        Self::select(mask, self, Self::splat(0.0))
    }

    #[inline(always)]
    fn negated_where(self, mask: Self::Mask) -> Self {
        Self::select(mask, -self, self)
    }

    /// floor(log2 self), for a positive normal number.
    #[inline(always)]
    fn exponent(self) -> Self {
        self.shift_down().xor_bits(two_to(52).to_bits()) - (two_to(52) + 1023.0)
    }

    /// 2^exponent.
    #[inline(always)]
    fn binade(self) -> Self {
        self.and_bits(EXPONENT_FIELD)
    }

    /// 2^(1 - exponent), which takes a positive normal number into [2, 4).
    #[inline(always)]
    fn inverse_binade(self) -> Self {
        self.binade().xor_bits(EXPONENT_FIELD)
    }

    /// Two to the integer nearest to `self`, which must lie in [-1022, 1023].
    #[inline(always)]
    fn exp2_integer(self) -> Self {
        (self + (two_to(52) + 1023.0)).shift_up()
    }

    /// The polynomial with these coefficients, lowest first, by Horner's rule.
    #[inline(always)]
    fn horner(self, coefficients: &[f64]) -> Self {
        let last = coefficients.len() - 1;
        let mut sum = Self::splat(coefficients[last]);
        for index in (0..last).rev() {
            sum = sum.mul_add(self, Self::splat(coefficients[index]));
        }
        sum
    }

    /// The same polynomial with its even and odd parts summed apart, for half the latency.
    #[inline(always)]
    fn polynomial(self, coefficients: &[f64]) -> Self {
        let square = self * self;
        let last = coefficients.len() - 1;
        let mut parts = [
            Self::splat(coefficients[last]),
            Self::splat(coefficients[last - 1]),
        ];
        for pair in coefficients[..last - 1].rchunks(2) {
            parts[0] = parts[0].mul_add(square, Self::splat(pair[pair.len() - 1]));
            if let [lower, _] = *pair {
                parts[1] = parts[1].mul_add(square, Self::splat(lower));
            }
        }
        parts[1 - last % 2].mul_add(self, parts[last % 2])
    }
}

/// Lanes that a job can be run on.
pub(crate) trait Machine: Lanes {
    const LANES: usize;

    /// Whether an operation on a group costs no more than one on `Self`.
    const GROUP_IS_A_REGISTER: bool = false;

    /// Up to four values that go through the same steps. A scalar call puts them in one vector.
    type Group<const N: usize>: Lanes;

    fn join<const N: usize>(members: [Self; N]) -> Self::Group<N>;
    fn split<const N: usize>(group: Self::Group<N>) -> [Self; N];
    /// The first `LANES` values.
    fn load(values: &[f64]) -> Self;
    fn store(self, values: &mut [f64]);
    /// Runs an `#[inline(always)]` closure in a function of its own, compiled for this machine's
    /// instructions. Without such breaks the compiler takes minutes.
    fn apart<R>(work: impl FnOnce() -> R) -> R;

    /// [`Self::apart`] for a stage of a tail. Where one lane waits on each stage, a call between
    /// them costs a tenth of the time, and there it is left out.
    #[inline(always)]
    fn stage<R>(work: impl FnOnce() -> R) -> R {
        Self::apart(work)
    }

    /// The group of four that are all `self`.
    #[inline(always)]
    fn repeated(self) -> Self::Group<4> {
        Self::join([self; 4])
    }

    /// The group 0, 1, 2, 3.
    #[inline(always)]
    fn places() -> Self::Group<4> {
        Self::join([0.0, 1.0, 2.0, 3.0].map(Self::splat))
    }

    /// The members of two groups at these places, which run on from the first to the second.
    #[inline(always)]
    fn shuffled(groups: [Self::Group<4>; 2], places: [usize; 4]) -> Self::Group<4> {
        let members = groups.map(Self::split::<4>);
        Self::join(places.map(|place| members[place / 4][place % 4]))
    }

    #[inline(always)]
    fn run<J: Job>(job: J) -> J::Output {
        apart!(Self, job.on::<Self>())
    }

    #[inline(always)]
    fn first(self) -> f64 {
        let mut values = [0.0; MAX_LANES];
        self.store(&mut values);
        values[0]
    }
}

/// Work that is written once for every [`Machine`].
pub(crate) trait Job {
    type Output;

    fn on<V: Machine>(self) -> Self::Output;
}

/// Work on one lane whose arguments arrive in registers. Through memory, a load that spans two
/// of them would wait until the previous call had ended.
pub(crate) trait Call {
    fn on<V: Machine>(self, values: [f64; 5]) -> f64;
}

/// Implements the four operators from expressions in two operands, and with a double on the right.
macro_rules! arithmetic {
    ([$($generics:tt)*] $type:ty, |$a:ident, $b:ident| $add:expr, $sub:expr, $mul:expr, $div:expr) => {
        arithmetic!(@one [$($generics)*] $type, Add, add, $a, $b, $add);
        arithmetic!(@one [$($generics)*] $type, Sub, sub, $a, $b, $sub);
        arithmetic!(@one [$($generics)*] $type, Mul, mul, $a, $b, $mul);
        arithmetic!(@one [$($generics)*] $type, Div, div, $a, $b, $div);
    };
    (@one [$($generics:tt)*] $type:ty, $trait:ident, $method:ident, $a:ident, $b:ident, $body:expr) => {
        operator!([$($generics)*] $type, $trait, $method, |$a, $b| $body);

        impl<$($generics)*> std::ops::$trait<f64> for $type {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                std::ops::$trait::$method(self, Self::splat(other))
            }
        }
    };
}

/// Implements one operator from an expression in its operands.
macro_rules! operator {
    ([$($generics:tt)*] $type:ty, $trait:ident, $method:ident, |$a:ident, $b:ident| $body:expr) => {
        impl<$($generics)*> std::ops::$trait for $type {
            type Output = Self;

            #[inline(always)]
            fn $method(self, $b: Self) -> Self {
                let $a = self;
                $body
            }
        }
    };
    ([$($generics:tt)*] $type:ty, $trait:ident, $method:ident, |$a:ident| $body:expr) => {
        impl<$($generics)*> std::ops::$trait for $type {
            type Output = Self;

            #[inline(always)]
            fn $method(self) -> Self {
                let $a = self;
                $body
            }
        }
    };
}

/// Methods whose bodies are intrinsics.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
macro_rules! intrinsic {
    ($(fn $method:ident $(<$generic:ident>)? ($($parameters:tt)*) -> $output:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $method $(<$generic>)? ($($parameters)*) -> $output {
            unsafe { $body }
        }
    )*};
}

#[cfg(test)]
pub(crate) use bundle::{Bundle, grouped_in_bundles};
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use intrinsic;
pub(crate) use {arithmetic, operator};
