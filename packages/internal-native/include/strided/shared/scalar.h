/* Arithmetic on single numbers, without libc or libm. */
#ifndef STRIDED_SHARED_SCALAR_H
#define STRIDED_SHARED_SCALAR_H

#include <float.h>
#include <stdint.h>

#include "strided/shared/cpu.h"

#if !defined(STRIDED_X86) && !defined(STRIDED_ARM)
#include <math.h>
#endif

/* A product is fused with a sum only where a kernel asks for it, so results are the same with any compiler. */
#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__)
#pragma GCC optimize("fp-contract=off")
#elif defined(_MSC_VER)
#pragma fp_contract(off)
#endif

#define SIGN_BIT ((uint64_t)1 << 63)
#define INFINITY_BITS ((uint64_t)0x7ff << 52)
#define NAN_BITS ((uint64_t)0xfff << 51)

typedef union {
  double value;
  uint64_t bits;
} double_bits;

static inline uint64_t to_bits(double value) {
  const double_bits both = {.value = value};
  return both.bits;
}

static inline double from_bits(uint64_t bits) {
  const double_bits both = {.bits = bits};
  return both.value;
}

static inline int64_t min64(int64_t a, int64_t b) { return a < b ? a : b; }
static inline int64_t max64(int64_t a, int64_t b) { return a > b ? a : b; }
static inline int64_t abs64(int64_t a) { return a < 0 ? -a : a; }

/* The larger absolute value. Absolute values compare as integers, and NaN sorts above Infinity. */
static inline double max_abs(double a, double b) {
  const uint64_t x = to_bits(a) & ~SIGN_BIT, y = to_bits(b) & ~SIGN_BIT;
  return from_bits(x > y ? x : y);
}

static inline double square_root(double x) {
#if defined(STRIDED_X86)
  const __m128d v = _mm_set_sd(x);
  return _mm_cvtsd_f64(_mm_sqrt_sd(v, v));
#elif defined(STRIDED_ARM)
  __asm__("fsqrt %d0, %d0" : "+w"(x));
  return x;
#else
  return sqrt(x);
#endif
}

#endif
