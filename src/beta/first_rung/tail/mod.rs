//! One tail of the beta distribution: the choice of a method, and the methods.

mod continued_fraction;
mod front_factor;
mod small_shape;
mod uniform_expansion;

pub(super) use continued_fraction::{estimate as rough_fraction, length as length_of_fraction};
pub(crate) use front_factor::{Shape, density, front_factor, is_tabulated, tabulated_ln_beta};

use super::point::Point;
use crate::Options;
use crate::pairs::Dd;
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Lanes, Machine, Mask, apart, two_to};
use crate::pairs::scaled::Scaled;
use front_factor::coarse;

/// Which tail to compute at each point, and by which method. The methods' lanes are disjoint.
#[derive(Clone, Copy)]
pub(crate) struct Plan<V: Lanes> {
    /// The method works on I_y(b,a).
    pub mirror: V::Mask,
    /// The caller will need one minus what the method works on.
    pub complement: V::Mask,
    pub fraction: V::Mask,
    pub uniform: V::Mask,
    pub small_shape: V::Mask,
}

/// Whichever tail came easily.
#[derive(Clone, Copy)]
pub(crate) struct Tail<V: Lanes> {
    pub enclosure: Enclosure<V>,
    pub upper: V::Mask,
    /// x^a y^b / B(a,b) over the tail: the size of its logarithm's derivative in ln(x/y).
    /// Its relative error is below `SLOPE_ERROR` plus twice the enclosure's.
    pub slope: V,
}

pub(crate) const SLOPE_ERROR: f64 = two_to(-49);

impl<V: Machine> Tail<V> {
    #[inline(always)]
    pub fn without_slope(enclosure: Enclosure<V>, upper: V::Mask) -> Self {
        Self {
            enclosure,
            upper,
            slope: V::splat(f64::NAN),
        }
    }

    /// The upper tail where the mask holds, and the lower elsewhere.
    #[inline(always)]
    pub fn on_side(&self, upper: V::Mask) -> Enclosure<V> {
        let other = self.upper ^ upper;
        if !other.any() {
            return self.enclosure;
        }
        Enclosure::select(other, self.enclosure.complement(), self.enclosure)
    }

    /// The magnitude of what the options ask for.
    #[inline(always)]
    pub fn magnitude(&self, options: Options) -> Scaled<V> {
        let complement = self.upper ^ V::Mask::splat(options.upper);
        if options.log {
            self.enclosure.minus_log(complement)
        } else {
            self.enclosure.value(complement)
        }
    }

    /// The same numbers, with the two tails' names exchanged where the mask holds.
    #[inline(always)]
    pub fn exchanged_where(self, mask: V::Mask) -> Self {
        let upper = self.upper ^ mask;
        Self { upper, ..self }
    }

    #[inline(always)]
    pub fn select(mask: V::Mask, yes: Self, no: Self) -> Self {
        Self {
            enclosure: Enclosure::select(mask, yes.enclosure, no.enclosure),
            upper: (mask & yes.upper) | (!mask & no.upper),
            slope: V::select(mask, yes.slope, no.slope),
        }
    }

    /// What the options ask for, rounded, or NaN.
    #[inline(always)]
    pub fn round(&self, options: Options) -> V {
        let magnitude = self.magnitude(options);
        if options.log {
            -magnitude.round(options.rounding.of_negated())
        } else {
            magnitude.round(options.rounding)
        }
    }
}

impl<V: Lanes> Plan<V> {
    /// `lower` and `upper` say which tails are needed to a small relative error.
    #[inline(always)]
    pub fn new(point: &Point<V>, lower: V::Mask, upper: V::Mask) -> Self {
        let in_range = point.in_range();
        let uniform = in_range & uniform_expansion::applies(point);
        let moderate = in_range & !uniform & (point.a + point.b).below(two_to(900));

        // The fraction is shorter from the nearer end, so it goes a little past the mean from there.
        let high = point.y.hi.lt(point.x.hi);
        let near = point.mirrored(high);
        let reach = continued_fraction::reach(&near).only(!uniform);
        let far = near.lambda.hi.lt(-reach);
        let mirror = high ^ far;
        let complement = (mirror & lower) | (!mirror & upper);

        // Past x = 1/8 the fraction from the far end gives the small tail sooner.
        let needs_series = moderate & !far & complement & small_shape::applies(&near);
        let small_shape = needs_series & near.x.hi.below(small_shape::MAX_X);
        let turn = needs_series & !small_shape;
        let mirror = mirror ^ turn;
        Self {
            mirror,
            complement: (mirror & lower) | (!mirror & upper),
            fraction: moderate & !small_shape,
            uniform,
            small_shape,
        }
    }

