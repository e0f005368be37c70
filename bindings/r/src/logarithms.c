/* lbeta and lchoose. R's lchoose is ln |C(n,k)| for any real n and whole k, and the library's is for 0 <= k <= n. */
#include "binding.h"

#include <Rmath.h>

static double base_lbeta(const double *a, int lower_tail, int log_p)
{
    (void)lower_tail, (void)log_p;
    return lbeta(a[0], a[1]);
}

SEXP call_lbeta(SEXP arguments)
{
    Route route = {.row = row_named("lnbeta"), .otherwise = base_lbeta};
    return map_doubles(&route, arguments, 0);
}

/* Reads n and k as R does, and says whether they now suit the library. */
static bool reduce_choose(double *a)
{
    double k = a[1] = nearbyint(a[1]);
    if (k >= 2 && a[0] > 0)
        snap_to_whole(&a[0]);

    /* |C(n,k)| = C(-n - 1 + k, k), which serves if that sum is a double. */
    double rest = -a[0] - 1, top = rest + k;
    if (k >= 0 && rest >= 0 && a[0] >= -0x1p53 && top - rest == k && top - k == rest)
        a[0] = top;
    return k >= 0 && k <= a[0] && a[0] < INFINITY;
}

static bool admit_choose(double *a)
{
    return a[1] == nearbyint(a[1]) && reduce_choose(a);
}

/* A sum of doubles has at most 309 digits before the point and 1,074 after, and a word holds four. */
enum { EXACT_WORDS = 352, FIRST_WORDS = 9, MOST_WORDS = 576 };

/* Words that hold any sum of n, k and 1. Each bit of n after the point makes one digit. */
static int exact_words(double n, double k)
{
    double before_point = log10(fmax2(fabs(n), k)) + 2, after_point = fmin2(fmax2(52 - ilogb(n), 0), 1074);
    return (int)((before_point + after_point) / 4) + 5;
}

/* The double nearest to a lower or an upper bound of ln |C(n,k)|, which is ln |gamma| at one sum less the same at two
   others. None is at a pole. */
static double rounded_bound(double n, double k, bool upper, int words)
{
    const double of_positive[3][3] = {{n, 1, 0}, {k, 1, 0}, {n, -k, 1}};
    const double of_negative[3][3] = {{k, -n, 0}, {k, 1, 0}, {-n, 0, 0}};
    const int exact = exact_words(n, k);
    const unsigned outward = upper ? IBETA_ROUND_UP : IBETA_ROUND_DOWN;
    const unsigned inward = upper ? IBETA_ROUND_DOWN : IBETA_ROUND_UP;
    int32_t sum[EXACT_WORDS], part[EXACT_WORDS], bound[MOST_WORDS], term[MOST_WORDS];
    for (int i = 0; i < 3; i++) {
        const double *parts = n < 0 ? of_negative[i] : of_positive[i];
        ibeta_mp_from_double(parts[0], 0, sum, exact);
        for (int j = 1; j < 3 && parts[j] != 0; j++) {
            ibeta_mp_from_double(parts[j], 0, part, exact);
            ibeta_mp_add(sum, exact, part, exact, 0, sum, exact);
        }
        ibeta_mp_lngamma(sum, exact, i == 0 ? outward : inward, i == 0 ? bound : term, words);
        if (i > 0)
            ibeta_mp_sub(bound, words, term, words, outward, bound, words);
    }
    return ibeta_mp_to_double(bound, words, 0);
}

/* The logarithm of a rational number other than 1 is no rounding boundary, so the bounds come to agree. */
static double ln_choose_by_gammas(double n, double k)
{
    R_CheckUserInterrupt();
    double lower = R_NaN;
    for (int words = FIRST_WORDS; words <= MOST_WORDS; words *= 2) {
        lower = rounded_bound(n, k, false, words);
        if (lower == rounded_bound(n, k, true, words))
            return lower;
    }
    warn_undecided();
    return lower;
}

static double any_lchoose(const double *given, int lower_tail, int log_p)
{
    (void)lower_tail, (void)log_p;
    /* This also warns of a k that is not whole. */
    double of_base = lchoose(given[0], given[1]), a[] = {given[0], given[1]};
    if (reduce_choose(a))
        return ibeta_lnchoose(a[0], a[1], 0);
    bool is_edge = !R_FINITE(a[0]) || !R_FINITE(a[1]) || a[1] < 1 || (a[0] >= 0 && a[0] == floor(a[0]));
    return is_edge ? of_base : ln_choose_by_gammas(a[0], a[1]);
}

SEXP call_lchoose(SEXP arguments)
{
    Route route = {.row = row_named("lnchoose"), .admit = admit_choose, .otherwise = any_lchoose};
    return map_doubles(&route, arguments, 0);
}
