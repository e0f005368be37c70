/* Two Rust libraries in one program. A panic in one comes back as a status, and leaves the other alone. */
#include "../check.h"

int neighbour_divide(int *number, int divisor);

int main(void)
{
    int number = 12;
    CHECK(ibeta_cdf(2, 3, 0.5, 0) == 0.6875);
    CHECK(neighbour_divide(&number, 0) == IBETA_ERROR_INTERNAL && number == 12);
    CHECK(neighbour_divide(&number, 4) == IBETA_OK && number == 3);
    CHECK(ibeta_status() == IBETA_OK && ibeta_cdf(2, 3, 0.5, IBETA_UPPER) == 0.3125);
    return verdict();
}