    /// Leaves out the lanes where the mask does not hold.
    #[inline(always)]
    pub fn only(self, mask: V::Mask) -> Self {
        Self {
            fraction: self.fraction & mask,
            uniform: self.uniform & mask,
            small_shape: self.small_shape & mask,
            ..self
        }
    }
}

/// Carries out the plan. Lanes without a method get an infinite error.
///
/// `shape` is that of the point's parameters, if the caller has it. `care` scales the tolerances.
#[inline(always)]
pub(crate) fn evaluate<V: Machine>(
    point: &Point<V>,
    plan: &Plan<V>,
    shape: Option<&Shape<V>>,
    care: V,
) -> Tail<V> {
    let oriented = point.mirrored(plan.mirror);
    let one = Dd::of(V::splat(1.0));
    let mut enclosure = Enclosure {
        log_scale: -one,
        factor: one,
        error: V::splat(f64::INFINITY),
    };
    let mut slope = V::splat(f64::NAN);
    // A single lane has nothing to merge.
    let lanes = |mask: V::Mask| {
        if V::LANES == 1 {
            V::Mask::splat(true)
        } else {
            mask
        }
    };

    // No loop waits for a lane whose tolerance is NaN.
    let care_where = |mask| V::select(mask, care, V::splat(f64::NAN));

    if plan.fraction.any() {
        let is_first_try = V::GROUP_IS_A_REGISTER && !care.below(1.0).any();
        let front = match shape {
            Some(shape) => shape.front(point),
            None if is_first_try && coarse::applies(point).any() => coarse::front(point),
            None => front_factor(point),
        };
        let (tail, its_slope) =
            continued_fraction::tail(&oriented, front, plan.complement, care_where(plan.fraction));
        enclosure = Enclosure::select(lanes(plan.fraction), tail, enclosure);
        slope = its_slope;
    }
    if plan.uniform.any() {
        let (tail, its_slope) =
            uniform_expansion::tail(&oriented, shape.is_none(), care_where(plan.uniform));
        enclosure = Enclosure::select(lanes(plan.uniform), tail, enclosure);
        slope = V::select(lanes(plan.uniform), its_slope, slope);
    }
    if plan.small_shape.any() {
        let (tail, its_slope) = small_shape::upper_tail(&oriented, care_where(plan.small_shape));
        enclosure = Enclosure::select(lanes(plan.small_shape), tail, enclosure);
        slope = V::select(lanes(plan.small_shape), its_slope, slope);
    }
    Tail {
        enclosure: enclosure.checked(),
        upper: plan.mirror ^ plan.small_shape,
        slope,
    }
}

/// [`evaluate`] with its plan, as a stage of the caller.
#[inline(always)]
pub(crate) fn planned<V: Machine>(
    point: &Point<V>,
    lower: V::Mask,
    upper: V::Mask,
    care: V,
) -> Tail<V> {
    if const { V::GROUP_IS_A_REGISTER } {
        evaluate(point, &Plan::new(point, lower, upper), None, care)
    } else {
        reduced(point, lower, upper, care)
    }
}

/// [`evaluate`] with its plan, compiled once for all the distributions that reduce to it.
#[inline(always)]
pub(crate) fn reduced<V: Machine>(
    point: &Point<V>,
    lower: V::Mask,
    upper: V::Mask,
    care: V,
) -> Tail<V> {
    apart!(
        V,
        evaluate(point, &Plan::new(point, lower, upper), None, care)
    )
}
