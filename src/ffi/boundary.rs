//! The one way in: the floating-point guard, the panic boundary and the setting of the status.

use std::any::Any;
use std::ffi::{c_int, c_void};
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use super::constants::{IBETA_ERROR_INTERNAL, IBETA_OK};
use super::fault::{Fault, Outcome};
use super::status::{THREAD, ThreadState, compose};

unsafe extern "C" {
    /// Defined in `src/ffi/guard.c`.
    fn ibeta_guarded_call(body: unsafe extern "C" fn(*mut c_void), context: *mut c_void);
}

/// Runs the body of the entry point `routine`, then sets and returns the status.
///
/// Outside `body` an entry point may move doubles, but not so much as compare them.
#[inline(always)]
pub(super) fn call(routine: &'static str, mut body: impl FnMut() -> Outcome) -> c_int {
    let mut status = IBETA_OK;
    in_default_state(|| {
        // Running the body inside `with` would copy its closure once more, at a cost that shows.
        // SAFETY: the state has no destructor, so it lasts as long as this thread.
        let thread = unsafe { &*THREAD.with(std::ptr::from_ref) };
        thread.inside.set(true);
        // A panic leaves nothing half done: the only shared state is published by atomics.
        let ending = panic::catch_unwind(AssertUnwindSafe(|| {
            prepare_for_panics();
            body()
        }));
        thread.inside.set(false);
        if !matches!(ending, Ok(Ok(()))) {
            status = record(thread, routine, ending);
        }
        thread.status.set(status);
    });
    status
}

/// Runs a first try that uses no floating point, and so needs no guard. If it succeeds the status
/// is set. If it gives up or panics, this returns false and the entry point goes on to `call`.
#[inline(always)]
pub(super) fn call_directly(body: impl FnOnce() -> Option<()>) -> bool {
    // SAFETY: the state has no destructor, so it lasts as long as this thread.
    let thread = unsafe { &*THREAD.with(std::ptr::from_ref) };
    thread.inside.set(true);
    let ending = panic::catch_unwind(AssertUnwindSafe(|| {
        prepare_for_panics();
        body()
    }));
    thread.inside.set(false);
    thread.status.set(IBETA_OK);
    matches!(ending, Ok(Some(())))
}

#[inline(always)]
fn prepare_for_panics() {
    if !HOOK_CLAIMED.load(Ordering::Relaxed) {
        install_hook();
    }
    #[cfg(test)]
    super::panic_tests::panic_if_asked();
}

#[inline(always)]
fn in_default_state<F: FnMut()>(mut body: F) {
    unsafe extern "C" fn run<F: FnMut()>(body: *mut c_void) {
        // SAFETY: this is the pointer to `body` made below, which outlives the call.
        unsafe { (*body.cast::<F>())() }
    }
    // SAFETY: the guard only calls `run` with that pointer.
    unsafe { ibeta_guarded_call(run::<F>, (&raw mut body).cast()) }
}

#[cold]
fn record(thread: &ThreadState, routine: &str, ending: std::thread::Result<Outcome>) -> c_int {
    let fault = match ending {
        Ok(Ok(())) => return IBETA_OK,
        Ok(Err(fault)) => fault,
        Err(payload) => internal_error(payload.as_ref()),
    };
    let parts = [routine, ": ", fault.cause()].map(str::as_bytes);
    thread.message.set(compose(&parts));
    fault.status()
}

fn internal_error(payload: &(dyn Any + Send)) -> Fault {
    let literal = payload.downcast_ref::<&str>().copied();
    let formatted = payload.downcast_ref::<String>().map(String::as_str);
    let cause = literal.or(formatted).unwrap_or("a panic");
    Fault::new(IBETA_ERROR_INTERNAL, format!("internal error: {cause}"))
}

type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Send + Sync>;

static HOOK_CLAIMED: AtomicBool = AtomicBool::new(false);
/// Set only by the thread that claims the hook, so nobody ever waits on it, not after a fork either.
static HOST_HOOK: OnceLock<Hook> = OnceLock::new();

/// Keeps panics inside an entry point from printing. Those of a Rust host still reach its hook.
#[cold]
fn install_hook() {
    // A hook cannot be changed during a panic; a later call will do it.
    if std::thread::panicking() || HOOK_CLAIMED.swap(true, Ordering::Relaxed) {
        return;
    }
    HOST_HOOK.get_or_init(panic::take_hook);
    // The closure captures nothing, so even the first call allocates nothing.
    panic::set_hook(Box::new(|info| {
        if !THREAD.with(|thread| thread.inside.get())
            && let Some(host_hook) = HOST_HOOK.get()
        {
            host_hook(info);
        }
    }));
}
