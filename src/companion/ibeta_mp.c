/* libibeta_mp: the MP routines of the 1983 package, under their Fortran 77 names.
 *
 * Each passes its arguments to an ibeta_mp_* function, which rounds to nearest and sets the status.
 * The work arrays and their sizes are never touched. */

#include <stdio.h>

#include "ibeta.h"

#define NEAREST IBETA_ROUND_NEAREST

/* A 32-bit INTEGER has at most three digits in base 10000. */
enum { INTEGER_WORDS = 5 };

static const int32_t ONE[] = {1, 1, 1};

/* A missing size counts as no words, which is refused. */
static int size(const int32_t *words)
{
    return words ? *words : 0;
}

/* The integer as an MP number in `buffer`. A missing one stays missing, and is refused. */
static const int32_t *from_integer(const int32_t *i, int32_t buffer[INTEGER_WORDS])
{
    if (!i)
        return NULL;
    ibeta_mp_from_int(*i, NEAREST, buffer, INTEGER_WORDS);
    return buffer;
}

static void name_in_message(const char *routine)
{
    char message[512];
    if (ibeta_status() != IBETA_OK) {
        snprintf(message, sizeof message, "%s: %s", routine, ibeta_message());
        ibeta_set_status(ibeta_status(), message);
    }
}

/* Y = X, a REAL*8. */
void conv_(int32_t *y, const double *x, const int32_t *p)
{
    if (x)
        ibeta_mp_from_double(*x, NEAREST, y, size(p));
    else
        ibeta_mp_round(NULL, size(p), NEAREST, y, size(p));
    name_in_message("CONV");
}

/* X = II, an INTEGER. */
void convi_(int32_t *x, const int32_t *ii, const int32_t *p)
{
    int32_t buffer[INTEGER_WORDS];
    ibeta_mp_round(from_integer(ii, buffer), INTEGER_WORDS, NEAREST, x, size(p));
    name_in_message("CONVI");
}

/* X = Y. */
void assign_(int32_t *x, const int32_t *y, const int32_t *p)
{
    ibeta_mp_round(y, size(p), NEAREST, x, size(p));
    name_in_message("ASSIGN");
}

/* Shifts the leading zero digits out of Z. */
void vnorm_(int32_t *z, const int32_t *p)
{
    ibeta_mp_round(z, size(p), NEAREST, z, size(p));
    name_in_message("VNORM");
}

/* Z = X + Y. */
void add_(const int32_t *x, const int32_t *y, int32_t *z, const int32_t *p)
{
    ibeta_mp_add(x, size(p), y, size(p), NEAREST, z, size(p));
    name_in_message("ADD");
}

/* X = X + 1. */
void add1_(int32_t *x, const int32_t *p)
{
    ibeta_mp_add(x, size(p), ONE, IBETA_MIN_WORDS, NEAREST, x, size(p));
    name_in_message("ADD1");
}

/* Z = X * Y. */
void mult_(const int32_t *x, const int32_t *y, int32_t *z, const int32_t *work, const int32_t *p,
           const int32_t *work_size)
{
    (void)work, (void)work_size;
    ibeta_mp_mul(x, size(p), y, size(p), NEAREST, z, size(p));
    name_in_message("MULT");
}

/* W(D2) = X(D1) * I. */
void multi_(const int32_t *x, const int32_t *i, int32_t *w, const int32_t *d1, const int32_t *d2)
{
    int32_t buffer[INTEGER_WORDS];
    ibeta_mp_mul(x, size(d1), from_integer(i, buffer), INTEGER_WORDS, NEAREST, w, size(d2));
    name_in_message("MULTI");
}

/* Z = X / Y. */
void div_(const int32_t *x, const int32_t *y, int32_t *z, const int32_t *work, const int32_t *p,
          const int32_t *work_size)
{
    (void)work, (void)work_size;
    ibeta_mp_div(x, size(p), y, size(p), NEAREST, z, size(p));
    name_in_message("DIV");
}

/* Y(Q) = X(P) / I. */
void divi_(const int32_t *x, const int32_t *i, int32_t *y, const int32_t *p, const int32_t *q)
{
    int32_t buffer[INTEGER_WORDS];
    ibeta_mp_div(x, size(p), from_integer(i, buffer), INTEGER_WORDS, NEAREST, y, size(q));
    name_in_message("DIVI");
}

/* X = 1 / Z. */
void recipt_(const int32_t *z, int32_t *x, const int32_t *work, const int32_t *p,
             const int32_t *work_size)
{
    (void)work, (void)work_size;
    ibeta_mp_div(ONE, IBETA_MIN_WORDS, z, size(p), NEAREST, x, size(p));
    name_in_message("RECIPT");
}

/* Y = ln X. */
void ln_(const int32_t *x, int32_t *y, const int32_t *p, const int32_t *work,
         const int32_t *work_size)
{
    (void)work, (void)work_size;
    ibeta_mp_log(x, size(p), NEAREST, y, size(p));
    name_in_message("LN");
}

/* Y = exp X. */
void mexp_(const int32_t *x, int32_t *y, const int32_t *p, const int32_t *work,
           const int32_t *work_size)
{
    (void)work, (void)work_size;
    ibeta_mp_exp(x, size(p), NEAREST, y, size(p));
    name_in_message("MEXP");
}

/* Y = ln |gamma(X)|. The listing took X again as the REAL*8 `estimate`, which is not needed. */
void lgam_(const int32_t *x, const double *estimate, int32_t *y, const int32_t *work,
           const int32_t *p, const int32_t *work_size)
{
    (void)estimate, (void)work, (void)work_size;
    ibeta_mp_lngamma(x, size(p), NEAREST, y, size(p));
    name_in_message("LGAM");
}
