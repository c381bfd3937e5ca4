/*
 * A factorization by panels, with look-ahead. Each step applies one factored panel: its first task brings the next
 * panel up to date and factors it, and the others update a strip each of the columns further right. A task waits only
 * for the tasks whose results it needs, so steps overlap, and no core waits for a panel.
 */
#ifndef STRIDED_LINALG_PANELS_H
#define STRIDED_LINALG_PANELS_H

#include "strided/shared/tasks.h"

/* From this order on, panels are as fast as recursion on one thread, and threads gain from them. */
#define PANELS_FROM 600

/* Columns of a panel: a multiple of every tile's sides. */
#define PANEL_WIDTH 120

/* A strip is whole panels: this many, unless that would make too many strips. */
#define STRIP_PANELS 4
#define MOST_STRIPS 64

typedef struct factorization {
  view A;
  int32_t *pivots;
  /* Factors some columns that are up to date, and gives LAPACK's status, counted from the first of them. */
  int64_t (*factor)(context c, const struct factorization *f, range columns);
  /* Applies a factored panel to some columns on its right. */
  void (*update)(context c, const struct factorization *f, range panel, range columns);
  int stops_at_failure;
} factorization;

typedef struct {
  const factorization *f;
  int64_t strip_panels, strips;
  /* What tasks announce: the first failure, the panels factored, and the panels applied to each strip. */
  int64_t status, factored, applied[MOST_STRIPS];
} progress;

/* The columns of the panels from `first` to just before `end`. */
static inline range panels(const factorization *f, int64_t first, int64_t end) {
  return (range){first * PANEL_WIDTH, min64(end * PANEL_WIDTH, f->A.columns) - first * PANEL_WIDTH};
}

static inline void factor_panel(context c, progress *p, int64_t k) {
  const range panel = panels(p->f, k, k + 1);
  const int64_t status = p->f->factor(c, p->f, panel);
  if (status && !wait_for(&p->status, 0)) announce(&p->status, panel.first + status);
}

SHARED void step_task(context c, void *job, int64_t index) {
  progress *p = (progress *)job;
  const factorization *f = p->f;
  const int64_t step = index / (1 + p->strips);
  const int64_t place = index % (1 + p->strips);
  const int64_t next = step + 1;
  const int64_t strip = place == 0 ? next / p->strip_panels : place - 1;
  const range columns = place == 0 ? panels(f, next, next + 1)
                                   : panels(f, max64(strip * p->strip_panels, next + 1), (strip + 1) * p->strip_panels);
  if (columns.count <= 0) return;

  wait_for(&p->factored, step + 1);
  wait_for(&p->applied[strip], step);
  /* A failure in a later panel may or may not be known yet, so it must not count. */
  const int64_t status = wait_for(&p->status, 0);
  if (!(f->stops_at_failure && status && status <= next * PANEL_WIDTH)) {
    f->update(c, f, panels(f, step, next), columns);
    if (place == 0) factor_panel(c, p, next);
  }
  announce(place == 0 ? &p->factored : &p->applied[strip], place == 0 ? next + 1 : step + 1);
}

/* Takes an A with at least as many rows as columns. */
static inline int64_t factor_by_panels(context c, const factorization *f) {
  const int64_t count = divide_up(f->A.columns, PANEL_WIDTH);
  progress p;
  p.f = f;
  p.strip_panels = max64(STRIP_PANELS, divide_up(count, MOST_STRIPS));
  p.strips = divide_up(count, p.strip_panels);
  p.status = 0;
  for (int64_t strip = 0; strip < p.strips; strip++) p.applied[strip] = 0;
  factor_panel(c, &p, 0);
  p.factored = 1;
  run_tasks(c, (count - 1) * (1 + p.strips), step_task, &p);
  return p.status;
}

#endif
