/* The library's routines under the names that differ from one build of a program to another, or that
 * a program may define itself. Each jumps to a name that never does. integer.h says how this file is
 * compiled. It does without ibeta.h, which declares some of these names for 32-bit INTEGER. */

#include <stddef.h>

#include "integer.h"

#if INTEGER_BITS == 64
#define FIXED(routine) routine##_64_
#else
#define FIXED(routine) routine##__
#endif

#ifdef ROUTINE_ibeta1
void FIXED(ibeta1)(const double *, const double *, const double *, const integer *, double *);

void NAME(const double *p, const double *q, const double *x, const integer *n, double *ans)
{
    FIXED(ibeta1)(p, q, x, n, ans);
}
#endif

#ifdef ROUTINE_ibeta2
void FIXED(ibeta2)(const double *, const double *, const double *, const integer *, const integer *, integer *);

void NAME(const double *p, const double *q, const double *x, const integer *n, const integer *s, integer *ans)
{
    FIXED(ibeta2)(p, q, x, n, s, ans);
}
#endif

#ifdef ROUTINE_ibeta3
void FIXED(ibeta3)(const integer *, const integer *, const integer *, const integer *, integer *);

void NAME(const integer *p, const integer *q, const integer *x, const integer *n, integer *ans)
{
    FIXED(ibeta3)(p, q, x, n, ans);
}
#endif

#ifdef ROUTINE_pbeta
void FIXED(pbeta)(const double *, const double *, const double *, double *, integer *);

void NAME(const double *p, const double *q, const double *prob, double *ppoint, integer *ier)
{
    FIXED(pbeta)(p, q, prob, ppoint, ier);
}
#endif

#ifdef ROUTINE_ibeta_status
int ibeta_status(void);

integer NAME(void)
{
    return ibeta_status();
}
#endif

#ifdef ROUTINE_ibeta_message
void ibeta_message_(char *, size_t);

/* Without its underscore, the Fortran routine has the name of the C function below. */
void NAME(char *text, size_t length)
{
    ibeta_message_(text, length);
}
#endif

#ifdef ROUTINE_c_message
const char *ibeta_last_message(void);

const char *NAME(void)
{
    return ibeta_last_message();
}
#endif
