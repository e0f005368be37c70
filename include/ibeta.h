/* Generated from src/ffi by `make generate`. Do not edit. */

/* ibeta: the incomplete beta function I_x(p,q), its inverse and their neighbours. Link with -libeta.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Every result is the true value for the arguments exactly as given, rounded once.
 *
 * Flags: 0, or a sum of at most one IBETA_ROUND_ flag and, for distribution functions and quantiles,
 * IBETA_UPPER and IBETA_LOG. A density takes IBETA_LOG.
 *
 * Doubles: a function that returns one gives NaN on an error.
 *
 * Arrays: out[i] is the function of each input's element [i * step], for i below n. A step may be
 * negative, or 0 to repeat one value. `out` may be an input. A bad element gives NaN there, the rest
 * are computed, and the status is that of the first. Bad flags, pointers or sizes leave `out` untouched.
 *
 * Text: arguments are exact, so "0.1" is one tenth. A result of `digits` significant digits is written
 * as printf's "%e" writes, in at most digits + 32 bytes; one of `bits` bits as "0x1.8p-1", in at most
 * bits/4 + 32. On an error `out` is "".
 *
 * Errors: every function that computes sets the status of its thread, and returns it if it returns
 * int. A null pointer is an error. Any other pointer must be good for the size given with it, and a
 * text must end with a zero byte. A result may overwrite an argument; arguments are not written to.
 *
 * MP numbers: word 1 is the sign (1, -1, 0), word 2 an exponent e, the rest are digits from 0 to 9999.
 * The value is sign * 0.d1 d2 ... * 10000^e in base 10000. Sizes count every word.
 *
 * Complex numbers: each is two MP numbers, its real and its imaginary part. Both parts of a result
 * have `words` words, and each is rounded by itself. On an error both are marked as invalid.
 *
 * Every function is reentrant, may be called in any floating-point state, and leaves that state as it
 * was but for the inexact flag. */

#ifndef IBETA_H
#define IBETA_H

#include <stddef.h>
#include <stdint.h>

#define IBETA_VERSION_MAJOR 1
#define IBETA_VERSION_MINOR 0
#define IBETA_VERSION_PATCH 0

/**
 * Flag: the probability is that of the upper tail, 1 - I.
 */
#define IBETA_UPPER 1

/**
 * Flag: the probability is given or returned as its natural logarithm.
 */
#define IBETA_LOG 2

/**
 * Flag: round to nearest, ties to even.
 */
#define IBETA_ROUND_NEAREST 0

/**
 * Flag: round toward negative infinity.
 */
#define IBETA_ROUND_DOWN 4

/**
 * Flag: round toward positive infinity.
 */
#define IBETA_ROUND_UP 8

/**
 * Flag: round toward zero.
 */
#define IBETA_ROUND_ZERO 12

/**
 * Status: all is well.
 */
#define IBETA_OK 0

/**
 * Status: an MP or text result is below its format's range. It is 0, or the least number
 * if it was rounded away from 0.
 */
#define IBETA_WARNING_UNDERFLOW 1

/**
 * Status: IBETA2 filled its array, which is too short for the digits asked for.
 */
#define IBETA_WARNING_DIGITS_LOST 2

/**
 * Status: the highest precision did not settle the rounding. The last place may be off by one.
 */
#define IBETA_WARNING_UNDECIDED 3

/**
 * Statuses from this one up are errors. Those below come with a result.
 */
#define IBETA_FIRST_ERROR 10

/**
 * Status: an argument is NaN or outside the function's domain.
 */
#define IBETA_ERROR_DOMAIN 10

/**
 * Status: the function has a pole at the argument, or a divisor is 0.
 */
#define IBETA_ERROR_POLE 11

/**
 * Status: the result is too large for its format.
 */
#define IBETA_ERROR_OVERFLOW 12

/**
 * Status: a value, a size or a number of digits is outside the limits.
 */
#define IBETA_ERROR_LIMIT 13

/**
 * Status: a text is not a number.
 */
#define IBETA_ERROR_TEXT 14

/**
 * Status: the sign word or a digit of an MP number is out of range.
 */
#define IBETA_ERROR_WORDS 15

/**
 * Status: a flag is unknown, or means nothing to this function.
 */
#define IBETA_ERROR_FLAGS 16

/**
 * Status: a pointer is null.
 */
#define IBETA_ERROR_NULL 17

/**
 * Status: the output is too short, or would overwrite an input before it is read.
 */
#define IBETA_ERROR_BUFFER 18

/**
 * Status: the library has a bug. Please report the call.
 */
#define IBETA_ERROR_INTERNAL 19

/**
 * The most significant digits of a text result.
 */
#define IBETA_MAX_DIGITS 20000

/**
 * The most significant bits of a hexadecimal result.
 */
#define IBETA_MAX_BITS 66500

/**
 * The least size of an MP array: a sign, an exponent and one digit.
 */
#define IBETA_MIN_WORDS 3

/**
 * The greatest size of an MP array.
 */
#define IBETA_MAX_WORDS 5003

/**
 * The most bytes in a text argument.
 */
#define IBETA_MAX_TEXT 50000

/**
 * Nonzero MP and text arguments of the beta and gamma functions lie between 10 to minus this
 * power and 10 to this power. Arithmetic and conversions take any exponent.
 */
#define IBETA_MAX_EXPONENT 20000

/**
 * The sign word that a failed `ibeta_mp_` call leaves. Every routine refuses it, so it spreads
 * as NaN does.
 */
#define IBETA_MP_INVALID 2

/**
 * Operation on integers: x + y.
 */
#define IBETA_INTEGER_ADD 1

/**
 * Operation on integers: x - y.
 */
#define IBETA_INTEGER_SUB 2

/**
 * Operation on integers: x * y.
 */
#define IBETA_INTEGER_MUL 3

/**
 * Operation on integers: x / y, rounded toward zero.
 */
#define IBETA_INTEGER_DIV 4

/**
 * Operation on integers: the remainder of x / y that has the sign of x.
 */
#define IBETA_INTEGER_MOD 5

/**
 * Operation on integers: the remainder of x / y that has the sign of y.
 */
#define IBETA_INTEGER_MODULO 6

/**
 * Operation on integers: x to the power y, rounded toward zero.
 */
#define IBETA_INTEGER_POW 7

/**
 * Operation on integers: the greatest common divisor, which is never negative.
 */
#define IBETA_INTEGER_GCD 8

/**
 * Operation on integers: the factorial of x. y is not read.
 */
#define IBETA_INTEGER_FACTORIAL 9

/**
 * Operation on integers: x (x-1) ... (x-y+1) / y!, and 0 for a negative y.
 */
#define IBETA_INTEGER_BINOMIAL 10

/**
 * The most words in an integer. They hold 10 million digits.
 */
#define IBETA_MAX_INTEGER_WORDS 524288

/**
 * Receives an error of IBETA1, IBETA2 or IBETA3 on the thread that made the call, once the
 * result is written. It may call the library or end the program. It must not throw.
 */
typedef void (*ibeta_handler)(int status, const char *message);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The status of this thread's last call: 0 when all is well.
 */
int ibeta_status(void);

/**
 * What the status means, with the routine, the argument and its value; "" when it is 0.
 * The text belongs to the library and is good until this thread's next call.
 */
const char *ibeta_message(void);

/**
 * The same, and what this header makes of `ibeta_message`: a program that is compiled with
 * -fno-underscoring needs that name for the Fortran routine.
 */
const char *ibeta_last_message(void);

/**
 * The status for Fortran 77: `INTEGER*4 IBETA_STATUS`.
 */
int32_t ibeta_status_(void);

/**
 * The message for Fortran 77: `CALL IBETA_MESSAGE(TEXT)` cuts it or pads it with blanks.
 */
void ibeta_message_(char *text, size_t length);

/**
 * For wrappers with errors of their own: sets this thread's status and message. NULL is "".
 */
void ibeta_set_status(int status, const char *message);

