/* Registration. */
#include "binding.h"

#include <R_ext/Rdynload.h>
#include <R_ext/Visibility.h>

/* The detour through void (*)(void) is how C says that the cast is meant. */
#define ROUTINE(name, count) {#name, (DL_FUNC)(void (*)(void))call_##name, count}

void attribute_visible R_init_ibeta(DllInfo *dll)
{
    static const R_CallMethodDef routines[] = {
        ROUTINE(doubles, 5),  ROUTINE(digits, 6), ROUTINE(density, 3), ROUTINE(tail, 4),
        ROUTINE(quantile, 4), ROUTINE(lbeta, 1),  ROUTINE(lchoose, 1), {NULL, NULL, 0},
    };
    R_registerRoutines(dll, NULL, routines, NULL, NULL);
    R_useDynamicSymbols(dll, FALSE);
    R_forceSymbols(dll, TRUE);
}
