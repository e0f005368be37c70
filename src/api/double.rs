// Generated from catalogue.toml by `make generate`. Do not edit.

//! The functions of doubles, one at a time and over slices.

use super::array::{self, Input};
use crate::distributions::{
    beta, binomial, chisq, f, gamma, negative_binomial, negative_binomial_mean, noncentral_beta,
    noncentral_chisq, noncentral_f, noncentral_student, poisson, shapes, student,
};
use crate::function::Function;
use crate::{Error, Options};

/// The density of the beta distribution.
///
/// p and q are 0 or more, and not both 0 or both infinite.
///
/// ```
/// let value = ibeta::pdf(2.0, 3.0, 0.5, ibeta::Options::new())?;
/// assert_eq!(value, 1.5);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn pdf(p: f64, q: f64, x: f64, options: Options) -> Result<f64, Error> {
    options.refuse_upper()?;
    beta::Pdf::double([p, q, x], options)
}

/// [`pdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn pdf_array(
    p: Input,
    q: Input,
    x: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    options.refuse_upper()?;
    array::fill::<beta::Pdf, _>([p, q, x], ["p", "q", "x"], options, out)
}

/// I_x(p,q), the regularized incomplete beta function.
///
/// p and q are 0 or more, and not both 0 or both infinite; x is from 0 to 1.
///
/// ```
/// let value = ibeta::cdf(2.0, 3.0, 0.5, ibeta::Options::new())?;
/// assert_eq!(value, 0.6875);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn cdf(p: f64, q: f64, x: f64, options: Options) -> Result<f64, Error> {
    beta::Cdf::double([p, q, x], options)
}

/// [`cdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn cdf_array(
    p: Input,
    q: Input,
    x: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<beta::Cdf, _>([p, q, x], ["p", "q", "x"], options, out)
}

/// The x for which I_x(p,q) = prob.
///
/// p and q are 0 or more, and not both 0 or both infinite.
///
/// ```
/// let value = ibeta::quantile(2.0, 3.0, 0.6875, ibeta::Options::new())?;
/// assert_eq!(value, 0.5);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn quantile(p: f64, q: f64, prob: f64, options: Options) -> Result<f64, Error> {
    beta::Quantile::double([p, q, prob], options)
}

/// [`quantile`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn quantile_array(
    p: Input,
    q: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<beta::Quantile, _>([p, q, prob], ["p", "q", "prob"], options, out)
}

/// ln B(p,q), the logarithm of the beta function.
///
/// p and q are positive.
///
/// ```
/// let value = ibeta::lnbeta(2.0, 3.0, ibeta::Options::new())?;
/// assert_eq!(value, -2.4849066497880004);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn lnbeta(p: f64, q: f64, options: Options) -> Result<f64, Error> {
    options.refuse_upper()?;
    options.refuse_log()?;
    beta::LnBeta::double([p, q], options)
}

/// [`lnbeta`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn lnbeta_array(p: Input, q: Input, options: Options, out: &mut [f64]) -> Result<(), Error> {
    options.refuse_upper()?;
    options.refuse_log()?;
    array::fill::<beta::LnBeta, _>([p, q], ["p", "q"], options, out)
}

/// The density of Student's t with df degrees of freedom.
///
/// df is positive. Infinity gives the normal distribution.
///
/// ```
/// let value = ibeta::student_pdf(4.0, 0.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.375);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn student_pdf(df: f64, t: f64, options: Options) -> Result<f64, Error> {
    options.refuse_upper()?;
    student::Pdf::double([df, t], options)
}

/// [`student_pdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn student_pdf_array(
    df: Input,
    t: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    options.refuse_upper()?;
    array::fill::<student::Pdf, _>([df, t], ["df", "t"], options, out)
}

/// P(T <= t) for Student's t with df degrees of freedom.
///
/// df is positive. Infinity gives the normal distribution.
///
/// ```
/// let value = ibeta::student_cdf(1.0, 1.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.75);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn student_cdf(df: f64, t: f64, options: Options) -> Result<f64, Error> {
    student::Cdf::double([df, t], options)
}

/// [`student_cdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn student_cdf_array(
    df: Input,
    t: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<student::Cdf, _>([df, t], ["df", "t"], options, out)
}

/// The t for which P(T <= t) = prob.
///
/// df is positive. Infinity gives the normal distribution.
///
/// ```
/// let value = ibeta::student_quantile(1.0, 0.25, ibeta::Options::new())?;
/// assert_eq!(value, -1.0);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn student_quantile(df: f64, prob: f64, options: Options) -> Result<f64, Error> {
    student::Quantile::double([df, prob], options)
}

