// Generated from catalogue.toml by `make generate`. Do not edit.

//! The distributions, for exact arguments.

use super::{Number, Value};
use crate::distributions::{
    beta, binomial, chisq, f, gamma, negative_binomial, negative_binomial_mean, noncentral_beta,
    noncentral_chisq, noncentral_f, noncentral_student, poisson, shapes, student,
};
use crate::function::Function;
use crate::{Error, Options};

/// The density of the beta distribution.
///
/// # Errors
///
/// As for [`crate::pdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn pdf(p: &Number, q: &Number, x: &Number, options: Options) -> Result<Value, Error> {
    options.refuse_upper()?;
    beta::Pdf::precise([p, q, x], ["p", "q", "x"], options)
}

/// I_x(p,q), the regularized incomplete beta function.
///
/// # Errors
///
/// As for [`crate::cdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn cdf(p: &Number, q: &Number, x: &Number, options: Options) -> Result<Value, Error> {
    beta::Cdf::precise([p, q, x], ["p", "q", "x"], options)
}

/// The x for which I_x(p,q) = prob.
///
/// # Errors
///
/// As for [`crate::quantile`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn quantile(p: &Number, q: &Number, prob: &Number, options: Options) -> Result<Value, Error> {
    beta::Quantile::precise([p, q, prob], ["p", "q", "prob"], options)
}

/// ln B(p,q), the logarithm of the beta function.
///
/// # Errors
///
/// As for [`crate::lnbeta`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn lnbeta(p: &Number, q: &Number, options: Options) -> Result<Value, Error> {
    options.refuse_upper()?;
    options.refuse_log()?;
    beta::LnBeta::precise([p, q], ["p", "q"], options)
}

/// The density of Student's t with df degrees of freedom.
///
/// # Errors
///
/// As for [`crate::student_pdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn student_pdf(df: &Number, t: &Number, options: Options) -> Result<Value, Error> {
    options.refuse_upper()?;
    student::Pdf::precise([df, t], ["df", "t"], options)
}

/// P(T <= t) for Student's t with df degrees of freedom.
///
/// # Errors
///
/// As for [`crate::student_cdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn student_cdf(df: &Number, t: &Number, options: Options) -> Result<Value, Error> {
    student::Cdf::precise([df, t], ["df", "t"], options)
}

/// The t for which P(T <= t) = prob.
///
/// # Errors
///
/// As for [`crate::student_quantile`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn student_quantile(df: &Number, prob: &Number, options: Options) -> Result<Value, Error> {
    student::Quantile::precise([df, prob], ["df", "prob"], options)
}

/// The density of the F distribution with df1 and df2 degrees of freedom.
///
/// # Errors
///
/// As for [`crate::f_pdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn f_pdf(df1: &Number, df2: &Number, f: &Number, options: Options) -> Result<Value, Error> {
    options.refuse_upper()?;
    f::Pdf::precise([df1, df2, f], ["df1", "df2", "f"], options)
}

/// P(F <= f) for the F distribution with df1 and df2 degrees of freedom.
///
/// # Errors
///
/// As for [`crate::f_cdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn f_cdf(df1: &Number, df2: &Number, f: &Number, options: Options) -> Result<Value, Error> {
    f::Cdf::precise([df1, df2, f], ["df1", "df2", "f"], options)
}

/// The f for which P(F <= f) = prob.
///
/// # Errors
///
/// As for [`crate::f_quantile`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn f_quantile(
    df1: &Number,
    df2: &Number,
    prob: &Number,
    options: Options,
) -> Result<Value, Error> {
    f::Quantile::precise([df1, df2, prob], ["df1", "df2", "prob"], options)
}

/// P(X = k) for the successes in n trials, each with probability prob.
///
/// # Errors
///
/// As for [`crate::binomial_pdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn binomial_pdf(
    n: &Number,
    prob: &Number,
    k: &Number,
    options: Options,
) -> Result<Value, Error> {
    options.refuse_upper()?;
    binomial::Pdf::precise([n, prob, k], ["n", "prob", "k"], options)
}

/// P(X <= k) for the successes in n trials, each with probability prob.
///
/// # Errors
///
/// As for [`crate::binomial_cdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn binomial_cdf(
    n: &Number,
    prob: &Number,
    k: &Number,
    options: Options,
) -> Result<Value, Error> {
    binomial::Cdf::precise([n, prob, k], ["n", "prob", "k"], options)
}

/// The least k for which P(X <= k), as rounded, has reached level.
///
/// # Errors
///
/// As for [`crate::binomial_quantile`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn binomial_quantile(
    n: &Number,
    prob: &Number,
    level: &Number,
    options: Options,
) -> Result<Value, Error> {
    binomial::Quantile::precise([n, prob, level], ["n", "prob", "level"], options)
}

