/* The way in through Node-API, as one kernel sees it: its name for the linker, and its scratch. */
#ifndef STRIDED_SHARED_ENTRY_NODE_H
#define STRIDED_SHARED_ENTRY_NODE_H

#include "strided/shared/entry/node-arguments.h"
#include "strided/shared/entry/node-memory.h"

/* Names a routine's `enter` function for the add-on's contents. The linker drops the routines that they do not list. */
#define EXPORT(name) \
  double strided_enter_##name(call *c) { return enter_##name(c); }

/*
 * What a package's kernels keep between calls. Each worker makes its own kernels, so no two threads share this.
 * Node-API's instance data would not do: some versions of Bun share it between add-ons.
 */
typedef struct {
  context settings;
  void *scratch;
  int64_t bytes;
  /* The kernels that have not been collected. The last one frees the state. */
  int users;
} kernel_state;

static inline void drop_scratch(kernel_state *state) {
  if (state->scratch) deallocate(state->scratch);
  state->scratch = NULL;
  state->bytes = 0;
}

/* Gives the call its scratch, and tells whether it may run. */
static inline int reserve(call *c, int64_t workspace) {
  if (!is_accepted(c)) return 0;
  kernel_state *state = (kernel_state *)c->memory;
  const int64_t needed = bytes_for(c->context, workspace);
  if (state->bytes < needed) {
    drop_scratch(state);
    if ((uint64_t)needed <= SIZE_MAX) state->scratch = allocate((size_t)needed);
    if (!state->scratch) {
      refuse_range(c, "scratch", " must fit in memory");
      return 0;
    }
    state->bytes = needed;
  }
  provide(&c->context, state->scratch, workspace);
  return 1;
}

#endif
