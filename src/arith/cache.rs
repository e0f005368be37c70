//! Values kept for each class of precision.

use once_cell::race::OnceBox;

use super::bound::in_full;

/// Classes grow by halves and thirds in turn, from 512 bits to 2^21.
const CLASSES: usize = 25;

/// Each value is published by one atomic exchange and never changes, so no thread waits for
/// another, and a fork cannot catch a lock held. The sizes are geometric, so the total is bounded.
pub(crate) struct Cache<T>([OnceBox<T>; CLASSES]);

const fn class_bits(class: usize) -> u32 {
    (512 + 256 * (class as u32 % 2)) << (class / 2)
}

/// The precision of the class that serves `prec`.
pub(crate) fn class_precision(prec: u32) -> u32 {
    (0..CLASSES)
        .map(class_bits)
        .find(|&bits| bits >= prec)
        .unwrap_or(prec)
}

impl<T> Cache<T> {
    pub(crate) const fn new() -> Self {
        Self([const { OnceBox::new() }; CLASSES])
    }

    /// Hands `read` what `make` gives for the class of `prec`, whose precision is no lower.
    pub(crate) fn with<R>(
        &self,
        prec: u32,
        make: impl FnOnce(u32) -> T,
        read: impl FnOnce(&T) -> R,
    ) -> R {
        match (0..CLASSES).find(|&class| class_bits(class) >= prec) {
            Some(class) => {
                read(self.0[class].get_or_init(|| Box::new(in_full(|| make(class_bits(class))))))
            }
            None => read(&make(prec)),
        }
    }
}
