//! Temme's uniform expansion, near the mean of large a and b (`docs/proofs/first-rung.md`, section 5).
//!
//! With w^2/2 the fall of the log-density from its peak, the tail is a normal integral of a
//! function with the Taylor coefficients P_k(d) h^k, where h^2 = 1/a + 1/b and d = (a - b)/(a + b).

use crate::beta::first_rung::point::Point;
use crate::pairs::bound::{Bound, claimed};
use crate::pairs::enclosure::Enclosure;
use crate::pairs::lanes::{Lanes, Machine, Mask, stage, two_to};
use crate::pairs::log::Log;
use crate::pairs::mills::{self, MILLS_ERROR, MILLS_LIMIT};
use crate::pairs::stirling::{self, TERMS_FROM_100};
use crate::pairs::tables::{LN_SQRT_2PI, UNIFORM, UNIFORM_LEADING, UNIFORM_SIZES};
use crate::pairs::{Dd, ROUNDOFF, UNIT};

const MIN_SHAPE: f64 = 100.0;
const MAX_DEVIATIONS: f64 = 7.2;
const TOLERANCE: f64 = two_to(-61);

#[inline(always)]
pub(super) fn applies<V: Lanes>(point: &Point<V>) -> V::Mask {
    let (distance, spread) = (point.lambda.hi.abs(), point.spread());
    let central = (distance * distance).lt(spread * (MAX_DEVIATIONS * MAX_DEVIATIONS));
    point.a.min(point.b).above(MIN_SHAPE) & (distance * 4.0).lt(spread) & central
}

/// The lower tail and its slope, for lambda >= 0.
#[inline(always)]
pub(super) fn tail<V: Machine>(point: &Point<V>, eager: bool, care: V) -> (Enclosure<V>, V) {
    stage!(V, {
        let (a, b, lambda) = (point.a, point.b, point.lambda);
        let inverse = Dd::join([Dd::of(a), Dd::of(b), Dd::sum(a, b)]).reciprocal();
        let (remainder, remainder_error) = stirling::remainder::<_, TERMS_FROM_100>(inverse);
        let [inverse_a, inverse_b, inverse_s] = Dd::<V>::split(inverse);
        let [remainder_a, remainder_b, remainder_s] = Dd::<V>::split(remainder);
        let [error_a, error_b, error_s] = V::split(remainder_error);

        let (fall, fall_error) = fall(point, [inverse_a, inverse_b]);
        // One lane waits on the fall, so the work that does not need it comes next.
        let h_squared = (inverse_a + inverse_b).tidy();
        let d = (Dd::sum(a, -b) * inverse_s).tidy();
        let shrink = V::splat(0.25) / (h_squared.hi * a.min(b));
        let constant = Dd::constant(LN_SQRT_2PI)
            .plus_smaller(remainder_a)
            .plus_smaller(remainder_b)
            .plus_smaller(-remainder_s);
        let decay = Enclosure::exponential(-(fall + constant).tidy(), eager);
        let twice_fall = Dd::new((fall.hi * 2.0).at_least(two_to(-900)), fall.lo * 2.0);
        let [w, h] = Dd::<V>::split(Dd::join([twice_fall, h_squared]).sqrt().tidy());
        let (sum, sum_error) = series(w, h, h_squared, d, shrink, care);

        let slope = V::splat(1.0) / (h.hi * sum.hi);
        // The fall and lambda enter only through where the integral ends.
        let moved = (fall_error * 2.0 / lambda.hi.at_least(two_to(-1000)))
            + point.lambda_error * h_squared.hi * 4.0;
        let error = (error_a + error_b + error_s + decay.error) + (fall.hi + 2.0) * ROUNDOFF;
        let error = slope.mul_add(moved, error + sum_error / sum.hi);
        let tail = Enclosure {
            log_scale: decay.log_scale,
            factor: sum * decay.factor,
            error: V::select(
                w.hi.below(MILLS_LIMIT),
                claimed(Bound::Uniform, error),
                V::splat(f64::INFINITY),
            ),
        };
        (tail, slope)
    })
}

