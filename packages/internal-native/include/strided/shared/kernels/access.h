/* How every kernel reads and writes a line: `count` lanes, from 1 to LANES, of p[0], p[step], and so on. */

/* The other lanes are zero. Pass a step of 1 or -1, and a count of LANES, as constants: they become vector moves. */
INLINE vec V(read)(const real *p, int64_t step, int64_t count) {
  if (IS(step, 1)) return IS(count, LANES) ? V(load)(p) : V(load_first)(p, (int)count);
  if (IS(count, LANES)) return IS(step, -1) ? V(reverse)(V(load)(p - (LANES - 1))) : V(gather)(p, step);
  real lanes[LANES] = {0};
  for (int l = 0; l < count; l++) lanes[l] = p[l * step];
  return V(load)(lanes);
}

INLINE void V(write)(real *p, int64_t step, int64_t count, vec v) {
  if (IS(step, 1) && IS(count, LANES)) {
    V(store)(p, v);
  } else if (IS(step, 1)) {
    V(store_first)(p, (int)count, v);
  } else if (IS(step, -1) && IS(count, LANES)) {
    V(store)(p - (LANES - 1), V(reverse)(v));
  } else {
    real lanes[LANES];
    V(store)(lanes, v);
    UNROLL
    for (int l = 0; l < LANES; l++) {
      if (l < count) p[l * step] = lanes[l];
    }
  }
}

/* How many elements come before the first aligned vector of a line. Node aligns a buffer to 16 bytes at best. */
INLINE int V(head)(const real *p, int64_t step) {
  if (COMPACT) return 0;
  const int lane = (int)((uintptr_t)p / sizeof(real) % LANES);
  return IS(step, 1) ? (LANES - lane) % LANES : IS(step, -1) ? (lane + 1) % LANES : 0;
}
