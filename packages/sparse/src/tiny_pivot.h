#ifndef STRIDED_SPARSE_TINY_PIVOT_H
#define STRIDED_SPARSE_TINY_PIVOT_H

/* It stands for a pivot of zero: see panels.ts. */
#define TINY_PIVOT 0x1p-70

#endif
