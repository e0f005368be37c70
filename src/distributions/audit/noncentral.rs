//! The audit of the first rungs of the noncentral distributions and of the functions of a shape.

use std::convert::identity;

use super::parameters::{self, Parameters};
use super::{at_point, of_cdf, of_pdf, of_quantile};
use crate::distributions::{
    beta, gamma, noncentral_beta, noncentral_chisq, noncentral_f, noncentral_student, shapes,
};
use crate::function::Function;
use crate::function::audit::{Findings, any_probability, audit, check_noticed};
use crate::pairs::bound::Bound;
use crate::pairs::kernel::Kernel;
use crate::pairs::lanes::Path;
use crate::testing::audit_count;

/// How many cases each density and each tail gets. Their truth takes long, and a root's far longer.
fn share() -> usize {
    audit_count(80_000).div_ceil(160)
}

/// `S` solves for the argument in this place of the tail `C`, mostly where its true value is known roughly.
fn of_solution<S: Function<N>, C: Kernel<N>, Q: Kernel<N>, const N: usize>(
    parameters: Parameters<N>,
    place: usize,
    count: usize,
) -> Findings {
    audit::<S, N>(count, 6, identity, &|options, rng| {
        loop {
            let mut case = at_point::<Q, N>(parameters, rng);
            let prob = C::alone(Path::chosen(), &case, options, 1.0);
            case[place..].rotate_left(1);
            case[N - 1] = if rng.int(0, 7) == 0 {
                any_probability(options, rng)
            } else {
                prob
            };
            if S::edge(case.each_ref(), options) == Ok(None) && S::double(case, options).is_ok() {
                return case;
            }
        }
    })
}

fn of_derivative<D: Function<3>, Q: Kernel<3>>(
    parameters: Parameters<3>,
    count: usize,
) -> Findings {
    audit::<D, 3>(count, 7, identity, &|options, rng| {
        loop {
            let case = at_point::<Q, 3>(parameters, rng);
            if D::edge(case.each_ref(), options).is_ok() {
                return case;
            }
        }
    })
}

macro_rules! audits {
    ($($test:ident: $law:ident, $place:literal;)*) => {$(
        #[test]
        fn $test() {
            use $law::{Cdf, Pdf, Quantile, SolveNcp};
            of_pdf::<Pdf, Quantile, _>(parameters::$law, share()).check("density", 0.5);
            of_cdf::<Cdf, Quantile, _>(parameters::$law, share()).check("tail", 0.5);
            of_quantile::<Quantile, _>(parameters::$law, share() / 16).check("quantile", 0.3);
            of_solution::<SolveNcp, Cdf, Quantile, _>(parameters::$law, $place, share() / 16).check("ncp", 0.3);
        }
    )*};
}

audits! {
    audit_of_the_noncentral_beta: noncentral_beta, 2;
    audit_of_the_noncentral_f: noncentral_f, 2;
    audit_of_the_noncentral_t: noncentral_student, 1;
    audit_of_the_noncentral_chi_square: noncentral_chisq, 1;
}

#[test]
fn audit_of_the_derivatives() {
    of_derivative::<shapes::CdfDp, beta::Quantile>(parameters::beta, 2 * share())
        .check("in p", 0.4);
    of_derivative::<shapes::CdfDq, beta::Quantile>(parameters::beta, 2 * share())
        .check("in q", 0.4);
    of_derivative::<shapes::GammaDerivative, gamma::Quantile>(parameters::gamma, 2 * share())
        .check("gamma", 0.3);
}

#[test]
fn audit_of_solving_for_a_shape() {
    of_solution::<shapes::SolveP, beta::Cdf, beta::Quantile, _>(parameters::beta, 0, share() / 2)
        .check("p", 0.5);
    of_solution::<shapes::SolveQ, beta::Cdf, beta::Quantile, _>(parameters::beta, 1, share() / 2)
        .check("q", 0.5);
}

#[test]
fn audit_fails_when_any_bound_is_shrunk() {
    use noncentral_chisq::{Cdf, Quantile};
    check_noticed(Bound::Mixture, || {
        of_cdf::<Cdf, Quantile, _>(parameters::noncentral_chisq, 300)
    });
    check_noticed(Bound::ShapeDerivative, || {
        of_derivative::<shapes::CdfDp, beta::Quantile>(parameters::beta, 300)
    });
    check_noticed(Bound::Secant, || {
        of_solution::<shapes::SolveP, beta::Cdf, beta::Quantile, _>(parameters::beta, 0, 100)
    });
}
