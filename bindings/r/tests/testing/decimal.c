#include <stdlib.h>

void read_decimals(char **text, int *count, double *value)
{
    for (int i = 0; i < *count; i++)
        value[i] = strtod(text[i], NULL);
}
