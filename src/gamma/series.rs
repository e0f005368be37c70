//! Sums whose terms have a rational ratio.

use crate::arith::{Ball, Mag};

/// Up to this precision a division costs no more than the products that would avoid it.
const TERM_BY_TERM: u32 = 512;

/// With `t(k) = t(k - 1) p(k) / q(k)` over `from..to`: the products `p` and `q`, and `q` times the sum.
fn split(from: u64, to: u64, prec: u32, ratio: &impl Fn(u64) -> (Ball, Ball)) -> [Ball; 3] {
    if to - from == 1 {
        let (p, q) = ratio(from);
        return [p.clone(), q, p];
    }
    let middle = from.midpoint(to);
    let [p1, q1, t1] = split(from, middle, prec, ratio);
    let [p2, q2, t2] = split(middle, to, prec, ratio);
    let p = p1.mul(&p2, prec);
    let later = if to - middle == 1 {
        &p
    } else {
        &p1.mul(&t2, prec)
    };
    let t = t1.mul(&q2, prec).add(later, prec);
    [p, q1.mul(&q2, prec), t]
}

/// `t(0) + ... + t(n)` and the last of these, where `t(0) = 1` and `ratio(k)` is `t(k) / t(k - 1)`
/// as a numerator and a denominator.
pub(super) fn partial_sum(n: u64, prec: u32, ratio: impl Fn(u64) -> (Ball, Ball)) -> (Ball, Ball) {
    if prec <= TERM_BY_TERM || n == 0 {
        let (mut sum, mut term) = (Ball::one(), Ball::one());
        for k in 1..=n {
            let (p, q) = ratio(k);
            term = term.mul(&p, prec).div(&q, prec);
            sum = sum.add(&term, prec);
        }
        return (sum, term);
    }
    let [p, q, t] = split(1, n + 1, prec, &ratio);
    (t.add(&q, prec).div(&q, prec), p.div(&q, prec))
}

/// At least `bound / divisor`, and infinite unless the divisor is positive.
pub(super) fn over_positive(bound: Mag, divisor: &Ball) -> Mag {
    if divisor.is_positive() {
        bound.div(divisor.abs_lower())
    } else {
        Mag::INFINITY
    }
}
