//! The functions of doubles, element by element.

use crate::function::Function;
use crate::pairs::block::BLOCK;
use crate::pairs::lanes::Path;
use crate::{Error, Options};

/// Fewer elements than this are quicker one by one.
const MIN_BLOCK: usize = 4;

/// One argument of an array call.
///
/// ```
/// use ibeta::{Input, Options};
///
/// let mut values = [0.25, 0.5, 0.75];
/// ibeta::cdf_array(2.0.into(), 1.0.into(), Input::InPlace, Options::new(), &mut values)?;
/// assert_eq!(values, [0.0625, 0.25, 0.5625]);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// If a slice is not as long as the output, the call fails with [`Error::Length`] and writes
/// nothing. A bad element gets NaN and the rest are computed; [`Error::Element`] then tells of the
/// first.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Input<'a> {
    /// A value for each element of the output.
    Each(&'a [f64]),
    /// One value for all elements.
    Repeated(f64),
    /// The values that the output holds when the call begins.
    InPlace,
}

impl From<f64> for Input<'_> {
    fn from(value: f64) -> Self {
        Self::Repeated(value)
    }
}

impl<'a> From<&'a [f64]> for Input<'a> {
    fn from(values: &'a [f64]) -> Self {
        Self::Each(values)
    }
}

impl<'a> Input<'a> {
    fn check_length(self, argument: &'static str, expected: usize) -> Result<(), Error> {
        match self {
            Self::Each(values) if values.len() != expected => Err(Error::Length {
                argument,
                length: values.len(),
                expected,
            }),
            _ => Ok(()),
        }
    }

    /// The values for a block that starts at `start`, and whose output held `before`.
    /// If they are all the same, one stands for them, so that work on it is shared.
    fn block(&'a self, start: usize, before: &'a [f64]) -> &'a [f64] {
        let values = match self {
            Self::Each(values) => &values[start..start + before.len()],
            Self::Repeated(value) => std::slice::from_ref(value),
            Self::InPlace => before,
        };
        let constant = values
            .iter()
            .all(|value| value.to_bits() == values[0].to_bits());
        if constant { &values[..1] } else { values }
    }
}

/// What an array call reports: its first bad element, or else its first undecided one.
#[derive(Default)]
struct FirstFailure(Option<(usize, Error)>);

impl FirstFailure {
    /// Notes an element's result, in any order of elements, and gives the value to store.
    fn note(&mut self, index: usize, result: Result<f64, Error>) -> f64 {
        result.unwrap_or_else(|error| {
            let rank = |index, error: &Error| (matches!(error, Error::Undecided { .. }), index);
            let value = if let Error::Undecided { value } = error {
                value
            } else {
                f64::NAN
            };
            if self
                .0
                .as_ref()
                .is_none_or(|(first, kept)| rank(index, &error) < rank(*first, kept))
            {
                self.0 = Some((index, error));
            }
            value
        })
    }

    fn into_result(self) -> Result<(), Error> {
        self.0.map_or(Ok(()), |(index, error)| {
            Err(Error::Element {
                index,
                source: Box::new(error),
            })
        })
    }
}

/// Makes a first try block by block, and gives what that leaves to the function of one element.
pub(super) fn fill<F: Function<N>, const N: usize>(
    inputs: [Input; N],
    names: [&'static str; N],
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    for (input, name) in inputs.into_iter().zip(names) {
        input.check_length(name, out.len())?;
    }
    let mut failure = FirstFailure::default();
    let in_place = inputs.iter().any(|input| matches!(input, Input::InPlace));
    let mut before = [0.0; BLOCK];
    for (start, out) in (0..).step_by(BLOCK).zip(out.chunks_mut(BLOCK)) {
        let before = &mut before[..out.len()];
        if in_place {
            before.copy_from_slice(out);
        }
        let columns = inputs.each_ref().map(|input| input.block(start, before));
        let alone = if out.len() < MIN_BLOCK {
            out.fill(f64::NAN);
            F::double
        } else {
            F::block(Path::chosen(), columns, options, out);
            F::double_with_care
        };
        for (index, slot) in out.iter_mut().enumerate().filter(|(_, slot)| slot.is_nan()) {
            let arguments = columns.map(|values| values[index % values.len()]);
            *slot = failure.note(start + index, alone(arguments, options));
        }
    }
    failure.into_result()
}
