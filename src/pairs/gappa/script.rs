//! Writes claims on recorded numbers in Gappa's language.
//!
//! A rounding is any number within a relative 2^-53, which holds at any scale. So each number is
//! written with the powers of the scales divided out, and one script covers all sizes.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::expansion::{self, Monomial, Polynomial, is_small, times};
use super::notation::{horner, integer, literal, scale_name, with_power};
use super::real::{Condition, Kind, Op, Real, TAPE};

#[derive(Default)]
pub(super) struct Script {
    definitions: Vec<String>,
    hypotheses: Vec<String>,
    goals: Vec<String>,
    hints: Vec<String>,
    /// How each node is written, and the powers of the scales that are divided out of it.
    written: HashMap<Real, (String, Monomial)>,
    names: HashMap<String, String>,
    seen: HashSet<Real>,
}

/// The greatest common divisor.
fn common(a: &Monomial, b: &Monomial) -> Monomial {
    let exponent = |of: &Monomial, scale: Real| of.get(&scale).copied().unwrap_or(0);
    let least = |&scale| (scale, exponent(a, scale).min(exponent(b, scale)));
    let powers = a.keys().chain(b.keys()).map(least);
    powers.filter(|&(_, exponent)| exponent != 0).collect()
}

impl Script {
    fn define(&mut self, text: String) -> String {
        let definitions = &mut self.definitions;
        let name = self.names.entry(text).or_insert_with_key(|text| {
            let name = format!("v{}", definitions.len());
            definitions.push(format!("{name} = {text};"));
            name
        });
        name.clone()
    }

    fn text(&self, number: Real) -> String {
        self.written[&number].0.clone()
    }

    fn size(&self, number: Real) -> Monomial {
        self.written[&number].1.clone()
    }

    /// A number over a size that divides its own.
    fn over(&self, number: Real, size: &Monomial) -> String {
        let left = times(&self.size(number), size, -1);
        let scaled = |text, (&scale, &exponent)| with_power(text, &scale_name(scale), exponent);
        left.iter().fold(self.text(number), scaled)
    }

    fn write(&mut self, number: Real) -> String {
        let mut nodes = Vec::new();
        expansion::gather(number, &mut self.seen, &mut nodes);
        for &node in &nodes {
            let written = self.translate(node);
            self.written.insert(node, written);
        }
        for node in nodes {
            if let Op::Provided(_, condition) = node.op() {
                self.require(condition);
            }
        }
        self.text(number)
    }

    /// A number with no scale in it, as facts about its bits need.
    fn write_unscaled(&mut self, number: Real) -> String {
        let text = self.write(number);
        assert!(self.size(number).is_empty(), "{text} has a scale");
        text
    }

    fn written_as(&mut self, number: Real) -> (String, Monomial) {
        (self.write(number), self.size(number))
    }

    /// The terms of a fused operation, if they are of different sizes. Its relative error is one
    /// of each term too, and so the error of the lesser term keeps that term's size.
    fn unlike_terms(&self, sum: Real) -> Option<[Real; 2]> {
        let Op::Sum(a, b) = sum.op() else {
            return None;
        };
        let is_fused = |[a, b]: [Real; 2]| {
            let both_vary = matches!(a.op(), Op::Product(..)) && b.constant().is_none();
            both_vary && !is_small(a) && self.size(a) != self.size(b)
        };
        (is_fused([a, b]) || is_fused([b, a])).then(|| [a, b].map(|a| Op::Term(a, sum).node()))
    }

    /// A polynomial with the errors of such operations taken term by term.
    fn by_terms(&self, polynomial: &Polynomial) -> Vec<(Monomial, i64)> {
        let parts = |(monomial, &coefficient): (&Monomial, &i64)| {
            let split = monomial.iter().find_map(|(&node, _)| match node.op() {
                Op::RoundingError(exact) => Some((node, self.unlike_terms(exact)?)),
                _ => None,
            });
            let Some((node, terms)) = split else {
                return vec![(monomial.clone(), coefficient)];
            };
            let factor = |term: Real| Monomial::from([(node, -1), (term.rounding_error(), 1)]);
            Vec::from(terms.map(|term| (times(monomial, &factor(term), 1), coefficient)))
        };
        polynomial.iter().flat_map(parts).collect()
    }

    fn translate(&mut self, node: Real) -> (String, Monomial) {
        let none = Monomial::new();
        let (text, size) = match node.op() {
            Op::Constant(bits) => return (format!("({})", literal(f64::from_bits(bits))), none),
            Op::Rational(text) => {
                self.hypotheses.push(format!("c{} = {text}", node.0));
                return (format!("c{}", node.0), none);
            }
            Op::Unknown(kind, _, range) => {
                let [least, most] = range.map(f64::from_bits).map(literal);
                let (name, written) = match kind {
                    Kind::Scale => (scale_name(node), Some(Monomial::from([(node, 1)]))),
                    Kind::Noise | Kind::Plain => (format!("x{}", node.0), None),
                };
                self.hypotheses.push(format!("{name} in [{least}, {most}]"));
                return written.map_or((name, none), |size| ("1".into(), size));
            }
            Op::Provided(a, _) | Op::Replaced(a) => return self.written[&a].clone(),
            Op::Rounded(exact, _) => match self.unlike_terms(exact) {
                Some(terms) => return self.written_as(terms[0].rounded() + terms[1].rounded()),
                None => return (format!("r{}", exact.0), self.size(exact)),
            },
            Op::RoundingError(exact) => {
                if let Some([a, b]) = self.unlike_terms(exact) {
                    return self.written_as(a.rounding_error() + b.rounding_error());
                }
                let (rounded, text) = (format!("r{}", exact.0), self.text(exact));
                self.hypotheses
                    .push(format!("|{rounded} -/ {text}| <= 1b-53"));
                (format!("{rounded} - {text}"), self.size(exact))
            }
            Op::Term(a, _) => return self.written[&a].clone(),
            Op::Sum(a, b) => {
                let size = common(&self.size(a), &self.size(b));
                let text = format!("{} + {}", self.over(a, &size), self.over(b, &size));
                (text, size)
            }
            Op::Product(a, b) => {
                let size = times(&self.size(a), &self.size(b), 1);
                match (self.text(a), self.text(b)) {
                    (one, text) | (text, one) if one == "1" => return (text, size),
                    (a, b) => (format!("{a} * {b}"), size),
                }
            }
            Op::Inverse(a) if self.text(a) == "1" => {
                return ("1".into(), times(&none, &self.size(a), -1));
            }
            Op::Negation(a) if self.text(a) == "1" => return ("(-1)".into(), self.size(a)),
            Op::Inverse(a) => (
                format!("1 / {}", self.text(a)),
                times(&none, &self.size(a), -1),
            ),
            Op::Negation(a) => (format!("-{}", self.text(a)), self.size(a)),
            Op::Magnitude(a) => (format!("|{}|", self.text(a)), self.size(a)),
            Op::Opaque(..) => unreachable!("gathering refuses it"),
        };
        (self.define(text), size)
    }

