/* Ziv's loop over a text form: its two directed roundings enclose the true value, and the digits grow
 * until both give one double. No libc conversion is used, for those follow the host's locale. */

#include <math.h>
#include <stdio.h>

#include "binding.h"

enum {
    FIRST_DIGITS = 21,
    /* A double, or a tie between two, has fewer than half as many. */
    LAST_DIGITS = FIRST_DIGITS << 7,
    MAX_WORDS = LAST_DIGITS / 4 + 4
};

static Text written(const char *prefix, double x)
{
    Text text;
    int exponent;
    if (isinf(x)) {
        snprintf(text.bytes, sizeof text.bytes, "%s%sinf", prefix, x < 0 ? "-" : "");
        return text;
    }
    const unsigned long long significand = (unsigned long long)ldexp(frexp(fabs(x), &exponent), 53);
    snprintf(text.bytes, sizeof text.bytes, "%s%s0x%llxp%d", prefix, x < 0 ? "-" : "", significand, exponent - 53);
    return text;
}

Text exactly(double x)
{
    return written("", x);
}

Text one_over(double x)
{
    return written("1/", x);
}

/* Rounds the bound of the true value, or of its size, that lies on `side`. */
static double bound(const Function *function, unsigned flags, const char *const *arguments, bool ln_abs,
                    unsigned side, int digits)
{
    const int size = digits / 4 + 4;
    char text[LAST_DIGITS + 32];
    int32_t words[MAX_WORDS];

    const unsigned tail = flags & ~(unsigned)ROUNDING;
    int status = function->text(arguments, tail | side, digits, text, sizeof text);
    if (ln_abs && text[0] == '-')
        status = function->text(arguments, tail | (side ^ ROUNDING), digits, text, sizeof text);
    if (status == IBETA_ERROR_POLE)
        return INFINITY;
    if (status >= IBETA_FIRST_ERROR) {
        /* An overflow has no sign, but only a negative argument can make one of these functions negative. */
        bool is_positive = status == IBETA_ERROR_OVERFLOW && !ln_abs;
        for (int j = 0; j < function->arity; j++)
            is_positive &= arguments[j][0] != '-';
        return is_positive ? INFINITY : NAN;
    }

    const bool is_negative = text[0] == '-';
    status = ibeta_mp_from_str(text + (ln_abs && is_negative), side, words, size);
    if (!ln_abs) {
        const double value = ibeta_mp_to_double(words, size, flags & ROUNDING);
        return copysign(status == IBETA_ERROR_OVERFLOW ? INFINITY : value, is_negative ? -1 : 1);
    }
    if (status == IBETA_OK && words[0] == 0)
        return -INFINITY;
    ibeta_mp_log(words, size, side, words, size);
    return ibeta_mp_to_double(words, size, flags & ROUNDING);
}

static double settled(const Function *function, unsigned flags, const Text *texts, bool ln_abs)
{
    const char *arguments[MAX_ARITY];
    for (int j = 0; j < function->arity; j++)
        arguments[j] = texts[j].bytes;
    for (int digits = FIRST_DIGITS; digits <= LAST_DIGITS; digits *= 2) {
        const double low = bound(function, flags, arguments, ln_abs, IBETA_ROUND_DOWN, digits);
        if (isnan(low) || low == bound(function, flags, arguments, ln_abs, IBETA_ROUND_UP, digits))
            return low;
    }
    return NAN;
}

double by_text(const Function *function, unsigned flags, const Text *arguments)
{
    return settled(function, flags, arguments, false);
}

double ln_abs_by_text(const Function *function, unsigned flags, const Text *arguments)
{
    return settled(function, flags, arguments, true);
}
