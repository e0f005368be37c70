/* The part of mixed.f90 that is in C. */
#include "check.h"

int c_part(void)
{
    int32_t words[4];
    ibeta2_(&(double){2}, &(double){3}, &(double){0.5}, &(int32_t){8}, &(int32_t){4}, words);
    CHECK_WORDS(words, 1, 0, 6875, 0);
    CHECK_STATUS(IBETA_WARNING_DIGITS_LOST, "digits were lost");
    return verdict();
}