    fn require(&mut self, condition: Condition) {
        match condition {
            Condition::NotNegative(number) => {
                let text = self.write(number);
                self.goals.push(format!("{text} >= 0"));
            }
            Condition::IsDouble(number) => {
                let text = self.write_unscaled(number);
                self.goals.push(format!("@FLT({text}, 53)"));
                let groups = self.grouped(&expansion::expanded(number), &Monomial::new());
                let sum = horner(groups, &scale_name);
                self.hints.push(format!("{text} -> {sum};"));
            }
            Condition::Ordered(a, b) => {
                let Some(grid) = TAPE.with_borrow(|tape| tape.grids.get(&a).copied()) else {
                    return self.require(Condition::NotNegative(a.abs() - b.abs()));
                };
                let (a, b) = (self.write_unscaled(a), self.write_unscaled(b));
                self.goals
                    .push(format!("@FIX({a}, {grid}) /\\ |{b}| <= 1b{}", grid + 52));
            }
        }
    }

    /// A polynomial over a size, as the coefficient of each power of the scales.
    fn grouped(&mut self, polynomial: &Polynomial, size: &Monomial) -> Vec<(Monomial, String)> {
        let mut groups = BTreeMap::<Monomial, Vec<_>>::new();
        for (monomial, mut coefficient) in self.by_terms(polynomial) {
            let (mut scales, mut unknowns) = (times(&Monomial::new(), size, -1), Monomial::new());
            // Constants go innermost, where their cancellation is exact.
            let mut constants = Vec::new();
            for (node, exponent) in monomial {
                let text = self.write(node);
                scales = times(&scales, &self.size(node), exponent);
                match (node.op(), text.as_str()) {
                    (_, "1") => {}
                    (_, "(-1)") => coefficient *= if exponent % 2 == 0 { 1 } else { -1 },
                    (Op::Constant(_) | Op::Rational(_), _) => constants.push((text, exponent)),
                    _ => drop(unknowns.insert(node, exponent)),
                }
            }
            let factor =
                |product, (text, exponent): (String, _)| with_power(product, &text, exponent);
            let constant = constants.into_iter().fold(integer(coefficient), factor);
            groups.entry(scales).or_default().push((unknowns, constant));
        }
        let named = |(scales, terms)| {
            let sum = horner(terms, &|node| self.text(node));
            (scales, self.define(sum))
        };
        groups.into_iter().map(named).collect()
    }

    /// Claims that |`error`| is at most `share` times `bound`.
    pub fn claim(&mut self, error: Real, bound: Real, share: f64) {
        let bound = expansion::unrounded(bound);
        self.write(error);
        self.write(bound);
        let size = common(&self.size(error), &self.size(bound));
        let of_error = self.grouped(&expansion::expanded(error), &size);
        let of_bound = self.grouped(&expansion::terms(bound), &size);
        let share = literal(share);
        for sign in ["", "-"] {
            let (bound, error) = (self.over(bound, &size), self.over(error, &size));
            let room = self.define(format!("{share} * ({bound}) + {sign}({error})"));
            self.goals.push(format!("{room} >= 0"));
            let allowed = (of_bound.iter()).map(|(m, sum)| (m.clone(), format!("{share} * {sum}")));
            let used = (of_error.iter()).map(|(m, sum)| (m.clone(), format!("{sign}{sum}")));
            let sum = horner(allowed.chain(used).collect(), &scale_name);
            self.hints.push(format!("{room} -> {sum};"));
        }
    }

    pub fn finished(mut self) -> String {
        let (doubles, multiples) =
            TAPE.with_borrow(|tape| (tape.doubles.clone(), tape.multiples.clone()));
        let doubles = doubles.into_iter().map(|number| (number, "FLT", 53));
        let multiples = multiples.into_iter().map(|(number, k)| (number, "FIX", k));
        for (number, predicate, parameter) in doubles.chain(multiples) {
            if self.seen.contains(&number) {
                let text = self.write_unscaled(number);
                self.hypotheses
                    .push(format!("@{predicate}({text}, {parameter})"));
            }
        }
        format!(
            "#@-Eprecision=180\n#@-Eno-auto-dichotomy\n#@-Wno-null-denominator\n\
             {}\n\n{{ {}\n  ->\n  {} }}\n\n{}\n",
            self.definitions.join("\n"),
            self.hypotheses.join("\n  /\\ "),
            self.goals.join("\n  /\\ "),
            self.hints.join("\n"),
        )
    }
}