/**
 * The version of the library that is running, as "MAJOR.MINOR.PATCH".
 */
const char *ibeta_version(void);

/**
 * Sets the handler of every thread, and returns the one before.
 * NULL is the default, which prints the first five errors to stderr.
 */
ibeta_handler ibeta_set_handler(ibeta_handler handler);

/**
 * `CALL IBETA1(P, Q, X, N, ANS)`: I_X(P,Q). Every N >= 0 gets the nearest double.
 * On an error ANS is NaN and the handler is called.
 */
void ibeta1_(const double *p, const double *q, const double *x, const int32_t *n, double *ans);

/**
 * `CALL IBETA2(P, Q, X, N, S, ANS)`: I_X(P,Q) as an MP number of exactly S words, all of them
 * right. N asks for digits, and S < N/4+3 is a warning. On an error ANS is the MP number -1
 * (untouched if S is outside the limits) and the handler is called.
 */
void ibeta2_(const double *p, const double *q, const double *x, const int32_t *n, const int32_t *s, int32_t *ans);

/**
 * `CALL IBETA3(P, Q, X, N, ANS)`: I_X(P,Q), with MP numbers of N words in and out. On an error
 * ANS is the MP number -1 (untouched if N is outside the limits) and the handler is called.
 */
void ibeta3_(const int32_t *p, const int32_t *q, const int32_t *x, const int32_t *n, int32_t *ans);

/**
 * `CALL PBETA(P, Q, PROB, PPOINT, IER)`: the inverse, I_PPOINT(P,Q) = PROB. IER is 0, or else
 * PPOINT is untouched and IER is 1 for a bad PROB, 2 for a bad P or Q, 3 for any other error.
 */
void pbeta_(const double *p, const double *q, const double *prob, double *ppoint, int32_t *ier);

/**
 * IBETA1 for 64-bit INTEGER.
 */
void ibeta1_64_(const double *p, const double *q, const double *x, const int64_t *n, double *ans);

/**
 * IBETA2 for 64-bit INTEGER. The words have the same values.
 */
void ibeta2_64_(const double *p, const double *q, const double *x, const int64_t *n, const int64_t *s, int64_t *ans);

/**
 * IBETA3 for 64-bit INTEGER. The words have the same values.
 */
void ibeta3_64_(const int64_t *p, const int64_t *q, const int64_t *x, const int64_t *n, int64_t *ans);

/**
 * PBETA for 64-bit INTEGER.
 */
void pbeta_64_(const double *p, const double *q, const double *prob, double *ppoint, int64_t *ier);

/**
 * The density of the beta distribution. p and q are 0 or more, and not both 0 or both infinite.
 */
double ibeta_pdf(double p, double q, double x, unsigned int flags);

/**
 * `ibeta_pdf` over arrays.
 */
int ibeta_pdf_array(size_t n, const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step, const double *x, ptrdiff_t x_step, unsigned int flags, double *out);

/**
 * The density of the beta distribution. As text.
 */
