/*
 * The vector operations of every instruction set in this build. simd/scalar.h says what each one does.
 *
 * A kernel is written once, and each-isa.h compiles it for each set. In it, V(name) is `name` for the set in hand,
 * `vec` is a vector of LANES elements, and the operators + - * / work lane by lane.
 */
#ifndef STRIDED_SHARED_SIMD_H
#define STRIDED_SHARED_SIMD_H

#include "strided/shared/numbers.h"

#ifdef STRIDED_SINGLE
#include "strided/shared/simd/single/all.h"
#else
#include "strided/shared/simd/all.h"
#endif

#define JOIN(name, isa) name##_##isa
#define EXPAND_AND_JOIN(name, isa) JOIN(name, isa)
#define V(name) EXPAND_AND_JOIN(name, ISA)

#define vec V(vector)
#define LANES V(lanes)
#define IS_WIDE V(is_wide)
#define HAS_MASKS V(has_masks)

/* A KERNEL is called from an algorithm, through ON. An INLINE function is a part of one. */
#define KERNEL SHARED V(TARGET)
#define INLINE ALWAYS_INLINE V(TARGET)

#endif
