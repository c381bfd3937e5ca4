/*
 * The way into a WebAssembly module. JavaScript has checked the call, and has written its arguments as doubles at
 * ARGUMENT_AREA; an array is its address and the bytes in an element. lib/wasm/layout.ts has the same layout.
 * The module has no data of its own, so that any number of modules can share one memory.
 */
#ifndef STRIDED_SHARED_ENTRY_WASM_H
#define STRIDED_SHARED_ENTRY_WASM_H

#include "strided/shared/entry/call.h"

#define ARGUMENT_AREA 65536
#define PAGE 65536

ALWAYS_INLINE void refuse_type(call *c, const char *name, const char *complaint) {
  UNUSED(name);
  UNUSED(complaint);
  c->refused = 1;
}
ALWAYS_INLINE void refuse_range(call *c, const char *name, const char *complaint) { refuse_type(c, name, complaint); }

ALWAYS_INLINE int is_accepted(call *c) { return !c->refused; }

ALWAYS_INLINE double number_arg(call *c, const char *name) {
  const double *value = (const double *)c->next;
  c->next = value + 1;
  UNUSED(name);
  return *value;
}

ALWAYS_INLINE int64_t size_arg(call *c, const char *name) { return (int64_t)number_arg(c, name); }

ALWAYS_INLINE int option_arg(call *c, const char *name, int first, int last) {
  UNUSED(first);
  UNUSED(last);
  return (int)number_arg(c, name);
}

ALWAYS_INLINE array array_arg(call *c, const char *name, element_kind kind, int rank, int64_t M, int64_t N) {
  const int64_t address = size_arg(c, name);
  const int64_t width = size_arg(c, name);
  const int64_t down = size_arg(c, name);
  const int64_t across = rank == 2 ? size_arg(c, name) : 0;
  const int64_t offset = size_arg(c, name);
  UNUSED(kind);
  return (array){(void *)(uintptr_t)(address + width * offset), M > 1 ? down : down != 0, N > 1 ? across : across != 0,
                 (int)width};
}

/*
 * Gives the call its scratch, and tells whether it may run. Only JavaScript grows a memory, since it remembers what the
 * engine has refused.
 */
ALWAYS_INLINE int reserve(call *c, int64_t workspace) {
  void *start = c->context.scratch;
  const int64_t end = (uintptr_t)start + bytes_for(c->context, workspace);
  if (c->refused || end > (uintptr_t)c->memory) c->refused = 1;
  else if (end > (int64_t)__builtin_wasm_memory_size(0) * PAGE) c->refused = (int)end;
  provide(&c->context, start, workspace);
  return !c->refused;
}

/*
 * Scratch may lie between `start` and `end`. The verdict takes the place of the first argument: 0 if the call ran, the
 * bytes of a memory in which it would, or 1 if it cannot. A call that did not run has written nothing else.
 */
ALWAYS_INLINE double run_call(double (*enter)(call *c), double *start, void *end) {
  call c = {context_for(0, 1), 0, 0, 0, end, (const void *)ARGUMENT_AREA, 0};
  c.context.scratch = start;
  const double value = enter(&c);
  *(double *)ARGUMENT_AREA = c.refused;
  return value;
}

/* Names a routine's `enter` function for the linker, which keeps only those that a module is to export. */
#define EXPORT(name) \
  double strided_enter_##name(double *start, void *end) { return run_call(enter_##name, start, end); }

#endif
