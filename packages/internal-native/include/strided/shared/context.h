/* All that an algorithm knows beside its operands. It is passed by value, and keeps no data between calls. */
#ifndef STRIDED_SHARED_CONTEXT_H
#define STRIDED_SHARED_CONTEXT_H

#include "strided/shared/view.h"

/* Doubles of scratch for each thread: 2.6 MB. Only the pages that a routine touches take memory. */
#define THREAD_SCRATCH (320 << 10)

/* What a decomposition gives if it meets NaN or Infinity. It has written nothing. */
#define NOT_FINITE (-3)

/* Doubles in a cache line. All that is taken from a context starts at one. */
#define LINE 8

typedef struct {
  int isa;
  short threads;
  /* Set if it is known to be safe to say which cores a thread may use. */
  short may_steer;
  /* The places of the other threads: see helpers.h. */
  struct helper *helpers;
  /* What is left of this thread's scratch, whose size is fixed. That of the other threads follows it. */
  double *scratch;
  /* What is left of the workspace. An algorithm states its size, and one task at a time may take from it. */
  double *workspace;
#ifdef STRIDED_ASSERTIONS
  double *scratch_end, *workspace_end;
#endif
} context;

/* A context that has no memory yet. */
ALWAYS_INLINE context context_for(int isa, int threads) { return (context){.isa = isa, .threads = (short)threads}; }

/* Takes scratch. It is given back when the function that owns this copy of the context returns. */
ALWAYS_INLINE real *take(context *c, int64_t count) {
  real *taken = (real *)c->scratch;
  c->scratch += round_up(count, PER_LINE) / PER_DOUBLE;
  ASSERT(count >= 0 && c->scratch <= c->scratch_end);
  return taken;
}

/* Takes from the workspace, in the same way. */
ALWAYS_INLINE real *take_workspace(context *c, int64_t count) {
  real *taken = (real *)c->workspace;
  c->workspace += round_up(count, PER_LINE) / PER_DOUBLE;
  ASSERT(count >= 0 && c->workspace <= c->workspace_end);
  return taken;
}

/* The context of one thread of a team. */
ALWAYS_INLINE context for_worker(context c, int64_t worker) {
  c.threads = 1;
  if (!c.scratch) return c;
  c.scratch += worker * THREAD_SCRATCH;
#ifdef STRIDED_ASSERTIONS
  c.scratch_end += worker * THREAD_SCRATCH;
#endif
  return c;
}

/* Which thread of a team has this context, before it takes any scratch. `team` is the context that ran the tasks. */
ALWAYS_INLINE int64_t worker_of(context team, context c) { return (c.scratch - team.scratch) / THREAD_SCRATCH; }

/* The bytes that `provide` needs for a context with this `workspace`, and to align them. */
static inline int64_t bytes_for(context c, int64_t workspace) {
  return 8 * ((int64_t)c.threads * THREAD_SCRATCH + round_up(workspace, LINE) + LINE);
}

static inline void provide(context *c, void *memory, int64_t workspace) {
  c->scratch = (double *)((char *)memory + (64 - (uintptr_t)memory % 64) % 64);
  c->workspace = c->scratch + (int64_t)c->threads * THREAD_SCRATCH;
#ifdef STRIDED_ASSERTIONS
  c->scratch_end = c->scratch + THREAD_SCRATCH;
  c->workspace_end = c->workspace + round_up(workspace, LINE);
#endif
  UNUSED(workspace);
}

#endif
