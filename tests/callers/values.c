/* Each export reaches its own function, with its arguments in order and its flags obeyed.
 * The values are exact, or Arb's. */
#include <math.h>

#include "check.h"

enum { SIZE = 12 };

static char out[64];
static int32_t words[SIZE];

#define TO_TEXT 0, 25, out, sizeof out
#define TO_WORDS 0, words, SIZE

#define A (int32_t[]){1, 1, 2, 5000}, 4
#define B (int32_t[]){1, 1, 1, 2500, 0}, 5
#define X (int32_t[]){1, 0, 3000}, 3
#define TWO (int32_t[]){1, 1, 2}, 3

#define GIVES(call, expected) \
    do { \
        CHECK((call) == IBETA_OK); \
        CHECK_TEXT(out, expected); \
    } while (0)

#define MP_GIVES(call, expected) GIVES((call) || ibeta_mp_to_str(words, SIZE, TO_TEXT), expected)

#define BOTH_GIVE(text_call, mp_call, expected) \
    do { \
        GIVES(text_call, expected); \
        MP_GIVES(mp_call, expected); \
    } while (0)

static void beta_and_gamma(void)
{
    const char *a = "2.5", *b = " +5/4 ", *x = ".3D0";
    BOTH_GIVE(ibeta_cdf_str(a, b, x, TO_TEXT), ibeta_mp_cdf(A, B, X, TO_WORDS),
              "6.810454391575189458007950e-02");
    BOTH_GIVE(ibeta_cdf_str(a, b, x, IBETA_UPPER | IBETA_LOG | TO_TEXT),
              ibeta_mp_cdf(A, B, X, IBETA_UPPER | IBETA_LOG | TO_WORDS), "-7.053464217167321607881735e-02");
    BOTH_GIVE(ibeta_quantile_str("2", "1", "0.09", TO_TEXT),
              ibeta_mp_quantile(TWO, (int32_t[]){1, 1, 1}, 3, (int32_t[]){1, 0, 900}, 3, TO_WORDS),
              "3.000000000000000000000000e-01");
    BOTH_GIVE(ibeta_gamma_str(a, TO_TEXT), ibeta_mp_gamma(A, TO_WORDS), "1.329340388179137020473626e+00");
    BOTH_GIVE(ibeta_lngamma_str(a, TO_TEXT), ibeta_mp_lngamma(A, TO_WORDS), "2.846828704729191596324947e-01");
    BOTH_GIVE(ibeta_factorial_str(a, TO_TEXT), ibeta_mp_factorial(A, TO_WORDS),
              "3.323350970447842551184064e+00");
    BOTH_GIVE(ibeta_psi_str(a, TO_TEXT), ibeta_mp_psi(A, TO_WORDS), "7.031566406452431872256903e-01");
    BOTH_GIVE(ibeta_polygamma_str("2", a, TO_TEXT), ibeta_mp_polygamma(TWO, A, TO_WORDS),
              "-2.362040516417274030037417e-01");
    BOTH_GIVE(ibeta_pochhammer_str(x, "2", TO_TEXT), ibeta_mp_pochhammer(X, TWO, TO_WORDS),
              "3.900000000000000000000000e-01");
    BOTH_GIVE(ibeta_beta_str(a, b, TO_TEXT), ibeta_mp_beta(A, B, TO_WORDS), "2.724215640822981621262171e-01");
    BOTH_GIVE(ibeta_choose_str(a, x, TO_TEXT), ibeta_mp_choose(A, X, TO_WORDS),
              "1.527669825641927222541930e+00");
    BOTH_GIVE(ibeta_gamma_lower_str(a, b, TO_TEXT), ibeta_mp_gamma_lower(A, B, TO_WORDS),
              "2.971141289128726042128779e-01");
    BOTH_GIVE(ibeta_gamma_upper_str(a, b, TO_TEXT), ibeta_mp_gamma_upper(A, B, TO_WORDS),
              "1.032226259266264416260748e+00");
    BOTH_GIVE(ibeta_incomplete_str(a, b, x, TO_TEXT), ibeta_mp_incomplete(A, B, X, TO_WORDS),
              "1.855314637464069415417900e-02");
    BOTH_GIVE(ibeta_bernoulli_str("2", TO_TEXT), ibeta_mp_bernoulli(TWO, TO_WORDS),
              "1.666666666666666666666667e-01");
    BOTH_GIVE(ibeta_euler_str(TO_TEXT), ibeta_mp_euler(TO_WORDS), "5.772156649015328606065121e-01");
    GIVES(ibeta_cdf_hex("2", "3", "0x.8", 0, 5, out, sizeof out), "0x1.6p-1");
    GIVES(ibeta_quantile_hex("2", "3", "5/16", IBETA_UPPER, 5, out, sizeof out), "0x1.0p-1");
}

