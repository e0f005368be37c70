//! The tables that are kept between calls, and which of them a thread uses.
//!
//! They lie in static memory, so no call allocates and no thread has anything to free. A table is
//! locked during a call, but nobody waits: a thread that finds it locked, as in a child of `fork`,
//! does without and tries another one later.

use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard};

use super::table::{Key, Spacing, Table};

const TABLES: usize = 64;

/// How many x in a row must have the same shapes before a table is taken, and how many more after
/// one was lost to another thread.
const PATIENCE: usize = 8;
const RETREAT: usize = 1024;

static POOL: [Mutex<Table>; TABLES] = [const { Mutex::new(Table::UNUSED) }; TABLES];
static TICKETS: AtomicUsize = AtomicUsize::new(0);

/// A thread's latest run of calls with the same shapes.
struct Run {
    key: Cell<Key>,
    /// How many more x must come before a table is used.
    wait: Cell<usize>,
    /// The thread's place in the pool, once it has one.
    place: Cell<Option<usize>>,
    /// Whether that table has served this run.
    served: Cell<bool>,
}

thread_local! {
    static RUN: Run = const {
        Run {
            key: Cell::new((0, 0, false)),
            wait: Cell::new(0),
            place: Cell::new(None),
            served: Cell::new(false),
        }
    };
}

/// Notes `count` more x with these shapes. Returns whether they have come often enough for a table.
#[inline(always)]
pub(super) fn is_repeated(key: Key, count: usize) -> bool {
    RUN.with(|run| {
        let mut wait = run.wait.get();
        if run.key.replace(key) != key {
            run.served.set(false);
            wait = PATIENCE;
        }
        run.wait.set(wait.saturating_sub(count));
        wait < count
    })
}

/// This thread's table, set to this key.
#[inline(always)]
pub(super) fn lend(key: Key) -> Option<MutexGuard<'static, Table>> {
    RUN.with(|run| {
        if run.served.get() {
            let table = POOL[run.place.get()?].try_lock().ok();
            return table
                .filter(|table| table.key == key)
                .or_else(|| run.retreat());
        }
        run.take_table(key)
    })
}

impl Run {
    #[cold]
    fn take_table(&self, key: Key) -> Option<MutexGuard<'static, Table>> {
        let Some(spacing) = Spacing::new(f64::from_bits(key.0), f64::from_bits(key.1)) else {
            self.wait.set(usize::MAX);
            return None;
        };
        let place = self.place.get();
        let place = place.unwrap_or_else(|| TICKETS.fetch_add(1, Relaxed) % TABLES);
        let Ok(mut table) = POOL[place].try_lock() else {
            return self.retreat();
        };
        if table.key != key {
            table.reset(key, spacing);
        }
        self.place.set(Some(place));
        self.served.set(true);
        Some(table)
    }

    #[cold]
    fn retreat(&self) -> Option<MutexGuard<'static, Table>> {
        self.place.set(None);
        self.served.set(false);
        self.wait.set(RETREAT);
        None
    }
}