/// The logarithm of the binomial coefficient.
///
/// # Errors
///
/// As for [`crate::lnchoose`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn lnchoose(n: &Number, k: &Number, options: Options) -> Result<Value, Error> {
    options.refuse_upper()?;
    options.refuse_log()?;
    binomial::LnChoose::precise([n, k], ["n", "k"], options)
}

/// P(X = k) for the failures before `size` successes, each with probability prob.
///
/// # Errors
///
/// As for [`crate::negative_binomial_pdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn negative_binomial_pdf(
    size: &Number,
    prob: &Number,
    k: &Number,
    options: Options,
) -> Result<Value, Error> {
    options.refuse_upper()?;
    negative_binomial::Pdf::precise([size, prob, k], ["size", "prob", "k"], options)
}

/// P(X <= k) for the failures before `size` successes, each with probability prob.
///
/// # Errors
///
/// As for [`crate::negative_binomial_cdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn negative_binomial_cdf(
    size: &Number,
    prob: &Number,
    k: &Number,
    options: Options,
) -> Result<Value, Error> {
    negative_binomial::Cdf::precise([size, prob, k], ["size", "prob", "k"], options)
}

/// The least k for which P(X <= k), as rounded, has reached level.
///
/// # Errors
///
/// As for [`crate::negative_binomial_quantile`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn negative_binomial_quantile(
    size: &Number,
    prob: &Number,
    level: &Number,
    options: Options,
) -> Result<Value, Error> {
    negative_binomial::Quantile::precise([size, prob, level], ["size", "prob", "level"], options)
}

/// P(X = k) for the negative binomial distribution with this mean.
///
/// # Errors
///
/// As for [`crate::negative_binomial_mean_pdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn negative_binomial_mean_pdf(
    size: &Number,
    mean: &Number,
    k: &Number,
    options: Options,
) -> Result<Value, Error> {
    options.refuse_upper()?;
    negative_binomial_mean::Pdf::precise([size, mean, k], ["size", "mean", "k"], options)
}

/// P(X <= k) for the negative binomial distribution with this mean.
///
/// # Errors
///
/// As for [`crate::negative_binomial_mean_cdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn negative_binomial_mean_cdf(
    size: &Number,
    mean: &Number,
    k: &Number,
    options: Options,
) -> Result<Value, Error> {
    negative_binomial_mean::Cdf::precise([size, mean, k], ["size", "mean", "k"], options)
}

/// The least k for which P(X <= k), as rounded, has reached level.
///
/// # Errors
///
/// As for [`crate::negative_binomial_mean_quantile`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn negative_binomial_mean_quantile(
    size: &Number,
    mean: &Number,
    level: &Number,
    options: Options,
) -> Result<Value, Error> {
    negative_binomial_mean::Quantile::precise(
        [size, mean, level],
        ["size", "mean", "level"],
        options,
    )
}

/// The density of the gamma distribution.
///
/// # Errors
///
/// As for [`crate::gamma_pdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn gamma_pdf(
    shape: &Number,
    scale: &Number,
    x: &Number,
    options: Options,
) -> Result<Value, Error> {
    options.refuse_upper()?;
    gamma::Pdf::precise([shape, scale, x], ["shape", "scale", "x"], options)
}

/// P(shape, x/scale), the regularized incomplete gamma function.
///
/// # Errors
///
/// As for [`crate::gamma_cdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn gamma_cdf(
    shape: &Number,
    scale: &Number,
    x: &Number,
    options: Options,
) -> Result<Value, Error> {
    gamma::Cdf::precise([shape, scale, x], ["shape", "scale", "x"], options)
}

/// The x for which P(shape, x/scale) = prob.
///
/// # Errors
///
/// As for [`crate::gamma_quantile`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn gamma_quantile(
    shape: &Number,
    scale: &Number,
    prob: &Number,
    options: Options,
) -> Result<Value, Error> {
    gamma::Quantile::precise([shape, scale, prob], ["shape", "scale", "prob"], options)
}

/// P(X = k) for the Poisson distribution.
///
/// # Errors
///
/// As for [`crate::poisson_pdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn poisson_pdf(mean: &Number, k: &Number, options: Options) -> Result<Value, Error> {
    options.refuse_upper()?;
    poisson::Pdf::precise([mean, k], ["mean", "k"], options)
}

/// P(X <= k) for the Poisson distribution.
///
/// # Errors
///
/// As for [`crate::poisson_cdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn poisson_cdf(mean: &Number, k: &Number, options: Options) -> Result<Value, Error> {
    poisson::Cdf::precise([mean, k], ["mean", "k"], options)
}

/// The least k for which P(X <= k), as rounded, has reached level.
///
/// # Errors
///
/// As for [`crate::poisson_quantile`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn poisson_quantile(mean: &Number, level: &Number, options: Options) -> Result<Value, Error> {
    poisson::Quantile::precise([mean, level], ["mean", "level"], options)
}

