/* What the kernels ask of a compiler. Without GCC's extensions they are plain C, and only slower. */
#ifndef STRIDED_SHARED_COMPILER_H
#define STRIDED_SHARED_COMPILER_H

#include <stdint.h>

#include "strided/shared/precision.h"

/* A product is fused with a sum only where a kernel asks for it, so results are the same with any compiler. */
#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__)
#pragma GCC optimize("fp-contract=off")
#elif defined(_MSC_VER)
#pragma fp_contract(off)
#endif

/*
 * An ALWAYS_INLINE function is specialised for the constants that it is called with, such as a step of 1.
 * IS sees only such constants, so the copy for any other step has no branch in its loop.
 * A SHARED function is an ordinary one, which a routine that includes its header need not call.
 */
#ifdef __GNUC__
#define ALWAYS_INLINE static inline __attribute__((always_inline, unused))
#define SHARED static __attribute__((noinline, unused))
#define IS(variable, value) (__builtin_constant_p(variable) && (variable) == (value))
#else
#define ALWAYS_INLINE static inline
#define SHARED static
#define IS(variable, value) 0
#endif

#define UNUSED(parameter) (void)(parameter)

/* States what a function assumes. The sanitizer builds define STRIDED_ASSERTIONS, and elsewhere this costs nothing. */
#ifdef STRIDED_ASSERTIONS
#include <assert.h>
#define ASSERT(condition) assert(condition)
#else
#define ASSERT(condition) (void)0
#endif

/* A WebAssembly module is downloaded with every page, so it leaves out what gains little there. */
#ifdef __wasm__
#define COMPACT 1
#else
#define COMPACT 0
#endif

/* UNROLL is for a loop whose count is constant after inlining. GCC wants a bound, which is the most lanes. */
#if defined(__clang__)
#pragma clang diagnostic ignored "-Wpass-failed" /* A loop that stays a loop is slower, but no error. */
#define UNROLL _Pragma("clang loop unroll(full)")
#elif defined(__GNUC__) && defined(STRIDED_SINGLE)
#define UNROLL _Pragma("GCC unroll 16")
#elif defined(__GNUC__)
#define UNROLL _Pragma("GCC unroll 8")
#else
#define UNROLL
#endif

/* Asks for the cache line of p[ahead]. A hint reads nothing and cannot fault, so it may lie outside the array. */
ALWAYS_INLINE void prefetch(const real *p, int64_t ahead) {
#if defined(__GNUC__) && !defined(__wasm__)
  __builtin_prefetch((const void *)((uintptr_t)p + sizeof(real) * (uintptr_t)ahead));
#else
  UNUSED(p);
  UNUSED(ahead);
#endif
}

#endif
