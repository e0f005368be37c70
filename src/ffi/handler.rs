//! Where the errors of IBETA1, IBETA2 and IBETA3 go, since they have no error argument.

use std::ffi::{c_char, c_int};
use std::mem::transmute;
use std::ptr;
use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering};

use super::status::{THREAD, text_of};

/// Receives an error of IBETA1, IBETA2 or IBETA3 on the thread that made the call, once the
/// result is written. It may call the library or end the program. It must not throw.
pub type Handler = Option<unsafe extern "C" fn(status: c_int, message: *const c_char)>;

const PRINTED_ERRORS: usize = 5;

static HANDLER: AtomicPtr<()> = AtomicPtr::new(ptr::null_mut());
static LEFT_TO_PRINT: AtomicUsize = AtomicUsize::new(PRINTED_ERRORS);

/// Sets the handler of every thread, and returns the one before.
/// NULL is the default, which prints the first five errors to stderr.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_set_handler(handler: Handler) -> Handler {
    let address = handler.map_or(ptr::null_mut(), |function| function as *mut ());
    // SAFETY: HANDLER holds only null and the addresses of handlers.
    unsafe { transmute::<*mut (), Handler>(HANDLER.swap(address, Ordering::AcqRel)) }
}

/// Hands this thread's error on. Called outside the guard: a handler runs in its program's state.
#[cold]
pub(super) fn report() {
    // A copy, which stays good if the handler calls the library.
    let (status, message) = THREAD.with(|thread| (thread.status.get(), thread.message.get()));
    // SAFETY: HANDLER holds only null and the addresses of handlers.
    match unsafe { transmute::<*mut (), Handler>(HANDLER.load(Ordering::Acquire)) } {
        // SAFETY: the message ends with a zero and outlives the call.
        Some(handler) => unsafe { handler(status, message.as_ptr().cast()) },
        None => print(text_of(&message)),
    }
}

fn print(message: &[u8]) {
    let take_one = |left: usize| left.checked_sub(1);
    let ending: &[u8] =
        match LEFT_TO_PRINT.fetch_update(Ordering::Relaxed, Ordering::Relaxed, take_one) {
            Err(_) => return,
            Ok(1) => b" (further errors are not printed)\n",
            Ok(_) => b"\n",
        };
    let line = [message, ending].concat();
    // One bare write keeps threads' lines whole, and takes no lock that a fork could catch held.
    // SAFETY: the pointer and the length are those of `line`.
    unsafe { libc::write(2, line.as_ptr().cast(), line.len() as _) };
}
