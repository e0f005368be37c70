/* Generated from catalogue.toml by `make generate`. Do not edit. */

#include "binding.h"

_Static_assert(MAX_ARITY >= 4, "raise MAX_ARITY");

static int pdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int pdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function PDF = {"pdf", 3, pdf_array, pdf_text, false};

static int cdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int cdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function CDF = {"cdf", 3, cdf_array, cdf_text, false};

static int quantile_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int quantile_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function QUANTILE = {"quantile", 3, quantile_array, quantile_text, false};

static int lnbeta_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_lnbeta_str(a[0], a[1], flags, digits, out, size);
}
static int lnbeta_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_lnbeta_array(n, a[0], 1, a[1], 1, flags, out);
}
const Function LNBETA = {"lnbeta", 2, lnbeta_array, lnbeta_text, false};

static int student_pdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_student_pdf_str(a[0], a[1], flags, digits, out, size);
}
static int student_pdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_student_pdf_array(n, a[0], 1, a[1], 1, flags, out);
}
const Function STUDENT_PDF = {"student_pdf", 2, student_pdf_array, student_pdf_text, false};

static int student_cdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_student_cdf_str(a[0], a[1], flags, digits, out, size);
}
static int student_cdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_student_cdf_array(n, a[0], 1, a[1], 1, flags, out);
}
const Function STUDENT_CDF = {"student_cdf", 2, student_cdf_array, student_cdf_text, false};

static int student_quantile_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_student_quantile_str(a[0], a[1], flags, digits, out, size);
}
static int student_quantile_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_student_quantile_array(n, a[0], 1, a[1], 1, flags, out);
}
const Function STUDENT_QUANTILE = {"student_quantile", 2, student_quantile_array, student_quantile_text, false};

static int f_pdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_f_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int f_pdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_f_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function F_PDF = {"f_pdf", 3, f_pdf_array, f_pdf_text, false};

static int f_cdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_f_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int f_cdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_f_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function F_CDF = {"f_cdf", 3, f_cdf_array, f_cdf_text, false};

static int f_quantile_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_f_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int f_quantile_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_f_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function F_QUANTILE = {"f_quantile", 3, f_quantile_array, f_quantile_text, false};

static int binomial_pdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_binomial_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int binomial_pdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_binomial_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function BINOMIAL_PDF = {"binomial_pdf", 3, binomial_pdf_array, binomial_pdf_text, false};

static int binomial_cdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_binomial_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int binomial_cdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_binomial_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function BINOMIAL_CDF = {"binomial_cdf", 3, binomial_cdf_array, binomial_cdf_text, false};

static int binomial_quantile_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_binomial_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int binomial_quantile_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_binomial_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function BINOMIAL_QUANTILE = {"binomial_quantile", 3, binomial_quantile_array, binomial_quantile_text, true};

static int lnchoose_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_lnchoose_str(a[0], a[1], flags, digits, out, size);
}
static int lnchoose_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_lnchoose_array(n, a[0], 1, a[1], 1, flags, out);
}
const Function LNCHOOSE = {"lnchoose", 2, lnchoose_array, lnchoose_text, false};

static int negative_binomial_pdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_negative_binomial_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int negative_binomial_pdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_negative_binomial_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function NEGATIVE_BINOMIAL_PDF = {"negative_binomial_pdf", 3, negative_binomial_pdf_array, negative_binomial_pdf_text, false};

static int negative_binomial_cdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_negative_binomial_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int negative_binomial_cdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_negative_binomial_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function NEGATIVE_BINOMIAL_CDF = {"negative_binomial_cdf", 3, negative_binomial_cdf_array, negative_binomial_cdf_text, false};

static int negative_binomial_quantile_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_negative_binomial_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int negative_binomial_quantile_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_negative_binomial_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function NEGATIVE_BINOMIAL_QUANTILE = {"negative_binomial_quantile", 3, negative_binomial_quantile_array, negative_binomial_quantile_text, true};

static int negative_binomial_mean_pdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_negative_binomial_mean_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int negative_binomial_mean_pdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_negative_binomial_mean_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function NEGATIVE_BINOMIAL_MEAN_PDF = {"negative_binomial_mean_pdf", 3, negative_binomial_mean_pdf_array, negative_binomial_mean_pdf_text, false};

