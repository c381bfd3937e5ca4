/*
 * Threads that help a call, and then linger for a moment. Starting one takes a sixth of a mid-sized multiply, so calls
 * that follow each other closely share their helpers. One that gets no new work ends by itself.
 */
#ifndef STRIDED_SHARED_HELPERS_H
#define STRIDED_SHARED_HELPERS_H

#include "strided/shared/context.h"

/* Only the Node add-on defines STRIDED_THREADED. */
#if defined(STRIDED_THREADED) && defined(__GNUC__)
#define HAS_HELPERS 1
#include "strided/shared/threads.h"

/* Looks at a counter before a waiting thread sleeps: some ten microseconds. */
#define SPINS 30000

/*
 * A helper lingers for this many looks, and a caller spins as long for one to finish:
 * about a tenth of a millisecond.
 */
#define LINGERING (8 * SPINS)

/*
 * The caller offers work to an idle helper, which becomes busy, and then done. The caller takes the offer back, or sees
 * that it is done, and so makes the helper idle again. Only an idle helper may end.
 */
enum { ABSENT, ENDED, IDLE, OFFERED, BUSY, DONE };

typedef struct helper {
  int64_t state;
  thread id;
  void (*work)(void *argument);
  void *argument;
} helper;

static inline int64_t state_of(const helper *h) { return __atomic_load_n(&h->state, __ATOMIC_ACQUIRE); }
static inline void set_state(helper *h, int64_t state) { __atomic_store_n(&h->state, state, __ATOMIC_RELEASE); }

/* Tells whether the helper was in the state `from`, and so has been moved. */
static inline int move_state(helper *h, int64_t from, int64_t to) {
  return state_of(h) == from &&
         __atomic_compare_exchange_n(&h->state, &from, to, 0, __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE);
}

static thread_result linger(void *argument) {
  helper *h = (helper *)argument;
  for (int64_t looks = 0;; looks++) {
    if (move_state(h, OFFERED, BUSY)) {
      h->work(h->argument);
      set_state(h, DONE);
      for (looks = 0; state_of(h) == DONE; looks++) {
        if (looks >= LINGERING) nap();
      }
      looks = 0;
    } else if (looks >= LINGERING && move_state(h, IDLE, ENDED)) {
      return 0;
    }
  }
}

/* Waits for a helper that has no work to end. It must, before its memory or the add-on's code is given back. */
static inline void retire_helper(helper *h) {
  if (state_of(h) != ABSENT) join_thread(h->id);
  set_state(h, ABSENT);
}

/* Starts the helper if it has ended. Tells whether there is one, in which case it must be recalled. */
static inline int offer_work(helper *h, void (*work)(void *), void *argument, int may_steer) {
  h->work = work;
  h->argument = argument;
  if (move_state(h, IDLE, OFFERED)) return 1;
  retire_helper(h);
  set_state(h, OFFERED);
  if (!start_thread(&h->id, linger, h)) {
    set_state(h, ABSENT);
    return 0;
  }
  if (may_steer) steer_elsewhere(h->id);
  return 1;
}

/* Returns once the helper will not touch its argument again. */
static inline void recall_helper(helper *h) {
  if (move_state(h, OFFERED, IDLE)) return;
  for (int64_t looks = 0; !move_state(h, DONE, IDLE); looks++) {
    if (looks >= LINGERING) nap();
  }
}

/* Makes the places for a context's helpers, which must stay where they are until those have been retired. */
static inline void seat_helpers(context *c, helper *places) {
  c->helpers = places;
  for (int k = 0; k < c->threads - 1; k++) set_state(places + k, ABSENT);
}

static inline void retire_helpers(context c) {
  for (int k = 0; k < c.threads - 1; k++) retire_helper(c.helpers + k);
}
#else
#define HAS_HELPERS 0

typedef struct helper {
  char unused;
} helper;

static inline void seat_helpers(context *c, helper *places) { c->helpers = places; }
static inline void retire_helpers(context c) { UNUSED(c); }
#endif

#endif
