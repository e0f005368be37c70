/* Only errors of IBETA1, 2 and 3 reach the handler or stderr. The harness reads what is printed. */
#include <fenv.h>
#include <math.h>

#include "check.h"

static int handled;
static double answer;

static void handler(int status, const char *message)
{
    handled++;
    CHECK(status == IBETA_ERROR_DOMAIN && isnan(answer) && fegetround() == FE_UPWARD);
    ibeta_cdf(1, 1, 0.5, 16);
    CHECK(strstr(message, "IBETA1: p = -1"));
}

int main(void)
{
    const double bad = -1, half = 0.5;
    const int32_t digits = 70, size = 3, two[] = {1, 1, 2};
    int32_t words[3], ier;
    char text[40];

    CHECK(ibeta_set_handler(handler) == NULL);
    fesetround(FE_UPWARD);
    ibeta1_(&bad, &half, &half, &digits, &answer);
    fesetround(FE_TONEAREST);
    CHECK(ibeta_set_handler(NULL) == handler);

    pbeta_(&bad, &half, &half, &answer, &ier);
    ibeta_cdf(bad, half, half, 0);
    ibeta_cdf_str("-1", "1", "1", 0, 5, text, sizeof text);
    ibeta2_(&half, &half, &half, &digits, &size, words);
    CHECK(ibeta_status() == IBETA_WARNING_DIGITS_LOST);

    for (int i = 0; i < 100; i++) {
        ibeta1_(&bad, &half, &half, &digits, &answer);
        ibeta2_(&half, &bad, &half, &digits, &size, words);
        ibeta3_(two, two, two, &size, words);
    }
    CHECK(handled == 1);
    return verdict();
}
