/*
 * The Node-API module. It exports `package`, `version`, and a function for each instruction set that this machine runs.
 * That takes the most threads to use, and whether it may steer them, and gives the package's kernels by their names.
 */
#ifndef STRIDED_SHARED_ENTRY_NODE_MODULE_H
#define STRIDED_SHARED_ENTRY_NODE_MODULE_H

#include "strided/shared/entry/contents.h"
#include "strided/shared/entry/node.h"
#include "strided/shared/tasks.h"

/* More arguments than any routine takes, and than any private kernel does. Node fills every place that it is given. */
#define USUAL_ARGUMENTS 24
#define MOST_ARGUMENTS 64

/* Scratch with a workspace of more doubles than this, which is 34 MB, is freed after its call. */
#define KEPT_WORKSPACE (17 << 18)

/* The data of one JavaScript function. They lie in the state's memory, after it and before its helpers. */
typedef struct {
  kernel_state *state;
  const entry_point *entry;
} bound_kernel;

static napi_value on_call(napi_env env, napi_callback_info info) {
  napi_value arguments[MOST_ARGUMENTS];
  size_t count = USUAL_ARGUMENTS;
  void *data;
  if (napi_get_cb_info(env, info, &count, arguments, NULL, &data) != napi_ok) return NULL;
  if (count > USUAL_ARGUMENTS) {
    count = MOST_ARGUMENTS;
    if (napi_get_cb_info(env, info, &count, arguments, NULL, NULL) != napi_ok) return NULL;
  }
  const entry_point *entry = ((const bound_kernel *)data)->entry;
  kernel_state *state = ((const bound_kernel *)data)->state;
  const napi_value *end = arguments + min64((int64_t)count, MOST_ARGUMENTS);
  call c = {state->settings, entry->name, 0, env, state, arguments, end};
  const double value = entry->enter(&c);
  if (state->bytes > bytes_for(c.context, KEPT_WORKSPACE)) drop_scratch(state);
  napi_value result = NULL;
  if (!c.refused) napi_create_double(env, value, &result);
  return result;
}

static void let_go(napi_env env, void *data, void *hint) {
  kernel_state *state = (kernel_state *)data;
  UNUSED(env);
  UNUSED(hint);
  if (--state->users > 0) return;
  retire_helpers(state->settings);
  drop_scratch(state);
  deallocate(state);
}

static int add_kernel(napi_env env, napi_value kernels, bound_kernel *bound) {
  napi_value kernel;
  if (napi_create_function(env, bound->entry->name, NAPI_AUTO_LENGTH, on_call, bound, &kernel) != napi_ok) return 0;
  if (napi_add_finalizer(env, kernel, bound->state, let_go, NULL, NULL) != napi_ok) return 0;
  bound->state->users++;
  return napi_set_named_property(env, kernels, bound->entry->name, kernel) == napi_ok;
}

static napi_value make_kernels(napi_env env, napi_callback_info info) {
  napi_value arguments[2];
  size_t count = 2;
  bool may_steer = false;
  void *isa;
  int32_t threads = 1;
  if (napi_get_cb_info(env, info, &count, arguments, NULL, &isa) != napi_ok) return NULL;
  napi_get_value_int32(env, arguments[0], &threads);
  napi_get_value_bool(env, arguments[1], &may_steer);

  const size_t bound_bytes = (size_t)strided_contents.count * sizeof(bound_kernel);
  kernel_state *state = (kernel_state *)allocate(sizeof *state + bound_bytes + MOST_THREADS * sizeof(helper));
  if (!state) {
    call c = {.routine = strided_contents.package, .host = env};
    refuse_range(&c, "scratch", " must fit in memory");
    return NULL;
  }
  *state = (kernel_state){context_for((int)(intptr_t)isa, (int)max64(min64(threads, MOST_THREADS), 1)), NULL, 0, 1};
  state->settings.may_steer = may_steer;
  napi_value kernels = NULL;
  int is_whole = napi_create_object(env, &kernels) == napi_ok;
  bound_kernel *bound = (bound_kernel *)(state + 1);
  seat_helpers(&state->settings, (helper *)(bound + strided_contents.count));
  for (int k = 0; k < strided_contents.count && is_whole; k++) {
    bound[k] = (bound_kernel){state, strided_contents.entries + k};
    is_whole = add_kernel(env, kernels, bound + k);
  }
  let_go(env, state, NULL);
  return is_whole ? kernels : NULL;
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
    if (napi_create_function(env, names[isa], NAPI_AUTO_LENGTH, make_kernels, (void *)isa, &value) != napi_ok)
      return NULL;
    if (napi_set_named_property(env, exports, names[isa], value) != napi_ok) return NULL;
  }
  if (!export_text(env, exports, "package", strided_contents.package)) return NULL;
  return export_text(env, exports, "version", strided_contents.version) ? exports : NULL;
}

/* A routine that is compiled alone brings its own contents. Otherwise they are linked in. */
#ifndef STRIDED_LINKED
#include "strided/contents.h"
#endif

#endif
