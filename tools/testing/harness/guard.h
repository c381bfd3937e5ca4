/*
 * The harness of each routine's test/memory.c, which includes this, then the routine's C, and defines two functions.
 * `exercise` runs small views on every instruction set. `exercise_large` runs a few that are large enough for threads.
 *
 * A view lies flush against a protected page, and AddressSanitizer poisons every cell around and inside it that is not
 * one of its elements. With a second argument, views lack their last element, and the program must die.
 * Under ThreadSanitizer only the large views run, and sabotage is a race.
 */
#ifndef GUARD_H
#define GUARD_H

#define STRIDED_THREADED
#define STRIDED_ASSERTIONS
#include <sanitizer/asan_interface.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "strided/shared/operands.h"
#include "strided/shared/tasks.h"

/* A multiple of any page size. */
#define FENCE 65536
#define CAPACITY (8 << 20)
#define SLOTS 4
#define NEARBY 64

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define EACH(name, array) \
  for (int64_t name##_at = 0, name; name##_at < COUNT(array) && (name = (array)[name##_at], 1); name##_at++)

static const int64_t STRIDES[] = {1, -1, 2, -3, 0};

/* Sizes beside the edges of every tile, leaf and panel. */
static const int64_t EDGES[] = {1, 2, 3, 5, 8, 9, 13, 16, 17, 24, 25, 33, 41, 49, 129};

/* Column-major, row-major, each of those reversed, and one with gaps. */
static const int64_t LAYOUTS[] = {0, 1, 2, 3, 4};

static struct {
  real *start, *low, *high;
} slots[SLOTS];
static int at_end, sabotage;
static long views;

typedef struct {
  const char *routine;
  void (*small)(context c);
  void (*large)(context c);
} exercises;

/* Takes an element out of its view. */
static inline void hide(const real *element) {
  /* The sanitizer marks eight bytes at a time, and cannot hide the first half of those alone. */
  const uintptr_t within = sabotage ? (uintptr_t)element % 8 : 0;
  ASAN_POISON_MEMORY_REGION((const char *)element - within, sabotage ? 8 : sizeof *element);
}

/* Takes out the elements with i - j between two bounds. */
static inline void hide_band(view A, int64_t low, int64_t high) {
  for (int64_t j = 0; j < A.columns; j++) {
    for (int64_t i = max64(j + low, 0); i <= min64(j + high, A.rows - 1); i++) hide(at(A, i, j));
  }
}

/* Leaves one triangle, with its diagonal unless that is a unit one. */
static inline void keep_triangle(view A, int upper, int unit) {
  hide_band(upper ? A : transposed(A), !unit, A.rows + A.columns);
}

/* A new view in a slot, all of whose elements hold `value`. */
static view guarded(int slot, int64_t M, int64_t N, int64_t down, int64_t across, double value) {
  real *const start = slots[slot].start;
  ASAN_UNPOISON_MEMORY_REGION(slots[slot].low, sizeof(real) * (size_t)(slots[slot].high - slots[slot].low));
  const int64_t span = (M - 1) * abs64(down) + (N - 1) * abs64(across) + 1;
  const int64_t low = at_end ? CAPACITY - span : 0;
  slots[slot].low = start + max64(low - NEARBY, 0);
  slots[slot].high = start + min64(low + span + NEARBY, CAPACITY);
  ASAN_POISON_MEMORY_REGION(slots[slot].low, sizeof(real) * (size_t)(slots[slot].high - slots[slot].low));

  const view A = {start + low - (M - 1) * min64(down, 0) - (N - 1) * min64(across, 0), M, N, down, across};
  const view in_order = runs_down(A) ? A : transposed(A);
  for (int64_t j = 0; j < in_order.columns; j++) {
    for (int64_t i = 0; i < in_order.rows; i++) {
      ASAN_UNPOISON_MEMORY_REGION(at(in_order, i, j), sizeof(real));
      *at(in_order, i, j) = value;
    }
  }
  if (sabotage) hide(start + low + span - 1);
  views++;
  return A;
}

static inline view vector(int slot, int64_t N, int64_t stride, double value) {
  return guarded(slot, N, 1, stride, 0, value);
}

/* A padded matrix of irregular values, with `diagonal` added to its diagonal. */
static inline view laid_out(int slot, int64_t M, int64_t N, int64_t layout, double diagonal) {
  const int64_t step = layout == 4 ? 2 : layout >= 2 ? -1 : 1;
  const view A =
      layout % 2 ? guarded(slot, M, N, step * (N + 3), step, 0.0) : guarded(slot, M, N, step, step * (M + 3), 0.0);
  for (int64_t j = 0; j < N; j++) {
    for (int64_t i = 0; i < M; i++)
      *at(A, i, j) = (real)((i * i + 3) * (j + 7) * (i + j + 5) % 1009) / 1009 + (i == j) * diagonal;
  }
  return A;
}

static inline pivot_vector guarded_pivots(int slot, int64_t n) {
  return (pivot_vector){(int32_t *)vector(slot, n, 1, 0.0).data, 2};
}

/* The context with scratch of just the promised size. It lasts until the next call. */
static inline context with_scratch(context c, int64_t workspace) {
  static void *memory;
  static int64_t bytes;
  if (bytes != bytes_for(c, workspace)) {
    free(memory);
    memory = malloc((size_t)(bytes = bytes_for(c, workspace)));
  }
  provide(&c, memory, workspace);
  return c;
}

/* Calls `visit` with many shapes, each in both orders, with and without gaps, forward and reversed. */
static inline void each_matrix(context c, int square,
                               void (*visit)(context c, int64_t M, int64_t N, int64_t down, int64_t across)) {
  static const int64_t steps[] = {1, -1, 2};
  static const int64_t pads[] = {0, 3};
  static const int64_t others[] = {1, 3, 13};
  for (int64_t n = 1; n <= (square ? 34 : 140); n++) {
    for (int k = 0; k < COUNT(steps) * COUNT(pads) * (square ? 1 : COUNT(others)); k++) {
      const int64_t step = steps[k % 3];
      const int64_t gap = step * (n + pads[k / 3 % 2]);
      const int64_t other = square ? n : others[k / 6];
      visit(c, n, other, step, gap);
      visit(c, other, n, gap, step);
    }
  }
}

#ifdef RACES
static void race(context c, void *job, int64_t k) {
  for (int turn = 0; turn < 1000000; turn++) *(volatile int64_t *)job = k + c.isa;
}
#endif

static int run_exercises(const exercises *all, int count, const char *routine, int is_sabotaged) {
  static const char *const names[] = ISA_NAMES;
  const exercises *chosen = all;
  while (strcmp(chosen->routine, routine) != 0) {
    if (++chosen == all + count) return 2;
  }
  sabotage = is_sabotaged;
  for (int slot = 0; slot < SLOTS; slot++) {
    char *region = mmap(NULL, 2 * FENCE + sizeof(real) * CAPACITY, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (region == MAP_FAILED || mprotect(region + FENCE, sizeof(real) * CAPACITY, PROT_READ | PROT_WRITE) != 0)
      return 2;
    slots[slot].start = slots[slot].low = slots[slot].high = (real *)(region + FENCE);
  }
  static helper helpers[2];
  context threaded = context_for(widest_isa(), 3);
  seat_helpers(&threaded, helpers);
#ifdef RACES
  if (sabotage) run_tasks(threaded, 8, race, &views);
  else chosen->large(threaded);
  if (views > 0) puts(names[threaded.isa]);
#else
  for (int isa = widest_isa(); isa >= 0; isa--) {
    views = 0;
    for (at_end = 0; at_end < 2; at_end++) chosen->small(context_for(isa, 1));
    if (views > 0) puts(names[isa]);
  }
#ifndef EMULATED
  chosen->large(threaded);
#endif
#endif
  retire_helpers(threaded);
  return 0;
}

#endif
