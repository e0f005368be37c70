/* ibeta_series: Poisson series with exact rational coefficients. Link with -libeta_series.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * A series is named by any number from 1 (i, j, k), and is 0 until it is set. A result may name an operand.
 * Variables (v, w) 1 to 8 are the polynomial ones, x_1 to x_8, and 9 to 16 are the angles.
 *
 * Each routine sets its thread's status and returns it. After an error every series is as it was.
 * All threads share the series, and each call takes effect as a whole. */
#ifndef IBETA_SERIES_H
#define IBETA_SERIES_H

#include <stddef.h>

#define IBETA_SERIES_OK 0
/* A bad number for a series, a variable or an order, or an integral that is no Poisson series. */
#define IBETA_SERIES_ERROR_DOMAIN 10
/* A zero denominator. */
#define IBETA_SERIES_ERROR_POLE 11
/* An exponent, a size or the work is past its limit. */
#define IBETA_SERIES_ERROR_LIMIT 13
/* A null pointer. */
#define IBETA_SERIES_ERROR_NULL 17
/* The text is too short, or the output cannot be written. */
#define IBETA_SERIES_ERROR_BUFFER 18
/* The library has a bug. Please report the call. */
#define IBETA_SERIES_ERROR_INTERNAL 19

#ifdef __cplusplus
extern "C" {
#endif

/* The status of this thread's last call. */
int ibeta_series_status(void);
/* What that means; "" when it is 0. The text is good until this thread's next call. */
const char *ibeta_series_message(void);
/* How many of this thread's calls have failed since it last called START. */
int ibeta_series_failures(void);

/* Adds to I the term n/m, times the powers iex, times the sine (itrig = -1) or cosine (1) of the multiples irg. */
int ibeta_series_term(int i, int n, int m, const int iex[8], int itrig, const int irg[8]);
/* Truncation keeps the terms whose powers, weighted by kfact, sum to between lorder and morder. */
int ibeta_series_orders(const int kfact[8], int lorder, int morder);
/* The number of terms; -1 on an error. */
int ibeta_series_nterms(int i, int *n);
/* A term's coefficient, as "-7/16", "3" or "0"; "" on an error. size counts the closing zero. */
int ibeta_series_coeff(int i, const int iex[8], int itrig, const int irg[8], char *text, size_t size);
/* Reduces n/m to lowest terms with a positive denominator. */
int ibeta_series_factor(int *n, int *m);

/* Makes every series 0, and lets products keep every term. */
int ibeta_series_start(void);
/* Exchanges I and J. */
int ibeta_series_switch(int i, int j);
/* I = 0. */
int ibeta_series_zero(int i);
/* J = I. */
int ibeta_series_transf(int i, int j);
/* These four change nothing: a series is always in canonical form. */
int ibeta_series_pack(int i);
int ibeta_series_simplify(int i);
int ibeta_series_order(int i);
int ibeta_series_reverse(int i);
/* K = I + J. */
int ibeta_series_add(int i, int j, int k);
/* K = I - J. */
int ibeta_series_sub(int i, int j, int k);
/* I = I n/m. */
int ibeta_series_mulcons(int i, int n, int m);
/* I = I x_v^n. */
int ibeta_series_mulvar(int i, int v, int n);
/* Puts 1 for x_v in I. */
int ibeta_series_erase(int i, int v);
/* K = I J, truncated. */
int ibeta_series_multiply(int i, int j, int k);
/* J = I^n, truncated. n is not negative. */
int ibeta_series_power(int i, int n, int j);
/* J = (1 + I)^(m/n) to the power l of I, truncated. */
int ibeta_series_expand(int i, int l, int m, int n, int j);
/* K = dI/dv. */
int ibeta_series_deriv(int i, int v, int k);
/* K = the l-th derivative of I in v. */
int ibeta_series_nderiv(int i, int v, int l, int k);
/* K = dI/dv dJ/dw - dI/dw dJ/dv, truncated. */
int ibeta_series_bracket(int i, int j, int v, int w, int k);
/* K = the integral of I in v. */
int ibeta_series_integ(int i, int v, int k);
/* J = I with 1 - x_w^2 put for x_v^2, at most l times in a term. */
int ibeta_series_subab(int i, int j, int v, int w, int l);
/* J = the periodic terms of I. */
int ibeta_series_cut(int i, int j);
/* J = the terms of I that have no angle. */
int ibeta_series_secular(int i, int j);
/* J = the terms of I whose power of x_v is at most l. */
int ibeta_series_truncate(int i, int j, int v, int l);
/* J = those whose power of x_v is l. */
int ibeta_series_select(int i, int j, int v, int l);
/* J = those whose multiple of the angle v is l. Here the angles are also numbered 1 to 8. */
int ibeta_series_choose(int i, int j, int v, int l);
/* K = I at v + J, by Taylor's formula to the power l of J, truncated. */
int ibeta_series_taylor(int i, int j, int v, int l, int k);
/* J = I with the exact value of a double put for x_v. */
int ibeta_series_evaluate(int i, int j, int v, double value);
/* Prints I on standard output, as a Fortran expression. */
int ibeta_series_out(int i);

/* The same as Fortran calls them. A text has no closing zero, and is padded with blanks. */
int ibeta_series_status_(void);
void ibeta_series_message_(char *text, size_t length);
int ibeta_series_failures_(void);
void term_(const int *i, const int *n, const int *m, const int iex[8], const int *itrig, const int irg[8]);
void orders_(const int kfact[8], const int *lorder, const int *morder);
void nterms_(const int *i, int *n);
void coeff_(const int *i, const int iex[8], const int *itrig, const int irg[8], char *text, size_t length);
void factor_(int *n, int *m);
void start_(void);
void switch_(const int *i, const int *j);
void zero_(const int *i);
void transf_(const int *i, const int *j);
void pack_(const int *i);
void simplify_(const int *i);
void order_(const int *i);
void reverse_(const int *i);
void add_(const int *i, const int *j, const int *k);
void sub_(const int *i, const int *j, const int *k);
void mulcons_(const int *i, const int *n, const int *m);
void mulvar_(const int *i, const int *v, const int *n);
void erase_(const int *i, const int *v);
void multiply_(const int *i, const int *j, const int *k);
void power_(const int *i, const int *n, const int *j);
void expand_(const int *i, const int *l, const int *m, const int *n, const int *j);
void deriv_(const int *i, const int *v, const int *k);
void nderiv_(const int *i, const int *v, const int *l, const int *k);
void bracket_(const int *i, const int *j, const int *v, const int *w, const int *k);
void integ_(const int *i, const int *v, const int *k);
void subab_(const int *i, const int *j, const int *v, const int *w, const int *l);
void cut_(const int *i, const int *j);
void secular_(const int *i, const int *j);
void truncate_(const int *i, const int *j, const int *v, const int *l);
void select_(const int *i, const int *j, const int *v, const int *l);
void choose_(const int *i, const int *j, const int *v, const int *l);
void taylor_(const int *i, const int *j, const int *v, const int *l, const int *k);
void evaluate_(const int *i, const int *j, const int *v, const double *value);
void out_(const int *i);

#ifdef __cplusplus
}
#endif

#endif
