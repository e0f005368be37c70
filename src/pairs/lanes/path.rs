//! The choice of instruction set, made at run time.

use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

#[cfg(target_arch = "aarch64")]
use super::neon::Neon;
use super::scalar::Portable;
#[cfg(target_arch = "x86_64")]
use super::x86::{Avx2, Avx512, Fused};
use super::{Call, Job, Machine};

const NAMES: &[&str] = if cfg!(target_arch = "aarch64") {
    &["portable", "neon"]
} else {
    &["portable", "avx2", "avx512"]
};

/// An instruction set that this processor has: an index into `NAMES`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Path(u8);

impl Path {
    /// The widest path, or a narrower one if the environment variable `IBETA_KERNEL` names it.
    #[inline]
    pub(crate) fn chosen() -> Self {
        // Racing threads store the same value, and a fork can catch no lock held.
        static CHOSEN: AtomicU8 = AtomicU8::new(u8::MAX);
        if CHOSEN.load(Relaxed) == u8::MAX {
            CHOSEN.store(Self::choose().0, Relaxed);
        }
        Self(CHOSEN.load(Relaxed))
    }

    #[cold]
    fn choose() -> Self {
        // SAFETY: the name is a C string, and the value is read at once. Unlike `std::env`,
        // this takes no lock and allocates nothing.
        let asked = unsafe {
            let value = libc::getenv(c"IBETA_KERNEL".as_ptr());
            (!value.is_null()).then(|| std::ffi::CStr::from_ptr(value).to_bytes())
        };
        Self::available()
            .find(|path| Some(path.name().as_bytes()) == asked)
            .unwrap_or_else(Self::widest)
    }

    fn widest() -> Self {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") {
            let wider = is_x86_feature_detected!("avx512f")
                && is_x86_feature_detected!("avx512dq")
                && is_x86_feature_detected!("avx512vl");
            return Self(1 + u8::from(wider));
        }
        Self(cfg!(target_arch = "aarch64").into())
    }

    pub(crate) fn available() -> impl Iterator<Item = Self> {
        (0..=Self::widest().0).map(Self)
    }

    /// Whether this processor runs the methods that are only for such machines.
    #[cfg(test)]
    pub(crate) fn some_group_is_a_register() -> bool {
        cfg!(target_arch = "x86_64") && Self::available().count() > 1
    }

    pub(crate) fn name(self) -> &'static str {
        NAMES[usize::from(self.0)]
    }

    /// Makes a call on one lane.
    #[inline(always)]
    pub(crate) fn call<C: Call>(self, call: C, values: [f64; 5]) -> f64 {
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            2 => Fused::<true>::call(call, values),
            #[cfg(target_arch = "x86_64")]
            1 => Fused::<false>::call(call, values),
            _ => Portable::call(call, values),
        }
    }

    /// Runs a job on one lane.
    #[cfg(test)]
    pub(crate) fn run_scalar<J: Job>(self, job: J) -> J::Output {
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            2 => Fused::<true>::run(job),
            #[cfg(target_arch = "x86_64")]
            1 => Fused::<false>::run(job),
            _ => Portable::run(job),
        }
    }

    /// Runs a job on as many lanes as the path has.
    #[inline(always)]
    pub(crate) fn run_vector<J: Job>(self, job: J) -> J::Output {
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            2 => Avx512::run(job),
            #[cfg(target_arch = "x86_64")]
            1 => Avx2::run(job),
            #[cfg(target_arch = "aarch64")]
            1 => Neon::run(job),
            _ => Portable::run(job),
        }
    }
}