/// [`student_quantile`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn student_quantile_array(
    df: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<student::Quantile, _>([df, prob], ["df", "prob"], options, out)
}

/// The density of the F distribution with df1 and df2 degrees of freedom.
///
/// df1 and df2 are positive, and may be infinite.
///
/// ```
/// let value = ibeta::f_pdf(2.0, 2.0, 3.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.0625);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn f_pdf(df1: f64, df2: f64, f: f64, options: Options) -> Result<f64, Error> {
    options.refuse_upper()?;
    f::Pdf::double([df1, df2, f], options)
}

/// [`f_pdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn f_pdf_array(
    df1: Input,
    df2: Input,
    f: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    options.refuse_upper()?;
    array::fill::<f::Pdf, _>([df1, df2, f], ["df1", "df2", "f"], options, out)
}

/// P(F <= f) for the F distribution with df1 and df2 degrees of freedom.
///
/// df1 and df2 are positive, and may be infinite.
///
/// ```
/// let value = ibeta::f_cdf(2.0, 2.0, 3.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.75);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn f_cdf(df1: f64, df2: f64, f: f64, options: Options) -> Result<f64, Error> {
    f::Cdf::double([df1, df2, f], options)
}

/// [`f_cdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn f_cdf_array(
    df1: Input,
    df2: Input,
    f: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<f::Cdf, _>([df1, df2, f], ["df1", "df2", "f"], options, out)
}

/// The f for which P(F <= f) = prob.
///
/// df1 and df2 are positive, and may be infinite.
///
/// ```
/// let value = ibeta::f_quantile(2.0, 2.0, 0.75, ibeta::Options::new())?;
/// assert_eq!(value, 3.0);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn f_quantile(df1: f64, df2: f64, prob: f64, options: Options) -> Result<f64, Error> {
    f::Quantile::double([df1, df2, prob], options)
}

/// [`f_quantile`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn f_quantile_array(
    df1: Input,
    df2: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<f::Quantile, _>([df1, df2, prob], ["df1", "df2", "prob"], options, out)
}

/// P(X = k) for the successes in n trials, each with probability prob.
///
/// n is a whole number, 0 or more; prob is from 0 to 1.
///
/// ```
/// let value = ibeta::binomial_pdf(4.0, 0.5, 1.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.25);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn binomial_pdf(n: f64, prob: f64, k: f64, options: Options) -> Result<f64, Error> {
    options.refuse_upper()?;
    binomial::Pdf::double([n, prob, k], options)
}

/// [`binomial_pdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn binomial_pdf_array(
    n: Input,
    prob: Input,
    k: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    options.refuse_upper()?;
    array::fill::<binomial::Pdf, _>([n, prob, k], ["n", "prob", "k"], options, out)
}

/// P(X <= k) for the successes in n trials, each with probability prob.
///
/// n is a whole number, 0 or more; prob is from 0 to 1.
///
/// ```
/// let value = ibeta::binomial_cdf(4.0, 0.5, 1.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.3125);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn binomial_cdf(n: f64, prob: f64, k: f64, options: Options) -> Result<f64, Error> {
    binomial::Cdf::double([n, prob, k], options)
}

/// [`binomial_cdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn binomial_cdf_array(
    n: Input,
    prob: Input,
    k: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<binomial::Cdf, _>([n, prob, k], ["n", "prob", "k"], options, out)
}

/// The least k for which P(X <= k), as rounded, has reached level.
///
/// n is a whole number, 0 or more; prob is from 0 to 1.
///
/// ```
/// let value = ibeta::binomial_quantile(4.0, 0.5, 0.3125, ibeta::Options::new())?;
/// assert_eq!(value, 1.0);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn binomial_quantile(n: f64, prob: f64, level: f64, options: Options) -> Result<f64, Error> {
    binomial::Quantile::double([n, prob, level], options)
}

/// [`binomial_quantile`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn binomial_quantile_array(
    n: Input,
    prob: Input,
    level: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<binomial::Quantile, _>([n, prob, level], ["n", "prob", "level"], options, out)
}

/// The logarithm of the binomial coefficient.
///
/// n is finite, and k is from 0 to n. Neither need be whole.
///
/// ```
/// let value = ibeta::lnchoose(4.0, 2.0, ibeta::Options::new())?;
/// assert_eq!(value, 1.791759469228055);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn lnchoose(n: f64, k: f64, options: Options) -> Result<f64, Error> {
    options.refuse_upper()?;
    options.refuse_log()?;
    binomial::LnChoose::double([n, k], options)
}

