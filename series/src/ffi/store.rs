//! The numbered series and the truncation. All threads share them, as they would COMMON blocks.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};

use super::status::{ERROR_DOMAIN, Outcome, fault};
use crate::series::Series;
use crate::truncation::Truncation;

pub(super) struct Store {
    /// A number that is absent has the series 0.
    series: BTreeMap<i32, Arc<Series>>,
    pub(super) truncation: Truncation,
}

static STORE: Mutex<Store> = Mutex::new(Store::EMPTY);
static ZERO: LazyLock<Arc<Series>> = LazyLock::new(Arc::default);

pub(super) fn lock() -> MutexGuard<'static, Store> {
    STORE.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(super) fn check(number: i32) -> Outcome {
    match number {
        1.. => Ok(()),
        _ => fault(
            ERROR_DOMAIN,
            format!("there is no series {number}: they are numbered from 1"),
        ),
    }
}

impl Store {
    pub(super) const EMPTY: Self = Self {
        series: BTreeMap::new(),
        truncation: Truncation::NONE,
    };

    pub(super) fn get(&self, number: i32) -> Outcome<Arc<Series>> {
        check(number)?;
        Ok(Arc::clone(self.series.get(&number).unwrap_or(&ZERO)))
    }

    pub(super) fn set(&mut self, number: i32, series: Arc<Series>) -> Outcome {
        check(number)?;
        match series.is_empty() {
            true => self.series.remove(&number),
            false => self.series.insert(number, series),
        };
        Ok(())
    }

    /// The series for changing in place. It is copied first if another number or a running call shares it.
    pub(super) fn get_mut(&mut self, number: i32) -> Outcome<&mut Series> {
        check(number)?;
        let series = self.series.entry(number).or_default();
        if Arc::strong_count(series) > 1 {
            *series = Arc::new(series.try_clone()?);
        }
        Ok(Arc::make_mut(series))
    }

    fn operands(&self, numbers: [i32; 2]) -> Outcome<[Arc<Series>; 2]> {
        Ok([self.get(numbers[0])?, self.get(numbers[1])?])
    }
}

type Operation<'a> = &'a dyn Fn(&Series, &Series, &Truncation) -> Outcome<Series>;

/// Sets a series to a function of two others, as if no other thread ran meanwhile.
///
/// The work is done outside the lock. If an operand has changed by the end, it is done again inside.
pub(super) fn combine(numbers: [i32; 2], result: i32, operation: Operation<'_>) -> Outcome {
    let store = lock();
    let ([a, b], truncation) = (store.operands(numbers)?, store.truncation);
    drop(store);
    check(result)?;
    let mut value = operation(&a, &b, &truncation)?;

    let mut store = lock();
    let [a_now, b_now] = store.operands(numbers)?;
    if !(Arc::ptr_eq(&a, &a_now) && Arc::ptr_eq(&b, &b_now) && truncation == store.truncation) {
        value = operation(&a_now, &b_now, &store.truncation)?;
    }
    store.set(result, Arc::new(value))
}

/// The same with one operand.
pub(super) fn transform(
    number: i32,
    result: i32,
    operation: &dyn Fn(&Series, &Truncation) -> Outcome<Series>,
) -> Outcome {
    combine([number; 2], result, &|series, _, truncation| {
        operation(series, truncation)
    })
}
