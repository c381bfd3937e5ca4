/* What the two ways in from JavaScript have in common. */
#ifndef STRIDED_SHARED_ENTRY_CALL_H
#define STRIDED_SHARED_ENTRY_CALL_H

#include "strided/shared/context.h"

typedef struct call {
  context context;
  const char *routine; /* Its name, for Node's errors. */
  int refused;
  void *host;       /* Node's environment. */
  void *memory;     /* The state of Node's kernel, or the end of WebAssembly's scratch. */
  const void *next; /* The first argument that has not been read, and the end of them all. */
  const void *end;
} call;

typedef enum { DOUBLES, DOUBLES_OR_FLOATS, INTEGERS, FLOATS } element_kind;

/* An array argument with its strides. `data` is its first element, of `width` bytes, or null if it has none. */
typedef struct {
  void *data;
  int64_t down, across;
  int width;
} array;

#endif
