//! The one way in: it catches panics, and sets the thread's status and message.

use std::cell::Cell;
use std::ffi::{CStr, c_char, c_int};
use std::panic::{self, AssertUnwindSafe};

use crate::error::Error;

// The numbers are those of libibeta's statuses with the same names.
pub(super) const OK: c_int = 0;
pub(super) const ERROR_DOMAIN: c_int = 10;
pub(super) const ERROR_POLE: c_int = 11;
pub(super) const ERROR_LIMIT: c_int = 13;
pub(super) const ERROR_NULL: c_int = 17;
pub(super) const ERROR_BUFFER: c_int = 18;
pub(super) const ERROR_INTERNAL: c_int = 19;

pub(super) struct Fault {
    status: c_int,
    cause: String,
}

pub(super) type Outcome<T = ()> = Result<T, Fault>;

pub(super) fn fault<T>(status: c_int, cause: impl Into<String>) -> Outcome<T> {
    let cause = cause.into();
    Err(Fault { status, cause })
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::ZeroDenominator => ERROR_POLE,
            Error::LogarithmicIntegral | Error::SecularIntegral | Error::SameVariable => {
                ERROR_DOMAIN
            }
            Error::ExponentRange
            | Error::TooManyTerms
            | Error::CoefficientTooLong
            | Error::TooManyBytes
            | Error::TooMuchWork
            | Error::OutOfMemory => ERROR_LIMIT,
        };
        let cause = error.to_string();
        Self { status, cause }
    }
}

// These have no destructors, so that calls work while a thread exits.
thread_local! {
    static STATUS: Cell<c_int> = const { Cell::new(OK) };
    static FAILURES: Cell<c_int> = const { Cell::new(0) };
    /// Ends with a zero. It is stale while the status is 0.
    static MESSAGE: Cell<[u8; 256]> = const { Cell::new([0; _]) };
}

/// libgfortran refers to these weakly, and calls them all once `pthread_key_create` is linked, as it is
/// by Rust's standard library. Naming them keeps a `gfortran -static` program from calling null.
#[cfg(target_os = "linux")]
fn thread_functions() -> [*const (); 16] {
    macro_rules! addresses {
        ($($name:ident)*) => { [$(libc::$name as *const ()),*] };
    }
    addresses! {
        pthread_cond_broadcast pthread_cond_destroy pthread_cond_init pthread_cond_wait
        pthread_create pthread_getspecific pthread_join pthread_key_create
        pthread_key_delete pthread_mutex_destroy pthread_mutex_init pthread_mutex_lock
        pthread_mutex_trylock pthread_mutex_unlock pthread_self pthread_setspecific
    }
}

/// Runs the body of an entry point, then sets and returns the status.
pub(super) fn call(routine: &str, body: &dyn Fn() -> Outcome) -> c_int {
    #[cfg(target_os = "linux")]
    std::hint::black_box(thread_functions as fn() -> _);
    // A panic leaves nothing half done: a series is replaced only by a finished result.
    let outcome = panic::catch_unwind(AssertUnwindSafe(body));
    let outcome = outcome.unwrap_or_else(|_| fault(ERROR_INTERNAL, "internal error"));
    STATUS.set(OK);
    if let Err(Fault { status, cause }) = outcome {
        let text = format!("{routine}: {cause}");
        let mut message = [0; _];
        let length = text.len().min(message.len() - 1);
        message[..length].copy_from_slice(&text.as_bytes()[..length]);
        MESSAGE.set(message);
        STATUS.set(status);
        FAILURES.set(FAILURES.get().saturating_add(1));
    }
    STATUS.get()
}

pub(super) fn forget_failures() {
    FAILURES.set(0);
}

/// Fills a Fortran string of `length` bytes: as much of `text` as fits, then `padding`.
pub(super) unsafe fn fill(out: *mut c_char, length: usize, text: &[u8], padding: u8) {
    let shown = text.len().min(length);
    // SAFETY: the caller vouches for the bytes at `out`.
    unsafe {
        out.copy_from(text.as_ptr().cast(), shown);
        out.add(shown).write_bytes(padding, length - shown);
    }
}

#[unsafe(no_mangle)]
extern "C" fn ibeta_series_status() -> c_int {
    STATUS.get()
}

#[unsafe(no_mangle)]
extern "C" fn ibeta_series_failures() -> c_int {
    FAILURES.get()
}

#[unsafe(no_mangle)]
extern "C" fn ibeta_series_message() -> *const c_char {
    match STATUS.get() {
        OK => c"".as_ptr(),
        _ => MESSAGE.with(|message| message.as_ptr().cast_const().cast()),
    }
}

#[unsafe(no_mangle)]
extern "C" fn ibeta_series_status_() -> i32 {
    STATUS.get()
}

#[unsafe(no_mangle)]
extern "C" fn ibeta_series_failures_() -> i32 {
    FAILURES.get()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn ibeta_series_message_(text: *mut c_char, length: usize) {
    if !text.is_null() {
        // SAFETY: the message ends with a zero, and `text` has `length` bytes.
        unsafe {
            fill(
                text,
                length,
                CStr::from_ptr(ibeta_series_message()).to_bytes(),
                b' ',
            )
        }
    }
}

#[test]
fn a_panic_becomes_a_status() {
    assert_eq!(call("ADD", &|| panic!("asked for")), ERROR_INTERNAL);
    // SAFETY: the message ends with a zero.
    assert_eq!(
        unsafe { CStr::from_ptr(ibeta_series_message()) },
        c"ADD: internal error"
    );
    assert_eq!(call("ADD", &|| Ok(())), OK);
}
