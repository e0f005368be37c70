//! Each thread's status and message.

use std::cell::Cell;
use std::ffi::{CStr, c_char, c_int};
use std::io::Write;
use std::ptr;

use super::constants::IBETA_OK;

/// A message with its closing zero. Longer ones are cut.
pub(super) type Message = [u8; 512];

/// Plain bytes with no destructor, so that calls work while a thread exits and after a fork.
pub(super) struct ThreadState {
    pub(super) status: Cell<c_int>,
    /// Whether an entry point is running, so that a panic is ours to report.
    pub(super) inside: Cell<bool>,
    /// Stale while the status is 0: a successful call does not stop to clear it.
    pub(super) message: Cell<Message>,
}

thread_local! {
    pub(super) static THREAD: ThreadState = const {
        ThreadState {
            status: Cell::new(IBETA_OK),
            inside: Cell::new(false),
            message: Cell::new([0; _]),
        }
    };
}

/// Joins the parts, as far as they fit.
pub(super) fn compose(parts: &[&[u8]]) -> Message {
    let mut message: Message = [0; _];
    let room = message.len() - 1;
    let mut rest = &mut message[..room];
    for part in parts {
        // A short write is the cut.
        let _ = rest.write(part);
    }
    // R and Julia take the message as UTF-8, so leave no half of a character.
    if let Err(error) = str::from_utf8(&message) {
        message[error.valid_up_to()] = 0;
    }
    message
}

pub(super) fn text_of(message: &Message) -> &[u8] {
    message.split(|&byte| byte == 0).next().unwrap_or_default()
}

/// The status of this thread's last call: 0 when all is well.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_status() -> c_int {
    THREAD.with(|thread| thread.status.get())
}

/// What the status means, with the routine, the argument and its value; "" when it is 0.
/// The text belongs to the library and is good until this thread's next call.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_message() -> *const c_char {
    ibeta_last_message()
}

/// The same, and what this header makes of `ibeta_message`: a program that is compiled with
/// -fno-underscoring needs that name for the Fortran routine.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_last_message() -> *const c_char {
    THREAD.with(|thread| match thread.status.get() {
        IBETA_OK => c"".as_ptr(),
        _ => thread.message.as_ptr().cast_const().cast(),
    })
}

/// The status for Fortran 77: `INTEGER*4 IBETA_STATUS`.
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_status_() -> i32 {
    ibeta_status()
}

/// The message for Fortran 77: `CALL IBETA_MESSAGE(TEXT)` cuts it or pads it with blanks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_message_(text: *mut c_char, length: usize) {
    if text.is_null() {
        return;
    }
    // SAFETY: the message ends with a zero, and `text` has `length` bytes.
    unsafe {
        let message = CStr::from_ptr(ibeta_last_message());
        let shown = message.count_bytes().min(length);
        ptr::copy(message.as_ptr(), text, shown);
        text.add(shown).write_bytes(b' ', length - shown);
    }
}

/// For wrappers with errors of their own: sets this thread's status and message. NULL is "".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibeta_set_status(status: c_int, message: *const c_char) {
    if status == IBETA_OK {
        return THREAD.with(|thread| thread.status.set(status));
    }
    let message = match message.is_null() {
        true => c"",
        // SAFETY: the message ends with a zero. It may be ours, and is copied before that changes.
        false => unsafe { CStr::from_ptr(message) },
    };
    let message = compose(&[message.to_bytes()]);
    THREAD.with(|thread| {
        thread.status.set(status);
        thread.message.set(message);
    });
}

/// The version of the library that is running, as "MAJOR.MINOR.PATCH".
#[unsafe(no_mangle)]
pub extern "C" fn ibeta_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
