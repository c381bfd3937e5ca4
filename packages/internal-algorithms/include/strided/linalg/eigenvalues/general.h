/* The eigenvalues of any square matrix, and its left and right eigenvectors. */
#ifndef STRIDED_LINALG_GENERAL_H
#define STRIDED_LINALG_GENERAL_H

#include "strided/linalg/eigenvalues/balance.h"
#include "strided/linalg/eigenvalues/multishift.h"
#include "strided/linalg/spectral/order.h"
#include "strided/linalg/eigenvalues/schur-vectors.h"

/* Eigenvectors that are multiplied at a time, so that the zeros below a triangle are skipped. */
#define VECTOR_SLAB 120

static inline int64_t general_workspace(int64_t n, int wants_vectors) {
  const int64_t for_vectors = wants_vectors ? 3 * padded_size(n, n) + padded_size(n, VECTOR_SLAB) : 0;
  const int64_t for_values = padded_size(n, n) + 9 * round_up(n, LINE) + reduction_workspace(n);
  return for_values + for_vectors + (n >= MULTISHIFT_FROM ? WINDOW_WORKSPACE : 0);
}

/* 2^exponent*A = P*D*Z*H*Z^T*D^-1*P^T, with H in real Schur form. `re` and `im` hold the eigenvalues of H. */
typedef struct {
  schur form;
  int64_t *origins, *exponents;
  double *re, *im;
  int64_t exponent;
  int is_scaled;
} schur_factors;

/* Gives 1 if an iteration reaches its cap, and NOT_FINITE if the copy of A is not finite. */
static inline int64_t factor_schur(context c, view A, int may_scale, schur_factors *f) {
  const view H = f->form.H;
  clear(c.isa, with_padding(H));
  copy(c.isa, A, H);
  if (!is_finite(max_norm(c, with_padding(H)))) return NOT_FINITE;
  isolate(H, f->origins);
  for (int64_t i = 0; i < H.rows; i++) f->exponents[i] = 0;
  f->is_scaled = may_scale && equalise(c, H, f->exponents);
  f->exponent = normalise(c, H, max_norm(c, H));
  set_identity(c.isa, f->form.Z);
  reduce_to_hessenberg(c, H, f->form.Z, 1);
  if (to_schur_form(c, &f->form)) return 1;

  for (int64_t j = 0; j < H.rows; j += rows_of_block(H, j)) {
    f->re[j] = *at(H, j, j);
    f->im[j] = 0.0;
    if (rows_of_block(H, j) == 1) continue;
    const shift_pair pair = shifts_of_block(H, j);
    f->re[j] = (pair.a + pair.d) / 2;
    f->im[j] = square_root(-discriminant(pair));
    f->re[j + 1] = f->re[j];
    f->im[j + 1] = -f->im[j];
  }
  return 0;
}

/* Gives a vector of one or two columns the length 1, and makes its largest component real. */
static inline void normalise_vector(context c, view x) {
  const double factor = 1.0 / frobenius_norm(c, x);
  for (int64_t part = 0; part < x.columns; part++)
    ON(c.isa, scale_line)(x.rows, factor, at(x, 0, part), at(x, 0, part));
  if (x.columns == 1) return;
  int64_t place = 0;
  double largest = 0.0;
  for (int64_t i = 0; i < x.rows; i++) {
    const double square = *at(x, i, 0) * *at(x, i, 0) + *at(x, i, 1) * *at(x, i, 1);
    if (square > largest) {
      largest = square;
      place = i;
    }
  }
  rotate_columns(c.isa, x, 0, 1, make_rotation(*at(x, place, 0), *at(x, place, 1)));
  *at(x, place, 1) = 0.0;
}

