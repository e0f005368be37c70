//! Lets the audit see each interval that the first rung claims, just before it is rounded.

use std::cell::RefCell;

use super::lanes::{MAX_LANES, Machine};
use super::scaled::{MARGIN, Scaled};

/// The result's magnitude is within `error` of `hi + lo`, all times 2^`exponent`.
#[derive(Clone, Copy)]
pub(crate) struct Interval {
    pub lane: usize,
    pub hi: f64,
    pub lo: f64,
    pub error: f64,
    pub exponent: f64,
}

thread_local! {
    static RECORDED: RefCell<Option<Vec<Interval>>> = const { RefCell::new(None) };
}

/// The intervals that are rounded during the work.
pub(crate) fn rounded_by(work: impl FnOnce()) -> Vec<Interval> {
    RECORDED.set(Some(Vec::new()));
    work();
    RECORDED.take().unwrap_or_default()
}

#[inline(always)]
pub(crate) fn record<V: Machine>(scaled: &Scaled<V>) {
    let mut parts = [[0.0; MAX_LANES]; 4];
    scaled.value.hi.store(&mut parts[0]);
    scaled.value.lo.store(&mut parts[1]);
    (scaled.error * MARGIN).store(&mut parts[2]);
    scaled.exponent.store(&mut parts[3]);
    record_lanes(&parts, V::LANES);
}

#[inline(never)]
fn record_lanes([hi, lo, error, exponent]: &[[f64; MAX_LANES]; 4], lanes: usize) {
    RECORDED.with_borrow_mut(|recorded| {
        if let Some(intervals) = recorded {
            intervals.extend((0..lanes).map(|lane| Interval {
                lane,
                hi: hi[lane],
                lo: lo[lane],
                error: error[lane],
                exponent: exponent[lane],
            }));
        }
    });
}
