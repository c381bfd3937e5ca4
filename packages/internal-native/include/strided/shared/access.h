/* What every kernel needs: the vector operations, views, and reading and writing at any step. */
#ifndef STRIDED_SHARED_ACCESS_H
#define STRIDED_SHARED_ACCESS_H

#include "strided/shared/view.h"

/* The elements in 2 MB. Beyond the largest second-level caches a loop prefetches, which gains up to a fifth. */
#define CACHED (PER_DOUBLE << 18)

/* Beyond this many elements an output outgrows the last-level cache, and is stored past it. */
#define STREAMED (PER_DOUBLE << 22)

/* Elements to look ahead. Half as many gain less, and twice as many no more. */
#define AHEAD (128 * PER_DOUBLE)

/* Columns this far apart lie on different pages, so the processor does not fetch the next one by itself. */
#define FAR_STRIDE (512 * PER_DOUBLE)

/* How far ahead to prefetch from element i of a line of n. Near its end, that is the start of the line `next` away. */
ALWAYS_INLINE int64_t ahead_of(int64_t i, int64_t n, int64_t next) { return i + AHEAD < n ? AHEAD : AHEAD - n + next; }

#define KERNELS "strided/shared/kernels/access.h"
#include "strided/shared/each-isa.h"

#endif
