//! Prints to standard output, in its place among what the program prints itself.

use std::io;
use std::sync::{Mutex, PoisonError};

use libc::FILE;

use super::status::{ERROR_BUFFER, Outcome, fault};

#[cfg(unix)]
fn c_stdout() -> *mut FILE {
    unsafe extern "C" {
        #[cfg_attr(
            any(target_vendor = "apple", target_os = "freebsd"),
            link_name = "__stdoutp"
        )]
        static mut stdout: *mut FILE;
    }
    // SAFETY: the C library sets it before the program starts.
    unsafe { stdout }
}

#[cfg(windows)]
fn c_stdout() -> *mut FILE {
    unsafe extern "C" {
        safe fn __acrt_iob_func(index: u32) -> *mut FILE;
    }
    __acrt_iob_func(1)
}

/// gfortran holds back what goes to a file. Its library is looked up, so that C programs need not link it.
#[cfg(unix)]
fn flush_fortran() {
    type Flush = Option<unsafe extern "C" fn(unit: *const i32)>;
    // SAFETY: this is the routine behind CALL FLUSH(UNIT), or null.
    unsafe {
        let address = libc::dlsym(libc::RTLD_DEFAULT, c"_gfortran_flush_i4".as_ptr());
        if let Some(flush) = std::mem::transmute::<*mut libc::c_void, Flush>(address) {
            flush(&6);
        }
    }
}

pub(super) fn print(lines: &mut dyn Iterator<Item = String>) -> Outcome {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    #[cfg(unix)]
    flush_fortran();
    let stream = c_stdout();
    // SAFETY: the stream is C's own, and each line has the length given.
    let written = unsafe {
        let mut lines = lines.map(|line| line + "\n");
        lines.all(|line| libc::fwrite(line.as_ptr().cast(), line.len(), 1, stream) == 1)
            && libc::fflush(stream) == 0
    };
    match written {
        true => Ok(()),
        false => fault(
            ERROR_BUFFER,
            format!("cannot write: {}", io::Error::last_os_error()),
        ),
    }
}
