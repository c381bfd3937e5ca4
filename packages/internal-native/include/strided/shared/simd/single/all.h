/* The operations on floats for this CPU. Each set may use those before it. */
#include "strided/shared/simd/single/scalar.h"

#if defined(STRIDED_X86)
#include "strided/shared/simd/single/sse2.h"
#include "strided/shared/simd/single/avx2.h"
#include "strided/shared/simd/single/avx512.h"
#elif defined(STRIDED_ARM)
#include "strided/shared/simd/single/neon.h"
#elif defined(STRIDED_WASM)
#include "strided/shared/simd/single/wasm.h"
#endif
