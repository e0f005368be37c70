/* A block of doubles, through its reduction and the library's array call. */

#include <math.h>
#include <stdio.h>

#include "binding.h"

static _Thread_local Problem first_problem;

Problem take_problem(void)
{
    const Problem problem = first_problem;
    first_problem.status = IBETA_OK;
    return problem;
}

static void note_problem(int status)
{
    const int kept = first_problem.status;
    if (kept == IBETA_OK || (kept < IBETA_FIRST_ERROR && status >= IBETA_FIRST_ERROR)) {
        first_problem.status = status;
        snprintf(first_problem.message, sizeof first_problem.message, "%s", ibeta_message());
    }
}

/* A NaN is passed on in silence, as everywhere in NumPy, and so must not reach the library. */
static bool is_settled(const Operation *operation, const double *given, double *arguments, double *result)
{
    for (int j = 0; j < operation->arity; j++) {
        if (isnan(given[j])) {
            *result = NAN;
            return true;
        }
        arguments[j] = given[j];
    }
    return operation->reduce && operation->reduce(given, operation->flags, arguments, result);
}

void evaluate(const Operation *operation, size_t n, double (*columns)[BLOCK], double *out)
{
    const Function *function = operation->function;
    double open[MAX_ARITY][BLOCK], results[BLOCK];
    size_t places[BLOCK], count = 0;

    for (size_t i = 0; i < n; i++) {
        double given[MAX_ARITY], arguments[MAX_ARITY];
        for (int j = 0; j < operation->arity; j++)
            given[j] = columns[j][i];
        if (is_settled(operation, given, arguments, &out[i]))
            continue;
        for (int j = 0; j < function->arity; j++)
            open[j][count] = arguments[j];
        places[count++] = i;
    }
    if (count == 0)
        return;

    const int status = function->array(count, open, operation->flags, results);
    if (status != IBETA_OK && !operation->reduce)
        note_problem(status);
    /* After these two, the library may have written nothing. */
    const bool is_void = status == IBETA_ERROR_FLAGS || status == IBETA_ERROR_INTERNAL;
    for (size_t i = 0; i < count; i++)
        out[places[i]] = is_void ? NAN : results[i];
}

double evaluate_one(const Operation *operation, const double *given, unsigned flags)
{
    Operation flagged = *operation;
    double columns[MAX_ARITY][BLOCK], result;
    flagged.flags = flags;
    for (int j = 0; j < operation->arity; j++)
        columns[j][0] = given[j];
    evaluate(&flagged, 1, columns, &result);
    return result;
}
