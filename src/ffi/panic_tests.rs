//! Proves that a panic becomes a status. The trigger exists only in the unit tests' build.

use std::cell::Cell;
use std::ffi::{CStr, c_char, c_int};
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::catalogue::{ibeta_cdf, ibeta_cdf_array, ibeta_euler_str};
use super::constants::{IBETA_ERROR_INTERNAL, IBETA_MP_INVALID, IBETA_OK};
use super::handler::ibeta_set_handler;
use super::legacy::{ibeta1_, ibeta2_, pbeta_};
use super::mp_conversions::ibeta_mp_from_int;
use super::status::{ibeta_message, ibeta_status};

/// Set in the child process, whose output the parent reads.
const CHILD: &str = "IBETA_PANIC_TEST_CHILD";

thread_local!(static PANIC_ASKED: Cell<bool> = const { Cell::new(false) });

pub(super) fn panic_if_asked() {
    assert!(!PANIC_ASKED.get(), "planted in the library");
}

fn assert_caught(routine: &str) {
    assert_eq!(ibeta_status(), IBETA_ERROR_INTERNAL);
    // SAFETY: the message ends with a zero.
    let message = unsafe { CStr::from_ptr(ibeta_message()) };
    let expected = format!("{routine}: internal error: planted in the library");
    assert_eq!(message.to_str(), Ok(expected.as_str()));
}

fn panic_in_each_kind_of_entry_point() {
    static HANDLED: AtomicUsize = AtomicUsize::new(0);
    extern "C" fn count(_: c_int, _: *const c_char) {
        HANDLED.fetch_add(1, Ordering::Relaxed);
    }

    PANIC_ASKED.set(true);
    assert!(ibeta_cdf(2.0, 3.0, 0.5, 0).is_nan());
    assert_caught("ibeta_cdf");

    let (mut double, mut ier, mut words, mut text) = (7.0, 0, [7; 4], [7; 40]);
    // SAFETY: every pointer is good for the size given with it.
    unsafe {
        ibeta_set_handler(Some(count));
        pbeta_(&2.0, &3.0, &0.5, &mut double, &mut ier);
        assert_caught("PBETA");
        assert_eq!((double, ier), (7.0, 3));
        ibeta_cdf_array(1, &2.0, 0, &3.0, 0, &0.5, 0, 0, &mut double);
        assert_caught("ibeta_cdf_array");
        ibeta1_(&2.0, &3.0, &0.5, &16, &mut double);
        assert_caught("IBETA1");
        assert!(double.is_nan());
        ibeta2_(&2.0, &3.0, &0.5, &4, &4, words.as_mut_ptr());
        assert_caught("IBETA2");
        assert_eq!(words, [-1, 1, 1, 0]);
        ibeta_mp_from_int(1, 0, words.as_mut_ptr(), 4);
        assert_caught("ibeta_mp_from_int");
        assert_eq!(words, [IBETA_MP_INVALID, 0, 0, 0]);
        ibeta_euler_str(0, 8, text.as_mut_ptr(), text.len());
        assert_caught("ibeta_euler_str");
        assert_eq!(text[0], 0);
    }
    assert_eq!(HANDLED.load(Ordering::Relaxed), 2);

    PANIC_ASKED.set(false);
    assert_eq!(ibeta_cdf(2.0, 3.0, 0.5, 0), 11.0 / 16.0);
    assert_eq!(ibeta_status(), IBETA_OK);
}

#[test]
fn a_panic_is_a_silent_status_and_the_host_keeps_its_own() {
    if std::env::var_os(CHILD).is_some() {
        panic_in_each_kind_of_entry_point();
        std::panic::catch_unwind(|| panic!("planted in the host")).unwrap_err();
        return;
    }
    let child = Command::new(std::env::current_exe().unwrap())
        .args(["--nocapture", "a_panic_is_a_silent_status"])
        .env(CHILD, "1")
        .output()
        .unwrap();
    let printed = String::from_utf8([child.stdout, child.stderr].concat()).unwrap();
    assert!(child.status.success(), "{printed}");
    assert!(printed.contains("planted in the host"), "{printed}");
    assert_eq!(printed.matches("panicked").count(), 1, "{printed}");
}