static int negative_binomial_mean_cdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_negative_binomial_mean_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int negative_binomial_mean_cdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_negative_binomial_mean_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function NEGATIVE_BINOMIAL_MEAN_CDF = {"negative_binomial_mean_cdf", 3, negative_binomial_mean_cdf_array, negative_binomial_mean_cdf_text, false};

static int negative_binomial_mean_quantile_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_negative_binomial_mean_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int negative_binomial_mean_quantile_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_negative_binomial_mean_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function NEGATIVE_BINOMIAL_MEAN_QUANTILE = {"negative_binomial_mean_quantile", 3, negative_binomial_mean_quantile_array, negative_binomial_mean_quantile_text, true};

static int gamma_pdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_gamma_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int gamma_pdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_gamma_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function GAMMA_PDF = {"gamma_pdf", 3, gamma_pdf_array, gamma_pdf_text, false};

static int gamma_cdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_gamma_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int gamma_cdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_gamma_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function GAMMA_CDF = {"gamma_cdf", 3, gamma_cdf_array, gamma_cdf_text, false};

static int gamma_quantile_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_gamma_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int gamma_quantile_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_gamma_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function GAMMA_QUANTILE = {"gamma_quantile", 3, gamma_quantile_array, gamma_quantile_text, false};

static int poisson_pdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_poisson_pdf_str(a[0], a[1], flags, digits, out, size);
}
static int poisson_pdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_poisson_pdf_array(n, a[0], 1, a[1], 1, flags, out);
}
const Function POISSON_PDF = {"poisson_pdf", 2, poisson_pdf_array, poisson_pdf_text, false};

static int poisson_cdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_poisson_cdf_str(a[0], a[1], flags, digits, out, size);
}
static int poisson_cdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_poisson_cdf_array(n, a[0], 1, a[1], 1, flags, out);
}
const Function POISSON_CDF = {"poisson_cdf", 2, poisson_cdf_array, poisson_cdf_text, false};

static int poisson_quantile_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_poisson_quantile_str(a[0], a[1], flags, digits, out, size);
}
static int poisson_quantile_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_poisson_quantile_array(n, a[0], 1, a[1], 1, flags, out);
}
const Function POISSON_QUANTILE = {"poisson_quantile", 2, poisson_quantile_array, poisson_quantile_text, true};

static int chisq_pdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_chisq_pdf_str(a[0], a[1], flags, digits, out, size);
}
static int chisq_pdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_chisq_pdf_array(n, a[0], 1, a[1], 1, flags, out);
}
const Function CHISQ_PDF = {"chisq_pdf", 2, chisq_pdf_array, chisq_pdf_text, false};

static int chisq_cdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_chisq_cdf_str(a[0], a[1], flags, digits, out, size);
}
static int chisq_cdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_chisq_cdf_array(n, a[0], 1, a[1], 1, flags, out);
}
const Function CHISQ_CDF = {"chisq_cdf", 2, chisq_cdf_array, chisq_cdf_text, false};

static int chisq_quantile_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_chisq_quantile_str(a[0], a[1], flags, digits, out, size);
}
static int chisq_quantile_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_chisq_quantile_array(n, a[0], 1, a[1], 1, flags, out);
}
const Function CHISQ_QUANTILE = {"chisq_quantile", 2, chisq_quantile_array, chisq_quantile_text, false};

static int noncentral_beta_pdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_beta_pdf_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}
static int noncentral_beta_pdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_beta_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}
const Function NONCENTRAL_BETA_PDF = {"noncentral_beta_pdf", 4, noncentral_beta_pdf_array, noncentral_beta_pdf_text, false};

static int noncentral_beta_cdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_beta_cdf_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}
static int noncentral_beta_cdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_beta_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}
const Function NONCENTRAL_BETA_CDF = {"noncentral_beta_cdf", 4, noncentral_beta_cdf_array, noncentral_beta_cdf_text, false};

static int noncentral_beta_quantile_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_beta_quantile_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}
static int noncentral_beta_quantile_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_beta_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}
const Function NONCENTRAL_BETA_QUANTILE = {"noncentral_beta_quantile", 4, noncentral_beta_quantile_array, noncentral_beta_quantile_text, false};

static int noncentral_beta_solve_ncp_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_beta_solve_ncp_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}
static int noncentral_beta_solve_ncp_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_beta_solve_ncp_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}
const Function NONCENTRAL_BETA_SOLVE_NCP = {"noncentral_beta_solve_ncp", 4, noncentral_beta_solve_ncp_array, noncentral_beta_solve_ncp_text, false};

