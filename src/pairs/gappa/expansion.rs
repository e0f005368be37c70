//! Writes an error as a sum of small terms, by undoing the operations from the last to the first.
//!
//! Gappa cannot find the cancellations between the parts of pairs, so it gets this sum as a hint.
//! It checks that the two are equal, so the sum need not be trusted.

use std::collections::{BTreeMap, BinaryHeap, HashMap, HashSet};

use super::real::{Kind, Op, Real};

/// Nodes and their exponents.
pub(super) type Monomial = BTreeMap<Real, i32>;

/// Monomials and their coefficients.
pub(super) type Polynomial = BTreeMap<Monomial, i64>;

/// Gappa's check of a hint takes larger integers for unknowns.
pub(super) const INTEGER_LIMIT: i64 = 1000;

pub(super) fn small_integer(value: f64) -> Option<i64> {
    let integer = value as i64;
    (integer as f64 == value && integer.abs() < INTEGER_LIMIT).then_some(integer)
}

/// Appends the nodes that a number depends on, and itself, each after its operands.
pub(super) fn gather(number: Real, seen: &mut HashSet<Real>, nodes: &mut Vec<Real>) {
    if seen.insert(number) {
        for operand in number.op().operands() {
            gather(operand, seen, nodes);
        }
        nodes.push(number);
    }
}

fn is_error(node: Real) -> bool {
    matches!(
        node.op(),
        Op::RoundingError(_) | Op::Unknown(Kind::Noise, ..)
    )
}

/// Those nodes with each before its operands: the latest first, and an error when nothing else is ready.
fn last_to_first(number: Real) -> Vec<Real> {
    let (mut nodes, mut users) = (Vec::new(), HashMap::<Real, usize>::new());
    gather(number, &mut HashSet::new(), &mut nodes);
    for operand in nodes.drain(..).flat_map(|node| node.op().operands()) {
        *users.entry(operand).or_default() += 1;
    }
    let mut ready = BinaryHeap::from([(true, number)]);
    while let Some((_, node)) = ready.pop() {
        nodes.push(node);
        for operand in node.op().operands() {
            users.entry(operand).and_modify(|count| *count -= 1);
            if users[&operand] == 0 {
                ready.push((!is_error(operand), operand));
            }
        }
    }
    nodes
}

pub(super) fn times(a: &Monomial, b: &Monomial, power_of_b: i32) -> Monomial {
    let mut product = a.clone();
    for (&node, exponent) in b {
        *product.entry(node).or_default() += exponent * power_of_b;
    }
    product.retain(|_, exponent| *exponent != 0);
    product
}

fn add_term(sum: &mut Polynomial, monomial: Monomial, coefficient: i64) {
    let total = sum.remove(&monomial).unwrap_or(0) + coefficient;
    if total != 0 {
        sum.insert(monomial, total);
    }
}

fn product(a: &Polynomial, b: &Polynomial) -> Polynomial {
    let mut product = Polynomial::new();
    for (left, left_coefficient) in a {
        for (right, coefficient) in b {
            add_term(
                &mut product,
                times(left, right, 1),
                left_coefficient * coefficient,
            );
        }
    }
    product
}

fn term(node: Real, exponent: i32, coefficient: i64) -> Polynomial {
    Polynomial::from([(Monomial::from([(node, exponent)]), coefficient)])
}

/// A node in terms of its operands, if it is a polynomial in them.
fn definition(node: Real) -> Option<Polynomial> {
    Some(match node.op() {
        Op::Sum(a, b) | Op::Rounded(a, b) => {
            let mut sum = term(a, 1, 1);
            add_term(&mut sum, Monomial::from([(b, 1)]), 1);
            sum
        }
        Op::Product(a, b) => product(&term(a, 1, 1), &term(b, 1, 1)),
        Op::Negation(a) => term(a, 1, -1),
        Op::Inverse(a) => term(a, -1, 1),
        Op::Provided(a, _) | Op::Replaced(a) => term(a, 1, 1),
        Op::Constant(bits) => {
            Polynomial::from([(Monomial::new(), small_integer(f64::from_bits(bits))?)])
        }
        _ => return None,
    })
}

