/* Calls every export that computes, and keeps a digest of what each gave. */
#ifndef EVERY_EXPORT_H
#define EVERY_EXPORT_H

#include <stdint.h>

enum arguments {
    ORDINARY,
    SUBNORMAL_ARGUMENT,
    SUBNORMAL_RESULT,
    HUGE_SHAPES,
    MANY_DIGITS, /* enough to fill the caches of constants */
    BAD,         /* every call fails */
    ARGUMENT_SETS
};

/* Told of each call as soon as it returns: its source text and its digest. */
typedef void (*observer)(const char *call, uint64_t digest, void *context);

/* Returns a digest of all results and statuses. Does no floating-point work of its own. */
uint64_t call_every_export(enum arguments set, observer observe, void *context);

/* Keeps IBETA1, 2 and 3 from printing. */
void silence_errors(void);

#endif