/// [`lnchoose`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn lnchoose_array(n: Input, k: Input, options: Options, out: &mut [f64]) -> Result<(), Error> {
    options.refuse_upper()?;
    options.refuse_log()?;
    array::fill::<binomial::LnChoose, _>([n, k], ["n", "k"], options, out)
}

/// P(X = k) for the failures before `size` successes, each with probability prob.
///
/// size is finite and 0 or more, whole or not; prob is above 0 and at most 1.
///
/// ```
/// let value = ibeta::negative_binomial_pdf(1.0, 0.5, 2.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.125);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn negative_binomial_pdf(size: f64, prob: f64, k: f64, options: Options) -> Result<f64, Error> {
    options.refuse_upper()?;
    negative_binomial::Pdf::double([size, prob, k], options)
}

/// [`negative_binomial_pdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn negative_binomial_pdf_array(
    size: Input,
    prob: Input,
    k: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    options.refuse_upper()?;
    array::fill::<negative_binomial::Pdf, _>([size, prob, k], ["size", "prob", "k"], options, out)
}

/// P(X <= k) for the failures before `size` successes, each with probability prob.
///
/// size is finite and 0 or more, whole or not; prob is above 0 and at most 1.
///
/// ```
/// let value = ibeta::negative_binomial_cdf(1.0, 0.5, 2.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.875);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn negative_binomial_cdf(size: f64, prob: f64, k: f64, options: Options) -> Result<f64, Error> {
    negative_binomial::Cdf::double([size, prob, k], options)
}

/// [`negative_binomial_cdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn negative_binomial_cdf_array(
    size: Input,
    prob: Input,
    k: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<negative_binomial::Cdf, _>([size, prob, k], ["size", "prob", "k"], options, out)
}

/// The least k for which P(X <= k), as rounded, has reached level.
///
/// size is finite and 0 or more, whole or not; prob is above 0 and at most 1.
///
/// ```
/// let value = ibeta::negative_binomial_quantile(1.0, 0.5, 0.8, ibeta::Options::new())?;
/// assert_eq!(value, 2.0);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn negative_binomial_quantile(
    size: f64,
    prob: f64,
    level: f64,
    options: Options,
) -> Result<f64, Error> {
    negative_binomial::Quantile::double([size, prob, level], options)
}

/// [`negative_binomial_quantile`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn negative_binomial_quantile_array(
    size: Input,
    prob: Input,
    level: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<negative_binomial::Quantile, _>(
        [size, prob, level],
        ["size", "prob", "level"],
        options,
        out,
    )
}

/// P(X = k) for the negative binomial distribution with this mean.
///
/// size and mean are 0 or more. An infinite size gives the Poisson distribution.
///
/// ```
/// let value = ibeta::negative_binomial_mean_pdf(1.0, 3.0, 1.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.1875);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn negative_binomial_mean_pdf(
    size: f64,
    mean: f64,
    k: f64,
    options: Options,
) -> Result<f64, Error> {
    options.refuse_upper()?;
    negative_binomial_mean::Pdf::double([size, mean, k], options)
}

/// [`negative_binomial_mean_pdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn negative_binomial_mean_pdf_array(
    size: Input,
    mean: Input,
    k: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    options.refuse_upper()?;
    array::fill::<negative_binomial_mean::Pdf, _>(
        [size, mean, k],
        ["size", "mean", "k"],
        options,
        out,
    )
}

/// P(X <= k) for the negative binomial distribution with this mean.
///
/// size and mean are 0 or more. An infinite size gives the Poisson distribution.
///
/// ```
/// let value = ibeta::negative_binomial_mean_cdf(1.0, 3.0, 1.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.4375);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn negative_binomial_mean_cdf(
    size: f64,
    mean: f64,
    k: f64,
    options: Options,
) -> Result<f64, Error> {
    negative_binomial_mean::Cdf::double([size, mean, k], options)
}

/// [`negative_binomial_mean_cdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn negative_binomial_mean_cdf_array(
    size: Input,
    mean: Input,
    k: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<negative_binomial_mean::Cdf, _>(
        [size, mean, k],
        ["size", "mean", "k"],
        options,
        out,
    )
}

/// The least k for which P(X <= k), as rounded, has reached level.
///
/// size and mean are 0 or more. An infinite size gives the Poisson distribution.
///
/// ```
/// let value = ibeta::negative_binomial_mean_quantile(1.0, 3.0, 0.5, ibeta::Options::new())?;
/// assert_eq!(value, 2.0);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn negative_binomial_mean_quantile(
    size: f64,
    mean: f64,
    level: f64,
    options: Options,
) -> Result<f64, Error> {
    negative_binomial_mean::Quantile::double([size, mean, level], options)
}

