/*
 * A vector of W doubles and the operations on it. Each inclusion defines them for the next instruction set.
 * A kernel.h includes this first, and includes itself last while MORE_ISAS is defined: one body, compiled for each.
 */
#include "strided/shared/isa.h"
#include "strided/shared/strides.h"

#ifndef STRIDED_SHARED_VECTOR_H
#define STRIDED_SHARED_VECTOR_H

#define JOIN(name, isa) name##_##isa
#define EXPAND_AND_JOIN(name, isa) JOIN(name, isa)
#define FN(name) EXPAND_AND_JOIN(name, ISA)

/*
 * An INLINE function is specialised for the constants that it is called with: a step of 1, a whole vector.
 * IS sees only such constants, so the copy for any other step moves lane by lane, and has no branch in its loop.
 */
#ifdef __GNUC__
#define ALWAYS_INLINE static inline __attribute__((always_inline, unused))
#define KERNEL static __attribute__((noinline)) TARGET
#define UNROLL_BY_8 _Pragma("GCC unroll 8")
#define IS(step, value) (__builtin_constant_p(step) && (step) == (value))
#else
#define ALWAYS_INLINE static inline
#define KERNEL static
#define UNROLL_BY_8
#define IS(step, value) 0
#endif
#define INLINE ALWAYS_INLINE TARGET

/*
 * UNROLL is for a count that is constant after inlining. Given a factor, Clang applies it before inlining, and a loop with
 * fewer turns stays a loop. It would also unroll the loops that are unrolled already, which only makes the binary larger.
 */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wpass-failed" /* A loop that stays a loop is slower, but no error. */
#define UNROLL _Pragma("clang loop unroll(full)")
#define NO_UNROLL _Pragma("nounroll")
#else
#define UNROLL UNROLL_BY_8
#define NO_UNROLL
#endif

/*
 * Whether a loop weaves: it swaps neighbouring vectors, so that no instruction has a steady stride. On Zen 5, a steady
 * stride over several lines, or over lines with gaps, gets half the bandwidth of the second-level cache. Weaving gets all
 * of it, and stays close enough to address order for the prefetchers that serve memory. Narrower vectors gain little.
 */
#define WEAVES(step) (W == 8 && IS(step, 1))

/*
 * A loop over runs weaves by taking the halves of every other run in reverse. Its index starts at 0 and goes on by
 * NEXT_RUN, and WOVEN is the place of the vector at `offset` in the run. With a `half` of 0, this is a plain loop.
 */
#define NEXT_RUN(index, run, half) (((index) ^ (half)) + (run))
#define WOVEN(index, offset, half) (((index) ^ ((offset) & (half))) + ((offset) & ~(half)))

#define vec FN(vec)
#define vec_bits FN(vec_bits)
#define vec_unaligned FN(vec_unaligned)
#define v_splat FN(v_splat)
#define v_lane FN(v_lane)
#define v_to_bits FN(v_to_bits)
#define v_from_bits FN(v_from_bits)
#define v_abs FN(v_abs)
#define v_muladd FN(v_muladd)
#define v_max_abs FN(v_max_abs)
#define v_any FN(v_any)
#define v_sum FN(v_sum)
#define v_largest FN(v_largest)
#define v_reverse FN(v_reverse)
#define v_rotate FN(v_rotate)
#define v_lead FN(v_lead)
#define v_load FN(v_load)
#define v_load_halves FN(v_load_halves)
#define v_store FN(v_store)

/* Asks for the cache line of p[ahead]. That is a hint: it reads nothing and cannot fault, so it may lie outside the array. */
ALWAYS_INLINE void prefetch(const double *p, int64_t ahead) {
#ifdef __GNUC__
  __builtin_prefetch((const void *)((uintptr_t)p + sizeof(double) * (uintptr_t)ahead));
#else
  (void)p, (void)ahead;
#endif
}

/* The lanes [first, end) of a vector. The pointer that goes with a part addresses lane `first`. A load prefetches if `ahead` is set. */
typedef struct {
  int whole, first, end, ahead;
} lanes;

#define WHOLE ((lanes){1, 0, W, 0})
#define PART(first, count) ((lanes){0, (int)(first), (int)((first) + (count)), 0})

/*
 * Two more values for the `run` of EACH_VECTOR, for a loop over several lines. WEAVING takes whole vectors in the order
 * 1, 0, 3, 2, ..., which pays in cache and costs a tenth in memory. PREFETCHING gains up to a fifth in memory, and costs in cache.
 */
#define WEAVING 0
#define PREFETCHING (-1)

