/* The array calls of the library. Each function sets the results of a batch, and returns the status. */
#include "binding.h"

#include <string.h>

int compute_batch(const Row *row, Batch *batch, unsigned flags)
{
    if (batch->length == 0)
        return IBETA_OK;
    const double *columns[MOST_ARGUMENTS];
    for (int a = 0; a < row->arity; a++)
        columns[a] = batch->argument[a];
    return row->array(batch->length, columns, flags, batch->result);
}

/* Counts from one distribution repeat. If they span fewer values than there are elements, each is computed once. */
int compute_at_counts(const Row *row, Batch *batch, unsigned flags)
{
    if (batch->length < 2)
        return compute_batch(row, batch, flags);
    const int last = row->arity - 1;
    const double *columns[MOST_ARGUMENTS], *counts = batch->argument[last];
    for (int a = 0; a < last; a++) {
        columns[a] = batch->argument[a];
        if (memcmp(columns[a], columns[a] + 1, (batch->length - 1) * sizeof(double)) != 0)
            return compute_batch(row, batch, flags);
    }
    double least = counts[0], greatest = counts[0];
    for (size_t i = 1; i < batch->length; i++) {
        if (ISNAN(counts[i]))
            return compute_batch(row, batch, flags);
        least = counts[i] < least ? counts[i] : least;
        greatest = counts[i] > greatest ? counts[i] : greatest;
    }
    if (!(greatest - least + 1 < (double)batch->length && greatest <= 0x1p53))
        return compute_batch(row, batch, flags);

    double span[BATCH], values[BATCH];
    size_t length = (size_t)(greatest - least) + 1;
    for (size_t i = 0; i < length; i++)
        span[i] = least + (double)i;
    columns[last] = span;
    int status = row->array(length, columns, flags, values);
    for (size_t i = 0; i < batch->length; i++)
        batch->result[i] = values[(size_t)(counts[i] - least)];
    return status;
}
