/* All that an algorithm knows beside its operands. It is passed by value, and nothing in it outlives a call. */
#ifndef STRIDED_SHARED_CONTEXT_H
#define STRIDED_SHARED_CONTEXT_H

#include "strided/shared/numbers.h"

/* Doubles of scratch for each thread: 1.25 MB. */
#define THREAD_SCRATCH (160 << 10)

typedef struct {
  int isa, threads;
  /* THREAD_SCRATCH for each thread in turn, aligned to 64 bytes. Null in a routine that needs none. */
  double *scratch;
  /* Space that grows with the sides of the matrix. One task at a time may use it. */
  double *spare;
} context;

/* Takes scratch. It is given back when the function that owns this copy of the context returns. */
ALWAYS_INLINE double *take(context *c, int64_t count) {
  double *taken = c->scratch;
  c->scratch += round_up(count, 8);
  return taken;
}

/* The bytes that `provide` needs for a context with `spare` doubles. */
static inline int64_t bytes_for(context c, int64_t spare) {
  return 8 * ((int64_t)c.threads * THREAD_SCRATCH + spare) + 64;
}

static inline void provide(context *c, void *memory) {
  c->scratch = (double *)((char *)memory + (64 - (uintptr_t)memory % 64) % 64);
  c->spare = c->scratch + (int64_t)c->threads * THREAD_SCRATCH;
}

#endif
