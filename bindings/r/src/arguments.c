/* The reading of arguments that all routines share. */
#include "binding.h"

#include <stdlib.h>
#include <string.h>

static int compare_with_row(const void *name, const void *row)
{
    return strcmp(name, ((const Row *)row)->name);
}

/* NULL if there is none. */
const Row *row_named(const char *name)
{
    return bsearch(name, CATALOGUE, CATALOGUE_ROWS, sizeof *CATALOGUE, compare_with_row);
}

void require_arity(const Row *row, SEXP arguments)
{
    if (!row || TYPEOF(arguments) != VECSXP || LENGTH(arguments) != row->arity)
        Rf_error("ibeta has no function of this name and these arguments");
}

static bool strict_truth(SEXP value, const char *name)
{
    int truth = Rf_asLogical(value);
    if (truth == NA_LOGICAL)
        Rf_error("%s must be TRUE or FALSE", name);
    return truth;
}

static unsigned rounding_flag(SEXP rounding)
{
    const char *name = Rf_xlength(rounding) == 1 ? CHAR(Rf_asChar(rounding)) : "";
    if (strcmp(name, "nearest") == 0)
        return IBETA_ROUND_NEAREST;
    if (strcmp(name, "down") == 0)
        return IBETA_ROUND_DOWN;
    if (strcmp(name, "up") == 0)
        return IBETA_ROUND_UP;
    if (strcmp(name, "zero") == 0)
        return IBETA_ROUND_ZERO;
    Rf_error("'rounding' must be \"nearest\", \"down\", \"up\" or \"zero\"");
}

unsigned strict_flags(SEXP lower_tail, SEXP log_p, SEXP rounding)
{
    return (strict_truth(lower_tail, "'lower.tail'") ? 0 : IBETA_UPPER) |
           (strict_truth(log_p, "'log' or 'log.p'") ? IBETA_LOG : 0) | rounding_flag(rounding);
}

/* stats takes NA as TRUE, and warns only of text. */
static bool lenient_truth(SEXP value)
{
    int truth = Rf_asLogical(value);
    return truth == NA_LOGICAL ? Rf_asInteger(value) : truth;
}

unsigned lenient_flags(SEXP lower_tail, SEXP log_p)
{
    return (lenient_truth(lower_tail) ? 0 : IBETA_UPPER) | (lenient_truth(log_p) ? IBETA_LOG : 0);
}

/* The longest length in a list of vectors, or 0 if one is empty. A function of no arguments has one value. */
R_xlen_t recycled_length(SEXP arguments)
{
    R_xlen_t longest = 1;
    for (int i = 0; i < LENGTH(arguments); i++) {
        R_xlen_t length = Rf_xlength(VECTOR_ELT(arguments, i));
        if (length == 0)
            return 0;
        if (length > longest)
            longest = length;
    }
    return longest;
}

void warn_undecided(void)
{
    Rf_warning("a rounding could not be decided: the last place may be off by one");
}
