/* How many subjects does each of two groups need, so that a two-sided t test at the 5% level finds a
 * difference of half a standard deviation with a probability of 80%? */
#include <ibeta.h>
#include <math.h>
#include <stdio.h>

static const double level = 0.05, effect = 0.5, wanted_power = 0.8;

/* The chance that the test rejects, with n subjects in each group. */
static double power(int n)
{
    double df = 2.0 * n - 2;
    double ncp = effect * sqrt(n / 2.0);
    double critical = ibeta_student_quantile(df, level / 2, IBETA_UPPER);
    return ibeta_noncentral_student_cdf(df, ncp, critical, IBETA_UPPER)
         + ibeta_noncentral_student_cdf(df, ncp, -critical, 0);
}

/* The effect that n subjects in each group find with the wanted power. The square of t has an F
 * distribution, whose upper tail holds both tails of t. */
static double detectable_effect(int n)
{
    double df = 2.0 * n - 2;
    double critical = ibeta_f_quantile(1, df, level, IBETA_UPPER);
    double ncp = ibeta_noncentral_f_solve_ncp(1, df, critical, wanted_power, IBETA_UPPER);
    return sqrt(ncp / (n / 2.0));
}

int main(void)
{
    int n = 2;
    while (power(n) < wanted_power)
        n++;
    printf("%d in each group: power %.10f\n", n - 1, power(n - 1));
    printf("%d in each group: power %.10f\n", n, power(n));
    printf("30 in each group: effect %.10f\n", detectable_effect(30));
    return 0;
}
