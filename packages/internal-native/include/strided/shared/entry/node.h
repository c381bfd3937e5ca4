/*
 * The Node-API module. It exports `routine`, `version`, and for each instruction set that this machine runs, a function
 * that takes the most threads to use and returns the kernel.
 */
#ifndef STRIDED_SHARED_ENTRY_NODE_H
#define STRIDED_SHARED_ENTRY_NODE_H

#include "strided/shared/entry/node_arguments.h"
#include "strided/shared/tasks.h"
#include "strided/version.h"

/* Scratch with more spare doubles than this is left to the garbage collector after its call. */
#define KEPT_SPARE (1 << 22)

/* The start of an ArrayBuffer that JavaScript never sees, so that it cannot move. The scratch follows. */
typedef struct {
  napi_ref reference;
  size_t bytes;
} scratch_header;

/* Gives the call its scratch, and tells whether it may run. Each worker keeps its own for its next call. */
static inline int reserve(call *c, int64_t spare) {
  if (c->refused) return 0;
  const napi_env env = (napi_env)c->host;
  const size_t needed = (size_t)bytes_for(c->context, spare);
  void *memory = NULL;
  napi_get_instance_data(env, &memory);
  const scratch_header *kept = (const scratch_header *)memory;

  if (!kept || kept->bytes < needed) {
    napi_value buffer;
    if (napi_create_arraybuffer(env, sizeof *kept + needed, &memory, &buffer) != napi_ok || !memory) {
      refuse_range(c, "scratch", " must fit in memory");
      return 0;
    }
    scratch_header *made = (scratch_header *)memory;
    made->bytes = needed;
    if (spare <= KEPT_SPARE && napi_create_reference(env, buffer, 1, &made->reference) == napi_ok) {
      napi_set_instance_data(env, made, NULL, NULL);
      if (kept) napi_delete_reference(env, kept->reference);
    }
  }
  provide(&c->context, (scratch_header *)memory + 1);
  return 1;
}

/* A kernel's data is no pointer, but its thread count and instruction set. */
#define ISA_BITS 4

static napi_value on_call(napi_env env, napi_callback_info info) {
  napi_value arguments[ARGUMENTS], result = NULL;
  size_t count = ARGUMENTS;
  void *data;
  if (napi_get_cb_info(env, info, &count, arguments, NULL, &data) != napi_ok) return NULL;
  const int settings = (int)(intptr_t)data;
  call c = {{settings % (1 << ISA_BITS), settings >> ISA_BITS, NULL, NULL}, 0, env, arguments, arguments + ARGUMENTS};
  if (count != ARGUMENTS) refuse_type(&c, "call", " must have every argument of the .ndarray form, and no more");
  const double value = enter(&c);
  if (!c.refused) napi_create_double(env, value, &result);
  return result;
}

static napi_value make_kernel(napi_env env, napi_callback_info info) {
  napi_value argument, kernel = NULL;
  size_t count = 1;
  void *isa;
  int32_t threads = 1;
  if (napi_get_cb_info(env, info, &count, &argument, NULL, &isa) != napi_ok) return NULL;
  napi_get_value_int32(env, argument, &threads);
  const intptr_t settings = (intptr_t)isa + (intptr_t)(max64(min64(threads, MOST_THREADS), 1) << ISA_BITS);
  napi_create_function(env, ROUTINE, NAPI_AUTO_LENGTH, on_call, (void *)settings, &kernel);
  return kernel;
}

static int export_text(napi_env env, napi_value exports, const char *name, const char *text) {
  napi_value value;
  return napi_create_string_utf8(env, text, NAPI_AUTO_LENGTH, &value) == napi_ok &&
         napi_set_named_property(env, exports, name, value) == napi_ok;
}

NAPI_MODULE_INIT() {
  static const char *const names[] = ISA_NAMES;
  for (intptr_t isa = widest_isa(); isa >= 0; isa--) {
    napi_value value;
    if (napi_create_function(env, names[isa], NAPI_AUTO_LENGTH, make_kernel, (void *)isa, &value) != napi_ok)
      return NULL;
    if (napi_set_named_property(env, exports, names[isa], value) != napi_ok) return NULL;
  }
  return export_text(env, exports, "routine", ROUTINE) && export_text(env, exports, "version", STRIDED_VERSION)
             ? exports
             : NULL;
}

#endif
