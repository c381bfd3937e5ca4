/* From the arguments of the C interface to views and a context. */
#ifndef STRIDED_SHARED_INTERFACE_H
#define STRIDED_SHARED_INTERFACE_H

#include "strided/shared/context.h"
#include "strided/shared/operands.h"
#include "strided/shared/options.h"

static inline int is_order(int order) { return order == STRIDED_ROW_MAJOR || order == STRIDED_COLUMN_MAJOR; }
static inline int is_trans(int trans) { return trans >= STRIDED_NO_TRANSPOSE && trans <= STRIDED_CONJUGATE_TRANSPOSE; }
static inline int is_triangle(int uplo) { return uplo == STRIDED_UPPER || uplo == STRIDED_LOWER; }
static inline int is_diag(int diag) { return diag == STRIDED_NON_UNIT || diag == STRIDED_UNIT; }
static inline int is_side(int side) { return side == STRIDED_LEFT || side == STRIDED_RIGHT; }

/* The strides of a matrix in the main form. */
static inline int64_t down_of(int order, int64_t LD) { return order == STRIDED_ROW_MAJOR ? LD : 1; }
static inline int64_t across_of(int order, int64_t LD) { return order == STRIDED_ROW_MAJOR ? 1 : LD; }

/* Where a vector starts in the main form: BLAS walks a negative stride from the far end. */
static inline int64_t start_of(int64_t N, int64_t stride) { return stride < 0 && N > 1 ? (1 - N) * stride : 0; }

/* The pointer of an empty matrix or vector may be null. */
static inline view matrix_at(const real *A, int64_t M, int64_t N, int64_t down, int64_t across, int64_t offset) {
  return (view){M > 0 && N > 0 ? (real *)A + offset : 0, M, N, down, across};
}

static inline view vector_at(const real *x, int64_t N, int64_t stride, int64_t offset) {
  return matrix_at(x, N, 1, stride, 0, offset);
}

static inline pivot_vector pivots_at(const int32_t *IPIV, int64_t N, int64_t stride, int64_t offset) {
  return (pivot_vector){N > 0 ? (int32_t *)IPIV + offset : 0, stride};
}

/* op(A) */
static inline view applied(int trans, view A) { return trans == STRIDED_NO_TRANSPOSE ? A : transposed(A); }

/* The C interface runs on one thread. */
static inline context plain_context(void) { return context_for(widest_isa(), 1); }

#endif