static int noncentral_f_pdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_f_pdf_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}
static int noncentral_f_pdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_f_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}
const Function NONCENTRAL_F_PDF = {"noncentral_f_pdf", 4, noncentral_f_pdf_array, noncentral_f_pdf_text, false};

static int noncentral_f_cdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_f_cdf_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}
static int noncentral_f_cdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_f_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}
const Function NONCENTRAL_F_CDF = {"noncentral_f_cdf", 4, noncentral_f_cdf_array, noncentral_f_cdf_text, false};

static int noncentral_f_quantile_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_f_quantile_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}
static int noncentral_f_quantile_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_f_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}
const Function NONCENTRAL_F_QUANTILE = {"noncentral_f_quantile", 4, noncentral_f_quantile_array, noncentral_f_quantile_text, false};

static int noncentral_f_solve_ncp_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_f_solve_ncp_str(a[0], a[1], a[2], a[3], flags, digits, out, size);
}
static int noncentral_f_solve_ncp_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_f_solve_ncp_array(n, a[0], 1, a[1], 1, a[2], 1, a[3], 1, flags, out);
}
const Function NONCENTRAL_F_SOLVE_NCP = {"noncentral_f_solve_ncp", 4, noncentral_f_solve_ncp_array, noncentral_f_solve_ncp_text, false};

static int noncentral_student_pdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_student_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int noncentral_student_pdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_student_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function NONCENTRAL_STUDENT_PDF = {"noncentral_student_pdf", 3, noncentral_student_pdf_array, noncentral_student_pdf_text, false};

static int noncentral_student_cdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_student_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int noncentral_student_cdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_student_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function NONCENTRAL_STUDENT_CDF = {"noncentral_student_cdf", 3, noncentral_student_cdf_array, noncentral_student_cdf_text, false};

static int noncentral_student_quantile_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_student_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int noncentral_student_quantile_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_student_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function NONCENTRAL_STUDENT_QUANTILE = {"noncentral_student_quantile", 3, noncentral_student_quantile_array, noncentral_student_quantile_text, false};

static int noncentral_student_solve_ncp_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_student_solve_ncp_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int noncentral_student_solve_ncp_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_student_solve_ncp_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function NONCENTRAL_STUDENT_SOLVE_NCP = {"noncentral_student_solve_ncp", 3, noncentral_student_solve_ncp_array, noncentral_student_solve_ncp_text, false};

static int noncentral_chisq_pdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_chisq_pdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int noncentral_chisq_pdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_chisq_pdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function NONCENTRAL_CHISQ_PDF = {"noncentral_chisq_pdf", 3, noncentral_chisq_pdf_array, noncentral_chisq_pdf_text, false};

static int noncentral_chisq_cdf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_chisq_cdf_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int noncentral_chisq_cdf_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_chisq_cdf_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function NONCENTRAL_CHISQ_CDF = {"noncentral_chisq_cdf", 3, noncentral_chisq_cdf_array, noncentral_chisq_cdf_text, false};

static int noncentral_chisq_quantile_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_chisq_quantile_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int noncentral_chisq_quantile_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_chisq_quantile_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function NONCENTRAL_CHISQ_QUANTILE = {"noncentral_chisq_quantile", 3, noncentral_chisq_quantile_array, noncentral_chisq_quantile_text, false};

static int noncentral_chisq_solve_ncp_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_noncentral_chisq_solve_ncp_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int noncentral_chisq_solve_ncp_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_noncentral_chisq_solve_ncp_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function NONCENTRAL_CHISQ_SOLVE_NCP = {"noncentral_chisq_solve_ncp", 3, noncentral_chisq_solve_ncp_array, noncentral_chisq_solve_ncp_text, false};

static int cdf_dp_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cdf_dp_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int cdf_dp_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_cdf_dp_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function CDF_DP = {"cdf_dp", 3, cdf_dp_array, cdf_dp_text, false};

static int cdf_dq_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cdf_dq_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int cdf_dq_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_cdf_dq_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function CDF_DQ = {"cdf_dq", 3, cdf_dq_array, cdf_dq_text, false};