/// [`negative_binomial_mean_quantile`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn negative_binomial_mean_quantile_array(
    size: Input,
    mean: Input,
    level: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<negative_binomial_mean::Quantile, _>(
        [size, mean, level],
        ["size", "mean", "level"],
        options,
        out,
    )
}

/// The density of the gamma distribution.
///
/// shape is 0 or more, and scale is positive.
///
/// ```
/// let value = ibeta::gamma_pdf(1.0, 4.0, 0.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.25);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn gamma_pdf(shape: f64, scale: f64, x: f64, options: Options) -> Result<f64, Error> {
    options.refuse_upper()?;
    gamma::Pdf::double([shape, scale, x], options)
}

/// [`gamma_pdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn gamma_pdf_array(
    shape: Input,
    scale: Input,
    x: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    options.refuse_upper()?;
    array::fill::<gamma::Pdf, _>([shape, scale, x], ["shape", "scale", "x"], options, out)
}

/// P(shape, x/scale), the regularized incomplete gamma function.
///
/// shape is 0 or more, and scale is positive.
///
/// ```
/// let value = ibeta::gamma_cdf(1.0, 2.0, 2.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.6321205588285577);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn gamma_cdf(shape: f64, scale: f64, x: f64, options: Options) -> Result<f64, Error> {
    gamma::Cdf::double([shape, scale, x], options)
}

/// [`gamma_cdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn gamma_cdf_array(
    shape: Input,
    scale: Input,
    x: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<gamma::Cdf, _>([shape, scale, x], ["shape", "scale", "x"], options, out)
}

/// The x for which P(shape, x/scale) = prob.
///
/// shape is 0 or more, and scale is positive.
///
/// ```
/// let value = ibeta::gamma_quantile(1.0, 3.0, 0.5, ibeta::Options::new())?;
/// assert_eq!(value, 2.0794415416798357);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn gamma_quantile(shape: f64, scale: f64, prob: f64, options: Options) -> Result<f64, Error> {
    gamma::Quantile::double([shape, scale, prob], options)
}

/// [`gamma_quantile`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn gamma_quantile_array(
    shape: Input,
    scale: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<gamma::Quantile, _>(
        [shape, scale, prob],
        ["shape", "scale", "prob"],
        options,
        out,
    )
}

/// P(X = k) for the Poisson distribution.
///
/// mean is 0 or more.
///
/// ```
/// let value = ibeta::poisson_pdf(1.0, 1.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.36787944117144233);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn poisson_pdf(mean: f64, k: f64, options: Options) -> Result<f64, Error> {
    options.refuse_upper()?;
    poisson::Pdf::double([mean, k], options)
}

/// [`poisson_pdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn poisson_pdf_array(
    mean: Input,
    k: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    options.refuse_upper()?;
    array::fill::<poisson::Pdf, _>([mean, k], ["mean", "k"], options, out)
}

/// P(X <= k) for the Poisson distribution.
///
/// mean is 0 or more.
///
/// ```
/// let value = ibeta::poisson_cdf(1.0, 1.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.7357588823428847);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn poisson_cdf(mean: f64, k: f64, options: Options) -> Result<f64, Error> {
    poisson::Cdf::double([mean, k], options)
}

/// [`poisson_cdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn poisson_cdf_array(
    mean: Input,
    k: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<poisson::Cdf, _>([mean, k], ["mean", "k"], options, out)
}

/// The least k for which P(X <= k), as rounded, has reached level.
///
/// mean is 0 or more.
///
/// ```
/// let value = ibeta::poisson_quantile(1.0, 0.5, ibeta::Options::new())?;
/// assert_eq!(value, 1.0);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn poisson_quantile(mean: f64, level: f64, options: Options) -> Result<f64, Error> {
    poisson::Quantile::double([mean, level], options)
}

/// [`poisson_quantile`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn poisson_quantile_array(
    mean: Input,
    level: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<poisson::Quantile, _>([mean, level], ["mean", "level"], options, out)
}

/// The density of the chi-square distribution with df degrees of freedom.
///
/// df is 0 or more.
///
/// ```
/// let value = ibeta::chisq_pdf(2.0, 0.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.5);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn chisq_pdf(df: f64, x: f64, options: Options) -> Result<f64, Error> {
    options.refuse_upper()?;
    chisq::Pdf::double([df, x], options)
}

