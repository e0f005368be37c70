/* Vectors of doubles, with the habits of stats: recycling, NA, attributes, warnings and interrupts. */
#include "binding.h"

#include <math.h>
#include <string.h>

/* Elements between two looks for an interrupt. */
enum { CHUNK = 1024 };

/* stats takes a count this close to an integer as that integer. */
static const double COUNT_FUZZ = 1e-7;

static double whole_count(double k)
{
    return k < 0 ? -1 : floor(k + COUNT_FUZZ);
}

static double whole_size(double size)
{
    double whole = round(size);
    if (!(fabs(size - whole) > COUNT_FUZZ * fmax(1, fabs(size))))
        return whole;
    Rf_warning("non-integer n = %f", size);
    return R_NaN;
}

/* One element each, with its arguments in R's order. */

static double student_cdf(const double *a, unsigned flags)
{
    return ibeta_student_cdf(a[1], a[0], flags);
}

static double student_quantile(const double *a, unsigned flags)
{
    return ibeta_student_quantile(a[1], a[0], flags);
}

static double f_cdf(const double *a, unsigned flags)
{
    return ibeta_f_cdf(a[1], a[2], a[0], flags);
}

static double f_quantile(const double *a, unsigned flags)
{
    return ibeta_f_quantile(a[1], a[2], a[0], flags);
}

static double binomial_cdf(const double *a, unsigned flags)
{
    return ibeta_binomial_cdf(whole_size(a[1]), a[2], whole_count(a[0]), flags);
}

static double negative_binomial_cdf(const double *a, unsigned flags)
{
    return ibeta_negative_binomial_cdf(a[1], a[2], whole_count(a[0]), flags);
}

static double negative_binomial_cdf_by_mean(const double *a, unsigned flags)
{
    return negative_binomial_by_mean(a[1], a[2], whole_count(a[0]), flags);
}

/* A function has either an array call or an element call. */
typedef struct {
    const char *name;
    int (*array)(size_t, const double *, ptrdiff_t, const double *, ptrdiff_t, const double *, ptrdiff_t, unsigned,
                 double *);
    double (*element)(const double *, unsigned);
} Function;

static const Function FUNCTIONS[] = {
    {"pbeta", ibeta_cdf_array, NULL},
    {"qbeta", ibeta_quantile_array, NULL},
    {"pt", NULL, student_cdf},
    {"qt", NULL, student_quantile},
    {"pf", NULL, f_cdf},
    {"qf", NULL, f_quantile},
    {"pbinom", NULL, binomial_cdf},
    {"pnbinom", NULL, negative_binomial_cdf},
    {"pnbinom_mu", NULL, negative_binomial_cdf_by_mean},
};

static const Function *function_named(const char *name)
{
    for (size_t i = 0; i < sizeof FUNCTIONS / sizeof *FUNCTIONS; i++)
        if (strcmp(FUNCTIONS[i].name, name) == 0)
            return &FUNCTIONS[i];
    Rf_error("ibeta has no function '%s'", name);
}

/* The recycled arguments of consecutive elements. A lone value has step 0, so the library can hoist its work. */
typedef struct {
    int count;
    size_t length;
    ptrdiff_t step[MOST_ARGUMENTS];
    double value[MOST_ARGUMENTS][CHUNK];
} Chunk;

static void fill_chunk(Chunk *chunk, SEXP vectors, R_xlen_t start, R_xlen_t total)
{
    chunk->count = LENGTH(vectors);
    chunk->length = (size_t)(total - start < CHUNK ? total - start : CHUNK);
    for (int a = 0; a < chunk->count; a++) {
        R_xlen_t length = XLENGTH(VECTOR_ELT(vectors, a)), from = start % length;
        const double *source = REAL_RO(VECTOR_ELT(vectors, a));
        chunk->step[a] = length > 1;
        for (size_t i = 0; i < chunk->length; i++) {
            chunk->value[a][i] = source[from];
            from = from + 1 < length ? from + 1 : 0;
        }
    }
}

/* Returns whether a rounding was left undecided. */
static int compute_chunk(const Function *function, Chunk *chunk, unsigned flags, double *out)
{
    double *x = chunk->value[0];
    if (function->array == ibeta_cdf_array)
        for (size_t i = 0; i < chunk->length; i++)
            x[i] = x[i] < 0 ? 0 : x[i] > 1 ? 1 : x[i];
    if (function->array)
        return function->array(chunk->length, chunk->value[1], chunk->step[1], chunk->value[2], chunk->step[2], x,
                               chunk->step[0], flags, out) == IBETA_WARNING_UNDECIDED;

    int undecided = 0;
    for (size_t i = 0; i < chunk->length; i++) {
        double arguments[MOST_ARGUMENTS] = {0};
        for (int a = 0; a < chunk->count; a++)
            arguments[a] = chunk->value[a][i];
        out[i] = function->element(arguments, flags);
        undecided |= ibeta_status() == IBETA_WARNING_UNDECIDED;
    }
    return undecided;
}

/* NA, or else NaN, passes from an argument to its result in silence. Returns whether any other NaN arose. */
static int pass_on_missing(const Chunk *chunk, double *out)
{
    int produced = 0;
    for (size_t i = 0; i < chunk->length; i++) {
        if (!ISNAN(out[i]))
            continue;
        int given_nan = 0, given_na = 0;
        for (int a = 0; a < chunk->count; a++) {
            given_nan |= ISNAN(chunk->value[a][i]);
            given_na |= R_IsNA(chunk->value[a][i]);
        }
        out[i] = given_na ? NA_REAL : R_NaN;
        produced |= !given_nan;
    }
    return produced;
}

/* Attributes come from the first argument that is as long as the result. An empty result of stats has
   those of the first of two arguments, and none of three. */
static void copy_attributes(SEXP result, SEXP arguments)
{
    int candidates = XLENGTH(result) > 0 ? LENGTH(arguments) : LENGTH(arguments) == 2;
    for (int a = 0; a < candidates; a++) {
        if (XLENGTH(VECTOR_ELT(arguments, a)) == XLENGTH(result)) {
            SHALLOW_DUPLICATE_ATTRIB(result, VECTOR_ELT(arguments, a));
            return;
        }
    }
}

SEXP call_doubles(SEXP name, SEXP arguments, SEXP lower_tail, SEXP log_p)
{
    const Function *function = function_named(CHAR(Rf_asChar(name)));
    unsigned flags = tail_flags(lower_tail, log_p);

    SEXP vectors = PROTECT(Rf_allocVector(VECSXP, LENGTH(arguments)));
    for (int a = 0; a < LENGTH(arguments); a++) {
        if (!Rf_isNumeric(VECTOR_ELT(arguments, a)))
            Rf_error("Non-numeric argument to mathematical function");
        SET_VECTOR_ELT(vectors, a, Rf_coerceVector(VECTOR_ELT(arguments, a), REALSXP));
    }

    R_xlen_t total = recycled_length(vectors);
    SEXP result = PROTECT(Rf_allocVector(REALSXP, total));
    int undecided = 0, produced_nan = 0;
    for (R_xlen_t start = 0; start < total; start += CHUNK) {
        if (start > 0)
            R_CheckUserInterrupt();
        Chunk chunk;
        fill_chunk(&chunk, vectors, start, total);
        undecided |= compute_chunk(function, &chunk, flags, REAL(result) + start);
        produced_nan |= pass_on_missing(&chunk, REAL(result) + start);
    }

    copy_attributes(result, arguments);
    if (produced_nan)
        Rf_warning("NaNs produced");
    if (undecided)
        warn_undecided();
    UNPROTECT(2);
    return result;
}
