//! The limbs of a midpoint.

use std::ops::Deref;

use crate::arith::limbs::funnel;

/// Up to this many limbs need no heap.
pub(super) const INLINE: usize = 8;

/// Limbs, least significant first: none for zero, else the last with its high bit set and the
/// first not zero.
#[derive(Debug, Default)]
pub(super) struct Mantissa {
    /// The leading limbs, with zeros below them, so that a kernel of fixed size can ignore `len`.
    leading: [u64; INLINE],
    len: usize,
    /// All the limbs if there are more, and else none. An `Option` would leave a word unset, which
    /// optimized code branches on, to no effect but valgrind's complaint.
    long: Box<[u64]>,
}

impl Mantissa {
    /// From limbs of which the last has its high bit set.
    #[inline(always)]
    pub(super) fn from_array<const N: usize>(words: [u64; N]) -> Self {
        let leading = std::array::from_fn(|i| {
            if i + N >= INLINE {
                words[i + N - INLINE]
            } else {
                0
            }
        });
        let len = (0..N).fold(0, |len, i| if words[N - 1 - i] != 0 { i + 1 } else { len });
        Self {
            leading,
            len,
            long: Box::default(),
        }
    }

    /// From `words`, with `below` under them, shifted left by the `zeros` that lead the last.
    /// The first limb of the result is not zero.
    #[inline]
    pub(super) fn shifted(words: &[u64], below: u64, zeros: u32) -> Self {
        let len = words.len();
        let mut leading = [0; INLINE];
        if len <= INLINE {
            let mut low = below;
            for (limb, &high) in leading[INLINE - len..].iter_mut().zip(words) {
                (*limb, low) = (funnel(high, low, zeros), high);
            }
            return Self {
                leading,
                len,
                long: Box::default(),
            };
        }
        let mut long = Vec::with_capacity(len);
        long.push(funnel(words[0], below, zeros));
        // Written with plain shifts, this loop is vectorized.
        long.extend(
            words[1..]
                .iter()
                .zip(words)
                .map(|(high, low)| high << zeros | low >> 1 >> (63 - zeros)),
        );
        leading.copy_from_slice(&long[len - INLINE..]);
        Self {
            leading,
            len,
            long: long.into(),
        }
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub(super) fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The last limb, or zero.
    #[inline(always)]
    pub(super) fn top(&self) -> u64 {
        self.leading[INLINE - 1]
    }

    /// The last `N` limbs, with zeros for those that are missing.
    #[inline(always)]
    pub(super) fn leading<const N: usize>(&self) -> [u64; N] {
        std::array::from_fn(|i| self.leading[INLINE - N + i])
    }
}

impl Clone for Mantissa {
    /// A short one is copied with no call.
    #[inline]
    fn clone(&self) -> Self {
        let long = if self.len > INLINE {
            self.long.clone()
        } else {
            Box::default()
        };
        Self { long, ..*self }
    }
}

impl Deref for Mantissa {
    type Target = [u64];

    #[inline]
    fn deref(&self) -> &[u64] {
        if self.len > INLINE {
            &self.long
        } else {
            &self.leading[INLINE - self.len..]
        }
    }
}
