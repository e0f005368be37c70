/* Generated from catalogue.toml by `make generate`. Do not edit. */
#include "binding.h"

_Static_assert(MOST_ARGUMENTS >= 4, "a function has more arguments than binding.h allows");

static int text_pdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_pdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_cdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_cdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_quantile(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_quantile(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_lnbeta(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_lnbeta_str(a[0], a[1], flags, digits, out, size);
}

static int array_lnbeta(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_lnbeta_array(n, a[0], 1, a[1], 1, flags, out);
}

static int text_student_pdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_student_pdf_str(a[0], a[1], flags, digits, out, size);
}

static int array_student_pdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_student_pdf_array(n, a[0], 1, a[1], 1, flags, out);
}

static int text_student_cdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_student_cdf_str(a[0], a[1], flags, digits, out, size);
}

static int array_student_cdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_student_cdf_array(n, a[0], 1, a[1], 1, flags, out);
}

static int text_student_quantile(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_student_quantile_str(a[0], a[1], flags, digits, out, size);
}

static int array_student_quantile(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_student_quantile_array(n, a[0], 1, a[1], 1, flags, out);
}

static int text_f_pdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_f_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_f_pdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_f_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_f_cdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_f_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_f_cdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_f_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_f_quantile(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_f_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_f_quantile(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_f_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_binomial_pdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_binomial_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_binomial_pdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_binomial_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_binomial_cdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_binomial_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_binomial_cdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_binomial_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_binomial_quantile(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_binomial_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_binomial_quantile(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_binomial_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_lnchoose(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_lnchoose_str(a[0], a[1], flags, digits, out, size);
}

static int array_lnchoose(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_lnchoose_array(n, a[0], 1, a[1], 1, flags, out);
}

static int text_negative_binomial_pdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_negative_binomial_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_negative_binomial_pdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_negative_binomial_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_negative_binomial_cdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_negative_binomial_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_negative_binomial_cdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_negative_binomial_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_negative_binomial_quantile(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_negative_binomial_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_negative_binomial_quantile(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_negative_binomial_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_negative_binomial_mean_pdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_negative_binomial_mean_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_negative_binomial_mean_pdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_negative_binomial_mean_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_negative_binomial_mean_cdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_negative_binomial_mean_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_negative_binomial_mean_cdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_negative_binomial_mean_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_negative_binomial_mean_quantile(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_negative_binomial_mean_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_negative_binomial_mean_quantile(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_negative_binomial_mean_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_gamma_pdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_gamma_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_gamma_pdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_gamma_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_gamma_cdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_gamma_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_gamma_cdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_gamma_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_gamma_quantile(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_gamma_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_gamma_quantile(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_gamma_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_poisson_pdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_poisson_pdf_str(a[0], a[1], flags, digits, out, size);
}

static int array_poisson_pdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_poisson_pdf_array(n, a[0], 1, a[1], 1, flags, out);
}

static int text_poisson_cdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_poisson_cdf_str(a[0], a[1], flags, digits, out, size);
}

static int array_poisson_cdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_poisson_cdf_array(n, a[0], 1, a[1], 1, flags, out);
}

static int text_poisson_quantile(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_poisson_quantile_str(a[0], a[1], flags, digits, out, size);
}

static int array_poisson_quantile(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_poisson_quantile_array(n, a[0], 1, a[1], 1, flags, out);
}

static int text_chisq_pdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_chisq_pdf_str(a[0], a[1], flags, digits, out, size);
}

static int array_chisq_pdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_chisq_pdf_array(n, a[0], 1, a[1], 1, flags, out);
}

static int text_chisq_cdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_chisq_cdf_str(a[0], a[1], flags, digits, out, size);
}

static int array_chisq_cdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_chisq_cdf_array(n, a[0], 1, a[1], 1, flags, out);
}

static int text_chisq_quantile(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_chisq_quantile_str(a[0], a[1], flags, digits, out, size);
}

static int array_chisq_quantile(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_chisq_quantile_array(n, a[0], 1, a[1], 1, flags, out);
}

static int text_noncentral_beta_pdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_beta_pdf_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}

static int array_noncentral_beta_pdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_beta_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}

static int text_noncentral_beta_cdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_beta_cdf_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}

static int array_noncentral_beta_cdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_beta_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}

static int text_noncentral_beta_quantile(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_beta_quantile_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}

static int array_noncentral_beta_quantile(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_beta_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}

static int text_noncentral_beta_solve_ncp(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_beta_solve_ncp_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}

static int array_noncentral_beta_solve_ncp(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_beta_solve_ncp_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}

static int text_noncentral_f_pdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_f_pdf_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}

static int array_noncentral_f_pdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_f_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}

static int text_noncentral_f_cdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_f_cdf_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}

