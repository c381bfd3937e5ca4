/* The bandwidth limit: loops that move a routine's bytes and compute nothing. Built for this machine's own CPU. */
#include <stdint.h>
#include <string.h>

#if defined(__AVX512F__)
#define BYTES 64
#elif defined(__AVX__)
#define BYTES 32
#else
#define BYTES 16
#endif

typedef uint64_t vec __attribute__((vector_size(BYTES), may_alias));

#define WIDTH (BYTES / 8)

static const vec *aligned(const double *p) { return (const vec *)(((uintptr_t)p + BYTES - 1) & ~(uintptr_t)(BYTES - 1)); }

/* A result that depends on every load, so that none is optimised away. */
static int any(vec v) {
  uint64_t seen = 0;
  for (int l = 0; l < WIDTH; l++) seen |= v[l];
  return seen != 0;
}

/*
 * Reads the aligned vectors within `count` lines of `a`, and of `b` if `arrays` is 2.
 * The lines start `gap` apart, and each is `growth` elements longer than the one before it.
 */
int limit_read(int64_t arrays, const double *a, const double *b, int64_t length, int64_t count, int64_t gap, int64_t growth) {
  vec s0 = {0}, s1 = {0};
  for (int64_t j = 0; j < count; j++, length += growth) {
    const vec *p = aligned(a + j * gap), *q = aligned(b + j * gap);
    const int64_t n = length / WIDTH - 1;
    if (arrays == 2) {
      for (int64_t i = 0; i + 2 <= n; i += 2) s0 |= p[i] | q[i], s1 |= p[i + 1] | q[i + 1];
    } else {
      for (int64_t i = 0; i + 4 <= n; i += 4) s0 |= p[i] | p[i + 1], s1 |= p[i + 2] | p[i + 3];
    }
  }
  return any(s0 | s1);
}

void limit_write(double *a, int64_t length) { memset(a, 0x3f, (size_t)length * sizeof *a); }

/* Reads four arrays side by side. */
int limit_read_four(const double *a, const double *b, const double *c, const double *d, int64_t length) {
  const vec *p = aligned(a), *q = aligned(b), *r = aligned(c), *s = aligned(d);
  vec sum = {0};
  for (int64_t i = 0; i < length / WIDTH - 1; i++) sum |= (p[i] | q[i]) | (r[i] | s[i]);
  return any(sum);
}