static int gamma_cdf_dshape_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_gamma_cdf_dshape_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int gamma_cdf_dshape_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_gamma_cdf_dshape_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function GAMMA_CDF_DSHAPE = {"gamma_cdf_dshape", 3, gamma_cdf_dshape_array, gamma_cdf_dshape_text, false};

static int solve_p_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_solve_p_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int solve_p_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_solve_p_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function SOLVE_P = {"solve_p", 3, solve_p_array, solve_p_text, false};

static int solve_q_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_solve_q_str(a[0], a[1], a[2], flags, digits, out, size);
}
static int solve_q_array(size_t n, double (*a)[BLOCK], unsigned flags, double *out)
{
    return ibeta_solve_q_array(n, a[0], 1, a[1], 1, a[2], 1, flags, out);
}
const Function SOLVE_Q = {"solve_q", 3, solve_q_array, solve_q_text, false};

static int gamma_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_gamma_str(a[0], flags, digits, out, size);
}
const Function GAMMA = {"gamma", 1, NULL, gamma_text, false};

static int lngamma_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_lngamma_str(a[0], flags, digits, out, size);
}
const Function LNGAMMA = {"lngamma", 1, NULL, lngamma_text, false};

static int factorial_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_factorial_str(a[0], flags, digits, out, size);
}
const Function FACTORIAL = {"factorial", 1, NULL, factorial_text, false};

static int psi_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_psi_str(a[0], flags, digits, out, size);
}
const Function PSI = {"psi", 1, NULL, psi_text, false};

static int polygamma_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_polygamma_str(a[0], a[1], flags, digits, out, size);
}
const Function POLYGAMMA = {"polygamma", 2, NULL, polygamma_text, false};

static int pochhammer_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_pochhammer_str(a[0], a[1], flags, digits, out, size);
}
const Function POCHHAMMER = {"pochhammer", 2, NULL, pochhammer_text, false};

static int beta_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_beta_str(a[0], a[1], flags, digits, out, size);
}
const Function BETA = {"beta", 2, NULL, beta_text, false};

static int choose_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_choose_str(a[0], a[1], flags, digits, out, size);
}
const Function CHOOSE = {"choose", 2, NULL, choose_text, false};

static int gamma_lower_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_gamma_lower_str(a[0], a[1], flags, digits, out, size);
}
const Function GAMMA_LOWER = {"gamma_lower", 2, NULL, gamma_lower_text, false};

static int gamma_upper_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_gamma_upper_str(a[0], a[1], flags, digits, out, size);
}
const Function GAMMA_UPPER = {"gamma_upper", 2, NULL, gamma_upper_text, false};

static int incomplete_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_incomplete_str(a[0], a[1], a[2], flags, digits, out, size);
}
const Function INCOMPLETE = {"incomplete", 3, NULL, incomplete_text, false};

static int bernoulli_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_bernoulli_str(a[0], flags, digits, out, size);
}
const Function BERNOULLI = {"bernoulli", 1, NULL, bernoulli_text, false};

static int euler_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    (void)a;
    return ibeta_euler_str(flags, digits, out, size);
}
const Function EULER = {"euler", 0, NULL, euler_text, false};

static int pi_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    (void)a;
    return ibeta_pi_str(flags, digits, out, size);
}
const Function PI = {"pi", 0, NULL, pi_text, false};

static int sin_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_sin_str(a[0], flags, digits, out, size);
}
const Function SIN = {"sin", 1, NULL, sin_text, false};

static int cos_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cos_str(a[0], flags, digits, out, size);
}
const Function COS = {"cos", 1, NULL, cos_text, false};

static int tan_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_tan_str(a[0], flags, digits, out, size);
}
const Function TAN = {"tan", 1, NULL, tan_text, false};

static int asin_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_asin_str(a[0], flags, digits, out, size);
}
const Function ASIN = {"asin", 1, NULL, asin_text, false};

static int acos_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_acos_str(a[0], flags, digits, out, size);
}
const Function ACOS = {"acos", 1, NULL, acos_text, false};

static int atan_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_atan_str(a[0], flags, digits, out, size);
}
const Function ATAN = {"atan", 1, NULL, atan_text, false};

static int atan2_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_atan2_str(a[0], a[1], flags, digits, out, size);
}
const Function ATAN2 = {"atan2", 2, NULL, atan2_text, false};

static int sind_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_sind_str(a[0], flags, digits, out, size);
}
const Function SIND = {"sind", 1, NULL, sind_text, false};

