/* Generated from catalogue.toml by `make generate`. Do not edit. */

#include "binding.h"
#include "conditions.h"

extern const Function PDF;
extern const Function CDF;
extern const Function QUANTILE;
extern const Function LNBETA;
extern const Function STUDENT_PDF;
extern const Function STUDENT_CDF;
extern const Function STUDENT_QUANTILE;
extern const Function F_PDF;
extern const Function F_CDF;
extern const Function F_QUANTILE;
extern const Function BINOMIAL_PDF;
extern const Function BINOMIAL_CDF;
extern const Function BINOMIAL_QUANTILE;
extern const Function LNCHOOSE;
extern const Function NEGATIVE_BINOMIAL_PDF;
extern const Function NEGATIVE_BINOMIAL_CDF;
extern const Function NEGATIVE_BINOMIAL_QUANTILE;
extern const Function NEGATIVE_BINOMIAL_MEAN_PDF;
extern const Function NEGATIVE_BINOMIAL_MEAN_CDF;
extern const Function NEGATIVE_BINOMIAL_MEAN_QUANTILE;
extern const Function GAMMA_PDF;
extern const Function GAMMA_CDF;
extern const Function GAMMA_QUANTILE;
extern const Function POISSON_PDF;
extern const Function POISSON_CDF;
extern const Function POISSON_QUANTILE;
extern const Function CHISQ_PDF;
extern const Function CHISQ_CDF;
extern const Function CHISQ_QUANTILE;
extern const Function NONCENTRAL_BETA_PDF;
extern const Function NONCENTRAL_BETA_CDF;
extern const Function NONCENTRAL_BETA_QUANTILE;
extern const Function NONCENTRAL_BETA_SOLVE_NCP;
extern const Function NONCENTRAL_F_PDF;
extern const Function NONCENTRAL_F_CDF;
extern const Function NONCENTRAL_F_QUANTILE;
extern const Function NONCENTRAL_F_SOLVE_NCP;
extern const Function NONCENTRAL_STUDENT_PDF;
extern const Function NONCENTRAL_STUDENT_CDF;
extern const Function NONCENTRAL_STUDENT_QUANTILE;
extern const Function NONCENTRAL_STUDENT_SOLVE_NCP;
extern const Function NONCENTRAL_CHISQ_PDF;
extern const Function NONCENTRAL_CHISQ_CDF;
extern const Function NONCENTRAL_CHISQ_QUANTILE;
extern const Function NONCENTRAL_CHISQ_SOLVE_NCP;
extern const Function CDF_DP;
extern const Function CDF_DQ;
extern const Function GAMMA_CDF_DSHAPE;
extern const Function SOLVE_P;
extern const Function SOLVE_Q;
extern const Function GAMMA;
extern const Function LNGAMMA;
extern const Function FACTORIAL;
extern const Function PSI;
extern const Function POLYGAMMA;
extern const Function POCHHAMMER;
extern const Function BETA;
extern const Function CHOOSE;
extern const Function GAMMA_LOWER;
extern const Function GAMMA_UPPER;
extern const Function INCOMPLETE;
extern const Function BERNOULLI;
extern const Function EULER;
extern const Function PI;
extern const Function SIN;
extern const Function COS;
extern const Function TAN;
extern const Function ASIN;
extern const Function ACOS;
extern const Function ATAN;
extern const Function ATAN2;
extern const Function SIND;
extern const Function COSD;
extern const Function TAND;
extern const Function ASIND;
extern const Function ACOSD;
extern const Function ATAND;
extern const Function ATAN2D;
extern const Function SINH;
extern const Function COSH;
extern const Function TANH;
extern const Function ASINH;
extern const Function ACOSH;
extern const Function ATANH;
extern const Function LOG10;
extern const Function HYPOT;
extern const Function ERF;
extern const Function ERFC;
extern const Function ERFC_SCALED;
extern const Function LOG_ERFC;
extern const Function BESSEL_J;
extern const Function BESSEL_Y;
extern const Function EXP_INTEGRAL_EI;
extern const Function EXP_INTEGRAL_EN;
extern const Function LOG_INTEGRAL;
extern const Function SIN_INTEGRAL;
extern const Function COS_INTEGRAL;
extern const Function SINH_INTEGRAL;
extern const Function COSH_INTEGRAL;
extern const Function FRESNEL_S;
extern const Function FRESNEL_C;

