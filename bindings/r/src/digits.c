/* Vectors of text in, vectors of text out. */
#include "binding.h"

#include <math.h>

static int digit_count(SEXP digits)
{
    double count = Rf_isNumeric(digits) && XLENGTH(digits) == 1 ? Rf_asReal(digits) : 0;
    if (!(count >= 1 && count <= IBETA_MAX_DIGITS && count == floor(count)))
        Rf_error("'digits' must be one whole number from 1 to %d", (int)IBETA_MAX_DIGITS);
    return (int)count;
}

/* Finds the recycled arguments of one element. Returns false if one is NA. */
static int texts_at(SEXP arguments, R_xlen_t index, const char *texts[MOST_ARGUMENTS])
{
    for (int a = 0; a < LENGTH(arguments); a++) {
        SEXP vector = VECTOR_ELT(arguments, a), text = STRING_ELT(vector, index % XLENGTH(vector));
        if (text == NA_STRING)
            return 0;
        texts[a] = Rf_translateCharUTF8(text);
    }
    return 1;
}

SEXP call_digits(SEXP name, SEXP arguments, SEXP digits, SEXP lower_tail, SEXP log_p, SEXP rounding)
{
    const Row *row = row_named(CHAR(Rf_asChar(name)));
    require_arity(row, arguments);
    unsigned flags = strict_flags(lower_tail, log_p, rounding);
    int count = digit_count(digits), underflowed = 0, undecided = 0;
    size_t size = (size_t)count + 32;
    char *out = R_alloc(size, 1);

    R_xlen_t total = recycled_length(arguments);
    SEXP result = PROTECT(Rf_allocVector(STRSXP, total));
    for (R_xlen_t i = 0; i < total; i++) {
        R_CheckUserInterrupt();
        const char *texts[MOST_ARGUMENTS];
        if (!texts_at(arguments, i, texts)) {
            SET_STRING_ELT(result, i, NA_STRING);
            continue;
        }
        int status = row->text(texts, flags, count, out, size);
        if (status >= IBETA_FIRST_ERROR)
            Rf_error("element %.0f: %s", (double)i + 1, ibeta_message());
        underflowed |= status == IBETA_WARNING_UNDERFLOW;
        undecided |= status == IBETA_WARNING_UNDECIDED;
        SET_STRING_ELT(result, i, Rf_mkChar(out));
    }

    if (underflowed)
        Rf_warning("underflow: a result is too small even for text");
    if (undecided)
        warn_undecided();
    UNPROTECT(1);
    return result;
}