static int array_noncentral_f_cdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_f_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}

static int text_noncentral_f_quantile(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_f_quantile_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}

static int array_noncentral_f_quantile(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_f_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}

static int text_noncentral_f_solve_ncp(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_f_solve_ncp_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}

static int array_noncentral_f_solve_ncp(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_f_solve_ncp_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}

static int text_noncentral_student_pdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_student_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_noncentral_student_pdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_student_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_noncentral_student_cdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_student_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_noncentral_student_cdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_student_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_noncentral_student_quantile(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_student_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_noncentral_student_quantile(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_student_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_noncentral_student_solve_ncp(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_student_solve_ncp_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_noncentral_student_solve_ncp(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_student_solve_ncp_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_noncentral_chisq_pdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_chisq_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_noncentral_chisq_pdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_chisq_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_noncentral_chisq_cdf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_chisq_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_noncentral_chisq_cdf(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_chisq_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_noncentral_chisq_quantile(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_chisq_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_noncentral_chisq_quantile(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_chisq_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_noncentral_chisq_solve_ncp(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_chisq_solve_ncp_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_noncentral_chisq_solve_ncp(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_noncentral_chisq_solve_ncp_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_cdf_dp(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cdf_dp_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_cdf_dp(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_cdf_dp_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_cdf_dq(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cdf_dq_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_cdf_dq(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_cdf_dq_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_gamma_cdf_dshape(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_gamma_cdf_dshape_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_gamma_cdf_dshape(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_gamma_cdf_dshape_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_solve_p(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_solve_p_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_solve_p(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_solve_p_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_solve_q(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_solve_q_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int array_solve_q(size_t n, const double *const *a, unsigned flags, double *out)
{
    return ibeta_solve_q_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}

static int text_gamma(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_gamma_str(a[0], flags, digits, out, size);
}

static int text_lngamma(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_lngamma_str(a[0], flags, digits, out, size);
}

static int text_factorial(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_factorial_str(a[0], flags, digits, out, size);
}

static int text_psi(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_psi_str(a[0], flags, digits, out, size);
}

static int text_polygamma(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_polygamma_str(a[0], a[1], flags, digits, out, size);
}

static int text_pochhammer(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_pochhammer_str(a[0], a[1], flags, digits, out, size);
}

static int text_beta(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_beta_str(a[0], a[1], flags, digits, out, size);
}

static int text_choose(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_choose_str(a[0], a[1], flags, digits, out, size);
}

static int text_gamma_lower(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_gamma_lower_str(a[0], a[1], flags, digits, out, size);
}

static int text_gamma_upper(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_gamma_upper_str(a[0], a[1], flags, digits, out, size);
}

static int text_incomplete(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_incomplete_str(a[0], a[1], a[2], flags, digits, out, size);
}

static int text_bernoulli(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_bernoulli_str(a[0], flags, digits, out, size);
}

static int text_euler(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    (void)a;
    return ibeta_euler_str(flags, digits, out, size);
}

static int text_pi(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    (void)a;
    return ibeta_pi_str(flags, digits, out, size);
}

static int text_sin(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_sin_str(a[0], flags, digits, out, size);
}

static int text_cos(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cos_str(a[0], flags, digits, out, size);
}

static int text_tan(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_tan_str(a[0], flags, digits, out, size);
}

static int text_asin(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_asin_str(a[0], flags, digits, out, size);
}

static int text_acos(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_acos_str(a[0], flags, digits, out, size);
}

static int text_atan(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_atan_str(a[0], flags, digits, out, size);
}

static int text_atan2(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_atan2_str(a[0], a[1], flags, digits, out, size);
}

static int text_sind(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_sind_str(a[0], flags, digits, out, size);
}

static int text_cosd(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cosd_str(a[0], flags, digits, out, size);
}

static int text_tand(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_tand_str(a[0], flags, digits, out, size);
}

static int text_asind(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_asind_str(a[0], flags, digits, out, size);
}

static int text_acosd(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_acosd_str(a[0], flags, digits, out, size);
}

static int text_atand(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_atand_str(a[0], flags, digits, out, size);
}

static int text_atan2d(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_atan2d_str(a[0], a[1], flags, digits, out, size);
}

static int text_sinh(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_sinh_str(a[0], flags, digits, out, size);
}

static int text_cosh(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cosh_str(a[0], flags, digits, out, size);
}

static int text_tanh(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_tanh_str(a[0], flags, digits, out, size);
}

static int text_asinh(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_asinh_str(a[0], flags, digits, out, size);
}

static int text_acosh(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_acosh_str(a[0], flags, digits, out, size);
}

static int text_atanh(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_atanh_str(a[0], flags, digits, out, size);
}

static int text_log10(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_log10_str(a[0], flags, digits, out, size);
}

static int text_hypot(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_hypot_str(a[0], a[1], flags, digits, out, size);
}

static int text_erf(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_erf_str(a[0], flags, digits, out, size);
}

static int text_erfc(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_erfc_str(a[0], flags, digits, out, size);
}

static int text_erfc_scaled(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_erfc_scaled_str(a[0], flags, digits, out, size);
}

static int text_log_erfc(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_log_erfc_str(a[0], flags, digits, out, size);
}

static int text_bessel_j(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_bessel_j_str(a[0], a[1], flags, digits, out, size);
}

static int text_bessel_y(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_bessel_y_str(a[0], a[1], flags, digits, out, size);
}

static int text_exp_integral_ei(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_exp_integral_ei_str(a[0], flags, digits, out, size);
}

static int text_exp_integral_en(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_exp_integral_en_str(a[0], a[1], flags, digits, out, size);
}

static int text_log_integral(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_log_integral_str(a[0], flags, digits, out, size);
}

static int text_sin_integral(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_sin_integral_str(a[0], flags, digits, out, size);
}

static int text_cos_integral(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cos_integral_str(a[0], flags, digits, out, size);
}

static int text_sinh_integral(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_sinh_integral_str(a[0], flags, digits, out, size);
}

static int text_cosh_integral(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cosh_integral_str(a[0], flags, digits, out, size);
}

static int text_fresnel_s(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_fresnel_s_str(a[0], flags, digits, out, size);
}

static int text_fresnel_c(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_fresnel_c_str(a[0], flags, digits, out, size);
}

const Row CATALOGUE[] = {
    {"acos", 1, text_acos, NULL},
    {"acosd", 1, text_acosd, NULL},
    {"acosh", 1, text_acosh, NULL},
    {"asin", 1, text_asin, NULL},
    {"asind", 1, text_asind, NULL},
    {"asinh", 1, text_asinh, NULL},
    {"atan", 1, text_atan, NULL},
    {"atan2", 2, text_atan2, NULL},
    {"atan2d", 2, text_atan2d, NULL},
    {"atand", 1, text_atand, NULL},
    {"atanh", 1, text_atanh, NULL},
    {"bernoulli", 1, text_bernoulli, NULL},
    {"bessel_j", 2, text_bessel_j, NULL},
    {"bessel_y", 2, text_bessel_y, NULL},
    {"beta", 2, text_beta, NULL},
    {"binomial_cdf", 3, text_binomial_cdf, array_binomial_cdf},
    {"binomial_pdf", 3, text_binomial_pdf, array_binomial_pdf},
    {"binomial_quantile", 3, text_binomial_quantile, array_binomial_quantile},
    {"cdf", 3, text_cdf, array_cdf},
    {"cdf_dp", 3, text_cdf_dp, array_cdf_dp},
    {"cdf_dq", 3, text_cdf_dq, array_cdf_dq},
    {"chisq_cdf", 2, text_chisq_cdf, array_chisq_cdf},
    {"chisq_pdf", 2, text_chisq_pdf, array_chisq_pdf},
    {"chisq_quantile", 2, text_chisq_quantile, array_chisq_quantile},
    {"choose", 2, text_choose, NULL},
    {"cos", 1, text_cos, NULL},
    {"cos_integral", 1, text_cos_integral, NULL},
    {"cosd", 1, text_cosd, NULL},
    {"cosh", 1, text_cosh, NULL},
    {"cosh_integral", 1, text_cosh_integral, NULL},
    {"erf", 1, text_erf, NULL},
    {"erfc", 1, text_erfc, NULL},
    {"erfc_scaled", 1, text_erfc_scaled, NULL},
    {"euler", 0, text_euler, NULL},
    {"exp_integral_ei", 1, text_exp_integral_ei, NULL},
    {"exp_integral_en", 2, text_exp_integral_en, NULL},
    {"f_cdf", 3, text_f_cdf, array_f_cdf},
    {"f_pdf", 3, text_f_pdf, array_f_pdf},
    {"f_quantile", 3, text_f_quantile, array_f_quantile},
    {"factorial", 1, text_factorial, NULL},
    {"fresnel_c", 1, text_fresnel_c, NULL},
    {"fresnel_s", 1, text_fresnel_s, NULL},
    {"gamma", 1, text_gamma, NULL},
    {"gamma_cdf", 3, text_gamma_cdf, array_gamma_cdf},
    {"gamma_cdf_dshape", 3, text_gamma_cdf_dshape, array_gamma_cdf_dshape},
    {"gamma_lower", 2, text_gamma_lower, NULL},
    {"gamma_pdf", 3, text_gamma_pdf, array_gamma_pdf},
    {"gamma_quantile", 3, text_gamma_quantile, array_gamma_quantile},
    {"gamma_upper", 2, text_gamma_upper, NULL},
    {"hypot", 2, text_hypot, NULL},
    {"incomplete", 3, text_incomplete, NULL},
    {"lnbeta", 2, text_lnbeta, array_lnbeta},
    {"lnchoose", 2, text_lnchoose, array_lnchoose},
    {"lngamma", 1, text_lngamma, NULL},
    {"log10", 1, text_log10, NULL},
    {"log_erfc", 1, text_log_erfc, NULL},
    {"log_integral", 1, text_log_integral, NULL},
    {"negative_binomial_cdf", 3, text_negative_binomial_cdf, array_negative_binomial_cdf},
    {"negative_binomial_mean_cdf", 3, text_negative_binomial_mean_cdf, array_negative_binomial_mean_cdf},
    {"negative_binomial_mean_pdf", 3, text_negative_binomial_mean_pdf, array_negative_binomial_mean_pdf},
    {"negative_binomial_mean_quantile", 3, text_negative_binomial_mean_quantile, array_negative_binomial_mean_quantile},
    {"negative_binomial_pdf", 3, text_negative_binomial_pdf, array_negative_binomial_pdf},
    {"negative_binomial_quantile", 3, text_negative_binomial_quantile, array_negative_binomial_quantile},
    {"noncentral_beta_cdf", 4, text_noncentral_beta_cdf, array_noncentral_beta_cdf},
    {"noncentral_beta_pdf", 4, text_noncentral_beta_pdf, array_noncentral_beta_pdf},
    {"noncentral_beta_quantile", 4, text_noncentral_beta_quantile, array_noncentral_beta_quantile},
    {"noncentral_beta_solve_ncp", 4, text_noncentral_beta_solve_ncp, array_noncentral_beta_solve_ncp},
    {"noncentral_chisq_cdf", 3, text_noncentral_chisq_cdf, array_noncentral_chisq_cdf},
    {"noncentral_chisq_pdf", 3, text_noncentral_chisq_pdf, array_noncentral_chisq_pdf},
    {"noncentral_chisq_quantile", 3, text_noncentral_chisq_quantile, array_noncentral_chisq_quantile},
    {"noncentral_chisq_solve_ncp", 3, text_noncentral_chisq_solve_ncp, array_noncentral_chisq_solve_ncp},
    {"noncentral_f_cdf", 4, text_noncentral_f_cdf, array_noncentral_f_cdf},
    {"noncentral_f_pdf", 4, text_noncentral_f_pdf, array_noncentral_f_pdf},
    {"noncentral_f_quantile", 4, text_noncentral_f_quantile, array_noncentral_f_quantile},
    {"noncentral_f_solve_ncp", 4, text_noncentral_f_solve_ncp, array_noncentral_f_solve_ncp},
    {"noncentral_student_cdf", 3, text_noncentral_student_cdf, array_noncentral_student_cdf},
    {"noncentral_student_pdf", 3, text_noncentral_student_pdf, array_noncentral_student_pdf},
    {"noncentral_student_quantile", 3, text_noncentral_student_quantile, array_noncentral_student_quantile},
    {"noncentral_student_solve_ncp", 3, text_noncentral_student_solve_ncp, array_noncentral_student_solve_ncp},
    {"pdf", 3, text_pdf, array_pdf},
    {"pi", 0, text_pi, NULL},
    {"pochhammer", 2, text_pochhammer, NULL},
    {"poisson_cdf", 2, text_poisson_cdf, array_poisson_cdf},
    {"poisson_pdf", 2, text_poisson_pdf, array_poisson_pdf},
    {"poisson_quantile", 2, text_poisson_quantile, array_poisson_quantile},
    {"polygamma", 2, text_polygamma, NULL},
    {"psi", 1, text_psi, NULL},
    {"quantile", 3, text_quantile, array_quantile},
    {"sin", 1, text_sin, NULL},
    {"sin_integral", 1, text_sin_integral, NULL},
    {"sind", 1, text_sind, NULL},
    {"sinh", 1, text_sinh, NULL},
    {"sinh_integral", 1, text_sinh_integral, NULL},
    {"solve_p", 3, text_solve_p, array_solve_p},
    {"solve_q", 3, text_solve_q, array_solve_q},
    {"student_cdf", 2, text_student_cdf, array_student_cdf},
    {"student_pdf", 2, text_student_pdf, array_student_pdf},
    {"student_quantile", 2, text_student_quantile, array_student_quantile},
    {"tan", 1, text_tan, NULL},
    {"tand", 1, text_tand, NULL},
    {"tanh", 1, text_tanh, NULL},
};

const size_t CATALOGUE_ROWS = sizeof CATALOGUE / sizeof *CATALOGUE;
