/* A p-value far below the least double: the upper tail of Student's t at 80, with 10,000 degrees of freedom. */
#include <ibeta.h>
#include <stdio.h>

enum { DIGITS = 20 };

int main(void)
{
    printf("as a double:   %g\n", ibeta_student_cdf(10000, 80, IBETA_UPPER));

    double log_p = ibeta_student_cdf(10000, 80, IBETA_UPPER | IBETA_LOG);
    printf("its logarithm: %.17g\n", log_p);

    char text[DIGITS + 32];
    if (ibeta_student_cdf_str("10000", "80", IBETA_UPPER, DIGITS, text, sizeof text) >= IBETA_FIRST_ERROR) {
        fprintf(stderr, "%s\n", ibeta_message());
        return 1;
    }
    printf("as text:       %s\n", text);

    printf("back to t:     %.12g\n", ibeta_student_quantile(10000, log_p, IBETA_UPPER | IBETA_LOG));
    return 0;
}
