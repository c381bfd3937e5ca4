/* to := a function of each element of a row. The two are one row, or share no cell. */
#include "strided/private/arguments.h"

#include "strided/shared/access.h"
#include "strided/shared/tasks.h"

typedef enum { EXPONENTIAL, LOGARITHM, ROOT, ABSOLUTE, CLIPPED } function_kind;

typedef struct {
  function_kind kind;
  double low, high;
  const double *x;
  double *to;
  int64_t n, parts;
} function_job;

/* Adding this rounds a small number to an integer, which then stands in the lowest bits of the sum. */
#define ROUNDER 0x1.8p52
#define EXPONENT_BIAS 1023
#define FRACTION_BITS (((uint64_t)1 << 52) - 1)

/* log(2) in two parts. The first has so few bits that its product with any exponent is exact. */
#define LOG_2_HIGH 0x1.62e42ffp-1
#define LOG_2_LOW -0x1.718432a1b0e26p-35
#define LOG2_E 0x1.71547652b82fep0
#define ROOT_2 0x1.6a09e667f3bcdp0

#define KERNELS "strided/kernels/functions.h"
#include "strided/shared/each-isa.h"

static void apply_part(context c, void *job, int64_t k) {
  const function_job *f = (const function_job *)job;
  ON(c.isa, apply_function)(f, part_of(f->n, f->parts, k, LINE));
}

/* An element costs as much as this many of a plain pass, by which threads are planned. */
#define FUNCTION_COST 6

static double enter_apply_function(call *c) {
  const function_kind kind = (function_kind)option_arg(c, "kind", EXPONENTIAL, CLIPPED);
  const double low = number_arg(c, "low");
  const double high = number_arg(c, "high");
  const view x = rows_view_arg(c, "x", 1, ANY);
  const view to = rows_view_arg(c, "to", 1, x.columns);
  function_job job = {
      kind, low, high, x.data, to.data, x.columns, parts_for(FUNCTION_COST * x.columns, x.columns, LINE)};
  if (is_accepted(c)) run_tasks(c->context, job.parts, apply_part, &job);
  return 0;
}

EXPORT(apply_function)
