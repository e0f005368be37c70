//! The two parts of a formula's value, as quantities for the ladder.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::rc::Rc;

use super::ball::ComplexBall;
use super::sparse::{Precision, Sparse};
use crate::arith::{Enclosure, Exact, Quantity};

/// What the few operations of a formula may lose.
const GUARD_BITS: u32 = 16;

/// A formula, and its values so far, which both parts use.
struct Evaluations {
    formula: Box<dyn Fn(Precision) -> ComplexBall>,
    values: RefCell<Vec<(Precision, ComplexBall)>>,
}

pub(crate) struct Part {
    shared: Rc<Evaluations>,
    imaginary: bool,
    /// The stored bits of the arguments.
    length: u32,
    /// The precisions of the first rung and of the latest.
    rungs: Option<(u32, u32)>,
}

/// The real and the imaginary part of a formula whose arguments have `length` stored bits.
pub(crate) fn parts(
    length: u64,
    formula: impl Fn(Precision) -> ComplexBall + 'static,
) -> [Part; 2] {
    let shared = Rc::new(Evaluations {
        formula: Box::new(formula),
        values: RefCell::default(),
    });
    [false, true].map(|imaginary| Part {
        shared: shared.clone(),
        imaginary,
        length: length.min(1 << 18) as u32,
        rungs: None,
    })
}

impl Part {
    fn evaluate(&self, prec: u32, sparse: bool) -> Sparse {
        let bits = prec + GUARD_BITS;
        let precision = Precision { bits, sparse };
        let mut values = self.shared.values.borrow_mut();
        let known = values.iter().position(|(at, _)| *at == precision);
        let index = known.unwrap_or_else(|| {
            values.push((precision, (self.shared.formula)(precision)));
            values.len() - 1
        });
        let ComplexBall { re, im } = &values[index].1;
        if self.imaginary { im } else { re }.clone()
    }
}

impl Quantity for Part {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        let first = self.rungs.map_or(prec, |(first, _)| first.min(prec));
        self.rungs = Some((first, prec));
        let ball = self.evaluate(prec, false).ball().into_owned();
        if ball.is_finite() && ball.rel_accuracy_bits() + 8 >= prec.into() {
            return Enclosure::Ball(ball);
        }
        Enclosure::Ball(self.evaluate(prec, true).ball().into_owned())
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        let part = self.evaluate(self.rungs?.1, true);
        let (bits, sparse) = (part.precision.bits, true);
        (part - &Sparse::new(boundary, Precision { bits, sparse })).sign()
    }

    /// Terms merge only when they are within a quarter of the precision, hence the large factor.
    fn max_extra_bits(&self) -> u32 {
        8 * (self.length + self.rungs.map_or(0, |(first, _)| first))
    }
}
