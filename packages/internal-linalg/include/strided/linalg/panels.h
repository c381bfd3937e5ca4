/*
 * A factorization by panels, with look-ahead. While one task brings the next panel up to date and factors it, the
 * others update the columns to its right, so no core waits for a panel.
 */
#ifndef STRIDED_LINALG_PANELS_H
#define STRIDED_LINALG_PANELS_H

#include "strided/shared/tasks.h"

/* From this order on, panels are as fast as recursion on one thread, and threads gain from them. */
#define PANELS_FROM 600

/* Columns of a panel, and the most that one task updates. Both are multiples of every tile's sides. */
#define PANEL_WIDTH 120
#define UPDATE_WIDTH 480

typedef struct factorization {
  view A;
  int32_t *pivots;
  /* Factors some columns that are up to date, and gives LAPACK's status, counted from the first of them. */
  int64_t (*factor)(context c, const struct factorization *f, range columns);
  /* Applies the factored `panel` to some columns on its right. */
  void (*update)(context c, const struct factorization *f, range columns);
  int stops_at_failure;
  range panel, next;
  int64_t parts, status;
} factorization;

SHARED void panel_task(context c, void *job, int64_t k) {
  factorization *f = (factorization *)job;
  if (k == 0) {
    if (f->panel.count > 0) f->update(c, f, f->next);
    const int64_t status = f->factor(c, f, f->next);
    if (status && !f->status) f->status = f->next.first + status;
    return;
  }
  const int64_t first = f->next.first + f->next.count;
  const range part = part_of(f->A.columns - first, f->parts, k - 1, 24);
  if (part.count > 0) f->update(c, f, (range){first + part.first, part.count});
}

/* Takes an A with at least as many rows as columns, and a `panel`, `next`, `parts` and `status` of zero. */
static inline int64_t factor_by_panels(context c, factorization *f) {
  for (int64_t first = 0; first < f->A.columns && !(f->status && f->stops_at_failure); first += PANEL_WIDTH) {
    const int64_t left = f->A.columns - first;
    f->panel = f->next;
    f->next = (range){first, min64(left, PANEL_WIDTH)};
    f->parts = first > 0 ? divide_up(left - f->next.count, UPDATE_WIDTH) : 0;
    run_tasks(for_products(c, 2.0 * PANEL_WIDTH * (double)left * (double)(f->A.rows - first)), 1 + f->parts, panel_task,
              f);
  }
  return f->status;
}

#endif
