/* The MP routines of the 1983 package. integer.h says how this file is compiled.
 *
 * Each passes its arguments to an ibeta_mp_* function, which rounds to nearest and sets the status.
 * The work arrays and their sizes are never touched. */

#include "calls.h"

#ifdef ROUTINE_conv
/* Y = X, a REAL*8. */
void NAME(integer *y, const double *x, const integer *p)
{
    if (!x) {
        unary("CONV", ibeta_mp_round, NULL, size(p), y, size(p));
        return;
    }
    const int words = size(p);
    COPY(copy, y, words);
    ibeta_mp_from_double(*x, IBETA_ROUND_NEAREST, output(y, words, copy), words);
    copy_back(y, words, copy);
    name_in_message("CONV", 0);
}
#endif

#ifdef ROUTINE_convi
/* X = II, an INTEGER. */
void NAME(integer *x, const integer *ii, const integer *p)
{
    integer buffer[INTEGER_WORDS];
    unary("CONVI", ibeta_mp_round, from_integer(ii, buffer), INTEGER_WORDS, x, size(p));
}
#endif

#ifdef ROUTINE_assign
/* X = Y. */
void NAME(integer *x, const integer *y, const integer *p)
{
    unary("ASSIGN", ibeta_mp_round, y, size(p), x, size(p));
}
#endif

#ifdef ROUTINE_vnorm
/* Shifts the leading zero digits out of Z. */
void NAME(integer *z, const integer *p)
{
    unary("VNORM", ibeta_mp_round, z, size(p), z, size(p));
}
#endif

#ifdef ROUTINE_add
/* Z = X + Y. */
void NAME(const integer *x, const integer *y, integer *z, const integer *p)
{
    binary("ADD", ibeta_mp_add, x, size(p), y, size(p), z, size(p));
}
#endif

#ifdef ROUTINE_add1
/* X = X + 1. */
void NAME(integer *x, const integer *p)
{
    const integer one[] = {1, 1, 1};
    binary("ADD1", ibeta_mp_add, x, size(p), one, IBETA_MIN_WORDS, x, size(p));
}
#endif

#ifdef ROUTINE_mult
/* Z = X * Y. */
void NAME(const integer *x, const integer *y, integer *z, const integer *work, const integer *p,
          const integer *work_size)
{
    (void)work, (void)work_size;
    binary("MULT", ibeta_mp_mul, x, size(p), y, size(p), z, size(p));
}
#endif

#ifdef ROUTINE_multi
/* W(D2) = X(D1) * I. */
void NAME(const integer *x, const integer *i, integer *w, const integer *d1, const integer *d2)
{
    integer buffer[INTEGER_WORDS];
    binary("MULTI", ibeta_mp_mul, x, size(d1), from_integer(i, buffer), INTEGER_WORDS, w, size(d2));
}
#endif

#ifdef ROUTINE_div
/* Z = X / Y. */
void NAME(const integer *x, const integer *y, integer *z, const integer *work, const integer *p,
          const integer *work_size)
{
    (void)work, (void)work_size;
    binary("DIV", ibeta_mp_div, x, size(p), y, size(p), z, size(p));
}
#endif

#ifdef ROUTINE_divi
/* Y(Q) = X(P) / I. */
void NAME(const integer *x, const integer *i, integer *y, const integer *p, const integer *q)
{
    integer buffer[INTEGER_WORDS];
    binary("DIVI", ibeta_mp_div, x, size(p), from_integer(i, buffer), INTEGER_WORDS, y, size(q));
}
#endif

#ifdef ROUTINE_recipt
/* X = 1 / Z. */
void NAME(const integer *z, integer *x, const integer *work, const integer *p, const integer *work_size)
{
    (void)work, (void)work_size;
    const integer one[] = {1, 1, 1};
    binary("RECIPT", ibeta_mp_div, one, IBETA_MIN_WORDS, z, size(p), x, size(p));
}
#endif

#ifdef ROUTINE_ln
/* Y = ln X. */
void NAME(const integer *x, integer *y, const integer *p, const integer *work, const integer *work_size)
{
    (void)work, (void)work_size;
    unary("LN", ibeta_mp_log, x, size(p), y, size(p));
}
#endif

#ifdef ROUTINE_mexp
/* Y = exp X. */
void NAME(const integer *x, integer *y, const integer *p, const integer *work, const integer *work_size)
{
    (void)work, (void)work_size;
    unary("MEXP", ibeta_mp_exp, x, size(p), y, size(p));
}
#endif

#ifdef ROUTINE_lgam
/* Y = ln |gamma(X)|. The listing took X again as the REAL*8 `estimate`, which is not needed. */
void NAME(const integer *x, const double *estimate, integer *y, const integer *work, const integer *p,
          const integer *work_size)
{
    (void)estimate, (void)work, (void)work_size;
    unary("LGAM", ibeta_mp_lngamma, x, size(p), y, size(p));
}
#endif
