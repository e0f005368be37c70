//! Another Rust static library, whose one function can panic behind a copy of our boundary.

#[path = "../../../src/ffi/boundary.rs"]
mod boundary;

/// What the boundary needs of the rest of the crate.
mod constants {
    pub const IBETA_OK: i32 = 0;
    pub const IBETA_ERROR_INTERNAL: i32 = 19;
}

mod fault {
    pub type Outcome = Result<(), Fault>;
    pub struct Fault(i32, String);

    impl Fault {
        pub fn new(status: i32, cause: String) -> Self {
            Self(status, cause)
        }

        pub fn status(&self) -> i32 {
            self.0
        }

        pub fn cause(&self) -> &str {
            &self.1
        }
    }
}

mod status {
    use std::cell::Cell;

    #[derive(Default)]
    pub struct ThreadState {
        pub status: Cell<i32>,
        pub inside: Cell<bool>,
        pub message: Cell<Vec<u8>>,
    }

    thread_local!(pub static THREAD: ThreadState = ThreadState::default());

    pub fn compose(parts: &[&[u8]]) -> Vec<u8> {
        parts.concat()
    }
}

/// Divides in place, and returns the status.
#[unsafe(no_mangle)]
pub extern "C" fn neighbour_divide(number: &mut i32, divisor: i32) -> i32 {
    boundary::call("neighbour_divide", || {
        *number /= divisor;
        Ok(())
    })
}
