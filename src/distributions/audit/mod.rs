//! The audit of each distribution's first rung.

mod counts;
mod noncentral;
mod parameters;

use std::convert::identity;

use super::{
    beta, binomial, chisq, f, gamma, negative_binomial, negative_binomial_mean, poisson, student,
};
use crate::Options;
use crate::function::Function;
use crate::function::audit::{Findings, any_probability, audit, check_noticed};
use crate::pairs::bound::Bound;
use crate::pairs::kernel::Kernel;
use crate::pairs::lanes::Path;
use crate::testing::{Rng, audit_count};
use parameters::Parameters;

/// How many cases each density and each tail gets. A quantile gets a tenth of that.
fn share() -> usize {
    audit_count(80_000).div_ceil(19)
}

fn at_level<const N: usize>(
    parameters: Parameters<N>,
    options: Options,
    rng: &mut Rng,
) -> [f64; N] {
    let mut case = parameters(rng);
    case[N - 1] = any_probability(options, rng);
    case
}

/// Most points are at some quantile, and the rest are the parameters' own.
fn at_point<Q: Kernel<N>, const N: usize>(parameters: Parameters<N>, rng: &mut Rng) -> [f64; N] {
    let (mut case, options) = (parameters(rng), Options::new().upper(rng.coin()));
    let own = std::mem::replace(&mut case[N - 1], any_probability(options, rng));
    let quantile = Q::alone(Path::chosen(), &case, options, 1.0);
    case[N - 1] = if quantile.is_nan() || rng.int(0, 5) == 0 {
        own
    } else {
        quantile
    };
    case
}

fn of_pdf<P: Function<N>, Q: Kernel<N>, const N: usize>(
    parameters: Parameters<N>,
    count: usize,
) -> Findings {
    audit::<P, N>(count, 1, |options| options.upper(false), &|_, rng| {
        at_point::<Q, N>(parameters, rng)
    })
}

fn of_cdf<C: Function<N>, Q: Kernel<N>, const N: usize>(
    parameters: Parameters<N>,
    count: usize,
) -> Findings {
    audit::<C, N>(count, 2, identity, &|_, rng| {
        at_point::<Q, N>(parameters, rng)
    })
}

fn of_quantile<Q: Function<N>, const N: usize>(
    parameters: Parameters<N>,
    count: usize,
) -> Findings {
    audit::<Q, N>(count, 3, identity, &|options, rng| {
        at_level(parameters, options, rng)
    })
}

fn of_plain<F: Function<2>>(parameters: Parameters<2>, count: usize) -> Findings {
    audit::<F, 2>(
        count,
        4,
        |options| options.upper(false).log(false),
        &|_, rng| parameters(rng),
    )
}

macro_rules! audits {
    ($($test:ident: $law:ident, $of_quantile:path;)*) => {$(
        #[test]
        fn $test() {
            use $law::{Cdf, Pdf, Quantile};
            of_pdf::<Pdf, Quantile, _>(parameters::$law, share()).check("density", 0.7);
            of_cdf::<Cdf, Quantile, _>(parameters::$law, share()).check("tail", 0.7);
            $of_quantile(parameters::$law, share() / 10).check("quantile", 0.6);
        }
    )*};
}

audits! {
    audit_of_the_beta_distribution: beta, of_quantile::<Quantile, _>;
    audit_of_students_t: student, of_quantile::<Quantile, _>;
    audit_of_the_f_distribution: f, of_quantile::<Quantile, _>;
    audit_of_the_gamma_distribution: gamma, of_quantile::<Quantile, _>;
    audit_of_chi_square: chisq, of_quantile::<Quantile, _>;
    audit_of_the_binomial: binomial, counts::of_quantile::<Cdf, Quantile, _>;
    audit_of_the_negative_binomial: negative_binomial, counts::of_quantile::<Cdf, Quantile, _>;
    audit_of_the_negative_binomial_by_mean: negative_binomial_mean, counts::of_quantile::<Cdf, Quantile, _>;
    audit_of_the_poisson_distribution: poisson, counts::of_quantile::<Cdf, Quantile, _>;
}

#[test]
fn audit_of_the_logarithms() {
    of_plain::<beta::LnBeta>(parameters::shapes, share() / 2).check("lnbeta", 0.8);
    of_plain::<binomial::LnChoose>(parameters::choice, share() / 2).check("lnchoose", 0.7);
}

#[test]
fn audit_of_the_seams_of_the_gamma_function() {
    of_cdf::<gamma::Cdf, Never, _>(parameters::gamma_seams, share()).check("seams", 0.95);
}

#[test]
fn audit_of_the_normal_quantile() {
    of_quantile::<student::Quantile, _>(parameters::normal, share() / 4).check("normal", 0.9);
}

#[test]
fn audit_of_the_closed_forms_of_the_t_quantile() {
    of_quantile::<student::Quantile, _>(parameters::student_in_closed_form, share() / 4)
        .check("closed", 0.8);
}

#[test]
fn audit_of_the_power_series_of_t() {
    let audit =
        |count| of_cdf::<student::Cdf, Never, _>(parameters::student_near_the_centre, count);
    audit(share()).check("series", 0.95);
    if Path::some_group_is_a_register() {
        check_noticed(Bound::StudentSeries, || audit(2000));
    }
}

/// Leaves every point as the parameters have it.
struct Never;

impl<const N: usize> Kernel<N> for Never {
    fn first_rung<V: crate::pairs::lanes::Machine>(_: [V; N], _: Options, _: V) -> V {
        V::splat(f64::NAN)
    }
}

/// These reach the beta function by way of a transformed point, and their results are transformed too.
#[test]
fn audit_sees_the_intervals_of_t_and_f() {
    check_noticed(Bound::Fraction, || {
        of_cdf::<student::Cdf, student::Quantile, _>(parameters::student, 500)
    });
    check_noticed(Bound::Fraction, || {
        of_cdf::<f::Cdf, f::Quantile, _>(parameters::f, 500)
    });
    check_noticed(Bound::Root, || {
        of_quantile::<student::Quantile, _>(parameters::student, 200)
    });
    check_noticed(Bound::Root, || {
        of_quantile::<f::Quantile, _>(parameters::f, 200)
    });
}

#[test]
fn audit_fails_when_any_bound_is_shrunk() {
    for bound in [Bound::GammaSeries, Bound::GammaSum, Bound::GammaUniform] {
        check_noticed(bound, || {
            of_cdf::<gamma::Cdf, Never, _>(parameters::gamma_seams, 2000)
        });
    }
    check_noticed(Bound::GammaFront, || {
        of_pdf::<gamma::Pdf, gamma::Quantile, _>(parameters::gamma, 2000)
    });
    check_noticed(Bound::TabulatedFront, || {
        of_pdf::<beta::Pdf, beta::Quantile, _>(parameters::beta, 2000)
    });
    check_noticed(Bound::NormalQuantile, || {
        of_quantile::<student::Quantile, _>(parameters::normal, 2000)
    });
    check_noticed(Bound::Walk, || {
        counts::of_quantile::<poisson::Cdf, poisson::Quantile, _>(parameters::poisson, 4000)
    });
}