/// [`chisq_pdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn chisq_pdf_array(
    df: Input,
    x: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    options.refuse_upper()?;
    array::fill::<chisq::Pdf, _>([df, x], ["df", "x"], options, out)
}

/// P(X <= x) for the chi-square distribution with df degrees of freedom.
///
/// df is 0 or more.
///
/// ```
/// let value = ibeta::chisq_cdf(2.0, 2.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.6321205588285577);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn chisq_cdf(df: f64, x: f64, options: Options) -> Result<f64, Error> {
    chisq::Cdf::double([df, x], options)
}

/// [`chisq_cdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn chisq_cdf_array(
    df: Input,
    x: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<chisq::Cdf, _>([df, x], ["df", "x"], options, out)
}

/// The x for which P(X <= x) = prob.
///
/// df is 0 or more.
///
/// ```
/// let value = ibeta::chisq_quantile(2.0, 0.5, ibeta::Options::new())?;
/// assert_eq!(value, 1.3862943611198906);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn chisq_quantile(df: f64, prob: f64, options: Options) -> Result<f64, Error> {
    chisq::Quantile::double([df, prob], options)
}

/// [`chisq_quantile`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn chisq_quantile_array(
    df: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<chisq::Quantile, _>([df, prob], ["df", "prob"], options, out)
}

/// The density of the noncentral beta distribution.
///
/// p is positive, q is 0 or more, and ncp is from 0 to 1e12.
///
/// ```
/// let value = ibeta::noncentral_beta_pdf(2.0, 3.0, 1.5, 0.5, ibeta::Options::new())?;
/// assert_eq!(value, 1.6855870239489041);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn noncentral_beta_pdf(
    p: f64,
    q: f64,
    ncp: f64,
    x: f64,
    options: Options,
) -> Result<f64, Error> {
    options.refuse_upper()?;
    noncentral_beta::Pdf::double([p, q, ncp, x], options)
}

/// [`noncentral_beta_pdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_beta_pdf_array(
    p: Input,
    q: Input,
    ncp: Input,
    x: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    options.refuse_upper()?;
    array::fill::<noncentral_beta::Pdf, _>([p, q, ncp, x], ["p", "q", "ncp", "x"], options, out)
}

/// P(X <= x) for the noncentral beta distribution.
///
/// p is positive, q is 0 or more, and ncp is from 0 to 1e12.
///
/// ```
/// let value = ibeta::noncentral_beta_cdf(2.0, 3.0, 1.5, 0.5, ibeta::Options::new())?;
/// assert_eq!(value, 0.5560734057405473);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn noncentral_beta_cdf(
    p: f64,
    q: f64,
    ncp: f64,
    x: f64,
    options: Options,
) -> Result<f64, Error> {
    noncentral_beta::Cdf::double([p, q, ncp, x], options)
}

/// [`noncentral_beta_cdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_beta_cdf_array(
    p: Input,
    q: Input,
    ncp: Input,
    x: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<noncentral_beta::Cdf, _>([p, q, ncp, x], ["p", "q", "ncp", "x"], options, out)
}

/// The x for which P(X <= x) = prob.
///
/// p is positive, q is 0 or more, and ncp is from 0 to 1e12.
///
/// ```
/// let value = ibeta::noncentral_beta_quantile(2.0, 3.0, 1.5, 0.25, ibeta::Options::new())?;
/// assert_eq!(value, 0.31201146004790353);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn noncentral_beta_quantile(
    p: f64,
    q: f64,
    ncp: f64,
    prob: f64,
    options: Options,
) -> Result<f64, Error> {
    noncentral_beta::Quantile::double([p, q, ncp, prob], options)
}

/// [`noncentral_beta_quantile`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_beta_quantile_array(
    p: Input,
    q: Input,
    ncp: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<noncentral_beta::Quantile, _>(
        [p, q, ncp, prob],
        ["p", "q", "ncp", "prob"],
        options,
        out,
    )
}

/// The ncp for which P(X <= x) = prob, or 0 if only a negative one would do.
///
/// p is positive, q is 0 or more, and ncp is from 0 to 1e12.
///
/// ```
/// let value = ibeta::noncentral_beta_solve_ncp(2.0, 3.0, 0.5, 0.25, ibeta::Options::new())?;
/// assert_eq!(value, 6.538207441340171);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn noncentral_beta_solve_ncp(
    p: f64,
    q: f64,
    x: f64,
    prob: f64,
    options: Options,
) -> Result<f64, Error> {
    noncentral_beta::SolveNcp::double([p, q, x, prob], options)
}

