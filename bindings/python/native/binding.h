/* What the extension's files share. Only module.c knows of Python. */

#ifndef BINDING_H
#define BINDING_H

#include <ibeta.h>
#include <stdbool.h>
#include <stddef.h>

enum {
    MAX_ARITY = 6,
    /* The library shares work among this many elements. */
    BLOCK = 512,
    ROUNDING = IBETA_ROUND_DOWN | IBETA_ROUND_UP
};

/* A function of the catalogue. One without a form for doubles has no `array`. */
typedef struct {
    const char *name;
    int arity;
    int (*array)(size_t n, double (*columns)[BLOCK], unsigned flags, double *out);
    int (*text)(const char *const *arguments, unsigned flags, int digits, char *out, size_t size);
    bool is_count_quantile;
} Function;

/* Turns the numbers that a ufunc is given into its function's arguments, or into the result and true. */
typedef bool Reduction(const double *given, unsigned flags, double *arguments, double *result);

/* What a ufunc computes. One of SciPy's has a reduction, and notes no Problem. */
typedef struct {
    const char *name;
    int arity;
    const Function *function;
    unsigned flags;
    Reduction *reduce;
    const char *documentation;
    /* Whether NumPy should try the loop for doubles before that for floats. */
    bool is_wide;
} Operation;

/* Each list ends with a null. */
extern const Function *const CATALOGUE[];
extern const Operation *const SCIPY_NAMES[];

/* evaluate.c */

typedef struct {
    int status;
    char message[512];
} Problem;

/* Sets out[i] from the ith number of each column, for i below n, which is at most BLOCK. */
void evaluate(const Operation *operation, size_t n, double (*columns)[BLOCK], double *out);

/* The same for one element, with other flags. */
double evaluate_one(const Operation *operation, const double *given, unsigned flags);

/* This thread's first error, or else its first warning, since the last call of this. */
Problem take_problem(void);

/* single.c */

/* As `evaluate`, but each result is a float, rounded once from the true value. */
void evaluate_single(const Operation *operation, size_t n, double (*columns)[BLOCK], double *out);

/* by_text.c: doubles for what only the library's text forms can compute. */

typedef struct {
    char bytes[32];
} Text;

Text exactly(double x);
Text one_over(double x);
double by_text(const Function *function, unsigned flags, const Text *arguments);
double ln_abs_by_text(const Function *function, unsigned flags, const Text *arguments);

#endif