/* Elements to look ahead. Half as many gain less, and twice as many no more. */
#define AHEAD 128

/* The elements in 2 MB. Beyond the largest second-level caches, a loop prefetches rather than weaves. */
#define CACHED (1 << 18)

/*
 * Runs a statement over n elements, a vector at a time, with `i` the first element and `part` its lanes. The loop is
 * unrolled `run` times. Where `lead` comes from v_lead, a partial first vector makes the whole ones aligned.
 */
#define EACH_VECTOR(n, lead, run, i, part, statement)                                                     \
  for (int64_t done = 0, skipped = (lead); done < (n); skipped = 0) {                                     \
    if (skipped || done + W > (n)) {                                                                      \
      const lanes partial = PART(skipped, min64((n) - done, W - skipped));                                \
      AT(i, done, part, partial, statement)                                                               \
      done += W - skipped;                                                                                \
    }                                                                                                     \
    NO_UNROLL for (; (run) > 1 && done + (run) * W <= (n); done += (run) * W) {                           \
      UNROLL for (int r = 0, turns = (run); r < turns; r++) AT(i, done + r * W, part, WHOLE, statement)   \
    }                                                                                                     \
    NO_UNROLL for (const int64_t from = done, last = (((n) - from) & -W) - W; done + W <= (n); done += W) { \
      const lanes whole = {1, 0, W, (run) == PREFETCHING ? AHEAD : 0};                                    \
      AT(i, (run) == WEAVING ? from + min64((done - from) ^ W, last) : done, part, whole, statement)      \
    }                                                                                                     \
  }

#define AT(i, first, part, which, statement) { const int64_t i = first; const lanes part = which; statement; }

#define SAME_LANE(l) value
#define REVERSED_LANE(l) v_lane(v, W - 1 - (l))
#define STRIDED_LANE(l) p[(l) * step]
#define PARTIAL_LANE(l) ((l) >= part.first && (l) < part.end ? p[((l) - part.first) * step] : 0.0)
#define MASK_OF(part) ((__mmask8)((1u << (part).end) - (1u << (part).first)))
#define LANE_ZERO(p, part) ((void *)((uintptr_t)(p) - sizeof(double) * (uintptr_t)(part).first))

#endif

#if W == 1
typedef double vec, vec_unaligned;
typedef uint64_t vec_bits;
INLINE double v_lane(vec v, int l) { return (void)l, v; }
INLINE vec_bits v_to_bits(vec v) { return to_bits(v); }
INLINE vec v_from_bits(vec_bits bits) { return from_bits(bits); }
#else
typedef double vec __attribute__((vector_size(8 * W)));
typedef double vec_unaligned __attribute__((vector_size(8 * W), aligned(8), may_alias));
typedef uint64_t vec_bits __attribute__((vector_size(8 * W)));
INLINE double v_lane(vec v, int l) { return v[l]; }
INLINE vec_bits v_to_bits(vec v) { return (vec_bits)v; }
INLINE vec v_from_bits(vec_bits bits) { return (vec)bits; }
#endif

INLINE vec v_splat(double value) { return (vec)LANES(SAME_LANE); }
INLINE vec v_reverse(vec v) { return (vec)LANES(REVERSED_LANE); }
INLINE vec v_abs(vec v) { return v_from_bits(v_to_bits(v) & ~SIGN_BIT); }

/* Moves each lane up by 0 <= by < W places, and the last ones round to the start. */
INLINE vec v_rotate(vec v, int by) {
#if W == 8
  return _mm512_permutexvar_pd(_mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7) - by, v);
#elif W == 4
  const __m256i halves = _mm256_sub_epi32(_mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7), _mm256_set1_epi32(2 * by));
  return (vec)_mm256_permutevar8x32_epi32((__m256i)v, halves);
#else
  return by ? v_reverse(v) : v;
#endif
}

/* a*b + c, fused where the instruction set can. */
INLINE vec v_muladd(vec a, vec b, vec c) {
#if W == 8
  return _mm512_fmadd_pd(a, b, c);
#elif W == 4
  return _mm256_fmadd_pd(a, b, c);
#elif W == 2 && defined(STRIDED_ARM)
  return (vec)vfmaq_f64((float64x2_t)c, (float64x2_t)a, (float64x2_t)b);
#else
  return a * b + c;
#endif
}