/// [`noncentral_beta_solve_ncp`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_beta_solve_ncp_array(
    p: Input,
    q: Input,
    x: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<noncentral_beta::SolveNcp, _>(
        [p, q, x, prob],
        ["p", "q", "x", "prob"],
        options,
        out,
    )
}

/// The density of the noncentral F distribution.
///
/// df1 and df2 are positive, and ncp is from 0 to 1e12.
///
/// ```
/// let value = ibeta::noncentral_f_pdf(3.0, 10.0, 1.5, 2.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.20088510251776384);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn noncentral_f_pdf(
    df1: f64,
    df2: f64,
    ncp: f64,
    f: f64,
    options: Options,
) -> Result<f64, Error> {
    options.refuse_upper()?;
    noncentral_f::Pdf::double([df1, df2, ncp, f], options)
}

/// [`noncentral_f_pdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_f_pdf_array(
    df1: Input,
    df2: Input,
    ncp: Input,
    f: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    options.refuse_upper()?;
    array::fill::<noncentral_f::Pdf, _>(
        [df1, df2, ncp, f],
        ["df1", "df2", "ncp", "f"],
        options,
        out,
    )
}

/// P(X <= f) for the noncentral F distribution.
///
/// df1 and df2 are positive, and ncp is from 0 to 1e12.
///
/// ```
/// let value = ibeta::noncentral_f_cdf(3.0, 10.0, 1.5, 2.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.6771701133066794);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn noncentral_f_cdf(
    df1: f64,
    df2: f64,
    ncp: f64,
    f: f64,
    options: Options,
) -> Result<f64, Error> {
    noncentral_f::Cdf::double([df1, df2, ncp, f], options)
}

/// [`noncentral_f_cdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_f_cdf_array(
    df1: Input,
    df2: Input,
    ncp: Input,
    f: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<noncentral_f::Cdf, _>(
        [df1, df2, ncp, f],
        ["df1", "df2", "ncp", "f"],
        options,
        out,
    )
}

/// The f for which P(X <= f) = prob.
///
/// df1 and df2 are positive, and ncp is from 0 to 1e12.
///
/// ```
/// let value = ibeta::noncentral_f_quantile(3.0, 10.0, 1.5, 0.25, ibeta::Options::new())?;
/// assert_eq!(value, 0.6477852403588507);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn noncentral_f_quantile(
    df1: f64,
    df2: f64,
    ncp: f64,
    prob: f64,
    options: Options,
) -> Result<f64, Error> {
    noncentral_f::Quantile::double([df1, df2, ncp, prob], options)
}

/// [`noncentral_f_quantile`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_f_quantile_array(
    df1: Input,
    df2: Input,
    ncp: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<noncentral_f::Quantile, _>(
        [df1, df2, ncp, prob],
        ["df1", "df2", "ncp", "prob"],
        options,
        out,
    )
}

/// The ncp for which P(X <= f) = prob, or 0 if only a negative one would do.
///
/// df1 and df2 are positive, and ncp is from 0 to 1e12.
///
/// ```
/// let value = ibeta::noncentral_f_solve_ncp(3.0, 10.0, 2.0, 0.25, ibeta::Options::new())?;
/// assert_eq!(value, 7.630754886792516);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn noncentral_f_solve_ncp(
    df1: f64,
    df2: f64,
    f: f64,
    prob: f64,
    options: Options,
) -> Result<f64, Error> {
    noncentral_f::SolveNcp::double([df1, df2, f, prob], options)
}

/// [`noncentral_f_solve_ncp`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_f_solve_ncp_array(
    df1: Input,
    df2: Input,
    f: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<noncentral_f::SolveNcp, _>(
        [df1, df2, f, prob],
        ["df1", "df2", "f", "prob"],
        options,
        out,
    )
}

/// The density of the noncentral t distribution.
///
/// df is positive, and ncp is from -1e6 to 1e6.
///
/// ```
/// let value = ibeta::noncentral_student_pdf(10.0, 1.5, 2.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.31460591845019614);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn noncentral_student_pdf(df: f64, ncp: f64, t: f64, options: Options) -> Result<f64, Error> {
    options.refuse_upper()?;
    noncentral_student::Pdf::double([df, ncp, t], options)
}

/// [`noncentral_student_pdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_student_pdf_array(
    df: Input,
    ncp: Input,
    t: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    options.refuse_upper()?;
    array::fill::<noncentral_student::Pdf, _>([df, ncp, t], ["df", "ncp", "t"], options, out)
}

