//! The incomplete beta function where it is nearly rational
//! (docs/proofs/near-ties.md, "The incomplete beta function").
//!
//! Each form gives what `search` asks of the number that `finish` makes from one tail, or `None`.

use super::arguments::{Arguments, Point};
use super::choice::Need;
use super::front_factor::Fronts;
use super::{rational, tail};
use crate::arith::bound::claim;
use crate::arith::constants::pi;
use crate::arith::expansion::{Expansion, MOST_FACTORS, NearWhole, is_hair, is_small};
use crate::arith::{Ball, Exact, FromTail, Mag, Scaled, Search, extra_bits};
use crate::gamma::expansion::{Beta, is_near_the_mean, near_the_mean};

/// The longest recurrence in a shape. Each step adds a digit or so to a tail that terminates.
const MOST_STEPS: i64 = 100;

/// From a tail of the distribution.
pub(super) fn tail(args: Arguments, search: &Search, finish: FromTail) -> Option<Ball> {
    let from_integral = || {
        over_beta(args.p, args.q, finish, |finish| {
            integral(args, search, finish)
        })
    };
    large_shapes(args, search, finish)
        .or_else(|| beside_a_special_value(args, search, finish))
        .or_else(from_integral)
}

/// Turns a form of the unregularized integral into one of the tail.
pub(super) fn over_beta(
    p: &Exact,
    q: &Exact,
    finish: FromTail,
    form: impl FnOnce(FromTail) -> Option<Ball>,
) -> Option<Ball> {
    let beta = Beta::new(p, q)?;
    form(&|e, integral, upper| finish(e, &e.quotient(integral, &beta.expand(e)), upper))
}

/// From `B_x(p,q)`, or from `B_y(q,p)` as the upper tail.
pub(super) fn integral(args: Arguments, search: &Search, finish: FromTail) -> Option<Ball> {
    let low = args.mirrored_if(args.high);
    let lesser = |prec| args.lesser.to_ball(prec);
    let mut shapes: Vec<_> = [(false, args.q), (true, args.p)]
        .into_iter()
        .filter_map(|(upper, shape)| Some((upper, NearWhole::new(shape, MOST_STEPS)?)))
        .collect();
    shapes.sort_by_key(|(_, shape)| (shape.whole, shape.hair.abs()));
    let by_shape = |(upper, q): &(bool, NearWhole)| {
        near_whole_shape(args.mirrored_if(*upper), q, search, &|e, value| {
            finish(e, value, *upper)
        })
    };
    series([low.p, low.q], lesser, args.high, search, finish)
        .or_else(|| tiny_shapes_at_a_half(args, search, finish))
        .or_else(|| shapes.iter().find_map(by_shape))
}

/// The power series of `B_x(p,q)` for a small `(q + 1) x`. It stands for the upper tail if `upper`.
pub(super) fn series(
    [p, q]: [&Exact; 2],
    x: impl Fn(u32) -> Ball,
    upper: bool,
    search: &Search,
    finish: FromTail,
) -> Option<Ball> {
    let expand = |e: Expansion| {
        let (x, opposite) = (x(e.long), q.to_ball(e.long).neg());
        let numerator = |k, prec| opposite.add_i64(k, prec).mul(&x, prec);
        finish(e, &e.integral(p, &x, numerator), upper)
    };
    is_small(&q.to_ball(64).add_i64(1, 64).mul(&x(64), 64)).then(|| search.run(expand))?
}

/// `B_x(p,q)` by the recurrence in `q`, which starts from its hair.
fn near_whole_shape(
    args: Arguments,
    q: &NearWhole,
    search: &Search,
    finish: &dyn Fn(Expansion, &Scaled) -> Ball,
) -> Option<Ball> {
    // S(p + 1, hair), which is within a factor y^hair of the ratio at a vanishing shape.
    let ratio = if q.hair.is_zero() {
        Ball::zero()
    } else {
        let p = &args.p.add(&Exact::ONE);
        let ratio = tail::tiny_shape_ratio(Arguments { p, ..args }, search.short, 0);
        let [_, y] = args.coordinates(64);
        let change = y.ln(64).mul(&q.hair.to_ball(64), 64).abs_upper().exp_m1();
        ratio.widen(claim("hair of a shape", ratio.abs_upper().mul(change)))
    };
    search.run(|e| {
        let (long, [x, y]) = (e.long, args.coordinates(e.long));
        let [p, hair] = [args.p, &q.hair].map(|value| value.to_ball(long));
        let s = p.add(&hair, long);
        let weight = if q.whole == 0 { &s } else { &hair };
        let second_term = ratio.mul(&weight.mul(&x, e.short), e.short);
        let (mut above, mut below) = (second_term.add_i64(1, long), p);
        // The power of y carries the denominator, so that one division serves all steps.
        let mut power = below.clone();
        for k in 1..q.whole {
            let (divisor, term) = (s.add_i64(k, long), power.mul(&y, long));
            above = above.mul(&hair.add_i64(k, long), long).add(&term, long);
            (below, power) = (below.mul(&divisor, long), term.mul(&divisor, long));
        }
        let powers = e.product(&e.power(&x, args.p), &e.power(&y, &q.hair));
        finish(e, &powers.times(&above.div(&below, long), long))
    })
}

/// `x - x0`, if that is a hair and `x0` is `quarters / 4`.
fn beside_quarters(args: Arguments) -> Option<(i64, Exact)> {
    let NearWhole { whole, hair } = NearWhole::new(&args.lesser.mul_2exp(2), 2)?;
    let hair = hair.mul_2exp(-2);
    Some(if args.high {
        (4 - whole, hair.neg())
    } else {
        (whole, hair)
    })
}

