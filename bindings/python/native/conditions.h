/* What the conditions in scipy_names.toml may ask. */

#include <math.h>
#include <stdbool.h>

static inline bool is_probability(double p)
{
    return 0 <= p && p <= 1;
}

static inline bool is_inside(double p)
{
    return 0 < p && p < 1;
}

static inline bool is_negative_integer(double x)
{
    return x < 0 && x == floor(x);
}

/* Whether x + 1 is a double. */
static inline bool has_successor(double x)
{
    return x < 0x1p53 && (x + 1) - 1 == x;
}

/* Whether x y is a double. Above this size the product's error cannot underflow. */
static inline bool has_product(double x, double y)
{
    return fabs(x * y) > 0x1p-900 && isfinite(x * y) && fma(x, y, -(x * y)) == 0;
}

static inline bool has_reciprocal(double x)
{
    return fma(x, 1 / x, -1) == 0;
}
