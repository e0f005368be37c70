//! The root at any precision. Only the signs of two balls prove it.

use std::cmp::Ordering;
use std::rc::Rc;

use super::bracket::{Bracket, Failure, Miss};
use crate::arith::{Ball, Enclosure, Exact, Quantity, closeness_bits};
use crate::format::Grid;
use crate::function::Function;
use crate::ladder::Probability;
use crate::ladder::absolute::{order, within};
use crate::numbers::{Number, Value};
use crate::{Error, Options};

/// The search goes no further than two to plus or minus this, which is past 1e39000.
const REACH: i64 = 1 << 17;

/// A tail, in the form of the options, as a function of the unknown.
pub(crate) type Tails = Rc<dyn Fn(&Number, Options) -> Box<dyn Quantity>>;

/// The tails of `F` as a function of the argument in this place.
pub(crate) fn tails_in<F: Function<N>, const N: usize>(
    place: usize,
    arguments: [&Number; N],
) -> Tails {
    let arguments = arguments.map(Number::clone);
    Rc::new(move |unknown, options| {
        let mut arguments = arguments.each_ref();
        arguments[place] = unknown;
        F::quantity(arguments, options)
    })
}

/// The values that the unknown may take.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Range {
    Positive,
    /// Zero stands in for a root that would be negative.
    NotNegative,
    Real,
    /// From 0 to 1. The search is for the odds, of which the guess is given.
    Share,
}

#[derive(Clone)]
pub(crate) struct Equation {
    pub(crate) unknown: &'static str,
    pub(crate) tails: Tails,
    pub(crate) prob: Exact,
    pub(crate) options: Options,
    /// Whether the lower tail rises with the unknown.
    pub(crate) rising: bool,
    pub(crate) range: Range,
    /// The greatest magnitude that it may have, and the sentence that says so.
    pub(crate) limit: Option<(Exact, &'static str)>,
    /// A positive guess at its magnitude, and the square of the relative error of that.
    pub(crate) guess: Exact,
    pub(crate) variance: Exact,
}

impl Equation {
    pub(crate) fn into_value(self) -> Value {
        Value::by_rounding(move |grid, _| self.clone().root(grid))
    }

    /// The order of the root against a number at which the tail has this order against the probability.
    fn turned(&self, tail: Ordering) -> Ordering {
        if self.rising != self.options.upper {
            tail.reverse()
        } else {
            tail
        }
    }

    fn tail_at(&self, unknown: &Exact, options: Options) -> Box<dyn Quantity> {
        (self.tails)(&Number::of(unknown.clone()), options)
    }

    /// What a magnitude of the search stands for.
    fn unknown_at(&self, magnitude: &Exact, negative: bool) -> Exact {
        match self.range {
            Range::Share => magnitude.div(&magnitude.add(&Exact::ONE)),
            _ if negative => magnitude.neg(),
            _ => magnitude.clone(),
        }
    }

    /// The root of minus the lesser tail's logarithm is nearly a normal deviate, so the miss is
    /// taken in that. It has the sign of the difference of the logarithms.
    fn miss(self, negative: bool) -> Miss {
        let (level, complemented) = Probability::new(self.prob.clone(), self.options.log).lesser();
        let upper = self.options.upper != complemented;
        let falling = (self.rising == upper) != negative;
        Box::new(move |magnitude, bits| {
            let options = Options::new().upper(upper).log(true);
            let found = within(
                &mut *self.tail_at(&self.unknown_at(magnitude, negative), options),
                bits,
            );
            let (wanted, work) = (level.ln_within(bits), bits + 16);
            let [first, second] = [&found, &wanted].map(|ln| ln.mid().abs().sqrt(work).mid());
            found
                .sub(&wanted, work)
                .div(&first.add(&second, work), work)
                .negated_if(falling)
        })
    }

    fn root(self, grid: Grid) -> Result<Box<dyn Quantity>, Error> {
        let undecided = || {
            Error::limit(
                "precision",
                self.unknown,
                "these arguments need more working bits",
            )
        };
        let mut sign = Ordering::Greater;
        if matches!(self.range, Range::NotNegative | Range::Real) {
            let at_zero = order(&mut *self.tail_at(&Exact::ZERO, self.options), &self.prob);
            sign = self.turned(at_zero.ok_or_else(undecided)?);
        }
        let negative = sign.is_lt();
        if sign.is_eq() || (negative && self.range == Range::NotNegative) {
            return Ok(Box::new(Enclosure::Exact(Exact::ZERO)));
        }
        let reach = grid.reach().min(REACH);
        let greatest = self
            .limit
            .clone()
            .map_or(Exact::ONE.mul_2exp(reach), |(limit, _)| limit);
        let range = [Exact::ONE.mul_2exp(-reach), greatest];
        let guess = self.guess.to_ball(grid.bits() + 64);
        let width = (&self.variance).min(&Exact::ONE).to_ball(32).sqrt(32).mid();
        let miss = self.clone().miss(negative);
        let outside = match Bracket::new(miss, range, &guess, width, grid.bits()) {
            Ok(bracket) => {
                return Ok(Box::new(Root {
                    equation: self,
                    bracket,
                    negative,
                }));
            }
            Err(Failure::Undecided) => return Err(undecided()),
            Err(Failure::Outside(side)) => side,
        };
        Ok(Box::new(match (outside, &self.limit) {
            (Ordering::Greater, Some((_, rule))) => {
                return Err(Error::limit(self.unknown, "(the solution)", rule));
            }
            (Ordering::Greater, _) if self.range == Range::Share => {
                Enclosure::one_minus(&Ball::one().mul_2exp(-reach), 0)
            }
            _ if reach == REACH => {
                let rule = "its magnitude must be from 1e-39000 to 1e39000";
                return Err(Error::limit(self.unknown, "(the solution)", rule));
            }
            // The format cannot tell the root from any other number that far out.
            (Ordering::Greater, _) => Enclosure::Huge { negative },
            _ => Enclosure::underflow(sign),
        }))
    }
}

struct Root {
    equation: Equation,
    bracket: Bracket,
    negative: bool,
}

impl Quantity for Root {
    fn enclose(&mut self, prec: u32) -> Enclosure {
        self.bracket.narrow(prec);
        let work = prec + 16;
        let [low, high] = self.bracket.ends().expect("a bracket keeps its ends");
        let half_width = high.sub(low).mul_2exp(-1);
        let magnitude = low
            .add(&half_width)
            .to_ball(work)
            .widened(half_width.to_ball(32).abs_upper());
        if self.equation.range != Range::Share {
            return Enclosure::Ball(magnitude.negated_if(self.negative));
        }
        let rest = magnitude.add_i64(1, work).recip(work);
        if *low > Exact::ONE {
            Enclosure::one_minus(&rest, work)
        } else {
            Enclosure::Ball(magnitude.mul(&rest, work))
        }
    }

    fn compare(&mut self, boundary: &Exact) -> Option<Ordering> {
        let Equation {
            options,
            prob,
            range,
            ..
        } = &self.equation;
        if *range == Range::Share && *boundary >= Exact::ONE {
            return Some(Ordering::Less);
        }
        let mut tail = self.equation.tail_at(boundary, *options);
        let order = match tail.enclose(64) {
            Enclosure::Exact(value) => value.cmp(prob),
            _ => tail.compare(prob)?,
        };
        Some(self.equation.turned(order))
    }

    fn max_extra_bits(&self) -> u32 {
        closeness_bits(self.equation.prob.bit_size() + self.equation.guess.bit_size())
    }
}
