/* The d, p and q functions of stats. The library computes every proper distribution. A point mass, an invalid
   argument and whatever the library refuses go to R's own routine, whose conventions and warnings they then have. */
#include "binding.h"

#include <string.h>

#include <Rmath.h>

typedef enum { DENSITY, TAIL, QUANTILE, KINDS } Kind;

/* Which elements the library computes. a[0] is the point or the probability, and the parameters follow. */

static bool is_positive_and_finite(double x)
{
    return x > 0 && x < INFINITY;
}

static bool one_proper(double *a)
{
    return is_positive_and_finite(a[1]);
}

static bool two_proper(double *a)
{
    return is_positive_and_finite(a[1]) && is_positive_and_finite(a[2]);
}

static bool beta_tail(double *a)
{
    a[0] = a[0] < 0 ? 0 : a[0] > 1 ? 1 : a[0];
    return two_proper(a);
}

/* With ncp = 0 written out, stats refuses a point mass. This package has always given it. */
static bool shapes_and_ncp(double *a)
{
    return two_proper(a) || (a[3] == 0 && a[1] >= 0 && a[2] >= 0 && a[1] != a[2]);
}

static bool noncentral_beta_tail(double *a)
{
    return beta_tail(a) || shapes_and_ncp(a);
}

/* With no degrees of freedom, a positive ncp still leaves some of the mass above 0. */
static bool freedom_and_ncp(double *a)
{
    return one_proper(a) || (a[1] == 0 && a[2] > 0);
}

static bool trials(double *a)
{
    return is_positive_and_finite(a[1]) && a[2] > 0 && a[2] < 1;
}

static bool binomial_density(double *a)
{
    return trials(a) && snap_to_whole(&a[1]) && snap_count(a);
}

static bool binomial_tail(double *a)
{
    return trials(a) && snap_to_whole(&a[1]) && floor_count(a);
}

/* qbinom alone rounds any size. */
static bool binomial_quantile(double *a)
{
    a[1] = nearbyint(a[1]);
    return trials(a);
}

static bool size_and_mean(double *a)
{
    return a[1] > 0 && is_positive_and_finite(a[2]);
}

#define ADMIT_COUNTS(parameters)                                                                                       \
    static bool parameters##_density(double *a) { return parameters(a) && snap_count(a); }                             \
    static bool parameters##_tail(double *a) { return parameters(a) && floor_count(a); }

ADMIT_COUNTS(trials)
ADMIT_COUNTS(size_and_mean)
ADMIT_COUNTS(one_proper)

/* R's own three routines for a law. */
#define OF_STATS(law, ...)                                                                                             \
    static double stats_d##law(const double *a, int lower_tail, int log_p)                                             \
    {                                                                                                                  \
        (void)lower_tail;                                                                                              \
        return d##law(__VA_ARGS__, log_p);                                                                             \
    }                                                                                                                  \
    static double stats_p##law(const double *a, int lower_tail, int log_p)                                             \
    {                                                                                                                  \
        return p##law(__VA_ARGS__, lower_tail, log_p);                                                                 \
    }                                                                                                                  \
    static double stats_q##law(const double *a, int lower_tail, int log_p)                                             \
    {                                                                                                                  \
        return q##law(__VA_ARGS__, lower_tail, log_p);                                                                 \
    }

OF_STATS(beta, a[0], a[1], a[2])
OF_STATS(t, a[0], a[1])
OF_STATS(f, a[0], a[1], a[2])
OF_STATS(gamma, a[0], a[1], a[2])
OF_STATS(chisq, a[0], a[1])
OF_STATS(binom, a[0], a[1], a[2])
OF_STATS(nbinom, a[0], a[1], a[2])
OF_STATS(nbinom_mu, a[0], a[1], a[2])
OF_STATS(pois, a[0], a[1])
OF_STATS(nbeta, a[0], a[1], a[2], a[3])
OF_STATS(nt, a[0], a[1], a[2])
OF_STATS(nf, a[0], a[1], a[2], a[3])
OF_STATS(nchisq, a[0], a[1], a[2])

/* All the mass is at or below 1, though R 4.2 says otherwise of some point masses. */
static double beta_mass_tail(const double *a, int lower_tail, int log_p)
{
    const double uniform[] = {1, 1, 1};
    return stats_pbeta(a[0] >= 1 && a[1] >= 0 && a[2] >= 0 ? uniform : a, lower_tail, log_p);
}

typedef struct {
    /* As in R's C API. */
    const char *name;
    const char *row[KINDS];
    double (*of_stats[KINDS])(const double *, int, int);
    bool (*admit[KINDS])(double *);
    bool is_count;
} Law;

#define ROWS(prefix) {prefix "pdf", prefix "cdf", prefix "quantile"}
#define LAW(name, prefix) #name, ROWS(prefix), {stats_d##name, stats_p##name, stats_q##name}

static const Law LAWS[] = {
    {"beta", ROWS(""), {stats_dbeta, beta_mass_tail, stats_qbeta}, {two_proper, beta_tail, two_proper}, false},
    {LAW(t, "student_"), {NULL, NULL, NULL}, false},
    {LAW(f, "f_"), {NULL, NULL, NULL}, false},
    {LAW(gamma, "gamma_"), {two_proper, two_proper, two_proper}, false},
    {LAW(chisq, "chisq_"), {one_proper, one_proper, one_proper}, false},
    {LAW(binom, "binomial_"), {binomial_density, binomial_tail, binomial_quantile}, true},
    {LAW(nbinom, "negative_binomial_"), {trials_density, trials_tail, trials}, true},
    {LAW(nbinom_mu, "negative_binomial_mean_"), {size_and_mean_density, size_and_mean_tail, size_and_mean}, true},
    {LAW(pois, "poisson_"), {one_proper_density, one_proper_tail, one_proper}, true},
    {LAW(nbeta, "noncentral_beta_"), {two_proper, noncentral_beta_tail, shapes_and_ncp}, false},
    {LAW(nt, "noncentral_student_"), {NULL, NULL, NULL}, false},
    {LAW(nf, "noncentral_f_"), {NULL, NULL, NULL}, false},
    {LAW(nchisq, "noncentral_chisq_"), {freedom_and_ncp, freedom_and_ncp, freedom_and_ncp}, false},
};

static SEXP map_law(SEXP name, Kind kind, SEXP arguments, unsigned flags)
{
    const char *wanted = CHAR(Rf_asChar(name));
    for (const Law *law = LAWS; law < LAWS + sizeof LAWS / sizeof *LAWS; law++) {
        if (strcmp(law->name, wanted) != 0)
            continue;
        Route route = {
            .row = row_named(law->row[kind]),
            .point_first = true,
            .admit = law->admit[kind],
            .otherwise = law->of_stats[kind],
            .at_counts = law->is_count && kind != QUANTILE,
            .count_tail = law->is_count && kind == QUANTILE ? row_named(law->row[TAIL]) : NULL,
        };
        return map_doubles(&route, arguments, flags);
    }
    Rf_error("ibeta has no distribution '%s'", wanted);
}

SEXP call_density(SEXP law, SEXP arguments, SEXP log)
{
    return map_law(law, DENSITY, arguments, lenient_flags(Rf_ScalarLogical(TRUE), log));
}

SEXP call_tail(SEXP law, SEXP arguments, SEXP lower_tail, SEXP log_p)
{
    return map_law(law, TAIL, arguments, lenient_flags(lower_tail, log_p));
}

SEXP call_quantile(SEXP law, SEXP arguments, SEXP lower_tail, SEXP log_p)
{
    return map_law(law, QUANTILE, arguments, lenient_flags(lower_tail, log_p));
}
