/* Vectors of doubles, with the habits of stats: recycling, NA, attributes, warnings and interrupts. */
#include "binding.h"

#include <stdio.h>

/* A call in progress. */
typedef struct {
    const Route *route;
    unsigned flags;
    int arity;
    const double *vector[MOST_ARGUMENTS];
    R_xlen_t length[MOST_ARGUMENTS];
    double *out;
    bool produced_nan, undecided;
    /* Why the library refused the first element that it did, if the route has no other answer. */
    char reason[256];
} Call;

/* Sets an element for which the library gives no value. NA, or else NaN, passes from an argument in silence. */
static void set_otherwise(Call *call, R_xlen_t index)
{
    const Route *route = call->route;
    double arguments[MOST_ARGUMENTS], value = R_NaN;
    bool given_nan = false;
    for (int a = 0; a < call->arity; a++) {
        arguments[a] = call->vector[a][index % call->length[a]];
        given_nan |= ISNAN(arguments[a]);
        if (R_IsNA(arguments[a]))
            value = NA_REAL;
    }
    if (!given_nan && route->otherwise)
        value = route->otherwise(arguments, !(call->flags & IBETA_UPPER), (call->flags & IBETA_LOG) != 0);
    call->produced_nan |= !given_nan && ISNAN(value);
    call->out[index] = value;
}

/* Puts the admitted elements from `start` to `end` in the batch, and their indices in `places`. */
static void gather(const Call *call, R_xlen_t start, R_xlen_t end, Batch *batch, R_xlen_t *places)
{
    const Route *route = call->route;
    const int arity = call->arity;
    R_xlen_t next[MOST_ARGUMENTS];
    double *columns[MOST_ARGUMENTS];
    for (int a = 0; a < arity; a++) {
        next[a] = start % call->length[a];
        columns[a] = batch->argument[route->point_first ? (a + arity - 1) % arity : a];
    }

    size_t count = 0;
    for (R_xlen_t index = start; index < end; index++) {
        double arguments[MOST_ARGUMENTS];
        bool given_nan = false;
        for (int a = 0; a < arity; a++) {
            arguments[a] = call->vector[a][next[a]];
            next[a] = next[a] + 1 < call->length[a] ? next[a] + 1 : 0;
            given_nan |= ISNAN(arguments[a]);
        }
        if (given_nan || (route->admit && !route->admit(arguments)))
            continue;
        for (int a = 0; a < arity; a++)
            columns[a][count] = arguments[a];
        places[count++] = index;
    }
    batch->length = count;
}

static void map_range(Call *call, R_xlen_t start, R_xlen_t end)
{
    const Route *route = call->route;
    Batch batch;
    R_xlen_t places[BATCH];
    batch.length = 0;
    if (route->row)
        gather(call, start, end, &batch, places);

    int status = route->count_tail  ? compute_count_quantiles(route, &batch, call->flags)
                 : route->at_counts ? compute_at_counts(route->row, &batch, call->flags)
                                    : compute_batch(route->row, &batch, call->flags);
    call->undecided |= status == IBETA_WARNING_UNDECIDED;
    if (status == IBETA_ERROR_INTERNAL)
        Rf_error("%s", ibeta_message());
    if (status >= IBETA_FIRST_ERROR && !route->otherwise && !call->reason[0])
        snprintf(call->reason, sizeof call->reason, ": %s", ibeta_message());

    size_t taken = 0;
    for (R_xlen_t index = start; index < end; index++) {
        call->out[index] = taken < batch.length && places[taken] == index ? batch.result[taken++] : R_NaN;
        if (ISNAN(call->out[index]))
            set_otherwise(call, index);
    }
}

/* Attributes come from the first argument that is as long as the result. An empty result of stats has
   those of the first of two arguments, and none of more. */
static void copy_attributes(SEXP result, SEXP arguments)
{
    int candidates = XLENGTH(result) > 0 ? LENGTH(arguments) : LENGTH(arguments) == 2;
    for (int a = 0; a < candidates; a++) {
        if (XLENGTH(VECTOR_ELT(arguments, a)) == XLENGTH(result)) {
            SHALLOW_DUPLICATE_ATTRIB(result, VECTOR_ELT(arguments, a));
            return;
        }
    }
}

SEXP map_doubles(const Route *route, SEXP arguments, unsigned flags)
{
    if (route->row)
        require_arity(route->row, arguments);
    Call call = {.route = route, .flags = flags, .arity = LENGTH(arguments)};
    for (int a = 0; a < call.arity; a++) {
        if (!Rf_isNumeric(VECTOR_ELT(arguments, a)))
            Rf_error("%con-numeric argument to mathematical function", route->point_first ? 'N' : 'n');
        SEXP vector = PROTECT(Rf_coerceVector(VECTOR_ELT(arguments, a), REALSXP));
        call.vector[a] = REAL_RO(vector);
        call.length[a] = XLENGTH(vector);
    }

    R_xlen_t total = recycled_length(arguments);
    SEXP result = PROTECT(Rf_allocVector(REALSXP, total));
    call.out = REAL(result);
    for (R_xlen_t start = 0; start < total; start += BATCH) {
        if (start > 0)
            R_CheckUserInterrupt();
        map_range(&call, start, total - start < BATCH ? total : start + BATCH);
    }

    copy_attributes(result, arguments);
    if (call.produced_nan)
        Rf_warning("NaNs produced%s", call.reason);
    if (call.undecided)
        warn_undecided();
    UNPROTECT(call.arity + 1);
    return result;
}

SEXP call_doubles(SEXP name, SEXP arguments, SEXP lower_tail, SEXP log_p, SEXP rounding)
{
    Route route = {.row = row_named(CHAR(Rf_asChar(name)))};
    require_arity(route.row, arguments);
    return map_doubles(&route, arguments, strict_flags(lower_tail, log_p, rounding));
}