/// The density of the chi-square distribution with df degrees of freedom.
///
/// # Errors
///
/// As for [`crate::chisq_pdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn chisq_pdf(df: &Number, x: &Number, options: Options) -> Result<Value, Error> {
    options.refuse_upper()?;
    chisq::Pdf::precise([df, x], ["df", "x"], options)
}

/// P(X <= x) for the chi-square distribution with df degrees of freedom.
///
/// # Errors
///
/// As for [`crate::chisq_cdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn chisq_cdf(df: &Number, x: &Number, options: Options) -> Result<Value, Error> {
    chisq::Cdf::precise([df, x], ["df", "x"], options)
}

/// The x for which P(X <= x) = prob.
///
/// # Errors
///
/// As for [`crate::chisq_quantile`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn chisq_quantile(df: &Number, prob: &Number, options: Options) -> Result<Value, Error> {
    chisq::Quantile::precise([df, prob], ["df", "prob"], options)
}

/// The density of the noncentral beta distribution.
///
/// # Errors
///
/// As for [`crate::noncentral_beta_pdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_beta_pdf(
    p: &Number,
    q: &Number,
    ncp: &Number,
    x: &Number,
    options: Options,
) -> Result<Value, Error> {
    options.refuse_upper()?;
    noncentral_beta::Pdf::precise([p, q, ncp, x], ["p", "q", "ncp", "x"], options)
}

/// P(X <= x) for the noncentral beta distribution.
///
/// # Errors
///
/// As for [`crate::noncentral_beta_cdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_beta_cdf(
    p: &Number,
    q: &Number,
    ncp: &Number,
    x: &Number,
    options: Options,
) -> Result<Value, Error> {
    noncentral_beta::Cdf::precise([p, q, ncp, x], ["p", "q", "ncp", "x"], options)
}

/// The x for which P(X <= x) = prob.
///
/// # Errors
///
/// As for [`crate::noncentral_beta_quantile`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_beta_quantile(
    p: &Number,
    q: &Number,
    ncp: &Number,
    prob: &Number,
    options: Options,
) -> Result<Value, Error> {
    noncentral_beta::Quantile::precise([p, q, ncp, prob], ["p", "q", "ncp", "prob"], options)
}

/// The ncp for which P(X <= x) = prob, or 0 if only a negative one would do.
///
/// # Errors
///
/// As for [`crate::noncentral_beta_solve_ncp`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_beta_solve_ncp(
    p: &Number,
    q: &Number,
    x: &Number,
    prob: &Number,
    options: Options,
) -> Result<Value, Error> {
    noncentral_beta::SolveNcp::precise([p, q, x, prob], ["p", "q", "x", "prob"], options)
}

/// The density of the noncentral F distribution.
///
/// # Errors
///
/// As for [`crate::noncentral_f_pdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_f_pdf(
    df1: &Number,
    df2: &Number,
    ncp: &Number,
    f: &Number,
    options: Options,
) -> Result<Value, Error> {
    options.refuse_upper()?;
    noncentral_f::Pdf::precise([df1, df2, ncp, f], ["df1", "df2", "ncp", "f"], options)
}

/// P(X <= f) for the noncentral F distribution.
///
/// # Errors
///
/// As for [`crate::noncentral_f_cdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_f_cdf(
    df1: &Number,
    df2: &Number,
    ncp: &Number,
    f: &Number,
    options: Options,
) -> Result<Value, Error> {
    noncentral_f::Cdf::precise([df1, df2, ncp, f], ["df1", "df2", "ncp", "f"], options)
}

/// The f for which P(X <= f) = prob.
///
/// # Errors
///
/// As for [`crate::noncentral_f_quantile`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_f_quantile(
    df1: &Number,
    df2: &Number,
    ncp: &Number,
    prob: &Number,
    options: Options,
) -> Result<Value, Error> {
    noncentral_f::Quantile::precise(
        [df1, df2, ncp, prob],
        ["df1", "df2", "ncp", "prob"],
        options,
    )
}

/// The ncp for which P(X <= f) = prob, or 0 if only a negative one would do.
///
/// # Errors
///
/// As for [`crate::noncentral_f_solve_ncp`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_f_solve_ncp(
    df1: &Number,
    df2: &Number,
    f: &Number,
    prob: &Number,
    options: Options,
) -> Result<Value, Error> {
    noncentral_f::SolveNcp::precise([df1, df2, f, prob], ["df1", "df2", "f", "prob"], options)
}

/// The density of the noncentral t distribution.
///
/// # Errors
///
/// As for [`crate::noncentral_student_pdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_student_pdf(
    df: &Number,
    ncp: &Number,
    t: &Number,
    options: Options,
) -> Result<Value, Error> {
    options.refuse_upper()?;
    noncentral_student::Pdf::precise([df, ncp, t], ["df", "ncp", "t"], options)
}

