/*
 * Moves on to the next instruction set each time it is included, so it has no include guard.
 * It sets ISA (the suffix that FN adds to a name), W (doubles in a vector), TARGET and MORE_ISAS.
 */
#include "strided/shared/cpu.h"

#undef ISA
#undef TARGET
#undef LANES
#undef MORE_ISAS

#if !defined(W)
#define ISA scalar
#define W 1
#define TARGET
#define LANES(lane) {lane(0)}
#if defined(STRIDED_X86) || defined(STRIDED_ARM)
#define MORE_ISAS
#endif

#elif W == 1
#undef W
#define W 2
#define TARGET
#define LANES(lane) {lane(0), lane(1)}
#ifdef STRIDED_X86
#define ISA sse2
#define MORE_ISAS
#else
#define ISA neon
#endif

#elif W == 2
#undef W
#define W 4
#define ISA avx2
#define TARGET __attribute__((target("avx2,fma")))
#define LANES(lane) {lane(0), lane(1), lane(2), lane(3)}
#define MORE_ISAS

#else
#undef W
#define W 8
#define ISA avx512
#define TARGET __attribute__((target("avx512f,avx2,fma")))
#define LANES(lane) {lane(0), lane(1), lane(2), lane(3), lane(4), lane(5), lane(6), lane(7)}
#endif
