/* A thin add-on that calls a function of any shared library. It checks nothing, and is for comparisons only. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <node_api.h>
#include <stdint.h>
#include <stdlib.h>

/* macOS binds each library to its own symbols in any case. */
#ifndef RTLD_DEEPBIND
#define RTLD_DEEPBIND 0
#endif

#define SLOTS 24

/*
 * The first letter of `signature` is the result: n(one), i(nt), d(ouble), f(loat) or s(tring). The others are the
 * arguments: a(rray), v (an integer by value), or by reference, as Fortran takes them, i, d, f or c (a character's
 * code).
 */
typedef struct {
  void *function;
  char signature[SLOTS + 2];
} binding;

#define FOUR intptr_t, intptr_t, intptr_t, intptr_t
#define FROM(k) s[k], s[k + 1], s[k + 2], s[k + 3]
#define CALL(type)                                                                                               \
  ((type (*)(FOUR, FOUR, FOUR, FOUR, FOUR, FOUR))bound->function)(FROM(0), FROM(4), FROM(8), FROM(12), FROM(16), \
                                                                  FROM(20))

static napi_value invoke(napi_env env, napi_callback_info info) {
  napi_value argv[SLOTS], result = NULL;
  size_t argc = SLOTS;
  binding *bound;
  napi_get_cb_info(env, info, &argc, argv, NULL, (void **)&bound);

  /* The slots after the arguments hold 1, the hidden length of each Fortran string. */
  intptr_t s[SLOTS];
  for (int k = 0; k < SLOTS; k++) s[k] = 1;
  union {
    int32_t i;
    double d;
    float f;
    char c;
  } values[SLOTS];
  for (int k = 0; bound->signature[k + 1]; k++) {
    const char kind = bound->signature[k + 1];
    void *address = &values[k];
    double number = 0;
    if (kind == 'a') napi_get_typedarray_info(env, argv[k], NULL, NULL, &address, NULL, NULL);
    else napi_get_value_double(env, argv[k], &number);
    if (kind == 'i') values[k].i = (int32_t)number;
    if (kind == 'd') values[k].d = number;
    if (kind == 'f') values[k].f = (float)number;
    if (kind == 'c') values[k].c = (char)number;
    s[k] = kind == 'v' ? (intptr_t)number : (intptr_t)address;
  }
  switch (bound->signature[0]) {
    case 'i': napi_create_int32(env, CALL(int32_t), &result); break;
    case 'd': napi_create_double(env, CALL(double), &result); break;
    case 'f': napi_create_double(env, CALL(float), &result); break;
    case 's': napi_create_string_utf8(env, CALL(const char *), NAPI_AUTO_LENGTH, &result); break;
    default: CALL(void);
  }
  return result;
}

/* bind(library, symbol, signature) */
static napi_value bind(napi_env env, napi_callback_info info) {
  napi_value argv[3], result;
  size_t argc = 3;
  char path[4096], symbol[64];
  binding *bound = calloc(1, sizeof *bound);
  napi_get_cb_info(env, info, &argc, argv, NULL, NULL);
  napi_get_value_string_utf8(env, argv[0], path, sizeof path, NULL);
  napi_get_value_string_utf8(env, argv[1], symbol, sizeof symbol, NULL);
  napi_get_value_string_utf8(env, argv[2], bound->signature, sizeof bound->signature, NULL);

  /* The libraries export the same names, so each keeps to itself. */
  void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
  bound->function = library ? dlsym(library, symbol) : NULL;
  if (!bound->function) {
    free(bound);
    napi_throw_error(env, NULL, dlerror());
    return NULL;
  }
  napi_create_function(env, symbol, NAPI_AUTO_LENGTH, invoke, bound, &result);
  return result;
}

NAPI_MODULE_INIT() {
  napi_value function;
  napi_create_function(env, "bind", NAPI_AUTO_LENGTH, bind, NULL, &function);
  napi_set_named_property(env, exports, "bind", function);
  return exports;
}
