/* The negative binomial given by its mean. Its prob, size / (size + mu), is no double, so it goes as exact text. */
#include "binding.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A sum of two doubles has at most 309 digits before the point and 1,074 after. */
enum { SUM_DIGITS = 1400, SUM_WORDS = SUM_DIGITS / 4 + 3, SUM_SIZE = SUM_DIGITS + 32 };

/* Any precision past a double's midpoints will do. */
enum { RESULT_BITS = 64, HEX_SIZE = RESULT_BITS / 4 + 32 };

static void write_exact_sum(double x, double y, char text[SUM_SIZE])
{
    int32_t sum[SUM_WORDS], term[SUM_WORDS];
    ibeta_mp_from_double(x, 0, sum, SUM_WORDS);
    ibeta_mp_from_double(y, 0, term, SUM_WORDS);
    ibeta_mp_add(sum, SUM_WORDS, term, SUM_WORDS, 0, sum, SUM_WORDS);
    ibeta_mp_to_str(sum, SUM_WORDS, 0, SUM_DIGITS, text, SUM_SIZE);
}

/* The nearest double to a value that is just beyond this hex text: one more digit keeps strtod from seeing a tie. */
static double read_just_beyond(const char *hex)
{
    char beyond[HEX_SIZE + 1];
    int mantissa = (int)strcspn(hex, "p");
    snprintf(beyond, sizeof beyond, "%.*s1%s", mantissa, hex, hex + mantissa);
    return strtod(beyond, NULL);
}

static double nearest_cdf(const char *p, const char *q, const char *x, unsigned flags)
{
    char down[HEX_SIZE], up[HEX_SIZE];
    if (ibeta_cdf_hex(p, q, x, flags | IBETA_ROUND_DOWN, RESULT_BITS, down, sizeof down) >= IBETA_FIRST_ERROR ||
        ibeta_cdf_hex(p, q, x, flags | IBETA_ROUND_UP, RESULT_BITS, up, sizeof up) >= IBETA_FIRST_ERROR)
        return R_NaN;

    /* Equal doubles settle it, as they must when one end has underflowed to zero. */
    double nearest = strtod(down, NULL);
    if (nearest == strtod(up, NULL))
        return nearest;
    return read_just_beyond(flags & IBETA_LOG ? up : down);
}

double negative_binomial_by_mean(double size, double mu, double k, unsigned flags)
{
    if (!(mu >= 0 && R_FINITE(mu)))
        return R_NaN;
    /* Here the value of prob is 1 or does not matter. */
    if (mu == 0 || !(size > 0 && R_FINITE(size) && k >= 0 && R_FINITE(k)))
        return ibeta_negative_binomial_cdf(size, 1, k, flags);

    /* One element can take as long as thousands of others. */
    R_CheckUserInterrupt();
    char p[HEX_SIZE], q[SUM_SIZE], total[SUM_SIZE], x[HEX_SIZE + SUM_SIZE];
    snprintf(p, sizeof p, "%a", size);
    write_exact_sum(k, 1, q);
    write_exact_sum(size, mu, total);
    snprintf(x, sizeof x, "%s/%s", p, total);
    return nearest_cdf(p, q, x, flags);
}
