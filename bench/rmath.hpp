// R's standalone math library. Include it last: it defines macros with common names.
#pragma once

#define MATHLIB_STANDALONE
#include <Rmath.h>
