/*
 * Fork and join. An algorithm splits its work into tasks by the shape of the problem alone, and the threads take them
 * in order. So the bits of a result depend neither on the number of threads, nor on which of them ran what.
 */
#ifndef STRIDED_SHARED_TASKS_H
#define STRIDED_SHARED_TASKS_H

#include "strided/shared/context.h"
#include "strided/shared/helpers.h"

/* Starting and joining a thread costs 50 microseconds. From these amounts of work on, that is repaid. */
#define THREADED_ELEMENTS (3 << 20)
#define THREADED_PRODUCTS 7e6

/* The parts of a pass over memory, which is as many threads as it can use. */
#define PARTS 8

#define MOST_THREADS 64

/* A task that runs beside others gets a context with one thread, and scratch of its own. */
typedef void task(context c, void *job, int64_t index);

/* How many parts a pass over `elements` has, if its side of length n is cut into pieces of at least `least`. */
static inline int64_t parts_for(int64_t elements, int64_t n, int64_t least) {
  return COMPACT || elements < THREADED_ELEMENTS ? 1 : max64(min64(n / least, PARTS), 1);
}

/* Part `index` of `parts` nearly equal ones. Each starts at a multiple of `grain`, so the last ones may be empty. */
static inline range part_of(int64_t n, int64_t parts, int64_t index, int64_t grain) {
  if (parts == 1) return (range){0, n};
  const int64_t size = round_up(divide_up(n, parts), grain);
  const int64_t first = min64(index * size, n);
  return (range){first, min64(size, n - first)};
}

/* The context for a job of `products` multiply-adds. */
ALWAYS_INLINE context for_products(context c, double products) {
  if (products < THREADED_PRODUCTS) c.threads = 1;
  return c;
}

#if HAS_HELPERS
typedef struct {
  context first;
  task *perform;
  void *job;
  int64_t count, next_task, next_worker;
} team;

static void work(void *argument) {
  team *t = (team *)argument;
  const context own = for_worker(t->first, __atomic_fetch_add(&t->next_worker, 1, __ATOMIC_RELAXED));
  for (int64_t k; (k = __atomic_fetch_add(&t->next_task, 1, __ATOMIC_RELAXED)) < t->count;) t->perform(own, t->job, k);
}

/* Looks at a counter until it is at least `least`, or SPINS times, and gives what it saw last. */
static inline int64_t spin_for(const int64_t *counter, int64_t least) {
  int64_t value = __atomic_load_n(counter, __ATOMIC_ACQUIRE);
  for (int64_t looks = 0; looks < SPINS && value < least; looks++) value = __atomic_load_n(counter, __ATOMIC_ACQUIRE);
  return value;
}

/* A helper that cannot be started leaves its share to the others. */
SHARED void run_on_threads(context c, int64_t count, task *perform, void *job) {
  team t = {c, perform, job, count, 0, 0};
  const int64_t wanted = min64(c.threads, count) - 1;
  int64_t offered = 0;
  while (offered < wanted && offer_work(c.helpers + offered, work, &t, c.may_steer)) offered++;
  /* A thread that was not steered may be queued behind this one. A nap lets it run. */
  if (offered > 0 && !c.may_steer && spin_for(&t.next_worker, 1) == 0) nap();
  work(&t);
  while (offered > 0) recall_helper(c.helpers + --offered);
}

/* Tells later tasks how far this one has come. They then see all that it wrote. */
static inline void announce(int64_t *counter, int64_t value) { __atomic_store_n(counter, value, __ATOMIC_RELEASE); }

/* Waits until an earlier task, which is sure to have a thread, has announced at least `least`. Gives the value. */
static inline int64_t wait_for(const int64_t *counter, int64_t least) {
  int64_t value = spin_for(counter, least);
  for (; value < least; value = __atomic_load_n(counter, __ATOMIC_ACQUIRE)) nap();
  return value;
}
#else
static inline void announce(int64_t *counter, int64_t value) { *counter = value; }

static inline int64_t wait_for(const int64_t *counter, int64_t least) {
  UNUSED(least);
  return *counter;
}
#endif

/* Returns when all `count` tasks are done. */
ALWAYS_INLINE void run_tasks(context c, int64_t count, task *perform, void *job) {
#if HAS_HELPERS
  if (c.threads > 1 && count > 1) {
    run_on_threads(c, count, perform, job);
    return;
  }
#endif
  for (int64_t k = 0; k < count; k++) perform(c, job, k);
}

#endif
