/* Results in single precision, rounded once from the true value. */

#include <math.h>
#include <stdint.h>
#include <string.h>

#include "binding.h"

static float rounded(double x, unsigned rounding)
{
    const float nearest = (float)x;
    if (rounding == IBETA_ROUND_ZERO)
        rounding = x < 0 ? IBETA_ROUND_UP : IBETA_ROUND_DOWN;
    if (rounding == IBETA_ROUND_DOWN && nearest > x)
        return nextafterf(nearest, -INFINITY);
    if (rounding == IBETA_ROUND_UP && nearest < x)
        return nextafterf(nearest, INFINITY);
    return nearest;
}

/* A tie between two floats has at most 25 of a double's 53 bits. */
static bool may_be_tie(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return (bits & 0xfffffff) == 0 && !isnan(x) && (float)x != x;
}

/* Every float and every tie between two is a double, so a second rounding can go wrong only when the
 * first was to nearest and gave a tie. Then a directed rounding that differs shows the true side. */
static float narrowed(const Operation *operation, const double *given, double value)
{
    const unsigned flags = operation->flags;
    if ((flags & ROUNDING) != IBETA_ROUND_NEAREST || !may_be_tie(value))
        return rounded(value, flags & ROUNDING);
    const double below = evaluate_one(operation, given, flags | IBETA_ROUND_DOWN);
    return (float)(below != value ? below : evaluate_one(operation, given, flags | IBETA_ROUND_UP));
}

/* A count's quantile is the least k whose tail, rounded to a float, has reached the level. That holds
 * when the true tail has reached, or passed, some double. For the lower tail, T >= d if T rounded down
 * is, and T > d if T rounded up has reached the double after d; so the library can be asked. */
static float count_quantile(const Operation *operation, double *given)
{
    const unsigned tail = operation->flags & ~(unsigned)ROUNDING, rounding = operation->flags & ROUNDING;
    const bool upper = tail & IBETA_UPPER, log = tail & IBETA_LOG;
    const unsigned onward = upper ? IBETA_ROUND_DOWN : IBETA_ROUND_UP, backward = onward ^ ROUNDING;
    const float ahead = upper ? -INFINITY : INFINITY;
    double *level = &given[operation->arity - 1];

    if (!(log ? -INFINITY < *level && *level < 0 : 0 < *level && *level < 1))
        return rounded(evaluate_one(operation, given, operation->flags), rounding);

    const float reached = rounded(*level, onward), before = nextafterf(reached, -ahead);
    const unsigned to_zero = log ? IBETA_ROUND_UP : IBETA_ROUND_DOWN;
    bool must_pass = (rounding == IBETA_ROUND_ZERO ? to_zero : rounding) == onward;
    *level = must_pass ? before : reached;
    if (rounding == IBETA_ROUND_NEAREST) {
        /* Past the last float, rounding goes on as if the next were 2^128. */
        *level = (fmax(reached, -0x1p128) + fmax(before, -0x1p128)) / 2;
        must_pass = (float)*level != reached;
    }
    if (must_pass)
        *level = nextafter(*level, ahead);
    return rounded(evaluate_one(operation, given, tail | (must_pass ? onward : backward)), rounding);
}

void evaluate_single(const Operation *operation, size_t n, double (*columns)[BLOCK], double *out)
{
    const bool is_count = operation->function->is_count_quantile;
    if (!is_count)
        evaluate(operation, n, columns, out);
    for (size_t i = 0; i < n; i++) {
        double given[MAX_ARITY];
        for (int j = 0; j < operation->arity; j++)
            given[j] = columns[j][i];
        out[i] = is_count ? count_quantile(operation, given) : narrowed(operation, given, out[i]);
    }
}
