/* What one add-on holds. The build writes each package's list in strided/contents.h, which needs no other header. */
#ifndef STRIDED_SHARED_ENTRY_CONTENTS_H
#define STRIDED_SHARED_ENTRY_CONTENTS_H

struct call;

typedef struct {
  const char *name;
  double (*enter)(struct call *c);
} entry_point;

typedef struct {
  const char *package;
  const char *version;
  int count;
  const entry_point *entries;
} addon_contents;

extern const addon_contents strided_contents;

#endif
