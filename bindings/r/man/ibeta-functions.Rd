% Generated from catalogue.toml by `make generate`. Do not edit.
\name{ibeta-functions}
\alias{ibeta-functions}
\alias{ibeta_pdf}
\alias{ibeta_pdf_digits}
\alias{ibeta_cdf}
\alias{ibeta_cdf_digits}
\alias{ibeta_quantile}
\alias{ibeta_quantile_digits}
\alias{ibeta_lnbeta}
\alias{ibeta_lnbeta_digits}
\alias{ibeta_student_pdf}
\alias{ibeta_student_pdf_digits}
\alias{ibeta_student_cdf}
\alias{ibeta_student_cdf_digits}
\alias{ibeta_student_quantile}
\alias{ibeta_student_quantile_digits}
\alias{ibeta_f_pdf}
\alias{ibeta_f_pdf_digits}
\alias{ibeta_f_cdf}
\alias{ibeta_f_cdf_digits}
\alias{ibeta_f_quantile}
\alias{ibeta_f_quantile_digits}
\alias{ibeta_binomial_pdf}
\alias{ibeta_binomial_pdf_digits}
\alias{ibeta_binomial_cdf}
\alias{ibeta_binomial_cdf_digits}
\alias{ibeta_binomial_quantile}
\alias{ibeta_binomial_quantile_digits}
\alias{ibeta_lnchoose}
\alias{ibeta_lnchoose_digits}
\alias{ibeta_negative_binomial_pdf}
\alias{ibeta_negative_binomial_pdf_digits}
\alias{ibeta_negative_binomial_cdf}
\alias{ibeta_negative_binomial_cdf_digits}
\alias{ibeta_negative_binomial_quantile}
\alias{ibeta_negative_binomial_quantile_digits}
\alias{ibeta_negative_binomial_mean_pdf}
\alias{ibeta_negative_binomial_mean_pdf_digits}
\alias{ibeta_negative_binomial_mean_cdf}
\alias{ibeta_negative_binomial_mean_cdf_digits}
\alias{ibeta_negative_binomial_mean_quantile}
\alias{ibeta_negative_binomial_mean_quantile_digits}
\alias{ibeta_gamma_pdf}
\alias{ibeta_gamma_pdf_digits}
\alias{ibeta_gamma_cdf}
\alias{ibeta_gamma_cdf_digits}
\alias{ibeta_gamma_quantile}
\alias{ibeta_gamma_quantile_digits}
\alias{ibeta_poisson_pdf}
\alias{ibeta_poisson_pdf_digits}
\alias{ibeta_poisson_cdf}
\alias{ibeta_poisson_cdf_digits}
\alias{ibeta_poisson_quantile}
\alias{ibeta_poisson_quantile_digits}
\alias{ibeta_chisq_pdf}
\alias{ibeta_chisq_pdf_digits}
\alias{ibeta_chisq_cdf}
\alias{ibeta_chisq_cdf_digits}
\alias{ibeta_chisq_quantile}
\alias{ibeta_chisq_quantile_digits}
\alias{ibeta_noncentral_beta_pdf}
\alias{ibeta_noncentral_beta_pdf_digits}
\alias{ibeta_noncentral_beta_cdf}
\alias{ibeta_noncentral_beta_cdf_digits}
\alias{ibeta_noncentral_beta_quantile}
\alias{ibeta_noncentral_beta_quantile_digits}
\alias{ibeta_noncentral_beta_solve_ncp}
\alias{ibeta_noncentral_beta_solve_ncp_digits}
\alias{ibeta_noncentral_f_pdf}
\alias{ibeta_noncentral_f_pdf_digits}
\alias{ibeta_noncentral_f_cdf}
\alias{ibeta_noncentral_f_cdf_digits}
\alias{ibeta_noncentral_f_quantile}
\alias{ibeta_noncentral_f_quantile_digits}
\alias{ibeta_noncentral_f_solve_ncp}
\alias{ibeta_noncentral_f_solve_ncp_digits}
\alias{ibeta_noncentral_student_pdf}
\alias{ibeta_noncentral_student_pdf_digits}
\alias{ibeta_noncentral_student_cdf}
\alias{ibeta_noncentral_student_cdf_digits}
\alias{ibeta_noncentral_student_quantile}
\alias{ibeta_noncentral_student_quantile_digits}
\alias{ibeta_noncentral_student_solve_ncp}
\alias{ibeta_noncentral_student_solve_ncp_digits}
\alias{ibeta_noncentral_chisq_pdf}
\alias{ibeta_noncentral_chisq_pdf_digits}
\alias{ibeta_noncentral_chisq_cdf}
\alias{ibeta_noncentral_chisq_cdf_digits}
\alias{ibeta_noncentral_chisq_quantile}
\alias{ibeta_noncentral_chisq_quantile_digits}
\alias{ibeta_noncentral_chisq_solve_ncp}
\alias{ibeta_noncentral_chisq_solve_ncp_digits}
\alias{ibeta_cdf_dp}
\alias{ibeta_cdf_dp_digits}
\alias{ibeta_cdf_dq}
\alias{ibeta_cdf_dq_digits}
\alias{ibeta_gamma_cdf_dshape}
\alias{ibeta_gamma_cdf_dshape_digits}
\alias{ibeta_solve_p}
\alias{ibeta_solve_p_digits}
\alias{ibeta_solve_q}
\alias{ibeta_solve_q_digits}
\alias{ibeta_gamma_digits}
\alias{ibeta_lngamma_digits}
\alias{ibeta_factorial_digits}
\alias{ibeta_psi_digits}
\alias{ibeta_polygamma_digits}
\alias{ibeta_pochhammer_digits}
\alias{ibeta_beta_digits}
\alias{ibeta_choose_digits}
\alias{ibeta_gamma_lower_digits}
\alias{ibeta_gamma_upper_digits}
\alias{ibeta_incomplete_digits}
\alias{ibeta_bernoulli_digits}
\alias{ibeta_euler_digits}
\alias{ibeta_pi_digits}
\alias{ibeta_sin_digits}
\alias{ibeta_cos_digits}
\alias{ibeta_tan_digits}
\alias{ibeta_asin_digits}
\alias{ibeta_acos_digits}
\alias{ibeta_atan_digits}
\alias{ibeta_atan2_digits}
\alias{ibeta_sind_digits}
\alias{ibeta_cosd_digits}
\alias{ibeta_tand_digits}
\alias{ibeta_asind_digits}
\alias{ibeta_acosd_digits}
\alias{ibeta_atand_digits}
\alias{ibeta_atan2d_digits}
\alias{ibeta_sinh_digits}
\alias{ibeta_cosh_digits}
\alias{ibeta_tanh_digits}
\alias{ibeta_asinh_digits}
\alias{ibeta_acosh_digits}
\alias{ibeta_atanh_digits}
\alias{ibeta_log10_digits}
\alias{ibeta_hypot_digits}
\alias{ibeta_erf_digits}
\alias{ibeta_erfc_digits}
\alias{ibeta_erfc_scaled_digits}
\alias{ibeta_log_erfc_digits}
\alias{ibeta_bessel_j_digits}
\alias{ibeta_bessel_y_digits}
\alias{ibeta_exp_integral_ei_digits}
\alias{ibeta_exp_integral_en_digits}
\alias{ibeta_log_integral_digits}
\alias{ibeta_sin_integral_digits}
\alias{ibeta_cos_integral_digits}
\alias{ibeta_sinh_integral_digits}
\alias{ibeta_cosh_integral_digits}
\alias{ibeta_fresnel_s_digits}
\alias{ibeta_fresnel_c_digits}
\title{The Library's Functions under Their Own Names}
\description{
  Every function of the C library, with its parameters first. These take each
  argument exactly as given, and round in any direction. Those that end in
  \code{_digits} give text, every digit of which is right.
}
\usage{
ibeta_pdf(p, q, x, log = FALSE, rounding = "nearest")
ibeta_pdf_digits(p, q, x, digits = 50, log = FALSE, rounding = "nearest")
ibeta_cdf(p, q, x, lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_cdf_digits(p, q, x, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_quantile(p, q, prob, lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_quantile_digits(p, q, prob, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_lnbeta(p, q, rounding = "nearest")
ibeta_lnbeta_digits(p, q, digits = 50, rounding = "nearest")
ibeta_student_pdf(df, t, log = FALSE, rounding = "nearest")
ibeta_student_pdf_digits(df, t, digits = 50, log = FALSE, rounding = "nearest")
ibeta_student_cdf(df, t, lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_student_cdf_digits(df, t, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_student_quantile(df, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_student_quantile_digits(df, prob, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_f_pdf(df1, df2, f, log = FALSE, rounding = "nearest")
ibeta_f_pdf_digits(df1, df2, f, digits = 50, log = FALSE, rounding = "nearest")
ibeta_f_cdf(df1, df2, f, lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_f_cdf_digits(df1, df2, f, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_f_quantile(df1, df2, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_f_quantile_digits(df1, df2, prob, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_binomial_pdf(n, prob, k, log = FALSE, rounding = "nearest")
ibeta_binomial_pdf_digits(n, prob, k, digits = 50, log = FALSE, rounding = "nearest")
ibeta_binomial_cdf(n, prob, k, lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_binomial_cdf_digits(n, prob, k, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_binomial_quantile(n, prob, level, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_binomial_quantile_digits(n, prob, level, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest")
ibeta_lnchoose(n, k, rounding = "nearest")
ibeta_lnchoose_digits(n, k, digits = 50, rounding = "nearest")
ibeta_negative_binomial_pdf(size, prob, k, log = FALSE, rounding = "nearest")
ibeta_negative_binomial_pdf_digits(size, prob, k, digits = 50, log = FALSE,
    rounding = "nearest")
ibeta_negative_binomial_cdf(size, prob, k, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_negative_binomial_cdf_digits(size, prob, k, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest")
ibeta_negative_binomial_quantile(size, prob, level, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest")
ibeta_negative_binomial_quantile_digits(size, prob, level, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_negative_binomial_mean_pdf(size, mean, k, log = FALSE, rounding = "nearest")
ibeta_negative_binomial_mean_pdf_digits(size, mean, k, digits = 50, log = FALSE,
    rounding = "nearest")
ibeta_negative_binomial_mean_cdf(size, mean, k, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_negative_binomial_mean_cdf_digits(size, mean, k, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_negative_binomial_mean_quantile(size, mean, level, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest")
ibeta_negative_binomial_mean_quantile_digits(size, mean, level, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_gamma_pdf(shape, scale, x, log = FALSE, rounding = "nearest")
ibeta_gamma_pdf_digits(shape, scale, x, digits = 50, log = FALSE,
    rounding = "nearest")
ibeta_gamma_cdf(shape, scale, x, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_gamma_cdf_digits(shape, scale, x, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_gamma_quantile(shape, scale, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_gamma_quantile_digits(shape, scale, prob, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest")
ibeta_poisson_pdf(mean, k, log = FALSE, rounding = "nearest")
ibeta_poisson_pdf_digits(mean, k, digits = 50, log = FALSE, rounding = "nearest")
ibeta_poisson_cdf(mean, k, lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_poisson_cdf_digits(mean, k, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_poisson_quantile(mean, level, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_poisson_quantile_digits(mean, level, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest")
ibeta_chisq_pdf(df, x, log = FALSE, rounding = "nearest")
ibeta_chisq_pdf_digits(df, x, digits = 50, log = FALSE, rounding = "nearest")
ibeta_chisq_cdf(df, x, lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_chisq_cdf_digits(df, x, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_chisq_quantile(df, prob, lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_chisq_quantile_digits(df, prob, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_noncentral_beta_pdf(p, q, ncp, x, log = FALSE, rounding = "nearest")
ibeta_noncentral_beta_pdf_digits(p, q, ncp, x, digits = 50, log = FALSE,
    rounding = "nearest")
ibeta_noncentral_beta_cdf(p, q, ncp, x, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_noncentral_beta_cdf_digits(p, q, ncp, x, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest")
ibeta_noncentral_beta_quantile(p, q, ncp, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_noncentral_beta_quantile_digits(p, q, ncp, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_noncentral_beta_solve_ncp(p, q, x, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_noncentral_beta_solve_ncp_digits(p, q, x, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_noncentral_f_pdf(df1, df2, ncp, f, log = FALSE, rounding = "nearest")
ibeta_noncentral_f_pdf_digits(df1, df2, ncp, f, digits = 50, log = FALSE,
    rounding = "nearest")
ibeta_noncentral_f_cdf(df1, df2, ncp, f, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_noncentral_f_cdf_digits(df1, df2, ncp, f, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest")
ibeta_noncentral_f_quantile(df1, df2, ncp, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_noncentral_f_quantile_digits(df1, df2, ncp, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_noncentral_f_solve_ncp(df1, df2, f, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_noncentral_f_solve_ncp_digits(df1, df2, f, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_noncentral_student_pdf(df, ncp, t, log = FALSE, rounding = "nearest")
ibeta_noncentral_student_pdf_digits(df, ncp, t, digits = 50, log = FALSE,
    rounding = "nearest")
ibeta_noncentral_student_cdf(df, ncp, t, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_noncentral_student_cdf_digits(df, ncp, t, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest")
ibeta_noncentral_student_quantile(df, ncp, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_noncentral_student_quantile_digits(df, ncp, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_noncentral_student_solve_ncp(df, t, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_noncentral_student_solve_ncp_digits(df, t, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_noncentral_chisq_pdf(df, ncp, x, log = FALSE, rounding = "nearest")
ibeta_noncentral_chisq_pdf_digits(df, ncp, x, digits = 50, log = FALSE,
    rounding = "nearest")
ibeta_noncentral_chisq_cdf(df, ncp, x, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_noncentral_chisq_cdf_digits(df, ncp, x, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest")
ibeta_noncentral_chisq_quantile(df, ncp, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_noncentral_chisq_quantile_digits(df, ncp, prob, digits = 50,
    lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_noncentral_chisq_solve_ncp(df, x, prob, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_noncentral_chisq_solve_ncp_digits(df, x, prob, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest")
ibeta_cdf_dp(p, q, x, lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_cdf_dp_digits(p, q, x, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_cdf_dq(p, q, x, lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_cdf_dq_digits(p, q, x, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_gamma_cdf_dshape(shape, scale, x, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_gamma_cdf_dshape_digits(shape, scale, x, digits = 50, lower.tail = TRUE,
    log.p = FALSE, rounding = "nearest")
ibeta_solve_p(q, x, prob, lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_solve_p_digits(q, x, prob, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_solve_q(p, x, prob, lower.tail = TRUE, log.p = FALSE, rounding = "nearest")
ibeta_solve_q_digits(p, x, prob, digits = 50, lower.tail = TRUE, log.p = FALSE,
    rounding = "nearest")
ibeta_gamma_digits(x, digits = 50, rounding = "nearest")
ibeta_lngamma_digits(x, digits = 50, rounding = "nearest")
ibeta_factorial_digits(x, digits = 50, rounding = "nearest")
ibeta_psi_digits(x, digits = 50, rounding = "nearest")
ibeta_polygamma_digits(n, x, digits = 50, rounding = "nearest")
ibeta_pochhammer_digits(x, n, digits = 50, rounding = "nearest")
ibeta_beta_digits(a, b, digits = 50, rounding = "nearest")
ibeta_choose_digits(a, b, digits = 50, rounding = "nearest")
ibeta_gamma_lower_digits(a, x, digits = 50, rounding = "nearest")
ibeta_gamma_upper_digits(a, x, digits = 50, rounding = "nearest")
ibeta_incomplete_digits(p, q, x, digits = 50, rounding = "nearest")
ibeta_bernoulli_digits(n, digits = 50, rounding = "nearest")
ibeta_euler_digits(digits = 50, rounding = "nearest")
ibeta_pi_digits(digits = 50, rounding = "nearest")
ibeta_sin_digits(x, digits = 50, rounding = "nearest")
ibeta_cos_digits(x, digits = 50, rounding = "nearest")
ibeta_tan_digits(x, digits = 50, rounding = "nearest")
ibeta_asin_digits(x, digits = 50, rounding = "nearest")
ibeta_acos_digits(x, digits = 50, rounding = "nearest")
ibeta_atan_digits(x, digits = 50, rounding = "nearest")
ibeta_atan2_digits(y, x, digits = 50, rounding = "nearest")
ibeta_sind_digits(x, digits = 50, rounding = "nearest")
ibeta_cosd_digits(x, digits = 50, rounding = "nearest")
ibeta_tand_digits(x, digits = 50, rounding = "nearest")
ibeta_asind_digits(x, digits = 50, rounding = "nearest")
ibeta_acosd_digits(x, digits = 50, rounding = "nearest")
ibeta_atand_digits(x, digits = 50, rounding = "nearest")
ibeta_atan2d_digits(y, x, digits = 50, rounding = "nearest")
ibeta_sinh_digits(x, digits = 50, rounding = "nearest")
ibeta_cosh_digits(x, digits = 50, rounding = "nearest")
ibeta_tanh_digits(x, digits = 50, rounding = "nearest")
ibeta_asinh_digits(x, digits = 50, rounding = "nearest")
ibeta_acosh_digits(x, digits = 50, rounding = "nearest")
ibeta_atanh_digits(x, digits = 50, rounding = "nearest")
ibeta_log10_digits(x, digits = 50, rounding = "nearest")
ibeta_hypot_digits(x, y, digits = 50, rounding = "nearest")
ibeta_erf_digits(x, digits = 50, rounding = "nearest")
ibeta_erfc_digits(x, digits = 50, rounding = "nearest")
ibeta_erfc_scaled_digits(x, digits = 50, rounding = "nearest")
ibeta_log_erfc_digits(x, digits = 50, rounding = "nearest")
ibeta_bessel_j_digits(n, x, digits = 50, rounding = "nearest")
ibeta_bessel_y_digits(n, x, digits = 50, rounding = "nearest")
ibeta_exp_integral_ei_digits(x, digits = 50, rounding = "nearest")
ibeta_exp_integral_en_digits(n, x, digits = 50, rounding = "nearest")
ibeta_log_integral_digits(x, digits = 50, rounding = "nearest")
ibeta_sin_integral_digits(x, digits = 50, rounding = "nearest")
ibeta_cos_integral_digits(x, digits = 50, rounding = "nearest")
ibeta_sinh_integral_digits(x, digits = 50, rounding = "nearest")
ibeta_cosh_integral_digits(x, digits = 50, rounding = "nearest")
ibeta_fresnel_s_digits(x, digits = 50, rounding = "nearest")
ibeta_fresnel_c_digits(x, digits = 50, rounding = "nearest")
}
\arguments{
  \item{a, b, df, df1, df2, f, k, level, mean, n, ncp, p, prob, q, scale, shape, size, t, x, y}{vectors of numbers, which are recycled. The \code{_digits}
    functions also take text, which is exact: \code{"0.1"} is one tenth.}
  \item{digits}{the number of significant digits.}
  \item{lower.tail}{if \code{FALSE}, the probability is that of the upper tail.}
  \item{log, log.p}{if \code{TRUE}, the density or probability is a natural logarithm.}
  \item{rounding}{\code{"nearest"}, \code{"down"}, \code{"up"} or \code{"zero"}.}
}
\details{
\describe{
  \item{\code{ibeta_pdf}}{The density of the beta distribution. p and q are 0 or more, and not both 0 or both infinite.}
  \item{\code{ibeta_cdf}}{I_x(p,q), the regularized incomplete beta function. p and q are 0 or more, and not both 0 or both infinite; x is from 0 to 1.}
  \item{\code{ibeta_quantile}}{The x for which I_x(p,q) = prob. p and q are 0 or more, and not both 0 or both infinite.}
  \item{\code{ibeta_lnbeta}}{ln B(p,q), the logarithm of the beta function. p and q are positive.}
  \item{\code{ibeta_student_pdf}}{The density of Student's t with df degrees of freedom. df is positive. Infinity gives the normal distribution.}
  \item{\code{ibeta_student_cdf}}{P(T <= t) for Student's t with df degrees of freedom. df is positive. Infinity gives the normal distribution.}
  \item{\code{ibeta_student_quantile}}{The t for which P(T <= t) = prob. df is positive. Infinity gives the normal distribution.}
  \item{\code{ibeta_f_pdf}}{The density of the F distribution with df1 and df2 degrees of freedom. df1 and df2 are positive, and may be infinite.}
  \item{\code{ibeta_f_cdf}}{P(F <= f) for the F distribution with df1 and df2 degrees of freedom. df1 and df2 are positive, and may be infinite.}
  \item{\code{ibeta_f_quantile}}{The f for which P(F <= f) = prob. df1 and df2 are positive, and may be infinite.}
  \item{\code{ibeta_binomial_pdf}}{P(X = k) for the successes in n trials, each with probability prob. n is a whole number, 0 or more; prob is from 0 to 1.}
  \item{\code{ibeta_binomial_cdf}}{P(X <= k) for the successes in n trials, each with probability prob. n is a whole number, 0 or more; prob is from 0 to 1.}
  \item{\code{ibeta_binomial_quantile}}{The least k for which P(X <= k), as rounded, has reached level. n is a whole number, 0 or more; prob is from 0 to 1.}
  \item{\code{ibeta_lnchoose}}{The logarithm of the binomial coefficient. n is finite, and k is from 0 to n. Neither need be whole.}
  \item{\code{ibeta_negative_binomial_pdf}}{P(X = k) for the failures before `size` successes, each with probability prob. size is finite and 0 or more, whole or not; prob is above 0 and at most 1.}
  \item{\code{ibeta_negative_binomial_cdf}}{P(X <= k) for the failures before `size` successes, each with probability prob. size is finite and 0 or more, whole or not; prob is above 0 and at most 1.}
  \item{\code{ibeta_negative_binomial_quantile}}{The least k for which P(X <= k), as rounded, has reached level. size is finite and 0 or more, whole or not; prob is above 0 and at most 1.}
  \item{\code{ibeta_negative_binomial_mean_pdf}}{P(X = k) for the negative binomial distribution with this mean. size and mean are 0 or more. An infinite size gives the Poisson distribution.}
  \item{\code{ibeta_negative_binomial_mean_cdf}}{P(X <= k) for the negative binomial distribution with this mean. size and mean are 0 or more. An infinite size gives the Poisson distribution.}
  \item{\code{ibeta_negative_binomial_mean_quantile}}{The least k for which P(X <= k), as rounded, has reached level. size and mean are 0 or more. An infinite size gives the Poisson distribution.}
  \item{\code{ibeta_gamma_pdf}}{The density of the gamma distribution. shape is 0 or more, and scale is positive.}
  \item{\code{ibeta_gamma_cdf}}{P(shape, x/scale), the regularized incomplete gamma function. shape is 0 or more, and scale is positive.}
  \item{\code{ibeta_gamma_quantile}}{The x for which P(shape, x/scale) = prob. shape is 0 or more, and scale is positive.}
  \item{\code{ibeta_poisson_pdf}}{P(X = k) for the Poisson distribution. mean is 0 or more.}
  \item{\code{ibeta_poisson_cdf}}{P(X <= k) for the Poisson distribution. mean is 0 or more.}
  \item{\code{ibeta_poisson_quantile}}{The least k for which P(X <= k), as rounded, has reached level. mean is 0 or more.}
  \item{\code{ibeta_chisq_pdf}}{The density of the chi-square distribution with df degrees of freedom. df is 0 or more.}
  \item{\code{ibeta_chisq_cdf}}{P(X <= x) for the chi-square distribution with df degrees of freedom. df is 0 or more.}
  \item{\code{ibeta_chisq_quantile}}{The x for which P(X <= x) = prob. df is 0 or more.}
  \item{\code{ibeta_noncentral_beta_pdf}}{The density of the noncentral beta distribution. p is positive, q is 0 or more, and ncp is from 0 to 1e12.}
  \item{\code{ibeta_noncentral_beta_cdf}}{P(X <= x) for the noncentral beta distribution. p is positive, q is 0 or more, and ncp is from 0 to 1e12.}
  \item{\code{ibeta_noncentral_beta_quantile}}{The x for which P(X <= x) = prob. p is positive, q is 0 or more, and ncp is from 0 to 1e12.}
  \item{\code{ibeta_noncentral_beta_solve_ncp}}{The ncp for which P(X <= x) = prob, or 0 if only a negative one would do. p is positive, q is 0 or more, and ncp is from 0 to 1e12.}
  \item{\code{ibeta_noncentral_f_pdf}}{The density of the noncentral F distribution. df1 and df2 are positive, and ncp is from 0 to 1e12.}
  \item{\code{ibeta_noncentral_f_cdf}}{P(X <= f) for the noncentral F distribution. df1 and df2 are positive, and ncp is from 0 to 1e12.}
  \item{\code{ibeta_noncentral_f_quantile}}{The f for which P(X <= f) = prob. df1 and df2 are positive, and ncp is from 0 to 1e12.}
  \item{\code{ibeta_noncentral_f_solve_ncp}}{The ncp for which P(X <= f) = prob, or 0 if only a negative one would do. df1 and df2 are positive, and ncp is from 0 to 1e12.}
  \item{\code{ibeta_noncentral_student_pdf}}{The density of the noncentral t distribution. df is positive, and ncp is from -1e6 to 1e6.}
  \item{\code{ibeta_noncentral_student_cdf}}{P(X <= t) for the noncentral t distribution. df is positive, and ncp is from -1e6 to 1e6.}
  \item{\code{ibeta_noncentral_student_quantile}}{The t for which P(X <= t) = prob. df is positive, and ncp is from -1e6 to 1e6.}
  \item{\code{ibeta_noncentral_student_solve_ncp}}{The ncp for which P(X <= t) = prob. df is positive, and ncp is from -1e6 to 1e6.}
  \item{\code{ibeta_noncentral_chisq_pdf}}{The density of the noncentral chi-square distribution. df is 0 or more, and ncp is from 0 to 1e12.}
  \item{\code{ibeta_noncentral_chisq_cdf}}{P(X <= x) for the noncentral chi-square distribution. df is 0 or more, and ncp is from 0 to 1e12.}
  \item{\code{ibeta_noncentral_chisq_quantile}}{The x for which P(X <= x) = prob. df is 0 or more, and ncp is from 0 to 1e12.}
  \item{\code{ibeta_noncentral_chisq_solve_ncp}}{The ncp for which P(X <= x) = prob, or 0 if only a negative one would do. df is 0 or more, and ncp is from 0 to 1e12.}
  \item{\code{ibeta_cdf_dp}}{The derivative in p of what `cdf` gives. p and q are 0 or more, and not both 0 or both infinite; x is from 0 to 1.}
  \item{\code{ibeta_cdf_dq}}{The derivative in q of what `cdf` gives. p and q are 0 or more, and not both 0 or both infinite; x is from 0 to 1.}
  \item{\code{ibeta_gamma_cdf_dshape}}{The derivative in the shape of what `gamma_cdf` gives. shape is 0 or more, and scale is positive.}
  \item{\code{ibeta_solve_p}}{The p for which I_x(p,q) = prob. The other shape is positive and finite, and x is strictly between 0 and 1.}
  \item{\code{ibeta_solve_q}}{The q for which I_x(p,q) = prob. The other shape is positive and finite, and x is strictly between 0 and 1.}
  \item{\code{ibeta_gamma_digits}}{The gamma function.}
  \item{\code{ibeta_lngamma_digits}}{ln |gamma(x)|.}
  \item{\code{ibeta_factorial_digits}}{x! = gamma(x + 1).}
  \item{\code{ibeta_psi_digits}}{psi(x), the derivative of ln gamma.}
  \item{\code{ibeta_polygamma_digits}}{The nth derivative of psi.}
  \item{\code{ibeta_pochhammer_digits}}{x (x+1) ... (x+n-1).}
  \item{\code{ibeta_beta_digits}}{The beta function B(a,b).}
  \item{\code{ibeta_choose_digits}}{The binomial coefficient, for real a and b.}
  \item{\code{ibeta_gamma_lower_digits}}{The lower incomplete gamma function, not regularized.}
  \item{\code{ibeta_gamma_upper_digits}}{The upper incomplete gamma function, not regularized.}
  \item{\code{ibeta_incomplete_digits}}{B_x(p,q), the incomplete beta function, not regularized.}
  \item{\code{ibeta_bernoulli_digits}}{The nth Bernoulli number.}
  \item{\code{ibeta_euler_digits}}{Euler's constant.}
  \item{\code{ibeta_pi_digits}}{Pi.}
  \item{\code{ibeta_sin_digits}}{The sine of x radians.}
  \item{\code{ibeta_cos_digits}}{The cosine of x radians.}
  \item{\code{ibeta_tan_digits}}{The tangent of x radians.}
  \item{\code{ibeta_asin_digits}}{The inverse sine, from -pi/2 to pi/2.}
  \item{\code{ibeta_acos_digits}}{The inverse cosine, from 0 to pi.}
  \item{\code{ibeta_atan_digits}}{The inverse tangent, between -pi/2 and pi/2.}
  \item{\code{ibeta_atan2_digits}}{The angle of the point (x, y), above -pi and at most pi.}
  \item{\code{ibeta_sind_digits}}{The sine of x degrees.}
  \item{\code{ibeta_cosd_digits}}{The cosine of x degrees.}
  \item{\code{ibeta_tand_digits}}{The tangent of x degrees.}
  \item{\code{ibeta_asind_digits}}{The inverse sine in degrees.}
  \item{\code{ibeta_acosd_digits}}{The inverse cosine in degrees.}
  \item{\code{ibeta_atand_digits}}{The inverse tangent in degrees.}
  \item{\code{ibeta_atan2d_digits}}{The angle of the point (x, y) in degrees, above -180 and at most 180.}
  \item{\code{ibeta_sinh_digits}}{The hyperbolic sine.}
  \item{\code{ibeta_cosh_digits}}{The hyperbolic cosine.}
  \item{\code{ibeta_tanh_digits}}{The hyperbolic tangent.}
  \item{\code{ibeta_asinh_digits}}{The inverse hyperbolic sine.}
  \item{\code{ibeta_acosh_digits}}{The inverse hyperbolic cosine.}
  \item{\code{ibeta_atanh_digits}}{The inverse hyperbolic tangent.}
  \item{\code{ibeta_log10_digits}}{The logarithm to base ten.}
  \item{\code{ibeta_hypot_digits}}{The square root of x^2 + y^2.}
  \item{\code{ibeta_erf_digits}}{The error function.}
  \item{\code{ibeta_erfc_digits}}{The complementary error function, 1 - erf(x).}
  \item{\code{ibeta_erfc_scaled_digits}}{exp(x^2) erfc(x).}
  \item{\code{ibeta_log_erfc_digits}}{The natural logarithm of erfc(x).}
  \item{\code{ibeta_bessel_j_digits}}{The Bessel function of the first kind, of integer order n.}
  \item{\code{ibeta_bessel_y_digits}}{The Bessel function of the second kind, of integer order n.}
  \item{\code{ibeta_exp_integral_ei_digits}}{The exponential integral Ei(x).}
  \item{\code{ibeta_exp_integral_en_digits}}{The exponential integral of integer order n.}
  \item{\code{ibeta_log_integral_digits}}{The logarithmic integral li(x) = Ei(ln x).}
  \item{\code{ibeta_sin_integral_digits}}{The sine integral Si(x).}
  \item{\code{ibeta_cos_integral_digits}}{The cosine integral Ci(x).}
  \item{\code{ibeta_sinh_integral_digits}}{The hyperbolic sine integral Shi(x).}
  \item{\code{ibeta_cosh_integral_digits}}{The hyperbolic cosine integral Chi(x).}
  \item{\code{ibeta_fresnel_s_digits}}{Fresnel's integral of sin(pi t^2 / 2) from 0 to x.}
  \item{\code{ibeta_fresnel_c_digits}}{Fresnel's integral of cos(pi t^2 / 2) from 0 to x.}
}
}
\value{
  A numeric or a character vector. \code{NA} gives \code{NA}. An argument outside
  the domain gives \code{NaN} and a warning that names it, or for text an error.
}
\seealso{\link{ibeta-package} for the namesakes of the functions in \pkg{stats}.}
\examples{
ibeta_student_cdf(5, 2, rounding = "down")
ibeta_student_cdf(5, 2, rounding = "up")
ibeta_poisson_cdf_digits("0.1", 3, digits = 40)
}
\keyword{distribution}
