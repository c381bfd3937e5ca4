/*
 * The way in from JavaScript, through Node-API or WebAssembly. A routine's addon.c includes this first, defines
 * `enter_<name>`, and ends with EXPORT(<name>). That function reads the arguments of the .ndarray form in order, with
 * options as codes. It runs the routine if `is_accepted`, or `reserve` for a routine with scratch, allows that.
 */
#ifndef STRIDED_SHARED_ADDON_H
#define STRIDED_SHARED_ADDON_H

#include "strided/shared/operands.h"
#include "strided/shared/options.h"

#ifdef STRIDED_WASM
#include "strided/shared/entry/wasm.h"
#else
#define STRIDED_THREADED
#include "strided/shared/entry/node.h"
/* Where the units of both precisions are linked together, that of the doubles holds the module. */
#if !(defined(STRIDED_LINKED) && defined(STRIDED_SINGLE))
#include "strided/shared/entry/node-module.h"
#endif
#endif

#define REALS (PER_DOUBLE == 1 ? DOUBLES : FLOATS)

static inline view matrix_arg(call *c, const char *name, int64_t M, int64_t N) {
  const array A = array_arg(c, name, REALS, 2, M, N);
  return (view){(real *)A.data, M, N, A.down, A.across};
}

static inline view vector_arg(call *c, const char *name, int64_t N) {
  const array x = array_arg(c, name, REALS, 1, N, 1);
  return (view){(real *)x.data, N, 1, x.down, 0};
}

static inline line line_arg(call *c, const char *name, int64_t N) {
  const array x = array_arg(c, name, DOUBLES_OR_FLOATS, 1, N, 1);
  return (line){x.data, x.down, x.width == 4};
}

static inline line floats_arg(call *c, const char *name, int64_t N) {
  const array x = array_arg(c, name, FLOATS, 1, N, 1);
  return (line){x.data, x.down, 1};
}

static inline points points_arg(call *c, const char *name, int64_t M, int64_t K) {
  const array X = array_arg(c, name, DOUBLES_OR_FLOATS, 2, M, K);
  return (points){{X.data, X.down, X.width == 4}, M, K, X.across};
}

static inline pivot_vector pivots_arg(call *c, int64_t N) {
  const array IPIV = array_arg(c, "IPIV", INTEGERS, 1, N, 1);
  return (pivot_vector){(int32_t *)IPIV.data, IPIV.down};
}

/* A matrix whose rows are contiguous. */
static inline view rows_arg(call *c, const char *name, int64_t M, int64_t N) {
  const view A = matrix_arg(c, name, M, N);
  if (!is_empty(A) && A.across != 1) refuse_range(c, name, " must have contiguous rows");
  return A;
}

/* A size that may not be negative. */
static inline int64_t count_arg(call *c, const char *name) {
  const int64_t count = size_arg(c, name);
  if (count < 0) refuse_range(c, name, " must be at least 0");
  return max64(count, 0);
}

/* Whether the option is 'transpose', 'upper' or 'unit'. */
static inline int trans_arg(call *c, const char *name) {
  return option_arg(c, name, STRIDED_NO_TRANSPOSE, STRIDED_CONJUGATE_TRANSPOSE) != STRIDED_NO_TRANSPOSE;
}
static inline int upper_arg(call *c) { return option_arg(c, "uplo", STRIDED_UPPER, STRIDED_LOWER) == STRIDED_UPPER; }
static inline int unit_arg(call *c) { return option_arg(c, "diag", STRIDED_NON_UNIT, STRIDED_UNIT) == STRIDED_UNIT; }

/* op(A), which is M by N. */
static inline view operand_arg(call *c, const char *name, int trans, int64_t M, int64_t N) {
  const view A = matrix_arg(c, name, trans ? N : M, trans ? M : N);
  return trans ? transposed(A) : A;
}

#endif
