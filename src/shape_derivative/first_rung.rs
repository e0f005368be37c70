//! The lower tail's power series, differentiated term by term (`docs/proofs/parameters.md`, section 3).
//!
//! The tail is the front factor over a, times the sum of s_k, where s_0 = 1 and
//! s_(k+1) = s_k (c + k x) / (a + k + 1). Here c is (a + b) x; for the gamma distribution it is z, and x is 0.

use crate::Options;
use crate::beta::first_rung as beta;
use crate::incomplete_gamma::first_rung as gamma;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::digamma::{MAX_ARGUMENT, digamma};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::kernel::provided;
use crate::pairs::lanes::{Machine, Mask, apart, two_to};
use crate::pairs::log::Log;
use crate::pairs::{Dd, ROUNDOFF, UNIT};

const MAX_STEPS: u32 = 2048;
const TOLERANCE: f64 = two_to(-65);

/// Terms within this factor of the tolerance are taken in doubles.
const ROUGH: f64 = two_to(45);

/// Further above the mean than this many deviations, the series' derivative cancels too much.
const MAX_DEVIATIONS: f64 = 4.2;

struct Series<V: Machine> {
    front: Enclosure<V>,
    a: V,
    c: Dd<V>,
    x: Dd<V>,
    /// The lanes in which the derivative is in a, not in b.
    in_a: V::Mask,
    /// The derivative of s_(k+1) / s_k is this over a + k + 1, or over its square if in a.
    kappa: Dd<V>,
    /// The derivative of the logarithm of the front factor over a, and its absolute error.
    slope: (Dd<V>, V),
    /// How far above the mean the point is, roughly, in standard deviations.
    deviations: V,
}

impl<V: Machine> Series<V> {
    /// The sums of the terms and of their derivatives, each with its absolute error.
    #[inline(always)]
    fn sums(&self, care: V) -> [(Dd<V>, V); 2] {
        let deviations = self.deviations.at_least(0.0);
        let cancellation = deviations
            .mul_add(deviations * -0.72, deviations * -1.5)
            .at_least(-20.0);
        let tolerance = provided(deviations.below(MAX_DEVIATIONS + 1.0), care * TOLERANCE)
            * cancellation.exp2_integer();
        let (one, zero) = (Dd::of(V::splat(1.0)), Dd::of(V::splat(0.0)));
        let (mut term, mut derivative, mut terms, mut derivatives) = (one, zero, one, zero);
        let (mut k, mut steps, head_tolerance) = (V::splat(0.0), 0, tolerance * ROUGH);
        while (terms.hi * head_tolerance).lt(term.hi).any() && steps < MAX_STEPS {
            let factor = self.x.mul_add(k, self.c);
            k = k + 1.0;
            let inverse = Dd::sum(self.a, k).reciprocal();
            let divided = term * inverse;
            let source = Dd::select(self.in_a, divided, term) * self.kappa;
            derivative = derivative.mul_add_long(factor, source) * inverse;
            term = divided * factor;
            (terms, derivatives) = (terms + term, derivatives + derivative);
            steps += 1;
        }
        let (mut term, mut derivative) = (term.nearest(), derivative.nearest());
        let (head, least) = (k, terms.hi * tolerance);
        let mut later = [V::splat(0.0); 2];
        while least.lt(term).any() && steps < MAX_STEPS {
            let factor = self.x.hi.mul_add(k, self.c.hi);
            k = k + 1.0;
            let inverse = V::splat(1.0) / (self.a + k);
            let ratio = factor * inverse;
            let source = self.kappa.hi * V::select(self.in_a, inverse * inverse, inverse);
            (term, derivative) = (term * ratio, derivative.mul_add(ratio, term * source));
            later = [later[0] + term, later[1] + derivative];
            steps += 1;
        }
        let of_later = (k - head + 1.0) * (8.0 * UNIT);
        let (terms, derivatives) = (terms + later[0], derivatives + later[1]);

        // No later ratio exceeds the greater of the next and x, nor does that of a derivative's step.
        let (factor, divisor) = (self.x.hi.mul_add(k, self.c.hi), self.a + k + 1.0);
        let ratio = (factor / divisor).max(self.x.hi) * (1.0 + two_to(-40));
        let count = V::splat(1.0) / (V::splat(1.0) - ratio).at_least(0.0);
        let step = self.kappa.hi.abs() / V::select(self.in_a, factor * divisor, factor);
        let rests = [term, (term * step).mul_add(count, derivative.abs())];
        let roundoff = (k + 8.0) * (k + 8.0) * two_to(-99);
        [
            (
                terms.tidy(),
                rests[0].mul_add(ratio * count, terms.hi * roundoff) + later[0] * of_later,
            ),
            (
                derivatives.tidy(),
                rests[1].mul_add(ratio * count, derivatives.hi.abs() * roundoff)
                    + later[1].abs().mul_add(of_later, V::splat(two_to(-900))),
            ),
        ]
    }

