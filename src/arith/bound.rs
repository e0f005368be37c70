//! The hook by which the audits withhold one method's error bound, to show that they would notice.

use super::Mag;

#[cfg(test)]
thread_local!(static WITHHELD: std::cell::Cell<Option<&'static str>> = const { std::cell::Cell::new(None) });

/// The error that the named method claims: `bound`, except under [`withholding`] in a test.
#[inline(always)]
pub(crate) fn claim(method: &'static str, bound: Mag) -> Mag {
    #[cfg(test)]
    if WITHHELD.get() == Some(method) {
        return Mag::ZERO;
    }
    let _ = method;
    bound
}

/// Runs `work` with the bound of `method` taken as zero on this thread.
#[cfg(test)]
pub(crate) fn withholding<T>(method: Option<&'static str>, work: impl FnOnce() -> T) -> T {
    let before = WITHHELD.replace(method);
    let result = work();
    WITHHELD.set(before);
    result
}

/// Runs `work` with every bound in force, as whatever outlives a test must be.
pub(crate) fn in_full<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(test)]
    let work = || withholding(None, work);
    work()
}
