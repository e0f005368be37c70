#ifndef IBETA_R_BINDING_H
#define IBETA_R_BINDING_H

#define R_NO_REMAP
#include <Rinternals.h>

#include "ibeta.h"

/* Every function here takes a variate or probability, then one or two parameters. */
enum { MOST_ARGUMENTS = 3 };

/* init.c */
unsigned tail_flags(SEXP lower_tail, SEXP log_p);
R_xlen_t recycled_length(SEXP arguments);
void warn_undecided(void);

/* doubles.c */
SEXP call_doubles(SEXP name, SEXP arguments, SEXP lower_tail, SEXP log_p);

/* digits.c */
SEXP call_digits(SEXP quantile, SEXP arguments, SEXP digits, SEXP lower_tail, SEXP log_p, SEXP rounding);

/* by_mean.c */
double negative_binomial_by_mean(double size, double mu, double k, unsigned flags);

#endif
