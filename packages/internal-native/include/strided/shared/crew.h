/*
 * A crew is a context's helpers, kept for many rounds of tasks, each too short to repay offering them work anew. The
 * caller takes tasks too, so a round ends even if no helper ever gets a core. The tasks have no scratch.
 */
#ifndef STRIDED_SHARED_CREW_H
#define STRIDED_SHARED_CREW_H

#include "strided/shared/tasks.h"

/* The most threads in a crew, with the caller's. */
#define CREW_SIZE 4

#if HAS_HELPERS
typedef struct {
  int isa, size;
  helper *helpers;
  task *perform;
  void *job;
  /* Tasks are numbered on from round to round. Those of this round are from `first` to before `end`. */
  int64_t first, end;
  int64_t taken, finished, is_dismissed;
} crew;

/* Performs tasks until the round has none left, and tells whether there was any. */
static int serve_round(crew *w) {
  int has_served = 0;
  int64_t k = __atomic_load_n(&w->taken, __ATOMIC_RELAXED);
  while (k < __atomic_load_n(&w->end, __ATOMIC_ACQUIRE)) {
    /* If another thread took task k first, k becomes the next one. */
    if (!__atomic_compare_exchange_n(&w->taken, &k, k + 1, 0, __ATOMIC_RELAXED, __ATOMIC_RELAXED)) continue;
    w->perform(context_for(w->isa, 1), w->job, k - w->first);
    __atomic_fetch_add(&w->finished, 1, __ATOMIC_RELEASE);
    has_served = 1;
    k++;
  }
  return has_served;
}

/* A nap takes as long as a whole round, so a crew spins for long before it takes one. */
static void serve(void *argument) {
  crew *w = (crew *)argument;
  for (int64_t looks = 0; !__atomic_load_n(&w->is_dismissed, __ATOMIC_ACQUIRE); looks++) {
    if (serve_round(w)) looks = 0;
    else if (looks >= LINGERING) nap();
  }
}

/* Until the crew is dismissed, it must stay where it is in memory, and the context may run no other tasks. */
static inline void gather_crew(context c, crew *w) {
  w->isa = c.isa;
  w->helpers = c.helpers;
  w->end = 0;
  w->taken = 0;
  w->finished = 0;
  w->is_dismissed = 0;
  for (w->size = 0; w->size < min64(c.threads, CREW_SIZE) - 1; w->size++) {
    if (!offer_work(w->helpers + w->size, serve, w, c.may_steer)) break;
  }
}

/* Returns when all `count` tasks are done. */
static inline void run_round(crew *w, int64_t count, task *perform, void *job) {
  const int64_t end = w->end + count;
  w->perform = perform;
  w->job = job;
  w->first = w->end;
  announce(&w->end, end);
  serve_round(w);
  for (int turn = 1; turn < LINGERING / SPINS; turn++) spin_for(&w->finished, end);
  wait_for(&w->finished, end);
}

static inline void dismiss_crew(crew *w) {
  announce(&w->is_dismissed, 1);
  for (int k = 0; k < w->size; k++) recall_helper(w->helpers + k);
}
#else
typedef struct {
  int isa;
} crew;

static inline void gather_crew(context c, crew *w) { w->isa = c.isa; }

static inline void run_round(crew *w, int64_t count, task *perform, void *job) {
  run_tasks(context_for(w->isa, 1), count, perform, job);
}

static inline void dismiss_crew(crew *w) { UNUSED(w); }
#endif

#endif