static int cosd_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cosd_str(a[0], flags, digits, out, size);
}
const Function COSD = {"cosd", 1, NULL, cosd_text, false};

static int tand_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_tand_str(a[0], flags, digits, out, size);
}
const Function TAND = {"tand", 1, NULL, tand_text, false};

static int asind_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_asind_str(a[0], flags, digits, out, size);
}
const Function ASIND = {"asind", 1, NULL, asind_text, false};

static int acosd_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_acosd_str(a[0], flags, digits, out, size);
}
const Function ACOSD = {"acosd", 1, NULL, acosd_text, false};

static int atand_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_atand_str(a[0], flags, digits, out, size);
}
const Function ATAND = {"atand", 1, NULL, atand_text, false};

static int atan2d_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_atan2d_str(a[0], a[1], flags, digits, out, size);
}
const Function ATAN2D = {"atan2d", 2, NULL, atan2d_text, false};

static int sinh_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_sinh_str(a[0], flags, digits, out, size);
}
const Function SINH = {"sinh", 1, NULL, sinh_text, false};

static int cosh_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cosh_str(a[0], flags, digits, out, size);
}
const Function COSH = {"cosh", 1, NULL, cosh_text, false};

static int tanh_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_tanh_str(a[0], flags, digits, out, size);
}
const Function TANH = {"tanh", 1, NULL, tanh_text, false};

static int asinh_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_asinh_str(a[0], flags, digits, out, size);
}
const Function ASINH = {"asinh", 1, NULL, asinh_text, false};

static int acosh_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_acosh_str(a[0], flags, digits, out, size);
}
const Function ACOSH = {"acosh", 1, NULL, acosh_text, false};

static int atanh_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_atanh_str(a[0], flags, digits, out, size);
}
const Function ATANH = {"atanh", 1, NULL, atanh_text, false};

static int log10_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_log10_str(a[0], flags, digits, out, size);
}
const Function LOG10 = {"log10", 1, NULL, log10_text, false};

static int hypot_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_hypot_str(a[0], a[1], flags, digits, out, size);
}
const Function HYPOT = {"hypot", 2, NULL, hypot_text, false};

static int erf_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_erf_str(a[0], flags, digits, out, size);
}
const Function ERF = {"erf", 1, NULL, erf_text, false};

static int erfc_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_erfc_str(a[0], flags, digits, out, size);
}
const Function ERFC = {"erfc", 1, NULL, erfc_text, false};

static int erfc_scaled_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_erfc_scaled_str(a[0], flags, digits, out, size);
}
const Function ERFC_SCALED = {"erfc_scaled", 1, NULL, erfc_scaled_text, false};

static int log_erfc_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_log_erfc_str(a[0], flags, digits, out, size);
}
const Function LOG_ERFC = {"log_erfc", 1, NULL, log_erfc_text, false};

static int bessel_j_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_bessel_j_str(a[0], a[1], flags, digits, out, size);
}
const Function BESSEL_J = {"bessel_j", 2, NULL, bessel_j_text, false};

static int bessel_y_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_bessel_y_str(a[0], a[1], flags, digits, out, size);
}
const Function BESSEL_Y = {"bessel_y", 2, NULL, bessel_y_text, false};

static int exp_integral_ei_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_exp_integral_ei_str(a[0], flags, digits, out, size);
}
const Function EXP_INTEGRAL_EI = {"exp_integral_ei", 1, NULL, exp_integral_ei_text, false};

static int exp_integral_en_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_exp_integral_en_str(a[0], a[1], flags, digits, out, size);
}
const Function EXP_INTEGRAL_EN = {"exp_integral_en", 2, NULL, exp_integral_en_text, false};

static int log_integral_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_log_integral_str(a[0], flags, digits, out, size);
}
const Function LOG_INTEGRAL = {"log_integral", 1, NULL, log_integral_text, false};

static int sin_integral_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_sin_integral_str(a[0], flags, digits, out, size);
}
const Function SIN_INTEGRAL = {"sin_integral", 1, NULL, sin_integral_text, false};

static int cos_integral_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cos_integral_str(a[0], flags, digits, out, size);
}
const Function COS_INTEGRAL = {"cos_integral", 1, NULL, cos_integral_text, false};