static void distributions(void)
{
    CHECK(ibeta_student_cdf(1, -1, 0) == 0.25 && ibeta_student_quantile(1, 0.25, IBETA_UPPER) == 1);
    CHECK(ibeta_f_cdf(2, 4, 2, 0) == 0.75 && ibeta_f_quantile(2, 4, 0.75, 0) == 2);
    CHECK(ibeta_binomial_cdf(3, 0.25, 1, 0) == 54 / 64.0);
    CHECK(ibeta_negative_binomial_cdf(2, 0.25, 1, 0) == 10 / 64.0);
}

static void arithmetic_and_conversions(void)
{
    MP_GIVES(ibeta_mp_add(A, X, TO_WORDS), "2.800000000000000000000000e+00");
    MP_GIVES(ibeta_mp_sub(X, A, TO_WORDS), "-2.200000000000000000000000e+00");
    MP_GIVES(ibeta_mp_mul(A, X, TO_WORDS), "7.500000000000000000000000e-01");
    MP_GIVES(ibeta_mp_div(X, A, TO_WORDS), "1.200000000000000000000000e-01");
    MP_GIVES(ibeta_mp_pow(A, B, TO_WORDS), "3.143583574207338520794414e+00");
    MP_GIVES(ibeta_mp_sqrt(A, TO_WORDS), "1.581138830084189665999447e+00");
    MP_GIVES(ibeta_mp_exp(A, TO_WORDS), "1.218249396070347343807018e+01");
    MP_GIVES(ibeta_mp_log(A, TO_WORDS), "9.162907318741550651835272e-01");
    MP_GIVES(ibeta_mp_from_str("-1/7", TO_WORDS), "-1.428571428571428571428571e-01");
    MP_GIVES(ibeta_mp_from_double(0.1, TO_WORDS), "1.000000000000000055511151e-01");
    MP_GIVES(ibeta_mp_from_int(INT64_MIN, TO_WORDS), "-9.223372036854775808000000e+18");
    CHECK(ibeta_mp_to_double(X, 0) == 0.3);

    int below = 7, equal = 7, above = 7;
    ibeta_mp_compare(X, A, &below);
    ibeta_mp_compare(TWO, (int32_t[]){1, 2, 0, 2}, 4, &equal);
    ibeta_mp_compare(A, B, &above);
    CHECK(below == -1 && equal == 0 && above == 1);
}

static void sums_and_remainders(void)
{
    const int32_t terms[] = {1, 1, 3, -1, 1, 4, 1, 1, 12}, bad[] = {1, 1, 3, 1, 1, 10000};
    const int32_t ends[] = {1, INT32_MAX, 9999, 1, INT32_MAX, 9999, 1, -INT32_MAX, 1};
    MP_GIVES(ibeta_mp_sum(3, terms, 3, TO_WORDS), "1.100000000000000000000000e+01");
    MP_GIVES(ibeta_mp_sum(0, NULL, 3, TO_WORDS), "0.000000000000000000000000e+00");
    MP_GIVES(ibeta_mp_dot(2, terms, 3, terms + 3, 3, TO_WORDS), "-6.000000000000000000000000e+01");
    MP_GIVES(ibeta_mp_norm2(3, terms, 3, TO_WORDS), "1.300000000000000000000000e+01");
    MP_GIVES(ibeta_mp_mod(terms + 3, 3, A, TO_WORDS), "-1.500000000000000000000000e+00");
    MP_GIVES(ibeta_mp_modulo(terms + 3, 3, A, TO_WORDS), "1.000000000000000000000000e+00");
    GIVES(ibeta_mp_to_hex(A, 0, 5, out, sizeof out), "0x1.4p+1");

    ibeta_mp_sum(2, bad, 3, TO_WORDS);
    CHECK_STATUS(IBETA_ERROR_WORDS, "at index 1, x is not an MP number: word 3 is 10000");
    CHECK_WORDS(words, IBETA_MP_INVALID, 0, 0);
    CHECK(ibeta_mp_dot(1, terms, 3, NULL, 3, TO_WORDS) == IBETA_ERROR_NULL);
    CHECK(ibeta_mp_sum(SIZE_MAX, terms, 3, TO_WORDS) == IBETA_ERROR_LIMIT);
    CHECK(ibeta_mp_norm2(1, terms, 2, TO_WORDS) == IBETA_ERROR_LIMIT);
    CHECK(ibeta_mp_sum(2, ends, 3, TO_WORDS) == IBETA_ERROR_OVERFLOW);
    CHECK(ibeta_mp_dot(1, ends + 6, 3, ends + 6, 3, TO_WORDS) == IBETA_WARNING_UNDERFLOW);
}

