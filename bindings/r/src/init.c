/* Registration, and the reading of arguments that all routines share. */
#include "binding.h"

#include <R_ext/Rdynload.h>
#include <R_ext/Visibility.h>

static int truth_of(SEXP value, const char *name)
{
    int truth = Rf_asLogical(value);
    if (truth == NA_LOGICAL)
        Rf_error("'%s' must be TRUE or FALSE", name);
    return truth;
}

unsigned tail_flags(SEXP lower_tail, SEXP log_p)
{
    return (truth_of(lower_tail, "lower.tail") ? 0 : IBETA_UPPER) | (truth_of(log_p, "log.p") ? IBETA_LOG : 0);
}

/* The longest length in a list of vectors, or 0 if one is empty. */
R_xlen_t recycled_length(SEXP arguments)
{
    R_xlen_t longest = 0;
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

/* The detour through void (*)(void) is how C says that the cast is meant. */
#define ROUTINE(name, count) {#name, (DL_FUNC)(void (*)(void))call_##name, count}

void attribute_visible R_init_ibeta(DllInfo *dll)
{
    static const R_CallMethodDef routines[] = {ROUTINE(doubles, 4), ROUTINE(digits, 6), {NULL, NULL, 0}};
    R_registerRoutines(dll, NULL, routines, NULL, NULL);
    R_useDynamicSymbols(dll, FALSE);
    R_forceSymbols(dll, TRUE);
}
