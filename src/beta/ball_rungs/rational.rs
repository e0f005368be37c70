//! Tails that are rational, which no precision could part from a rounding boundary
//! (docs/proofs/beta.md, "Exact values").

use std::cmp::Ordering;

use dashu_int::IBig;

use super::arguments::Arguments;
use crate::arith::Exact;

/// The most bits that any exact number here may take.
const MOST_BITS: u64 = 1 << 23;
/// Twice the greatest shape that is traced back to the arcsine.
const MOST_HALVES: i64 = 2000;

/// For the ratios `term(k) = above / below` with `k` in the range: the product of all, and the sum
/// of the running products, as two numerators and their denominator.
fn split(term: &impl Fn(i64) -> (IBig, IBig), from: i64, to: i64) -> [IBig; 3] {
    if to - from == 1 {
        let (above, below) = term(from);
        return [above.clone(), above, below];
    }
    let middle = (from + to) / 2;
    let [product, sum, below] = split(term, from, middle);
    let [later_product, later_sum, later_below] = split(term, middle, to);
    let sum = sum * &later_below + &product * later_sum;
    [product * later_product, sum, below * later_below]
}

/// The order of the sum of `(p)_k y^k / k!` over `k < count` against `target`.
fn compare_sum(p: &Exact, y: &Exact, count: i64, target: &Exact) -> Ordering {
    let ((p, unit), (y, whole)) = (p.to_ratio(), y.to_ratio());
    let scale = IBig::from(&unit * whole);
    let term = |k: i64| ((&p + IBig::from(&unit * (k - 1) as u64)) * &y, &scale * k);
    let [_, sum, below] = split(&term, 1, count);
    let (target, target_below) = target.to_ratio();
    ((sum + &below) * target_below).cmp(&(target * below))
}

/// The order of `I_x(p,q) = x^p sum (p)_k y^k / k!` against a positive `value`, for a whole `q`.
fn compare_finite_sum(args: Arguments, value: &Exact, budget: u64) -> Option<Ordering> {
    let count = args.q.to_i64()?;
    let short = args.lesser.bit_size() <= budget;
    let y_bits = if short { args.lesser.bit_size() } else { 0 };
    let term_bits = args.p.bit_size() + y_bits + 2 * u64::from(count.ilog2());
    if term_bits.saturating_mul(count as u64 - 1) > budget || (args.high && !short) {
        return None;
    }
    let target = value.div(&args.x().checked_pow(args.p, budget)?);
    if count == 1 {
        Some(Exact::ONE.cmp(&target))
    } else if target.bit_size() > 4 * budget {
        None
    } else if short {
        Some(compare_sum(
            args.p,
            &args.mirrored_if(true).x(),
            count,
            &target,
        ))
    } else {
        // y is too long to form, but the sum is less than it would be with y = 1.
        let order = compare_sum(args.p, &Exact::ONE, count, &target);
        order.is_le().then_some(Ordering::Less)
    }
}

/// Whether `I_x(p,q) = I_x(1/2,1/2)`, for shapes that are halves of odd numbers.
fn equals_arcsine(args: Arguments) -> Option<bool> {
    let (mut change, mut front, mut s) = (Exact::ZERO, Exact::ONE, Exact::ONE);
    for args in [args, args.mirrored_if(true)] {
        let steps = args
            .p
            .mul_2exp(1)
            .to_i64()
            .filter(|twice| twice % 2 == 1 && *twice < MOST_HALVES)?
            / 2;
        // Raising p by 1 takes front / p from the tail.
        for step in 0..steps {
            let part = front.div(&Exact::from_i64(step).add(&Exact::HALF));
            change = change.sub(&part);
            front = part.mul(&args.x()).mul(&s);
            s = s.add(&Exact::ONE);
        }
        change = change.neg();
    }
    Some(change.is_zero())
}

/// The tail, where symmetry, or a third of a circle or of an elliptic curve, makes it rational.
pub(super) fn special_value(args: Arguments) -> Option<Exact> {
    if *args.lesser == Exact::HALF {
        return (args.p == args.q).then_some(Exact::HALF);
    }
    if *args.lesser != Exact::HALF.mul_2exp(-1) {
        return None;
    }
    let low = args.mirrored_if(args.high);
    let elliptic = *low.q == Exact::HALF && low.p.mul(&Exact::from_i64(6)) == Exact::ONE;
    let thirds = || Exact::from_i64(1 + i64::from(args.high != elliptic)).div(&Exact::from_i64(3));
    (elliptic || equals_arcsine(args)?).then(thirds)
}

/// The order of the tail against `value`, where exact arithmetic gives it.
pub(super) fn compare(args: Arguments, value: &Exact) -> Option<Ordering> {
    if !value.is_positive() {
        return Some(Ordering::Greater);
    }
    if *value >= Exact::ONE {
        return Some(Ordering::Less);
    }
    if let Some(tail) = special_value(args) {
        return Some(tail.cmp(value));
    }
    // A sum far longer than the numbers given does not reduce to one as short as they are.
    let given = value.stored_bits() + args.bit_size().min(MOST_BITS);
    let budget = (64 * given + (1 << 16)).min(MOST_BITS);
    compare_finite_sum(args, value, budget).or_else(|| {
        let complement = Exact::ONE.checked_add(&value.neg(), budget)?;
        compare_finite_sum(args.mirrored_if(true), &complement, budget).map(Ordering::reverse)
    })
}

/// The order of the tail's logarithm against `value`, where `ln(1 - t) < -t` gives it.
pub(super) fn compare_ln(args: Arguments, value: &Exact) -> Option<Ordering> {
    let other_tail = compare(args.mirrored_if(true), &value.neg())?;
    other_tail.is_ge().then_some(Ordering::Less)
}

/// The order of the tail at tiny `odds` against `value`, where `odds^p / (p B(p,q))`, which is
/// greater, gives it.
pub(super) fn compare_by_odds(
    p: &Exact,
    q: &Exact,
    odds: &Exact,
    value: &Exact,
) -> Option<Ordering> {
    let budget = (64 * value.stored_bits() + (1 << 16)).min(MOST_BITS);
    let bound = odds
        .checked_pow(p, budget)?
        .div(&beta(p, q, budget)?.mul(p));
    (bound <= *value).then_some(Ordering::Less)
}

/// `B(p,q)`, where a small whole `p` or `q` makes it rational.
pub(super) fn beta(p: &Exact, q: &Exact, budget: u64) -> Option<Exact> {
    let with_whole = |shape: &Exact, whole: &Exact| {
        let count = whole.to_i64()?;
        let term_bits = shape.bit_size() + 2 * u64::from(count.ilog2());
        if term_bits.saturating_mul(count as u64 - 1) > budget {
            return None;
        }
        if count == 1 {
            return Some(shape.recip());
        }
        let (shape_above, unit) = shape.to_ratio();
        let unit = IBig::from(unit);
        let [above, _, below] = split(&|k| (&unit * k, &shape_above + &unit * k), 1, count);
        Some(Exact::new(above, below.into_parts().1, 0, 0).div(shape))
    };
    let (lesser, greater) = if p < q { (p, q) } else { (q, p) };
    with_whole(greater, lesser).or_else(|| with_whole(lesser, greater))
}
