/* Calls ibeta_message under its own name, as a program does that was compiled without the header's macro. */
#include "check.h"

#undef ibeta_message

int main(void)
{
    ibeta_cdf(-1, 3, 0.5, 0);
    CHECK(ibeta_message() == ibeta_last_message() && strstr(ibeta_message(), "p = -1"));
    return verdict();
}
