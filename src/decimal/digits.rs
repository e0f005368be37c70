//! Exact numbers in base 10000, borrowed or owned.

use std::cmp::Ordering;

pub(super) const RADIX: i32 = 10_000;

/// The number `±0.words * 10000^exponent`. The first word is not 0; zero has no words.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Digits<'a> {
    pub(super) negative: bool,
    pub(super) exponent: i64,
    pub(super) words: &'a [i32],
}

impl<'a> Digits<'a> {
    pub(crate) const ZERO: Self = Self {
        negative: false,
        exponent: 0,
        words: &[],
    };

    pub(super) const ONE: Self = Self {
        negative: false,
        exponent: 1,
        words: &[1],
    };

    /// Drops the leading zero words.
    #[inline(always)]
    pub(super) fn new(negative: bool, exponent: i64, words: &'a [i32]) -> Self {
        let zeros = words.iter().take_while(|&&word| word == 0).count();
        Self {
            negative,
            exponent: exponent - zeros as i64,
            words: &words[zeros..],
        }
    }

    /// The value of an MP array, if it is one.
    #[inline(always)]
    pub(crate) fn read(array: &'a [i32]) -> Option<Self> {
        match *array {
            [0, ..] => Some(Self::ZERO),
            [sign @ (1 | -1), exponent, ref words @ ..] => {
                are_digits(words).then(|| Self::new(sign < 0, exponent.into(), words))
            }
            _ => None,
        }
    }

    pub(crate) fn is_zero(self) -> bool {
        self.words.is_empty()
    }

    pub(crate) fn is_negative(self) -> bool {
        self.negative && !self.is_zero()
    }

    pub(crate) fn negated(self) -> Self {
        Self {
            negative: !self.negative,
            ..self
        }
    }

    /// The power of 10000 that the last word counts.
    pub(super) fn unit(self) -> i64 {
        self.exponent - self.words.len() as i64
    }

    /// The same number without its trailing zero words.
    #[inline(always)]
    pub(super) fn trimmed(self) -> Self {
        let mut words = self.words;
        while let [rest @ .., 0] = words {
            words = match words.split_last_chunk::<16>() {
                Some((shorter, run)) if *run == [0; 16] => shorter,
                _ => rest,
            };
        }
        Self { words, ..self }
    }

    #[inline(always)]
    pub(super) fn cmp_magnitude(self, other: Self) -> Ordering {
        if self.is_zero() || other.is_zero() {
            return other.is_zero().cmp(&self.is_zero());
        }
        (self.exponent.cmp(&other.exponent)).then_with(|| cmp_fractions(self.words, other.words))
    }

    pub(crate) fn compare(self, other: Self) -> Ordering {
        match (self.is_negative(), other.is_negative()) {
            (false, false) => self.cmp_magnitude(other),
            (true, true) => other.cmp_magnitude(self),
            (mine, theirs) => theirs.cmp(&mine),
        }
    }
}

/// An exact result of any length. Its words may begin with zeros.
#[derive(Default)]
pub(crate) struct Long {
    pub(super) negative: bool,
    pub(super) exponent: i64,
    pub(super) words: Vec<i32>,
}

impl Long {
    pub(crate) fn digits(&self) -> Digits<'_> {
        Digits::new(self.negative, self.exponent, &self.words).trimmed()
    }
}

impl From<Digits<'_>> for Long {
    fn from(x: Digits) -> Self {
        Self {
            negative: x.negative,
            exponent: x.exponent,
            words: x.words.to_vec(),
        }
    }
}

/// With no early exit, and a last run that overlaps the one before, this stays in vector registers.
#[inline(always)]
fn are_digits(words: &[i32]) -> bool {
    let fault = |word: i32| word | (RADIX - 1).wrapping_sub(word);
    let Some(last) = words.last_chunk::<8>() else {
        return words.iter().all(|&word| fault(word) >= 0);
    };
    let mut faults = last.map(fault);
    for run in words.as_chunks::<8>().0 {
        for i in 0..8 {
            faults[i] |= fault(run[i]);
        }
    }
    faults.iter().fold(0, |all, fault| all | fault) >= 0
}

/// Orders two fractions, the shorter of which goes on with zeros.
#[inline(always)]
pub(super) fn cmp_fractions<T: Ord + Default>(a: &[T], b: &[T]) -> Ordering {
    let common = a.len().min(b.len());
    let goes_on = |places: &[T]| places[common..].iter().any(|place| *place != T::default());
    (a[..common].cmp(&b[..common])).then_with(|| goes_on(a).cmp(&goes_on(b)))
}

/// Runs `work` on `len` zeros, which are on the stack up to about 1,000 digits.
#[inline(always)]
pub(crate) fn with_zeros<T: Copy + Default, R>(len: usize, work: impl FnOnce(&mut [T]) -> R) -> R {
    let (mut few, mut some, mut many);
    work(if len <= 32 {
        few = [T::default(); 32];
        &mut few[..len]
    } else if len <= 288 {
        some = [T::default(); 288];
        &mut some[..len]
    } else {
        many = vec![T::default(); len];
        &mut many
    })
}