static int sinh_integral_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_sinh_integral_str(a[0], flags, digits, out, size);
}
const Function SINH_INTEGRAL = {"sinh_integral", 1, NULL, sinh_integral_text, false};

static int cosh_integral_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_cosh_integral_str(a[0], flags, digits, out, size);
}
const Function COSH_INTEGRAL = {"cosh_integral", 1, NULL, cosh_integral_text, false};

static int fresnel_s_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_fresnel_s_str(a[0], flags, digits, out, size);
}
const Function FRESNEL_S = {"fresnel_s", 1, NULL, fresnel_s_text, false};

static int fresnel_c_text(const char *const *a, unsigned flags, int digits, char *out, size_t size)
{
    return ibeta_fresnel_c_str(a[0], flags, digits, out, size);
}
const Function FRESNEL_C = {"fresnel_c", 1, NULL, fresnel_c_text, false};

const Function *const CATALOGUE[] = {
    &PDF,
    &CDF,
    &QUANTILE,
    &LNBETA,
    &STUDENT_PDF,
    &STUDENT_CDF,
    &STUDENT_QUANTILE,
    &F_PDF,
    &F_CDF,
    &F_QUANTILE,
    &BINOMIAL_PDF,
    &BINOMIAL_CDF,
    &BINOMIAL_QUANTILE,
    &LNCHOOSE,
    &NEGATIVE_BINOMIAL_PDF,
    &NEGATIVE_BINOMIAL_CDF,
    &NEGATIVE_BINOMIAL_QUANTILE,
    &NEGATIVE_BINOMIAL_MEAN_PDF,
    &NEGATIVE_BINOMIAL_MEAN_CDF,
    &NEGATIVE_BINOMIAL_MEAN_QUANTILE,
    &GAMMA_PDF,
    &GAMMA_CDF,
    &GAMMA_QUANTILE,
    &POISSON_PDF,
    &POISSON_CDF,
    &POISSON_QUANTILE,
    &CHISQ_PDF,
    &CHISQ_CDF,
    &CHISQ_QUANTILE,
    &NONCENTRAL_BETA_PDF,
    &NONCENTRAL_BETA_CDF,
    &NONCENTRAL_BETA_QUANTILE,
    &NONCENTRAL_BETA_SOLVE_NCP,
    &NONCENTRAL_F_PDF,
    &NONCENTRAL_F_CDF,
    &NONCENTRAL_F_QUANTILE,
    &NONCENTRAL_F_SOLVE_NCP,
    &NONCENTRAL_STUDENT_PDF,
    &NONCENTRAL_STUDENT_CDF,
    &NONCENTRAL_STUDENT_QUANTILE,
    &NONCENTRAL_STUDENT_SOLVE_NCP,
    &NONCENTRAL_CHISQ_PDF,
    &NONCENTRAL_CHISQ_CDF,
    &NONCENTRAL_CHISQ_QUANTILE,
    &NONCENTRAL_CHISQ_SOLVE_NCP,
    &CDF_DP,
    &CDF_DQ,
    &GAMMA_CDF_DSHAPE,
    &SOLVE_P,
    &SOLVE_Q,
    &GAMMA,
    &LNGAMMA,
    &FACTORIAL,
    &PSI,
    &POLYGAMMA,
    &POCHHAMMER,
    &BETA,
    &CHOOSE,
    &GAMMA_LOWER,
    &GAMMA_UPPER,
    &INCOMPLETE,
    &BERNOULLI,
    &EULER,
    &PI,
    &SIN,
    &COS,
    &TAN,
    &ASIN,
    &ACOS,
    &ATAN,
    &ATAN2,
    &SIND,
    &COSD,
    &TAND,
    &ASIND,
    &ACOSD,
    &ATAND,
    &ATAN2D,
    &SINH,
    &COSH,
    &TANH,
    &ASINH,
    &ACOSH,
    &ATANH,
    &LOG10,
    &HYPOT,
    &ERF,
    &ERFC,
    &ERFC_SCALED,
    &LOG_ERFC,
    &BESSEL_J,
    &BESSEL_Y,
    &EXP_INTEGRAL_EI,
    &EXP_INTEGRAL_EN,
    &LOG_INTEGRAL,
    &SIN_INTEGRAL,
    &COS_INTEGRAL,
    &SINH_INTEGRAL,
    &COSH_INTEGRAL,
    &FRESNEL_S,
    &FRESNEL_C,
    NULL,
};
