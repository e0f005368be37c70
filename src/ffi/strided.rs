//! Feeds arrays with any steps and overlaps to the slice API, a block at a time.

use std::ffi::{c_int, c_uint};
use std::mem::MaybeUninit;

use super::arguments::{self, require};
use super::boundary::call;
use super::constants::*;
use super::fault::{Fault, Outcome, status_of};
use crate::{Error, Input, Options};

/// Long enough to repay the work hoisted out of a block; four of them take 16 KB of stack.
const BLOCK: usize = 512;

type Block = [MaybeUninit<f64>; BLOCK];

pub(super) type SliceFunction<const N: usize> =
    fn([Input; N], Options, &mut [f64]) -> Result<(), Error>;

/// An input of an array call: element i is at `start + i * step`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Strided {
    start: *const f64,
    step: isize,
}

impl Strided {
    pub(super) fn new(start: *const f64, step: isize) -> Self {
        Self { start, step }
    }

    /// Where element `index` lies, in elements after the start of `out`.
    fn place(self, index: usize, out: *const f64) -> i128 {
        let bytes = self.start.addr() as i128 - out.addr() as i128;
        bytes / size_of::<f64>() as i128 + index as i128 * self.step as i128
    }

    /// Whether the first `n` elements stay to one side of `out`. A repeated one is read beforehand.
    fn is_clear_of(self, out: *const f64, n: usize) -> bool {
        let (first, last) = (self.place(0, out), self.place(n - 1, out));
        self.step == 0 || first.max(last) < 0 || first.min(last) >= n as i128
    }

    /// Whether writing `out` in order overwrites an element before its turn: 0 <= place(i) < i.
    fn is_overtaken(self, out: *const f64, n: usize) -> bool {
        if self.is_clear_of(out, n) {
            return false;
        }
        // place(i) - i is monotone, so only the element nearest the start of `out` can be first.
        let (first, stride) = (self.place(0, out), self.step.unsigned_abs());
        let distance = first.unsigned_abs() as usize;
        let nearest = match self.step > 0 {
            true if first >= 0 => 0,
            true => distance.div_ceil(stride),
            false => (distance / stride).min(n - 1),
        };
        self.place(nearest, out) < nearest as i128
    }

    /// # Safety
    /// The `length` elements from `from` on are readable.
    unsafe fn gather(self, from: usize, length: usize, block: &mut Block) -> &[f64] {
        let block = &mut block[..length];
        // SAFETY: the caller's promise; and every element of `block` is then set.
        unsafe {
            let start = self.start.offset(from as isize * self.step);
            if self.step == 1 {
                copy_doubles(start, block.as_mut_ptr().cast(), length);
            } else {
                for (index, slot) in block.iter_mut().enumerate() {
                    slot.write(start.offset(index as isize * self.step).read_unaligned());
                }
            }
            std::slice::from_raw_parts(block.as_ptr().cast(), length)
        }
    }
}

/// Copies by bytes, which allows overlap and needs no alignment.
unsafe fn copy_doubles(from: *const f64, to: *mut f64, count: usize) {
    // SAFETY: both hold `count` doubles.
    unsafe { std::ptr::copy(from.cast::<u8>(), to.cast(), count * size_of::<f64>()) }
}

/// Whether `n` elements, `step` apart, could exist in memory.
fn fits_in_memory(n: usize, step: isize) -> bool {
    let span = n.saturating_sub(1).checked_mul(step.unsigned_abs());
    span.is_some_and(|span| span < isize::MAX as usize / size_of::<f64>())
}

/// Runs a whole entry point that sets `out[i]` to `function` of the inputs' elements i, for every i below `n`.
///
/// # Safety
/// Each pointer is null or good for `n` elements at its step.
pub(super) unsafe fn map<const N: usize>(
    routine: &'static str,
    function: SliceFunction<N>,
    n: usize,
    named_inputs: [(&str, Strided); N],
    flags: c_uint,
    taken: c_uint,
    out: *mut f64,
) -> c_int {
    call(routine, || {
        let options = arguments::options(flags, taken)?;
        // SAFETY: passed on.
        unsafe { check_and_map(function, n, named_inputs, options, out) }
    })
}