/// P(X <= t) for the noncentral t distribution.
///
/// # Errors
///
/// As for [`crate::noncentral_student_cdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_student_cdf(
    df: &Number,
    ncp: &Number,
    t: &Number,
    options: Options,
) -> Result<Value, Error> {
    noncentral_student::Cdf::precise([df, ncp, t], ["df", "ncp", "t"], options)
}

/// The t for which P(X <= t) = prob.
///
/// # Errors
///
/// As for [`crate::noncentral_student_quantile`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_student_quantile(
    df: &Number,
    ncp: &Number,
    prob: &Number,
    options: Options,
) -> Result<Value, Error> {
    noncentral_student::Quantile::precise([df, ncp, prob], ["df", "ncp", "prob"], options)
}

/// The ncp for which P(X <= t) = prob.
///
/// # Errors
///
/// As for [`crate::noncentral_student_solve_ncp`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_student_solve_ncp(
    df: &Number,
    t: &Number,
    prob: &Number,
    options: Options,
) -> Result<Value, Error> {
    noncentral_student::SolveNcp::precise([df, t, prob], ["df", "t", "prob"], options)
}

/// The density of the noncentral chi-square distribution.
///
/// # Errors
///
/// As for [`crate::noncentral_chisq_pdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_chisq_pdf(
    df: &Number,
    ncp: &Number,
    x: &Number,
    options: Options,
) -> Result<Value, Error> {
    options.refuse_upper()?;
    noncentral_chisq::Pdf::precise([df, ncp, x], ["df", "ncp", "x"], options)
}

/// P(X <= x) for the noncentral chi-square distribution.
///
/// # Errors
///
/// As for [`crate::noncentral_chisq_cdf`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_chisq_cdf(
    df: &Number,
    ncp: &Number,
    x: &Number,
    options: Options,
) -> Result<Value, Error> {
    noncentral_chisq::Cdf::precise([df, ncp, x], ["df", "ncp", "x"], options)
}

/// The x for which P(X <= x) = prob.
///
/// # Errors
///
/// As for [`crate::noncentral_chisq_quantile`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_chisq_quantile(
    df: &Number,
    ncp: &Number,
    prob: &Number,
    options: Options,
) -> Result<Value, Error> {
    noncentral_chisq::Quantile::precise([df, ncp, prob], ["df", "ncp", "prob"], options)
}

/// The ncp for which P(X <= x) = prob, or 0 if only a negative one would do.
///
/// # Errors
///
/// As for [`crate::noncentral_chisq_solve_ncp`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn noncentral_chisq_solve_ncp(
    df: &Number,
    x: &Number,
    prob: &Number,
    options: Options,
) -> Result<Value, Error> {
    noncentral_chisq::SolveNcp::precise([df, x, prob], ["df", "x", "prob"], options)
}

/// The derivative in p of what `cdf` gives.
///
/// # Errors
///
/// As for [`crate::cdf_dp`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn cdf_dp(p: &Number, q: &Number, x: &Number, options: Options) -> Result<Value, Error> {
    shapes::CdfDp::precise([p, q, x], ["p", "q", "x"], options)
}

/// The derivative in q of what `cdf` gives.
///
/// # Errors
///
/// As for [`crate::cdf_dq`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn cdf_dq(p: &Number, q: &Number, x: &Number, options: Options) -> Result<Value, Error> {
    shapes::CdfDq::precise([p, q, x], ["p", "q", "x"], options)
}

/// The derivative in the shape of what `gamma_cdf` gives.
///
/// # Errors
///
/// As for [`crate::gamma_cdf_dshape`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn gamma_cdf_dshape(
    shape: &Number,
    scale: &Number,
    x: &Number,
    options: Options,
) -> Result<Value, Error> {
    shapes::GammaDerivative::precise([shape, scale, x], ["shape", "scale", "x"], options)
}

/// The p for which I_x(p,q) = prob.
///
/// # Errors
///
/// As for [`crate::solve_p`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn solve_p(q: &Number, x: &Number, prob: &Number, options: Options) -> Result<Value, Error> {
    shapes::SolveP::precise([q, x, prob], ["q", "x", "prob"], options)
}

/// The q for which I_x(p,q) = prob.
///
/// # Errors
///
/// As for [`crate::solve_q`], and [`Error::Limit`] for an argument past
/// [`MAX_MAGNITUDE`](super::MAX_MAGNITUDE).
pub fn solve_q(p: &Number, x: &Number, prob: &Number, options: Options) -> Result<Value, Error> {
    shapes::SolveQ::precise([p, x, prob], ["p", "x", "prob"], options)
}