    /// The magnitude of the derivative of this tail, or of its logarithm, or of that of its `complement`.
    #[inline(always)]
    fn magnitude(&self, log: bool, complement: V::Mask, care: V) -> Enclosure<V> {
        apart!(V, {
            let [(terms, terms_error), (derivatives, derivatives_error)] = self.sums(care);
            let (slope, slope_error) = self.slope;
            let leading = slope * terms;
            let whole = (leading + derivatives)
                .normalized()
                .negated_where(self.in_a);
            let error = slope_error.mul_add(
                terms.hi,
                slope.hi.abs().mul_add(terms_error, derivatives_error),
            );
            let error =
                (leading.hi.abs() + derivatives.hi.abs()).mul_add(V::splat(ROUNDOFF), error);
            let error = claimed(Bound::ShapeDerivative, error / whole.hi.at_least(0.0));
            let first = self.front.over(Dd::of(self.a));
            let of_tail = first.times(whole).widened(error);
            if !log {
                return of_tail;
            }
            let terms_error = terms_error / terms.hi;
            let mut of_log = Enclosure::plain(whole, error + terms_error)
                .checked()
                .over(terms);
            if complement.any() {
                let rest = first.times(terms).widened(terms_error).complement();
                of_log = Enclosure::select(
                    complement,
                    of_tail.over(rest.factor).widened(rest.error),
                    of_log,
                );
            }
            of_log
        })
    }
}

/// The derivative in b, or else in a, of the tail that the options ask for; rounded, or NaN.
#[inline(always)]
pub(crate) fn of_beta<V: Machine>(
    point: &beta::Point<V>,
    in_b: bool,
    options: Options,
    care: V,
) -> V {
    apart!(V, {
        // The series is shorter from the nearer end.
        let high = point.y.hi.lt(point.x.hi);
        let deviations = (-point.lambda.hi / (point.spread().sqrt() + 0.5)).negated_where(high);
        let turn = deviations.above(MAX_DEVIATIONS) & point.x.hi.min(point.y.hi).above(1.0 / 40.0);
        let mirror = high ^ turn;
        let beta::Point { a, b, x, y, .. } = point.mirrored(mirror);
        let (in_a, sum) = (mirror ^ V::Mask::splat(!in_b), Dd::sum(a, b));

        let own = Dd::select(in_a, Dd::sum(a, V::splat(1.0)), Dd::of(b));
        let (values, errors) = digamma(Dd::join([sum, own]));
        let ([of_sum, of_own], [first_error, second_error]) =
            (Dd::<V>::split(values), V::split(errors));
        let log = Log::of(Dd::select(in_a, x, y));
        let error = log
            .value()
            .hi
            .abs()
            .mul_add(V::splat(ROUNDOFF), log.error + first_error + second_error);
        let in_range =
            point.in_range() & sum.hi.below(MAX_ARGUMENT) & x.hi.min(y.hi).above(two_to(-600));
        let series = Series {
            front: beta::front_factor(point),
            a,
            c: (sum * x).tidy(),
            x,
            in_a,
            kappa: Dd::select(in_a, (Dd::sum(V::splat(1.0), -b) * x).tidy(), x),
            slope: ((log.value() + (of_sum - of_own)).normalized(), error),
            deviations: provided(in_range, deviations.negated_where(turn)),
        };
        let magnitude = series.magnitude(options.log, mirror ^ V::Mask::splat(options.upper), care);
        let negative = V::Mask::splat(in_b == options.upper);
        magnitude
            .unless(!in_range)
            .round_root(negative, options.rounding)
    })
}

/// The same in the shape of the gamma distribution.
#[inline(always)]
pub(crate) fn of_gamma<V: Machine>(point: &gamma::Point<V>, options: Options, care: V) -> V {
    let (of_shape, error) = digamma(Dd::sum(point.a, V::splat(1.0)));
    let log = Log::of(point.z);
    let error = log
        .value()
        .hi
        .abs()
        .mul_add(V::splat(ROUNDOFF), log.error + error);
    let in_range =
        point.in_range() & point.a.below(MAX_ARGUMENT / 2.0) & point.z.hi.above(two_to(-600));
    let series = Series {
        front: gamma::front_factor(point),
        a: point.a,
        c: point.z,
        x: Dd::of(V::splat(0.0)),
        in_a: V::Mask::splat(true),
        kappa: -point.z,
        slope: ((log.value() - of_shape).normalized(), error),
        deviations: provided(in_range, -point.lambda.hi / (point.a.sqrt() + 1.0)),
    };
    let magnitude = series.magnitude(options.log, V::Mask::splat(options.upper), care);
    magnitude
        .unless(!in_range)
        .round_root(V::Mask::splat(!options.upper), options.rounding)
}
