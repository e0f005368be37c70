//! Audits of what the ladder is given: tails, roots, and their limits.

use super::cases::Case;
use super::reference::{self, of_gamma_family};
use crate::Options;
use crate::arith::audit::{
    any_form, assert_narrow, audit, ball, ends, finer, ln_prob, misses, narrow, passes_by,
    precision,
};
use crate::arith::bound::in_full;
use crate::arith::{Ball, Exact, Mag, Quantity, VANISHING};
use crate::beta::ball_rungs::arguments::{Arguments, Point};
use crate::beta::ball_rungs::{Cdf, Incomplete, odds_root};
use crate::distributions::{f, student};
use crate::function::audit::quantity;
use crate::gamma::family;
use crate::ladder::Probability;
use crate::ladder::root::Odds;
use crate::testing::{Rng, families};

pub(super) const TAILS: usize = 600;

/// The lower tail from the power series, or its logarithm.
fn from_series(args: Arguments, log: bool, prec: u32) -> Option<Ball> {
    let ln = reference::ln_tail(args, prec)?;
    let value = if log { ln } else { ln.exp(prec) };
    (value.rel_accuracy_bits() + 128 > prec.into()).then_some(value)
}

#[test]
fn audit_of_tails_and_their_logarithms() {
    audit(
        TAILS,
        &["fixed-point truncation", "floating-point truncation"],
        |rng| {
            let (case, prec, options) = (Case::any(rng), precision(rng, 1.2), any_form(rng));
            let mut cdf = Cdf::at(case.p.clone(), case.q.clone(), case.point.clone(), options);
            let value = narrow(&mut cdf, prec, &(&case, options));
            let fine = finer(prec).max(640);
            let reference = in_full(|| {
                from_series(case.args().mirrored_if(options.upper), options.log, fine)
                    .unwrap_or_else(|| ball(cdf.enclose(fine), fine))
            });
            misses(&value, &reference)
        },
    );
}

#[test]
fn audit_of_the_unregularized_function() {
    audit(150, &[], |rng| {
        let family = rng.choose(&[families::everyday, families::small, families::tails]);
        let (case, prec) = (Case::of(rng, family), precision(rng, 1.2));
        let (args, fine) = (case.args(), finer(prec));
        let mut function = Incomplete::new(case.p.clone(), case.q.clone(), args.x());
        let value = narrow(&mut function, prec, &case);
        let reference = reference::ln_tail(args, fine)
            .map(|ln| ln.add(&reference::ln_beta(args, fine), fine + 64).exp(fine))
            .unwrap_or_else(|| ball(function.enclose(fine), fine));
        misses(&value, &reference)
    });
}

/// Checks a root against the tail at the ends of its ball.
fn root_fails(rng: &mut Rng, case: &Case) -> bool {
    let (prec, Options { upper, log, .. }) = (precision(rng, 1.1), any_form(rng));
    let ln = if rng.int(0, 3) == 0 {
        -rng.decades(0.0, 300.0)
    } else {
        ln_prob(rng)
    };
    let prob = if log {
        ln
    } else {
        libm::exp(ln).clamp(1e-300, 1f64.next_down())
    };
    let target = Probability::new(Exact::from_f64(prob), log);
    let mut root = odds_root(case.p.clone(), case.q.clone(), target.clone(), upper);
    let Odds::Within(odds) = root.enclose(prec) else {
        return false;
    };
    assert_narrow(&odds, prec, &(case, prob, upper));
    // Exact points must be multiplied out.
    if odds.exponent().abs() > 20_000 {
        return false;
    }
    let (target, complemented) = target.lesser();
    let fine = finer(odds.rel_accuracy_bits().min(20_000) as u32);
    let options = Options::new().log(true).upper(upper != complemented);
    let ln_tails = ends(&odds).map(|end| {
        let mut cdf = Cdf::at(
            case.p.clone(),
            case.q.clone(),
            Point::from_odds(&end),
            options,
        );
        ball(in_full(|| cdf.enclose(fine)), fine)
    });
    passes_by(ln_tails, &target.ln(fine))
}

#[test]
fn audit_of_roots() {
    audit(300, &["root", "deep root"], |rng| {
        let case = Case::any(rng);
        root_fails(rng, &case)
    });
}

