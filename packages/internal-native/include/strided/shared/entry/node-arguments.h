/*
 * Reads a Node-API call's arguments, and trusts none of them. Reading one runs no JavaScript, so no buffer can change
 * between its check and its use.
 */
#ifndef STRIDED_SHARED_ENTRY_NODE_ARGUMENTS_H
#define STRIDED_SHARED_ENTRY_NODE_ARGUMENTS_H

#include <node_api.h>

#include "strided/shared/entry/call.h"

#define MAX_ELEMENTS 0x1p36

/* Throws, unless the call has been refused already. */
SHARED void refuse(call *c, int is_range, const char *name, const char *complaint) {
  if (c->refused) return;
  c->refused = 1;
  const char *const pieces[] = {c->routine, ": ", name, complaint};
  char message[128];
  size_t length = 0;
  for (int k = 0; k < 4; k++) {
    for (const char *p = pieces[k]; *p && length < sizeof message - 1; p++) message[length++] = *p;
  }
  message[length] = 0;
  if (is_range) napi_throw_range_error((napi_env)c->host, NULL, message);
  else napi_throw_type_error((napi_env)c->host, NULL, message);
}

static inline void refuse_type(call *c, const char *name, const char *complaint) { refuse(c, 0, name, complaint); }
static inline void refuse_range(call *c, const char *name, const char *complaint) { refuse(c, 1, name, complaint); }

/* Whether a call whose arguments have all been read may run. */
static inline int is_accepted(call *c) {
  if (c->next != c->end) refuse_type(c, "call", " must have the arguments of the .ndarray form, and no more");
  return !c->refused;
}

/* Beyond the last argument this gives null, which every Node-API function rejects. */
static inline napi_value next_value(call *c) {
  const napi_value *value = (const napi_value *)c->next;
  if (c->next == c->end) return NULL;
  c->next = value + 1;
  return *value;
}

static inline double number_arg(call *c, const char *name) {
  double value = 0.0;
  if (napi_get_value_double((napi_env)c->host, next_value(c), &value) != napi_ok)
    refuse_type(c, name, " must be a number");
  return value;
}

/* An integer, kept as a double: it may be far beyond 64 bits. */
static inline double integer_arg(call *c, const char *name, const char *complaint) {
  double value;
  if (napi_get_value_double((napi_env)c->host, next_value(c), &value) == napi_ok) {
    if (magnitude(value) < to_bits(0x1p53) ? (double)(int64_t)value == value : is_finite(value)) return value;
  }
  refuse_type(c, name, complaint);
  return 0.0;
}

/* Any negative size gives -1, and any beyond the limit gives one that `array_arg` refuses. */
static inline int64_t size_arg(call *c, const char *name) {
  const double size = integer_arg(c, name, " must be an integer");
  return size < 0 ? -1 : (int64_t)(size > MAX_ELEMENTS ? MAX_ELEMENTS + 1 : size);
}

static inline int option_arg(call *c, const char *name, int first, int last) {
  const double code = integer_arg(c, name, " must be the code of an option");
  if (code >= first && code <= last) return (int)code;
  refuse_type(c, name, " must be the code of an option");
  return first;
}

/* The bytes in an element of a typed array, or 0 if the array is not of this kind. */
static inline int width_of(napi_typedarray_type type, element_kind kind) {
  if (kind == INTEGERS) return type == napi_int32_array ? 4 : 0;
  if (type == napi_float64_array) return kind == FLOATS ? 0 : 8;
  return type == napi_float32_array && kind != DOUBLES ? 4 : 0;
}

static inline const char *complaint_of(element_kind kind) {
  if (kind == INTEGERS) return " must be an Int32Array";
  return kind == FLOATS ? " must be a Float32Array" : " must be a Float64Array";
}

/* Reads an array, `rank` strides and an offset, and checks an M by N view against the array's real length. */
ALWAYS_INLINE array array_arg(call *c, const char *name, element_kind kind, int rank, int64_t M, int64_t N) {
  napi_typedarray_type type = napi_int8_array;
  size_t length = 0;
  void *data = NULL;
  napi_get_typedarray_info((napi_env)c->host, next_value(c), &type, &length, &data, NULL, NULL);
  array result = {NULL, 0, 0, width_of(type, kind)};
  if (!result.width) refuse_type(c, name, complaint_of(kind));
  const double down = integer_arg(c, name, " must have integer strides");
  const double across = rank == 2 ? integer_arg(c, name, " must have integer strides") : 0.0;
  const double offset = integer_arg(c, name, " must have an integer offset");
  if (c->refused || M <= 0 || N <= 0) return result;

  /* Doubles cannot wrap round. They are exact up to 2^53, and whatever is larger is beyond any array. */
  const double height = (double)(M - 1) * down;
  const double breadth = (double)(N - 1) * across;
  const double low = offset + (height < 0 ? height : 0) + (breadth < 0 ? breadth : 0);
  const double high = offset + (height > 0 ? height : 0) + (breadth > 0 ? breadth : 0);
  if (!(data && low >= 0 && high < (double)(int64_t)length)) {
    refuse_range(c, name, " has too few elements for its view");
  } else if ((double)M * (double)N > MAX_ELEMENTS) {
    refuse_range(c, name, " must have a view of at most 2^36 elements");
  } else {
    result.data = (char *)data + result.width * (int64_t)offset;
    /* The stride of a single element is never used, and may not fit in 64 bits. */
    result.down = M > 1 ? (int64_t)down : down != 0;
    result.across = N > 1 ? (int64_t)across : across != 0;
  }
  return result;
}

#endif