/// Whether this is an error or a low part.
pub(super) fn is_small(node: Real) -> bool {
    match node.op() {
        Op::Product(a, b) => is_small(a) || is_small(b),
        Op::Sum(a, b) => is_small(a) && is_small(b),
        Op::Rounded(a, _) | Op::Negation(a) | Op::Provided(a, _) | Op::Replaced(a) => is_small(a),
        _ => is_error(node),
    }
}

/// A node that is a number and a small change to it, as these two.
fn perturbed(node: Real) -> Option<(Real, Real)> {
    match node.op() {
        Op::Sum(a, b) | Op::Rounded(a, b) if is_small(b) => Some((a, b)),
        Op::Sum(a, b) if is_small(a) => Some((b, a)),
        _ => None,
    }
}

/// Whether some term has a small number in place of one factor `node` of this one, as a low part.
fn has_partner(monomial: &Monomial, node: Real, terms: &Polynomial) -> bool {
    let rest = times(monomial, &Monomial::from([(node, 1)]), -1);
    terms.keys().any(|other| {
        let extra = times(other, &rest, -1);
        extra.values().all(|&exponent| exponent > 0) && extra.into_keys().any(is_small)
    })
}

/// (a^n - b^n) / (a - b).
fn divided_power(a: Real, b: Real, n: usize) -> Real {
    (0..n).fold(Real::of(0.0), |sum, k| sum * a + b.power(k))
}

/// A term is finished once it has an error for a factor, and all that could cancel it is there.
pub(super) fn expanded(number: Real) -> Polynomial {
    let (mut live, mut finished) = (term(number, 1, 1), Polynomial::new());
    for node in last_to_first(number) {
        let definition = definition(node);
        let (with, without): (Polynomial, _) =
            live.into_iter().partition(|(m, _)| m.contains_key(&node));
        live = without;
        for (mut monomial, coefficient) in with.clone() {
            let exponent = monomial[&node];
            // The binomial theorem would make too many terms of a high power, to no use.
            let is_high = exponent > 4 && !has_partner(&monomial, node, &with);
            match (&definition, perturbed(node)) {
                (_, Some((number, change))) if is_high => {
                    monomial.remove(&node);
                    let slope = divided_power(node, number, exponent as usize);
                    let moved = times(&monomial, &Monomial::from([(change, 1), (slope, 1)]), 1);
                    add_term(&mut finished, moved, coefficient);
                    let kept = times(&monomial, &Monomial::from([(number, exponent)]), 1);
                    add_term(&mut live, kept, coefficient);
                }
                (Some(definition), _) if exponent > 0 => {
                    monomial.remove(&node);
                    let rest = Polynomial::from([(monomial, coefficient)]);
                    let terms = (0..exponent).fold(rest, |terms, _| product(&terms, definition));
                    for (monomial, coefficient) in terms {
                        add_term(&mut live, monomial, coefficient);
                    }
                }
                _ if is_error(node) => add_term(&mut finished, monomial, coefficient),
                _ => add_term(&mut live, monomial, coefficient),
            }
        }
    }
    for (monomial, coefficient) in live {
        add_term(&mut finished, monomial, coefficient);
    }
    finished
}

/// A bound as the sum of its terms. The roundings of that sum are left to `MARGIN`.
pub(super) fn unrounded(bound: Real) -> Real {
    match bound.op() {
        Op::Rounded(a, _) | Op::Replaced(a) => unrounded(a),
        Op::Sum(a, b) => unrounded(a) + unrounded(b),
        _ => bound,
    }
}

/// The terms of a sum, as they stand.
pub(super) fn terms(sum: Real) -> Polynomial {
    let Op::Sum(a, b) = sum.op() else {
        return term(sum, 1, 1);
    };
    let mut terms_of_both = terms(a);
    for (monomial, coefficient) in terms(b) {
        add_term(&mut terms_of_both, monomial, coefficient);
    }
    terms_of_both
}
