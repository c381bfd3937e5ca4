/*
 * The harness of each routine's test/memory.c, which includes the routine's source and defines `exercise`.
 * A view lies flush against a protected page, and AddressSanitizer poisons every cell around and inside it that is not
 * one of its elements. With an argument, the views lack their last element, and the program must die.
 */
#include <sanitizer/asan_interface.h>
#include <stdio.h>
#include <sys/mman.h>

/* A multiple of any page size. */
#define FENCE 65536
#define CAPACITY (5 << 20)
#define SLOTS 4
#define NEARBY 64

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define EACH(type, name, array)                                  \
  for (int name##_at = 0; name##_at < COUNT(array); name##_at++) \
    for (type name = (array)[name##_at], name##_once = 1; name##_once; name##_once = 0)

static const int64_t STRIDES[] = {1, -1, 2, -3, 0};

static struct {
  double *start, *low, *high;
} slots[SLOTS];
static int at_end, sabotage;
static long views;

static void exercise(int isa);

/* Takes an element out of its view. */
static inline void hide(const double *element) { ASAN_POISON_MEMORY_REGION(element, sizeof *element); }

/* Element (0, 0) of a new view in a slot. An element is `width` doubles, and holds `value`. */
static double *guarded(int slot, int64_t M, int64_t N, int64_t s1, int64_t s2, int width, double value) {
  double *const start = slots[slot].start;
  ASAN_UNPOISON_MEMORY_REGION(slots[slot].low, sizeof(double) * (size_t)(slots[slot].high - slots[slot].low));
  const int64_t span = width * ((M - 1) * abs64(s1) + (N - 1) * abs64(s2) + 1), low = at_end ? CAPACITY - span : 0;
  slots[slot].low = start + max64(low - NEARBY, 0);
  slots[slot].high = start + min64(low + span + NEARBY, CAPACITY);
  ASAN_POISON_MEMORY_REGION(slots[slot].low, sizeof(double) * (size_t)(slots[slot].high - slots[slot].low));

  double *const first = start + low - width * (low_end(M, s1) + low_end(N, s2));
  for (int64_t j = 0; j < N; j++) {
    for (int64_t i = 0; i < M; i++) {
      double *element = first + width * (i * s1 + j * s2);
      ASAN_UNPOISON_MEMORY_REGION(element, sizeof(double) * (size_t)width);
      for (int k = 0; k < width; k++) element[k] = value;
    }
  }
  if (sabotage) hide(start + low + span - 1);
  views++;
  return first;
}

static inline double *vector(int slot, int64_t N, int64_t stride, double value) {
  return guarded(slot, N, 1, stride, 0, 1, value);
}

/* Calls `visit` with many shapes, each in both orders, with and without gaps, forward and reversed. */
static inline void each_matrix(int isa, int square,
                               void (*visit)(int isa, int64_t M, int64_t N, int64_t s1, int64_t s2)) {
  static const int64_t steps[] = {1, -1, 2}, pads[] = {0, 3}, others[] = {1, 3, 13};
  for (int64_t n = 1; n <= (square ? 48 : 140); n++) {
    EACH (int64_t, step, steps)
      EACH (int64_t, pad, pads)
        for (int k = 0; k < (square ? 1 : COUNT(others)); k++) {
          const int64_t other = square ? n : others[k], gap = step * (n + pad);
          visit(isa, n, other, step, gap);
          visit(isa, other, n, gap, step);
        }
  }
}

int main(int argc, char **argv) {
  static const char *const names[] = ISA_NAMES;
  (void)argv;
  sabotage = argc > 1;
  for (int slot = 0; slot < SLOTS; slot++) {
    char *region = mmap(NULL, 2 * FENCE + sizeof(double) * CAPACITY, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (region == MAP_FAILED || mprotect(region + FENCE, sizeof(double) * CAPACITY, PROT_READ | PROT_WRITE) != 0)
      return 2;
    slots[slot].start = slots[slot].low = slots[slot].high = (double *)(region + FENCE);
  }
  for (int isa = widest_isa(); isa >= 0; isa--) {
    views = 0;
    for (at_end = 0; at_end < 2; at_end++) exercise(isa);
    if (views > 0) puts(names[isa]);
  }
  return 0;
}
