/*
 * Asks Linux for all the pages of a new array at once, and for huge ones. Taking them one fault at a time lasts several
 * times longer than most work on the array. This is only advice: it changes no element, and may be ignored.
 */
#include "strided/private/arguments.h"

#if defined(__linux__) && defined(__GNUC__)
#include "strided/shared/host.h"

int host_advise(void *start, uintptr_t bytes, int advice) FROM_HOST("madvise");

enum { USE_HUGE_PAGES = 14, POPULATE_FOR_WRITING = 23 };

/* A range must start at a page. This is a whole number of pages on every kernel. */
#define LARGEST_PAGE 65536

/*
 * Advice on huge pages splits a mapping in three, and Linux allows a process 65,530. A smaller range than this may not
 * even hold one huge page.
 */
#define HUGE_PAGES_FROM (4 << 20)

static void ask_for_pages(view x) {
  const uintptr_t start = ((uintptr_t)x.data + LARGEST_PAGE - 1) / LARGEST_PAGE * LARGEST_PAGE;
  const uintptr_t end = (uintptr_t)(x.data + x.columns);
  if (!HAS_HOST(host_advise) || end <= start) return;
  if (8 * x.columns >= HUGE_PAGES_FROM) host_advise((void *)start, end - start, USE_HUGE_PAGES);
  host_advise((void *)start, end - start, POPULATE_FOR_WRITING);
}
#else
static void ask_for_pages(view x) { UNUSED(x); }
#endif

static double enter_fresh_pages(call *c) {
  const view x = rows_view_arg(c, "x", 1, ANY);
  if (is_accepted(c)) ask_for_pages(x);
  return 0;
}

EXPORT(fresh_pages)