/// The logarithm of the odds at `x` over those at `x - hair`, which is `quarters / 4`.
fn ln_odds_step(args: Arguments, (quarters, hair): &(i64, Exact), prec: u32) -> Ball {
    let [_, y] = args.coordinates(prec);
    let below = y.mul_i64(*quarters, prec).mul_2exp(-2);
    hair.to_ball(prec).div(&below, prec).ln_1p(prec)
}

/// `B_x(p,q)` to second order, since at `x = 1/2` the first vanishes.
fn tiny_shapes_at_a_half(args: Arguments, search: &Search, finish: FromTail) -> Option<Ball> {
    let offset = (is_hair(args.p) && is_hair(args.q)).then(|| beside_quarters(args))?;
    let offset = offset.filter(|(quarters, _)| *quarters == 2)?;
    let short = search.short;
    let step = ln_odds_step(args, &offset, short);
    let [p, q] = [args.p, args.q].map(|shape| shape.to_ball(short));
    let s = p.add(&q, short);
    let doubt = claim(
        "tiny shapes",
        step.abs_upper().add(s.abs_upper().mul_2exp(1)),
    );
    let dilogarithm = pi(short).square(short).div_i64(12, short).widened(doubt);
    let (log, loss) = (p.mul(&step, short), s.mul(&dilogarithm, short));
    search.run(|e| {
        let factor = args.p.to_ball(e.long).recip(e.long).sub(&loss, e.long);
        finish(e, &Scaled::new(log.clone(), factor), false)
    })
}

/// A tail near the mean of large shapes, where it is nearly a half.
fn large_shapes(args: Arguments, search: &Search, finish: FromTail) -> Option<Ball> {
    let rough = args.balls(8);
    let expand = |e: Expansion| {
        let ([p, q], long) = ([args.p, args.q].map(|shape| shape.to_ball(e.long)), e.long);
        let ([x, y], s) = (args.coordinates(long), p.add(&q, long));
        let step = e.ln(&q.mul(&x, long).div(&p.mul(&y, long), long));
        let spread = p.mul(&q, long).div(&s, long);
        let skew = q.sub(&p, long).div(&s, long);
        finish(e, &near_the_mean(e, &step, &spread, &skew), false)
    };
    is_near_the_mean(&rough.spread(), &rough.lambda).then(|| search.run(expand))?
}

/// The lower tail within about `2^-bits`.
fn lower_tail(args: Arguments, bits: u32) -> Ball {
    let tails = [true, false];
    let tail = tail::evaluate(args, &mut Fronts::default(), Need { bits, tails });
    tail.lower().value(bits)
}

/// The tail for the shapes of `args` less `value`, which is that for the shapes of `base`, if these
/// are a hair apart. The hair is magnified until a moderate precision shows its effect.
fn change_of_shapes(base: Arguments, args: Arguments, value: &Exact, bits: u32) -> Option<Ball> {
    let reach = |from: &Exact, to: &Exact| {
        let (hair, inverse) = (to.sub(from), from.to_ball(64).recip(64));
        let weighted = hair
            .to_ball(64)
            .mul(&inverse.add(&inverse.sqrt(64), 64), 64);
        (hair, weighted.abs_upper())
    };
    let ((p_hair, p_size), (q_hair, q_size)) = (reach(base.p, args.p), reach(base.q, args.q));
    let size = Some(p_size.add(q_size)).filter(|&size| size < Mag::pow2(-32))?;
    if size.is_zero() {
        return Some(Ball::zero());
    }
    let (gain, work) = (
        i64::from(extra_bits(-size.exponent() - i64::from(bits))),
        2 * bits + 64,
    );
    let [p, q] =
        &[(base.p, p_hair), (base.q, q_hair)].map(|(from, hair)| from.add(&hair.mul_2exp(gain)));
    let change = lower_tail(Arguments { p, q, ..base }, work).sub(&value.to_ball(work), work);
    let bend = if gain > 0 {
        size.mul(size).mul_2exp(gain)
    } else {
        Mag::ZERO
    };
    Some(
        change
            .mul_2exp(-gain)
            .widened(claim("magnified hair", bend)),
    )
}

/// A tail a hair from one of the special values that are rational.
fn beside_a_special_value(args: Arguments, search: &Search, finish: FromTail) -> Option<Ball> {
    let (offset, short) = (beside_quarters(args)?, search.short);
    let sixths = |shape: &Exact| {
        let six = Exact::from_i64(6);
        let count = NearWhole::new(&shape.mul(&six), MOST_FACTORS)?.whole;
        Some(Exact::from_i64(count).div(&six))
    };
    let (p, q) = match offset.0 {
        2 => (args.p.clone(), args.p.clone()),
        1 | 3 => (sixths(args.p)?, sixths(args.q)?),
        _ => return None,
    };
    let point = Point::new(Exact::from_i64(offset.0).mul_2exp(-2));
    let base = point.args(&p, &q);
    let value = rational::special_value(base)?;
    let mut change = change_of_shapes(base, args, &value, short)?;
    if !offset.1.is_zero() {
        let (step, at) = (ln_odds_step(args, &offset, short), args.balls(short));
        let size = step.abs_upper();
        let bend = at
            .lambda
            .abs_upper()
            .add(at.s.abs_upper().mul(size))
            .mul(size);
        let slope = (bend < Mag::ONE).then(|| Fronts::default().at(args, short).value(short))?;
        let slope = slope.widen(claim(
            "hair of the point",
            slope.abs_upper().mul(bend.exp_m1()),
        ));
        change = change.add(&slope.mul(&step, short), short);
    }
    search.run(|e| finish(e, &value.to_ball(e.long).add(&change, e.long).into(), false))
}
