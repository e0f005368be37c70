/* The allowances that stats makes for rounding errors in counts, and in the levels of their quantiles. */
#include "binding.h"

#include <float.h>
#include <math.h>

/* stats takes a number this close to an integer as that integer. */
static const double COUNT_FUZZ = 1e-7;

/* Makes x whole if it nearly is, and says whether it was. */
bool snap_to_whole(double *x)
{
    double whole = nearbyint(*x);
    if (!(fabs(*x - whole) <= COUNT_FUZZ * fmax(1, fabs(*x))))
        return false;
    *x = whole;
    return true;
}

/* The count of a density. */
bool snap_count(double *k)
{
    return *k >= 0 && snap_to_whole(k);
}

/* The count of a tail, which any number gives. */
bool floor_count(double *k)
{
    *k = *k < 0 ? -1 : floor(*k + COUNT_FUZZ);
    return true;
}

/* How far a level may lie from the tail that it was meant to be. The first term is the fuzz of stats, for a few
   roundings. The second, a part of the smaller tail, is for the error of a tail that stats computed. */
static double level_fuzz(double level, unsigned flags)
{
    double smaller_tail = flags & IBETA_LOG ? fmin(-level, 1) : fmin(level, 1 - level);
    return 8 * DBL_EPSILON * fabs(level) + 0x1p-40 * smaller_tail;
}

/* The fuzz never covers more than this part of the step between two tails, so a level that is itself a tail keeps
   its count. */
static const double MOST_OF_A_STEP = 1.0 / 16;

static bool is_interior(double probability, unsigned flags)
{
    return flags & IBETA_LOG ? probability < 0 && probability > -INFINITY : probability > 0 && probability < 1;
}

/* The library's quantile is the least k whose tail has reached the level. A level that was meant as the tail at k - 1,
   but came from stats, a sum or 1 - p, passes that tail by a hair about half of the time. This gives it k - 1. */
void forgive_levels(const Row *tail, Batch *quantiles, unsigned flags)
{
    const int last = tail->arity - 1;
    Batch before;
    size_t places[BATCH];
    before.length = 0;
    for (size_t i = 0; i < quantiles->length; i++) {
        double k = quantiles->result[i];
        if (!(k >= 1 && k <= 0x1p53 && is_interior(quantiles->argument[last][i], flags)))
            continue;
        for (int a = 0; a < last; a++)
            before.argument[a][before.length] = quantiles->argument[a][i];
        before.argument[last][before.length] = k - 1;
        places[before.length++] = i;
    }
    compute_at_counts(tail, &before, flags);

    for (size_t j = 0; j < before.length; j++) {
        size_t i = places[j];
        double level = quantiles->argument[last][i], passed = before.result[j], excess = fabs(level - passed);
        if (!(excess <= level_fuzz(level, flags) && is_interior(passed, flags)))
            continue;
        const double *at_k[MOST_ARGUMENTS];
        for (int a = 0; a <= last; a++)
            at_k[a] = a < last ? &quantiles->argument[a][i] : &quantiles->result[i];
        double reached;
        tail->array(1, at_k, flags, &reached);
        if (reached != level && excess <= MOST_OF_A_STEP * fabs(reached - passed))
            quantiles->result[i] -= 1;
    }
}
