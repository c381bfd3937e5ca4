/*
 * The Node-API module. It exports `routine`, `version`, and for each instruction set that this machine runs, a function
 * that takes the most threads to use, and whether it may steer them, and returns the kernel.
 */
#ifndef STRIDED_SHARED_ENTRY_NODE_H
#define STRIDED_SHARED_ENTRY_NODE_H

#include "strided/shared/entry/node-arguments.h"
#include "strided/shared/entry/node-memory.h"
#include "strided/shared/tasks.h"

/* More than any routine takes. */
#define MOST_ARGUMENTS 24

/* Scratch with a workspace of more doubles than this, which is 34 MB, is freed after its call. */
#define KEPT_WORKSPACE (17 << 18)

/*
 * What a kernel keeps between calls. Each worker makes its own kernel, so no two threads share one. Node-API's instance
 * data would not do: some versions of Bun share it between add-ons.
 */
typedef struct {
  context settings;
  void *scratch;
  int64_t bytes;
} kernel_state;

static void drop_scratch(kernel_state *state) {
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

static napi_value on_call(napi_env env, napi_callback_info info) {
  napi_value arguments[MOST_ARGUMENTS];
  size_t count = MOST_ARGUMENTS;
  void *data;
  if (napi_get_cb_info(env, info, &count, arguments, NULL, &data) != napi_ok) return NULL;
  kernel_state *state = (kernel_state *)data;
  const napi_value *end = arguments + min64((int64_t)count, MOST_ARGUMENTS);
  call c = {state->settings, 0, env, state, arguments, end};
  const double value = enter(&c);
  if (state->bytes > bytes_for(c.context, KEPT_WORKSPACE)) drop_scratch(state);
  napi_value result = NULL;
  if (!c.refused) napi_create_double(env, value, &result);
  return result;
}

static void on_collected(napi_env env, void *state, void *hint) {
  UNUSED(env);
  UNUSED(hint);
  drop_scratch((kernel_state *)state);
  deallocate(state);
}

static napi_value make_kernel(napi_env env, napi_callback_info info) {
  napi_value arguments[2];
  size_t count = 2;
  bool may_steer = false;
  void *isa;
  int32_t threads = 1;
  if (napi_get_cb_info(env, info, &count, arguments, NULL, &isa) != napi_ok) return NULL;
  napi_get_value_int32(env, arguments[0], &threads);
  napi_get_value_bool(env, arguments[1], &may_steer);

  kernel_state *state = (kernel_state *)allocate(sizeof *state);
  if (!state) {
    napi_throw_range_error(env, NULL, ROUTINE ": scratch must fit in memory");
    return NULL;
  }
  *state = (kernel_state){context_for((int)(intptr_t)isa, (int)max64(min64(threads, MOST_THREADS), 1)), NULL, 0};
  state->settings.may_steer = may_steer;
  napi_value kernel = NULL;
  if (napi_create_function(env, ROUTINE, NAPI_AUTO_LENGTH, on_call, state, &kernel) == napi_ok &&
      napi_add_finalizer(env, kernel, state, on_collected, NULL, NULL) == napi_ok) {
    return kernel;
  }
  deallocate(state);
  return NULL;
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
