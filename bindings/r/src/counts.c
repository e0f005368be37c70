/* The allowances that stats makes for rounding errors in counts, and in the levels of their quantiles. */
#include "binding.h"

#include <float.h>
#include <math.h>
#include <string.h>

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

/* A distance from a level: the fuzz of stats, which is for a few roundings, and a part of the smaller tail. */
static double margin(double level, double part, unsigned flags)
{
    double smaller_tail = flags & IBETA_LOG ? fmin(-level, 1) : fmin(level, 1 - level);
    return 8 * DBL_EPSILON * fabs(level) + part * smaller_tail;
}

/* The part by which a level may miss the tail that it was meant to be. It allows for the errors of stats. */
static const double LEVEL_FUZZ = 0x1p-40;

/* The part by which the search eases a level. Any from LEVEL_FUZZ up gives the same counts, but the library is
   quickest at a level that is well clear of every tail. */
static const double SEARCH_EASE = 0x1p-24;

/* The fuzz never covers more than this part of the step between two tails, so a level that is itself a tail keeps
   its count. */
static const double MOST_OF_A_STEP = 1.0 / 16;

static bool is_interior(double probability, unsigned flags)
{
    return flags & IBETA_LOG ? probability < 0 && probability > -INFINITY : probability > 0 && probability < 1;
}

static bool has_reached(double tail, double level, unsigned flags)
{
    return flags & IBETA_UPPER ? tail <= level : tail >= level;
}

/* A function with the parameters of one element, and another last argument. */
static double value_at(const Row *row, const Batch *batch, size_t i, double last, unsigned flags)
{
    const double *columns[MOST_ARGUMENTS];
    for (int a = 0; a < row->arity; a++)
        columns[a] = a + 1 < row->arity ? &batch->argument[a][i] : &last;
    double value;
    row->array(1, columns, flags, &value);
    return value;
}

/* The quantile of an element that holds a count and its tail, which is just short of the level. */
static double settle(const Route *route, const Batch *batch, size_t i, double level, unsigned flags)
{
    double k = batch->argument[route->row->arity - 1][i], passed = batch->result[i];
    double next = value_at(route->count_tail, batch, i, k + 1, flags);
    if (!has_reached(next, level, flags) || k >= 0x1p53) {
        /* The ease spans several steps. */
        double exact = value_at(route->row, batch, i, level, flags);
        if (!(exact <= 0x1p53))
            return exact;
        k = exact - 1;
        passed = value_at(route->count_tail, batch, i, k, flags);
        next = value_at(route->count_tail, batch, i, exact, flags);
    }
    double fuzz = fmin(margin(level, LEVEL_FUZZ, flags), MOST_OF_A_STEP * fabs(next - passed));
    return is_interior(passed, flags) && fabs(level - passed) <= fuzz ? k : k + 1;
}

/* The library's quantile is the least k whose tail has reached the level. A level that was meant as a tail, but came
   from stats, a sum or 1 - p, passes that tail by a hair about half of the time, and is then to get its count too.
   So the search is for an eased level, and the tail that it finds is compared with the level itself. */
int compute_count_quantiles(const Route *route, Batch *batch, unsigned flags)
{
    double *last = batch->argument[route->row->arity - 1], levels[BATCH];
    for (size_t i = 0; i < batch->length; i++) {
        levels[i] = last[i];
        double eased = levels[i] + (flags & IBETA_UPPER ? 1 : -1) * margin(levels[i], SEARCH_EASE, flags);
        /* The ends and what is no probability stay as they are. */
        if (is_interior(levels[i], flags) && is_interior(eased, flags))
            last[i] = eased;
    }
    int status = compute_batch(route->row, batch, flags);

    memcpy(last, batch->result, batch->length * sizeof *last);
    compute_at_counts(route->count_tail, batch, flags);
    for (size_t i = 0; i < batch->length; i++) {
        bool is_short = is_interior(levels[i], flags) && !ISNAN(last[i]) &&
                        !has_reached(batch->result[i], levels[i], flags);
        batch->result[i] = is_short ? settle(route, batch, i, levels[i], flags) : last[i];
    }
    return status;
}
