/*
 * Which instruction sets this build has, and which of them this machine runs.
 * A set is an index into ISA_NAMES, and needs all those before it. ON(isa, name) is that set's kernel or constant.
 */
#ifndef STRIDED_SHARED_CPU_H
#define STRIDED_SHARED_CPU_H

#include "strided/shared/compiler.h"

#if defined(__GNUC__) && defined(__x86_64__)
#define STRIDED_X86 1
#define ISA_NAMES {"scalar", "sse2", "avx2", "avx512"}
#define ON(isa, name) ((isa) == 3 ? name##_avx512 : (isa) == 2 ? name##_avx2 : (isa) ? name##_sse2 : name##_scalar)
#include <cpuid.h>

static inline int detect_isa(void) {
  const unsigned avx_bits = bit_OSXSAVE | bit_AVX | bit_FMA;
  const unsigned ymm_state = 0x06;
  const unsigned zmm_state = 0xe6;
  unsigned a, b, c, d, saved;

  __cpuid(1, a, b, c, d);
  if ((c & avx_bits) != avx_bits) return 1;
  /* The operating system must save the wide registers too. */
  __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
  __cpuid_count(7, 0, a, b, c, d);
  if ((saved & ymm_state) != ymm_state || !(b & bit_AVX2)) return 1;
  return (saved & zmm_state) == zmm_state && (b & bit_AVX512F) ? 3 : 2;
}

static inline int widest_isa(void) {
  /* CPUID takes microseconds in a virtual machine. Threads that race here store the same value. */
  static int known;
  int isa = __atomic_load_n(&known, __ATOMIC_RELAXED);
  if (!isa) {
    isa = detect_isa();
    __atomic_store_n(&known, isa, __ATOMIC_RELAXED);
  }
  return isa;
}

#elif defined(__GNUC__) && defined(__aarch64__)
#define STRIDED_ARM 1
#define ISA_NAMES {"scalar", "neon"}
#define ON(isa, name) ((isa) ? name##_neon : name##_scalar)
static inline int widest_isa(void) { return 1; }

#elif defined(__wasm_simd128__)
#define STRIDED_WASM 1
#define ISA_NAMES {"scalar", "wasm"}
#define ON(isa, name) ((void)(isa), name##_wasm)
static inline int widest_isa(void) { return 1; }

#else
#define ISA_NAMES {"scalar"}
#define ON(isa, name) ((void)(isa), name##_scalar)
static inline int widest_isa(void) { return 0; }
#endif

/* For a line with gaps. Each lane is loaded and stored by itself there, so wide vectors gain nothing. */
#define ON_NARROWEST(isa, name) ON((isa) > 0 ? 1 : 0, name)

#endif