unsafe fn check_and_map<const N: usize>(
    function: SliceFunction<N>,
    n: usize,
    named_inputs: [(&str, Strided); N],
    options: Options,
    out: *mut f64,
) -> Outcome {
    if n == 0 {
        return Ok(());
    }
    require("out", out)?;
    for (name, Strided { start, step }) in named_inputs {
        require(name, start)?;
        if !fits_in_memory(n, 1) || !fits_in_memory(n, step) {
            let cause =
                format!("n = {n} with {name}_step = {step} is past a limit: no array is so long");
            return Err(Fault::new(IBETA_ERROR_LIMIT, cause));
        }
    }
    // SAFETY: the pointers are not null, so good for `n` elements, and `n` is at least 1.
    unsafe {
        // Read now, since a repeated value may lie in `out`.
        let repeated =
            named_inputs.map(|(_, input)| (input.step == 0).then(|| input.start.read_unaligned()));
        let inputs = untangle(named_inputs, out, n)?;
        map_blocks(function, n, inputs, repeated, options, out)
    }
}

/// Returns inputs that writing `out` in order does not harm. One that lies shifted or reversed
/// in `out` is first moved into place there; anything more tangled would take memory, and is refused.
unsafe fn untangle<const N: usize>(
    named: [(&str, Strided); N],
    out: *mut f64,
    n: usize,
) -> Outcome<[Strided; N]> {
    let inputs = named.map(|(_, input)| input);
    let Some(&(name, tangled)) = named.iter().find(|(_, input)| input.is_overtaken(out, n)) else {
        return Ok(inputs);
    };
    let others_are_safe = inputs
        .iter()
        .all(|&input| input == tangled || input.is_clear_of(out, n));
    if tangled.step.unsigned_abs() != 1 || !others_are_safe {
        let step = tangled.step;
        let cause =
            format!("out would overwrite {name}, with {name}_step = {step}, before it is read");
        return Err(Fault::new(IBETA_ERROR_BUFFER, cause));
    }
    // SAFETY: with a step of 1 or -1 the input is `n` adjacent elements, as `out` is.
    unsafe {
        if tangled.step == 1 {
            copy_doubles(tangled.start, out, n);
        } else {
            copy_doubles(tangled.start.sub(n - 1), out, n);
            std::slice::from_raw_parts_mut(out.cast::<[u8; size_of::<f64>()]>(), n).reverse();
        }
    }
    let in_place = Strided {
        start: out,
        step: 1,
    };
    Ok(inputs.map(|input| if input == tangled { in_place } else { input }))
}

unsafe fn map_blocks<const N: usize>(
    function: SliceFunction<N>,
    n: usize,
    inputs: [Strided; N],
    repeated: [Option<f64>; N],
    options: Options,
    out: *mut f64,
) -> Outcome {
    let mut blocks: [Block; N] = [[MaybeUninit::uninit(); BLOCK]; N];
    let mut results: Block = [MaybeUninit::uninit(); BLOCK];
    // Clearing only what is needed keeps short calls cheap.
    let results = &mut results[..n.min(BLOCK)];
    results.fill(MaybeUninit::new(0.0));
    // SAFETY: every element has just been set.
    let results = unsafe { &mut *(std::ptr::from_mut(results) as *mut [f64]) };
    let mut first_failure: Option<Error> = None;
    for from in (0..n).step_by(BLOCK) {
        let length = BLOCK.min(n - from);
        let mut block = [Input::InPlace; N];
        for (which, room) in blocks.iter_mut().enumerate() {
            block[which] = match repeated[which] {
                Some(value) => Input::Repeated(value),
                // SAFETY: `from + length` is at most `n`.
                None => Input::Each(unsafe { inputs[which].gather(from, length, room) }),
            };
        }
        if let Err(mut error) = function(block, options, &mut results[..length]) {
            if let Error::Element { index, .. } = &mut error {
                *index += from;
            }
            let is_error = |error: &Error| status_of(error) >= IBETA_FIRST_ERROR;
            if first_failure
                .as_ref()
                .is_none_or(|first| is_error(&error) && !is_error(first))
            {
                first_failure = Some(error);
            }
        }
        // SAFETY: `from + length` is at most `n`.
        unsafe { copy_doubles(results.as_ptr(), out.add(from), length) };
    }
    first_failure.map_or(Ok(()), |error| Err(error.into()))
}