/// P(X <= t) for the noncentral t distribution.
///
/// df is positive, and ncp is from -1e6 to 1e6.
///
/// ```
/// let value = ibeta::noncentral_student_cdf(10.0, 1.5, 2.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.6591540724421908);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn noncentral_student_cdf(df: f64, ncp: f64, t: f64, options: Options) -> Result<f64, Error> {
    noncentral_student::Cdf::double([df, ncp, t], options)
}

/// [`noncentral_student_cdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_student_cdf_array(
    df: Input,
    ncp: Input,
    t: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<noncentral_student::Cdf, _>([df, ncp, t], ["df", "ncp", "t"], options, out)
}

/// The t for which P(X <= t) = prob.
///
/// df is positive, and ncp is from -1e6 to 1e6.
///
/// ```
/// let value = ibeta::noncentral_student_quantile(10.0, 1.5, 0.25, ibeta::Options::new())?;
/// assert_eq!(value, 0.8348704956037771);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn noncentral_student_quantile(
    df: f64,
    ncp: f64,
    prob: f64,
    options: Options,
) -> Result<f64, Error> {
    noncentral_student::Quantile::double([df, ncp, prob], options)
}

/// [`noncentral_student_quantile`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_student_quantile_array(
    df: Input,
    ncp: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<noncentral_student::Quantile, _>(
        [df, ncp, prob],
        ["df", "ncp", "prob"],
        options,
        out,
    )
}

/// The ncp for which P(X <= t) = prob.
///
/// df is positive, and ncp is from -1e6 to 1e6.
///
/// ```
/// let value = ibeta::noncentral_student_solve_ncp(10.0, 2.0, 0.25, ibeta::Options::new())?;
/// assert_eq!(value, 2.6864036215905824);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn noncentral_student_solve_ncp(
    df: f64,
    t: f64,
    prob: f64,
    options: Options,
) -> Result<f64, Error> {
    noncentral_student::SolveNcp::double([df, t, prob], options)
}

/// [`noncentral_student_solve_ncp`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_student_solve_ncp_array(
    df: Input,
    t: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<noncentral_student::SolveNcp, _>([df, t, prob], ["df", "t", "prob"], options, out)
}

/// The density of the noncentral chi-square distribution.
///
/// df is 0 or more, and ncp is from 0 to 1e12.
///
/// ```
/// let value = ibeta::noncentral_chisq_pdf(3.0, 1.5, 4.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.11969473736160618);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or options that mean nothing here.
pub fn noncentral_chisq_pdf(df: f64, ncp: f64, x: f64, options: Options) -> Result<f64, Error> {
    options.refuse_upper()?;
    noncentral_chisq::Pdf::double([df, ncp, x], options)
}

/// [`noncentral_chisq_pdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_chisq_pdf_array(
    df: Input,
    ncp: Input,
    x: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    options.refuse_upper()?;
    array::fill::<noncentral_chisq::Pdf, _>([df, ncp, x], ["df", "ncp", "x"], options, out)
}

/// P(X <= x) for the noncentral chi-square distribution.
///
/// df is 0 or more, and ncp is from 0 to 1e12.
///
/// ```
/// let value = ibeta::noncentral_chisq_cdf(3.0, 1.5, 4.0, ibeta::Options::new())?;
/// assert_eq!(value, 0.5408856412430022);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn noncentral_chisq_cdf(df: f64, ncp: f64, x: f64, options: Options) -> Result<f64, Error> {
    noncentral_chisq::Cdf::double([df, ncp, x], options)
}

/// [`noncentral_chisq_cdf`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_chisq_cdf_array(
    df: Input,
    ncp: Input,
    x: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<noncentral_chisq::Cdf, _>([df, ncp, x], ["df", "ncp", "x"], options, out)
}

/// The x for which P(X <= x) = prob.
///
/// df is 0 or more, and ncp is from 0 to 1e12.
///
/// ```
/// let value = ibeta::noncentral_chisq_quantile(3.0, 1.5, 0.25, ibeta::Options::new())?;
/// assert_eq!(value, 1.9287624412453201);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn noncentral_chisq_quantile(
    df: f64,
    ncp: f64,
    prob: f64,
    options: Options,
) -> Result<f64, Error> {
    noncentral_chisq::Quantile::double([df, ncp, prob], options)
}

/// [`noncentral_chisq_quantile`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_chisq_quantile_array(
    df: Input,
    ncp: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<noncentral_chisq::Quantile, _>(
        [df, ncp, prob],
        ["df", "ncp", "prob"],
        options,
        out,
    )
}

