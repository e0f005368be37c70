/* The exact (Clopper-Pearson) 95% interval for a proportion. Its ends are quantiles of beta distributions. */
#include <ibeta.h>
#include <stdio.h>

static void print_interval(double successes, double trials)
{
    const double tail = 0.025;
    double failures = trials - successes;

    /* A shape of 0 puts all the mass at one end, so no successes or no failures need no special case. */
    double low = ibeta_quantile(successes, failures + 1, tail, 0);
    double high = ibeta_quantile(successes + 1, failures, tail, IBETA_UPPER);
    printf("%.0f of %.0f: %.10g to %.10g\n", successes, trials, low, high);
}

int main(void)
{
    print_interval(81, 263);
    print_interval(0, 20);
    print_interval(20, 20);
    print_interval(3, 1e9);
    return 0;
}