#[test]
fn audit_of_roots_near_the_end_of_the_exponents() {
    audit(100, &[], |rng| {
        // I_x(p,1) = x^p, and so small an x differs from its odds by nothing that shows.
        let (prec, mirrored) = (precision(rng, 1.0), rng.coin());
        let edge = VANISHING as f64 * std::f64::consts::LN_2;
        let depths = [edge * rng.uniform(0.98, 1.02), rng.decades(4.0, 20.0)];
        let depth = rng.choose(&depths);
        let mut shapes = [Exact::from_f64(rng.decades(-25.0, 5.0)), Exact::ONE];
        let target = Probability::Ln(shapes[0].mul(&Exact::from_f64(-depth)));
        shapes.rotate_left(mirrored.into());
        let [p, q] = shapes;
        match odds_root(p, q, target, mirrored).enclose(prec) {
            Odds::Vanishing => mirrored || depth < edge,
            Odds::Overwhelming => !mirrored || depth < edge,
            Odds::Within(odds) => {
                assert_narrow(&odds, prec, &depth);
                let expected = Ball::from_f64(depth).negated_if(!mirrored);
                misses(&odds.ln(finer(prec)), &expected.widened(Mag::pow2(-10_000)))
            }
        }
    });
}

/// A tail of the gamma distribution, or its logarithm, from the incomplete gamma functions.
fn gamma_tail(a: &Exact, z: &Exact, options: Options, prec: u32) -> Ball {
    let whole = of_gamma_family(family::gamma(a), prec);
    let mut tails = [family::gamma_lower, family::gamma_upper]
        .map(|part| of_gamma_family(part(a, z), prec).div(&whole, prec));
    tails.rotate_left(options.upper.into());
    let [tail, other] = tails;
    match options.log {
        false => tail,
        true if other.exponent() < 0 => other.neg().ln_1p(prec),
        true => tail.ln(prec),
    }
}

#[test]
fn audit_of_infinite_degrees_of_freedom() {
    audit(100, &[], |rng| {
        let (prec, options) = (precision(rng, 0.6), any_form(rng));
        let (df, f) = (rng.decades(-1.0, 3.0), rng.decades(-2.0, 1.0));
        let (a, fine, reciprocal) = (Exact::from_f64(0.5 * df), finer(prec), rng.coin());
        let [df1, df2] = if reciprocal {
            [f64::INFINITY, df]
        } else {
            [df, f64::INFINITY]
        };
        let tail = |f: &Exact, options: Options| match reciprocal {
            true => gamma_tail(&a, &a.div(f), options.upper(!options.upper), fine),
            false => gamma_tail(&a, &a.mul(f), options, fine),
        };
        let context = (df1, df2, f, options);
        let value = narrow(
            &mut *quantity::<f::Cdf, _>([df1, df2, f], options),
            prec,
            &context,
        );
        let (ln, options_ln) = (ln_prob(rng), options.log(true));
        let root = narrow(
            &mut *quantity::<f::Quantile, _>([df1, df2, ln], options_ln),
            prec,
            &context,
        );
        misses(&value, &tail(&Exact::from_f64(f), options))
            || passes_by(
                ends(&root).map(|end| tail(&end, options_ln)),
                &Ball::from_f64(ln),
            )
    });
}

/// The logarithm of a tail of Student's t, from the series or from the incomplete gamma function.
fn ln_student(df: f64, t: &Exact, upper: bool, prec: u32) -> Option<Ball> {
    let square = t.mul(t);
    let beyond = if df.is_finite() {
        let df = Exact::from_f64(df);
        let point = Point::from_odds(&df.div(&square));
        from_series(point.args(&df.mul_2exp(-1), &Exact::HALF), false, prec)?
    } else {
        gamma_tail(
            &Exact::HALF,
            &square.mul_2exp(-1),
            Options::new().upper(true),
            prec,
        )
    };
    let half = beyond.mul_2exp(-1);
    Some(if upper == t.is_positive() {
        half.ln(prec)
    } else {
        half.neg().ln_1p(prec)
    })
}

#[test]
fn audit_of_students_t() {
    audit(100, &[], |rng| {
        let (prec, upper) = (precision(rng, 0.6), rng.coin());
        let dfs = [rng.decades(0.0, 1.5), f64::INFINITY];
        let (df, t, ln) = (rng.choose(&dfs), 4.0 * rng.normal(), ln_prob(rng));
        let (options, fine) = (Options::new().upper(upper).log(true), finer(prec));
        let value = narrow(
            &mut *quantity::<student::Cdf, _>([df, t], options),
            prec,
            &(df, t),
        );
        let root = narrow(
            &mut *quantity::<student::Quantile, _>([df, ln], options),
            prec,
            &(df, ln),
        );
        let at_ends = match ends(&root).map(|end| ln_student(df, &end, upper, fine)) {
            [Some(low), Some(high)] => passes_by([low, high], &Ball::from_f64(ln)),
            _ => false,
        };
        at_ends
            || ln_student(df, &Exact::from_f64(t), upper, fine)
                .is_some_and(|ln| misses(&value, &ln))
    });
}
