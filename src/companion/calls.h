/* Passes a Fortran program's arrays to the ibeta_mp_* functions, whose words have 32 bits. */
#ifndef IBETA_CALLS_H
#define IBETA_CALLS_H

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "ibeta.h"
#include "integer.h"

enum {
    IS_WIDE = sizeof(integer) == 8,
    /* An INTEGER has at most five digits in base 10000, or three if it has 32 bits. */
    INTEGER_WORDS = IS_WIDE ? 7 : 5
};

typedef int unary_function(const int32_t *, int, unsigned, int32_t *, int);
typedef int binary_function(const int32_t *, int, const int32_t *, int, unsigned, int32_t *, int);

/* A missing size counts as no words. That is refused, as is a size that was too large for an int. */
static inline int size(const integer *words)
{
    const int64_t count = words ? *words : 0;
    return count > INT_MAX ? INT_MAX : count < INT_MIN ? INT_MIN : (int)count;
}

/* Arrays of 32-bit words are passed as they are, and those of a bad size are never read or written. */
static inline int is_copied(const integer *array, int words)
{
    return IS_WIDE && array && words >= IBETA_MIN_WORDS && words <= IBETA_MAX_WORDS;
}

/* Room for the copy of an array. */
#define COPY(name, array, words) int32_t name[is_copied(array, words) ? (words) : 1]

/* An argument. A word that does not fit is counted in `misfits`, and makes the library refuse the number. */
static inline const int32_t *input(const integer *array, int words, int32_t *copy, int *misfits)
{
    if (!is_copied(array, words))
        return (const int32_t *)array;
    for (int i = 0; i < words; i++) {
        int64_t word;
        memcpy(&word, array + i, sizeof word); /* old programs pack their COMMON blocks */
        copy[i] = (int32_t)word;
        if (copy[i] != word)
            copy[0] = IBETA_MP_INVALID, ++*misfits;
        if (copy[0] == 0)
            break; /* the other words of a zero may never have been set */
    }
    return copy;
}

static inline int32_t *output(integer *array, int words, int32_t *copy)
{
    return is_copied(array, words) ? copy : (int32_t *)array;
}

static inline void copy_back(integer *array, int words, const int32_t *copy)
{
    for (int i = 0; is_copied(array, words) && i < words; i++)
        memcpy(array + i, &(integer){copy[i]}, sizeof *array);
}

/* The integer as an MP number in `array`. A missing one stays missing, and is refused. */
static inline const integer *from_integer(const integer *i, integer array[INTEGER_WORDS])
{
    int32_t copy[INTEGER_WORDS];
    if (!i)
        return NULL;
    ibeta_mp_from_int(*i, IBETA_ROUND_NEAREST, output(array, INTEGER_WORDS, copy), INTEGER_WORDS);
    copy_back(array, INTEGER_WORDS, copy);
    return array;
}

static inline void name_in_message(const char *routine, int misfits)
{
    char message[512];
    if (ibeta_status() != IBETA_OK) {
        const char *cause = misfits ? "an argument has a word that is over 32 bits" : ibeta_message();
        snprintf(message, sizeof message, "%s: %s", routine, cause);
        ibeta_set_status(ibeta_status(), message);
    }
}

/* Y = function(X). */
static inline void unary(const char *routine, unary_function *function, const integer *x, int x_words,
                         integer *y, int y_words)
{
    COPY(x_copy, x, x_words);
    COPY(y_copy, y, y_words);
    int misfits = 0;
    function(input(x, x_words, x_copy, &misfits), x_words, IBETA_ROUND_NEAREST, output(y, y_words, y_copy),
             y_words);
    copy_back(y, y_words, y_copy);
    name_in_message(routine, misfits);
}

/* Z = function(X, Y). */
static inline void binary(const char *routine, binary_function *function, const integer *x, int x_words,
                          const integer *y, int y_words, integer *z, int z_words)
{
    COPY(x_copy, x, x_words);
    COPY(y_copy, y, y_words);
    COPY(z_copy, z, z_words);
    int misfits = 0;
    const int32_t *first = input(x, x_words, x_copy, &misfits), *second = input(y, y_words, y_copy, &misfits);
    function(first, x_words, second, y_words, IBETA_ROUND_NEAREST, output(z, z_words, z_copy), z_words);
    copy_back(z, z_words, z_copy);
    name_in_message(routine, misfits);
}

#endif
