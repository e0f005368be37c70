#include <ibeta.h>
#include <string.h>

/* I_x(2,3) is 11/16 at a half and 11/27 at a third. */
int main(void)
{
    char text[64];
    if (ibeta_cdf(2, 3, 0.5, 0) != 0.6875 || ibeta_quantile(2, 3, 0.3125, IBETA_UPPER) != 0.5)
        return 1;
    return ibeta_cdf_str("2", "3", "1/3", 0, 9, text, sizeof text) != 0 || strcmp(text, "4.07407407e-01") != 0;
}