/* Whether A*X - X*diag(values) is a rounding error of A. Left vectors are those of A^T, for the conjugate values. */
static inline int are_accurate(context c, view A, int is_left, const schur_factors *f, view X, view room) {
  const int64_t n = A.rows;
  clear(c.isa, with_padding(room));
  copy(c.isa, is_left ? transposed(A) : A, room);
  const int64_t exponent = normalise(c, room, max_norm(c, room)) - f->exponent;
  const view slab = take_padded(&c, n, VECTOR_SLAB);
  for (int64_t first = 0; first < n; first += VECTOR_SLAB) {
    const view R = columns_of(slab, 0, min64(n - first, VECTOR_SLAB));
    multiply(c, 1.0, room, columns_of(X, first, R.columns), 0.0, R);
    for (int64_t j = first; j < first + R.columns; j++) {
      const double im = times_power(is_left ? -f->im[j] : f->im[j], exponent);
      ON(c.isa, axpy)(n, -times_power(f->re[j], exponent), at(X, 0, j), at(R, 0, j - first));
      if (f->im[j] != 0.0) ON(c.isa, axpy)(n, im, at(X, 0, f->im[j] > 0.0 ? j + 1 : j - 1), at(R, 0, j - first));
    }
    if (!(max_norm(c, R) <= 8 * (double)n * DBL_EPSILON)) return 0;
  }
  return 1;
}

/* Writes the vectors of one side, and tells whether they are accurate. Only the scaling by D can spoil them. */
SHARED int write_vectors(context c, view A, int is_left, const schur_factors *f, view to) {
  const int64_t n = A.rows;
  const view X = take_padded(&c, n, n);
  const view Y = take_padded(&c, n, n);
  /* Read backwards, H^T is in Schur form too, and its right vectors are H's left ones. */
  if (is_left) copy(c.isa, reversed(transposed(f->form.H)), Y);
  schur_vectors(c.isa, is_left ? Y : f->form.H, X);
  const view Z = is_left ? mirrored(f->form.Z) : f->form.Z;
  for (int64_t j = 0; j < n; j += VECTOR_SLAB) {
    const int64_t count = min64(n - j, VECTOR_SLAB);
    const int64_t depth = min64(j + count + 1, n);
    multiply(c, 1.0, columns_of(Z, 0, depth), block(X, 0, j, depth, count), 0.0, columns_of(Y, j, count));
  }

  const view balanced = is_left ? mirrored(Y) : Y;
  for (int64_t j = 0; j < n; j++) {
    for (int64_t i = 0; i < n; i++) {
      *at(X, f->origins[i], j) = *at(balanced, i, j) * power_of_two(is_left ? -f->exponents[i] : f->exponents[i]);
    }
  }
  for (int64_t j = 0; j < n; j++) {
    if (f->im[j] >= 0.0) normalise_vector(c, columns_of(X, j, f->im[j] > 0.0 ? 2 : 1));
  }
  copy(c.isa, X, to);
  return !f->is_scaled || are_accurate(c, A, is_left, f, X, Y);
}

/* Vectors that nobody wants have no rows. Gives 1 if an iteration reaches its cap. */
static inline int64_t general_eigen(context c, view A, view WR, view WI, view VL, view VR) {
  const int64_t n = A.rows;
  if (n == 0) return 0;
  schur_factors f;
  f.form.H = take_padded(&c, n, n);
  f.form.Z = VL.rows > 0 || VR.rows > 0 ? take_padded(&c, n, n) : rows_of(f.form.H, 0, 0);
  f.origins = take_indices(&c, n);
  f.exponents = take_indices(&c, n);
  f.re = take_workspace(&c, n);
  f.im = take_workspace(&c, n);

  /* Scaling helps most matrices, but harms the vectors of a few. Those are solved again without it. */
  for (int may_scale = 1; may_scale >= 0; may_scale--) {
    const int64_t status = factor_schur(c, A, may_scale, &f);
    if (status) return status;
    if (VR.rows > 0 && !write_vectors(c, A, 0, &f, VR)) continue;
    if (VL.rows == 0 || write_vectors(c, A, 1, &f, VL)) break;
  }
  for (int64_t j = 0; j < n; j++) {
    /* An imaginary part must not underflow to zero, since it says how the vectors are stored. */
    const double size = f.im[j] == 0.0 ? 0.0 : max_abs(times_power(f.im[j], -f.exponent), from_bits(1));
    *at(WR, j, 0) = times_power(f.re[j], -f.exponent);
    *at(WI, j, 0) = with_sign_of(f.im[j], size);
  }
  return 0;
}

#endif
