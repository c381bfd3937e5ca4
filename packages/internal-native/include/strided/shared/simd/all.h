/* The operations on doubles for this CPU. Each set may use those before it. */
#include "strided/shared/simd/scalar.h"

#if defined(STRIDED_X86)
#include "strided/shared/simd/sse2.h"
#include "strided/shared/simd/avx2.h"
#include "strided/shared/simd/avx512.h"
#elif defined(STRIDED_ARM)
#include "strided/shared/simd/neon.h"
#elif defined(STRIDED_WASM)
#include "strided/shared/simd/wasm.h"
#endif
