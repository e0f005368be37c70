#include "every_export.h"

#include "check.h"

enum { MOST_DIGITS = 300, MOST_WORDS = MOST_DIGITS / 4 + 3, LANES = 19, FEW_LANES = 5, CROWD = 141 };

static const struct {
    double p, q, x;
    const char *p_text, *q_text, *x_text;
    int digits;
} SETS[ARGUMENT_SETS] = {
    [ORDINARY] = {12.3, 45.6, 0.25, "12.3", "45.6", "0.25", 30},
    [SUBNORMAL_ARGUMENT] = {0.75, 3e-320, 5e-324, "0.75", "3e-320", "5e-324", 20},
    [SUBNORMAL_RESULT] = {2, 3.5, 1e-158, "2", "3.5", "1e-158", 20},
    [HUGE_SHAPES] = {1e308, 1.5e308, 0.4, "1e308", "1.5e308", "0.4", 20},
    [MANY_DIGITS] = {2.7, 0.6, 0.7, "2.7", "0.6", "0.7", MOST_DIGITS},
    [BAD] = {__builtin_nans(""), -1, 2, "1,5", "-1", "2", -4},
};

/* Between them, these p, q and x take the vector kernels through each of their methods. */
static const double NEIGHBOURS[][3] = {
    {2.5, 7.5, 0.3},     {40.5, 3.25, 0.97}, {1e-3, 20.5, 0.01}, {5.5, 1e-7, 0.999},
    {3e6, 7e6, 0.30001}, {1e15, 3e15, 0.25}, {90.5, 8.5, 1e-3},  {7.5, 1e9, 1e-8},
    {0.5, 0.25, 1e-300},
};

struct results {
    double value, lanes[CROWD];
    int64_t integer, wide_words[MOST_WORDS];
    int32_t ier, words[MOST_WORDS], imaginary[MOST_WORDS];
    int order;
    size_t used;
    char text[MOST_DIGITS + 32];
};

void silence_errors(void)
{
    ibeta_set_handler(ignore_error);
}

/* FNV-1a. */
static uint64_t mix(uint64_t digest, const void *data, size_t size)
{
    for (const unsigned char *byte = data; size--; byte++)
        digest = (digest ^ *byte) * 0x100000001b3;
    return digest;
}

