/* The program's own sqrt and quadruple division are the system's. Rust has its own under the same names,
 * which know nothing of errno, the rounding direction or the exception flags. */
#include <errno.h>
#include <fenv.h>
#include <float.h>
#include <math.h>

#include "check.h"

#if LDBL_MANT_DIG < 113 && defined(__SIZEOF_FLOAT128__)
__extension__ typedef __float128 quadruple;
#else
typedef long double quadruple;
#endif

static quadruple reciprocal(int divisor, int rounding)
{
    volatile quadruple one = 1, below = divisor, quotient;
    fesetround(rounding);
    quotient = one / below;
    fesetround(FE_TONEAREST);
    return quotient;
}

int main(void)
{
    CHECK(ibeta_cdf(2, 3, 0.5, 0) == 0.6875);

    CHECK(reciprocal(3, FE_DOWNWARD) < reciprocal(3, FE_UPWARD));
    feclearexcept(FE_ALL_EXCEPT);
    CHECK(reciprocal(0, FE_TONEAREST) > DBL_MAX && fetestexcept(FE_DIVBYZERO));

    errno = 0;
    CHECK(isnan(sqrt(-1)));
#ifndef __APPLE__ /* whose libm never sets errno */
    CHECK(errno == EDOM);
#endif
    return verdict();
}
