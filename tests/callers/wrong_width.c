/* IBETA3 as a program with 64-bit INTEGER calls it when it is linked without libibeta64. */
#include "check.h"

enum { WORDS = 6 };

static int status_of(const void *p, const void *x)
{
    int32_t answer[WORDS];
    ibeta3_(p, p, x, &(int32_t){WORDS}, answer);
    return ibeta_status();
}

int main(void)
{
    const int64_t two[WORDS] = {1, 1, 2}, half[WORDS] = {1, 0, 5000}, small[WORDS] = {1, -3, 25, 7};
    CHECK(status_of(two, half) == IBETA_ERROR_WORDS);
    CHECK(status_of(half, small) == IBETA_ERROR_WORDS);

    /* 32-bit numbers with zeros in the same places. */
    const int32_t sparse[WORDS] = {1, 0, 1, 0, 2}, unshifted[WORDS] = {1, 0, 0, 0, 5000};
    CHECK(status_of(sparse, sparse) == IBETA_OK);
    CHECK(status_of((int32_t[WORDS]){1, 0, 5000}, unshifted) == IBETA_OK);
    return verdict();
}
