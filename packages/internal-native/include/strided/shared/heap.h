/* Scratch for the C interface. It comes from malloc, and lasts for one call. */
#ifndef STRIDED_SHARED_HEAP_H
#define STRIDED_SHARED_HEAP_H

#include <stdlib.h>

#include "strided/shared/interface.h"

/* Makes a context with a `workspace` of doubles, and returns the memory to release, or null if there is none. */
static inline void *acquire(context *c, int64_t workspace) {
  *c = plain_context();
  const int64_t bytes = bytes_for(*c, workspace);
  void *memory = (uint64_t)bytes <= SIZE_MAX ? malloc((size_t)bytes) : NULL;
  if (memory) provide(c, memory, workspace);
  return memory;
}

/* Frees the memory, and passes the call's status on. */
static inline int release(void *memory, int64_t status) {
  free(memory);
  return status == NOT_FINITE ? STRIDED_BAD_ARGUMENT : (int)status;
}

#endif
