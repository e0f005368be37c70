//! The x86 instructions that long products may use: the processor's, less what `IBETA_KERNEL` rules out.

use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

const KNOWN: u8 = 1;
const MULX: u8 = 2;
const IFMA: u8 = 4;

/// Whether the environment variable `IBETA_KERNEL` is `name`.
fn is_asked_for(name: &str) -> bool {
    // SAFETY: the name is a C string, and the value is read at once. Unlike `std::env`, this takes
    // no lock and allocates nothing.
    unsafe {
        let value = libc::getenv(c"IBETA_KERNEL".as_ptr());
        !value.is_null() && std::ffi::CStr::from_ptr(value).to_bytes() == name.as_bytes()
    }
}

/// What is left of the `present` instructions on the path that is asked for.
fn narrowed(present: u8, is_asked_for: impl Fn(&str) -> bool) -> u8 {
    if is_asked_for("portable") {
        0
    } else if is_asked_for("avx2") {
        present & !IFMA
    } else {
        present
    }
}

#[cold]
fn detect() -> u8 {
    let mulx = is_x86_feature_detected!("bmi2") && is_x86_feature_detected!("adx");
    let ifma = is_x86_feature_detected!("avx512ifma")
        && is_x86_feature_detected!("avx512f")
        && is_x86_feature_detected!("avx512vbmi")
        && is_x86_feature_detected!("avx512bw");
    let present = (MULX * u8::from(mulx)) | (IFMA * u8::from(ifma));
    KNOWN | narrowed(present, is_asked_for)
}

#[inline]
fn allowed() -> u8 {
    // Racing threads store the same value, and a fork can catch no lock held.
    static ALLOWED: AtomicU8 = AtomicU8::new(0);
    if ALLOWED.load(Relaxed) == 0 {
        ALLOWED.store(detect(), Relaxed);
    }
    ALLOWED.load(Relaxed)
}

/// BMI2 and ADX.
#[inline]
pub(super) fn may_use_mulx() -> bool {
    allowed() & MULX != 0
}

/// AVX-512 F, BW, VBMI and IFMA.
#[inline]
pub(super) fn may_use_ifma() -> bool {
    allowed() & IFMA != 0
}

#[test]
fn a_narrower_path_turns_the_wider_products_off() {
    let left = |asked| narrowed(MULX | IFMA, |name| name == asked);
    assert_eq!(
        ["portable", "avx2", "avx512"].map(left),
        [0, MULX, MULX | IFMA]
    );
}
