/*
 * Node-API glue. An add-on exports its routine's name, and one function for each instruction set that the machine runs.
 * They take the arguments of the .ndarray form, with options as codes, and trust none of them.
 *
 * The file that includes this defines ROUTINE and `enter`, which reads the arguments in order and runs the kernel
 * unless `refused` is set. Reading an argument runs no JavaScript, so no buffer can change between check and use.
 */
#ifndef STRIDED_SHARED_ADDON_H
#define STRIDED_SHARED_ADDON_H

#include <node_api.h>

#include "strided/shared/scalar.h"

#define MAX_ARGUMENTS 13
#define MAX_ELEMENTS 0x1p36

typedef struct {
  napi_env env;
  napi_value *next;
  int isa, refused;
} call;

/* A checked vector or matrix. `data` addresses its first element, and is null if it has none. */
typedef struct {
  double *data;
  int64_t stride1, stride2;
} view;

static napi_value enter(call *c);

/* Throws, unless the call has been refused already. */
static void refuse(call *c, int is_range, const char *name, const char *complaint) {
  if (c->refused) return;
  c->refused = 1;
  const char *const pieces[] = {ROUTINE ": ", name, complaint};
  char message[128];
  size_t length = 0;
  for (int k = 0; k < 3; k++) {
    for (const char *p = pieces[k]; *p && length < sizeof message - 1; p++) message[length++] = *p;
  }
  message[length] = 0;
  (is_range ? napi_throw_range_error : napi_throw_type_error)(c->env, NULL, message);
}

static inline double number_arg(call *c, const char *name) {
  double value = 0.0;
  if (napi_get_value_double(c->env, *c->next++, &value) != napi_ok) refuse(c, 0, name, " must be a number");
  return value;
}

/* An integer, kept as a double: it may be far beyond 64 bits. */
static inline double integer_arg(call *c, const char *name, const char *complaint) {
  double value;
  if (napi_get_value_double(c->env, *c->next++, &value) == napi_ok) {
    const double size = from_bits(to_bits(value) & ~SIGN_BIT);
    if (size < 0x1p53 ? (double)(int64_t)value == value : size <= DBL_MAX) return value;
  }
  refuse(c, 0, name, complaint);
  return 0.0;
}

/* A size. Any negative one gives -1, and any beyond the limit gives one that `view_arg` refuses. */
static inline int64_t size_arg(call *c, const char *name) {
  const double size = integer_arg(c, name, " must be an integer");
  return size < 0 ? -1 : (int64_t)(size > MAX_ELEMENTS ? MAX_ELEMENTS + 1 : size);
}

static inline int option_arg(call *c, const char *name, int first, int last) {
  const double code = integer_arg(c, name, " must be the code of an option");
  if (code >= first && code <= last) return (int)code;
  refuse(c, 0, name, " must be the code of an option");
  return first;
}

/* Reads an array, `rank` strides and an offset, which count elements of `width` doubles. */
static view view_arg(call *c, const char *name, int rank, int width, int64_t M, int64_t N) {
  view result = {NULL, 0, 0};
  napi_typedarray_type type = napi_int8_array;
  size_t length = 0;
  void *data = NULL;
  if (napi_get_typedarray_info(c->env, *c->next++, &type, &length, &data, NULL, NULL) != napi_ok || type != napi_float64_array) {
    refuse(c, 0, name, " must be a Float64Array");
  }
  const double stride1 = integer_arg(c, name, " must have integer strides");
  const double stride2 = rank == 2 ? integer_arg(c, name, " must have integer strides") : 0.0;
  const double offset = integer_arg(c, name, " must have an integer offset");
  if (c->refused || M <= 0 || N <= 0) return result;

  /* Doubles cannot wrap round. They are exact up to 2^53, and whatever is larger is beyond any array. */
  const double down = (double)(M - 1) * stride1, across = (double)(N - 1) * stride2;
  const double low = offset + (down < 0 ? down : 0) + (across < 0 ? across : 0);
  const double high = offset + (down > 0 ? down : 0) + (across > 0 ? across : 0);
  if (!(data && low >= 0 && high < (double)(int64_t)(width == 2 ? length / 2 : length))) {
    refuse(c, 1, name, " has too few elements for its view");
  } else if ((double)M * (double)N > MAX_ELEMENTS) {
    refuse(c, 1, name, " must have a view of at most 2^36 elements");
  } else {
    result.data = (double *)data + width * (int64_t)offset;
    /* The stride of a single element is never used, and may not fit in 64 bits. */
    result.stride1 = M > 1 ? (int64_t)stride1 : stride1 != 0;
    result.stride2 = N > 1 ? (int64_t)stride2 : stride2 != 0;
  }
  return result;
}

static inline view vector_arg(call *c, const char *name, int64_t N) { return view_arg(c, name, 1, 1, N, 1); }
static inline view complex_vector_arg(call *c, const char *name, int64_t N) { return view_arg(c, name, 1, 2, N, 1); }
static inline view matrix_arg(call *c, const char *name, int64_t M, int64_t N) { return view_arg(c, name, 2, 1, M, N); }

static inline napi_value number_result(call *c, double value) {
  napi_value result = NULL;
  napi_create_double(c->env, value, &result);
  return result;
}

static napi_value on_call(napi_env env, napi_callback_info info) {
  napi_value arguments[MAX_ARGUMENTS];
  size_t count = MAX_ARGUMENTS;
  void *isa;
  /* Missing arguments arrive as undefined. */
  if (napi_get_cb_info(env, info, &count, arguments, NULL, &isa) != napi_ok) return NULL;
  call c = {env, arguments, (int)(intptr_t)isa, 0};
  return enter(&c);
}

NAPI_MODULE_INIT() {
  static const char *const names[] = ISA_NAMES;
  napi_value value;
  for (intptr_t isa = widest_isa(); isa >= 0; isa--) {
    if (napi_create_function(env, ROUTINE, NAPI_AUTO_LENGTH, on_call, (void *)isa, &value) != napi_ok) return NULL;
    if (napi_set_named_property(env, exports, names[isa], value) != napi_ok) return NULL;
  }
  if (napi_create_string_utf8(env, ROUTINE, NAPI_AUTO_LENGTH, &value) != napi_ok) return NULL;
  return napi_set_named_property(env, exports, "routine", value) == napi_ok ? exports : NULL;
}

#endif