/// The ncp for which P(X <= x) = prob, or 0 if only a negative one would do.
///
/// df is 0 or more, and ncp is from 0 to 1e12.
///
/// ```
/// let value = ibeta::noncentral_chisq_solve_ncp(3.0, 4.0, 0.25, ibeta::Options::new())?;
/// assert_eq!(value, 4.729382839867016);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn noncentral_chisq_solve_ncp(
    df: f64,
    x: f64,
    prob: f64,
    options: Options,
) -> Result<f64, Error> {
    noncentral_chisq::SolveNcp::double([df, x, prob], options)
}

/// [`noncentral_chisq_solve_ncp`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn noncentral_chisq_solve_ncp_array(
    df: Input,
    x: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<noncentral_chisq::SolveNcp, _>([df, x, prob], ["df", "x", "prob"], options, out)
}

/// The derivative in p of what `cdf` gives.
///
/// p and q are 0 or more, and not both 0 or both infinite; x is from 0 to 1.
///
/// ```
/// let value = ibeta::cdf_dp(2.0, 3.0, 0.5, ibeta::Options::new())?;
/// assert_eq!(value, -0.1952886866349624);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn cdf_dp(p: f64, q: f64, x: f64, options: Options) -> Result<f64, Error> {
    shapes::CdfDp::double([p, q, x], options)
}

/// [`cdf_dp`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn cdf_dp_array(
    p: Input,
    q: Input,
    x: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<shapes::CdfDp, _>([p, q, x], ["p", "q", "x"], options, out)
}

/// The derivative in q of what `cdf` gives.
///
/// p and q are 0 or more, and not both 0 or both infinite; x is from 0 to 1.
///
/// ```
/// let value = ibeta::cdf_dq(2.0, 3.0, 0.5, ibeta::Options::new())?;
/// assert_eq!(value, 0.1541084939249829);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn cdf_dq(p: f64, q: f64, x: f64, options: Options) -> Result<f64, Error> {
    shapes::CdfDq::double([p, q, x], options)
}

/// [`cdf_dq`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn cdf_dq_array(
    p: Input,
    q: Input,
    x: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<shapes::CdfDq, _>([p, q, x], ["p", "q", "x"], options, out)
}

/// The derivative in the shape of what `gamma_cdf` gives.
///
/// shape is 0 or more, and scale is positive.
///
/// ```
/// let value = ibeta::gamma_cdf_dshape(2.0, 3.0, 4.0, ibeta::Options::new())?;
/// assert_eq!(value, -0.3091654462146808);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, or an argument outside the domain.
pub fn gamma_cdf_dshape(shape: f64, scale: f64, x: f64, options: Options) -> Result<f64, Error> {
    shapes::GammaDerivative::double([shape, scale, x], options)
}

/// [`gamma_cdf_dshape`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn gamma_cdf_dshape_array(
    shape: Input,
    scale: Input,
    x: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<shapes::GammaDerivative, _>(
        [shape, scale, x],
        ["shape", "scale", "x"],
        options,
        out,
    )
}

/// The p for which I_x(p,q) = prob.
///
/// The other shape is positive and finite, and x is strictly between 0 and 1.
///
/// ```
/// let value = ibeta::solve_p(3.0, 0.5, 0.6875, ibeta::Options::new())?;
/// assert_eq!(value, 2.0);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn solve_p(q: f64, x: f64, prob: f64, options: Options) -> Result<f64, Error> {
    shapes::SolveP::double([q, x, prob], options)
}

/// [`solve_p`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn solve_p_array(
    q: Input,
    x: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<shapes::SolveP, _>([q, x, prob], ["q", "x", "prob"], options, out)
}

/// The q for which I_x(p,q) = prob.
///
/// The other shape is positive and finite, and x is strictly between 0 and 1.
///
/// ```
/// let value = ibeta::solve_q(2.0, 0.5, 0.6875, ibeta::Options::new())?;
/// assert_eq!(value, 3.0);
/// # Ok::<(), ibeta::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] for a NaN, an argument outside the domain, or a last argument that is no
/// probability in the form of `options`.
pub fn solve_q(p: f64, x: f64, prob: f64, options: Options) -> Result<f64, Error> {
    shapes::SolveQ::double([p, x, prob], options)
}

/// [`solve_q`] for each element of `out`, with the same bits.
///
/// # Errors
///
/// As [`Input`] describes.
pub fn solve_q_array(
    p: Input,
    x: Input,
    prob: Input,
    options: Options,
    out: &mut [f64],
) -> Result<(), Error> {
    array::fill::<shapes::SolveQ, _>([p, x, prob], ["p", "x", "prob"], options, out)
}