static bool reduce_betainc(const double *given, unsigned flags, double *arguments, double *result)
{
    const double a = given[0], b = given[1], x = given[2];
    (void)flags, (void)arguments, (void)result;
    arguments[0] = a;
    arguments[1] = b;
    arguments[2] = x;
    return false;
}
static const Operation scipy_betainc = {
    "betainc", 3, &CDF, 0, reduce_betainc,
    "betainc(a, b, x)\n\nI_x(a,b), the regularized incomplete beta function.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_betaincc(const double *given, unsigned flags, double *arguments, double *result)
{
    const double a = given[0], b = given[1], x = given[2];
    (void)flags, (void)arguments, (void)result;
    arguments[0] = a;
    arguments[1] = b;
    arguments[2] = x;
    return false;
}
static const Operation scipy_betaincc = {
    "betaincc", 3, &CDF, IBETA_UPPER, reduce_betaincc,
    "betaincc(a, b, x)\n\n1 - I_x(a,b).\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_betaincinv(const double *given, unsigned flags, double *arguments, double *result)
{
    const double a = given[0], b = given[1], y = given[2];
    (void)flags, (void)arguments, (void)result;
    if (a == 0 || b == 0)
        return *result = NAN, true;
    arguments[0] = a;
    arguments[1] = b;
    arguments[2] = y;
    return false;
}
static const Operation scipy_betaincinv = {
    "betaincinv", 3, &QUANTILE, 0, reduce_betaincinv,
    "betaincinv(a, b, y)\n\nThe x for which I_x(a,b) = y.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_betainccinv(const double *given, unsigned flags, double *arguments, double *result)
{
    const double a = given[0], b = given[1], y = given[2];
    (void)flags, (void)arguments, (void)result;
    if (a == 0 || b == 0)
        return *result = NAN, true;
    arguments[0] = a;
    arguments[1] = b;
    arguments[2] = y;
    return false;
}
static const Operation scipy_betainccinv = {
    "betainccinv", 3, &QUANTILE, IBETA_UPPER, reduce_betainccinv,
    "betainccinv(a, b, y)\n\nThe x for which 1 - I_x(a,b) = y.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_btdtria(const double *given, unsigned flags, double *arguments, double *result)
{
    const double p = given[0], b = given[1], x = given[2];
    (void)flags, (void)arguments, (void)result;
    arguments[0] = b;
    arguments[1] = x;
    arguments[2] = p;
    return false;
}
static const Operation scipy_btdtria = {
    "btdtria", 3, &SOLVE_P, 0, reduce_btdtria,
    "btdtria(p, b, x)\n\nThe a for which I_x(a,b) = p.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_btdtrib(const double *given, unsigned flags, double *arguments, double *result)
{
    const double a = given[0], p = given[1], x = given[2];
    (void)flags, (void)arguments, (void)result;
    arguments[0] = a;
    arguments[1] = x;
    arguments[2] = p;
    return false;
}
static const Operation scipy_btdtrib = {
    "btdtrib", 3, &SOLVE_Q, 0, reduce_btdtrib,
    "btdtrib(a, p, x)\n\nThe b for which I_x(a,b) = p.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_beta(const double *given, unsigned flags, double *arguments, double *result)
{
    const double a = given[0], b = given[1];
    (void)flags, (void)arguments, (void)result;
    if (a == 0 || b == 0)
        return *result = INFINITY, true;
    if (fmin(a, b) > 0 && isinf(a) != isinf(b))
        return *result = 0, true;
    return *result = by_text(&BETA, flags, (Text[]){exactly(a), exactly(b)}), true;
}
static const Operation scipy_beta = {
    "beta", 2, &BETA, 0, reduce_beta,
    "beta(a, b)\n\nThe beta function B(a,b).\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_betaln(const double *given, unsigned flags, double *arguments, double *result)
{
    const double a = given[0], b = given[1];
    (void)flags, (void)arguments, (void)result;
    if (a == 0 || b == 0)
        return *result = INFINITY, true;
    if (isinf(a) && isinf(b))
        return *result = NAN, true;
    if (a < 0 || b < 0)
        return *result = ln_abs_by_text(&BETA, flags, (Text[]){exactly(a), exactly(b)}), true;
    arguments[0] = a;
    arguments[1] = b;
    return false;
}
static const Operation scipy_betaln = {
    "betaln", 2, &LNBETA, 0, reduce_betaln,
    "betaln(a, b)\n\nln |B(a,b)|.\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_gamma(const double *given, unsigned flags, double *arguments, double *result)
{
    const double x = given[0];
    (void)flags, (void)arguments, (void)result;
    if (x == 0)
        return *result = copysign(INFINITY, x), true;
    if (is_negative_integer(x))
        return *result = NAN, true;
    if (isinf(x))
        return *result = x, true;
    return *result = by_text(&GAMMA, flags, (Text[]){exactly(x)}), true;
}
static const Operation scipy_gamma = {
    "gamma", 1, &GAMMA, 0, reduce_gamma,
    "gamma(x)\n\nThe gamma function.\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_gammaln(const double *given, unsigned flags, double *arguments, double *result)
{
    const double x = given[0];
    (void)flags, (void)arguments, (void)result;
    if (isinf(x))
        return *result = x, true;
    return *result = by_text(&LNGAMMA, flags, (Text[]){exactly(x)}), true;
}
static const Operation scipy_gammaln = {
    "gammaln", 1, &LNGAMMA, 0, reduce_gammaln,
    "gammaln(x)\n\nln |gamma(x)|.\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_psi(const double *given, unsigned flags, double *arguments, double *result)
{
    const double x = given[0];
    (void)flags, (void)arguments, (void)result;
    if (x == 0)
        return *result = copysign(INFINITY, -x), true;
    if (is_negative_integer(x))
        return *result = NAN, true;
    if (isinf(x))
        return *result = x, true;
    return *result = by_text(&PSI, flags, (Text[]){exactly(x)}), true;
}
static const Operation scipy_psi = {
    "psi", 1, &PSI, 0, reduce_psi,
    "psi(x)\n\nThe derivative of ln gamma(x).\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_digamma(const double *given, unsigned flags, double *arguments, double *result)
{
    const double x = given[0];
    (void)flags, (void)arguments, (void)result;
    if (x == 0)
        return *result = copysign(INFINITY, -x), true;
    if (is_negative_integer(x))
        return *result = NAN, true;
    if (isinf(x))
        return *result = x, true;
    return *result = by_text(&PSI, flags, (Text[]){exactly(x)}), true;
}
static const Operation scipy_digamma = {
    "digamma", 1, &PSI, 0, reduce_digamma,
    "digamma(x)\n\nThe derivative of ln gamma(x).\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_binom(const double *given, unsigned flags, double *arguments, double *result)
{
    const double x = given[0], y = given[1];
    (void)flags, (void)arguments, (void)result;
    if (is_negative_integer(x))
        return *result = NAN, true;
    if (isinf(x) && isfinite(y) && y >= 0)
        return *result = y == 0 ? 1 : x, true;
    return *result = by_text(&CHOOSE, flags, (Text[]){exactly(x), exactly(y)}), true;
}
static const Operation scipy_binom = {
    "binom", 2, &CHOOSE, 0, reduce_binom,
    "binom(x, y)\n\nThe binomial coefficient, for real x and y.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_gammainc(const double *given, unsigned flags, double *arguments, double *result)
{
    const double a = given[0], x = given[1];
    (void)flags, (void)arguments, (void)result;
    if (x < 0 || (a == x && (x == 0 || isinf(x))))
        return *result = NAN, true;
    arguments[0] = a;
    arguments[1] = 1;
    arguments[2] = x;
    return false;
}
static const Operation scipy_gammainc = {
    "gammainc", 2, &GAMMA_CDF, 0, reduce_gammainc,
    "gammainc(a, x)\n\nP(a,x), the regularized lower incomplete gamma function.\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_gammaincc(const double *given, unsigned flags, double *arguments, double *result)
{
    const double a = given[0], x = given[1];
    (void)flags, (void)arguments, (void)result;
    if (x < 0 || (a == x && (x == 0 || isinf(x))))
        return *result = NAN, true;
    arguments[0] = a;
    arguments[1] = 1;
    arguments[2] = x;
    return false;
}
static const Operation scipy_gammaincc = {
    "gammaincc", 2, &GAMMA_CDF, IBETA_UPPER, reduce_gammaincc,
    "gammaincc(a, x)\n\nQ(a,x), the regularized upper incomplete gamma function.\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_gammaincinv(const double *given, unsigned flags, double *arguments, double *result)
{
    const double a = given[0], y = given[1];
    (void)flags, (void)arguments, (void)result;
    if ((a == 0 || isinf(a)) && is_inside(y))
        return *result = NAN, true;
    arguments[0] = a;
    arguments[1] = 1;
    arguments[2] = y;
    return false;
}
static const Operation scipy_gammaincinv = {
    "gammaincinv", 2, &GAMMA_QUANTILE, 0, reduce_gammaincinv,
    "gammaincinv(a, y)\n\nThe x for which P(a,x) = y.\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_gammainccinv(const double *given, unsigned flags, double *arguments, double *result)
{
    const double a = given[0], y = given[1];
    (void)flags, (void)arguments, (void)result;
    if ((a == 0 || isinf(a)) && is_inside(y))
        return *result = NAN, true;
    arguments[0] = a;
    arguments[1] = 1;
    arguments[2] = y;
    return false;
}
static const Operation scipy_gammainccinv = {
    "gammainccinv", 2, &GAMMA_QUANTILE, IBETA_UPPER, reduce_gammainccinv,
    "gammainccinv(a, y)\n\nThe x for which Q(a,x) = y.\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_gdtr(const double *given, unsigned flags, double *arguments, double *result)
{
    const double a = given[0], b = given[1], x = given[2];
    (void)flags, (void)arguments, (void)result;
    if (a < 0 || x < 0 || (b == 0 && (a == 0 || x == 0)) || (isinf(b) && (isinf(a) || isinf(x))))
        return *result = NAN, true;
    if (a > 0 && isfinite(a) && !has_reciprocal(a) && !has_product(a, x))
        return *result = by_text(&GAMMA_CDF, flags, (Text[]){exactly(b), one_over(a), exactly(x)}), true;
    arguments[0] = b;
    arguments[1] = has_reciprocal(a) ? 1 / a : 1;
    arguments[2] = has_reciprocal(a) ? x : a * x;
    return false;
}
static const Operation scipy_gdtr = {
    "gdtr", 3, &GAMMA_CDF, 0, reduce_gdtr,
    "gdtr(a, b, x)\n\nP(b, a x), the lower tail of the gamma distribution with the rate a and the shape b.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_gdtrc(const double *given, unsigned flags, double *arguments, double *result)
{
    const double a = given[0], b = given[1], x = given[2];
    (void)flags, (void)arguments, (void)result;
    if (a < 0 || x < 0 || (b == 0 && (a == 0 || x == 0)) || (isinf(b) && (isinf(a) || isinf(x))))
        return *result = NAN, true;
    if (a > 0 && isfinite(a) && !has_reciprocal(a) && !has_product(a, x))
        return *result = by_text(&GAMMA_CDF, flags, (Text[]){exactly(b), one_over(a), exactly(x)}), true;
    arguments[0] = b;
    arguments[1] = has_reciprocal(a) ? 1 / a : 1;
    arguments[2] = has_reciprocal(a) ? x : a * x;
    return false;
}
static const Operation scipy_gdtrc = {
    "gdtrc", 3, &GAMMA_CDF, IBETA_UPPER, reduce_gdtrc,
    "gdtrc(a, b, x)\n\nQ(b, a x), the upper tail of the gamma distribution with the rate a and the shape b.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_gdtrix(const double *given, unsigned flags, double *arguments, double *result)
{
    const double a = given[0], b = given[1], p = given[2];
    (void)flags, (void)arguments, (void)result;
    if (a < 0 || isinf(a) || ((b == 0 || isinf(b)) && is_inside(p)) || (a == 0 && (p == 0 || b == 0 || isinf(b))))
        return *result = NAN, true;
    if (a > 0 && !has_reciprocal(a))
        return *result = by_text(&GAMMA_QUANTILE, flags, (Text[]){exactly(b), one_over(a), exactly(p)}), true;
    arguments[0] = b;
    arguments[1] = 1 / a;
    arguments[2] = p;
    return false;
}
static const Operation scipy_gdtrix = {
    "gdtrix", 3, &GAMMA_QUANTILE, 0, reduce_gdtrix,
    "gdtrix(a, b, p)\n\nThe x for which gdtr(a, b, x) = p.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_gdtria(const double *given, unsigned flags, double *arguments, double *result)
{
    const double p = given[0], b = given[1], x = given[2];
    (void)flags, (void)arguments, (void)result;
    if (x <= 0 || ((b == 0 || isinf(b)) && is_inside(p)))
        return *result = NAN, true;
    if (isinf(x))
        return *result = b > 0 && p >= 0 && p < 1 ? 0 : NAN, true;
    if (!has_reciprocal(x))
        return *result = by_text(&GAMMA_QUANTILE, flags, (Text[]){exactly(b), one_over(x), exactly(p)}), true;
    arguments[0] = b;
    arguments[1] = 1 / x;
    arguments[2] = p;
    return false;
}
static const Operation scipy_gdtria = {
    "gdtria", 3, &GAMMA_QUANTILE, 0, reduce_gdtria,
    "gdtria(p, b, x)\n\nThe rate a for which gdtr(a, b, x) = p.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_chdtr(const double *given, unsigned flags, double *arguments, double *result)
{
    const double v = given[0], x = given[1];
    (void)flags, (void)arguments, (void)result;
    if (x < 0 || (v == x && (x == 0 || isinf(x))))
        return *result = NAN, true;
    arguments[0] = v;
    arguments[1] = x;
    return false;
}
static const Operation scipy_chdtr = {
    "chdtr", 2, &CHISQ_CDF, 0, reduce_chdtr,
    "chdtr(v, x)\n\nThe lower tail of the chi-square distribution with v degrees of freedom.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_chdtrc(const double *given, unsigned flags, double *arguments, double *result)
{
    const double v = given[0], x = given[1];
    (void)flags, (void)arguments, (void)result;
    if (x < 0 || (v == x && (x == 0 || isinf(x))))
        return *result = NAN, true;
    arguments[0] = v;
    arguments[1] = x;
    return false;
}
static const Operation scipy_chdtrc = {
    "chdtrc", 2, &CHISQ_CDF, IBETA_UPPER, reduce_chdtrc,
    "chdtrc(v, x)\n\nThe upper tail of the chi-square distribution with v degrees of freedom.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_chdtri(const double *given, unsigned flags, double *arguments, double *result)
{
    const double v = given[0], p = given[1];
    (void)flags, (void)arguments, (void)result;
    if ((v == 0 || isinf(v)) && is_inside(p))
        return *result = NAN, true;
    arguments[0] = v;
    arguments[1] = p;
    return false;
}
static const Operation scipy_chdtri = {
    "chdtri", 2, &CHISQ_QUANTILE, IBETA_UPPER, reduce_chdtri,
    "chdtri(v, p)\n\nThe x for which chdtrc(v, x) = p.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_ndtr(const double *given, unsigned flags, double *arguments, double *result)
{
    const double x = given[0];
    (void)flags, (void)arguments, (void)result;
    arguments[0] = INFINITY;
    arguments[1] = x;
    return false;
}
static const Operation scipy_ndtr = {
    "ndtr", 1, &STUDENT_CDF, 0, reduce_ndtr,
    "ndtr(x)\n\nThe lower tail of the standard normal distribution.\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_log_ndtr(const double *given, unsigned flags, double *arguments, double *result)
{
    const double x = given[0];
    (void)flags, (void)arguments, (void)result;
    arguments[0] = INFINITY;
    arguments[1] = x;
    return false;
}
static const Operation scipy_log_ndtr = {
    "log_ndtr", 1, &STUDENT_CDF, IBETA_LOG, reduce_log_ndtr,
    "log_ndtr(x)\n\nln ndtr(x).\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_ndtri(const double *given, unsigned flags, double *arguments, double *result)
{
    const double y = given[0];
    (void)flags, (void)arguments, (void)result;
    arguments[0] = INFINITY;
    arguments[1] = y;
    return false;
}
static const Operation scipy_ndtri = {
    "ndtri", 1, &STUDENT_QUANTILE, 0, reduce_ndtri,
    "ndtri(y)\n\nThe x for which ndtr(x) = y.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_ndtri_exp(const double *given, unsigned flags, double *arguments, double *result)
{
    const double y = given[0];
    (void)flags, (void)arguments, (void)result;
    arguments[0] = INFINITY;
    arguments[1] = y;
    return false;
}
static const Operation scipy_ndtri_exp = {
    "ndtri_exp", 1, &STUDENT_QUANTILE, IBETA_LOG, reduce_ndtri_exp,
    "ndtri_exp(y)\n\nThe x for which log_ndtr(x) = y.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_stdtr(const double *given, unsigned flags, double *arguments, double *result)
{
    const double df = given[0], t = given[1];
    (void)flags, (void)arguments, (void)result;
    arguments[0] = df;
    arguments[1] = t;
    return false;
}
static const Operation scipy_stdtr = {
    "stdtr", 2, &STUDENT_CDF, 0, reduce_stdtr,
    "stdtr(df, t)\n\nThe lower tail of Student's t with df degrees of freedom.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_stdtrit(const double *given, unsigned flags, double *arguments, double *result)
{
    const double df = given[0], p = given[1];
    (void)flags, (void)arguments, (void)result;
    arguments[0] = df;
    arguments[1] = p;
    return false;
}
static const Operation scipy_stdtrit = {
    "stdtrit", 2, &STUDENT_QUANTILE, 0, reduce_stdtrit,
    "stdtrit(df, p)\n\nThe t for which stdtr(df, t) = p.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_fdtr(const double *given, unsigned flags, double *arguments, double *result)
{
    const double dfn = given[0], dfd = given[1], x = given[2];
    (void)flags, (void)arguments, (void)result;
    if (x < 0 || ((isinf(dfn) || isinf(dfd)) && isfinite(x)))
        return *result = NAN, true;
    arguments[0] = dfn;
    arguments[1] = dfd;
    arguments[2] = x;
    return false;
}
static const Operation scipy_fdtr = {
    "fdtr", 3, &F_CDF, 0, reduce_fdtr,
    "fdtr(dfn, dfd, x)\n\nThe lower tail of the F distribution with dfn and dfd degrees of freedom.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_fdtrc(const double *given, unsigned flags, double *arguments, double *result)
{
    const double dfn = given[0], dfd = given[1], x = given[2];
    (void)flags, (void)arguments, (void)result;
    if (x < 0 || ((isinf(dfn) || isinf(dfd)) && isfinite(x)))
        return *result = NAN, true;
    arguments[0] = dfn;
    arguments[1] = dfd;
    arguments[2] = x;
    return false;
}
static const Operation scipy_fdtrc = {
    "fdtrc", 3, &F_CDF, IBETA_UPPER, reduce_fdtrc,
    "fdtrc(dfn, dfd, x)\n\nThe upper tail of the F distribution with dfn and dfd degrees of freedom.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_fdtri(const double *given, unsigned flags, double *arguments, double *result)
{
    const double dfn = given[0], dfd = given[1], p = given[2];
    (void)flags, (void)arguments, (void)result;
    if (isinf(dfn) || isinf(dfd))
        return *result = NAN, true;
    arguments[0] = dfn;
    arguments[1] = dfd;
    arguments[2] = p;
    return false;
}
static const Operation scipy_fdtri = {
    "fdtri", 3, &F_QUANTILE, 0, reduce_fdtri,
    "fdtri(dfn, dfd, p)\n\nThe x for which fdtr(dfn, dfd, x) = p.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_bdtr(const double *given, unsigned flags, double *arguments, double *result)
{
    const double k = given[0], n = given[1], p = given[2];
    (void)flags, (void)arguments, (void)result;
    if (k < 0 || floor(k) > trunc(n))
        return *result = NAN, true;
    arguments[0] = trunc(n);
    arguments[1] = p;
    arguments[2] = k;
    return false;
}
static const Operation scipy_bdtr = {
    "bdtr", 3, &BINOMIAL_CDF, 0, reduce_bdtr,
    "bdtr(k, n, p)\n\nThe probability of at most k successes in n trials.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_bdtrc(const double *given, unsigned flags, double *arguments, double *result)
{
    const double k = given[0], n = given[1], p = given[2];
    (void)flags, (void)arguments, (void)result;
    if (floor(k) > trunc(n) || isinf(n))
        return *result = NAN, true;
    if (k < 0 && is_probability(p))
        return *result = 1, true;
    arguments[0] = trunc(n);
    arguments[1] = p;
    arguments[2] = k;
    return false;
}
static const Operation scipy_bdtrc = {
    "bdtrc", 3, &BINOMIAL_CDF, IBETA_UPPER, reduce_bdtrc,
    "bdtrc(k, n, p)\n\nThe probability of more than k successes in n trials.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_bdtri(const double *given, unsigned flags, double *arguments, double *result)
{
    const double k = given[0], n = given[1], y = given[2];
    (void)flags, (void)arguments, (void)result;
    if (k < 0 || floor(k) >= trunc(n) || n > 0x1p53)
        return *result = NAN, true;
    arguments[0] = floor(k) + 1;
    arguments[1] = trunc(n) - floor(k);
    arguments[2] = y;
    return false;
}
static const Operation scipy_bdtri = {
    "bdtri", 3, &QUANTILE, IBETA_UPPER, reduce_bdtri,
    "bdtri(k, n, y)\n\nThe p for which bdtr(k, n, p) = y.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_nbdtr(const double *given, unsigned flags, double *arguments, double *result)
{
    const double k = given[0], n = given[1], p = given[2];
    (void)flags, (void)arguments, (void)result;
    if (k <= -1 || n < 1 || isinf(k) || isinf(n))
        return *result = NAN, true;
    if (p == 0)
        return *result = flags & IBETA_UPPER ? 1 : 0, true;
    arguments[0] = trunc(n);
    arguments[1] = p;
    arguments[2] = trunc(k);
    return false;
}
static const Operation scipy_nbdtr = {
    "nbdtr", 3, &NEGATIVE_BINOMIAL_CDF, 0, reduce_nbdtr,
    "nbdtr(k, n, p)\n\nThe probability of at most k failures before n successes.\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_nbdtrc(const double *given, unsigned flags, double *arguments, double *result)
{
    const double k = given[0], n = given[1], p = given[2];
    (void)flags, (void)arguments, (void)result;
    if (k <= -1 || n < 1 || isinf(k) || isinf(n))
        return *result = NAN, true;
    if (p == 0)
        return *result = flags & IBETA_UPPER ? 1 : 0, true;
    arguments[0] = trunc(n);
    arguments[1] = p;
    arguments[2] = trunc(k);
    return false;
}
static const Operation scipy_nbdtrc = {
    "nbdtrc", 3, &NEGATIVE_BINOMIAL_CDF, IBETA_UPPER, reduce_nbdtrc,
    "nbdtrc(k, n, p)\n\nThe probability of more than k failures before n successes.\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_nbdtri(const double *given, unsigned flags, double *arguments, double *result)
{
    const double k = given[0], n = given[1], y = given[2];
    (void)flags, (void)arguments, (void)result;
    if (k <= -1 || n < 1 || !has_successor(trunc(k)) || isinf(n))
        return *result = NAN, true;
    arguments[0] = trunc(n);
    arguments[1] = trunc(k) + 1;
    arguments[2] = y;
    return false;
}
static const Operation scipy_nbdtri = {
    "nbdtri", 3, &QUANTILE, 0, reduce_nbdtri,
    "nbdtri(k, n, y)\n\nThe p for which nbdtr(k, n, p) = y.\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_nbdtrin(const double *given, unsigned flags, double *arguments, double *result)
{
    const double k = given[0], y = given[1], p = given[2];
    (void)flags, (void)arguments, (void)result;
    if (k < 0 || !has_successor(k) || y == 1)
        return *result = NAN, true;
    arguments[0] = k + 1;
    arguments[1] = p;
    arguments[2] = y;
    return false;
}
static const Operation scipy_nbdtrin = {
    "nbdtrin", 3, &SOLVE_P, 0, reduce_nbdtrin,
    "nbdtrin(k, y, p)\n\nThe real n for which I_p(n, k + 1) = y, the inverse of nbdtr in n.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_pdtr(const double *given, unsigned flags, double *arguments, double *result)
{
    const double k = given[0], m = given[1];
    (void)flags, (void)arguments, (void)result;
    if (k < 0 || (isinf(k) && isinf(m)))
        return *result = NAN, true;
    arguments[0] = m;
    arguments[1] = k;
    return false;
}
static const Operation scipy_pdtr = {
    "pdtr", 2, &POISSON_CDF, 0, reduce_pdtr,
    "pdtr(k, m)\n\nThe probability of at most k events, for the Poisson distribution with the mean m.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_pdtrc(const double *given, unsigned flags, double *arguments, double *result)
{
    const double k = given[0], m = given[1];
    (void)flags, (void)arguments, (void)result;
    if (k < 0 || (isinf(k) && isinf(m)))
        return *result = NAN, true;
    arguments[0] = m;
    arguments[1] = k;
    return false;
}
static const Operation scipy_pdtrc = {
    "pdtrc", 2, &POISSON_CDF, IBETA_UPPER, reduce_pdtrc,
    "pdtrc(k, m)\n\nThe probability of more than k events, for the Poisson distribution with the mean m.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_pdtri(const double *given, unsigned flags, double *arguments, double *result)
{
    const double k = given[0], y = given[1];
    (void)flags, (void)arguments, (void)result;
    if (k <= -1 || !has_successor(trunc(k)) || y == 1)
        return *result = NAN, true;
    arguments[0] = trunc(k) + 1;
    arguments[1] = 1;
    arguments[2] = y;
    return false;
}
static const Operation scipy_pdtri = {
    "pdtri", 2, &GAMMA_QUANTILE, IBETA_UPPER, reduce_pdtri,
    "pdtri(k, y)\n\nThe m for which pdtr(k, m) = y.\n\nAs in scipy.special, but correctly rounded.", true};

static bool reduce_nctdtr(const double *given, unsigned flags, double *arguments, double *result)
{
    const double df = given[0], nc = given[1], t = given[2];
    (void)flags, (void)arguments, (void)result;
    arguments[0] = df;
    arguments[1] = nc;
    arguments[2] = t;
    return false;
}
static const Operation scipy_nctdtr = {
    "nctdtr", 3, &NONCENTRAL_STUDENT_CDF, 0, reduce_nctdtr,
    "nctdtr(df, nc, t)\n\nThe lower tail of the noncentral t distribution.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_nctdtrit(const double *given, unsigned flags, double *arguments, double *result)
{
    const double df = given[0], nc = given[1], p = given[2];
    (void)flags, (void)arguments, (void)result;
    arguments[0] = df;
    arguments[1] = nc;
    arguments[2] = p;
    return false;
}
static const Operation scipy_nctdtrit = {
    "nctdtrit", 3, &NONCENTRAL_STUDENT_QUANTILE, 0, reduce_nctdtrit,
    "nctdtrit(df, nc, p)\n\nThe t for which nctdtr(df, nc, t) = p.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_nctdtrinc(const double *given, unsigned flags, double *arguments, double *result)
{
    const double df = given[0], p = given[1], t = given[2];
    (void)flags, (void)arguments, (void)result;
    arguments[0] = df;
    arguments[1] = t;
    arguments[2] = p;
    return false;
}
static const Operation scipy_nctdtrinc = {
    "nctdtrinc", 3, &NONCENTRAL_STUDENT_SOLVE_NCP, 0, reduce_nctdtrinc,
    "nctdtrinc(df, p, t)\n\nThe nc for which nctdtr(df, nc, t) = p.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_ncfdtr(const double *given, unsigned flags, double *arguments, double *result)
{
    const double dfn = given[0], dfd = given[1], nc = given[2], f = given[3];
    (void)flags, (void)arguments, (void)result;
    if (f < 0 || (isfinite(f) && (isinf(dfn) || isinf(dfd))))
        return *result = NAN, true;
    arguments[0] = dfn;
    arguments[1] = dfd;
    arguments[2] = nc;
    arguments[3] = f;
    return false;
}
static const Operation scipy_ncfdtr = {
    "ncfdtr", 4, &NONCENTRAL_F_CDF, 0, reduce_ncfdtr,
    "ncfdtr(dfn, dfd, nc, f)\n\nThe lower tail of the noncentral F distribution.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_ncfdtri(const double *given, unsigned flags, double *arguments, double *result)
{
    const double dfn = given[0], dfd = given[1], nc = given[2], p = given[3];
    (void)flags, (void)arguments, (void)result;
    if (isinf(dfn) || isinf(dfd))
        return *result = NAN, true;
    arguments[0] = dfn;
    arguments[1] = dfd;
    arguments[2] = nc;
    arguments[3] = p;
    return false;
}
static const Operation scipy_ncfdtri = {
    "ncfdtri", 4, &NONCENTRAL_F_QUANTILE, 0, reduce_ncfdtri,
    "ncfdtri(dfn, dfd, nc, p)\n\nThe f for which ncfdtr(dfn, dfd, nc, f) = p.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_ncfdtrinc(const double *given, unsigned flags, double *arguments, double *result)
{
    const double dfn = given[0], dfd = given[1], p = given[2], f = given[3];
    (void)flags, (void)arguments, (void)result;
    if (isinf(dfn) || isinf(dfd) || p == 1)
        return *result = NAN, true;
    arguments[0] = dfn;
    arguments[1] = dfd;
    arguments[2] = f;
    arguments[3] = p;
    return false;
}
static const Operation scipy_ncfdtrinc = {
    "ncfdtrinc", 4, &NONCENTRAL_F_SOLVE_NCP, 0, reduce_ncfdtrinc,
    "ncfdtrinc(dfn, dfd, p, f)\n\nThe nc for which ncfdtr(dfn, dfd, nc, f) = p.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_chndtr(const double *given, unsigned flags, double *arguments, double *result)
{
    const double x = given[0], df = given[1], nc = given[2];
    (void)flags, (void)arguments, (void)result;
    if (x < 0 || df < 0 || nc < 0)
        return *result = NAN, true;
    if (nc == 0 && (df == 0 || isinf(df)))
        return *result = df == 0 || isinf(x), true;
    if (isinf(nc) && df > 0 && isfinite(x))
        return *result = 0, true;
    if (df == 0 || isinf(df))
        return *result = NAN, true;
    arguments[0] = df;
    arguments[1] = nc;
    arguments[2] = x;
    return false;
}
static const Operation scipy_chndtr = {
    "chndtr", 3, &NONCENTRAL_CHISQ_CDF, 0, reduce_chndtr,
    "chndtr(x, df, nc)\n\nThe lower tail of the noncentral chi-square distribution.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_chndtrix(const double *given, unsigned flags, double *arguments, double *result)
{
    const double p = given[0], df = given[1], nc = given[2];
    (void)flags, (void)arguments, (void)result;
    if (df == 0 || isinf(df))
        return *result = NAN, true;
    arguments[0] = df;
    arguments[1] = nc;
    arguments[2] = p;
    return false;
}
static const Operation scipy_chndtrix = {
    "chndtrix", 3, &NONCENTRAL_CHISQ_QUANTILE, 0, reduce_chndtrix,
    "chndtrix(p, df, nc)\n\nThe x for which chndtr(x, df, nc) = p.\n\nAs in scipy.special, but correctly rounded.", false};

static bool reduce_chndtrinc(const double *given, unsigned flags, double *arguments, double *result)
{
    const double x = given[0], df = given[1], p = given[2];
    (void)flags, (void)arguments, (void)result;
    if (df == 0 || isinf(df) || p == 1)
        return *result = NAN, true;
    arguments[0] = df;
    arguments[1] = x;
    arguments[2] = p;
    return false;
}
static const Operation scipy_chndtrinc = {
    "chndtrinc", 3, &NONCENTRAL_CHISQ_SOLVE_NCP, 0, reduce_chndtrinc,
    "chndtrinc(x, df, p)\n\nThe nc for which chndtr(x, df, nc) = p.\n\nAs in scipy.special, but correctly rounded.", false};

const Operation *const SCIPY_NAMES[] = {
    &scipy_betainc,
    &scipy_betaincc,
    &scipy_betaincinv,
    &scipy_betainccinv,
    &scipy_btdtria,
    &scipy_btdtrib,
    &scipy_beta,
    &scipy_betaln,
    &scipy_gamma,
    &scipy_gammaln,
    &scipy_psi,
    &scipy_digamma,
    &scipy_binom,
    &scipy_gammainc,
    &scipy_gammaincc,
    &scipy_gammaincinv,
    &scipy_gammainccinv,
    &scipy_gdtr,
    &scipy_gdtrc,
    &scipy_gdtrix,
    &scipy_gdtria,
    &scipy_chdtr,
    &scipy_chdtrc,
    &scipy_chdtri,
    &scipy_ndtr,
    &scipy_log_ndtr,
    &scipy_ndtri,
    &scipy_ndtri_exp,
    &scipy_stdtr,
    &scipy_stdtrit,
    &scipy_fdtr,
    &scipy_fdtrc,
    &scipy_fdtri,
    &scipy_bdtr,
    &scipy_bdtrc,
    &scipy_bdtri,
    &scipy_nbdtr,
    &scipy_nbdtrc,
    &scipy_nbdtri,
    &scipy_nbdtrin,
    &scipy_pdtr,
    &scipy_pdtrc,
    &scipy_pdtri,
    &scipy_nctdtr,
    &scipy_nctdtrit,
    &scipy_nctdtrinc,
    &scipy_ncfdtr,
    &scipy_ncfdtri,
    &scipy_ncfdtrinc,
    &scipy_chndtr,
    &scipy_chndtrix,
    &scipy_chndtrinc,
    NULL,
};