/// w^2/2, and its absolute error.
#[inline(always)]
fn fall<V: Machine>(point: &Point<V>, inverses: [Dd<V>; 2]) -> (Dd<V>, V) {
    let excess = Dd::join([-point.lambda, point.lambda]) * Dd::join(inverses);
    let power = V::join([point.a, point.b]);
    let log = Log::of_one_plus(excess);
    let [term_a, term_b] = Dd::<V>::split(log.shortfall(excess) * power);
    let [error_a, error_b] = V::split(log.error * power);
    let underflow = ((point.a + point.b) * two_to(-1000) * two_to(-68))
        .at_least(two_to(-1000))
        .only(point.lambda.hi.above(0.0));
    ((term_a + term_b).tidy(), error_a + error_b + underflow)
}

/// The sum of P_k(d) times h^k times the kth moment of exp((w^2 - t^2)/2) over t > w, and its
/// absolute error. `shrink` is 1/(4 h^2 min(a,b)).
#[inline(always)]
fn series<V: Lanes>(
    w: Dd<V>,
    h: Dd<V>,
    h_squared: Dd<V>,
    d: Dd<V>,
    shrink: V,
    care: V,
) -> (Dd<V>, V) {
    let mills = mills::ratio(w);
    let (hw, d_squared) = (h * w, d.square());
    let second = h_squared * (w + mills);
    let third = h * (hw.square() + h_squared.scaled(V::splat(2.0)));
    let [p1, p2, p2_d2, p3, p3_d2] = UNIFORM_LEADING;
    let p2 = Dd::constant(p2).plus_smaller(d_squared * Dd::constant(p2_d2));
    let p3 = Dd::constant(p3).plus_smaller(d_squared * Dd::constant(p3_d2));
    let odd_part = d * (h * Dd::constant(p1)).plus_smaller(p3 * third);
    let leading = mills.plus_smaller(odd_part).plus_smaller(p2 * second);

    let (d_squared, hw_squared) = (d_squared.nearest(), hw.square().nearest());
    let (mut even, mut odd) = (second.nearest(), third.nearest());
    let mut powers = [h_squared.hi * w.hi, h.hi * hw_squared];
    let mut weight = shrink * 7.0;
    let tolerance = mills.hi * (care * TOLERANCE);
    let (mut rest, mut rounding) = (V::splat(0.0), V::splat(0.0));
    let mut coefficients = &UNIFORM[6..];
    let mut k = 4;
    let truncation = loop {
        let order = k as f64;
        powers = [powers[0] * hw_squared, powers[1] * hw_squared];
        even = (h_squared.hi * (order - 1.0)).mul_add(even, powers[0]);
        odd = (h_squared.hi * order).mul_add(odd, powers[1]);
        weight = weight * shrink;
        if k == UNIFORM_SIZES.len() || !tolerance.lt(even * weight).any() {
            break even * weight;
        }
        let (of_even, later) = coefficients.split_at(k / 2 + 1);
        let (of_odd, later) = later.split_at(k / 2 + 1);
        coefficients = later;
        rest = rest
            + d_squared
                .horner(of_even)
                .mul_add(even, d_squared.horner(of_odd) * (d.hi * odd));
        let size = even.mul_add(V::splat(UNIFORM_SIZES[k]), odd * UNIFORM_SIZES[k + 1]);
        rounding = size.mul_add(V::splat(7.0 * order + 12.0), rounding + rest.abs());
        k += 2;
    };
    let rounding = (rounding + rest.abs()).mul_add(V::splat(UNIT), mills.hi * (1.25 * MILLS_ERROR));
    let sum = Dd::ordered_sum(leading.hi, leading.lo + rest);
    (sum, rounding + truncation)
}