/* max(largest, |v|) in each lane, where any NaN wins. `largest` is an earlier result or zero. */
INLINE vec v_max_abs(vec largest, vec v) {
#if W == 8
  return (vec)_mm512_max_epi64((__m512i)largest, (__m512i)v_abs(v));
#elif W == 4
  /* MAXPD gives its second operand if either is NaN, which keeps an old NaN. The comparison brings in a new one. */
  return _mm256_or_pd(_mm256_max_pd(v_abs(v), largest), _mm256_cmp_pd(v, v, _CMP_UNORD_Q));
#elif W == 2 && defined(STRIDED_X86)
  return _mm_or_pd(_mm_max_pd(v_abs(v), largest), _mm_cmpunord_pd(v, v));
#elif W == 2
  return (vec)vmaxq_f64((float64x2_t)largest, (float64x2_t)v_abs(v));
#else
  return max_abs(largest, v);
#endif
}

/* Whether any lane holds something other than 0 or -0. */
INLINE int v_any(vec_bits bits) {
#if W == 8
  return _mm512_test_epi64_mask((__m512i)bits, _mm512_set1_epi64(INT64_MAX)) != 0;
#elif W == 4
  return !_mm256_testz_si256((__m256i)bits, _mm256_set1_epi64x(INT64_MAX));
#elif W == 2
  return (bits[0] | bits[1]) << 1 != 0;
#else
  return bits << 1 != 0;
#endif
}

/* Adds the lanes by halves. Rotating them does not change a bit of this sum, so a kernel may align its loads. */
INLINE double v_sum(vec v) {
#if W == 8
  const __m256d four = _mm512_castpd512_pd256(v) + _mm512_extractf64x4_pd(v, 1);
#elif W == 4
  const __m256d four = v;
#endif
#if W >= 4
  const __m128d two = _mm256_castpd256_pd128(four) + _mm256_extractf128_pd(four, 1);
  return two[0] + two[1];
#elif W == 2
  return v[0] + v[1];
#else
  return v;
#endif
}

/* The largest absolute value of any lane, where any NaN wins. */
INLINE double v_largest(vec v) {
#if W == 8
  return from_bits((uint64_t)_mm512_reduce_max_epi64((__m512i)v_abs(v)));
#else
  double largest = 0.0;
  UNROLL for (int l = 0; l < W; l++) largest = max_abs(largest, v_lane(v, l));
  return largest;
#endif
}

/* The lane of p[0] in a walk whose whole vectors are aligned. Node aligns a buffer to 16 bytes at best. */
INLINE int v_lead(const double *p, int64_t step) {
  const int lane = (int)((uintptr_t)p / sizeof(double) % W);
  return IS(step, 1) ? lane : IS(step, -1) ? W - 1 - lane : 0;
}

/*
 * Reads p[0], p[step], ... into the lanes of `part`, and zero into the others. No other element is touched.
 * Volatile keeps loads in the order written: shuffled by the compiler, they stream from the cache at half the speed.
 * AVX2's masked moves are left alone: QEMU faults on their masked-out lanes.
 */
INLINE vec v_load(const double *p, int64_t step, lanes part) {
  if (part.ahead) prefetch(p, part.ahead * step);
  if (part.whole) {
    if (IS(step, 1)) return *(const volatile vec_unaligned *)p;
    if (IS(step, -1)) return v_reverse(*(const volatile vec_unaligned *)(p - (W - 1)));
    return (vec)LANES(STRIDED_LANE);
  }
#if W == 8
  if (IS(step, 1)) return _mm512_maskz_loadu_pd(MASK_OF(part), LANE_ZERO(p, part));
#endif
  return (vec)LANES(PARTIAL_LANE);
}

/* The same. Two arrays stream from the second-level cache 5% faster if one of them is read 256 bits at a time. */
INLINE vec v_load_halves(const double *p, int64_t step, lanes part) {
#if W == 8
  if (part.whole && IS(step, 1)) {
    const __m512d low = _mm512_castpd256_pd512(v_load_avx2(p, 1, part));
    return _mm512_insertf64x4(low, v_load_avx2(p + 4, 1, part), 1);
  }
#endif
  return v_load(p, step, part);
}

/* Writes the lanes of `part` to p[0], p[step], ... */
INLINE void v_store(double *p, int64_t step, lanes part, vec v) {
  if (part.whole && IS(step, 1)) {
    *(vec_unaligned *)p = v;
  } else if (part.whole && IS(step, -1)) {
    *(vec_unaligned *)(p - (W - 1)) = v_reverse(v);
#if W == 8
  } else if (IS(step, 1)) {
    _mm512_mask_storeu_pd(LANE_ZERO(p, part), MASK_OF(part), v);
#endif
  } else {
    UNROLL for (int l = 0; l < W; l++) {
      if (l >= part.first && l < part.end) p[(l - part.first) * step] = v_lane(v, l);
    }
  }
}
