/* The files of this folder are compiled once for each routine, name and width of INTEGER, as in
 *
 *     cc -DROUTINE_add -DNAME=add_ -DINTEGER_BITS=32 -c ibeta_mp.c
 *
 * So each name is a member of its archive, and is left out of a program that has its own. */
#ifndef IBETA_INTEGER_H
#define IBETA_INTEGER_H

#include <stdint.h>

#if INTEGER_BITS == 64
typedef int64_t integer;
#else
typedef int32_t integer;
#endif

#endif
