/* Which instruction sets this build has, and which of them this machine can run. */
#ifndef STRIDED_SHARED_CPU_H
#define STRIDED_SHARED_CPU_H

/* An instruction set is an index into a table that BY_ISA builds. Each needs all those before it. */
#if defined(__GNUC__) && defined(__x86_64__)
#define STRIDED_X86 1
#define ISA_NAMES {"scalar", "sse2", "avx2", "avx512"}
#define BY_ISA(name) {name##_scalar, name##_sse2, name##_avx2, name##_avx512}
#include <cpuid.h>
#include <immintrin.h>
#elif defined(__GNUC__) && defined(__aarch64__)
#define STRIDED_ARM 1
#define ISA_NAMES {"scalar", "neon"}
#define BY_ISA(name) {name##_scalar, name##_neon}
#include <arm_neon.h>
#else
#define ISA_NAMES {"scalar"}
#define BY_ISA(name) {name##_scalar}
#endif

#ifdef STRIDED_X86
static inline int detect_isa(void) {
  const unsigned avx_bits = bit_OSXSAVE | bit_AVX | bit_FMA;
  const unsigned ymm_state = 0x06, zmm_state = 0xe6;
  unsigned a, b, c, d, saved;

  __cpuid(1, a, b, c, d);
  if ((c & avx_bits) != avx_bits) return 1;
  /* The operating system must save the wide registers too. */
  __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
  __cpuid_count(7, 0, a, b, c, d);
  if ((saved & ymm_state) != ymm_state || !(b & bit_AVX2)) return 1;
  return (saved & zmm_state) == zmm_state && (b & bit_AVX512F) ? 3 : 2;
}
#endif

/* The widest instruction set that this machine runs. */
static inline int widest_isa(void) {
#if defined(STRIDED_X86)
  /* CPUID takes microseconds in a virtual machine. Threads that race here store the same value. */
  static int known;
  int isa = __atomic_load_n(&known, __ATOMIC_RELAXED);
  if (!isa) {
    isa = detect_isa();
    __atomic_store_n(&known, isa, __ATOMIC_RELAXED);
  }
  return isa;
#elif defined(STRIDED_ARM)
  return 1;
#else
  return 0;
#endif
}

#endif