#define CALL(statement) \
    do { \
        memset(&r, 0, sizeof r); \
        statement; \
        const uint64_t digest = mix((uint64_t)ibeta_status(), &r, sizeof r); \
        total = mix(total, &digest, sizeof digest); \
        if (observe) \
            observe(#statement, digest, context); \
    } while (0)

#define TO_TEXT 0, digits, r.text, sizeof r.text
#define TO_WORDS 0, r.words, size
#define TO_PARTS 0, r.words, r.imaginary, size
#define Z qm, size, xm, size

#define TO_INTEGER r.wide_words, (r.used = MOST_WORDS, &r.used)

uint64_t call_every_export(enum arguments set, observer observe, void *context)
{
    const double p = SETS[set].p, q = SETS[set].q, x = SETS[set].x;
    const char *ps = SETS[set].p_text, *qs = SETS[set].q_text, *xs = SETS[set].x_text;
    const double n = set == BAD ? -1 : 40, k = 7;
    const char *ns = set == BAD ? "-1" : "40", *ks = "7";
    const int32_t digits = SETS[set].digits, size = digits / 4 + 3;
    const int64_t wide_digits = digits, wide_size = size;
    const int32_t seven[] = {1, 1, 7};
    int32_t pm[MOST_WORDS] = {0}, qm[MOST_WORDS] = {0}, xm[MOST_WORDS] = {0};
    int64_t pw[MOST_WORDS], qw[MOST_WORDS], xw[MOST_WORDS];
    double lanes[3][LANES], crowd[CROWD];
    struct results r;
    uint64_t total = 0;
    /* On a slow processor, the slowest functions get only two of the sets. */
    const int has_time = set == ORDINARY || set == BAD || !(under_valgrind() || under_emulator());

    ibeta_mp_from_str(ps, 0, pm, size);
    ibeta_mp_from_str(qs, 0, qm, size);
    ibeta_mp_from_str(xs, 0, xm, size);
    for (int i = 0; i < MOST_WORDS; i++)
        pw[i] = pm[i], qw[i] = qm[i], xw[i] = xm[i];
    for (int column = 0; column < 3; column++) {
        for (int i = 0; i < LANES; i++)
            lanes[column][i] = NEIGHBOURS[i % COUNT(NEIGHBOURS)][column];
        lanes[column][1] = (double[]){p, q, x}[column];
    }
    /* Enough x near 1/4 for an array call to share polynomials among them. */
    for (int i = 0; i < CROWD; i++)
        memcpy(&crowd[i], &(uint64_t){0x3fd0000000000000 + i * 0x9e3779b97f4}, sizeof *crowd);
    crowd[7] = x;
    if (set == BAD)
        crowd[8] = p, crowd[CROWD - 1] = q;

    CALL(ibeta1_(&p, &q, &x, &digits, &r.value));
    CALL(ibeta2_(&p, &q, &x, &digits, &size, r.words));
    CALL(ibeta3_(pm, qm, xm, &size, r.words));
    CALL(pbeta_(&p, &q, &x, &r.value, &r.ier));
    CALL(ibeta1_64_(&p, &q, &x, &wide_digits, &r.value));
    CALL(ibeta2_64_(&p, &q, &x, &wide_digits, &wide_size, r.wide_words));
    CALL(ibeta3_64_(pw, qw, xw, &wide_size, r.wide_words));
    CALL(pbeta_64_(&p, &q, &x, &r.value, &r.integer));

#include "catalogue_calls.inc"

    CALL(ibeta_cdf_array(LANES, &p, 0, &q, 0, lanes[2], 1, 0, r.lanes));
    CALL(ibeta_quantile_array(3, &p, 0, &q, 0, lanes[2], 1, 0, r.lanes));
    CALL(ibeta_cdf_array(LANES, lanes[0], 1, lanes[1], 1, lanes[2], 1, IBETA_UPPER + IBETA_LOG, r.lanes));
    CALL(ibeta_cdf_array(CROWD, &SETS[ORDINARY].p, 0, &SETS[ORDINARY].q, 0, crowd, 1, 0, r.lanes));

    CALL(ibeta_cdf_hex(ps, qs, xs, TO_TEXT));
    CALL(ibeta_quantile_hex(ps, qs, xs, TO_TEXT));
    CALL(ibeta_gamma_str(qs, TO_TEXT));
    CALL(ibeta_lngamma_str(qs, TO_TEXT));
    CALL(ibeta_factorial_str(qs, TO_TEXT));
    CALL(ibeta_psi_str(qs, TO_TEXT));
    CALL(ibeta_polygamma_str("7", qs, TO_TEXT));
    CALL(ibeta_pochhammer_str(qs, "7", TO_TEXT));
    CALL(ibeta_beta_str(ps, qs, TO_TEXT));
    CALL(ibeta_choose_str(qs, xs, TO_TEXT));
    CALL(ibeta_gamma_lower_str(ps, xs, TO_TEXT));
    CALL(ibeta_gamma_upper_str(ps, xs, TO_TEXT));
    CALL(ibeta_incomplete_str(ps, qs, xs, TO_TEXT));
    CALL(ibeta_bernoulli_str("100", TO_TEXT));
    CALL(ibeta_euler_str(TO_TEXT));

    CALL(ibeta_mp_from_str(xs, TO_WORDS));
    CALL(ibeta_mp_from_double(x, TO_WORDS));
    CALL(ibeta_mp_from_int(-123456789, TO_WORDS));
    CALL(ibeta_mp_round(xm, size, TO_WORDS));
    CALL(ibeta_mp_to_str(xm, size, TO_TEXT));
    CALL(ibeta_mp_to_hex(xm, size, TO_TEXT));
    CALL(r.value = ibeta_mp_to_double(xm, size, 0));
    CALL(ibeta_mp_to_int(pm, size, 0, &r.integer));
    CALL(ibeta_mp_compare(pm, size, qm, size, &r.order));
    CALL(ibeta_mp_add(pm, size, xm, size, TO_WORDS));
    CALL(ibeta_mp_sub(pm, size, xm, size, TO_WORDS));
    CALL(ibeta_mp_mul(pm, size, xm, size, TO_WORDS));
    CALL(ibeta_mp_div(pm, size, xm, size, TO_WORDS));
    CALL(ibeta_mp_pow(pm, size, xm, size, TO_WORDS));
    CALL(ibeta_mp_mod(pm, size, xm, size, TO_WORDS));
    CALL(ibeta_mp_modulo(pm, size, xm, size, TO_WORDS));
    CALL(ibeta_mp_sum(1, xm, size, TO_WORDS));
    CALL(ibeta_mp_dot(1, pm, size, xm, size, TO_WORDS));
    CALL(ibeta_mp_norm2(1, xm, size, TO_WORDS));
    CALL(ibeta_mp_sqrt(xm, size, TO_WORDS));
    CALL(ibeta_mp_exp(xm, size, TO_WORDS));
    CALL(ibeta_mp_log(xm, size, TO_WORDS));
    CALL(ibeta_mp_cdf(pm, size, qm, size, xm, size, TO_WORDS));
    CALL(ibeta_mp_quantile(pm, size, qm, size, xm, size, TO_WORDS));
    CALL(ibeta_mp_gamma(qm, size, TO_WORDS));
    CALL(ibeta_mp_lngamma(qm, size, TO_WORDS));
    CALL(ibeta_mp_factorial(qm, size, TO_WORDS));
    CALL(ibeta_mp_psi(qm, size, TO_WORDS));
    CALL(ibeta_mp_polygamma(seven, 3, qm, size, TO_WORDS));
    CALL(ibeta_mp_pochhammer(qm, size, seven, 3, TO_WORDS));
    CALL(ibeta_mp_beta(pm, size, qm, size, TO_WORDS));
    CALL(ibeta_mp_choose(qm, size, xm, size, TO_WORDS));
    CALL(ibeta_mp_gamma_lower(pm, size, xm, size, TO_WORDS));
    CALL(ibeta_mp_gamma_upper(pm, size, xm, size, TO_WORDS));
    CALL(ibeta_mp_incomplete(pm, size, qm, size, xm, size, TO_WORDS));
    CALL(ibeta_mp_bernoulli(seven, 3, TO_WORDS));
    CALL(ibeta_mp_euler(TO_WORDS));

    CALL(ibeta_mp_complex_from_str("0.1 - 2i", TO_PARTS));
    CALL(ibeta_mp_complex_add(Z, pm, size, xm, size, TO_PARTS));
    CALL(ibeta_mp_complex_sub(Z, pm, size, xm, size, TO_PARTS));
    CALL(ibeta_mp_complex_mul(Z, pm, size, xm, size, TO_PARTS));
    CALL(ibeta_mp_complex_div(Z, pm, size, xm, size, TO_PARTS));
    CALL(ibeta_mp_complex_pow(Z, xm, size, seven, 3, TO_PARTS));
    CALL(ibeta_mp_complex_rational_pow(Z, 2, 3, TO_PARTS));
    CALL(ibeta_mp_complex_abs(Z, TO_WORDS));
    CALL(ibeta_mp_complex_arg(Z, TO_WORDS));
    CALL(ibeta_mp_complex_sqrt(Z, TO_PARTS));
    CALL(ibeta_mp_complex_exp(Z, TO_PARTS));
    CALL(ibeta_mp_complex_log(Z, TO_PARTS));
    CALL(ibeta_mp_complex_log10(Z, TO_PARTS));
    CALL(ibeta_mp_complex_sin(Z, TO_PARTS));
    CALL(ibeta_mp_complex_cos(Z, TO_PARTS));
    CALL(ibeta_mp_complex_tan(Z, TO_PARTS));
    CALL(ibeta_mp_complex_sinh(Z, TO_PARTS));
    CALL(ibeta_mp_complex_cosh(Z, TO_PARTS));
    CALL(ibeta_mp_complex_tanh(Z, TO_PARTS));
    CALL(ibeta_mp_complex_asin(Z, TO_PARTS));
    CALL(ibeta_mp_complex_acos(Z, TO_PARTS));
    CALL(ibeta_mp_complex_atan(Z, TO_PARTS));
    CALL(ibeta_mp_complex_asinh(Z, TO_PARTS));
    CALL(ibeta_mp_complex_acosh(Z, TO_PARTS));
    CALL(ibeta_mp_complex_atanh(Z, TO_PARTS));
    CALL(ibeta_mp_complex_gamma(Z, TO_PARTS));
    CALL(ibeta_mp_complex_lngamma(Z, TO_PARTS));
    CALL(ibeta_mp_complex_factorial(Z, TO_PARTS));
    CALL(ibeta_mp_complex_erf(Z, TO_PARTS));
    CALL(ibeta_mp_complex_erfc(Z, TO_PARTS));
    CALL(ibeta_mp_complex_erfc_scaled(Z, TO_PARTS));

    CALL(ibeta_pi_str(TO_TEXT));
    CALL(ibeta_sin_str(qs, TO_TEXT));
    CALL(ibeta_cos_str(qs, TO_TEXT));
    CALL(ibeta_tan_str(qs, TO_TEXT));
    CALL(ibeta_asin_str(xs, TO_TEXT));
    CALL(ibeta_acos_str(xs, TO_TEXT));
    CALL(ibeta_atan_str(qs, TO_TEXT));
    CALL(ibeta_atan2_str(ps, qs, TO_TEXT));
    CALL(ibeta_sind_str(qs, TO_TEXT));
    CALL(ibeta_cosd_str(qs, TO_TEXT));
    CALL(ibeta_tand_str(qs, TO_TEXT));
    CALL(ibeta_asind_str(xs, TO_TEXT));
    CALL(ibeta_acosd_str(xs, TO_TEXT));
    CALL(ibeta_atand_str(qs, TO_TEXT));
    CALL(ibeta_atan2d_str(ps, qs, TO_TEXT));
    CALL(ibeta_sinh_str(qs, TO_TEXT));
    CALL(ibeta_cosh_str(qs, TO_TEXT));
    CALL(ibeta_tanh_str(qs, TO_TEXT));
    CALL(ibeta_asinh_str(qs, TO_TEXT));
    CALL(ibeta_acosh_str(qs, TO_TEXT));
    CALL(ibeta_atanh_str(xs, TO_TEXT));
    CALL(ibeta_log10_str(qs, TO_TEXT));
    CALL(ibeta_hypot_str(qs, ps, TO_TEXT));
    CALL(ibeta_mp_pi(TO_WORDS));
    CALL(ibeta_mp_sin(qm, size, TO_WORDS));
    CALL(ibeta_mp_cos(qm, size, TO_WORDS));
    CALL(ibeta_mp_tan(qm, size, TO_WORDS));
    CALL(ibeta_mp_asin(xm, size, TO_WORDS));
    CALL(ibeta_mp_acos(xm, size, TO_WORDS));
    CALL(ibeta_mp_atan(qm, size, TO_WORDS));
    CALL(ibeta_mp_atan2(pm, size, qm, size, TO_WORDS));
    CALL(ibeta_mp_sind(qm, size, TO_WORDS));
    CALL(ibeta_mp_cosd(qm, size, TO_WORDS));
    CALL(ibeta_mp_tand(qm, size, TO_WORDS));
    CALL(ibeta_mp_asind(xm, size, TO_WORDS));
    CALL(ibeta_mp_acosd(xm, size, TO_WORDS));
    CALL(ibeta_mp_atand(qm, size, TO_WORDS));
    CALL(ibeta_mp_atan2d(pm, size, qm, size, TO_WORDS));
    CALL(ibeta_mp_sinh(qm, size, TO_WORDS));
    CALL(ibeta_mp_cosh(qm, size, TO_WORDS));
    CALL(ibeta_mp_tanh(qm, size, TO_WORDS));
    CALL(ibeta_mp_asinh(qm, size, TO_WORDS));
    CALL(ibeta_mp_acosh(qm, size, TO_WORDS));
    CALL(ibeta_mp_atanh(xm, size, TO_WORDS));
    CALL(ibeta_mp_log10(qm, size, TO_WORDS));
    CALL(ibeta_mp_hypot(qm, size, pm, size, TO_WORDS));
    const int64_t whole[] = {-1, 12345, 678}, power = 19;
    const size_t whole_size = set == BAD ? 0 : COUNT(whole);
    const char *whole_text = set == BAD ? ps : "-1.25e40";
    CALL(ibeta_integer_apply(IBETA_INTEGER_POW, whole, whole_size, &power, 1, TO_INTEGER));
    CALL(ibeta_integer_apply_mod(IBETA_INTEGER_POW, &power, 1, whole, 2, whole, whole_size, TO_INTEGER));
    CALL(ibeta_integer_from_str(whole_text, TO_INTEGER));
    CALL(ibeta_integer_from_mp(qm, size, 0, TO_INTEGER));
    CALL(ibeta_integer_to_str(whole, whole_size, r.text, sizeof r.text));
    CALL(r.value = ibeta_integer_to_double(whole, whole_size, 0));
    CALL(ibeta_integer_to_mp(whole, whole_size, TO_WORDS));

    CALL(ibeta_erf_str(qs, TO_TEXT));
    CALL(ibeta_erfc_str(qs, TO_TEXT));
    CALL(ibeta_erfc_scaled_str(qs, TO_TEXT));
    CALL(ibeta_log_erfc_str(qs, TO_TEXT));
    CALL(ibeta_bessel_j_str("7", qs, TO_TEXT));
    CALL(ibeta_bessel_y_str("7", qs, TO_TEXT));
    CALL(ibeta_exp_integral_ei_str(qs, TO_TEXT));
    CALL(ibeta_exp_integral_en_str("7", qs, TO_TEXT));
    CALL(ibeta_log_integral_str(qs, TO_TEXT));
    CALL(ibeta_sin_integral_str(qs, TO_TEXT));
    CALL(ibeta_cos_integral_str(qs, TO_TEXT));
    CALL(ibeta_sinh_integral_str(qs, TO_TEXT));
    CALL(ibeta_cosh_integral_str(qs, TO_TEXT));
    CALL(ibeta_fresnel_s_str(qs, TO_TEXT));
    CALL(ibeta_fresnel_c_str(qs, TO_TEXT));
    CALL(ibeta_mp_erf(qm, size, TO_WORDS));
    CALL(ibeta_mp_erfc(qm, size, TO_WORDS));
    CALL(ibeta_mp_erfc_scaled(qm, size, TO_WORDS));
    CALL(ibeta_mp_log_erfc(qm, size, TO_WORDS));
    CALL(ibeta_mp_bessel_j(seven, 3, qm, size, TO_WORDS));
    CALL(ibeta_mp_bessel_y(seven, 3, qm, size, TO_WORDS));
    CALL(ibeta_mp_exp_integral_ei(qm, size, TO_WORDS));
    CALL(ibeta_mp_exp_integral_en(seven, 3, qm, size, TO_WORDS));
    CALL(ibeta_mp_log_integral(qm, size, TO_WORDS));
    CALL(ibeta_mp_sin_integral(qm, size, TO_WORDS));
    CALL(ibeta_mp_cos_integral(qm, size, TO_WORDS));
    CALL(ibeta_mp_sinh_integral(qm, size, TO_WORDS));
    CALL(ibeta_mp_cosh_integral(qm, size, TO_WORDS));
    CALL(ibeta_mp_fresnel_s(qm, size, TO_WORDS));
    CALL(ibeta_mp_fresnel_c(qm, size, TO_WORDS));
    return total;
}