static void results_overwrite_arguments(void)
{
    int32_t x[] = {1, 1, 1, 5000, 7}, huge[] = {1, INT32_MAX, 5000};
    CHECK(ibeta_mp_mul(x, 4, x, 4, 0, x, 4) == IBETA_OK);
    CHECK_WORDS(x, 1, 1, 2, 2500, 7);
    CHECK(ibeta_mp_add(x, 4, x, 3, 0, x + 1, 4) == IBETA_OK);
    CHECK_WORDS(x, 1, 1, 1, 4, 2500);
    CHECK(ibeta_mp_add(huge, 3, huge, 3, 0, huge, 3) == IBETA_ERROR_OVERFLOW);
}

static void roundings(void)
{
    const unsigned modes[] = {IBETA_ROUND_NEAREST, IBETA_ROUND_DOWN, IBETA_ROUND_UP, IBETA_ROUND_ZERO};
    const int of_plus[] = {3, 2, 3, 2}, of_minus[] = {3, 3, 2, 2}; /* of 2.6 and -2.6 */
    const int32_t plus[] = {1, 1, 2, 6000}, minus[] = {-1, 1, 2, 6000};
    for (size_t i = 0; i < COUNT(modes); i++) {
        int64_t integer;
        ibeta_mp_round(plus, 4, modes[i], words, 3);
        CHECK_WORDS(words, 1, 1, of_plus[i]);
        ibeta_mp_from_double(-2.6, modes[i], words, 3);
        CHECK_WORDS(words, -1, 1, of_minus[i]);
        ibeta_mp_to_int(minus, 4, modes[i], &integer);
        CHECK(integer == -of_minus[i]);
        ibeta_cdf_str("1", "1", "0.26", modes[i], 1, out, sizeof out);
        CHECK(out[0] == '0' + of_plus[i]);
    }
    CHECK(ibeta_cdf(0.5, 1, 0.5, IBETA_ROUND_UP) == sqrt(0.5));
    CHECK(ibeta_cdf(0.5, 1, 0.5, IBETA_ROUND_DOWN) == nextafter(sqrt(0.5), 0));
}

static void errors(void)
{
    ibeta_cdf_str("2", "1,5", "0.5", TO_TEXT);
    CHECK_STATUS(IBETA_ERROR_TEXT, "q = \"1,5\"");
    CHECK(strstr(ibeta_message(), "comma") && !*out);
    CHECK(ibeta_cdf_str("2", "\xff", "0.5", TO_TEXT) == IBETA_ERROR_TEXT);
    CHECK(ibeta_cdf_str("2", "3", NULL, TO_TEXT) == IBETA_ERROR_NULL);
    CHECK(ibeta_euler_str(0, 5, NULL, 99) == IBETA_ERROR_NULL);
    CHECK(ibeta_gamma_str("-3", TO_TEXT) == IBETA_ERROR_POLE);
    CHECK(ibeta_gamma_str("1e100", TO_TEXT) == IBETA_ERROR_OVERFLOW);
    CHECK(ibeta_gamma_str("3", IBETA_LOG | TO_TEXT) == IBETA_ERROR_FLAGS);
    CHECK(ibeta_mp_add(A, B, IBETA_UPPER | TO_WORDS) == IBETA_ERROR_FLAGS);
    CHECK(ibeta_mp_from_double(NAN, TO_WORDS) == IBETA_ERROR_DOMAIN);
    CHECK(ibeta_mp_div(A, (int32_t[3]){0}, 3, TO_WORDS) == IBETA_ERROR_POLE);
    CHECK_WORDS(words, IBETA_MP_INVALID, 0, 0);
    CHECK(isnan(ibeta_mp_to_double(words, SIZE, 0)) && ibeta_status() == IBETA_ERROR_WORDS);
}

int main(void)
{
    beta_and_gamma();
    distributions();
    arithmetic_and_conversions();
    sums_and_remainders();
    results_overwrite_arguments();
    roundings();
    errors();

    strcpy(out, "0.5");
    GIVES(ibeta_cdf_str(out, out, out, 0, 2, out, sizeof out), "5.0e-01");
    return verdict();
}
