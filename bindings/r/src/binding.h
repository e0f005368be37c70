#ifndef IBETA_R_BINDING_H
#define IBETA_R_BINDING_H

#include <stdbool.h>

#define R_NO_REMAP
#include <Rinternals.h>

#include "ibeta.h"

enum { MOST_ARGUMENTS = 6 };

/* Elements between two looks for an interrupt. */
enum { BATCH = 1024 };

/* A function of the library. Its arguments are the parameters, then the point or the probability. */
typedef struct {
    const char *name;
    int arity;
    int (*text)(const char *const *arguments, unsigned flags, int digits, char *out, size_t size);
    /* NULL if it has no form for doubles. */
    int (*array)(size_t n, const double *const *arguments, unsigned flags, double *out);
} Row;

/* Elements that go to the library in one call, with their arguments in its order. */
typedef struct {
    size_t length;
    double argument[MOST_ARGUMENTS][BATCH];
    double result[BATCH];
} Batch;

/* How the elements of a call get their values. `admit` and `otherwise` see one element's arguments, in R's order
   and none of them NaN. */
typedef struct Route {
    const Row *row;
    /* Whether R has the library's last argument first. */
    bool point_first;
    /* Says whether the library is to compute an element, and may first adjust its arguments. NULL admits all. */
    bool (*admit)(double *arguments);
    /* The value of an element that was not admitted, or that the library refused. With NULL that is NaN, and the
       warning gives the library's reason. */
    double (*otherwise)(const double *arguments, int lower_tail, int log_p);
    /* Whether the library's last argument is a count, which `admit` makes whole. */
    bool at_counts;
    /* If not NULL, the tail of the count whose quantile `row` is. */
    const Row *count_tail;
} Route;

/* catalogue.c, sorted by name */
extern const Row CATALOGUE[];
extern const size_t CATALOGUE_ROWS;

/* arguments.c */
const Row *row_named(const char *name);
unsigned strict_flags(SEXP lower_tail, SEXP log_p, SEXP rounding);
unsigned lenient_flags(SEXP lower_tail, SEXP log_p);
R_xlen_t recycled_length(SEXP arguments);
void require_arity(const Row *row, SEXP arguments);
void warn_undecided(void);

/* batch.c */
int compute_batch(const Row *row, Batch *batch, unsigned flags);
int compute_at_counts(const Row *row, Batch *batch, unsigned flags);

/* doubles.c */
SEXP map_doubles(const Route *route, SEXP arguments, unsigned flags);
SEXP call_doubles(SEXP name, SEXP arguments, SEXP lower_tail, SEXP log_p, SEXP rounding);

/* digits.c */
SEXP call_digits(SEXP name, SEXP arguments, SEXP digits, SEXP lower_tail, SEXP log_p, SEXP rounding);

/* laws.c */
SEXP call_density(SEXP law, SEXP arguments, SEXP log);
SEXP call_tail(SEXP law, SEXP arguments, SEXP lower_tail, SEXP log_p);
SEXP call_quantile(SEXP law, SEXP arguments, SEXP lower_tail, SEXP log_p);

/* counts.c */
bool snap_to_whole(double *x);
bool snap_count(double *k);
bool floor_count(double *k);
int compute_count_quantiles(const Route *route, Batch *batch, unsigned flags);

/* logarithms.c */
SEXP call_lbeta(SEXP arguments);
SEXP call_lchoose(SEXP arguments);

#endif