int ibeta_pdf_str(const char *p, const char *q, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * I_x(p,q), the regularized incomplete beta function. p and q are 0 or more, and not both 0 or
 * both infinite; x is from 0 to 1.
 */
double ibeta_cdf(double p, double q, double x, unsigned int flags);

/**
 * `ibeta_cdf` over arrays.
 */
int ibeta_cdf_array(size_t n, const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step, const double *x, ptrdiff_t x_step, unsigned int flags, double *out);

/**
 * I_x(p,q), the regularized incomplete beta function. As text.
 */
int ibeta_cdf_str(const char *p, const char *q, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * I_x(p,q), the regularized incomplete beta function. In hexadecimal.
 */
int ibeta_cdf_hex(const char *p, const char *q, const char *x, unsigned int flags, int bits, char *out, size_t size);

/**
 * I_x(p,q), the regularized incomplete beta function. In MP numbers.
 */
int ibeta_mp_cdf(const int32_t *p, int p_words, const int32_t *q, int q_words, const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The x for which I_x(p,q) = prob. p and q are 0 or more, and not both 0 or both infinite.
 */
double ibeta_quantile(double p, double q, double prob, unsigned int flags);

/**
 * `ibeta_quantile` over arrays.
 */
int ibeta_quantile_array(size_t n, const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The x for which I_x(p,q) = prob. As text.
 */
int ibeta_quantile_str(const char *p, const char *q, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * The x for which I_x(p,q) = prob. In hexadecimal.
 */
int ibeta_quantile_hex(const char *p, const char *q, const char *prob, unsigned int flags, int bits, char *out, size_t size);

/**
 * The x for which I_x(p,q) = prob. In MP numbers.
 */
int ibeta_mp_quantile(const int32_t *p, int p_words, const int32_t *q, int q_words, const int32_t *prob, int prob_words, unsigned int flags, int32_t *out, int words);

/**
 * ln B(p,q), the logarithm of the beta function. p and q are positive.
 */
double ibeta_lnbeta(double p, double q, unsigned int flags);

/**
 * `ibeta_lnbeta` over arrays.
 */
int ibeta_lnbeta_array(size_t n, const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step, unsigned int flags, double *out);

/**
 * ln B(p,q), the logarithm of the beta function. As text.
 */
int ibeta_lnbeta_str(const char *p, const char *q, unsigned int flags, int digits, char *out, size_t size);

/**
 * The density of Student's t with df degrees of freedom. df is positive. Infinity gives the normal
 * distribution.
 */
double ibeta_student_pdf(double df, double t, unsigned int flags);

/**
 * `ibeta_student_pdf` over arrays.
 */
int ibeta_student_pdf_array(size_t n, const double *df, ptrdiff_t df_step, const double *t, ptrdiff_t t_step, unsigned int flags, double *out);

/**
 * The density of Student's t with df degrees of freedom. As text.
 */
int ibeta_student_pdf_str(const char *df, const char *t, unsigned int flags, int digits, char *out, size_t size);

/**
 * P(T <= t) for Student's t with df degrees of freedom. df is positive. Infinity gives the normal
 * distribution.
 */
double ibeta_student_cdf(double df, double t, unsigned int flags);

/**
 * `ibeta_student_cdf` over arrays.
 */
int ibeta_student_cdf_array(size_t n, const double *df, ptrdiff_t df_step, const double *t, ptrdiff_t t_step, unsigned int flags, double *out);

/**
 * P(T <= t) for Student's t with df degrees of freedom. As text.
 */
int ibeta_student_cdf_str(const char *df, const char *t, unsigned int flags, int digits, char *out, size_t size);

/**
 * The t for which P(T <= t) = prob. df is positive. Infinity gives the normal distribution.
 */
double ibeta_student_quantile(double df, double prob, unsigned int flags);

/**
 * `ibeta_student_quantile` over arrays.
 */
int ibeta_student_quantile_array(size_t n, const double *df, ptrdiff_t df_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The t for which P(T <= t) = prob. As text.
 */
int ibeta_student_quantile_str(const char *df, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * The density of the F distribution with df1 and df2 degrees of freedom. df1 and df2 are positive,
 * and may be infinite.
 */
double ibeta_f_pdf(double df1, double df2, double f, unsigned int flags);

/**
 * `ibeta_f_pdf` over arrays.
 */
int ibeta_f_pdf_array(size_t n, const double *df1, ptrdiff_t df1_step, const double *df2, ptrdiff_t df2_step, const double *f, ptrdiff_t f_step, unsigned int flags, double *out);

/**
 * The density of the F distribution with df1 and df2 degrees of freedom. As text.
 */
int ibeta_f_pdf_str(const char *df1, const char *df2, const char *f, unsigned int flags, int digits, char *out, size_t size);

/**
 * P(F <= f) for the F distribution with df1 and df2 degrees of freedom. df1 and df2 are positive,
 * and may be infinite.
 */
double ibeta_f_cdf(double df1, double df2, double f, unsigned int flags);

/**
 * `ibeta_f_cdf` over arrays.
 */
int ibeta_f_cdf_array(size_t n, const double *df1, ptrdiff_t df1_step, const double *df2, ptrdiff_t df2_step, const double *f, ptrdiff_t f_step, unsigned int flags, double *out);

/**
 * P(F <= f) for the F distribution with df1 and df2 degrees of freedom. As text.
 */
int ibeta_f_cdf_str(const char *df1, const char *df2, const char *f, unsigned int flags, int digits, char *out, size_t size);

/**
 * The f for which P(F <= f) = prob. df1 and df2 are positive, and may be infinite.
 */
double ibeta_f_quantile(double df1, double df2, double prob, unsigned int flags);

/**
 * `ibeta_f_quantile` over arrays.
 */
int ibeta_f_quantile_array(size_t n, const double *df1, ptrdiff_t df1_step, const double *df2, ptrdiff_t df2_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The f for which P(F <= f) = prob. As text.
 */
int ibeta_f_quantile_str(const char *df1, const char *df2, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * P(X = k) for the successes in n trials, each with probability prob. n is a whole number, 0 or
 * more; prob is from 0 to 1.
 */
double ibeta_binomial_pdf(double n, double prob, double k, unsigned int flags);

/**
 * `ibeta_binomial_pdf` over arrays.
 */
int ibeta_binomial_pdf_array(size_t count, const double *n, ptrdiff_t n_step, const double *prob, ptrdiff_t prob_step, const double *k, ptrdiff_t k_step, unsigned int flags, double *out);

/**
 * P(X = k) for the successes in n trials, each with probability prob. As text.
 */
int ibeta_binomial_pdf_str(const char *n, const char *prob, const char *k, unsigned int flags, int digits, char *out, size_t size);

/**
 * P(X <= k) for the successes in n trials, each with probability prob. n is a whole number, 0 or
 * more; prob is from 0 to 1.
 */
double ibeta_binomial_cdf(double n, double prob, double k, unsigned int flags);

/**
 * `ibeta_binomial_cdf` over arrays.
 */
int ibeta_binomial_cdf_array(size_t count, const double *n, ptrdiff_t n_step, const double *prob, ptrdiff_t prob_step, const double *k, ptrdiff_t k_step, unsigned int flags, double *out);

/**
 * P(X <= k) for the successes in n trials, each with probability prob. As text.
 */
int ibeta_binomial_cdf_str(const char *n, const char *prob, const char *k, unsigned int flags, int digits, char *out, size_t size);

/**
 * The least k for which P(X <= k), as rounded, has reached level. n is a whole number, 0 or more;
 * prob is from 0 to 1.
 */
double ibeta_binomial_quantile(double n, double prob, double level, unsigned int flags);

/**
 * `ibeta_binomial_quantile` over arrays.
 */
int ibeta_binomial_quantile_array(size_t count, const double *n, ptrdiff_t n_step, const double *prob, ptrdiff_t prob_step, const double *level, ptrdiff_t level_step, unsigned int flags, double *out);

/**
 * The least k for which P(X <= k), as rounded, has reached level. As text.
 */
int ibeta_binomial_quantile_str(const char *n, const char *prob, const char *level, unsigned int flags, int digits, char *out, size_t size);

/**
 * The logarithm of the binomial coefficient. n is finite, and k is from 0 to n. Neither need be
 * whole.
 */
double ibeta_lnchoose(double n, double k, unsigned int flags);

/**
 * `ibeta_lnchoose` over arrays.
 */
int ibeta_lnchoose_array(size_t count, const double *n, ptrdiff_t n_step, const double *k, ptrdiff_t k_step, unsigned int flags, double *out);

/**
 * The logarithm of the binomial coefficient. As text.
 */
int ibeta_lnchoose_str(const char *n, const char *k, unsigned int flags, int digits, char *out, size_t size);

/**
 * P(X = k) for the failures before `size` successes, each with probability prob. size is finite
 * and 0 or more, whole or not; prob is above 0 and at most 1.
 */
double ibeta_negative_binomial_pdf(double size, double prob, double k, unsigned int flags);

/**
 * `ibeta_negative_binomial_pdf` over arrays.
 */
int ibeta_negative_binomial_pdf_array(size_t n, const double *size, ptrdiff_t size_step, const double *prob, ptrdiff_t prob_step, const double *k, ptrdiff_t k_step, unsigned int flags, double *out);

/**
 * P(X = k) for the failures before `size` successes, each with probability prob. As text.
 */
int ibeta_negative_binomial_pdf_str(const char *size, const char *prob, const char *k, unsigned int flags, int digits, char *out, size_t out_size);

/**
 * P(X <= k) for the failures before `size` successes, each with probability prob. size is finite
 * and 0 or more, whole or not; prob is above 0 and at most 1.
 */
double ibeta_negative_binomial_cdf(double size, double prob, double k, unsigned int flags);

/**
 * `ibeta_negative_binomial_cdf` over arrays.
 */
int ibeta_negative_binomial_cdf_array(size_t n, const double *size, ptrdiff_t size_step, const double *prob, ptrdiff_t prob_step, const double *k, ptrdiff_t k_step, unsigned int flags, double *out);

/**
 * P(X <= k) for the failures before `size` successes, each with probability prob. As text.
 */
int ibeta_negative_binomial_cdf_str(const char *size, const char *prob, const char *k, unsigned int flags, int digits, char *out, size_t out_size);

/**
 * The least k for which P(X <= k), as rounded, has reached level. size is finite and 0 or more,
 * whole or not; prob is above 0 and at most 1.
 */
double ibeta_negative_binomial_quantile(double size, double prob, double level, unsigned int flags);

/**
 * `ibeta_negative_binomial_quantile` over arrays.
 */
int ibeta_negative_binomial_quantile_array(size_t n, const double *size, ptrdiff_t size_step, const double *prob, ptrdiff_t prob_step, const double *level, ptrdiff_t level_step, unsigned int flags, double *out);

/**
 * The least k for which P(X <= k), as rounded, has reached level. As text.
 */
int ibeta_negative_binomial_quantile_str(const char *size, const char *prob, const char *level, unsigned int flags, int digits, char *out, size_t out_size);

/**
 * P(X = k) for the negative binomial distribution with this mean. size and mean are 0 or more. An
 * infinite size gives the Poisson distribution.
 */
double ibeta_negative_binomial_mean_pdf(double size, double mean, double k, unsigned int flags);

/**
 * `ibeta_negative_binomial_mean_pdf` over arrays.
 */
int ibeta_negative_binomial_mean_pdf_array(size_t n, const double *size, ptrdiff_t size_step, const double *mean, ptrdiff_t mean_step, const double *k, ptrdiff_t k_step, unsigned int flags, double *out);

/**
 * P(X = k) for the negative binomial distribution with this mean. As text.
 */
int ibeta_negative_binomial_mean_pdf_str(const char *size, const char *mean, const char *k, unsigned int flags, int digits, char *out, size_t out_size);

/**
 * P(X <= k) for the negative binomial distribution with this mean. size and mean are 0 or more. An
 * infinite size gives the Poisson distribution.
 */
double ibeta_negative_binomial_mean_cdf(double size, double mean, double k, unsigned int flags);

/**
 * `ibeta_negative_binomial_mean_cdf` over arrays.
 */
int ibeta_negative_binomial_mean_cdf_array(size_t n, const double *size, ptrdiff_t size_step, const double *mean, ptrdiff_t mean_step, const double *k, ptrdiff_t k_step, unsigned int flags, double *out);

/**
 * P(X <= k) for the negative binomial distribution with this mean. As text.
 */
int ibeta_negative_binomial_mean_cdf_str(const char *size, const char *mean, const char *k, unsigned int flags, int digits, char *out, size_t out_size);

/**
 * The least k for which P(X <= k), as rounded, has reached level. size and mean are 0 or more. An
 * infinite size gives the Poisson distribution.
 */
double ibeta_negative_binomial_mean_quantile(double size, double mean, double level, unsigned int flags);

/**
 * `ibeta_negative_binomial_mean_quantile` over arrays.
 */
int ibeta_negative_binomial_mean_quantile_array(size_t n, const double *size, ptrdiff_t size_step, const double *mean, ptrdiff_t mean_step, const double *level, ptrdiff_t level_step, unsigned int flags, double *out);

/**
 * The least k for which P(X <= k), as rounded, has reached level. As text.
 */
int ibeta_negative_binomial_mean_quantile_str(const char *size, const char *mean, const char *level, unsigned int flags, int digits, char *out, size_t out_size);

/**
 * The density of the gamma distribution. shape is 0 or more, and scale is positive.
 */
double ibeta_gamma_pdf(double shape, double scale, double x, unsigned int flags);

/**
 * `ibeta_gamma_pdf` over arrays.
 */
int ibeta_gamma_pdf_array(size_t n, const double *shape, ptrdiff_t shape_step, const double *scale, ptrdiff_t scale_step, const double *x, ptrdiff_t x_step, unsigned int flags, double *out);

/**
 * The density of the gamma distribution. As text.
 */
int ibeta_gamma_pdf_str(const char *shape, const char *scale, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * P(shape, x/scale), the regularized incomplete gamma function. shape is 0 or more, and scale is
 * positive.
 */
double ibeta_gamma_cdf(double shape, double scale, double x, unsigned int flags);

/**
 * `ibeta_gamma_cdf` over arrays.
 */
int ibeta_gamma_cdf_array(size_t n, const double *shape, ptrdiff_t shape_step, const double *scale, ptrdiff_t scale_step, const double *x, ptrdiff_t x_step, unsigned int flags, double *out);

/**
 * P(shape, x/scale), the regularized incomplete gamma function. As text.
 */
int ibeta_gamma_cdf_str(const char *shape, const char *scale, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The x for which P(shape, x/scale) = prob. shape is 0 or more, and scale is positive.
 */
double ibeta_gamma_quantile(double shape, double scale, double prob, unsigned int flags);

/**
 * `ibeta_gamma_quantile` over arrays.
 */
int ibeta_gamma_quantile_array(size_t n, const double *shape, ptrdiff_t shape_step, const double *scale, ptrdiff_t scale_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The x for which P(shape, x/scale) = prob. As text.
 */
int ibeta_gamma_quantile_str(const char *shape, const char *scale, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * P(X = k) for the Poisson distribution. mean is 0 or more.
 */
double ibeta_poisson_pdf(double mean, double k, unsigned int flags);

/**
 * `ibeta_poisson_pdf` over arrays.
 */
int ibeta_poisson_pdf_array(size_t n, const double *mean, ptrdiff_t mean_step, const double *k, ptrdiff_t k_step, unsigned int flags, double *out);

/**
 * P(X = k) for the Poisson distribution. As text.
 */
int ibeta_poisson_pdf_str(const char *mean, const char *k, unsigned int flags, int digits, char *out, size_t size);

/**
 * P(X <= k) for the Poisson distribution. mean is 0 or more.
 */
double ibeta_poisson_cdf(double mean, double k, unsigned int flags);

/**
 * `ibeta_poisson_cdf` over arrays.
 */
int ibeta_poisson_cdf_array(size_t n, const double *mean, ptrdiff_t mean_step, const double *k, ptrdiff_t k_step, unsigned int flags, double *out);

/**
 * P(X <= k) for the Poisson distribution. As text.
 */
int ibeta_poisson_cdf_str(const char *mean, const char *k, unsigned int flags, int digits, char *out, size_t size);

/**
 * The least k for which P(X <= k), as rounded, has reached level. mean is 0 or more.
 */
double ibeta_poisson_quantile(double mean, double level, unsigned int flags);

/**
 * `ibeta_poisson_quantile` over arrays.
 */
int ibeta_poisson_quantile_array(size_t n, const double *mean, ptrdiff_t mean_step, const double *level, ptrdiff_t level_step, unsigned int flags, double *out);

/**
 * The least k for which P(X <= k), as rounded, has reached level. As text.
 */
int ibeta_poisson_quantile_str(const char *mean, const char *level, unsigned int flags, int digits, char *out, size_t size);

/**
 * The density of the chi-square distribution with df degrees of freedom. df is 0 or more.
 */
double ibeta_chisq_pdf(double df, double x, unsigned int flags);

/**
 * `ibeta_chisq_pdf` over arrays.
 */
int ibeta_chisq_pdf_array(size_t n, const double *df, ptrdiff_t df_step, const double *x, ptrdiff_t x_step, unsigned int flags, double *out);

/**
 * The density of the chi-square distribution with df degrees of freedom. As text.
 */
int ibeta_chisq_pdf_str(const char *df, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * P(X <= x) for the chi-square distribution with df degrees of freedom. df is 0 or more.
 */
double ibeta_chisq_cdf(double df, double x, unsigned int flags);

/**
 * `ibeta_chisq_cdf` over arrays.
 */
int ibeta_chisq_cdf_array(size_t n, const double *df, ptrdiff_t df_step, const double *x, ptrdiff_t x_step, unsigned int flags, double *out);

/**
 * P(X <= x) for the chi-square distribution with df degrees of freedom. As text.
 */
int ibeta_chisq_cdf_str(const char *df, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The x for which P(X <= x) = prob. df is 0 or more.
 */
double ibeta_chisq_quantile(double df, double prob, unsigned int flags);

/**
 * `ibeta_chisq_quantile` over arrays.
 */
int ibeta_chisq_quantile_array(size_t n, const double *df, ptrdiff_t df_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The x for which P(X <= x) = prob. As text.
 */
int ibeta_chisq_quantile_str(const char *df, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * The density of the noncentral beta distribution. p is positive, q is 0 or more, and ncp is from
 * 0 to 1e12.
 */
double ibeta_noncentral_beta_pdf(double p, double q, double ncp, double x, unsigned int flags);

/**
 * `ibeta_noncentral_beta_pdf` over arrays.
 */
int ibeta_noncentral_beta_pdf_array(size_t n, const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step, const double *ncp, ptrdiff_t ncp_step, const double *x, ptrdiff_t x_step, unsigned int flags, double *out);

/**
 * The density of the noncentral beta distribution. As text.
 */
int ibeta_noncentral_beta_pdf_str(const char *p, const char *q, const char *ncp, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * P(X <= x) for the noncentral beta distribution. p is positive, q is 0 or more, and ncp is from 0
 * to 1e12.
 */
double ibeta_noncentral_beta_cdf(double p, double q, double ncp, double x, unsigned int flags);

/**
 * `ibeta_noncentral_beta_cdf` over arrays.
 */
int ibeta_noncentral_beta_cdf_array(size_t n, const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step, const double *ncp, ptrdiff_t ncp_step, const double *x, ptrdiff_t x_step, unsigned int flags, double *out);

/**
 * P(X <= x) for the noncentral beta distribution. As text.
 */
int ibeta_noncentral_beta_cdf_str(const char *p, const char *q, const char *ncp, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The x for which P(X <= x) = prob. p is positive, q is 0 or more, and ncp is from 0 to 1e12.
 */
double ibeta_noncentral_beta_quantile(double p, double q, double ncp, double prob, unsigned int flags);

/**
 * `ibeta_noncentral_beta_quantile` over arrays.
 */
int ibeta_noncentral_beta_quantile_array(size_t n, const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step, const double *ncp, ptrdiff_t ncp_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The x for which P(X <= x) = prob. As text.
 */
int ibeta_noncentral_beta_quantile_str(const char *p, const char *q, const char *ncp, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * The ncp for which P(X <= x) = prob, or 0 if only a negative one would do. p is positive, q is 0
 * or more, and ncp is from 0 to 1e12.
 */
double ibeta_noncentral_beta_solve_ncp(double p, double q, double x, double prob, unsigned int flags);

/**
 * `ibeta_noncentral_beta_solve_ncp` over arrays.
 */
int ibeta_noncentral_beta_solve_ncp_array(size_t n, const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step, const double *x, ptrdiff_t x_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The ncp for which P(X <= x) = prob, or 0 if only a negative one would do. As text.
 */
int ibeta_noncentral_beta_solve_ncp_str(const char *p, const char *q, const char *x, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * The density of the noncentral F distribution. df1 and df2 are positive, and ncp is from 0 to
 * 1e12.
 */
double ibeta_noncentral_f_pdf(double df1, double df2, double ncp, double f, unsigned int flags);

/**
 * `ibeta_noncentral_f_pdf` over arrays.
 */
int ibeta_noncentral_f_pdf_array(size_t n, const double *df1, ptrdiff_t df1_step, const double *df2, ptrdiff_t df2_step, const double *ncp, ptrdiff_t ncp_step, const double *f, ptrdiff_t f_step, unsigned int flags, double *out);

/**
 * The density of the noncentral F distribution. As text.
 */
int ibeta_noncentral_f_pdf_str(const char *df1, const char *df2, const char *ncp, const char *f, unsigned int flags, int digits, char *out, size_t size);

/**
 * P(X <= f) for the noncentral F distribution. df1 and df2 are positive, and ncp is from 0 to
 * 1e12.
 */
double ibeta_noncentral_f_cdf(double df1, double df2, double ncp, double f, unsigned int flags);

/**
 * `ibeta_noncentral_f_cdf` over arrays.
 */
int ibeta_noncentral_f_cdf_array(size_t n, const double *df1, ptrdiff_t df1_step, const double *df2, ptrdiff_t df2_step, const double *ncp, ptrdiff_t ncp_step, const double *f, ptrdiff_t f_step, unsigned int flags, double *out);

/**
 * P(X <= f) for the noncentral F distribution. As text.
 */
int ibeta_noncentral_f_cdf_str(const char *df1, const char *df2, const char *ncp, const char *f, unsigned int flags, int digits, char *out, size_t size);

/**
 * The f for which P(X <= f) = prob. df1 and df2 are positive, and ncp is from 0 to 1e12.
 */
double ibeta_noncentral_f_quantile(double df1, double df2, double ncp, double prob, unsigned int flags);

/**
 * `ibeta_noncentral_f_quantile` over arrays.
 */
int ibeta_noncentral_f_quantile_array(size_t n, const double *df1, ptrdiff_t df1_step, const double *df2, ptrdiff_t df2_step, const double *ncp, ptrdiff_t ncp_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The f for which P(X <= f) = prob. As text.
 */
int ibeta_noncentral_f_quantile_str(const char *df1, const char *df2, const char *ncp, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * The ncp for which P(X <= f) = prob, or 0 if only a negative one would do. df1 and df2 are
 * positive, and ncp is from 0 to 1e12.
 */
double ibeta_noncentral_f_solve_ncp(double df1, double df2, double f, double prob, unsigned int flags);

/**
 * `ibeta_noncentral_f_solve_ncp` over arrays.
 */
int ibeta_noncentral_f_solve_ncp_array(size_t n, const double *df1, ptrdiff_t df1_step, const double *df2, ptrdiff_t df2_step, const double *f, ptrdiff_t f_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The ncp for which P(X <= f) = prob, or 0 if only a negative one would do. As text.
 */
int ibeta_noncentral_f_solve_ncp_str(const char *df1, const char *df2, const char *f, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * The density of the noncentral t distribution. df is positive, and ncp is from -1e6 to 1e6.
 */
double ibeta_noncentral_student_pdf(double df, double ncp, double t, unsigned int flags);

/**
 * `ibeta_noncentral_student_pdf` over arrays.
 */
int ibeta_noncentral_student_pdf_array(size_t n, const double *df, ptrdiff_t df_step, const double *ncp, ptrdiff_t ncp_step, const double *t, ptrdiff_t t_step, unsigned int flags, double *out);

/**
 * The density of the noncentral t distribution. As text.
 */
int ibeta_noncentral_student_pdf_str(const char *df, const char *ncp, const char *t, unsigned int flags, int digits, char *out, size_t size);

/**
 * P(X <= t) for the noncentral t distribution. df is positive, and ncp is from -1e6 to 1e6.
 */
double ibeta_noncentral_student_cdf(double df, double ncp, double t, unsigned int flags);

/**
 * `ibeta_noncentral_student_cdf` over arrays.
 */
int ibeta_noncentral_student_cdf_array(size_t n, const double *df, ptrdiff_t df_step, const double *ncp, ptrdiff_t ncp_step, const double *t, ptrdiff_t t_step, unsigned int flags, double *out);

/**
 * P(X <= t) for the noncentral t distribution. As text.
 */
int ibeta_noncentral_student_cdf_str(const char *df, const char *ncp, const char *t, unsigned int flags, int digits, char *out, size_t size);

/**
 * The t for which P(X <= t) = prob. df is positive, and ncp is from -1e6 to 1e6.
 */
double ibeta_noncentral_student_quantile(double df, double ncp, double prob, unsigned int flags);

/**
 * `ibeta_noncentral_student_quantile` over arrays.
 */
int ibeta_noncentral_student_quantile_array(size_t n, const double *df, ptrdiff_t df_step, const double *ncp, ptrdiff_t ncp_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The t for which P(X <= t) = prob. As text.
 */
int ibeta_noncentral_student_quantile_str(const char *df, const char *ncp, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * The ncp for which P(X <= t) = prob. df is positive, and ncp is from -1e6 to 1e6.
 */
double ibeta_noncentral_student_solve_ncp(double df, double t, double prob, unsigned int flags);

/**
 * `ibeta_noncentral_student_solve_ncp` over arrays.
 */
int ibeta_noncentral_student_solve_ncp_array(size_t n, const double *df, ptrdiff_t df_step, const double *t, ptrdiff_t t_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The ncp for which P(X <= t) = prob. As text.
 */
int ibeta_noncentral_student_solve_ncp_str(const char *df, const char *t, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * The density of the noncentral chi-square distribution. df is 0 or more, and ncp is from 0 to
 * 1e12.
 */
double ibeta_noncentral_chisq_pdf(double df, double ncp, double x, unsigned int flags);

/**
 * `ibeta_noncentral_chisq_pdf` over arrays.
 */
int ibeta_noncentral_chisq_pdf_array(size_t n, const double *df, ptrdiff_t df_step, const double *ncp, ptrdiff_t ncp_step, const double *x, ptrdiff_t x_step, unsigned int flags, double *out);

/**
 * The density of the noncentral chi-square distribution. As text.
 */
int ibeta_noncentral_chisq_pdf_str(const char *df, const char *ncp, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * P(X <= x) for the noncentral chi-square distribution. df is 0 or more, and ncp is from 0 to
 * 1e12.
 */
double ibeta_noncentral_chisq_cdf(double df, double ncp, double x, unsigned int flags);

/**
 * `ibeta_noncentral_chisq_cdf` over arrays.
 */
int ibeta_noncentral_chisq_cdf_array(size_t n, const double *df, ptrdiff_t df_step, const double *ncp, ptrdiff_t ncp_step, const double *x, ptrdiff_t x_step, unsigned int flags, double *out);

/**
 * P(X <= x) for the noncentral chi-square distribution. As text.
 */
int ibeta_noncentral_chisq_cdf_str(const char *df, const char *ncp, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The x for which P(X <= x) = prob. df is 0 or more, and ncp is from 0 to 1e12.
 */
double ibeta_noncentral_chisq_quantile(double df, double ncp, double prob, unsigned int flags);

/**
 * `ibeta_noncentral_chisq_quantile` over arrays.
 */
int ibeta_noncentral_chisq_quantile_array(size_t n, const double *df, ptrdiff_t df_step, const double *ncp, ptrdiff_t ncp_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The x for which P(X <= x) = prob. As text.
 */
int ibeta_noncentral_chisq_quantile_str(const char *df, const char *ncp, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * The ncp for which P(X <= x) = prob, or 0 if only a negative one would do. df is 0 or more, and
 * ncp is from 0 to 1e12.
 */
double ibeta_noncentral_chisq_solve_ncp(double df, double x, double prob, unsigned int flags);

/**
 * `ibeta_noncentral_chisq_solve_ncp` over arrays.
 */
int ibeta_noncentral_chisq_solve_ncp_array(size_t n, const double *df, ptrdiff_t df_step, const double *x, ptrdiff_t x_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The ncp for which P(X <= x) = prob, or 0 if only a negative one would do. As text.
 */
int ibeta_noncentral_chisq_solve_ncp_str(const char *df, const char *x, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * The derivative in p of what `cdf` gives. p and q are 0 or more, and not both 0 or both infinite;
 * x is from 0 to 1.
 */
double ibeta_cdf_dp(double p, double q, double x, unsigned int flags);

/**
 * `ibeta_cdf_dp` over arrays.
 */
int ibeta_cdf_dp_array(size_t n, const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step, const double *x, ptrdiff_t x_step, unsigned int flags, double *out);

/**
 * The derivative in p of what `cdf` gives. As text.
 */
int ibeta_cdf_dp_str(const char *p, const char *q, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The derivative in q of what `cdf` gives. p and q are 0 or more, and not both 0 or both infinite;
 * x is from 0 to 1.
 */
double ibeta_cdf_dq(double p, double q, double x, unsigned int flags);

/**
 * `ibeta_cdf_dq` over arrays.
 */
int ibeta_cdf_dq_array(size_t n, const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step, const double *x, ptrdiff_t x_step, unsigned int flags, double *out);

/**
 * The derivative in q of what `cdf` gives. As text.
 */
int ibeta_cdf_dq_str(const char *p, const char *q, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The derivative in the shape of what `gamma_cdf` gives. shape is 0 or more, and scale is
 * positive.
 */
double ibeta_gamma_cdf_dshape(double shape, double scale, double x, unsigned int flags);

/**
 * `ibeta_gamma_cdf_dshape` over arrays.
 */
int ibeta_gamma_cdf_dshape_array(size_t n, const double *shape, ptrdiff_t shape_step, const double *scale, ptrdiff_t scale_step, const double *x, ptrdiff_t x_step, unsigned int flags, double *out);

/**
 * The derivative in the shape of what `gamma_cdf` gives. As text.
 */
int ibeta_gamma_cdf_dshape_str(const char *shape, const char *scale, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The p for which I_x(p,q) = prob. The other shape is positive and finite, and x is strictly
 * between 0 and 1.
 */
double ibeta_solve_p(double q, double x, double prob, unsigned int flags);

/**
 * `ibeta_solve_p` over arrays.
 */
int ibeta_solve_p_array(size_t n, const double *q, ptrdiff_t q_step, const double *x, ptrdiff_t x_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The p for which I_x(p,q) = prob. As text.
 */
int ibeta_solve_p_str(const char *q, const char *x, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * The q for which I_x(p,q) = prob. The other shape is positive and finite, and x is strictly
 * between 0 and 1.
 */
double ibeta_solve_q(double p, double x, double prob, unsigned int flags);

/**
 * `ibeta_solve_q` over arrays.
 */
int ibeta_solve_q_array(size_t n, const double *p, ptrdiff_t p_step, const double *x, ptrdiff_t x_step, const double *prob, ptrdiff_t prob_step, unsigned int flags, double *out);

/**
 * The q for which I_x(p,q) = prob. As text.
 */
int ibeta_solve_q_str(const char *p, const char *x, const char *prob, unsigned int flags, int digits, char *out, size_t size);

/**
 * The gamma function. As text.
 */
int ibeta_gamma_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The gamma function. In MP numbers.
 */
int ibeta_mp_gamma(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * ln |gamma(x)|. As text.
 */
int ibeta_lngamma_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * ln |gamma(x)|. In MP numbers.
 */
int ibeta_mp_lngamma(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * x! = gamma(x + 1). As text.
 */
int ibeta_factorial_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * x! = gamma(x + 1). In MP numbers.
 */
int ibeta_mp_factorial(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * psi(x), the derivative of ln gamma. As text.
 */
int ibeta_psi_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * psi(x), the derivative of ln gamma. In MP numbers.
 */
int ibeta_mp_psi(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The nth derivative of psi. As text.
 */
int ibeta_polygamma_str(const char *n, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The nth derivative of psi. In MP numbers.
 */
int ibeta_mp_polygamma(const int32_t *n, int n_words, const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * x (x+1) ... (x+n-1). As text.
 */
int ibeta_pochhammer_str(const char *x, const char *n, unsigned int flags, int digits, char *out, size_t size);

/**
 * x (x+1) ... (x+n-1). In MP numbers.
 */
int ibeta_mp_pochhammer(const int32_t *x, int x_words, const int32_t *n, int n_words, unsigned int flags, int32_t *out, int words);

/**
 * The beta function B(a,b). As text.
 */
int ibeta_beta_str(const char *a, const char *b, unsigned int flags, int digits, char *out, size_t size);

/**
 * The beta function B(a,b). In MP numbers.
 */
int ibeta_mp_beta(const int32_t *a, int a_words, const int32_t *b, int b_words, unsigned int flags, int32_t *out, int words);

/**
 * The binomial coefficient, for real a and b. As text.
 */
int ibeta_choose_str(const char *a, const char *b, unsigned int flags, int digits, char *out, size_t size);

/**
 * The binomial coefficient, for real a and b. In MP numbers.
 */
int ibeta_mp_choose(const int32_t *a, int a_words, const int32_t *b, int b_words, unsigned int flags, int32_t *out, int words);

/**
 * The lower incomplete gamma function, not regularized. As text.
 */
int ibeta_gamma_lower_str(const char *a, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The lower incomplete gamma function, not regularized. In MP numbers.
 */
int ibeta_mp_gamma_lower(const int32_t *a, int a_words, const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The upper incomplete gamma function, not regularized. As text.
 */
int ibeta_gamma_upper_str(const char *a, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The upper incomplete gamma function, not regularized. In MP numbers.
 */
int ibeta_mp_gamma_upper(const int32_t *a, int a_words, const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * B_x(p,q), the incomplete beta function, not regularized. As text.
 */
int ibeta_incomplete_str(const char *p, const char *q, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * B_x(p,q), the incomplete beta function, not regularized. In MP numbers.
 */
int ibeta_mp_incomplete(const int32_t *p, int p_words, const int32_t *q, int q_words, const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The nth Bernoulli number. As text.
 */
int ibeta_bernoulli_str(const char *n, unsigned int flags, int digits, char *out, size_t size);

/**
 * The nth Bernoulli number. In MP numbers.
 */
int ibeta_mp_bernoulli(const int32_t *n, int n_words, unsigned int flags, int32_t *out, int words);

/**
 * Euler's constant. As text.
 */
int ibeta_euler_str(unsigned int flags, int digits, char *out, size_t size);

/**
 * Euler's constant. In MP numbers.
 */
int ibeta_mp_euler(unsigned int flags, int32_t *out, int words);

/**
 * Pi. As text.
 */
int ibeta_pi_str(unsigned int flags, int digits, char *out, size_t size);

/**
 * Pi. In MP numbers.
 */
int ibeta_mp_pi(unsigned int flags, int32_t *out, int words);

/**
 * The sine of x radians. As text.
 */
int ibeta_sin_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The sine of x radians. In MP numbers.
 */
int ibeta_mp_sin(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The cosine of x radians. As text.
 */
int ibeta_cos_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The cosine of x radians. In MP numbers.
 */
int ibeta_mp_cos(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The tangent of x radians. As text.
 */
int ibeta_tan_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The tangent of x radians. In MP numbers.
 */
int ibeta_mp_tan(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The inverse sine, from -pi/2 to pi/2. As text.
 */
int ibeta_asin_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The inverse sine, from -pi/2 to pi/2. In MP numbers.
 */
int ibeta_mp_asin(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The inverse cosine, from 0 to pi. As text.
 */
int ibeta_acos_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The inverse cosine, from 0 to pi. In MP numbers.
 */
int ibeta_mp_acos(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The inverse tangent, between -pi/2 and pi/2. As text.
 */
int ibeta_atan_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The inverse tangent, between -pi/2 and pi/2. In MP numbers.
 */
int ibeta_mp_atan(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The angle of the point (x, y), above -pi and at most pi. As text.
 */
int ibeta_atan2_str(const char *y, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The angle of the point (x, y), above -pi and at most pi. In MP numbers.
 */
int ibeta_mp_atan2(const int32_t *y, int y_words, const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The sine of x degrees. As text.
 */
int ibeta_sind_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The sine of x degrees. In MP numbers.
 */
int ibeta_mp_sind(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The cosine of x degrees. As text.
 */
int ibeta_cosd_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The cosine of x degrees. In MP numbers.
 */
int ibeta_mp_cosd(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The tangent of x degrees. As text.
 */
int ibeta_tand_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The tangent of x degrees. In MP numbers.
 */
int ibeta_mp_tand(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The inverse sine in degrees. As text.
 */
int ibeta_asind_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The inverse sine in degrees. In MP numbers.
 */
int ibeta_mp_asind(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The inverse cosine in degrees. As text.
 */
int ibeta_acosd_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The inverse cosine in degrees. In MP numbers.
 */
int ibeta_mp_acosd(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The inverse tangent in degrees. As text.
 */
int ibeta_atand_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The inverse tangent in degrees. In MP numbers.
 */
int ibeta_mp_atand(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The angle of the point (x, y) in degrees, above -180 and at most 180. As text.
 */
int ibeta_atan2d_str(const char *y, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The angle of the point (x, y) in degrees, above -180 and at most 180. In MP numbers.
 */
int ibeta_mp_atan2d(const int32_t *y, int y_words, const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The hyperbolic sine. As text.
 */
int ibeta_sinh_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The hyperbolic sine. In MP numbers.
 */
int ibeta_mp_sinh(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The hyperbolic cosine. As text.
 */
int ibeta_cosh_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The hyperbolic cosine. In MP numbers.
 */
int ibeta_mp_cosh(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The hyperbolic tangent. As text.
 */
int ibeta_tanh_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The hyperbolic tangent. In MP numbers.
 */
int ibeta_mp_tanh(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The inverse hyperbolic sine. As text.
 */
int ibeta_asinh_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The inverse hyperbolic sine. In MP numbers.
 */
int ibeta_mp_asinh(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The inverse hyperbolic cosine. As text.
 */
int ibeta_acosh_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The inverse hyperbolic cosine. In MP numbers.
 */
int ibeta_mp_acosh(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The inverse hyperbolic tangent. As text.
 */
int ibeta_atanh_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The inverse hyperbolic tangent. In MP numbers.
 */
int ibeta_mp_atanh(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The logarithm to base ten. As text.
 */
int ibeta_log10_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The logarithm to base ten. In MP numbers.
 */
int ibeta_mp_log10(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The square root of x^2 + y^2. As text.
 */
int ibeta_hypot_str(const char *x, const char *y, unsigned int flags, int digits, char *out, size_t size);

/**
 * The square root of x^2 + y^2. In MP numbers.
 */
int ibeta_mp_hypot(const int32_t *x, int x_words, const int32_t *y, int y_words, unsigned int flags, int32_t *out, int words);

/**
 * The error function. As text.
 */
int ibeta_erf_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The error function. In MP numbers.
 */
int ibeta_mp_erf(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The complementary error function, 1 - erf(x). As text.
 */
int ibeta_erfc_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The complementary error function, 1 - erf(x). In MP numbers.
 */
int ibeta_mp_erfc(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * exp(x^2) erfc(x). As text.
 */
int ibeta_erfc_scaled_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * exp(x^2) erfc(x). In MP numbers.
 */
int ibeta_mp_erfc_scaled(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The natural logarithm of erfc(x). As text.
 */
int ibeta_log_erfc_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The natural logarithm of erfc(x). In MP numbers.
 */
int ibeta_mp_log_erfc(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The Bessel function of the first kind, of integer order n. As text.
 */
int ibeta_bessel_j_str(const char *n, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The Bessel function of the first kind, of integer order n. In MP numbers.
 */
int ibeta_mp_bessel_j(const int32_t *n, int n_words, const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The Bessel function of the second kind, of integer order n. As text.
 */
int ibeta_bessel_y_str(const char *n, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The Bessel function of the second kind, of integer order n. In MP numbers.
 */
int ibeta_mp_bessel_y(const int32_t *n, int n_words, const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The exponential integral Ei(x). As text.
 */
int ibeta_exp_integral_ei_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The exponential integral Ei(x). In MP numbers.
 */
int ibeta_mp_exp_integral_ei(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The exponential integral of integer order n. As text.
 */
int ibeta_exp_integral_en_str(const char *n, const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The exponential integral of integer order n. In MP numbers.
 */
int ibeta_mp_exp_integral_en(const int32_t *n, int n_words, const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The logarithmic integral li(x) = Ei(ln x). As text.
 */
int ibeta_log_integral_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The logarithmic integral li(x) = Ei(ln x). In MP numbers.
 */
int ibeta_mp_log_integral(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The sine integral Si(x). As text.
 */
int ibeta_sin_integral_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The sine integral Si(x). In MP numbers.
 */
int ibeta_mp_sin_integral(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The cosine integral Ci(x). As text.
 */
int ibeta_cos_integral_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The cosine integral Ci(x). In MP numbers.
 */
int ibeta_mp_cos_integral(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The hyperbolic sine integral Shi(x). As text.
 */
int ibeta_sinh_integral_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The hyperbolic sine integral Shi(x). In MP numbers.
 */
int ibeta_mp_sinh_integral(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The hyperbolic cosine integral Chi(x). As text.
 */
int ibeta_cosh_integral_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * The hyperbolic cosine integral Chi(x). In MP numbers.
 */
int ibeta_mp_cosh_integral(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * Fresnel's integral of sin(pi t^2 / 2) from 0 to x. As text.
 */
int ibeta_fresnel_s_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * Fresnel's integral of sin(pi t^2 / 2) from 0 to x. In MP numbers.
 */
int ibeta_mp_fresnel_s(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * Fresnel's integral of cos(pi t^2 / 2) from 0 to x. As text.
 */
int ibeta_fresnel_c_str(const char *x, unsigned int flags, int digits, char *out, size_t size);

/**
 * Fresnel's integral of cos(pi t^2 / 2) from 0 to x. In MP numbers.
 */
int ibeta_mp_fresnel_c(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * e to the power z.
 */
int ibeta_mp_complex_exp(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The natural logarithm of z, whose imaginary part is above -pi and up to pi.
 */
int ibeta_mp_complex_log(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The natural logarithm of z over that of 10.
 */
int ibeta_mp_complex_log10(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The sine of z.
 */
int ibeta_mp_complex_sin(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The cosine of z.
 */
int ibeta_mp_complex_cos(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The tangent of z.
 */
int ibeta_mp_complex_tan(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The hyperbolic sine of z.
 */
int ibeta_mp_complex_sinh(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The hyperbolic cosine of z.
 */
int ibeta_mp_complex_cosh(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The hyperbolic tangent of z.
 */
int ibeta_mp_complex_tanh(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The arcsine of z.
 */
int ibeta_mp_complex_asin(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The arccosine of z, which is pi/2 less its arcsine.
 */
int ibeta_mp_complex_acos(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The arctangent of z. Its real part is pi/2 on the cut from i up, and -pi/2 on that from -i down.
 */
int ibeta_mp_complex_atan(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The inverse hyperbolic sine of z, which is asin(iz)/i.
 */
int ibeta_mp_complex_asinh(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The inverse hyperbolic cosine of z.
 */
int ibeta_mp_complex_acosh(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The inverse hyperbolic tangent of z, which is atan(iz)/i.
 */
int ibeta_mp_complex_atanh(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The gamma function of z.
 */
int ibeta_mp_complex_gamma(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The logarithm of the gamma function of z that is real on the positive axis.
 */
int ibeta_mp_complex_lngamma(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The gamma function of z + 1.
 */
int ibeta_mp_complex_factorial(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The error function of z.
 */
int ibeta_mp_complex_erf(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * 1 - erf(z).
 */
int ibeta_mp_complex_erfc(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * exp(z^2) erfc(z).
 */
int ibeta_mp_complex_erfc_scaled(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * A text as an MP number of `words` words. On an error `out` gets the sign word
 * IBETA_MP_INVALID (it is untouched if `words` is outside the limits), as for every
 * `ibeta_mp_` function that gives an MP number.
 */
int ibeta_mp_from_str(const char *text, unsigned int flags, int32_t *out, int words);

/**
 * A finite double as an MP number.
 */
int ibeta_mp_from_double(double x, unsigned int flags, int32_t *out, int words);

/**
 * An integer as an MP number.
 */
int ibeta_mp_from_int(int64_t x, unsigned int flags, int32_t *out, int words);

/**
 * x in another number of words, with no leading zero digit.
 */
int ibeta_mp_round(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * x as text, as `ibeta_cdf_str` writes it.
 */
int ibeta_mp_to_str(const int32_t *x, int x_words, unsigned int flags, int digits, char *out, size_t size);

/**
 * x as hexadecimal text, as `ibeta_cdf_hex` writes it.
 */
int ibeta_mp_to_hex(const int32_t *x, int x_words, unsigned int flags, int bits, char *out, size_t size);

/**
 * x as a double, which may be 0 or infinite.
 */
double ibeta_mp_to_double(const int32_t *x, int x_words, unsigned int flags);

/**
 * x rounded to an integer; IBETA_ROUND_ZERO gives Fortran's INT. An error leaves `out`
 * untouched.
 */
int ibeta_mp_to_int(const int32_t *x, int x_words, unsigned int flags, int64_t *out);

/**
 * Sets `order` to -1, 0 or 1 as x is below, equal to or above y. An error leaves it untouched.
 */
int ibeta_mp_compare(const int32_t *x, int x_words, const int32_t *y, int y_words, int *order);

/**
 * x + y.
 */
int ibeta_mp_add(const int32_t *x, int x_words, const int32_t *y, int y_words, unsigned int flags, int32_t *out, int words);

/**
 * x - y.
 */
int ibeta_mp_sub(const int32_t *x, int x_words, const int32_t *y, int y_words, unsigned int flags, int32_t *out, int words);

/**
 * x * y.
 */
int ibeta_mp_mul(const int32_t *x, int x_words, const int32_t *y, int y_words, unsigned int flags, int32_t *out, int words);

/**
 * x / y.
 */
int ibeta_mp_div(const int32_t *x, int x_words, const int32_t *y, int y_words, unsigned int flags, int32_t *out, int words);

/**
 * x to the power y.
 */
int ibeta_mp_pow(const int32_t *x, int x_words, const int32_t *y, int y_words, unsigned int flags, int32_t *out, int words);

/**
 * The square root of x.
 */
int ibeta_mp_sqrt(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * e to the power x.
 */
int ibeta_mp_exp(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The natural logarithm of x.
 */
int ibeta_mp_log(const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The sum of `n` MP numbers of `x_words` words each, which lie one after another, rounded once.
 * `n` is at most 2^31 - 1. The sum of none is 0.
 */
int ibeta_mp_sum(size_t n, const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The sum of the products of `n` pairs, laid out as for `ibeta_mp_sum`, rounded once.
 */
int ibeta_mp_dot(size_t n, const int32_t *x, int x_words, const int32_t *y, int y_words, unsigned int flags, int32_t *out, int words);

/**
 * The square root of the sum of `n` squares, laid out as for `ibeta_mp_sum`, rounded once.
 */
int ibeta_mp_norm2(size_t n, const int32_t *x, int x_words, unsigned int flags, int32_t *out, int words);

/**
 * The remainder of x / y that has the sign of x, as Fortran's MOD and C's fmod.
 */
int ibeta_mp_mod(const int32_t *x, int x_words, const int32_t *y, int y_words, unsigned int flags, int32_t *out, int words);

/**
 * The remainder of x / y that has the sign of y, as Fortran's MODULO.
 */
int ibeta_mp_modulo(const int32_t *x, int x_words, const int32_t *y, int y_words, unsigned int flags, int32_t *out, int words);

/**
 * A text such as "(1.5, -2)", "1.5 - 2i", "-2i" or "1.5" as a complex number.
 */
int ibeta_mp_complex_from_str(const char *text, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * z + w.
 */
int ibeta_mp_complex_add(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, const int32_t *w_re, int w_re_words, const int32_t *w_im, int w_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * z - w.
 */
int ibeta_mp_complex_sub(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, const int32_t *w_re, int w_re_words, const int32_t *w_im, int w_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * z * w.
 */
int ibeta_mp_complex_mul(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, const int32_t *w_re, int w_re_words, const int32_t *w_im, int w_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * z / w.
 */
int ibeta_mp_complex_div(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, const int32_t *w_re, int w_re_words, const int32_t *w_im, int w_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The principal value of z to the power w.
 */
int ibeta_mp_complex_pow(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, const int32_t *w_re, int w_re_words, const int32_t *w_im, int w_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The principal square root of z.
 */
int ibeta_mp_complex_sqrt(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The principal value of z to the power numerator/denominator.
 */
int ibeta_mp_complex_rational_pow(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, int64_t numerator, int64_t denominator, unsigned int flags, int32_t *out_re, int32_t *out_im, int words);

/**
 * The modulus of z.
 */
int ibeta_mp_complex_abs(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out, int words);

/**
 * The angle of z, above -pi and up to pi. Zero has none.
 */
int ibeta_mp_complex_arg(const int32_t *z_re, int z_re_words, const int32_t *z_im, int z_im_words, unsigned int flags, int32_t *out, int words);

/**
 * An IBETA_INTEGER_ operation, exactly. An integer is an array of words in two's complement,
 * the least significant first, so an `int64_t` is an integer of one word.
 *
 * `*size` comes as the number of words in `out`, and leaves as the number in the result. If the
 * result might not fit, the status is IBETA_ERROR_BUFFER and `*size` is set to a number that is
 * enough. An error leaves `out` untouched. All that holds for every function that gives an integer.
 */
int ibeta_integer_apply(int operation, const int64_t *x, size_t x_size, const int64_t *y, size_t y_size, int64_t *out, size_t *size);

/**
 * IBETA_INTEGER_MUL or IBETA_INTEGER_POW, and then IBETA_INTEGER_MOD by m, without the long
 * power in between. The result needs `m_size` words at most. An exponent must not be negative.
 */
int ibeta_integer_apply_mod(int operation, const int64_t *x, size_t x_size, const int64_t *y, size_t y_size, const int64_t *m, size_t m_size, int64_t *out, size_t *size);

/**
 * A text as an integer: plain digits of any length, or another form of a whole number, as "1e30".
 */
int ibeta_integer_from_str(const char *text, int64_t *out, size_t *size);

/**
 * An MP number rounded to an integer; IBETA_ROUND_ZERO gives Fortran's INT.
 */
int ibeta_integer_from_mp(const int32_t *x, int x_words, unsigned int flags, int64_t *out, size_t *size);

/**
 * All the digits of an integer, after a minus sign if it is negative, in at most
 * 20 * x_size + 2 bytes. An error leaves `out` untouched.
 */
int ibeta_integer_to_str(const int64_t *x, size_t x_size, char *out, size_t size);

/**
 * An integer as a double, which may be infinite.
 */
double ibeta_integer_to_double(const int64_t *x, size_t x_size, unsigned int flags);

/**
 * An integer as an MP number.
 */
int ibeta_integer_to_mp(const int64_t *x, size_t x_size, unsigned int flags, int32_t *out, int words);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* IBETA_H */

#define ibeta_message ibeta_last_message
