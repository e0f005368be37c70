/* Assertions for the C callers. A program ends with `return verdict();`. */
#ifndef CHECK_H
#define CHECK_H

#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ibeta.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

static atomic_int failures;

static inline void check(int holds, const char *what, int line)
{
    if (!holds) {
        printf("line %d: %s (status %d, \"%s\")\n", line, what, ibeta_status(), ibeta_message());
        fflush(stdout);
        failures++;
    }
}

#define CHECK(...) check(!!(__VA_ARGS__), #__VA_ARGS__, __LINE__)

/* The last call left this status, and a message that holds this text. */
#define CHECK_STATUS(status, text) CHECK(ibeta_status() == (status) && strstr(ibeta_message(), text))

#define CHECK_TEXT(actual, expected) check(strcmp(actual, expected) == 0, actual, __LINE__)

/* The array starts with these words. */
#define CHECK_WORDS(array, ...) \
    CHECK(memcmp(array, (int32_t[]){__VA_ARGS__}, sizeof((int32_t[]){__VA_ARGS__})) == 0)

static inline int same_bits(double a, double b)
{
    return memcmp(&a, &b, sizeof a) == 0;
}

static inline void ignore_error(int status, const char *message)
{
    (void)status, (void)message;
}

/* Valgrind is some 50 times slower, so the callers do less under it. */
static inline int under_valgrind(void)
{
    return getenv("UNDER_VALGRIND") != NULL;
}

/* Under qemu or Wine, whose own time and memory count as the program's. */
static inline int under_emulator(void)
{
    return getenv("EMULATOR") != NULL;
}

static inline int verdict(void)
{
    return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}

#endif
