/*
 * The element type. A file that defines STRIDED_SINGLE before its first include gets floats, and any other doubles.
 * Only the multiply, and what it is built on, is written for both.
 */
#ifndef STRIDED_SHARED_PRECISION_H
#define STRIDED_SHARED_PRECISION_H

#ifdef STRIDED_SINGLE
typedef float real;
#else
typedef double real;
#endif

/* The elements in a cache line. */
#define PER_LINE (64 / (int)sizeof(real))

/* How many more elements a vector or a cache holds than it would doubles. */
#define PER_DOUBLE (8 / (int)sizeof(real))

#endif
