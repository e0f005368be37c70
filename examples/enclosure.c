/* Proven bounds on the chance of more than 60 heads in 100 tosses of a fair coin. The result that is rounded
 * down is at most the true value, and the one that is rounded up is at least the true value. */
#include <ibeta.h>
#include <stdio.h>

enum { DIGITS = 30 };

/* Returns whether the bound is proven, which it is only with the status IBETA_OK. */
static int print_bound(const char *name, unsigned rounding)
{
    unsigned flags = IBETA_UPPER | rounding;
    char text[DIGITS + 32];

    double bound = ibeta_binomial_cdf(100, 0.5, 60, flags);
    if (ibeta_status() != IBETA_OK
        || ibeta_binomial_cdf_str("100", "1/2", "60", flags, DIGITS, text, sizeof text) != IBETA_OK) {
        fprintf(stderr, "%s\n", ibeta_message());
        return 0;
    }
    /* In hexadecimal, printf does not round the double again. */
    printf("%-8s %a %s\n", name, bound, text);
    return 1;
}

int main(void)
{
    return print_bound("at least", IBETA_ROUND_DOWN) && print_bound("at most", IBETA_ROUND_UP) ? 0 : 1;
}
